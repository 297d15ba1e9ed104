//! The wallet API: a first-party mobile app's signed calls.

mod center;
mod cipher;
mod envelope;
mod security;

use rocket::Route;

use self::cipher::Cipher;
use self::envelope::Envelope;
pub use self::envelope::catch;
use super::reference::{self, Dialect};
use super::wire::{Required, WireRequest};
use super::{Body, Call};
use crate::domain::input::{self, Parsed};
use crate::domain::partner::Api;
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::service::doors::wallet;
use crate::service::{Ctx, Named, Result};

/// No time in milliseconds is this small, and none in seconds this large.
const LEAST_MILLISECONDS: i64 = 100_000_000_000;

pub fn routes() -> Vec<Route> {
    [center::routes(), security::routes()].concat()
}

pub fn reference() -> Dialect {
    Dialect {
        api: Api::Wallet,
        title: "Wallet API",
        about: "For a first-party mobile app, over TLS only. Each call is a POST of `{\"app\": {…}, \"body\": {…}}`; \
                the tables list what goes in `body`. Passwords are MD5 hex, bare or DES-encrypted.",
        codes: envelope::CODES,
        head: reference::schema::<envelope::Head>(),
        endpoints: center::endpoints().into_iter().chain(security::endpoints()).collect(),
    }
}

wire_request!(AppHeader {
    /// Your partner id.
    app_id: Required = "appId",
    /// Unix milliseconds or seconds, within 5 minutes of our clock.
    time: Required = "timeStamp",
    /// Good once.
    nonce: Required = "nonce",
    /// MD5 hex of appId, your key, nonce and timeStamp, sorted as strings and joined.
    signature: Required = "signature",
});

/// A call whose signature is good.
struct Signed {
    ctx: Ctx,
    cipher: Cipher,
}

impl Signed {
    fn holding(&self, token: &Required) -> Result<Ctx> {
        let token = token.parse(|sent| input::text(sent, 200))?;
        Ok(self.ctx.with(|caller| caller.session_token = Some(token)))
    }
}

/// The signature covers these as they were sent, so they are not trimmed.
fn verbatim(sent: &str) -> Parsed<String> {
    input::text(sent, 200).map(|_| sent.to_owned())
}

async fn answer<R: WireRequest, T, F>(call: Call, body: Body, act: impl FnOnce(Signed, R) -> F) -> Envelope<T>
where
    F: Future<Output = Result<T>>,
{
    let outcome = async {
        let fields = body.json()?;
        let app = AppHeader::read(&fields.object("app").named("app")?);
        let (app_id, nonce, time_text) =
            (app.app_id.parse(verbatim)?, app.nonce.parse(verbatim)?, app.time.parse(verbatim)?);
        let signature = app.signature.parse(verbatim)?.to_ascii_lowercase();
        let time = match app.time.parse(input::whole_number)? {
            milliseconds @ LEAST_MILLISECONDS.. => Time(milliseconds),
            seconds => Time::from_unix(seconds),
        };
        let is_signed_with = |key: &str| same(&cipher::signature(&app_id, key, &nonce, &time_text), &signature);
        let (ctx, key) = wallet::authenticate(&call.ctx, &app_id, time, &nonce, &signature, is_signed_with).await?;
        act(Signed { ctx, cipher: Cipher(key) }, R::read(&fields.object("body").named("body")?)).await
    };
    Envelope(outcome.await)
}

wire_request!(TokenRequest {
    /// From `login`.
    token: Required = "token",
});

wire_request!(MobileRequest {
    /// A mobile number.
    mobile: Required = "mobileNum",
});
