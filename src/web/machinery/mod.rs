//! What every page shares: requests, forms, cookies, replies and error pages.

pub mod assets;
pub mod body;
pub mod caller;
pub mod cookies;
pub mod failure;
pub mod fields;
pub mod form;
pub mod headers;
pub mod page;
pub mod request_log;
pub mod visit;
