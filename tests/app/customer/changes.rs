//! Changing a name or a document.

use super::*;
use crate::after_opening::authorised;

const NEW_NAME: &str = "测试更名";
const SAME_PERSON: [(&str, &str); 3] =
    [("decision", "approve_change"), ("same_person", "on"), ("reason", "the photos match")];

async fn ask<'a, 'b>(user: &'b mut Browser<'a>, values: &[(&str, &str)]) -> &'b mut Browser<'a> {
    user.get("/profile/identity/change").await.give(&[&[("pay_password", PIN)], values].concat(), &SIDES).await
}

async fn a_day_later(site: &Site) {
    site.advance(Duration::DAY);
    site.settle().await;
}

#[tokio::test]
async fn a_new_name_is_reviewed_and_held_and_then_reaches_the_bank_and_the_old_one_stays_in_the_record() {
    let (bank, site) = start("").await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    user.get(&shop.ask_to_open(json!({"real_name": NEW_NAME})).await.text("/url")).await.says("not the confirmed name");
    user.follow("Change name or document")
        .await
        .give(&[("pay_password", PIN)], &SIDES)
        .await
        .refuses("real_name", "the same as now");
    user.submit(&[("real_name", NEW_NAME), ("pay_password", NEW_PIN)]).await.refuses("pay_password", "");
    user.submit(&[("pay_password", PIN)]).await.says("are reviewing");

    let mut desk = staff_member(&site, "support").await;
    review(&mut desk, &SAME_PERSON[..1]).await.says(NAME).says(NEW_NAME).refuses("same_person", "the same person");
    review(&mut desk, &SAME_PERSON).await.says("takes effect when the hold ends");
    assert_eq!(shop.standing().await["status"], 3);
    user.get("/profile/identity").await.says("*例").says("Approved a change of name");
    assert!(site.was_told(MOBILE, "保护期").await && bank.calls("change_identity").is_empty());

    a_day_later(&site).await;
    let change = bank.calls("change_identity").remove(0);
    assert_eq!(
        json!([change["real_name"], change["id_number"], change["picture_back"].is_string()]),
        json!([NEW_NAME, ID_CARD, true])
    );
    assert_eq!(shop.is_told(3, "complete", "normal").await["requirements"]["state"], "complete");
    assert_eq!(count(&shop.event_types().await, |it| it == "identity.updated"), 2);
    for name in [NAME, NEW_NAME] {
        again(&shop, json!({"real_name": name})).await.says("All done").hides("not the confirmed name");
    }
    let files = super::whole_record::download(&site, "en").await;
    let record: Value = serde_json::from_str(&files["record.json"]).unwrap();
    let history =
        record["history"].as_array().unwrap().iter().map(|it| [&it["what"], &it["details"]["real_name"], &it["by"]]);
    assert_eq!(
        json!(history.collect::<Vec<_>>()),
        json!([["approved", NEW_NAME, "staff:support"], ["replaced", NAME, "system"]])
    );
    assert!(record["identity"]["real_name"] == NEW_NAME && files["record.html"].contains(NAME));
    search(&mut staff_member(&site, "viewer").await, NEW_NAME).await.is("staff-user").says("Formerly");
}

#[tokio::test]
async fn a_new_document_needs_a_second_person_and_becomes_a_task_for_a_gateway_without_the_operation() {
    let bank = Bank::start().await;
    let site = Site::with(&format!("{}staff.second_approval = true", bank.settings())).await;
    let shop = site.partner("shop", "open").await;
    let (mut desk, mut colleague) = (staff_member(&site, "support").await, staff_member(&site, "admin").await);
    ask(&mut authorised(&shop).await, &PASSPORT_HOLDER).await;
    review(&mut desk, &SAME_PERSON).await.says("a second person must approve");
    assert_eq!(site.home.count("undo_items"), 0);
    carry_out(search(&mut colleague, MOBILE).await, "Approve", &[]).await.says("takes effect when the hold ends");

    a_day_later(&site).await;
    search(&mut staff_member(&site, "viewer").await, "K1234567E").await.says("Give the bank the user’s new name");
    for document in [json!({"id_card": ID_CARD}), passport()] {
        let query = merged(document, json!({"third_party_user_id": "u1"}));
        assert_eq!(shop.post("/openapi/user/query", query).await.json["status"], 3);
    }
    let mut user = site.by_code("/login/code", MOBILE).await;
    user.submit(&[("id_card", "K1234567E")]).await.is("portal-profile-overview");
}

#[tokio::test]
async fn the_owner_can_withdraw_or_undo_a_change_until_it_takes_effect() {
    for undoes in [false, true] {
        let (bank, site) = start("").await;
        let mut user = authorised(&site.partner("shop", "open").await).await;
        ask(&mut user, &[("real_name", NEW_NAME)]).await;
        review(&mut staff_member(&site, "support").await, &SAME_PERSON).await;
        user.get("/profile/identity").await;
        if undoes {
            user.submit(&[("signed_in", "1")])
                .await
                .prove_by_code(MOBILE)
                .await
                .is("portal-undo_confirm")
                .submit(&[])
                .await;
        } else {
            user.confirm(&[("question", "withdraw_application")]).await.says("Withdrawn").hides("hold");
            user.get("/profile/identity/change").await.says("New name");
        }
        a_day_later(&site).await;
        assert_eq!((bank.calls("change_identity").len(), site.home.count("pictures")), (0, 0));
        assert!(!site.events().contains(&"identity.changed".into()));
    }
}

#[tokio::test]
async fn a_document_that_is_anothers_is_refused_even_if_it_is_taken_during_the_hold() {
    let (bank, site) = start("").await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    ask(&mut user, &[("id_card", OTHER_ID_CARD)]).await;
    review(&mut staff_member(&site, "support").await, &SAME_PERSON).await;
    let mut other = site.register(OTHER_MOBILE).await;
    other.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", OTHER_ID_CARD)]).await;
    a_day_later(&site).await;

    let mut desk = staff_member(&site, "admin").await;
    review(&mut desk, &SAME_PERSON).await.says("another");
    review(&mut desk, &[("decision", "reject"), ("id_card", "number_differs")]).await;
    let mut user = signed_in(&site).await;
    user.get("/profile/identity").await.says("What you sent").follow("Send these again").await;
    user.submit(&[("id_card", OTHER_ID_CARD), ("pay_password", PIN)]).await.refuses("id_card", "another");
    assert!(bank.calls("change_identity").is_empty());
}

#[tokio::test]
async fn without_the_payment_password_the_form_says_nothing_of_the_name_the_number_or_the_birth_date() {
    let (_bank, site) = start("").await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    let mut errors = Vec::new();
    for guess in
        [("id_card", ID_CARD), ("id_card", OTHER_ID_CARD), ("birth_date", "1990-01-02"), ("birth_date", "1990-01-03")]
    {
        errors.push(user.get("/profile/identity/change").await.hides(NAME).give(&[guess], &[]).await.texts(".summary"));
    }
    assert!(errors.iter().all(|it| *it == errors[0] && it.len() == 1), "{errors:?}");
}

#[tokio::test]
async fn staff_have_one_task_for_the_latest_identity() {
    let bank = Bank::start().await;
    let site = Site::with(&format!("{}{EVERYTHING}", bank.settings())).await;
    let mut user = customer(&site.partner("shop", "open").await).await;
    for year in [2022, 2023] {
        let dates = [format!("{year}-03-01"), format!("{}-03-01", year + 20)];
        user.get("/profile/identity/edit")
            .await
            .give(&[("id_valid_from", &dates[0]), ("id_valid_until", &dates[1])], &[])
            .await;
        user.refuses("picture_front", "Add a picture").give(&[], &SIDES).await.says("Saved");
    }
    let calls = site.home.select("id", "bank_operations WHERE kind = 'change_identity' ORDER BY id");
    assert_eq!(site.home.select("id", "bank_operations WHERE awaits_staff"), calls[1..]);
}

#[tokio::test]
async fn a_form_that_would_drop_a_rejected_change_says_so() {
    let (_bank, site) = start(EVERYTHING).await;
    let mut user = customer(&site.partner("shop", "open").await).await;
    ask(&mut user, &[&RESIDENT[..2], &[("real_name", NEW_NAME)]].concat()).await;
    review(&mut staff_member(&site, "support").await, &[("decision", "reject"), ("picture_back", "copy")]).await;
    user.get("/profile/identity/edit").await.says("drops that request").follow("Go on with the change instead").await;
    user.says("it shows a copy").hides("drops that request");
}
