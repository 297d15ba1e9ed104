//! A staff member's request for a page of the console.

use crate::domain::input;
use crate::domain::signature::percent_encode;
use crate::domain::staff::Role;
use crate::service::auth::staff_sign_in;
use crate::service::{Actor, Ctx};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Reply;
use crate::web::machinery::stamp::Viewer;
use crate::web::machinery::visit::Visit;
use crate::web::machinery::{failure, request_log};
use rocket::Request;
use rocket::request::{FromRequest, Outcome};
use serde::Serialize;

/// The browser's context with its staff token, in place of any user's.
pub fn with_staff_token(visit: &Visit<'_>) -> Ctx {
    visit.ctx.with(|caller| caller.session_token = visit.cookies.get(Name::Staff).map(str::to_owned))
}

/// A visit by a staff member who is signed in.
pub struct StaffVisit<'r>(pub Visit<'r>);

impl<'r> std::ops::Deref for StaffVisit<'r> {
    type Target = Visit<'r>;

    fn deref(&self) -> &Visit<'r> {
        &self.0
    }
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for StaffVisit<'r> {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        let visit = rocket::outcome::try_outcome!(request.guard::<Visit>().await);
        match staff_sign_in::resume(&with_staff_token(&visit)).await {
            Ok(ctx) => {
                visit.sender.is_actor_of(&ctx);
                let viewer = ctx.caller.staff_name().ok().map(|name| Viewer::Staff { name });
                Outcome::Success(Self(Visit { ctx, viewer, ..visit }))
            }
            Err(error) => {
                request_log::note_error(request, &error);
                Outcome::Error((failure::status(&error).0, ()))
            }
        }
    }
}

#[derive(Serialize)]
struct Me<'a> {
    name: &'a str,
    may_act: bool,
    is_admin: bool,
}

#[derive(Serialize)]
struct ConsoleView<'a, V> {
    me: Me<'a>,
    /// This page, percent-encoded, for forms that come back to it.
    back: String,
    #[serde(flatten)]
    view: V,
}

impl StaffVisit<'_> {
    pub fn page(&self, template: &'static str, form: &Form, view: impl Serialize) -> Reply {
        let caller = &self.ctx.caller;
        let name = if let Actor::Staff { name, .. } = &caller.actor { name } else { "" };
        let me =
            Me { name, may_act: caller.require(Role::Support).is_ok(), is_admin: caller.require(Role::Admin).is_ok() };
        self.show_form(template, form, ConsoleView { me, back: percent_encode(&self.here), view })
    }

    /// The paging cursor: a list shows the rows whose ids are below this one.
    pub fn before(&self) -> i64 {
        input::whole_number(&self.query.text("before")).unwrap_or(i64::MAX)
    }

    /// This page with the same filters, from another position.
    pub fn continued(&self, name: &str, position: impl ToString) -> String {
        let kept = self.query.pairs().into_iter().filter(|(key, _)| key != name);
        let pairs = kept.chain([(name.to_owned(), position.to_string())]);
        format!("?{}", url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish())
    }

    pub fn zone(&self) -> time::UtcOffset {
        self.ctx.app.settings.time_zone
    }
}
