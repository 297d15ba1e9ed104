use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::{StaffVisit, with_staff_token};
use crate::domain::password::Password;
use crate::domain::staff::parse_name;
use crate::service::auth::passkeys::{self, Ceremony};
use crate::service::auth::staff_sign_in::{self, SignedIn};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::web::portal::factors::{EnrolmentView, RecoveryView};

pub fn routes() -> Vec<Route> {
    rocket::routes![
        show,
        submit,
        after_passkey,
        submit_passkey,
        show_enrolment,
        enrol,
        show_password,
        change_password,
        after_signing_out,
        sign_out
    ]
}

#[derive(Serialize)]
struct LoginView {
    passkey: Option<Ceremony>,
}

fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    visit.show_form(
        "staff/login.html",
        form,
        LoginView { passkey: passkeys::start_authentication(&visit.ctx.app, &visit.ctx.caller)? },
    )
}

fn enter(visit: &Visit<'_>, signed_in: SignedIn) -> Reply {
    visit.cookies.set(Name::Staff, signed_in.token);
    visit.remember_browser(signed_in.known_browser);
    see_other(if signed_in.must_enrol { "/staff/enrol" } else { visit.next_or("/staff") })
}

#[get("/staff/login")]
fn show(visit: Visit<'_>) -> Reply {
    page(&visit, &Form::default())
}

#[post("/staff/login", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(name), Some(password)) =
        (form.identifier("staff_name", parse_name), form.required("password", Password::guess))
        && let Some(signed_in) =
            form.accept(staff_sign_in::sign_in(&with_staff_token(&visit), name, &password, form.text("code")).await)?
    {
        return enter(&visit, signed_in);
    }
    page(&visit, &form)
}

#[get("/staff/login/passkey")]
fn after_passkey() -> Reply {
    see_other("/staff/login")
}

#[post("/staff/login/passkey", data = "<form>")]
async fn submit_passkey(visit: Visit<'_>, mut form: Form) -> Reply {
    if let Some(answer) = form.passkey()
        && let Some(signed_in) =
            form.accept(staff_sign_in::sign_in_with_passkey(&with_staff_token(&visit), answer).await)?
    {
        return enter(&visit, signed_in);
    }
    page(&visit, &form)
}

#[derive(Serialize)]
struct EnrolView {
    #[serde(flatten)]
    enrolment: EnrolmentView,
    has_first_password: bool,
}

async fn enrolment_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let ctx = with_staff_token(visit);
    let (enrolment, has_first_password) = staff_sign_in::enrolment_and_first_password(&ctx).await?;
    let enrolment = EnrolmentView::new(&ctx, enrolment)?;
    visit.show_form("staff/enrol.html", form, EnrolView { enrolment, has_first_password })
}

#[get("/staff/enrol")]
async fn show_enrolment(visit: Visit<'_>) -> Reply {
    enrolment_page(&visit, &Form::default()).await
}

#[post("/staff/enrol", data = "<form>")]
async fn enrol(visit: Visit<'_>, mut form: Form) -> Reply {
    let ctx = with_staff_token(&visit);
    let own = if form.has("password") { form.new_password(&ctx).await?.map(Some) } else { Some(None) };
    let Some(own) = own else { return enrolment_page(&visit, &form).await };
    let Some((token, codes)) = form.accept(staff_sign_in::enrol_with(&ctx, form.text("code"), own.as_ref()).await)?
    else {
        return enrolment_page(&visit, &form).await;
    };
    visit.cookies.set(Name::Staff, token);
    // Recovery codes are stored only as hashes, so this answer is the only chance to show them.
    visit.show("staff/recovery.html", RecoveryView { codes })
}

#[get("/staff/password")]
fn show_password(visit: StaffVisit<'_>) -> Reply {
    visit.page("staff/password.html", &Form::default(), Plain {})
}

#[post("/staff/password", data = "<form>")]
async fn change_password(visit: StaffVisit<'_>, mut form: Form) -> Reply {
    if let (Some(old), Some(new)) =
        (form.required("old_password", Password::guess), form.new_password(&visit.ctx).await?)
        && let Some(token) = form.accept(staff_sign_in::change_password(&visit.ctx, &old, &new).await)?
    {
        visit.cookies.set(Name::Staff, token);
        return visit.announce(Notice::PasswordChanged, "/staff");
    }
    visit.page("staff/password.html", &form, Plain {})
}

#[get("/staff/logout")]
fn after_signing_out() -> Reply {
    see_other("/staff")
}

#[post("/staff/logout", data = "<_form>")]
async fn sign_out(visit: Visit<'_>, _form: Form) -> Reply {
    staff_sign_in::sign_out(&with_staff_token(&visit)).await?;
    visit.cookies.remove(Name::Staff);
    visit.announce(Notice::SignedOut, "/staff/login")
}
