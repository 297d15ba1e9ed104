//! Questions about an account's past, answered from the audit log because it is append-only and covers old accounts.

use super::accounts::Account;
use crate::domain::event::{Change, Event};
use crate::domain::session::SignInMethod;
use crate::service::kernel::{Actor, App, ReadTx, Result};
use crate::store::{audit, hosted_users};

const MOST_ENTRIES_READ: i64 = 1000;

/// What stands in `import_hash` for a user who has come from another installation.
pub(crate) fn mark_of_move(app: &App, uid: &str) -> String {
    app.keys.index(&["moved", uid])
}

/// Whether the account's past is in another installation's log. It must then be taken to have anything in it.
pub(crate) fn is_elsewhere(app: &App, account: &Account) -> bool {
    account.user.import_hash.as_ref().is_some_and(|it| app.keys.is_index_of(it, &["moved", account.uid()]))
}

/// Whether someone may regard the account as theirs. An imported account always counts, since its past is unknown.
pub(crate) fn is_in_use(tx: &mut ReadTx, account: &Account) -> Result<bool> {
    Ok(account.has_proven_contact()
        || account.user.import_hash.is_some()
        || !hosted_users::of_user(tx.conn, account.uid())?.is_empty()
        || has_signed_in(tx, account.uid())?)
}

pub(crate) fn has_signed_in(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    Ok(!audit::of_action(tx.logs()?, uid, Event::SignedIn, 1)?.is_empty())
}

/// Whether the user has ever answered a code on our own pages.
pub(crate) fn has_answered_a_code(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    for event in [Event::ContactProven, Event::ContactChanged] {
        if audit::of_action(tx.logs()?, uid, event, MOST_ENTRIES_READ)?
            .iter()
            .any(|it| it.actor == Actor::Visitor.to_string())
        {
            return Ok(true);
        }
    }
    let is_a_code = |method: &str| matches!(method.parse(), Ok(SignInMethod::Code | SignInMethod::EmailCode));
    has_change(tx, uid, Event::SignedIn, |change| change.after.iter().flat_map(|it| it.split(' ')).any(is_a_code))
}

fn has_change(tx: &mut ReadTx, uid: &str, action: Event, is_it: impl Fn(&Change) -> bool) -> Result<bool> {
    Ok(audit::of_action(tx.logs()?, uid, action, MOST_ENTRIES_READ)?
        .iter()
        .any(|entry| entry.changes().iter().any(&is_it)))
}

pub(crate) fn was_unlinked_from(tx: &mut ReadTx, uid: &str, partner_id: &str) -> Result<bool> {
    has_change(tx, uid, Event::Unlinked, |change| change.before.as_deref() == Some(partner_id))
}

pub(crate) fn has_revoked(tx: &mut ReadTx, uid: &str, partner_id: &str) -> Result<bool> {
    has_change(tx, uid, Event::AuthorisationRevoked, |change| change.before.as_deref() == Some(partner_id))
}

pub(crate) fn has_changed_card(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    has_change(tx, uid, Event::CardChanged, |_| true)
}

pub(crate) fn has_lost_bank_account(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    Ok(!audit::of_action(tx.logs()?, uid, Event::BankAccountClosed, 1)?.is_empty())
}

pub(crate) fn was_document_released(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    has_change(tx, uid, Event::DocumentReleased, |_| true)
}
