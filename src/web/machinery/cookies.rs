//! Every cookie that we set.

use rocket::http::{Cookie, CookieJar, SameSite};
use time::Duration;

use crate::config::Settings;

#[derive(Clone, Copy)]
pub enum Name {
    Session,
    /// Ties forms and codes to one browser.
    Browser,
    /// Shows that this browser has signed in before.
    Known,
    Staff,
    Language,
    /// What the next page should say has just happened.
    Notice,
    /// What was typed in a form, while its sender is away on the proof page.
    Draft,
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

    fn name(self, name: Name) -> &'static str {
        match name {
            Name::Session => "TGT",
            // The `__Host-` prefix stops a sibling domain from setting this cookie.
            Name::Browser if self.secure => "__Host-browser",
            Name::Browser => "browser",
            Name::Known if self.secure => "__Host-known",
            Name::Known => "known",
            Name::Staff if self.secure => "__Host-staff",
            Name::Staff => "staff",
            Name::Language => "language",
            Name::Notice => "notice",
            Name::Draft => "draft",
        }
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
        self.jar.get(self.name(name)).map(Cookie::value).filter(|value| !value.is_empty())
    }

    pub fn set(self, name: Name, value: impl ToString) {
        let mut cookie = self.cookie(name, value.to_string());
        cookie.set_max_age(match name {
            Name::Session | Name::Staff => None,
            Name::Browser | Name::Known | Name::Language => Some(Duration::days(365)),
            Name::Notice => Some(Duration::MINUTE),
            Name::Draft => Some(Duration::minutes(30)),
        });
        self.jar.add(cookie);
    }

    pub fn remove(self, name: Name) {
        self.jar.remove(self.cookie(name, String::new()));
    }
}
