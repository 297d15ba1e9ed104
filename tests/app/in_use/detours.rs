//! A detour keeps its destination and what was typed, passwords apart.

use super::*;

fn value_of(browser: &Browser, field: &str) -> String {
    browser.attributes(&format!("[name={field}]"), "value").concat()
}

#[tokio::test]
async fn an_expired_page_still_leads_to_the_partner() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let wiki = site.partner("wiki", "sso").await;
    for (link, needs_code) in [("Sign in with a code", false), ("Forgot", false), ("Forgot", true)] {
        site.advance(Duration::MINUTE);
        let mut user = site.browser();
        user.get(&crate::cas::login_url(&wiki.url("")))
            .await
            .follow(link)
            .await
            .submit(&[("identifier", MOBILE)])
            .await;
        if needs_code {
            user.enter_code(MOBILE).await;
        }
        site.advance(Duration::hours(2));
        user.reload().await.is("portal-error").follow("Sign in").await.says("You will return to WIKI Ltd");
        assert!(user.sign_in(MOBILE, PASSWORD).await.url.contains("ticket=ST-"));
    }
}

#[tokio::test]
async fn an_expired_trip_to_a_provider_still_leads_to_the_partner() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let (wiki, mut user) = (site.partner("wiki", "sso").await, site.browser());
    user.get(&crate::cas::login_url(&wiki.url(""))).await.follow("WeChat").await;
    let callback =
        format!("{}?code={}&state={}", user.parameter("redirect_uri"), Upstreams::code("w"), user.parameter("state"));
    site.advance(Duration::minutes(30));
    user.get(&callback).await.says("did not go through").says("You will return to WIKI Ltd");
}

#[tokio::test]
async fn a_forgotten_payment_password_leads_back_to_the_card_as_it_was_typed() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let flow = shop.ask_to_open(json!({"type": 3})).await.text("/url");
    for (page, has_script) in [(flow.as_str(), true), ("/profile/card", false)] {
        let mut form =
            user.get(page).await.fill(&[("bank_card", NEW_CARD), ("pay_password", "135790"), ("agree", "on")]);
        if has_script {
            form.fields.insert("detour".into(), user.attributes("[data-detour]", "href").remove(0));
            user.send_form(form).await.says("You will return to SHOP Ltd");
        } else {
            user.send_form(form).await.follow("Forgot").await;
        }
        user.is("portal-security-pay_password_reset").follow("Back").await.hides("135790");
        assert_eq!(value_of(&user, "bank_card"), NEW_CARD);
    }
}

#[tokio::test]
async fn a_session_that_ends_keeps_what_was_typed_for_the_same_person_only() {
    let site = Site::start().await;
    site.register(OTHER_MOBILE).await;
    let mut user = site.register(MOBILE).await;
    site.advance(Duration::HOUR);
    user.submit(&[("address", AWKWARD)]).await.says("session has ended");
    assert_eq!(value_of(user.clone().sign_in(OTHER_MOBILE, PASSWORD).await, "address"), "");
    assert_eq!(value_of(user.sign_in(MOBILE, PASSWORD).await, "address"), AWKWARD);
}

#[tokio::test]
async fn a_staff_members_session_that_ends_keeps_their_note() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    let signed_in = desk.cookies.clone();
    search(&mut desk, MOBILE).await.follow("Add a note").await.cookies.insert("staff".into(), "ended".into());
    let next = desk.submit(&[("reason", AWKWARD)]).await.is("staff-login").parameter("next");
    desk.cookies.extend(signed_in);
    assert_eq!(value_of(desk.get(&next).await, "reason"), AWKWARD);
}

#[tokio::test]
async fn the_account_that_was_typed_follows_from_one_way_in_to_another() {
    let site = Site::start().await;
    let mut user = site.browser();
    user.get("/login").await.sign_in(MOBILE, PASSWORD).await.follow("Forgot").await.hides(PASSWORD);
    assert_eq!(value_of(&user, "identifier"), MOBILE);
}

#[tokio::test]
async fn an_invitation_is_remembered_across_other_pages() {
    let site = Site::start().await;
    site.register(OTHER_MOBILE).await;
    let mut user = site.browser();
    user.get(&format!("/register?ref={}", site.home.select("user_no", "users")[0])).await.follow("Sign in").await;
    user.follow("中文")
        .await
        .follow("去注册")
        .await
        .submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")])
        .await;
    user.enter_code(MOBILE).await.says("注册");
    assert_eq!(site.home.count("users WHERE referrer_uid IS NOT NULL"), 1);
}

#[tokio::test]
async fn staff_give_their_reason_once_to_replace_a_mobile() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Replace mobile", &[("identifier", OTHER_MOBILE)]).await;
    desk.enter_code(OTHER_MOBILE).await.says("Done");
}

#[tokio::test]
async fn a_session_that_ends_in_a_flow_says_so_and_keeps_the_card() {
    let site = Site::start().await;
    let mut user = site.partner("shop", "open").await.begin_opening().await;
    site.advance(Duration::minutes(11));
    user.submit(&[("bank_card", CARD), ("agree", "on")]).await.says("Your session has ended");
    user.submit(&[("step", "prove")]).await.enter_code(MOBILE).await;
    assert_eq!(user.attributes("#bank_card", "value"), [CARD]);
}

#[tokio::test]
async fn a_card_is_corrected_from_its_code_page_with_no_word_of_an_earlier_one() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    let with = |card| [("bank_card", card), ("pay_password", PIN), ("agree", "on")];
    user.get("/profile/card").await.submit(&with("6200000000000013")).await.enter_code(MOBILE).await;
    assert!(!user.texts(".note.bad").is_empty());
    let back = user.submit(&with(NEW_CARD)).await.attributes(".spread > a", "href").remove(0);
    assert_eq!(user.get(&back).await.attributes("#bank_card", "value"), [NEW_CARD]);
    assert!(user.texts(".note.bad").is_empty());
}

#[tokio::test]
async fn putting_off_a_proof_goes_on_to_the_first_destination() {
    let site = Site::start().await;
    let mut user = site.activate(MOBILE).await;
    user.linger().await.get("/profile/security/passkeys?next=/terms").await.is("portal-prove");
    assert_eq!(user.follow("Not now").await.url, "/terms");
}
