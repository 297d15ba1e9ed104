use rocket::http::{ContentType, Header};
use rocket::{Route, get, post};
use serde::Serialize;

use super::details_status::StatusView;
use super::onward;
use crate::domain::assurance::HoldAuthor;
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::InputError;
use crate::domain::password::PasswordKind;
use crate::domain::picture::MOST_UPLOAD_MIB;
use crate::domain::user::{self, UserStatus, Verification};
use crate::i18n::Phrase;
use crate::service::account::details::Details;
use crate::service::auth::activation::Missing;
use crate::service::auth::undo::HeldChanges;
use crate::service::auth::undo_items::UndoItem;
use crate::service::auth::{contact_changes, passkeys};
use crate::service::kernel::spool::Spool;
use crate::service::self_service::bank_steps::StepUnderWay;
use crate::service::self_service::profile::{self, Profile};
use crate::service::self_service::{avatars, real_name};
use crate::service::{Ctx, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Answer, Reply, see_other};
use crate::web::machinery::posted::Upload;
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::{Unresumed, Visit};
use crate::wording;

const OVERVIEW: &str = "portal/profile/overview.html";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_avatar, upload_avatar, avatar]
}

#[derive(Serialize)]
struct IdentityView {
    name: String,
    document: String,
    verified_by: Verification,
    is_confirmed: bool,
    /// Only the identity's format was checked, and a vendor could now verify it.
    can_be_verified: bool,
}

/// A hold, in words.
#[derive(Serialize)]
pub struct HoldView {
    /// What waits, and until when.
    text: String,
    /// Who started it.
    author: HoldAuthor,
    /// What was changed. With nothing here, the hold cannot be undone.
    changes: Vec<String>,
}

impl HoldView {
    pub fn new(ctx: &Ctx, HeldChanges { hold, items }: HeldChanges) -> Self {
        let describe = |item| {
            Some(match item {
                UndoItem::Contact { contact: Some(old), .. } => {
                    Phrase::new("hold-contact-replaced").with("contact", old.masked())
                }
                UndoItem::Contact { contact: None, .. } => Phrase::new("hold-mobile-added"),
                UndoItem::Password { kind: PasswordKind::Login, .. } => Phrase::new("hold-password-reset"),
                UndoItem::Password { kind: PasswordKind::Payment, .. } => Phrase::new("hold-pay-password-reset"),
                UndoItem::Passkey { name, .. } => Phrase::new("hold-passkey-removed").with("name", name),
                UndoItem::Authenticator { .. } => Phrase::new("hold-authenticator-removed"),
                UndoItem::BankAccount { .. } => Phrase::new("hold-bank-account-edited"),
                UndoItem::IdentityChange => Phrase::new("hold-identity-change"),
                UndoItem::PayPasswordForBank { .. } => return None,
            })
        };
        let language = ctx.caller.language;
        Self {
            text: wording::held(&ctx.app, hold.until).say(language),
            author: hold.author,
            changes: items.into_iter().filter_map(describe).map(|phrase| phrase.say(language)).collect(),
        }
    }
}

/// The user, masked, as the profile and security pages show them.
#[derive(Serialize)]
pub struct ProfileView {
    user_no: String,
    status: UserStatus,
    since: String,
    nickname: Option<String>,
    address: Option<String>,
    avatar: Option<String>,
    login_name: Option<String>,
    mobile: Option<String>,
    email: Option<String>,
    pending_email: Option<String>,
    unproven: Option<String>,
    identity: Option<IdentityView>,
    missing: Missing,
    opening_status: u8,
    closure_requested: bool,
    hold: Option<HoldView>,
    /// The kind of the unproven contact, if the user may remove it.
    removable: Option<IdentifierKind>,
    funds_stopped: bool,
    links_in_question: Vec<(String, String)>,
    /// The origin at which passkeys work, if there is one.
    passkey_origin: Option<String>,
    is_offered_a_passkey: bool,
    steps: Vec<StepUnderWay>,
    is_pay_password_declined: bool,
    is_closed_by_bank: bool,
    awaits_resumption: bool,
    details: Option<StatusView>,
}

impl ProfileView {
    pub async fn load(visit: &Visit<'_>) -> Result<Self> {
        Ok(Self::new(visit, profile::own(&visit.ctx).await?))
    }

    pub fn new(visit: &Visit<'_>, profile: Profile) -> Self {
        let Profile {
            account,
            customer,
            missing,
            progress,
            held_changes,
            links_in_question,
            is_offered_a_passkey,
            steps,
            is_pay_password_declined,
            is_closed_by_bank,
            awaits_resumption,
            details,
            ..
        } = profile;
        let identity = customer.map(|customer| IdentityView {
            name: customer.identity.name.masked(),
            document: customer.identity.document.masked(),
            verified_by: customer.verified_by,
            is_confirmed: customer.verified_by.is_confirmed(),
            can_be_verified: real_name::can_be_bettered(&visit.ctx.app, &customer),
        });
        Self {
            removable: account.removable_contact().map(|contact| contact.kind()),
            steps,
            is_pay_password_declined,
            is_closed_by_bank,
            awaits_resumption,
            details: StatusView::new(&details),
            funds_stopped: account.user.funds_stopped,
            login_name: account.login_name().map(str::to_owned),
            mobile: account.mobile().map(|mobile| mobile.masked()),
            email: account.email().map(|email| email.masked()),
            unproven: account.unproven_contact().map(|contact| contact.masked()),
            since: account.user.created_at.date(visit.ctx.app.settings.time_zone).to_string(),
            user_no: account.user.user_no,
            status: account.user.status,
            nickname: account.user.nickname,
            address: account.user.address,
            avatar: account.user.avatar_url.filter(|url| !url.starts_with("http:")),
            pending_email: account.user.pending_email,
            closure_requested: account.user.closure_requested_at.is_some(),
            hold: held_changes.map(|it| HoldView::new(&visit.ctx, it)),
            links_in_question,
            passkey_origin: passkeys::origin(&visit.ctx.app),
            is_offered_a_passkey,
            identity,
            missing,
            opening_status: progress.status(),
        }
    }
}

#[derive(Serialize)]
struct OverviewView {
    #[serde(flatten)]
    profile: ProfileView,
    state: State,
    avatar_mib: u64,
}

/// Saving writes both details, so a stale form would undo a newer change to either.
fn details_state(ctx: &Ctx, Profile { account, .. }: &Profile) -> State {
    State::of(&ctx.app, &(&account.user.nickname, &account.user.address))
}

fn page(visit: &Visit<'_>, form: &Form, profile: Profile) -> Reply {
    let state = details_state(&visit.ctx, &profile);
    visit.show_form(
        OVERVIEW,
        form,
        OverviewView { profile: ProfileView::new(visit, profile), state, avatar_mib: MOST_UPLOAD_MIB },
    )
}

#[get("/profile")]
async fn show(visit: Unresumed<'_>) -> Reply {
    let profile = profile::resume(&visit.0.ctx).await?;
    let visit = visit.0.shown_to(Some(profile.account.uid()));
    page(&visit, &Form::default(), profile)
}

#[post("/profile", data = "<upload>")]
async fn submit(visit: Visit<'_>, mut upload: Upload<{ MOST_UPLOAD_MIB }>) -> Reply {
    let (ctx, file, mut form) = (&visit.ctx, upload.take_file("avatar"), upload.form);
    match form.text("action").as_str() {
        "prove" => {
            if let Some(challenge) = form.accept(contact_changes::begin_proof(ctx, None).await)? {
                return onward::to_code_page(&challenge, None);
            }
        }
        "remove_avatar" => {
            avatars::set(ctx, None).await?;
            if !form.has("nickname") || save_details(ctx, &mut form).await? {
                return visit.announce(Notice::Saved, "/profile");
            }
        }
        _ => {
            // A browser cannot fill in a file again, so a good picture is saved even if the rest is refused.
            save_avatar(ctx, &mut form, file).await?;
            if !form.refuses("avatar") && save_details(ctx, &mut form).await? {
                return visit.announce(Notice::Saved, "/profile");
            }
        }
    }
    page(&visit, &form, profile::own(ctx).await?)
}

async fn save_avatar(ctx: &Ctx, form: &mut Form, file: Option<Spool>) -> Result<bool> {
    Ok(file.is_some() && form.accept_for("avatar", avatars::set_from(ctx, file).await)?.is_some())
}

async fn save_details(ctx: &Ctx, form: &mut Form) -> Result<bool> {
    if !form.is_current(&details_state(ctx, &profile::own(ctx).await?)) {
        return Ok(false);
    }
    let (nickname, address) =
        (form.optional("nickname", user::parse_nickname), form.optional("address", user::parse_address));
    if nickname.is_none() || address.is_none() {
        return Ok(false);
    }
    profile::update(ctx, Details { nickname, address, avatar_url: None }).await.map(|()| true)
}

#[get("/profile/avatar")]
fn show_avatar() -> Reply {
    see_other("/profile")
}

/// A page of 0.2.0 that is still open posts here.
#[post("/profile/avatar", data = "<upload>")]
async fn upload_avatar(visit: Visit<'_>, mut upload: Upload<{ MOST_UPLOAD_MIB }>) -> Reply {
    let (file, mut form) = (upload.take_file("avatar"), upload.form);
    if file.is_none() && !form.refuses("avatar") {
        form.check::<()>("avatar", Err(InputError::Missing));
    }
    if save_avatar(&visit.ctx, &mut form, file).await? {
        return visit.announce(Notice::Saved, "/profile");
    }
    page(&visit, &form, profile::own(&visit.ctx).await?)
}

#[get("/avatars/<uid>/<file>")]
async fn avatar(visit: Visit<'_>, uid: &str, file: &str) -> Reply {
    let bytes = avatars::jpeg(&visit.ctx, uid, file).await?;
    Ok(Answer::File {
        content_type: ContentType::JPEG,
        bytes,
        header: Some(Header::new("Cache-Control", "private, max-age=86400")),
    })
}
