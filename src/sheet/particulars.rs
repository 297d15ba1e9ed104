//! From a row's cells to the particulars that are collected with an identity, and back.

use time::{Date, UtcOffset};

use super::cells;
use super::columns::Column;
use super::dates::{self, ColumnDateFormat};
use super::record::{Cells, flag};
use crate::domain::document::{Country, Identity, Sex};
use crate::domain::input::{InputError, Parsed};
use crate::domain::person::{self, Expiry, Occupation, Particulars, Validity};
use crate::service::{Named, Result};

/// Systems with no "long-term" write 2099-12-31, 9999-12-31 or the like.
const FIRST_YEAR_THAT_MEANS_NEVER: i32 = 2099;

impl Cells<'_> {
    /// A column of dates says nothing of another's order, so only the operator's word settles an ambiguous one.
    pub(super) fn day(&self, text: &str, zone: UtcOffset) -> Parsed<Option<Date>> {
        let format = ColumnDateFormat { order: self.told_order, has_serials: false };
        (!dates::is_zero(text)).then(|| dates::parse(text, zone, format).map(|time| time.date(zone))).transpose()
    }

    /// Expired dates are taken: their holder is then asked to renew.
    fn validity(&self, born: Option<Date>, today: Date, zone: UtcOffset) -> Result<Option<Validity>> {
        let expiry = |text: &str| match text.to_lowercase().as_str() {
            "长期" | "长期有效" | "永久" | "long-term" | "long term" | "permanent" => {
                Ok(Some(Expiry::LongTerm))
            }
            _ if text.starts_with("9999") => Ok(Some(Expiry::LongTerm)),
            _ => Ok(self.day(text, zone)?.map(|day| match day.year() {
                FIRST_YEAR_THAT_MEANS_NEVER.. => Expiry::LongTerm,
                _ => Expiry::On(day),
            })),
        };
        let from = self.get(Column::ValidFrom, |text| self.day(text, zone))?.flatten();
        let until = match (self.get(Column::ValidUntil, expiry)?.flatten(), self.get(Column::LongTerm, flag)?) {
            (Some(Expiry::On(_)), Some(true)) => {
                return Err(InputError::DateAndLongTerm).named(Column::LongTerm.as_str());
            }
            (_, Some(true)) => Some(Expiry::LongTerm),
            (until, _) => until,
        };
        let validity = match (from, until) {
            (None, None) => return Ok(None),
            (Some(from), Some(until)) => Validity { from, until },
            (None, _) => return Err(InputError::Incomplete).named(Column::ValidFrom.as_str()),
            (_, None) => return Err(InputError::Incomplete).named(Column::ValidUntil.as_str()),
        };
        validity.fault(born, today).map_or(Ok(Some(validity)), |(field, cause)| Err(cause).named(field))
    }

    pub(super) fn particulars(&self, identity: Option<&Identity>, today: Date, zone: UtcOffset) -> Result<Particulars> {
        let document = identity.map(|it| &it.document);
        let particulars = Particulars {
            validity: self.validity(document.and_then(|it| it.birth_date()), today, zone)?,
            // What the number gives is not read, since many files have it in a code of their own.
            nationality: match document.and_then(|it| it.nationality()) {
                Some(_) => None,
                None => self.get(Column::Nationality, nationality)?,
            },
            sex: if document.and_then(|it| it.sex()).is_some() { None } else { self.get(Column::Sex, sex)? },
            occupation: self.get(Column::Occupation, occupation)?,
            residence: self.get(Column::Residence, |text| person::parse_residence(&cells::on_one_line(text)))?,
            ..Particulars::default()
        };
        if identity.is_none() && !particulars.is_empty() {
            return Err(InputError::NeedsIdentity).named(Column::IdCard.as_str());
        }
        Ok(particulars)
    }
}

fn nationality(text: &str) -> Parsed<Country> {
    Country::parse(if text == "中国" { "CN" } else { text })
}

/// Numbers are refused, since 1 is a man in one system and a woman in another.
fn sex(text: &str) -> Parsed<Sex> {
    match text.to_lowercase().as_str() {
        "男" | "m" => Ok(Sex::Male),
        "女" | "f" => Ok(Sex::Female),
        word => word.parse(),
    }
}

/// Takes our own name for an occupation, or what our Chinese pages call it.
fn occupation(text: &str) -> Parsed<Occupation> {
    let is_called_so =
        |it: &&Occupation| crate::i18n::Phrase::new(format!("occupation-{it}")).say(Default::default()) == text;
    Occupation::ALL.iter().find(is_called_so).map_or_else(|| text.to_lowercase().parse(), |it| Ok(*it))
}

/// Empty for a column that is not about the particulars.
pub fn cell(particulars: &Particulars, column: Column) -> String {
    match particulars.fields().find(|(name, _)| *name == column.as_str()) {
        Some((_, serde_json::Value::String(text))) => text,
        Some((_, serde_json::Value::Bool(true))) => "1".into(),
        _ => String::new(),
    }
}
