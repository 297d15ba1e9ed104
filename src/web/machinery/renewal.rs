//! The cookies by which a browser moves to its session's next token.

use rocket::fairing::{Fairing, Info, Kind};
use rocket::{Data, Request, Response};

use super::cookies::Name;
use super::{caller, request_log};
use crate::service::auth::token_renewal;

/// Gives the browser its next token, if its form has proved something, and returns that token.
pub(super) async fn offer(request: &Request<'_>, response: &mut Response<'_>) -> Option<String> {
    let (ctx, cookies) = (caller::context(request), caller::cookies(request));
    let next = token_renewal::offer(&ctx).await.inspect_err(|error| request_log::note_error(request, error)).ok()??;
    response.adjoin_header(cookies.to_set(Name::FormerSession, ctx.caller.session_token.as_ref()?));
    response.adjoin_header(cookies.to_set(Name::Session, &next));
    Some(next)
}

/// Ends the former token, before any route looks for the session.
pub struct Renewal;

#[rocket::async_trait]
impl Fairing for Renewal {
    fn info(&self) -> Info {
        Info { name: "token renewal", kind: Kind::Request }
    }

    async fn on_request(&self, request: &mut Request<'_>, _: &mut Data<'_>) {
        let cookies = caller::cookies(request);
        let Some(former) = cookies.get(Name::FormerSession) else { return };
        match token_renewal::complete(&caller::context(request), former).await {
            Ok(()) => cookies.remove(Name::FormerSession),
            Err(error) => request_log::note_error(request, &error),
        }
    }
}
