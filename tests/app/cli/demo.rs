use std::sync::Arc;

use crate::messages::translations::assert_all_seen;
use crate::support::*;

async fn start_demo(home: &Arc<Home>) -> Site {
    let site = Site::of_process(home, Process::start(home, home.command(&["demo"])).await);
    eventually("the greeting", async || site.process().log().contains(&site.url("/demo")).then_some(())).await;
    site
}

/// The newest code for the newcomer, once it is no longer `earlier`.
async fn code_in_inbox(site: &Site, earlier: &str) -> String {
    eventually("the code", async || {
        let inbox = site.browser().get("/demo/inbox").await.text();
        Some(inbox.split_once("+8619900001234Kaihu: ")?.1.get(..6)?.to_owned())
            .filter(|code| code.parse::<u32>().is_ok() && code != earlier)
    })
    .await
}

#[tokio::test]
async fn the_demo_takes_a_newcomer_from_the_merchant_and_back() {
    let home = Arc::new(Home::new("address = '0.0.0.0'"));
    let site = start_demo(&home).await;
    let mut browser = site.browser();
    browser
        .get("/demo")
        .await
        .submit(&[("identifier", "19900001234"), ("password", "123")])
        .await
        .says("40001 password");
    browser.submit(&[("password", PASSWORD)]).await.submit(&[]).await.submit(&[("step", "prove")]).await;
    browser.submit(&[("code", &code_in_inbox(&site, "").await)]).await.open_account().await.says("status 3");
    eventually("the notification", async || browser.reload().await.text().contains("Signature verified").then_some(()))
        .await;
    browser.says(CARD).submit(&[("amount", "12.5")]).await.submit(&[("pay_password", PIN)]).await.says("1250");

    let forged = site.http.post(site.url("/demo/notify")).header("webhook-timestamp", site.now().unix()).body("{}");
    assert_eq!(forged.send().await.unwrap().status(), 401);
    assert!(!home.path("data/master.key").exists(), "it keeps to its own folder");

    // The opening signed this browser in, which covers every sample site; so does one sign-out.
    browser.get("/demo/travel").await.follow("Sign in").await.submit(&[("allow", "1")]).await.says("+8619900001234");
    browser.get("/demo/services/invest").await.follow("Sign in").await.says("You are signed in");
    browser.follow("Go to 示例社区").await.follow("Sign in").await.says("19900001234").follow("Sign out").await;
    for path in ["/demo/services/invest", "/demo/services/forum", "/demo/travel"] {
        eventually("the logout", async || {
            browser.get(path).await.text().contains("You are not signed in").then_some(())
        })
        .await;
    }
    site.browser().get("/login").await.follow("WeChat").await.says("This is not WeChat");
    assert_all_seen(&site, "demo");

    let log = site.process().log();
    let printed = log.split_once("password demo-password, code ").unwrap().1.split(' ').next().unwrap();
    for code in [printed, &browser.get("/demo/inbox").await.texts("#staff_code")[0]] {
        browser
            .get("/staff/login")
            .await
            .submit(&[("identifier", "admin"), ("password", "demo-password"), ("code", code)])
            .await
            .is("staff-overview");
    }
    for (user, why) in [
        (2, "locked until"),
        (3, "did not arrive"),
        (4, "declined the card"),
        (5, "never got"),
        (6, "to close"),
        (7, "blacklisted"),
    ] {
        browser.get(&format!("/staff/search?q=1990000000{user}")).await.says(why);
    }
}

#[tokio::test]
async fn the_sample_merchant_shows_the_present_status_through_a_revocation_an_unlink_and_a_restart() {
    let home = Arc::new(Home::new(""));
    let site = start_demo(&home).await;
    let mut browser = site.browser();
    browser.get("/demo").await.submit(&[("identifier", "19900001234"), ("password", PASSWORD)]).await;
    let shop = browser.url.clone();
    browser.submit(&[]).await.submit(&[("step", "prove")]).await;
    browser.submit(&[("code", &code_in_inbox(&site, "").await)]).await.open_account().await.says("The shop may debit");
    assert!(!browser.form(&[("type", "3")]).1.contains_key("amount_cap"), "a new card would ask for a higher cap");

    browser.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    browser.get(&shop).await.says("status 2").says("was revoked");
    assert!(browser.texts(".note.good").is_empty());
    eventually("the newest notification, first", async || {
        browser.reload().await.texts("pre").first()?.contains("mandate.revoked").then_some(())
    })
    .await;

    browser.get("/profile/connections").await.confirm(&[("action", "unlink")]).await.get(&shop).await.says("unlinked");
    browser.submit(&[]).await.submit(&[("step", "consent")]).await;
    eventually("the bank's revocation", async || {
        (browser.reload().await.page() == "portal-opening-authorise").then_some(())
    })
    .await;
    browser.submit(&[("pay_password", PIN)]).await.says("The shop may debit");

    drop(site);
    start_demo(&home).await.browser().get(&shop).await.says("The shop may debit").says("mandate.revoked");
}

#[tokio::test]
async fn the_demo_says_when_it_needs_a_second_approval() {
    let site = start_demo(&Arc::new(Home::new("staff.second_approval = true"))).await;
    assert!(site.process().log().contains("staff.second_approval is on"));
}
