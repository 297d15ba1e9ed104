use time::Duration;

use super::input::{self, InputError, Parsed};

pub const LIFETIME: Duration = Duration::minutes(10);
pub const MAX_WRONG_GUESSES: i32 = 5;

/// The six digits sent to a mobile or an email address.
#[derive(Clone)]
pub struct Code(String);

impl Code {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let digits = input::compact(typed)?;
        if digits.len() != 6 || !input::all_digits(&digits) {
            return Err(InputError::Code);
        }
        Ok(Self(digits))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

text_enum! {
    /// What a person in a browser is proving a contact for.
    Purpose {
        Register = "register",
        SignIn = "sign_in",
        /// Proving a contact that the account already has.
        Prove = "prove",
        Reset = "reset",
        PayPassword = "pay_password",
        /// The present contact agrees to a change of contact.
        ApproveChange = "approve_change",
        BindContact = "bind_contact",
        ChangeCard = "change_card",
        /// Linking an account at WeChat or another provider, on the first sign-in with it.
        Link = "link",
        /// Undoing the change that started a hold.
        Undo = "undo",
        /// Reaching the page that confirms a payment, in a browser that is not known.
        Payment = "payment",
    }
}

text_enum! {
    ChallengeState {
        Waiting = "waiting",
        Proven = "proven",
        Done = "done",
        /// The code or password was right, but a further proof is needed.
        NeedsProof = "needs_proof",
    }
}
