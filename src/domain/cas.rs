//! The rules of the CAS protocol that need no state.

use percent_encoding::percent_decode_str;
use time::{Duration, UtcOffset};
use url::Url;

use super::input::Parsed;
use super::registered_url;
use super::time::Time;

pub const TICKET_LIFETIME: Duration = Duration::seconds(60);
/// How long after a sign-in through the REST API its session may be handed over to a browser.
pub const HAND_OVER_WINDOW: Duration = Duration::seconds(60);

pub fn parse_service(typed: &str) -> Parsed<Url> {
    registered_url::parse(typed, 2048)
}

/// Clients rebuild their own URL to validate, and Java ones encode it anew and add a session id.
pub fn is_same_service(a: &Url, b: &Url) -> bool {
    let path = |url: &Url| url.path().split(";jsessionid=").next().map(decode);
    a.origin() == b.origin() && path(a) == path(b) && pairs(a) == pairs(b)
}

/// Decodes to bytes, since a query need not be UTF-8.
fn decode(text: &str) -> Vec<u8> {
    percent_decode_str(text).collect()
}

fn pairs(url: &Url) -> Vec<(Vec<u8>, Vec<u8>)> {
    let query = url.query().unwrap_or_default().replace('+', " ");
    let split = query.split('&').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let mut pairs: Vec<_> =
        split.map(|(name, value)| (decode(name), decode(value))).filter(|(name, _)| name != b"ticket").collect();
    pairs.sort_by(|a, b| a.0.cmp(&b.0));
    pairs
}

/// The single-logout XML. It is one line with no XML declaration, because some clients can read nothing else.
pub fn logout_request(id: &str, ticket: &str, now: Time) -> String {
    format!(
        "<samlp:LogoutRequest xmlns:samlp=\"urn:oasis:names:tc:SAML:2.0:protocol\" ID=\"LR-{id}\" Version=\"2.0\" \
         IssueInstant=\"{}\"><saml:NameID xmlns:saml=\"urn:oasis:names:tc:SAML:2.0:assertion\">@NOT_USED@</saml:NameID>\
         <samlp:SessionIndex>{ticket}</samlp:SessionIndex></samlp:LogoutRequest>",
        now.rfc3339(UtcOffset::UTC)
    )
}
