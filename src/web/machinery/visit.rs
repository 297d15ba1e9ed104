//! A browser's request for a page.

use std::sync::Arc;

use rocket::Request;
use rocket::http::Method;
use rocket::request::{FromRequest, Outcome};
use serde::Serialize;

use super::assets::Assets;
use super::cookies::{Cookies, Name};
use super::fields::Fields;
use super::form::Form;
use super::page::{Answer, Frame, Reply, see_other};
use super::{caller, failure, request_log};
use crate::domain::local_path::LocalPath;
use crate::service::auth::sessions::{self, Tokens};
use crate::service::banking::opening_links;
use crate::service::kernel::random;
use crate::service::opening::flow;
use crate::service::{Ctx, Error, Result};

text_enum! {
    /// What a page says has just happened.
    Notice {
        TimedOut = "timed_out",
        SignedOut = "signed_out",
        CodeSent = "code_sent",
        Registered = "registered",
        Activated = "activated",
        Proven = "proven",
        PasswordChanged = "password_changed",
        PayPasswordChanged = "pay_password_changed",
        ContactChanged = "contact_changed",
        IdentityVerified = "identity_verified",
        Saved = "saved",
        SessionsEnded = "sessions_ended",
        Revoked = "revoked",
        Unlinked = "unlinked",
        ClosureRequested = "closure_requested",
        Closed = "closed",
        Done = "done",
        LinkKept = "link_kept",
        IdentityRecorded = "identity_recorded",
        MandateChanged = "mandate_changed",
        ClosureWithdrawn = "closure_withdrawn",
        AwaitsApproval = "awaits_approval",
        CallerMatches = "caller_matches",
        Withdrawn = "withdrawn",
        PasskeyAdded = "passkey_added",
        Removed = "removed",
        UpstreamDeclined = "upstream_declined",
        UpstreamFailed = "upstream_failed",
        UpstreamPreview = "upstream_preview",
    }
}

impl Notice {
    pub(super) fn is_a_setback(self) -> bool {
        matches!(self, Self::TimedOut | Self::UpstreamDeclined | Self::UpstreamFailed | Self::UpstreamPreview)
    }
}

pub struct Visit<'r> {
    pub ctx: Ctx,
    pub query: Fields,
    pub signed_in: bool,
    /// Where to go once this is done.
    pub next: Option<LocalPath>,
    pub partner: Option<String>,
    pub cookies: Cookies<'r>,
    pub assets: &'r Assets,
    pub here: String,
}

/// For a page that reads the session together with what it shows, and sets `signed_in` itself.
pub struct Unresumed<'r>(pub Visit<'r>);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Visit<'r> {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        outcome(request, async { Self::arrive(request).await?.resume(request.method()).await }.await)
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
        let (ctx, query) = (Ctx::new(crate::web::app(request), caller), Fields::from_query(request));
        let next = LocalPath::parse(&query.text("next"));
        let (assets, here) = (super::assets::of(request), request.uri().to_string());
        Self { ctx, query, signed_in: false, next: None, partner: None, cookies, assets, here }.heading_for(next).await
    }

    async fn resume(mut self, method: Method) -> Result<Self> {
        let session = sessions::resumed(&self.ctx).await?;
        self.signed_in = session.is_some();
        // A POST may change the session and then show a page.
        if self.signed_in && method == Method::Get {
            Arc::make_mut(&mut self.ctx.caller).resumed = session.map(Arc::new);
        }
        Ok(self)
    }

    /// Pages on the way to a partner name that partner.
    pub async fn heading_for(mut self, next: Option<LocalPath>) -> Result<Self> {
        if let Some(token) = next.as_ref().and_then(opening_links::token_in) {
            self.partner = match flow::partner_name(&self.ctx, token.to_owned()).await {
                Err(Error::Gone) => None,
                name => Some(name?),
            };
        } else if let Some(service) = crate::web::sso::service_in(&self.ctx, next.as_ref()).await? {
            self.partner = Some(service.partner.name.clone());
        } else if let Some(name) = crate::web::oidc::client_in(&self.ctx, next.as_ref()).await? {
            self.partner = Some(name);
        }
        Ok(Self { next, ..self })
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
        Ok(Answer::Page(frame.page(template, form, view)))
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

    pub fn remember_browser(&self, cookie: Option<String>) {
        cookie.into_iter().for_each(|cookie| self.cookies.set(Name::Known, cookie));
    }
}
