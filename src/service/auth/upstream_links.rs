//! Which user an account at WeChat or the like belongs to. Only a whole sign-in makes a link, never a matching contact.

use super::admission::Sufficient;
use super::credentials::{self, Changed};
use super::sessions::Tokens;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Conflict, Result, Tx};
use crate::store::upstream_links;
use crate::upstreams::Person;

fn hashes(tx: &Tx, person: &Person) -> Vec<String> {
    person.subjects.iter().map(|subject| tx.app.keys.hash(&["upstream", &person.provider, subject])).collect()
}

fn add_names(tx: &mut Tx, uid: &str, person: &Person) -> Result<()> {
    let hashes = hashes(tx, person);
    Ok(hashes
        .iter()
        .try_for_each(|hash| upstream_links::insert_if_new(tx.conn, hash, uid, &person.provider, tx.now))?)
}

/// By the most lasting name that is linked. Their other names are joined to it, for when they come with only one of those.
pub(crate) fn owner(tx: &mut Tx, person: &Person) -> Result<Option<Account>> {
    let hashes = hashes(tx, person);
    let Some(uid) = hashes.iter().find_map(|hash| upstream_links::owner(tx.conn, hash).transpose()).transpose()? else {
        return Ok(None);
    };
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
            report(tx, account, Changed::Added, &person.provider)
        }
    })
}

pub(crate) fn unlink(tx: &mut Tx, account: &Account, provider: &str) -> Result<()> {
    if !upstream_links::delete(tx.conn, account.uid(), provider)? {
        return Ok(());
    }
    credentials::check_a_way_in_is_left(tx, account)?;
    report(tx, account, Changed::Removed, provider)
}

fn report(tx: &mut Tx, account: &Account, how: Changed, provider: &str) -> Result<()> {
    let name = tx.app.upstreams.name(provider, account.user.language);
    credentials::report(tx, account, how, provider, name)
}
