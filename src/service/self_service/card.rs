//! The user's side of changing their card: the payment password, then a code, then the bank.

use time::Duration;

use crate::domain::agreement::Agreement;
use crate::domain::assurance::Action;
use crate::domain::bank_card::{BankCard, ConfirmedCard};
use crate::domain::bank_step::{Refusal, Subject};
use crate::domain::deny_list::Deniable;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::Verification;
use crate::service::account::deny_list;
use crate::service::account::{identity, identity_checks};
use crate::service::auth::intent::Intent;
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::{challenges, password_changes, sessions};
use crate::service::banking::cards::{self, NewCard};
use crate::service::banking::checks;
use crate::service::banking::relations::Relations;
use crate::service::kernel::{Ctx, Error, Named, ReadTx, Result, WriteOptions, present};
use crate::store::bank_operations::BankCall;

/// How long after a change the page still says that it was made.
const NEWS_FOR: Duration = Duration::minutes(10);

pub(crate) enum LastChange {
    None,
    Waiting,
    /// The change must wait for the call with this key, which needs the person or is in review.
    AtBank(String),
    Made,
    Declined(Refusal),
}

/// The initial values of the card form.
#[derive(Default)]
pub(crate) struct CardDraft {
    /// The card that the bank has just declined.
    pub card: Option<BankCard>,
    pub mobile: Option<Mobile>,
    /// The names of the partners that will see the new card.
    pub seen_by: Vec<String>,
}

pub(crate) struct CardChange {
    pub present: BankCard,
    pub last: LastChange,
    pub draft: CardDraft,
    /// Why the card cannot be changed now.
    pub refusal: Option<Error>,
}

pub(crate) fn draft(tx: &ReadTx, relations: &Relations, last_try: Option<&BankCall>) -> Result<CardDraft> {
    let (card, mobile) = last_try.map(|it| cards::declined(tx, it)).transpose()?.flatten().unzip();
    let seen_by = relations.who_see_the_card().map(|id| relations.partner_name(tx, id)).collect();
    Ok(CardDraft { card, mobile: mobile.flatten().or(relations.account().security_mobile()), seen_by })
}

/// `None` if the user has no bank account.
pub(crate) async fn view(ctx: &Ctx) -> Result<Option<CardChange>> {
    checks::read_checked(ctx, |tx| {
        let account = sessions::account(tx)?;
        let relations = Relations::load(tx, account.uid())?;
        let unchecked = relations.holdings.uid_if_unchecked();
        let Some(present) = relations.holdings.card(tx)? else { return Ok((None, unchecked)) };
        let latest = relations.holdings.latest_call().filter(|it| it.kind == OperationKind::ChangeCard);
        let subject = Subject { kind: OperationKind::ChangeCard, partner_id: PORTAL };
        let last = match latest {
            _ if let Some(key) = relations.holdings.waiting_before(subject, tx.now) => LastChange::AtBank(key),
            Some(it) if it.is_under_way() => LastChange::Waiting,
            Some(it) if let (Some(refusal), Some(_)) = (it.refusal(), &it.sealed_card) => LastChange::Declined(refusal),
            Some(it) if it.state == OperationState::Succeeded && tx.now < it.next_check_at + NEWS_FOR => {
                LastChange::Made
            }
            _ => LastChange::None,
        };
        let requester = Requester::signed_in(tx)?;
        let checked =
            cards::check_may_change(tx, &account).and_then(|_| requester.check_before_form(tx, Action::ChangeCard));
        let refusal = match checked {
            Err(Error::Lacks(_)) if matches!(last, LastChange::AtBank(_)) => None,
            Err(error @ (Error::Fault(_) | Error::Lacks(_))) => return Err(error),
            checked => checked.err(),
        };
        Ok((Some(CardChange { present, last, draft: draft(tx, &relations, latest)?, refusal }), unchecked))
    })
    .await
}

pub(crate) struct CardRequest {
    pub card: ConfirmedCard,
    /// The mobile that the card's bank has on file, if it differs from the user's.
    pub mobile: Option<Mobile>,
    /// Only a bank that keeps the payment password does without.
    pub pay_password: Option<Password>,
}

/// Starts a card change and returns a challenge id. Entering the challenge's code sends the card to the bank.
pub(crate) async fn begin(
    ctx: &Ctx,
    request: CardRequest,
    _: Agreement,
    flow_hash: Option<String>,
    next: Option<LocalPath>,
) -> Result<String> {
    let card = request.card.card();
    permits::check_before_form(ctx, Action::ChangeCard).await?;
    let (account, verified) = match &request.pay_password {
        Some(password) => password_changes::confirm_own(ctx, PasswordKind::Payment, password)
            .await
            .map(|(it, verified)| (it, Some(verified)))?,
        None if ctx.app.bank.keeps_trade_password() => (ctx.read(sessions::account).await?, None),
        None => return Err(InputError::Missing).named("pay_password"),
    };
    let new = NewCard { card: card.clone(), mobile: request.mobile.or(account.security_mobile()), flow_hash };
    let customer = ctx.read(move |tx| {
        let account = sessions::account(tx)?;
        if cards::check_may_change(tx, &account)? == card {
            return Err(InputError::Unchanged).named("bank_card");
        }
        deny_list::check(tx, [Deniable::Card(card)])?;
        present(identity::customer(tx.app, &account)?, "the holder of a bank account")
    });
    let identity = customer.await?.identity;
    if ctx.app.bank.verification() == Verification::Format {
        identity_checks::check(ctx, account.uid(), &identity, new.mobile.as_ref().map(|mobile| (&new.card, mobile)))
            .await?;
    }
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        let contact = account.code_contact().filter(|it| account.is_proven(it)).ok_or(Error::Unproven)?;
        let (intent, request) = (Intent::ChangeCard(new.clone()), (Action::ChangeCard, tx.now));
        challenges::begin_for_request(tx, &contact, account.uid(), intent, request, next.clone())
    })
    .await
}
