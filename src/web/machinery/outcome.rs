//! A browser never stays on the answer to a POST, since Reload would send the form again and Back would show the
//! browser's own error page. So a page that answers a form is kept, and the browser is redirected to the form's address,
//! where it gets that page once. Programs that do not ask for HTML get the page at once.

use std::io::Cursor;

use rocket::fairing::{Fairing, Info, Kind};
use rocket::http::{ContentType, Method, Status};
use rocket::request::{FromRequest, Outcome};
use rocket::response::{self, Responder};
use rocket::{Data, Either, Request, Response, Route, get, uri};
use serde::{Deserialize, Serialize};

use super::answer::Answer;
use super::cookies::{Name, Place};
use super::failure::Failure;
use super::{caller, once};
use crate::domain::local_path::LocalPath;
use crate::service::Ctx;
use crate::service::kernel::submissions;

pub fn routes() -> Vec<Route> {
    rocket::routes![show]
}

#[derive(Serialize, Deserialize)]
struct KeptPage {
    status: u16,
    headers: Vec<(String, String)>,
    html: String,
}

impl<'r> Responder<'r, 'static> for KeptPage {
    fn respond_to(self, _: &'r Request<'_>) -> response::Result<'static> {
        let mut response = Response::build();
        self.headers.into_iter().for_each(|(name, value)| _ = response.raw_header(name, value));
        response.status(Status::new(self.status)).sized_body(self.html.len(), Cursor::new(self.html)).ok()
    }
}

/// A GET for which the browser holds the id of a kept page.
#[derive(Clone)]
struct Collecting {
    id: String,
    address: LocalPath,
    ctx: Ctx,
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Collecting {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        let Some(collecting) = request.local_cache(|| None::<Self>) else { return Outcome::Forward(Status::NotFound) };
        caller::cookies(request).remove(Name::Outcome(Place::of(collecting.address.as_str())));
        Outcome::Success(collecting.clone())
    }
}

#[get("/outcome")]
async fn show(collecting: Collecting) -> Result<Either<KeptPage, Answer>, Failure> {
    let Collecting { id, address, ctx } = collecting;
    Ok(match submissions::take_page(&ctx, id).await? {
        Some(page) => Either::Left(page),
        None => Either::Right(Answer::Redirect(Status::SeeOther, address.as_str().to_owned())),
    })
}

pub struct FormOutcomes;

#[rocket::async_trait]
impl Fairing for FormOutcomes {
    fn info(&self) -> Info {
        Info { name: "outcomes of forms", kind: Kind::Request | Kind::Response }
    }

    async fn on_request(&self, request: &mut Request<'_>, _: &mut Data<'_>) {
        let cookie = || caller::cookies(request).get(Name::Outcome(Place::of(request.uri().path().as_str())));
        if request.method() == Method::Get
            && let Some(id) = cookie().map(str::to_owned)
            && let Some(address) = caller::here(request)
        {
            request.local_cache(|| Some(Collecting { id, address, ctx: caller::context(request) }));
            request.set_uri(uri!(show));
        }
    }

    async fn on_response<'r>(&self, request: &'r Request<'_>, response: &mut Response<'r>) {
        if request.method() != Method::Post {
            return;
        }
        if response.status().code >= 400 || response.headers().contains("Content-Disposition") {
            once::note_nothing_was_done(request);
        }
        let cookies_work = caller::cookies(request).get(Name::Browser).is_some();
        let is_a_browser = request.headers().get_one("Accept").is_some_and(|it| it.starts_with("text/html"));
        if is_a_browser
            && cookies_work
            && response.content_type() == Some(ContentType::HTML)
            && let Some(address) = caller::here(request)
        {
            redirect_to_kept_page(request, response, &address).await;
        }
        once::settle(request, response).await;
    }
}

/// If the page cannot be kept, as when the database is down, it is sent as it is.
async fn redirect_to_kept_page(request: &Request<'_>, response: &mut Response<'_>, address: &LocalPath) {
    let Ok(html) = response.body_mut().to_string().await else { return };
    response.set_sized_body(html.len(), Cursor::new(html.clone()));
    if response.status() == Status::ServiceUnavailable {
        return;
    }
    let headers = response.headers().iter().filter(|header| header.name() != "Set-Cookie");
    let headers = headers.map(|header| (header.name().to_string(), header.value().to_owned())).collect();
    let page = KeptPage { status: response.status().code, headers, html };
    let Ok(id) = submissions::keep_page(&caller::context(request), page).await else { return };
    response.adjoin_header(caller::cookies(request).to_set(Name::Outcome(Place::of(address.as_str())), id));
    response.set_status(Status::SeeOther);
    response.set_raw_header("Location", address.as_str().to_owned());
    response.set_sized_body(0, Cursor::new(""));
    // A browser would wait this long before it followed the redirect.
    response.remove_header("Retry-After");
}
