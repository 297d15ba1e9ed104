//! Putting an account back as it was before its hold.

use super::password_facts::PasswordFacts;
use super::permits::Permitted;
use super::undo_items::{self, UndoItem};
use super::{credentials, passwords};
use crate::domain::assurance::Origin;
use crate::domain::event::Event;
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::message::MessageKind;
use crate::domain::session::SignInMethod;
use crate::service::account::{accounts, contacts, holds, notices};
use crate::service::banking::holdings::{self, Holdings};
use crate::service::banking::{calls, new_contacts};
use crate::service::kernel::{Result, WriteTx};
use crate::service::persons::applications::Case;
use crate::store::origins::{self, OriginRow};
use crate::store::passkeys::{self, Passkey};
use crate::store::{self, approvals, authenticators};

/// Whether a credential may be the work of whoever started the hold.
fn is_suspect(origin: Origin) -> bool {
    origin.is_newer_than_hold || origin.is_an_outsiders()
}

pub(super) fn undo_hold(tx: &mut WriteTx, permitted: &Permitted) -> Result<()> {
    let uid = permitted.uid();
    let facts = PasswordFacts::load(tx, uid)?;
    credentials::remove_passwords(tx, &permitted.account, |origin| is_suspect(origin) || origin.is_weak())?;
    let items = undo_items::of(tx, uid)?;
    for contact in permitted.account.login_contacts().filter(|it| is_suspect(facts.origin(it.method(), None))) {
        if !items.iter().any(|item| matches!(item, UndoItem::Contact { kind, .. } if *kind == contact.kind())) {
            restore_contact(tx, uid, contact.kind(), None)?;
        }
    }
    items.into_iter().try_for_each(|item| restore(tx, uid, item))?;
    store::undo_items::delete_all(tx.conn, uid)?;
    approvals::delete(tx.conn, uid)?;
    Case::load(tx, uid)?.withdraw(tx, |application| application.is_change)?;
    holds::clear(tx, uid)?;
    let account = accounts::load(tx, uid)?;
    if account.code_contact().is_none() {
        contacts::list_as_lost(tx, uid)?;
    }
    credentials::recover(tx, &account)?;
    let holdings = Holdings::load(tx, uid)?;
    calls::give_up_all(tx, &holdings)?;
    tx.record(Event::ChangeUndone, uid, &[])?;
    notices::tell(tx, &account, MessageKind::ChangeUndone, &[])
}

fn restore(tx: &mut WriteTx, uid: &str, item: UndoItem) -> Result<()> {
    match item {
        UndoItem::Contact { kind, contact, origin, .. } => {
            restore_contact(tx, uid, kind, contact.as_ref())?;
            contact.map_or(Ok(()), |contact| restore_origin(tx, uid, contact.method(), origin))
        }
        // The owner has confirmed the present password, or it would have been removed.
        UndoItem::Password { kind, .. } if passwords::is_set(tx, uid, kind)? => Ok(()),
        UndoItem::Password { kind, hash, origin } => {
            let stored = hash.newly_stamped(&tx.app.keys)?;
            store::passwords::set(tx.conn, uid, kind, &stored)?;
            restore_origin(tx, uid, kind.method(), origin)
        }
        UndoItem::Passkey { id, name, credential, created_at } => {
            let (owner, sealed_credential) = (uid.to_owned(), tx.app.keys.seal(&id, &credential)?);
            Ok(passkeys::insert(
                tx.conn,
                &Passkey { id, owner, name, sealed_credential, created_at, last_used_at: None },
            )?)
        }
        UndoItem::Authenticator { factor, created_at } => {
            let sealed = tx.app.keys.seal(uid, &factor)?;
            Ok(authenticators::save(tx.conn, uid, &sealed, created_at)?)
        }
        UndoItem::BankAccount { kind, details } => holdings::replace_entered(tx, uid, kind, details.as_ref()).map(drop),
        UndoItem::PayPasswordForBank { .. } | UndoItem::IdentityChange => Ok(()),
    }
}

/// If someone else has registered the old contact meanwhile, the new one still goes.
fn restore_contact(tx: &mut WriteTx, uid: &str, kind: IdentifierKind, old: Option<&Contact>) -> Result<()> {
    let account = accounts::load(tx, uid)?;
    match (old, account.login_contact(kind)) {
        (Some(old), _) if accounts::owner(tx, &old.clone().into())?.is_none_or(|owner| owner == uid) => {
            new_contacts::replace(tx, &account, old)
        }
        (_, Some(new)) => new_contacts::remove(tx, &account, &new),
        (_, None) => Ok(()),
    }
}

fn restore_origin(tx: &mut WriteTx, uid: &str, method: SignInMethod, row: Option<OriginRow>) -> Result<()> {
    Ok(match row {
        Some(row) => origins::save(tx.conn, &row),
        None => origins::delete(tx.conn, uid, method),
    }?)
}
