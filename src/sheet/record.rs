//! From a row's cells to a user, and back.

use time::{Date, Duration, UtcOffset};

use super::columns::Column;
use super::{cells, dates};
use crate::domain::document::{Country, Document, DocumentKind, StatedIdentity};
use crate::domain::email::Email;
use crate::domain::identifier::{IdentifierKind, LoginName};
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::partner;
use crate::domain::password::OldHash;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::domain::user::{self, Standing};
use crate::service::console::transfer::Record;
use crate::service::{Error, Named, Result};

pub struct Cells<'a> {
    pub columns: &'a [Option<Column>],
    pub cells: &'a [String],
}

impl Cells<'_> {
    fn get<T>(&self, column: Column, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<Option<T>> {
        let cell = self
            .columns
            .iter()
            .zip(self.cells)
            .find(|(known, _)| **known == Some(column))
            .map(|(_, cell)| cells::plain(cell));
        let Some(text) = cell.filter(|text| !text.is_empty()) else { return Ok(None) };
        let is_rounded = column != Column::Nickname && cells::is_scientific(text);
        if is_rounded { Err(InputError::IdScientific) } else { parse(text).map(Some) }.named(column.as_str())
    }

    fn has(&self, column: Column) -> bool {
        !matches!(self.get(column, |_| Ok(())), Ok(None))
    }

    pub fn record(&self, now: Time, zone: UtcOffset) -> Result<Record> {
        let past = |text: &str| {
            Some(dates::parse(text, zone)?).filter(|time| *time <= now + Duration::DAY).ok_or(InputError::DateInFuture)
        };
        let mut unproven = Vec::new();
        for (column, kind) in
            [(Column::MobileVerified, IdentifierKind::Mobile), (Column::EmailVerified, IdentifierKind::Email)]
        {
            unproven.extend((self.get(column, flag)? == Some(false)).then_some(kind));
        }
        let record = Record {
            unproven,
            uid: self.get(Column::Uid, uid)?,
            user_no: self.get(Column::UserNo, |text| user::parse_user_no(cells::digits(text)))?,
            mobile: self.get(Column::Mobile, |text| Mobile::parse(cells::digits(text)))?,
            email: self.get(Column::Email, Email::parse)?,
            login_name: self.get(Column::LoginName, LoginName::parse)?,
            nickname: self.get(Column::Nickname, user::parse_nickname)?,
            identity: StatedIdentity {
                document: self.document(now.date(zone))?,
                name: self.get(Column::RealName, RealName::parse)?,
            },
            created_at: self.get(Column::CreatedAt, past)?,
            standing: self.get(Column::Standing, standing)?,
            locked: self.get(Column::Locked, flag)?.unwrap_or_default(),
            funds_stopped: self.get(Column::FundsStopped, flag)?.unwrap_or_default(),
            partner: self.get(Column::Partner, |text| input::text(text, 50))?.filter(|id| id != partner::PORTAL),
            partner_user_id: self.get(Column::PartnerUserId, partner::parse_user_id)?,
            login_password: match (
                self.get(Column::PasswordMd5, OldHash::md5)?,
                self.get(Column::PasswordBcrypt, OldHash::bcrypt)?,
            ) {
                (Some(_), Some(_)) => return Err(InputError::TwoHashes).named(Column::PasswordBcrypt.as_str()),
                (md5, bcrypt) => md5.or(bcrypt),
            },
            pay_password: self.get(Column::PayPasswordMd5, OldHash::md5)?,
        };
        match &record {
            Record { mobile: None, email: None, login_name: None, .. } => {
                Err(InputError::Missing).named("mobile / email / login_name")
            }
            Record { partner: None, partner_user_id: Some(_), .. } => {
                Err(InputError::Incomplete).named(Column::Partner.as_str())
            }
            Record { login_password: Some(OldHash::Md5(login)), pay_password: Some(OldHash::Md5(pay)), .. }
                if login == pay =>
            {
                Err(Error::PasswordsEqual)
            }
            _ => Ok(record),
        }
    }

    fn document(&self, today: Date) -> Result<Option<Document>> {
        if !self.has(Column::IdCard) {
            return Ok(None);
        }
        let kind = self.get(Column::IdType, document_kind)?.unwrap_or(DocumentKind::ResidentId);
        let document = self.get(Column::IdCard, |text| Document::parse(kind, cells::digits(text), today))?;
        let country = self.get(Column::IdCountry, Country::parse)?;
        Ok(document.map(|document| country.into_iter().fold(document, Document::issued_by)))
    }
}

/// A UUID's dashes are dropped.
fn uid(text: &str) -> Parsed<String> {
    user::parse_uid(text)
        .ok()
        .filter(|uid| uid.len() == 32 && uid.bytes().all(|byte| byte.is_ascii_hexdigit()))
        .ok_or(InputError::Uid)
}

fn standing(text: &str) -> Parsed<Standing> {
    let standing = text.to_lowercase().parse().ok().filter(|standing| *standing != Standing::Closed);
    standing.ok_or(InputError::NotOneOf(&["normal", "disabled", "blacklisted"]))
}

fn flag(text: &str) -> Parsed<bool> {
    match cells::digits(text).to_lowercase().as_str() {
        "1" | "true" | "是" => Ok(true),
        "0" | "false" | "否" => Ok(false),
        _ => Err(InputError::NotOneOf(&["0", "1"])),
    }
}

fn document_kind(text: &str) -> Parsed<DocumentKind> {
    Ok(match text {
        "身份证" | "居民身份证" => DocumentKind::ResidentId,
        "军官证" => DocumentKind::Officer,
        "护照" => DocumentKind::Passport,
        "回乡证" => DocumentKind::HomeReturnPermit,
        "台胞证" => DocumentKind::TaiwanPermit,
        "警官证" => DocumentKind::Police,
        "士兵证" => DocumentKind::Soldier,
        "其他" | "其他证件" => DocumentKind::Other,
        _ => DocumentKind::parse(cells::digits(text))?,
    })
}

/// `None` for a column that is never written.
pub fn cell(record: &Record, column: Column, zone: UtcOffset) -> Option<String> {
    let (document, created_at) = (record.identity.document.as_ref(), record.created_at.map(|time| time.rfc3339(zone)));
    let verified = |kind| if record.unproven.contains(&kind) { "0" } else { "1" };
    let text = match column {
        Column::Uid => record.uid.as_deref(),
        Column::UserNo => record.user_no.as_deref(),
        Column::Mobile => record.mobile.as_ref().map(Mobile::local),
        Column::Email => record.email.as_ref().map(Email::as_str),
        Column::LoginName => record.login_name.as_ref().map(LoginName::as_str),
        Column::Nickname => record.nickname.as_deref(),
        Column::RealName => record.identity.name.as_ref().map(RealName::as_str),
        Column::IdType => document.map(|it| it.kind().as_str()),
        Column::IdCard => document.map(Document::number),
        Column::IdCountry => document.and_then(Document::country).map(Country::as_str),
        Column::CreatedAt => created_at.as_deref(),
        Column::Standing => record.standing.map(Standing::as_str),
        Column::Locked => record.locked.then_some("1"),
        Column::FundsStopped => record.funds_stopped.then_some("1"),
        Column::Partner => record.partner.as_deref(),
        Column::PartnerUserId => record.partner_user_id.as_deref(),
        Column::MobileVerified => record.mobile.as_ref().map(|_| verified(IdentifierKind::Mobile)),
        Column::EmailVerified => record.email.as_ref().map(|_| verified(IdentifierKind::Email)),
        Column::PasswordMd5 | Column::PayPasswordMd5 | Column::PasswordBcrypt => return None,
    };
    Some(cells::neutralised(text.unwrap_or_default()))
}
