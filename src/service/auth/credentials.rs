//! The one list of what lets someone into an account. A new kind of credential goes here, and every reset,
//! change of hands and closing then covers it.

use super::password_facts::PasswordFacts;
use super::{guess_counters, known_browsers, sessions, single_logout};
use crate::domain::assurance::{Credential, Origin, Thing};
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Contact;
use crate::domain::message::MessageKind;
use crate::domain::password::PasswordKind;
use crate::domain::session::{MOST_SESSIONS, SignInMethod};
use crate::i18n::Phrase;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, notices};
use crate::service::banking::closure_requests;
use crate::service::kernel::{Conflict, ReadTx, Result, WriteTx};
use crate::store::facts::facts;
use crate::store::person_records::PersonRow;
use crate::store::sessions::Session;
use crate::store::user_rows::{AuthenticatorCount, PasskeyCount, SessionCount};
use crate::store::{
    authenticators, challenges, codes, grants, origins, passkeys, passwords, undo_items, upstream_links,
};

facts! {
    /// A user, and what they could sign in with.
    #[derive(Clone)]
    pub(crate) struct Credentials {
        pub account: Account,
        pub passwords: PasswordFacts,
        authenticators: AuthenticatorCount,
        passkeys: PasskeyCount,
        /// Identity details and pictures can be sent in before the account is opened.
        person: Option<PersonRow>,
        sessions: SessionCount,
    }
}

impl Credentials {
    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        accounts::load_facts(tx, uid)
    }

    /// A protected account has something to lose, and a code alone does not open it.
    pub fn is_protected(&self) -> bool {
        self.account.user.customer_no.is_some()
            || self.person.is_some()
            || self.passwords.has(PasswordKind::Payment)
            || !self.second_factors().is_empty()
    }

    pub fn has_authenticator(&self) -> bool {
        self.authenticators.0 > 0
    }

    pub fn second_factors(&self) -> Vec<SignInMethod> {
        let authenticator = self.has_authenticator().then_some(SignInMethod::Authenticator);
        authenticator.into_iter().chain((self.passkeys.0 > 0).then_some(SignInMethod::Passkey)).collect()
    }

    /// The contacts at which a code signs in.
    pub fn code_contacts(&self) -> impl Iterator<Item = Contact> {
        self.account.login_contacts().filter(|contact| self.account.trusts_code_to(contact))
    }

    /// All that the user could show on a page, in the order in which it is offered, as a session sees it.
    pub fn all(&self, tx: &ReadTx, session_id: Option<&str>) -> Result<Vec<Credential>> {
        let (account, passwords) = (&self.account, &self.passwords);
        let has_document = account.user.customer_no.is_some() || identity::document_on_file(tx.app, account)?.is_some();
        let has_pay_password = passwords.has(PasswordKind::Payment) && passwords.hold_on_pay_password(tx.now).is_none();
        let secrets = [
            (SignInMethod::Authenticator, self.has_authenticator()),
            (SignInMethod::RecoveryCode, self.has_authenticator()),
            (SignInMethod::PayPassword, has_pay_password),
            (SignInMethod::IdNumber, has_document),
            (SignInMethod::Password, passwords.has(PasswordKind::Login)),
        ];
        let methods = secrets.into_iter().filter_map(|(method, has)| has.then_some(method));
        let methods = methods.chain(self.code_contacts().map(|contact| contact.method()));
        let passkey_count = self.passkeys.0 as usize;
        let passkey = (passkey_count > 0).then(|| Credential {
            method: SignInMethod::Passkey,
            origin: passwords.origin_of_passkeys(passkey_count, session_id),
        });
        let others = methods.map(|method| Credential { method, origin: passwords.origin(method, session_id) });
        Ok(passkey.into_iter().chain(others).collect())
    }

    pub fn has_room_for_a_session(&self) -> bool {
        self.sessions.0 < MOST_SESSIONS as i64
    }
}

#[derive(Clone, Copy)]
enum Kind {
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

impl Kind {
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

    /// Whether the credential results from an earlier sign-in, which may have been a thief's.
    fn is_derived(self) -> bool {
        match self {
            Self::SitesTokens | Self::Sessions | Self::CodesAndLinks | Self::KnownBrowsers => true,
            Self::Passwords | Self::Grants | Self::SecondFactors | Self::UpstreamLinks => false,
        }
    }

    fn remove(self, tx: &mut WriteTx, account: &Account, keep: Option<&Session>) -> Result<()> {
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
            Self::Passwords => {
                for owner in guess_counters::owners(tx, uid)? {
                    passwords::delete_all(tx.conn, &owner)?;
                    origins::delete_all(tx.conn, &owner)?;
                }
                Ok(undo_items::delete_all(tx.conn, uid)?)
            }
        }
    }
}

/// After a reset, a change of password or a block: everyone but `keep` must sign in anew.
pub(crate) fn revoke_access(tx: &mut WriteTx, account: &Account, keep: Option<&Session>) -> Result<()> {
    Kind::ALL.into_iter().filter(|it| it.is_derived()).try_for_each(|it| it.remove(tx, account, keep))
}

/// Removes every credential, when the account changes hands or closes.
pub(crate) fn erase_all(tx: &mut WriteTx, account: &Account) -> Result<()> {
    Kind::ALL.into_iter().try_for_each(|it| it.remove(tx, account, None))
}

/// `revoke_access` for an account that may have been in other hands. Links to sign-in providers are removed too, since
/// the owner cannot tell from our pages whose account at the provider one leads to. A request to close the account is
/// withdrawn, since a thief may have made it and closing cannot be undone.
pub(crate) fn recover(tx: &mut WriteTx, account: &Account) -> Result<()> {
    for (provider, _) in upstream_links::providers(tx.conn, account.uid())? {
        remove_upstream_link(tx, account, &provider)?;
    }
    closure_requests::withdraw(tx, account)?;
    revoke_access(tx, account, None)
}

/// `recover`, when someone else has the mobile. The passwords that count as it go too and, on an account that is still
/// unprotected, those that its codes set.
pub(crate) fn recover_from_lost_mobile(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let is_protected = Credentials::load(tx, account.uid())?.is_protected();
    remove_passwords(tx, account, |origin| {
        origin.counts_as.has(Thing::Phone) || (!is_protected && origin.made_with == Thing::Phone.into())
    })?;
    recover(tx, account)
}

/// Deletes the passwords, hosted users' included, whose origin `goes` holds for.
pub(crate) fn remove_passwords(tx: &mut WriteTx, account: &Account, goes: impl Fn(Origin) -> bool) -> Result<()> {
    for owner in guess_counters::owners(tx, account.uid())? {
        let facts = PasswordFacts::load(tx, &owner)?;
        for &kind in PasswordKind::ALL.iter().filter(|kind| goes(facts.origin(kind.method(), None))) {
            passwords::delete(tx.conn, &owner, kind)?;
            origins::delete(tx.conn, &owner, kind.method())?;
        }
    }
    Ok(())
}

/// Unlinks a sign-in provider. Returns true if it was linked.
pub(crate) fn remove_upstream_link(tx: &mut WriteTx, account: &Account, provider: &str) -> Result<bool> {
    let was_linked = upstream_links::delete(tx.conn, account.uid(), provider)?;
    if was_linked {
        report_link(tx, account, Changed::Removed, provider)?;
    }
    Ok(was_linked)
}

pub(super) fn report_link(tx: &mut WriteTx, account: &Account, how: Changed, provider: &str) -> Result<()> {
    let name = tx.app.upstreams.name(provider, account.user.language);
    report(tx, account, how, provider, name)
}

/// Refuses if the user has no way left to sign in. Call it after removing a credential, in the same transaction.
pub(crate) fn check_a_way_in_is_left(tx: &mut ReadTx, account: &Account) -> Result<()> {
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

/// The name of a sign-in method, in the user's language.
pub(crate) fn name_of(account: &Account, method: SignInMethod) -> String {
    Phrase::new(format!("method-{method}")).say(account.user.language)
}

/// Records a new or a lost way to sign in, and tells the user of it by `name`.
pub(crate) fn report(tx: &mut WriteTx, account: &Account, how: Changed, what: &str, name: String) -> Result<()> {
    let (event, change, notice) = match how {
        Changed::Added => (Event::SignInMethodAdded, Change::set("method", what), MessageKind::SignInMethodAdded),
        Changed::Removed => {
            (Event::SignInMethodRemoved, Change::removed("method", what), MessageKind::SignInMethodRemoved)
        }
    };
    tx.record(event, account.uid(), &[change])?;
    notices::tell(tx, account, notice, &[("method", &name)])
}
