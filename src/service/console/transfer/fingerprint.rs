//! How a later import recognises a row, even after its user has changed their details or closed their account.
//!
//! Each imported user keeps a keyed hash of this JSON, so its bytes must never change. Do not add, rename or reorder a
//! field here when `Record` gains one: every row of an earlier import would then look new.

use serde::Serialize;

use super::Record;
use crate::domain::password::OldHash;
use crate::service::kernel::{App, Fault, Result};

#[derive(Serialize)]
struct Fingerprint<'a> {
    uid: Option<&'a str>,
    user_no: Option<&'a str>,
    mobile: Option<&'a str>,
    email: Option<&'a str>,
    login_name: Option<&'a str>,
    nickname: Option<&'a str>,
    identity: Identity<'a>,
    created_at: Option<i64>,
    standing: Option<&'a str>,
    locked: bool,
    funds_stopped: bool,
    partner: Option<&'a str>,
    partner_user_id: Option<&'a str>,
    /// `OldHash` is stored in this same form, so it is frozen too.
    login_password: Option<&'a OldHash>,
    pay_password: Option<&'a OldHash>,
    /// Omitted when empty, so that hashes from release 0.1.0, which lacked this field, still match.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unproven: Vec<&'a str>,
}

#[derive(Serialize)]
struct Identity<'a> {
    name: Option<&'a str>,
    document: Option<Document<'a>>,
}

#[derive(Serialize)]
struct Document<'a> {
    kind: &'a str,
    number: &'a str,
    country: Option<&'a str>,
}

impl<'a> From<&'a Record> for Fingerprint<'a> {
    fn from(record: &'a Record) -> Self {
        let document = record.identity.document.as_ref().map(|document| Document {
            kind: document.kind().as_str(),
            number: document.number(),
            country: document.country().map(|country| country.as_str()),
        });
        Self {
            uid: record.uid.as_deref(),
            user_no: record.user_no.as_deref(),
            mobile: record.mobile.as_ref().map(|mobile| mobile.e164()),
            email: record.email.as_ref().map(|email| email.as_str()),
            login_name: record.login_name.as_ref().map(|name| name.as_str()),
            nickname: record.nickname.as_deref(),
            identity: Identity { name: record.identity.name.as_ref().map(|name| name.as_str()), document },
            created_at: record.created_at.map(|time| time.0),
            standing: record.standing.map(|standing| standing.as_str()),
            locked: record.locked,
            funds_stopped: record.funds_stopped,
            partner: record.partner.as_deref(),
            partner_user_id: record.partner_user_id.as_deref(),
            login_password: record.login_password.as_ref(),
            pay_password: record.pay_password.as_ref(),
            unproven: record.unproven.iter().map(|kind| kind.as_str()).collect(),
        }
    }
}

impl Fingerprint<'_> {
    fn hash(&self, app: &App) -> Result<String> {
        let json = serde_json::to_string(self).map_err(Fault::caused_by)?;
        Ok(app.keys.hash(&["import", &json])[..20].to_owned())
    }
}

/// It leaves the partner out, so that it is the same for all the rows of one person.
pub(super) fn of_person(app: &App, record: &Record) -> Result<String> {
    Fingerprint { partner: None, partner_user_id: None, ..record.into() }.hash(app)
}

/// What the users whom 0.2.0 imported keep instead.
pub(super) fn of_whole_row(app: &App, record: &Record) -> Result<String> {
    Fingerprint::from(record).hash(app)
}

#[cfg(test)]
mod tests {
    use time::macros::date;

    use super::*;
    use crate::domain::document::{self, Country, DocumentKind, StatedIdentity};
    use crate::domain::email::Email;
    use crate::domain::identifier::{IdentifierKind, LoginName};
    use crate::domain::mobile::Mobile;
    use crate::domain::real_name::RealName;
    use crate::domain::time::Time;
    use crate::domain::user::Standing;

    fn json(record: &Record) -> String {
        serde_json::to_string(&Fingerprint::from(record)).unwrap()
    }

    #[test]
    fn an_empty_record_has_the_released_bytes() {
        assert_eq!(
            json(&Record::default()),
            concat!(
                r#"{"uid":null,"user_no":null,"mobile":null,"email":null,"login_name":null,"nickname":null,"#,
                r#""identity":{"name":null,"document":null},"created_at":null,"standing":null,"locked":false,"#,
                r#""funds_stopped":false,"partner":null,"partner_user_id":null,"login_password":null,"pay_password":null}"#,
            )
        );
    }

    #[test]
    fn a_full_record_has_the_released_bytes() {
        let passport = document::Document::parse(DocumentKind::Passport, "E12345678", date!(2030 - 01 - 01)).unwrap();
        let record = Record {
            uid: Some("u".into()),
            user_no: Some("10000000001".into()),
            mobile: Mobile::parse("19900000001").ok(),
            email: Email::parse("test@example.com").ok(),
            login_name: LoginName::parse("Tester").ok(),
            nickname: Some("小测".into()),
            identity: StatedIdentity {
                name: RealName::parse("测试").ok(),
                document: Some(passport.issued_by(Country::parse("SGP").unwrap())),
            },
            created_at: Some(Time(1_700_000_000_000)),
            standing: Some(Standing::Disabled),
            locked: true,
            funds_stopped: true,
            partner: Some("shop".into()),
            partner_user_id: Some("u1".into()),
            login_password: Some(OldHash::Md5("a".into())),
            pay_password: Some(OldHash::Bcrypt("b".into())),
            unproven: vec![IdentifierKind::Email],
        };
        let released = concat!(
            r#"{"uid":"u","user_no":"10000000001","mobile":"+8619900000001","email":"test@example.com","#,
            r#""login_name":"Tester","nickname":"小测","identity":{"name":"测试","document":{"kind":"03","#,
            r#""number":"E12345678","country":"SG"}},"created_at":1700000000000,"standing":"disabled","locked":true,"#,
            r#""funds_stopped":true,"partner":"shop","partner_user_id":"u1","login_password":{"Md5":"a"},"#,
            r#""pay_password":{"Bcrypt":"b"},"unproven":["email"]}"#,
        );
        assert_eq!(json(&record), released);
        // Released versions hashed the record's own JSON, so the fingerprint must match it for these fields.
        assert_eq!(serde_json::to_string(&record).unwrap(), released);
    }
}
