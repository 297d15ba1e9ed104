//! Carrying out what `Person::plan` decides: after each change to a record, and in a daily round of all customers.

use time::{Date, Duration};

use crate::domain::event::{Change, Event};
use crate::domain::message::{DeliveryState, MessageKind};
use crate::domain::news::News;
use crate::domain::person::{Circumstances, PersonRecord, Plan};
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::time::Time;
use crate::domain::user::Standing;
use crate::service::account::accounts::Account;
use crate::service::account::{notices, person_records, restrictions};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::news::Audience;
use crate::service::banking::suspensions;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, sms_budgets};
use crate::store::bulk;
use crate::store::outbox::{self, DeliveryFilter};
use crate::store::person_records::{self as rounds, Round};

/// A day's round begins this long after midnight, so that its reminders wake no one.
const ROUND_BEGINS: Duration = Duration::hours(9);
const USERS_PER_PAGE: i64 = 200;
/// The worker's other chores wait for these.
const PAGES_PER_TURN: usize = 10;
const MESSAGES_SEARCHED: i64 = 200;

fn has_reminder_arrived(tx: &mut ReadTx, uid: &str, sent_on: Date) -> Result<bool> {
    let filter = DeliveryFilter { uid: Some(uid.to_owned()), ..DeliveryFilter::default() };
    let since = Time::start_of(sent_on, tx.zone());
    let mut messages =
        outbox::page(tx.logs()?, &filter, i64::MAX, MESSAGES_SEARCHED)?.into_iter().map(|it| it.envelope);
    let is_a_reminder = |template: &str| Plan::REMINDERS.iter().any(|kind| kind.as_str() == template);
    Ok(messages.any(|it| it.state == DeliveryState::Sent && it.created_at >= since && is_a_reminder(&it.template)))
}

struct Planned {
    account: Account,
    record: PersonRecord,
    was_stopped: bool,
    plan: Plan,
}

impl Planned {
    fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        let holdings = Holdings::load(tx, uid)?;
        let (person, account) = (holdings.person_for_partners(tx)?, holdings.account);
        let unconfirmed = person.record.chase.unconfirmed_reminder();
        let mut circumstances = Circumstances {
            is_stopped: restrictions::authors(tx, &account.user)?.contains(&RestrictionAuthor::Details),
            has_reminder_arrived: unconfirmed.map(|day| has_reminder_arrived(tx, uid, day)).transpose()? == Some(true),
            // Someone who cannot sign in could do nothing about it.
            may_remind: account.block().is_none(),
        };
        let (demands, today) = (tx.app.settings.identity.demands(), tx.today());
        let mut plan = person.plan(&demands, circumstances, today);
        if plan.reminder.is_some() && sms_budgets::for_reminders(tx).wait_secs(tx)? > 0 {
            circumstances.may_remind = false;
            plan = person.plan(&demands, circumstances, today);
        }
        Ok(Self { account, record: person.record, was_stopped: circumstances.is_stopped, plan })
    }

    fn changes_anything(&self) -> bool {
        self.plan.chase != self.record.chase || self.plan.is_stopped != self.was_stopped
    }
}

/// Reminds, suspends or resumes as is now due. Partners get `news`, or else `identity.due` if that has changed.
pub(crate) fn follow_up(tx: &mut WriteTx, uid: &str, news: Option<News>) -> Result<()> {
    let Planned { account, record, was_stopped, plan } = Planned::load(tx, uid)?;
    if account.user.standing == Standing::Closed {
        return Ok(());
    } else if plan.chase != record.chase {
        person_records::save(tx, uid, &PersonRecord { chase: plan.chase, ..record })?;
    }
    if let Some((kind, deadline)) = plan.reminder {
        sms_budgets::for_reminders(tx).count(tx)?;
        tx.record(Event::DetailsReminded, uid, &[Change::set("until", deadline)])?;
        notices::tell(tx, &account, kind, &[("date", &deadline.to_string())])?;
    }
    if restrictions::set(tx, &account.user, &RestrictionAuthor::Details, plan.is_stopped)? {
        tx.record(Event::StandingChanged, uid, &[Change::replaced("details_overdue", was_stopped, plan.is_stopped)])?;
        if plan.is_stopped {
            notices::tell(tx, &account, MessageKind::DebitsSuspended, &[])?;
        }
        suspensions::sync_restriction(tx, &account)?;
    }
    let Some(news) = news.or(plan.announces.then_some(News::IdentityDue)) else { return Ok(()) };
    let audience = Audience::of(tx, uid)?;
    // A suspension and its end have notifications of their own, which a second one could overtake.
    if plan.is_stopped == was_stopped { audience.notify(tx, news) } else { audience.record(tx, news) }
}

/// Has the worker start a round at once, because there are new customers.
pub(crate) fn restart_round(tx: &mut WriteTx) -> Result<()> {
    if tx.app.settings.identity.demands().collect.is_empty() { Ok(()) } else { Ok(rounds::set_round(tx.conn, None)?) }
}

/// A page of the round that is due, if one is.
struct Page {
    to_follow_up: Vec<String>,
    /// `None` after the one last round that follows the end of collecting, and lifts any suspensions.
    round: Option<Round>,
}

/// One user's damaged record must not keep the round from everyone after them.
fn unless_damaged<T: Default>(uid: &str, outcome: Result<T>) -> Result<T> {
    match outcome {
        Err(Error::Fault(fault)) if !fault.is_passing() => {
            tracing::error!(uid, cause = fault.with_sources(), "a user's identity details could not be followed up");
            Ok(T::default())
        }
        outcome => outcome,
    }
}

fn next_page(tx: &mut ReadTx) -> Result<Option<Page>> {
    let demands = tx.app.settings.identity.demands();
    // Other settings make it another round, which starts from the first user.
    let day = (!demands.collect.is_empty()).then(|| (tx.now - ROUND_BEGINS).date(tx.zone()));
    let name = format!("{day:?} {demands:?}");
    let after = match rounds::round(tx.conn)? {
        Some(Round { name: running, last_uid }) if running == name => last_uid,
        earlier => (earlier.is_some() || day.is_some()).then(String::new),
    };
    let Some(after) = after else { return Ok(None) };
    let users = bulk::users_after(tx.conn, &after, USERS_PER_PAGE)?;
    let mut to_follow_up = Vec::new();
    for user in
        users.iter().filter(|it| it.standing != Standing::Closed && (it.customer_no.is_some() || it.funds_stopped))
    {
        let needs_it = unless_damaged(&user.uid, Planned::load(tx, &user.uid).map(|it| it.changes_anything()))?;
        to_follow_up.extend(needs_it.then(|| user.uid.clone()));
    }
    let last_uid = users.get(USERS_PER_PAGE as usize - 1).map(|user| user.uid.clone());
    let round = (last_uid.is_some() || day.is_some()).then_some(Round { name, last_uid });
    Ok(Some(Page { to_follow_up, round }))
}

/// The worker's chore.
pub(crate) async fn continue_round(ctx: &Ctx) -> Result<()> {
    for _ in 0..PAGES_PER_TURN {
        let Some(Page { to_follow_up, round }) = ctx.read(next_page).await? else { break };
        for uid in to_follow_up {
            unless_damaged(&uid.clone(), ctx.write(move |tx| follow_up(tx, &uid, None)).await)?;
        }
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| Ok(rounds::set_round(tx.conn, round.as_ref())?)).await?;
    }
    Ok(())
}
