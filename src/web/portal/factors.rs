//! The pages for a user's authenticator and passkeys, and the views of them that the staff console shares.

use base64::prelude::{BASE64_STANDARD, Engine};
use qrcode::QrCode;
use qrcode::render::svg;
use rocket::{Route, get, post};
use serde::Serialize;

use crate::domain::assurance::Action;
use crate::domain::authenticator::{Authenticator, parse_otp};
use crate::domain::input::{self, InputError};
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::{SignInMethod, describe_device};
use crate::domain::time::Time;
use crate::i18n::Phrase;
use crate::service::auth::offered_proofs::Offered;
use crate::service::auth::passkeys::{Answer, Ceremony};
use crate::service::auth::{activation, further_proof};
use crate::service::self_service::factors::{self, Factors};
use crate::service::{Ctx, Error, Fault, Result};
use crate::store::passkeys::Passkey;
use crate::web::machinery::failure;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::wording;

pub const PASSKEYS: &str = "/profile/security/passkeys";

pub fn routes() -> Vec<Route> {
    rocket::routes![
        show_authenticator,
        change_authenticator,
        show_passkeys,
        change_passkeys,
        after_asking,
        ask_for_second_factor
    ]
}

#[derive(Serialize)]
pub struct EnrolmentView {
    /// An SVG, in base64.
    qr_code: String,
    uri: String,
    secret: String,
}

impl EnrolmentView {
    pub fn new(ctx: &Ctx, (name, authenticator): (String, Authenticator)) -> Result<Self> {
        let uri = authenticator.uri(&ctx.app.settings.site_name, &name);
        let picture = QrCode::new(&uri).map_err(Fault::caused_by)?.render::<svg::Color>().build();
        Ok(Self { qr_code: BASE64_STANDARD.encode(picture), uri, secret: authenticator.base32() })
    }
}

#[derive(Serialize)]
pub struct RecoveryView {
    pub codes: Vec<String>,
}

#[derive(Serialize)]
pub struct PasskeyView {
    id: String,
    name: String,
    since: String,
    last_used: Option<String>,
}

impl PasskeyView {
    pub fn of(ctx: &Ctx, passkeys: Vec<Passkey>) -> Vec<Self> {
        let day = |time: Time| time.date(ctx.app.settings.time_zone).to_string();
        let view = |it: Passkey| Self {
            id: it.id,
            name: it.name,
            since: day(it.created_at),
            last_used: it.last_used_at.map(day),
        };
        passkeys.into_iter().map(view).collect()
    }
}

#[derive(Serialize)]
struct UpstreamView {
    key: String,
    name: String,
    since: String,
}

#[derive(Serialize)]
pub struct FactorsView {
    authenticator: Option<(String, usize)>,
    passkeys: Vec<PasskeyView>,
    upstreams: Vec<UpstreamView>,
}

impl FactorsView {
    pub fn new(ctx: &Ctx, Factors { authenticator, passkeys, upstreams }: Factors) -> Self {
        let day = |time: Time| time.date(ctx.app.settings.time_zone).to_string();
        let upstream = |(key, since): (String, _)| UpstreamView {
            name: ctx.app.upstreams.name(&key, ctx.caller.language),
            key,
            since: day(since),
        };
        Self {
            authenticator: authenticator.map(|(since, left)| (day(since), left)),
            passkeys: PasskeyView::of(ctx, passkeys),
            upstreams: upstreams.into_iter().map(upstream).collect(),
        }
    }
}

#[derive(Serialize)]
struct SettingView {
    #[serde(flatten)]
    factors: FactorsView,
    /// Why no factor can be added now.
    refusal: Option<String>,
    /// The proof page, if it must come before a factor is added.
    proof_page: Option<String>,
    has_password: bool,
    enrolment: Option<EnrolmentView>,
    ceremony: Option<Ceremony>,
}

impl SettingView {
    /// The page of a factor that `adding` adds. With nothing on it to manage, the user goes straight to the proof page.
    async fn load(visit: &Visit<'_>, adding: Action, is_empty: fn(&Factors) -> bool) -> Result<Self> {
        let (ctx, mut refusal, mut proof_page) = (&visit.ctx, None, None);
        let factors = factors::own(ctx).await?;
        match factors::check_may_add(ctx, adding).await {
            Err(Error::Lacks(_)) if !is_empty(&factors) => {
                proof_page = Some(failure::proof_page(adding, LocalPath::parse(&visit.here).as_ref()));
            }
            Err(error @ (Error::Held { .. } | Error::Unproven)) => {
                refusal = Some(wording::refusal(&ctx.app, &error).say(ctx.caller.language));
            }
            checked => checked?,
        }
        let has_password = !activation::missing(ctx).await?.login_password;
        Ok(Self {
            factors: FactorsView::new(ctx, factors),
            refusal,
            proof_page,
            has_password,
            enrolment: None,
            ceremony: None,
        })
    }

    fn may_add(&self) -> bool {
        self.refusal.is_none() && self.proof_page.is_none()
    }
}

/// Takes the `password` and `otp` that these forms accept besides what the proof page collects. False if one is refused.
async fn take_proofs(visit: &Visit<'_>, form: &mut Form) -> Result<bool> {
    let password =
        form.optional("password", |typed| Password::guess(typed).map(|it| Offered::Password(PasswordKind::Login, it)));
    let otp = form.optional("otp", |typed| parse_otp(typed).map(Offered::Otp));
    let Some((password, otp)) = password.zip(otp) else { return Ok(false) };
    for offered in password.into_iter().chain(otp) {
        if form.accept(further_proof::give_in_session(&visit.ctx, offered).await)?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}

#[get("/profile/security/second-factor")]
fn after_asking(visit: Visit<'_>) -> Reply {
    see_other(visit.next_or("/profile/security"))
}

/// A page of 0.2.0 that is still open posts here.
#[post("/profile/security/second-factor", data = "<_form>")]
fn ask_for_second_factor(visit: Visit<'_>, _form: Form) -> Reply {
    see_other(failure::proof_page(Action::AddPasskey, visit.next.as_ref()))
}

async fn authenticator_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let mut view = SettingView::load(visit, Action::AddAuthenticator, |it| it.authenticator.is_none()).await?;
    if view.factors.authenticator.is_none() && view.may_add() {
        view.enrolment = Some(EnrolmentView::new(&visit.ctx, factors::enrolment(&visit.ctx).await?)?);
    }
    visit.show_form("portal/security/totp.html", form, view)
}

#[get("/profile/security/totp")]
async fn show_authenticator(visit: Visit<'_>) -> Reply {
    authenticator_page(&visit, &Form::default()).await
}

#[post("/profile/security/totp", data = "<form>")]
async fn change_authenticator(mut visit: Visit<'_>, mut form: Form) -> Reply {
    let codes = match form.text("action").as_str() {
        "remove" | "renew" if !take_proofs(&visit, &mut form).await? => None,
        "remove" => {
            if let Some(tokens) = form.accept(factors::remove_authenticator(&visit.ctx).await)? {
                visit.renew(tokens);
                return visit.announce(Notice::Removed, "/profile/security");
            }
            None
        }
        "renew" => form.accept(factors::renew_recovery_codes(&visit.ctx).await)?,
        _ => match form.optional("password", Password::guess).zip(form.optional("otp", parse_otp)) {
            Some((password, otp)) => {
                let (codes, tokens) =
                    form.accept(factors::enrol(&visit.ctx, password, otp.unwrap_or_default()).await)?.unzip();
                visit.renew(tokens.flatten());
                codes
            }
            None => None,
        },
    };
    match codes {
        // Recovery codes are stored only as hashes, so this answer is the only chance to show them.
        Some(codes) => visit.show("portal/security/recovery.html", RecoveryView { codes }),
        None => authenticator_page(&visit, &form).await,
    }
}

/// The new passkey's name, which defaults to the device's, and the browser's answer.
pub fn new_passkey(visit: &Visit<'_>, form: &mut Form) -> Option<(String, Answer)> {
    let caller = &visit.ctx.caller;
    let unnamed = || Phrase::new(format!("method-{}", SignInMethod::Passkey)).say(caller.language);
    let name = form
        .optional("name", |typed| input::text(typed, 50))?
        .or_else(|| describe_device(caller.user_agent.as_deref()?));
    Some((name.unwrap_or_else(unnamed), form.passkey().or_else(|| form.check("", Err(InputError::Passkey)))?))
}

async fn passkeys_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let mut view = SettingView::load(visit, Action::AddPasskey, |it| it.passkeys.is_empty()).await?;
    if view.may_add() {
        view.ceremony = factors::ask_for_new_passkey(&visit.ctx).await?;
    }
    visit.show_form("portal/security/passkeys.html", form, view)
}

#[get("/profile/security/passkeys")]
async fn show_passkeys(visit: Visit<'_>) -> Reply {
    passkeys_page(&visit, &Form::default()).await
}

#[post("/profile/security/passkeys", data = "<form>")]
async fn change_passkeys(mut visit: Visit<'_>, mut form: Form) -> Reply {
    if !take_proofs(&visit, &mut form).await? {
        return passkeys_page(&visit, &form).await;
    } else if form.has("remove") {
        if let Some(tokens) = form.accept(factors::remove_passkeys(&visit.ctx, form.all("remove")).await)? {
            visit.renew(tokens);
            return visit.announce(Notice::Removed, "/profile/security");
        }
    } else if let Some((name, answer)) = new_passkey(&visit, &mut form)
        && form.accept(factors::add_passkey(&visit.ctx, name, answer).await)?.is_some()
    {
        return visit.announce(Notice::PasskeyAdded, visit.next_or(PASSKEYS));
    }
    passkeys_page(&visit, &form).await
}
