//! Kaihu, a customer account centre. docs/architecture.md is the map.

#[macro_use]
pub mod domain;

pub mod bank;
pub mod cli;
mod clock;
mod clouds;
pub mod config;
pub mod i18n;
pub mod outbox;
mod outgoing;
mod private_files;
pub mod service;
pub mod sheet;
mod start_error;
pub mod store;
pub mod templates;
mod upstreams;
pub mod web;
pub mod wording;
