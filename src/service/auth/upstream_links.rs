//! Which user an account at WeChat or the like belongs to. Only a whole sign-in makes a link, never a matching contact.

use super::admission::Sufficient;
use super::credentials::{self, Changed};
use super::sessions::Tokens;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Conflict, Result, Tx};
use crate::store::upstream_links;
use crate::upstreams::Person;

/// Whose this name is, in any form that it may be stored in.
fn owner_of_name(tx: &mut Tx, provider: &str, subject: &str) -> Result<Option<String>> {
    let indexes = tx.app.keys.indexes(&["upstream", provider, subject]);
    Ok(indexes.iter().find_map(|index| upstream_links::owner(tx.conn, index).transpose()).transpose()?)
}

fn add_names(tx: &mut Tx, uid: &str, Person { provider, subjects }: &Person) -> Result<()> {
    for subject in subjects {
        if owner_of_name(tx, provider, subject)?.is_none() {
            upstream_links::insert(
                tx.conn,
                &tx.app.keys.index(&["upstream", provider, subject]),
                uid,
                provider,
                tx.now,
            )?;
        }
    }
    Ok(())
}

/// By the most lasting name that is linked. Their other names are joined to it, for when they come with only one of those.
pub(crate) fn owner(tx: &mut Tx, person: &Person) -> Result<Option<Account>> {
    let found = person.subjects.iter().find_map(|subject| owner_of_name(tx, &person.provider, subject).transpose());
    let Some(uid) = found.transpose()? else { return Ok(None) };
    add_names(tx, &uid, person)?;
    accounts::load(tx, &uid).map(Some)
}

pub(crate) fn link_and_sign_in(
    tx: &mut Tx,
    account: &Account,
    person: &Person,
    sufficient: Sufficient,
) -> Result<Tokens> {
    // After the contact's first proof, which may erase every credential.
    sufficient.and(tx, SignInMethod::Upstream).sign_in_after(tx, |tx| match owner(tx, person)? {
        Some(owner) if owner.uid() == account.uid() => Ok(()),
        Some(_) => Err(Conflict::Overtaken.into()),
        None => {
            add_names(tx, account.uid(), person)?;
            credentials::report_link(tx, account, Changed::Added, &person.provider)
        }
    })
}
