use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::{ImageEncoder, ImageFormat, Rgb, RgbImage, RgbaImage};

use crate::support::*;

/// Red on the left and blue on the right as stored, with EXIF that says to turn it clockwise.
pub fn sideways_photo() -> Vec<u8> {
    let photo = RgbImage::from_fn(2000, 1500, |x, _| if x < 1000 { Rgb([255, 0, 0]) } else { Rgb([0, 0, 255]) });
    let mut jpeg = Vec::new();
    let mut encoder = JpegEncoder::new(&mut jpeg);
    encoder
        .set_exif_metadata(
            b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0where-it-was-taken".to_vec(),
        )
        .unwrap();
    encoder.encode_image(&photo).unwrap();
    jpeg
}

async fn shown(browser: &Browser<'_>) -> Vec<u8> {
    let response =
        browser.site.http.get(browser.site.url(&browser.attributes(".person img", "src")[0])).send().await.unwrap();
    assert_eq!(response.headers()["Content-Type"], "image/jpeg");
    response.bytes().await.unwrap().into()
}

#[tokio::test]
async fn a_phone_photo_comes_out_upright_small_and_without_its_metadata() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let jpeg = shown(browser.upload("avatar", &sideways_photo()).await.says("Saved")).await;
    let picture = image::load_from_memory(&jpeg).unwrap().into_rgb8();
    assert_eq!(picture.dimensions(), (256, 256));
    assert!(picture[(200, 20)][0] > 200 && picture[(50, 230)][2] > 200, "red is at the top and blue at the bottom");
    assert!(!String::from_utf8_lossy(&jpeg).contains("where-it-was-taken"));

    let old = site.url(&browser.attributes(".person img", "src")[0]);
    browser.submit(&[("action", "remove_avatar")]).await;
    assert_eq!(site.http.get(old).send().await.unwrap().status(), 404);
}

#[tokio::test]
async fn transparency_turns_white() {
    let site = Site::start().await;
    let mut png = Cursor::new(Vec::new());
    RgbaImage::new(1, 9).write_to(&mut png, ImageFormat::Png).unwrap();
    let jpeg = shown(site.register(MOBILE).await.upload("avatar", png.get_ref()).await).await;
    assert_eq!(image::load_from_memory(&jpeg).unwrap().into_rgb8()[(9, 9)], Rgb([255; 3]));
}

#[tokio::test]
async fn what_is_not_a_sane_picture_is_refused_with_its_cause() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let gif_of_side = |side: u16| {
        [
            &b"GIF89a"[..],
            &side.to_le_bytes(),
            &side.to_le_bytes(),
            b"\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;",
        ]
        .concat()
    };
    for (file, words) in [
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>".to_vec(), "not a picture"),
        (b"\x89PNG\r\n\x1a\ncut short".to_vec(), "not a picture"),
        (gif_of_side(65_535), "too many pixels"),
        (gif_of_side(16_000), "too many pixels"),
        (vec![0; 20 * 1024 * 1024 + 1], "20 MiB"),
        (vec![0; 30 * 1024 * 1024], "20 MiB"),
    ] {
        browser.upload_with("avatar", &file, &[("nickname", words)]).await.refuses("avatar", words);
        assert_eq!(browser.attributes("#nickname", "value"), [words], "what was typed is kept");
    }
    assert_eq!(site.home.count("avatars"), 0);
}

#[tokio::test]
async fn a_nickname_and_a_picture_are_saved_together() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser.upload_with("avatar", &sideways_photo(), &[("nickname", AWKWARD)]).await.says("Saved");
    assert_eq!((site.home.select("nickname", "users"), site.home.count("avatars")), (vec![AWKWARD.into()], 1));
    browser.submit(&[("nickname", "Another"), ("action", "remove_avatar")]).await.says("Saved");
    assert_eq!((site.home.select("nickname", "users"), site.home.count("avatars")), (vec!["Another".into()], 0));
}

/// A baseline JPEG of one grey, padded with comments to `size` bytes. An encoder would take minutes unoptimised.
pub fn grey_jpeg(width: u16, height: u16, size: usize) -> Vec<u8> {
    let segment = |marker: u8, body: &[u8]| [&[0xff, marker], &(body.len() as u16 + 2).to_be_bytes(), body].concat();
    // Each Huffman table has one code of one bit: no change in brightness, and the end of the block.
    let table = |class: u8| segment(0xc4, &[&[class, 1][..], &[0; 16]].concat());
    let frame =
        [&[8][..], &height.to_be_bytes(), &width.to_be_bytes(), &[3, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0]].concat();
    let blocks = usize::from(width.div_ceil(8)) * usize::from(height.div_ceil(8)) * 3;
    [
        vec![0xff, 0xd8],
        segment(0xfe, &[b' '; 60_000]).repeat(size / 60_000),
        segment(0xdb, &[&[0][..], &[1; 64]].concat()),
        segment(0xc0, &frame),
        table(0x00),
        table(0x10),
        segment(0xda, &[3, 1, 0, 2, 0, 3, 0, 0, 63, 0]),
        vec![0; blocks.div_ceil(4)],
        vec![0xff, 0xd9],
    ]
    .concat()
}

#[tokio::test]
async fn a_photo_of_48_megapixels_and_10_megabytes_is_scaled_down() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let jpeg = shown(browser.upload("avatar", &grey_jpeg(8000, 6000, 10_000_000)).await.says("Saved")).await;
    let picture = image::load_from_memory(&jpeg).unwrap().into_rgb8();
    assert_eq!((picture.dimensions(), picture[(128, 128)]), ((256, 256), Rgb([128; 3])));
    browser.upload("avatar", &grey_jpeg(16_000, 16_000, 0)).await.refuses("avatar", "too many pixels");
}

#[tokio::test]
async fn a_large_png_keeps_its_middle() {
    let site = Site::start().await;
    let mut png = Cursor::new(Vec::new());
    image::GrayImage::from_fn(2201, 2051, |x, _| [if x < 1100 { 0 } else { 255 }].into())
        .write_to(&mut png, ImageFormat::Png)
        .unwrap();
    let jpeg = shown(site.register(MOBILE).await.upload("avatar", png.get_ref()).await).await;
    let picture = image::load_from_memory(&jpeg).unwrap().into_rgb8();
    assert_eq!([picture[(110, 99)], picture[(146, 99)]], [Rgb([0; 3]), Rgb([255; 3])]);
}
