//! Putting the samples in place, and mounting the sample sites.

use super::samples::{STAFF, StaffLogin};
use super::secrets::PASSWORD;
use super::{checkout, inbox, merchant, oidc_site, people, samples, services, wechat};
use crate::service::auth::passkeys;
use crate::service::{App, Ctx, Fault, Result};
use rocket::{Build, Rocket};

pub struct Demo {
    merchant: merchant::Merchant,
    services: services::Services,
    oidc_site: oidc_site::OidcSite,
    staff: StaffLogin,
}

/// Puts the sample partners, users and staff in place, unless they are already.
/// `listener` is the URL of a developer's own server, which then gets the sample partner's events.
pub(crate) async fn prepare(ctx: &Ctx, listener: Option<url::Url>) -> Result<Demo> {
    let shop = samples::partners(ctx, listener).await?;
    people::create(ctx, &shop).await?;
    let http = reqwest::Client::builder().no_proxy().build().map_err(Fault::caused_by)?;
    let merchant = merchant::Merchant::new(&ctx.app, &shop, http.clone());
    Ok(Demo {
        merchant,
        oidc_site: oidc_site::OidcSite::new(http.clone()),
        services: services::Services::new(http),
        staff: samples::staff(ctx).await?,
    })
}

impl Demo {
    pub fn greeting(&self, app: &App) -> String {
        let places = [
            ("Start here, at the sample merchant", "/demo"),
            ("Codes, emails and events arrive in", "/demo/inbox"),
            ("The portal", "/"),
            ("Two sites with single sign-on", "/demo/services/invest"),
            ("A site with OpenID Connect", oidc_site::HOME),
            ("The API reference", "/docs"),
            ("The support console", "/staff"),
        ];
        let places = places.map(|(what, path)| format!("  {what:<36}{}\n", app.url(path))).concat();
        let users = people::STORIES.map(|(n, story)| format!("  {}  {story}\n", people::mobile(n))).concat();
        let approval = match app.settings.staff.second_approval {
            true => "staff.second_approval is on, so grave changes wait for a colleague: add one under Staff\n",
            false => "",
        };
        format!(
            "\nThe Kaihu demo is running. Ctrl-C stops it.\n\n{places}\n\
             Passkeys need a name for this machine: try them at {}/login\n\
             Staff login: {STAFF}, password {PASSWORD}, code {} (once; later ones are in the inbox)\n\
             {approval}\
             Sample partner: demo, secret {}, webhook_secret {}\n\
             Sample users, password {PASSWORD}, payment password {}:\n{users}",
            passkeys::origin(app).unwrap_or_default(),
            self.staff.recovery_code,
            self.merchant.secrets.secret,
            self.merchant.secrets.webhook_secret,
            people::PIN
        )
    }

    pub fn mount(self, rocket: Rocket<Build>) -> Rocket<Build> {
        let routes = [
            merchant::routes(),
            checkout::routes(),
            services::routes(),
            oidc_site::routes(),
            wechat::routes(),
            inbox::routes(),
        ]
        .concat();
        rocket.manage(self.merchant).manage(self.services).manage(self.oidc_site).manage(self.staff).mount("/", routes)
    }
}
