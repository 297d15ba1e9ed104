//! The staff's guide, where its readers work.

use rocket::{Route, get};

use super::visit::StaffVisit;
use crate::web::machinery::form::Form;
use crate::web::machinery::markdown::Guide;
use crate::web::machinery::page::Reply;

const GUIDE: Guide =
    Guide { english: include_str!("../../../docs/staff.md"), chinese: include_str!("../../../docs/staff.zh-CN.md") };

pub fn routes() -> Vec<Route> {
    rocket::routes![show]
}

#[get("/staff/guide")]
fn show(visit: StaffVisit<'_>) -> Reply {
    visit.page("staff/guide.html", &Form::default(), GUIDE.view(visit.ctx.caller.language))
}
