//! Resetting a password that the user has at a custody platform.

use rocket::{Route, get, post};
use serde::Serialize;

use crate::domain::password::PasswordKind;
use crate::domain::user;
use crate::service::Named;
use crate::service::self_service::hosted_passwords;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct HostedPasswordView {
    platform: String,
}

async fn page(visit: &Visit<'_>, user_no: &str, form: &Form) -> Reply {
    let platform = hosted_passwords::platform_name(&visit.ctx, user::parse_user_no(user_no).named("user_no")?).await?;
    visit.show_form("portal/profile/hosted_password.html", form, HostedPasswordView { platform })
}

#[get("/profile/connections/hosted/<user_no>")]
async fn show(visit: Visit<'_>, user_no: &str) -> Reply {
    page(&visit, user_no, &Form::default()).await
}

#[post("/profile/connections/hosted/<user_no>", data = "<form>")]
async fn submit(visit: Visit<'_>, user_no: &str, mut form: Form) -> Reply {
    let number = user::parse_user_no(user_no).named("user_no")?;
    let (kind, password) = match form.has("pay_password") {
        true => (PasswordKind::Payment, form.new_pin()),
        false => (PasswordKind::Login, form.new_password(&visit.ctx).await?),
    };
    if let Some(password) = password
        && form.accept(hosted_passwords::reset(&visit.ctx, number, kind, &password).await)?.is_some()
    {
        return visit.announce(Notice::HostedPasswordChanged, "/profile/connections");
    }
    page(&visit, user_no, &form).await
}
