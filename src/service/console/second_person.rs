//! Loading what `domain::approval` needs. It comes from the audit log, which no one can change.

use crate::domain::approval::{self, Approver, FIRST_PASSWORD_COUNTS_FOR, FirstPassword, Request, Unfit};
use crate::domain::event::Event;
use crate::domain::time::Time;
use crate::service::kernel::{Actor, Conflict, ReadTx, Result};
use crate::store::audit::{self, AuditEntry, AuditFilter};

/// Refuses a caller who may not approve this request.
pub(super) fn check(tx: &mut ReadTx, asker: &str, asked_at: Time) -> Result<()> {
    let name = tx.caller.actor.to_string();
    let enrolments = AuditFilter { actor: Some(name.clone()), ..since(Event::StaffEnrolled, asked_at) };
    let enrolled_at = entries(tx, &enrolments)?.first().map(|entry| entry.at);
    let mut given = Vec::new();
    for action in [Event::StaffAdded, Event::StaffChanged] {
        let recent = since(action, asked_at - FIRST_PASSWORD_COUNTS_FOR);
        given.extend(entries(tx, &recent)?.into_iter().filter_map(first_password));
    }
    approval::check(&Request { asker, asked_at }, &Approver { name: &name, enrolled_at }, &given).map_err(|unfit| {
        match unfit {
            Unfit::IsTheAsker => Conflict::OwnRequest.into(),
            Unfit::EnrolledSince => Conflict::EnrolledSinceRequest.into(),
            Unfit::MayBeTheAsker => Conflict::NotASecondPerson.into(),
        }
    })
}

fn since(action: Event, from: Time) -> AuditFilter {
    AuditFilter { action: Some(action), from: Some(from), ..AuditFilter::default() }
}

/// Newest first.
fn entries(tx: &mut ReadTx, filter: &AuditFilter) -> Result<Vec<AuditEntry>> {
    Ok(audit::page(tx.logs()?, filter, i64::MAX, i64::MAX)?.into_iter().map(|(_, entry)| entry).collect())
}

/// The operator's are left out, since whoever can run commands needs no approval.
fn first_password(entry: AuditEntry) -> Option<FirstPassword> {
    let changes = entry.changes();
    let sets_password = entry.action == Event::StaffAdded || changes.iter().any(|change| change.field == "password");
    let member = changes.into_iter().find(|change| change.field == "staff")?.after?;
    let is_the_operators = entry.actor == Actor::Operator.to_string();
    (sets_password && !is_the_operators).then(|| FirstPassword { from: entry.actor, to: Actor::staff_label(&member) })
}
