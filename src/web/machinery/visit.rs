//! A browser's request for a page.

use rocket::Request;
use rocket::request::{FromRequest, Outcome};
use serde::Serialize;

use super::assets::Assets;
use super::cookies::{Cookies, Name};
use super::fields::Fields;
use super::form::Form;
use super::frame::Frame;
use super::notice::Notice;
use super::page::{Answer, Reply, see_other};
use super::{caller, destination, draft, failure, request_log, state};
use crate::domain::local_path::LocalPath;
use crate::service::auth::sessions::{self, Session, Tokens};
use crate::service::kernel::random;
use crate::service::{Ctx, Result};

pub struct Visit<'r> {
    pub ctx: Ctx,
    pub query: Fields,
    pub signed_in: bool,
    pub session_on_arrival: Option<Session>,
    /// Where to send the browser once this page's task is done.
    pub next: Option<LocalPath>,
    pub partner: Option<String>,
    pub cookies: Cookies<'r>,
    pub assets: &'r Assets,
    pub here: String,
}

/// A `Visit` whose session is not loaded, for a route that loads it together with other facts. That route must record
/// the session's use and set `signed_in` itself.
pub struct Unresumed<'r>(pub Visit<'r>);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Visit<'r> {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        outcome(request, async { Self::arrive(request).await?.resume().await }.await)
    }
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Unresumed<'r> {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        outcome(request, Visit::arrive(request).await.map(Self))
    }
}

fn outcome<T>(request: &Request<'_>, arrived: Result<T>) -> Outcome<T, ()> {
    match arrived {
        Ok(visit) => Outcome::Success(visit),
        Err(error) => {
            request_log::note_error(request, &error);
            Outcome::Error((failure::status(&error).0, ()))
        }
    }
}

impl<'r> Visit<'r> {
    async fn arrive(request: &'r Request<'_>) -> Result<Self> {
        let (mut caller, cookies) = (caller::in_browser(request), caller::cookies(request));
        if caller.browser.is_none() {
            cookies.set(Name::Browser, caller.browser.insert(random::letters_and_digits(32)));
        }
        let (ctx, query) = (Ctx::new(state::app(request), caller), Fields::from_query(request));
        let next = LocalPath::parse(&query.text("next"));
        let (assets, here) = (super::assets::of(request), request.uri().to_string());
        Self {
            ctx,
            query,
            signed_in: false,
            session_on_arrival: None,
            next: None,
            partner: None,
            cookies,
            assets,
            here,
        }
        .heading_for(next)
        .await
    }

    async fn resume(self) -> Result<Self> {
        let session_on_arrival = sessions::resumed(&self.ctx).await?;
        Ok(Self { signed_in: session_on_arrival.is_some(), session_on_arrival, ..self })
    }

    /// Sets `next`, and looks up the partner that it leads to, so that the page can name that partner.
    pub async fn heading_for(self, next: Option<LocalPath>) -> Result<Self> {
        let partner = destination::partner_name(&self.ctx, next.as_ref()).await?.or(self.partner);
        Ok(Self { next, partner, ..self })
    }

    pub fn show(&self, template: &'static str, view: impl Serialize) -> Reply {
        self.show_form(template, &Form::default(), view)
    }

    pub fn show_form(&self, template: &'static str, form: &Form, view: impl Serialize) -> Reply {
        let notice = self.cookies.get(Name::Notice).and_then(|name| name.parse::<Notice>().ok());
        if notice.is_some() {
            self.cookies.remove(Name::Notice);
        }
        let frame = Frame {
            ctx: &self.ctx,
            assets: self.assets,
            here: &self.here,
            next: self.next.as_ref(),
            partner: self.partner.as_deref(),
            signed_in: self.signed_in,
            notice,
        };
        let browser = self.ctx.caller.browser.as_deref();
        let draft = form.is_blank().then(|| draft::take(&self.ctx.app, self.cookies, browser, &self.here)).flatten();
        Ok(Answer::Page(frame.page(template, draft.map(Form::prefilled).as_ref().unwrap_or(form), view)))
    }

    pub fn announce(&self, notice: Notice, location: &str) -> Reply {
        self.cookies.set(Name::Notice, notice);
        see_other(location)
    }

    pub fn next_or<'a>(&'a self, otherwise: &'a str) -> &'a str {
        self.next.as_ref().map_or(otherwise, LocalPath::as_str)
    }

    /// Keeps the tokens of a session that has just begun, or has been given new ones.
    pub fn sign_in(&mut self, Tokens { session, known_browser }: Tokens) {
        self.cookies.set(Name::Session, &session);
        self.remember_browser(known_browser);
        self.ctx = self.ctx.with(|caller| caller.session_token = Some(session));
        self.signed_in = true;
    }

    /// Keeps the new tokens that a session gets when its user's other sessions are ended.
    pub fn renew(&mut self, tokens: Option<Tokens>) {
        tokens.into_iter().for_each(|tokens| self.sign_in(tokens));
    }

    pub fn remember_browser(&self, cookie: Option<String>) {
        cookie.into_iter().for_each(|cookie| self.cookies.set(Name::Known, cookie));
    }
}
