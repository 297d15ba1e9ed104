//! The one list of what lets someone into an account. A new kind of credential goes here, and every reset,
//! change of hands and closing then covers it.

use super::{guess_counters, known_browsers, sessions, single_logout};
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::Account;
use crate::service::account::identity;
use crate::service::kernel::{Result, Tx};
use crate::store::sessions::Session;
use crate::store::{challenges, codes, grants, passwords};

#[derive(Clone, Copy)]
enum Credential {
    /// Those of the session that is kept too: a thief may have had a copy of it.
    SitesTokens,
    Sessions,
    CodesAndLinks,
    KnownBrowsers,
    Passwords,
    Grants,
}

impl Credential {
    const ALL: [Self; 6] =
        [Self::SitesTokens, Self::Sessions, Self::CodesAndLinks, Self::KnownBrowsers, Self::Passwords, Self::Grants];

    /// Whether it only follows from an earlier sign-in, which may have been a thief's.
    fn is_derived(self) -> bool {
        match self {
            Self::SitesTokens | Self::Sessions | Self::CodesAndLinks | Self::KnownBrowsers => true,
            Self::Passwords | Self::Grants => false,
        }
    }

    fn remove(self, tx: &mut Tx, account: &Account, keep: Option<&Session>) -> Result<()> {
        let uid = account.uid();
        match self {
            Self::SitesTokens => single_logout::void_tokens(tx, uid, |_| true),
            Self::Grants => Ok(grants::delete_all(tx.conn, uid)?),
            Self::Sessions => sessions::end_where(tx, uid, |id| keep.is_none_or(|kept| kept.id != id)).map(drop),
            Self::CodesAndLinks => {
                codes::void_for_user(tx.conn, uid)?;
                account.login_contacts().try_for_each(|it| codes::void_for_contact(tx.conn, it.canonical()))?;
                Ok(challenges::void_for_user(tx.conn, uid)?)
            }
            Self::KnownBrowsers => known_browsers::forget_all(tx, uid),
            Self::Passwords => Ok(guess_counters::owners(tx, uid)?
                .iter()
                .try_for_each(|owner| passwords::delete_all(tx.conn, owner))?),
        }
    }
}

/// After a reset, a change of password or a block: everyone but `keep` must sign in anew.
pub(crate) fn revoke_access(tx: &mut Tx, account: &Account, keep: Option<&Session>) -> Result<()> {
    Credential::ALL.into_iter().filter(|it| it.is_derived()).try_for_each(|it| it.remove(tx, account, keep))
}

/// When the account changes hands or closes.
pub(crate) fn erase_all(tx: &mut Tx, account: &Account) -> Result<()> {
    Credential::ALL.into_iter().try_for_each(|it| it.remove(tx, account, None))
}

/// A protected account has something to lose, and a code alone does not open it.
pub(crate) fn is_protected(tx: &mut Tx, account: &Account) -> Result<bool> {
    Ok(account.user.customer_no.is_some()
        || passwords::kinds_of(tx.conn, account.uid())?.contains(&PasswordKind::Payment))
}

/// Whether the user has this password, and more than a code stood behind it.
pub(crate) fn has_sound(tx: &mut Tx, uid: &str, kind: PasswordKind) -> Result<bool> {
    Ok(passwords::origins(tx.conn, uid)?.contains(&(kind, false)))
}

/// What the user could show that holding their phone does not give.
pub(crate) fn further_proofs(tx: &mut Tx, account: &Account) -> Result<Vec<SignInMethod>> {
    let has = [
        (SignInMethod::PayPassword, has_sound(tx, account.uid(), PasswordKind::Payment)?),
        (SignInMethod::IdNumber, identity::document_on_file(tx, &account.user)?.is_some()),
        (SignInMethod::Password, has_sound(tx, account.uid(), PasswordKind::Login)?),
    ];
    Ok(has.into_iter().filter_map(|(method, has)| has.then_some(method)).collect())
}

/// Notes how a password came to be set. On a protected account, one that a code alone set proves no more than a code.
pub(crate) fn note_origin(tx: &mut Tx, uid: &str, kind: PasswordKind, is_by_code_alone: bool) -> Result<()> {
    Ok(passwords::mark_by_code_alone(tx.conn, uid, kind, is_by_code_alone)?)
}
