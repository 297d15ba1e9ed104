use crate::domain::assurance::Action;
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::{InputError, Parsed};
use crate::domain::password::PasswordKind;
use crate::domain::payment::PaymentRefusal;
use crate::domain::time::Time;
pub use crate::domain::user::Block;
use crate::store::StoreError;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a use case was refused or failed. Each API maps every variant to its own error code.
#[derive(Debug)]
pub enum Error {
    Invalid {
        field: &'static str,
        cause: InputError,
    },
    UserNotFound,
    Blocked(Block),
    NotActive,
    AlreadyActive,
    /// The account has a contact that no one has proven yet.
    Unproven,
    Taken(IdentifierKind),
    Conflict(Conflict),
    IdentityMismatch,
    WrongPassword {
        kind: PasswordKind,
        failures: i32,
    },
    PasswordLocked {
        kind: PasswordKind,
        until: Time,
    },
    PasswordsEqual,
    CaptchaRequired {
        answered: bool,
    },
    CodeRequired,
    WrongCode,
    /// A wrong code that was the last guess allowed.
    LastWrongCode,
    /// The code has expired, been used, or been guessed at too often.
    DeadCode,
    SignedOut,
    /// The staff member's role does not allow it.
    NotPermitted,
    /// The flow, link or form has ended, or never existed.
    Gone,
    Partner(PartnerRefusal),
    Throttled {
        retry_after_secs: u64,
    },
    Fault(Fault),
    /// The account is on hold, after a change that its owner may wish to undo.
    Held {
        until: Time,
    },
    /// An outside service that the request depends on is not answering.
    TryLater,
    /// The credentials are right, but the API caller must also send this.
    Lacks(Lack),
}

#[derive(Clone, Copy, Debug)]
pub enum Lack {
    Otp,
    Mobile,
    FurtherProof,
    /// More proof, before this action. A page sends the user to the proof page.
    ProofFor(Action),
}

#[derive(Debug)]
pub enum Conflict {
    /// A partner repeated its own registration of this user.
    Repeated {
        user_no: String,
    },
    /// The partner's id is already linked to another user, or the user to another id.
    Link,
    /// This contact is unproven, and the account has another that is proven.
    AnotherIsProven,
    /// The login password was erased, or never set.
    NoLoginPassword,
    PartnerId,
    StaffName,
    /// An admin may not take away their own access.
    OwnAccess,
    /// The user has an account at the bank, or is waiting for its answer.
    AtTheBank,
    /// The action has already been done, or is no longer possible.
    Overtaken,
    /// More rows than one download may have.
    TooManyRows,
    Uid,
    UserNo,
    /// The request's identifiers and numbers do not all name one user.
    DifferentUsers,
    /// The trade number was used for another request.
    Trade,
    /// The account with this unproven contact is in use, and this API cannot ask whether the caller is its user.
    ContactInUse,
    /// The order number has a live flow for someone else.
    Order,
    /// A stated document contradicts the verified one.
    Identity,
    /// A stated name contradicts the verified one.
    Name,
    /// The bank has yet to answer an earlier call for this user.
    BankIsBusy,
    /// Staff may not approve their own request.
    OwnRequest,
    /// Removing this would leave the user no way to sign in.
    LastWayIn,
    /// No longer returned: missing proof is `Lack::ProofFor`.
    NotRecent,
    /// The caller has shown only a one-time code, and this API cannot ask for more.
    OnlyACode,
    FirstPasswordExpired,
    /// Staff may not approve a request that is older than their enrolment.
    EnrolledSinceRequest,
    /// A recent first password ties the approver to the asker.
    NotASecondPerson,
    /// A disabled partner's authorisation may be lowered, but not raised or renewed.
    PartnerDisabled,
    /// Only a disabled partner's authorisations can all be revoked.
    PartnerEnabled,
    /// The account is under no hold that can be undone.
    NothingToUndo,
    /// What a form was about has changed since its page was shown.
    StaleForm,
    /// The account at a sign-in provider is linked to another user.
    UpstreamTaken,
    /// A form's page linked to texts that have long since been replaced.
    AgreementsChanged,
    /// The call with this key is about the same thing, and waits for the person.
    StepWaits {
        key: String,
    },
    /// The bank's records of the user differ from ours, and staff have yet to settle that.
    BankDiffers,
    /// The order number belongs to a payment with other terms.
    PaymentOrder,
    Payment(PaymentRefusal),
}

text_enum! {
    PartnerRefusal {
        Unknown = "unknown",
        BadCredentials = "bad_credentials",
        BadSignature = "bad_signature",
        Stale = "stale",
        NotGranted = "not_granted",
        AnotherPlatform = "another_platform",
        Address = "address",
    }
}

/// Our own failures.
#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("too much work is waiting")]
    Busy,
    #[error(transparent)]
    Store(StoreError),
    #[error("{0}")]
    Internal(String),
    #[error(transparent)]
    Library(Box<dyn std::error::Error + Send + Sync>),
}

impl Fault {
    /// For a broken invariant of ours.
    pub fn internal(cause: impl ToString) -> Error {
        Self::Internal(cause.to_string()).into()
    }

    pub(crate) fn caused_by(source: impl std::error::Error + Send + Sync + 'static) -> Error {
        Self::Library(Box::new(source)).into()
    }

    /// The error's message followed by that of each source, for the log.
    pub(crate) fn with_sources(&self) -> String {
        let chain = std::iter::successors(Some(self as &dyn std::error::Error), |error| error.source());
        let mut words: Vec<String> = chain.map(ToString::to_string).collect();
        words.dedup_by(|source, outer| outer.ends_with(source.as_str()));
        words.join(": ")
    }

    /// Whether the same request may succeed in a moment.
    pub fn is_passing(&self) -> bool {
        matches!(self, Self::Busy | Self::Store(StoreError::Unavailable | StoreError::Contended(_)))
    }
}

impl Error {
    /// Hides which restriction applies, since a merchant or a platform may not know that.
    pub(crate) fn without_reason(self) -> Self {
        if let Self::Blocked(_) = self { Self::Blocked(Block::Restricted) } else { self }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<StoreError> for Error {
    fn from(error: StoreError) -> Self {
        Fault::Store(error).into()
    }
}

impl From<Conflict> for Error {
    fn from(conflict: Conflict) -> Self {
        Self::Conflict(conflict)
    }
}

impl From<PartnerRefusal> for Error {
    fn from(refusal: PartnerRefusal) -> Self {
        Self::Partner(refusal)
    }
}

impl From<PaymentRefusal> for Error {
    fn from(refusal: PaymentRefusal) -> Self {
        Conflict::Payment(refusal).into()
    }
}

/// Unwraps a value that our own code guarantees. If it is missing the request fails, instead of going on with a blank.
pub(crate) fn present<T>(value: Option<T>, what: &str) -> Result<T> {
    value.ok_or_else(|| Fault::internal(format!("{what} is missing")))
}

/// Says which field a parser refused.
pub trait Named<T> {
    fn named(self, field: &'static str) -> Result<T>;
}

impl<T> Named<T> for Parsed<T> {
    fn named(self, field: &'static str) -> Result<T> {
        self.map_err(|cause| Error::Invalid { field, cause })
    }
}
