//! Reading request bodies, within their limits.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use http_body_util::BodyExt;
use hyper::body::{Body, Incoming};
use rocket::Request;
use rocket::data::{Data, DataStream, ToByteUnit};
use rocket::futures::StreamExt;
use tokio_util::io::ReaderStream;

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

pub(super) fn declares_more_than(request: &Request<'_>, kib: u64) -> bool {
    request.headers().get_one("Content-Length").and_then(|it| it.parse::<u64>().ok()).is_some_and(|it| it > kib * 1024)
}

/// A body that declares itself too large is refused before any of it is read.
pub async fn read(request: &Request<'_>, data: Data<'_>, limit_kib: u64) -> Parsed<Vec<u8>> {
    if declares_more_than(request, limit_kib) {
        return Err(InputError::TooLarge { kib: limit_kib });
    }
    Pieces::open(request, data, limit_kib).collect().await
}

/// `read` for a catcher, which has no `Data`. `None` if Rocket's own listener has the body.
pub async fn read_unread(request: &Request<'_>, limit_kib: u64) -> Option<Parsed<Vec<u8>>> {
    let body = request.local_cache(Unread::default).slot().take()?;
    Some(Pieces::new(request, Source::Ours(body), limit_kib).collect().await)
}

enum Source<'r> {
    Ours(Incoming),
    /// A program that embeds us may use Rocket's own listener.
    Rockets(Box<ReaderStream<DataStream<'r>>>),
}

/// A body as it arrives, to its end or to just past a limit.
pub(super) struct Pieces<'r> {
    source: Source<'r>,
    unread: Unread,
    timeout: Duration,
    limit_kib: u64,
    taken: u64,
    has_failed: bool,
    has_ended: bool,
}

impl<'r> Pieces<'r> {
    pub fn open(request: &Request<'_>, data: Data<'r>, limit_kib: u64) -> Self {
        let ours = request.local_cache(Unread::default).slot().take();
        let rockets = || Source::Rockets(Box::new(ReaderStream::new(data.open(limit_kib.kibibytes() + 1))));
        Self::new(request, ours.map_or_else(rockets, Source::Ours), limit_kib)
    }

    fn new(request: &Request<'_>, source: Source<'r>, limit_kib: u64) -> Self {
        let is_refused = declares_more_than(request, limit_kib);
        let timeout = if is_refused { FIELDS_TIMEOUT } else { read_timeout(request.rocket().config()) };
        let unread = request.local_cache(Unread::default).clone();
        Self { source, unread, timeout, limit_kib, taken: 0, has_failed: false, has_ended: false }
    }

    pub fn is_past_limit(&self) -> bool {
        self.taken > self.limit_kib * 1024
    }

    pub async fn next(&mut self) -> Option<Vec<u8>> {
        if self.is_past_limit() || self.has_failed || self.has_ended {
            return None;
        }
        let arriving = async {
            match &mut self.source {
                Source::Ours(body) => Some(body.frame().await?.ok().map(|it| it.into_data().unwrap_or_default())),
                Source::Rockets(stream) => Some(stream.next().await?.ok()),
            }
        };
        let piece = tokio::time::timeout(self.timeout, arriving).await.unwrap_or(Some(None));
        (self.has_ended, self.has_failed) = (piece.is_none(), piece == Some(None));
        piece.flatten().map(Vec::from).inspect(|bytes| self.taken += bytes.len() as u64)
    }

    /// Reads to the end or the limit, and leaves any rest to be discarded.
    pub async fn finish(mut self) {
        while self.next().await.is_some() {}
        // A chunked body does not know that it has ended, so one that was read whole is not put back.
        if let (false, Source::Ours(body)) = (self.has_ended, self.source) {
            *self.unread.slot() = Some(body);
        }
    }

    async fn collect(mut self) -> Parsed<Vec<u8>> {
        let mut bytes = Vec::new();
        while let Some(piece) = self.next().await {
            bytes.extend(piece);
        }
        let outcome = match self.has_failed {
            true => Err(InputError::Unreadable),
            false if self.is_past_limit() => Err(InputError::TooLarge { kib: self.limit_kib }),
            false => Ok(bytes),
        };
        self.finish().await;
        outcome
    }
}
