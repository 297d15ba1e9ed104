use rocket::{Route, get, post};

use super::onward;
use crate::domain::identifier::Contact;
use crate::service::auth::registration::{self, SignUp};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

const TEMPLATE: &str = "portal/register.html";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[get("/register")]
fn show(visit: Visit<'_>) -> Reply {
    if visit.signed_in {
        return see_other(visit.next_or("/profile"));
    }
    blank_page(&visit)
}

pub fn blank_page(visit: &Visit<'_>) -> Reply {
    let referrer = visit.query.first("ref").or_else(|| visit.cookies.get(Name::Referrer).map(str::to_owned));
    visit.show_form(TEMPLATE, &Form::prefilled(referrer.map(|it| ("ref", it))), Plain {})
}

#[post("/register", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    let contact = form.identifier("contact", Contact::parse);
    if let Some(contact) = &contact
        && form.accept(registration::check_may_begin(&visit.ctx, contact.clone()).await)?.is_none()
    {
        return visit.show_form(TEMPLATE, &form, Plain {});
    }
    let password = form.new_password(&visit.ctx).await?;
    if let (Some(contact), Some(password), Some(agreement)) = (contact, password, form.agreed()) {
        let sign_up = SignUp { contact, password, referrer: Some(form.text("ref")), next: visit.next.clone() };
        if let Some(challenge) = form.accept(registration::begin(&visit.ctx, sign_up, agreement).await)? {
            visit.save_draft(&form);
            return onward::to_code_page(&challenge, visit.next.as_ref());
        }
    }
    visit.show_form(TEMPLATE, &form, Plain {})
}
