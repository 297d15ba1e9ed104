//! Keeping what was typed in a form across a detour: to the proof page, to sign in again, or by a link.
//!
//! The answers wait in a sealed cookie that is bound to the browser, the account and the form's path. Passwords and
//! codes are left out, as they are whenever a form is shown again.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use rocket::Request;
use serde::{Deserialize, Serialize};

use super::caller;
use super::cookies::{Cookies, Name, Place};
use crate::service::Ctx;

/// Browsers drop a cookie of more than 4,096 bytes, and proxies refuse twice that in all.
const ROOM_FOR_DRAFTS: usize = 3800;

pub(super) const SIGN_IN: &str = "/login";
/// These pages ask for the same account as the sign-in page, so they share its draft.
const WAYS_IN: [&str; 5] = ["/login/code", "/forgot", "/register", "/cas/login", "/oidc/continue"];

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Draft {
    /// The mark of whoever typed it, if they were signed in.
    pub viewer: Option<String>,
    pub answers: Vec<(String, String)>,
}

fn form_of(uri: &str) -> &str {
    let path = uri.split('?').next().unwrap_or_default();
    if WAYS_IN.contains(&path) { SIGN_IN } else { path }
}

fn cookie_name(uri: &str) -> Name {
    Name::Draft(Place::of(form_of(uri)))
}

fn label(ctx: &Ctx, uri: &str) -> String {
    format!("draft {} {}", ctx.caller.browser.as_deref().unwrap_or_default(), form_of(uri))
}

/// Notes the answers of the form that this request posted, which outdate any draft of it.
pub(super) fn note_posted(request: &Request<'_>, draft: Draft) {
    if !draft.answers.is_empty() {
        discard(caller::cookies(request), request.uri().path().as_str());
    }
    request.local_cache(|| draft);
}

/// Saves the posted answers, if there are any, for when the browser comes back to this path.
pub(super) fn save_posted(request: &Request<'_>) {
    let draft = request.local_cache(Draft::default);
    save(&caller::context(request), caller::cookies(request), request.uri().path().as_str(), draft);
}

pub(super) fn save(ctx: &Ctx, cookies: Cookies, uri: &str, draft: &Draft) {
    let json = serde_json::to_vec(draft).ok().filter(|_| !draft.answers.is_empty());
    let sealed = json.and_then(|json| ctx.app.keys.seal_bytes(&label(ctx, uri), &json).ok());
    if let Some(cookie) = sealed.map(|it| BASE64_URL_SAFE_NO_PAD.encode(it)).filter(|it| it.len() <= ROOM_FOR_DRAFTS) {
        cookies.remove_drafts_beyond(ROOM_FOR_DRAFTS - cookie.len());
        cookies.set(cookie_name(uri), cookie);
    }
}

/// The answers that this viewer saved for this path. They are given once.
pub(super) fn take(ctx: &Ctx, cookies: Cookies, uri: &str, viewer: Option<&str>) -> Option<Draft> {
    let sealed = BASE64_URL_SAFE_NO_PAD.decode(cookies.get(cookie_name(uri))?).ok()?;
    let draft: Draft = serde_json::from_slice(&ctx.app.keys.open_bytes(&label(ctx, uri), &sealed)?).ok()?;
    // Its owner may be signing in again at this same path.
    if viewer.is_some() || draft.viewer.is_none() {
        discard(cookies, uri);
    }
    (draft.viewer.as_deref() == viewer).then_some(draft)
}

pub(super) fn discard(cookies: Cookies, uri: &str) {
    if cookies.get(cookie_name(uri)).is_some() {
        cookies.remove(cookie_name(uri));
    }
}
