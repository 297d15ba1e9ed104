//! What an admin does to partners.

use std::mem::replace;

use ipnet::IpNet;
use time::Duration;
use url::Url;

use super::notifications::{Notification, Report};
use super::registry;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::logo::Logo;
use crate::domain::news::{Detail, News};
use crate::domain::oidc;
use crate::domain::partner::{self, Api};
use crate::domain::power::Power;
use crate::domain::staff::Role;
use crate::service::kernel::{App, Conflict, Ctx, Named, Partner, ReadTx, Result, Secrets, WriteTx};
use crate::store::partner_extras;
use crate::store::partners::{self, PartnerRow};

/// `None` leaves a setting as it is.
#[derive(Clone, Default)]
pub struct Terms {
    pub name: Option<String>,
    pub apis: Option<Vec<Api>>,
    pub urls: Option<Vec<Url>>,
    pub disabled: Option<bool>,
}

/// A partner's settings that `Terms` lacks, since outside code builds that. `None` leaves a setting as it is.
#[derive(Clone, Default)]
pub(crate) struct ConnectionSettings {
    pub allowed_addresses: Option<Vec<IpNet>>,
    pub events_url: Option<Option<Url>>,
    pub oidc: ClientChange,
    pub powers: Option<Vec<Power>>,
    pub notify_url: Option<Option<Url>>,
    pub logo: Option<Option<Logo>>,
}

impl ConnectionSettings {
    /// Call this once the partner is saved.
    fn save_extras(&self, tx: &mut WriteTx, partner: &Partner) -> Result<()> {
        let mut changes = vec![Change::set("partner", &partner.id)];
        if let Some(url) = &self.notify_url {
            url.iter().try_for_each(|url| partner.check_url(url)).named("notify_url")?;
            partner_extras::set_notify_url(tx.conn, &partner.id, url.as_ref().map(Url::as_str))?;
            changes.push(Change::set("notify_url", url.as_ref().map_or("", Url::path)));
        }
        if let Some(logo) = &self.logo {
            let (version, bytes) = logo.as_ref().map(|it| (it.version(), it.bytes.as_slice())).unzip();
            partner_extras::set_logo(tx.conn, &partner.id, version.as_deref(), bytes)?;
            changes.push(Change::set("logo", version.unwrap_or_default()));
        }
        if changes.len() > 1 { tx.record_about(Event::PartnerChanged, None, &changes) } else { Ok(()) }
    }

    /// The powers of a partner that has had `old`, and has these APIs from now on. There is no default, since each power
    /// reaches every user.
    fn powers_with(&self, apis: &[Api], old: &[Power]) -> Result<Vec<Power>> {
        match (apis.contains(&Api::Manage), self.powers.as_deref()) {
            (false, None | Some([])) => Ok(Vec::new()),
            (false, Some(_)) => Err(InputError::NeedsManage),
            (true, given) => {
                Some(given.unwrap_or(old).to_vec()).filter(|it| !it.is_empty()).ok_or(InputError::NeedsManage)
            }
        }
        .named("may")
    }
}

/// `None` leaves a setting as it is.
#[derive(Clone, Default)]
pub(crate) struct ClientChange {
    pub redirect_uris: Option<Vec<String>>,
    pub post_logout_uris: Option<Vec<String>>,
    pub backchannel_logout_uri: Option<Option<Url>>,
    pub is_public: Option<bool>,
    pub is_first_party: Option<bool>,
    pub algorithm: Option<oidc::Algorithm>,
    pub scopes: Option<Option<oidc::Scopes>>,
    pub grant_types: Option<Option<Vec<oidc::GrantType>>>,
    pub only_proven_contacts: Option<bool>,
    pub has_claims_in_id_token: Option<bool>,
}

impl ClientChange {
    /// `apis` are the partner's from now on. One that is only now becoming a client gets the safer default.
    fn applied_to(self, partner: Option<&Partner>, apis: &[Api]) -> oidc::Client {
        let old = partner.map(|it| it.oidc.clone()).unwrap_or_default();
        let is_new = !partner.is_some_and(|it| it.apis.contains(&Api::Oidc));
        oidc::Client {
            only_proven_contacts: apis.contains(&Api::Oidc)
                && self.only_proven_contacts.unwrap_or(is_new || old.only_proven_contacts),
            has_claims_in_id_token: self.has_claims_in_id_token.unwrap_or(old.has_claims_in_id_token),
            redirect_uris: self.redirect_uris.unwrap_or(old.redirect_uris),
            post_logout_uris: self.post_logout_uris.unwrap_or(old.post_logout_uris),
            backchannel_logout_uri: self.backchannel_logout_uri.unwrap_or(old.backchannel_logout_uri),
            is_public: self.is_public.unwrap_or(old.is_public),
            is_first_party: self.is_first_party.unwrap_or(old.is_first_party),
            algorithm: self.algorithm.unwrap_or(old.algorithm),
            scopes: self.scopes.unwrap_or(old.scopes),
            grant_types: self.grant_types.unwrap_or(old.grant_types),
        }
    }
}

/// Validates the OIDC settings only if they are new or changed, so that an old invalid setting cannot prevent disabling
/// a partner.
fn check_client(tx: &ReadTx, old: Option<&Partner>, new: &Partner) -> Result<()> {
    let uris = &new.oidc.redirect_uris;
    let is_changed = new.oidc != old.map(|old| old.oidc.clone()).unwrap_or_default();
    let cause = if is_changed && !new.apis.contains(&Api::Oidc) && !uris.is_empty() {
        InputError::NeedsOidc
    } else if is_changed && tx.app.settings.is_https() && uris.iter().any(|uri| oidc::is_unencrypted(uri)) {
        InputError::Unencrypted
    } else if old.is_none() && new.apis == [Api::Oidc] && uris.is_empty() {
        InputError::Missing
    } else {
        return Ok(());
    };
    Err(cause).named("redirect_uri")
}

/// Pass `secret` to keep the key that an existing client already uses. Otherwise one is generated.
pub async fn add(ctx: &Ctx, id: String, terms: Terms, secret: Option<String>) -> Result<Secrets> {
    add_with(ctx, id, terms, ConnectionSettings::default(), secret).await
}

pub(crate) async fn add_with(
    ctx: &Ctx,
    id: String,
    terms: Terms,
    reach: ConnectionSettings,
    secret: Option<String>,
) -> Result<Secrets> {
    if !partner::is_valid_id(&id) {
        return Err(InputError::PartnerId).named("id");
    }
    secret.as_deref().map_or(Ok(()), partner::check_secret).named("secret")?;
    manage(ctx, move |tx| {
        if partners::find(tx.conn, &id)?.is_some() {
            return Err(Conflict::PartnerId.into());
        }
        let partner = Partner {
            id: id.clone(),
            name: terms.name.clone().ok_or(InputError::Missing).named("name")?,
            apis: terms.apis.clone().ok_or(InputError::Missing).named("api")?,
            urls: terms.urls.clone().unwrap_or_default(),
            disabled: false,
            created_at: tx.now,
            current: Secrets::generate(secret.clone()),
            previous: None,
            webhook_overlap_until: None,
            notify_url: None,
            logo_version: None,
            allowed_addresses: reach.allowed_addresses.clone().unwrap_or_default(),
            events_url: reach.events_url.clone().flatten(),
            powers: reach.powers_with(terms.apis.as_deref().unwrap_or_default(), &[])?,
            oidc: reach.oidc.clone().applied_to(None, terms.apis.as_deref().unwrap_or_default()),
        };
        save(tx, Event::PartnerAdded, None, &partner)?;
        reach.save_extras(tx, &partner)?;
        Ok(partner.current)
    })
    .await
}

pub async fn update(ctx: &Ctx, id: String, terms: Terms) -> Result<()> {
    update_with(ctx, id, terms, ConnectionSettings::default()).await
}

pub(crate) async fn update_with(ctx: &Ctx, id: String, terms: Terms, reach: ConnectionSettings) -> Result<()> {
    manage(ctx, move |tx| {
        let (old, Terms { name, apis, urls, disabled }) = (registry::load(tx, &id)?, terms.clone());
        let new = Partner {
            name: name.unwrap_or_else(|| old.name.clone()),
            oidc: reach.oidc.clone().applied_to(Some(&old), apis.as_ref().unwrap_or(&old.apis)),
            powers: reach.powers_with(apis.as_ref().unwrap_or(&old.apis), &old.powers)?,
            apis: apis.unwrap_or_else(|| old.apis.clone()),
            urls: urls.unwrap_or_else(|| old.urls.clone()),
            disabled: disabled.unwrap_or(old.disabled),
            allowed_addresses: reach.allowed_addresses.clone().unwrap_or_else(|| old.allowed_addresses.clone()),
            events_url: reach.events_url.clone().unwrap_or_else(|| old.events_url.clone()),
            ..old.clone()
        };
        save(tx, Event::PartnerChanged, Some(&old), &new)?;
        reach.save_extras(tx, &new)
    })
    .await
}

#[derive(Clone, Default)]
pub struct Rotation {
    /// The old secrets keep working for this long, and notifications carry both signatures.
    pub overlap: Duration,
    pub secret: Option<String>,
    /// The `secrets_version` that the caller saw. A form sent twice would otherwise end the overlap.
    pub replaces: Option<String>,
}

pub fn secrets_version(app: &App, partner: &Partner) -> String {
    app.keys.hash(&["secrets", &partner.current.secret, &partner.current.webhook_secret])
}

text_enum! {
    Rotated { Both = "both", Secret = "secret", WebhookSecret = "webhook-secret" }
}

/// The secret that is not rotated keeps its own overlap.
pub(crate) async fn rotate_only(ctx: &Ctx, id: String, which: Rotated, rotation: Rotation) -> Result<Secrets> {
    let Rotation { overlap, secret, replaces } = rotation;
    secret.as_deref().map_or(Ok(()), partner::check_secret).named("secret")?;
    manage(ctx, move |tx| {
        let old = registry::load(tx, &id)?;
        if replaces.as_ref().is_some_and(|seen| *seen != secrets_version(tx.app, &old)) {
            return Err(Conflict::Overtaken.into());
        }
        let (mut new, fresh) = (old.clone(), Secrets::generate(secret.clone()));
        let (previous, until) = new.previous.get_or_insert((old.current.clone(), tx.now));
        let webhook_until = new.webhook_overlap_until.get_or_insert(*until);
        if which != Rotated::WebhookSecret {
            (previous.secret, *until) = (replace(&mut new.current.secret, fresh.secret), tx.now + overlap);
        }
        if which != Rotated::Secret {
            previous.webhook_secret = replace(&mut new.current.webhook_secret, fresh.webhook_secret);
            *webhook_until = tx.now + overlap;
        }
        save(tx, Event::PartnerSecretsRotated, Some(&old), &new)?;
        Ok(new.current)
    })
    .await
}

/// Sends a notification about a made-up user, signed like a real one.
pub async fn send_test_notification(ctx: &Ctx, id: String, url: Url) -> Result<()> {
    manage(ctx, move |tx| {
        registry::load(tx, &id)?.check_url(&url).named("url")?;
        let notification = Notification { partner_id: &id, uid: None, url: url.as_str(), news: News::Test, flow: None };
        notification.send(tx, &Report::of_no_one("kaihu-test", Detail::NotRegistered))?;
        tx.record_about(Event::PartnerTested, None, &[Change::set("partner", &id)])
    })
    .await
}

async fn manage<T: Send + 'static>(
    ctx: &Ctx,
    work: impl FnMut(&mut WriteTx) -> Result<T> + Send + 'static,
) -> Result<T> {
    ctx.caller.require(Role::Admin)?;
    let outcome = ctx.write(work).await;
    *ctx.app.partners.slot() = None;
    outcome
}

fn save(tx: &mut WriteTx, event: Event, old: Option<&Partner>, new: &Partner) -> Result<()> {
    let fields = |row: PartnerRow| {
        // The query string is kept out of the audit log, since it may hold the partner's secret.
        let events_url = row.events_url.unwrap_or_default().split('?').take(1).collect();
        [
            ("name", row.name),
            ("apis", row.apis),
            ("urls", row.urls),
            ("disabled", row.disabled.to_string()),
            ("allowed_addresses", row.allowed_addresses),
            ("events_url", events_url),
            ("oidc", row.oidc_client.unwrap_or_default()),
        ]
    };
    check_client(tx, old, new)?;
    let row = registry::to_row(tx, new)?;
    partners::save(tx.conn, &row)?;
    let before = old.map(|old| registry::to_row(tx, old).map(fields)).transpose()?;
    let mut changes = vec![Change::set("partner", &new.id)];
    for (index, (field, after)) in fields(row).into_iter().enumerate() {
        let before = before.as_ref().map(|fields| &fields[index].1);
        if before.map_or("", String::as_str) != after {
            changes.push(Change::new(field, before, Some(after)));
        }
    }
    tx.record_about(event, None, &changes)
}
