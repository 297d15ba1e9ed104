use super::*;

async fn download(browser: &mut Browser<'_>, unmasking: &[(&str, &str)]) -> Value {
    browser.get("/profile/privacy").await.submit(&[&[("password", PASSWORD)], unmasking].concat()).await;
    serde_json::from_str(&browser.body).unwrap()
}

#[tokio::test]
async fn a_pre_opened_user_signs_in_and_activates() {
    for old in upgraded().await {
        let mut browser = old.sign_in("pre_opened").await;
        browser.says("Not activated").get("/activate").await.prove_by_code(old.mobile("pre_opened")).await;
        browser.choose_pin(PIN).await.says("Your account is active");
    }
}

#[tokio::test]
async fn an_active_user_keeps_their_profile_and_avatar() {
    for old in upgraded().await {
        let mut browser = old.sign_in("active").await;
        assert_eq!(browser.says("Active").says("小测").attributes("#address", "value"), ["示例路 1 号"]);
        let avatar = browser.request(reqwest::Method::GET, &browser.attributes(".person img", "src")[0]);
        let jpeg = avatar.send().await.unwrap().bytes().await.unwrap();
        assert_eq!(image::load_from_memory(&jpeg).unwrap().width(), 256);
    }
}

#[tokio::test]
async fn disabled_blacklisted_and_locked_users_stay_out() {
    for old in upgraded().await {
        for (role, words) in [("disabled", "disabled"), ("blacklisted", "barred"), ("locked", "is locked")] {
            old.sign_in(role).await.is("portal-login").says(words);
        }
    }
}

#[tokio::test]
async fn stopped_funds_stay_stopped() {
    for old in upgraded().await {
        old.sign_in("funds_stopped").await.get("/open-account").await.says("Funds are stopped");
    }
}

#[tokio::test]
async fn a_closed_account_stays_closed_and_its_mobile_free() {
    for old in upgraded().await {
        old.dossier("closed").await.says("The account is closed");
        assert!(!old.sign_in("closed").await.is_signed_in().await);
        assert!(old.site.register(old.mobile("closed")).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_lockout_holds_until_its_time_is_up() {
    for old in upgraded().await {
        old.sign_in("locked_out").await.sign_in(old.mobile("locked_out"), PASSWORD).await.says("locked until");
        old.site.advance(Duration::minutes(30));
        assert!(old.sign_in("locked_out").await.is_signed_in().await);
    }
}

#[tokio::test]
async fn unproven_contacts_stay_unproven() {
    for old in upgraded().await {
        for role in ["unproven", "unproven_signed_in"] {
            old.sign_in(role).await.says("not verified yet");
        }
    }
}

#[tokio::test]
async fn a_verified_identity_opens_and_signs_in() {
    for old in upgraded().await {
        let data = download(
            &mut old.site.sign_in(old.id_card("verified"), PASSWORD).await,
            &[("id_card", old.id_card("verified"))],
        )
        .await;
        let identity = &data["customer"]["identity"];
        assert_eq!((text(&identity["real_name"]), text(&identity["id_card"])), (NAME, old.id_card("verified")));
    }
}

#[tokio::test]
async fn a_stated_identity_opens_and_signs_no_one_in() {
    for old in upgraded().await {
        let stated = &download(&mut old.sign_in("hosted").await, &[]).await["stated_identity"];
        assert_eq!(stated["real_name"], "***例");
        assert!(text(&stated["id_card"]).ends_with(&old.id_card("hosted")[17..]), "{stated}");
        assert!(!old.site.sign_in(old.id_card("hosted"), PASSWORD).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn bank_accounts_and_an_authorisation_open() {
    for old in upgraded().await {
        let mut browser = old.tab("authorised").await;
        let ends_on = text(&old.notes["tabs"]["authorised"]["ends_on"]);
        browser.get("/profile/connections").await.says("Up to ¥1,200.50").says(ends_on);
        let accounts = download(&mut browser, &[("pay_password", PIN)]).await["bank_accounts"].to_string();
        assert!(accounts.contains(CARD) && accounts.contains("示例银行"), "{accounts}");
    }
}

#[tokio::test]
async fn imported_hashes_sign_in() {
    for old in upgraded().await {
        for role in ["imported_md5", "imported_bcrypt"] {
            assert!(old.sign_in(role).await.is_signed_in().await, "{role}");
        }
    }
}

#[tokio::test]
async fn payment_passwords_are_still_known_whether_chosen_or_imported() {
    for old in upgraded().await {
        let change = |old| [("old_pay_password", old), ("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
        for role in ["active", "imported_md5"] {
            let mut browser = old.sign_in(role).await;
            browser.get("/profile/security/pay-password").await.submit(&change("000001")).await;
            browser.refuses("old_pay_password", "not right").submit(&change(PIN)).await.is("portal-verify");
        }
    }
}

#[tokio::test]
async fn a_vendors_verdict_on_an_identity_keeps_its_badge() {
    // The releases that asked a vendor at all.
    for old in upgraded_with("/people/mismatched").await {
        assert!(old.sign_in("verified").await.body.contains(">Verified<"));
    }
}

#[tokio::test]
async fn a_real_name_check_is_not_paid_for_again() {
    let vendor = Peer::start().await;
    let keys = format!("{{ endpoint = '{}', access_key_id = 'i', access_key_secret = 's' }}", vendor.origin);
    let settings = format!("identity.provider = 'aliyun'\nidentity.aliyun = {keys}");
    // Not after a rotation, which forgets these answers.
    for release in Release::having("/people/mismatched") {
        let old = release.load_under(&settings).await.upgrade().await;
        let (mut browser, identity) =
            (old.sign_in("mismatched").await, [("real_name", NAME), ("id_card", old.id_card("mismatched"))]);
        browser
            .get("/profile/security/identity")
            .await
            .prove_by_code(old.mobile("mismatched"))
            .await
            .submit(&identity)
            .await
            .says("do not match");
        assert!(vendor.received().is_empty());
    }
}

#[tokio::test]
async fn an_import_does_not_bring_back_someone_who_closed_their_account() {
    for old in upgraded_with("/people/imported_and_closed").await {
        let file = format!("mobile,nickname\n{},小测\n", old.mobile("imported_and_closed"));
        let ran = crate::cli::import::import(&old.site.home, file, &[]).await;
        assert_eq!(ran.stdout, "0 added, 0 already here, 1 refused\n");
    }
}
