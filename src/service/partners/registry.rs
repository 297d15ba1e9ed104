//! Reading partners from the database, and their cache.

use std::sync::Arc;
use std::time::Instant;

use url::Url;

use crate::domain::logo::Logo;
use crate::domain::partner::{self, PORTAL};
use crate::service::kernel::{App, Ctx, Fault, Partner, PartnerRefusal, Partners, ReadTx, Result};
use crate::store::partner_extras;
use crate::store::partners::{self, PartnerRow};

/// A change made by another process shows within this long.
const CACHED_FOR: std::time::Duration = std::time::Duration::from_millis(500);

/// A partner's powers are stored among its APIs, each after this.
const POWER: &str = "manage:";

pub async fn all(ctx: &Ctx) -> Result<Partners> {
    if let Some((_, partners)) = ctx.app.partners.slot().as_ref().filter(|(read, _)| read.elapsed() < CACHED_FOR) {
        return Ok(Arc::clone(partners));
    }
    let read_at = Instant::now();
    let read = ctx.read(|tx| {
        let rows = partner_extras::with_all_partners(tx.conn)?.into_iter();
        rows.map(|(row, notify_url, logo_version)| {
            Ok(Arc::new(Partner { notify_url, logo_version, ..from_row(tx, row)? }))
        })
        .collect()
    });
    let partners: Partners = read.await?;
    *ctx.app.partners.slot() = Some((read_at, Arc::clone(&partners)));
    Ok(partners)
}

pub async fn find(ctx: &Ctx, id: &str) -> Result<Option<Arc<Partner>>> {
    Ok(all(ctx).await?.iter().find(|partner| partner.id == id).cloned())
}

pub(crate) async fn logo(ctx: &Ctx, id: &str) -> Result<Option<Logo>> {
    let Some(partner) = find(ctx, id).await? else { return Ok(None) };
    ctx.read(move |tx| Ok(partner_extras::logo(tx.conn, &partner.id)?.and_then(|bytes| Logo::parse(bytes).ok()))).await
}

pub(crate) fn load(tx: &mut ReadTx, id: &str) -> Result<Partner> {
    let row = if partner::is_valid_id(id) { partners::find(tx.conn, id)? } else { None };
    from_row(tx, row.ok_or(PartnerRefusal::Unknown)?)
}

/// The partner's name as shown to users.
pub(crate) fn name(tx: &mut ReadTx, id: &str) -> Result<String> {
    let row = if id != PORTAL && partner::is_valid_id(id) { partners::find(tx.conn, id)? } else { None };
    Ok(display_name(tx.app, id, row.as_ref()))
}

/// `name`, for a caller who has looked for the partner's row already.
pub(crate) fn display_name(app: &App, id: &str, row: Option<&PartnerRow>) -> String {
    match row {
        _ if id == PORTAL => app.settings.site_name.clone(),
        Some(row) => row.name.clone(),
        None => id.to_owned(),
    }
}

pub(crate) fn from_row(tx: &ReadTx, row: PartnerRow) -> Result<Partner> {
    let (current, previous) = tx.app.keys.open(&row.id, &row.sealed_secrets)?;
    Ok(Partner {
        apis: row.apis.split(' ').filter_map(|api| api.parse().ok()).collect(),
        powers: row.apis.split(' ').filter_map(|word| word.strip_prefix(POWER)?.parse().ok()).collect(),
        urls: row.urls.split_whitespace().map(Url::parse).collect::<Result<_, _>>().map_err(Fault::caused_by)?,
        allowed_addresses: row
            .allowed_addresses
            .split_whitespace()
            .map(str::parse)
            .collect::<Result<_, _>>()
            .map_err(Fault::caused_by)?,
        events_url: row.events_url.as_deref().map(Url::parse).transpose().map_err(Fault::caused_by)?,
        webhook_overlap_until: row.webhook_overlap_until,
        oidc: row
            .oidc_client
            .as_deref()
            .map(serde_json::from_str)
            .transpose()
            .map_err(Fault::caused_by)?
            .unwrap_or_default(),
        id: row.id,
        name: row.name,
        disabled: row.disabled,
        created_at: row.created_at,
        current,
        previous,
        notify_url: None,
        logo_version: None,
    })
}

pub(super) fn to_row(tx: &ReadTx, partner: &Partner) -> Result<PartnerRow> {
    let powers = partner.powers.iter().map(|power| format!("{POWER}{power}"));
    Ok(PartnerRow {
        id: partner.id.clone(),
        name: partner.name.clone(),
        apis: partner.apis.iter().map(ToString::to_string).chain(powers).collect::<Vec<_>>().join(" "),
        urls: partner.urls.iter().map(Url::as_str).collect::<Vec<_>>().join(" "),
        sealed_secrets: tx.app.keys.seal(&partner.id, &(&partner.current, &partner.previous))?,
        disabled: partner.disabled,
        created_at: partner.created_at,
        allowed_addresses: partner.allowed_addresses.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "),
        events_url: partner.events_url.as_ref().map(Url::to_string),
        webhook_overlap_until: partner.webhook_overlap_until,
        oidc_client: (partner.oidc != Default::default())
            .then(|| serde_json::to_string(&partner.oidc))
            .transpose()
            .map_err(Fault::caused_by)?,
    })
}
