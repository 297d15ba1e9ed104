//! Client-initiated logout, and the back-channel logout token.

use serde_json::json;
use time::Duration;
use url::Url;

use super::{clients, signing};
use crate::domain::input::InputError;
use crate::domain::message::{Channel, DeliveryState};
use crate::domain::oidc::{self, LOGOUT_EVENT};
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::single_logout;
use crate::service::kernel::{Ctx, Named, Partner, Result, random};
use crate::store::outbox::{self, DeliveryFilter};

const TOKEN_LIFETIME: Duration = Duration::minutes(2);
const POLL: std::time::Duration = std::time::Duration::from_millis(50);
const POLLS: usize = 40;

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
    /// The hint is forged, or its signing key has been withdrawn.
    pub has_bad_hint: bool,
}

const ASK_AND_STAY: Checked = Checked { way_back: None, must_ask: true, has_bad_hint: false };

pub async fn check(ctx: &Ctx, request: Request) -> Result<Checked> {
    let mut hint = None;
    if let Some(token) = &request.hint {
        let Some(ours) = signing::read_hint(ctx, token).await? else {
            return Ok(Checked { has_bad_hint: true, ..ASK_AND_STAY });
        };
        if request.client_id.as_ref().is_some_and(|id| *id != ours.client_id) {
            return Err(InputError::NotOurToken).named("id_token_hint");
        }
        hint = Some(ours);
    }
    let mut way_back = None;
    if let Some(uri) = &request.redirect_uri {
        // Only a request that names its client is sent back to it.
        let Some(id) = hint.as_ref().map(|hint| &hint.client_id).or(request.client_id.as_ref()) else {
            return Ok(ASK_AND_STAY);
        };
        let Some(client) = clients::find(ctx, id).await? else { return Ok(ASK_AND_STAY) };
        let url = oidc::registered(&client.oidc.post_logout_uris, uri).ok_or(InputError::UrlNotRegistered);
        way_back = Some((client.name.clone(), url.named("post_logout_redirect_uri")?));
    }
    let sid = ctx.read(|tx| Ok(sessions::latest(tx)?.map(|session| single_logout::sid(tx, &session.id)))).await?;
    Ok(Checked {
        must_ask: hint.is_none_or(|hint| sid.is_some_and(|sid| sid != hint.sid)),
        way_back,
        has_bad_hint: false,
    })
}

/// Signs out, and gives the sites a moment to hear of it, so that the browser does not come back to one that still has
/// it signed in.
pub(crate) async fn sign_out(ctx: &Ctx) -> Result<()> {
    let Some(Session { uid, .. }) = ctx.read(sessions::latest).await? else { return Ok(()) };
    sessions::sign_out(ctx).await?;
    let filter = DeliveryFilter { uid: Some(uid), channel: Some(Channel::Logout), in_trouble: false };
    for _ in 0..POLLS {
        let filter = filter.clone();
        let logouts = ctx.read(move |tx| Ok(outbox::page(tx.conn, &filter, i64::MAX, 20)?)).await?;
        if logouts.iter().all(|it| it.envelope.state != DeliveryState::Queued || it.envelope.last_error.is_some()) {
            break;
        }
        tokio::time::sleep(POLL).await;
    }
    Ok(())
}

pub async fn token(ctx: &Ctx, client: &Partner, sub: &str, sid: &str) -> Result<String> {
    let (signer, now) = (signing::signer(ctx, client.oidc.algorithm).await?, ctx.app.now());
    let claims = json!({
        "iss": ctx.app.settings.base_url(), "aud": client.id, "sub": sub, "sid": sid, "jti": random::id(),
        "iat": now.unix(), "exp": (now + TOKEN_LIFETIME).unix(), "events": {LOGOUT_EVENT: {}},
    });
    signer.sign("logout+jwt", &claims)
}
