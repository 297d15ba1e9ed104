//! The endpoints under `userCenter`.

use rocket::{post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::signed::{MobileRequest, TokenRequest, answer};
use crate::domain::authenticator::parse_otp;
use crate::domain::code::Code;
use crate::domain::document::{Document, Identity};
use crate::domain::email::Email;
use crate::domain::mobile::Mobile;
use crate::domain::real_name::RealName;
use crate::domain::session::APP_TOKEN_AGE;
use crate::domain::{input, mask, user};
use crate::service::account::accounts::Account;
use crate::service::account::details::Details;
use crate::service::doors::mini_program;
use crate::service::doors::wallet::{self, Standing, WalletRegistration};
use crate::service::self_service::avatars;
use crate::service::{App, Block};
use crate::web::api::answers::Nothing;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{FIRST_PASSWORD_MD5, FIRST_PIN_MD5, MOBILE, example};
use crate::web::api::text::Text;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<RegisterRequest, Nothing>(routes![register], Text("Register an active user", "注册并激活用户")),
        Endpoint::new::<LoginRequest, SignedIn>(routes![login], Text("Sign in, and get a token", "登录并获取令牌")),
        Endpoint::new::<WeChatRequest, SignedIn>(
            routes![login_by_wechat],
            Text("Sign in from a WeChat mini program", "微信小程序登录"),
        ),
        Endpoint::new::<TokenRequest, BaseInfo>(routes![base_info], Text("Read the user's profile", "查询用户资料")),
        Endpoint::new::<MobileRequest, UserStatus>(
            routes![status],
            Text("Ask whether a number has an account", "查询手机号是否已有账户"),
        ),
        Endpoint::new::<UpdateRequest, Nothing>(
            routes![update_info],
            Text("Change the nickname, address or email", "修改昵称、地址或邮箱"),
        )
        .showing(&["nickname"]),
        Endpoint::new::<PictureRequest, Nothing>(routes![update_picture], Text("Change the avatar", "更换头像")),
        Endpoint::new::<TokenRequest, BankAccounts>(
            routes![bank_accounts],
            Text("List the user's bank accounts", "列出用户的银行账户"),
        ),
    ]
}

/// A new email is shown at once, though it does nothing until it is confirmed.
pub fn shown_email(account: &Account) -> String {
    account.user.pending_email.clone().or_else(|| Some(account.email()?.as_str().to_owned())).unwrap_or_default()
}

/// Of a resident ID, the province and the birth date stay, if the token may read them.
pub fn masked_document(document: &Document, may_read: bool) -> String {
    match (document.birth_date(), document.number()) {
        (_, number) if !may_read => mask::middle(number, 0, 0),
        (Some(_), number) => format!("{}****{}****", &number[..2], &number[6..14]),
        (None, _) => document.masked(),
    }
}

wire_request!(RegisterRequest {
    /// From `getSmsCode`.
    /// 由 `getSmsCode` 发送。
    code: Required = "smsCode" => example("123456"),
    /// Up to 50 characters.
    /// 最多 50 个字符。
    nickname: Required = "nickname" => example("小测").up_to(50),
    /// The number that the code went to.
    /// 接收验证码的手机号。
    mobile: Required = "mobileNum" => example(MOBILE),
    /// DES-encrypted; plain text is refused.
    /// 须用 DES 加密，不接受明文。
    real_name: Required = "realName" => example("i4WUo8c6+XE="),
    /// The resident ID number, DES-encrypted; plain text is refused.
    /// 居民身份证号，须用 DES 加密，不接受明文。
    id_card: Required = "cardID" => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
    /// MD5 hex.
    /// 十六进制 MD5。
    login_password: Required = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// MD5 hex; differs from the login password.
    /// 十六进制 MD5，不得与登录密码相同。
    pay_password: Required = "tradePassword" => example(FIRST_PIN_MD5),
});

#[post("/if/userCenter/register", data = "<body>")]
async fn register(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, request: RegisterRequest| async move {
        let (ctx, cipher) = (&signed.ctx, &signed.cipher);
        let registration = WalletRegistration {
            code: request.code.parse(Code::parse)?,
            nickname: request.nickname.parse(user::parse_nickname)?,
            mobile: request.mobile.parse(Mobile::parse)?,
            identity: Identity {
                name: request.real_name.parse(|sent| RealName::parse(&cipher.decrypt(sent)?))?,
                document: request
                    .id_card
                    .parse(|sent| Document::resident_id(&cipher.decrypt(sent)?, ctx.app.today()))?,
            },
            login_password: request.login_password.parse(|sent| cipher.password(sent))?,
            pay_password: request.pay_password.parse(|sent| cipher.password(sent))?,
        };
        wallet::register(ctx, registration).await.map(Nothing::from)
    })
    .await
}

wire_request!(LoginRequest {
    /// The user's mobile.
    /// 用户的手机号。
    mobile: Required = "mobileNum" => example(MOBILE),
    /// MD5 hex.
    /// 十六进制 MD5。
    password: Required = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// After 10220: the code from the user's authenticator, or a recovery code.
    /// 返回 10220 后传入：验证器中的动态码，或恢复码。
    otp: Optional = "otp" => example("123456").up_to(50),
    /// If the password was reset with only a code: the trade password, as MD5 hex.
    /// 若登录密码仅凭验证码重置过，可传入交易密码，十六进制 MD5。
    pay_password: Optional = "tradePassword" => example(FIRST_PIN_MD5),
    /// In place of the trade password: the ID number, DES-encrypted.
    /// 可代替交易密码传入：DES 加密的证件号码。
    id_card: Optional = "cardID" => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
});

wire_request!(WeChatRequest {
    /// From `wx.login`; a new one for each call.
    /// 来自 `wx.login`，每次调用都要重新获取。
    js_code: Required = "jsCode" => example("0a1b2c").up_to(200),
    /// After 10222: from the `getPhoneNumber` button. Its number is remembered for 10 minutes.
    /// 返回 10222 后传入，来自 `getPhoneNumber` 按钮。其手机号会保留 10 分钟。
    phone_code: Optional = "phoneCode" => example("3d4e5f").up_to(200),
    /// After 10223: MD5 hex.
    /// 返回 10223 后传入，十六进制 MD5。
    password: Optional = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// After 10223, in place of the password: the ID number, DES-encrypted.
    /// 返回 10223 后可代替密码传入：DES 加密的证件号码。
    id_card: Optional = "cardID" => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
    /// After 10220: the code from the user's authenticator, or a recovery code.
    /// 返回 10220 后传入：验证器中的动态码，或恢复码。
    otp: Optional = "otp" => example("123456").up_to(50),
});

#[derive(Serialize, ToSchema)]
struct SignedIn {
    #[schema(inline)]
    user: SignedInUser,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SignedInUser {
    /// Good for this app only.
    /// 仅对本应用有效。
    #[schema(examples("TGT-…"))]
    token: String,
    /// Seconds: 7 days.
    /// 单位为秒，即 7 天。
    #[schema(examples(604_800))]
    expire_in: i64,
    #[schema(examples(json!(MOBILE)))]
    mobile_num: String,
    /// Empty if there is none, like every text in these answers.
    /// 没有时为空字符串，本接口的其他文本字段也是如此。
    #[schema(examples("小测"))]
    nickname: String,
    #[schema(examples("https://shop.example/avatar.png"))]
    head_image_url: String,
}

#[post("/if/userCenter/login", data = "<body>")]
async fn login(call: Call, body: Body) -> Envelope<SignedIn> {
    answer(call, body, |signed, request: LoginRequest| async move {
        let (mobile, password) =
            (request.mobile.parse(Mobile::parse)?, request.password.parse(|sent| signed.cipher.password(sent))?);
        let otp = request.otp.parse(parse_otp)?;
        let further = signed.further_proofs(&request.pay_password, &request.id_card)?;
        Ok(SignedIn::new(&signed.ctx.app, wallet::sign_in(&signed.ctx, mobile, &password, otp, further).await?))
    })
    .await
}

#[post("/if/userCenter/loginByWechat", data = "<body>")]
async fn login_by_wechat(call: Call, body: Body) -> Envelope<SignedIn> {
    answer(call, body, |signed, request: WeChatRequest| async move {
        let request = mini_program::Request {
            js_code: request.js_code.parse(|sent| input::text(sent, 200))?,
            phone_code: request.phone_code.parse(|sent| input::text(sent, 200))?,
            password: request.password.parse(|sent| signed.cipher.password(sent))?,
            id_number: request.id_card.parse(|sent| signed.cipher.decrypt(sent))?,
            otp: request.otp.parse(parse_otp)?,
        };
        Ok(SignedIn::new(&signed.ctx.app, mini_program::sign_in(&signed.ctx, request).await?))
    })
    .await
}

impl SignedIn {
    fn new(app: &App, (account, token): (Account, String)) -> Self {
        let user = SignedInUser {
            token,
            expire_in: APP_TOKEN_AGE.whole_seconds(),
            mobile_num: account.mobile().map(|mobile| mobile.local().to_owned()).unwrap_or_default(),
            head_image_url: avatars::url(app, &account.user).unwrap_or_default(),
            nickname: account.user.nickname.unwrap_or_default(),
        };
        Self { user }
    }
}

#[derive(Serialize, ToSchema)]
struct BaseInfo {
    #[schema(inline)]
    user: BaseUser,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct BaseUser {
    #[schema(examples("小测"))]
    nickname: String,
    #[schema(examples("测试"))]
    real_name: String,
    /// Masked.
    /// 已脱敏。
    #[serde(rename = "cardID")]
    #[schema(examples("11****19900102****"))]
    card_id: String,
    /// Masked.
    /// 已脱敏。
    #[schema(examples(json!(MOBILE)))]
    mobile_num: String,
    #[schema(examples("test@example.com"))]
    email: String,
    #[schema(examples("示例路 1 号"))]
    address: String,
    #[schema(examples("https://shop.example/avatar.png"))]
    head_image_url: String,
}

#[post("/if/userCenter/getUserBaseInfo", data = "<body>")]
async fn base_info(call: Call, body: Body) -> Envelope<BaseInfo> {
    answer(call, body, |signed, TokenRequest { token }| async move {
        let (Standing { account, customer, .. }, may_read) =
            wallet::standing_and_access(&signed.holding(&token)?).await?;
        let identity = customer.map(|customer| customer.identity);
        let user = BaseUser {
            real_name: identity.as_ref().map(|it| it.name.as_str().to_owned()).unwrap_or_default(),
            card_id: identity.map(|it| masked_document(&it.document, may_read)).unwrap_or_default(),
            mobile_num: account.mobile().map(|mobile| mobile.masked()).unwrap_or_default(),
            email: shown_email(&account),
            head_image_url: avatars::url(&signed.ctx.app, &account.user).unwrap_or_default(),
            nickname: account.user.nickname.unwrap_or_default(),
            address: account.user.address.unwrap_or_default(),
        };
        Ok(BaseInfo { user })
    })
    .await
}

#[derive(Serialize, ToSchema)]
struct UserStatus {
    /// `OK#` usable, `DIS` disabled or locked, `BLI` blacklisted, `NEX` no such user.
    /// `OK#` 可用，`DIS` 已停用或锁定，`BLI` 黑名单，`NEX` 用户不存在。
    #[schema(inline, value_type = choices::NumberStatus)]
    status: &'static str,
}

#[post("/if/userCenter/getUserStatus", data = "<body>")]
async fn status(call: Call, body: Body) -> Envelope<UserStatus> {
    answer(call, body, |signed, MobileRequest { mobile }| async move {
        let status = match wallet::find(&signed.ctx, mobile.parse(Mobile::parse)?).await?.map(|account| account.block())
        {
            None => "NEX",
            Some(None) => "OK#",
            Some(Some(Block::Blacklisted)) => "BLI",
            Some(Some(_)) => "DIS",
        };
        Ok(UserStatus { status })
    })
    .await
}

wire_request!(UpdateRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
    /// Empty changes nothing.
    /// 为空表示不修改。
    nickname: Optional = "nickname" => example("小测").up_to(50),
    /// Another spelling of `nickname`.
    /// `nickname` 的另一种写法。
    nick_name: Optional = "nickName" => example("小测").up_to(50),
    /// Empty clears it.
    /// 为空表示清除。
    address: Optional = "address" => example("示例路 1 号"),
    /// Empty changes nothing. A new one is shown at once, and gets a confirmation link.
    /// 为空表示不修改。新邮箱会立即显示，并收到确认链接。
    email: Optional = "email" => example("test@example.com"),
});

#[post("/if/userCenter/updateUserInfo", data = "<body>")]
async fn update_info(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, request: UpdateRequest| async move {
        let ctx = signed.holding(&request.token)?;
        let nickname =
            request.nickname.parse(user::parse_nickname)?.or(request.nick_name.parse(user::parse_nickname)?);
        let address = request.address.is_present().then_some(request.address.parse(user::parse_address)?);
        let details = Details { nickname: nickname.map(Some), address, avatar_url: None };
        wallet::update(&ctx, details, request.email.parse(Email::parse)?).await.map(Nothing::from)
    })
    .await
}

wire_request!(PictureRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
    /// An http(s) URL, which we never fetch.
    /// http(s) 地址，我们不会访问它。
    url: Required = "headImageUrl" => example("https://shop.example/avatar.png"),
});

#[post("/if/userCenter/updateHeadImage", data = "<body>")]
async fn update_picture(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |signed, PictureRequest { token, url }| async move {
        let ctx = signed.holding(&token)?;
        let details = Details { avatar_url: Some(Some(url.parse(user::parse_picture_url)?)), ..Details::default() };
        wallet::update(&ctx, details, None).await.map(Nothing::from)
    })
    .await
}

#[derive(Serialize, ToSchema)]
struct BankAccounts {
    #[schema(inline)]
    account: Vec<BankAccount>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct BankAccount {
    /// `PERSONAL` from an account opening; `BIDDEE` and `BIDDER` as staff entered them.
    /// `PERSONAL` 来自开户流程；`BIDDEE` 和 `BIDDER` 由客服录入。
    #[serde(rename = "type")]
    #[schema(inline, value_type = choices::BankAccountKind)]
    kind: &'static str,
    /// The account or card number. It is all asterisks while the password rests on a code alone.
    /// 账号或卡号。登录密码仅凭验证码重置且尚未补充验证时，全部显示为星号。
    #[schema(examples("6200000000000005"))]
    account_id: String,
    #[schema(examples("测试"))]
    account_name: String,
    #[schema(examples("示例银行"))]
    bank: String,
}

#[post("/if/userCenter/getBankInfoList", data = "<body>")]
async fn bank_accounts(call: Call, body: Body) -> Envelope<BankAccounts> {
    answer(call, body, |signed, TokenRequest { token }| async move {
        let accounts = wallet::bank_accounts(&signed.holding(&token)?).await?.into_iter().map(|it| BankAccount {
            kind: it.kind.as_str(),
            account_id: it.details.number.as_str().to_owned(),
            account_name: it.details.holder,
            bank: it.details.bank.unwrap_or_default(),
        });
        Ok(BankAccounts { account: accounts.collect() })
    })
    .await
}
