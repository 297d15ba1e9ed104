//! One test binary around the real app. It runs on SQLite, or on the PostgreSQL server that
//! `KAIHU_TEST_POSTGRES` names, where each test gets a schema of its own.

#[macro_use]
#[path = "../../src/domain/text_enum.rs"]
mod text_enum;

mod after_opening;
mod assurance;
mod bank;
mod bank_contract;
mod cas;
mod channel;
mod cli;
mod customer;
mod domain;
mod every_door;
mod faults;
mod going_live;
mod hash_engines;
mod in_use;
mod layers;
mod member;
mod messages;
mod moving_in;
mod oidc;
mod openapi;
mod parsers;
mod platform;
mod portal;
mod reference;
mod round_trips;
mod sign_in;
mod staff;
mod support;
mod upgrade;
mod wallet;
