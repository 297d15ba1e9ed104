//! What kept a stranger out of an account before the upgrade still does, and spares its owner as before.

use super::release::Upgraded;
use super::*;

/// The page that a code alone leads to, in the browser that made the account.
async fn page_after_a_code(old: &Upgraded, role: &str) -> String {
    old.browser(role).by_code("/login/code", old.mobile(role)).await.page()
}

#[tokio::test]
async fn a_known_browser_needs_only_a_code() {
    for old in upgraded_with("/tabs/known").await {
        assert_eq!(page_after_a_code(&old, "known").await, "portal-profile-overview");
        old.site.by_code("/login/code", old.mobile("known")).await.is("portal-prove");
    }
}

#[tokio::test]
async fn a_forgotten_browser_stays_forgotten() {
    for old in upgraded_with("/tabs/forgotten").await {
        assert_eq!(page_after_a_code(&old, "forgotten").await, "portal-prove");
    }
}

#[tokio::test]
async fn a_browser_that_a_retired_key_signed_for_is_known_for_the_rest_of_its_month() {
    for old in upgraded_with("/tabs/known_before_rotation").await {
        for (days, page) in [(29, "portal-profile-overview"), (2, "portal-prove")] {
            old.site.advance(Duration::days(days));
            assert_eq!(page_after_a_code(&old, "known_before_rotation").await, page);
        }
    }
}

#[tokio::test]
async fn a_hold_lasts_for_the_rest_of_its_day() {
    for old in upgraded_with("/people/held").await {
        for (hours, is_held) in [(23, true), (1, false)] {
            old.site.advance(Duration::hours(hours));
            let mut browser = old.sign_in("held").await;
            browser.get("/profile/privacy").await.submit(&[("password", PASSWORD), ("pay_password", NEW_PIN)]).await;
            assert_eq!(browser.body.contains(CARD), !is_held, "{}", browser.text());
        }
    }
}

async fn assert_opens_no_page_alone(role: &str) {
    for old in upgraded_with(&format!("/people/{role}")).await {
        let mut browser = old.site.sign_in(old.mobile(role), NEW_PASSWORD).await;
        browser.is("portal-prove").submit(&[("pay_password", PIN)]).await.is("portal-profile-overview");
    }
}

#[tokio::test]
async fn a_password_that_a_code_alone_set_opens_no_page_until_more_is_shown() {
    assert_opens_no_page_alone("reset_in_wallet").await;
}

#[tokio::test]
async fn a_password_that_a_channel_reset_opens_no_page_until_more_is_shown() {
    assert_opens_no_page_alone("reset_by_channel").await;
}

#[tokio::test]
async fn a_link_stays_in_question_until_the_owner_keeps_it() {
    for old in upgraded_with("/tabs/in_question").await {
        let mut browser = old.tab("in_question").await;
        browser.says("Are you a customer of SHOP Ltd?").submit(&[("action", "keep")]).await.hides("Are you a customer");
    }
}

#[tokio::test]
async fn an_account_that_lost_its_contact_stays_before_staff() {
    for old in upgraded_with("/people/lost_contact").await {
        let user_no = text(&old.notes["people"]["lost_contact"]["user_no"]);
        assert_eq!(old.tab("support").await.texts("#lost_contact a"), [user_no]);
    }
}

#[tokio::test]
async fn a_password_that_a_channel_reset_gets_a_ticket_and_one_that_a_code_set_does_not() {
    for old in upgraded_with("/people/reset_by_channel").await {
        let service = old.partner("wiki");
        for (role, status) in [("reset_by_channel", 200), ("reset_in_wallet", 401)] {
            assert_eq!(
                crate::assurance::rest_ticket(&service, old.mobile(role), NEW_PASSWORD, &[]).await.0,
                status,
                "{role}"
            );
        }
    }
}
