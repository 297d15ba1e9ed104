//! A page, a redirect or a file, and how each is sent.

use std::io::{self, Cursor};

use rocket::futures::stream::{BoxStream, TryStreamExt};
use tokio_util::io::StreamReader;

use super::headers::{CSP, POLICY_TOWARDS_PARTNER};
use super::request_log;
use crate::domain::language::Language;
use crate::templates;
use rocket::Request;
use rocket::http::{ContentType, Header, Status};
use rocket::response::{self, Responder, Response};
use rocket_dyn_templates::Template;

pub enum Answer {
    Page(Page),
    Redirect(Status, String),
    File {
        content_type: ContentType,
        bytes: Vec<u8>,
        header: Option<Header<'static>>,
    },
    /// A download that is made as it is sent. An error breaks the connection, so that no one takes a part for the whole.
    Stream {
        content_type: ContentType,
        pieces: BoxStream<'static, io::Result<Vec<u8>>>,
        header: Header<'static>,
    },
}

impl Answer {
    pub fn with_status(mut self, status: Status) -> Self {
        if let Self::Page(page) = &mut self {
            page.status = status;
        }
        self
    }

    /// For a page whose form is sent to another site, or may be redirected to one.
    pub fn leading_elsewhere(mut self) -> Self {
        if let Self::Page(page) = &mut self {
            page.towards_partner = true;
        }
        self
    }

    /// For a page that waits for something, and has nothing to fill in meanwhile.
    pub fn refreshing_if(mut self, is_waiting: bool) -> Self {
        if let Self::Page(page) = &mut self {
            page.refreshes = is_waiting;
        }
        self
    }
}

pub struct Page {
    pub(super) template: Template,
    pub(super) language: Language,
    pub(super) towards_partner: bool,
    pub(super) refreshes: bool,
    pub(super) refusal: Option<String>,
    pub status: Status,
    pub retry_after_secs: Option<u64>,
}

impl<'r> Responder<'r, 'static> for Page {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let mut response = templates::in_language(self.language, || self.template.respond_to(request))?;
        response.set_status(self.status);
        self.refusal.into_iter().for_each(|kind| request_log::note_refusal(request, kind));
        // Rocket would send a page in pieces of 4 KiB, with a system call for each.
        response.set_max_chunk_size(32 * 1024);
        response.set_header(ContentType::HTML);
        if self.towards_partner {
            response.set_raw_header(CSP, POLICY_TOWARDS_PARTNER);
        }
        if self.refreshes {
            response.set_raw_header("Refresh", "3");
        }
        if let Some(seconds) = self.retry_after_secs {
            response.set_raw_header("Retry-After", seconds.to_string());
        }
        Ok(response)
    }
}

impl<'r> Responder<'r, 'static> for Answer {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        match self {
            Self::Page(page) => page.respond_to(request),
            // Not Rocket's `Redirect`, whose parser refuses some URLs that browsers and partners use.
            Self::Redirect(status, location) => Response::build().status(status).raw_header("Location", location).ok(),
            Self::Stream { content_type, pieces, header } => {
                let body = StreamReader::new(pieces.map_ok(Cursor::new));
                Response::build().header(content_type).header(header).streamed_body(body).ok()
            }
            Self::File { content_type, bytes, header } => {
                let mut response = (content_type, bytes).respond_to(request)?;
                if let Some(header) = header {
                    response.set_header(header);
                }
                Ok(response)
            }
        }
    }
}
