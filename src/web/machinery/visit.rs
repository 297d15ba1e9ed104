//! A browser's request for a page.

use rocket::Request;
use rocket::request::{FromRequest, Outcome};
use serde::Serialize;

use super::assets::Assets;
use super::badge::Badge;
use super::cookies::{Cookies, Name};
use super::fields::Fields;
use super::form::Form;
use super::frame::Frame;
use super::notice::Notice;
use super::page::{Answer, Reply, see_other};
use super::request_log::Sender;
use super::stamp::{Stamp, Viewer};
use super::{caller, destination, draft, failure, request_log, state};
use crate::domain::local_path::LocalPath;
use crate::domain::user;
use crate::service::auth::sessions::{self, Session, Tokens};
use crate::service::kernel::random;
use crate::service::{Ctx, Result};

pub struct Visit<'r> {
    pub ctx: Ctx,
    pub query: Fields,
    pub signed_in: bool,
    /// Whom the page's forms are bound to.
    pub viewer: Option<Viewer>,
    /// False for a page whose every form is safe to repeat, which saves the writes that make a form work once.
    pub forms_work_once: bool,
    /// A draft is usually given once. This keeps it through a reload, until its form is sent.
    pub keeps_draft: bool,
    pub session_on_arrival: Option<Session>,
    /// Where to send the browser once this page's task is done.
    pub next: Option<LocalPath>,
    pub partner: Option<Badge>,
    pub cookies: Cookies<'r>,
    pub assets: &'r Assets,
    pub here: String,
    pub sender: Sender,
}

/// A `Visit` whose session is not loaded, for a route that loads it together with other facts. That route must record
/// the session's use and call `shown_to` itself.
pub struct Unresumed<'r>(pub Visit<'r>);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Visit<'r> {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        outcome(request, Self::of(request).await)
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
    pub(super) async fn of(request: &'r Request<'_>) -> Result<Self> {
        let visit = Self::arrive(request).await?;
        let session_on_arrival = sessions::resumed(&visit.ctx).await?;
        let visit = visit.shown_to(session_on_arrival.as_ref().map(|session| session.uid.as_str()));
        Ok(Self { session_on_arrival, ..visit })
    }

    async fn arrive(request: &'r Request<'_>) -> Result<Self> {
        let (mut caller, cookies) = (caller::in_browser(request), caller::cookies(request));
        if caller.browser.is_none() {
            cookies.set(Name::Browser, caller.browser.insert(random::letters_and_digits(32)));
        }
        let (ctx, query) = (Ctx::new(state::app(request), caller), Fields::from_query(request));
        if let Ok(referrer) = query.required("ref", user::parse_user_no) {
            cookies.set(Name::Referrer, referrer);
        }
        let next = LocalPath::parse(&query.text("next"));
        let (assets, here) = (super::assets::of(request), request.uri().to_string());
        Self {
            ctx,
            query,
            signed_in: false,
            viewer: None,
            forms_work_once: true,
            keeps_draft: false,
            session_on_arrival: None,
            next: None,
            partner: None,
            cookies,
            assets,
            here,
            sender: Sender::of(request),
        }
        .heading_for(next)
        .await
    }

    /// Says which user is signed in, if any.
    pub fn shown_to(self, uid: Option<&str>) -> Self {
        uid.inspect(|uid| self.sender.is_user(uid));
        Self { signed_in: uid.is_some(), viewer: uid.map(|uid| Viewer::User { uid: uid.to_owned() }), ..self }
    }

    /// Sets `next`, and looks up the partner that it leads to, so that the page can name that partner.
    pub async fn heading_for(self, next: Option<LocalPath>) -> Result<Self> {
        if next == self.next {
            return Ok(self);
        }
        let partner = destination::partner(&self.ctx, next.as_ref()).await?.or(self.partner);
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
        let session_token = self.ctx.caller.session_token.as_deref();
        let stamp = self.viewer.as_ref().map(|it| Stamp::new(&self.ctx.app, it, session_token, self.forms_work_once));
        let frame = Frame {
            ctx: &self.ctx,
            assets: self.assets,
            here: &self.here,
            next: self.next.as_ref(),
            partner: self.partner.as_ref(),
            signed_in: self.signed_in,
            notice,
            stamp: stamp.as_ref().map(Stamp::text).unwrap_or_default(),
        };
        // Without the script, a link cannot save what was typed. A refusal is when people most often follow one.
        if form.has("has_detours") {
            self.save_draft(form);
        }
        let viewer = stamp.as_ref().map(|stamp| stamp.viewer.as_str());
        let draft = form.is_blank().then(|| draft::take(&self.ctx, self.cookies, &self.here, viewer)).flatten();
        if let Some(draft) = draft.as_ref().filter(|_| self.keeps_draft) {
            draft::save(&self.ctx, self.cookies, &self.here, draft);
        }
        Ok(Answer::Page(frame.page(template, draft.map(|it| form.resumed(it)).as_ref().unwrap_or(form), view)))
    }

    /// Keeps the form's answers for when the browser comes back to it.
    pub fn save_draft(&self, form: &Form) {
        self.save_draft_for(&self.here, form);
    }

    /// Passes the form's answers on to the form at this path.
    pub fn save_draft_for(&self, path: &str, form: &Form) {
        draft::save(&self.ctx, self.cookies, path, &form.draft());
    }

    pub fn announce(&self, notice: Notice, location: &str) -> Reply {
        self.cookies.set(Name::Notice, notice);
        see_other(location)
    }

    /// `?next=…` or nothing, for an address that must keep the destination.
    pub fn onwards(&self) -> String {
        LocalPath::as_query(self.next.as_ref())
    }

    /// `?next=` and this page, for an address that must come back to it.
    pub fn back_here(&self) -> String {
        LocalPath::as_query(LocalPath::parse(&self.here).as_ref())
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
        draft::discard(self.cookies, draft::SIGN_IN);
        if self.cookies.get(Name::Referrer).is_some() {
            self.cookies.remove(Name::Referrer);
        }
    }

    /// Keeps the new tokens that a session gets when its user's other sessions are ended.
    pub fn renew(&mut self, tokens: Option<Tokens>) {
        tokens.into_iter().for_each(|tokens| self.sign_in(tokens));
    }

    pub fn remember_browser(&self, cookie: Option<String>) {
        cookie.into_iter().for_each(|cookie| self.cookies.set(Name::Known, cookie));
    }
}
