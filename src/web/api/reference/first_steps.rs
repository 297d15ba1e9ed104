//! The walk-through that a merchant reads before the reference.

use rocket::get;

use crate::web::machinery::markdown::Guide;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

const GUIDE: Guide = Guide {
    english: include_str!("../../../../docs/merchants.md"),
    chinese: include_str!("../../../../docs/merchants.zh-CN.md"),
};

#[get("/docs/first-steps")]
pub fn page(visit: Visit<'_>) -> Reply {
    visit.show("portal/merchants_guide.html", GUIDE.view(visit.ctx.caller.language))
}
