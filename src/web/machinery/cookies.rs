//! Every cookie that we set.

use std::borrow::Cow;

use rocket::http::{Cookie, CookieJar, SameSite};
use sha2::{Digest, Sha256};
use time::Duration;

use crate::config::Settings;
use crate::service::auth::known_browsers;

#[derive(Clone, Copy)]
pub enum Name {
    Session,
    /// The token that `Session` replaces, until the browser's next request.
    FormerSession,
    /// Ties forms and codes to one browser.
    Browser,
    /// Shows that this browser has signed in before.
    Known,
    Staff,
    Language,
    /// What the next page should say has just happened.
    Notice,
    /// What was typed in a form, while its sender is away on a detour.
    Draft(Place),
    /// The id of the page that answers a form, until the browser has fetched it.
    Outcome(Place),
    /// The user number in an invitation's link, until its reader registers.
    Referrer,
}

const DRAFT: &str = "draft-";

/// A page's path, as part of a cookie's name, so that two tabs do not overwrite each other's cookie.
#[derive(Clone, Copy)]
pub struct Place([u8; 4]);

impl Place {
    pub fn of(uri: &str) -> Self {
        let hash = Sha256::digest(uri.split('?').next().unwrap_or_default());
        Self([hash[0], hash[1], hash[2], hash[3]])
    }
}

#[derive(Clone, Copy)]
pub struct Cookies<'r> {
    jar: &'r CookieJar<'r>,
    secure: bool,
}

impl<'r> Cookies<'r> {
    pub fn new(jar: &'r CookieJar<'r>, settings: &Settings) -> Self {
        Self { jar, secure: settings.is_https() }
    }

    fn name(self, name: Name) -> Cow<'static, str> {
        Cow::Borrowed(match name {
            Name::Session => "TGT",
            Name::FormerSession => "former",
            // The `__Host-` prefix stops a sibling domain from setting this cookie.
            Name::Browser if self.secure => "__Host-browser",
            Name::Browser => "browser",
            Name::Known if self.secure => "__Host-known",
            Name::Known => "known",
            Name::Staff if self.secure => "__Host-staff",
            Name::Staff => "staff",
            Name::Language => "language",
            Name::Notice => "notice",
            Name::Referrer => "ref",
            Name::Draft(Place(place)) => return format!("{DRAFT}{}", hex::encode(place)).into(),
            Name::Outcome(Place(place)) => return format!("outcome-{}", hex::encode(place)).into(),
        })
    }

    fn cookie(self, name: Name, value: String) -> Cookie<'static> {
        Cookie::build((self.name(name), value))
            .path("/")
            .http_only(true)
            .same_site(SameSite::Lax)
            .secure(self.secure)
            .build()
    }

    /// The value that the browser sent, ignoring changes made during this request.
    pub fn get(self, name: Name) -> Option<&'r str> {
        self.jar.get(&self.name(name)).map(Cookie::value).filter(|value| !value.is_empty())
    }

    pub fn set(self, name: Name, value: impl ToString) {
        self.jar.add(self.to_set(name, value));
    }

    /// The cookie itself, for a fairing: by then Rocket has already sent the jar.
    pub fn to_set(self, name: Name, value: impl ToString) -> Cookie<'static> {
        let mut cookie = self.cookie(name, value.to_string());
        cookie.set_max_age(match name {
            Name::Session | Name::FormerSession | Name::Staff | Name::Referrer => None,
            Name::Known => Some(known_browsers::REMEMBERED_FOR),
            Name::Browser | Name::Language => Some(Duration::days(365)),
            Name::Notice | Name::Outcome(_) => Some(Duration::MINUTE),
            Name::Draft(_) => Some(Duration::minutes(30)),
        });
        cookie
    }

    /// Removes every draft, if together they take more than this many bytes.
    pub fn remove_drafts_beyond(self, room: usize) {
        let drafts = || self.jar.iter().filter(|cookie| cookie.name().starts_with(DRAFT));
        if drafts().map(|cookie| cookie.name().len() + cookie.value().len()).sum::<usize>() > room {
            drafts().for_each(|cookie| self.jar.remove(cookie.name().to_owned()));
        }
    }

    pub fn remove(self, name: Name) {
        self.jar.remove(self.cookie(name, String::new()));
    }
}
