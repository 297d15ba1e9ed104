//! A signed-in person's form works once. If the same copy is sent again with the same answers, nothing is done.

use std::sync::Mutex;
use std::sync::PoisonError;

use rocket::http::Status;
use rocket::response::{self, Responder};
use rocket::{Request, Response};
use serde::{Deserialize, Serialize};

use super::fields::Fields;
use super::{caller, renewal, request_log};
use crate::service::Result;
use crate::service::kernel::submissions::{self, Claim};

/// The redirect that answered a form. A second tap cancels the first request, so it must get that request's cookies.
#[derive(Clone, Serialize, Deserialize)]
pub struct Redirect {
    location: String,
    cookies: Vec<String>,
}

impl<'r> Responder<'r, 'static> for Redirect {
    fn respond_to(self, _: &'r Request<'_>) -> response::Result<'static> {
        let mut response = Response::build().status(Status::SeeOther).raw_header("Location", self.location).finalize();
        self.cookies.into_iter().for_each(|cookie| response.adjoin_raw_header("Set-Cookie", cookie));
        Ok(response)
    }
}

/// The form that this request has claimed, and whether that form turned out to do nothing.
#[derive(Default)]
struct Claimed(Mutex<Option<(String, bool)>>);

fn claimed<'r>(request: &'r Request<'_>) -> std::sync::MutexGuard<'r, Option<(String, bool)>> {
    request.local_cache(Claimed::default).0.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) async fn claim(request: &Request<'_>, fields: &Fields) -> Result<Claim<Redirect>> {
    let (ctx, sent) = (caller::context(request), format!("{} {:?}", request.uri(), fields.pairs()));
    let form = ctx.app.keys.hash(&["form", &sent]);
    let claim = submissions::claim(&ctx, &form).await?;
    if let Claim::First = claim {
        *claimed(request) = Some((form, false));
    }
    Ok(claim)
}

/// For a form that was refused, sent on a detour or only fetched a file, and so may be sent again.
pub(super) fn note_nothing_was_done(request: &Request<'_>) {
    claimed(request).iter_mut().for_each(|(_, did_nothing)| *did_nothing = true);
}

pub(super) async fn settle(request: &Request<'_>, response: &mut Response<'_>) {
    let Some((form, did_nothing)) = claimed(request).take() else { return };
    let next_token = renewal::offer(request, response).await;
    let (ctx, headers) = (caller::context(request), response.headers());
    let redirect = headers.get_one("Location").map(|location| Redirect {
        location: location.to_owned(),
        cookies: headers.get("Set-Cookie").map(str::to_owned).collect(),
    });
    let settled = if did_nothing {
        submissions::release(&ctx, form).await
    } else {
        submissions::spend(&ctx, form, redirect, next_token).await
    };
    settled.err().inspect(|error| request_log::note_error(request, error));
}
