//! What every page shares: requests, forms, cookies, replies and error pages.

pub mod answer;
pub mod assets;
pub mod body;
pub mod call;
pub mod caller;
pub mod cookies;
pub mod destination;
pub mod draft;
pub mod failure;
pub mod fields;
pub mod form;
pub mod frame;
pub mod headers;
pub mod notice;
pub mod page;
pub mod request_log;
pub mod state;
pub mod visit;
