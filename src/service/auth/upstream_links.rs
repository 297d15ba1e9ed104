//! Which user an account at WeChat or the like belongs to. Only a whole sign-in makes a link, never a matching contact.

use super::admission::Sufficient;
use super::credentials::{self, Changed};
use super::permits::Permitted;
use super::sessions::Tokens;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Conflict, ReadTx, Result, WriteTx};
use crate::store::upstream_links;
use crate::upstreams::Person;

/// The user linked to a provider's subject id, looked up under every key in use.
fn owner_of_name(tx: &mut ReadTx, provider: &str, subject: &str) -> Result<Option<String>> {
    let indexes = tx.app.keys.indexes(&["upstream", provider, subject]);
    Ok(indexes.iter().find_map(|index| upstream_links::owner(tx.conn, index).transpose()).transpose()?)
}

fn add_names(tx: &mut WriteTx, uid: &str, Person { provider, subjects }: &Person) -> Result<()> {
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

/// The user linked to the most lasting of the person's subject ids that has a link. The other ids are linked too, since
/// a later sign-in may bring only one of them.
pub(crate) fn owner(tx: &mut WriteTx, person: &Person) -> Result<Option<Account>> {
    let found = person.subjects.iter().find_map(|subject| owner_of_name(tx, &person.provider, subject).transpose());
    let Some(uid) = found.transpose()? else { return Ok(None) };
    add_names(tx, &uid, person)?;
    accounts::load(tx, &uid).map(Some)
}

pub(crate) fn link_and_sign_in(tx: &mut WriteTx, person: &Person, sufficient: Sufficient) -> Result<Tokens> {
    // The link is made after the contact's first proof, which may erase every credential.
    sufficient.and(tx, SignInMethod::Upstream).sign_in_after(tx, |tx, permitted| link(tx, person, permitted))
}

pub(super) fn link(tx: &mut WriteTx, person: &Person, permitted: &Permitted) -> Result<()> {
    match owner(tx, person)? {
        Some(owner) if owner.uid() == permitted.uid() => Ok(()),
        Some(_) => Err(Conflict::UpstreamTaken.into()),
        None => {
            add_names(tx, permitted.uid(), person)?;
            permitted.note_origin_of_one(tx, SignInMethod::Upstream, &person.provider)?;
            credentials::report_link(tx, &permitted.account, Changed::Added, &person.provider)
        }
    }
}
