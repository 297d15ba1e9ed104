//! Reading request bodies, within their limits.

use std::io::Cursor;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use http_body_util::BodyExt;
use hyper::body::{Body, Incoming};
use rocket::Request;
use rocket::data::{Data, ToByteUnit};

use crate::domain::input::{InputError, Parsed};

pub const LIMIT_KIB: u64 = 64;
/// More than the shipped nginx passes on.
const MOST_DISCARDED: usize = 64 << 20;
const DISCARD_FOR: Duration = Duration::from_secs(10);
/// How long to wait for the fields before a file that is too large.
const FIELDS_TIMEOUT: Duration = Duration::from_secs(1);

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

    /// Reads any rest of the body in the background and throws it away. True if there is one. Closing with data unread
    /// resets the connection, so that a proxy loses our answer and takes this instance for dead.
    pub fn discard(self) -> bool {
        let Some(mut rest) = self.slot().take().filter(|body| !body.is_end_stream()) else { return false };
        tokio::spawn(tokio::time::timeout(DISCARD_FOR, async move {
            let mut discarded = 0;
            while discarded < MOST_DISCARDED
                && let Some(Ok(frame)) = rest.frame().await
            {
                discarded += frame.data_ref().map_or(0, |data| data.len());
            }
        }));
        true
    }
}

/// Stores the body unread on the request, so that nothing is read until a route that knows the size limit asks for it.
pub fn leave_for_route(request: &Request<'_>, body: Incoming) -> Unread {
    request.local_cache(|| Unread(Arc::new(Mutex::new(Some(body))))).clone()
}

/// A body that declares itself too large is refused before any of it is read.
pub async fn read(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Vec<u8>> {
    if declares_more_than(request, limit_kib) {
        return Err(InputError::TooLarge { kib: limit_kib });
    }
    within(limit_kib, read_start(request, data, limit_kib).await)
}

/// `read` for a catcher, which has no `Data`. `None` if Rocket's own listener has the body.
pub async fn read_unread(request: &Request<'_>, limit_kib: u64) -> Option<Parsed<Vec<u8>>> {
    Some(within(limit_kib, read_start_of_unread(request, limit_kib).await?))
}

fn declares_more_than(request: &Request<'_>, kib: u64) -> bool {
    request.headers().get_one("Content-Length").and_then(|it| it.parse::<u64>().ok()).is_some_and(|it| it > kib * 1024)
}

fn within(limit_kib: u64, start: Parsed<Vec<u8>>) -> Parsed<Vec<u8>> {
    Some(start?).filter(|it| it.len() as u64 <= limit_kib * 1024).ok_or(InputError::TooLarge { kib: limit_kib })
}

/// Reads to the body's end, or to just past the limit.
async fn read_start(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Vec<u8>> {
    match read_start_of_unread(request, limit_kib).await {
        Some(start) => start,
        // A program that embeds us may use Rocket's own listener.
        None => {
            let start = data.open(limit_kib.kibibytes() + 1).into_bytes().await;
            start.map(|it| it.into_inner()).map_err(|_| InputError::Unreadable)
        }
    }
}

async fn read_start_of_unread(request: &Request<'_>, limit_kib: u64) -> Option<Parsed<Vec<u8>>> {
    let unread = request.local_cache(Unread::default);
    let mut body = unread.slot().take()?;
    let is_refused = declares_more_than(request, limit_kib);
    let timeout = if is_refused { FIELDS_TIMEOUT } else { read_timeout(request.rocket().config()) };
    let bytes = read_past(&mut body, limit_kib * 1024, timeout).await;
    // A chunked body does not know that it has ended, so one that was read whole is not put back.
    *unread.slot() = bytes.as_ref().is_none_or(|bytes| bytes.len() as u64 > limit_kib * 1024).then_some(body);
    Some(bytes.ok_or(InputError::Unreadable))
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

pub struct Multipart {
    /// The text fields, as far as they could be read.
    pub fields: Vec<(String, String)>,
    pub file: Parsed<Vec<u8>>,
}

/// A form with one file, of at most `limit_kib`. The fields before a larger file are still read, so that they are not
/// lost.
pub async fn read_multipart(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Multipart {
    let content_type = request.headers().get_one("Content-Type").unwrap_or_default();
    let is_declared_too_large = declares_more_than(request, limit_kib + LIMIT_KIB);
    let wanted_kib = if is_declared_too_large { LIMIT_KIB } else { limit_kib + LIMIT_KIB };
    let (start, mut fields) = (read_start(request, data, wanted_kib).await.unwrap_or_default(), Vec::new());
    let is_cut_off = is_declared_too_large || start.len() as u64 > wanted_kib * 1024;
    let file = match parse_multipart(content_type, start, &mut fields).await {
        Ok(file) if !is_cut_off && file.is_empty() => Err(InputError::Missing),
        Ok(file) if !is_cut_off => within(limit_kib, Ok(file)),
        Err(_) if !is_cut_off => Err(InputError::Unreadable),
        _ => Err(InputError::TooLarge { kib: limit_kib }),
    };
    Multipart { fields, file }
}

/// Adds the text fields to `fields`, and returns the file.
pub async fn parse_multipart(
    content_type: &str,
    bytes: Vec<u8>,
    fields: &mut Vec<(String, String)>,
) -> multer::Result<Vec<u8>> {
    let (mut parts, mut file) =
        (multer::Multipart::with_reader(Cursor::new(bytes), multer::parse_boundary(content_type)?), Vec::new());
    while let Some(part) = parts.next_field().await? {
        match part.file_name() {
            Some(_) => file = part.bytes().await?.into(),
            None => fields.push((part.name().unwrap_or_default().to_owned(), part.text().await?)),
        }
    }
    Ok(file)
}
