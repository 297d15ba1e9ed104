//! The user's side of their identity details: seeing what is due, giving it, and asking for a change.

use time::Date;

use super::privacy::{self, Unmasking};
use crate::domain::assurance::Action;
use crate::domain::document::StatedIdentity;
use crate::domain::event::Event;
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::person::{Answers, Details, Faults, Particulars, Person, Purpose, Questions, Requirements, Side};
use crate::domain::picture;
use crate::domain::restriction::RestrictionAuthor;
use crate::service::account::{identity, pictures, restrictions};
use crate::service::auth::passwords::Verified;
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::{held_changes, on_file, password_changes, sessions};
use crate::service::banking::holdings::Holdings;
use crate::service::kernel::spool::Spool;
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result, WriteTx};
use crate::service::persons::applications::Case;

/// Each upload costs a second of work, and each accepted picture is kept for years.
const UPLOADS_PER_DAY: u32 = 40;
const APPLICATIONS_PER_DAY: u32 = 10;

/// How a user's details stand, as they and staff are shown it.
pub(crate) struct Status {
    pub person: Person,
    pub requirements: Requirements,
    /// The document's last day, once its renewal is due.
    pub expiry: Option<Date>,
    /// Debits are suspended until the details are brought up to date.
    pub is_stopped: bool,
}

impl Status {
    pub fn of(tx: &mut ReadTx, holdings: &Holdings) -> Result<Self> {
        let (person, demands) = (holdings.person(tx, None)?, tx.app.settings.identity.demands());
        Ok(Self {
            requirements: person.requirements(&demands, tx.today()),
            expiry: person.expiry(&demands, tx.today()),
            is_stopped: restrictions::authors(tx, &holdings.account.user)?.contains(&RestrictionAuthor::Details),
            person,
        })
    }
}

fn own_holdings(tx: &mut ReadTx) -> Result<Holdings> {
    let account = sessions::account(tx)?;
    Holdings::load(tx, account.uid())
}

/// A form's questions, and the pictures that this browser has uploaded for it.
#[derive(Clone)]
pub(crate) struct Questionnaire {
    pub questions: Questions,
    uploads: Particulars,
    /// The passes by which the page shows `uploads`.
    pub passes: Vec<(Side, String)>,
    /// The document is only what a partner has said.
    pub is_from_partner: bool,
    purpose: Purpose,
}

impl Questionnaire {
    /// `stated` is whom a partner's flow names. `None` if there is nothing to ask.
    pub fn load(
        tx: &mut ReadTx,
        holdings: &Holdings,
        stated: Option<StatedIdentity>,
        purpose: Purpose,
    ) -> Result<Option<Self>> {
        let person = holdings.person(tx, stated)?;
        let Some(questions) = person.questions(&tx.app.settings.identity.demands(), purpose, tx.today()) else {
            return Ok(None);
        };
        let uploads = pictures::uploads(tx, holdings.account.uid())?.only(|part| questions.asks(part));
        let is_from_partner = !person.is_customer && person.known.document.is_some();
        Ok(Some(Self { passes: pictures::passes(tx, &uploads), questions, uploads, is_from_partner, purpose }))
    }

    pub fn take(&self, answers: &Answers, today: Date) -> Result<Details, Faults> {
        let particulars = self.uploads.clone().or(answers.particulars.clone());
        self.questions.take(&Answers { particulars, ..answers.clone() }, today)
    }

    pub fn submit(&self, tx: &mut WriteTx, requester: &Requester, answers: &Answers) -> Result<()> {
        let (permitted, is_change) = (requester.permit(action_for(self.purpose))?, self.purpose == Purpose::Change);
        let details = self.take(answers, tx.today()).map_err(|faults| {
            faults.first().map_or(Conflict::StaleForm.into(), |&(field, cause)| Error::Invalid { field, cause })
        })?;
        throttle::check_failures(tx)?;
        let (account, case) = (&permitted.account, Case::load(tx, permitted.uid())?);
        match is_change {
            true => identity::check_is_free(tx, account, &details.identity.document)?,
            false => identity::check_document(tx, account, &details.identity.document)?,
        }
        // The bank is looking at the details that these would replace.
        if case.holdings.personal().is_none() && case.holdings.steps_under_way().next().is_some() {
            return Err(Conflict::BankIsBusy.into());
        }
        // Sending the same again must not cost an approval.
        let person = case.holdings.person(tx, None)?;
        if self.purpose == Purpose::Edit && person.application().is_none() && person.accepted() == Some(&details) {
            return Ok(());
        } else if let [(_, front), (_, back)] = pictures::load_all(tx, &details.particulars)?.as_slice()
            && front == back
            && let Some((side, _)) = self.uploads.pictures().last()
        {
            return Err(InputError::SamePicture).named(side.as_str());
        }
        spend(tx, "applications", account.uid(), APPLICATIONS_PER_DAY)?;
        match is_change {
            true => permitted.tell(tx, MessageKind::IdentityChangeAsked, &[])?,
            // A newcomer is about to hear that their account is open.
            false if account.user.customer_no.is_none() => {}
            false => permitted.tell(tx, MessageKind::DetailsSent, &[])?,
        }
        case.send_in(tx, details, &self.questions.asked, is_change)
    }
}

fn action_for(purpose: Purpose) -> Action {
    if purpose == Purpose::Change { Action::AskToChangeIdentity } else { Action::GiveDetails }
}

fn spend(tx: &mut WriteTx, what: &str, uid: &str, per_day: u32) -> Result<()> {
    let allowance = Allowance::for_today(tx, what, uid, per_day);
    allowance.check(tx)?;
    allowance.count(tx)
}

/// Refuses if more proof is needed before the form.
pub(crate) async fn questionnaire(ctx: &Ctx, purpose: Purpose) -> Result<Option<Questionnaire>> {
    ctx.read(move |tx| {
        let holdings = own_holdings(tx)?;
        let Some(questionnaire) = Questionnaire::load(tx, &holdings, None, purpose)? else { return Ok(None) };
        Requester::signed_in(tx)?.check_before_form(tx, action_for(purpose)).map(|()| Some(questionnaire))
    })
    .await
}

/// Check this before the answers of a change: their errors would otherwise let a session guess at the ID number.
pub(crate) async fn check_pay_password(ctx: &Ctx, password: &Password) -> Result<Verified> {
    Ok(password_changes::confirm_own(ctx, PasswordKind::Payment, password).await?.1)
}

/// Only a change takes a payment password, and not if the bank keeps that.
pub(crate) async fn submit(ctx: &Ctx, purpose: Purpose, answers: Answers, verified: Option<Verified>) -> Result<()> {
    let typed = answers.identity.document.clone();
    let sent = ctx.write(move |tx| {
        verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        let (requester, holdings) = (Requester::signed_in(tx)?, own_holdings(tx)?);
        let questionnaire = Questionnaire::load(tx, &holdings, None, purpose)?.ok_or(Conflict::StaleForm)?;
        questionnaire.submit(tx, &requester, &answers)
    });
    on_file::counting_taken(ctx, typed, sent.await).await
}

/// Redraws a picture and keeps it for its form. This needs no more than a session, so that no detour loses it.
pub(crate) async fn upload_picture(ctx: &Ctx, side: Side, file: Spool) -> Result<()> {
    let counted = ctx.write(|tx| {
        let uid = permits::obtain(tx, Action::EditProfile)?.account.user.uid;
        spend(tx, "picture uploads", &uid, UPLOADS_PER_DAY)
    });
    counted.await?;
    let redraw = move |(): &mut ()| {
        pictures::Encrypted::new(&picture::copy_of_document(&file.into_bytes()?).named(side.as_str())?)
    };
    let picture = ctx.app.pictures.run(redraw).await??;
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        pictures::save_upload(tx, account.uid(), side, &picture)
    })
    .await
}

pub(crate) async fn withdraw(ctx: &Ctx, id: String) -> Result<()> {
    ctx.write(move |tx| {
        let permitted = permits::obtain(tx, Action::LowerRisk)?;
        let case = Case::load(tx, permitted.uid())?;
        let was_held = case.is_held(&id);
        case.withdraw(tx, |application| application.id == id)?;
        if was_held { held_changes::drop_identity_change(tx, permitted.uid()) } else { Ok(()) }
    })
    .await
}

/// The passes to the user's latest pictures. They show the document's number, so this takes what unmasking takes.
pub(crate) async fn show_pictures(ctx: &Ctx, password: &Password, unmasking: Unmasking) -> Result<Vec<(Side, String)>> {
    let access = privacy::Access::check(ctx, password, Some(unmasking)).await?;
    ctx.write(move |tx| {
        let account = access.permit(tx)?;
        tx.record(Event::OwnPicturesViewed, account.uid(), &[])?;
        let person = Holdings::load(tx, account.uid())?.person(tx, None)?;
        Ok(pictures::passes(tx, &person.latest_particulars()))
    })
    .await
}

pub(crate) async fn picture(ctx: &Ctx, pass: String) -> Result<Vec<u8>> {
    ctx.read(move |tx| {
        sessions::account(tx)?;
        Ok(pictures::by_pass(tx, &pass)?.jpeg)
    })
    .await
}
