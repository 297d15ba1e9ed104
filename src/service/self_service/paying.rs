//! A user's side of a payment: reaching its page, and confirming or declining it.

use url::Url;

use crate::domain::assurance::{Action, Verdict};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::payment::PaymentState;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts;
use crate::service::account::retention::PaymentPage;
use crate::service::auth::intent::Intent;
use crate::service::auth::passwords::Target;
use crate::service::auth::permits::{Requester, SessionFacts};
use crate::service::auth::{challenges, payers_codes, sessions};
use crate::service::banking::payments::{self, Details};
use crate::service::banking::relations::Relations;
use crate::service::kernel::{Block, Conflict, Ctx, Error, Lack, Partner, ReadTx, Result, WriteOptions, present};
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
    /// The signed-in payer must first set a payment password, as one who was imported without it must.
    NoPassword,
    /// The policy wants more of the signed-in payer first.
    MoreProof,
    Refused(Error),
    /// Nothing, since the payment is no longer pending.
    Over,
}

/// A payment, as this browser finds it.
pub(crate) struct Payment {
    /// Its state is as of now.
    pub row: PaymentRow,
    pub details: Details,
    pub partner: Partner,
    pub stage: Stage,
    requester: Requester,
}

impl Payment {
    fn find(tx: &mut ReadTx, token: &str) -> Result<Self> {
        let row = payments::by_token(tx, token)?.ok_or(Error::Gone)?;
        let (details, partner) = (Details::of(tx, &row)?.ok_or(Error::Gone)?, partners::load(tx, &row.partner_id)?);
        let Payer { relations, proofs } = accounts::load_facts(tx, &row.uid)?;
        let requester = match sessions::current(tx)?.filter(|session| session.uid == row.uid) {
            Some(session) => Requester::in_session(tx, session, proofs)?,
            None => {
                let requester = Requester::of(tx, proofs.own)?;
                let code = payers_codes::answered(tx, &requester)?;
                requester.having_shown(code)
            }
        };
        let course = row.course().at(tx.now);
        let may_pay = payments::check_may_pay(tx, &relations, &partner.id, &details.terms.partner_user_id);
        let stage = match course.state {
            PaymentState::Pending if partner.disabled || may_pay.is_err() => {
                Stage::Refused(Error::Blocked(Block::Restricted))
            }
            PaymentState::Pending => pending_stage(tx, &relations, &requester)?,
            _ => Stage::Over,
        };
        Ok(Self { row: row.taking(course), details, partner, stage, requester })
    }

    /// The signed address back to the merchant, if it has given one.
    fn way_back(&self, tx: &ReadTx, state: PaymentState) -> Result<Option<Url>> {
        let (row, secret_hash) = (&self.row, self.details.secret_hash.as_deref());
        let parameters = vec![
            ("order_no", row.order_no.clone()),
            ("state", state.to_string()),
            ("amount_fen", row.amount_fen.to_string()),
        ];
        let return_url = self.details.terms.return_url.as_deref().filter(|_| !self.partner.disabled);
        return_url.map(|url| partners::signed_return(tx, &self.partner, (url, secret_hash), parameters)).transpose()
    }
}

fn pending_stage(tx: &ReadTx, relations: &Relations, requester: &Requester) -> Result<Stage> {
    let verdict = |requester: Requester| requester.verdict_before_form(tx, Action::ConfirmPayment);
    let is_signed_in = requester.session.is_some();
    let lets_in = |contact: &&Contact| {
        matches!(verdict(requester.clone().having_shown([requester.proof_of_code(tx, contact)])), Verdict::Allowed(_))
    };
    Ok(match verdict(requester.clone()) {
        _ if !requester.own.passwords.has(PasswordKind::Payment) => {
            if is_signed_in {
                Stage::NoPassword
            } else {
                Stage::SignIn
            }
        }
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

/// Refuses if the signed-in payer must first give more proof.
pub(crate) async fn view(ctx: &Ctx, token: String) -> Result<Payment> {
    match ctx.read(move |tx| Payment::find(tx, &token)).await? {
        Payment { stage: Stage::MoreProof, .. } => Err(Error::Lacks(Lack::ProofFor(Action::ConfirmPayment))),
        payment => Ok(payment),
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

/// Returns the way back to the merchant, if the payment is confirmed by now and the merchant has given one. A guess is
/// not even hashed unless the page was asking for it. `card_shown` is the last four digits that the page had, if it says.
pub(crate) async fn confirm(
    ctx: &Ctx,
    token: String,
    password: &Password,
    card_shown: Option<String>,
) -> Result<Option<Url>> {
    let own_token = token.clone();
    let target = ctx.read(move |tx| {
        let Payment { stage: Stage::Password { .. }, requester, row, .. } = Payment::find(tx, &own_token)? else {
            return Ok(None);
        };
        Target::new(tx, &row.uid, PasswordKind::Payment, &requester.own.passwords).map(Some)
    });
    let guess = match target.await? {
        Some(target) => Some(target.guess(ctx, password).await?),
        None => None,
    };
    ctx.write(move |tx| {
        let mut payment = Payment::find(tx, &token)?;
        if let (Some(guess), Stage::Password { card_last_four }) = (&guess, &payment.stage) {
            if card_shown.as_ref().is_some_and(|shown| shown != card_last_four) {
                return Err(Conflict::StaleForm.into());
            }
            let requester = payment.requester.clone();
            guess.accept(tx, &requester.own.passwords)?;
            let proof = requester.proof(tx, SignInMethod::PayPassword);
            requester.having_shown([proof]).permit(Action::ConfirmPayment)?;
            payment.details.page = Some(PaymentPage {
                partner_name: payment.partner.name.clone(),
                card_last_four: card_last_four.clone(),
                language: tx.caller.language,
                address: tx.caller.address,
            });
            let course = present(payment.row.course().confirmed(tx.now), "the course of a pending payment")?;
            let sealed_details = tx.app.keys.seal(&payment.row.token_hash, &payment.details)?;
            payment.row = payments::advance(tx, PaymentRow { sealed_details, ..payment.row.clone() }, course)?;
        }
        match payment.row.state {
            state @ (PaymentState::Confirmed | PaymentState::Redeemed) => payment.way_back(tx, state),
            _ => Ok(None),
        }
    })
    .await
}

/// Declines the payment if it is pending, which anyone with its link may do, and returns the way back to the merchant.
/// There is none for someone who meant to refuse, and must be shown that another tab has confirmed.
pub(crate) async fn leave(ctx: &Ctx, token: String, means_to_refuse: bool) -> Result<Option<Url>> {
    ctx.write(move |tx| {
        let payment = Payment::find(tx, &token)?;
        let stored = present(payments::by_token(tx, &token)?, "the payment that was just found")?;
        let course = stored.course().declined(tx.now);
        match payments::advance(tx, stored, course)?.state {
            PaymentState::Confirmed | PaymentState::Redeemed if means_to_refuse => Ok(None),
            state => payment.way_back(tx, state),
        }
    })
    .await
}
