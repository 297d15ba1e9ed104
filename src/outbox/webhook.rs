//! Calls to partners.

use std::sync::Arc;

use reqwest::{Client, RequestBuilder};
use url::Url;

use crate::outgoing;
use crate::service::Ctx;
use crate::service::kernel::present;
use crate::service::ops::deliveries::{self, Undelivered};
use crate::service::partners::{self, Partner};
use crate::store::outbox::Delivery;

/// Signed by the Standard Webhooks scheme, once with each secret that is good now.
pub async fn notify(ctx: &Ctx, client: &Client, delivery: &Delivery) -> Result<(), Undelivered> {
    let (partner, url) = destination(ctx, delivery).await?;
    let (id, now, body) = (&delivery.envelope.message_id, ctx.app.now(), deliveries::body(ctx, delivery)?);
    let secrets = partner.webhook_secrets(now);
    let request = outgoing::signed_json(client.post(url), secrets, id, now, body);
    send(request, |status| status.is_success()).await
}

/// A CAS client that has ended its session often answers with a redirect to sign in.
pub async fn log_out(ctx: &Ctx, client: &Client, delivery: &Delivery) -> Result<(), Undelivered> {
    let ((_, url), body): (_, String) = (destination(ctx, delivery).await?, deliveries::body(ctx, delivery)?);
    send(client.post(url).form(&[("logoutRequest", body)]), |status| status.is_success() || status.is_redirection())
        .await
}

/// Checked again, since the partner may have lost the URL after it asked.
async fn destination(ctx: &Ctx, delivery: &Delivery) -> Result<(Arc<Partner>, Url), Undelivered> {
    let partner = partners::find(ctx, present(delivery.envelope.partner_id.as_deref(), "a call's partner")?).await?;
    let destination = partner.zip(Url::parse(&delivery.envelope.recipient).ok());
    let registered = destination.filter(|(partner, url)| partner.listens_at(url));
    registered.ok_or_else(|| Undelivered::ForNow("the partner is disabled, or the URL is no longer registered".into()))
}

async fn send(request: RequestBuilder, is_delivery: fn(reqwest::StatusCode) -> bool) -> Result<(), Undelivered> {
    let status = request.send().await.map_err(|error| Undelivered::ForNow(outgoing::cause(error)))?.status();
    if is_delivery(status) { Ok(()) } else { Err(Undelivered::ForNow(format!("HTTP {}", status.as_u16()))) }
}
