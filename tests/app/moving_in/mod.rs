//! Other systems' files, and the surroundings that an operator really has.

pub mod connections;
mod files;
pub mod hashes;
mod mail;
mod second_tap;
pub mod surroundings;

use crate::cli::import::{import, result_of};
use crate::support::*;

const OLD_PASSWORD: &str = "sample-password-1";

async fn signs_in(site: &Site, name: &str) -> bool {
    site.sign_in(name, OLD_PASSWORD).await.is_signed_in().await
}
