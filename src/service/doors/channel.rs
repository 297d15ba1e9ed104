//! What a first-party system can ask for. It can see every user, and the contacts that it gives count as proven.

use crate::domain::assurance::Action;
use crate::domain::identifier::{Contact, Identifier, LoginName};
use crate::domain::mobile::Mobile;
use crate::domain::news::News;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::{Device, Standing};
use crate::service::account::accounts::{self, Account};
use crate::service::account::identity::{self, Customer};
use crate::service::account::{details, numbering};
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::{contact_changes, new_passwords, password_changes, registration, unproven_contacts};
use crate::service::banking::news::Audience;
use crate::service::kernel::{Ctx, Error, ReadTx, Result};
use crate::store::users::User;

#[derive(Clone)]
pub enum Who {
    Uid(String),
    Has(Identifier),
}

fn find(tx: &mut ReadTx, who: &Who) -> Result<Account> {
    tx.caller.partner(Api::Channel)?;
    let account = match who {
        Who::Uid(uid) => Some(accounts::load(tx, uid)?),
        Who::Has(identifier) => accounts::find(tx, identifier)?,
    };
    account.filter(|account| account.user.standing != Standing::Closed).ok_or(Error::UserNotFound)
}

pub struct ChannelRegistration {
    pub login_name: LoginName,
    pub password: Password,
    pub mobile: Option<Mobile>,
    pub device: Option<Device>,
    pub sales_no: Option<String>,
    pub referrer: Option<Vec<Identifier>>,
}

/// Gives the uid of a new pre-opened user.
pub async fn register(ctx: &Ctx, request: ChannelRegistration) -> Result<String> {
    let channel = ctx.caller.partner(Api::Channel)?;
    let ChannelRegistration { login_name, password, mobile, device, sales_no, referrer } = request;
    let password = new_passwords::prepare_first(ctx, PasswordKind::Login, &password).await?;
    let mut identifiers = vec![(Identifier::LoginName(login_name), true)];
    identifiers.extend(mobile.map(|mobile| (mobile.into(), true)));
    ctx.write(move |tx| {
        let referrer_uid =
            referrer.as_ref().map(|readings| accounts::owner_of_any(tx, readings)?.ok_or(Error::UserNotFound));
        let user = User {
            referrer_uid: referrer_uid.transpose()?,
            device: device.map(|device| device.to_string()),
            sales_bound_at: sales_no.as_ref().map(|_| tx.now),
            sales_no: sales_no.clone(),
            ..numbering::blank_user(tx, &channel.id)?
        };
        let uid = registration::create(tx, user, &identifiers, std::slice::from_ref(&password))?.user.uid;
        Audience::of(tx, &uid)?.record(tx, News::Registered).map(|()| uid)
    })
    .await
}

/// A reset by mobile counts as proof of that mobile.
pub async fn reset_password(ctx: &Ctx, who: Who, password: &Password) -> Result<()> {
    let uid = look_up(ctx, who.clone()).await?.0.user.uid;
    let password = new_passwords::prepare(ctx, &uid, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        let account = find(tx, &who)?;
        account.check_standing()?;
        if let Who::Has(Identifier::Contact(contact)) = &who {
            unproven_contacts::prove_by_code_alone(tx, &account, contact)?;
        }
        let permitted = permits::obtain_over(tx, account.uid(), Action::ChannelResetPassword)?;
        password_changes::apply_reset(tx, permitted, &password)
    })
    .await
}

pub async fn look_up(ctx: &Ctx, who: Who) -> Result<(Account, Option<Customer>)> {
    ctx.read(move |tx| {
        let account = find(tx, &who)?;
        identity::customer(tx.app, &account).map(|customer| (account, customer))
    })
    .await
}

pub async fn check_free(ctx: &Ctx, identifier: Identifier) -> Result<()> {
    ctx.caller.partner(Api::Channel)?;
    ctx.read(move |tx| match accounts::owners(tx, &identifier)?.as_slice() {
        [] => Ok(()),
        _ => Err(Error::Taken(identifier.kind())),
    })
    .await
}

pub async fn certify(ctx: &Ctx, uid: String, contact: Contact) -> Result<()> {
    ctx.write(move |tx| {
        let account = find(tx, &Who::Uid(uid.clone()))?;
        if account.is_proven(&contact) {
            return Ok(());
        }
        let old = account.login_contact(contact.kind()).filter(|old| account.is_proven(old));
        let is_first_email = old.is_none() && matches!(contact, Contact::Email(_));
        let action = if is_first_email { Action::ChannelAddFirstEmail } else { Action::ChannelSetContact };
        let permitted = Requester::load(tx, &uid)?.exempt_from_hold_if(old.is_none()).permit(action)?;
        contact_changes::replace(tx, permitted, &contact)
    })
    .await
}

pub async fn set_sales_manager(ctx: &Ctx, uid: String, sales_no: Option<String>) -> Result<()> {
    ctx.write(move |tx| {
        let account = find(tx, &Who::Uid(uid.clone()))?;
        details::set_sales_manager(tx, &account, sales_no.clone())
    })
    .await
}
