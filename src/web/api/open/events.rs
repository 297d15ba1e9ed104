//! The feed of events, which member and channel partners read too.

use rocket::{get, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::fields::page_size;
use super::webhooks;
use crate::domain::input::{self, InputError};
use crate::service::partners::feed::{self, FeedEvent, FeedPage};
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::Example;
use crate::web::api::text::Text;
use crate::web::machinery::call::Call;
use crate::web::machinery::fields::Query;

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<FeedRequest, Events>(
            routes![read],
            Text(
                "Read what has happened to your users; also for member and channel partners",
                "读取您的用户的事件；会员接口和渠道接口的合作方也可使用",
            ),
        )
        .showing(&["limit"])
        .with_items("events", webhooks::event()),
    ]
}

wire_request!(FeedRequest {
    /// The `next` of your last read. Without it, the oldest event that is kept comes first.
    /// 上次读取得到的 `next`。不传则从保留的最早事件开始。
    after: Optional = "after",
    /// 100 if it is left out, and at most 500.
    /// 默认 100，最多 500。
    limit: Optional = "limit" => Example::count(100),
});

#[derive(Serialize, ToSchema)]
struct Events {
    /// Each with `id`, `type`, `occurred_at` and `data`.
    /// 每项含 `id`、`type`、`occurred_at` 和 `data`。
    #[schema(value_type = Vec<Object>)]
    events: Vec<FeedEvent>,
    /// Keep it, also when there were no events.
    /// 请保存，没有事件时也要保存。
    #[schema(examples("1"))]
    next: String,
    #[schema(examples(false))]
    has_more: bool,
}

#[get("/openapi/events")]
async fn read(call: Call, fields: Query) -> Envelope<Events> {
    Envelope::of(Ok(fields.0), |request| async move {
        let (ctx, request): (_, FeedRequest) = (call.authenticate().await?, request?);
        let after = request.after.parse(|typed| input::whole_number(typed).map_err(|_| InputError::Cursor))?;
        let FeedPage { events, next, has_more } = feed::read(&ctx, after, page_size(&request.limit)?).await?;
        Ok(Events { events, next: next.to_string(), has_more })
    })
    .await
}
