//! A user's bank accounts, and the partners who know of them or may debit them.

use super::bank_steps::{self, StepUnderWay};
use super::factors::{self, Factors};
use crate::domain::assurance::Action;
use crate::domain::oidc::Scopes;
use crate::domain::opening::{Mandate, OperationKind};
use crate::domain::partner::Api;
use crate::domain::time::Time;
use crate::service::account::linking;
use crate::service::auth::sessions::{self, Tokens};
use crate::service::auth::{credentials, permits, single_logout};
use crate::service::banking::holdings::{self, BankAccount};
use crate::service::banking::relations::Relations;
use crate::service::banking::{authorisations, checks};
use crate::service::kernel::{Ctx, ReadTx, Result};
use crate::service::partners;
use crate::store::bank_accounts::Authorisation;
use crate::store::grants::{self, Grant};
use crate::store::hosted_users::HostedUser;
use crate::store::subscriptions;

pub struct LinkedPartner {
    pub partner_id: String,
    pub name: String,
    pub partner_user_id: String,
    pub since: Time,
    pub in_question: bool,
}

pub struct Authorised {
    pub partner_id: String,
    pub name: String,
    pub mandate: Mandate,
    pub since: Time,
}

pub struct HostedAt {
    pub name: String,
    pub hosted: HostedUser,
    pub subscriptions: Vec<String>,
}

/// A site that the user signs in to.
pub(crate) struct Site {
    pub partner_id: String,
    pub name: String,
    pub scopes: Scopes,
    pub since: Time,
}

pub struct Connections {
    pub hosted: Vec<HostedAt>,
    pub bank_accounts: Vec<BankAccount>,
    pub partners: Vec<LinkedPartner>,
    pub authorisations: Vec<Authorised>,
    /// No one may debit for now, though the authorisations stand.
    pub is_suspended: bool,
    /// The bank has yet to confirm that suspension.
    pub is_suspending: bool,
    /// The names of the partners whose revocation the bank has yet to confirm.
    pub revoking: Vec<String>,
    /// Authorisations that have passed their last day, and can be renewed.
    pub(crate) ended: Vec<Authorised>,
    /// The ids of the partners whose service has been stopped.
    pub(crate) disabled: Vec<String>,
    /// The bank's own number for the personal account.
    pub(crate) account_no: Option<String>,
    pub(crate) steps: Vec<StepUnderWay>,
    /// The records are from a backup, and the bank has yet to confirm them.
    pub(crate) is_unchecked: bool,
    pub(crate) sites: Vec<Site>,
    pub(crate) factors: Factors,
}

pub(crate) fn of(tx: &mut ReadTx, uid: &str) -> Result<Connections> {
    let relations = Relations::load(tx, uid)?;
    let holdings = &relations.holdings;
    // A revocation may outlast its partner's link.
    let revoking = holdings.unsettled_calls().filter(|it| it.kind == OperationKind::Revoke);
    let revoking = revoking.map(|it| partners::name(tx, &it.partner_id)).collect::<Result<_>>()?;
    let mut hosted = Vec::new();
    for user in &relations.hosted_users {
        let (name, subscriptions) =
            (relations.partner_name(tx, &user.platform_id), subscriptions::of(tx.conn, &user.user_no)?);
        hosted.push(HostedAt { name, hosted: user.clone(), subscriptions });
    }
    let partners = relations.links.iter().map(|link| LinkedPartner {
        partner_id: link.partner_id.clone(),
        name: relations.partner_name(tx, &link.partner_id),
        partner_user_id: link.partner_user_id.clone(),
        since: link.created_at,
        in_question: link.in_question,
    });
    let authorised = |granted: &Authorisation| Authorised {
        partner_id: granted.partner_id.clone(),
        name: relations.partner_name(tx, &granted.partner_id),
        mandate: granted.mandate(tx.zone()),
        since: granted.granted_at,
    };
    Ok(Connections {
        hosted,
        revoking,
        partners: partners.collect(),
        authorisations: holdings.live_authorisations(tx.now).map(authorised).collect(),
        ended: holdings.ended_authorisations(tx.now).map(authorised).collect(),
        disabled: relations.partners.iter().filter(|it| it.disabled).map(|it| it.id.clone()).collect(),
        is_suspended: holdings.is_suspended(),
        is_suspending: holdings.account.is_restricted()
            && holdings.unsettled_calls().any(|it| matches!(it.kind, OperationKind::Suspend | OperationKind::Resume)),
        bank_accounts: holdings::bank_accounts(tx, uid)?,
        account_no: holdings.account_no(tx)?,
        steps: bank_steps::under_way(tx, holdings),
        is_unchecked: holdings.is_unchecked(),
        sites: sites(tx, uid)?,
        factors: factors::of(tx, uid)?,
    })
}

fn sites(tx: &mut ReadTx, uid: &str) -> Result<Vec<Site>> {
    let mut sites: Vec<Site> = Vec::new();
    for Grant { partner_id, api, scopes, granted_at, .. } in grants::of_user(tx.conn, uid)? {
        // CAS has no scopes. These describe what it gives every service.
        let scopes = Scopes::parse(if api == Api::Sso { "openid profile email phone" } else { &scopes });
        match sites.iter_mut().find(|site| site.partner_id == partner_id) {
            Some(site) => site.scopes = site.scopes.and(&scopes),
            None => sites.push(Site { name: partners::name(tx, &partner_id)?, partner_id, scopes, since: granted_at }),
        }
    }
    Ok(sites)
}

pub(crate) async fn withdraw_from_site(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::LowerRisk)?.account;
        single_logout::withdraw_from(tx, account.uid(), &partner_id)
    })
    .await
}

/// Gives this browser's new tokens.
pub(crate) async fn unlink_upstream(ctx: &Ctx, provider: String) -> Result<Option<Tokens>> {
    ctx.write(move |tx| {
        let permitted = permits::obtain(tx, Action::RemoveLinkedAccount)?;
        if !credentials::remove_upstream_link(tx, &permitted.account, &provider)? {
            return Ok(None);
        }
        credentials::check_a_way_in_is_left(tx, &permitted.account)?;
        sessions::shut_out_others(tx, permitted.session()?)
    })
    .await
}

pub async fn own(ctx: &Ctx) -> Result<Connections> {
    checks::read_checked(ctx, |tx| {
        let uid = sessions::account(tx)?.user.uid;
        let connections = of(tx, &uid)?;
        let unchecked = connections.is_unchecked.then_some(uid);
        Ok((connections, unchecked))
    })
    .await
}

/// Takes effect here at once; the bank and the partner are told by the worker.
pub async fn revoke(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::LowerRisk)?.account;
        authorisations::revoke(tx, &account, &partner_id)
    })
    .await
}

pub async fn unlink(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::UnlinkPartner)?.account;
        authorisations::unlink_partner(tx, &account, &partner_id)
    })
    .await
}

pub(crate) async fn keep_link(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::LinkPartner)?.account;
        linking::confirm(tx, account.uid(), &partner_id)
    })
    .await
}
