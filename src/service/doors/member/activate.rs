use std::sync::Arc;

use super::{CodeAnswer, check_code, is_trusted_creator, one_user};
use crate::domain::assurance::Action;
use crate::domain::identifier::Identifier;
use crate::domain::input::InputError;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::UserStatus;
use crate::service::account::accounts::{self, Account};
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::permits::Requester;
use crate::service::auth::unproven_contacts::{self, FirstProof};
use crate::service::auth::{activation, new_passwords};
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result};
use crate::store::hosted_users;

pub struct Activation {
    pub user_no: Option<String>,
    pub identifier: Option<Vec<Identifier>>,
    pub pay_password: Password,
    pub code: Option<CodeAnswer>,
}

/// Sets the user's first payment password and returns their user number. It never replaces a payment password.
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
    let (creator, user) = (Arc::clone(&platform), account.clone());
    let is_creator = ctx.read(move |tx| is_trusted_creator(tx, &creator, &user)).await?;
    match &code {
        _ if is_hosted_number => return Err(Error::AlreadyActive),
        // If the platform that created the user retries after a timeout, `AlreadyActive` tells it that its first call
        // worked.
        None if account.user.source == platform.id && account.user.status == UserStatus::Active => {
            account.check_standing().map_err(Error::without_reason)?;
            return Err(Error::AlreadyActive);
        }
        None if !is_creator => return Err(Error::CodeRequired),
        Some(code) if account.security_contacts().all(|contact| contact != code.contact) => {
            return Err(Error::WrongCode);
        }
        _ => account.check_standing().map_err(Error::without_reason)?,
    }
    // When an owner claims an account from its creator, the payment password is erased.
    // Only the owner may set the next.
    let is_by_owner = code.as_ref().is_some_and(|code| account.is_proven(&code.contact));
    let uid = account.uid().to_owned();
    let facts = ctx.read(move |tx| PasswordFacts::load(tx, &uid)).await?;
    if facts.has(PasswordKind::Payment) || (account.user.status == UserStatus::Active && !is_by_owner) {
        return Err(Error::AlreadyActive);
    }
    let prepared = new_passwords::prepare_first_pay_password(ctx, &facts, &pay_password).await?;
    ctx.write(move |tx| {
        let account = accounts::load(tx, account.uid())?;
        let is_creator = is_trusted_creator(tx, &platform, &account)?;
        code.iter().try_for_each(|code| code.spend(tx))?;
        match &code {
            None if !is_creator => return Err(Error::CodeRequired),
            None => {}
            Some(code) if is_creator => unproven_contacts::prove(tx, &account, &code.contact, FirstProof::FromInside)?,
            Some(code) => unproven_contacts::prove_by_code_alone(tx, &account, &code.contact)?,
        }
        let user = Requester::load(tx, account.uid())?;
        let permitted = match &code {
            Some(code) if !is_creator => {
                let by_code = user.proof_of_code(tx, &code.contact);
                user.clone().having_shown([by_code]).permit(Action::ActivateByCode).map_err(on_our_pages)?
            }
            _ => user.permit(Action::PartnerSetPassword)?,
        };
        activation::set_missing(tx, &permitted, &user.own.passwords, std::slice::from_ref(&prepared))?;
        // The proof may have erased the login password, but the person may still use it elsewhere.
        prepared.check_differs()?;
        Ok(account.user.user_no)
    })
    .await
}

fn named_user(tx: &mut ReadTx, user_no: Option<&str>, identifier: Option<&[Identifier]>) -> Result<Account> {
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

/// This API has no field for a second factor.
fn on_our_pages(error: Error) -> Error {
    if let Error::Lacks(_) = error { Conflict::OnlyACode.into() } else { error }
}
