//! Registering hosted users.

use rocket::{get, post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use crate::domain::code::Code;
use crate::domain::document::{Country, Document, DocumentKind, Identity};
use crate::domain::email::Email;
use crate::domain::identifier::Contact;
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::news::OutwardStanding;
use crate::domain::partner::Api;
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::user;
use crate::service::auth::codes;
use crate::service::doors::member::{self, CodeAnswer, Master, Proofs, Trade};
use crate::service::{Ctx, Named, Result};
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{
    FIRST_PASSWORD_MD5, FIRST_PIN_MD5, HOSTED_USER_NO, ID_NUMBER, MOBILE, USER_NO, example,
};
use crate::web::api::text::Text;
use crate::web::api::wire::{Optional, WireRequest, together};
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<CodeRequest, CodeSent>(routes![send_code], Text("Send a code", "发送验证码"))
            .showing(&["mobile"]),
        Endpoint::new::<RegisterRequest, Registered>(
            routes![register],
            Text("Register a hosted user, and its user if new", "注册托管用户；主用户不存在时一并注册"),
        )
        .showing(&["loginMobile", "loginPassword", "tradeNo"])
        .also_at(routes![register_by_other_name]),
        Endpoint::new::<(), WrittenBack>(
            routes![write_back],
            Text("Read the write-back entry of a trade", "读取交易的回写记录"),
        )
        .with_parameter("tradeNo", example("A-1001").up_to(64)),
    ]
}

/// A hosted user is active from the start, and so is a user who has just been activated.
pub const ACTIVE: u8 = 1;
pub const CLOSED: u8 = 2;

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

pub fn code_answer(id: &Optional, code: &Optional) -> Result<Option<CodeAnswer>> {
    let answer = || Ok(CodeAnswer { id: id.require(short_text)?, code: code.require(Code::parse)? });
    together(&[id, code])?.then(answer).transpose()
}

wire_request!(CodeRequest {
    /// Give this or `email`.
    /// 与 `email` 二选一。
    mobile: Optional = "mobile" => example(MOBILE),
    /// Give this or `mobile`.
    /// 与 `mobile` 二选一。
    email: Optional = "email" => example("test@example.com"),
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct CodeSent {
    /// Good for you and this contact only, for 10 minutes.
    /// 仅对您和该联系方式有效，有效期 10 分钟。
    #[schema(examples("…"))]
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
    /// 您的合作方编号。
    platform_id: Required = "platformId" => example("shop").up_to(64),
    /// Give this, `loginEmail`, or both. Neither is ever attached to an existing user.
    /// 与 `loginEmail` 至少传一个。二者都不会绑定到已有用户上。
    login_mobile: Optional = "loginMobile" => example(MOBILE),
    /// Up to 50 characters.
    /// 最多 50 个字符。
    login_email: Optional = "loginEmail" => example("test@example.com").up_to(50),
    /// Required with an email alone. `loginMobile` overrides it.
    /// 只传邮箱时必填。传了 `loginMobile` 则以后者为准。
    security_mobile: Optional = "securityMobile",
    /// `loginEmail` overrides it.
    /// 传了 `loginEmail` 则以后者为准。
    security_email: Optional = "securityEmail" => example("test@example.com").up_to(50),
    /// MD5 hex. Required for a new user.
    /// 十六进制 MD5。新用户必填。
    login_password: Optional = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// MD5 hex; differs from the login password. For an existing user it must be theirs, unless `masterPayPassword` is given.
    /// 十六进制 MD5，不得与登录密码相同。对已有用户须为其本人的支付密码，传了 `masterPayPassword` 的除外。
    pay_password: Required = "payPassword" => example(FIRST_PIN_MD5),
    /// A new user's subscriptions, separated by commas.
    /// 新用户订购的服务，以逗号分隔。
    services: Optional = "services" => example("borrower"),
    /// The hosted user's subscriptions, besides `custody`.
    /// 托管用户在 `custody` 之外订购的服务。
    hosted_services: Optional = "hostedServices",
    /// With `verifyCode`, proves the contact.
    /// 与 `verifyCode` 一起传入，用于验证联系方式。
    code_id: Optional = "verifyCodeId" => example("…"),
    /// Six digits.
    /// 6 位数字。
    code: Optional = "verifyCode" => example("123456"),
    /// With the next three, kept as a pending identity.
    /// 与后三个字段一起传入，保存为待核验的身份。
    customer_name: Optional = "customerName" => example("测试"),
    /// ISO 3166: alpha-2, alpha-3 or numeric.
    /// ISO 3166 的两位字母、三位字母或数字代码。
    id_country: Optional = "idCountry",
    /// 01 resident ID, 02 officer, 03 passport, 04 Home Return Permit, 05 Taiwan permit, 06 police, 07 soldier, 99 other.
    /// 01 居民身份证，02 军官证，03 护照，04 回乡证，05 台胞证，06 警官证，07 士兵证，99 其他。
    id_type: Optional = "idType" => example("01").one_of(DocumentKind::ALL),
    /// The document's number.
    /// 证件号码。
    id_no: Optional = "idNo" => example(ID_NUMBER),
    /// With `masterPayPassword`: the number of the user who has the identifier.
    /// 与 `masterPayPassword` 一起传入：持有该登录标识的用户的编号。
    master_user_no: Optional = "masterUserNo" => example(USER_NO),
    /// MD5 hex.
    /// 十六进制 MD5。
    master_pay_password: Optional = "masterPayPassword",
    /// Asks for write-back. The same trade and request again gets the first answer.
    /// 传入即要求回写。同一交易的同一请求再次提交，得到首次的结果。
    trade_no: Optional = "tradeNo" => example("A-1001").up_to(64),
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Registered {
    /// The hosted user.
    /// 托管用户编号。
    #[schema(examples(json!(HOSTED_USER_NO)))]
    user_no: String,
    #[schema(examples(json!(USER_NO)))]
    master_user_no: String,
    /// 0 pre-opened, 1 active; 2 in the replay of a trade whose hosted user has been closed.
    /// 0 预开户，1 已激活；重放交易且托管用户已关闭时为 2。
    #[schema(inline, value_type = choices::UserStatus)]
    user_status: u8,
    /// `closed`, in such a replay.
    /// 上述重放时为 `closed`。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline, value_type = Option<choices::OutwardStanding>)]
    standing: Option<&'static str>,
    /// 1 if locked.
    /// 已锁定时为 1。
    #[schema(inline, value_type = choices::ZeroOrOne)]
    lock_status: u8,
    /// 1 if funds are stopped.
    /// 已止付时为 1。
    #[schema(inline, value_type = choices::ZeroOrOne)]
    funds_stop_status: u8,
    /// If the user is a verified customer.
    /// 用户已实名时提供。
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
    #[schema(examples("A-1001"))]
    trade_no: String,
    /// The hosted user.
    /// 托管用户编号。
    #[schema(examples(json!(HOSTED_USER_NO)))]
    user_no: String,
    #[schema(examples(json!(USER_NO)))]
    master_user_no: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    customer_no: Option<String>,
    /// `closed`, once the hosted user is.
    /// 托管用户关闭后为 `closed`。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline, value_type = Option<choices::OutwardStanding>)]
    standing: Option<&'static str>,
    /// RFC 3339.
    /// RFC 3339 格式。
    #[schema(examples("2027-03-01T10:15:00+08:00"))]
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
