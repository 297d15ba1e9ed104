use rocket::{Route, get, post};
use serde::Serialize;
use time::Duration;
use url::Url;

use super::visit::StaffVisit;
use crate::domain::input::{self, InputError};
use crate::domain::oidc;
use crate::domain::partner::{Api, parse_apis, parse_name, parse_network, parse_url};
use crate::domain::power::Power;
use crate::domain::signature::percent_encode;
use crate::domain::staff::Role;
use crate::service::console::disabled_partners;
use crate::service::console::managers::{self, InForce};
use crate::service::partners::{self, ClientChange, ConnectionSettings, Partner, Rotated, Rotation, Secrets, Terms};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::stamp::State;

const LIST: &str = "/staff/partners";

pub fn routes() -> Vec<Route> {
    rocket::routes![list, show_new, add, show, submit]
}

#[derive(Serialize)]
struct PartnerView {
    id: String,
    name: String,
    apis: Vec<Api>,
    powers: Vec<Power>,
    urls: Vec<Url>,
    disabled: bool,
    allowed_addresses: Vec<String>,
    events_url: Option<Url>,
    oidc: oidc::Client,
    secrets_version: String,
    /// When the secrets from before the last rotation stop working, if they still work.
    overlap_until: Option<String>,
}

impl PartnerView {
    fn new(visit: &StaffVisit, partner: &Partner) -> Self {
        let Partner { id, name, apis, urls, disabled, previous, events_url, webhook_overlap_until, .. } =
            partner.clone();
        let overlap_until = previous
            .map(|(_, until)| until)
            .max(webhook_overlap_until)
            .filter(|until| visit.ctx.app.now() < *until)
            .map(|until| until.to_minute(visit.zone()));
        Self {
            id,
            name,
            apis,
            urls,
            disabled,
            secrets_version: partners::secrets_version(&visit.ctx.app, partner),
            overlap_until,
            allowed_addresses: partner.allowed_addresses.iter().map(ToString::to_string).collect(),
            events_url,
            oidc: partner.oidc.clone(),
            powers: partner.powers.clone(),
        }
    }
}

#[derive(Serialize)]
struct ListView {
    partners: Vec<PartnerView>,
}

#[get("/staff/partners")]
async fn list(visit: StaffVisit<'_>) -> Reply {
    let partners = partners::all(&visit.ctx).await?.iter().map(|partner| PartnerView::new(&visit, partner)).collect();
    visit.page("staff/partners.html", &Form::default(), ListView { partners })
}

#[derive(Serialize)]
struct EditView {
    /// `None` while a new partner is being added.
    partner: Option<PartnerView>,
    apis: &'static [Api],
    powers: &'static [Power],
    in_force: InForce,
    client: oidc::Client,
    authorisations: i64,
    state: Option<State>,
}

/// The form writes every setting, so a stale one would undo a colleague's change.
fn state(visit: &StaffVisit, partner: &Partner) -> State {
    let PartnerView { name, apis, urls, allowed_addresses, events_url, oidc, powers, .. } =
        PartnerView::new(visit, partner);
    State::of(&visit.ctx.app, &(name, apis, urls, allowed_addresses, events_url, oidc, powers))
}

async fn page(visit: &StaffVisit<'_>, form: &Form, partner: Option<&Partner>) -> Reply {
    visit.ctx.caller.require(Role::Admin)?;
    let (authorisations, in_force) = match partner.map(|it| it.id.clone()) {
        Some(id) => (
            disabled_partners::count_authorisations(&visit.ctx, id.clone()).await?,
            managers::in_force(&visit.ctx, id).await?,
        ),
        None => Default::default(),
    };
    visit.page(
        "staff/partner.html",
        form,
        EditView {
            partner: partner.map(|partner| PartnerView::new(visit, partner)),
            apis: Api::ALL,
            powers: Power::ALL,
            in_force,
            authorisations,
            state: partner.map(|partner| state(visit, partner)),
            client: partner.map(|it| it.oidc.clone()).unwrap_or_default(),
        },
    )
}

fn client(form: &mut Form) -> Option<ClientChange> {
    if !form.has("redirect_uri") {
        return Some(ClientChange::default());
    }
    let mut uris = |name| form.optional(name, |lines| lines.split_whitespace().map(oidc::parse_redirect_uri).collect());
    let (redirect_uris, post_logout_uris) = (uris("redirect_uri"), uris("post_logout_uri"));
    let (backchannel, algorithm) =
        (form.optional("backchannel_logout_uri", parse_url), form.optional("algorithm", str::parse));
    Some(ClientChange {
        redirect_uris: Some(redirect_uris?.unwrap_or_default()),
        post_logout_uris: Some(post_logout_uris?.unwrap_or_default()),
        backchannel_logout_uri: Some(backchannel?),
        is_public: Some(form.has("public")),
        is_first_party: Some(form.has("first_party")),
        only_proven_contacts: Some(!form.has("unproven_contacts")),
        has_claims_in_id_token: Some(form.has("id_token_claims")),
        algorithm: algorithm?,
        scopes: Some(form.optional("scopes", oidc::Scopes::parse_limit)?.flatten()),
        grant_types: Some(form.optional("grants", oidc::GrantType::parse_limit)?.flatten())
            .filter(|_| form.has("grants")),
    })
}

fn terms(form: &mut Form) -> Option<(Terms, ConnectionSettings)> {
    let ticked: Vec<&str> =
        Api::ALL.iter().map(|api| api.as_str()).filter(|api| form.has(&format!("api_{api}"))).collect();
    let (name, apis) = (form.required("name", parse_name), form.check("apis", parse_apis(&ticked.join(","))));
    let urls = form.optional("urls", |lines| lines.split_whitespace().map(parse_url).collect());
    let networks = form
        .optional("allow_ip", |list| list.split([' ', ',']).filter(|it| !it.is_empty()).map(parse_network).collect());
    let events_url = form.optional("events_url", parse_url);
    let client = client(form);
    // A form that lacks these two fields keeps their stored values.
    let reach = ConnectionSettings {
        notify_url: None,
        logo: None,
        allowed_addresses: Some(networks?.unwrap_or_default()).filter(|_| form.has("allow_ip")),
        events_url: Some(events_url?).filter(|_| form.has("events_url")),
        oidc: client?,
        powers: Some(Power::ALL.iter().copied().filter(|power| form.has(&format!("may_{power}"))).collect()),
    };
    Some((Terms { name: Some(name?), apis: Some(apis?), urls: Some(urls?.unwrap_or_default()), disabled: None }, reach))
}

#[derive(Serialize)]
struct SecretsView {
    /// The name and value of each credential.
    secrets: [(&'static str, String); 3],
    done: &'static str,
}

/// This answer is the only time that the secrets are shown.
fn show_secrets(visit: &StaffVisit, id: String, Secrets { secret, webhook_secret }: Secrets) -> Reply {
    let secrets = [("id", id), ("secret", secret), ("webhook_secret", webhook_secret)];
    visit.page("staff/secrets.html", &Form::default(), SecretsView { secrets, done: LIST })
}

#[get("/staff/add-partner")]
async fn show_new(visit: StaffVisit<'_>) -> Reply {
    page(&visit, &Form::default(), None).await
}

#[post("/staff/add-partner", data = "<form>")]
async fn add(visit: StaffVisit<'_>, mut form: Form) -> Reply {
    if let (Some(id), Some((terms, reach))) = (form.required("id", |id| input::text(id, 50)), terms(&mut form))
        && let Some(secrets) = form.accept(partners::add_with(&visit.ctx, id.clone(), terms, reach, None).await)?
    {
        return show_secrets(&visit, id, secrets);
    }
    page(&visit, &form, None).await
}

#[get("/staff/partners/<id>")]
async fn show(visit: StaffVisit<'_>, id: &str) -> Option<Reply> {
    let found = partners::find(&visit.ctx, id).await.transpose()?;
    Some(match found {
        Ok(partner) => page(&visit, &Form::default(), Some(&partner)).await,
        Err(error) => Err(error.into()),
    })
}

#[post("/staff/partners/<id>", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, id: String, mut form: Form) -> Reply {
    let (ctx, own_page) = (&visit.ctx, format!("{LIST}/{}", percent_encode(&id)));
    let done = match form.text("action").as_str() {
        "rotate" => {
            let hours =
                form.required("overlap_hours", |typed| typed.trim().parse::<u16>().map_err(|_| InputError::Number));
            let rotation = hours.map(|hours| Rotation {
                overlap: Duration::hours(hours.into()),
                secret: None,
                replaces: Some(form.text("version")),
            });
            if let (Some(rotation), Some(which)) = (rotation, form.optional("which", str::parse))
                && let Some(secrets) =
                    form.accept(partners::rotate_only(ctx, id.clone(), which.unwrap_or(Rotated::Both), rotation).await)?
            {
                return show_secrets(&visit, id, secrets);
            }
            None
        }
        "test" => {
            if let Some(url) = form.required("url", parse_url)
                && form.accept(partners::send_test_notification(ctx, id.clone(), url).await)?.is_some()
            {
                return visit.announce(Notice::Queued, "/staff/deliveries?channel=webhook");
            }
            None
        }
        "revoke" => {
            if form.required("confirmed", |_| Ok(())).is_some()
                && form.accept(disabled_partners::revoke_all(ctx, id.clone()).await)?.is_some()
            {
                return visit.announce(Notice::AllRevoked, &own_page);
            }
            None
        }
        action @ ("lift_all" | "remove_denials") => {
            let reason = form.text("reason");
            let done = match action {
                "lift_all" => managers::lift_restrictions(ctx, id.clone(), &reason).await,
                _ => managers::remove_denials(ctx, id.clone(), &reason).await,
            };
            if form.accept(done)?.is_some() {
                return visit.announce(Notice::Done, &own_page);
            }
            None
        }
        action @ ("disable" | "enable") => {
            Some((Terms { disabled: Some(action == "disable"), ..Terms::default() }, ConnectionSettings::default()))
        }
        _ => match partners::find(ctx, &id).await? {
            Some(partner) if !form.is_current(&state(&visit, &partner)) => None,
            _ => terms(&mut form),
        },
    };
    if let Some((terms, reach)) = done
        && form.accept(partners::update_with(ctx, id.clone(), terms, reach).await)?.is_some()
    {
        // A disabled partner's page says how many authorisations remain.
        return visit.announce(Notice::Saved, if form.text("action") == "disable" { &own_page } else { LIST });
    }
    page(&visit, &form, partners::find(ctx, &id).await?.as_deref()).await
}
