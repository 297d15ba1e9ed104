//! CAS tickets. The ticket-granting ticket is the portal's own session.

use std::sync::Arc;

use url::Url;

use crate::domain::cas::{self, TICKET_LIFETIME};
use crate::domain::input::InputError;
use crate::domain::partner::Api;
use crate::domain::session::MAX_AGE;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::auth::{sessions, single_logout};
use crate::service::kernel::{Ctx, Error, Named, Result, Tx, random};
use crate::service::partners::{self, Partner};
use crate::store::read_ahead::{Depth, Key};
use crate::store::tickets::{self, Ticket};

/// A URL that a partner granted `sso` has registered.
#[derive(Clone)]
pub struct Service {
    pub url: Url,
    pub partner: Arc<Partner>,
}

pub(super) async fn sso_partners(ctx: &Ctx) -> Result<Vec<Arc<Partner>>> {
    Ok(partners::all(ctx).await?.iter().filter(|partner| partner.check_granted(Api::Sso).is_ok()).cloned().collect())
}

pub async fn service(ctx: &Ctx, field: &'static str, url: Url) -> Result<Service> {
    let partner = sso_partners(ctx).await?.into_iter().find(|partner| partner.covers(&url));
    Ok(Service { url, partner: partner.ok_or(InputError::UrlNotRegistered).named(field)? })
}

fn ticket_hash(tx: &Tx, ticket: &str) -> String {
    tx.app.keys.hash(&["ticket", ticket])
}

/// `from_password` only straight after the caller has entered one.
pub async fn issue(ctx: &Ctx, service: Service, from_password: bool) -> Result<String> {
    ctx.write_one(move |tx| {
        // The session may end before the ticket is written. Validation looks at it again, and at the user.
        let session = sessions::current(tx)?.ok_or(Error::SignedOut)?;
        // No underscore: mod_auth_cas would loop on it.
        let ticket = format!("ST-{}", random::letters_and_digits(29));
        let row = Ticket {
            ticket_hash: ticket_hash(tx, &ticket),
            session_id: session.id,
            uid: session.uid,
            partner_id: service.partner.id.clone(),
            service: service.url.to_string(),
            from_password,
            sealed_ticket: None,
            expires_at: tx.now + TICKET_LIFETIME,
        };
        tickets::insert(tx.conn, &row)?;
        Ok(ticket)
    })
    .await
}

pub struct Validation {
    pub ticket: String,
    /// `None` if it is no URL at all.
    pub service: Option<Url>,
    pub renew: bool,
}

pub enum Verdict {
    Valid { account: Box<Account>, signed_in_at: Time, from_password: bool },
    InvalidTicket,
    InvalidService,
}

/// The first attempt spends the ticket, right or wrong.
pub async fn validate(ctx: &Ctx, validation: Validation) -> Result<Verdict> {
    let partners = sso_partners(ctx).await?;
    let spent = ctx.write_one(move |tx| {
        let Some(ticket) = tickets::find_unspent(tx.conn, &ticket_hash(tx, &validation.ticket), tx.now)? else {
            return Ok((Verdict::InvalidTicket, None));
        };
        tx.read_ahead(Key::SessionId(&ticket.session_id), Depth::Account)?;
        let verdict = judge(tx, &ticket, &validation, &partners)?;
        let Verdict::Valid { signed_in_at, .. } = verdict else {
            tickets::delete_unspent(tx.conn, &ticket.ticket_hash)?;
            return Ok((verdict, None));
        };
        // Spent, it is no secret, and so may outlast a key rotation.
        let sealed = tx.app.keys.seal(&ticket.ticket_hash, &validation.ticket)?;
        let most = single_logout::MOST_TICKETS as i64;
        Ok(match tickets::validate(tx.conn, &ticket, &sealed, signed_in_at + MAX_AGE, tx.now, most)? {
            Some(has_too_many) => (verdict, has_too_many.then_some(ticket)),
            None => (Verdict::InvalidTicket, None),
        })
    });
    let (verdict, one_too_many) = spent.await?;
    if let Some(newest) = one_too_many {
        let bounded = ctx.write_unsynced(move |tx| single_logout::bound_tickets(tx, &newest.uid, &newest.ticket_hash));
        // The ticket is spent, so its verdict must go out. The next validation tries again.
        bounded.await.unwrap_or_else(|error| tracing::error!(?error, "old tickets were not dropped"));
    }
    Ok(verdict)
}

fn judge(tx: &mut Tx, ticket: &Ticket, validation: &Validation, partners: &[Arc<Partner>]) -> Result<Verdict> {
    let issued_for = Url::parse(&ticket.service).ok();
    let is_same =
        issued_for.zip(validation.service.as_ref()).is_some_and(|(ours, theirs)| cas::is_same_service(&ours, theirs));
    if !is_same || partners.iter().all(|partner| partner.id != ticket.partner_id) {
        return Ok(Verdict::InvalidService);
    }
    let account = accounts::load(tx, &ticket.uid)?;
    let session = sessions::live_by_id(tx, &ticket.session_id)?;
    Ok(match session {
        Some(session) if account.block().is_none() && (ticket.from_password || !validation.renew) => Verdict::Valid {
            account: Box::new(account),
            signed_in_at: session.created_at,
            from_password: ticket.from_password,
        },
        _ => Verdict::InvalidTicket,
    })
}
