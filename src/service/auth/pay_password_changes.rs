//! Beginning a change or a reset of the payment password. A code completes each, in `answers`.

use super::intent::Intent;
use super::new_passwords::{self, Prepared};
use super::passwords::Verified;
use super::permits::Requester;
use super::{challenges, on_file, password_changes, session_proofs, sessions};
use crate::domain::assurance::{Action, Verdict};
use crate::domain::code::Purpose;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::opening::BankAccountKind;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::banking::holdings::{self, BankDetails};
use crate::service::banking::trade_passwords;
use crate::service::kernel::{Ctx, Error, Named, Result, WriteOptions};

/// Gives the id of the challenge whose code completes the change.
pub async fn change_payment(ctx: &Ctx, old: &Password, new: &Password) -> Result<String> {
    check_may_begin(ctx, Action::ChangePayPassword).await?;
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Payment, old).await?;
    ask_for_code(ctx, Action::ChangePayPassword, verified, new, Intent::SetPayPassword, None).await
}

/// What a user gives instead of a forgotten payment password. The ID number and the card are as typed, and each is
/// checked only if the user has one on file.
pub(crate) struct InsteadOfPayPassword {
    pub login_password: Password,
    pub id_number: String,
    /// Empty if the card is gone.
    pub card: String,
}

/// Begins a reset of the payment password. Returns the id of the challenge whose code completes it.
pub(crate) async fn reset_payment(
    ctx: &Ctx,
    shown: InsteadOfPayPassword,
    new: &Password,
    next: Option<LocalPath>,
) -> Result<String> {
    let is_card_left_out = shown.card.trim().is_empty() && can_do_without_card(ctx).await?;
    let action = if is_card_left_out { Action::ResetPayPasswordWithoutCard } else { Action::ResetPayPassword };
    check_may_begin(ctx, action).await?;
    let (account, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, &shown.login_password).await?;
    let card = Some(shown.card).filter(|_| !is_card_left_out);
    on_file::check_id_number_and_card(ctx, &account, shown.id_number, card).await?;
    if account.user.customer_no.is_some() {
        ctx.write(|tx| {
            let requester = Requester::signed_in(tx)?;
            session_proofs::record_method(tx, requester, SignInMethod::IdNumber).map(drop)
        })
        .await?;
    }
    ask_for_code(ctx, action, verified, new, Intent::ResetPayPassword, next).await
}

/// Whether the user has a card, and also has or could show something that stands in for its number.
pub(crate) async fn can_do_without_card(ctx: &Ctx) -> Result<bool> {
    ctx.read(|tx| {
        let (requester, action) = (Requester::signed_in(tx)?, Action::ResetPayPasswordWithoutCard);
        let has_card = holdings::card(tx, requester.account().uid())?.is_some();
        let verdict = requester.verdict_before_form(tx, action);
        Ok(has_card && !matches!(verdict, Verdict::Show { any_of, .. } if any_of.is_empty()))
    })
    .await
}

/// The bank account whose card a reset asks for.
pub(crate) async fn card_asked_for(ctx: &Ctx) -> Result<Option<BankDetails>> {
    ctx.read(|tx| {
        let uid = sessions::account(tx)?.user.uid;
        let personal = holdings::bank_accounts(tx, &uid)?.into_iter().find(|it| it.kind == BankAccountKind::Personal);
        Ok(personal.map(|it| it.details))
    })
    .await
}

/// Refuses early, to save the three hashes that a new payment password takes.
async fn check_may_begin(ctx: &Ctx, action: Action) -> Result<()> {
    trade_passwords::check_is_ours(&ctx.app)?;
    ctx.read(move |tx| {
        let requester = Requester::signed_in(tx)?;
        let account = requester.account().clone();
        if !requester.own.passwords.has(PasswordKind::Payment) {
            return Err(Error::NotActive);
        }
        requester.check_before_form(tx, action)?;
        let Some(contact) = account.code_contact() else { return Ok(()) };
        challenges::check_may_begin(tx, &contact, Some(account.uid()), Purpose::PayPassword)
    })
    .await
}

async fn ask_for_code(
    ctx: &Ctx,
    action: Action,
    verified: Verified,
    new: &Password,
    intent: fn(Prepared) -> Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    let password = new_passwords::prepare(ctx, &verified.owner, PasswordKind::Payment, new).await?;
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        verified.confirm(tx)?;
        let contact = Requester::signed_in(tx)?.account().code_contact().ok_or(InputError::Missing).named("mobile")?;
        let (intent, request) = (intent(password.clone()), (action, tx.now));
        let id = challenges::begin_for_request(tx, &contact, &verified.owner, intent, request, next.clone())?;
        password.check_differs().map(|()| id)
    })
    .await
}
