//! No caller can spend another's codes or SMS.

use super::*;

#[tokio::test]
async fn one_users_notices_wait_for_tomorrow_and_stop_no_one_elses() {
    let site = Site::with("throttle.sms_per_day = 12").await;
    let (mut restless, mut other) = (site.register(MOBILE).await, site.register(OTHER_MOBILE).await);
    for _ in 0..7 {
        change_password(change_password(&mut restless, PASSWORD, NEW_PASSWORD).await, NEW_PASSWORD, PASSWORD).await;
    }
    change_password(&mut other, PASSWORD, NEW_PASSWORD).await;
    site.register("19900000003").await;
    site.by_code("/login/code", OTHER_MOBILE).await.is("portal-profile-overview");
    let changes = async |mobile| count(&site.texts_to(mobile).await, |text| text.contains("password was changed"));
    assert_eq!([changes(MOBILE).await, changes(OTHER_MOBILE).await], [3, 1]);
    for so_far in [6, 9, 12, 14] {
        site.advance(Duration::DAY);
        assert_eq!(changes(MOBILE).await, so_far);
    }
}

#[tokio::test]
async fn one_merchants_registrations_leave_room_for_a_security_notice() {
    let site = Site::with("throttle.sms_per_day = 8").await;
    let shop = site.partner("shop", "open").await;
    let mut user = site.register(MOBILE).await;
    for n in 0..12 {
        assert_eq!(shop.register(&format!("199100000{n:02}"), &format!("u{n}")).await.status, 200);
    }
    change_password(&mut user, PASSWORD, NEW_PASSWORD).await;
    assert!(site.was_told(MOBILE, "password was changed").await);
    site.register(OTHER_MOBILE).await;
}

#[tokio::test]
async fn sign_ups_and_strangers_leave_codes_for_known_browsers_and_staff_see_it() {
    let site = Site::with("throttle.sms_per_day = 5\nmetrics.token = 'a-long-token'").await;
    let mut owner = site.register(MOBILE).await;
    for n in 0..5 {
        let mut browser = site.browser();
        let form = [("identifier", &*format!("1991000000{n}")), ("password", PASSWORD), ("agree", "on")];
        assert_eq!(browser.get("/register").await.submit(&form).await.status, if n < 4 { 200 } else { 429 });
    }
    for _ in 0..4 {
        ask_for_code(&site, "/login/code", MOBILE).await.is("portal-verify");
        site.advance(Duration::HOUR);
    }
    ask_for_code(&site, "/login/code", MOBILE).await.says("limit is reached");
    owner.by_code("/forgot", MOBILE).await.is("portal-new_password");

    staff_member(&site, "viewer").await.says("sign-up codes: 5 of 5").says("users' codes: 5 of 5").hides("for notices");
    let metrics = site.http.get(site.url("/metrics")).bearer_auth("a-long-token").send().await.unwrap();
    assert!(metrics.text().await.unwrap().contains("kaihu_sms_budget_used{budget=\"sign_up_codes\"} 5"));
}

#[tokio::test]
async fn one_phone_cannot_spend_a_whole_apps_codes() {
    let site = Site::with("throttle.codes_per_partner_per_hour = 6\nip_header = 'X-Real-IP'").await;
    let app = site.partner("app", "wallet").await;
    let ask = async |address: &str, n: u32| {
        let call = json!({"app": app.fresh_header(), "body": {"mobileNum": format!("199100000{n:02}")}});
        Answer::of(site.http.post(site.url("/if/userSecurity/getSmsCode")).header("X-Real-IP", address).json(&call))
            .await
    };
    let greedy = join_all((0..10).map(|n| ask("198.51.100.1", n))).await;
    assert_eq!(count(&greedy, |it| it.json["errcode"] == 0), 3);
    ask("198.51.100.2", 20).await.errcode(0);
}

#[tokio::test]
async fn a_stranger_closes_no_way_in_for_the_owner_or_for_support() {
    let site = Site::start().await;
    let mut owner = site.activate(MOBILE).await;
    sign_out(&mut owner).await;
    for hour in 0..2 {
        site.advance(Duration::hours(hour));
        for _ in 0..6 {
            ask_for_code(&site, "/forgot", MOBILE).await;
            site.settle().await;
        }
        assert_eq!(site.codes_to(MOBILE).await.len(), 5 * (hour as usize + 1), "an hour has half of a day's");
    }
    let mut stranger = site.sign_in(MOBILE, "wrong").await;
    for _ in 0..4 {
        stranger.sign_in(MOBILE, "wrong").await;
    }
    stranger.sign_in(MOBILE, PASSWORD).await.says("locked until");
    assert!(site.was_told(MOBILE, "wrong 5 times").await);

    owner.clone().get("/login").await.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
    owner.clone().by_code("/login/code", MOBILE).await.is("portal-profile-overview");
    let before = site.texts_to(MOBILE).await.len();
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Send a reset", &[]).await;
    assert_eq!(site.texts_to(MOBILE).await.len(), before + 1);
}

#[tokio::test]
async fn once_strangers_have_spent_a_contacts_codes_one_still_goes_every_half_hour() {
    let site = Site::with("throttle.codes_per_contact_per_day = 3").await;
    site.register(MOBILE).await;
    for _ in 0..3 {
        site.advance(Duration::HOUR);
        ask_for_code(&site, "/forgot", MOBILE).await.is("portal-verify");
    }
    for _ in 0..3 {
        site.advance(Duration::minutes(29));
        assert_eq!(ask_for_code(&site, "/forgot", MOBILE).await.status, 429);
        site.advance(Duration::MINUTE);
        ask_for_code(&site, "/forgot", MOBILE).await.is("portal-verify");
    }
    site.advance(Duration::minutes(30));
    site.by_code("/forgot", MOBILE).await.is("portal-new_password");
}

#[tokio::test]
async fn a_user_whose_share_of_sms_is_spent_gets_a_code_after_half_an_hour() {
    let site = Site::with("throttle.sms_per_user_per_day = 1").await;
    let mut owner = site.register(MOBILE).await;
    site.advance(Duration::HOUR);
    owner.get("/forgot").await.submit(&[("identifier", MOBILE)]).await.is("portal-verify");
    site.advance(Duration::minutes(15));
    assert_eq!(owner.get("/forgot").await.submit(&[("identifier", MOBILE)]).await.status, 429);
    site.advance(Duration::minutes(15));
    owner.get("/forgot").await.submit(&[("identifier", MOBILE)]).await.is("portal-verify");
}
