//! Asking a user to confirm one payment, and spending that confirmation.

use rocket::{get, post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use crate::domain::input::{self, Parsed};
use crate::domain::money::Money;
use crate::domain::partner::{Api, parse_user_id};
use crate::domain::payment::{PaymentPurpose, Redemption};
use crate::domain::registered_url;
use crate::domain::time::Time;
use crate::service::doors::open::payments::{self, PaymentRequest};
use crate::service::{Ctx, Result};
use crate::store::payments::PaymentRow;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::example;
use crate::web::api::text::Text;
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::fields::Query;

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<ConfirmPaymentRequest, PaymentLink>(
            routes![confirm],
            Text("Get the link on which a user confirms one payment", "获取用户确认一笔支付的链接"),
        )
        .showing(&["payee", "return_url", "notify_url"]),
        Endpoint::new::<OrderRequest, Payment>(
            routes![query_by_get],
            Text("Ask how a payment stands", "查询一笔支付的状态"),
        )
        .also_at(routes![query_by_post]),
        Endpoint::new::<RedeemRequest, Payment>(
            routes![redeem],
            Text("Spend a confirmation, just before you move the money", "核销用户的确认；请在划转资金之前调用"),
        ),
        Endpoint::new::<OrderRequest, Payment>(
            routes![cancel],
            Text("Withdraw a payment that you have not redeemed", "撤销尚未核销的支付"),
        ),
    ]
}

wire_request!(ConfirmPaymentRequest {
    /// Your own id for the user, who must be at status 2 or 3.
    /// 您方的用户编号。该用户的 `status` 须为 2 或 3。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
    /// Your own number, up to 64 characters. It can never be used for another payment.
    /// 您方的订单号，最多 64 个字符。一经使用，不能再用于其他支付。
    order_no: Required = "order_no" => example("P-2001").up_to(64),
    /// In yuan, as text, with at most two decimals.
    /// 金额，单位为元，以字符串传入，最多两位小数。
    amount: Required = "amount" => example("128.50"),
    /// `payment`, `withdrawal`, `investment` or `repayment`.
    /// `payment` 支付，`withdrawal` 提现，`investment` 投资，`repayment` 还款。
    purpose: Required = "purpose" => example("payment").one_of(PaymentPurpose::ALL),
    /// What the user is paying for, up to 200 characters.
    /// 向用户展示的交易说明，最多 200 个字符。
    description: Required = "description" => example("保温杯 × 1").up_to(200),
    /// Who gets the money, up to 100 characters.
    /// 收款方，最多 100 个字符。
    payee: Optional = "payee" => example("示例商城自营店").up_to(100),
    /// Where the browser goes afterwards. Under a registered URL; up to 256 characters.
    /// 结束后浏览器返回的地址。须在已登记的地址之下，最多 256 个字符。
    return_url: Optional = "return_url" => example("https://shop.example/paid").up_to(256),
    /// Where each change of state is posted; by default, where the user's last opening was. Under a registered URL; up to 200 characters.
    /// 接收状态变化通知的地址；不传时沿用该用户最近一次开户的通知地址。须在已登记的地址之下，最多 200 个字符。
    notify_url: Optional = "notify_url" => example("https://shop.example/notify").up_to(200),
});

wire_request!(OrderRequest {
    /// Your own number for the payment.
    /// 您方的订单号。
    order_no: Required = "order_no" => example("P-2001").up_to(64),
});

wire_request!(RedeemRequest {
    /// Your own number for the payment.
    /// 您方的订单号。
    order_no: Required = "order_no" => example("P-2001").up_to(64),
    /// The yuan that you are about to move, as text. It must be what the user confirmed.
    /// 您即将划转的金额，单位为元，以字符串传入。须与用户确认的金额一致。
    amount: Required = "amount" => example("128.50"),
    /// Your own id for this attempt, up to 64 characters. The same one gets the same answer again, and any other is refused.
    /// 您方本次核销的请求号，最多 64 个字符。相同的请求号得到相同的结果，其他请求号一律被拒绝。
    request_id: Required = "request_id" => example("R-1").up_to(64),
});

#[derive(Serialize, ToSchema)]
struct PaymentLink {
    /// Send the browser here.
    /// 请让浏览器跳转到此地址。
    #[schema(examples("https://accounts.example/pay/…"))]
    url: String,
    /// RFC 3339; 10 minutes after you first asked.
    /// RFC 3339 格式，首次请求的 10 分钟后。
    #[schema(examples("2027-03-01T10:15:00+08:00"))]
    expires_at: String,
    /// `pending`, unless you repeat a request that has since been answered.
    /// 通常为 `pending`；重复请求时为该笔支付的当前状态。
    #[schema(inline, value_type = choices::PaymentState, examples("pending"))]
    state: &'static str,
}

#[derive(Serialize, ToSchema)]
struct Payment {
    #[schema(examples("P-2001"))]
    order_no: String,
    /// `pending`, `confirmed`, `redeemed`, `declined`, `cancelled` or `expired`.
    /// `pending` 待确认，`confirmed` 已确认，`redeemed` 已核销，`declined` 用户已拒绝，`cancelled` 已撤销，`expired` 已过期。
    #[schema(inline, value_type = choices::PaymentState)]
    state: &'static str,
    /// What the user was shown.
    /// 向用户展示的金额，单位为分。
    #[schema(examples(12_850))]
    amount_fen: i64,
    #[schema(examples("payment"))]
    purpose: &'static str,
    /// RFC 3339, as are the other times.
    /// RFC 3339 格式，其他时间同此。
    #[schema(examples("2027-03-01T10:05:00+08:00"))]
    created_at: String,
    /// Once the user has confirmed.
    /// 用户确认之后提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("2027-03-01T10:06:00+08:00"))]
    confirmed_at: Option<String>,
    /// While it is `pending` or `confirmed`.
    /// 状态为 `pending` 或 `confirmed` 时提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("2027-03-01T10:16:00+08:00"))]
    expires_at: Option<String>,
    /// In any other state: when it came to that.
    /// 其他状态下提供，即进入该状态的时间。
    #[serde(skip_serializing_if = "Option::is_none")]
    ended_at: Option<String>,
}

impl Payment {
    fn new(ctx: &Ctx, row: PaymentRow) -> Self {
        let at = |time: Time| time.rfc3339(ctx.app.settings.time_zone);
        Self {
            order_no: row.order_no,
            state: row.state.as_str(),
            amount_fen: row.amount_fen,
            purpose: row.purpose.as_str(),
            created_at: at(row.created_at),
            confirmed_at: row.confirmed_at.map(at),
            expires_at: row.expires_at.map(at),
            ended_at: row.ended_at.map(at),
        }
    }
}

fn own_number(typed: &str) -> Parsed<String> {
    input::text(typed, 64)
}

#[post("/openapi/payment/confirm", data = "<body>")]
async fn confirm(call: Call, body: Body) -> Envelope<PaymentLink> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, ConfirmPaymentRequest) = (call.partner(Api::Open).await?, request?);
        let request = PaymentRequest {
            partner_user_id: request.partner_user_id.parse(parse_user_id)?,
            order_no: request.order_no.parse(own_number)?,
            amount: request.amount.parse(Money::parse_exact)?,
            purpose: request.purpose.parse(str::parse)?,
            description: request.description.parse(|typed| input::text(typed, 200))?,
            payee: request.payee.parse(|typed| input::text(typed, 100))?,
            return_url: request.return_url.parse(|typed| registered_url::parse(typed, 256))?,
            notify_url: request.notify_url.parse(|typed| registered_url::parse(typed, 200))?,
        };
        let link = payments::ask(&ctx, request).await?;
        let expires_at = link.expires_at.rfc3339(ctx.app.settings.time_zone);
        Ok(PaymentLink { url: ctx.app.url(&link.path), expires_at, state: link.state.as_str() })
    })
    .await
}

async fn query(call: Call, request: Result<OrderRequest>) -> Result<Payment> {
    let ctx = call.partner(Api::Open).await?;
    Ok(Payment::new(&ctx, payments::query(&ctx, request?.order_no.parse(own_number)?).await?))
}

#[get("/openapi/payment/query")]
async fn query_by_get(call: Call, fields: Query) -> Envelope<Payment> {
    Envelope::of(Ok(fields.0), |request| query(call, request)).await
}

#[post("/openapi/payment/query", data = "<body>")]
async fn query_by_post(call: Call, body: Body) -> Envelope<Payment> {
    Envelope::of(body.json_or_form(), |request| query(call, request)).await
}

#[post("/openapi/payment/redeem", data = "<body>")]
async fn redeem(call: Call, body: Body) -> Envelope<Payment> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, RedeemRequest) = (call.partner(Api::Open).await?, request?);
        let (order_no, amount) = (request.order_no.parse(own_number)?, request.amount.parse(Money::parse_exact)?);
        let redemption = Redemption { amount, request_id: request.request_id.parse(own_number)? };
        Ok(Payment::new(&ctx, payments::redeem(&ctx, order_no, redemption).await?))
    })
    .await
}

#[post("/openapi/payment/cancel", data = "<body>")]
async fn cancel(call: Call, body: Body) -> Envelope<Payment> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, OrderRequest) = (call.partner(Api::Open).await?, request?);
        Ok(Payment::new(&ctx, payments::cancel(&ctx, request.order_no.parse(own_number)?).await?))
    })
    .await
}
