//! Reading a gateway's answers. One that is malformed leaves the outcome unknown.
//!
//! An error names the field at fault, and never quotes the answer, which may hold a person's details.

use std::collections::BTreeMap;

use serde_json::Value;
use time::format_description::well_known::Rfc3339;
use time::{Duration, OffsetDateTime};

use super::{Answer, Decline, Unknown, Verdict};
use crate::domain::bank_step::{BankPage, Need, Prompt};
use crate::domain::money::Money;
use crate::domain::opening::{DeclineReason, Mandate};
use crate::domain::reconciliation::BanksAccount;
use crate::domain::time::{Time, parse_date};
use crate::domain::{input, mask};

const LONGEST_NUMBER: usize = 64;
const LONGEST_MESSAGE: usize = 200;

fn malformed(field: &str) -> Unknown {
    Unknown(format!("the answer is not in the agreed form: see `{field}`"))
}

fn required<'a, T>(object: &'a Value, field: &str, read: impl FnOnce(&'a Value) -> Option<T>) -> Result<T, Unknown> {
    read(&object[field]).ok_or_else(|| malformed(field))
}

/// A field that may be missing or null, but not wrong.
fn optional<'a, T>(
    object: &'a Value,
    field: &str,
    read: impl FnOnce(&'a Value) -> Option<T>,
) -> Result<Option<T>, Unknown> {
    if object[field].is_null() { Ok(None) } else { required(object, field, read).map(Some) }
}

fn text_or_number(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned).or_else(|| value.as_number().map(ToString::to_string))
}

fn account_no(value: &Value) -> Option<String> {
    input::text(&text_or_number(value)?, LONGEST_NUMBER).ok()
}

fn parse(text: &str) -> Result<Value, Unknown> {
    serde_json::from_str(text).map_err(|_| Unknown("the answer is not in the agreed form: it is not JSON".into()))
}

/// The extra fields of a verdict are read leniently, since a gateway of 0.2.0 may have its own of the same names.
pub(super) fn of_operation(text: &str, now: Time) -> Result<Answer, Unknown> {
    let answer = parse(text)?;
    let excerpt = |field: &str, most| text_or_number(&answer[field]).map(|it| input::excerpt(&it, most));
    Ok(match required(&answer, "status", Value::as_str)? {
        "succeeded" => Answer::Settled(Verdict::Succeeded {
            bank_name: optional(&answer, "bank_name", Value::as_str)?.map(|it| input::excerpt(it, LONGEST_MESSAGE)),
            account_no: account_no(&answer["account_no"]),
        }),
        "declined" => Answer::Settled(Verdict::Declined(Decline {
            reason: optional(&answer, "reason", Value::as_str)?
                .and_then(|it| it.parse().ok())
                .unwrap_or(DeclineReason::Other),
            field: answer["field"].as_str().and_then(|it| it.parse().ok()),
            code: excerpt("code", LONGEST_NUMBER),
            message: excerpt("message", LONGEST_MESSAGE),
        })),
        "needs_code" if answer["wrong"] == true => Answer::WrongCode(code(&answer, now)?),
        "needs_code" => Answer::Needs(code(&answer, now)?),
        "needs_page" => Answer::Needs(Need::Person(Prompt::Page(page(&answer)?))),
        "in_review" => {
            let time = |value: &Value| OffsetDateTime::parse(value.as_str()?, &Rfc3339).ok().map(Time::from);
            // Some banks write "no date" as the year 9999 or 1970.
            let expected_by =
                optional(&answer, "expected_by", time)?.filter(|it| it.is_within(Duration::days(366), now));
            Answer::Needs(Need::Review { expected_by })
        }
        "pending" => Answer::Pending,
        "not_found" => Answer::NotFound,
        _ => return Err(malformed("status")),
    })
}

fn code(answer: &Value, now: Time) -> Result<Need, Unknown> {
    let sent_to = required(answer, "sent_to", |it| input::text(it.as_str()?, LONGEST_NUMBER).ok())?;
    let lifetime =
        Duration::seconds(required(answer, "expires_in", Value::as_i64)?).clamp(Duration::ZERO, Duration::DAY);
    // A gateway that forgot to mask the number must not show it to whoever is at the page.
    let sent_to = if sent_to.contains('*') { sent_to } else { mask::middle(&sent_to, 3, 4) };
    Ok(Need::Person(Prompt::Code { sent_to, expires_at: now + lifetime }))
}

fn page(answer: &Value) -> Result<BankPage, Unknown> {
    let is_posted = |method: &Value| ["GET", "POST"].into_iter().find(|it| method == it).map(|it| it == "POST");
    let fields = |fields: &Value| {
        fields.as_object()?.iter().map(|(name, value)| Some((name.clone(), text_or_number(value)?))).collect()
    };
    Ok(BankPage {
        url: required(answer, "url", |it| it.as_str()?.parse().ok())?,
        is_posted: required(answer, "method", is_posted)?,
        fields: optional(answer, "fields", fields)?.unwrap_or_default(),
    })
}

/// The answer to `account_state`. Nothing missing is taken for "none", since that could end real authorisations.
pub(super) fn of_account(text: &str) -> Result<Option<BanksAccount>, Unknown> {
    let answer = parse(text)?;
    required(&answer, "status", |it| (it == "succeeded").then_some(()))?;
    let account = answer.get("account").ok_or_else(|| malformed("account"))?;
    if account.is_null() {
        return Ok(None);
    }
    let mut authorisations = BTreeMap::new();
    for it in required(account, "authorisations", Value::as_array)? {
        let partner_id = required(it, "partner_id", |id| input::text(id.as_str()?, LONGEST_NUMBER).ok())?;
        let mandate = Mandate {
            cap: Money(required(it, "cap_fen", |cap| cap.as_i64().filter(|fen| *fen > 0))?),
            ends_on: required(it, "ends_on", |day| parse_date(day.as_str()?).ok())?,
        };
        if authorisations.insert(partner_id, mandate).is_some() {
            return Err(malformed("partner_id"));
        }
    }
    let four_digits = |it: &Value| it.as_str().filter(|it| it.len() == 4 && input::all_digits(it)).map(str::to_owned);
    Ok(Some(BanksAccount {
        state: required(account, "state", |it| it.as_str()?.parse().ok())?,
        is_suspended: required(account, "suspended", Value::as_bool)?,
        card_last_four: optional(account, "card_last_four", four_digits)?,
        account_no: optional(account, "account_no", account_no)?,
        authorisations,
    }))
}
