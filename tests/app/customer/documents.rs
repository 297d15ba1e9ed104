use super::*;

const PASSPORT: &str = "K1234567E";
const BORN: &str = "1985-03-27";

/// A browser at the first step of a flow for this document.
pub(super) async fn begin<'a>(shop: &Partner<'a>, document: Value) -> Browser<'a> {
    shop.register(MOBILE, "u1").await;
    let url = shop.ask_to_open(document).await.text("/url");
    let mut user = shop.site.browser();
    user.get(&url).await.submit(&[("step", "prove")]).await.enter_code(MOBILE).await;
    user
}

async fn finish(user: &mut Browser<'_>, birth_date: &[(&str, &str)]) {
    user.submit(&[birth_date, &[("bank_card", CARD), ("agree", "on")]].concat()).await;
    user.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
    assert_eq!(user.parameter("status"), "3");
}

#[tokio::test]
async fn the_holder_of_each_kind_of_document_finishes_a_merchants_flow() {
    let others =
        [("02", "军字第1234567号"), ("03", PASSPORT), ("04", "H12345678"), ("05", "12345678"), ("06", "J1234567")];
    for (kind, number) in others.into_iter().chain([("07", "S1234567"), ("99", "X1234")]) {
        let bank = Bank::start().await;
        let site = Site::with(&bank.settings()).await;
        let shop = site.partner("shop", "open").await;
        let document = json!({"id_type": kind, "id_country": "SG", "id_card": number});
        finish(&mut begin(&shop, document.clone()).await, &[("birth_date", BORN)]).await;

        let open = bank.calls("open").remove(0);
        let country = if kind == "03" { json!("SG") } else { Value::Null };
        assert_eq!(
            json!([open["id_type"], open["id_number"], open["id_country"], open["birth_date"]]),
            json!([kind, number, country, BORN])
        );
        let query = merged(document, json!({"third_party_user_id": "u1"}));
        assert_eq!(shop.post("/openapi/user/query", query).await.json["status"], 3, "{kind}");
    }
}

#[tokio::test]
async fn residence_permits_and_foreigners_cards_give_their_birth_date_and_no_country() {
    for body in ["81000019900102992", "82000019900102992", "83000019900102992", "91170219900102992"] {
        let bank = Bank::start().await;
        let site = Site::with(&bank.settings()).await;
        let shop = site.partner("shop", "open").await;
        let is_valid =
            |number: &String| kaihu::domain::document::Document::resident_id(number, time::Date::MAX).is_ok();
        let number = "0123456789X".chars().map(|check| format!("{body}{check}")).find(is_valid).unwrap();
        finish(begin(&shop, json!({"id_card": number})).await.hides("birth_date"), &[]).await;
        let open = bank.calls("open").remove(0);
        assert_eq!((&open["id_country"], open.get("birth_date")), (&Value::Null, None));
    }
}

#[tokio::test]
async fn a_merchant_must_name_a_passports_country_and_another_countrys_is_another_document() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.ask_to_open(merged(passport(), json!({"id_country": ""}))).await.is(400, 40001).names("id_country");
    shop.ask_to_open(json!({"id_type": "08"})).await.is(400, 40001).names("id_type");
    shop.ask_to_open(json!({"id_card": PASSPORT})).await.is(400, 40001).names("id_card");

    finish(&mut begin(&shop, passport()).await, &[("birth_date", BORN)]).await;
    let query = |country| merged(passport(), json!({"third_party_user_id": "u1", "id_country": country}));
    assert_eq!(shop.post("/openapi/user/query", query("702")).await.json["status"], 3);
    assert_eq!(shop.post("/openapi/user/query", query("MY")).await.json["code"], 50004);
}

#[tokio::test]
async fn a_birth_date_is_asked_for_and_a_minor_is_refused() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = begin(&shop, passport()).await;
    for (born, refusal) in [
        ("", "date of birth"),
        ("2012-06-16", "18 or older"),
        ("2031-01-01", "between 1900"),
        ("1899-12-31", "between 1900"),
    ] {
        user.submit(&[("birth_date", born), ("bank_card", CARD), ("agree", "on")]).await.refuses("birth_date", refusal);
    }
    assert_eq!(site.home.count("bank_operations"), 0);
    finish(&mut user, &[("birth_date", "2012-06-15")]).await;
}

#[tokio::test]
async fn a_number_that_only_the_merchant_has_given_shows_its_last_four_characters() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    assert_eq!(user.says("go back and correct it").attributes("#id_card", "value"), ["**************9920"]);

    let mut tab = user.clone();
    tab.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    assert_eq!(
        user.reload().await.hides("go back and correct it").attributes("#id_card", "value"),
        ["1****************0"]
    );
}

#[tokio::test]
async fn the_form_offers_the_operators_kinds_and_no_other() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    assert_eq!(user.get("/open-account").await.attributes("#id_type option", "value"), ["01", "03", "04", "05"]);
    assert!(user.attributes("details[open]", "class").is_empty());
    let typed = [("real_name", NAME), ("id_type", "03"), ("id_card", PASSPORT), ("bank_card", CARD), ("agree", "on")];
    user.submit(&typed).await.refuses("id_country", "country");
    assert_eq!(user.attributes("details[open]", "class").len(), 1);
    user.submit(&[("id_country", "SG")]).await.refuses("birth_date", "date of birth");
    user.submit(&[("birth_date", BORN)]).await.is("portal-opening-trade_password");

    let site = Site::with("identity.documents = ['01']").await;
    let mut user = site.register(MOBILE).await;
    let mut form = user.get("/open-account").await.hides("id_type").fill(&[typed[0], typed[2], typed[3], typed[4]]);
    form.fields.extend([("id_type", "04"), ("birth_date", BORN)].map(|(name, value)| (name.into(), value.into())));
    assert_eq!(user.send_form(form).await.status, 422);
    assert_eq!(site.home.count("bank_operations"), 0);

    for wrong in ["[]", "['passport']"] {
        Home::on(None, &format!("identity.documents = {wrong}"))
            .run(&["check"])
            .await
            .failed_saying("identity.documents");
    }
}

#[tokio::test]
async fn a_passport_serves_for_further_proof_a_reset_and_a_caller_check() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    finish(&mut begin(&shop, passport()).await, &[("birth_date", BORN)]).await;

    let mut user = site.by_code("/login/code", MOBILE).await;
    user.is("portal-prove").submit(&[("id_card", "K7654321E")]).await.is("portal-prove");
    user.submit(&[("id_card", "k1234567e")]).await.is("portal-profile-overview");

    let reset = [
        ("password", PASSWORD),
        ("id_card", PASSPORT),
        ("bank_card", CARD),
        ("pay_password", NEW_PIN),
        ("pay_password_confirm", NEW_PIN),
    ];
    user.get("/profile/security/pay-password-reset").await.submit(&reset).await.enter_code(MOBILE).await;
    user.says("new payment password is saved");

    let mut desk = staff_member(&site, "support").await;
    search(&mut desk, PASSPORT).await.hides(BORN).submit(&[("id_card", PASSPORT)]).await;
    assert_eq!(site.home.count("audit WHERE action = 'staff.caller_checked' AND changes LIKE '%true%'"), 1);
}

#[tokio::test]
async fn a_birth_date_is_added_to_a_document_on_file_sealed_and_in_the_download() {
    let site = Site::start().await;
    let mut user = site.activate(MOBILE).await;
    let identity = [("real_name", NAME), ("id_type", "04"), ("id_card", "H12345678")];
    user.get("/profile/security/identity").await.submit(&identity).await;
    user.get("/open-account").await.submit(&[("birth_date", BORN), ("bank_card", CARD), ("agree", "on")]).await;
    site.home.rotate_key().await;

    assert!(!site.home.raw_database().contains(BORN));
    user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.says(BORN);
}

#[tokio::test]
async fn staff_see_which_account_has_a_document_that_a_user_or_a_merchant_was_refused_with() {
    for route in ["merchant", "form", "flow"] {
        let site = Site::start().await;
        let shop = site.partner("shop", "open").await;
        let mut holder = site.register(OTHER_MOBILE).await;
        holder.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
        match route {
            "merchant" => {
                shop.register(MOBILE, "u1").await;
                assert_eq!(shop.ask_to_open(json!({})).await.json["code"], 50004);
            }
            "form" => {
                let typed = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
                assert_eq!(site.register(MOBILE).await.get("/open-account").await.submit(&typed).await.status, 422);
            }
            _ => {
                let url = shop.ask_to_open(json!({})).await.text("/url");
                site.register(MOBILE).await.get(&url).await.reload().await.is("portal-opening-refused");
            }
        }
        let mut desk = staff_member(&site, "support").await;
        search(&mut desk, MOBILE).await.says("another account has the ID number");
        assert_eq!(site.home.count("audit WHERE action = 'user.document_taken'"), 1);
        desk.follow("See user").await.says("199****0002").hides("another account has");
    }
}

#[tokio::test]
async fn nothing_that_was_typed_is_lost_or_silently_ignored() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let mut other_tab = user.get("/open-account").await.clone();
    let typed = [("real_name", NAME), ("id_card", ID_CARD), ("birth_date", BORN), ("bank_card", CARD), ("agree", "on")];
    user.submit(&typed).await.refuses("birth_date", "not the date of birth");

    user.submit(&[("id_type", "04"), ("id_card", "H12345678"), ("bank_card", kaihu::bank::DECLINED_CARD)]).await;
    user.reload().await.reload().await.says("declined this card");
    assert_eq!(user.attributes("#id_card, #id_type [selected], #birth_date", "value"), ["H12345678", "04", BORN]);
    user.submit(&[("bank_card", CARD)]).await.is("portal-opening-trade_password");
    other_tab
        .submit(&typed)
        .await
        .is("portal-opening-trade_password")
        .says("was not saved")
        .hides("There is a problem");
}
