//! Adding, replacing and removing the mobile and the email.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use super::profile::ProfileView;
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::mobile::Mobile;
use crate::domain::password::Password;
use crate::service::Error;
use crate::service::auth::contact_changes::{self, Approver};
use crate::service::auth::permits;
use crate::service::self_service::profile::{self, Profile};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show_mobile, change_mobile, show_email, change_email]
}

#[derive(Serialize)]
struct ContactView {
    #[serde(flatten)]
    profile: ProfileView,
    kind: IdentifierKind,
    /// The user shows strong proof, in place of their password and a code to the present contact.
    is_lost: bool,
    /// The present contact of this kind, masked, if it is proven.
    present: Option<String>,
    /// Whether the present contact of this kind can simply be removed.
    is_removable: bool,
    /// A code to a present contact must approve the change.
    needs_approval: bool,
    state: State,
}

fn state(visit: &Visit<'_>, profile: &Profile, kind: IdentifierKind) -> State {
    State::of(&visit.ctx.app, &profile.account.login_contact(kind).as_ref().map(Contact::canonical))
}

/// A user with no login password cannot fill in the usual form.
fn is_lost(visit: &Visit<'_>, profile: &Profile) -> bool {
    visit.query.has("lost") || profile.missing.login_password
}

async fn page(visit: &Visit<'_>, kind: IdentifierKind, form: &Form) -> Reply {
    let profile = profile::own(&visit.ctx).await?;
    let (account, is_lost) = (&profile.account, is_lost(visit, &profile));
    let approver = if is_lost { Approver::NoOne } else { Approver::Usual };
    // A hold is explained on the page itself.
    match permits::check_before_form(&visit.ctx, approver.action(account, kind)).await {
        Err(Error::Held { .. }) => {}
        checked => checked?,
    }
    let view = ContactView {
        kind,
        is_lost,
        present: account.login_contact(kind).filter(|it| account.is_proven(it)).map(|it| it.masked()),
        is_removable: contact_changes::removable(account, kind).is_some(),
        needs_approval: approver.contact(account, kind).is_some(),
        state: state(visit, &profile, kind),
        profile: ProfileView::new(visit, profile),
    };
    let template =
        if kind == IdentifierKind::Mobile { "portal/security/mobile.html" } else { "portal/security/email.html" };
    visit.show_form(template, form, view)
}

async fn submit(visit: Visit<'_>, kind: IdentifierKind, mut form: Form) -> Reply {
    let (ctx, next) = (&visit.ctx, visit.next.clone());
    let profile = profile::own(ctx).await?;
    if !form.is_current(&state(&visit, &profile, kind)) {
        return page(&visit, kind, &form).await;
    } else if form.has("withdraw") {
        contact_changes::withdraw_email(ctx).await?;
        return visit.announce(Notice::Removed, visit.next_or("/profile/security"));
    } else if form.has("remove") {
        return match form.accept(contact_changes::remove(ctx, kind).await)? {
            Some(()) => visit.announce(Notice::Removed, visit.next_or("/profile/security")),
            None => page(&visit, kind, &form).await,
        };
    }
    let new = form.identifier("new_contact", |typed| match kind {
        IdentifierKind::Mobile => Mobile::parse(typed).map(Contact::Mobile),
        _ => Email::parse(typed).map(Contact::Email),
    });
    let begun = if is_lost(&visit, &profile) {
        let Some(new) = new else { return page(&visit, kind, &form).await };
        contact_changes::begin_change_of_lost(ctx, new, next).await
    } else {
        let Some((new, password)) = new.zip(form.required("password", Password::guess)) else {
            return page(&visit, kind, &form).await;
        };
        let approver = if form.has("at_present") { Approver::TheOneReplaced } else { Approver::Usual };
        contact_changes::begin_approved_change(ctx, &password, approver, new, next).await
    };
    match form.accept(begun)? {
        Some(challenge) => onward::to_code_page(&challenge, visit.next.as_ref()),
        None => page(&visit, kind, &form).await,
    }
}

#[get("/profile/security/mobile")]
async fn show_mobile(visit: Visit<'_>) -> Reply {
    page(&visit, IdentifierKind::Mobile, &Form::default()).await
}

#[post("/profile/security/mobile", data = "<form>")]
async fn change_mobile(visit: Visit<'_>, form: Form) -> Reply {
    submit(visit, IdentifierKind::Mobile, form).await
}

#[get("/profile/security/email")]
async fn show_email(visit: Visit<'_>) -> Reply {
    page(&visit, IdentifierKind::Email, &Form::default()).await
}

#[post("/profile/security/email", data = "<form>")]
async fn change_email(visit: Visit<'_>, form: Form) -> Reply {
    submit(visit, IdentifierKind::Email, form).await
}
