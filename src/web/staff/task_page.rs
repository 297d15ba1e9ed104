//! The small form, with a reason, by which support carries out a task on a user.

use rocket::{Route, get, post};
use serde::Serialize;

use super::approval::ApprovalView;
use super::bank_matters::{CallView, DifferenceView};
use super::summary::{Summary, uid};
use super::tasks::{Task, TaskGroup};
use super::user_state;
use super::visit::StaffVisit;
use crate::domain::staff::{Role, parse_reason};
use crate::service::console::actions::{self};
use crate::service::console::dossier::{self};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::stamp::State;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct TaskView {
    title: String,
    task: Task,
    is_grave: bool,
    /// The bank call or the difference that the task is about.
    call: Option<CallView>,
    difference: Option<DifferenceView>,
    user: Summary,
    hosted: Option<String>,
    services: String,
    sales_no: Option<String>,
    replacement: Option<String>,
    deadline: Option<String>,
    /// The id and name of the partner that the task is about.
    partner: Option<(String, String)>,
    /// The request that the task answers.
    approval: Option<ApprovalView>,
    needs_approval: bool,
    /// A note is as good whatever has changed.
    state: Option<State>,
}

fn needs_approval(visit: &StaffVisit, task: Task) -> bool {
    let is_grave =
        matches!(task, Task::ConfirmMobile | Task::ReleaseMobile | Task::ReleaseDocument | Task::RemoveFactors);
    is_grave && visit.ctx.app.settings.staff.second_approval
}

async fn page(visit: &StaffVisit<'_>, uid: String, task: Task, form: &Form) -> Reply {
    visit.ctx.caller.require(Role::Support)?;
    let dossier = dossier::open(&visit.ctx, uid).await?;
    let hosted = dossier.connections.hosted.iter().find(|it| it.hosted.user_no == visit.query.text("hosted"));
    let partner = dossier.connections.partners.iter().find(|it| it.partner_id == visit.query.text("partner"));
    let call = dossier.bank.tasks.iter().find(|it| it.call.idempotency_key == visit.query.text("about"));
    let difference = dossier.bank.differences.iter().find(|(it, _)| it.id() == visit.query.text("about"));
    let view = TaskView {
        call: call.map(|it| CallView::new(visit, it, false)),
        difference: difference.map(|it| DifferenceView::new(visit, it)),
        partner: partner.map(|it| (it.partner_id.clone(), it.name.clone())),
        state: (task != Task::AddNote).then(|| user_state::of(visit, &dossier)),
        title: task.key(),
        needs_approval: needs_approval(visit, task),
        is_grave: task.group() == TaskGroup::Grave,
        task,
        user: Summary::new(visit, &dossier.account, dossier.customer.as_ref(), dossier.source_name.clone(), false),
        hosted: hosted.map(|it| it.hosted.user_no.clone()),
        services: hosted.map_or(&dossier.subscriptions, |it| &it.subscriptions).join(", "),
        sales_no: dossier.account.user.sales_no.clone(),
        deadline: dossier.details.requirements.deadline.map(|day| day.to_string()),
        replacement: dossier.replacement.map(|contact| contact.masked()),
        // An approver must be able to check every digit of the number that the account would go to.
        approval: dossier
            .approval
            .filter(|it| it.id == visit.query.text("about"))
            .map(|it| ApprovalView::new(visit, it, true)),
    };
    visit.page("staff/task.html", form, view)
}

#[get("/staff/users/<segment>/<task>", rank = 2)]
async fn show(visit: StaffVisit<'_>, segment: &str, task: &str) -> Option<Reply> {
    Some(page(&visit, uid(segment).ok()?, task.parse().ok()?, &Form::default()).await)
}

#[post("/staff/users/<segment>/<task>", data = "<form>", rank = 2)]
async fn submit(visit: StaffVisit<'_>, segment: &str, task: &str, form: Form) -> Option<Reply> {
    Some(carry_out(&visit, uid(segment).ok()?, task.parse().ok()?, form).await)
}

async fn carry_out(visit: &StaffVisit<'_>, uid: String, task: Task, mut form: Form) -> Reply {
    let dossier = dossier::before_acting(&visit.ctx, uid.clone()).await?;
    if form.has("state") && task.is_moot(&dossier) {
        return visit.announce(Notice::Outdated, &format!("/staff/users/{uid}"));
    }
    if form.is_current(&user_state::of(visit, &dossier))
        && let (Some(action), Some(reason)) =
            (task.action(&mut form, visit.query.text("about")), form.required("reason", parse_reason))
        && form.accept(actions::act(&visit.ctx, uid.clone(), action, &reason).await)?.is_some()
    {
        return match task {
            Task::ReplaceMobile => {
                let next = Task::ConfirmMobile.path(&uid);
                visit.save_draft_for(&next, &form);
                see_other(next)
            }
            _ if needs_approval(visit, task) => visit.announce(Notice::AwaitsApproval, &format!("/staff/users/{uid}")),
            _ => visit.announce(Notice::Done, &format!("/staff/users/{uid}")),
        };
    }
    page(visit, uid, task, &form).await
}
