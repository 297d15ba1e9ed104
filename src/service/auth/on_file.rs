//! Checking the ID number or the bank card that a person gives against the one on file.

use time::Duration;

use super::{guess_counters, sessions};
use crate::domain::bank_card::BankCard;
use crate::domain::document::Document;
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::InputError;
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, taken_documents};
use crate::service::banking::holdings;
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, throttle};

/// Most of an ID number follows from a birthday and a home town, so few guesses are allowed.
const GUESSES_PER_DAY: u32 = 5;
const GUESSES: &str = "id number";

/// Counts a wrong answer in a transaction of its own. `judge` returns the error for a wrong answer, or `None`.
async fn counted(
    ctx: &Ctx,
    account: &Account,
    judge: impl Fn(&mut ReadTx, &Account) -> Result<Option<Error>> + Send + 'static,
) -> Result<()> {
    let uid = account.uid().to_owned();
    let refusal = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let account = accounts::load(tx, &uid)?;
        let (refusal, guesser) = (judge(tx, &account)?, guess_counters::guesser(tx, account.uid())?);
        throttle::guess(tx, GUESSES, &guesser, GUESSES_PER_DAY, Duration::DAY, refusal.is_none())?;
        Ok(refusal)
    });
    refusal.await?.map_or(Ok(()), Err)
}

fn judge_id_number(tx: &ReadTx, on_file: &Document, typed: &str) -> Result<Option<Error>> {
    let typed = Document::parse(on_file.kind(), typed, tx.today()).named("id_card")?;
    Ok((!same(typed.number(), on_file.number())).then_some(Error::IdentityMismatch))
}

/// Checks an ID number against the verified one, or else against the one that a partner stated.
pub(crate) async fn check_id_number(ctx: &Ctx, account: &Account, typed: String) -> Result<()> {
    counted(ctx, account, move |tx, account| match identity::document_on_file(tx.app, account)? {
        Some(on_file) => judge_id_number(tx, &on_file, &typed),
        None => Ok(Some(Error::IdentityMismatch)),
    })
    .await
}

/// Checks the verified ID number and the bank account's card, skipping whichever the user does not have. With
/// no `card`, something else has stood in for it.
pub(crate) async fn check_id_number_and_card(
    ctx: &Ctx,
    account: &Account,
    id_number: String,
    card: Option<String>,
) -> Result<()> {
    counted(ctx, account, move |tx, account| {
        let is_wrong_card = match holdings::card(tx, account.uid())?.zip(card.as_ref()) {
            Some((on_file, typed)) => !same(BankCard::parse(typed).named("bank_card")?.as_str(), on_file.as_str()),
            None => false,
        };
        let wrong_id = match identity::customer(tx.app, account)? {
            Some(customer) => judge_id_number(tx, &customer.identity.document, &id_number)?,
            None => None,
        };
        Ok(wrong_id.or(is_wrong_card.then_some(Error::Invalid { field: "bank_card", cause: InputError::NotOnFile })))
    })
    .await
}

/// Checks a document against the signed-in user's verified one, and counts a mismatch. Otherwise a form would allow
/// unlimited guesses at it.
pub(crate) async fn check_own_document(ctx: &Ctx, document: Document) -> Result<()> {
    let account = ctx.read(sessions::account).await?;
    if account.user.customer_no.is_none() {
        return Ok(());
    }
    counted(ctx, &account, move |tx, account| {
        let is_theirs = identity::document_on_file(tx.app, account)?.is_some_and(|it| document.matches(&it));
        Ok((!is_theirs).then_some(Error::IdentityMismatch))
    })
    .await
}

/// Passes on the outcome of giving a document. One that is someone else's counts as a wrong guess, or a form would list
/// who has an account here.
pub(crate) async fn counting_taken(ctx: &Ctx, typed: Option<Document>, outcome: Result<()>) -> Result<()> {
    if let Err(Error::Taken(IdentifierKind::Document)) = outcome {
        let counted = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            throttle::count_failure(tx)?;
            let account = sessions::account(tx)?;
            typed.iter().try_for_each(|document| taken_documents::note(tx, account.uid(), document))
        });
        counted.await?;
    }
    outcome
}

/// Whether a document from a partner's flow is the user's. The transaction must commit, since a mismatch is counted.
pub(super) fn is_theirs(tx: &mut WriteTx, account: &Account, document: &Document) -> Result<bool> {
    let Some(on_file) = identity::document_on_file(tx.app, account)? else { return Ok(false) };
    let guesser = guess_counters::guesser(tx, account.uid())?;
    match throttle::guess(tx, GUESSES, &guesser, GUESSES_PER_DAY, Duration::DAY, document.matches(&on_file)) {
        Err(Error::Throttled { .. }) => Ok(false),
        judged => judged,
    }
}

/// How many more wrong ID or card numbers the caller may give today.
pub(super) fn tries_left(tx: &mut ReadTx, uid: &str) -> Result<u32> {
    let guesser = guess_counters::guesser(tx, uid)?;
    Ok(GUESSES_PER_DAY.saturating_sub(Allowance::new(tx, GUESSES, &guesser, GUESSES_PER_DAY, Duration::DAY).used(tx)?))
}

/// `tries_left` for the signed-in user.
pub(crate) async fn own_tries_left(ctx: &Ctx) -> Result<u32> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        tries_left(tx, account.uid())
    })
    .await
}

/// When the lock on ID number guesses ends, whether it is on known or unknown browsers.
pub(crate) fn locked_until(tx: &mut ReadTx, uid: &str) -> Result<Option<Time>> {
    guess_counters::barred_until(tx, uid, GUESSES, GUESSES_PER_DAY)
}

pub(crate) fn unlock(tx: &mut WriteTx, uid: &str) -> Result<()> {
    guess_counters::guessers(uid).iter().try_for_each(|guesser| throttle::forget(tx, GUESSES, guesser))
}
