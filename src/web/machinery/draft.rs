//! Keeping what was typed in a form across a detour to the proof page.
//!
//! The answers wait in a sealed cookie that is bound to the browser and to the form's path. Passwords and codes are left
//! out, as they are whenever a form is shown again.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use rocket::Request;

use super::cookies::{Cookies, Name};
use super::{caller, state};
use crate::service::App;

/// Browsers drop a cookie of more than 4,096 bytes.
const LONGEST_COOKIE: usize = 3800;

type Answers = Vec<(String, String)>;

/// The answers of the form that this request posted.
#[derive(Default)]
struct Posted(Answers);

fn label(browser: Option<&str>, uri: &str) -> String {
    format!("draft {} {}", browser.unwrap_or_default(), uri.split('?').next().unwrap_or_default())
}

pub(super) fn note_posted(request: &Request<'_>, answers: Answers) {
    request.local_cache(|| Posted(answers));
}

/// Saves the posted answers, if there are any, for when the browser comes back to this path.
pub(super) fn save(request: &Request<'_>) {
    let Posted(answers) = request.local_cache(Posted::default);
    let label = label(caller::in_browser(request).browser.as_deref(), &request.uri().to_string());
    let json = serde_json::to_vec(answers).ok().filter(|_| !answers.is_empty());
    let sealed = json.and_then(|json| state::app(request).keys.seal_bytes(&label, &json).ok());
    if let Some(cookie) = sealed.map(|it| BASE64_URL_SAFE_NO_PAD.encode(it)).filter(|it| it.len() <= LONGEST_COOKIE) {
        caller::cookies(request).set(Name::Draft, cookie);
    }
}

/// The answers that were saved for this path. They are given once.
pub(super) fn take(app: &App, cookies: Cookies, browser: Option<&str>, uri: &str) -> Option<Answers> {
    let sealed = BASE64_URL_SAFE_NO_PAD.decode(cookies.get(Name::Draft)?).ok()?;
    let answers = serde_json::from_slice(&app.keys.open_bytes(&label(browser, uri), &sealed)?).ok()?;
    cookies.remove(Name::Draft);
    Some(answers)
}
