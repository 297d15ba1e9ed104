use md5::{Digest, Md5};
use serde::{Deserialize, Serialize};

use super::identifier::{Contact, LoginName};
use super::input::{self, InputError, Parsed};
use super::old_hashes::ForeignHash;
use super::session::SignInMethod;

const MAX_CHARACTERS: usize = 128;
/// A password that a cracker reaches within this many guesses counts as common.
const COMMON_GUESSES: u64 = 100_000;
/// Favourites of Chinese users, which the estimator's English lists lack.
const CHINESE_FAVOURITES: &[&str] = &[
    "woaini",
    "woaini1314",
    "woaini520",
    "woaini123",
    "5201314",
    "1314520",
    "520520",
    "147258369",
    "qq123456",
    "aa123456",
    "a123456",
    "aini1314",
    "zhang123",
    "wang123",
    "mima123",
];

text_enum! {
    PasswordKind { Login = "login", Payment = "payment" }
}

impl PasswordKind {
    /// The method that typing this password is.
    pub(crate) fn method(self) -> SignInMethod {
        match self {
            Self::Login => SignInMethod::Password,
            Self::Payment => SignInMethod::PayPassword,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Login => Self::Payment,
            Self::Payment => Self::Login,
        }
    }
}

/// A password as it arrived. Some APIs send only its MD5, so the MD5 is always what gets hashed. Choose the constructor
/// by the API that was called, never by the look of the value.
#[derive(Clone)]
pub struct Password {
    md5: String,
    plain: Option<String>,
}

impl Password {
    /// Plain text offered as a guess: no rule applies but the outer length limit.
    pub fn guess(typed: &str) -> Parsed<Self> {
        let plain = input::nfc(typed);
        input::check_characters(&plain)?;
        input::check_length(&plain, MAX_CHARACTERS)?;
        Ok(Self { md5: hex::encode(Md5::digest(&plain)), plain: Some(typed.to_owned()) })
    }

    pub fn from_md5(typed: &str) -> Parsed<Self> {
        if typed.len() != 32 || !typed.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(InputError::Md5);
        }
        Ok(Self { md5: typed.to_ascii_lowercase(), plain: None })
    }

    /// A new password from a plain-text API.
    pub fn new_from_api(typed: &str) -> Parsed<Self> {
        Self::at_least(6, typed)
    }

    /// A new login password from a page. It can take 200 ms, so a server runs it off its async threads.
    pub fn new_from_page(typed: &str) -> Parsed<Self> {
        let password = Self::at_least(8, typed)?;
        // The estimate gets slow on long text, and nothing common is that long.
        let beginning: String = typed.chars().take(40).collect();
        if zxcvbn::zxcvbn(&beginning, CHINESE_FAVOURITES).guesses() < COMMON_GUESSES {
            return Err(InputError::PasswordCommon);
        }
        Ok(password)
    }

    /// A new payment password from a page.
    pub fn new_pin(typed: &str) -> Parsed<Self> {
        let digits = input::compact(typed)?;
        if digits.len() != 6 || !input::all_digits(&digits) {
            return Err(InputError::PayPasswordFormat);
        }
        let steps_by = |step| digits.as_bytes().windows(2).all(|pair| (pair[1] + 10 - pair[0]) % 10 == step);
        if steps_by(0) || steps_by(1) || steps_by(9) {
            return Err(InputError::PayPasswordSimple);
        }
        Self::guess(&digits)
    }

    /// A guess at a payment password, typed on a page.
    /// Any text is accepted, since one set through an API need not be digits.
    pub fn pin_guess(typed: &str) -> Parsed<Self> {
        match input::compact(typed) {
            Ok(digits) if digits.len() == 6 && input::all_digits(&digits) => Self::guess(&digits),
            _ => Self::guess(typed),
        }
    }

    fn at_least(min: usize, typed: &str) -> Parsed<Self> {
        let password = Self::guess(typed)?;
        if input::nfc(typed).chars().count() < min {
            return Err(InputError::TooShort(min));
        }
        Ok(password)
    }

    pub fn md5(&self) -> &str {
        &self.md5
    }

    pub fn plain(&self) -> Option<&str> {
        self.plain.as_deref()
    }

    /// Refuses a password that spells one of its owner's identifiers, given in canonical form.
    pub fn check_not_among(&self, identifiers: &[String]) -> Parsed<()> {
        let typed = self.plain().unwrap_or_default();
        let spellings = [
            Contact::parse(typed).map(|contact| contact.canonical().to_owned()),
            LoginName::parse(typed).map(|name| name.canonical()),
            input::compact(typed).map(|number| number.to_ascii_uppercase()),
        ];
        if spellings.iter().flatten().any(|spelling| identifiers.contains(spelling)) {
            return Err(InputError::PasswordIsIdentifier);
        }
        Ok(())
    }
}

/// A hash from an older system. It becomes Argon2id at its first use.
#[derive(Clone, Serialize, Deserialize)]
pub enum OldHash {
    Md5(String),
    Bcrypt(String),
    Other(ForeignHash),
}

impl OldHash {
    pub fn md5(typed: &str) -> Parsed<Self> {
        Password::from_md5(typed).map(|password| Self::Md5(password.md5))
    }

    /// Above cost 15, one sign-in would hold a core for many seconds.
    pub fn bcrypt(typed: &str) -> Parsed<Self> {
        let is_sound = typed.parse::<bcrypt::HashParts>().is_ok_and(|parts| (4..=15).contains(&parts.get_cost()));
        if is_sound { Ok(Self::Bcrypt(typed.to_owned())) } else { Err(InputError::Bcrypt) }
    }

    /// Parses a hash that names its own algorithm, as PHC strings and Django's and Spring's hashes do.
    pub(crate) fn self_describing(typed: &str) -> Parsed<Self> {
        if let Some(plain) = typed.strip_prefix("{noop}") {
            return Password::guess(plain).map(|password| Self::Md5(password.md5));
        }
        match ["{bcrypt}", "bcrypt$", ""].iter().find_map(|prefix| typed.strip_prefix(prefix)) {
            Some(bcrypt) if bcrypt.starts_with("$2") => Self::bcrypt(bcrypt),
            _ => ForeignHash::parse(typed).map(Self::Other),
        }
    }

    /// Bcrypt needs the plain text, so a password from an API that sends only MD5 never matches a bcrypt hash.
    pub fn matches(&self, password: &Password) -> bool {
        match self {
            Self::Md5(md5) => super::signature::same(md5, password.md5()),
            Self::Bcrypt(hash) => password.plain().is_some_and(|plain| bcrypt::verify(plain, hash).unwrap_or(false)),
            Self::Other(hash) => hash.matches(password.plain(), password.md5()),
        }
    }
}
