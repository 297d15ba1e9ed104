//! The ID number and the card, as things that a person can be asked for.

use time::Duration;

use super::{guess_counters, sessions};
use crate::domain::bank_card::BankCard;
use crate::domain::document::Document;
use crate::domain::input::InputError;
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::identity;
use crate::service::banking::holdings;
use crate::service::kernel::throttle;
use crate::service::kernel::{Ctx, Error, Named, Result, Tx};

/// Most of an ID number follows from a birthday and a home town, so guesses are few.
const GUESSES_PER_DAY: u32 = 5;
const GUESSES: &str = "id number";

/// Counts a wrong answer in a transaction of its own. `judge` gives the refusal of one.
async fn counted(
    ctx: &Ctx,
    account: &Account,
    judge: impl Fn(&mut Tx, &Account) -> Result<Option<Error>> + Send + 'static,
) -> Result<()> {
    let account = account.clone();
    let refusal = ctx.write_unsynced(move |tx| {
        let (refusal, guesser) = (judge(tx, &account)?, guess_counters::guesser(tx, account.uid())?);
        throttle::guess(tx, GUESSES, &guesser, GUESSES_PER_DAY, Duration::DAY, refusal.is_none())?;
        Ok(refusal)
    });
    refusal.await?.map_or(Ok(()), Err)
}

fn judge_id_number(tx: &Tx, on_file: &Document, typed: &str) -> Result<Option<Error>> {
    let typed = Document::parse(on_file.kind(), typed, tx.today()).named("id_card")?;
    Ok((!same(typed.number(), on_file.number())).then_some(Error::IdentityMismatch))
}

/// Against the verified number, or else the one that a partner stated.
pub(crate) async fn check_id_number(ctx: &Ctx, account: &Account, typed: String) -> Result<()> {
    counted(ctx, account, move |tx, account| match identity::document_on_file(tx, &account.user)? {
        Some(on_file) => judge_id_number(tx, &on_file, &typed),
        None => Ok(Some(Error::IdentityMismatch)),
    })
    .await
}

/// The verified ID number and the card of the bank account, for whichever of them the user has.
pub(crate) async fn check_id_number_and_card(
    ctx: &Ctx,
    account: &Account,
    id_number: String,
    card: String,
) -> Result<()> {
    counted(ctx, account, move |tx, account| {
        let is_wrong_card = match holdings::card(tx, account.uid())? {
            Some(on_file) => !same(BankCard::parse(&card).named("bank_card")?.as_str(), on_file.as_str()),
            None => false,
        };
        let wrong_id = match identity::customer(tx, &account.user)? {
            Some(customer) => judge_id_number(tx, &customer.identity.document, &id_number)?,
            None => None,
        };
        Ok(wrong_id.or(is_wrong_card.then_some(Error::Invalid { field: "bank_card", cause: InputError::NotOnFile })))
    })
    .await
}

/// For a form that would otherwise tell a signed-in user, without limit, whether this is their verified document.
pub(crate) async fn check_own_document(ctx: &Ctx, document: Document) -> Result<()> {
    let account = ctx.read(sessions::account).await?;
    if account.user.customer_no.is_none() {
        return Ok(());
    }
    counted(ctx, &account, move |tx, account| {
        Ok((identity::document_on_file(tx, &account.user)?.as_ref() != Some(&document))
            .then_some(Error::IdentityMismatch))
    })
    .await
}

/// Whether a document that came by another way is the user's. The transaction must commit, since a wrong one counts.
pub(super) fn is_theirs(tx: &mut Tx, account: &Account, document: &Document) -> Result<bool> {
    let Some(on_file) = identity::document_on_file(tx, &account.user)? else { return Ok(false) };
    let guesser = guess_counters::guesser(tx, account.uid())?;
    match throttle::guess(tx, GUESSES, &guesser, GUESSES_PER_DAY, Duration::DAY, on_file == *document) {
        Err(Error::Throttled { .. }) => Ok(false),
        judged => judged,
    }
}

/// Until when no more guesses are taken, from one kind of browser or the other.
pub(crate) fn locked_until(tx: &mut Tx, uid: &str) -> Result<Option<Time>> {
    guess_counters::barred_until(tx, uid, GUESSES, GUESSES_PER_DAY)
}

pub(crate) fn unlock(tx: &mut Tx, uid: &str) -> Result<()> {
    guess_counters::guessers(uid).iter().try_for_each(|guesser| throttle::forget(tx, GUESSES, guesser))
}
