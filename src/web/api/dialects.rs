//! The four APIs.

use super::endpoint::Dialect;
use super::{channel, member, open, wallet};

pub fn all() -> [Dialect; 4] {
    [open::dialect(), member::dialect(), channel::dialect(), wallet::dialect()]
}
