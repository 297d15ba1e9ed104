//! What every page shares: requests, forms, cookies, replies and error pages.

pub mod agreement_links;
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
pub mod markdown;
pub mod methods;
mod multipart;
pub mod notice;
pub mod once;
pub mod outcome;
pub mod page;
pub mod posted;
pub mod request_log;
pub mod stamp;
pub mod state;
pub mod visit;
