//! Error pages. Each says what happened, offers a way on, and carries the request's reference.

use rocket::Request;
use rocket::http::{Method, Status};
use rocket::response::{self, Responder};
use serde::Serialize;

use super::answer::{Answer, Page};
use super::cookies::Name;
use super::fields::Fields;
use super::form::Form;
use super::frame::Frame;
use super::notice::Notice;
use super::{caller, draft, once, request_log, state};
use crate::domain::assurance::Action;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::service::{Ctx, Error, Lack, PartnerRefusal};
use crate::wording;

const HELD: &str = "failure-held";

pub struct Failure(pub Error);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

#[derive(Serialize)]
struct FailureView<'a> {
    title: &'static str,
    message: String,
    /// A link to this same page, if opening it again may help.
    again: Option<String>,
    offers_codes: bool,
    /// What has expired may have been an undoing.
    offers_undo: bool,
    /// The account is on hold, and its profile says why.
    offers_profile: bool,
    is_in_console: bool,
    reference: &'a str,
}

fn page(request: &Request<'_>, status: Status, title: &'static str, message: impl FnOnce(&Ctx) -> String) -> Page {
    let ctx = caller::context(request);
    let here = caller::here(request).map_or_else(|| "/".to_owned(), |path| path.as_str().to_owned());
    let may_pass =
        matches!(status.code, 429 | 500..) || (request.method() == Method::Post && matches!(status.code, 403 | 413));
    let next = LocalPath::parse(&Fields::from_query(request).text("next"));
    let is_in_console = here.starts_with("/staff");
    let view = FailureView {
        title,
        message: message(&ctx),
        again: may_pass.then(|| here.clone()),
        offers_codes: status == Status::Gone
            && !is_in_console
            && !["/open-account", "/pay/"].iter().any(|it| here.starts_with(it)),
        offers_undo: status == Status::Gone && ["/undo/", "/prove/", "/verify/"].iter().any(|it| here.starts_with(it)),
        offers_profile: title == HELD && !is_in_console,
        is_in_console,
        reference: request_log::id(request),
    };
    let frame = Frame {
        ctx: &ctx,
        assets: super::assets::of(request),
        here: &here,
        next: next.as_ref(),
        partner: None,
        signed_in: false,
        notice: None,
        stamp: String::new(),
    };
    let mut page = frame.page("portal/error.html", &Form::default(), view);
    page.status = status;
    page
}

/// The page that asks for what this action lacks, and then goes on to `next`.
pub fn proof_page(action: Action, next: Option<&LocalPath>) -> String {
    format!("/prove?for={action}{}", LocalPath::as_query(next).replacen('?', "&", 1))
}

fn begin_detour(request: &Request<'_>) {
    draft::save_posted(request);
    once::note_nothing_was_done(request);
}

/// Sends a user or a staff member to sign in, and then back here.
pub(super) fn to_sign_in(request: &Request<'_>) -> Answer {
    begin_detour(request);
    let (login, session) = match request.uri().path().starts_with("/staff") {
        true => ("/staff/login", Name::Staff),
        false => ("/login", Name::Session),
    };
    // The session cookie is kept, so that a later logout can find the services that the expired session signed in to.
    let cookies = caller::cookies(request);
    if cookies.get(session).is_some() {
        cookies.set(Name::Notice, Notice::TimedOut);
    }
    Answer::Redirect(Status::SeeOther, format!("{login}{}", LocalPath::as_query(caller::here(request).as_ref())))
}

/// The HTTP status of a refusal, and when to try again.
pub fn status(error: &Error) -> (Status, Option<u64>) {
    match error {
        Error::Throttled { retry_after_secs } => (Status::TooManyRequests, Some(*retry_after_secs)),
        Error::Fault(fault) if fault.is_passing() => (Status::ServiceUnavailable, Some(2)),
        Error::Fault(_) => (Status::InternalServerError, None),
        Error::TryLater => (Status::ServiceUnavailable, Some(60)),
        Error::Gone => (Status::Gone, None),
        Error::Invalid { field: "service", cause: InputError::Url | InputError::UrlNotRegistered } => {
            (Status::Forbidden, None)
        }
        Error::UserNotFound | Error::Invalid { cause: InputError::NoSuchOrder, .. } => (Status::NotFound, None),
        Error::NotPermitted
        | Error::Blocked(_)
        | Error::Held { .. }
        | Error::PasswordLocked { .. }
        | Error::Partner(PartnerRefusal::NotGranted | PartnerRefusal::AnotherPlatform | PartnerRefusal::Address) => {
            (Status::Forbidden, None)
        }
        Error::Partner(_) | Error::SignedOut | Error::Lacks(_) | Error::Invalid { field: "otp", .. } => {
            (Status::Unauthorized, None)
        }
        Error::Taken(_) | Error::Conflict(_) | Error::IdentityMismatch | Error::AlreadyActive | Error::NotActive => {
            (Status::Conflict, None)
        }
        _ => (Status::BadRequest, None),
    }
}

impl<'r> Responder<'r, 'static> for Failure {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let error = self.0;
        request_log::note_error(request, &error);
        if let Error::SignedOut = error {
            return to_sign_in(request).respond_to(request);
        }
        if let Error::Lacks(Lack::ProofFor(action)) = error {
            begin_detour(request);
            let back = caller::here(request).filter(|_| !request.uri().path().starts_with("/prove"));
            return Answer::Redirect(Status::SeeOther, proof_page(action, back.as_ref())).respond_to(request);
        }
        let (status, retry_after_secs) = status(&error);
        let title = match status.code {
            _ if matches!(error, Error::Held { .. }) => HELD,
            410 => "failure-gone",
            500.. => "failure-ours",
            _ => "failure-refused",
        };
        let mut page =
            page(request, status, title, |ctx| wording::for_a_visitor(&ctx.app, &error, ctx.caller.language));
        page.retry_after_secs = retry_after_secs;
        page.respond_to(request)
    }
}

fn is_over_http(request: &Request<'_>) -> bool {
    let says_so =
        |header| request.headers().get_one(header).is_some_and(|it| it == "http" || it.starts_with("http://"));
    state::app(request).settings.is_https() && ["Origin", "Referer", "X-Forwarded-Proto"].into_iter().any(says_so)
}

#[rocket::catch(default)]
pub fn catch(status: Status, request: &Request<'_>) -> Page {
    let (title, explanation) = match status.code {
        403 if is_over_http(request) => {
            tracing::warn!("a form came over plain http, where the cookies of an https `base_url` are not sent");
            ("failure-refused", "failure-needs-https")
        }
        403 => ("failure-form", "failure-form-why"),
        404 => ("failure-not-found", "failure-not-found-why"),
        413 => ("failure-refused", "failure-too-large-why"),
        503 => ("failure-ours", "error-busy"),
        500.. => ("failure-ours", "error-internal"),
        _ => ("failure-refused", "input-unreadable"),
    };
    let mut page = page(request, status, title, |ctx| crate::i18n::Phrase::new(explanation).say(ctx.caller.language));
    page.retry_after_secs = (status == Status::ServiceUnavailable).then_some(2);
    page
}
