//! The one list of what lets someone into an account. A new kind of credential goes here, and every reset,
//! change of hands and closing then covers it.

use super::{guess_counters, known_browsers, sessions, single_logout};
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::i18n::Phrase;
use crate::service::account::accounts::Account;
use crate::service::account::{holds, identity, notices};
use crate::service::kernel::{Conflict, Result, Tx};
use crate::store::read_ahead::SignInFacts;
use crate::store::sessions::Session;
use crate::store::{authenticators, challenges, codes, grants, passkeys, passwords, upstream_links};

#[derive(Clone, Copy)]
enum Credential {
    /// Sites' OIDC tokens, even those of a session that is kept: a thief may have copied it.
    SitesTokens,
    Sessions,
    CodesAndLinks,
    KnownBrowsers,
    Passwords,
    Grants,
    SecondFactors,
    UpstreamLinks,
}

impl Credential {
    const ALL: [Self; 8] = [
        Self::SitesTokens,
        Self::Sessions,
        Self::CodesAndLinks,
        Self::KnownBrowsers,
        Self::Passwords,
        Self::Grants,
        Self::SecondFactors,
        Self::UpstreamLinks,
    ];

    /// Whether it only follows from an earlier sign-in, which may have been a thief's.
    fn is_derived(self) -> bool {
        match self {
            Self::SitesTokens | Self::Sessions | Self::CodesAndLinks | Self::KnownBrowsers => true,
            Self::Passwords | Self::Grants | Self::SecondFactors | Self::UpstreamLinks => false,
        }
    }

    fn remove(self, tx: &mut Tx, account: &Account, keep: Option<&Session>) -> Result<()> {
        let uid = account.uid();
        match self {
            Self::SitesTokens => single_logout::void_tokens(tx, uid, |_| true),
            Self::SecondFactors => {
                authenticators::delete(tx.conn, uid)?;
                Ok(passkeys::delete_all(tx.conn, uid)?)
            }
            Self::UpstreamLinks => Ok(upstream_links::delete_all(tx.conn, uid)?),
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
        || passwords::kinds_of(tx.conn, account.uid())?.contains(&PasswordKind::Payment)
        || !second_factors(tx, account.uid())?.is_empty())
}

pub(crate) fn second_factors(tx: &mut Tx, uid: &str) -> Result<Vec<SignInMethod>> {
    let authenticator = authenticators::find(tx.conn, uid)?.map(|_| SignInMethod::Authenticator);
    Ok(authenticator.into_iter().chain(passkeys::of(tx.conn, uid)?.first().map(|_| SignInMethod::Passkey)).collect())
}

/// Whether the user has one, and has not shown it lately in this session.
pub(crate) fn is_second_factor_due(tx: &mut Tx, session: &Session) -> Result<bool> {
    let own = second_factors(tx, &session.uid)?;
    Ok(!own.is_empty() && lacks_second_factor(&own, &sessions::recently_shown(tx, session)?))
}

pub(crate) fn lacks_second_factor(own: &[SignInMethod], shown: &[SignInMethod]) -> bool {
    !own.is_empty() && !shown.iter().any(|method| method.is_second_factor())
}

/// For someone who has lost them. Whoever asks for this may be a thief with the phone, so a hold follows.
pub(crate) fn remove_second_factors(tx: &mut Tx, account: &Account) -> Result<()> {
    for method in second_factors(tx, account.uid())? {
        report(tx, account, Changed::Removed, method.as_str(), name_of(account, method))?;
    }
    Credential::SecondFactors.remove(tx, account, None)?;
    recover(tx, account)?;
    holds::begin(tx, account.uid())
}

/// `revoke_access` for an account that may have been in other hands. A link takes only a code to make, so links go too.
pub(crate) fn recover(tx: &mut Tx, account: &Account) -> Result<()> {
    for (provider, _) in upstream_links::providers(tx.conn, account.uid())? {
        remove_upstream_link(tx, account, &provider)?;
    }
    revoke_access(tx, account, None)
}

/// `recover`, when the mobile is in other hands: the passwords that its codes alone have set go too.
pub(crate) fn shut_out_the_phone(tx: &mut Tx, account: &Account) -> Result<()> {
    passwords::delete_set_by_code_alone(tx.conn, account.uid())?;
    recover(tx, account)
}

/// True if there was one.
pub(crate) fn remove_upstream_link(tx: &mut Tx, account: &Account, provider: &str) -> Result<bool> {
    let was_linked = upstream_links::delete(tx.conn, account.uid(), provider)?;
    if was_linked {
        report_link(tx, account, Changed::Removed, provider)?;
    }
    Ok(was_linked)
}

pub(super) fn report_link(tx: &mut Tx, account: &Account, how: Changed, provider: &str) -> Result<()> {
    let name = tx.app.upstreams.name(provider, account.user.language);
    report(tx, account, how, provider, name)
}

/// Call after removing one, in the same transaction.
pub(crate) fn check_a_way_in_is_left(tx: &mut Tx, account: &Account) -> Result<()> {
    let (uid, has_a_name) = (account.uid(), account.login_name().is_some() || account.user.customer_no.is_some());
    let is_left = account.code_contact().is_some()
        || (has_a_name && passwords::kinds_of(tx.conn, uid)?.contains(&PasswordKind::Login))
        || !passkeys::of(tx.conn, uid)?.is_empty()
        || !upstream_links::providers(tx.conn, uid)?.is_empty();
    if is_left { Ok(()) } else { Err(Conflict::LastWayIn.into()) }
}

pub(crate) enum Changed {
    Added,
    Removed,
}

/// In the user's language.
pub(crate) fn name_of(account: &Account, method: SignInMethod) -> String {
    Phrase::new(format!("method-{method}")).say(account.user.language)
}

/// Records a new or a lost way to sign in, and tells the user of it by `name`.
pub(crate) fn report(tx: &mut Tx, account: &Account, how: Changed, what: &str, name: String) -> Result<()> {
    let (event, change, notice) = match how {
        Changed::Added => (Event::SignInMethodAdded, Change::set("method", what), MessageKind::SignInMethodAdded),
        Changed::Removed => {
            (Event::SignInMethodRemoved, Change::removed("method", what), MessageKind::SignInMethodRemoved)
        }
    };
    tx.record(event, account.uid(), &[change])?;
    notices::tell(tx, account, notice, &[("method", &name)])
}

/// Whether the user has this password, and more than a code stood behind it.
pub(crate) fn has_sound(tx: &mut Tx, uid: &str, kind: PasswordKind) -> Result<bool> {
    let known =
        |it: &SignInFacts| (kind == PasswordKind::Login).then_some(matches!(it.login_password, Some((.., false))));
    tx.fact(uid, known, |conn| Ok(passwords::origins(conn, uid)?.contains(&(kind, false))))
}

/// What the user could show that holding their phone does not give.
pub(crate) fn further_proofs(tx: &mut Tx, account: &Account) -> Result<Vec<SignInMethod>> {
    let has = [
        (SignInMethod::PayPassword, has_sound(tx, account.uid(), PasswordKind::Payment)?),
        (SignInMethod::IdNumber, identity::document_on_file(tx, &account.user)?.is_some()),
        (SignInMethod::Password, has_sound(tx, account.uid(), PasswordKind::Login)?),
    ];
    let known = has.into_iter().filter_map(|(method, has)| has.then_some(method));
    Ok(second_factors(tx, account.uid())?.into_iter().chain(known).collect())
}

/// Notes how a password came to be set. On a protected account, one that a code alone set proves no more than a code.
pub(crate) fn note_origin(tx: &mut Tx, uid: &str, kind: PasswordKind, is_by_code_alone: bool) -> Result<()> {
    Ok(passwords::mark_by_code_alone(tx.conn, uid, kind, is_by_code_alone)?)
}
