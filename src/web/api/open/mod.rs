//! The open API: merchants register users, and send them to open an account or confirm a payment. The operator's own
//! systems use its envelope too.

mod envelope;
mod events;
mod fields;
mod manage;
mod opening;
mod payments;
mod report;
mod users;
pub(super) mod webhooks;

pub use self::envelope::catch;
use super::endpoint::Dialect;
use super::schema;
use super::text::Text;
use crate::domain::partner::Api;

pub fn dialect() -> Dialect {
    Dialect {
        api: Api::Open,
        title: Text("Open API", "开放接口"),
        about: Text(
            "For merchants: register users, and send them to open a bank account or confirm a payment. The calls under `/openapi/manage` are for the operator's own systems. HTTP Basic; JSON or a form.",
            "供商户注册用户，引导用户开通银行账户或确认支付。`/openapi/manage` 下的接口供运营方自己的系统使用。使用 HTTP Basic 认证；请求体为 JSON 或表单。",
        ),
        codes: envelope::CODES,
        head: schema::of::<envelope::Head>(),
        signature: &[],
        endpoints: [
            opening::endpoints(),
            users::endpoints(),
            payments::endpoints(),
            events::endpoints(),
            manage::endpoints(),
            report::endpoints(),
        ]
        .into_iter()
        .flatten()
        .collect(),
    }
}
