//! The endpoints under `userSecurity`.

use rocket::{post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::center::{masked_document, shown_email};
use super::envelope::Envelope;
use super::signed::{MobileRequest, Signed, TokenRequest, answer};
use crate::domain::authenticator::parse_otp;
use crate::domain::code::Code;
use crate::domain::document::Document;
use crate::domain::identifier::Contact;
use crate::domain::mobile::Mobile;
use crate::domain::partner::Api;
use crate::domain::password::PasswordKind;
use crate::domain::real_name::RealName;
use crate::service::Result;
use crate::service::auth::codes;
use crate::service::doors::wallet::{self, Standing};
use crate::web::api::answers::Nothing;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{
    FIRST_PASSWORD_MD5, FIRST_PIN_MD5, MOBILE, SECOND_PASSWORD_MD5, SECOND_PIN_MD5, example,
};
use crate::web::api::text::Text;
use crate::web::api::wire::Required;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<MobileRequest, Nothing>(
            routes![send_code],
            Text("Send a code, good once for this app and number", "发送验证码，仅对本应用和该手机号有效一次"),
        ),
        Endpoint::new::<TryCodeRequest, Nothing>(
            routes![try_code],
            Text("Try a code without spending it; a wrong guess counts", "校验验证码但不使其失效；输错会计入次数"),
        ),
        Endpoint::new::<IdentityRequest, Nothing>(
            routes![check_identity],
            Text("Check the form of an ID number, and nothing more", "仅校验身份证号的格式"),
        ),
        Endpoint::new::<TokenRequest, SecurityInfo>(
            routes![security_info],
            Text("Read the user's contacts and identity, masked", "查询用户的联系方式和身份，已脱敏"),
        ),
        Endpoint::new::<ResetRequest, Nothing>(
            routes![reset],
            Text("Reset the login password, and end all sessions", "重置登录密码，并结束全部会话"),
        ),
        Endpoint::new::<LoginChangeRequest, Nothing>(
            routes![change_login],
            Text("Change the login password, and end other sessions", "修改登录密码，并结束其他会话"),
        ),
        Endpoint::new::<TradeChangeRequest, Nothing>(
            routes![change_trade],
            Text("Change the trade password, and end other sessions", "修改交易密码，并结束其他会话"),
        ),
        Endpoint::new::<MobileChangeRequest, Nothing>(routes![change_mobile], Text("Change the mobile", "更换手机号"))
            .also_at(routes![change_mobile_here]),
    ]
}

#[post("/if/userSecurity/getSmsCode", data = "<body>")]
async fn send_code(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, MobileRequest { mobile }| async move {
        codes::send_for_partner(&signed.ctx, Api::Wallet, Contact::Mobile(mobile.parse(Mobile::parse)?))
            .await
            .map(|_| Nothing {})
    })
    .await
}

wire_request!(TryCodeRequest {
    /// The number that the code went to.
    /// 接收验证码的手机号。
    mobile: Required = "mobileNum" => example(MOBILE),
    /// Six digits.
    /// 6 位数字。
    code: Required = "smsCode" => example("123456"),
});

#[post("/if/userSecurity/verifySmsCodeOnly", data = "<body>")]
async fn try_code(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, TryCodeRequest { mobile, code }| async move {
        wallet::try_code(&signed.ctx, &mobile.parse(Mobile::parse)?, code.parse(Code::parse)?).await.map(Nothing::from)
    })
    .await
}

wire_request!(IdentityRequest {
    /// Plain or DES-encrypted.
    /// 明文或 DES 加密均可。
    real_name: Required = "realName" => example("i4WUo8c6+XE="),
    /// A resident ID number, plain or DES-encrypted.
    /// 居民身份证号，明文或 DES 加密均可。
    id_card: Required = "cardID" => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
});

#[post("/if/userSecurity/isRealName", data = "<body>")]
async fn check_identity(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |Signed { ctx, cipher }, IdentityRequest { real_name, id_card }| async move {
        real_name.parse(|sent| RealName::parse(&cipher.decrypt_or_plain(sent)))?;
        id_card.parse(|sent| Document::resident_id(&cipher.decrypt_or_plain(sent), ctx.app.today())).map(|_| Nothing {})
    })
    .await
}

#[derive(Serialize, ToSchema)]
struct SecurityInfo {
    #[schema(inline)]
    user: SecurityUser,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SecurityUser {
    #[schema(examples("小测"))]
    nickname: String,
    #[schema(examples("示例路 1 号"))]
    address: String,
    /// Masked.
    /// 已脱敏。
    #[schema(examples(json!(MOBILE)))]
    mobile_num: String,
    #[schema(examples("test@example.com"))]
    email: String,
    #[schema(inline)]
    real_name: MaskedIdentity,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct MaskedIdentity {
    /// Only the last character shows.
    /// 只显示最后一个字。
    #[schema(examples("*试"))]
    name: String,
    /// The first two digits and the birth date show.
    /// 只显示前两位和出生日期。
    #[serde(rename = "cardID")]
    #[schema(examples("11****19900102****"))]
    card_id: String,
    /// `TRU` verified, `FLS` the bank refused, `NAU` not verified.
    /// `TRU` 已核验，`FLS` 银行未通过，`NAU` 未核验。
    #[schema(inline, value_type = choices::RealNameStatus)]
    is_real_name: &'static str,
}

#[post("/if/userSecurity/getUserSecurityInfo", data = "<body>")]
async fn security_info(call: Call, body: Body) -> Envelope<SecurityInfo> {
    answer(call, body, |signed, TokenRequest { token }| async move {
        let (Standing { account, customer, refused_by_bank }, may_read) =
            wallet::standing_and_access(&signed.holding(&token)?).await?;
        let identity = customer.map(|customer| customer.identity);
        let real_name = MaskedIdentity {
            name: identity.as_ref().map(|it| it.name.masked()).unwrap_or_default(),
            card_id: identity.as_ref().map(|it| masked_document(&it.document, may_read)).unwrap_or_default(),
            is_real_name: match identity {
                _ if refused_by_bank => "FLS",
                Some(_) => "TRU",
                None => "NAU",
            },
        };
        let user = SecurityUser {
            mobile_num: account.mobile().map(|mobile| mobile.masked()).unwrap_or_default(),
            email: shown_email(&account),
            nickname: account.user.nickname.unwrap_or_default(),
            address: account.user.address.unwrap_or_default(),
            real_name,
        };
        Ok(SecurityInfo { user })
    })
    .await
}

wire_request!(ResetRequest {
    /// Sent to this number.
    /// 发往该手机号。
    code: Required = "smsCode" => example("123456"),
    /// The user's mobile.
    /// 用户的手机号。
    mobile: Required = "mobileNum" => example(MOBILE),
    /// The new password, as MD5 hex.
    /// 新密码，十六进制 MD5。
    password: Required = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// After 10220: the code from the user's authenticator, or a recovery code.
    /// 返回 10220 后传入：验证器中的动态码，或恢复码。
    otp: Optional = "otp" => example("123456").up_to(50),
});

#[post("/if/userSecurity/forgetPassword", data = "<body>")]
async fn reset(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |Signed { ctx, cipher }, ResetRequest { code, mobile, password, otp }| async move {
        let password = password.parse(|sent| cipher.password(sent))?;
        let otp = otp.parse(parse_otp)?;
        wallet::reset_password(&ctx, mobile.parse(Mobile::parse)?, code.parse(Code::parse)?, &password, otp)
            .await
            .map(Nothing::from)
    })
    .await
}

async fn change_password(
    signed: Signed,
    kind: PasswordKind,
    [token, code, old, new]: [Required; 4],
) -> Result<Nothing> {
    let (ctx, code) = (signed.holding(&token)?, code.parse(Code::parse)?);
    let (old, new) = (old.parse(|sent| signed.cipher.password(sent))?, new.parse(|sent| signed.cipher.password(sent))?);
    wallet::change_password(&ctx, kind, code, &old, &new).await.map(Nothing::from)
}

wire_request!(LoginChangeRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
    /// Sent to the user's own number.
    /// 发往用户本人的手机号。
    code: Required = "smsCode" => example("123456"),
    /// MD5 hex.
    /// 十六进制 MD5。
    old: Required = "oldLoginPassword" => example(FIRST_PASSWORD_MD5),
    /// MD5 hex.
    /// 十六进制 MD5。
    new: Required = "newLoginPassword" => example(SECOND_PASSWORD_MD5),
});

#[post("/if/userSecurity/updateLoginPassword", data = "<body>")]
async fn change_login(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, LoginChangeRequest { token, code, old, new }| {
        change_password(signed, PasswordKind::Login, [token, code, old, new])
    })
    .await
}

wire_request!(TradeChangeRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
    /// Sent to the user's own number.
    /// 发往用户本人的手机号。
    code: Required = "smsCode" => example("123456"),
    /// MD5 hex.
    /// 十六进制 MD5。
    old: Required = "oldTradePassword" => example(FIRST_PIN_MD5),
    /// MD5 hex.
    /// 十六进制 MD5。
    new: Required = "newTradePassword" => example(SECOND_PIN_MD5),
});

#[post("/if/userSecurity/updateTradePassword", data = "<body>")]
async fn change_trade(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, TradeChangeRequest { token, code, old, new }| {
        change_password(signed, PasswordKind::Payment, [token, code, old, new])
    })
    .await
}

wire_request!(MobileChangeRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
    /// Sent to the old number.
    /// 发往原手机号。
    old_code: Required = "firstSmsCode" => example("123456"),
    /// Sent to the new number.
    /// 发往新手机号。
    new_code: Required = "secondSmsCode" => example("123456"),
    /// MD5 hex.
    /// 十六进制 MD5。
    password: Required = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// The user's present mobile.
    /// 用户现在的手机号。
    old: Required = "oldMobileNum" => example(MOBILE),
    /// A number that no one has.
    /// 未被任何人使用的手机号。
    new: Required = "newMobileNum" => example("19900020002"),
    /// If the password was reset with only a code: the trade password, as MD5 hex.
    /// 若登录密码仅凭验证码重置过，可传入交易密码，十六进制 MD5。
    pay_password: Optional = "tradePassword" => example(FIRST_PIN_MD5),
    /// In place of the trade password: the ID number, DES-encrypted.
    /// 可代替交易密码传入：DES 加密的证件号码。
    id_card: Optional = "cardID" => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
});

#[post("/if/userInfo/updateMobileNum", data = "<body>")]
async fn change_mobile(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, request: MobileChangeRequest| async move {
        let (ctx, password) =
            (signed.holding(&request.token)?, request.password.parse(|sent| signed.cipher.password(sent))?);
        let old = (request.old.parse(Mobile::parse)?, request.old_code.parse(Code::parse)?);
        let new = (request.new.parse(Mobile::parse)?, request.new_code.parse(Code::parse)?);
        let further = signed.further_proofs(&request.pay_password, &request.id_card)?;
        wallet::change_mobile_with(&ctx, &password, old, new, further).await.map(Nothing::from)
    })
    .await
}

#[post("/if/userSecurity/updateMobileNum", data = "<body>")]
async fn change_mobile_here(call: Call, body: Body) -> Envelope<Nothing> {
    change_mobile(call, body).await
}
