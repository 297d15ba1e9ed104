use isocountry::CountryCode;
use serde::{Deserialize, Serialize};
use time::Date;

use super::input::{self, InputError, Parsed};
use super::real_name::RealName;
use super::{mask, resident_id};

const ADULT_AGE: i32 = 18;

text_enum! {
    DocumentKind {
        ResidentId = "01",
        Officer = "02",
        Passport = "03",
        HomeReturnPermit = "04",
        TaiwanPermit = "05",
        Police = "06",
        Soldier = "07",
        Other = "99",
    }
}

impl DocumentKind {
    /// Spreadsheets and JSON numbers lose the leading zero, so `1` means `01`.
    pub fn parse(typed: &str) -> Parsed<Self> {
        format!("{:0>2}", input::compact(typed)?).parse()
    }
}

text_enum! {
    Sex { Male = "male", Female = "female" }
}

/// An ISO 3166 country, as alpha-2.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Country(String);

impl Country {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let text = input::compact(typed)?.to_ascii_uppercase();
        let found = match text.parse() {
            Ok(numeric) => CountryCode::for_id(numeric),
            Err(_) => CountryCode::for_alpha2(&text).or_else(|_| CountryCode::for_alpha3(&text)),
        };
        found.map(|code| Self(code.alpha2().to_owned())).map_err(|_| InputError::Country)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Every code, separated by spaces.
    pub(crate) fn all_codes() -> String {
        CountryCode::iter().map(CountryCode::alpha2).collect::<Vec<_>>().join(" ")
    }
}

/// An identity document. Like names, cards and passwords it has no `Debug`, so that it cannot end up in a log.
#[derive(Clone, Eq, Serialize, Deserialize)]
pub struct Document {
    kind: DocumentKind,
    number: String,
    /// Set only for passports, since only their numbers can repeat between countries.
    country: Option<Country>,
    /// What its holder has said, where the number gives no birth date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    stated_birth_date: Option<Date>,
}

/// A document is the same one whether or not its holder has given their birth date yet.
impl PartialEq for Document {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, &self.number, &self.country) == (other.kind, &other.number, &other.country)
    }
}

impl Document {
    pub fn parse(kind: DocumentKind, typed: &str, today: Date) -> Parsed<Self> {
        let number = match kind {
            DocumentKind::ResidentId => resident_id::parse(typed, today)?,
            DocumentKind::Passport => passport(&upper(typed)?)?,
            DocumentKind::HomeReturnPermit => home_return_permit(&upper(typed)?)?,
            DocumentKind::TaiwanPermit => taiwan_permit(&upper(typed)?)?,
            DocumentKind::Officer | DocumentKind::Police | DocumentKind::Soldier | DocumentKind::Other => {
                input::text(&upper(typed)?, 40)?
            }
        };
        Ok(Self { kind, number, country: None, stated_birth_date: None })
    }

    pub fn resident_id(typed: &str, today: Date) -> Parsed<Self> {
        Self::parse(DocumentKind::ResidentId, typed, today)
    }

    pub fn issued_by(self, country: Country) -> Self {
        let country = (self.kind == DocumentKind::Passport).then_some(country);
        Self { country, ..self }
    }

    /// Takes the birth date, unless one is known already.
    pub(crate) fn born_on(self, birth_date: Option<Date>) -> Self {
        if self.birth_date().is_some() { self } else { Self { stated_birth_date: birth_date, ..self } }
    }

    pub(crate) fn without_stated_birth_date(self) -> Self {
        Self { stated_birth_date: None, ..self }
    }

    pub(crate) fn parse_birth_date(typed: &str, today: Date) -> Parsed<Date> {
        let born = super::time::parse_date(typed).ok().filter(|born| *born <= today && born.year() >= 1900);
        born.ok_or(InputError::BirthDate)
    }

    /// Whether this is the document that someone has on file. An imported passport may lack its country.
    pub(crate) fn matches(&self, on_file: &Self) -> bool {
        self == on_file || (on_file.country.is_none() && (self.kind, &self.number) == (on_file.kind, &on_file.number))
    }

    pub fn kind(&self) -> DocumentKind {
        self.kind
    }

    pub fn number(&self) -> &str {
        &self.number
    }

    pub fn country(&self) -> Option<&Country> {
        self.country.as_ref()
    }

    pub fn masked(&self) -> String {
        mask::middle(&self.number, 1, 1)
    }

    /// For someone who must check a number that another has given for them.
    pub(crate) fn with_last_four(&self) -> String {
        mask::middle(&self.number, 0, 4)
    }

    fn resident_number(&self) -> Option<&str> {
        (self.kind == DocumentKind::ResidentId).then_some(&self.number)
    }

    pub fn birth_date(&self) -> Option<Date> {
        self.resident_number().and_then(resident_id::birth_date).or(self.stated_birth_date)
    }

    pub(crate) fn stated_birth_date(&self) -> Option<Date> {
        self.stated_birth_date
    }

    pub fn sex(&self) -> Option<Sex> {
        let male = resident_id::is_male(self.resident_number()?)?;
        Some(if male { Sex::Male } else { Sex::Female })
    }

    /// Numbers that begin 81, 82, 83 or 9 are residence permits and foreigners' cards, which only share the form.
    pub(crate) fn is_a_mainland_residents(&self) -> bool {
        self.resident_number().is_some_and(|number| !number.starts_with(['8', '9']))
    }

    /// Only where the number gives it. A passport's country need not be its holder's.
    pub(crate) fn nationality(&self) -> Option<Country> {
        self.is_a_mainland_residents().then(|| Country("CN".into()))
    }

    /// The field at fault, if this document's holder cannot be taken for an adult. `typed` is the birth date that they gave.
    pub(crate) fn fault_of_holder(&self, typed: Option<Date>, today: Date) -> Option<(&'static str, InputError)> {
        let source = if self.stated_birth_date.is_some() { "birth_date" } else { "id_card" };
        match self.birth_date() {
            None => Some(("birth_date", InputError::Missing)),
            born if typed.is_some() && typed != born => Some(("birth_date", InputError::OtherBirthDate)),
            _ => self.is_of_a_minor(today).then_some((source, InputError::Minor)),
        }
    }

    pub fn is_of_a_minor(&self, today: Date) -> bool {
        let day = |year, date: Date| (year, u8::from(date.month()), date.day());
        self.birth_date().is_some_and(|born| day(born.year() + ADULT_AGE, born) > day(today.year(), today))
    }
}

/// A legal identity: who a document says its holder is.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    pub name: RealName,
    pub document: Document,
}

/// What a partner or a file says of someone, which may be only half of an identity.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StatedIdentity {
    pub name: Option<RealName>,
    pub document: Option<Document>,
}

impl StatedIdentity {
    pub fn whole(&self) -> Option<Identity> {
        Some(Identity { name: self.name.clone()?, document: self.document.clone()? })
    }

    pub fn is_half(&self) -> bool {
        self.name.is_some() != self.document.is_some()
    }
}

impl From<Identity> for StatedIdentity {
    fn from(Identity { name, document }: Identity) -> Self {
        Self { name: Some(name), document: Some(document) }
    }
}

fn upper(typed: &str) -> Parsed<String> {
    Ok(input::compact(typed)?.to_ascii_uppercase())
}

fn passport(text: &str) -> Parsed<String> {
    let fits = (5..=20).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_alphanumeric());
    fits.then(|| text.to_owned()).ok_or(InputError::Document)
}

/// `H` or `M` and eight digits, of which the first is a letter for non-Chinese residents.
fn home_return_permit(text: &str) -> Parsed<String> {
    let number = without_issue_count(text, 9)?;
    match number.as_bytes() {
        [b'H' | b'M', second, rest @ ..] if second.is_ascii_alphanumeric() && rest.iter().all(u8::is_ascii_digit) => {
            Ok(number.to_owned())
        }
        _ => Err(InputError::Document),
    }
}

/// Eight digits; older booklets add the issue count and a bracketed letter.
fn taiwan_permit(text: &str) -> Parsed<String> {
    let text = match text.as_bytes() {
        [.., b'(', letter, b')'] if letter.is_ascii_alphabetic() => &text[..text.len() - 3],
        _ => text,
    };
    let number = without_issue_count(text, 8)?;
    input::all_digits(number).then(|| number.to_owned()).ok_or(InputError::Document)
}

fn without_issue_count(text: &str, length: usize) -> Parsed<&str> {
    match text.split_at_checked(length) {
        Some((number, "")) => Ok(number),
        Some((number, count)) if count.len() == 2 && input::all_digits(count) => Ok(number),
        _ => Err(InputError::Document),
    }
}
