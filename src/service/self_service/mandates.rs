//! Changing the cap and the end date of an authorisation. The old terms stand until the bank says yes.

use time::Duration;

use crate::bank::Instruction;
use crate::domain::agreement::Agreement;
use crate::domain::assurance;
use crate::domain::bank_step::{Refusal, Subject};
use crate::domain::input::InputError;
use crate::domain::opening::{Mandate, OperationKind};
use crate::domain::password::{Password, PasswordKind};
use crate::service::account::consents;
use crate::service::auth::permits::Requester;
use crate::service::auth::{password_changes, sessions};
use crate::service::banking::relations::Relations;
use crate::service::banking::{authorisations, calls, checks, operations};
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result};
use crate::store::bank_operations::BankCall;
use crate::store::{bank_accounts, bank_operations};

pub(crate) struct MandateChange {
    pub partner_name: String,
    pub is_partner_disabled: bool,
    pub present: Mandate,
    pub is_waiting: bool,
    /// The key of a call that a change must wait for, and that needs the person or is in review.
    pub at_bank: Option<String>,
    pub declined: Option<Refusal>,
}

/// The current terms.
/// An expired authorisation can be renewed here, but only the partner can ask again for a revoked one.
fn changeable(tx: &mut ReadTx, uid: &str, partner_id: &str) -> Result<Mandate> {
    let granted = bank_accounts::authorisation(tx.conn, uid, partner_id)?.ok_or(Error::Gone)?;
    Ok(granted.mandate(tx.zone()))
}

pub(crate) async fn view(ctx: &Ctx, partner_id: String) -> Result<MandateChange> {
    checks::read_checked(ctx, move |tx| {
        let account = sessions::account(tx)?;
        let relations = Relations::load(tx, account.uid())?;
        let latest = bank_operations::latest_for(tx.conn, account.uid(), &partner_id)?;
        let latest = latest.filter(|it| it.kind == OperationKind::Authorise);
        let (holdings, subject) =
            (&relations.holdings, Subject { kind: OperationKind::Authorise, partner_id: &partner_id });
        let change = MandateChange {
            present: changeable(tx, account.uid(), &partner_id)?,
            partner_name: relations.partner_name(tx, &partner_id),
            is_partner_disabled: relations.is_disabled(&partner_id),
            is_waiting: holdings.is_unchecked() || latest.as_ref().is_some_and(BankCall::is_under_way),
            at_bank: holdings.waiting_before(subject, tx.now),
            declined: latest.filter(|it| tx.now < it.next_check_at + Duration::DAY).and_then(|it| it.refusal()),
        };
        Ok((change, holdings.uid_if_unchecked()))
    })
    .await
}

/// Terms that only lower the authorisation need no payment password.
pub(crate) async fn change(
    ctx: &Ctx,
    partner_id: String,
    mandate: Mandate,
    pay_password: Option<Password>,
    agreement: Agreement,
) -> Result<()> {
    let verified = match &pay_password {
        Some(password) => Some(password_changes::confirm_own(ctx, PasswordKind::Payment, password).await?.1),
        None => None,
    };
    operations::start(ctx, move |tx| {
        verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        let requester = Requester::signed_in(tx)?;
        requester.account().check_funds()?;
        let present = changeable(tx, requester.account().uid(), &partner_id)?;
        let permitted = if mandate.is_within(present) {
            requester.permit(assurance::Action::LowerRisk)?
        } else if verified.is_some() || tx.app.bank.keeps_trade_password() {
            requester.permit(assurance::Action::Authorise)?
        } else {
            requester.check_before_form(tx, assurance::Action::Authorise)?;
            return Err(InputError::Missing).named("pay_password");
        };
        let (is_a_change, relations) = (present != mandate, Relations::load(tx, permitted.uid())?);
        if !is_a_change {
            return Ok(None);
        } else if authorisations::is_barred(tx, &relations, &partner_id, mandate) {
            return Err(Conflict::PartnerDisabled.into());
        }
        let instruction = Instruction::Authorise { partner_id: partner_id.clone(), mandate };
        let call = calls::begin(tx, &permitted.permit, &relations.holdings, &partner_id, None, instruction)?;
        if call.is_some() {
            consents::accept_mandate(tx, permitted.uid(), &partner_id, mandate, &agreement)?;
        }
        Ok(call)
    })
    .await
}
