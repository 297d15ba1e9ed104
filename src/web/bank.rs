//! What comes from the bank's side: the gateway's callback, and the page that plays the bank in the sandbox.

use rocket::http::Status;
use rocket::request::{FromRequest, Outcome};
use rocket::response::{self, Responder};
use rocket::{Request, Route, get, post};
use serde::Serialize;

use super::machinery::call::{Body, Call};
use super::machinery::form::Form;
use super::machinery::page::{Reply, see_other};
use super::machinery::visit::Visit;
use super::machinery::{failure, request_log, state};
use crate::bank::sandbox::{SandboxBank, Waiting};
use crate::domain::input::{self, InputError};
use crate::domain::language::Language;
use crate::domain::opening::OperationKind;
use crate::service::banking::callbacks::{self, Signed};
use crate::service::kernel::present;
use crate::service::{App, Ctx, Error, Fault, Named, Result};
use crate::wording;

pub fn routes(app: &App) -> Vec<Route> {
    match app.bank.sandbox() {
        Some(_) => rocket::routes![notify, show_sandbox, submit_sandbox],
        None => rocket::routes![notify],
    }
}

/// The values of `webhook-id`, `webhook-timestamp` and `webhook-signature`. A missing one is empty.
struct WebhookHeaders<'r>([&'r str; 3]);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for WebhookHeaders<'r> {
    type Error = std::convert::Infallible;

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, Self::Error> {
        let value = |name| request.headers().get_one(&format!("webhook-{name}")).unwrap_or_default();
        Outcome::Success(Self(["id", "timestamp", "signature"].map(value)))
    }
}

#[post("/bank/notify", data = "<body>")]
async fn notify(call: Call, headers: WebhookHeaders<'_>, body: Body) -> Receipt {
    let (ctx, WebhookHeaders([id, timestamp, signatures])) = (&call.ctx, headers);
    let taken = async {
        let gateway = callbacks::authenticate(ctx, Signed { body: body.text(), id, timestamp, signatures })?;
        let fields = body.json()?;
        let read = |name| fields.optional(name, |typed| input::text(typed, 100)).named(name);
        match (read("key")?, read("user_no")?) {
            (None, None) => Err(InputError::NotOneOf(&["key", "user_no"])).named("body"),
            (key, user_no) => callbacks::ask_at_once(ctx, gateway, key, user_no).await,
        }
    };
    Receipt(taken.await)
}

struct Receipt(Result<()>);

impl<'r> Responder<'r, 'static> for Receipt {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let Err(error) = self.0 else { return "ok\n".respond_to(request) };
        request_log::note_error(request, &error);
        let cause = wording::with_field(state::app(request), &error, Language::English) + "\n";
        match error {
            Error::Partner(_) => (Status::Unauthorized, "the signature is missing, wrong or stale\n".into()),
            Error::Invalid { .. } => (Status::BadRequest, cause),
            _ => (failure::status(&error).0, cause),
        }
        .respond_to(request)
    }
}

#[derive(Serialize)]
struct SandboxView {
    kind: OperationKind,
    is_open: bool,
    way_back: String,
}

async fn on_page<'a>(ctx: &'a Ctx, key: &str) -> Result<(&'a SandboxBank, Waiting, bool)> {
    let sandbox = present(ctx.app.bank.sandbox(), "the sandbox")?;
    let key = input::text(key, 100).map_err(|_| Error::Gone)?;
    let (waiting, is_open) = sandbox.on_page(&key).await.map_err(Fault::caused_by)?.ok_or(Error::Gone)?;
    Ok((sandbox, waiting, is_open))
}

#[get("/sandbox-bank/<key>")]
async fn show_sandbox(visit: Visit<'_>, key: &str) -> Reply {
    let (_, Waiting { kind, return_url, .. }, is_open) = on_page(&visit.ctx, key).await?;
    let view = SandboxView { kind, is_open, way_back: return_url.unwrap_or_default() };
    // A real bank knows nothing of our sessions.
    Ok(visit.shown_to(None).show("portal/sandbox_bank.html", view)?.leading_elsewhere())
}

#[post("/sandbox-bank/<key>", data = "<form>")]
async fn submit_sandbox(visit: Visit<'_>, key: &str, form: Form) -> Reply {
    let (sandbox, waiting, _) = on_page(&visit.ctx, key).await?;
    sandbox.decide_on_page(key, &waiting, form.text("choice") == "agree").await.map_err(Fault::caused_by)?;
    see_other(waiting.return_url.unwrap_or_else(|| "/".into()))
}
