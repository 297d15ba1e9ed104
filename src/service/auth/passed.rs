//! What a person has gained by passing a challenge or signing in, and where they go next.

use serde::{Deserialize, Serialize};

use crate::domain::code::Purpose;
use crate::domain::local_path::LocalPath;
use crate::domain::session::SignInMethod;
use crate::store::bank_operations::BankCall;

#[derive(Serialize, Deserialize)]
pub struct Passed {
    pub purpose: Purpose,
    pub session_token: Option<String>,
    pub then: Then,
    pub next: Option<LocalPath>,
    /// The new value of the cookie that makes this browser a known one.
    pub known_browser: Option<String>,
    pub from_password: bool,
    pub(super) began_with: Option<SignInMethod>,
    /// A bank call that has been saved, and is to be made once the transaction has committed.
    #[serde(skip)]
    pub(super) bank_call: Option<BankCall>,
}

impl Passed {
    /// The result of a trip to a provider that signs no one in.
    pub(super) fn of_linking(then: Then, next: Option<LocalPath>) -> Self {
        Self {
            purpose: Purpose::Link,
            session_token: None,
            then,
            next,
            known_browser: None,
            from_password: false,
            began_with: None,
            bank_call: None,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub enum Then {
    Done,
    /// Another code is on its way, for the challenge with this id.
    Answer(String),
    /// A reset: the challenge with this id now takes the new password.
    ChoosePassword(String),
    /// Signed in, but without a login password.
    Activate,
    /// The challenge with this id needs a further proof.
    Prove(String),
    /// A provider has vouched for someone whom we do not know, and who must now prove a mobile.
    GiveMobile,
    /// The person may undo a hold, and must now confirm that for the challenge with this id.
    ConfirmUndo(String),
    /// An emailed link has done its work here, and the person must go on in the browser that asked for it.
    GoBack,
    /// A signed-in user has linked their account at a provider.
    Linked,
}
