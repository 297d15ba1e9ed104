//! What the person does in an opening. A step that is not the one due does nothing,
//! which makes Back, a double click and a second tab harmless.

use super::flow::{self, Opening, Stage};
use super::holder::OpeningDetails;
use crate::bank::{Instruction, PasswordPurpose};
use crate::domain::agreement::Agreement;
use crate::domain::assurance::{self, FormField};
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::news::News;
use crate::domain::opening::{FlowState, Mandate, Progress};
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::domain::user::Verification;
use crate::service::account::accounts::Account;
use crate::service::account::{consents, identity, linking};
use crate::service::auth::intent::Intent;
use crate::service::auth::passwords::{RightGuess, Target};
use crate::service::auth::permits::Permitted;
use crate::service::auth::{activation, challenges, new_passwords, on_file, session_proofs};
use crate::service::banking::news::Audience;
use crate::service::banking::{calls, opening_links, operations};
use crate::service::kernel::{Conflict, Ctx, Error, Named, Result, WriteOptions, WriteTx, present};
pub use crate::service::released::in_opening_steps::*;
use crate::service::self_service::card::{self, CardRequest};
use crate::store::{flows, links};

/// Gives the id of the challenge that proves who the person is, if one is due.
pub async fn send_code(ctx: &Ctx, token: Option<String>) -> Result<Option<String>> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let Opening { stage: Stage::Prove(contact), partner_id, facts, .. } = Opening::find(tx, token.as_deref())?
        else {
            return Ok(None);
        };
        let user = present(facts.relations(), "the user who is to answer a code")?;
        let intent = match facts.applicant() {
            Some(_) => Intent::Prove,
            None => Intent::SignIn {
                keeps_passwords: user.account().user.source == partner_id && user.is_linked(&partner_id),
            },
        };
        let next = LocalPath::parse(&opening_links::path(token.as_deref()));
        challenges::begin(tx, &contact, Some(user.account().uid()), intent, next).map(Some)
    })
    .await
}

pub async fn consent(ctx: &Ctx, token: Option<String>) -> Result<()> {
    ctx.write(move |tx| {
        let Opening { stage, facts, progress, .. } = Opening::find(tx, token.as_deref())?;
        let (Stage::Consent { .. }, Some(flow), Some(user)) = (stage, facts.flow(), facts.relations()) else {
            return Ok(());
        };
        let permitted = facts.requester(tx)?.permit(assurance::Action::LinkPartner)?;
        let uid = permitted.uid();
        if user.link(&flow.partner_id).is_none() {
            linking::link(tx, uid, &flow.partner_id, &flow.partner_user_id, Some(flow.notify_url.clone()))?;
        } else {
            links::set_notify_url(tx.conn, uid, &flow.partner_id, &flow.notify_url)?;
        }
        linking::confirm(tx, uid, &flow.partner_id)?;
        if progress > Progress::NoAccount {
            links::share_account(tx.conn, uid, &flow.partner_id)?;
            tx.record(Event::AccountShared, uid, &[Change::set("partner", &flow.partner_id)])?;
        }
        consents::record(tx, uid, &flow.partner_id, "user number, progress, card")?;
        Audience::of(tx, uid)?.only(&flow.partner_id).record(tx, News::Linked)?;
        Ok(flows::set_user(tx.conn, &flow.token_hash, uid)?)
    })
    .await
}

pub(crate) async fn submit_details(
    ctx: &Ctx,
    token: Option<String>,
    details: OpeningDetails,
    agreement: Agreement,
) -> Result<()> {
    let typed = details.document.clone();
    if let Some(typed) = &typed {
        on_file::check_own_document(ctx, typed.clone()).await?;
    }
    let opened = async {
        let vouched_for = details.vouched_for(ctx, token.clone()).await?;
        call_bank(ctx, token, None, agreement, move |tx, permitted, opening| {
            let account = &permitted.account;
            let Some(identity) = details.identity(tx, account, opening)? else { return Ok(None) };
            if account.user.customer_no.is_none() {
                permitted.note_origin(tx, SignInMethod::IdNumber)?;
            }
            if let Some((_, by @ Verification::Vendor)) =
                vouched_for.as_ref().filter(|(checked, _)| *checked == identity)
            {
                identity::establish(tx, account, &identity, *by)?;
            }
            let mobile = details.mobile.clone().or(account.security_mobile());
            let given = opening.facts.person(tx)?.particulars();
            let particulars = tx.app.settings.identity.demands().for_bank(given, &identity.document);
            Ok(Some(Instruction::Open { identity, card: details.card.card(), mobile, particulars }))
        })
        .await
    };
    on_file::counting_taken(ctx, typed, opened.await).await
}

/// Gives the id of the challenge whose code sends the card to the bank, if that step is due.
pub(crate) async fn change_card(
    ctx: &Ctx,
    token: Option<String>,
    request: CardRequest,
    agreement: Agreement,
) -> Result<Option<String>> {
    let next = LocalPath::parse(&opening_links::path(token.as_deref()));
    let Opening { stage, facts, .. } = flow::view(ctx, token).await?.taking_a_form()?;
    let (Stage::ChangeCard { .. }, Some((flow, _))) = (stage, facts.flow) else {
        return Ok(None);
    };
    card::begin(ctx, request, agreement, Some(flow.token_hash), next).await.map(Some)
}

/// Sets the first payment password of a user who has none, which activates them, and sends it to the bank.
pub async fn choose_trade_password(ctx: &Ctx, token: Option<String>, password: &Password) -> Result<()> {
    let opening = flow::view(ctx, token.clone()).await?.taking_a_form()?;
    let (Stage::TradePassword { has_one: false }, Some(applicant)) = (&opening.stage, opening.facts.applicant()) else {
        return check_is_the_one_chosen(ctx, opening, password).await;
    };
    opening.check_proof()?;
    let prepared = new_passwords::prepare_first_pay_password(ctx, applicant.passwords(), password).await?;
    let password_md5 = password.md5().to_owned();
    call_bank(ctx, token, None, Agreement::default(), move |tx, permitted, opening| {
        let (Stage::TradePassword { has_one: false }, Some(applicant)) = (&opening.stage, opening.facts.applicant())
        else {
            return Ok(None);
        };
        activation::set_missing(tx, permitted, applicant.passwords(), std::slice::from_ref(&prepared))?;
        Ok(Some(Instruction::SetTradePassword { password_md5: password_md5.clone() }))
    })
    .await
}

/// A double click repeats the password that has just been chosen. Another tab may have a different one, whose sender must
/// not go on believing that it was saved.
async fn check_is_the_one_chosen(ctx: &Ctx, opening: Opening, password: &Password) -> Result<()> {
    opening.check_proof()?;
    let target = ctx.read(move |tx| {
        let chosen = opening.facts.applicant().filter(|it| it.passwords().get(PasswordKind::Payment).is_some());
        chosen
            .map(|it| Target::new(tx, it.relations.account().uid(), PasswordKind::Payment, it.passwords()))
            .transpose()
    });
    let Some(target) = target.await? else { return Ok(()) };
    let guess = match target.guess(ctx, password).await {
        Err(Error::WrongPassword { .. }) => return Err(Conflict::StaleForm.into()),
        guess => guess?,
    };
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| guess.accept_alone(tx).map(drop)).await
}

pub async fn confirm_trade_password(ctx: &Ctx, token: Option<String>, password: &Password) -> Result<()> {
    let password_md5 = password.md5().to_owned();
    with_pay_password(ctx, token, password, Agreement::default(), move |opening| {
        let is_due = matches!(opening.stage, Stage::TradePassword { has_one: true });
        Ok(is_due.then(|| Instruction::SetTradePassword { password_md5: password_md5.clone() }))
    })
    .await
}

/// Has a bank that keeps the trade password ask for a first one on its own page.
pub(crate) async fn set_trade_password_at_bank(ctx: &Ctx, token: Option<String>) -> Result<()> {
    call_bank(ctx, token, None, Agreement::default(), |_, _, opening| {
        let is_due = matches!(opening.stage, Stage::TradePassword { has_one: true });
        Ok(is_due.then_some(Instruction::AskForTradePassword { purpose: PasswordPurpose::Set }))
    })
    .await
}

/// The caller vouches that the person has agreed, and the consent names no text.
pub async fn authorise(ctx: &Ctx, token: Option<String>, mandate: Mandate, password: &Password) -> Result<()> {
    authorise_on_page(ctx, token, mandate, Some(password), Agreement::default()).await
}

/// There is no `password` if the bank asks for the trade password itself.
pub(crate) async fn authorise_on_page(
    ctx: &Ctx,
    token: Option<String>,
    mandate: Mandate,
    password: Option<&Password>,
    agreement: Agreement,
) -> Result<()> {
    if let Some(password) = password {
        return with_pay_password(ctx, token, password, agreement, move |opening| authorisation(opening, mandate))
            .await;
    }
    authorisation(&flow::view(ctx, token.clone()).await?, mandate)?;
    call_bank(ctx, token, None, agreement, move |_, _, opening| authorisation(opening, mandate)).await
}

fn authorisation(opening: &Opening, mandate: Mandate) -> Result<Option<Instruction>> {
    let enough = opening.least.raise(mandate);
    if enough != mandate {
        return Err(InputError::BelowLeast).named(if enough.cap == mandate.cap { "ends_on" } else { "amount_cap" });
    }
    // Another tab has authorised other terms, and this sender would believe that theirs hold.
    if matches!(opening.stage, Stage::Done | Stage::Ended(FlowState::Finished))
        && opening.granted.is_some_and(|it| it != mandate)
    {
        return Err(Conflict::StaleForm.into());
    }
    let is_due = matches!(opening.stage, Stage::Authorise { .. });
    Ok(is_due.then(|| Instruction::Authorise { partner_id: opening.partner_id.clone(), mandate }))
}

/// `action` returns the step's bank call if the step is due.
/// It is called before the password is hashed, and again after.
async fn with_pay_password(
    ctx: &Ctx,
    token: Option<String>,
    password: &Password,
    agreement: Agreement,
    action: impl Fn(&Opening) -> Result<Option<Instruction>> + Clone + Send + Sync + 'static,
) -> Result<()> {
    let (own_token, is_due) = (token.clone(), action.clone());
    let target = ctx.read(move |tx| {
        let opening = Opening::find(tx, own_token.as_deref())?.taking_a_form()?;
        let (Some(_), Some(applicant)) = (is_due(&opening)?, opening.facts.applicant()) else { return Ok(None) };
        opening.check_proof()?;
        Target::new(tx, applicant.relations.account().uid(), PasswordKind::Payment, applicant.passwords()).map(Some)
    });
    let Some(target) = target.await? else { return Ok(()) };
    let guess = target.guess(ctx, password).await?;
    call_bank(ctx, token, Some(guess), agreement, move |_, _, opening| action(opening)).await
}

/// Asks the policy about the step that is due, saves the call that `decide` asks for, and only then makes it.
async fn call_bank(
    ctx: &Ctx,
    token: Option<String>,
    pay_password: Option<RightGuess>,
    agreement: Agreement,
    decide: impl Fn(&mut WriteTx, &Permitted, &Opening) -> Result<Option<Instruction>> + Send + Sync + 'static,
) -> Result<()> {
    operations::start(ctx, move |tx| {
        pay_password.iter().try_for_each(|guess| guess.accept_alone(tx).map(drop))?;
        let opening = Opening::find(tx, token.as_deref())?.taking_a_form()?;
        let (Some(applicant), Some(due)) = (opening.facts.applicant(), opening.stage.action(&opening.facts)) else {
            return Ok(None);
        };
        // A form that was left open may be for another step than the one that is due now.
        let takes_password = due.rule().form.contains(&FormField::PayPassword) && !tx.app.bank.keeps_trade_password();
        if takes_password != pay_password.is_some() {
            return Ok(None);
        }
        let mut requester = opening.facts.requester(tx)?;
        if pay_password.as_ref().is_some_and(|guess| guess.owner() == requester.account().uid()) {
            let proof = requester.proof(tx, SignInMethod::PayPassword);
            requester = requester.having_shown([proof]);
            session_proofs::confirm_credentials(tx, &requester, false)?;
        }
        let permitted = requester.permit(due)?;
        let Some(action) = decide(tx, &permitted, &opening)? else { return Ok(None) };
        let (flow_hash, holdings) =
            (opening.facts.flow().map(|flow| flow.token_hash.clone()), &applicant.relations.holdings);
        let call = calls::begin(tx, &permitted.permit, holdings, &opening.partner_id, flow_hash, action.clone())?;
        if call.is_some() {
            record_consent(tx, &permitted.account, &opening, &action, &agreement)?;
        }
        Ok(call)
    })
    .await
}

fn record_consent(
    tx: &mut WriteTx,
    account: &Account,
    opening: &Opening,
    step: &Instruction,
    agreement: &Agreement,
) -> Result<()> {
    match step {
        Instruction::Open { .. } => {
            consents::accept_opening(tx, &account.user, agreement)?;
            opening.facts.flow().map_or(Ok(()), |flow| consents::record(tx, account.uid(), &flow.partner_id, "card"))
        }
        Instruction::Authorise { partner_id, mandate } => {
            consents::accept_mandate(tx, account.uid(), partner_id, *mandate, agreement)
        }
        _ => Ok(()),
    }
}
