//! A merchant's side of a payment: asking for a confirmation, and spending or withdrawing it.

use url::Url;

use crate::domain::input::InputError;
use crate::domain::money::Money;
use crate::domain::partner::Api;
use crate::domain::payment::{Course, LIFETIME, PaymentPurpose, PaymentState, Redemption};
use crate::domain::time::Time;
use crate::service::account::holds;
use crate::service::banking::payments::{self, Details, Terms};
use crate::service::banking::relations::Relations;
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result, WriteTx, random};
use crate::store;
use crate::store::payments::PaymentRow;

pub(crate) struct PaymentRequest {
    pub partner_user_id: String,
    pub order_no: String,
    pub amount: Money,
    pub purpose: PaymentPurpose,
    pub description: String,
    pub payee: Option<String>,
    pub return_url: Option<Url>,
    pub notify_url: Option<Url>,
}

impl PaymentRequest {
    fn terms(&self) -> Terms {
        Terms {
            partner_user_id: self.partner_user_id.clone(),
            description: self.description.clone(),
            payee: self.payee.clone(),
            return_url: self.return_url.as_ref().map(Url::to_string),
            notify_url: self.notify_url.as_ref().map(Url::to_string),
        }
    }

    /// The token of the earlier payment, if this request repeats it exactly.
    fn repeats(&self, tx: &ReadTx, earlier: &PaymentRow) -> Result<String> {
        let is_same = (earlier.amount_fen, earlier.purpose) == (self.amount.0, self.purpose);
        let details = Details::of(tx, earlier)?.filter(|it| is_same && it.terms == self.terms());
        Ok(details.ok_or(Conflict::PaymentOrder)?.token)
    }

    fn begin(&self, tx: &mut WriteTx, partner_id: &str) -> Result<(String, PaymentRow)> {
        let key = store::facts::Key::PartnerUser { partner_id, partner_user_id: &self.partner_user_id };
        let payer: Relations = store::facts::load(tx.conn, key)?.ok_or(Error::UserNotFound)?;
        payments::check_may_pay(tx, &payer, partner_id, &self.partner_user_id)?;
        let token = random::letters_and_digits(40);
        let token_hash = payments::token_hash(tx, &token);
        let details = Details { terms: self.terms(), token, secret_hash: tx.caller.secret_hash.clone(), page: None };
        let Course { state, confirmed_at, expires_at, ended_at, request_id } = Course::begun(tx.now);
        let row = PaymentRow {
            sealed_details: tx.app.keys.seal(&token_hash, &details)?,
            token_hash,
            partner_id: partner_id.to_owned(),
            order_no: self.order_no.clone(),
            uid: payer.account().uid().to_owned(),
            amount_fen: self.amount.0,
            purpose: self.purpose,
            created_at: tx.now,
            state,
            confirmed_at,
            expires_at,
            ended_at,
            request_id,
        };
        store::payments::insert(tx.conn, &row)?;
        Ok((details.token, row))
    }
}

pub(crate) struct PaymentLink {
    pub path: String,
    pub expires_at: Time,
    pub state: PaymentState,
}

pub(crate) async fn ask(ctx: &Ctx, request: PaymentRequest) -> Result<PaymentLink> {
    let partner = ctx.caller.partner(Api::Open)?;
    for (field, url) in [("return_url", &request.return_url), ("notify_url", &request.notify_url)] {
        url.iter().try_for_each(|url| partner.check_url(url)).named(field)?;
    }
    ctx.write(move |tx| {
        let (token, row) = match store::payments::of_order(tx.conn, &partner.id, &request.order_no)? {
            Some(earlier) => (request.repeats(tx, &earlier)?, earlier),
            None => request.begin(tx, &partner.id)?,
        };
        let (path, state) = (payments::path(&token), row.course().at(tx.now).state);
        Ok(PaymentLink { path, expires_at: row.created_at + LIFETIME, state })
    })
    .await
}

fn find(tx: &mut ReadTx, order_no: &str) -> Result<PaymentRow> {
    let partner = tx.caller.partner(Api::Open)?;
    store::payments::of_order(tx.conn, &partner.id, order_no)?.ok_or(InputError::NoSuchOrder).named("order_no")
}

pub(crate) async fn query(ctx: &Ctx, order_no: String) -> Result<PaymentRow> {
    ctx.read(move |tx| {
        let row = find(tx, &order_no)?;
        let course = row.course().at(tx.now);
        Ok(row.taking(course))
    })
    .await
}

/// A restriction or a hold has cancelled the payment already. This also covers a link or an account that has ended.
fn may_still_pay(tx: &mut ReadTx, payer: &Relations, row: &PaymentRow) -> Result<bool> {
    let Some(details) = Details::of(tx, row)? else { return Ok(false) };
    let is_held = holds::of(tx, &row.uid)?.is_some();
    Ok(!is_held && payments::check_may_pay(tx, payer, &row.partner_id, &details.terms.partner_user_id).is_ok())
}

pub(crate) async fn redeem(ctx: &Ctx, order_no: String, redemption: Redemption) -> Result<PaymentRow> {
    ctx.write(move |tx| {
        let row = find(tx, &order_no)?;
        let payer = Relations::load(tx, &row.uid)?;
        let may_pay = may_still_pay(tx, &payer, &row)?;
        let course = row.course().redeemed(Money(row.amount_fen), &redemption, may_pay, tx.now)?;
        payments::advance_with(tx, Some(payer), row, course)
    })
    .await
}

pub(crate) async fn cancel(ctx: &Ctx, order_no: String) -> Result<PaymentRow> {
    ctx.write(move |tx| {
        let row = find(tx, &order_no)?;
        let course = row.course().cancelled(tx.now)?;
        payments::advance(tx, row, course)
    })
    .await
}
