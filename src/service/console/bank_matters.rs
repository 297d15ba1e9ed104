//! What is open between one user and the bank, as staff see it.

use crate::domain::bank_step::Phase;
use crate::service::banking::holdings::Holdings;
use crate::service::banking::waits::{self, Unusable};
use crate::service::banking::{calls, checks, differences};
use crate::service::kernel::{ReadTx, Result};
use crate::service::partners;
use crate::store::bank_differences::ListedDifference;
use crate::store::bank_operations::BankCall;

pub(crate) struct CallInfo {
    pub call: BankCall,
    /// The partner whose authorisation the call is about, if it is about one.
    pub partner_name: String,
    pub phase: Phase,
    pub unusable: Option<Unusable>,
    /// The bank's own words for a refusal.
    pub message: Option<String>,
    pub can_be_sent: bool,
}

impl CallInfo {
    fn load(tx: &mut ReadTx, call: BankCall) -> Result<Self> {
        let message = call.sealed_bank_message.as_ref().map(|it| tx.app.keys.open(&call.idempotency_key, it));
        Ok(Self {
            message: message.transpose()?,
            partner_name: partners::name(tx, &call.partner_id)?,
            phase: call.timeline().phase(tx.now),
            unusable: waits::prompt_of(tx.app, &call)?.and_then(|it| waits::check_prompt(tx.app, &it).err()),
            can_be_sent: tx.app.bank.has(call.kind),
            call,
        })
    }
}

pub(crate) struct BankMatters {
    /// The calls that wait for staff, or are stuck.
    pub tasks: Vec<CallInfo>,
    /// The other steps that wait for the person or a review, and the latest step if the bank explained its refusal.
    pub steps: Vec<CallInfo>,
    /// Each with the name of its partner, if it has one.
    pub differences: Vec<(ListedDifference, String)>,
    pub can_check: bool,
}

pub(super) fn of(tx: &mut ReadTx, uid: &str) -> Result<BankMatters> {
    let (tasks, holdings) = (calls::for_staff(tx, uid)?, Holdings::load(tx, uid)?);
    let explained = holdings.latest_call().filter(|it| it.bank_code.is_some() || it.sealed_bank_message.is_some());
    let mut steps: Vec<_> = holdings.steps_under_way().filter(|it| it.waits_for.is_some()).cloned().collect();
    steps.extend(explained.filter(|it| it.decline_reason.is_some()).cloned());
    steps.retain(|step| tasks.iter().all(|task| task.idempotency_key != step.idempotency_key));
    let open = differences::listed(tx, uid)?.into_iter().filter(|it| !it.is_settled);
    Ok(BankMatters {
        differences: open.map(|it| partners::name(tx, &it.partner_id).map(|name| (it, name))).collect::<Result<_>>()?,
        tasks: tasks.into_iter().map(|call| CallInfo::load(tx, call)).collect::<Result<_>>()?,
        steps: steps.into_iter().map(|call| CallInfo::load(tx, call)).collect::<Result<_>>()?,
        can_check: checks::are_offered(tx.app),
    })
}
