//! Validating a registration as a platform sent it.

use super::Hosted;
use super::register::{HostedRegistration, Proofs};
use super::trades::Trade;
use crate::domain::email::Email;
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::partner::Api;
use crate::domain::password::Password;
use crate::service::kernel::{Ctx, Error, Named, PartnerRefusal, Result};

/// The parse result of each field.
/// Errors are reported in the order that the interface specifies, and never for a field that another overrides.
pub(crate) struct Request {
    pub platform_id: Result<String>,
    pub login_mobile: Result<Option<Mobile>>,
    pub login_email: Result<Option<Email>>,
    pub pay_password: Result<Password>,
    pub security_mobile: Result<Option<Mobile>>,
    pub security_email: Result<Option<Email>>,
    pub login_password: Result<Option<Password>>,
    pub services: Result<Option<Vec<String>>>,
    pub hosted_services: Result<Option<Vec<String>>>,
    pub trade: Result<Option<Trade>>,
    pub proofs: Result<Proofs>,
}

pub(crate) async fn register_as_sent(ctx: &Ctx, request: Request) -> Result<Hosted> {
    if request.platform_id? != ctx.caller.partner(Api::Member)?.id {
        return Err(PartnerRefusal::AnotherPlatform.into());
    }
    // The interface reports what is missing before what is malformed.
    let pay_password = match request.pay_password {
        Err(missing @ Error::Invalid { cause: InputError::Missing | InputError::NotText, .. }) => return Err(missing),
        parsed => parsed,
    };
    let (login_mobile, login_email) = (request.login_mobile?, request.login_email?);
    if login_mobile.is_none() && login_email.is_none() {
        return Err(InputError::Missing).named("loginMobile");
    }
    let pay_password = pay_password?;
    // A login contact overrides the security contact of its kind, and every user needs a login or security mobile.
    let security_mobile = match login_mobile {
        Some(_) => None,
        None => Some(request.security_mobile?.ok_or(InputError::Missing).named("securityMobile")?),
    };
    let security_email = if login_email.is_some() { None } else { request.security_email? };
    let registration = HostedRegistration {
        login_contacts: contacts(login_mobile, login_email),
        security_contacts: contacts(security_mobile, security_email),
        login_password: request.login_password?,
        pay_password,
        services: request.services?.unwrap_or_default(),
        hosted_services: request.hosted_services?.unwrap_or_default(),
        trade: request.trade?,
    };
    super::register(ctx, registration, request.proofs?).await
}

fn contacts(mobile: Option<Mobile>, email: Option<Email>) -> Vec<Contact> {
    mobile.map(Contact::Mobile).into_iter().chain(email.map(Contact::Email)).collect()
}
