//! Setting the passwords that an account lacks. The payment password makes it active.

use super::passwords::{self, Prepared};
use super::{password_changes, sessions};
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::UserStatus;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::banking::news::Audience;
use crate::service::kernel::{Conflict, Ctx, Error, Named, Result, Tx};
use crate::store::read_ahead::ProfileFacts;
use crate::store::users::{self, UserUpdate};

#[derive(Clone, Copy, serde::Serialize)]
pub struct Missing {
    pub login_password: bool,
    pub pay_password: bool,
}

pub(crate) fn missing_of(tx: &mut Tx, uid: &str) -> Result<Missing> {
    let known = |it: &ProfileFacts| Some(it.passwords.clone());
    let set = tx.fact(uid, known, |conn| crate::store::passwords::kinds_of(conn, uid))?;
    Ok(Missing {
        login_password: !set.contains(&PasswordKind::Login),
        pay_password: !set.contains(&PasswordKind::Payment),
    })
}

pub async fn missing(ctx: &Ctx) -> Result<Missing> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        missing_of(tx, account.uid())
    })
    .await
}

/// For the signed-in user. It never replaces a password.
pub async fn activate(ctx: &Ctx, login: Option<Password>, payment: Option<Password>) -> Result<()> {
    let account = ctx.read(sessions::account).await?;
    if let (Some(login), Some(payment)) = (&login, &payment) {
        passwords::check_different(login, payment)?;
    }
    let mut prepared = Vec::new();
    if let Some(login) = &login {
        prepared.push(password_changes::prepare_from_page(ctx, &account, login).await?);
    }
    if let Some(payment) = &payment {
        prepared.push(passwords::prepare(ctx, account.uid(), PasswordKind::Payment, payment).await?);
    }
    if prepared.is_empty() {
        return Err(InputError::Missing).named("pay_password");
    }
    ctx.write(move |tx| {
        let (session, account) = sessions::signed_in(tx)?;
        // It would let a stolen cookie pass for its owner from then on.
        if prepared.iter().any(|it| it.kind == PasswordKind::Login)
            && sessions::recently_shown(tx, &session)?.is_empty()
        {
            return Err(Conflict::NotRecent.into());
        }
        set_missing(tx, &account, &prepared)
    })
    .await
}

pub(crate) fn set_missing(tx: &mut Tx, account: &Account, prepared: &[Prepared]) -> Result<()> {
    account.check_standing()?;
    for password in prepared {
        if passwords::is_set(tx, account.uid(), password.kind)? {
            return Err(Error::AlreadyActive);
        }
    }
    passwords::store(tx, account.uid(), prepared)?;
    for password in prepared {
        password.pass_on_to_bank(tx, account)?;
        if password.kind == PasswordKind::Payment && account.user.status == UserStatus::PreOpened {
            let active = UserUpdate {
                status: Some(UserStatus::Active),
                activated_at: Some(Some(tx.now)),
                ..UserUpdate::default()
            };
            users::update(tx.conn, account.uid(), &active)?;
            let change = Change::replaced("status", UserStatus::PreOpened, UserStatus::Active);
            tx.record(Event::Activated, account.uid(), &[change])?;
            notices::tell(tx, account, MessageKind::Activated, &[])?;
            Audience::of(tx, account.uid())?.record(tx, News::Activated)?;
        } else {
            tx.record(Event::PasswordSet, account.uid(), &[Change::set("password", password.kind)])?;
            notices::tell(tx, account, password_changes::notice(password.kind), &[])?;
        }
    }
    Ok(())
}
