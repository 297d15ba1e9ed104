//! The member API: custody platforms register hosted users, and activate users.

mod envelope;
mod hosted;

use rocket::{Route, get, post};
use serde::Serialize;
use utoipa::ToSchema;

use self::envelope::Envelope;
pub use self::envelope::catch;
use super::reference::{self, Dialect, Endpoint};
use super::wire::{Optional, WireRequest, together};
use super::{Body, Call};
use crate::domain::code::Code;
use crate::domain::document::{Country, Document, DocumentKind, Identity};
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::news::OutwardStanding;
use crate::domain::partner::Api;
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::user;
use crate::service::auth::codes;
use crate::service::doors::member::{self, Activation, CodeAnswer, Master, Proofs, Trade};
use crate::service::{Ctx, Named, Result};

/// A hosted user is active from the start, and so is a user who has just been activated.
const ACTIVE: u8 = 1;
const CLOSED: u8 = 2;

pub fn routes() -> Vec<Route> {
    [rocket::routes![send_code, register, register_by_other_name, write_back, activate], hosted::routes()].concat()
}

pub fn reference() -> Dialect {
    Dialect {
        api: Api::Member,
        title: "Member API",
        about: "For custody platforms: register hosted users, and activate users. HTTP Basic; JSON; passwords as MD5 hex.",
        codes: envelope::CODES,
        head: reference::schema::<envelope::Head>(),
        endpoints: vec![
            Endpoint::post::<CodeRequest, CodeSent>("/user/verification-code", "Send a code"),
            Endpoint::post::<RegisterRequest, Registered>(
                "/user/register-from-cp",
                "Register a hosted user, and its user if new",
            )
            .also_at("/user/request-from-cp"),
            Endpoint::get::<(), WrittenBack>("/user/write-back/{tradeNo}", "Read the write-back entry of a trade"),
            Endpoint::post::<ActivateRequest, Activated>("/user/activate", "Set a pre-opened user's payment password"),
        ]
        .into_iter()
        .chain(hosted::endpoints())
        .collect(),
    }
}

fn mobile(typed: &str) -> Parsed<Contact> {
    Mobile::parse(typed).map(Contact::Mobile)
}

/// This interface, alone, limits an address to 50 characters.
fn short_email(typed: &str) -> Parsed<Email> {
    let email = Email::parse(typed)?;
    input::check_length(email.as_str(), 50).map(|()| email)
}

fn email(typed: &str) -> Parsed<Contact> {
    short_email(typed).map(Contact::Email)
}

fn short_text(typed: &str) -> Parsed<String> {
    input::text(typed, 64)
}

fn code_answer(id: &Optional, code: &Optional) -> Result<Option<CodeAnswer>> {
    let answer = || Ok(CodeAnswer { id: id.require(short_text)?, code: code.require(Code::parse)? });
    together(&[id, code])?.then(answer).transpose()
}

wire_request!(CodeRequest {
    /// Give this or `email`.
    mobile: Optional = "mobile",
    /// Give this or `mobile`.
    email: Optional = "email",
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct CodeSent {
    /// Good for you and this contact only, for 10 minutes.
    verify_code_id: String,
}

#[post("/user/verification-code", data = "<body>")]
async fn send_code(call: Call, body: Body) -> Envelope<CodeSent> {
    let sent = async {
        let ctx = call.partner(Api::Member).await?;
        let request = CodeRequest::read(&body.json()?);
        let contact =
            request.mobile.parse(mobile)?.or(request.email.parse(email)?).ok_or(InputError::Missing).named("mobile")?;
        Ok(CodeSent { verify_code_id: codes::send_for_partner(&ctx, Api::Member, contact).await? })
    };
    Envelope(sent.await)
}

wire_request!(RegisterRequest {
    /// Your partner id.
    platform_id: Required = "platformId",
    /// Give this, `loginEmail`, or both. Neither is ever attached to an existing user.
    login_mobile: Optional = "loginMobile",
    /// Up to 50 characters.
    login_email: Optional = "loginEmail",
    /// Required with an email alone. `loginMobile` overrides it.
    security_mobile: Optional = "securityMobile",
    /// `loginEmail` overrides it.
    security_email: Optional = "securityEmail",
    /// MD5 hex. Required for a new user.
    login_password: Optional = "loginPassword",
    /// MD5 hex; differs from the login password. For an existing user it must be theirs, unless `masterPayPassword` is given.
    pay_password: Required = "payPassword",
    /// A new user's subscriptions, separated by commas.
    services: Optional = "services",
    /// The hosted user's subscriptions, besides `custody`.
    hosted_services: Optional = "hostedServices",
    /// With `verifyCode`, proves the contact.
    code_id: Optional = "verifyCodeId",
    /// Six digits.
    code: Optional = "verifyCode",
    /// With the next three, kept as a pending identity.
    customer_name: Optional = "customerName",
    /// ISO 3166: alpha-2, alpha-3 or numeric.
    id_country: Optional = "idCountry",
    /// 01 resident ID, 02 officer, 03 passport, 04 Home Return Permit, 05 Taiwan permit, 06 police, 07 soldier, 99 other.
    id_type: Optional = "idType",
    /// The document's number.
    id_no: Optional = "idNo",
    /// With `masterPayPassword`: the number of the user who has the identifier.
    master_user_no: Optional = "masterUserNo",
    /// MD5 hex.
    master_pay_password: Optional = "masterPayPassword",
    /// Asks for write-back. The same trade and request again gets the first answer.
    trade_no: Optional = "tradeNo",
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Registered {
    /// The hosted user.
    user_no: String,
    master_user_no: String,
    /// 0 pre-opened, 1 active; 2 in the replay of a trade whose hosted user has been closed.
    user_status: u8,
    /// `closed`, in such a replay.
    #[serde(skip_serializing_if = "Option::is_none")]
    standing: Option<&'static str>,
    /// 1 if locked.
    lock_status: u8,
    /// 1 if funds are stopped.
    funds_stop_status: u8,
    /// If the user is a verified customer.
    #[serde(skip_serializing_if = "Option::is_none")]
    customer_no: Option<String>,
}

#[post("/user/register-from-cp", data = "<body>")]
async fn register(call: Call, body: Body) -> Envelope<Registered> {
    let registered = async {
        let ctx = call.partner(Api::Member).await?;
        let fields = body.json()?;
        let request = RegisterRequest::read(&fields);
        let as_sent: Vec<String> = RegisterRequest::FIELDS.iter().map(|field| fields.text(field.name)).collect();
        let hosted = member::register_as_sent(&ctx, request.parsed(&ctx, as_sent.join("\0"))).await?;
        Ok(Registered {
            user_no: hosted.user_no,
            master_user_no: hosted.master_user_no,
            user_status: if hosted.is_closed { CLOSED } else { ACTIVE },
            standing: hosted.is_closed.then_some(OutwardStanding::Closed.as_str()),
            lock_status: hosted.locked.into(),
            funds_stop_status: hosted.funds_stopped.into(),
            customer_no: hosted.customer_no,
        })
    };
    Envelope(registered.await)
}

#[post("/user/request-from-cp", data = "<body>")]
async fn register_by_other_name(call: Call, body: Body) -> Envelope<Registered> {
    register(call, body).await
}

impl RegisterRequest {
    fn parsed(&self, ctx: &Ctx, as_sent: String) -> member::Request {
        member::Request {
            platform_id: self.platform_id.parse(short_text),
            login_mobile: self.login_mobile.parse(Mobile::parse),
            login_email: self.login_email.parse(short_email),
            pay_password: self.pay_password.parse(Password::from_md5),
            security_mobile: self.security_mobile.parse(Mobile::parse),
            security_email: self.security_email.parse(short_email),
            login_password: self.login_password.parse(Password::from_md5),
            services: self.services.parse(user::parse_services),
            hosted_services: self.hosted_services.parse(user::parse_services),
            trade: self
                .trade_no
                .parse(short_text)
                .map(|number| number.map(|number| Trade { number, request: as_sent })),
            proofs: self.proofs(ctx),
        }
    }

    fn proofs(&self, ctx: &Ctx) -> Result<Proofs> {
        let has_identity = together(&[&self.customer_name, &self.id_country, &self.id_type, &self.id_no])?;
        let identity = || {
            let (kind, country) =
                (self.id_type.require(DocumentKind::parse)?, self.id_country.require(Country::parse)?);
            let document =
                self.id_no.require(|typed| Document::parse(kind, typed, ctx.app.today()))?.issued_by(country);
            Ok(Identity { name: self.customer_name.require(RealName::parse)?, document })
        };
        let master = || {
            let user_no = self.master_user_no.require(user::parse_user_no)?;
            Ok(Master { user_no, pay_password: self.master_pay_password.require(Password::from_md5)? })
        };
        Ok(Proofs {
            code: code_answer(&self.code_id, &self.code)?,
            master: together(&[&self.master_user_no, &self.master_pay_password])
                .and_then(|given| given.then(master).transpose()),
            identity: has_identity.then(identity).transpose(),
        })
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct WrittenBack {
    trade_no: String,
    /// The hosted user.
    user_no: String,
    master_user_no: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    customer_no: Option<String>,
    /// `closed`, once the hosted user is.
    #[serde(skip_serializing_if = "Option::is_none")]
    standing: Option<&'static str>,
    /// RFC 3339.
    created_at: String,
}

#[get("/user/write-back/<trade_no>")]
async fn write_back(call: Call, trade_no: &str) -> Envelope<WrittenBack> {
    let found = async {
        let ctx = call.partner(Api::Member).await?;
        let entry = member::write_back(&ctx, short_text(trade_no).named("tradeNo")?).await?;
        let is_closed = member::hosted::is_closed(&ctx, entry.user_no.clone()).await?;
        Ok(WrittenBack {
            standing: is_closed.then_some(OutwardStanding::Closed.as_str()),
            trade_no: entry.trade_no,
            user_no: entry.user_no,
            master_user_no: entry.master_user_no,
            customer_no: entry.customer_no,
            created_at: entry.created_at.rfc3339(ctx.app.settings.time_zone),
        })
    };
    Envelope(found.await)
}

wire_request!(ActivateRequest {
    /// Give this, `identifier`, or both if they name the same user.
    user_no: Optional = "userNo",
    /// A mobile, email, login name or document number.
    identifier: Optional = "identifier",
    /// MD5 hex; differs from the login password.
    pay_password: Required = "payPassword",
    /// With `verifyCode`. May be left out only for a user whom you created.
    code_id: Optional = "verifyCodeId",
    /// Six digits, sent to one of the user's contacts.
    code: Optional = "verifyCode",
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Activated {
    user_no: String,
    /// 1: active.
    user_status: u8,
}

#[post("/user/activate", data = "<body>")]
async fn activate(call: Call, body: Body) -> Envelope<Activated> {
    let activated = async {
        let ctx = call.partner(Api::Member).await?;
        let request = ActivateRequest::read(&body.json()?);
        let activation = Activation {
            pay_password: request.pay_password.parse(Password::from_md5)?,
            code: code_answer(&request.code_id, &request.code)?,
            user_no: request.user_no.parse(user::parse_user_no)?,
            identifier: request.identifier.parse(|typed| Identifier::readings(typed, ctx.app.today()))?,
        };
        Ok(Activated { user_no: member::activate(&ctx, activation).await?, user_status: ACTIVE })
    };
    Envelope(activated.await)
}
