//! What a page route answers.

use rocket::futures::stream::{BoxStream, StreamExt, TryStreamExt};
use rocket::http::{ContentType, Header, Status};
use serde::Serialize;

pub use super::answer::Answer;
use super::failure::Failure;
use crate::service::Result;

pub type Reply = Result<Answer, Failure>;

pub fn see_other(location: impl Into<String>) -> Reply {
    Ok(Answer::Redirect(Status::SeeOther, location.into()))
}

fn attachment(name: &str) -> Header<'static> {
    Header::new("Content-Disposition", format!("attachment; filename=\"{name}\""))
}

pub fn download(content_type: ContentType, name: &str, bytes: Vec<u8>) -> Reply {
    Ok(Answer::File { content_type, bytes, header: Some(attachment(name)) })
}

pub fn streamed_download(content_type: ContentType, name: &str, pieces: BoxStream<'static, Result<Vec<u8>>>) -> Reply {
    let broken = |error| {
        tracing::error!(?error, "a download was broken off");
        std::io::Error::other("the download was broken off")
    };
    Ok(Answer::Stream { content_type, pieces: pieces.map_err(broken).boxed(), header: attachment(name) })
}

/// 302, which is what CAS clients expect.
pub fn found(url: url::Url) -> Reply {
    Ok(Answer::Redirect(Status::Found, url.into()))
}

/// The context of a page that needs nothing but its frame and its form.
#[derive(Serialize)]
pub struct Plain {}
