//! The page on which staff review a user's identity details, and the pictures that it shows.

use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::summary::{IdentityView, uid};
use super::visit::StaffVisit;
use crate::domain::input::InputError;
use crate::domain::person::{Cause, Part, Rejection, Side};
use crate::domain::staff::parse_reason;
use crate::service::console::reviews::{self, Decision, Pictured, Review};
use crate::service::{Conflict, Error};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Answer, Reply};
use crate::web::portal::details_status::ParticularsView;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, picture]
}

#[derive(Serialize)]
struct PicturedView {
    identity: IdentityView,
    particulars: ParticularsView,
    passes: Vec<(Side, String)>,
}

impl From<Pictured> for PicturedView {
    fn from(Pictured { details, passes }: Pictured) -> Self {
        Self {
            identity: IdentityView::new(details.identity.into(), true),
            particulars: details.particulars.into(),
            passes,
        }
    }
}

#[derive(Serialize)]
struct ReviewView {
    id: String,
    sent_at: String,
    is_change: bool,
    sent: PicturedView,
    present: Option<PicturedView>,
    /// Each part that can be rejected, and the causes that are offered for it.
    rejectable: Vec<(Part, &'static [Cause])>,
    earlier_rejections: Vec<Rejection>,
    is_first: bool,
    changed: Vec<Part>,
    awaits_second_person: bool,
    needs_approval: bool,
}

#[derive(Serialize)]
struct PageView {
    uid: String,
    user_no: String,
    review: Option<ReviewView>,
}

async fn page(visit: &StaffVisit<'_>, uid: String, form: &Form) -> Reply {
    let (account, review) = reviews::open(&visit.ctx, uid).await?;
    let review = review.map(|it: Review| ReviewView {
        id: it.application.id,
        sent_at: it.application.sent_at.to_minute(visit.zone()),
        is_change: it.application.is_change,
        needs_approval: it.application.is_change && visit.ctx.app.settings.staff.second_approval,
        sent: it.sent.into(),
        present: it.present.map(Into::into),
        rejectable: it.rejectable.into_iter().map(|part| (part, Cause::for_part(part))).collect(),
        earlier_rejections: it.earlier_rejections,
        is_first: it.changed.is_none(),
        changed: it.changed.unwrap_or_default(),
        awaits_second_person: it.awaits_second_person,
    });
    visit.page("staff/review.html", form, PageView { uid: account.user.uid, user_no: account.user.user_no, review })
}

#[get("/staff/users/<segment>/review")]
async fn show(visit: StaffVisit<'_>, segment: &str) -> Reply {
    page(&visit, uid(segment)?, &Form::default()).await
}

fn decision(form: &mut Form) -> Option<Decision> {
    let causes = Part::ALL
        .iter()
        .map(|&part| Some(form.optional(part.as_str(), str::parse)?.map(|cause| Rejection { part, cause })));
    let rejections: Vec<_> = causes.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
    match form.text("decision").as_str() {
        "reject" => Some(Decision::Reject(rejections)),
        _ if !rejections.is_empty() => form.check("", Err(InputError::CauseWithApproval)),
        "approve" => Some(Decision::Approve),
        _ => {
            let (is_same, reason) =
                (form.required("same_person", |_ticked| Ok(())), form.required("reason", parse_reason));
            is_same.and(reason).map(|reason| Decision::ApproveChange { reason })
        }
    }
}

#[post("/staff/users/<segment>/review", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, segment: &str, mut form: Form) -> Reply {
    let uid = uid(segment)?;
    let Some(decision) = decision(&mut form) else { return page(&visit, uid, &form).await };
    let waits = matches!(decision, Decision::ApproveChange { .. }) && visit.ctx.app.settings.staff.second_approval;
    let notice = match reviews::decide(&visit.ctx, uid.clone(), form.text("about"), decision).await {
        // The choices on this form were about other details, so they are not shown beside the new ones.
        Err(Error::Conflict(Conflict::Overtaken)) => Notice::Outdated,
        decided => match form.accept(decided)? {
            None => return page(&visit, uid, &form).await,
            Some(()) if waits => Notice::AwaitsApproval,
            Some(()) => Notice::Done,
        },
    };
    visit.announce(notice, &format!("/staff/users/{uid}"))
}

#[get("/staff/pictures/<pass>")]
async fn picture(visit: StaffVisit<'_>, pass: String) -> Reply {
    let bytes = reviews::picture(&visit.ctx, pass).await?;
    Ok(Answer::File { content_type: ContentType::JPEG, bytes, header: None })
}
