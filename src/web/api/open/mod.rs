//! The open API: merchants register users and send them to open an account.

mod envelope;
mod events;
mod fields;
mod opening;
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
            "For merchants: register users, and send them to open a bank account. HTTP Basic; JSON or a form.",
            "供商户注册用户，并引导用户开通银行账户。使用 HTTP Basic 认证；请求体为 JSON 或表单。",
        ),
        codes: envelope::CODES,
        head: schema::of::<envelope::Head>(),
        signature: &[],
        endpoints: [opening::endpoints(), users::endpoints(), events::endpoints()].into_iter().flatten().collect(),
    }
}
