//! The wallet API: a first-party mobile app's signed calls.

mod center;
mod cipher;
mod envelope;
mod security;
mod signed;

pub use self::envelope::catch;
use super::endpoint::Dialect;
use super::schema;
use super::text::Text;
use super::wire::WireRequest;
use crate::domain::partner::Api;

pub fn dialect() -> Dialect {
    Dialect {
        api: Api::Wallet,
        title: Text("Wallet API", "钱包接口"),
        about: Text(
            "For a first-party mobile app, over TLS only. Each call is a POST of `{\"app\": {…}, \"body\": {…}}`; \
                the tables list what goes in `body`. Passwords are MD5 hex, bare or DES-encrypted.",
            "供自有手机应用使用，只能通过 TLS 调用。每次调用都以 POST 发送 `{\"app\": {…}, \"body\": {…}}`，下文列出的是 `body` 中的字段。密码传十六进制 MD5，可再用 DES 加密。",
        ),
        codes: envelope::CODES,
        head: schema::of::<envelope::Head>(),
        signature: signed::AppHeader::FIELDS,
        endpoints: [center::endpoints(), security::endpoints()].into_iter().flatten().collect(),
    }
}
