//! Photos as phones really send them, and files that are no photos.

use std::sync::Arc;

use super::*;
use crate::portal::avatar::{grey_jpeg, sideways_photo};

const PICTURES: &str = "identity.collect = ['residence', 'pictures']";

async fn at_the_form<'a>(site: &'a Site, mobile: &str) -> Browser<'a> {
    site.register(mobile).await.get("/open-account").await.clone()
}

async fn received(user: &Browser<'_>) -> Vec<u8> {
    let request = user.request(reqwest::Method::GET, &user.attributes(".thumbnail", "src")[0]);
    request.send().await.unwrap().bytes().await.unwrap().into()
}

#[tokio::test]
async fn a_photo_comes_out_upright_legible_small_and_without_its_metadata() {
    let site = Site::with(PICTURES).await;
    let mut user = at_the_form(&site, MOBILE).await;
    let jpeg = received(user.upload("picture_front", &sideways_photo()).await).await;
    let picture = image::load_from_memory(&jpeg).unwrap().into_rgb8();
    assert!(picture.dimensions() == (1500, 2000) && picture[(700, 200)][0] > 200 && picture[(700, 1800)][2] > 200);
    assert!(!String::from_utf8_lossy(&jpeg).contains("where-it-was-taken"));

    let jpeg = received(user.upload("picture_front", &grey_jpeg(8000, 6000, 19_000_000)).await).await;
    assert!(image::load_from_memory(&jpeg).unwrap().width() == 2000 && jpeg.len() < 2_000_000);
}

#[tokio::test]
async fn a_file_that_is_no_usable_photo_is_named_and_costs_neither_the_answers_nor_the_other_picture() {
    let site = Site::with(PICTURES).await;
    let mut user = at_the_form(&site, MOBILE).await;
    for (file, words) in [
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic".to_vec(), "HEIC"),
        (b"%PDF-1.7\n".to_vec(), "This is a PDF"),
        (grey_jpeg(16_000, 16_000, 0), "too many pixels"),
        (grey_jpeg(160, 120, 0), "too small"),
        (grey_jpeg(800, 600, 0)[..100].to_vec(), "not a picture"),
        (vec![0; 20 * 1024 * 1024 + 1], "20 MiB"),
    ] {
        site.home.execute("DELETE FROM pictures").unwrap();
        let files = vec![("picture_front".into(), file), ("picture_back".into(), grey_jpeg(320, 240, 0))];
        user.send_form(Filled { files, ..user.fill(&[("residence", words)]) }).await.refuses("picture_front", words);
        assert_eq!(
            (user.attributes("#residence", "value"), user.attributes(".thumbnail", "src").len()),
            (vec![words.into()], 1)
        );
    }
    user.upload_with("picture_front", &vec![0; 41 << 20], &[("residence", "kept")])
        .await
        .refuses("picture_front", "20 MiB");
    assert_eq!(user.attributes("#residence", "value"), ["kept"]);
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn ten_large_uploads_at_once_are_all_taken_in_bounded_memory() {
    let site = Site::binary(&Arc::new(Home::new(PICTURES))).await;
    let mut users = Vec::new();
    for n in 0..10 {
        users.push(at_the_form(&site, &format!("1990000010{n}")).await);
    }
    // The last bytes make each a photo that is read to its end and refused, which spares this test ten slow encodings.
    let mut photo = grey_jpeg(8000, 6000, 19_000_000);
    photo.truncate(photo.len() - 1000);
    photo.extend([0xff, 0xc0, 0, 0]);
    let before = site.process().peak_mib();
    for user in join_all(users.iter_mut().map(|user| user.upload("picture_front", &photo))).await {
        user.refuses("picture_front", "not a picture");
    }
    assert!(site.process().peak_mib() - before < 120, "ten files of 19 MB were held at once");
}

#[tokio::test]
async fn a_body_that_is_no_form_does_nothing() {
    let site = Site::with(PICTURES).await;
    let mut user = at_the_form(&site, MOBILE).await;
    let empty_file = b"--cut\r\nContent-Disposition: form-data; name=\"picture_front\"; filename=\"x\"\r\n\r\n\r\n";
    for body in [vec![b'x'; 5 << 20], empty_file.repeat(50_000), b"--cut\r\nContent-Dis".to_vec()] {
        let request = user.request(reqwest::Method::POST, "/profile/identity/due").body(body);
        user.send(request.header("Content-Type", "multipart/form-data; boundary=cut"))
            .await
            .refuses("picture_front", "could not");
    }
}

#[tokio::test]
async fn one_photo_does_not_pass_for_both_sides() {
    let (_bank, site) = start(EVERYTHING).await;
    let mut user = site.partner("shop", "open").await.begin_opening().await;
    let files = SIDES.map(|side| (side.to_owned(), grey_jpeg(320, 240, 0))).into();
    user.send_form(Filled { files, ..user.fill_named("details", &RESIDENT) })
        .await
        .refuses("picture_back", "same picture");
    user.give(&[], &SIDES[1..]).await.is("portal-opening-open");
}
