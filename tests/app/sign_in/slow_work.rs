//! What a caller can make the server spend.

use std::sync::Arc;

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};

use super::*;

fn blank_png(width: u32, height: u32, colour: ExtendedColorType) -> Vec<u8> {
    let (pixels, mut png) = (vec![0; (width * height * u32::from(colour.bits_per_pixel() / 8)) as usize], Vec::new());
    PngEncoder::new(&mut png).write_image(&pixels, width, height, colour).unwrap();
    png
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn large_pictures_are_scaled_down_within_100_mb() {
    let site = Site::binary(&Arc::new(Home::new(""))).await;
    let browser = site.register(MOBILE).await;
    let peak_kb = || {
        let status = std::fs::read_to_string(format!("/proc/{}/status", site.process().child.id())).unwrap();
        let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
        line.trim_end_matches("kB").trim().parse::<u32>().unwrap()
    };
    let before = peak_kb();
    // Unpacked whole, each would take 96 MB.
    let largest = blank_png(4000, 3000, ExtendedColorType::Rgba16);
    let save = async |mut tab: Browser| _ = tab.reload().await.upload("avatar", &largest).await.says("Saved");
    join_all([browser.clone(), browser].map(save)).await;
    assert!(peak_kb() - before < 100_000, "{before} kB, then {} kB", peak_kb());
}

#[tokio::test]
async fn a_throttled_registration_is_refused_before_its_password_is_looked_at() {
    let site = Site::with("throttle.codes_per_address_per_hour = 1").await;
    site.register(MOBILE).await;
    let form = [("identifier", OTHER_MOBILE), ("password", "password1"), ("agree", "on")];
    let mut browser = site.browser();
    assert_eq!(browser.get("/register").await.submit(&form).await.status, 429);
    browser.hides("too easy to guess");
}

#[tokio::test]
async fn one_address_cannot_fill_the_queue_of_strength_estimates() {
    let site = Site::start().await;
    let mut browser = site.browser();
    let tabs =
        browser.get("/register").await.submit_at_once(105, &[("identifier", "x"), ("password", "password1")]).await;
    assert_eq!(count(&tabs, |tab| tab.body.contains("too easy to guess")), 100);
}
