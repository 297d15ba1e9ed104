//! The REST ticket API, for systems that keep a sign-in form of their own.

use rocket::http::{ContentType, CookieJar, Status};
use rocket::response::{self, Responder};
use rocket::{Request, Route, delete, get, post};
use serde_json::json;
use time::Duration;

use super::parameters::{is_set, service};
use crate::domain::assurance::Action;
use crate::domain::authenticator::parse_otp;
use crate::domain::identifier::{Identifier, NamedKind};
use crate::domain::input::{self, InputError};
use crate::domain::lockout::MAX_FAILURES;
use crate::domain::password::{Password, PasswordKind};
use crate::service::auth::offered_proofs::Offered;
use crate::service::auth::sign_in::{self, Who};
use crate::service::auth::{further_proof, sessions};
use crate::service::doors::sso;
use crate::service::{Ctx, Error, Named, Result};
use crate::web::api::answers::{message, ok_unless_passing, respond, status_of};
use crate::web::api::channel::envelope::{Resp, code};
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::cookies::{Cookies, Name};
use crate::web::machinery::fields::{Fields, Query};

const DEFAULT_KEEP_ALIVE_SECS: i64 = 600;

pub fn routes() -> Vec<Route> {
    rocket::routes![sign_in_by_rest, grant, status, sign_out, keep_alive]
}

enum Done {
    /// With the URL of the new ticket-granting ticket.
    Created(String),
    Text(String),
}

struct Rest(Result<Done>);

fn holding(call: &Call, token: &str) -> Ctx {
    call.ctx.with(|caller| caller.session_token = Some(token.to_owned()))
}

fn credentials(ctx: &Ctx, fields: &Fields) -> Result<(Who, Password)> {
    let kind = fields.optional("identifyType", NamedKind::parse).named("identifyType")?;
    let typed = fields.required("username", |typed| input::text(typed, 254)).named("username")?;
    let who = Identifier::read_as(kind, &typed, ctx.app.today()).map_or(Who::Malformed(typed), Who::Reads);
    Ok((who, fields.required("password", Password::guess).named("password")?))
}

/// The optional fields that a caller sends after code 0027.
fn further_proofs(fields: &Fields) -> Result<Vec<Offered>> {
    let pay_password = fields.optional("pay_password", Password::pin_guess).named("pay_password")?;
    let id_number = fields.optional("id_card", |typed| input::text(typed, 100)).named("id_card")?;
    Ok(Offered::of_optional_fields(pay_password, id_number))
}

#[post("/cas/v1/tickets", data = "<body>")]
async fn sign_in_by_rest(call: Call, body: Body) -> Rest {
    let created = async {
        // A partner's credentials are optional here. Some lift the limit on failures per address.
        let partner = if call.has_credentials() { Some(call.authenticate().await?) } else { None };
        let ctx = partner.filter(sso::speaks_for_many).unwrap_or_else(|| call.ctx.clone());
        let fields = body.json_or_form()?;
        let (who, password) = credentials(&ctx, &fields)?;
        let otp = fields.optional("otp", parse_otp).named("otp")?;
        let token = sign_in::with_password_for_api(&ctx, who, &password, otp, further_proofs(&fields)?).await?;
        Ok(Done::Created(ctx.app.url(&format!("/cas/v1/tickets/{token}"))))
    };
    Rest(created.await)
}

#[post("/cas/v1/tickets/<token>", data = "<body>")]
async fn grant(call: Call, token: &str, body: Body) -> Rest {
    let granted = async {
        let ctx = holding(&call, token);
        if !sessions::resume(&ctx).await? {
            return Err(Error::SignedOut);
        }
        let fields = body.json_or_form()?;
        let (service, is_renewed) = (service(&ctx, &fields, "service").await?, is_set(&fields, "renew"));
        if is_renewed {
            let (who, password) = credentials(&ctx, &fields)?;
            sign_in::again(&ctx, who, &password).await?;
        }
        further_proof::give_if_needed(&ctx, Action::EnterSite, further_proofs(&fields)?).await?;
        sso::issue(&ctx, service, is_renewed).await.map(Done::Text)
    };
    Rest(granted.await)
}

fn found(was_live: Result<bool>) -> Rest {
    Rest(was_live.and_then(|live| if live { Ok(Done::Text(String::new())) } else { Err(Error::SignedOut) }))
}

#[get("/cas/v1/tickets/<token>")]
async fn status(call: Call, token: &str) -> Rest {
    found(sessions::is_live(&holding(&call, token)).await)
}

#[delete("/cas/v1/tickets/<token>")]
async fn sign_out(call: Call, token: &str) -> Rest {
    found(sessions::sign_out(&holding(&call, token)).await)
}

impl<'r> Responder<'r, 'static> for Rest {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let error = match self.0 {
            Ok(Done::Text(text)) => return (ContentType::Plain, text).respond_to(request),
            Ok(Done::Created(url)) => {
                // The HTML is one line, because clients find the ticket with a pattern that must match the whole body.
                let html = format!(
                    "<!DOCTYPE html><html><head><title>201 Created</title></head><body><h1>TGT Created</h1>\
                     <form action=\"{url}\" method=\"POST\"><label>Service <input name=\"service\"></label>\
                     <button>Get a ticket</button></form></body></html>"
                );
                return response::status::Created::new(url).body((ContentType::HTML, html)).respond_to(request);
            }
            Err(error) => error,
        };
        let code = code(&error, None);
        // These two messages are keys that existing clients look up.
        let guess = |failures: i32, message| json!({"code": code, "failedTryTimes": failures, "remainTryTimes": MAX_FAILURES - failures, "message": message});
        let (status, resp) = match &error {
            Error::WrongPassword { kind: PasswordKind::Login, failures } => {
                (Status::Unauthorized, guess(*failures, "error.authentication.credentials.bad"))
            }
            Error::PasswordLocked { .. } | Error::Blocked(_) => {
                (Status::Unauthorized, guess(MAX_FAILURES, "user locked"))
            }
            Error::SignedOut => (Status::NotFound, json!({"code": code, "message": message(request, &error)})),
            _ => (status_of(&error), json!({"code": code, "message": message(request, &error)})),
        };
        respond(request, status, &Resp { resp }, Some(&error))
    }
}

struct KeptAlive(Result<()>);

#[get("/cas/v1/ticketsKeepAlive")]
async fn keep_alive(call: Call, query: Query, cookies: &CookieJar<'_>) -> KeptAlive {
    let positive =
        |typed: &str| input::whole_number(typed).ok().filter(|seconds| *seconds > 0).ok_or(InputError::Number);
    let kept = async {
        let seconds = query.0.optional("timeout", positive).named("timeout")?.unwrap_or(DEFAULT_KEEP_ALIVE_SECS);
        let token = Cookies::new(cookies, &call.ctx.app.settings).get(Name::Session);
        sessions::keep_alive(&holding(&call, token.unwrap_or_default()), Duration::seconds(seconds)).await
    };
    KeptAlive(kept.await)
}

impl<'r> Responder<'r, 'static> for KeptAlive {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let (status, code, message) = match &self.0 {
            Ok(()) => (Status::Ok, "0000", "Success".to_owned()),
            Err(error @ Error::Invalid { .. }) => (Status::Ok, "0001", message(request, error)),
            Err(error) => (ok_unless_passing(error), code(error, None), message(request, error)),
        };
        respond(request, status, &Resp { resp: json!({"code": code, "message": message}) }, self.0.as_ref().err())
    }
}
