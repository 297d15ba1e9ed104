//! The demo's partners and staff. Their secrets are fixed, so that the guides' examples can be pasted.

use std::sync::Arc;

use time::Duration;

use super::oidc_site;
use super::secrets::{PASSWORD, SECRET};
use crate::domain::partner::{Api, parse_url};
use crate::domain::password::Password;
use crate::domain::power::Power;
use crate::domain::staff::{Authenticator, Role};
use crate::service::auth::staff_sign_in;
use crate::service::console::team;
use crate::service::kernel::present;
use crate::service::partners::{self, ClientChange, ConnectionSettings, Partner, Terms};
use crate::service::{Ctx, Error, Named, PartnerRefusal, Result};

pub const STAFF: &str = "admin";

/// Registers or updates the sample partners, and returns the sample merchant.
pub async fn partners(ctx: &Ctx, listener: Option<url::Url>) -> Result<Arc<Partner>> {
    for (id, name) in super::services::SERVICES {
        partner(ctx, (id, SECRET), name, &[Api::Sso], &format!("/demo/services/{id}")).await?;
    }
    oidc_client(ctx).await?;
    partner(ctx, ("demoapp", "Key0123456789abcdef"), "示例钱包", &[Api::Wallet], "/demo/app").await?;
    partner(ctx, ("demo", SECRET), "示例商城", &[Api::Open, Api::Member, Api::Channel], "/demo").await?;
    risk_system(ctx).await?;
    let own = |path| parse_url(&ctx.app.url(path)).named("url");
    let terms = Terms { urls: Some([own("/demo")?].into_iter().chain(listener.clone()).collect()), ..Terms::default() };
    let reach = ConnectionSettings {
        events_url: Some(Some(listener.unwrap_or(own("/demo/notify")?))),
        ..ConnectionSettings::default()
    };
    partners::update_with(ctx, "demo".into(), terms, reach).await?;
    Ok(partners::find(ctx, "demo").await?.ok_or(PartnerRefusal::Unknown)?)
}

async fn risk_system(ctx: &Ctx) -> Result<()> {
    const ID: &str = "demorisk";
    if partners::find(ctx, ID).await?.is_some() {
        return Ok(());
    }
    let terms = Terms { name: Some("示例风控系统".into()), apis: Some(vec![Api::Manage]), ..Terms::default() };
    let reach = ConnectionSettings { powers: Some(Power::ALL.into()), ..ConnectionSettings::default() };
    partners::add_with(ctx, ID.into(), terms, reach, Some(SECRET.into())).await.map(drop)
}

async fn oidc_client(ctx: &Ctx) -> Result<()> {
    let (home, (id, secret)) = (ctx.app.url(oidc_site::HOME), oidc_site::CREDENTIALS);
    let oidc = ClientChange {
        redirect_uris: Some(vec![home.clone()]),
        backchannel_logout_uri: Some(Some(parse_url(&home).named("url")?)),
        post_logout_uris: Some(vec![home]),
        ..ClientChange::default()
    };
    let terms = Terms { name: Some(oidc_site::NAME.into()), apis: Some(vec![Api::Oidc]), ..Terms::default() };
    let reach = ConnectionSettings { oidc, ..ConnectionSettings::default() };
    match partners::find(ctx, id).await? {
        Some(_) => partners::update_with(ctx, id.into(), terms, reach).await,
        None => partners::add_with(ctx, id.into(), terms, reach, Some(secret.into())).await.map(drop),
    }
}

/// Sets the URL anew at each start, since the port may have changed.
async fn partner(ctx: &Ctx, (id, secret): (&str, &str), name: &str, apis: &[Api], path: &str) -> Result<()> {
    let urls = Some(vec![parse_url(&ctx.app.url(path)).named("url")?]);
    let terms = Terms { name: Some(name.into()), apis: Some(apis.into()), urls, disabled: None };
    match partners::find(ctx, id).await? {
        Some(known) if Some(&known.urls) == terms.urls.as_ref() => {}
        Some(_) => partners::update(ctx, id.into(), terms).await?,
        None => drop(partners::add(ctx, id.into(), terms, Some(secret.into())).await?),
    }
    Ok(())
}

/// The admin's second factor, which the demo keeps in place of a phone.
pub struct StaffLogin {
    pub authenticator: Authenticator,
    pub recovery_code: String,
}

/// Enrols the admin afresh, so that each start prints a code that works.
pub async fn staff(ctx: &Ctx) -> Result<StaffLogin> {
    let password = Password::guess(PASSWORD).named("password")?;
    if let Some(member) = team::list(ctx).await?.iter().find(|member| member.name == STAFF) {
        if member.disabled {
            team::set_access(ctx, STAFF.into(), None, Some(false)).await?;
        }
        team::reset(ctx, STAFF.into(), Some(&password)).await?;
    } else {
        team::add(ctx, STAFF.into(), Role::Admin, &password).await?;
    }
    let token = staff_sign_in::sign_in(ctx, STAFF.into(), &password, String::new()).await?.token;
    let enrolling = ctx.with(|caller| caller.session_token = Some(token));
    let (_, authenticator) = staff_sign_in::enrolment(&enrolling).await?;
    // Enrol with the previous 30-second code: each code works once, and the inbox shows the current one.
    let enrol =
        async || staff_sign_in::enrol(&enrolling, authenticator.code_at(ctx.app.now() - Duration::seconds(30))).await;
    let (_, mut codes) = match enrol().await {
        // The code expired before it was checked, because a new 30-second step began.
        Err(Error::WrongCode) => enrol().await?,
        enrolled => enrolled?,
    };
    Ok(StaffLogin { authenticator, recovery_code: present(codes.pop(), "a recovery code")? })
}
