//! A user's bank accounts, and the partners who know of them or may debit them.

use super::factors::{self, Factors};
use crate::domain::oidc::Scopes;
use crate::domain::opening::{Mandate, OperationKind};
use crate::domain::partner::Api;
use crate::domain::time::Time;
use crate::service::account::{accounts, linking};
use crate::service::auth::{credentials, sessions, single_logout};
use crate::service::banking::authorisations;
use crate::service::banking::holdings::{self, BankAccount};
use crate::service::kernel::{Ctx, Result, Tx};
use crate::service::partners;
use crate::store::grants::{self, Grant};
use crate::store::hosted_users::{self, HostedUser};
use crate::store::read_ahead::ProfileFacts;
use crate::store::{bank_accounts, bank_operations, links, subscriptions};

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
    pub(crate) sites: Vec<Site>,
    pub(crate) factors: Factors,
}

pub(crate) fn of(tx: &mut Tx, uid: &str) -> Result<Connections> {
    let unsettled = bank_operations::unsettled(tx.conn, uid)?;
    let revoking = unsettled.iter().filter(|it| it.kind == OperationKind::Revoke);
    let mut connections = Connections {
        revoking: revoking.map(|it| partners::name(tx, &it.partner_id)).collect::<Result<_>>()?,
        is_suspended: holdings::is_suspended(tx, uid)?,
        is_suspending: accounts::load(tx, uid)?.is_restricted()
            && unsettled.iter().any(|it| matches!(it.kind, OperationKind::Suspend | OperationKind::Resume)),
        bank_accounts: holdings::bank_accounts(tx, uid)?,
        sites: sites(tx, uid)?,
        factors: factors::of(tx, uid)?,
        hosted: vec![],
        partners: vec![],
        authorisations: vec![],
    };
    for hosted in hosted_users::of_user(tx.conn, uid)? {
        let (name, subscriptions) =
            (partners::name(tx, &hosted.platform_id)?, subscriptions::of(tx.conn, &hosted.user_no)?);
        connections.hosted.push(HostedAt { name, hosted, subscriptions });
    }
    for link in links::of_user(tx.conn, uid)? {
        let name = partners::name(tx, &link.partner_id)?;
        let links::Link { partner_id, partner_user_id, created_at: since, in_question, .. } = link;
        connections.partners.push(LinkedPartner { partner_id, name, partner_user_id, since, in_question });
    }
    for granted in bank_accounts::live_authorisations(tx.conn, uid, tx.now)? {
        let mandate = holdings::mandate_of(tx, &granted);
        let name = partners::name(tx, &granted.partner_id)?;
        connections.authorisations.push(Authorised {
            partner_id: granted.partner_id,
            name,
            mandate,
            since: granted.granted_at,
        });
    }
    Ok(connections)
}

fn sites(tx: &mut Tx, uid: &str) -> Result<Vec<Site>> {
    let mut sites: Vec<Site> = Vec::new();
    for Grant { partner_id, api, scopes, granted_at, .. } in grants::of_user(tx.conn, uid)? {
        // What CAS gives every service.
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
        let account = sessions::account(tx)?;
        single_logout::withdraw_from(tx, account.uid(), &partner_id)
    })
    .await
}

/// Gives this browser's new cookie.
pub(crate) async fn unlink_upstream(ctx: &Ctx, provider: String) -> Result<Option<String>> {
    ctx.write(move |tx| {
        let (session, account) = sessions::signed_in(tx)?;
        if !credentials::remove_upstream_link(tx, &account, &provider)? {
            return Ok(None);
        }
        credentials::check_a_way_in_is_left(tx, &account)?;
        sessions::shut_out_others(tx, &session)
    })
    .await
}

pub async fn own(ctx: &Ctx) -> Result<Connections> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        of(tx, account.uid())
    })
    .await
}

/// Takes effect here at once; the bank and the partner are told by the worker.
pub async fn revoke(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        authorisations::revoke(tx, &account, &partner_id)
    })
    .await
}

pub async fn unlink(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        authorisations::unlink_partner(tx, &account, &partner_id)
    })
    .await
}

/// The id and name of each partner whose link was made before the account was this user's.
pub(crate) fn links_in_question(tx: &mut Tx, uid: &str) -> Result<Vec<(String, String)>> {
    let links =
        tx.fact(uid, |it: &ProfileFacts| (!it.has_link_in_question).then(Vec::new), |conn| links::of_user(conn, uid))?;
    let asked = links.into_iter().filter(|link| link.in_question);
    asked.map(|link| Ok((link.partner_id.clone(), partners::name(tx, &link.partner_id)?))).collect()
}

pub(crate) async fn keep_link(ctx: &Ctx, partner_id: String) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        linking::confirm(tx, account.uid(), &partner_id)
    })
    .await
}
