//! Reading request bodies, within their limits.

use crate::domain::input::InputError;
use crate::domain::input::Parsed;
use rocket::Request;
use rocket::data::Data;
use rocket::data::ToByteUnit;

pub const LIMIT_KIB: u64 = 64;

/// A body that declares itself too large is refused before any of it is read.
pub async fn read(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Vec<u8>> {
    let too_large = InputError::TooLarge { kib: limit_kib };
    let declared = request.headers().get_one("Content-Length").and_then(|length| length.parse::<u64>().ok());
    if declared.is_some_and(|length| length > limit_kib * 1024) {
        return Err(too_large);
    }
    let bytes = data.open(limit_kib.kibibytes() + 1).into_bytes().await.map_err(|_| InputError::Unreadable)?;
    if bytes.n.written > limit_kib * 1024 { Err(too_large) } else { Ok(bytes.into_inner()) }
}

#[derive(Default)]
pub struct Multipart {
    pub fields: Vec<(String, String)>,
    pub file: Vec<u8>,
}

/// A form with one file, of at most `limit_kib`.
pub async fn read_multipart(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Multipart> {
    let too_large = InputError::TooLarge { kib: limit_kib };
    let bytes = read(request, data, limit_kib + LIMIT_KIB).await.map_err(|cause| match cause {
        InputError::TooLarge { .. } => too_large,
        other => other,
    })?;
    let content_type = request.headers().get_one("Content-Type").unwrap_or_default();
    let form = parse_multipart(content_type, &bytes).await.map_err(|_| InputError::Unreadable)?;
    if form.file.len() as u64 > limit_kib * 1024 { Err(too_large) } else { Ok(form) }
}

async fn parse_multipart(content_type: &str, bytes: &[u8]) -> multer::Result<Multipart> {
    let mut parts = multer::Multipart::with_reader(bytes, multer::parse_boundary(content_type)?);
    let mut form = Multipart::default();
    while let Some(part) = parts.next_field().await? {
        match part.file_name() {
            Some(_) => form.file = part.bytes().await?.into(),
            None => form.fields.push((part.name().unwrap_or_default().to_owned(), part.text().await?)),
        }
    }
    Ok(form)
}
