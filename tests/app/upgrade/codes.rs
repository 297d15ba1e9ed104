//! Codes and links that the release sent, answered after the upgrade.

use super::*;

#[tokio::test]
async fn a_registration_finishes_with_the_password_that_was_chosen() {
    for old in upgraded().await {
        old.answer_code("registering").await.is("portal-profile-overview");
        assert!(old.sign_in("registering").await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_sign_in_by_code_finishes() {
    for old in upgraded().await {
        old.answer_code("signing_in").await.is("portal-profile-overview");
    }
}

#[tokio::test]
async fn a_reset_by_code_finishes() {
    for old in upgraded().await {
        old.answer_code("resetting").await.submit(&[("password", NEW_PASSWORD)]).await;
        assert!(old.site.sign_in(old.mobile("resetting"), NEW_PASSWORD).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_reset_link_from_staff_works() {
    for old in upgraded().await {
        let mut browser = old.site.browser();
        browser.get(text(&old.notes["links"]["reset"])).await.submit(&[]).await;
        browser.submit(&[("password", NEW_PASSWORD)]).await;
        assert!(old.site.sign_in(old.mobile("sent_a_reset"), NEW_PASSWORD).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_link_confirms_a_new_email() {
    for old in upgraded().await {
        old.site.browser().get(text(&old.notes["links"]["new_email"])).await.submit(&[]).await.says("is confirmed");
        assert!(old.site.sign_in(EMAIL, PASSWORD).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_change_of_payment_password_finishes_with_the_one_that_was_chosen() {
    for old in upgraded().await {
        let mut browser = old.answer_code("changing_pin").await;
        browser.says("payment password is saved").get("/profile/security/pay-password").await;
        // The new one adds nothing in the session that made it, so a session that has shown only the phone is asked for more.
        if browser.page() == "portal-prove" {
            browser.submit(&[("password", PASSWORD)]).await;
        }
        let back = [("old_pay_password", NEW_PIN), ("pay_password", PIN), ("pay_password_confirm", PIN)];
        browser.submit(&back).await.is("portal-verify");
    }
}

#[tokio::test]
async fn a_change_of_mobile_goes_on_to_the_new_one() {
    for old in upgraded().await {
        old.answer_code("changing_mobile").await.enter_code(old.mobile("new_mobile")).await;
        assert!(old.sign_in("new_mobile").await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_signed_in_user_finishes_proving_their_mobile() {
    for old in upgraded().await {
        old.answer_code("proving").await.says("Verified").hides("not verified yet");
    }
}

#[tokio::test]
async fn a_member_api_code_registers() {
    for old in upgraded().await {
        let request = merged(json!({"loginMobile": old.mobile("member_code")}), old.notes["codes"]["member"].clone());
        old.partner("cp").host(request).await.is(200, "OK");
        old.sign_in("member_code").await.says("Active").hides("not verified yet");
    }
}

#[tokio::test]
async fn a_wallet_code_is_good() {
    for old in upgraded().await {
        let trial = json!({"mobileNum": old.mobile("wallet_code"), "smsCode": old.notes["codes"]["wallet"]});
        old.partner("app").wallet("userSecurity/verifySmsCodeOnly", trial).await.errcode(0);
    }
}

#[tokio::test]
async fn a_sign_in_that_was_asked_for_more_finishes_and_remembers_its_code() {
    for old in upgraded_with("/tabs/asked_for_more").await {
        let mut browser = old.tab("asked_for_more").await;
        browser.is("portal-prove").submit(&[("pay_password", PIN)]).await;
        browser.get("/profile/sessions").await.says("Code + Payment password");
    }
}

#[tokio::test]
async fn a_second_tap_gets_the_answer_that_the_release_gave() {
    for old in upgraded_with("/tabs/tapping_twice").await {
        let (noted, mut browser) = (&old.notes["tabs"]["tapping_twice"], old.browser("tapping_twice"));
        let fields = [("csrf", text(&noted["csrf"])), ("code", text(&noted["code"]))];
        let tap = browser.request(reqwest::Method::POST, text(&noted["url"])).form(&fields);
        browser.send(tap).await.is("portal-profile-overview");
    }
}
