//! Ticket validation, in the three versions of the protocol.

use rocket::http::ContentType;
use rocket::response::{self, Responder};
use rocket::{Request, Route, get};
use serde_json::{Map, json};
use time::UtcOffset;

use super::parameters::is_set;
use crate::domain::cas;
use crate::domain::identifier::IdentifierKind;
use crate::service::doors::sso::{self, Validation, Verdict};
use crate::service::{Ctx, Error};
use crate::web::api::answers::ok_unless_passing;
use crate::web::machinery::call::Call;
use crate::web::machinery::fields::{Fields, Query};
use crate::web::machinery::request_log;

pub fn routes() -> Vec<Route> {
    rocket::routes![validate, service_validate, proxy_validate, p3_service_validate, p3_proxy_validate]
}

enum Failure {
    Request,
    Ticket,
    Service,
    Proxy,
    Internal(Error),
}

impl Failure {
    /// The text is fixed, because echoing a ticket or a service would put untrusted input into our XML.
    fn code_and_text(&self) -> (&'static str, &'static str) {
        match self {
            Self::Request => ("INVALID_REQUEST", "Give one ticket and one service, and XML or JSON as any format."),
            Self::Ticket => {
                ("INVALID_TICKET", "The ticket is unknown, spent or expired, or did not come from a password.")
            }
            Self::Service => ("INVALID_SERVICE", "The ticket was issued for another service."),
            Self::Proxy => ("UNAUTHORIZED_SERVICE_PROXY", "Proxy tickets are not offered."),
            Self::Internal(_) => ("INTERNAL_ERROR", "The ticket could not be checked."),
        }
    }
}

struct Principal {
    uid: String,
    attributes: Vec<(&'static str, String)>,
}

#[derive(Clone, Copy)]
enum Format {
    Lines,
    Xml,
    Json,
}

struct Validated(Format, Result<Principal, Failure>);

#[get("/cas/validate")]
async fn validate(call: Call, query: Query) -> Validated {
    Validated(Format::Lines, check(&call.ctx, &query.0, true).await)
}

#[get("/cas/serviceValidate")]
async fn service_validate(call: Call, query: Query) -> Validated {
    let format = match query.0.text("format").to_ascii_uppercase().as_str() {
        "" | "XML" => Some(Format::Xml),
        "JSON" => Some(Format::Json),
        _ => None,
    };
    Validated(format.unwrap_or(Format::Xml), check(&call.ctx, &query.0, format.is_some()).await)
}

#[get("/cas/proxyValidate")]
async fn proxy_validate(call: Call, query: Query) -> Validated {
    service_validate(call, query).await
}

#[get("/cas/p3/serviceValidate")]
async fn p3_service_validate(call: Call, query: Query) -> Validated {
    service_validate(call, query).await
}

#[get("/cas/p3/proxyValidate")]
async fn p3_proxy_validate(call: Call, query: Query) -> Validated {
    service_validate(call, query).await
}

async fn check(ctx: &Ctx, query: &Fields, knows_format: bool) -> Result<Principal, Failure> {
    let (ticket, service) = (query.first("ticket").unwrap_or_default(), query.text("service"));
    let is_malformed = query.text("ticket").is_empty() || service.is_empty() || !knows_format;
    let wants_proxy = query.optional("pgtUrl", |_| Ok(())) != Ok(None);
    let refusal = is_malformed.then_some(Failure::Request).or(wants_proxy.then_some(Failure::Proxy));
    // A malformed request must still spend its ticket, so it is validated with no service.
    let service = cas::parse_service(&service).ok().filter(|_| refusal.is_none());
    let verdict = sso::validate(ctx, Validation { ticket, service, renew: is_set(query, "renew") }).await;
    let (account, signed_in_at, from_password) = match (refusal, verdict.map_err(Failure::Internal)?) {
        (Some(refusal), _) => return Err(refusal),
        (_, Verdict::InvalidTicket) => return Err(Failure::Ticket),
        (_, Verdict::InvalidService) => return Err(Failure::Service),
        (_, Verdict::Valid { account, signed_in_at, from_password }) => (account, signed_in_at, from_password),
    };
    let verified = |kind| account.login_contact(kind).map(|contact| account.is_proven(&contact).to_string());
    let attributes = [
        ("authenticationDate", Some(signed_in_at.rfc3339(UtcOffset::UTC))),
        ("longTermAuthenticationRequestTokenUsed", Some(false.to_string())),
        ("isFromNewLogin", Some(from_password.to_string())),
        ("uid", Some(account.user.uid.clone())),
        ("userNo", Some(account.user.user_no.clone())),
        ("loginName", account.login_name().map(str::to_owned)),
        ("nickName", account.user.nickname.clone()),
        ("mobile", account.mobile().map(|mobile| mobile.local().to_owned())),
        ("email", account.email().map(|email| email.as_str().to_owned())),
        ("mobileVerified", verified(IdentifierKind::Mobile)),
        ("emailVerified", verified(IdentifierKind::Email)),
    ];
    Ok(Principal {
        uid: account.user.uid,
        attributes: attributes.into_iter().filter_map(|(name, value)| Some((name, value?))).collect(),
    })
}

/// Only ASCII is written, since many clients decode the answer with their platform's default.
fn xml_text(text: &str) -> String {
    let mut xml = String::new();
    for c in text.chars() {
        match c {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            ' '..='~' => xml.push(c),
            '\t' | '\n' | '\r' | '\u{7f}'..='\u{fffd}' | '\u{10000}'.. => xml.push_str(&format!("&#{};", u32::from(c))),
            _ => {}
        }
    }
    xml
}

/// Each element gets its own line, because some clients parse the response line by line.
fn xml(outcome: &Result<Principal, Failure>) -> String {
    let inner = match outcome {
        Ok(Principal { uid, attributes }) => {
            let written =
                attributes.iter().map(|(name, value)| (name, xml_text(value))).filter(|(_, text)| !text.is_empty());
            let lines: String = written.map(|(name, text)| format!("<cas:{name}>{text}</cas:{name}>\n")).collect();
            format!(
                "<cas:authenticationSuccess>\n<cas:user>{uid}</cas:user>\n<cas:attributes>\n{lines}</cas:attributes>\n</cas:authenticationSuccess>"
            )
        }
        Err(failure) => {
            let (code, text) = failure.code_and_text();
            format!("<cas:authenticationFailure code=\"{code}\">{text}</cas:authenticationFailure>")
        }
    };
    format!("<cas:serviceResponse xmlns:cas=\"http://www.yale.edu/tp/cas\">\n{inner}\n</cas:serviceResponse>\n")
}

fn json(outcome: &Result<Principal, Failure>) -> String {
    let inner = match outcome {
        Ok(Principal { uid, attributes }) => {
            let attributes: Map<_, _> =
                attributes.iter().map(|(name, value)| ((*name).to_owned(), json!(value))).collect();
            json!({"authenticationSuccess": {"user": uid, "attributes": attributes}})
        }
        Err(failure) => {
            let (code, description) = failure.code_and_text();
            json!({"authenticationFailure": {"code": code, "description": description}})
        }
    };
    json!({"serviceResponse": inner}).to_string()
}

impl<'r> Responder<'r, 'static> for Validated {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let mut response = match (self.0, &self.1) {
            (Format::Lines, Ok(principal)) => (ContentType::Plain, format!("yes\n{}\n", principal.uid)),
            (Format::Lines, Err(_)) => (ContentType::Plain, "no\n\n".to_owned()),
            (Format::Xml, outcome) => (ContentType::XML, xml(outcome)),
            (Format::Json, outcome) => (ContentType::JSON, json(outcome)),
        }
        .respond_to(request)?;
        match &self.1 {
            Ok(_) => {}
            Err(Failure::Internal(error)) => {
                request_log::note_error(request, error);
                response.set_status(ok_unless_passing(error));
            }
            Err(failure) => request_log::note_refusal(request, failure.code_and_text().0.to_owned()),
        }
        Ok(response)
    }
}
