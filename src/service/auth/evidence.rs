//! What a person has shown so far. Each way of signing in only collects evidence; `admission` judges it.

use serde::{Deserialize, Serialize};

use super::permits::Requester;
use crate::domain::assurance::{Action, Proof};
use crate::domain::identifier::Contact;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::kernel::ReadTx;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Evidence {
    /// In the order in which they were shown.
    pub shown: Vec<Proof>,
    /// Where the code went, if one was answered.
    pub contact: Option<Contact>,
    /// The code was answered in the flow of the partner that gave the contact.
    pub in_creators_flow: bool,
    /// The password was typed somewhere else, perhaps by someone else, and a link brought it here.
    pub is_handed_over: bool,
    /// A site has asked for a second factor, so even a trusted browser must show one.
    #[serde(default)]
    pub must_have_second_factor: bool,
    /// The person has chosen not to be asked for their second factor in this browser.
    #[serde(default)]
    pub trusts_browser: bool,
    /// What a session asked for, and when. The policy is asked again once the code is answered, as of that time.
    #[serde(default)]
    pub request: Option<(Action, Time)>,
}

impl Evidence {
    pub fn of(proof: Proof) -> Self {
        Self::default().and(proof)
    }

    pub fn of_code(tx: &ReadTx, requester: &Requester, contact: &Contact) -> Self {
        Self { contact: Some(contact.clone()), ..Self::of(requester.proof_of_code(tx, contact)) }
    }

    pub fn and(mut self, proof: Proof) -> Self {
        self.shown.push(proof);
        self
    }

    pub fn has(&self, method: SignInMethod) -> bool {
        self.shown.iter().any(|proof| proof.method == method)
    }

    pub fn has_second_factor(&self) -> bool {
        self.shown.iter().any(|proof| proof.method.is_second_factor())
    }

    pub fn first_method(&self) -> Option<SignInMethod> {
        self.shown.first().map(|proof| proof.method)
    }

    /// Whether the sign-in began with the login password, which is what CAS means by a new login.
    pub fn began_with_password(&self) -> bool {
        matches!(self.first_method(), Some(SignInMethod::Password | SignInMethod::PasswordByCode))
    }

    /// The requester once they have shown all this. A challenge's own lifetime limits how old its evidence can be.
    pub fn given_by(&self, requester: Requester) -> Requester {
        let earliest = self.shown.iter().map(|proof| proof.at).min().unwrap_or(requester.situation.asked_at);
        requester.having_shown(self.shown.iter().copied()).asked_at(earliest)
    }
}
