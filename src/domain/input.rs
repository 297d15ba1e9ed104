//! What every parser shares: the reasons for a refusal, and the clean-up of typed text.

use icu_normalizer::ComposingNormalizerBorrowed;
use icu_properties::CodePointSetData;
use icu_properties::props::{Dash, DefaultIgnorableCodePoint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputError {
    Missing,
    NotText,
    NotJson,
    NoEndpoint,
    Unreadable,
    TooLarge {
        kib: u64,
    },
    Repeated,
    TooLong(usize),
    TooShort(usize),
    ControlCharacter,
    Garbled,
    NotOneOf(&'static [&'static str]),
    Number,
    UserNo,
    Mobile,
    MobileCountry,
    Email,
    EmailNotAscii,
    Contact,
    LoginName,
    IdLength,
    IdScientific,
    IdProvince,
    IdBirthDate,
    IdCheckDigit,
    Document,
    Country,
    RealName,
    BankCard,
    BankCardUnusual,
    Code,
    Md5,
    PasswordCommon,
    PasswordIsIdentifier,
    PayPasswordFormat,
    PayPasswordSimple,
    NotTheSame,
    Unchanged,
    Incomplete,
    NotTheUsers,
    NotEncrypted,
    ServiceName,
    StaffName,
    AccountNumber,
    Uid,
    Bcrypt,
    TwoHashes,
    DateAmbiguous,
    DateInFuture,
    Minor,
    NotAnImage,
    ImageTooLarge,
    PartnerId,
    PartnerSecret,
    Url,
    UrlNotRegistered,
    Amount,
    Date,
    EndDate,
    NotOnFile,
    AnyOne,
    Scheme,
    NotOfScheme,
    UnknownHash,
    HashTooCostly,
    StandingUnknown,
    RedirectUri,
    Unencrypted,
    UnknownClient,
    NotOurToken,
    NeedsOidc,
    WrongOtp,
    ClockIsOff,
    Passkey,
    TooManyPasskeys,
    UpstreamRefused,
    UpstreamBlocked,
    CardTrouble(super::bank_card::CardTrouble),
    NoMiniProgram,
    GivenUp,
    NotWhatWeHold,
    BelowLeast,
    NoMatch,
    NoRecord,
    Cursor,
    CursorTooOld,
    Network,
    NotOffered,
    BankCode,
    /// The bank has declined a step because of this field.
    DeclinedByBank,
    BirthDate,
    /// It is not the one that the document gives.
    OtherBirthDate,
    /// The bank keeps the payment password, so it is set on the bank's page.
    KeptByBank,
    ExactAmount,
    NoSuchOrder,
    /// The value is on the deny list, which the refusal does not say.
    NotAccepted,
    Who,
    Period,
    NeedsManage,
    Logo,
    LastDay,
    CapInYuan,
    OtherMandate,
    OtherMasterKey,
    OtherAccount,
    AccountTooLate,
    AccountNeedsUpdate,
    Rounded,
    BeforeBirth,
    EndsBeforeStart,
    FarDate,
    DateAndLongTerm,
    DocumentExpired,
    NotRenewed,
    UnusualTerm,
    NothingChanged,
    SamePicture,
    Heic,
    Pdf,
    ImageTooSmall,
    NeedsIdentity,
    NoCause,
    CauseWithApproval,
    NoExtension,
}

pub type Parsed<T> = Result<T, InputError>;

/// Drops invisible characters and applies NFKC, so that full-width and pasted text reads as typed.
pub fn fold(typed: &str) -> String {
    let invisible = CodePointSetData::new::<DefaultIgnorableCodePoint>();
    let visible = typed.chars().filter(|c| !invisible.contains(*c));
    ComposingNormalizerBorrowed::new_nfkc().normalize_iter(visible).collect()
}

pub fn nfc(typed: &str) -> String {
    ComposingNormalizerBorrowed::new_nfc().normalize(typed).into_owned()
}

/// A number or code without the spaces and dashes that people group it with.
pub fn compact(typed: &str) -> Parsed<String> {
    let dashes = CodePointSetData::new::<Dash>();
    let mut text = fold(typed);
    text.retain(|c| !c.is_whitespace() && !dashes.contains(c));
    check_characters(&text)?;
    Ok(text)
}

/// One trimmed line of free text, of at most `max` characters.
pub fn text(typed: &str, max: usize) -> Parsed<String> {
    let text = typed.trim();
    check_characters(text)?;
    check_length(text, max)?;
    Ok(text.to_owned())
}

pub fn check_characters(text: &str) -> Parsed<()> {
    if text.is_empty() {
        Err(InputError::Missing)
    } else if text.contains(char::is_control) {
        Err(InputError::ControlCharacter)
    } else if text.contains(char::REPLACEMENT_CHARACTER) {
        Err(InputError::Garbled)
    } else {
        Ok(())
    }
}

pub fn check_length(text: &str, max: usize) -> Parsed<()> {
    if text.chars().count() > max {
        return Err(InputError::TooLong(max));
    }
    Ok(())
}

pub fn all_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn whole_number(typed: &str) -> Parsed<i64> {
    fold(typed).trim().parse().map_err(|_| InputError::Number)
}

/// For text that we keep but did not ask for, such as a browser's name or a provider's error.
pub fn excerpt(text: &str, max: usize) -> String {
    let printable = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    printable.take(max).collect::<String>().trim().to_owned()
}
