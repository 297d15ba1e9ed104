//! From a row's cells to a user, and back.

use time::{Date, Duration, UtcOffset};

use super::columns::Column;
use super::dates::{self, ColumnDateFormat, DateOrder};
use super::summary::Remark;
use super::{cells, particulars};
use crate::domain::document::{Country, Document, DocumentKind, StatedIdentity};
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, IdentifierKind, LoginName};
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::old_hashes::Scheme;
use crate::domain::partner;
use crate::domain::password::OldHash;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::domain::user::{self, Standing};
use crate::service::console::transfer::{FullRecord, Record};
use crate::service::{Named, Result};

pub struct Cells<'a> {
    pub columns: &'a [Option<Column>],
    pub cells: &'a [String],
    pub dates: ColumnDateFormat,
    pub told_order: Option<DateOrder>,
    pub scheme: Option<&'a Scheme>,
    pub pay_scheme: Option<&'a Scheme>,
    pub is_our_download: bool,
}

impl Cells<'_> {
    pub(super) fn get<T>(&self, column: Column, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<Option<T>> {
        let cell = self
            .columns
            .iter()
            .zip(self.cells)
            .find(|(known, _)| **known == Some(column))
            .map(|(_, cell)| cells::plain(cell));
        let Some(text) = cell.filter(|text| !text.is_empty()) else { return Ok(None) };
        let parsed =
            match !matches!(column, Column::Nickname | Column::Salt | Column::PaySalt) && cells::is_scientific(text) {
                true => cells::spelt_out(text).ok_or(InputError::IdScientific).and_then(|digits| parse(&digits)),
                false => parse(text),
            };
        parsed.map(Some).named(column.as_str())
    }

    pub(super) fn has(&self, column: Column) -> bool {
        !matches!(self.get(column, |_| Ok(())), Ok(None))
    }

    pub(super) fn past(text: &str, format: ColumnDateFormat, now: Time, zone: UtcOffset) -> Parsed<Option<Time>> {
        let time = (!dates::is_zero(text)).then(|| dates::parse(text, zone, format)).transpose()?;
        if time > Some(now + Duration::DAY) { Err(InputError::DateInFuture) } else { Ok(time) }
    }

    pub fn record(&self, now: Time, zone: UtcOffset) -> Result<(FullRecord, Vec<Remark>)> {
        let mut unproven = Vec::new();
        for (contact, column, kind) in [
            (Column::Mobile, Column::MobileVerified, IdentifierKind::Mobile),
            (Column::Email, Column::EmailVerified, IdentifierKind::Email),
        ] {
            // If the file has a verified column, a blank cell in it means unverified.
            let is_blank_a_no = self.columns.contains(&Some(column)) && self.has(contact);
            unproven.extend(self.get(column, flag)?.map_or(is_blank_a_no, |is_verified| !is_verified).then_some(kind));
        }
        let (standing, is_locked) = self.standing()?;
        let mut record = Record {
            unproven,
            uid: self.get(Column::Uid, uid)?,
            user_no: self.get(Column::UserNo, |text| user::parse_user_no(cells::digits(text)))?,
            mobile: self.get(Column::Mobile, |text| Mobile::parse(cells::digits(text)))?,
            email: self.get(Column::Email, Email::parse)?,
            login_name: None,
            nickname: self.get(Column::Nickname, |text| user::parse_nickname(&cells::on_one_line(text)))?,
            identity: StatedIdentity {
                document: self.document(now.date(zone), zone)?,
                name: self.get(Column::RealName, RealName::parse)?,
            },
            created_at: self.get(Column::CreatedAt, |text| Self::past(text, self.dates, now, zone))?.flatten(),
            standing,
            locked: self.get(Column::Locked, flag)?.unwrap_or_default() || is_locked,
            funds_stopped: self.get(Column::FundsStopped, flag)?.unwrap_or_default(),
            partner: self.get(Column::Partner, |text| input::text(text, 50))?.filter(|id| id != partner::PORTAL),
            partner_user_id: self.get(Column::PartnerUserId, partner::parse_user_id)?,
            login_password: self.login_password()?,
            pay_password: self.pay_password()?,
        };
        let mut remarks = Vec::from_iter(self.add_login_name(&mut record)?);
        if matches!((&record.login_password, &record.pay_password), (Some(OldHash::Md5(login)), Some(OldHash::Md5(pay))) if login == pay)
        {
            record.pay_password = None;
            remarks.push(Remark::EqualPasswords);
        }
        // A secret counts as a yes.
        let is_set = |column| self.get(column, |text| Ok(flag(text).unwrap_or(true))).is_ok_and(|it| it == Some(true));
        remarks.extend(is_set(Column::SecondFactor).then_some(Remark::LosesSecondFactor));
        remarks.extend(is_set(Column::MustChangePassword).then_some(Remark::LosesForcedChange));
        match &record {
            Record { mobile: None, email: None, login_name: None, .. } => {
                Err(InputError::Missing).named("mobile / email / login_name")
            }
            Record { partner: None, partner_user_id: Some(_), .. } => {
                Err(InputError::Incomplete).named(Column::Partner.as_str())
            }
            _ => {
                let particulars = self.particulars(record.identity.whole().as_ref(), now.date(zone), zone)?;
                let banking = self.banking(&record, now, zone)?;
                Ok((FullRecord { record, particulars, banking }, remarks))
            }
        }
    }

    /// Many systems use the mobile or email as the login name.
    /// That is not a valid login name here, so it is stored as the contact, which also signs in.
    fn add_login_name(&self, record: &mut Record) -> Result<Option<Remark>> {
        let as_contact = |text: &str| Ok(Contact::parse(text).or_else(|_| Contact::parse(cells::digits(text))).ok());
        match (self.get(Column::LoginName, LoginName::parse), self.get(Column::LoginName, as_contact)?.flatten()) {
            (Ok(name), _) => {
                record.login_name = name;
                Ok(None)
            }
            (_, Some(Contact::Mobile(mobile))) if *record.mobile.get_or_insert(mobile.clone()) == mobile => {
                Ok(Some(Remark::LoginNameIsContact))
            }
            (_, Some(Contact::Email(email))) if *record.email.get_or_insert(email.clone()) == email => {
                Ok(Some(Remark::LoginNameIsContact))
            }
            (Err(error), _) => Err(error),
        }
    }

    /// The most severe standing that any column gives, and whether the status column says locked.
    fn standing(&self) -> Result<(Option<Standing>, bool)> {
        let (said, is_locked) = self.get(Column::Standing, standing)?.unzip();
        let is_disabled =
            self.get(Column::Active, flag)? == Some(false) || self.get(Column::Disabled, flag)? == Some(true);
        let gravest = match self.get(Column::Blacklisted, flag)? {
            Some(true) => Some(Standing::Blacklisted),
            _ if is_disabled && said != Some(Standing::Blacklisted) => Some(Standing::Disabled),
            _ => said,
        };
        Ok((gravest, is_locked.unwrap_or_default()))
    }

    /// Makes a hash of a cell in hex, if the operator has given a formula.
    fn by_scheme(&self, scheme: Option<&Scheme>, salt: Column, text: &str) -> Option<Parsed<OldHash>> {
        let cell = self.columns.iter().zip(self.cells).find(|(column, _)| **column == Some(salt));
        let salt = cell.map_or("", |(_, cell)| cells::salt(cell, self.is_our_download));
        scheme.map(|scheme| scheme.hash(text, salt).map(OldHash::Other))
    }

    fn any_hash(&self, column: Column, scheme: Option<&Scheme>, salt: Column) -> Result<Option<OldHash>> {
        let any = |text: &str| match self.by_scheme(scheme, salt, text) {
            // Django's mark for a user who has no password.
            _ if text.starts_with('!') => Ok(None),
            Some(hash) if !text.contains(['$', '{']) => hash.map(Some),
            _ => OldHash::self_describing(text).map(Some),
        };
        Ok(self.get(column, any)?.flatten())
    }

    fn login_password(&self) -> Result<Option<OldHash>> {
        let md5 = |text: &str| self.by_scheme(self.scheme, Column::Salt, text).unwrap_or_else(|| OldHash::md5(text));
        let hashes = [
            self.get(Column::PasswordMd5, md5)?,
            self.get(Column::PasswordBcrypt, OldHash::bcrypt)?,
            self.any_hash(Column::PasswordHash, self.scheme, Column::Salt)?,
        ];
        only_hash(hashes).named(Column::PasswordBcrypt.as_str())
    }

    fn pay_password(&self) -> Result<Option<OldHash>> {
        let md5 =
            |text: &str| self.by_scheme(self.pay_scheme, Column::PaySalt, text).unwrap_or_else(|| OldHash::md5(text));
        let hashes = [
            self.get(Column::PayPasswordMd5, md5)?,
            self.any_hash(Column::PayPasswordHash, self.pay_scheme, Column::PaySalt)?,
        ];
        only_hash(hashes).named(Column::PayPasswordHash.as_str())
    }

    fn document(&self, today: Date, zone: UtcOffset) -> Result<Option<Document>> {
        if !self.has(Column::IdCard) {
            return Ok(None);
        }
        let kind = self.get(Column::IdType, document_kind)?.unwrap_or(DocumentKind::ResidentId);
        let document = self.get(Column::IdCard, |text| Document::parse(kind, cells::digits(text), today))?;
        let country = self.get(Column::IdCountry, Country::parse)?;
        let past = |text: &str| match self.day(text, zone)? {
            Some(day) => Document::parse_birth_date(&day.to_string(), today).map(Some),
            None => Ok(None),
        };
        let born = if kind == DocumentKind::ResidentId { None } else { self.get(Column::BirthDate, past)?.flatten() };
        Ok(document.map(|document| country.into_iter().fold(document, Document::issued_by).born_on(born)))
    }
}

fn only_hash(hashes: impl IntoIterator<Item = Option<OldHash>>) -> Parsed<Option<OldHash>> {
    let mut hashes = hashes.into_iter().flatten();
    let first = hashes.next();
    if hashes.next().is_some() { Err(InputError::TwoHashes) } else { Ok(first) }
}

/// A UUID's dashes are dropped.
fn uid(text: &str) -> Parsed<String> {
    user::parse_uid(text)
        .ok()
        .filter(|uid| uid.len() == 32 && uid.bytes().all(|byte| byte.is_ascii_hexdigit()))
        .ok_or(InputError::Uid)
}

/// Parses a status into a standing and whether it means locked.
/// Numbers are refused, since 0 is "normal" in one system and "disabled" in another.
fn standing(text: &str) -> Parsed<(Standing, bool)> {
    Ok(match text.to_lowercase().trim_start_matches('已') {
        "normal" | "active" | "enabled" | "ok" | "正常" | "启用" | "有效" | "激活" => (Standing::Normal, false),
        "disabled" | "inactive" | "suspended" | "禁用" | "停用" | "无效" => (Standing::Disabled, false),
        "blacklisted" | "blacklist" | "banned" | "blocked" | "黑名单" | "拉黑" | "封禁" | "封号" => {
            (Standing::Blacklisted, false)
        }
        "locked" | "frozen" | "锁定" | "冻结" => (Standing::Normal, true),
        _ => return Err(InputError::StandingUnknown),
    })
}

pub(super) fn flag(text: &str) -> Parsed<bool> {
    match cells::digits(text).to_lowercase().as_str() {
        "1" | "true" | "t" | "yes" | "y" | "是" => Ok(true),
        "0" | "false" | "f" | "no" | "n" | "否" => Ok(false),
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
pub fn cell(FullRecord { record, particulars, .. }: &FullRecord, column: Column, zone: UtcOffset) -> Option<String> {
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
        Column::BirthDate => {
            return Some(document.and_then(Document::stated_birth_date).map(|it| it.to_string()).unwrap_or_default());
        }
        Column::ValidFrom
        | Column::ValidUntil
        | Column::LongTerm
        | Column::Nationality
        | Column::Sex
        | Column::Occupation
        | Column::Residence => {
            return Some(cells::neutralised(&particulars::cell(particulars, column)));
        }
        Column::PasswordMd5
        | Column::PayPasswordMd5
        | Column::PasswordBcrypt
        | Column::PasswordHash
        | Column::Salt
        | Column::Active
        | Column::Disabled
        | Column::Blacklisted
        | Column::BankCard
        | Column::BankName
        | Column::BankAccountNo
        | Column::BankMobile
        | Column::AccountOpenedAt
        | Column::TradePasswordSet
        | Column::PayPasswordHash
        | Column::PaySalt
        | Column::MandateCap
        | Column::MandateEndsOn
        | Column::NotifyUrl
        | Column::SecondFactor
        | Column::MustChangePassword => return None,
    };
    Some(cells::neutralised(text.unwrap_or_default()))
}
