//! What every call begins with: the partner, and the fields inside any wrapping key.

use super::envelope::Envelope;
use crate::domain::partner::Api;
use crate::service::{Ctx, Result};
use crate::web::api::wire::WireRequest;
use crate::web::machinery::call::{Body, Call};

pub async fn answer<R: WireRequest, T, F>(call: Call, body: Body, act: impl FnOnce(Ctx, R) -> F) -> Envelope<T>
where
    F: Future<Output = Result<T>>,
{
    let outcome = async {
        let ctx = call.partner(Api::Channel).await?;
        act(ctx, R::read(&body.json()?.unwrapped())).await
    };
    Envelope { outcome: outcome.await, key: None }
}
