//! From a row's cells to its bank account and its authorisation.

use time::UtcOffset;

use super::cells;
use super::columns::Column;
use super::dates::ColumnDateFormat;
use super::record::{Cells, flag};
use crate::domain::bank_card::BankCard;
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::money::Money;
use crate::domain::opening::Mandate;
use crate::domain::registered_url;
use crate::domain::time::Time;
use crate::service::console::transfer::{AccountRecord, Banking, Record};
use crate::service::{Error, Named, Result};

/// A spreadsheet keeps this many digits of a number, and writes zeros for the rest.
const DIGITS_KEPT: usize = 15;
const LAST_YEAR: i32 = 2199;

fn incomplete<T>(lacking: Column) -> Result<T> {
    Err(InputError::Incomplete).named(lacking.as_str())
}

/// How many zeros stand where a spreadsheet would have lost digits.
fn padding(number: &str) -> usize {
    let rest = number.get(DIGITS_KEPT..).filter(|rest| input::all_digits(number) && rest.bytes().all(|it| it == b'0'));
    rest.map_or(0, str::len)
}

/// One card in ten of 16 digits really ends in a zero, and its check digit tells it from a rounded one.
fn card(text: &str) -> Parsed<BankCard> {
    let (card, zeros) = (BankCard::parse(cells::digits(text))?, padding(cells::digits(text)));
    if zeros > 1 || (zeros == 1 && !card.passes_luhn()) { Err(InputError::Rounded) } else { Ok(card) }
}

fn account_no(text: &str) -> Parsed<String> {
    let number = cells::digits(text);
    if padding(number) > 1 { Err(InputError::Rounded) } else { input::text(&input::fold(number).replace(' ', ""), 64) }
}

/// A database's decimal column may have four places or more. Three could be thousands, so they are refused.
fn cap(text: &str) -> Parsed<Money> {
    let text = text.trim_start_matches('\'');
    let exact = text.split_once('.').filter(|(_, places)| places.len() > 3).map(|_| text.trim_end_matches('0'));
    Money::parse(exact.map_or(text, |it| it.trim_end_matches('.'))).map_err(|_| InputError::CapInYuan)
}

impl Cells<'_> {
    pub(super) fn banking(&self, record: &Record, now: Time, zone: UtcOffset) -> Result<Banking> {
        match self.sound_banking(record, now, zone) {
            Err(Error::Invalid { field, cause }) if self.has(Column::BankCard) => {
                Ok(Banking { fault: Some((field, cause)), ..Banking::default() })
            }
            banking => banking,
        }
    }

    fn sound_banking(&self, record: &Record, now: Time, zone: UtcOffset) -> Result<Banking> {
        let (mandate, notify_url) =
            (self.mandate(zone)?, self.get(Column::NotifyUrl, |it| registered_url::parse(it, 200))?);
        if record.partner_user_id.is_none() && (mandate.is_some() || notify_url.is_some()) {
            return incomplete(Column::PartnerUserId);
        }
        let has_trade_password = self.get(Column::TradePasswordSet, flag)? == Some(true);
        let format = ColumnDateFormat { order: self.told_order, has_serials: false };
        let opened_at = self.get(Column::AccountOpenedAt, |text| Self::past(text, format, now, zone))?.flatten();
        let account_no = self.get(Column::BankAccountNo, account_no)?;
        let account = match (self.get(Column::BankCard, card)?, record.identity.whole()) {
            (None, _) if mandate.is_some() || account_no.is_some() || opened_at.is_some() => {
                return incomplete(Column::BankCard);
            }
            (None, _) => None,
            (Some(_), None) => return Err(InputError::NeedsIdentity).named(Column::IdCard.as_str()),
            (Some(card), Some(identity)) => Some(AccountRecord {
                card,
                holder: identity.name,
                bank_name: self.get(Column::BankName, |text| input::text(&cells::on_one_line(text), 100))?,
                account_no,
                mobile: self.get(Column::BankMobile, |text| Mobile::parse(cells::digits(text)))?,
                opened_at,
                trade_password_set: has_trade_password || record.pay_password.is_some() || mandate.is_some(),
            }),
        };
        let speaks_of_mandates =
            [Column::MandateCap, Column::MandateEndsOn].iter().all(|it| self.columns.contains(&Some(*it)));
        Ok(Banking { account, mandate, speaks_of_mandates, notify_url, fault: None })
    }

    fn mandate(&self, zone: UtcOffset) -> Result<Option<Mandate>> {
        let last_day = |text: &str| match self.day(text, zone) {
            Ok(Some(day)) if !(2000..=LAST_YEAR).contains(&day.year()) => Err(InputError::LastDay),
            Err(InputError::Date) => Err(InputError::LastDay),
            day => day,
        };
        match (self.get(Column::MandateCap, cap)?, self.get(Column::MandateEndsOn, last_day)?.flatten()) {
            (Some(cap), Some(ends_on)) => Ok(Some(Mandate { cap, ends_on })),
            (None, None) => Ok(None),
            (None, Some(_)) => incomplete(Column::MandateCap),
            (Some(_), None) => incomplete(Column::MandateEndsOn),
        }
    }
}
