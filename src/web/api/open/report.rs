//! The reports' daily figures, for the operator's own systems.

use rocket::{get, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use crate::domain::figures::{Count, Figures, Period};
use crate::domain::partner::Api;
use crate::domain::time::parse_date;
use crate::service::Named;
use crate::service::doors::manage;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::example;
use crate::web::api::text::Text;
use crate::web::machinery::call::Call;
use crate::web::machinery::fields::Query;

pub fn endpoints() -> Vec<Endpoint> {
    let summary = Text(
        "Read the daily figures; needs `manage` and `reports`",
        "读取每日统计；需要 `manage` 接口和 `reports` 权限",
    );
    vec![Endpoint::new::<ReportRequest, Report>(routes![report], summary).showing(&["from", "to"])]
}

wire_request!(ReportRequest {
    /// The first day, as YYYY-MM-DD in our time zone. By default the report has 30 days.
    /// 起始日，格式为 YYYY-MM-DD，按我方时区。不传时统计 30 天。
    from: Optional = "from" => example("2027-03-01"),
    /// The last day; by default today.
    /// 截止日（含当日），默认为今天。
    to: Optional = "to" => example("2027-03-31"),
});

#[derive(Serialize, ToSchema)]
struct Share {
    #[schema(examples("card_declined"))]
    name: String,
    #[schema(examples(3))]
    count: i64,
}

#[derive(Serialize, ToSchema)]
struct FiguresView {
    /// Users who registered, without imports.
    /// 注册用户数，不含导入。
    #[schema(examples(40))]
    registered: i64,
    /// Users whom an import added.
    /// 导入的用户数。
    #[schema(examples(0))]
    imported: i64,
    /// Openings that merchants started. The other `flows_` figures are of these very flows, once each has ended.
    /// 商户发起的开户流程数。其他 `flows_` 字段统计的都是这些流程，在各流程结束时计入。
    #[schema(examples(30))]
    flows_started: i64,
    /// Those whose user showed who they are.
    /// 其中用户完成身份验证的流程数。
    #[schema(examples(26))]
    flows_signed_in: i64,
    /// Those whose user then had an account.
    /// 其中已开户的流程数。
    #[schema(examples(22))]
    flows_account_open: i64,
    /// Those whose user also had a trade password.
    /// 其中已设置交易密码的流程数。
    #[schema(examples(21))]
    flows_password_set: i64,
    /// Those that reached status 3.
    /// 其中完成授权的流程数。
    #[schema(examples(20))]
    flows_finished: i64,
    /// Those that the user left.
    /// 用户中途离开的流程数。
    #[schema(examples(4))]
    flows_left: i64,
    /// Those that ran out.
    /// 超时的流程数。
    #[schema(examples(6))]
    flows_expired: i64,
    /// New authorisations, without changes to live ones.
    /// 新增授权数，不含对有效授权的调整。
    #[schema(examples(20))]
    authorisations_granted: i64,
    /// Revoked authorisations.
    /// 撤销的授权数。
    #[schema(examples(1))]
    authorisations_revoked: i64,
    /// Payments that users confirmed.
    /// 用户确认的支付笔数。
    #[schema(examples(55))]
    payments_confirmed: i64,
    /// Their sum.
    /// 这些支付的总金额，单位为分。
    #[schema(examples(706_750))]
    payments_fen: i64,
    /// Codes that were sent.
    /// 发送的验证码数。
    #[schema(examples(70))]
    codes_sent: i64,
    /// Those of them that were answered.
    /// 其中被正确输入的验证码数。
    #[schema(examples(64))]
    codes_answered: i64,
    /// From start to finish, of flows that opened an account; rounded. Absent if there were none.
    /// 完成开户的流程从发起到完成所用时间的中位数（取近似值），单位为秒。没有此类流程时不返回。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples(165))]
    median_opening_seconds: Option<i64>,
    /// Steps that the bank declined, by reason, the commonest first.
    /// 被银行拒绝的步骤数，按原因分类，由多到少排列。
    #[schema(inline)]
    declines: Vec<Share>,
    /// The same, by the bank's own code where it gave one.
    /// 同上，按银行返回的错误码分类（如有）。
    #[schema(inline)]
    bank_codes: Vec<Share>,
}

impl From<&Figures> for FiguresView {
    fn from(figures: &Figures) -> Self {
        let shares = |all: Vec<(String, i64)>| all.into_iter().map(|(name, count)| Share { name, count }).collect();
        Self {
            registered: figures.get(Count::Registered),
            imported: figures.get(Count::Imported),
            flows_started: figures.get(Count::FlowsStarted),
            flows_signed_in: figures.get(Count::FlowsSignedIn),
            flows_account_open: figures.get(Count::FlowsAccountOpen),
            flows_password_set: figures.get(Count::FlowsPasswordSet),
            flows_finished: figures.get(Count::FlowsFinished),
            flows_left: figures.get(Count::FlowsLeft),
            flows_expired: figures.get(Count::FlowsExpired),
            authorisations_granted: figures.get(Count::AuthorisationsGranted),
            authorisations_revoked: figures.get(Count::AuthorisationsRevoked),
            payments_confirmed: figures.get(Count::PaymentsConfirmed),
            payments_fen: figures.get(Count::PaymentsFen),
            codes_sent: figures.get(Count::CodesSent),
            codes_answered: figures.get(Count::CodesAnswered),
            median_opening_seconds: figures.median_seconds(),
            declines: shares(figures.declines()),
            bank_codes: shares(figures.bank_codes()),
        }
    }
}

#[derive(Serialize, ToSchema)]
struct Day {
    #[schema(examples("2027-03-01"))]
    day: String,
    /// `0000` stands for our own pages.
    /// `0000` 表示我方自己的页面。
    #[schema(examples("shop"))]
    partner_id: String,
    #[serde(flatten)]
    #[schema(inline)]
    figures: FiguresView,
}

#[derive(Serialize, ToSchema)]
struct Report {
    /// One for each day and partner that has any figures, in the order of the days.
    /// 每个有数据的日期和合作方各一项，按日期排列。
    #[schema(inline)]
    days: Vec<Day>,
    /// Of all the days and partners together.
    /// 全部日期和合作方的合计。
    #[schema(inline)]
    total: FiguresView,
}

#[get("/openapi/manage/report")]
async fn report(call: Call, fields: Query) -> Envelope<Report> {
    Envelope::of(Ok(fields.0), |request| async move {
        let (ctx, request): (_, ReportRequest) = (call.partner(Api::Manage).await?, request?);
        let period = Period::new(request.from.parse(parse_date)?, request.to.parse(parse_date)?, ctx.app.today());
        let daily = manage::report(&ctx, period.named("from")?).await?;
        let total = FiguresView::from(&daily.values().sum::<Figures>());
        let days =
            daily.into_iter().map(|((day, partner_id), figures)| Day { day, partner_id, figures: (&figures).into() });
        Ok(Report { days: days.collect(), total })
    })
    .await
}
