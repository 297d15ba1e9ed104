//! What an `open` partner can ask for.

pub(crate) mod own_users;
pub(crate) mod payments;

use url::Url;

pub use self::own_users::query;
use crate::domain::document::Identity;
use crate::domain::figures::{Count, Milestone};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::news::News;
use crate::domain::opening::{FLOW_LIFETIME, FlowState, MinimumMandate, Progress};
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::signature::{FRESHNESS, same, sign_parameters};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{history, identity, notices, numbering, restrictions};
use crate::service::auth::credentials::Credentials;
use crate::service::auth::{new_passwords, registration};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::news::Audience;
use crate::service::banking::{cards, news, opening_links, reports};
use crate::service::kernel::{Conflict, Ctx, Error, Named, PartnerRefusal, ReadTx, Result, WriteTx, present, random};
use crate::service::opening::flow::Holder;
use crate::service::partners::{self, notifications};
use crate::store::flows::{self, Flow, FlowMarks};
use crate::store::links::{self, Link};

/// Gives the user number of a new pre-opened user, whose mobile is unproven.
pub async fn register(ctx: &Ctx, mobile: Mobile, password: &Password, partner_user_id: String) -> Result<String> {
    register_as(ctx, mobile, password, partner_user_id, None).await
}

pub(crate) async fn register_as(
    ctx: &Ctx,
    mobile: Mobile,
    password: &Password,
    partner_user_id: String,
    is_borrower: Option<bool>,
) -> Result<String> {
    let partner = ctx.caller.partner(Api::Open)?;
    let password = new_passwords::prepare_first(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        if let Some(link) = links::find(tx.conn, &partner.id, &partner_user_id)? {
            let earlier = accounts::load(tx, &link.uid)?;
            let repeated = earlier.user.source == partner.id && earlier.mobile().as_ref() == Some(&mobile);
            return Err(
                if repeated { Conflict::Repeated { user_no: earlier.user.user_no } } else { Conflict::Link }.into()
            );
        }
        let user = numbering::blank_user(tx, &partner.id)?;
        let link = Link { is_borrower, ..Link::new(&partner.id, &partner_user_id, &user.uid, tx.now) };
        let (mobile, password) = ([(mobile.clone().into(), false)], std::slice::from_ref(&password));
        let account = registration::create_for_partner(tx, user, &mobile, password, Some(&link))?;
        news::of_registration(tx, &account, link)?;
        notices::tell(tx, &account, MessageKind::RegisteredByPartner, &[("partner", &partner.name)])?;
        Ok(account.user.user_no)
    })
    .await
}

/// Authenticates a signed page call and makes the partner the caller.
/// The flow token is derived from the signature, so a repeated call reaches the same flow.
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

/// A stated ID number serves as further proof at sign-in, so someone who controls a partner's requests must not be able
/// to set one on an account that relies on its ID number or is otherwise protected.
fn may_state_identity(tx: &mut ReadTx, account: &Account) -> Result<bool> {
    let is_relied_on = identity::document_on_file(tx.app, account)?.is_some() && history::is_in_use(tx, account)?;
    Ok(!is_relied_on && !Credentials::load(tx, account.uid())?.is_protected())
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
    pub flow_id: String,
}

/// The optional parts of a request to open an account.
#[derive(Default)]
pub(crate) struct FlowOptions {
    pub order_no: Option<String>,
    pub least: MinimumMandate,
    pub new_card: bool,
    pub asks_what_is_due: bool,
}

pub async fn start(ctx: &Ctx, request: OpenRequest, token: Option<String>) -> Result<Started> {
    start_with(ctx, request, FlowOptions::default(), token).await
}

pub(crate) async fn start_with(
    ctx: &Ctx,
    request: OpenRequest,
    wishes: FlowOptions,
    token: Option<String>,
) -> Result<Started> {
    let partner = ctx.caller.partner(Api::Open)?;
    partner.check_url(&request.notify_url).named("notify_url")?;
    partner.check_url(&request.return_url).named("return_url")?;
    if request.holder.document.is_of_a_minor(ctx.app.today()) {
        return Err(InputError::Minor).named("id_card");
    } else if wishes.new_card && !cards::can_be_changed(&ctx.app) {
        return Err(InputError::NotOffered).named("type");
    }
    ctx.write(move |tx| {
        let linked = reports::linked_user(tx, &partner.id, &request.partner_user_id)?;
        if let Some((link, holdings)) = &linked
            && let Err(wrong) = own_users::check_document(tx, link, &holdings.account, &request.holder.document)?
        {
            return Ok(Err(wrong));
        }
        let call = Call { partner_id: &partner.id, request: &request, wishes: &wishes, linked };
        let (token, flow) = match call.repeated(tx, token.as_deref())? {
            Some(earlier) => earlier,
            None => {
                let token = token.clone().unwrap_or_else(|| random::letters_and_digits(40));
                call.begin(tx, &token).map(|flow| (token, flow))?
            }
        };
        let (path, flow_id) = (opening_links::path(Some(&token)), notifications::flow_id(tx, &flow));
        Ok(Ok(Started { path, expires_at: flow.expires_at, flow_id }))
    })
    .await?
}

/// A partner's request to open an account, with the user whom it has linked under the id in that request.
struct Call<'a> {
    partner_id: &'a str,
    request: &'a OpenRequest,
    wishes: &'a FlowOptions,
    linked: Option<(Link, Holdings)>,
}

impl Call<'_> {
    /// The token and flow of an earlier, identical page call, or of a live flow with the same order number.
    fn repeated(&self, tx: &mut ReadTx, page_calls_token: Option<&str>) -> Result<Option<(String, Flow)>> {
        if let Some(token) = page_calls_token
            && let Some(flow) = flows::find(tx.conn, &opening_links::token_hash(tx, token))?
        {
            return Ok(Some((token.to_owned(), flow)));
        }
        let Some(order_no) = &self.wishes.order_no else { return Ok(None) };
        let Some(flow) = flows::live_of_order(tx.conn, self.partner_id, order_no, tx.now)? else { return Ok(None) };
        let holder = opening_links::holder(tx, &flow)?;
        if flow.partner_user_id != self.request.partner_user_id || holder.document != self.request.holder.document {
            return Err(Conflict::Order.into());
        }
        self.named_user(tx)?;
        let sealed_token = present(flow.sealed_token.as_deref(), "an order's token")?;
        Ok(Some((tx.app.keys.open(&flow.token_hash, sealed_token)?, flow)))
    }

    /// The linked user whom the flow is for.
    /// `None` if the link is unconfirmed: whoever opens the flow must then sign in and consent.
    fn named_user(&self, tx: &mut ReadTx) -> Result<Option<&Holdings>> {
        let user_no = self.linked.as_ref().map(|(_, holdings)| &holdings.account.user.user_no);
        if self.request.user_no.is_some() && self.request.user_no.as_ref() != user_no {
            return Err(Error::UserNotFound);
        }
        let named = self.linked.as_ref().filter(|(link, _)| !link.in_question).map(|(_, holdings)| holdings);
        match named.map(|holdings| restrictions::apart_from_details(tx, &holdings.account)).transpose()?.flatten() {
            Some(block) => Err(Error::Blocked(block).without_reason()),
            None => Ok(named),
        }
    }

    fn begin(&self, tx: &mut WriteTx, token: &str) -> Result<Flow> {
        let Self { partner_id, request, wishes, .. } = *self;
        let named = self.named_user(tx)?;
        if let Some(Holdings { account, .. }) = named {
            if let Holder { name: Some(name), document } = request.holder.clone()
                && may_state_identity(tx, account)?
            {
                identity::state(tx, &account.user, &Identity { name, document })?;
            }
            links::begin_flow(tx.conn, account.uid(), partner_id, request.notify_url.as_str())?;
        }
        // Someone who has not yet set a trade password goes on with their opening instead.
        let changes_card =
            wishes.new_card && named.is_some_and(|it| it.progress(tx, partner_id) >= Progress::TradePasswordSet);
        let token_hash = opening_links::token_hash(tx, token);
        let flow = Flow {
            sealed_holder: tx.app.keys.seal(&token_hash, &request.holder)?,
            sealed_token: wishes.order_no.as_ref().map(|_| tx.app.keys.seal(&token_hash, &token)).transpose()?,
            token_hash,
            partner_id: partner_id.to_owned(),
            partner_user_id: request.partner_user_id.clone(),
            uid: named.map(|holdings| holdings.account.uid().to_owned()),
            notify_url: request.notify_url.to_string(),
            return_url: request.return_url.to_string(),
            state: FlowState::Open,
            expires_at: tx.now + FLOW_LIFETIME,
            order_no: wishes.order_no.clone(),
            secret_hash: tx.caller.secret_hash.clone(),
            least_cap_fen: wishes.least.cap.map(|cap| cap.0),
            least_expiry: wishes.least.ends_on.map(|day| Time::end_of(day, tx.zone())),
            changes_card,
        };
        let is_an_opening = !wishes.asks_what_is_due && !changes_card;
        let milestone = is_an_opening.then_some(Milestone::Started);
        flows::add(tx.conn, &flow, FlowMarks { asks_what_is_due: wishes.asks_what_is_due, milestone })?;
        if is_an_opening {
            tx.count(partner_id, Count::FlowsStarted)?;
        }
        // A query has been saying how the last flow ended, and now stops.
        if let (Some(uid), Some((Link { flow_ended: Some(_), .. }, _))) = (&flow.uid, &self.linked) {
            Audience::of(tx, uid)?.only(partner_id).in_flow(Some(flow.clone())).record(tx, News::FlowStarted)?;
        }
        Ok(flow)
    }
}
