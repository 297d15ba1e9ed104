use rocket::http::Status;
use rocket::{Route, get, post};
use serde::Serialize;

use super::parameters::{again_by_get, parameter};
use crate::domain::language::Language;
use crate::domain::local_path::LocalPath;
use crate::domain::oidc::{self, Assurance, Scope, Scopes};
use crate::domain::{input, registered_url};
use crate::service::doors::oidc::authorization::{self, Answered, Next, RedirectTarget, Request};
use crate::service::doors::oidc::{Refusal, refuse, signing};
use crate::service::{Ctx, Named, Result};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::call::Body;
use crate::web::machinery::cookies::Name;
use crate::web::machinery::destination::OIDC_CONTINUE;
use crate::web::machinery::fields::Fields;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Answer, Reply, see_other};
use crate::web::machinery::visit::{Unresumed, Visit};
use crate::web::portal::onward;
use crate::web::portal::{login, register};

const LONGEST_STATE: usize = 2000;

pub fn routes() -> Vec<Route> {
    rocket::routes![begin, begin_by_post, go_on, answer]
}

fn way_back(query: &Fields) -> Result<RedirectTarget> {
    let required = |name| query.required(name, |text| Ok(text.to_owned())).named(name);
    Ok(RedirectTarget {
        client_id: required("client_id")?,
        redirect_uri: required("redirect_uri")?,
        state: parameter(query, "state", LONGEST_STATE).ok().flatten(),
        is_by_post: query.text("response_mode") == "form_post",
    })
}

/// Parses an authorisation request. The flag is true if it asks for the registration page (`prompt=create`).
async fn request(ctx: &Ctx, query: &Fields, way_back: RedirectTarget) -> Result<(Request, bool), Refusal> {
    let optional = |name| parameter(query, name, 500);
    parameter(query, "state", LONGEST_STATE)?;
    if !query.text("request").is_empty() {
        return refuse("request_not_supported", "send the parameters themselves");
    } else if !query.text("request_uri").is_empty() {
        return refuse("request_uri_not_supported", "send the parameters themselves");
    }
    match optional("response_type")?.as_deref() {
        Some("code") => {}
        Some(_) => return refuse("unsupported_response_type", "only code is offered"),
        None => return refuse("invalid_request", "response_type is missing"),
    }
    if optional("response_mode")?.is_some_and(|mode| mode != "query" && mode != "form_post") {
        return refuse("invalid_request", "response_mode must be query or form_post");
    }
    let scopes = Scopes::parse(&optional("scope")?.unwrap_or_default());
    if !scopes.has(Scope::OpenId) {
        return refuse("invalid_scope", "scope must include openid");
    }
    let (code_challenge, method) = (optional("code_challenge")?, optional("code_challenge_method")?);
    let is_s256 = code_challenge.as_deref().is_some_and(oidc::is_pkce_value) && method.as_deref() == Some("S256");
    if code_challenge.is_some() && !is_s256 {
        return refuse(
            "invalid_request",
            "code_challenge must be a SHA-256 in base64url, with code_challenge_method=S256",
        );
    }
    let prompt = optional("prompt")?.unwrap_or_default();
    let prompts = |value| prompt.split(' ').any(|it| it == value);
    if prompts("none") && prompt.trim() != "none" {
        return refuse("invalid_request", "prompt=none stands alone");
    }
    let Ok(max_age_secs) = optional("max_age")?.map(|it| it.parse::<u32>()).transpose() else {
        return refuse("invalid_request", "max_age must be a number of seconds");
    };
    let mut sub = None;
    if let Some(token) = parameter(query, "id_token_hint", 4000)? {
        let hint = signing::read_hint(ctx, &token).await?.filter(|hint| hint.client_id == way_back.client_id);
        let Some(hint) = hint else { return refuse("invalid_request", "id_token_hint was not issued to this client") };
        sub = Some(hint.sub);
    }
    let preferred = optional("acr_values")?.unwrap_or_default().split(' ').find_map(|value| value.parse().ok());
    let request = Request {
        way_back,
        scopes,
        nonce: optional("nonce")?,
        code_challenge,
        is_silent: prompts("none"),
        asks_for_consent: prompts("consent"),
        max_age_secs: if prompts("login") || prompts("select_account") { Some(0) } else { max_age_secs.map(i64::from) },
        sub,
        login_hint: optional("login_hint")?.map(|hint| input::excerpt(&hint, 254)),
        wants_second_factor: preferred == Some(Assurance::Multiple),
        made_at: ctx.app.now(),
        token_hash: authorization::token_hash(ctx),
    };
    Ok((request, prompts("create")))
}

/// The first of `ui_locales` that we have becomes the browser's language.
pub(super) fn follow_locales(visit: &mut Visit<'_>) {
    let locales = visit.query.text("ui_locales").to_lowercase();
    let is_ours = |tag: &&str| matches!(tag.split('-').next(), Some("zh" | "en"));
    if let Some(language) = locales.split(' ').find(is_ours).map(Language::negotiate) {
        visit.cookies.set(Name::Language, language);
        visit.ctx = visit.ctx.with(|caller| caller.language = language);
    }
}

#[get("/oidc/authorize")]
async fn begin(visit: Unresumed<'_>) -> Reply {
    let mut visit = visit.0;
    let way_back = way_back(&visit.query)?;
    way_back.check(&visit.ctx).await?;
    let outcome = async {
        let (request, creates) = request(&visit.ctx, &visit.query, way_back.clone()).await?;
        let next =
            if creates { Next::SignIn } else { authorization::next(&visit.ctx, &request, Answered::default()).await? };
        Ok((request, next, creates))
    };
    match outcome.await {
        Ok((_, Next::Code { code, uid }, _)) => send_back(visit.shown_to(Some(&uid)), &way_back, Ok(code)).await,
        Ok((request, _, creates)) => {
            follow_locales(&mut visit);
            see_other(format!(
                "{OIDC_CONTINUE}{}{}",
                request.seal(&visit.ctx.app)?,
                if creates { "&create" } else { "" }
            ))
        }
        Err(refusal) => send_back(visit, &way_back, Err(refusal)).await,
    }
}

#[post("/oidc/authorize", data = "<body>")]
fn begin_by_post(body: Body) -> Reply {
    again_by_get("/oidc/authorize", &body)
}

#[derive(Serialize)]
struct ConsentView<'a> {
    account: String,
    scopes: &'a Scopes,
}

async fn step(visit: Visit<'_>, answered: Answered) -> Reply {
    let sealed = visit.query.text("request");
    let request = Request::open(&visit.ctx.app, &sealed)?;
    let visit = visit.heading_for(LocalPath::parse(&format!("{OIDC_CONTINUE}{sealed}"))).await?;
    if visit.query.has("create") {
        return register::blank_page(&visit);
    }
    match authorization::next(&visit.ctx, &request, Answered { at: visit.next.clone(), ..answered }).await {
        Ok(Next::SignIn) => {
            login::page(&visit, &Form::prefilled([("identifier", request.login_hint.unwrap_or_default())]))
        }
        Ok(Next::Consent(account)) => visit
            .show("portal/oidc/consent.html", ConsentView { account: account.masked_name(), scopes: &request.scopes }),
        Ok(Next::Prove(challenge)) => onward::to_proof_page(&challenge, visit.next.as_ref()),
        Ok(Next::OfferSecondFactor) => visit.show("portal/oidc/second_factor.html", Plain {}),
        Ok(Next::Code { code, .. }) => send_back(visit, &request.way_back, Ok(code)).await,
        Err(refusal) => send_back(visit, &request.way_back, Err(refusal)).await,
    }
}

#[get("/oidc/continue")]
async fn go_on(visit: Visit<'_>) -> Reply {
    step(visit, Answered::default()).await
}

#[post("/oidc/continue", data = "<form>")]
async fn answer(visit: Visit<'_>, form: Form) -> Reply {
    if form.has("deny") {
        let request = Request::open(&visit.ctx.app, &visit.query.text("request"))?;
        return send_back(visit, &request.way_back, refuse("access_denied", "the user declined")).await;
    }
    step(visit, Answered { consents: form.has("allow"), goes_without_second_factor: true, at: None }).await
}

#[derive(Serialize)]
struct PostView<'a> {
    action: String,
    fields: Vec<(&'a str, String)>,
}

async fn send_back(mut visit: Visit<'_>, way_back: &RedirectTarget, code: Result<String, Refusal>) -> Reply {
    let mut fields = match code {
        Ok(code) => vec![("code", code)],
        Err(Refusal::Protocol(error, text)) => {
            visit.sender.is_refused(error.to_owned());
            vec![("error", error.to_owned()), ("error_description", text)]
        }
        Err(Refusal::Other(error)) => return Err(error.into()),
    };
    fields.extend(way_back.state.clone().map(|state| ("state", state)));
    fields.push(("iss", visit.ctx.app.settings.base_url()));
    let (client, url) = way_back.check(&visit.ctx).await?;
    if !way_back.is_by_post {
        return Ok(Answer::Redirect(Status::SeeOther, registered_url::with_parameters(&url, &fields).into()));
    }
    visit.partner = Some(Badge::of(&client));
    visit.show("portal/oidc/post.html", PostView { action: url.into(), fields })
}
