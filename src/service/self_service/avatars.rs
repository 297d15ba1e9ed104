//! Uploaded pictures are drawn anew, so that nothing of the file but its look survives.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::{DynamicImage, ImageDecoder, ImageError, ImageReader, Limits, Rgba, RgbaImage};

use crate::domain::input::{InputError, Parsed};
use crate::service::account::accounts;
use crate::service::account::details::{self, Details};
use crate::service::auth::sessions;
use crate::service::kernel::{App, Ctx, Error, Named, Result};
use crate::store::avatars;

const SIDE: u32 = 256;
/// Room for a 64-megapixel phone photo.
const MAX_PIXELS: u64 = 66_000_000;
const MAX_SIDE: u32 = 16_384;

/// `None` removes the picture.
pub async fn set(ctx: &Ctx, upload: Option<Vec<u8>>) -> Result<()> {
    ctx.read(sessions::account).await?;
    let jpeg = match upload {
        Some(upload) => Some(ctx.app.hasher.run(move |_| redraw(&upload)).await?.named("avatar")?),
        None => None,
    };
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        avatars::replace(tx.conn, account.uid(), jpeg.as_deref())?;
        let version = tx.now.0.to_string();
        let path = jpeg.as_ref().map(|_| path(tx.app, account.uid(), &version));
        details::apply(tx, &account, Details { avatar_url: Some(path), ..Details::default() })
    })
    .await
}

/// Apps show it without a session, so the path itself is the permission.
fn path(app: &App, uid: &str, version: &str) -> String {
    format!("/avatars/{uid}/{}.jpg", app.keys.hash(&["avatar", uid, version]))
}

pub async fn jpeg(ctx: &Ctx, uid: &str, file: &str) -> Result<Vec<u8>> {
    if !uid.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(Error::UserNotFound);
    }
    let (uid, asked) = (uid.to_owned(), format!("/avatars/{uid}/{file}"));
    ctx.read(move |tx| {
        let current = accounts::load(tx, &uid)?.user.avatar_url;
        avatars::find(tx.conn, &uid)?.filter(|_| current == Some(asked)).ok_or(Error::UserNotFound)
    })
    .await
}

fn redraw(upload: &[u8]) -> Parsed<Vec<u8>> {
    let refusal = |error| match error {
        ImageError::Limits(_) => InputError::ImageTooLarge,
        _ => InputError::NotAnImage,
    };
    let mut reader = ImageReader::new(Cursor::new(upload)).with_guessed_format().map_err(|_| InputError::NotAnImage)?;
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > MAX_PIXELS || decoder.total_bytes() > MAX_PIXELS * 3 {
        return Err(InputError::ImageTooLarge);
    }
    let orientation = decoder.orientation().map_err(refusal)?;
    let photo = DynamicImage::from_decoder(decoder).map_err(refusal)?;
    let side = width.min(height);
    let square = photo.crop_imm((width - side) / 2, (height - side) / 2, side, side);
    let mut small = if side > SIDE {
        square.thumbnail_exact(SIDE, SIDE)
    } else {
        square.resize_exact(SIDE, SIDE, FilterType::Triangle)
    };
    small.apply_orientation(orientation);
    // JPEG has no transparency, which would otherwise come out black.
    let mut canvas = RgbaImage::from_pixel(SIDE, SIDE, Rgba([255; 4]));
    imageops::overlay(&mut canvas, &small, 0, 0);
    let mut jpeg = Vec::new();
    JpegEncoder::new_with_quality(&mut jpeg, 85)
        .encode_image(&DynamicImage::from(canvas).into_rgb8())
        .map_err(refusal)?;
    Ok(jpeg)
}

/// An uploaded picture is kept as a path, so that it follows `base_url`.
pub fn url(app: &App, user: &crate::store::users::User) -> Option<String> {
    user.avatar_url.as_ref().map(|url| if url.starts_with('/') { app.url(url) } else { url.clone() })
}
