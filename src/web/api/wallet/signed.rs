//! What every call has: its signed header, and often a token or a mobile.

use super::cipher::Cipher;
use super::envelope::Envelope;
use crate::domain::input::{self, Parsed};
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::service::auth::offered_proofs::Offered;
use crate::service::doors::wallet;
use crate::service::{Ctx, Named, Result};
use crate::web::api::examples::{MOBILE, example};
use crate::web::api::wire::{Optional, Required, WireRequest};
use crate::web::machinery::call::{Body, Call};

/// No time in milliseconds is this small, and none in seconds this large.
const LEAST_MILLISECONDS: i64 = 100_000_000_000;

wire_request!(AppHeader {
    /// Your partner id.
    /// 您的合作方编号。
    app_id: Required = "appId" => example("shop"),
    /// Unix milliseconds or seconds, within 5 minutes of our clock.
    /// Unix 毫秒数或秒数，与我方时间相差不得超过 5 分钟。
    time: Required = "timeStamp" => example("1803867300000"),
    /// Good once.
    /// 只能使用一次。
    nonce: Required = "nonce" => example("4821937").up_to(200),
    /// MD5 hex of appId, your key, nonce and timeStamp, sorted as strings and joined.
    /// appId、您的密钥、nonce、timeStamp 按字符串排序后拼接，取十六进制 MD5。
    signature: Required = "signature" => example("…"),
});

/// A call whose signature is good.
pub struct Signed {
    pub ctx: Ctx,
    pub cipher: Cipher,
}

impl Signed {
    /// The optional `tradePassword` and `cardID` of a call.
    pub fn further_proofs(&self, pay_password: &Optional, id_card: &Optional) -> Result<Vec<Offered>> {
        let pay_password = pay_password.parse(|sent| self.cipher.password(sent))?;
        Ok(Offered::of_optional_fields(pay_password, id_card.parse(|sent| self.cipher.decrypt(sent))?))
    }

    pub fn holding(&self, token: &Required) -> Result<Ctx> {
        let token = token.parse(|sent| input::text(sent, 200))?;
        Ok(self.ctx.with(|caller| caller.session_token = Some(token)))
    }
}

/// The signature covers these as they were sent, so they are not trimmed.
fn verbatim(sent: &str) -> Parsed<String> {
    input::text(sent, 200).map(|_| sent.to_owned())
}

pub async fn answer<R: WireRequest, T, F>(call: Call, body: Body, act: impl FnOnce(Signed, R) -> F) -> Envelope<T>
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
        let is_signed_with = |key: &str| same(&super::cipher::signature(&app_id, key, &nonce, &time_text), &signature);
        let (ctx, key) = wallet::authenticate(&call.ctx, &app_id, time, &nonce, &signature, is_signed_with).await?;
        call.sender.is_actor_of(&ctx);
        act(Signed { ctx, cipher: Cipher(key) }, R::read(&fields.object("body").named("body")?)).await
    };
    Envelope(outcome.await)
}

wire_request!(TokenRequest {
    /// From `login`.
    /// 由 `login` 返回。
    token: Required = "token" => example("TGT-…"),
});

wire_request!(MobileRequest {
    /// A mobile number.
    /// 手机号。
    mobile: Required = "mobileNum" => example(MOBILE),
});
