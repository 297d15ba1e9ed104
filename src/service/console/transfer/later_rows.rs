//! A row about someone who is here already, from an earlier row or an earlier run. It may bring a link to a further
//! partner, an authorisation, or the bank account.

use serde_json::json;
use time::Date;

use super::banking::{self, AccountRecord};
use super::update::permit_while_the_files;
use super::{FullRecord, Outcome, Tally, Verdict};
use crate::domain::deny_list::Deniable;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Identifier;
use crate::domain::input::InputError;
use crate::domain::moving_in::{Here, MandateChange, Reach};
use crate::domain::news::News;
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus};
use crate::service::account::stored_hashes::Hash;
use crate::service::account::{accounts, deny_list, history, identity, linking};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::news::Audience;
use crate::service::banking::{authorisations, differences, suspensions, trade_passwords};
use crate::service::kernel::{Conflict, Error, ReadTx, Result, WriteTx};
use crate::store::{bank_accounts, links, passwords};

impl FullRecord {
    pub(super) fn link(&self) -> Option<(&str, &str)> {
        self.record.partner.as_deref().zip(self.record.partner_user_id.as_deref())
    }

    pub(super) fn terms(&self) -> Option<(i64, Date)> {
        self.banking.mandate.map(|it| (it.cap.0, it.ends_on))
    }

    /// Whether the row has anything that `Additions` deals with.
    pub(super) fn has_holdings(&self) -> bool {
        self.link().is_some() || self.banking.account.is_some()
    }
}

pub(super) fn refusal_of_account(cause: InputError) -> Error {
    Error::Invalid { field: "bank_card", cause }
}

pub(super) fn other_mandate() -> Error {
    Error::Invalid { field: "mandate_cap", cause: InputError::OtherMandate }
}

/// Whether a password has changed in the old system since an import brought it. No import replaces one.
fn has_other_password(tx: &mut ReadTx, uid: &str, row: &FullRecord) -> Result<bool> {
    for (kind, theirs) in row.record.passwords() {
        let stored = passwords::find(tx.conn, uid, kind)?.map(|it| Hash::read(&tx.app.keys, &it.hash)).transpose()?;
        if matches!(stored, Some(Hash::Imported(ours)) if json!(ours) != json!(theirs)) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// What a row adds to its user.
pub(super) struct Additions<'a> {
    holdings: Holdings,
    row: &'a FullRecord,
    adds_account: bool,
    sets_trade_password: bool,
    sets_account_no: bool,
    has_other_password: bool,
    adds_link: bool,
    sets_notify_url: bool,
    mandate: MandateChange,
    /// The column and the cause, if the row's account is refused. Its authorisation may be reduced all the same.
    account_fault: Option<(&'static str, InputError)>,
}

impl<'a> Additions<'a> {
    /// The inner error refuses the row. `began_at` is when this import began.
    pub fn find(
        tx: &mut ReadTx,
        uid: &str,
        row: &'a FullRecord,
        is_update: bool,
        began_at: Time,
    ) -> Result<Result<Self, Error>> {
        let mut found = Self {
            holdings: Holdings::load(tx, uid)?,
            row,
            adds_account: false,
            sets_trade_password: false,
            sets_account_no: false,
            has_other_password: is_update && has_other_password(tx, uid, row)?,
            adds_link: false,
            sets_notify_url: false,
            mandate: MandateChange::None,
            account_fault: None,
        };
        if found.holdings.account.user.standing == Standing::Closed {
            return Ok(Ok(found));
        }
        let reach = match permit_while_the_files(tx, &found.holdings.account)? {
            None => Reach::Nothing,
            Some(_) if is_update => Reach::AddsAndReduces,
            Some(_) => Reach::Adds,
        };
        match found.compare_account(tx, reach) {
            Err(Error::Invalid { field, cause }) => found.account_fault = Some((field, cause)),
            compared => compared?,
        }
        match found.compare_link(tx, reach, began_at) {
            Err(refusal @ (Error::Invalid { .. } | Error::Conflict(_))) => return Ok(Err(refusal)),
            compared => compared?,
        }
        if found.account_fault.is_some() {
            (found.adds_account, found.adds_link, found.sets_notify_url) = (false, false, false);
            if let MandateChange::Add(_) = found.mandate {
                found.mandate = MandateChange::None;
            }
        }
        Ok(Ok(found))
    }

    fn compare_account(&mut self, tx: &mut ReadTx, reach: Reach) -> Result<()> {
        let (Some(theirs), holdings) = (&self.row.banking.account, &self.holdings) else { return Ok(()) };
        let uid = holdings.account.uid();
        if let Some(ours) = holdings.personal() {
            let is_same_card = holdings.card(tx)?.as_ref() == Some(&theirs.card) || history::has_changed_card(tx, uid)?;
            let numbers = holdings.account_no(tx)?.zip(theirs.account_no.as_ref());
            if !is_same_card || numbers.is_some_and(|(ours, theirs)| ours != *theirs) {
                return Err(refusal_of_account(InputError::OtherAccount));
            }
            self.sets_account_no = theirs.account_no.is_some()
                && ours.is_imported
                && ours.sealed_account_no.is_none()
                && reach == Reach::AddsAndReduces;
            self.sets_trade_password = theirs.trade_password_set && !ours.trade_password_set && reach != Reach::Nothing;
            return Ok(());
        } else if history::has_lost_bank_account(tx, uid)? {
            return Ok(());
        }
        match reach {
            Reach::Adds => Err(refusal_of_account(InputError::AccountNeedsUpdate)),
            Reach::AddsAndReduces if self.is_their_identity(tx)? => {
                self.adds_account = true;
                deny_list::check(tx, self.row.record.deniables().chain([Deniable::Card(theirs.card.clone())]))
            }
            _ => Err(refusal_of_account(InputError::AccountTooLate)),
        }
    }

    /// In a dry run the update has not yet given them the row's identity.
    fn is_their_identity(&self, tx: &mut ReadTx) -> Result<bool> {
        let account = &self.holdings.account;
        Ok(match identity::customer(tx.app, account)?.zip(self.row.record.identity.whole()) {
            Some((ours, theirs)) => {
                ours.identity.document.matches(&theirs.document) && ours.identity.name == theirs.name
            }
            None => !history::was_document_released(tx, account.uid())?,
        })
    }

    fn compare_link(&mut self, tx: &mut ReadTx, reach: Reach, began_at: Time) -> Result<()> {
        let (Some((partner_id, their_id)), holdings) = (self.row.link(), &self.holdings) else { return Ok(()) };
        let uid = holdings.account.uid();
        let link = links::between(tx.conn, uid, partner_id)?;
        let is_linked = match &link {
            Some(link) if link.partner_user_id == their_id => true,
            _ if history::was_unlinked_from(tx, uid, partner_id)? => false,
            None if links::find(tx.conn, partner_id, their_id)?.is_none() => {
                self.adds_link = reach != Reach::Nothing;
                self.adds_link
            }
            _ => return Err(Conflict::Link.into()),
        };
        let lacks_url = link.is_none_or(|link| link.notify_url.is_none());
        self.sets_notify_url =
            is_linked && lacks_url && self.row.banking.notify_url.is_some() && reach != Reach::Nothing;
        // No one can say which of two rows about one authorisation is right.
        let of_this_run =
            holdings.authorisation(partner_id).filter(|it| reach != Reach::Nothing && it.granted_at >= began_at);
        if of_this_run.is_some_and(|it| Some(it.mandate(tx.zone())) != self.row.banking.mandate) {
            return Err(other_mandate());
        }
        let has_account = self.adds_account || holdings.personal().is_some();
        let here = match (holdings.live_mandate(tx, partner_id), holdings.authorisation(partner_id)) {
            (Some(ours), _) => Here::Live(ours),
            (None, None) if is_linked && has_account && !history::has_revoked(tx, uid, partner_id)? => Here::Never,
            (None, _) => Here::Ended,
        };
        if self.row.banking.speaks_of_mandates {
            self.mandate = MandateChange::decide(here, self.row.banking.mandate, reach, tx.today());
        }
        Ok(())
    }

    fn tally(&self) -> Tally {
        Tally {
            further_rows: 0,
            accounts: self.adds_account.into(),
            authorisations: matches!(self.mandate, MandateChange::Add(_)).into(),
            reduced: matches!(self.mandate, MandateChange::Lower(_) | MandateChange::End).into(),
        }
    }

    fn changes_holdings(&self) -> bool {
        self.sets_trade_password || self.sets_account_no || self.sets_notify_url || self.tally() != Tally::default()
    }

    /// `so_far` is the verdict on the rest of the row.
    pub fn outcome(&self, so_far: Verdict) -> Outcome {
        let is_further_row = matches!(so_far, Verdict::Present) && self.adds_link;
        Outcome {
            verdict: match self.account_fault {
                Some((field, cause)) => Verdict::Refused(Error::Invalid { field, cause }),
                None if self.changes_holdings() && !is_further_row => Verdict::Updated,
                None => so_far,
            },
            tally: Tally { further_rows: is_further_row.into(), ..self.tally() },
            is_mandate_withheld: self.mandate == MandateChange::Withheld,
            is_password_withheld: self.has_other_password,
        }
    }

    pub fn write(&self, tx: &mut WriteTx) -> Result<()> {
        let (uid, banking) = (self.holdings.account.uid(), &self.row.banking);
        let mut changes =
            banking.account.iter().map(|it| self.write_account(tx, it)).collect::<Result<Vec<_>>>()?.concat();
        let Some((partner_id, their_id)) = self.row.link() else { return self.record(tx, &changes) };
        if self.adds_link {
            linking::link(tx, uid, partner_id, their_id, None)?;
        }
        if let Some(url) = banking.notify_url.as_ref().filter(|_| self.sets_notify_url) {
            links::set_notify_url(tx.conn, uid, partner_id, url.as_str())?;
            changes.push(Change::set("notify_url", url.path()));
        }
        match self.mandate {
            MandateChange::None | MandateChange::Withheld => {}
            MandateChange::Add(mandate) => {
                let granted = authorisations::imported(tx.audit_context(), uid, partner_id, mandate);
                bank_accounts::authorise(tx.conn, &granted)?;
                links::share_account(tx.conn, uid, partner_id)?;
                changes.extend(banking::mandate_changes(partner_id, mandate));
                // A merchant that knew the user already may have read that there was none.
                if !self.adds_link {
                    let news = if granted.is_live(tx.now) { News::MandateGranted } else { News::MandateExpired };
                    Audience::of(tx, uid)?.only(partner_id).record(tx, news)?;
                }
            }
            MandateChange::Lower(mandate) => {
                authorisations::lower(tx, uid, partner_id, mandate)?;
                changes.extend(banking::mandate_changes(partner_id, mandate));
            }
            MandateChange::End => authorisations::end_as_revoked_elsewhere(tx, &self.holdings.account, partner_id)?,
        }
        self.record(tx, &changes)
    }

    fn write_account(&self, tx: &mut WriteTx, theirs: &AccountRecord) -> Result<Vec<Change>> {
        let (account, uid) = (&self.holdings.account, self.holdings.account.uid());
        if let Some(number) = theirs.account_no.as_ref().filter(|_| self.sets_account_no) {
            bank_accounts::set_account_no(tx.conn, uid, &tx.app.keys.seal(uid, number)?)?;
        }
        if self.adds_account {
            let row = theirs.row(tx.audit_context(), uid)?;
            bank_accounts::add(tx.conn, &row)?;
            differences::forget_skipped_account(tx, uid)?;
            suspensions::sync_restriction(tx, account)?;
            Audience::of(tx, uid)?.linked().record(tx, News::AccountOpened)?;
        } else if self.sets_trade_password {
            bank_accounts::mark_trade_password_set(tx.conn, uid)?;
            Audience::of(tx, uid)?.linked().record(tx, News::PayPasswordSet)?;
        } else if !self.sets_account_no {
            return Ok(Vec::new());
        }
        if theirs.trade_password_set
            && tx.app.bank.keeps_trade_password()
            && account.user.status == UserStatus::PreOpened
        {
            trade_passwords::activate(tx, account)?;
        }
        Ok(vec![theirs.change()])
    }

    fn record(&self, tx: &mut WriteTx, changes: &[Change]) -> Result<()> {
        if changes.is_empty() { Ok(()) } else { tx.record(Event::ImportUpdated, self.holdings.account.uid(), changes) }
    }
}

/// The bank has the account of a refused row all the same, so whoever here may be its holder must not open a second.
/// `known` is the row's user, if the import has recognised one.
pub(super) fn bar_opening(tx: &mut WriteTx, row: &FullRecord, known: Option<&str>) -> Result<()> {
    let (card, document) = (row.banking.account.as_ref().map(|it| &it.card), &row.record.identity.document);
    if card.is_none() && row.banking.fault.is_none() {
        return Ok(());
    }
    let mut uids = Vec::from_iter(known.map(str::to_owned));
    for identifier in row.record.identifiers().chain(document.clone().map(Identifier::Document)) {
        uids.extend(accounts::owner(tx, &identifier)?);
    }
    for uid in uids {
        let holdings = Holdings::load(tx, &uid)?;
        let both = identity::customer(tx.app, &holdings.account)?.zip(document.as_ref());
        if holdings.personal().is_none() && both.is_none_or(|(ours, theirs)| ours.identity.document.matches(theirs)) {
            differences::list_skipped_account(tx, &uid, card)?;
        }
    }
    Ok(())
}
