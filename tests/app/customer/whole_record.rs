use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use kaihu::service::support::actions::Action;
use sha2::{Digest, Sha256};

use super::agreements::{TEXTS, restarted, start};
use super::*;
use crate::after_opening::act;
use crate::messages::translations::MARKUP;

/// Each file of the oldest user's record, by its name.
pub async fn download(site: &Site, language: &'static str) -> BTreeMap<String, String> {
    let mut desk = Browser { language, ..staff_member(site, "admin").await };
    let uid = site.home.select("uid", "users").remove(0);
    let form = desk.get(&format!("/staff/users/{uid}/record")).await.fill(&[("reason", MARKUP)]);
    let response = desk.request(reqwest::Method::POST, &form.action).form(&form.fields).send().await.unwrap();
    assert_eq!(response.headers()["Content-Type"], "application/zip");
    let mut zip = zip::ZipArchive::new(Cursor::new(response.bytes().await.unwrap())).unwrap();
    let count = zip.len();
    let read = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (String::from_utf8_lossy(file.name_raw()).into_owned(), String::from_utf8_lossy(&bytes).into_owned())
    };
    (0..count).map(read).collect()
}

fn json_of(files: &BTreeMap<String, String>) -> Value {
    serde_json::from_str(&files["record.json"]).unwrap()
}

fn assert_is_whole(files: &BTreeMap<String, String>) {
    let (record, page) = (json_of(files), &files["record.html"]);
    assert_eq!(
        json!([record["identity"]["id_card"], record["cards"], record["authorisations"][0]["partner_id"]]),
        json!([ID_CARD, [CARD], "shop"])
    );
    for shown in [NAME, ID_CARD, CARD, "SHOP Ltd", "<h2>Terms</h2>", "第一版扣款协议"] {
        assert!(page.contains(shown), "{shown}");
    }
    assert!(!page.contains(MARKUP) && !page.contains("第二版") && record["reason"] == MARKUP);

    let consents = record["consents"].as_array().unwrap();
    let named = consents.iter().flat_map(|it| it["texts"].as_array().unwrap()).map(|it| it["sha256"].as_str().unwrap());
    let agreed: Vec<_> = named.map(|hash| (hash.to_owned(), &*files[&format!("agreements/{hash}.md")])).collect();
    assert_eq!(
        agreed,
        TEXTS[1..].iter().map(|(_, text)| (hex::encode(Sha256::digest(text)), *text)).collect::<Vec<_>>()
    );
    let trail: Vec<_> = record["audit_trail"].as_array().unwrap().iter().map(|it| &it["action"]).collect();
    assert_eq!(json!([trail[0], trail.last()]), json!(["user.registered", "staff.record_downloaded"]));
}

#[tokio::test]
async fn the_record_has_the_very_texts_that_were_agreed_to_after_the_files_have_changed() {
    for language in ["en", "zh-CN"] {
        let site = start(&TEXTS, "").await;
        site.partner("shop", "open").await.begin_opening().await.open_account().await;
        let later = restarted(&site, &TEXTS.map(|(name, _)| (name, "第二版"))).await;
        assert_is_whole(&download(&later, language).await);
    }
}

#[tokio::test]
async fn a_closed_accounts_record_is_the_same_if_it_is_retained_and_otherwise_has_nothing_personal() {
    for years in [10, 0] {
        let site = start(&TEXTS, &format!("retention.identity_years = {years}")).await;
        let mut user = site.partner("shop", "open").await.begin_opening().await;
        user.open_account()
            .await
            .get("/profile/privacy/close")
            .await
            .submit(&[("password", PASSWORD), ("agree", "on")])
            .await;
        act(&site, Action::ApproveClosure).await;
        site.home.rotate_key().await;
        assert_eq!(site.home.count("consents"), 0);

        let files = download(&site, "en").await;
        if years > 0 {
            assert_is_whole(&files);
            assert!(files["record.html"].contains("kept until 2040-06"));
        } else {
            assert_eq!((files.len(), &json_of(&files)["consents"]), (2, &json!([])));
            assert!(files.values().all(|text| [NAME, ID_CARD, CARD, MOBILE].iter().all(|it| !text.contains(it))));
        }
    }
}

#[tokio::test]
async fn it_takes_a_reason_and_the_user_does_not_see_that_it_was_taken() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let mut desk = staff_member(&site, "admin").await;
    search(&mut desk, MOBILE).await.follow("Whole record").await.submit(&[("reason", " ")]).await.refuses("reason", "");
    assert_eq!(site.home.count("audit WHERE action = 'staff.record_downloaded'"), 0);

    assert_eq!(desk.submit(&[("reason", "a court's order")]).await.header("Content-Type"), "application/zip");
    user.get("/profile/privacy")
        .await
        .submit(&[("password", PASSWORD)])
        .await
        .says("user.registered")
        .hides("record_downloaded");
}
