//! The channel API: first-party systems manage any user.

pub mod envelope;
mod request;
mod user_info;
mod users;

pub use self::envelope::catch;
use super::endpoint::Dialect;
use super::schema;
use super::text::Text;
use crate::domain::partner::Api;

pub fn dialect() -> Dialect {
    Dialect {
        api: Api::Channel,
        title: Text("Channel API", "渠道接口"),
        about: Text(
            "For first-party systems, which see every user. HTTP Basic; JSON, bare or inside any one wrapping key. \
                Answers come inside `Resp`.",
            "供自有系统使用，可访问全部用户。使用 HTTP Basic 认证；请求体为 JSON，外面可包一层任意名称的键。响应都在 `Resp` 中。",
        ),
        codes: envelope::CODES,
        head: schema::of::<envelope::Head>(),
        signature: &[],
        endpoints: [users::endpoints(), user_info::endpoints()].into_iter().flatten().collect(),
    }
}
