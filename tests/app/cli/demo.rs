use std::sync::Arc;

use crate::messages::translations::assert_all_seen;
use crate::support::*;

#[tokio::test]
async fn the_demo_takes_a_newcomer_from_the_merchant_and_back() {
    let home = Arc::new(Home::new("address = '0.0.0.0'"));
    let site = Site::of_process(&home, Process::start(&home, home.command(&["demo"])).await);
    eventually("the greeting", async || site.process().log().contains(&site.url("/demo")).then_some(())).await;
    let mut browser = site.browser();
    browser
        .get("/demo")
        .await
        .submit(&[("identifier", "19900001234"), ("password", "123")])
        .await
        .says("40001 password");
    browser.submit(&[("password", PASSWORD)]).await.submit(&[]).await.submit(&[("step", "prove")]).await;
    let code = eventually("the code", async || {
        let inbox = site.browser().get("/demo/inbox").await.text();
        Some(inbox.split_once("+8619900001234Kaihu: ")?.1.get(..6)?.to_owned())
            .filter(|code| code.parse::<u32>().is_ok())
    });
    browser.submit(&[("code", &code.await)]).await.open_account().await.says("status 3");
    eventually("the notification", async || browser.reload().await.text().contains("Signature verified").then_some(()))
        .await;
    browser.says(CARD);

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
