use rocket::{Route, get, post};
use serde::Serialize;

use super::factors::FactorsView;
use super::providers::ProviderView;
use crate::domain::oidc::Scopes;
use crate::domain::opening::BankAccountKind;
use crate::domain::{mask, partner};
use crate::service::banking::cards;
use crate::service::self_service::bank_steps::StepUnderWay;
use crate::service::self_service::connections::{self, Authorised, Connections};
use crate::service::{Ctx, Named};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

const HERE: &str = "/profile/connections";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct BankAccountView {
    kind: BankAccountKind,
    number: String,
    bank: Option<String>,
    since: String,
}

#[derive(Serialize)]
struct PartnerView {
    id: String,
    name: String,
    their_id: String,
    since: String,
}

#[derive(Serialize)]
struct AuthorisationView {
    id: String,
    name: String,
    cap: String,
    ends_on: String,
    is_disabled: bool,
}

#[derive(Serialize)]
struct HostedView {
    name: String,
    user_no: String,
    subscriptions: Vec<String>,
}

#[derive(Serialize)]
struct SiteView {
    id: String,
    name: String,
    scopes: Scopes,
    since: String,
}

#[derive(Serialize)]
pub struct ConnectionsView {
    sites: Vec<SiteView>,
    factors: FactorsView,
    hosted: Vec<HostedView>,
    bank_accounts: Vec<BankAccountView>,
    partners: Vec<PartnerView>,
    authorisations: Vec<AuthorisationView>,
    ended: Vec<AuthorisationView>,
    is_suspended: bool,
    is_suspending: bool,
    revoking: Vec<String>,
    account_no: Option<String>,
    steps: Vec<StepUnderWay>,
    is_unchecked: bool,
}

impl ConnectionsView {
    pub fn new(ctx: &Ctx, connections: Connections, revealed: bool) -> Self {
        let zone = ctx.app.settings.time_zone;
        let bank_accounts = connections.bank_accounts.into_iter().map(|it| BankAccountView {
            kind: it.kind,
            number: if revealed { it.details.number.as_str().to_owned() } else { it.details.number.masked() },
            bank: it.details.bank,
            since: it.opened_at.date(zone).to_string(),
        });
        let partners = connections.partners.into_iter().map(|it| PartnerView {
            id: it.partner_id,
            name: it.name,
            their_id: if revealed { it.partner_user_id } else { partner::masked_user_id(it.partner_user_id) },
            since: it.since.date(zone).to_string(),
        });
        let authorisation = |it: Authorised| AuthorisationView {
            is_disabled: connections.disabled.contains(&it.partner_id),
            id: it.partner_id,
            name: it.name,
            cap: it.mandate.cap.to_string(),
            ends_on: it.mandate.ends_on.to_string(),
        };
        let hosted = connections.hosted.into_iter().map(|it| HostedView {
            name: it.name,
            user_no: it.hosted.user_no,
            subscriptions: it.subscriptions,
        });
        let sites = connections.sites.into_iter().map(|it| SiteView {
            id: it.partner_id,
            name: it.name,
            scopes: it.scopes,
            since: it.since.date(zone).to_string(),
        });
        Self {
            sites: sites.collect(),
            factors: FactorsView::new(ctx, connections.factors),
            is_suspended: connections.is_suspended,
            is_suspending: connections.is_suspending,
            revoking: connections.revoking,
            account_no: connections.account_no.map(|it| if revealed { it } else { mask::account_no(&it) }),
            steps: connections.steps,
            is_unchecked: connections.is_unchecked,
            hosted: hosted.collect(),
            bank_accounts: bank_accounts.collect(),
            partners: partners.collect(),
            authorisations: connections.authorisations.into_iter().map(authorisation).collect(),
            ended: connections.ended.into_iter().map(authorisation).collect(),
        }
    }
}

#[derive(Serialize)]
struct OwnView {
    #[serde(flatten)]
    connections: ConnectionsView,
    can_change_card: bool,
    /// The providers that the user could link from this browser.
    linkable: Vec<ProviderView>,
    state: State,
}

/// What the page's buttons take away.
fn state(ctx: &Ctx, Connections { partners, authorisations, .. }: &Connections) -> State {
    let links: Vec<_> = partners.iter().map(|it| (&it.partner_id, it.since.0)).collect();
    let granted: Vec<_> = authorisations.iter().map(|it| (&it.partner_id, it.since.0)).collect();
    State::of(&ctx.app, &(links, granted))
}

async fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    let (ctx, own) = (&visit.ctx, connections::own(&visit.ctx).await?);
    let mut linkable = ProviderView::in_this_browser(visit, "");
    linkable.retain(|it| !own.factors.upstreams.iter().any(|(key, _)| *key == it.key));
    let view = OwnView {
        state: state(ctx, &own),
        connections: ConnectionsView::new(ctx, own, false),
        can_change_card: cards::can_be_changed(&ctx.app),
        linkable,
    };
    visit.show_form("portal/profile/connections.html", form, view)
}

#[get("/profile/connections")]
async fn show(visit: Visit<'_>) -> Reply {
    page(&visit, &Form::default()).await
}

text_enum! {
    LinkAction { Revoke = "revoke", Unlink = "unlink", Keep = "keep", Withdraw = "withdraw", Disconnect = "disconnect" }
}

#[post("/profile/connections", data = "<form>")]
async fn submit(mut visit: Visit<'_>, mut form: Form) -> Reply {
    if !form.is_current(&state(&visit.ctx, &connections::own(&visit.ctx).await?)) {
        return page(&visit, &form).await;
    }
    let partner_id = partner::parse_user_id(&form.text("partner")).named("partner")?;
    let done = match form.text("action").parse().named("action")? {
        LinkAction::Unlink => connections::unlink(&visit.ctx, partner_id).await.map(|()| Notice::Unlinked),
        LinkAction::Withdraw => {
            connections::withdraw_from_site(&visit.ctx, partner_id).await.map(|()| Notice::Withdrawn)
        }
        LinkAction::Disconnect => connections::unlink_upstream(&visit.ctx, partner_id).await.map(|tokens| {
            visit.renew(tokens);
            Notice::Removed
        }),
        LinkAction::Keep => connections::keep_link(&visit.ctx, partner_id).await.map(|()| Notice::LinkKept),
        LinkAction::Revoke => connections::revoke(&visit.ctx, partner_id).await.map(|()| Notice::Revoked),
    };
    match form.accept(done)? {
        Some(notice) => visit.announce(notice, visit.next_or(HERE)),
        None => page(&visit, &form).await,
    }
}
