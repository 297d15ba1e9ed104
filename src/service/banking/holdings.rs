//! What a user holds at the bank.

use serde::{Deserialize, Serialize};

use crate::bank::Holder;
use crate::domain::bank_card::BankCard;
use crate::domain::bank_step::{Phase, Subject};
use crate::domain::document::StatedIdentity;
use crate::domain::event::{Change, Event};
use crate::domain::opening::{BankAccountKind, Mandate, OperationKind, OperationState, Progress};
use crate::domain::person::{Person, PersonRecord};
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, person_records};
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::bank_accounts::{self, Authorisation, StoredAccount};
use crate::store::bank_checks::BankCheck;
use crate::store::bank_operations::BankCall;
use crate::store::facts::facts;
use crate::store::person_records::PersonRow;
use crate::store::sequences::Sequence;

#[derive(Clone, Serialize, Deserialize)]
pub struct BankDetails {
    pub number: BankCard,
    pub holder: String,
    pub bank: Option<String>,
}

pub struct BankAccount {
    pub kind: BankAccountKind,
    pub details: BankDetails,
    pub opened_at: Time,
}

/// The user's personal bank account, and the bank accounts that staff have entered for them.
pub(crate) fn bank_accounts(tx: &mut ReadTx, uid: &str) -> Result<Vec<BankAccount>> {
    let rows = bank_accounts::all_of_user(tx.conn, uid)?.into_iter().filter(|row| !row.is_closed);
    rows.map(|row| {
        Ok(BankAccount {
            kind: row.kind,
            details: tx.app.keys.open(uid, &row.sealed_details)?,
            opened_at: row.opened_at,
        })
    })
    .collect()
}

/// The card of the personal account, for a caller who needs nothing else.
pub(crate) fn card(tx: &mut ReadTx, uid: &str) -> Result<Option<BankCard>> {
    bank_accounts::personal(tx.conn, uid)?.map(|personal| card_of(tx, &personal)).transpose()
}

pub(super) fn card_of(tx: &ReadTx, personal: &StoredAccount) -> Result<BankCard> {
    Ok(tx.app.keys.open::<BankDetails>(&personal.uid, &personal.sealed_details)?.number)
}

pub(super) fn account_no_of(tx: &ReadTx, row: &StoredAccount) -> Result<Option<String>> {
    row.sealed_account_no.as_ref().map(|sealed| tx.app.keys.open(&row.uid, sealed)).transpose()
}

/// How the bank knows this user.
pub(super) fn holder(tx: &ReadTx, account: &Account, personal: Option<&StoredAccount>) -> Result<Holder> {
    let account_no = personal.filter(|it| it.is_imported).map(|it| account_no_of(tx, it)).transpose()?.flatten();
    Ok(Holder { user_no: account.user.user_no.clone(), account_no })
}

facts! {
    /// A user, their personal account, who may debit it, their recent calls to the bank, and their own record.
    pub(crate) struct Holdings {
        pub account: Account,
        /// The personal account, even if the bank has closed it.
        pub(super) row: Option<StoredAccount>,
        authorisations: Vec<Authorisation>,
        pub(super) calls: Vec<BankCall>,
        pub(super) check: Option<BankCheck>,
        person: Option<PersonRow>,
        pub sequences: Vec<Sequence>,
    }
}

facts! {
    struct AtTheBank {
        row: Option<StoredAccount>,
        calls: Vec<BankCall>,
    }
}

impl Holdings {
    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        accounts::load_facts(tx, uid)
    }

    pub fn personal(&self) -> Option<&StoredAccount> {
        self.row.as_ref().filter(|row| !row.is_closed)
    }

    pub fn person_record(&self, tx: &ReadTx) -> Result<PersonRecord> {
        person_records::open(tx.app, self.person.as_ref())
    }

    /// The person behind the account. `stated` is who a partner says they are, and counts until they are a customer.
    pub fn person(&self, tx: &ReadTx, stated: Option<StatedIdentity>) -> Result<Person> {
        let (customer, has_account) = (identity::customer(tx.app, &self.account)?, self.personal().is_some());
        Ok(Person {
            record: self.person_record(tx)?,
            is_customer: customer.is_some(),
            is_name_fixed: has_account || customer.as_ref().is_some_and(|it| it.verified_by.is_confirmed()),
            known: customer.map(|it| it.identity.into()).or(stated).unwrap_or_default(),
            has_account,
        })
    }

    /// `person`, going by what a partner has stated earlier if the user has given nothing themselves.
    pub fn person_for_partners(&self, tx: &ReadTx) -> Result<Person> {
        let stated = if self.person.is_none() { identity::pending(tx.app, &self.account.user)? } else { None };
        self.person(tx, stated)
    }

    pub fn is_closed_by_bank(&self) -> bool {
        self.row.as_ref().is_some_and(|row| row.is_closed)
    }

    pub fn card(&self, tx: &ReadTx) -> Result<Option<BankCard>> {
        self.personal().map(|personal| card_of(tx, personal)).transpose()
    }

    /// The bank's own number for the account.
    pub fn account_no(&self, tx: &ReadTx) -> Result<Option<String>> {
        Ok(self.personal().map(|personal| account_no_of(tx, personal)).transpose()?.flatten())
    }

    /// Whether these records come from a backup, and have not been compared with the bank's since.
    pub fn is_unchecked(&self) -> bool {
        self.check.as_ref().is_some_and(|check| check.is_after_restore)
    }

    pub fn uid_if_unchecked(&self) -> Option<String> {
        self.is_unchecked().then(|| self.account.uid().to_owned())
    }

    /// How far the user is with opening an account. `Authorised` means that this partner may debit now.
    pub fn progress(&self, tx: &ReadTx, partner_id: &str) -> Progress {
        let may_debit = !self.is_suspended() && !self.is_unchecked();
        match self.personal() {
            None => Progress::NoAccount,
            Some(personal) if !personal.trade_password_set => Progress::AccountOpen,
            Some(_) if self.live_mandate(tx, partner_id).is_some() && may_debit => Progress::Authorised,
            Some(_) => Progress::TradePasswordSet,
        }
    }

    /// The partner's authorisation, whether it is live or past its end.
    pub fn authorisation(&self, partner_id: &str) -> Option<&Authorisation> {
        self.authorisations.iter().find(|it| it.partner_id == partner_id)
    }

    /// The unexpired authorisations, oldest first. Suspended ones are included.
    pub fn live_authorisations(&self, now: Time) -> impl Iterator<Item = &Authorisation> {
        self.authorisations.iter().filter(move |it| it.is_live(now))
    }

    pub fn ended_authorisations(&self, now: Time) -> impl Iterator<Item = &Authorisation> {
        self.authorisations.iter().filter(move |it| !it.is_live(now))
    }

    pub fn live_mandate(&self, tx: &ReadTx, partner_id: &str) -> Option<Mandate> {
        self.live_authorisations(tx.now).find(|it| it.partner_id == partner_id).map(|it| it.mandate(tx.zone()))
    }

    /// True from the moment the user is restricted until the restriction is lifted and the bank has resumed the
    /// account.
    pub fn is_suspended(&self) -> bool {
        self.personal().is_some_and(|personal| personal.suspended)
            || self.account.is_restricted()
            || self.pending_calls().any(|call| call.kind == OperationKind::Suspend)
    }

    /// For a transaction that has changed only the user's calls to the bank, or their personal account.
    pub(super) fn reload_calls_and_personal(&mut self, tx: &mut ReadTx) -> Result<()> {
        AtTheBank { row: self.row, calls: self.calls } = accounts::load_facts(tx, self.account.uid())?;
        Ok(())
    }

    /// Every restriction is lifted, and the bank has yet to resume the account.
    pub fn awaits_resumption(&self) -> bool {
        self.is_suspended() && !self.account.is_restricted()
    }

    /// The calls that are pending or wait for staff, the oldest first.
    pub fn unsettled_calls(&self) -> impl Iterator<Item = &BankCall> {
        self.calls.iter().filter(|call| call.state == OperationState::Pending || call.awaits_staff)
    }

    pub fn pending_calls(&self) -> impl Iterator<Item = &BankCall> {
        self.calls.iter().filter(|call| call.is_under_way())
    }

    /// Whether every step must wait, because we do not know how things stand at the bank.
    pub fn is_waiting_for_bank(&self) -> bool {
        self.is_unchecked() || self.pending_calls().any(|call| call.waits_for.is_none())
    }

    /// The call that a new step about this would have to wait for, and its phase.
    pub fn in_the_way_of(&self, step: Subject, now: Time) -> Option<(&BankCall, Phase)> {
        let mut phases = self.pending_calls().map(|call| (call, call.timeline().phase(now)));
        phases.find(|(call, phase)| step.waits_for(call.subject(), *phase, true))
    }

    /// The key of the call that is in the way of this step, if that call waits for the person or a review.
    pub fn waiting_before(&self, step: Subject, now: Time) -> Option<String> {
        let (call, _) = self.in_the_way_of(step, now).filter(|(_, phase)| *phase != Phase::Unanswered)?;
        Some(call.idempotency_key.clone())
    }

    /// The steps that the user has begun, and still wants, and that the bank has yet to settle.
    pub fn steps_under_way(&self) -> impl Iterator<Item = &BankCall> {
        self.pending_calls().filter(|call| call.kind.is_a_step() && !call.is_withdrawn)
    }

    pub fn latest_call(&self) -> Option<&BankCall> {
        self.calls.last()
    }

    pub fn latest_call_for(&self, partner_id: &str) -> Option<&BankCall> {
        self.calls.iter().rfind(|call| call.partner_id == partner_id)
    }
}

/// Sets or removes a bank account that staff keep by hand. Returns the details that it had.
pub(crate) fn replace_entered(
    tx: &mut WriteTx,
    uid: &str,
    kind: BankAccountKind,
    details: Option<&BankDetails>,
) -> Result<Option<BankDetails>> {
    let before = bank_accounts(tx, uid)?.into_iter().find(|account| account.kind == kind).map(|it| it.details);
    bank_accounts::delete(tx.conn, uid, kind)?;
    if let Some(details) = details {
        let row = StoredAccount::new(uid, kind, tx.app.keys.seal(uid, details)?, tx.now);
        bank_accounts::add(tx.conn, &row)?;
    }
    let masked = |details: &BankDetails| details.number.masked();
    let change = Change::new(kind.as_str(), before.as_ref().map(masked), details.map(masked));
    tx.record(Event::BankAccountEdited, uid, &[change]).map(|()| before)
}

pub(crate) fn rename_holder(tx: &mut WriteTx, holdings: &Holdings, name: &RealName) -> Result<()> {
    let Some(StoredAccount { uid, sealed_details, .. }) = holdings.personal() else { return Ok(()) };
    let details = BankDetails { holder: name.as_str().to_owned(), ..tx.app.keys.open(uid, sealed_details)? };
    Ok(bank_accounts::set_details(tx.conn, uid, &tx.app.keys.seal(uid, &details)?)?)
}
