//! What an `open` partner can ask about, and do to, the users that it has.

use time::Duration;

use crate::domain::document::Document;
use crate::domain::event::{Change, Event};
use crate::domain::partner::Api;
use crate::service::account::accounts::{self, Account};
use crate::service::account::identity;
use crate::service::account::ties::Tie;
use crate::service::banking::{authorisations, reports};
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Ctx, Error, Result, Tx};
use crate::service::partners::notifications::Report;
use crate::store::links::{self, Link};
use crate::store::subscriptions;

const WRONG_ID_NUMBERS_PER_DAY: u32 = 5;

/// Compares an ID number with a linked user's. The answer tests a guess, so a partner gets only a few wrong ones.
pub(super) async fn check_document(ctx: &Ctx, partner_user_id: &str, document: &Document) -> Result<()> {
    let (partner, partner_user_id, document) =
        (ctx.caller.partner(Api::Open)?, partner_user_id.to_owned(), document.clone());
    let judge = move |tx: &mut Tx| {
        let Some(account) = linked_user(tx, &partner.id, &partner_user_id)? else { return Ok(None) };
        let whose = format!("{} {}", partner.id, account.uid());
        let guesses = Allowance::new(tx, "partner id guesses", &whose, WRONG_ID_NUMBERS_PER_DAY, Duration::DAY);
        guesses.check(tx)?;
        match identity::check_document(tx, &account, &document) {
            Err(wrong @ (Error::IdentityMismatch | Error::Taken(_))) => guesses.count(tx).map(|()| Some(wrong)),
            other => other.map(|()| None),
        }
    };
    // A write even when it is right: read apart from the count, parallel guesses would all be answered.
    ctx.write_unsynced(judge).await?.map_or(Ok(()), Err)
}

/// Not one whose new owner has yet to say that the link is theirs.
fn linked_user(tx: &mut Tx, partner_id: &str, partner_user_id: &str) -> Result<Option<Account>> {
    let link = links::find(tx.conn, partner_id, partner_user_id)?.filter(|link| !link.in_question);
    link.map(|link| accounts::load(tx, &link.uid)).transpose()
}

/// Also gives whether the user is a borrower.
pub async fn query(ctx: &Ctx, partner_user_id: String, document: Document) -> Result<(Report, bool)> {
    check_document(ctx, &partner_user_id, &document).await?;
    query_by_id(ctx, partner_user_id).await
}

pub(crate) async fn query_by_id(ctx: &Ctx, partner_user_id: String) -> Result<(Report, bool)> {
    let partner = ctx.caller.partner(Api::Open)?;
    ctx.read(move |tx| match links::find(tx.conn, &partner.id, &partner_user_id)? {
        Some(link) => standing(tx, &link),
        None => Ok((reports::report(tx, &partner.id, &partner_user_id)?, false)),
    })
    .await
}

fn standing(tx: &mut Tx, link: &Link) -> Result<(Report, bool)> {
    let is_borrower = match link.is_borrower {
        Some(said) => said,
        None => !link.in_question && subscriptions::of(tx.conn, &link.uid)?.iter().any(|service| service == "borrower"),
    };
    Ok((reports::of_link(tx, link)?, is_borrower))
}

/// In the order of the partner's own ids. Also gives whether there are more.
pub(crate) async fn list(ctx: &Ctx, after: String, limit: u16) -> Result<(Vec<(Report, bool)>, bool)> {
    let partner = ctx.caller.partner(Api::Open)?;
    ctx.read(move |tx| {
        let links = links::of_partner(tx.conn, &partner.id, &after, i64::from(limit) + 1)?;
        let listed = links.iter().take(limit.into()).map(|link| standing(tx, link)).collect::<Result<_>>()?;
        Ok((listed, links.len() > usize::from(limit)))
    })
    .await
}

#[derive(Clone, Copy)]
pub(crate) enum LinkChange {
    Revoke,
    Unlink,
    IsBorrower(bool),
}

/// Gives the query's answer afterwards. A repeat, also of an unlinking, changes nothing and succeeds.
pub(crate) async fn change(ctx: &Ctx, partner_user_id: String, change: LinkChange) -> Result<(Report, bool)> {
    let (partner, their_id) = (ctx.caller.partner(Api::Open)?, partner_user_id.clone());
    ctx.write(move |tx| {
        let Some(link) = links::find(tx.conn, &partner.id, &their_id)? else {
            let has_ended = Tie::Link(&their_id).was_closed(tx, &partner.id)?.is_some();
            return if has_ended && !matches!(change, LinkChange::IsBorrower(_)) {
                Ok(())
            } else {
                Err(Error::UserNotFound)
            };
        };
        let account = accounts::load(tx, &link.uid)?;
        match change {
            LinkChange::Revoke => authorisations::revoke(tx, &account, &partner.id),
            LinkChange::Unlink => authorisations::unlink_partner(tx, &account, &partner.id),
            LinkChange::IsBorrower(is_so) if link.is_borrower == Some(is_so) => Ok(()),
            LinkChange::IsBorrower(is_so) => {
                links::set_is_borrower(tx.conn, &link.uid, &partner.id, is_so)?;
                tx.record(Event::BorrowerSet, &link.uid, &[Change::new("is_borrower", link.is_borrower, Some(is_so))])
            }
        }
    })
    .await?;
    query_by_id(ctx, partner_user_id).await
}
