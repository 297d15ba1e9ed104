//! Fields that several calls have.

use crate::domain::document::{Country, Document, DocumentKind};
use crate::domain::input::{self, InputError, Parsed};
use crate::service::{Ctx, Result};
use crate::web::api::wire::Optional;

pub fn zero_or_one(typed: &str) -> Parsed<bool> {
    match typed.trim() {
        "0" | "false" => Ok(false),
        "1" | "true" => Ok(true),
        _ => Err(InputError::NotOneOf(&["0", "1"])),
    }
}

/// A larger one is cut down, since `has_more` says to ask again.
pub fn page_size(limit: &Optional) -> Result<u16> {
    let parse = |typed: &str| input::whole_number(typed).ok().filter(|limit| *limit > 0).ok_or(InputError::Number);
    Ok(limit.parse(parse)?.map_or(100, |limit| u16::try_from(limit).unwrap_or(u16::MAX).min(500)))
}

/// Gives the parser of `id_card`, which is a resident ID number unless `id_type` says otherwise.
pub fn document_parser(
    ctx: &Ctx,
    id_type: &Optional,
    id_country: &Optional,
) -> Result<impl FnOnce(&str) -> Parsed<Document>> {
    let (kind, today) = (id_type.parse(DocumentKind::parse)?.unwrap_or(DocumentKind::ResidentId), ctx.app.today());
    let country = (kind == DocumentKind::Passport).then(|| id_country.require(Country::parse)).transpose()?;
    Ok(move |typed: &str| Ok(country.into_iter().fold(Document::parse(kind, typed, today)?, Document::issued_by)))
}
