//! Following up what is due: when partners hear of it, when the person is reminded, and when debits are suspended.

use serde::{Deserialize, Serialize};
use time::{Date, Duration};

use super::requirements::{Demands, Person, Requirements, State};
use crate::domain::message::MessageKind;

/// A reminder that has not arrived after this long is sent again, if a suspension depends on it.
const RESEND_AFTER: Duration = Duration::WEEK;

/// What has been done so far about what is due. It is forgotten once nothing is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Chase {
    /// What partners were last told.
    announced: Option<Requirements>,
    reminder: Option<Reminder>,
    /// When the first reminder of the present deadline was sent, once it is known to have arrived.
    told_on: Option<Date>,
    /// A later deadline that staff have given.
    pub extended_until: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Reminder {
    deadline: Date,
    is_late: bool,
    sent_on: Date,
}

impl Chase {
    /// The day of a reminder that is not yet known to have arrived.
    pub fn unconfirmed_reminder(&self) -> Option<Date> {
        self.reminder.filter(|_| self.told_on.is_none()).map(|it| it.sent_on)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Circumstances {
    /// Debits are suspended for want of details.
    pub is_stopped: bool,
    pub has_reminder_arrived: bool,
    /// False once the day's share of messages is used up.
    pub may_remind: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Plan {
    pub chase: Chase,
    /// Partners have yet to hear of what is now due.
    pub announces: bool,
    /// The message to send, and the deadline that it names.
    pub reminder: Option<(MessageKind, Date)>,
    pub is_stopped: bool,
}

impl Plan {
    pub const REMINDERS: [MessageKind; 4] = [
        MessageKind::DocumentExpiring,
        MessageKind::DocumentExpired,
        MessageKind::DetailsDue,
        MessageKind::DetailsOverdue,
    ];
}

impl Person {
    pub fn plan(&self, demands: &Demands, now: Circumstances, today: Date) -> Plan {
        let (requirements, mut chase) = (self.requirements(demands, today), self.record.chase.clone());
        let may_stop = self.has_account && demands.grace_days.is_some();
        let idle = |chase, is_stopped| Plan { chase, announces: false, reminder: None, is_stopped };
        match requirements.state {
            State::Complete => return idle(Chase::default(), false),
            // A review starts no suspension. Nor does it end one, or sending in anything at all would.
            State::InReview => return idle(chase, now.is_stopped && may_stop && requirements.deadline.is_some()),
            State::Due | State::Overdue => {}
        }
        let (expiry, is_late) = (self.expiry(demands, today), requirements.state == State::Overdue);
        // Someone with no account is asked for what they lack when they open one.
        let deadline = requirements.deadline.filter(|_| self.has_account || expiry.is_some());
        if chase.reminder.is_some_and(|it| Some(it.deadline) != deadline) {
            (chase.reminder, chase.told_on) = (None, None);
        }
        chase.told_on = chase.told_on.or(chase.unconfirmed_reminder().filter(|_| now.has_reminder_arrived));
        let is_lost = may_stop && chase.unconfirmed_reminder().is_some_and(|day| day + RESEND_AFTER <= today);
        let is_outdated = chase.reminder.is_none_or(|it| it.is_late != is_late);
        let reminder = deadline.filter(|_| now.may_remind && (is_outdated || is_lost)).map(|deadline| {
            chase.reminder = Some(Reminder { deadline, is_late, sent_on: today });
            let kind = match (expiry == Some(deadline), is_late) {
                (true, false) => MessageKind::DocumentExpiring,
                (true, true) => MessageKind::DocumentExpired,
                (false, false) => MessageKind::DetailsDue,
                (false, true) => MessageKind::DetailsOverdue,
            };
            (kind, deadline)
        });
        // The grace runs from the reminder if that came after the deadline, so that everyone has time to act.
        let grace = Duration::days(demands.grace_days.unwrap_or_default().into());
        let is_out_of_grace = deadline.zip(chase.told_on).is_some_and(|(due, told)| today - due.max(told) > grace);
        let announces = chase.announced.replace(requirements.clone()) != Some(requirements);
        Plan { chase, announces, reminder, is_stopped: may_stop && is_out_of_grace }
    }
}
