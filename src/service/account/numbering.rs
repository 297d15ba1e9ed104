//! Fresh numbers, and the empty user that bears them.

use crate::domain::user::{Standing, UserStatus};
use crate::service::kernel::{Occasion, Result, Tx, random};
use crate::store::bulk;
use crate::store::users::User;

/// A pre-opened user with nothing but fresh numbers, for the caller to fill in and `create`.
pub(crate) fn blank_user(tx: &mut Tx, source: &str) -> Result<User> {
    let user_no = unused_number(tx)?;
    Ok(numbered_user(tx.occasion(), random::id(), user_no, source))
}

pub(crate) fn numbered_user(occasion: Occasion, uid: String, user_no: String, source: &str) -> User {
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
        language: occasion.caller.language,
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
        created_at: occasion.now,
        activated_at: None,
        closure_requested_at: None,
        import_hash: None,
    }
}

pub(crate) fn unused_number(tx: &mut Tx) -> Result<String> {
    loop {
        let number = random::number();
        // Users and hosted users are numbered from one range.
        if bulk::used_numbers(tx.conn, &[&number])?.is_empty() {
            return Ok(number);
        }
    }
}
