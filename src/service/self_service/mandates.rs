//! Changing the cap and the end date of an authorisation. The old terms stand until the bank says yes.

use time::Duration;

use crate::bank::Action;
use crate::domain::opening::{DeclineReason, Mandate, OperationKind, OperationState};
use crate::domain::password::{Password, PasswordKind};
use crate::service::account::holds;
use crate::service::auth::{password_changes, sessions};
use crate::service::banking::{calls, holdings, operations};
use crate::service::kernel::{Ctx, Error, Result, Tx};
use crate::service::partners;
use crate::store::{bank_accounts, bank_operations};

pub(crate) struct MandateChange {
    pub partner_name: String,
    pub present: Mandate,
    pub is_waiting: bool,
    pub declined: Option<DeclineReason>,
}

/// One that has ended can be renewed. One that was revoked is the partner's to ask for again.
fn changeable(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Mandate> {
    let granted = bank_accounts::authorisation(tx.conn, uid, partner_id)?.ok_or(Error::Gone)?;
    Ok(holdings::mandate_of(tx, &granted))
}

pub(crate) async fn view(ctx: &Ctx, partner_id: String) -> Result<MandateChange> {
    ctx.read(move |tx| {
        let account = sessions::account(tx)?;
        let latest = bank_operations::latest_for(tx.conn, account.uid(), &partner_id)?;
        let latest = latest.filter(|it| it.kind == OperationKind::Authorise);
        Ok(MandateChange {
            present: changeable(tx, account.uid(), &partner_id)?,
            partner_name: partners::name(tx, &partner_id)?,
            is_waiting: latest.as_ref().is_some_and(|it| it.state == OperationState::Pending),
            declined: latest.filter(|it| tx.now < it.created_at + Duration::DAY).and_then(|it| it.decline_reason),
        })
    })
    .await
}

pub(crate) async fn change(ctx: &Ctx, partner_id: String, mandate: Mandate, pay_password: &Password) -> Result<()> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Payment, pay_password).await?;
    let saved = ctx.write(move |tx| {
        verified.confirm(tx)?;
        let account = sessions::account(tx)?;
        account.check_funds()?;
        holds::check(tx, account.uid())?;
        let is_a_change = changeable(tx, account.uid(), &partner_id)? != mandate;
        let action = Action::Authorise { partner_id: partner_id.clone(), mandate };
        is_a_change.then(|| calls::begin(tx, &account, &partner_id, None, action)).transpose()
    });
    match saved.await? {
        Some(operation) => operations::perform(ctx, operation).await,
        None => Ok(()),
    }
}
