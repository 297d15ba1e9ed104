//! Staff's review of what a user has sent in.

use super::*;

#[tokio::test]
async fn a_rejected_picture_is_asked_for_alone_and_nothing_reaches_the_bank_before_the_approval() {
    let (bank, site) = start(&format!("{EVERYTHING}identity.review = 'other_documents'")).await;
    let (shop, mut desk) = (site.partner("shop", "open").await, staff_member(&site, "support").await);
    let mut user = super::documents::begin(&shop, passport()).await;
    user.give(&FOREIGNER, &SIDES).await.is("portal-opening-in_review");
    user.clone().post_to_flow(&[("step", "open"), ("bank_card", CARD), ("agree", "on")]).await;
    assert_eq!(shop.requirements().await, json!({"state": "in_review", "due": []}));

    site.advance(Duration::minutes(9));
    desk.get("/staff").await.says("9 min");
    review(&mut desk, &[("decision", "reject")]).await.says("choose a cause");
    review(&mut desk, &[("decision", "approve"), ("picture_back", "copy")]).await.says("Clear it to approve");
    review(&mut desk, &[("decision", "reject"), ("picture_back", "copy")]).await.says("Back of the document: A copy");
    let rejected = shop.notifications().await.pop().unwrap();
    assert_eq!(
        (&rejected["event"], &rejected["requirements"]),
        (&json!("identity.rejected"), &json!({"state": "due", "due": ["pictures"]}))
    );
    assert!(site.was_told(MOBILE, "未通过审核").await && !rejected.to_string().contains("copy"));

    user.reload().await.says("Back of the document: it shows a copy");
    assert_eq!(
        user.attributes("[data-form=details] :is(input:not([type=hidden], [readonly]), select)", "name"),
        ["picture_back"]
    );
    user.give(&[], &SIDES[1..]).await.is("portal-opening-in_review");
    assert_eq!((site.home.count("pictures"), bank.books().asked.len()), (2, 0));

    open_review(&mut desk).await.says("last time: Back of the document: A copy").says("since: Back of the document");
    review(&mut desk, &[("decision", "approve")]).await;
    let flow = user.url.clone();
    user.get(&format!("{flow}?edit=1")).await.give(&[], &[]).await.is("portal-opening-open");
    assert_eq!(user.reload().await.open_account().await.parameter("status"), "3");
    let open = bank.calls("open").remove(0);
    assert_eq!(
        json!([open["residence"], open["nationality"], open["birth_date"]]),
        json!([RESIDENCE, "SG", "1985-03-27"])
    );
}

#[tokio::test]
async fn only_the_documents_that_the_setting_names_are_reviewed() {
    for (policy, document, page) in [
        ("other_documents", json!({}), "portal-opening-open"),
        ("other_documents", passport(), "portal-opening-details"),
        ("all", json!({}), "portal-opening-details"),
    ] {
        let site = Site::with(&format!("identity.review = '{policy}'")).await;
        super::documents::begin(&site.partner("shop", "open").await, document).await.is(page);
    }
}

#[tokio::test]
async fn a_decision_applies_once_and_only_to_the_details_that_were_shown() {
    let (_bank, site) = start("identity.collect = ['occupation']\nidentity.review = 'all'").await;
    let mut user = site.register(MOBILE).await;
    let first = [("real_name", NAME), ("id_card", OTHER_ID_CARD), ("occupation", "clerk")];
    user.get("/open-account").await.submit(&first).await;
    let mut desk = staff_member(&site, "support").await;
    let mut stale = open_review(&mut desk).await.says(OTHER_ID_CARD).clone();
    user.get("/profile/identity").await.confirm(&[]).await.get("/open-account").await.submit(&first).await;
    stale.submit(&[("decision", "approve")]).await.says("wait for a review");

    review(&mut desk, &[("decision", "reject"), ("id_card", "number_differs")]).await;
    user.get("/open-account").await.submit(&[]).await.refuses("id_card", "Enter your document number");
    user.submit(&[("id_card", ID_CARD)]).await.is("portal-opening-in_review");
    let mut colleague = staff_member(&site, "admin").await;
    let (approving, rejecting) =
        (open_review(&mut desk).await.says(ID_CARD).says("Clerical"), open_review(&mut colleague).await);
    tokio::join!(
        approving.submit(&[("decision", "approve")]),
        rejecting.submit(&[("decision", "reject"), ("occupation", "incomplete")])
    );
    assert_eq!(site.home.count("audit WHERE action IN ('identity.approved', 'identity.rejected')"), 2);
}

#[tokio::test]
async fn details_for_one_document_do_not_open_an_account_for_another() {
    let (_bank, site) = start("identity.review = 'all'").await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&[]).await;
    review(&mut staff_member(&site, "support").await, &[("decision", "approve")]).await;
    user.reload().await.is("portal-opening-open");
    user.get(&shop.ask_to_open(json!({"id_card": OTHER_ID_CARD})).await.text("/url"))
        .await
        .is("portal-opening-details");
}

#[tokio::test]
async fn staff_see_a_picture_only_on_request_and_each_view_is_audited() {
    let (_bank, site) = start(EVERYTHING).await;
    customer(&site.partner("shop", "open").await).await;
    let (mut viewer, mut colleague) = (staff_member(&site, "viewer").await, staff_member(&site, "admin").await);
    search(&mut viewer, MOBILE).await.says("Student").hides(RESIDENCE).hides("/staff/pictures/");
    let pictures = viewer.submit(&[("reason", "a complaint")]).await.says(RESIDENCE).attributes(".scan", "src");
    for picture in [&pictures[0], &pictures[1], &pictures[1]] {
        assert_eq!((viewer.get(picture).await.status, viewer.header("Cache-Control")), (200, "no-store".into()));
    }
    assert_eq!(colleague.get(&pictures[0]).await.status, 410);
    assert_eq!(site.home.select("actor", "audit WHERE action = 'staff.picture_viewed'"), ["staff:viewer"; 3]);
}

#[tokio::test]
async fn an_application_for_another_document_leaves_the_queue_when_the_account_is_opened() {
    let (_bank, site) = start("identity.review = 'other_documents'").await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.clone()
        .get("/open-account")
        .await
        .give(&[&PASSPORT_HOLDER[..], &FOREIGNER[..1]].concat(), &[])
        .await
        .is("portal-opening-in_review");
    user.reload().await.open_account().await;
    assert_eq!(site.home.count("person_records WHERE queued_at IS NOT NULL"), 0);
}

#[tokio::test]
async fn releasing_a_document_keeps_its_history_and_lets_nothing_of_it_stand() {
    let (_bank, site) = start(EVERYTHING).await;
    let mut user = site.register(MOBILE).await;
    user.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    user.get("/profile/identity/due").await.give(&RESIDENT, &SIDES).await.says("Saved");
    crate::after_opening::act(&site, kaihu::service::support::actions::Action::ReleaseDocument).await;
    user.get("/profile/identity").await.says("no identity yet");
    assert_eq!(["person_history", "pictures"].map(|table| site.home.count(table)), [1, 2]);
}

#[tokio::test]
async fn details_that_were_sent_in_protect_an_account_that_is_not_open_yet() {
    let (_bank, site) = start(&format!("{EVERYTHING}identity.review = 'all'")).await;
    let shop = site.partner("shop", "open").await;
    shop.begin_opening().await.give(&RESIDENT, &SIDES).await.is("portal-opening-in_review");
    site.advance(Duration::HOUR);
    site.by_code("/forgot", MOBILE).await.is("portal-prove");
    site.advance(Duration::MINUTE);
    let mut owner = site.by_code("/login/code", MOBILE).await;
    assert!(owner.is("portal-prove").submit(&[("id_card", ID_CARD)]).await.is_signed_in().await);
}
