//! Calls to the bank. Each is saved with its idempotency key before it is made, and stays pending
//! until the bank says what became of it.

use time::Duration;

use super::holdings::{self, BankDetails};
use super::reports;
use crate::bank::{Action, Outcome, Request, Unknown};
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::opening::{BankAccountKind, FlowState, OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, notices};
use crate::service::kernel::{Ctx, Result, Tx, present, random};
use crate::service::partners;
use crate::store::bank_accounts::{self, Authorisation, BankAccountRow};
use crate::store::bank_operations::{self, Operation};
use crate::store::{flows, links};

/// The worker keeps away for this long from a call that someone is making.
const CALL_LEASE: Duration = Duration::seconds(25);
const FIRST_LOOK_UP: Duration = Duration::seconds(2);
const SLOWEST_LOOK_UP: Duration = Duration::minutes(5);

/// For a call that the caller will `perform` as soon as its transaction commits.
pub(crate) fn begin(
    tx: &mut Tx,
    account: &Account,
    partner_id: &str,
    flow_hash: Option<String>,
    action: Action,
) -> Result<Operation> {
    let idempotency_key = random::id();
    let document_index = match &action {
        Action::Open { identity, .. } => Some(accounts::document_index(tx, &identity.document)),
        _ => None,
    };
    let operation = Operation {
        kind: action.kind(),
        sealed_request: Some(
            tx.app.keys.seal(&idempotency_key, &Request { user_no: account.user.user_no.clone(), action })?,
        ),
        idempotency_key,
        uid: account.uid().to_owned(),
        partner_id: partner_id.to_owned(),
        flow_hash,
        state: OperationState::Pending,
        document_index,
        decline_reason: None,
        created_at: tx.now,
        next_check_at: tx.now + CALL_LEASE,
    };
    bank_operations::insert(tx.conn, &operation)?;
    Ok(operation)
}

/// For a call that no one waits for: the worker makes it.
pub(crate) fn queue(tx: &mut Tx, account: &Account, partner_id: &str, action: Action) -> Result<()> {
    let operation = begin(tx, account, partner_id, None, action)?;
    Ok(bank_operations::check_again_at(tx.conn, &operation.idempotency_key, tx.now)?)
}

/// Keeps the bank's trade password the same as the payment password.
pub(crate) fn pass_on_pay_password(tx: &mut Tx, account: &Account, password_md5: String) -> Result<()> {
    let pending = bank_operations::oldest_pending(tx.conn, account.uid())?;
    let old_is_on_its_way = pending.is_some_and(|it| it.kind == OperationKind::SetTradePassword);
    if old_is_on_its_way || holdings::progress(tx, account.uid(), PORTAL)? >= Progress::TradePasswordSet {
        queue(tx, account, PORTAL, Action::SetTradePassword { password_md5 })?;
    }
    Ok(())
}

fn request(ctx: &Ctx, operation: &Operation) -> Result<Request> {
    ctx.app.keys.open(
        &operation.idempotency_key,
        present(operation.sealed_request.as_deref(), "a pending bank call's request")?,
    )
}

pub(crate) async fn perform(ctx: &Ctx, operation: Operation) -> Result<()> {
    let request = request(ctx, &operation)?;
    let answer = ctx.app.bank.execute(&operation.idempotency_key, &request).await;
    conclude(ctx, operation, request.action, answer).await
}

/// Asks the bank about calls whose answer was lost, and makes those that never reached it.
pub async fn settle_due(ctx: &Ctx) -> Result<()> {
    let due = ctx.read(|tx| Ok(bank_operations::due(tx.conn, tx.now, 8)?)).await?;
    let settled = rocket::futures::future::join_all(due.into_iter().map(|operation| settle(ctx, operation))).await;
    settled.into_iter().collect()
}

async fn settle(ctx: &Ctx, operation: Operation) -> Result<()> {
    let (key, uid) = (operation.idempotency_key.clone(), operation.uid.clone());
    let claimed = ctx.write_unsynced(move |tx| {
        // One user's calls reach the bank in the order in which they were saved.
        let Some(oldest) = bank_operations::oldest_pending(tx.conn, &uid)? else { return Ok(false) };
        if oldest.idempotency_key != key {
            bank_operations::check_again_at(tx.conn, &key, tx.now + FIRST_LOOK_UP)?;
            return Ok(false);
        }
        let is_free = oldest.next_check_at <= tx.now;
        if is_free {
            bank_operations::check_again_at(tx.conn, &key, tx.now + CALL_LEASE)?;
        }
        Ok(is_free)
    });
    if !claimed.await? {
        return Ok(());
    }
    match ctx.app.bank.look_up(&operation.idempotency_key).await.transpose() {
        Some(answer) => conclude(ctx, operation.clone(), request(ctx, &operation)?.action, answer).await,
        None => perform(ctx, operation).await,
    }
}

async fn conclude(ctx: &Ctx, operation: Operation, action: Action, answer: Result<Outcome, Unknown>) -> Result<()> {
    if let Err(cause) = &answer {
        tracing::warn!(key = operation.idempotency_key, %cause, "the bank's answer is unknown");
    }
    ctx.write(move |tx| {
        let key = &operation.idempotency_key;
        let (declined, bank_name) = match &answer {
            Ok(Outcome::Succeeded { bank_name }) => (None, bank_name.clone()),
            Ok(Outcome::Declined(reason)) => (Some(*reason), None),
            Err(_) => {
                let waited = Duration::milliseconds(tx.now.0 - operation.created_at.0);
                let again_at = tx.now + (waited / 4_i32).clamp(FIRST_LOOK_UP, SLOWEST_LOOK_UP);
                return Ok(bank_operations::check_again_at(tx.conn, key, again_at)?);
            }
        };
        if !bank_operations::settle(tx.conn, key, declined)? {
            return Ok(());
        }
        if let Some(reason) = declined {
            let changes = [Change::set("operation", operation.kind), Change::set("reason", reason)];
            return tx.record(Event::BankDeclined, &operation.uid, &changes);
        }
        apply(tx, &operation, &action, bank_name)?;
        advance_flow(tx, &operation)
    })
    .await
}

fn apply(tx: &mut Tx, operation: &Operation, action: &Action, bank_name: Option<String>) -> Result<()> {
    let uid = &operation.uid;
    let account = accounts::load(tx, uid)?;
    match action {
        Action::Open { identity, card, .. } => {
            identity::establish(tx, &account, identity, tx.app.bank.verification())?;
            let details =
                BankDetails { number: card.clone(), holder: identity.name.as_str().to_owned(), bank: bank_name };
            let row = BankAccountRow {
                uid: uid.clone(),
                kind: BankAccountKind::Personal,
                sealed_details: tx.app.keys.seal(uid, &details)?,
                trade_password_set: false,
                opened_at: tx.now,
            };
            bank_accounts::insert(tx.conn, &row)?;
            links::share_account(tx.conn, uid, &operation.partner_id)?;
            let agreement = Change::set("terms", &tx.app.settings.brand.terms_version.0);
            tx.record(Event::AccountOpened, uid, &[Change::set("bank_card", card.masked()), agreement])?;
            notices::tell(tx, &account, MessageKind::AccountOpened, &[("card", &card.last_four())])
        }
        Action::SetTradePassword { .. } => {
            bank_accounts::mark_trade_password_set(tx.conn, uid)?;
            tx.record(Event::TradePasswordSet, uid, &[])
        }
        // The user unlinked the partner while the bank's answer was unknown.
        Action::Authorise { partner_id, .. }
            if partner_id != PORTAL && links::between(tx.conn, uid, partner_id)?.is_none() =>
        {
            queue(tx, &account, partner_id, Action::Revoke { partner_id: partner_id.clone() })
        }
        Action::Authorise { partner_id, mandate } => {
            let authorisation = Authorisation {
                uid: uid.clone(),
                partner_id: partner_id.clone(),
                cap_fen: mandate.cap.0,
                expires_at: Time::end_of(mandate.ends_on, tx.zone()),
                granted_at: tx.now,
            };
            bank_accounts::authorise(tx.conn, &authorisation)?;
            let (cap, ends_on) = (mandate.cap.to_string(), mandate.ends_on.to_string());
            let changes =
                [Change::set("partner", partner_id), Change::set("amount_cap", &cap), Change::set("ends_on", &ends_on)];
            tx.record(Event::Authorised, uid, &changes)?;
            let partner = partners::name(tx, partner_id)?;
            notices::tell(
                tx,
                &account,
                MessageKind::Authorised,
                &[("partner", &partner), ("amount", &cap), ("date", &ends_on)],
            )
        }
        // Ours was removed when the user asked.
        Action::Revoke { .. } => Ok(()),
    }
}

fn advance_flow(tx: &mut Tx, operation: &Operation) -> Result<()> {
    let Some(flow_hash) = &operation.flow_hash else { return Ok(()) };
    match flows::find(tx.conn, flow_hash)?.filter(|flow| flow.state == FlowState::Open) {
        Some(flow) if operation.kind == OperationKind::Authorise => {
            reports::end_flow(tx, &flow, FlowState::Finished).map(drop)
        }
        Some(_) => Ok(()),
        // The bank answered after the flow ended, so what the partner last heard is out of date.
        None => reports::notify_linked(tx, &operation.uid, &operation.partner_id),
    }
}
