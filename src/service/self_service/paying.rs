//! A user's side of a payment: reaching its page, and confirming or declining it.

use url::Url;

use crate::domain::assurance::{Action, Verdict};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::payment::{Course, PaymentState};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::retention::PaymentPage;
use crate::service::auth::intent::Intent;
use crate::service::auth::passwords::{RightGuess, Target};
use crate::service::auth::permits::{Requester, SessionFacts};
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::{challenges, payers_codes};
use crate::service::banking::payments::{self, Details};
use crate::service::banking::relations::Relations;
use crate::service::kernel::{
    Block, Conflict, Ctx, Error, Lack, Partner, ReadTx, Result, WriteOptions, WriteTx, present,
};
use crate::service::partners;
use crate::store::facts::facts;
use crate::store::payments::PaymentRow;

facts! {
    struct Payer {
        relations: Relations,
        proofs: SessionFacts,
    }
}

/// What the page asks of whoever has opened it.
pub(crate) enum Stage {
    /// Answering a code at this contact.
    Code(Contact),
    SignIn,
    Password {
        card_last_four: String,
    },
    /// Wrong guesses have locked the password. Only `view` tells this from `Password`.
    Locked {
        until: Time,
    },
    /// The signed-in payer must first set a payment password, as one who was imported without it must.
    NoPassword,
    /// The policy wants more of the signed-in payer first.
    MoreProof,
    Refused(Error),
    /// Nothing, since the payment is no longer pending. The signed-in payer is told of a hold that may have cancelled it.
    Over {
        held_until: Option<Time>,
    },
}

/// A payment, as this browser finds it.
pub(crate) struct Payment {
    /// As stored, so its time may have run out since.
    pub row: PaymentRow,
    pub details: Details,
    pub partner: Partner,
    pub stage: Stage,
    /// The browser's session, which need not be the payer's.
    pub session: Option<Session>,
    requester: Requester,
    relations: Relations,
}

/// What comes of a form that may have ended the payment.
pub(crate) struct Sequel {
    /// The signed address back to the merchant, if the browser is to go there now.
    pub way_back: Option<Url>,
    /// The uid of whoever is signed in.
    pub signed_in_as: Option<String>,
}

impl Payment {
    fn find(tx: &mut ReadTx, token: &str) -> Result<Self> {
        let row = payments::by_token(tx, token)?.ok_or(Error::Gone)?;
        let details = Details::of(tx, &row)?.ok_or(Error::Gone)?;
        let (session, Payer { relations, proofs }) = sessions::current_beside(tx, &row.uid)?;
        let (partner, requester) = (relations.partner(tx, &row.partner_id)?, requester(tx, session.clone(), proofs)?);
        let may_pay = payments::check_may_pay(tx, &relations, &partner.id, &details.terms.partner_user_id);
        let stage = match row.course().at(tx.now).state {
            PaymentState::Pending if partner.disabled || may_pay.is_err() => {
                Stage::Refused(Error::Blocked(Block::Restricted))
            }
            PaymentState::Pending => pending_stage(tx, &relations, &requester)?,
            PaymentState::Cancelled if requester.session.is_some() => {
                Stage::Over { held_until: requester.situation.hold.map(|hold| hold.until) }
            }
            _ => Stage::Over { held_until: None },
        };
        Ok(Self { row, details, partner, stage, session, requester, relations })
    }

    /// Stores this course, and leads back to the merchant if `goes_back` holds for its state.
    fn advance(self, tx: &mut WriteTx, course: Course, goes_back: impl Fn(PaymentState) -> bool) -> Result<Sequel> {
        let Self { row, details: Details { terms, secret_hash, .. }, partner, session, relations, .. } = self;
        let row = payments::advance_with(tx, Some(relations), row, course)?;
        let parameters = vec![
            ("order_no", row.order_no),
            ("state", row.state.to_string()),
            ("amount_fen", row.amount_fen.to_string()),
        ];
        let return_url = terms.return_url.filter(|_| goes_back(row.state) && !partner.disabled);
        let signed = |url: String| partners::signed_return(tx, &partner, (&url, secret_hash.as_deref()), parameters);
        Ok(Sequel { way_back: return_url.map(signed).transpose()?, signed_in_as: session.map(|it| it.uid) })
    }
}

/// Whoever has opened the payment's page, as the policy sees them.
fn requester(tx: &mut ReadTx, session: Option<Session>, payer: SessionFacts) -> Result<Requester> {
    match session.filter(|session| session.uid == payer.own.account.uid()) {
        Some(session) => Requester::in_session(tx, session, payer),
        None => {
            let requester = Requester::of(tx, payer.own)?;
            let code = payers_codes::answered(tx, &requester)?;
            Ok(requester.having_shown(code))
        }
    }
}

/// Whether the payment password is all that the requester has yet to show.
fn may_give_password(tx: &ReadTx, requester: &Requester) -> bool {
    requester.own.passwords.has(PasswordKind::Payment)
        && requester.clone().check_before_form(tx, Action::ConfirmPayment).is_ok()
}

fn pending_stage(tx: &ReadTx, relations: &Relations, requester: &Requester) -> Result<Stage> {
    let is_signed_in = requester.session.is_some();
    if !requester.own.passwords.has(PasswordKind::Payment) {
        return Ok(if is_signed_in { Stage::NoPassword } else { Stage::SignIn });
    }
    let lets_in = |contact: &&Contact| {
        may_give_password(tx, &requester.clone().having_shown([requester.proof_of_code(tx, contact)]))
    };
    Ok(match requester.clone().verdict_before_form(tx, Action::ConfirmPayment) {
        Verdict::Allowed(_) => {
            let card = present(relations.holdings.card(tx)?, "the card of someone who can pay")?;
            Stage::Password { card_last_four: card.last_four() }
        }
        Verdict::RefusedUntil(until) if is_signed_in => Stage::Refused(Error::Held { until }),
        // Whoever has only the link, as the merchant has, must not learn of a hold.
        Verdict::RefusedUntil(_) => Stage::Refused(Error::Blocked(Block::Restricted)),
        Verdict::Show { .. } if is_signed_in => Stage::MoreProof,
        Verdict::Show { .. } => requester.contacts.iter().find(lets_in).cloned().map_or(Stage::SignIn, Stage::Code),
    })
}

/// The password that the requester would be guessing at. Refuses if they may not guess now.
fn target(tx: &mut ReadTx, requester: &Requester) -> Result<Target> {
    Target::new(tx, requester.account().uid(), PasswordKind::Payment, &requester.own.passwords)
}

/// The payment as of now. It counts as a use of the browser's session, and refuses if the signed-in payer must first give
/// more proof.
pub(crate) async fn view(ctx: &Ctx, token: String) -> Result<Payment> {
    let found = ctx.read(move |tx| {
        let mut payment = Payment::find(tx, &token)?;
        let course = payment.row.course().at(tx.now);
        payment.row = payment.row.taking(course);
        if let Stage::Password { .. } = payment.stage {
            match target(tx, &payment.requester) {
                Err(Error::PasswordLocked { until, .. }) => payment.stage = Stage::Locked { until },
                Err(fault @ Error::Fault(_)) => return Err(fault),
                _ => {}
            }
        }
        Ok(payment)
    });
    let payment = found.await?;
    if let Some(session) = &payment.session {
        sessions::note_use(ctx, session).await?;
    }
    match payment.stage {
        Stage::MoreProof => Err(Error::Lacks(Lack::ProofFor(Action::ConfirmPayment))),
        _ => Ok(payment),
    }
}

/// The id and the name of the merchant whose payment this is.
pub(crate) async fn partner(ctx: &Ctx, token: String) -> Result<(String, String)> {
    ctx.read(move |tx| {
        let partner_id = payments::by_token(tx, &token)?.ok_or(Error::Gone)?.partner_id;
        partners::name(tx, &partner_id).map(|name| (partner_id, name))
    })
    .await
}

/// Gives the id of the challenge, if a code is due.
pub(crate) async fn send_code(ctx: &Ctx, token: String) -> Result<Option<String>> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let Payment { stage: Stage::Code(contact), row, .. } = Payment::find(tx, &token)? else { return Ok(None) };
        challenges::begin(tx, &contact, Some(&row.uid), Intent::Pay, LocalPath::parse(&payments::path(&token)))
            .map(Some)
    })
    .await
}

/// `None`, with nothing hashed or counted, unless the payment is pending and this browser may give its password.
async fn check_password(ctx: &Ctx, token: String, password: &Password) -> Result<Option<RightGuess>> {
    let target = ctx.read(move |tx| {
        let row = payments::by_token(tx, &token)?.filter(|row| row.course().at(tx.now).state == PaymentState::Pending);
        let Some(row) = row else { return Ok(None) };
        let (session, payer) = sessions::current_beside(tx, &row.uid)?;
        let requester = requester(tx, session, payer)?;
        may_give_password(tx, &requester).then(|| target(tx, &requester)).transpose()
    });
    match target.await? {
        Some(target) => target.guess(ctx, password).await.map(Some),
        None => Ok(None),
    }
}

/// Leads back to the merchant if the payment is confirmed by now. `card_shown` is the last four digits that the page had,
/// if it says.
pub(crate) async fn confirm(
    ctx: &Ctx,
    token: String,
    password: &Password,
    card_shown: Option<String>,
) -> Result<Sequel> {
    let guess = check_password(ctx, token.clone(), password).await?;
    ctx.write(move |tx| {
        let mut payment = Payment::find(tx, &token)?;
        let (requester, mut course) = (payment.requester.clone(), payment.row.course().at(tx.now));
        let verified = guess.as_ref().map(|guess| guess.accept(tx, &requester.own.passwords)).transpose()?;
        if let (Some(_), Stage::Password { card_last_four }) = (verified, &payment.stage) {
            if card_shown.as_ref().is_some_and(|shown| shown != card_last_four) {
                return Err(Conflict::StaleForm.into());
            }
            let proof = requester.proof(tx, SignInMethod::PayPassword);
            requester.having_shown([proof]).permit(Action::ConfirmPayment)?;
            payment.details.page = Some(PaymentPage {
                partner_name: payment.partner.name.clone(),
                card_last_four: card_last_four.clone(),
                language: tx.caller.language,
                address: tx.caller.address,
            });
            payment.row.sealed_details = tx.app.keys.seal(&payment.row.token_hash, &payment.details)?;
            course = present(course.confirmed(tx.now), "the course of a pending payment")?;
        }
        payment.advance(tx, course, is_confirmed)
    })
    .await
}

fn is_confirmed(state: PaymentState) -> bool {
    matches!(state, PaymentState::Confirmed | PaymentState::Redeemed)
}

/// Declines the payment if it is pending, which anyone with its link may do, and leads back to the merchant. Someone who
/// meant to refuse stays, if they must be shown that another tab has confirmed.
pub(crate) async fn leave(ctx: &Ctx, token: String, means_to_refuse: bool) -> Result<Sequel> {
    ctx.write(move |tx| {
        let payment = Payment::find(tx, &token)?;
        let course = payment.row.course().declined(tx.now);
        payment.advance(tx, course, |state| !(means_to_refuse && is_confirmed(state)))
    })
    .await
}
