//! Deprecated items, kept because a release made them public. Nothing in this crate may use them.

use super::setup::{self, Demo};
use crate::service::{Ctx, Result};

/// Puts the sample partners, users and staff in place, unless they are already.
#[deprecated = "run the command `kaihu demo`"]
pub async fn prepare(ctx: &Ctx) -> Result<Demo> {
    setup::prepare(ctx, None).await
}
