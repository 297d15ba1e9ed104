//! Everything about one user, and why they are stuck.

use super::bank_matters::{self, BankMatters};
use super::grave_changes::{self, Approval};
use super::{actions, with_reason};
use crate::domain::assurance::Hold;
use crate::domain::document::StatedIdentity;
use crate::domain::event::Event;
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, DeliveryState, MessageKind};
use crate::domain::opening::{DeclineReason, OperationKind, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::password::PasswordKind;
use crate::domain::person::Side;
use crate::domain::restriction::{RestrictionKind, Restrictions};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::identity::{self, Customer};
use crate::service::account::retention::{self, RetainedIdentity};
use crate::service::account::taken_documents::{self, TakenDocument};
use crate::service::account::{holds, pictures, restrictions};
use crate::service::auth::activation::Missing;
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::{authenticators, guess_counters, on_file, sessions};
use crate::service::banking::denials;
use crate::service::banking::holdings::Holdings;
use crate::service::kernel::{Block, Ctx, ReadTx, Result};
use crate::service::partners;
use crate::service::self_service::connections::{self, Connections};
use crate::service::self_service::identity_details::Status;
use crate::store::audit::{self, AuditEntry};
use crate::store::deny_list::{self, Denial};
use crate::store::outbox::{self, Delivery, DeliveryFilter};
use crate::store::sessions::Session;
use crate::store::{safeguards, subscriptions};

const TIMELINE: i64 = 100;

/// A reason why the user may be stuck. A dossier lists the most serious first.
pub enum Obstacle {
    Blocked(Block),
    PasswordLocked {
        kind: PasswordKind,
        until: Time,
    },
    /// The latest message to the user, or the latest notification to this partner, was not delivered.
    Undelivered {
        delivery: Box<Delivery>,
        partner: Option<String>,
    },
    Declined {
        reason: DeclineReason,
        at: Time,
        invited_to_retry: bool,
    },
    /// A call must still be carried out, but the bank declined it or the gateway does not support it.
    BankOutOfStep {
        at: Time,
    },
    AwaitingBank {
        since: Time,
    },
    AskedToClose {
        at: Time,
    },
    Unproven,
    NoLoginPassword,
    NoPayPassword,
    /// Too many wrong ID or card numbers.
    ProofLocked {
        until: Time,
    },
    Held {
        until: Time,
    },
    LostContact {
        at: Time,
    },
    /// Too many wrong codes from an authenticator.
    SecondFactorLocked {
        until: Time,
    },
}

pub struct Dossier {
    pub account: Account,
    pub source_name: String,
    pub customer: Option<Customer>,
    pub stated_identity: Option<StatedIdentity>,
    pub connections: Connections,
    pub subscriptions: Vec<String>,
    pub sessions: Vec<Session>,
    /// A new mobile whose code staff are waiting for.
    pub replacement: Option<Contact>,
    pub obstacles: Vec<Obstacle>,
    pub changes: Vec<AuditEntry>,
    pub deliveries: Vec<Delivery>,
    /// Whether personal data may be shown unmasked.
    pub revealed: bool,
    pub(crate) bank: BankMatters,
    pub(crate) details: Status,
    /// The passes to the pictures that stand, once the page is revealed.
    pub(crate) picture_passes: Vec<(Side, String)>,
    pub(crate) approval: Option<Approval>,
    pub(crate) hold: Option<Hold>,
    pub(crate) taken_document: Option<TakenDocument>,
    /// Whether a vendor checks real names.
    pub(crate) has_vendor: bool,
    pub(crate) restrictions: Restrictions,
    /// The kind of each restriction that a partner has set, and that partner's id and name.
    pub(crate) partners_restrictions: Vec<(RestrictionKind, String, String)>,
    /// The entries of the deny list that the user's own contacts, document and cards match.
    pub(crate) denials: Vec<Denial>,
    pub(crate) is_queued_as_denied: bool,
    /// For a closed account: how long its identity is retained and, when an admin reveals it, the identity itself.
    pub(crate) retained: Option<(Time, Option<RetainedIdentity>)>,
}

pub async fn open(ctx: &Ctx, uid: String) -> Result<Dossier> {
    ctx.caller.require(Role::Viewer)?;
    audited(ctx, uid, Event::Viewed).await
}

pub async fn reveal(ctx: &Ctx, uid: String, reason: &str) -> Result<Dossier> {
    audited(&with_reason(ctx, Role::Viewer, reason)?, uid, Event::Revealed).await
}

/// The dossier as it stands when a task's form arrives. No one is shown it, so it is not audited.
pub(crate) async fn before_acting(ctx: &Ctx, uid: String) -> Result<Dossier> {
    ctx.caller.require(Role::Support)?;
    ctx.read(move |tx| accounts::load(tx, &uid).and_then(|account| gather(tx, account, false))).await
}

async fn audited(ctx: &Ctx, uid: String, event: Event) -> Result<Dossier> {
    let account = ctx
        .write(move |tx| accounts::load(tx, &uid).and_then(|account| tx.record(event, &uid, &[]).map(|()| account)))
        .await?;
    ctx.read(move |tx| gather(tx, account, event == Event::Revealed)).await
}

fn gather(tx: &mut ReadTx, account: Account, revealed: bool) -> Result<Dossier> {
    let (user, uid) = (&account.user, account.uid());
    let filter = DeliveryFilter { uid: Some(uid.to_owned()), ..DeliveryFilter::default() };
    let deliveries = outbox::page(tx.conn, &filter, i64::MAX, TIMELINE)?;
    let holdings = Holdings::load(tx, uid)?;
    let details = Status::of(tx, &holdings)?;
    let restrictions = restrictions::of(tx, user)?;
    let by_partners = restrictions.all().iter().filter_map(|(kind, author)| Some((*kind, author.partner_id()?)));
    Ok(Dossier {
        picture_passes: if revealed { pictures::passes(tx, &details.person.particulars()) } else { Vec::new() },
        details,
        bank: bank_matters::of(tx, uid)?,
        approval: grave_changes::waiting(tx, uid)?,
        hold: holds::of(tx, uid)?,
        taken_document: taken_documents::in_the_way_of(tx, &account)?,
        has_vendor: tx.app.real_names.is_some(),
        partners_restrictions: by_partners
            .map(|(kind, id)| Ok((kind, id.to_owned(), partners::name(tx, id)?)))
            .collect::<Result<_>>()?,
        restrictions,
        denials: denials::of_user(tx, &account)?,
        is_queued_as_denied: deny_list::is_listed(tx.conn, uid)?,
        retained: retention::retained(tx, uid)?,
        source_name: partners::name(tx, &user.source)?,
        customer: identity::customer(tx.app, &account)?,
        stated_identity: identity::pending(tx.app, user)?,
        connections: connections::of(tx, uid)?,
        subscriptions: subscriptions::of(tx.conn, uid)?,
        sessions: sessions::live_of(tx, uid)?,
        replacement: actions::replacement(tx, uid)?,
        obstacles: obstacles(tx, &holdings, &deliveries)?,
        changes: audit::latest_of_user(tx.conn, uid, &[Event::Viewed], TIMELINE)?,
        deliveries,
        revealed,
        account,
    })
}

fn obstacles(tx: &mut ReadTx, holdings: &Holdings, deliveries: &[Delivery]) -> Result<Vec<Obstacle>> {
    let (account, uid) = (&holdings.account, holdings.account.uid());
    let mut found: Vec<Obstacle> = account.block().map(Obstacle::Blocked).into_iter().collect();
    found.extend(
        holdings
            .unsettled_calls()
            .find(|call| call.awaits_staff)
            .map(|call| Obstacle::BankOutOfStep { at: call.created_at }),
    );
    found.extend(
        holdings
            .unsettled_calls()
            .find(|call| !call.awaits_staff && call.waits_for.is_none())
            .map(|call| Obstacle::AwaitingBank { since: call.created_at }),
    );
    if account.block() == Some(Block::Closed) {
        return Ok(found);
    }
    found.extend(account.user.funds_stopped.then_some(Obstacle::Blocked(Block::FundsStopped)));
    for &kind in PasswordKind::ALL {
        let mut lock = None;
        for owner in guess_counters::owners(tx, uid)? {
            lock = lock.max(guess_counters::locked_until(tx, &owner, kind)?);
        }
        found.extend(lock.map(|until| Obstacle::PasswordLocked { kind, until }));
    }
    found.extend(on_file::locked_until(tx, uid)?.map(|until| Obstacle::ProofLocked { until }));
    found.extend(authenticators::locked_until(tx, uid)?.map(|until| Obstacle::SecondFactorLocked { until }));
    found.extend(holds::of(tx, uid)?.map(|hold| Obstacle::Held { until: hold.until }));
    found.extend(safeguards::of(tx.conn, uid)?.contact_lost_at.map(|at| Obstacle::LostContact { at }));
    for delivery in still_undelivered(deliveries) {
        let partner = delivery.envelope.partner_id.as_ref().map(|id| partners::load(tx, id)).transpose()?;
        // Nothing is sent to a disabled partner, so no retry could help.
        if partner.as_ref().is_none_or(|it| !it.disabled) {
            found.push(Obstacle::Undelivered {
                delivery: Box::new(delivery.clone()),
                partner: partner.map(|it| it.name),
            });
        }
    }
    if let Some(last) = holdings.latest_call().filter(|call| call.kind.is_a_step()) {
        let at = last.created_at;
        let invites = |it: &Delivery| {
            it.envelope.template == MessageKind::TryAnotherCard.as_str() && it.envelope.created_at >= at
        };
        let was_unattended =
            last.kind == OperationKind::SetTradePassword && holdings.progress(tx, PORTAL) >= Progress::TradePasswordSet;
        let declined = last.decline_reason.filter(|_| !was_unattended);
        found.extend(declined.map(|reason| Obstacle::Declined {
            reason,
            at,
            invited_to_retry: deliveries.iter().any(invites),
        }));
    }
    found.extend(account.user.closure_requested_at.map(|at| Obstacle::AskedToClose { at }));
    found.extend(account.unproven_contact().map(|_| Obstacle::Unproven));
    let missing = Missing::of(tx.app, &PasswordFacts::load(tx, uid)?);
    found.extend(missing.login_password.then_some(Obstacle::NoLoginPassword));
    found.extend(missing.pay_password.then_some(Obstacle::NoPayPassword));
    Ok(found)
}

/// The newest failure of each line, unless a later delivery of that line has arrived. A line is a channel to the user,
/// or one partner's notifications, or its events: an event that arrives does not make up for a notification.
fn still_undelivered(newest_first: &[Delivery]) -> Vec<&Delivery> {
    let (mut settled, mut failures) = (Vec::new(), Vec::new());
    for delivery in newest_first.iter().filter(|it| it.envelope.channel != Channel::Logout) {
        let envelope = &delivery.envelope;
        let line = (envelope.channel, envelope.partner_id.as_ref().map(|id| (id, &envelope.template)));
        // A code or a notification is dropped when a newer one makes it pointless.
        let is_replaced = envelope.state == DeliveryState::Dropped
            && (envelope.partner_id.is_some()
                || newest_first.iter().any(|it| it.id > delivery.id && it.envelope.lane == envelope.lane));
        if settled.contains(&line) || is_replaced {
            continue;
        }
        failures.extend(envelope.is_in_trouble().then_some(delivery));
        settled.extend((envelope.is_in_trouble() || envelope.state == DeliveryState::Sent).then_some(line));
    }
    failures
}
