//! What needs staff attention: queues of users, and SMS budgets that are nearly used up.

use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::account::accounts;
use crate::service::banking::checks;
use crate::service::kernel::sms_budgets::{self, Spent};
use crate::service::kernel::{Ctx, Result};
use crate::store::users::{self, User};
use crate::store::{
    approvals, bank_checks, bank_differences, bank_operations, bank_tally, deny_list, person_records, safeguards,
};

const QUEUED: i64 = 50;

text_enum! {
    Queue { Reviews = "reviews", Bank = "bank", Differences = "differences", Approvals = "approvals", Closing = "closing", LostContact = "lost_contact", Held = "held", Denied = "denied" }
}

pub(crate) struct Waiting {
    pub user: User,
    /// When the user began waiting or, in the `Held` queue, when the hold ends.
    pub time: Time,
}

/// What needs a person's attention.
pub(crate) struct Attention {
    pub queues: Vec<(Queue, Vec<Waiting>)>,
    pub budgets_near_their_end: Vec<Spent>,
    /// Too many accounts differ from the bank's, and nothing is changed until an operator agrees.
    pub is_reconciling_halted: bool,
    /// How many users have yet to be checked against the bank after a restore.
    pub unchecked_users: i64,
}

pub(crate) async fn load(ctx: &Ctx) -> Result<Attention> {
    ctx.caller.require(Role::Viewer)?;
    ctx.read(|tx| {
        let mut queues = Vec::new();
        for &queue in Queue::ALL {
            let mut listed = match queue {
                Queue::Approvals if !tx.app.settings.staff.second_approval => continue,
                Queue::Approvals => approvals::waiting(tx.conn, tx.now, QUEUED)?,
                Queue::Reviews => person_records::in_review(tx.conn, QUEUED)?,
                Queue::Bank => bank_operations::stuck(tx.conn, tx.now, QUEUED)?,
                Queue::Differences if !checks::are_offered(tx.app) && bank_differences::count_open(tx.conn)? == 0 => {
                    continue;
                }
                Queue::Differences => bank_differences::open(tx.conn, QUEUED)?,
                Queue::Closing => {
                    let asking = users::asking_to_close(tx.conn, QUEUED)?.into_iter();
                    asking.filter_map(|user| Some((user.uid, user.closure_requested_at?))).collect()
                }
                Queue::LostContact => safeguards::that_lost_a_contact(tx.conn, QUEUED)?,
                Queue::Held => safeguards::held(tx.conn, tx.now, QUEUED)?,
                Queue::Denied if deny_list::is_empty(tx.conn)? => continue,
                Queue::Denied => deny_list::holders(tx.conn, QUEUED)?,
            };
            // A change of name is reviewed whatever the settings, but is rare.
            if queue == Queue::Reviews && listed.is_empty() && !tx.app.settings.identity.demands().reviews(None) {
                continue;
            }
            let mut seen = std::collections::HashSet::new();
            listed.retain(|(uid, _)| seen.insert(uid.clone()));
            let waiting =
                listed.into_iter().map(|(uid, time)| Ok(Waiting { user: accounts::load(tx, &uid)?.user, time }));
            queues.push((queue, waiting.collect::<Result<_>>()?));
        }
        let budgets_near_their_end = sms_budgets::spent(tx)?.into_iter().filter(Spent::is_near_its_end).collect();
        Ok(Attention {
            queues,
            budgets_near_their_end,
            is_reconciling_halted: bank_tally::load(tx.conn)?.halted_at.is_some(),
            unchecked_users: bank_checks::count_after_restore(tx.conn)?,
        })
    })
    .await
}
