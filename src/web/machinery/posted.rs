//! The checks that every posted form passes before its route sees it, and what is shown when one does not pass.

use rocket::data::{Data, FromData, Outcome};
use rocket::http::{Method, Status};
use rocket::{Either, Request};
use serde::Serialize;

use super::cookies::Name;
use super::fields::Fields;
use super::form::{FILE_SIZES, Form};
use super::multipart::{self, Multipart};
use super::notice::Notice;
use super::once::{self, Redirect};
use super::page::{Answer, Reply, see_other};
use super::stamp::{Stamp, Viewer};
use super::visit::Visit;
use super::{assets, body, caller, draft, failure, request_log, state};
use crate::domain::input::{InputError, Parsed};
use crate::domain::local_path::LocalPath;
use crate::domain::signature::same;
use crate::service::auth::{sessions, staff_sign_in};
use crate::service::kernel::spool::Spool;
use crate::service::kernel::submissions::Claim;
use crate::service::{Error, Result};

text_enum! {
    /// What a risky button asks first. Its form names one in the hidden field `question`, through `forms::asks`.
    Question {
        Revoke = "revoke",
        Unlink = "unlink",
        Disconnect = "disconnect",
        Withdraw = "withdraw",
        WithdrawApplication = "withdraw_application",
        RenewCodes = "renew_codes",
        RemoveAuthenticator = "remove_authenticator",
        RemovePasskey = "remove_passkey",
        RemoveContact = "remove_contact",
        StartFresh = "start_fresh",
        ChangeRole = "change_role",
        ResetStaff = "reset_staff",
        DisableStaff = "disable_staff",
        DisablePartner = "disable_partner",
        RotateSecrets = "rotate_secrets",
        LiftAll = "lift_all",
        RemoveDenials = "remove_denials",
    }
}

/// Why a form from one of our pages does not reach its route.
#[derive(Clone)]
enum Diversion {
    /// Someone else has signed in since the page was shown.
    OtherAccount,
    /// The person has followed a link out of the form, and will come back.
    Detour(LocalPath),
    Question(Question, Fields),
    Repeat(Option<Redirect>),
}

/// The status by which a guard hands a `Diversion` to the `divert` catcher. No browser ever gets it.
const DIVERTED: Status = Status::PreconditionFailed;

/// Refuses a forged form. The answers of any other are noted, in case a detour follows.
fn check_is_ours(request: &Request<'_>, fields: &Fields) -> Result<(), Status> {
    let expected = caller::in_browser(request).browser.map(|browser| state::app(request).csrf_token(&browser));
    let from_elsewhere = matches!(request.headers().get_one("Sec-Fetch-Site"), Some("cross-site" | "same-site"));
    if from_elsewhere || !expected.is_some_and(|token| same(&token, &fields.text("csrf"))) {
        return Err(Status::Forbidden);
    }
    draft::note_posted(request, Form::of_fields(fields).draft());
    Ok(())
}

async fn admit(request: &Request<'_>, fields: Fields) -> Result<Form, Status> {
    check_is_ours(request, &fields)?;
    match diversion(request, &fields).await {
        Ok(None) => Ok(Form::posted(&caller::context(request), &assets::of(request).agreements, &fields)),
        Ok(diversion) => {
            request.local_cache(|| diversion);
            Err(DIVERTED)
        }
        Err(error) => Err(status_of(request, &error)),
    }
}

fn status_of(request: &Request<'_>, error: &Error) -> Status {
    request_log::note_error(request, error);
    failure::status(error).0
}

async fn diversion(request: &Request<'_>, fields: &Fields) -> Result<Option<Diversion>> {
    let stamp = Stamp::parse(&fields.text("stamp"));
    if let Some(stamp) = &stamp
        && is_someone_else_signed_in(request, stamp).await?
    {
        return Ok(Some(Diversion::OtherAccount));
    } else if let Some(detour) = LocalPath::parse(&fields.text("detour")) {
        return Ok(Some(Diversion::Detour(detour)));
    } else if let Ok(question) = fields.text("question").parse() {
        return Ok(Some(Diversion::Question(question, fields.clone())));
    } else if !stamp.is_some_and(|stamp| stamp.works_once()) {
        return Ok(None);
    }
    Ok(match once::claim(request, fields).await? {
        Claim::First => None,
        Claim::Repeat(redirect) => Some(Diversion::Repeat(redirect)),
    })
}

/// False if no one is signed in, since the route then sends the person to sign in.
async fn is_someone_else_signed_in(request: &Request<'_>, stamp: &Stamp) -> Result<bool> {
    let token = caller::cookies(request).get(if stamp.is_for_staff() { Name::Staff } else { Name::Session });
    if stamp.was_shown_in(state::app(request), token) {
        return Ok(false);
    }
    let ctx = caller::context(request).with(|caller| caller.session_token = token.map(str::to_owned));
    let viewer = if stamp.is_for_staff() {
        match staff_sign_in::resume(&ctx).await {
            Err(Error::SignedOut) => None,
            resumed => Some(Viewer::Staff { name: resumed?.caller.staff_name()? }),
        }
    } else {
        sessions::resumed(&ctx).await?.map(|session| Viewer::User { uid: session.uid })
    };
    Ok(viewer.is_some_and(|viewer| viewer.mark(&ctx.app) != stamp.viewer))
}

#[derive(Serialize)]
struct QuestionView {
    question: Question,
    /// The name of the partner, passkey or person that the question is about.
    about: String,
    /// The form that asked, which is sent again if the answer is yes.
    fields: Vec<(String, String)>,
    no: String,
}

async fn ask(request: &Request<'_>, question: Question, fields: &Fields) -> Reply {
    let visit = Visit::of(request).await?;
    let view = QuestionView {
        question,
        about: fields.text("about"),
        fields: Form::of_fields(fields).to_send_again(),
        no: LocalPath::parse(&fields.text("back")).map_or(visit.here.clone(), |it| it.as_str().to_owned()),
    };
    visit.show(if visit.here.starts_with("/staff") { "staff/question.html" } else { "portal/question.html" }, view)
}

#[rocket::catch(412)]
pub async fn divert(request: &Request<'_>) -> Either<Redirect, Reply> {
    let show_again = |notice: Notice| {
        caller::cookies(request).set(Name::Notice, notice);
        see_other(caller::here(request).as_ref().map_or("/", LocalPath::as_str))
    };
    Either::Right(match request.local_cache(|| None::<Diversion>).clone() {
        Some(Diversion::Repeat(Some(redirect))) => return Either::Left(redirect),
        Some(Diversion::Repeat(None)) => show_again(Notice::AlreadySent),
        Some(Diversion::OtherAccount) => show_again(Notice::OtherAccount),
        Some(Diversion::Question(question, fields)) => ask(request, question, &fields).await,
        Some(Diversion::Detour(detour)) => {
            draft::save_posted(request);
            see_other(detour.as_str())
        }
        None => Err(Error::Gone.into()),
    })
}

/// A staff member's session is checked before their form is read, so the form is read here to keep its answers.
#[rocket::catch(401)]
pub async fn to_staff_sign_in(request: &Request<'_>) -> Answer {
    if request.method() == Method::Post
        && let Some(Ok(bytes)) = body::read_unread(request, body::LIMIT_KIB).await
    {
        _ = check_is_ours(request, &Fields::from_form(&bytes));
    }
    failure::to_sign_in(request)
}

fn outcome<'r, T>(result: Result<T, Status>) -> Outcome<'r, T, ()> {
    result.map_or_else(|status| Outcome::Error((status, ())), Outcome::Success)
}

#[rocket::async_trait]
impl<'r> FromData<'r> for Form {
    type Error = ();

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> Outcome<'r, Self> {
        outcome(match body::read(request, data, body::LIMIT_KIB).await {
            Ok(bytes) => admit(request, Fields::from_form(&bytes)).await,
            Err(InputError::TooLarge { .. }) => Err(Status::PayloadTooLarge),
            Err(_) => Err(Status::BadRequest),
        })
    }
}

/// A form with up to `FILES` files, each of at most `MIB` mebibytes.
pub struct Upload<const MIB: u64, const FILES: u64 = 1> {
    pub form: Form,
    files: Vec<(String, Parsed<Spool>)>,
    /// Why any file that is not among `files` may be missing.
    cut_off: Option<InputError>,
}

impl<const MIB: u64, const FILES: u64> Upload<MIB, FILES> {
    /// `None` if no file was chosen, or after recording on the form why it cannot be used.
    pub fn take_file(&mut self, field: &'static str) -> Option<Spool> {
        let place = self.files.iter().position(|(name, _)| name == field);
        let file = place.map(|place| self.files.remove(place).1).or(self.cut_off.map(Err))?;
        self.form.check(field, file)
    }
}

#[rocket::async_trait]
impl<'r, const MIB: u64, const FILES: u64> FromData<'r> for Upload<MIB, FILES> {
    type Error = ();

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> Outcome<'r, Self> {
        if !request.content_type().is_some_and(|it| it.is_form_data()) {
            return Form::from_data(request, data).await.map(|form| Self { form, files: Vec::new(), cut_off: None });
        }
        let read = multipart::read(request, data, multipart::Limits { files: FILES, kib_each: MIB * 1024 }).await;
        let Multipart { fields, files, cut_off } = match read {
            Ok(read) => read,
            Err(error) => return outcome(Err(status_of(request, &error))),
        };
        // Sending other files with the same fields is no repeat.
        let sizes: Vec<_> = files.iter().map(|(_, file)| file.as_ref().map_or(0, Spool::size)).collect();
        let fields = Fields::from_pairs(fields.into_iter().chain([(FILE_SIZES.to_owned(), format!("{sizes:?}"))]));
        outcome(match cut_off {
            // The CSRF token was never read, which is safe because a form with no fields and no file can do nothing.
            Some(_) if !fields.has("csrf") => Ok(Self { form: Form::default(), files: Vec::new(), cut_off }),
            _ => admit(request, fields).await.map(|form| Self { form, files, cut_off }),
        })
    }
}
