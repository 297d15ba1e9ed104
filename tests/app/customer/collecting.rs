//! What `identity.collect` asks for, and where it goes.

use base64::prelude::{BASE64_STANDARD, Engine};
use kaihu::service::support::actions::Action;

use super::*;
use crate::after_opening::act;
use crate::after_opening::real_names::Vendor;

#[tokio::test]
async fn a_residents_details_are_asked_on_one_page_and_go_to_the_bank_with_the_opening() {
    let (bank, site) = start(EVERYTHING).await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    assert_eq!(
        shop.requirements().await,
        json!({"state": "due", "due": ["validity", "occupation", "residence", "pictures"]})
    );
    user.is("portal-opening-details").hides("name=\"nationality\"").give(&RESIDENT, &SIDES).await;
    assert_eq!((bank.calls("open").len(), shop.requirements().await), (0, json!({"state": "complete", "due": []})));

    assert_eq!(user.is("portal-opening-open").open_account().await.parameter("status"), "3");
    let mut open = bank.calls("open").remove(0);
    let pictures = SIDES.map(|side| BASE64_STANDARD.decode(open[side].take().as_str().unwrap()).unwrap());
    assert_eq!(pictures.map(|jpeg| image::load_from_memory(&jpeg).unwrap().width()), [320, 336]);
    let fields = ["id_valid_from", "id_valid_until", "id_long_term", "nationality", "sex", "occupation", "residence"];
    assert_eq!(
        json!(fields.map(|it| &open[it])),
        json!(["2021-03-01", "2041-03-01", false, "CN", "female", "student", RESIDENCE])
    );
    assert!(
        shop.notifications()
            .await
            .iter()
            .all(|it| it["requirements"]["state"] == "complete" && !it.to_string().contains("student"))
    );
}

#[tokio::test]
async fn every_fault_is_named_at_once_and_neither_answers_nor_pictures_are_lost() {
    let (_bank, site) = start(EVERYTHING).await;
    let mut user = site.register(MOBILE).await;
    let typed = [("real_name", "TEST SAMPLE"), ("id_type", "03"), ("id_card", "K1234567E"), ("id_country", "SG")];
    user.get("/open-account")
        .await
        .give(&[&typed[..], &[("id_valid_from", "2031-01-01"), ("id_long_term", "on")]].concat(), &SIDES[..1])
        .await;
    let faulty = ["birth_date", "id_valid_from", "nationality", "sex", "occupation", "residence", "picture_back"];
    assert_eq!(user.attributes(".summary a", "href"), faulty.map(|field| format!("#{field}")));
    assert_eq!(
        (user.attributes("#id_card", "value"), user.attributes(".thumbnail", "src").len()),
        (vec!["K1234567E".into()], 1)
    );

    let mut elsewhere = site.sign_in(MOBILE, PASSWORD).await;
    let thumbnail = user.attributes(".thumbnail", "src").remove(0);
    assert_eq!(user.clone().get(&thumbnail).await.header("Content-Type"), "image/jpeg");
    assert_eq!(elsewhere.get(&thumbnail).await.status, 410);

    user.give(&[&FOREIGNER[..], &[("id_valid_until", "")]].concat(), &SIDES[1..]).await.is("portal-opening-open");
    user.follow("Correct my identity details")
        .await
        .submit(&[("real_name", "TEST SAMPLER")])
        .await
        .is("portal-opening-open");
    assert_eq!(user.attributes("#real_name[readonly]", "value"), ["TEST SAMPLER"]);
    assert_eq!(site.home.count("pictures WHERE expires_at IS NULL"), 2);
}

#[tokio::test]
async fn dates_that_do_not_fit_a_residents_age_are_queried_once_and_an_expired_document_opens_nothing() {
    let (bank, site) = start("identity.collect = ['validity']").await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&[("id_valid_from", "2010-01-01"), ("id_valid_until", "2020-01-01")])
        .await
        .refuses("id_valid_until", "has expired");
    user.submit(&[("id_valid_until", "2030-06-16")]).await.refuses("id_valid_until", "usually lasts");
    user.submit(&[("id_valid_until", "2030-06-17")]).await.refuses("id_valid_until", "usually lasts");
    user.submit(&[]).await.is("portal-opening-open");

    site.advance(Duration::days(3));
    let mut user = again(&shop, json!({})).await;
    user.is("portal-opening-details")
        .says("valid until 2030-06-17")
        .post_to_flow(&[("step", "open"), ("bank_card", CARD), ("agree", "on")])
        .await;
    assert_eq!((bank.calls("open").len(), shop.requirements().await["due"].clone()), (0, json!(["validity"])));
}

#[tokio::test]
async fn a_second_tab_cannot_overwrite_details_unseen() {
    let (_bank, site) = start("identity.collect = ['occupation', 'residence']").await;
    let shop = site.partner("shop", "open").await;
    let (mut user, details) = (shop.begin_opening().await, [("occupation", "student"), ("residence", RESIDENCE)]);
    let tabs = user.submit_at_once(4, &details).await;
    assert!(tabs.iter().all(|tab| tab.status < 500) && site.home.count("person_history") == 1);
    user.submit(&[("occupation", "retired"), ("residence", "x")]).await.is("portal-opening-open").open_account().await;

    let mut stale = user.get("/profile/identity").await.says("Student").follow("Update details").await.clone();
    user.submit(&[("residence", "another place")]).await.says("Saved");
    stale.submit(&[("occupation", "clerk")]).await.get("/profile/identity").await.says("another place").says("Student");
}

#[tokio::test]
async fn a_session_alone_can_neither_change_details_nor_see_pictures() {
    let (_bank, site) = start(EVERYTHING).await;
    let shop = site.partner("shop", "open").await;
    let mut user = customer(&shop).await;
    user.get("/profile/security/password-reset")
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await
        .linger()
        .await
        .linger()
        .await;
    user.get("/profile/identity/edit").await.is("portal-prove");
    user.get("/profile/identity").await.hides(ID_CARD).follow("Show pictures").await;
    user.submit(&[("password", NEW_PASSWORD)]).await.refuses("pay_password", "");
    let mut earlier_cookie = user.clone();
    user.submit(&[("password", NEW_PASSWORD), ("pay_password", PIN)]).await;
    let pictures = user.attributes(".scan", "src");
    earlier_cookie.get(&pictures[0]).await.is("portal-login");
    assert_eq!((pictures.len(), user.get(&pictures[0]).await.status), (2, 200));
    assert_eq!(user.linger().await.linger().await.get(&pictures[0]).await.status, 410);
}

/// Stored pictures are JPEGs, so none may show this marker, whether raw or as hex or base64.
const JPEG_MARKS: [&str; 3] = ["JFIF\0\u{1}", "4a46494600", "/9j/4AAQ"];

#[tokio::test]
async fn every_value_is_sealed_survives_a_rotation_is_in_the_download_and_goes_with_the_account() {
    for years in [0, 10] {
        let [vendor, _] = Vendor::both().await;
        vendor.answers("2", "-1");
        let site = Site::with(&format!(
            "{EVERYTHING}identity.review = 'all'\nretention.identity_years = {years}\n{}",
            vendor.settings()
        ))
        .await;
        let mut user = site.register(MOBILE).await;
        user.get("/profile/security/identity").await.submit(&[("real_name", "测试错名"), ("id_card", ID_CARD)]).await;
        user.get("/open-account").await.give(&[&PASSPORT_HOLDER[..], &FOREIGNER].concat(), &SIDES).await;
        review(&mut staff_member(&site, "support").await, &[("decision", "approve")]).await;
        user.get("/open-account").await.open_account().await;
        site.home.rotate_key().await;

        let values = [
            "TEST SAMPLE",
            "K1234567E",
            "1985-03-27",
            "2021-03-01",
            "2031-03-01",
            "female",
            "student",
            RESIDENCE,
            "测试错名",
        ];
        let assert_none_in_clear = || {
            let dump = site.home.raw_database();
            assert_eq!(values.iter().chain(&JPEG_MARKS).filter(|it| dump.contains(**it)).collect::<Vec<_>>(), [&""; 0]);
        };
        assert_none_in_clear();
        let masked = user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.body.clone();
        assert!(masked.contains(RESIDENCE) && !masked.contains("K1234567E") && !masked.contains(JPEG_MARKS[2]));
        let whole = user
            .get("/profile/privacy")
            .await
            .submit(&[("password", PASSWORD), ("pay_password", PIN)])
            .await
            .body
            .clone();
        assert!(values.iter().all(|it| whole.contains(it)) && whole.matches(JPEG_MARKS[2]).count() == 2);

        user.get("/profile/identity/edit").await.give(&[("residence", "")], &SIDES[..1]).await.refuses("residence", "");
        user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
        act(&site, Action::ApproveClosure).await;
        site.home.rotate_key().await;
        assert_none_in_clear();
        let rows = || ["person_records", "person_history", "pictures"].map(|table| site.home.count(table));
        assert_eq!(rows(), [0, 0, if years > 0 { 2 } else { 0 }]);

        let files = super::whole_record::download(&site, "en").await;
        let (page, pictures) = (&files["record.html"], files.keys().filter(|name| name.starts_with("pictures/")));
        assert_eq!(pictures.filter(|name| page.contains(*name)).count(), rows()[2]);
        assert!(values.iter().all(|it| files["record.json"].contains(it) == (years > 0)));
        assert_eq!(page.contains("A vendor found a mismatch") && page.contains("Approved"), years > 0);
        site.advance(Duration::days(3660));
        kaihu::service::deliveries::sweep(&kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Worker))
            .await
            .unwrap();
        assert_eq!(rows(), [0; 3]);
    }
}

#[tokio::test]
async fn a_setting_that_cannot_be_meant_is_named() {
    for (line, words) in [
        ("identity.collect = ['photos']", "`photos` is none of"),
        ("identity.review = 'some'", "other_documents"),
        ("identity.collect_by = 2030-12-31", "in quotes"),
    ] {
        Home::on(None, line).run(&["check"]).await.failed_saying(words);
    }
}
