use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::staff::{Role, parse_name};
use crate::service::console::team::{self, StaffRow};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::stamp::State;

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
    state: State,
}

fn state(visit: &StaffVisit, member: &StaffRow) -> State {
    State::of(&visit.ctx.app, &(member.role, member.disabled, member.sealed_factor.is_some()))
}

#[derive(Serialize)]
struct TeamView {
    members: Vec<MemberView>,
    roles: &'static [Role],
}

async fn page(visit: &StaffVisit<'_>, form: &Form) -> Reply {
    let all = team::list(&visit.ctx).await?.into_iter();
    let members = all.map(|it| MemberView {
        state: state(visit, &it),
        enrolled: it.sealed_factor.is_some(),
        name: it.name,
        role: it.role,
        disabled: it.disabled,
    });
    visit.page("staff/team.html", form, TeamView { members: members.collect(), roles: Role::ALL })
}

#[get("/staff/team")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    page(&visit, &Form::default()).await
}

#[derive(Serialize)]
struct FirstPasswordView {
    secrets: [(&'static str, String); 2],
    done: &'static str,
}

text_enum! {
    TeamAction { Add = "add", Reset = "reset", Role = "role", Disable = "disable", Enable = "enable" }
}

#[post("/staff/team", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, mut form: Form) -> Reply {
    let Some(action) = form.required("action", str::parse) else { return page(&visit, &form).await };
    let ctx = &visit.ctx;
    let named = match action {
        TeamAction::Add => form.identifier("staff_name", parse_name),
        _ => form.required("member", parse_name),
    };
    let (Some(name), Some(role)) = (named, form.optional("role", str::parse)) else { return page(&visit, &form).await };
    let member = team::list(ctx).await?.into_iter().find(|member| member.name == name);
    if member.is_some_and(|member| !form.is_current(&state(&visit, &member))) {
        return page(&visit, &form).await;
    }
    let first_password = match action {
        TeamAction::Add => team::invite(ctx, name.clone(), role.unwrap_or(Role::Viewer)).await.map(Some),
        TeamAction::Reset => team::invite_again(ctx, name.clone()).await.map(Some),
        TeamAction::Role => team::set_access(ctx, name.clone(), role, None).await.map(|()| None),
        TeamAction::Disable | TeamAction::Enable => {
            team::set_access(ctx, name.clone(), None, Some(action == TeamAction::Disable)).await.map(|()| None)
        }
    };
    match form.accept(first_password)? {
        None => page(&visit, &form).await,
        Some(None) => visit.announce(Notice::Saved, HERE),
        Some(Some(password)) => {
            let view = FirstPasswordView { secrets: [("name", name), ("password", password)], done: HERE };
            visit.page("staff/secrets.html", &Form::default(), view)
        }
    }
}
