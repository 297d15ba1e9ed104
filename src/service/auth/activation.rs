//! Setting the passwords that an account lacks. The payment password makes it active.

use super::new_passwords::{self, Prepared};
use super::password_facts::PasswordFacts;
use super::permits::{self, Permitted, Requester};
use super::{password_changes, sessions};
use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::UserStatus;
use crate::service::banking::trade_passwords;
use crate::service::kernel::{App, Ctx, Error, Named, Result, WriteTx};

#[derive(Clone, Copy, serde::Serialize)]
pub struct Missing {
    pub login_password: bool,
    pub pay_password: bool,
}

impl Missing {
    pub(crate) fn of(app: &App, facts: &PasswordFacts) -> Self {
        let pay_password = !facts.has(PasswordKind::Payment) && !app.bank.keeps_trade_password();
        Self { login_password: !facts.has(PasswordKind::Login), pay_password }
    }
}

pub async fn missing(ctx: &Ctx) -> Result<Missing> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        Ok(Missing::of(tx.app, &PasswordFacts::load(tx, account.uid())?))
    })
    .await
}

impl Missing {
    /// The action that sets what is missing. A hold refuses a payment password, so that one decides if both are set.
    fn action(self) -> Action {
        if self.pay_password { Action::SetFirstPayPassword } else { Action::SetLoginPassword }
    }
}

/// Refuses before the form is shown, if more proof is needed first.
pub(crate) async fn check_may_activate(ctx: &Ctx, missing: Missing) -> Result<()> {
    permits::check_before_form(ctx, missing.action()).await
}

/// Sets the signed-in user's missing passwords. It never replaces a password.
pub async fn activate(ctx: &Ctx, login: Option<Password>, payment: Option<Password>) -> Result<()> {
    let action = Missing { login_password: login.is_some(), pay_password: payment.is_some() }.action();
    let requester = ctx.read(Requester::signed_in).await?;
    let kinds = [(PasswordKind::Login, &login), (PasswordKind::Payment, &payment)];
    if kinds.iter().all(|(_, given)| given.is_none()) {
        return Err(InputError::Missing).named("pay_password");
    } else if kinds.iter().any(|(kind, given)| given.is_some() && requester.own.passwords.has(*kind)) {
        return Err(Error::AlreadyActive);
    }
    if login.is_some() {
        // With both passwords, the action is named after the payment password, whose rule asks for no authenticator.
        requester.permit(Action::SetLoginPassword)?;
    }
    let account = requester.permit(action)?.account;
    if let (Some(login), Some(payment)) = (&login, &payment) {
        new_passwords::check_different(login, payment)?;
    }
    let mut prepared = Vec::new();
    if let Some(login) = &login {
        prepared.push(password_changes::prepare_from_page(ctx, &account, login).await?);
    }
    if let Some(payment) = &payment {
        trade_passwords::check_is_ours(&ctx.app)?;
        prepared.push(new_passwords::prepare_first_pay_password(ctx, &requester.own.passwords, payment).await?);
    }
    ctx.write(move |tx| {
        let requester = Requester::signed_in(tx)?;
        set_missing(tx, &requester.permit(action)?, &requester.own.passwords, &prepared)
    })
    .await
}

pub(crate) fn set_missing(
    tx: &mut WriteTx,
    permitted: &Permitted,
    facts: &PasswordFacts,
    prepared: &[Prepared],
) -> Result<()> {
    let account = &permitted.account;
    account.check_standing()?;
    if prepared.iter().any(|password| facts.has(password.kind)) {
        return Err(Error::AlreadyActive);
    }
    new_passwords::store(tx, facts, prepared, |tx, method| permitted.origin_row(tx, method))?;
    for password in prepared {
        password.pass_on_to_bank(tx, account, None)?;
        if password.kind == PasswordKind::Payment && account.user.status == UserStatus::PreOpened {
            trade_passwords::activate(tx, account)?;
            permitted.tell(tx, MessageKind::Activated, &[])?;
        } else {
            tx.record(Event::PasswordSet, account.uid(), &[Change::set("password", password.kind)])?;
            let notice =
                if password.kind == PasswordKind::Login { MessageKind::PasswordSet } else { MessageKind::Activated };
            permitted.tell(tx, notice, &[])?;
        }
    }
    Ok(())
}
