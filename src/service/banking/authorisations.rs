//! A partner's authorisation to debit a user: granting, expiry and revocation.

use time::Duration;

use super::calls;
use super::news::{self, Audience};
use super::payments;
use super::relations::Relations;
use crate::domain::event::{Change, Event};
use crate::domain::figures::Count;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{FlowState, Mandate, OperationKind};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::notices;
use crate::service::account::ties::FormerIdentifier;
use crate::service::kernel::{AuditContext, Ctx, ReadTx, Result, WriteTx, present};
use crate::service::partners;
use crate::store::bank_accounts::{self, Authorisation};
use crate::store::bank_operations::{self, BankCall};
use crate::store::{flows, links};

/// How long before expiry the user is reminded: at 10:00, a week before the authorisation's last day.
const REMINDER: Duration = Duration::hours(7 * 24 + 14);

/// Whether these terms would give a disabled partner anything that it does not have.
pub(crate) fn is_barred(tx: &ReadTx, relations: &Relations, partner_id: &str, mandate: Mandate) -> bool {
    relations.is_disabled(partner_id)
        && !relations.holdings.live_mandate(tx, partner_id).is_some_and(|present| mandate.is_within(present))
}

fn row(context: AuditContext, uid: &str, partner_id: &str, mandate: Mandate) -> Authorisation {
    let (now, expires_at) = (context.now, Time::end_of(mandate.ends_on, context.app.settings.time_zone));
    Authorisation {
        uid: uid.to_owned(),
        partner_id: partner_id.to_owned(),
        cap_fen: mandate.cap.0,
        expires_at,
        granted_at: now,
        review_at: Some(if now < expires_at - REMINDER { expires_at - REMINDER } else { expires_at }),
    }
}

/// An authorisation from another system. If it has ended already, that is news to no one.
pub(crate) fn imported(context: AuditContext, uid: &str, partner_id: &str, mandate: Mandate) -> Authorisation {
    let row = row(context, uid, partner_id, mandate);
    if row.is_live(context.now) { row } else { Authorisation { review_at: Some(Authorisation::ENDED), ..row } }
}

fn store(tx: &mut WriteTx, uid: &str, partner_id: &str, mandate: Mandate, granted_at: Time) -> Result<()> {
    let authorisation = Authorisation { granted_at, ..row(tx.audit_context(), uid, partner_id, mandate) };
    Ok(bank_accounts::authorise(tx.conn, &authorisation)?)
}

/// Records an authorisation that the bank has accepted. False if it was revoked meanwhile, or the partner was unlinked
/// or disabled.
pub(super) fn grant(tx: &mut WriteTx, relations: &Relations, call: &BankCall, mandate: Mandate) -> Result<bool> {
    let partner_id = call.partner_id.as_str();
    let (account, link) = (relations.account(), relations.link(partner_id));
    let uid = account.uid();
    let is_a_revocation = |it: &BankCall| it.kind == OperationKind::Revoke && it.partner_id == partner_id;
    let is_being_revoked = relations.holdings.unsettled_calls().any(is_a_revocation);
    // A revocation waits behind an unanswered call, but may have overtaken one that waited for a person or a review.
    if is_being_revoked && call.waits_for.is_none() {
        return Ok(false);
    }
    let is_unwanted = call.is_withdrawn || is_being_revoked || is_barred(tx, relations, partner_id, mandate);
    if is_unwanted && relations.holdings.live_mandate(tx, partner_id).is_some() {
        // The bank now has the new terms. Only a revocation is retried until the bank agrees, so the old terms go too.
        return revoke(tx, account, partner_id).map(|()| false);
    } else if is_unwanted || (partner_id != PORTAL && link.is_none()) {
        // This revocation could also undo a later try that the bank accepts meanwhile.
        let is_a_later_try = |it: &&BankCall| it.kind == OperationKind::Authorise && it.partner_id == partner_id;
        relations.holdings.pending_calls().filter(is_a_later_try).try_for_each(|it| calls::withdraw(tx, it))?;
        calls::queue_undoing(tx, call)?;
        // The partner has been reading that this call is pending, unless it was withdrawn.
        return Audience::of(tx, uid)?.only(partner_id).record(tx, News::MandateRevoked).map(|()| false);
    }
    if relations.holdings.live_mandate(tx, partner_id).is_none() {
        tx.count(partner_id, Count::AuthorisationsGranted)?;
    }
    store(tx, uid, partner_id, mandate, tx.now)?;
    if link.is_some_and(|link| link.flow_ended.is_some()) {
        links::set_flow_ended(tx.conn, uid, partner_id, None)?;
    }
    let (cap, ends_on) = (mandate.cap.to_string(), mandate.ends_on.to_string());
    let changes =
        [Change::set("partner", partner_id), Change::set("amount_cap", &cap), Change::set("ends_on", &ends_on)];
    tx.record(Event::Authorised, uid, &changes)?;
    let partner = relations.partner_name(tx, partner_id);
    notices::tell(
        tx,
        account,
        MessageKind::Authorised,
        &[("partner", &partner), ("amount", &cap), ("date", &ends_on)],
    )?;
    Ok(true)
}

/// Revokes an authorisation here and queues the bank call. True if one existed or was pending.
/// The user is told once the bank confirms.
fn withdraw(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<bool> {
    let uid = account.uid();
    let mut calls = bank_operations::unsettled(tx.conn, uid)?;
    calls.retain(|it| {
        it.partner_id == partner_id && matches!(it.kind, OperationKind::Authorise | OperationKind::Revoke)
    });
    let is_wanted = |it: &&BankCall| it.kind == OperationKind::Authorise && !it.is_withdrawn;
    let is_on_its_way = calls.last().filter(is_wanted).is_some();
    calls.iter().filter(is_wanted).try_for_each(|it| calls::withdraw(tx, it))?;
    if !forget(tx, uid, partner_id)? && !is_on_its_way {
        return Ok(false);
    }
    calls::queue_revocation(tx, account, partner_id)?;
    record_revocation(tx, uid, partner_id).map(|()| true)
}

/// True if there was an authorisation to forget.
fn forget(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<bool> {
    let existed = bank_accounts::revoke(tx.conn, uid, partner_id)?;
    if existed {
        tx.count(partner_id, Count::AuthorisationsRevoked)?;
    }
    Ok(existed)
}

fn record_revocation(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<()> {
    links::set_flow_ended(tx.conn, uid, partner_id, None)?;
    tx.record(Event::AuthorisationRevoked, uid, &[Change::removed("partner", partner_id)])
}

/// Ends an authorisation that the bank no longer has, and tells its user.
pub(super) fn end_as_revoked(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    tell_of_revocation(tx, account, partner_id)?;
    end_as_revoked_elsewhere(tx, account, partner_id)
}

pub(super) fn tell_of_revocation(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    let partner = partners::name(tx, partner_id)?;
    notices::tell(tx, account, MessageKind::AuthorisationRevoked, &[("partner", &partner)])
}

/// Ends an authorisation whose end the bank and the user know of already.
pub(crate) fn end_as_revoked_elsewhere(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    calls::note_revoked(tx, account, partner_id)?;
    forget_and_notify(tx, account.uid(), partner_id)
}

/// Revokes an authorisation that only the bank has.
pub(super) fn revoke_at_bank(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    calls::queue_revocation(tx, account, partner_id)?;
    forget_and_notify(tx, account.uid(), partner_id)
}

fn forget_and_notify(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<()> {
    forget(tx, uid, partner_id)?;
    record_revocation(tx, uid, partner_id)?;
    Audience::of(tx, uid)?.only(partner_id).notify(tx, News::MandateRevoked)
}

/// Lowers an authorisation to what the bank allows.
pub(crate) fn lower(tx: &mut WriteTx, uid: &str, partner_id: &str, mandate: Mandate) -> Result<()> {
    let granted = present(bank_accounts::authorisation(tx.conn, uid, partner_id)?, "the authorisation to be lowered")?;
    store(tx, uid, partner_id, mandate, granted.granted_at)?;
    Audience::of(tx, uid)?.only(partner_id).notify(tx, News::MandateLowered)
}

pub(crate) fn revoke(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    if withdraw(tx, account, partner_id)? {
        Audience::of(tx, account.uid())?.only(partner_id).notify(tx, News::MandateRevoked)?;
    }
    Ok(())
}

/// Ends the partner's authorisation, link and open flows. Only the end of a flow sends a notification.
pub(crate) fn remove_link_and_authorisation(
    tx: &mut WriteTx,
    account: &Account,
    partner_id: &str,
    is_closing: bool,
) -> Result<()> {
    let uid = account.uid();
    if withdraw(tx, account, partner_id)? {
        Audience::of(tx, uid)?.only(partner_id).record(tx, News::MandateRevoked)?;
    }
    let Some(link) = links::between(tx.conn, uid, partner_id)? else { return Ok(()) };
    links::delete(tx.conn, uid, partner_id)?;
    FormerIdentifier::Link(&link.partner_user_id).note_end(tx, partner_id, is_closing)?;
    for flow in flows::open_of_user(tx.conn, uid)?.iter().filter(|flow| flow.partner_id == partner_id) {
        news::end_flow(tx, flow, FlowState::Left)?;
    }
    tx.record(Event::Unlinked, uid, &[Change::removed("partner", partner_id)])
}

pub(crate) fn unlink_partner(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    // The merchant may give its id for this user to someone else, or link them again.
    payments::cancel_open_where(tx, account.uid(), |id| id == partner_id)?;
    let audience = Audience::of(tx, account.uid())?.linked().only(partner_id);
    remove_link_and_authorisation(tx, account, partner_id, false)?;
    audience.with_fresh_facts(tx)?.notify(tx, News::Unlinked)
}

/// Reminds users of authorisations that end in a week, and tells partners of those that have ended.
pub(crate) async fn review_due(ctx: &Ctx) -> Result<()> {
    loop {
        let due = ctx.read(|tx| Ok(bank_accounts::to_review(tx.conn, tx.now, 100)?)).await?;
        if due.is_empty() {
            return Ok(());
        }
        ctx.write(move |tx| due.iter().try_for_each(|(uid, partner_id)| review(tx, uid, partner_id))).await?;
    }
}

fn review(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<()> {
    let granted = bank_accounts::authorisation(tx.conn, uid, partner_id)?;
    let Some(granted) = granted.filter(|it| it.review_at.is_some_and(|at| at <= tx.now)) else { return Ok(()) };
    let is_live = tx.now < granted.expires_at;
    bank_accounts::review_at(
        tx.conn,
        uid,
        partner_id,
        Some(if is_live { granted.expires_at } else { Authorisation::ENDED }),
    )?;
    if is_live {
        let (account, partner) = (accounts::load(tx, uid)?, partners::name(tx, partner_id)?);
        let date = granted.mandate(tx.zone()).ends_on.to_string();
        return notices::tell(
            tx,
            &account,
            MessageKind::AuthorisationEnding,
            &[("partner", &partner), ("date", &date)],
        );
    }
    tx.record(Event::AuthorisationExpired, uid, &[Change::removed("partner", partner_id)])?;
    Audience::of(tx, uid)?.only(partner_id).notify(tx, News::MandateExpired)
}
