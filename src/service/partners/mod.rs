//! Partners: who they are, how they prove it, how they are managed, and what they are sent.

mod authentication;
pub(crate) mod feed;
mod management;
pub(crate) mod notifications;
mod registry;
mod returns;

pub use self::authentication::{authenticate, authenticate_basic};
pub(crate) use self::authentication::{authenticate_by_secret_hash, authenticate_server, is_secret_hash_good};
pub(crate) use self::management::{ClientChange, ConnectionSettings, Rotated, add_with, rotate_only, update_with};
pub use self::management::{Rotation, Terms, add, secrets_version, send_test_notification, update};
pub use self::registry::{all, find};
pub(crate) use self::registry::{display_name, from_row, load, logo, name};
pub(crate) use self::returns::signed_return;
pub use super::kernel::{Partner, Partners, Secrets};
pub use super::released::in_partners::*;
