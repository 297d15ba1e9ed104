//! Decoding a large picture at a smaller size, without ever holding it whole. Neither side falls below `least`.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, RgbImage, RgbaImage};
use jpeg_decoder::PixelFormat;

/// JPEG can be decoded at a half, a quarter or an eighth of its size.
pub(super) fn jpeg(file: &[u8], least: u32) -> Option<DynamicImage> {
    let mut decoder = jpeg_decoder::Decoder::new(file);
    decoder.read_info().ok()?;
    let info = decoder.info()?;
    let divisor = (info.width.min(info.height) / u16::try_from(least).ok()?).max(1);
    let (width, height) = decoder.scale(info.width / divisor, info.height / divisor).ok()?;
    let (width, height, pixels) = (width.into(), height.into(), decoder.decode().ok()?);
    match info.pixel_format {
        PixelFormat::L8 => GrayImage::from_raw(width, height, pixels).map(DynamicImage::from),
        PixelFormat::RGB24 => RgbImage::from_raw(width, height, pixels).map(DynamicImage::from),
        PixelFormat::CMYK32 => {
            let light = |ink: u8, black: u8| (u16::from(255 - ink) * u16::from(255 - black) / 255) as u8;
            let rgb = pixels.chunks_exact(4).flat_map(|it| [0, 1, 2].map(|ink| light(it[ink], it[3])));
            RgbImage::from_raw(width, height, rgb.collect()).map(DynamicImage::from)
        }
        PixelFormat::L16 => None,
    }
}

/// The rows of an interlaced PNG do not come in order.
pub(super) fn is_interlaced_png(file: &[u8]) -> bool {
    png::Decoder::new(Cursor::new(file)).read_header_info().is_ok_and(|info| info.interlaced)
}

/// Keeps every nth pixel of every nth row.
pub(super) fn png(file: &[u8], least: u32) -> Option<DynamicImage> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok()?;
    let ((width, height), samples) = (reader.info().size(), reader.output_color_type().0.samples());
    let (step, mut kept) = ((width.min(height) / least).max(1), Vec::new());
    for y in 0..height {
        let row = reader.next_row().ok()??;
        for pixel in row.data().chunks_exact(samples).step_by(step as usize).take_while(|_| y % step == 0) {
            kept.extend(match *pixel {
                [grey] => [grey, grey, grey, 255],
                [grey, alpha] => [grey, grey, grey, alpha],
                [red, green, blue] => [red, green, blue, 255],
                _ => pixel.try_into().ok()?,
            });
        }
    }
    RgbaImage::from_raw(width.div_ceil(step), height.div_ceil(step), kept).map(DynamicImage::from)
}
