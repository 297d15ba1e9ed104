//! Users' passkeys and authenticators.

use super::release::Upgraded;
use super::*;

const OWNER: &str = "with_authenticator";

async fn with_otp<'a>(old: &'a Upgraded, otp: &str) -> Browser<'a> {
    old.sign_in(OWNER).await.is("portal-prove").submit(&[("otp", otp)]).await.clone()
}

#[tokio::test]
async fn a_passkey_still_signs_in() {
    for old in upgraded_with("/passkeys/with_passkey").await {
        let (passkey, mut browser) = (Passkey::noted(&old.notes["passkeys"]["with_passkey"]), old.site.browser());
        passkey.show(browser.get("/login").await).await.is("portal-profile-overview");
        browser.get("/profile/security/passkeys").await.says("Blue phone");
    }
}

#[tokio::test]
async fn a_session_that_was_asked_for_its_passkey_goes_on() {
    for old in upgraded_with("/tabs/stepping_up").await {
        let (passkey, mut browser) =
            (Passkey::noted(&old.notes["passkeys"]["stepping_up"]), old.tab("stepping_up").await);
        passkey.show(&mut browser).await.is("portal-security-totp");
        assert!(browser.body.contains("otpauth"), "{}", browser.text());
    }
}

#[tokio::test]
async fn an_authenticator_is_still_asked_for_and_signs_in() {
    for old in upgraded_with("/authenticator").await {
        let app = Authenticator::of(text(&old.notes["authenticator"]["uri"]));
        assert!(with_otp(&old, &app.next(&old.site)).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_recovery_code_signs_in_unless_it_was_spent() {
    for old in upgraded_with("/authenticator").await {
        let noted = &old.notes["authenticator"];
        for (code, is_good) in [(&noted["spent_recovery_code"], false), (&noted["recovery_codes"][0], true)] {
            assert_eq!(with_otp(&old, text(code)).await.is_signed_in().await, is_good, "{code}");
        }
    }
}

#[tokio::test]
async fn a_trusted_browser_is_spared_the_authenticator_for_the_rest_of_its_month() {
    for old in upgraded_with("/tabs/trusted").await {
        let mut browser = old.browser("trusted");
        for (days, page) in [(29, "portal-profile-overview"), (1, "portal-prove")] {
            old.site.advance(Duration::days(days));
            browser.get("/login").await.sign_in(old.mobile(OWNER), PASSWORD).await.is(page);
        }
    }
}

#[tokio::test]
async fn an_enrolment_finishes_with_the_secret_that_was_scanned() {
    for old in upgraded_with("/tabs/adding_authenticator").await {
        let app = Authenticator::of(text(&old.notes["tabs"]["adding_authenticator"]["authenticator"]));
        let (mut browser, otp) = (old.tab("adding_authenticator").await, app.next(&old.site));
        browser.submit(&[("password", PASSWORD), ("otp", &otp)]).await.is("portal-security-recovery");
    }
}
