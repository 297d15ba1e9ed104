//! Acting on the differences between the bank's records and ours, and the list of those that staff must settle.

use super::holdings::Holdings;
use super::news::Audience;
use super::relations::Relations;
use super::{authorisations, suspensions};
use crate::domain::bank_card::BankCard;
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::BankAccountKind;
use crate::domain::reconciliation::{Difference, DifferenceKind, Remedy};
use crate::domain::restriction::RestrictionAuthor;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{notices, restrictions};
use crate::service::kernel::{Conflict, ReadTx, Result, WriteTx};
use crate::store::bank_differences::{self, ListedDifference};
use crate::store::facts::{self, Key};
use crate::store::{bank_accounts, bank_operations, links};

pub(crate) fn listed(tx: &mut ReadTx, uid: &str) -> Result<Vec<ListedDifference>> {
    Ok(facts::load(tx.conn, Key::Uid(uid))?.unwrap_or_default())
}

/// Whether the bank may have an account for this user that our records lack.
pub(crate) fn may_hide_an_account(tx: &mut ReadTx, uid: &str) -> Result<bool> {
    let is_disputed = listed(tx, uid)?.iter().any(ListedDifference::bars_opening);
    Ok(is_disputed || Holdings::load(tx, uid)?.is_unchecked())
}

impl ListedDifference {
    pub fn bars_opening(&self) -> bool {
        !self.is_settled && self.kind.bars_opening()
    }

    /// Names the difference among its user's others.
    pub fn id(&self) -> String {
        format!("{}:{}", self.kind, self.partner_id)
    }

    fn is_about(&self, found: &Difference) -> bool {
        (self.kind, &self.partner_id) == (found.kind, &found.partner_id)
    }
}

pub(crate) fn settling_removes_account(id: &str) -> bool {
    id.split_once(':').and_then(|(kind, _)| kind.parse().ok()).is_some_and(DifferenceKind::means_no_account)
}

/// Whether a difference calls for anything that has not been done already.
pub(super) fn is_fresh(found: &Difference, listed: &[ListedDifference]) -> bool {
    found.remedy.is_some() || !listed.iter().any(|it| it.is_about(found) && it.at_the_bank == found.at_the_bank)
}

/// Remedies what a check has found, and makes the user's list say that.
pub(super) fn apply(tx: &mut WriteTx, uid: &str, found: &[Difference], listed: &[ListedDifference]) -> Result<()> {
    let fresh: Vec<_> = found.iter().filter(|it| is_fresh(it, listed)).collect();
    // Our own remedy may be why a difference is gone, and staff must still hear of it.
    let stays = |it: &&ListedDifference| match found.iter().find(|found| it.is_about(found)) {
        Some(found) => !is_fresh(found, listed),
        None => it.was_acted_on && !it.is_settled && it.kind != DifferenceKind::Closed,
    };
    let mut list: Vec<_> = listed.iter().filter(stays).cloned().collect();
    if fresh.is_empty() && list.len() == listed.len() {
        return Ok(());
    }
    for difference in fresh {
        act_on(tx, uid, difference)?;
        list.extend((difference.kind.needs_staff() || difference.remedy.is_none()).then(|| row(tx, uid, difference)));
    }
    Ok(bank_differences::replace(tx.conn, uid, &list)?)
}

fn row(tx: &ReadTx, uid: &str, Difference { kind, partner_id, at_the_bank, remedy }: &Difference) -> ListedDifference {
    ListedDifference {
        uid: uid.to_owned(),
        kind: *kind,
        partner_id: partner_id.clone(),
        at_the_bank: at_the_bank.clone(),
        found_at: tx.now,
        was_acted_on: remedy.is_some(),
        is_settled: false,
    }
}

/// Records a difference, and applies its remedy if it has one.
pub(super) fn act_on(tx: &mut WriteTx, uid: &str, difference: &Difference) -> Result<()> {
    let Difference { kind, partner_id, at_the_bank, remedy } = difference;
    let fields = [("difference", kind.as_str()), ("partner", partner_id), ("at_the_bank", at_the_bank)];
    let changes =
        fields.into_iter().filter(|(_, value)| !value.is_empty()).map(|(name, value)| Change::set(name, value));
    tx.record(Event::BankDiffers, uid, &changes.collect::<Vec<_>>())?;
    let account = accounts::load(tx, uid)?;
    match *remedy {
        None => Ok(()),
        Some(Remedy::SetFrozen(is_frozen)) => set_stop(tx, uid, RestrictionAuthor::Bank, is_frozen),
        Some(Remedy::SetClosed(is_closed)) => set_closed(tx, &account, is_closed),
        Some(Remedy::EndOurs) => authorisations::end_as_revoked(tx, &account, partner_id),
        Some(Remedy::RevokeAtBank) => authorisations::revoke_at_bank(tx, &account, partner_id),
        Some(Remedy::LowerTo(mandate)) => authorisations::lower(tx, uid, partner_id, mandate),
        // The stop is staff's, so that they can lift it as any other, and the bank then resumes the account.
        Some(Remedy::TreatAsStopped) => {
            bank_accounts::set_suspended(tx.conn, uid, true)?;
            set_stop(tx, uid, RestrictionAuthor::Staff, true)
        }
        Some(Remedy::SuspendAgain) => {
            bank_accounts::set_suspended(tx.conn, uid, false)?;
            let relations = Relations::load(tx, uid)?;
            suspensions::sync_bank(tx, relations).map(drop)
        }
    }
}

fn set_stop(tx: &mut WriteTx, uid: &str, author: RestrictionAuthor, is_stopped: bool) -> Result<()> {
    let before = accounts::load(tx, uid)?;
    if restrictions::set(tx, &before.user, &author, is_stopped)? {
        let field = if author == RestrictionAuthor::Bank { "frozen_by_bank" } else { "funds_stopped" };
        tx.record(Event::StandingChanged, uid, &[Change::replaced(field, !is_stopped, is_stopped)])?;
        if author == RestrictionAuthor::Bank && is_stopped {
            notices::tell(tx, &before, MessageKind::FrozenByBank, &[])?;
        }
        suspensions::sync_restriction(tx, &before)?;
    }
    Ok(())
}

fn set_closed(tx: &mut WriteTx, account: &Account, is_closed: bool) -> Result<()> {
    let uid = account.uid();
    bank_accounts::set_closed(tx.conn, uid, is_closed)?;
    if is_closed {
        notices::tell(tx, account, MessageKind::ClosedByBank, &[])?;
    }
    let (event, news) = match is_closed {
        true => (Event::BankAccountClosed, News::AccountClosed),
        false => (Event::BankAccountReopened, News::AccountChecked),
    };
    tx.record(event, uid, &[])?;
    Audience::of(tx, uid)?.linked().notify(tx, news)
}

/// Lists an account that the bank has opened, with this card, for a user who has one already.
pub(super) fn list_second_account(tx: &mut WriteTx, uid: &str, card: &BankCard) -> Result<()> {
    list_unknown_account(tx, uid, Some(card))
}

fn list_unknown_account(tx: &mut WriteTx, uid: &str, card: Option<&BankCard>) -> Result<()> {
    let found = card
        .into_iter()
        .fold(Difference::new(DifferenceKind::UnknownAccount, None), |it, card| it.showing(card.as_str()));
    let mut list = listed(tx, uid)?;
    list.retain(|it| !it.is_about(&found));
    list.push(ListedDifference { was_acted_on: true, ..row(tx, uid, &found) });
    Ok(bank_differences::replace(tx.conn, uid, &list)?)
}

/// Bars an opening for a user whose account an import has had to leave out, unless staff have heard of that account.
pub(crate) fn list_skipped_account(tx: &mut WriteTx, uid: &str, card: Option<&BankCard>) -> Result<()> {
    if listed(tx, uid)?.iter().any(|it| it.kind == DifferenceKind::UnknownAccount) {
        return Ok(());
    }
    tx.record(Event::BankDiffers, uid, &[Change::set("difference", DifferenceKind::UnknownAccount)])?;
    list_unknown_account(tx, uid, card)
}

/// An import has brought the account that we lacked.
pub(crate) fn forget_skipped_account(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let mut list = listed(tx, uid)?;
    list.retain(|it| it.kind != DifferenceKind::UnknownAccount);
    Ok(bank_differences::replace(tx.conn, uid, &list)?)
}

/// Staff have cleared a difference up with the bank. If the bank has no account for the user, ours is removed, so that
/// the user can open another.
pub(crate) fn settle(tx: &mut WriteTx, uid: &str, id: &str) -> Result<()> {
    let mut list = listed(tx, uid)?;
    let settled = list.iter_mut().find(|it| it.id() == id && !it.is_settled).ok_or(Conflict::Overtaken)?;
    settled.is_settled = true;
    tx.record(Event::BankDifferenceSettled, uid, &[Change::set("difference", settled.kind)])?;
    if settled.kind.means_no_account() {
        remove_account(tx, uid)?;
        list.clear();
    }
    Ok(bank_differences::replace(tx.conn, uid, &list)?)
}

fn remove_account(tx: &mut WriteTx, uid: &str) -> Result<()> {
    if bank_operations::has_pending(tx.conn, uid)? {
        return Err(Conflict::BankIsBusy.into());
    }
    let holdings = Holdings::load(tx, uid)?;
    for granted in holdings.live_authorisations(tx.now) {
        authorisations::end_as_revoked(tx, &holdings.account, &granted.partner_id)?;
    }
    for ended in holdings.ended_authorisations(tx.now) {
        bank_accounts::revoke(tx.conn, uid, &ended.partner_id)?;
    }
    bank_accounts::delete(tx.conn, uid, BankAccountKind::Personal)?;
    // A partner sees the next account only once the user has agreed to that.
    links::stop_sharing_account(tx.conn, uid)?;
    set_stop(tx, uid, RestrictionAuthor::Bank, false)?;
    if !holdings.is_closed_by_bank() {
        tx.record(Event::BankAccountClosed, uid, &[])?;
    }
    Audience::of(tx, uid)?.linked().notify(tx, News::AccountClosed)
}
