//! What an `open` partner can ask for.

use time::Duration;
use url::Url;

use crate::domain::document::{Document, Identity};
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{FLOW_LIFETIME, FlowState};
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::signature::{FRESHNESS, same, sign_parameters};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{history, identity, linking, notices, numbering};
use crate::service::auth::{credentials, passwords, registration};
use crate::service::banking::{opening_links, reports};
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Conflict, Ctx, Error, Named, PartnerRefusal, Result, Tx, random};
use crate::service::opening::flow::Holder;
use crate::service::partners;
use crate::service::partners::notifications::Report;
use crate::store::flows::{self, Flow};
use crate::store::{links, subscriptions};

const WRONG_ID_NUMBERS_PER_DAY: u32 = 5;

/// Gives the user number of a new pre-opened user, whose mobile is unproven.
pub async fn register(ctx: &Ctx, mobile: Mobile, password: &Password, partner_user_id: String) -> Result<String> {
    let partner = ctx.caller.partner(Api::Open)?;
    let password = passwords::prepare_first(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        if let Some(link) = links::find(tx.conn, &partner.id, &partner_user_id)? {
            let earlier = accounts::load(tx, &link.uid)?;
            let repeated = earlier.user.source == partner.id && earlier.mobile().as_ref() == Some(&mobile);
            return Err(
                if repeated { Conflict::Repeated { user_no: earlier.user.user_no } } else { Conflict::Link }.into()
            );
        }
        let user = numbering::blank_user(tx, &partner.id)?;
        let account =
            registration::create(tx, user, &[(mobile.clone().into(), false)], std::slice::from_ref(&password))?;
        linking::link(tx, account.uid(), &partner.id, &partner_user_id, None)?;
        notices::tell(tx, &account, MessageKind::RegisteredByPartner, &[("partner", &partner.name)])?;
        Ok(account.user.user_no)
    })
    .await
}

/// Compares an ID number with a linked user's. The answer tests a guess, so a partner gets only a few wrong ones.
async fn check_document(ctx: &Ctx, partner_user_id: &str, document: &Document) -> Result<()> {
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
    let partner = ctx.caller.partner(Api::Open)?;
    check_document(ctx, &partner_user_id, &document).await?;
    ctx.read(move |tx| {
        let is_borrower = match linked_user(tx, &partner.id, &partner_user_id)? {
            Some(account) => subscriptions::of(tx.conn, account.uid())?.iter().any(|service| service == "borrower"),
            None => false,
        };
        Ok((reports::report(tx, &partner.id, &partner_user_id)?, is_borrower))
    })
    .await
}

/// Makes the partner the caller of a page call. The flow's token follows from the signature,
/// so the same call again reaches the same flow.
pub async fn authenticate_page_call(
    ctx: &Ctx,
    partner_id: &str,
    timestamp: Time,
    sign: &str,
    parameters: &[(String, String)],
) -> Result<(Ctx, String)> {
    let sign = sign.to_ascii_lowercase();
    let proves = |secret: &str| same(&sign_parameters(secret, parameters), &sign);
    let (ctx, _) = partners::authenticate(ctx, partner_id, proves, PartnerRefusal::BadSignature).await?;
    if !timestamp.is_within(FRESHNESS, ctx.app.now()) {
        return Err(PartnerRefusal::Stale.into());
    }
    let token = ctx.app.keys.hash(&["page call", partner_id, &sign]);
    Ok((ctx, token))
}

/// A stated ID number is a further proof, so whoever steers a partner must not be able to plant one.
fn may_state_identity(tx: &mut Tx, partner_id: &str, account: &Account) -> Result<bool> {
    let is_relied_on = history::is_in_use(tx, account)? && identity::document_on_file(tx, &account.user)?.is_some();
    Ok(linking::is_linked(tx, account.uid(), partner_id)? && !is_relied_on && !credentials::is_protected(tx, account)?)
}

pub struct OpenRequest {
    pub user_no: Option<String>,
    pub partner_user_id: String,
    pub holder: Holder,
    pub notify_url: Url,
    pub return_url: Url,
}

pub struct Started {
    pub path: String,
    pub expires_at: Time,
}

pub async fn start(ctx: &Ctx, request: OpenRequest, token: Option<String>) -> Result<Started> {
    let partner = ctx.caller.partner(Api::Open)?;
    partner.check_url(&request.notify_url).named("notify_url")?;
    partner.check_url(&request.return_url).named("return_url")?;
    check_document(ctx, &request.partner_user_id, &request.holder.document).await?;
    let token = token.unwrap_or_else(|| random::letters_and_digits(40));
    ctx.write(move |tx| {
        let (path, token_hash) = (opening_links::path(Some(&token)), opening_links::token_hash(tx, &token));
        if let Some(flow) = flows::find(tx.conn, &token_hash)? {
            return Ok(Started { path, expires_at: flow.expires_at });
        }
        let link = links::find(tx.conn, &partner.id, &request.partner_user_id)?;
        let account = link.map(|link| accounts::load(tx, &link.uid)).transpose()?;
        if request.user_no.is_some() && request.user_no.as_ref() != account.as_ref().map(|it| &it.user.user_no) {
            return Err(Error::UserNotFound);
        }
        if let Some(account) = &account {
            account.check_funds()?;
            if let Holder { name: Some(name), document } = request.holder.clone()
                && may_state_identity(tx, &partner.id, account)?
            {
                identity::state(tx, &account.user, &Identity { name, document })?;
            }
            links::set_notify_url(tx.conn, account.uid(), &partner.id, request.notify_url.as_str())?;
        }
        let flow = Flow {
            sealed_holder: tx.app.keys.seal(&token_hash, &request.holder)?,
            token_hash,
            partner_id: partner.id.clone(),
            partner_user_id: request.partner_user_id.clone(),
            uid: account.map(|account| account.user.uid),
            notify_url: request.notify_url.to_string(),
            return_url: request.return_url.to_string(),
            state: FlowState::Open,
            expires_at: tx.now + FLOW_LIFETIME,
        };
        flows::insert(tx.conn, &flow)?;
        Ok(Started { path, expires_at: flow.expires_at })
    })
    .await
}
