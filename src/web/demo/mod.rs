//! What `kaihu demo` adds to the server. None of it is mounted otherwise.

mod books;
mod checkout;
mod history;
mod inbox;
mod merchant;
mod oidc_site;
mod people;
mod released;
mod samples;
mod secrets;
mod services;
pub(crate) mod setup;
mod wechat;

pub use self::released::*;
pub use self::setup::Demo;
pub(crate) use self::wechat::stand_ins;
