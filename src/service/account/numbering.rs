//! Allocating user numbers, and building a blank user.

use crate::domain::user::{Standing, UserStatus};
use crate::service::kernel::{AuditContext, ReadTx, Result, random};
use crate::store::bulk;
use crate::store::users::User;

/// A pre-opened user with only a new uid and user number, for the caller to fill in and pass to `registration::create`.
pub(crate) fn blank_user(tx: &mut ReadTx, source: &str) -> Result<User> {
    let user_no = unused_number(tx)?;
    Ok(numbered_user(tx.audit_context(), random::id(), user_no, source))
}

pub(crate) fn numbered_user(context: AuditContext, uid: String, user_no: String, source: &str) -> User {
    User {
        uid,
        user_no,
        status: UserStatus::PreOpened,
        standing: Standing::Normal,
        locked: false,
        funds_stopped: false,
        nickname: None,
        address: None,
        avatar_url: None,
        language: context.caller.language,
        source: source.to_owned(),
        device: None,
        referrer_uid: None,
        sales_no: None,
        sales_bound_at: None,
        customer_no: None,
        sealed_pending_identity: None,
        pending_name_index: None,
        security_mobile: None,
        security_email: None,
        pending_email: None,
        terms_version: None,
        terms_accepted_at: None,
        created_at: context.now,
        activated_at: None,
        closure_requested_at: None,
        import_hash: None,
    }
}

pub(crate) fn unused_number(tx: &mut ReadTx) -> Result<String> {
    loop {
        let number = random::number();
        // Users and hosted users are numbered from one range.
        if bulk::used_numbers(tx.conn, &[&number])?.is_empty() {
            return Ok(number);
        }
    }
}
