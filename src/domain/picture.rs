//! Uploaded pictures are decoded and re-encoded, so that only their pixels survive.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, Rgba, RgbaImage};

use super::input::{InputError, Parsed};

mod shrinking;

const SIDE: u32 = 256;
const MAX_SIDE: u32 = 16_384;
/// Bounds the time that a small file can cost. A phone's 48- or 64-megapixel photo fits.
const MAX_PIXELS: u64 = 66_000_000;
/// What a decoder may hold at once. A progressive JPEG of 48 megapixels fits, with its colours at half size as usual.
const MAX_UNPACKED_BYTES: u64 = 150_000_000;

fn refusal(error: ImageError) -> InputError {
    if let ImageError::Limits(_) = error { InputError::ImageTooLarge } else { InputError::NotAnImage }
}

pub fn redraw(upload: &[u8]) -> Parsed<Vec<u8>> {
    let mut reader = ImageReader::new(Cursor::new(upload)).with_guessed_format().map_err(|_| InputError::NotAnImage)?;
    let (format, mut limits) = (reader.format(), Limits::default());
    (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
    // For what a decoder unpacks beside the pixels, such as a PNG's colour profile.
    limits.max_alloc = Some(MAX_UNPACKED_BYTES / 16);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    let pixels = u64::from(width) * u64::from(height);
    let check_room = |bytes_for_each_pixel: u64| {
        let fits = pixels <= MAX_PIXELS && pixels * bytes_for_each_pixel <= MAX_UNPACKED_BYTES;
        if fits { Ok(()) } else { Err(InputError::ImageTooLarge) }
    };
    let orientation = decoder.orientation().map_err(refusal)?;
    let photo = match format {
        Some(ImageFormat::Jpeg) => {
            check_room(jpeg_working_bytes(upload).unwrap_or(8))?;
            shrinking::jpeg(upload, SIDE).ok_or(InputError::NotAnImage)?
        }
        Some(ImageFormat::Png) if !shrinking::is_interlaced_png(upload) => {
            check_room(0)?;
            shrinking::png(upload, SIDE).ok_or(InputError::NotAnImage)?
        }
        _ => {
            // An animation's decoder holds both a frame and a canvas, beside the finished picture.
            check_room(u64::from(decoder.color_type().bytes_per_pixel()) + 10)?;
            DynamicImage::from_decoder(decoder).map_err(refusal)?
        }
    };
    let mut small = middle_square(&photo);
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
