//! Reviewing what a user has sent in, giving more time, and seeing pictures.

use time::{Date, Duration};

use super::grave_changes::{self, GraveChange};
use super::with_reason;
use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::person::{Application, Details, Happening, HistoryEntry, Part, Progress, Rejection, Side};
use crate::domain::staff::Role;
use crate::service::account::accounts::Account;
use crate::service::account::{person_records, pictures};
use crate::service::auth::permits;
use crate::service::banking::holdings::Holdings;
use crate::service::kernel::{Conflict, Ctx, Named, ReadTx, Result, WriteTx};
use crate::service::persons::applications::Case;
use crate::service::persons::chasing;

const MOST_EXTRA_TIME: Duration = Duration::days(366);

/// Details, and the passes to their pictures.
pub(crate) struct Pictured {
    pub details: Details,
    pub passes: Vec<(Side, String)>,
}

pub(crate) struct Review {
    pub application: Application,
    pub sent: Pictured,
    /// What stands now, for a customer.
    pub present: Option<Pictured>,
    pub rejectable: Vec<Part>,
    /// Why the application before this one was rejected, if it was.
    pub earlier_rejections: Vec<Rejection>,
    /// What differs from that application, or else from the details that stand. `None` for a first one.
    pub changed: Option<Vec<Part>>,
    /// A colleague has approved the change, and it waits for a second person.
    pub awaits_second_person: bool,
}

fn find(tx: &mut ReadTx, holdings: &Holdings) -> Result<Option<Review>> {
    let person = holdings.person(tx, None)?;
    let Some(application) = person.record.application.clone().filter(|it| it.progress == Progress::InReview) else {
        return Ok(None);
    };
    let approval = grave_changes::waiting(tx, holdings.account.uid())?;
    let decided = person_records::history(tx, holdings.account.uid())?.into_iter();
    let (earlier_rejections, earlier) = match decided.rev().find(|it| !matches!(it.what, Happening::Checked(_))) {
        Some(HistoryEntry { what: Happening::Rejected(rejections), details, .. }) => (rejections, Some(details)),
        _ => (Vec::new(), person.accepted().cloned()),
    };
    let pictured = |details: Details| Pictured { passes: pictures::passes(tx, &details.particulars), details };
    let present = person.known.whole().map(|identity| Details { identity, particulars: person.particulars() });
    let given = Part::ALL.iter().copied().filter(|part| application.details.particulars.has(*part));
    Ok(Some(Review {
        sent: pictured(application.details.clone()),
        present: present.map(pictured),
        rejectable: given.collect(),
        earlier_rejections,
        changed: earlier.map(|earlier| application.details.changes_from(&earlier)),
        awaits_second_person: approval
            .is_some_and(|it| matches!(it.change, GraveChange::ChangeIdentity(id) if id == application.id)),
        application,
    }))
}

/// The user, and their application if it waits for a reviewer. That is shown unmasked, so opening it is audited.
pub(crate) async fn open(ctx: &Ctx, uid: String) -> Result<(Account, Option<Review>)> {
    ctx.caller.require(Role::Support)?;
    ctx.write(move |tx| {
        let holdings = Holdings::load(tx, &uid)?;
        let review = find(tx, &holdings)?;
        review.iter().try_for_each(|_| tx.record(Event::ReviewOpened, &uid, &[]))?;
        Ok((holdings.account, review))
    })
    .await
}

#[derive(Clone)]
pub(crate) enum Decision {
    Approve,
    /// The reviewer confirms that it is the same person, and the reason says how they know.
    ApproveChange {
        reason: String,
    },
    Reject(Vec<Rejection>),
}

pub(crate) async fn decide(ctx: &Ctx, uid: String, id: String, decision: Decision) -> Result<()> {
    let ctx = match &decision {
        Decision::ApproveChange { reason } => with_reason(ctx, Role::Support, reason)?,
        _ => ctx.caller.require(Role::Support).map(|_| ctx.clone())?,
    };
    ctx.write(move |tx| {
        let case = Case::load(tx, &uid)?;
        let review = find(tx, &case.holdings)?.filter(|it| it.application.id == id).ok_or(Conflict::Overtaken)?;
        permits::obtain_over(tx, &uid, Action::StaffReviewDetails)?;
        match (&decision, review.application.is_change) {
            (Decision::Approve, false) => case.approve(tx, &id),
            (Decision::ApproveChange { .. }, true) => {
                grave_changes::ask(tx, &case.holdings.account, GraveChange::ChangeIdentity(id.clone()))
            }
            (Decision::Reject(rejections), _) if rejections.is_empty() => Err(InputError::NoCause).named("decision"),
            (Decision::Reject(rejections), _) if rejections.iter().all(|it| review.rejectable.contains(&it.part)) => {
                case.reject(tx, &id, rejections)
            }
            _ => Err(Conflict::StaleForm.into()),
        }
    })
    .await
}

/// Moves the deadline, which also ends a suspension.
pub(super) fn give_more_time(tx: &mut WriteTx, uid: &str, until: Date) -> Result<()> {
    let person = Holdings::load(tx, uid)?.person(tx, None)?;
    let deadline = person.requirements(&tx.app.settings.identity.demands(), tx.today()).deadline;
    let deadline = deadline.ok_or(Conflict::Overtaken)?;
    if until <= deadline || until < tx.today() || until - tx.today() > MOST_EXTRA_TIME {
        return Err(InputError::NoExtension).named("until");
    }
    let mut record = person.record;
    record.chase.extended_until = Some(until);
    person_records::save(tx, uid, &record)?;
    tx.record(Event::DeadlineExtended, uid, &[Change::replaced("until", deadline, until)])?;
    chasing::follow_up(tx, uid, None)
}

/// The JPEG behind a pass from a review or a revealed page. Every fetch is audited.
pub(crate) async fn picture(ctx: &Ctx, pass: String) -> Result<Vec<u8>> {
    ctx.caller.require(Role::Viewer)?;
    let picture = ctx.read(move |tx| pictures::by_pass(tx, &pass)).await?;
    ctx.write(move |tx| tx.record(Event::PictureViewed, &picture.uid, &[])).await.map(|()| picture.jpeg)
}
