//! The fields that name an identity document.

use crate::domain::document::{Country, Document, DocumentKind};
use crate::domain::input::InputError;
use crate::service::Ctx;
use crate::web::machinery::form::Form;

/// A form with no `id_type` means the first of the `offered` kinds.
pub fn read(ctx: &Ctx, form: &mut Form, offered: &[DocumentKind]) -> Option<Document> {
    let is_offered = |kind| if offered.contains(&kind) { Ok(kind) } else { Err(InputError::NotOffered) };
    let kind = form.optional("id_type", |typed| DocumentKind::parse(typed).and_then(is_offered))?;
    let kind = kind.or(offered.first().copied())?;
    let document = form.required("id_card", |typed| Document::parse(kind, typed, ctx.app.today()));
    match kind {
        DocumentKind::Passport => {
            form.required("id_country", Country::parse).and_then(|country| Some(document?.issued_by(country)))
        }
        _ => document,
    }
}
