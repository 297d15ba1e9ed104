use crate::support::*;

#[tokio::test]
async fn a_session_lasts_ten_minutes_past_its_last_use_and_twelve_hours_at_most() {
    let site = Site::start().await;
    let (busy, idle) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    for _ in 0..79 {
        site.advance(Duration::minutes(9));
        assert!(busy.is_signed_in().await);
    }
    assert!(!idle.is_signed_in().await);
    site.advance(Duration::minutes(9));
    assert!(!busy.is_signed_in().await);
}

#[tokio::test]
async fn a_session_that_times_out_mid_form_leads_back_to_the_form() {
    let site = Site::with("session.idle_secs = 60").await;
    let mut browser = site.register(MOBILE).await;
    browser.get("/profile/security/password").await;
    site.advance(Duration::seconds(60));
    let change = [("old_password", PASSWORD), ("password", NEW_PASSWORD)];
    browser.submit(&change).await.says("Your session has ended").sign_in(MOBILE, PASSWORD).await;
    browser.is("portal-security-password").submit(&change).await.says("Your password is changed");
}

#[tokio::test]
async fn a_user_can_end_their_own_sessions_and_no_one_elses() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let second = site.sign_in(MOBILE, PASSWORD).await;
    let id = browser.get("/profile/sessions").await.says("Registered").attributes("[name=session]", "value").remove(0);
    let third = site.sign_in(MOBILE, PASSWORD).await;

    let mut stranger = site.register(OTHER_MOBILE).await;
    let fields = json!({"csrf": stranger.form(&[]).1["csrf"], "session": id});
    stranger.send(stranger.request(reqwest::Method::POST, "/profile/sessions").form(&fields)).await;
    assert!(second.is_signed_in().await);

    browser.submit(&[("session", &id)]).await;
    assert!(!second.is_signed_in().await && third.is_signed_in().await);
    browser.submit(&[("all", "1")]).await;
    assert!(!third.is_signed_in().await && browser.is_signed_in().await && stranger.is_signed_in().await);
}

#[tokio::test]
async fn a_right_password_inside_a_session_replaces_its_token_and_a_wrong_one_does_not() {
    let site = Site::start().await;
    let (mut owner, mut copy) = (site.register(MOBILE).await, site.browser());
    copy.cookies.insert("TGT".into(), owner.cookies["TGT"].clone());
    owner.get("/profile/security/password").await;
    owner.submit(&[("old_password", NEW_PASSWORD), ("password", "123")]).await;
    assert!(copy.is_signed_in().await);

    // The new password is refused, after the old one has been confirmed.
    owner.submit(&[("old_password", PASSWORD), ("password", MOBILE)]).await;
    assert!(owner.is_signed_in().await && !copy.is_signed_in().await && !owner.cookies.contains_key("former"));
}

#[tokio::test]
async fn someone_who_never_gets_the_answer_with_their_new_token_stays_signed_in() {
    let site = Site::start().await;
    let mut owner = site.register(MOBILE).await;
    let (action, fields) = owner.get("/profile/privacy").await.form(&[("password", PASSWORD)]);
    let download = || owner.request(reqwest::Method::POST, &action).form(&fields).send();
    let new_token = |answer: reqwest::Response| {
        assert_eq!(answer.status(), 200);
        let cookies = answer.headers().get_all("Set-Cookie").iter().map(|it| it.to_str().unwrap().to_owned());
        cookies.into_iter().find(|cookie| cookie.starts_with("TGT=")).unwrap()
    };
    assert_eq!(new_token(download().await.unwrap()), new_token(download().await.unwrap()));
    assert!(owner.is_signed_in().await);

    // Knowing the old token is not enough to choose the next.
    let mut thief = site.browser();
    thief.cookies.extend([("former".into(), owner.cookies["TGT"].clone()), ("TGT".into(), "TGT-chosen".into())]);
    assert!(!thief.is_signed_in().await && owner.is_signed_in().await);
}

#[tokio::test]
async fn a_second_tap_that_comes_with_the_new_token_leads_where_the_first_did() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let before = user.cookies["TGT"].clone();
    let form = user.get("/profile/security/email").await.fill(&[("identifier", EMAIL), ("password", PASSWORD)]);
    let first = user.send_plainly(&form).await.is("portal-verify").url.clone();
    assert_ne!(user.cookies["TGT"], before);
    assert_eq!(user.send_plainly(&form).await.url, first);
}

#[tokio::test]
async fn every_step_of_an_opening_offers_a_sign_out_that_leads_back_to_it() {
    let site = Site::start().await;
    let mut user = site.partner("shop", "open").await.begin_opening().await;
    let step = user.url.clone();
    assert_eq!(user.follow("Sign out").await.follow("No, go back").await.url, step);
    user.follow("Sign out").await.submit(&[]).await;
    assert!(user.url == step && !user.is_signed_in().await);
    user.hides("Sign out");
}
