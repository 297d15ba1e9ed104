//! Credentials, where they came from, and what showing one proves.
//!
//! Every proof has *holders*: the things of which any one is enough to give it. A password that the wallet reset with a
//! code is held by the password and by the phone. Proofs are of two different things when no holder is common to all.

use serde::{Deserialize, Serialize};

use super::{SignInMethod, Thing, Things, Time};

/// Partners, channels and staff can all read a user's papers.
const HOLDERS_OF_PAPERS: Things =
    Things::of(&[Thing::Papers, Thing::Partner, Thing::Channel, Thing::Staff, Thing::Import]);

/// A password that one of these set does not sign in to a protected account by itself.
const SETS_WEAK_PASSWORDS: Things = Things::of(&[Thing::Phone, Thing::Mailbox, Thing::Channel, Thing::Staff]);

/// Those who may change a user's credentials on their own word.
pub(super) const OUTSIDERS: Things = Things::of(&[Thing::Staff, Thing::Channel, Thing::Import]);

/// The thing that a method shows.
pub(super) fn thing_shown_by(method: SignInMethod) -> Thing {
    match method {
        SignInMethod::Password | SignInMethod::PasswordByCode => Thing::LoginPassword,
        SignInMethod::Code => Thing::Phone,
        SignInMethod::EmailCode => Thing::Mailbox,
        SignInMethod::PayPassword => Thing::PayPassword,
        SignInMethod::IdNumber | SignInMethod::PartnerFlow => Thing::Papers,
        SignInMethod::Support => Thing::Staff,
        SignInMethod::Authenticator => Thing::Authenticator,
        SignInMethod::RecoveryCode => Thing::RecoveryCodes,
        SignInMethod::Passkey => Thing::Passkey,
        SignInMethod::Upstream => Thing::LinkedAccount,
    }
}

fn is_a_code(method: SignInMethod) -> bool {
    matches!(method, SignInMethod::Code | SignInMethod::EmailCode)
}

/// Where a credential came from. The default is for one that came with the account, and is a thing of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Origin {
    /// What was shown when it was made, or whose word made it.
    pub made_with: Things,
    /// The things that could each have made it alone, and so hold it too.
    pub counts_as: Things,
    pub is_from_this_session: bool,
    pub is_newer_than_hold: bool,
}

impl Origin {
    /// Whether a password of this origin proves no more than the code or the word that set it.
    pub fn is_weak(self) -> bool {
        self.counts_as.overlaps(SETS_WEAK_PASSWORDS)
    }

    /// Whether the credential rests on the word of staff, a channel or an import, so that the owner may not have it.
    pub fn is_an_outsiders(self) -> bool {
        self.counts_as.overlaps(OUTSIDERS)
    }

    /// For a password that passed through a partner, which therefore knows it.
    pub fn known_to_partner(self) -> Self {
        Self { counts_as: self.counts_as | Thing::Partner.into(), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Credential {
    /// How it is shown.
    pub method: SignInMethod,
    pub origin: Origin,
}

impl Credential {
    /// The proof that showing this credential gives.
    pub fn shown(self, is_protected: bool, at: Time) -> Proof {
        let Origin { made_with, counts_as, is_from_this_session, .. } = self.origin;
        // A credential adds nothing to what its own session had shown when it was made.
        let repeats = is_from_this_session && made_with.is_single() && !made_with.has(Thing::Passkey);
        Proof {
            method: self.method,
            at,
            counts_as: if repeats { counts_as | made_with } else { counts_as },
            is_enough_alone: !is_protected && is_a_code(self.method) && counts_as.is_empty(),
        }
    }

    /// What the credential counts as once it has been shown together with a different thing. A partner goes on knowing
    /// a password that it supplied.
    pub fn counts_as_once_confirmed(self) -> Things {
        if is_a_code(self.method) { Things::NONE } else { self.origin.counts_as & Thing::Partner.into() }
    }
}

/// Challenges store this. Those of 0.2.0 have only the first two fields, as an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Proof {
    pub method: SignInMethod,
    pub at: Time,
    /// Its holders, besides the thing that its method shows.
    #[serde(default)]
    pub counts_as: Things,
    /// A code that was answered while the account was unprotected. It stays strong if the account is protected later.
    #[serde(default)]
    pub is_enough_alone: bool,
}

impl Proof {
    pub fn plain(method: SignInMethod, at: Time) -> Self {
        Self { method, at, counts_as: Things::NONE, is_enough_alone: false }
    }

    /// A record that a method was used, which makes no other proof stronger. Enrolling a passkey is one.
    pub fn of_nothing_new(method: SignInMethod, at: Time) -> Self {
        Self { counts_as: Things::ALL, ..Self::plain(method, at) }
    }

    pub fn holders(self) -> Things {
        if self.is_enough_alone {
            return Things::NONE;
        }
        self.counts_as
            | match (self.method, thing_shown_by(self.method)) {
                // 0.2.0 recorded only that such a password was weak.
                (SignInMethod::PasswordByCode, own) if self.counts_as.is_empty() => Things::of(&[own, Thing::Phone]),
                // A passkey's device verifies its user, so no one thing holds it.
                (_, Thing::Passkey) => Things::NONE,
                (_, Thing::Papers) => HOLDERS_OF_PAPERS,
                (_, Thing::Staff) => Things::of(&[Thing::Staff, Thing::Import]),
                (_, own) => own.into(),
            }
    }

    pub(super) fn is_a_code(self) -> bool {
        is_a_code(self.method)
    }

    pub(super) fn is_of_papers(self) -> bool {
        thing_shown_by(self.method) == Thing::Papers
    }

    pub(super) fn is_of_a_second_factor(self) -> bool {
        matches!(thing_shown_by(self.method), Thing::Authenticator | Thing::RecoveryCodes | Thing::Passkey)
    }

    /// Whether this proof opens a protected account with no other.
    pub(super) fn signs_in_alone(self) -> bool {
        matches!(thing_shown_by(self.method), Thing::LoginPassword | Thing::LinkedAccount)
            && !self.holders().overlaps(SETS_WEAK_PASSWORDS)
    }
}

/// The things of which any one is enough to give all of these proofs.
pub(crate) fn common_holders(proofs: &[Proof]) -> Things {
    proofs.iter().fold(Things::ALL, |common, proof| common & proof.holders())
}
