//! What staff do for users: find them, see why they are stuck, fix it, and move them in and out.

pub mod actions;
pub mod attention;
pub(crate) mod backlogs;
pub(crate) mod bank_matters;
pub mod caller_check;
pub(crate) mod deny_list;
pub(crate) mod disabled_partners;
pub mod dossier;
pub mod grave_changes;
pub mod logs;
pub(crate) mod managers;
pub mod overview;
pub mod own_passkeys;
pub(crate) mod restriction_lists;
pub(crate) mod reviews;
pub mod search;
mod second_person;
pub mod team;
pub mod transfer;
pub(crate) mod whole_record;

use super::kernel::{Ctx, Named, Result};
use crate::domain::staff::{Role, parse_reason};

/// Checks the caller's role, and returns a context that carries their reason for the audit log.
fn with_reason(ctx: &Ctx, least: Role, reason: &str) -> Result<Ctx> {
    ctx.caller.require(least)?;
    let reason = parse_reason(reason).named("reason")?;
    // A challenge started for a user must not be tied to the staff member's browser.
    Ok(ctx.with(|caller| (caller.reason, caller.browser, caller.known_browser) = (Some(reason), None, None)))
}
