//! Anyone can type at `/reset`, so wrong codes there must cost the owner as little as possible.

use super::*;
use crate::moving_in::surroundings::{aliyun, code_in};

async fn send_reset(site: &Site) {
    carry_out(search(&mut staff_member(site, "support").await, MOBILE).await, "Send a reset", &[]).await;
}

async fn answer<'a, 'b>(browser: &'b mut Browser<'a>, code: &str) -> &'b mut Browser<'a> {
    browser.get("/reset").await.submit(&[("identifier", MOBILE), ("code", code)]).await
}

/// Five wrong codes, each from a new browser. Gives the refusal.
async fn strangers_guess(site: &Site, right: &str) -> Vec<String> {
    let mut refusal = Vec::new();
    for wrong in (0..6).map(|n| format!("00000{n}")).filter(|it| it != right).take(5) {
        refusal = answer(&mut site.browser(), &wrong).await.says("If support sent you a link").texts(".summary");
    }
    refusal
}

#[tokio::test]
async fn strangers_wrong_codes_leave_the_link_good() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    send_reset(&site).await;
    strangers_guess(&site, "").await;
    let link = site.sms().await.iter().find_map(|sms| sms["params"]["link"].as_str()).unwrap().to_owned();
    site.browser().get(&link).await.submit(&[]).await.is("portal-new_password");
}

#[tokio::test]
async fn after_five_wrong_codes_only_a_known_browser_may_give_the_right_one() {
    let (vendor, before) = (Peer::start().await, Site::start().await);
    let cookies = before.register(MOBILE).await.cookies;
    before.settle().await;
    before.home.configure(&aliyun(&vendor, "support_reset_code = 'SMS_9'"));
    let site = Site::inside(before.home.clone()).await;
    send_reset(&site).await;
    site.settle().await;
    let code = code_in(&vendor, "SMS_9");

    let refusal = strangers_guess(&site, &code).await;
    assert_eq!(answer(&mut site.browser(), &code).await.is("portal-reset").texts(".summary"), refusal);
    answer(&mut Browser { cookies, ..site.browser() }, &code).await.is("portal-new_password");
}
