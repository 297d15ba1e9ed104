use rocket::{Route, get};
use serde_json::json;

use super::json::Answer;
use crate::domain::language::Language;
use crate::domain::oidc::GrantType;
use crate::domain::oidc::{Algorithm, Assurance, Scope};
use crate::service::doors::oidc::{Refusal, claims, signing};
use crate::web::machinery::call::Call;

pub fn routes() -> Vec<Route> {
    rocket::routes![configuration, keys]
}

#[get("/.well-known/openid-configuration")]
fn configuration(call: Call) -> Answer {
    let (app, by_secret) = (&call.ctx.app, ["client_secret_basic", "client_secret_post"]);
    let or_public = [&by_secret[..], &["none"]].concat();
    Answer::public(Ok(json!({
        "issuer": app.settings.base_url(),
        "authorization_endpoint": app.url("/oidc/authorize"),
        "token_endpoint": app.url("/oidc/token"),
        "userinfo_endpoint": app.url("/oidc/userinfo"),
        "jwks_uri": app.url("/oidc/jwks"),
        "introspection_endpoint": app.url("/oidc/introspect"),
        "revocation_endpoint": app.url("/oidc/revoke"),
        "end_session_endpoint": app.url("/oidc/logout"),
        "scopes_supported": Scope::ALL,
        "claims_supported": claims::NAMES,
        "response_types_supported": ["code"],
        "response_modes_supported": ["query", "form_post"],
        "grant_types_supported": GrantType::ALL,
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": Algorithm::ALL,
        "token_endpoint_auth_methods_supported": or_public,
        "revocation_endpoint_auth_methods_supported": or_public,
        "introspection_endpoint_auth_methods_supported": by_secret,
        "code_challenge_methods_supported": ["S256"],
        "prompt_values_supported": ["none", "login", "consent", "create", "select_account"],
        "acr_values_supported": Assurance::ALL,
        "ui_locales_supported": Language::ALL,
        "authorization_response_iss_parameter_supported": true,
        "backchannel_logout_supported": true,
        "backchannel_logout_session_supported": true,
        "claims_parameter_supported": false,
        "request_parameter_supported": false,
        // This must be stated, because the specification's default is true.
        "request_uri_parameter_supported": false,
    })))
}

#[get("/oidc/jwks")]
async fn keys(call: Call) -> Answer {
    Answer::public(signing::key_set(&call.ctx).await.map_err(Refusal::from))
}
