//! CAS tickets. The ticket-granting ticket is the portal's own session.

use std::sync::Arc;

use url::Url;

use crate::domain::assurance::Action;
use crate::domain::cas::{self, TICKET_LIFETIME};
use crate::domain::input::InputError;
use crate::domain::partner::Api;
use crate::domain::session::MAX_AGE;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::auth::{permits, sessions, single_logout};
use crate::service::kernel::{App, Ctx, Error, Named, ReadTx, Result, WriteOptions, random};
use crate::service::partners::{self, Partner};
use crate::store::Durability;
use crate::store::command::Outcome;
use crate::store::facts::{self, SessionKey};
use crate::store::grants::Grant;
use crate::store::sessions::Session;
use crate::store::tickets::{self, Ticket, Validated};

/// A service URL, and the partner with the `sso` API that registered it.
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

/// Whether the caller is a server that signs many users in from one address, and is trusted to limit their guesses. A
/// partner with the wallet API is not, since its secret is in every copy of its app.
pub(crate) fn speaks_for_many(ctx: &Ctx) -> bool {
    let has = |api| ctx.caller.partner(api).is_ok();
    (has(Api::Sso) || has(Api::Channel)) && !has(Api::Wallet)
}

fn ticket_hash(app: &App, ticket: &str) -> String {
    app.keys.hash(&["ticket", ticket])
}

/// Issues a ticket in the caller's session. `from_password` is true only straight after the caller has entered one.
pub async fn issue(ctx: &Ctx, service: Service, from_password: bool) -> Result<String> {
    let session = ctx.read(sessions::current).await?.ok_or(Error::SignedOut)?;
    issue_in(ctx, &session, service, from_password).await
}

/// `issue`, for a caller who has read the session already.
pub(crate) async fn issue_in(ctx: &Ctx, session: &Session, service: Service, from_password: bool) -> Result<String> {
    permits::obtain_for_session(ctx, session, Action::EnterSite).await?;
    // A ticket has no underscore, since mod_auth_cas would loop on one.
    let ticket = format!("ST-{}", random::letters_and_digits(29));
    let row = Ticket {
        ticket_hash: ticket_hash(&ctx.app, &ticket),
        session_id: session.id.clone(),
        uid: session.uid.clone(),
        partner_id: service.partner.id.clone(),
        service: service.url.to_string(),
        from_password,
        sealed_ticket: None,
        expires_at: ctx.app.now() + TICKET_LIFETIME,
    };
    ctx.execute(tickets::issue(row)).await.map(|_| ticket)
}

pub struct Validation {
    pub ticket: String,
    /// `None` if the `service` parameter is not a valid URL.
    pub service: Option<Url>,
    pub renew: bool,
}

pub enum Verdict {
    Valid { account: Box<Account>, signed_in_at: Time, from_password: bool },
    InvalidTicket,
    InvalidService,
}

/// The first attempt spends the ticket, whether or not validation succeeds.
pub async fn validate(ctx: &Ctx, validation: Validation) -> Result<Verdict> {
    let (partners, hash) = (sso_partners(ctx).await?, ticket_hash(&ctx.app, &validation.ticket));
    // A spent ticket is no secret, so it does not matter if a key rotation misses it.
    let sealed_ticket = ctx.app.keys.seal(&hash, &validation.ticket)?;
    let newest = hash.clone();
    let spent = ctx.decide_and_execute(Durability::Written, move |tx| {
        let Some(ticket) = tickets::find_unspent(tx.conn, &hash, tx.now)? else {
            return Ok((Verdict::InvalidTicket, None));
        };
        let verdict = judge(tx, &ticket, &validation, &partners)?;
        let Ticket { ticket_hash, session_id, uid, partner_id, .. } = ticket;
        let Verdict::Valid { signed_in_at, .. } = verdict else {
            return Ok((verdict, Some(tickets::discard(ticket_hash))));
        };
        let grant = Grant { uid, partner_id, api: Api::Sso, scopes: String::new(), granted_at: tx.now };
        let (sealed_ticket, keep_until) = (sealed_ticket.clone(), signed_in_at + MAX_AGE);
        let validated = Validated { ticket_hash, session_id, sealed_ticket, keep_until, grant };
        Ok((verdict, Some(tickets::validate(validated, single_logout::MOST_TICKETS as i64))))
    });
    let (verdict, outcome) = spent.await?;
    let Verdict::Valid { account, .. } = &verdict else { return Ok(verdict) };
    let Some(Outcome::Applied(excess)) = outcome else { return Ok(Verdict::InvalidTicket) };
    if single_logout::must_bound_tickets(excess) {
        let uid = account.uid().to_owned();
        let bounded = ctx.write_with(WriteOptions::UNSYNCED, move |tx| single_logout::bound_tickets(tx, &uid, &newest));
        // The ticket is already spent, so this failure must not lose the verdict. A later validation prunes again.
        bounded.await.unwrap_or_else(|error| tracing::error!(?error, "old tickets were not dropped"));
    }
    Ok(verdict)
}

fn judge(tx: &mut ReadTx, ticket: &Ticket, validation: &Validation, partners: &[Arc<Partner>]) -> Result<Verdict> {
    let issued_for = Url::parse(&ticket.service).ok();
    let is_same =
        issued_for.zip(validation.service.as_ref()).is_some_and(|(ours, theirs)| cas::is_same_service(&ours, theirs));
    if !is_same || partners.iter().all(|partner| partner.id != ticket.partner_id) {
        return Ok(Verdict::InvalidService);
    }
    let is_enough = ticket.from_password || !validation.renew;
    Ok(match facts::of_session::<Account>(tx.conn, SessionKey::Id(&ticket.session_id))? {
        Some((session, account)) if is_enough && session.is_live(tx.now) && account.block().is_none() => {
            Verdict::Valid {
                account: Box::new(account),
                signed_in_at: session.created_at,
                from_password: ticket.from_password,
            }
        }
        _ => Verdict::InvalidTicket,
    })
}
