//! Client-initiated logout, and the back-channel logout token.

use serde_json::json;
use time::Duration;
use url::Url;

use super::{clients, signing};
use crate::domain::input::InputError;
use crate::domain::oidc::{self, LOGOUT_EVENT};
use crate::domain::partner::Api;
use crate::service::auth::{sessions, single_logout};
use crate::service::kernel::{Ctx, Named, Partner, Result, random};
use crate::service::partners;

const TOKEN_LIFETIME: Duration = Duration::minutes(2);

pub struct Request {
    pub hint: Option<String>,
    pub client_id: Option<String>,
    pub redirect_uri: Option<String>,
}

pub struct Checked {
    /// The client's name, and its registered URL.
    pub way_back: Option<(String, Url)>,
    /// Whether the user must confirm. Any site can link here, so only an ID token of this session skips the question.
    pub must_ask: bool,
}

const ASK_AND_STAY: Checked = Checked { way_back: None, must_ask: true };

pub async fn check(ctx: &Ctx, request: Request) -> Result<Checked> {
    let mut hint = None;
    if let Some(token) = &request.hint {
        // The hint's signing key may have been withdrawn. The user can still sign out, but is not redirected.
        let Some(ours) = signing::read_hint(ctx, token).await? else { return Ok(ASK_AND_STAY) };
        if request.client_id.as_ref().is_some_and(|id| *id != ours.client_id) {
            return Err(InputError::NotOurToken).named("id_token_hint");
        }
        hint = Some(ours);
    }
    let mut way_back = None;
    if let Some(uri) = &request.redirect_uri {
        let candidates = match hint.as_ref().map(|hint| &hint.client_id).or(request.client_id.as_ref()) {
            Some(id) => Vec::from_iter(clients::find(ctx, id).await?),
            None => {
                partners::all(ctx).await?.iter().filter(|it| it.check_granted(Api::Oidc).is_ok()).cloned().collect()
            }
        };
        if candidates.is_empty() {
            return Ok(ASK_AND_STAY);
        }
        let found =
            candidates.iter().find_map(|it| Some((it.name.clone(), oidc::registered(&it.oidc.post_logout_uris, uri)?)));
        way_back = Some(found.ok_or(InputError::UrlNotRegistered).named("post_logout_redirect_uri")?);
    }
    let sid = ctx.read(|tx| Ok(sessions::latest(tx)?.map(|session| single_logout::sid(tx, &session.id)))).await?;
    Ok(Checked { must_ask: hint.is_none_or(|hint| sid.is_some_and(|sid| sid != hint.sid)), way_back })
}

pub async fn token(ctx: &Ctx, client: &Partner, sub: &str, sid: &str) -> Result<String> {
    let (signer, now) = (signing::signer(ctx, client.oidc.algorithm).await?, ctx.app.now());
    let claims = json!({
        "iss": ctx.app.settings.base_url(), "aud": client.id, "sub": sub, "sid": sid, "jti": random::id(),
        "iat": now.unix(), "exp": (now + TOKEN_LIFETIME).unix(), "events": {LOGOUT_EVENT: {}},
    });
    signer.sign("logout+jwt", &claims)
}
