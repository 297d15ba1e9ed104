//! What a person has shown so far. A door only collects it; `admission` judges it.

use serde::{Deserialize, Serialize};

use crate::domain::identifier::Contact;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::kernel::Tx;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Evidence {
    /// In the order in which they were shown.
    pub shown: Vec<(SignInMethod, Time)>,
    /// Where the code went, if one was answered.
    pub contact: Option<Contact>,
    /// The code was answered in the flow of the partner that gave the contact.
    pub in_creators_flow: bool,
    /// The password was typed somewhere else, perhaps by someone else, and a link brought it here.
    pub is_handed_over: bool,
    /// A site has asked for one, so not even a trusted browser goes without.
    #[serde(default)]
    pub must_have_second_factor: bool,
    /// The person has chosen not to be asked for their second factor in this browser.
    #[serde(default)]
    pub trusts_browser: bool,
}

impl Evidence {
    pub fn of_code(tx: &Tx, contact: &Contact) -> Self {
        let method = if let Contact::Email(_) = contact { SignInMethod::EmailCode } else { SignInMethod::Code };
        Self { contact: Some(contact.clone()), ..Self::default() }.and(tx, method)
    }

    pub fn and(mut self, tx: &Tx, method: SignInMethod) -> Self {
        self.shown.push((method, tx.now));
        self
    }

    pub fn has(&self, method: SignInMethod) -> bool {
        self.shown.iter().any(|(shown, _)| *shown == method)
    }

    pub fn has_second_factor(&self) -> bool {
        self.shown.iter().any(|(method, _)| method.is_second_factor())
    }

    /// Whether it began with the login password, which is what CAS means by a new login.
    pub fn began_with_password(&self) -> bool {
        matches!(self.shown.first(), Some((SignInMethod::Password | SignInMethod::PasswordByCode, _)))
    }

    /// Whether it holds something that neither a stolen nor a reissued number gives.
    pub fn goes_beyond_a_code(&self) -> bool {
        self.shown.iter().any(|(method, _)| match method {
            SignInMethod::Password
            | SignInMethod::PayPassword
            | SignInMethod::IdNumber
            | SignInMethod::PartnerFlow
            | SignInMethod::Authenticator
            | SignInMethod::RecoveryCode
            | SignInMethod::Passkey
            | SignInMethod::Upstream => true,
            SignInMethod::Code | SignInMethod::EmailCode | SignInMethod::PasswordByCode | SignInMethod::Support => {
                false
            }
        })
    }
}
