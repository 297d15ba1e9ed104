//! What a custody platform can do with its own hosted users. A hosted user has its own passwords and lockout.

use super::with_custody;
use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::FormerIdentifier;
use crate::service::account::{details, notices};
use crate::service::auth::new_passwords;
use crate::service::auth::passwords::{self, Verified};
use crate::service::auth::permits;
use crate::service::banking::news::Audience;
use crate::service::kernel::{Block, Ctx, Error, ReadTx, Result};
use crate::service::partners;
use crate::service::self_service::{closing, hosted_passwords};
use crate::store::hosted_users::{self, HostedUser};
use crate::store::subscriptions;

pub(crate) struct HostedState {
    pub hosted: HostedUser,
    pub master: Account,
    pub services: Vec<String>,
}

/// Finds the calling platform's hosted user. Another platform's is reported as not found.
fn own(tx: &mut ReadTx, user_no: &str) -> Result<(HostedUser, Account)> {
    let platform = tx.caller.partner(Api::Member)?;
    match hosted_users::find(tx.conn, user_no)?.filter(|hosted| hosted.platform_id == platform.id) {
        Some(hosted) => accounts::load(tx, &hosted.uid).map(|account| (hosted, account)),
        None if FormerIdentifier::Hosted(user_no).was_closed(tx, &platform.id)?.is_some() => {
            Err(Error::Blocked(Block::Closed))
        }
        None => Err(Error::UserNotFound),
    }
}

pub(crate) fn is_locked(hosted: &HostedUser, master: &Account) -> bool {
    hosted.locked || master.block().is_some()
}

pub(crate) fn are_funds_stopped(hosted: &HostedUser, master: &Account) -> bool {
    hosted.funds_stopped || master.is_restricted()
}

/// Like `own`, but refuses a locked or blocked user, without telling the platform which restriction applies.
fn usable(tx: &mut ReadTx, user_no: &str) -> Result<(HostedUser, Account)> {
    let (hosted, account) = own(tx, user_no)?;
    if is_locked(&hosted, &account) { Err(Error::Blocked(Block::Restricted)) } else { Ok((hosted, account)) }
}

fn unless_closed<T>(found: Result<T>) -> Result<Option<T>> {
    match found {
        Err(Error::Blocked(Block::Closed)) => Ok(None),
        found => found.map(Some),
    }
}

/// `None` if the hosted user is closed.
pub(crate) async fn state(ctx: &Ctx, user_no: String) -> Result<Option<HostedState>> {
    ctx.read(move |tx| {
        let Some((hosted, master)) = unless_closed(own(tx, &user_no))? else { return Ok(None) };
        Ok(Some(HostedState { services: subscriptions::of(tx.conn, &user_no)?, hosted, master }))
    })
    .await
}

/// Does not check ownership, so pass only a number that is known to have belonged to the caller.
pub(crate) async fn is_closed(ctx: &Ctx, user_no: String) -> Result<bool> {
    ctx.read(move |tx| Ok(hosted_users::find(tx.conn, &user_no)?.is_none())).await
}

pub(crate) async fn verify_password(
    ctx: &Ctx,
    user_no: &str,
    kind: PasswordKind,
    password: &Password,
) -> Result<Verified> {
    let number = user_no.to_owned();
    ctx.read(move |tx| usable(tx, &number)).await?;
    passwords::check(ctx, user_no, kind, password).await
}

pub(crate) async fn change_password(
    ctx: &Ctx,
    user_no: String,
    kind: PasswordKind,
    old: &Password,
    new: &Password,
) -> Result<()> {
    let verified = verify_password(ctx, &user_no, kind, old).await?;
    let prepared = new_passwords::prepare(ctx, &user_no, kind, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let (hosted, account) = usable(tx, &user_no)?;
        let permitted = permits::obtain_over(tx, account.uid(), Action::PartnerSetPassword)?;
        hosted_passwords::replace(tx, &permitted, &hosted, &prepared)
    })
    .await
}

pub(crate) async fn set_services(ctx: &Ctx, user_no: String, services: Vec<String>) -> Result<()> {
    ctx.write(move |tx| {
        let (_, account) = usable(tx, &user_no)?;
        details::set_subscriptions(tx, account.uid(), &user_no, &with_custody(&services))
    })
    .await
}

/// Closes the hosted user but not its master user. A payment password, if given, must be right. A repeat succeeds.
pub(crate) async fn close(ctx: &Ctx, user_no: String, pay_password: Option<Password>) -> Result<()> {
    if let Some(password) = pay_password {
        unless_closed(verify_password(ctx, &user_no, PasswordKind::Payment, &password).await)?;
    }
    ctx.write(move |tx| {
        let Some((hosted, account)) = unless_closed(own(tx, &user_no))? else { return Ok(()) };
        // Closing must not bypass a stop on funds. A pending request to close the master user does not prevent it.
        if account.block().is_some() || account.user.funds_stopped {
            return Err(Error::Blocked(Block::Restricted));
        }
        let audience = Audience::of(tx, account.uid())?.only(&hosted.platform_id);
        closing::close_hosted(tx, &hosted)?;
        let changes = [Change::removed("partner", &hosted.platform_id), Change::removed("hosted_user", &user_no)];
        tx.record(Event::HostedUserClosed, account.uid(), &changes)?;
        audience.with_fresh_facts(tx)?.record(tx, News::HostedClosed)?;
        let partner = partners::name(tx, &hosted.platform_id)?;
        notices::tell(tx, &account, MessageKind::HostedUserClosed, &[("partner", &partner)])
    })
    .await
}
