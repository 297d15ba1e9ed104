//! The member API: custody platforms register hosted users, and activate users.

mod activation;
mod envelope;
mod hosted;
mod users;

pub use self::envelope::catch;
use super::endpoint::Dialect;
use super::schema;
use super::text::Text;
use crate::domain::partner::Api;

pub fn dialect() -> Dialect {
    Dialect {
        api: Api::Member,
        title: Text("Member API", "会员接口"),
        about: Text(
            "For custody platforms: register hosted users, and activate users. HTTP Basic; JSON; passwords as MD5 hex.",
            "供托管平台注册托管用户、激活用户。使用 HTTP Basic 认证；请求体为 JSON；密码一律传十六进制 MD5。",
        ),
        codes: envelope::CODES,
        head: schema::of::<envelope::Head>(),
        signature: &[],
        endpoints: [users::endpoints(), activation::endpoints(), hosted::endpoints()].into_iter().flatten().collect(),
    }
}
