//! A request for a second person's approval, as the user's page and the page that answers it show it.

use serde::Serialize;

use super::entry;
use super::summary::shown_contact;
use super::visit::StaffVisit;
use crate::domain::identifier::Contact;
use crate::service::console::grave_changes::{Approval, GraveChange};

#[derive(Serialize)]
pub struct ApprovalView {
    id: String,
    change: &'static str,
    number: Option<String>,
    asked_by: String,
    reason: String,
    is_own: bool,
}

impl ApprovalView {
    /// `shows_new_mobile` unmasks only a number that is not yet the user's.
    pub fn new(visit: &StaffVisit, approval: Approval, shows_new_mobile: bool) -> Self {
        let Approval { id, change, asked_by, reason, .. } = approval;
        let number = match &change {
            GraveChange::ReplaceMobile(new) => Some(shown_contact(new, shows_new_mobile)),
            GraveChange::ReleaseMobile(mobile) => Some(Contact::Mobile(mobile.clone()).masked()),
            GraveChange::ReleaseDocument | GraveChange::RemoveSecondFactors | GraveChange::ChangeIdentity(_) => None,
        };
        let is_own = asked_by == visit.ctx.caller.actor.to_string();
        Self {
            id,
            change: change.name(),
            number,
            is_own,
            asked_by: entry::actor_in_words(&asked_by, visit.ctx.caller.language),
            reason,
        }
    }
}
