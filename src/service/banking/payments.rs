//! Stored payments: finding one, and writing down a change of its state with everything that follows from that.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::news::Audience;
use super::relations::Relations;
use crate::domain::event::{Change, Event};
use crate::domain::figures::{Count, Figures};
use crate::domain::local_path::LocalPath;
use crate::domain::money::Money;
use crate::domain::news::News;
use crate::domain::opening::Progress;
use crate::domain::payment::{Course, LIFETIME, PaymentRefusal, PaymentState};
use crate::domain::time::Time;
use crate::service::account::retention::{ConfirmedPayment, PaymentPage};
use crate::service::kernel::{Block, Ctx, Error, ReadTx, Result, WriteTx};
use crate::service::partners::notifications;
use crate::service::partners::notifications::{Notification, PAYMENT_TEMPLATE};
use crate::store::payments::{self, PaymentRow};

const PATH: &str = "/pay/";

/// What a merchant has asked for, besides the amount and the purpose.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terms {
    pub partner_user_id: String,
    pub description: String,
    pub payee: Option<String>,
    pub return_url: Option<String>,
    pub notify_url: Option<String>,
}

/// What is sealed with a payment.
#[derive(Serialize, Deserialize)]
pub(crate) struct Details {
    pub terms: Terms,
    /// A repeat of the request must get the same link.
    pub token: String,
    /// The hash of the partner secret that asked for the payment.
    pub secret_hash: Option<String>,
    /// Set once the user has confirmed.
    pub page: Option<PaymentPage>,
}

impl Details {
    /// `None` once the user's account is closed.
    pub fn of(tx: &ReadTx, row: &PaymentRow) -> Result<Option<Self>> {
        let sealed = Some(&row.sealed_details).filter(|sealed| !sealed.is_empty());
        sealed.map(|sealed| tx.app.keys.open(&row.token_hash, sealed)).transpose()
    }
}

pub(crate) fn path(token: &str) -> String {
    format!("{PATH}{token}")
}

pub(crate) fn token_in(path: &LocalPath) -> Option<&str> {
    path.as_str().strip_prefix(PATH)
}

pub(crate) fn token_hash(tx: &ReadTx, token: &str) -> String {
    tx.app.keys.hash(&["payment", token])
}

pub(crate) fn by_token(tx: &mut ReadTx, token: &str) -> Result<Option<PaymentRow>> {
    Ok(payments::find(tx.conn, &token_hash(tx, token))?)
}

/// Refuses unless the user can pay this merchant now, as the one whom it knows by this id. It never says which
/// restriction applies.
pub(crate) fn check_may_pay(tx: &ReadTx, payer: &Relations, partner_id: &str, partner_user_id: &str) -> Result<()> {
    let link = payer.link(partner_id).filter(|it| it.partner_user_id == partner_user_id).ok_or(Error::UserNotFound)?;
    if tx.app.bank.keeps_trade_password() {
        Err(PaymentRefusal::KeptByBank.into())
    } else if link.in_question {
        Err(PaymentRefusal::NoAccount.into())
    } else if payer.holdings.is_suspended() {
        Err(Error::Blocked(Block::Restricted))
    } else if payer.holdings.progress(tx, partner_id) < Progress::TradePasswordSet {
        Err(PaymentRefusal::NoAccount.into())
    } else {
        Ok(())
    }
}

/// The fields that a return, a notification and an event all have.
pub(crate) fn fields(row: &PaymentRow) -> Value {
    json!({"order_no": row.order_no, "state": row.state, "amount_fen": row.amount_fen, "purpose": row.purpose})
}

/// Gives the payment this course, and returns it. If its state changes, that is audited and the merchant is told.
pub(crate) fn advance(tx: &mut WriteTx, row: PaymentRow, course: Course) -> Result<PaymentRow> {
    advance_with(tx, None, row, course)
}

/// `advance`, for a caller who may have loaded the payer's relations in this transaction.
pub(crate) fn advance_with(
    tx: &mut WriteTx,
    payer: Option<Relations>,
    row: PaymentRow,
    course: Course,
) -> Result<PaymentRow> {
    let (event, news) = match course.state {
        state if state == row.state => return Ok(row),
        PaymentState::Pending => return Ok(row),
        PaymentState::Confirmed => (Event::PaymentConfirmed, News::PaymentConfirmed),
        PaymentState::Redeemed => (Event::PaymentRedeemed, News::PaymentRedeemed),
        PaymentState::Declined => (Event::PaymentDeclined, News::PaymentDeclined),
        PaymentState::Cancelled => (Event::PaymentCancelled, News::PaymentCancelled),
        PaymentState::Expired => (Event::PaymentExpired, News::PaymentExpired),
    };
    let row = row.taking(course);
    payments::save(tx.conn, &row)?;
    let changes = [
        Change::set("partner", &row.partner_id),
        Change::set("amount", Money(row.amount_fen)),
        Change::set("purpose", row.purpose),
        Change::set("order_no", &row.order_no),
    ];
    tx.record(event, &row.uid, &changes)?;
    if row.state == PaymentState::Confirmed {
        tx.count(&row.partner_id, Figures::of([(Count::PaymentsConfirmed, 1), (Count::PaymentsFen, row.amount_fen)]))?;
    }
    tell_merchant(tx, payer, &row, news).map(|()| row)
}

/// A request that named no URL is notified where the user's last opening was.
fn tell_merchant(tx: &mut WriteTx, payer: Option<Relations>, row: &PaymentRow, news: News) -> Result<()> {
    let Some(Details { terms, .. }) = Details::of(tx, row)? else { return Ok(()) };
    let (partner_id, uid) = (row.partner_id.as_str(), Some(row.uid.as_str()));
    let payer = payer.map_or_else(|| Relations::load(tx, &row.uid), Ok)?;
    let audience = Audience::from_relations(tx, payer)?.linked().only(partner_id).about(fields(row));
    audience.record(tx, news)?;
    let url = match (terms.notify_url, audience.relations().link(partner_id)) {
        (None, Some(link)) => notifications::usual_url(tx, link)?,
        (given, _) => given,
    };
    let Some(url) = &url else { return Ok(()) };
    let report = audience.report(tx, partner_id, &terms.partner_user_id)?;
    Notification { partner_id, uid, url, news, flow: None }.post(tx, PAYMENT_TEMPLATE, &report, fields(row))
}

/// Cancels what the user has been asked for or has confirmed, since whoever confirmed it may have been a thief. It stays
/// cancelled even if the restriction or the hold is lifted at once.
pub(crate) fn cancel_open(tx: &mut WriteTx, uid: &str) -> Result<()> {
    cancel_open_where(tx, uid, |_| true)
}

/// `cancel_open` at the merchants whose ids `is_meant` holds for.
pub(super) fn cancel_open_where(tx: &mut WriteTx, uid: &str, is_meant: impl Fn(&str) -> bool) -> Result<()> {
    for row in payments::of_user(tx.conn, uid, tx.now - LIFETIME * 2)?.into_iter().filter(|it| is_meant(&it.partner_id))
    {
        if let Ok(course) = row.course().cancelled(tx.now) {
            advance(tx, row, course)?;
        }
    }
    Ok(())
}

/// The worker's chore.
pub(crate) async fn expire_overdue(ctx: &Ctx) -> Result<()> {
    for token_hash in ctx.read(|tx| Ok(payments::overdue(tx.conn, tx.now, 100)?)).await? {
        let expiring = ctx.write(move |tx| {
            let Some(row) = payments::find(tx.conn, &token_hash)? else { return Ok(()) };
            let course = row.course().at(tx.now);
            advance(tx, row, course).map(drop)
        });
        expiring.await?;
    }
    Ok(())
}

/// Every payment that the user has confirmed, oldest first.
pub(crate) fn confirmed_by(tx: &mut ReadTx, uid: &str) -> Result<Vec<ConfirmedPayment>> {
    let mut confirmed = Vec::new();
    for row in payments::of_user(tx.conn, uid, Time(0))? {
        if let (Some(at), Some(Details { terms, page: Some(page), .. })) = (row.confirmed_at, Details::of(tx, &row)?) {
            confirmed.push(ConfirmedPayment {
                state: row.course().at(tx.now).state,
                partner_id: row.partner_id,
                order_no: row.order_no,
                amount: Money(row.amount_fen),
                purpose: row.purpose,
                description: terms.description,
                payee: terms.payee,
                at,
                page,
            });
        }
    }
    Ok(confirmed)
}
