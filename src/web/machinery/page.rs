//! What a page route answers.

use rocket::http::{ContentType, Header, Status};
use serde::Serialize;

pub use super::answer::Answer;
use super::failure::Failure;
use crate::service::Result;

pub type Reply = Result<Answer, Failure>;

pub fn see_other(location: impl Into<String>) -> Reply {
    Ok(Answer::Redirect(Status::SeeOther, location.into()))
}

pub fn download(content_type: ContentType, name: &str, bytes: Vec<u8>) -> Reply {
    let header = Header::new("Content-Disposition", format!("attachment; filename=\"{name}\""));
    Ok(Answer::File { content_type, bytes, header: Some(header) })
}

/// 302, which is what CAS clients expect.
pub fn found(url: url::Url) -> Reply {
    Ok(Answer::Redirect(Status::Found, url.into()))
}

/// The context of a page that needs nothing but its frame and its form.
#[derive(Serialize)]
pub struct Plain {}
