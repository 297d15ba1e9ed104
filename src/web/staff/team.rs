use rocket::{Route, get, post};
use serde::Serialize;

use super::Desk;
use crate::domain::password::Password;
use crate::domain::staff::{Role, parse_name};
use crate::service::{Named, random, staff};
use crate::web::form::Form;
use crate::web::page::Reply;
use crate::web::visit::Notice;

const HERE: &str = "/staff/team";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct MemberView {
    name: String,
    role: Role,
    disabled: bool,
    enrolled: bool,
}

#[derive(Serialize)]
struct TeamView {
    members: Vec<MemberView>,
    roles: &'static [Role],
}

async fn page(desk: &Desk<'_>, form: &Form) -> Reply {
    let all = staff::list(&desk.ctx).await?.into_iter();
    let members = all.map(|it| MemberView {
        enrolled: it.sealed_factor.is_some(),
        name: it.name,
        role: it.role,
        disabled: it.disabled,
    });
    desk.page("staff/team.html", form, TeamView { members: members.collect(), roles: Role::ALL })
}

#[get("/staff/team")]
async fn show(desk: Desk<'_>) -> Reply {
    page(&desk, &Form::default()).await
}

#[derive(Serialize)]
struct FirstPasswordView {
    secrets: [(&'static str, String); 2],
    done: &'static str,
}

#[post("/staff/team", data = "<form>")]
async fn submit(desk: Desk<'_>, mut form: Form) -> Reply {
    let (ctx, action) = (&desk.ctx, form.text("action"));
    let named =
        if action == "add" { form.identifier("staff_name", parse_name) } else { form.required("member", parse_name) };
    let (Some(name), Some(role)) = (named, form.optional("role", str::parse)) else { return page(&desk, &form).await };
    let first_password = random::letters_and_digits(20);
    let password = Password::guess(&first_password).named("password")?;
    let outcome = match action.as_str() {
        "add" => staff::add(ctx, name.clone(), role.unwrap_or(Role::Viewer), &password).await,
        "reset" => staff::reset(ctx, name.clone(), Some(&password)).await,
        "disable" | "enable" => staff::set_access(ctx, name.clone(), None, Some(action == "disable")).await,
        _ => staff::set_access(ctx, name.clone(), role, None).await,
    };
    match (form.accept(outcome)?, action.as_str()) {
        (None, _) => page(&desk, &form).await,
        (Some(()), "add" | "reset") => desk.page(
            "staff/secrets.html",
            &Form::default(),
            FirstPasswordView { secrets: [("name", name), ("password", first_password)], done: HERE },
        ),
        (Some(()), _) => desk.announce(Notice::Saved, HERE),
    }
}
