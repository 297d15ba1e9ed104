use super::{CodeAnswer, check_code, one_user, prove_if_own_user};
use crate::domain::identifier::Identifier;
use crate::domain::input::InputError;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::UserStatus;
use crate::service::account::accounts::{self, Account};
use crate::service::auth::{activation, passwords};
use crate::service::kernel::{Ctx, Error, Named, Result, Tx};
use crate::store::hosted_users;

pub struct Activation {
    pub user_no: Option<String>,
    pub identifier: Option<Vec<Identifier>>,
    pub pay_password: Password,
    pub code: Option<CodeAnswer>,
}

/// Gives the user number. It never replaces a payment password.
pub async fn activate(ctx: &Ctx, activation: Activation) -> Result<String> {
    let platform = ctx.caller.partner(Api::Member)?;
    let Activation { user_no, identifier, pay_password, code } = activation;
    if user_no.is_none() && identifier.is_none() {
        return Err(InputError::Missing).named("userNo");
    }
    let code = check_code(ctx, code).await?;
    let number = user_no.clone();
    let account = ctx.read(move |tx| named_user(tx, number.as_deref(), identifier.as_deref())).await?;
    let is_hosted_number = user_no.is_some_and(|number| number != account.user.user_no);
    match &code {
        _ if is_hosted_number => return Err(Error::AlreadyActive),
        None if account.user.source != platform.id => return Err(Error::CodeRequired),
        Some(code) if account.security_contacts().all(|contact| contact != code.contact) => {
            return Err(Error::WrongCode);
        }
        _ => account.check_standing()?,
    }
    // An owner who took the account from its creator has had the payment password erased. Only they may set the next.
    let is_by_owner = code.as_ref().is_some_and(|code| account.is_proven(&code.contact));
    let has_one = passwords::has(ctx, account.uid(), PasswordKind::Payment).await?;
    if has_one || (account.user.status == UserStatus::Active && !is_by_owner) {
        return Err(Error::AlreadyActive);
    }
    let prepared = passwords::prepare_silently(ctx, account.uid(), PasswordKind::Payment, &pay_password).await?;
    ctx.write(move |tx| {
        let account = accounts::load(tx, account.uid())?;
        if let Some(code) = &code {
            code.spend(tx)?;
            prove_if_own_user(tx, &platform, &account, code)?;
        }
        activation::set_missing(tx, &account, std::slice::from_ref(&prepared))?;
        Ok(account.user.user_no)
    })
    .await
}

fn named_user(tx: &mut Tx, user_no: Option<&str>, identifier: Option<&[Identifier]>) -> Result<Account> {
    let mut uids = Vec::new();
    if let Some(user_no) = user_no {
        uids.push(match (accounts::find_by_number(tx, user_no)?, hosted_users::find(tx.conn, user_no)?) {
            (Some(account), _) => account.user.uid,
            (_, Some(hosted)) if hosted.platform_id == tx.caller.partner(Api::Member)?.id => hosted.uid,
            _ => return Err(Error::UserNotFound),
        });
    }
    if let Some(readings) = identifier {
        uids.push(accounts::owner_of_any(tx, readings)?.ok_or(Error::UserNotFound)?);
    }
    one_user(tx, uids)?.ok_or(Error::UserNotFound)
}
