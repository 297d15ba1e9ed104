//! Reading request bodies, within their limits.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use http_body_util::BodyExt;
use hyper::body::{Body, Incoming};
use rocket::Request;
use rocket::data::{Data, ToByteUnit};

use crate::domain::input::{InputError, Parsed};

pub const LIMIT_KIB: u64 = 64;

/// How long a client may keep us waiting for a request's head, or for the next piece of its body.
pub fn read_timeout(config: &rocket::Config) -> Duration {
    Duration::from_secs(if config.keep_alive == 0 { 75 } else { config.keep_alive.into() })
}

#[derive(Clone, Default)]
pub struct Unread(Arc<Mutex<Option<Incoming>>>);

impl Unread {
    fn slot(&self) -> MutexGuard<'_, Option<Incoming>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Drops any unread body; call it before responding. The yield lets Hyper notice and send `Connection: close`.
    pub async fn discard(self) {
        if self.slot().take().is_some_and(|body| !body.is_end_stream()) {
            tokio::task::yield_now().await;
        }
    }
}

/// Stores the body unread on the request, so that nothing is read until a route that knows the size limit asks for it.
pub fn leave_for_route(request: &Request<'_>, body: Incoming) -> Unread {
    request.local_cache(|| Unread(Arc::new(Mutex::new(Some(body))))).clone()
}

/// A body that declares itself too large is refused before any of it is read.
pub async fn read(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Vec<u8>> {
    let too_large = InputError::TooLarge { kib: limit_kib };
    let declared = request.headers().get_one("Content-Length").and_then(|length| length.parse::<u64>().ok());
    if declared.is_some_and(|length| length > limit_kib * 1024) {
        return Err(too_large);
    }
    let unread = request.local_cache(Unread::default);
    let body = unread.slot().take();
    let bytes = match body {
        Some(mut body) => {
            let bytes = read_past(&mut body, limit_kib * 1024, read_timeout(request.rocket().config())).await;
            *unread.slot() = Some(body);
            bytes
        }
        // A program that embeds us may use Rocket's own listener.
        None => data.open(limit_kib.kibibytes() + 1).into_bytes().await.ok().map(|it| it.into_inner()),
    };
    let bytes = bytes.ok_or(InputError::Unreadable)?;
    if bytes.len() as u64 > limit_kib * 1024 { Err(too_large) } else { Ok(bytes) }
}

async fn read_past(body: &mut Incoming, limit: u64, read_timeout: Duration) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    while bytes.len() as u64 <= limit
        && let Some(frame) = tokio::time::timeout(read_timeout, body.frame()).await.ok()?
    {
        bytes.extend_from_slice(&frame.ok()?.into_data().unwrap_or_default());
    }
    Some(bytes)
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
