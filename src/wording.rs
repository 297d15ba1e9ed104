//! Refusals in words. Pages, APIs and commands all say the same thing.

use crate::domain::input::InputError;
use crate::domain::language::Language;
use crate::domain::lockout::{CAPTCHA_FAILURES, MAX_FAILURES};
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;
use crate::i18n::Phrase;
use crate::service::{Actor, App, Conflict, Ctx, Error, Lack};

/// With the field's name in front, for programmers.
pub fn with_field(app: &App, error: &Error, language: Language) -> String {
    let text = refusal(app, error).say(language);
    match error {
        Error::Invalid { field, .. } => format!("{field}: {text}"),
        _ => text,
    }
}

/// For an error page. A refused parameter is a link's fault and not its reader's, so the sentence says that first, and
/// names the parameter last, for whoever they report it to.
pub(crate) fn for_a_visitor(app: &App, error: &Error, language: Language) -> String {
    let text = refusal(app, error).say(language);
    match error {
        Error::Invalid { field, .. } => {
            Phrase::new("error-bad-link").with("cause", text).with("parameter", *field).say(language)
        }
        _ => text,
    }
}

/// A phrase in the words that suit this caller.
pub(crate) fn say(ctx: &Ctx, phrase: &Phrase) -> String {
    match ctx.caller.actor {
        Actor::Staff { .. } => phrase.say_in_console(ctx.caller.language),
        _ => phrase.say(ctx.caller.language),
    }
}

pub fn refusal(app: &App, error: &Error) -> Phrase {
    let key = match error {
        Error::Invalid { cause, .. } => return input(*cause),
        Error::Blocked(block) => return Phrase::new(format!("error-blocked-{block}")),
        Error::Taken(kind) => return Phrase::new(format!("error-taken-{kind}")),
        Error::Partner(refusal) => return Phrase::new(format!("error-partner-{refusal}")),
        Error::WrongPassword { kind, failures } => return wrong_password(*kind, *failures),
        Error::PasswordLocked { kind, until } => {
            return Phrase::new(format!("error-locked-{kind}"))
                .with("time", until.clock_rounded_up(app.settings.time_zone));
        }
        Error::Throttled { retry_after_secs: seconds } => {
            return match seconds {
                ..=120 => Phrase::new("error-wait-seconds").with("count", *seconds),
                121..=7200 => Phrase::new("error-wait-minutes").with("count", seconds.div_ceil(60)),
                _ => Phrase::new("error-wait-hours").with("count", seconds.div_ceil(3600)),
            };
        }
        Error::Held { until } => return held(app, *until),
        Error::Conflict(Conflict::Payment(refusal)) => return Phrase::new(format!("error-payment-{refusal}")),
        Error::Conflict(Conflict::PaymentOrder) => "error-order-of-payment",
        Error::Conflict(Conflict::ContactInUse) => {
            return Phrase::new("error-contact-in-use").with("url", app.url("/forgot"));
        }
        Error::Lacks(Lack::ProofFor(_)) => return Phrase::new("error-needs-proof").with("url", app.url("/login")),
        Error::Conflict(Conflict::NothingToUndo) => "error-nothing-to-undo",
        Error::Conflict(Conflict::StaleForm) => "error-stale-form",
        Error::Conflict(Conflict::UpstreamTaken) => "error-upstream-taken",
        Error::UserNotFound => "error-user-not-found",
        Error::NotActive => "error-not-active",
        Error::AlreadyActive => "error-already-active",
        Error::Unproven => "error-unproven",
        Error::Conflict(Conflict::Repeated { .. }) => "error-repeated",
        Error::Conflict(Conflict::AnotherIsProven) => "error-another-is-proven",
        Error::Conflict(Conflict::NoLoginPassword) => "error-no-login-password",
        Error::Conflict(Conflict::Link) => "error-link",
        Error::Conflict(Conflict::PartnerId) => "error-partner-exists",
        Error::Conflict(Conflict::DifferentUsers) => "error-different-users",
        Error::Conflict(Conflict::Trade) => "error-trade",
        Error::Conflict(Conflict::StaffName) => "error-staff-exists",
        Error::Conflict(Conflict::OwnAccess) => "error-own-access",
        Error::Conflict(Conflict::AtTheBank) => "error-at-the-bank",
        Error::Conflict(Conflict::Overtaken) => "error-overtaken",
        Error::Conflict(Conflict::TooManyRows) => "error-too-many-rows",
        Error::Conflict(Conflict::Uid | Conflict::UserNo) => "error-number-taken",
        Error::Conflict(Conflict::Order) => "error-order",
        Error::Conflict(Conflict::Identity) => "error-identity-mismatch",
        Error::Conflict(Conflict::Name) => "error-name-mismatch",
        Error::Conflict(Conflict::BankIsBusy) => "error-bank-is-busy",
        Error::Conflict(Conflict::StepWaits { .. }) => "error-step-waits",
        Error::Conflict(Conflict::AgreementsChanged) => "error-agreements-changed",
        Error::Conflict(Conflict::BankDiffers) => "error-bank-differs",
        Error::Conflict(Conflict::OwnRequest) => "error-own-request",
        Error::Conflict(Conflict::EnrolledSinceRequest) => "error-enrolled-since-request",
        Error::Conflict(Conflict::NotASecondPerson) => "error-not-a-second-person",
        Error::Conflict(Conflict::PartnerDisabled) => "error-disabled-partners-mandate",
        Error::Conflict(Conflict::PartnerEnabled) => "error-enabled-again",
        Error::Conflict(Conflict::LastWayIn) => "error-last-way-in",
        Error::Conflict(Conflict::NotRecent) => "error-not-recent",
        Error::Conflict(Conflict::OnlyACode) => "error-only-a-code",
        Error::Conflict(Conflict::FirstPasswordExpired) => "error-first-password-expired",
        Error::Lacks(Lack::Otp) => "error-lacks-otp",
        Error::Lacks(Lack::Mobile) => "error-lacks-mobile",
        Error::Lacks(Lack::FurtherProof) => "error-lacks-proof",
        Error::TryLater => "error-try-later",
        Error::NotPermitted => "error-not-permitted",
        Error::CodeRequired => "error-code-required",
        Error::IdentityMismatch => "error-identity-mismatch",
        Error::PasswordsEqual => "error-passwords-equal",
        Error::CaptchaRequired { answered: false } => "error-captcha-required",
        Error::CaptchaRequired { answered: true } => "error-captcha-wrong",
        Error::WrongCode => "error-wrong-code",
        Error::LastWrongCode => "error-last-wrong-code",
        Error::DeadCode => "error-dead-code",
        Error::SignedOut => "error-signed-out",
        Error::Gone => "error-gone",
        Error::Fault(fault) if fault.is_passing() => "error-busy",
        Error::Fault(_) => "error-internal",
    };
    Phrase::new(key)
}

pub(crate) fn held(app: &App, until: Time) -> Phrase {
    Phrase::new("error-held").with("time", until.to_minute(app.settings.time_zone))
}

fn wrong_password(kind: PasswordKind, failures: i32) -> Phrase {
    match failures {
        MAX_FAILURES.. => Phrase::new(format!("error-now-locked-{kind}")),
        CAPTCHA_FAILURES.. => Phrase::new(format!("error-nearly-locked-{kind}")).with("count", MAX_FAILURES - failures),
        _ => Phrase::new(format!("error-wrong-{kind}")),
    }
}

pub fn input(cause: InputError) -> Phrase {
    let key = match cause {
        InputError::TooLong(count) => return Phrase::new("input-too-long").with("count", count),
        InputError::TooShort(count) => return Phrase::new("input-too-short").with("count", count),
        InputError::TooLarge { kib } => {
            let size = if kib < 1024 { format!("{kib} KiB") } else { format!("{} MiB", kib / 1024) };
            return Phrase::new("input-too-large").with("size", size);
        }
        InputError::NotOneOf(choices) => return Phrase::new("input-not-one-of").with("choices", choices.join(", ")),
        InputError::CardTrouble(trouble) => return Phrase::new(format!("input-card-{trouble}")),
        InputError::Missing => "input-missing",
        InputError::NotText => "input-not-text",
        InputError::NotJson => "input-not-json",
        InputError::NoEndpoint => "input-no-endpoint",
        InputError::Unreadable => "input-unreadable",
        InputError::Repeated => "input-repeated",
        InputError::ControlCharacter => "input-control-character",
        InputError::Garbled => "input-garbled",
        InputError::Number => "input-number",
        InputError::UserNo => "input-user-no",
        InputError::Mobile => "input-mobile",
        InputError::MobileCountry => "input-mobile-country",
        InputError::Email => "input-email",
        InputError::EmailNotAscii => "input-email-not-ascii",
        InputError::Contact => "input-contact",
        InputError::LoginName => "input-login-name",
        InputError::IdLength => "input-id-length",
        InputError::IdScientific => "input-id-scientific",
        InputError::IdProvince => "input-id-province",
        InputError::IdBirthDate => "input-id-birth-date",
        InputError::IdCheckDigit => "input-id-check-digit",
        InputError::Document => "input-document",
        InputError::Country => "input-country",
        InputError::RealName => "input-real-name",
        InputError::BankCard => "input-bank-card",
        InputError::BankCardUnusual => "input-bank-card-unusual",
        InputError::Code => "input-code",
        InputError::Md5 => "input-md5",
        InputError::PasswordCommon => "input-password-common",
        InputError::PasswordIsIdentifier => "input-password-is-identifier",
        InputError::BankCode => "input-bank-code",
        InputError::BirthDate => "input-birth-date",
        InputError::OtherBirthDate => "input-other-birth-date",
        InputError::DeclinedByBank => "input-declined-by-bank",
        InputError::KeptByBank => "input-kept-by-bank",
        InputError::PayPasswordFormat => "input-pay-password-format",
        InputError::PayPasswordSimple => "input-pay-password-simple",
        InputError::NotTheSame => "input-not-the-same",
        InputError::Unchanged => "input-unchanged",
        InputError::Incomplete => "input-incomplete",
        InputError::NotTheUsers => "input-not-the-users",
        InputError::NotEncrypted => "input-not-encrypted",
        InputError::ServiceName => "input-service-name",
        InputError::StaffName => "input-staff-name",
        InputError::AccountNumber => "input-account-number",
        InputError::Uid => "input-uid",
        InputError::Bcrypt => "input-bcrypt",
        InputError::TwoHashes => "input-two-hashes",
        InputError::DateAmbiguous => "input-date-ambiguous",
        InputError::DateInFuture => "input-date-in-future",
        InputError::Minor => "input-minor",
        InputError::NotAnImage => "input-not-an-image",
        InputError::ImageTooLarge => "input-image-too-large",
        InputError::PartnerId => "input-partner-id",
        InputError::PartnerSecret => "input-partner-secret",
        InputError::Url => "input-url",
        InputError::UrlNotRegistered => "input-url-not-registered",
        InputError::Amount => "input-amount",
        InputError::Date => "input-date",
        InputError::NotOnFile => "input-not-on-file",
        InputError::AnyOne => "input-any-one",
        InputError::BelowLeast => "input-below-least",
        InputError::NoMatch => "input-no-match",
        InputError::NoRecord => "input-no-record",
        InputError::Cursor => "input-cursor",
        InputError::CursorTooOld => "input-cursor-too-old",
        InputError::Network => "input-network",
        InputError::NotOffered => "input-not-offered",
        InputError::NotWhatWeHold => "input-not-what-we-hold",
        InputError::Scheme => "input-scheme",
        InputError::NotOfScheme => "input-not-of-scheme",
        InputError::UnknownHash => "input-unknown-hash",
        InputError::HashTooCostly => "input-hash-too-costly",
        InputError::StandingUnknown => "input-standing-unknown",
        InputError::RedirectUri => "input-redirect-uri",
        InputError::Unencrypted => "input-unencrypted",
        InputError::UnknownClient => "input-unknown-client",
        InputError::NotOurToken => "input-not-our-token",
        InputError::NeedsOidc => "input-needs-oidc",
        InputError::WrongOtp => "input-wrong-otp",
        InputError::ClockIsOff => "input-clock-is-off",
        InputError::Passkey => "input-passkey",
        InputError::TooManyPasskeys => "input-too-many-passkeys",
        InputError::UpstreamRefused => "input-upstream-refused",
        InputError::UpstreamBlocked => "input-upstream-blocked",
        InputError::NoMiniProgram => "input-no-mini-program",
        InputError::GivenUp => "input-given-up",
        InputError::EndDate => "input-end-date",
        InputError::NeedsIdentity => "input-needs-identity",
        InputError::NoCause => "input-no-cause",
        InputError::CauseWithApproval => "input-cause-with-approval",
        InputError::NoExtension => "input-no-extension",
        InputError::BeforeBirth => "input-before-birth",
        InputError::EndsBeforeStart => "input-ends-before-start",
        InputError::FarDate => "input-far-date",
        InputError::DateAndLongTerm => "input-date-and-long-term",
        InputError::DocumentExpired => "input-document-expired",
        InputError::NotRenewed => "input-not-renewed",
        InputError::UnusualTerm => "input-unusual-term",
        InputError::NothingChanged => "input-nothing-changed",
        InputError::ExactAmount => "input-exact-amount",
        InputError::NoSuchOrder => "input-no-such-order",
        InputError::NotAccepted => "input-not-accepted",
        InputError::Who => "input-who",
        InputError::Period => "input-period",
        InputError::NeedsManage => "input-needs-manage",
        InputError::Logo => "input-logo",
        InputError::Rounded => "input-rounded",
        InputError::AccountNeedsUpdate => "input-account-needs-update",
        InputError::AccountTooLate => "input-account-too-late",
        InputError::OtherAccount => "input-other-account",
        InputError::OtherMasterKey => "input-other-master-key",
        InputError::OtherMandate => "input-other-mandate",
        InputError::CapInYuan => "input-cap-in-yuan",
        InputError::LastDay => "input-last-day",
        InputError::Heic => "input-heic",
        InputError::SamePicture => "input-same-picture",
        InputError::Pdf => "input-pdf",
        InputError::ImageTooSmall => "input-image-too-small",
    };
    Phrase::new(key)
}
