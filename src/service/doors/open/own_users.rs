//! What an `open` partner can ask about, and do to, its linked users.

use time::Duration;

use crate::domain::document::Document;
use crate::domain::event::{Change, Event};
use crate::domain::partner::Api;
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::FormerIdentifier;
use crate::service::account::{identity, taken_documents};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::{authorisations, checks, reports};
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx};
use crate::service::partners::notifications::Report;
use crate::store::links::{self, Link};
use crate::store::subscriptions;

const WRONG_ID_NUMBERS_PER_DAY: u32 = 5;

/// Compares an ID number with a linked user's. The answer could confirm a guess, so wrong numbers are limited.
/// The inner error has counted a wrong guess, so the transaction must commit.
///
/// A right number also needs the write transaction, or parallel guesses would all be answered before any was counted.
pub(super) fn check_document(
    tx: &mut WriteTx,
    link: &Link,
    account: &Account,
    document: &Document,
) -> Result<Result<()>> {
    // The account's new owner has not confirmed the link, so the partner must learn nothing about them.
    if link.in_question {
        return Ok(Ok(()));
    }
    let whose = format!("{} {}", link.partner_id, link.uid);
    let guesses = Allowance::new(tx, "partner id guesses", &whose, WRONG_ID_NUMBERS_PER_DAY, Duration::DAY);
    guesses.check(tx)?;
    match identity::check_document(tx, account, document) {
        Err(wrong @ (Error::IdentityMismatch | Error::Taken(_))) => {
            if let Error::Taken(_) = wrong {
                taken_documents::note(tx, account.uid(), document)?;
            }
            guesses.count(tx).map(|()| Err(wrong))
        }
        other => other.map(Ok),
    }
}

/// Returns the user's report, and whether they are a borrower.
pub async fn query(ctx: &Ctx, partner_user_id: String, document: Document) -> Result<(Report, bool)> {
    let (partner, their_id) = (ctx.caller.partner(Api::Open)?, partner_user_id.clone());
    let checked =
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| match reports::linked_user(tx, &partner.id, &their_id)? {
            Some((link, holdings)) => check_document(tx, &link, &holdings.account, &document),
            None => Ok(Ok(())),
        });
    checked.await??;
    query_by_id(ctx, partner_user_id).await
}

pub(crate) async fn query_by_id(ctx: &Ctx, partner_user_id: String) -> Result<(Report, bool)> {
    let partner = ctx.caller.partner(Api::Open)?;
    checks::read_checked(ctx, move |tx| match reports::linked_user(tx, &partner.id, &partner_user_id)? {
        Some((link, holdings)) => Ok((standing(tx, &holdings, &link)?, holdings.uid_if_unchecked())),
        None => Ok(((reports::report(tx, &partner.id, &partner_user_id)?, false), None)),
    })
    .await
}

fn standing(tx: &mut ReadTx, holdings: &Holdings, link: &Link) -> Result<(Report, bool)> {
    let is_borrower = match link.is_borrower {
        Some(said) => said,
        None => !link.in_question && subscriptions::of(tx.conn, &link.uid)?.iter().any(|service| service == "borrower"),
    };
    Ok((reports::of_link(tx, holdings, link)?, is_borrower))
}

/// Lists the partner's users in the order of its own ids, and returns whether there are more.
pub(crate) async fn list(ctx: &Ctx, after: String, limit: u16) -> Result<(Vec<(Report, bool)>, bool)> {
    let partner = ctx.caller.partner(Api::Open)?;
    let mut links =
        ctx.read(move |tx| Ok(links::of_partner(tx.conn, &partner.id, &after, i64::from(limit) + 1)?)).await?;
    let has_more = links.len() > usize::from(limit);
    links.truncate(limit.into());
    let mut listed = Vec::new();
    for link in links {
        let read = ctx.read(move |tx| {
            let holdings = Holdings::load(tx, &link.uid)?;
            standing(tx, &holdings, &link)
        });
        listed.push(read.await?);
        // SQLite reads run on this thread, so yield between users to let other requests run.
        tokio::task::yield_now().await;
    }
    Ok((listed, has_more))
}

#[derive(Clone, Copy)]
pub(crate) enum LinkChange {
    Revoke,
    Unlink,
    IsBorrower(bool),
}

/// Applies the change and returns what `query_by_id` then gives. Repeating a change, even `Unlink`, succeeds.
pub(crate) async fn change(ctx: &Ctx, partner_user_id: String, change: LinkChange) -> Result<(Report, bool)> {
    let (partner, their_id) = (ctx.caller.partner(Api::Open)?, partner_user_id.clone());
    ctx.write(move |tx| {
        let Some(link) = links::find(tx.conn, &partner.id, &their_id)? else {
            let has_ended = FormerIdentifier::Link(&their_id).was_closed(tx, &partner.id)?.is_some();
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
