//! Uploaded pictures are decoded and re-encoded, so that only their pixels survive.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, Rgba, RgbaImage};

use super::input::{InputError, Parsed};

const SIDE: u32 = 256;
const MAX_SIDE: u32 = 16_384;
/// This limit keeps one upload, with its file and copies, within 100 MB of memory. A 24-megapixel phone photo fits.
const MAX_UNPACKED_BYTES: u64 = 76_000_000;

pub fn redraw(upload: &[u8]) -> Parsed<Vec<u8>> {
    let refusal = |error| match error {
        ImageError::Limits(_) => InputError::ImageTooLarge,
        _ => InputError::NotAnImage,
    };
    let mut reader = ImageReader::new(Cursor::new(upload)).with_guessed_format().map_err(|_| InputError::NotAnImage)?;
    let (format, mut limits) = (reader.format(), Limits::default());
    (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
    // For what a decoder unpacks beside the pixels, such as a PNG's colour profile.
    limits.max_alloc = Some(MAX_UNPACKED_BYTES / 8);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(refusal)?;
    let (width, height) = decoder.dimensions();
    if decoder.total_bytes() + u64::from(width) * u64::from(height) * working_bytes(format, upload) > MAX_UNPACKED_BYTES
    {
        return Err(InputError::ImageTooLarge);
    }
    let orientation = decoder.orientation().map_err(refusal)?;
    let photo = DynamicImage::from_decoder(decoder).map_err(refusal)?;
    let side = width.min(height);
    // A view, since a cropped copy would double the memory.
    let square = imageops::crop_imm(&photo, (width - side) / 2, (height - side) / 2, side, side);
    let mut small = DynamicImage::from(if side > SIDE {
        imageops::thumbnail(&*square, SIDE, SIDE)
    } else {
        imageops::resize(&*square, SIDE, SIDE, FilterType::Triangle)
    });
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

/// What the format's decoder needs for each pixel, beside the finished picture.
fn working_bytes(format: Option<ImageFormat>, file: &[u8]) -> u64 {
    match format {
        Some(ImageFormat::Png) => 0,
        Some(ImageFormat::Jpeg) => jpeg_working_bytes(file).unwrap_or(8),
        // An animation's decoder holds both a frame and a canvas.
        _ => 10,
    }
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
