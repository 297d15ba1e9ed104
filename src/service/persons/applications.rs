//! The life of an application: it is sent in, and is then accepted, rejected or withdrawn.

use super::chasing;
use crate::bank::Instruction;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::IdentifierKind;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::domain::person::{
    Application, Chase, Details, Happening, Part, Particulars, PersonRecord, Progress, Rejection,
};
use crate::domain::user::Verification;
use crate::service::account::{identity, notices, person_records, pictures, taken_documents};
use crate::service::banking::calls;
use crate::service::banking::holdings::{self, Holdings};
use crate::service::kernel::{Conflict, Error, ReadTx, Result, WriteTx, present, random};
use crate::store::bank_operations::BankCall;

/// One user's record, while it is being changed.
pub(crate) struct Case {
    pub holdings: Holdings,
    record: PersonRecord,
}

fn listing(parts: impl Iterator<Item = Part>) -> Change {
    Change::set("details", parts.map(Part::as_str).collect::<Vec<_>>().join(" "))
}

impl Case {
    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        let holdings = Holdings::load(tx, uid)?;
        Ok(Self { record: holdings.person_record(tx)?, holdings })
    }

    fn uid(&self) -> &str {
        self.holdings.account.uid()
    }

    /// The application with this id, if it still waits for a reviewer.
    pub fn in_review(&self, id: &str) -> Result<Application> {
        let application = self.record.application.clone().filter(|it| it.id == id && it.progress == Progress::InReview);
        application.ok_or(Conflict::Overtaken.into())
    }

    /// Whether the application with this id is an approved change that waits for its hold.
    pub fn is_held(&self, id: &str) -> bool {
        self.record.application.as_ref().is_some_and(|it| it.id == id && it.progress == Progress::Held)
    }

    fn save_and_tell(self, tx: &mut WriteTx, news: News) -> Result<()> {
        person_records::save(tx, self.uid(), &self.record)?;
        chasing::follow_up(tx, self.uid(), Some(news))
    }

    fn set_progress(&mut self, progress: Progress) {
        self.record.application.iter_mut().for_each(|it| it.progress = progress.clone());
    }

    /// Has the details reviewed if they need it, and otherwise lets them stand. `asked` is what the form asked for.
    pub fn send_in(mut self, tx: &mut WriteTx, mut details: Details, asked: &[Part], is_change: bool) -> Result<()> {
        // The details protect the account, so its owner needs their document's number as a proof.
        identity::state(tx, &self.holdings.account.user, &details.identity)?;
        pictures::keep_uploads(tx, self.uid(), &mut details.particulars)?;
        person_records::discard_application(tx, &mut self.record, Some(&details))?;
        let changes = [listing(asked.iter().copied())];
        if !is_change && !tx.app.settings.identity.demands().reviews(Some(&details.identity.document)) {
            tx.record(Event::DetailsUpdated, self.uid(), &changes)?;
            person_records::add_to_history(tx, self.uid(), Happening::Given, &details)?;
            return self.accept(tx, details, false);
        }
        tx.record(Event::DetailsSent, self.uid(), &changes)?;
        self.record.application =
            Some(Application { id: random::id(), details, is_change, sent_at: tx.now, progress: Progress::InReview });
        self.save_and_tell(tx, News::IdentityUpdated)
    }

    fn accept(mut self, tx: &mut WriteTx, details: Details, is_reviewed: bool) -> Result<()> {
        let account = &self.holdings.account;
        if let Some(mut customer) = identity::customer(tx.app, account)?.map(|it| it.identity) {
            customer.document = customer.document.born_on(details.identity.document.birth_date());
            identity::establish(tx, account, &customer, Verification::Format)?;
        }
        // The bank acts on the dates that it has, so it must hear of new ones even if staff have to tell it.
        let old_dates = self.record.accepted.as_ref().and_then(|it| it.particulars.validity);
        let is_renewal = old_dates.is_some() && old_dates != details.particulars.validity;
        if is_renewal || tx.app.bank.has(OperationKind::ChangeIdentity) {
            self.tell_bank(tx, &details)?;
        }
        (self.record.accepted, self.record.is_reviewed, self.record.application) = (Some(details), is_reviewed, None);
        self.save_and_tell(tx, News::IdentityUpdated)
    }

    fn tell_bank(&self, tx: &mut WriteTx, Details { identity, particulars }: &Details) -> Result<()> {
        if self.holdings.personal().is_none() {
            return Ok(());
        }
        // Staff must not pass on, or settle in its place, what this call replaces.
        let is_replaced =
            |it: &&BankCall| it.kind == OperationKind::ChangeIdentity && it.state != OperationState::Pending;
        self.holdings.unsettled_calls().filter(is_replaced).try_for_each(|it| calls::dismiss(tx, it))?;
        let particulars = tx.app.settings.identity.demands().for_bank(particulars.clone(), &identity.document);
        let instruction = Instruction::ChangeIdentity { identity: identity.clone(), particulars };
        calls::queue(tx, &self.holdings.account, PORTAL, instruction)
    }

    /// Adds what an import has and a customer's details lack. The bank has these from the earlier system.
    pub fn fill_in(mut self, tx: &mut WriteTx, imported: Particulars) -> Result<()> {
        let person = self.holdings.person(tx, None)?;
        let identity = present(person.identity().whole(), "the identity of an imported customer")?;
        self.record.accepted = Some(Details { identity, particulars: person.particulars().or(imported) });
        person_records::save(tx, self.uid(), &self.record)?;
        let news = (person.record.chase != Chase::default()).then_some(News::IdentityUpdated);
        chasing::follow_up(tx, self.uid(), news)
    }

    /// An approved change only waits for its hold: `finish_change` makes it.
    pub fn approve(mut self, tx: &mut WriteTx, id: &str) -> Result<()> {
        let Application { details, is_change, .. } = self.in_review(id)?;
        tx.record(Event::DetailsApproved, self.uid(), &[])?;
        person_records::add_to_history(tx, self.uid(), Happening::Approved, &details)?;
        if is_change {
            self.set_progress(Progress::Held);
            return person_records::save(tx, self.uid(), &self.record);
        }
        notices::tell(tx, &self.holdings.account, MessageKind::DetailsApproved, &[])?;
        self.accept(tx, details, true)
    }

    pub fn reject(mut self, tx: &mut WriteTx, id: &str, rejections: &[Rejection]) -> Result<()> {
        let application = self.in_review(id)?;
        for it in rejections {
            tx.record(
                Event::DetailsRejected,
                self.uid(),
                &[listing([it.part].into_iter()), Change::set("cause", it.cause)],
            )?;
        }
        person_records::add_to_history(tx, self.uid(), Happening::Rejected(rejections.to_vec()), &application.details)?;
        notices::tell(tx, &self.holdings.account, MessageKind::DetailsRejected, &[])?;
        self.set_progress(Progress::Rejected(rejections.to_vec()));
        self.save_and_tell(tx, News::IdentityRejected)
    }

    /// Does nothing unless there is an application for which `is_meant` holds.
    pub fn withdraw(mut self, tx: &mut WriteTx, is_meant: impl Fn(&Application) -> bool) -> Result<()> {
        let Some(application) = self.record.application.clone().filter(is_meant) else { return Ok(()) };
        tx.record(Event::DetailsWithdrawn, self.uid(), &[])?;
        person_records::add_to_history(tx, self.uid(), Happening::Withdrawn, &application.details)?;
        person_records::discard_application(tx, &mut self.record, None)?;
        self.save_and_tell(tx, News::IdentityUpdated)
    }

    /// Makes the approved change, if there is one, once its hold is over.
    pub fn finish_change(mut self, tx: &mut WriteTx) -> Result<()> {
        let Some(Application { details, .. }) =
            self.record.application.clone().filter(|it| it.progress == Progress::Held)
        else {
            return Ok(());
        };
        let (account, uid) = (&self.holdings.account, self.holdings.account.uid());
        let old = present(identity::customer(tx.app, account)?, "the customer whose identity changes")?.identity;
        match identity::replace(tx, account, &details.identity) {
            // Someone has taken the document during the hold, so staff must look again.
            Err(Error::Taken(IdentifierKind::Document)) => {
                taken_documents::note(tx, uid, &details.identity.document)?;
                self.set_progress(Progress::InReview);
                return person_records::save(tx, self.uid(), &self.record);
            }
            replaced => replaced?,
        }
        let particulars = self.record.accepted.take().map(|it| it.particulars).unwrap_or_default();
        person_records::add_to_history(tx, uid, Happening::Replaced, &Details { identity: old.clone(), particulars })?;
        holdings::rename_holder(tx, &self.holdings, &details.identity.name)?;
        self.tell_bank(tx, &details)?;
        notices::tell(tx, account, MessageKind::IdentityChanged, &[])?;
        self.record.former.push(old);
        (self.record.accepted, self.record.is_reviewed, self.record.application) = (Some(details), true, None);
        self.save_and_tell(tx, News::IdentityUpdated)
    }
}
