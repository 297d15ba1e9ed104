//! The feed of events, which member and channel partners read too.

use rocket::{Route, get};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::page_size;
use crate::domain::input::{self, InputError};
use crate::service::partners::feed::{self, FeedEvent, FeedPage};
use crate::web::api::Call;
use crate::web::api::reference::Endpoint;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::fields::Query;

pub fn routes() -> Vec<Route> {
    rocket::routes![read]
}

pub fn endpoint() -> Endpoint {
    Endpoint::get::<FeedRequest, Events>(
        "/openapi/events",
        "Read what has happened to your users; also for member and channel partners",
    )
    .listing_events()
}

wire_request!(FeedRequest {
    /// The `next` of your last read. Without it, the oldest event that is kept comes first.
    after: Optional = "after",
    /// 100 if it is left out, and at most 500.
    limit: Optional = "limit",
});

#[derive(Serialize, ToSchema)]
struct Events {
    /// Each with `id`, `type`, `occurred_at` and `data`.
    #[schema(value_type = Vec<Object>)]
    events: Vec<FeedEvent>,
    /// Keep it, also when there were no events.
    next: String,
    has_more: bool,
}

#[get("/openapi/events")]
async fn read(call: Call, fields: Query) -> Envelope<Events> {
    Envelope::of(async {
        let ctx = call.authenticate().await?;
        let request = FeedRequest::read(&fields.0);
        let after = request.after.parse(|typed| input::whole_number(typed).map_err(|_| InputError::Cursor))?;
        let FeedPage { events, next, has_more } = feed::read(&ctx, after, page_size(&request.limit)?).await?;
        Ok(Events { events, next: next.to_string(), has_more })
    })
    .await
}
