//! What a custody platform can ask for: hosted users, and activation.

mod activate;
pub(crate) mod hosted;
mod register;
mod request;
mod trades;

use std::collections::BTreeSet;

pub use self::activate::{Activation, activate};
pub use self::register::{HostedRegistration, Master, Proofs, register};
pub(crate) use self::request::{Request, register_as_sent};
pub use self::trades::{Trade, write_back};
use crate::domain::code::Code;
use crate::domain::partner::Api;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{history, linking};
use crate::service::auth::codes::{self, Checked};
use crate::service::kernel::{Conflict, Ctx, ReadTx, Result};
use crate::service::partners::Partner;
pub use crate::store::hosted_users::WriteBack;

/// Every hosted user is subscribed to `custody`.
pub(crate) fn with_custody(services: &[String]) -> Vec<String> {
    let all: BTreeSet<String> = services.iter().cloned().chain(["custody".to_owned()]).collect();
    all.into_iter().collect()
}

pub struct CodeAnswer {
    pub id: String,
    pub code: Code,
}

pub struct Hosted {
    pub user_no: String,
    pub master_user_no: String,
    pub customer_no: Option<String>,
    pub locked: bool,
    pub funds_stopped: bool,
    /// The hosted user has been closed since this trade was first answered.
    pub is_closed: bool,
}

async fn check_code(ctx: &Ctx, answer: Option<CodeAnswer>) -> Result<Option<Checked>> {
    let Some(CodeAnswer { id, code }) = answer else { return Ok(None) };
    codes::check_by_id(ctx, Api::Member, id, code).await.map(Some)
}

fn one_user(tx: &mut ReadTx, mut uids: Vec<String>) -> Result<Option<Account>> {
    uids.dedup();
    match uids.as_slice() {
        [] => Ok(None),
        [uid] => accounts::load(tx, uid).map(Some),
        _ => Err(Conflict::DifferentUsers.into()),
    }
}

/// Whether the platform created the user and still speaks for them, which it does until they unlink it or prove a contact.
fn is_trusted_creator(tx: &mut ReadTx, platform: &Partner, account: &Account) -> Result<bool> {
    let uid = account.uid();
    // A contact that a channel gives counts as proven, although its user has done nothing yet.
    let has_proven_contact = account.has_proven_contact() && platform.check_granted(Api::Channel).is_err();
    // Users of a first-party system never had a link, so a missing link counts only after an unlinking.
    Ok(account.user.source == platform.id
        && !has_proven_contact
        && !history::is_elsewhere(tx.app, account)
        && !history::has_answered_a_code(tx, uid)?
        && (linking::is_linked(tx, uid, &platform.id)? || !history::was_unlinked_from(tx, uid, &platform.id)?))
}
