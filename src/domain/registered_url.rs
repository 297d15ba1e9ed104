//! The one test that decides every redirect to a partner and every call to one.

use url::Url;

use super::input::{self, InputError, Parsed};

/// An http(s) URL with none of the spellings that servers read differently from us.
pub fn parse(typed: &str, max: usize) -> Parsed<Url> {
    input::check_characters(typed)?;
    input::check_length(typed, max)?;
    let url = Url::parse(typed).map_err(|_| InputError::Url)?;
    let path = url.path().to_ascii_lowercase().replace("%2e", ".").replace("%3b", ";");
    let tricky_path = ["..;", "%2f", "%5c", "%25", "%00", "%0a", "%0d"].iter().any(|trick| path.contains(trick));
    let before_query = typed.split(['?', '#']).next().unwrap_or_default();
    let has_userinfo = !url.username().is_empty() || url.password().is_some();
    if !matches!(url.scheme(), "http" | "https") || has_userinfo || tricky_path || before_query.contains('\\') {
        return Err(InputError::Url);
    }
    Ok(url)
}

/// Same scheme, host and port, and a path at or below the registered one.
pub fn covers(registered: &Url, url: &Url) -> bool {
    let below = url.path().strip_prefix(registered.path().trim_end_matches('/'));
    registered.origin() == url.origin()
        && below.is_some_and(|rest| rest.is_empty() || rest.starts_with('/') || rest.starts_with(";jsessionid="))
}

/// Appends parameters to the query, before any fragment. The rest of the query stays byte for byte, but existing
/// parameters with the same names are removed, so that the URL's author cannot forge our values.
pub fn with_parameters(url: &Url, added: &[(&str, String)]) -> Url {
    let is_replaced = |pair: &&str| {
        let mut decoded = url::form_urlencoded::parse(pair.as_bytes());
        decoded.any(|(name, _)| added.iter().any(|(ours, _)| *ours == name))
    };
    let kept = url.query().into_iter().flat_map(|query| query.split_terminator('&'));
    let mut pairs: Vec<String> = kept.filter(|pair| !is_replaced(pair)).map(str::to_owned).collect();
    let present = added.iter().filter(|(_, value)| !value.is_empty());
    pairs.extend(present.map(|(name, value)| format!("{name}={}", super::signature::percent_encode(value))));
    let mut url = url.clone();
    url.set_query(Some(&pairs.join("&")));
    url
}
