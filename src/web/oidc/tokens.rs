use rocket::{Route, get, post};
use serde_json::json;

use super::json::Answer;
use super::parameters::parameter;
use crate::domain::oidc::{GrantType, Scopes};
use crate::service::Ctx;
use crate::service::doors::oidc::tokens::{self, Presented};
use crate::service::doors::oidc::{Refusal, claims, clients, introspection, refuse};
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::fields::Fields;

pub fn routes() -> Vec<Route> {
    rocket::routes![token, introspect, revoke, user_info, user_info_by_post]
}

fn optional(fields: &Fields, name: &str) -> Result<Option<String>, Refusal> {
    parameter(fields, name, 4000)
}

fn required(fields: &Fields, name: &str) -> Result<String, Refusal> {
    optional(fields, name)?.map_or_else(|| refuse("invalid_request", format!("{name} is missing")), Ok)
}

/// Authenticates the client. Returns a context with it as the caller, and the request's fields.
async fn from_client(call: &Call, body: &Body) -> Result<(Ctx, Fields), Refusal> {
    let fields = body.json_or_form()?;
    let (id, secret) = match (call.basic_credentials(), optional(&fields, "client_id")?) {
        (Some((id, secret)), _) => (id, Some(secret)),
        (None, Some(id)) => (id, optional(&fields, "client_secret")?),
        (None, None) => {
            return refuse("invalid_client", "send client_id and client_secret, as HTTP Basic or in the form");
        }
    };
    let ctx = clients::authenticate(&call.ctx, &id, secret.as_deref()).await?;
    call.sender.is_actor_of(&ctx);
    Ok((ctx, fields))
}

#[post("/oidc/token", data = "<body>")]
async fn token(call: Call, body: Body) -> Answer {
    let outcome = async {
        let (ctx, fields) = from_client(&call, &body).await?;
        let Ok(grant_type) = required(&fields, "grant_type")?.parse() else {
            return refuse("unsupported_grant_type", "use authorization_code, refresh_token or client_credentials");
        };
        let presented = match grant_type {
            GrantType::AuthorizationCode => Presented::Code {
                code: required(&fields, "code")?,
                redirect_uri: required(&fields, "redirect_uri")?,
                verifier: optional(&fields, "code_verifier")?,
            },
            GrantType::RefreshToken => Presented::RefreshToken(
                required(&fields, "refresh_token")?,
                optional(&fields, "scope")?.map(|list| Scopes::parse(&list)),
            ),
            GrantType::ClientCredentials => return tokens::issue_to_partner(&ctx).await,
        };
        tokens::exchange(&ctx, presented).await
    };
    Answer::private(outcome.await)
}

#[post("/oidc/introspect", data = "<body>")]
async fn introspect(call: Call, body: Body) -> Answer {
    let outcome = async {
        let (ctx, fields) = from_client(&call, &body).await?;
        Ok(introspection::introspect(&ctx, required(&fields, "token")?).await?)
    };
    Answer::private(outcome.await)
}

#[post("/oidc/revoke", data = "<body>")]
async fn revoke(call: Call, body: Body) -> Answer {
    let outcome = async {
        let (ctx, fields) = from_client(&call, &body).await?;
        introspection::revoke(&ctx, required(&fields, "token")?).await?;
        Ok(json!({}))
    };
    Answer::private(outcome.await)
}

async fn claims_for(call: &Call, in_form: Result<Option<String>, Refusal>) -> Answer {
    let outcome = async {
        match (call.bearer_token().map(str::to_owned), in_form?) {
            (Some(_), Some(_)) => refuse("invalid_request", "send the access token in one way only"),
            (in_header, in_form) => claims::user_info(&call.ctx, in_header.or(in_form).unwrap_or_default()).await,
        }
    };
    Answer::private(outcome.await)
}

#[get("/oidc/userinfo")]
async fn user_info(call: Call) -> Answer {
    claims_for(&call, Ok(None)).await
}

#[post("/oidc/userinfo", data = "<body>")]
async fn user_info_by_post(call: Call, body: Body) -> Answer {
    claims_for(&call, optional(&body.json_or_form().unwrap_or_default(), "access_token")).await
}
