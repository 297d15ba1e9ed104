//! Calls to partners.

use std::sync::Arc;

use reqwest::{Client, RequestBuilder, StatusCode};
use time::format_description::well_known::Rfc2822;
use time::{Duration, OffsetDateTime};
use url::Url;

use crate::domain::time::Time;
use crate::outgoing;
use crate::service::Ctx;
use crate::service::auth::single_logout::Logout;
use crate::service::doors::oidc;
use crate::service::kernel::present;
use crate::service::ops::deliveries::{self, Undelivered};
use crate::service::partners::{self, Partner};
use crate::store::outbox::Delivery;

/// The request timeout: the shortest that Standard Webhooks recommends.
const ANSWER_TIMEOUT: std::time::Duration = std::time::Duration::from_secs(15);

/// Posts a notification with Standard Webhooks signatures, one for each secret that is valid now.
pub async fn notify(ctx: &Ctx, client: &Client, delivery: &Delivery) -> Result<(), Undelivered> {
    let (partner, url) = destination(ctx, delivery).await?;
    let (id, now, body) = (&delivery.envelope.message_id, ctx.app.now(), deliveries::body(ctx, delivery)?);
    let secrets = partner.webhook_secrets(now);
    let request = outgoing::signed_json(client.post(url), secrets, id, now, body);
    send(ctx, request, |status| status.is_success()).await
}

/// Posts a logout.
/// For CAS a redirect counts as delivered, since a client that has ended its session often redirects to sign-in.
pub async fn log_out(ctx: &Ctx, client: &Client, delivery: &Delivery) -> Result<(), Undelivered> {
    let (partner, url) = destination(ctx, delivery).await?;
    match deliveries::body(ctx, delivery)? {
        Logout::CasRequest(request) => {
            let request = client.post(url).form(&[("logoutRequest", request)]);
            send(ctx, request, |status| status.is_success() || status.is_redirection()).await
        }
        Logout::Oidc { sub, sid } => {
            let token = oidc::logout::token(ctx, &partner, &sub, &sid).await?;
            send(ctx, client.post(url).form(&[("logout_token", token)]), |status| status.is_success()).await
        }
    }
}

/// The partner and URL of a delivery. The URL is checked again, since it may have been unregistered after queueing.
async fn destination(ctx: &Ctx, delivery: &Delivery) -> Result<(Arc<Partner>, Url), Undelivered> {
    let partner = partners::find(ctx, present(delivery.envelope.partner_id.as_deref(), "a call's partner")?).await?;
    let destination = partner.zip(Url::parse(&delivery.envelope.recipient).ok());
    let registered = destination.filter(|(partner, url)| partner.listens_at(url));
    registered.ok_or_else(|| Undelivered::ForNow("the partner is disabled, or the URL is no longer registered".into()))
}

async fn send(ctx: &Ctx, request: RequestBuilder, is_delivery: fn(StatusCode) -> bool) -> Result<(), Undelivered> {
    let response =
        request.timeout(ANSWER_TIMEOUT).send().await.map_err(|error| Undelivered::ForNow(outgoing::cause(error)))?;
    let retry_after = response.headers().get("Retry-After").and_then(|value| value.to_str().ok());
    let cause = format!("HTTP {}", response.status().as_u16());
    match (response.status(), retry_after.and_then(|value| pause(value, ctx.app.now()))) {
        (status, _) if is_delivery(status) => Ok(()),
        (StatusCode::GONE, _) => Err(Undelivered::ForGood(cause)),
        (_, Some(pause)) => Err(Undelivered::NotBefore(cause, pause)),
        (_, None) => Err(Undelivered::ForNow(cause)),
    }
}

/// Parses `Retry-After`, which is a number of seconds or a date.
fn pause(retry_after: &str, now: Time) -> Option<Duration> {
    let until = || OffsetDateTime::parse(retry_after, &Rfc2822).ok().map(|until| Time::from(until).unix() - now.unix());
    retry_after.parse().ok().or_else(until).map(Duration::seconds)
}
