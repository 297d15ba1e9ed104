//! Registering a user, and sending them to open an account.

use rocket::{get, post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::fields::{document_parser, zero_or_one};
use crate::domain::document::DocumentKind;
use crate::domain::input::{self, InputError};
use crate::domain::mobile::Mobile;
use crate::domain::money::Money;
use crate::domain::opening::{Mandate, MinimumMandate};
use crate::domain::partner::{Api, parse_user_id};
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::domain::{registered_url, user};
use crate::service::doors::open::{self, FlowOptions, OpenRequest};
use crate::service::opening::flow::Holder;
use crate::service::{Ctx, Error, PartnerRefusal, Result};
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{ID_NUMBER, MOBILE, USER_NO, example};
use crate::web::api::text::Text;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::fields::{Fields, Query};
use crate::web::machinery::page::{Reply, see_other};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<RegisterRequest, Registered>(
            routes![register],
            Text("Register a pre-opened user", "注册预开户用户"),
        ),
        Endpoint::new::<OpenAccountRequest, FlowLink>(
            routes![open_account_by_post],
            Text("Server call: get the link to an account opening", "服务端调用：获取开户链接"),
        )
        .showing(&["real_name", "order_no"]),
        Endpoint::page_call::<OpenAccountRequest, PageCall>(
            routes![open_account_by_get],
            Text(
                "Page call: a browser arrives, by GET or a form POST, and is sent on to the opening",
                "页面调用：浏览器以 GET 或表单 POST 到达，随即进入开户流程",
            ),
        )
        .showing(&["real_name", "order_no"]),
    ]
}

wire_request!(RegisterRequest {
    /// The user's mobile. It stays unproven until they answer a code.
    /// 用户的手机号。用户输入验证码之前，视为未验证。
    mobile: Required = "mobile" => example(MOBILE),
    /// Plain text, 6 to 128 characters.
    /// 明文，6 至 128 个字符。
    password: Required = "password" => example("first-secret").at_least(6).up_to(128),
    /// Your own id for the user, up to 50 characters.
    /// 您方的用户编号，最多 50 个字符。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
    /// 0 or 1: what your queries are to say of them.
    /// 0 或 1，您查询时将得到此值。
    is_borrower: Optional = "is_borrower" => example("1").one_of(["0", "1"]),
});

#[derive(Serialize, ToSchema)]
struct Registered {
    /// Our number for the user.
    /// 我方的用户编号。
    #[schema(examples(json!(USER_NO)))]
    htouhui_user_id: String,
    #[schema(examples("shop-1"))]
    third_party_user_id: String,
}

#[post("/openapi/user/register", data = "<body>")]
async fn register(call: Call, body: Body) -> Envelope<Registered> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, RegisterRequest) = (call.partner(Api::Open).await?, request?);
        let mobile = request.mobile.parse(Mobile::parse)?;
        let password = request.password.parse(Password::new_from_api)?;
        let third_party_user_id = request.partner_user_id.parse(parse_user_id)?;
        let is_borrower = request.is_borrower.parse(zero_or_one)?;
        let htouhui_user_id =
            open::register_as(&ctx, mobile, &password, third_party_user_id.clone(), is_borrower).await?;
        Ok(Registered { htouhui_user_id, third_party_user_id })
    })
    .await
}

wire_request!(OpenAccountRequest {
    /// Our number for the user. Leave it out for someone who signs in or registers here, and consents to the link.
    /// 我方的用户编号。不传时，由用户自行登录或注册，并同意与您关联。
    user_no: Optional = "htouhui_user_id" => example(USER_NO),
    /// Your own id for the user.
    /// 您方的用户编号。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
    /// The number of the holder's document.
    /// 开户人的证件号码。
    id_card: Required = "id_card" => example(ID_NUMBER),
    /// The kind of document: 01 resident ID (default), 02 officer's card, 03 passport, 04 Home Return Permit, 05 Taiwan permit, 06 police card, 07 soldier's card or 99 other.
    /// 证件类型：01 居民身份证（默认），02 军官证，03 护照，04 港澳居民来往内地通行证，05 台湾居民来往大陆通行证，06 警官证，07 士兵证，99 其他。
    id_type: Optional = "id_type" => example("01").one_of(DocumentKind::ALL),
    /// The ISO 3166 code of the country that issued a passport; required with `id_type` 03.
    /// 护照签发国的 ISO 3166 代码；`id_type` 为 03 时必填。
    id_country: Optional = "id_country" => example("SG"),
    /// The holder's name; required unless `type` is 2, 3 or 4.
    /// 开户人姓名；`type` 为 2、3 或 4 时可不传。
    real_name: Optional = "real_name" => example("测试"),
    /// 0 (default), 1 or 2, which all resume at the first unfinished step; 3, to change the card; or 4, to ask only for the identity details that are due.
    /// 0（默认）、1、2 都从第一个未完成的步骤继续；3 为更换银行卡；4 为仅补充待完善的身份信息。
    kind: Optional = "type" => example("0").one_of(["0", "1", "2", "3", "4"]),
    /// Where the result is posted. Under a registered URL; up to 200 characters.
    /// 接收结果通知的地址。须在已登记的地址之下，最多 200 个字符。
    notify_url: Required = "notify_url" => example("https://shop.example/notify").up_to(200),
    /// Where the browser goes afterwards. Under a registered URL; up to 256 characters.
    /// 流程结束后浏览器返回的地址。须在已登记的地址之下，最多 256 个字符。
    return_url: Required = "return_url" => example("https://shop.example/back").up_to(256),
    /// Your own number, up to 64 characters. The same one again gives the same flow, while that is live.
    /// 您方的订单号，最多 64 个字符。流程有效期内，同一订单号得到同一流程。
    order_no: Optional = "order_no" => example("A-1001").up_to(64),
    /// In yuan: the least cap for each debit that you need.
    /// 您需要的最低单笔扣款限额，单位为元。
    amount_cap: Optional = "amount_cap",
    /// YYYY-MM-DD: the earliest end of the authorisation that you can use.
    /// 您能接受的最早授权到期日，格式为 YYYY-MM-DD。
    ends_on: Optional = "ends_on" => example("2028-02-29"),
});

wire_request!(PageCall {
    /// Your partner id.
    /// 您的合作方编号。
    partner_id: Required = "partner_id" => example("shop"),
    /// Unix seconds, within 5 minutes of our clock.
    /// Unix 秒数，与我方时间相差不得超过 5 分钟。
    timestamp: Required = "timestamp" => example("1803867300"),
    /// Any text that makes this call unlike your others.
    /// 任意文本，使本次调用与您的其他调用不同。
    nonce: Required = "nonce" => example("4821937").up_to(200),
    /// Hex HMAC-SHA256 of every other non-empty parameter, sorted and percent-encoded.
    /// 其余非空参数经排序、百分号编码后的 HMAC-SHA256，十六进制。
    sign: Required = "sign" => example("…"),
});

fn open_request(ctx: &Ctx, request: &OpenAccountRequest) -> Result<(OpenRequest, FlowOptions)> {
    const TYPES: &[&str] = &["0", "1", "2", "3", "4"];
    let kind = request
        .kind
        .parse(|typed| TYPES.iter().position(|it| *it == typed.trim()).ok_or(InputError::NotOneOf(TYPES)))?;
    let opening = OpenRequest {
        user_no: request.user_no.parse(user::parse_user_no)?,
        partner_user_id: request.partner_user_id.parse(parse_user_id)?,
        holder: Holder {
            document: request.id_card.parse(document_parser(ctx, &request.id_type, &request.id_country)?)?,
            name: match kind {
                Some(2..) => request.real_name.parse(RealName::parse)?,
                _ => Some(request.real_name.require(RealName::parse)?),
            },
        },
        notify_url: request.notify_url.parse(|typed| registered_url::parse(typed, 200))?,
        return_url: request.return_url.parse(|typed| registered_url::parse(typed, 256))?,
    };
    let least = MinimumMandate {
        cap: request.amount_cap.parse(Money::parse)?,
        ends_on: request.ends_on.parse(|typed| Mandate::parse_end(typed, ctx.app.today()))?,
    };
    Ok((
        opening,
        FlowOptions {
            order_no: request.order_no.parse(|typed| input::text(typed, 64))?,
            least,
            new_card: kind == Some(3),
            asks_what_is_due: kind == Some(4),
        },
    ))
}

#[derive(Serialize, ToSchema)]
struct FlowLink {
    /// Send the browser here.
    /// 请让浏览器跳转到此地址。
    #[schema(examples("https://accounts.example/open-account/…"))]
    url: String,
    /// RFC 3339; 30 minutes from now.
    /// RFC 3339 格式，30 分钟后。
    #[schema(examples("2027-03-01T10:15:00+08:00"))]
    expires_at: String,
    /// Its notification has the same.
    /// 本次流程的通知带有相同的值。
    #[schema(examples("…"))]
    flow_id: String,
}

#[derive(rocket::Responder)]
enum OpenAccount {
    ServerCall(Envelope<FlowLink>),
    PageCall(Box<Reply>),
}

#[get("/openapi/user/openAccount")]
async fn open_account_by_get(call: Call, query: Query) -> Reply {
    page_call(&call, &query.0).await
}

#[post("/openapi/user/openAccount", data = "<body>")]
async fn open_account_by_post(call: Call, body: Body) -> OpenAccount {
    let fields = body.json_or_form();
    if let Ok(fields) = &fields
        && !call.has_credentials()
        && !body.is_json()
        && PageCall::FIELDS.iter().any(|field| fields.has(field.name))
    {
        return OpenAccount::PageCall(Box::new(page_call(&call, fields).await));
    }
    let server_call = Envelope::of(fields, |request| async move {
        let ctx = call.partner(Api::Open).await?;
        let (request, wishes) = open_request(&ctx, &request?)?;
        let started = open::start_with(&ctx, request, wishes, None).await?;
        Ok(FlowLink {
            flow_id: started.flow_id,
            url: ctx.app.url(&started.path),
            expires_at: started.expires_at.rfc3339(ctx.app.settings.time_zone),
        })
    });
    OpenAccount::ServerCall(server_call.await)
}

async fn page_call(Call { ctx, sender, .. }: &Call, fields: &Fields) -> Reply {
    let call = PageCall::read(fields);
    let text = |typed: &str| input::text(typed, 200);
    if !call.sign.is_given() {
        return Err(Error::from(PartnerRefusal::BadSignature).into());
    }
    let (partner_id, sign) = (call.partner_id.parse(text)?, call.sign.parse(text)?);
    let timestamp = Time::from_unix(call.timestamp.parse(input::whole_number)?);
    call.nonce.parse(text)?;
    let (ctx, token) = open::authenticate_page_call(ctx, &partner_id, timestamp, &sign, &fields.pairs()).await?;
    sender.is_actor_of(&ctx);
    let (request, wishes) = open_request(&ctx, &OpenAccountRequest::read(fields))?;
    see_other(ctx.app.url(&open::start_with(&ctx, request, wishes, Some(token)).await?.path))
}
