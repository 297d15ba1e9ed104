//! Reading a form that has files. They go to disk as they arrive, so that no request holds one in memory.

use std::convert::Infallible;
use std::pin::pin;

use rocket::Request;
use rocket::data::Data;
use rocket::futures::FutureExt;
use rocket::futures::channel::mpsc;

use super::body::{self, LIMIT_KIB, Pieces};
use super::state;
use crate::domain::input::{InputError, Parsed};
use crate::service::kernel::spool::Spool;
use crate::service::{App, Result};

const MOST_PARTS: usize = 100;

#[derive(Clone, Copy)]
pub struct Limits {
    pub files: u64,
    pub kib_each: u64,
}

#[derive(Default)]
pub struct Multipart {
    /// The text fields, as far as they could be read.
    pub fields: Vec<(String, String)>,
    /// Each file that was chosen, under its field's name.
    pub files: Vec<(String, Parsed<Spool>)>,
    /// Why the rest of the form was not read.
    pub cut_off: Option<InputError>,
}

/// The fields before a file that is too large are still read, so that they are not lost.
pub async fn read(request: &Request<'_>, data: Data<'_>, limits: Limits) -> Result<Multipart> {
    let (most_kib, too_large) =
        (limits.files * limits.kib_each + LIMIT_KIB, InputError::TooLarge { kib: limits.kib_each });
    let is_refused = body::declares_more_than(request, most_kib);
    let pieces = Pieces::open(request, data, if is_refused { LIMIT_KIB } else { most_kib });
    let content_type = request.headers().get_one("Content-Type").unwrap_or_default();
    let (sender, receiver) = mpsc::unbounded();
    let (mut form, mut feeder) = (Multipart::default(), Feeder { pieces, sender });
    let taken = match multer::parse_boundary(content_type) {
        Ok(boundary) => {
            form.take_parts(state::app(request), multer::Multipart::new(receiver, boundary), &mut feeder, limits)
                .await?
        }
        Err(_) => Err(InputError::Unreadable),
    };
    form.cut_off = taken.err().map(|cause| if is_refused || feeder.pieces.is_past_limit() { too_large } else { cause });
    feeder.pieces.finish().await;
    Ok(form)
}

/// Gives the parser a piece of the body only when it cannot go on without. Left to itself, it would keep in memory all
/// that has arrived, and all that comes before a boundary.
struct Feeder<'r> {
    pieces: Pieces<'r>,
    sender: mpsc::UnboundedSender<Result<Vec<u8>, Infallible>>,
}

impl Feeder<'_> {
    async fn feed<T>(&mut self, parsing: impl Future<Output = multer::Result<T>>) -> Parsed<T> {
        let (mut parsing, mut given) = (pin!(parsing), 0);
        loop {
            if let Some(parsed) = parsing.as_mut().now_or_never() {
                return parsed.map_err(|_| InputError::Unreadable);
            } else if given > LIMIT_KIB * 1024 || self.sender.is_closed() {
                return Err(InputError::Unreadable);
            }
            match self.pieces.next().await {
                Some(piece) => {
                    given += piece.len() as u64;
                    _ = self.sender.unbounded_send(Ok(piece));
                }
                None => self.sender.close_channel(),
            }
        }
    }
}

impl Multipart {
    async fn take_parts(
        &mut self,
        app: &App,
        mut parts: multer::Multipart<'_>,
        feeder: &mut Feeder<'_>,
        limits: Limits,
    ) -> Result<Parsed<()>> {
        let mut text_room = LIMIT_KIB * 1024;
        for _ in 0..MOST_PARTS {
            let mut part = match feeder.feed(parts.next_field()).await {
                Ok(Some(part)) => part,
                end => return Ok(end.map(drop)),
            };
            let (name, is_a_file) = (part.name().unwrap_or_default().to_owned(), part.file_name().is_some());
            let room = if is_a_file { limits.kib_each * 1024 } else { text_room.saturating_sub(name.len() as u64) };
            let (mut spool, mut size) = (Spool::holding(Vec::new()), 0);
            while let Some(bytes) = feeder.feed(part.chunk()).await.transpose() {
                let Ok(bytes) = bytes else { return Ok(Err(InputError::Unreadable)) };
                size += bytes.len() as u64;
                if size <= room {
                    spool.append(app, &bytes)?;
                }
            }
            match is_a_file {
                true if size == 0 => {}
                true if self.files.len() as u64 == limits.files => return Ok(Err(InputError::Repeated)),
                true if size > room => self.files.push((name, Err(InputError::TooLarge { kib: limits.kib_each }))),
                true => self.files.push((name, Ok(spool))),
                false if size >= room => return Ok(Err(InputError::TooLarge { kib: LIMIT_KIB })),
                false => {
                    text_room = room - size;
                    self.fields.push((name, String::from_utf8_lossy(&spool.into_bytes()?).into_owned()));
                }
            }
        }
        Ok(Err(InputError::Unreadable))
    }
}

/// The text fields of a small form that has been read whole.
pub async fn text_fields(content_type: &str, bytes: Vec<u8>) -> multer::Result<Vec<(String, String)>> {
    let mut parts = multer::Multipart::with_reader(std::io::Cursor::new(bytes), multer::parse_boundary(content_type)?);
    let mut fields = Vec::new();
    while let Some(part) = parts.next_field().await? {
        if part.file_name().is_none() {
            fields.push((part.name().unwrap_or_default().to_owned(), part.text().await?));
        }
    }
    Ok(fields)
}
