//! What the dialects' envelopes share.

use crate::service::{Error, Fault};
use crate::web::machinery::state;
use crate::web::machinery::{caller, failure, request_log};
use rocket::Request;
use rocket::http::{ContentType, Status};
use rocket::response::{self, Responder};
use serde::Serialize;

/// The status that suits a refusal, for dialects that use HTTP's.
pub fn status_of(error: &Error) -> Status {
    failure::status(error).0
}

/// For dialects that answer 200 whatever happens, except that a balancer must see "try again".
pub fn ok_unless_passing(error: &Error) -> Status {
    Some(status_of(error)).filter(|status| *status == Status::ServiceUnavailable).unwrap_or(Status::Ok)
}

/// A dialect's code and message, and beside them an answer's own fields.
#[derive(Serialize)]
pub struct Flat<H, T> {
    #[serde(flatten)]
    pub head: H,
    #[serde(flatten)]
    pub fields: T,
}

/// The fields of an answer that has none.
#[derive(Serialize, utoipa::ToSchema)]
pub struct Nothing {}

impl From<()> for Nothing {
    fn from((): ()) -> Self {
        Self {}
    }
}

/// Sends a dialect's envelope, with the headers that go with its refusal, if it is one.
pub fn respond(
    request: &Request<'_>,
    status: Status,
    envelope: &impl Serialize,
    error: Option<&Error>,
) -> response::Result<'static> {
    let json = serde_json::to_vec(envelope).map_err(|_| Status::InternalServerError)?;
    let mut response = (status, (ContentType::JSON.with_params(("charset", "utf-8")), json)).respond_to(request)?;
    if let Some(error) = error {
        request_log::note_error(request, error);
        if let (_, Some(seconds)) = failure::status(error) {
            response.set_raw_header("Retry-After", seconds.to_string());
        }
        if status == Status::Unauthorized && matches!(error, Error::Partner(_)) {
            response.set_raw_header("WWW-Authenticate", "Basic realm=\"partners\"");
        }
    }
    Ok(response)
}

/// What a catcher has to say: no such endpoint, or a fault of ours.
pub fn caught(status: Status) -> Error {
    match status.code {
        500.. => Fault::internal("the handler failed"),
        _ => Error::Invalid { field: "path", cause: crate::domain::input::InputError::NoEndpoint },
    }
}

pub fn message(request: &Request<'_>, error: &Error) -> String {
    crate::wording::with_field(state::app(request), error, caller::anonymous(request).language)
}
