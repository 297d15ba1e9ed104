//! Closing an account.

use crate::domain::event::{Change, Event};
use crate::domain::identifier::IdentifierKind;
use crate::domain::message::MessageKind;
use crate::domain::opening::BankAccountKind;
use crate::domain::partner::PORTAL;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::Standing;
use crate::service::account::accounts::Account;
use crate::service::account::{identity, notices};
use crate::service::auth::{credentials, password_changes, sessions};
use crate::service::banking::authorisations;
use crate::service::kernel::{Ctx, Result, Tx};
use crate::store::users::{self, UserUpdate};
use crate::store::{
    avatars, bank_accounts, bank_operations, hosted_users, identifiers, links, outbox, safeguards, subscriptions,
};

pub enum Closure {
    Closed,
    /// There is a bank account, which only staff can settle.
    Requested,
}

pub async fn close_own(ctx: &Ctx, password: &Password) -> Result<Closure> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let account = sessions::account(tx)?;
        let uid = account.uid();
        let at_the_bank = !bank_accounts::of_user(tx.conn, uid)?.is_empty()
            || bank_operations::oldest_pending(tx.conn, uid)?.is_some();
        if !at_the_bank && !account.user.funds_stopped {
            return close(tx, &account).map(|()| Closure::Closed);
        }
        if account.user.closure_requested_at.is_none() {
            users::update(
                tx.conn,
                uid,
                &UserUpdate { closure_requested_at: Some(Some(tx.now)), ..UserUpdate::default() },
            )?;
            tx.record(Event::ClosureRequested, uid, &[])?;
            notices::tell(tx, &account, MessageKind::ClosureRequested, &[])?;
        }
        Ok(Closure::Requested)
    })
    .await
}

/// Frees the identifiers and erases personal data. The numbers and the masked audit trail stay.
pub(crate) fn close(tx: &mut Tx, account: &Account) -> Result<()> {
    let uid = account.uid();
    for link in links::of_user(tx.conn, uid)? {
        authorisations::unlink_partner(tx, account, &link.partner_id)?;
    }
    authorisations::unlink_partner(tx, account, PORTAL)?;
    credentials::erase_all(tx, account)?;
    safeguards::change(tx.conn, uid, |it| (it.held_until, it.contact_lost_at) = (None, None))?;
    identity::erase(tx, &account.user)?;
    IdentifierKind::ALL.iter().try_for_each(|kind| identifiers::delete(tx.conn, uid, *kind))?;
    BankAccountKind::ALL.iter().try_for_each(|kind| bank_accounts::delete(tx.conn, uid, *kind))?;
    subscriptions::replace(tx.conn, uid, &[])?;
    for hosted in hosted_users::of_user(tx.conn, uid)? {
        subscriptions::replace(tx.conn, &hosted.user_no, &[])?;
    }
    hosted_users::delete_of_user(tx.conn, uid)?;
    avatars::replace(tx.conn, uid, None)?;
    outbox::erase_messages(tx.conn, uid)?;
    let erased = UserUpdate {
        standing: Some(Standing::Closed),
        nickname: Some(None),
        address: Some(None),
        avatar_url: Some(None),
        security_mobile: Some(None),
        security_email: Some(None),
        pending_email: Some(None),
        closure_requested_at: Some(None),
        ..UserUpdate::default()
    };
    users::update(tx.conn, uid, &erased)?;
    tx.record(Event::Closed, uid, &[Change::replaced("standing", account.user.standing, Standing::Closed)])?;
    notices::tell(tx, account, MessageKind::Closed, &[])
}
