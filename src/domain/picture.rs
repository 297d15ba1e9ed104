//! Uploaded pictures are decoded and re-encoded, so that only their pixels survive.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbImage, Rgba, RgbaImage};

use super::input::{InputError, Parsed};

mod shrinking;

/// The largest file that is read as a picture.
pub const MOST_UPLOAD_MIB: u64 = 20;
const SIDE: u32 = 256;
/// A document's long side keeps at least this many pixels, if it came with them. Small print is then still legible.
const LEGIBLE_SIDE: u32 = 1600;
const MOST_DOCUMENT_SIDE: u32 = 2048;
const LEAST_DOCUMENT_SIDE: u32 = 200;
const MOST_DOCUMENT_BYTES: usize = 2_000_000;
const MAX_SIDE: u32 = 16_384;
/// Bounds the time that a small file can cost. A phone's 48- or 64-megapixel photo fits.
const MAX_PIXELS: u64 = 66_000_000;
/// What a decoder may hold at once. A progressive JPEG of 48 megapixels fits, with its colours at half size as usual.
const MAX_UNPACKED_BYTES: u64 = 150_000_000;

fn refusal(error: ImageError) -> InputError {
    if let ImageError::Limits(_) = error { InputError::ImageTooLarge } else { InputError::NotAnImage }
}

/// A user's avatar: the middle square of the upload.
pub fn redraw(upload: &[u8]) -> Parsed<Vec<u8>> {
    // A PNG is only sampled, so more of it is kept for the averaging that follows.
    let (photo, orientation) =
        decode(upload, |_, _, format| Ok(if format == ImageFormat::Png { 4 * SIDE } else { SIDE }))?;
    encode(&upright(middle_square(&photo), orientation), 85)
}

/// A legible copy of a photo of a document, upright and under `MOST_DOCUMENT_BYTES`.
pub fn copy_of_document(upload: &[u8]) -> Parsed<Vec<u8>> {
    let (mut photo, orientation) = decode(upload, |short, long, _| match short {
        ..LEAST_DOCUMENT_SIDE => Err(InputError::ImageTooSmall),
        _ => Ok((short * LEGIBLE_SIDE / long).max(1)),
    })?;
    if photo.width().max(photo.height()) > MOST_DOCUMENT_SIDE {
        photo = photo.thumbnail(MOST_DOCUMENT_SIDE, MOST_DOCUMENT_SIDE);
    }
    let photo = upright(photo, orientation);
    for quality in [85, 60, 30] {
        let jpeg = encode(&photo, quality)?;
        if jpeg.len() <= MOST_DOCUMENT_BYTES {
            return Ok(jpeg);
        }
    }
    Err(InputError::ImageTooLarge)
}

/// Names the formats that people often send and that we cannot read.
fn unreadable_format(upload: &[u8]) -> InputError {
    let brand = upload.get(4..12).and_then(|it| it.strip_prefix(b"ftyp"));
    match brand {
        Some(b"heic" | b"heix" | b"heim" | b"heis" | b"hevc" | b"mif1" | b"msf1") => InputError::Heic,
        _ if upload.starts_with(b"%PDF") => InputError::Pdf,
        _ => InputError::NotAnImage,
    }
}

/// `least_side` is given the short and the long side, and says how far the short one may shrink while it is decoded.
fn decode(
    upload: &[u8],
    least_side: impl FnOnce(u32, u32, ImageFormat) -> Parsed<u32>,
) -> Parsed<(DynamicImage, Orientation)> {
    let format = image::guess_format(upload).map_err(|_| unreadable_format(upload))?;
    let (mut reader, mut limits) = (ImageReader::with_format(Cursor::new(upload), format), Limits::default());
    (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
    // For what a decoder unpacks beside the pixels, such as a PNG's colour profile.
    limits.max_alloc = Some(MAX_UNPACKED_BYTES / 16);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    let (pixels, least) =
        (u64::from(width) * u64::from(height), least_side(width.min(height), width.max(height), format)?);
    let check_room = |bytes_for_each_pixel: u64| {
        let fits = pixels <= MAX_PIXELS && pixels * bytes_for_each_pixel <= MAX_UNPACKED_BYTES;
        if fits { Ok(()) } else { Err(InputError::ImageTooLarge) }
    };
    let orientation = decoder.orientation().map_err(refusal)?;
    let photo = match format {
        ImageFormat::Jpeg => {
            // It holds a copy of the file.
            drop(decoder);
            check_room(jpeg_working_bytes(upload).unwrap_or(8))?;
            shrinking::jpeg(upload, least).ok_or(InputError::NotAnImage)?
        }
        ImageFormat::Png if !shrinking::is_interlaced_png(upload) => {
            check_room(0)?;
            shrinking::png(upload, least).ok_or(InputError::NotAnImage)?
        }
        _ => {
            // An animation's decoder holds both a frame and a canvas, beside the finished picture.
            check_room(u64::from(decoder.color_type().bytes_per_pixel()) + 10)?;
            DynamicImage::from_decoder(decoder).map_err(refusal)?
        }
    };
    Ok((photo, orientation))
}

fn upright(mut photo: DynamicImage, orientation: Orientation) -> RgbImage {
    photo.apply_orientation(orientation);
    if !photo.color().has_alpha() {
        return photo.into_rgb8();
    }
    // JPEG has no transparency, which would otherwise come out black.
    let mut canvas = RgbaImage::from_pixel(photo.width(), photo.height(), Rgba([255; 4]));
    imageops::overlay(&mut canvas, &photo, 0, 0);
    DynamicImage::from(canvas).into_rgb8()
}

fn encode(photo: &RgbImage, quality: u8) -> Parsed<Vec<u8>> {
    let mut jpeg = Vec::new();
    JpegEncoder::new_with_quality(&mut jpeg, quality).encode_image(photo).map_err(refusal)?;
    Ok(jpeg)
}

fn middle_square(photo: &DynamicImage) -> DynamicImage {
    let (width, height) = (photo.width(), photo.height());
    let side = width.min(height);
    // A view, since a cropped copy would double the memory.
    let square = imageops::crop_imm(photo, (width - side) / 2, (height - side) / 2, side, side);
    DynamicImage::from(if side > SIDE {
        imageops::thumbnail(&*square, SIDE, SIDE)
    } else {
        imageops::resize(&*square, SIDE, SIDE, FilterType::Triangle)
    })
}

/// A JPEG that comes in several scans is held whole, at two bytes a sample, until the last of them.
fn jpeg_working_bytes(file: &[u8]) -> Option<u64> {
    let (mut rest, mut frame) = (file.get(2..)?, None);
    loop {
        let [0xff, marker, high, low, ..] = *rest else { return None };
        let (segment, after) = rest[2..].split_at_checked(u16::from_be_bytes([high, low]).into())?;
        match marker {
            0xc0..=0xc2 => frame = Some((marker == 0xc2, segment.get(8..)?)),
            0xda => {
                let (is_progressive, components) = frame?;
                let samples = components.chunks_exact(3).map(|it| u64::from((it[1] >> 4) * (it[1] & 15)));
                let is_one_scan = !is_progressive && usize::from(*segment.get(2)?) == samples.len();
                let per_pixel = (2 * samples.clone().sum::<u64>()).div_ceil(samples.max()?.max(1));
                return Some(if is_one_scan { 0 } else { per_pixel });
            }
            _ => {}
        }
        rest = after;
    }
}
