//! The carrier has given a customer's number to someone else.

use super::*;

async fn release(site: &Site, found_by: &str) {
    let mut desk = staff_member(site, "support").await;
    carry_out(search(&mut desk, found_by).await, "Release mobile", &[]).await.says("Done");
}

#[tokio::test]
async fn what_its_new_holder_got_through_an_app_ends_with_the_release_and_never_takes_the_email() {
    let site = Site::start().await;
    let (app, mut owner) = (site.partner("app", "wallet").await, customer(&site).await);
    owner.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    owner.enter_code(EMAIL).await.says("Check which devices are signed in");
    site.advance(Duration::HOUR);
    let reset =
        json!({"mobileNum": MOBILE, "smsCode": app.wallet_code(MOBILE).await, "loginPassword": md5(NEW_PASSWORD)});
    app.wallet("userSecurity/forgetPassword", reset).await.errcode(0);
    let token = json!({"token": app.wallet_login(MOBILE, NEW_PASSWORD).await.text("/user/token")});
    let takeover = merged(token, json!({"email": "holder@example.com"}));
    app.wallet("userCenter/updateUserInfo", takeover).await.errcode(0);
    site.browser().get(&site.link().await).await.submit(&[]).await.is("portal-prove");
    assert_eq!(site.home.select("value", "identifiers WHERE kind = 'email'"), [EMAIL]);

    release(&site, EMAIL).await;
    assert_eq!(site.home.count("sessions"), 0);
    assert_eq!(site.home.select("kind", "passwords JOIN users ON uid = owner"), ["payment"]);
    site.sign_in(EMAIL, NEW_PASSWORD).await.is("portal-login");
    site.by_code("/login/code", EMAIL).await.submit(&[("pay_password", PIN)]).await.is("portal-activate");
}

#[tokio::test]
async fn one_that_only_gets_notices_is_released_too() {
    let site = Site::start().await;
    let fields = json!({"loginMobile": null, "loginEmail": EMAIL, "securityMobile": MOBILE});
    site.partner("custody", "member").await.host(fields).await.is(200, "OK");
    assert_eq!(site.home.count("users WHERE security_mobile IS NOT NULL"), 1);
    release(&site, EMAIL).await;
    assert_eq!(site.home.count("users WHERE security_mobile IS NOT NULL"), 0);
}

#[tokio::test]
async fn its_code_sets_no_payment_password_beside_an_authenticator() {
    let site = Site::start().await;
    let platform = site.partner("custody", "member").await;
    Authenticator::enrol(&mut site.register(MOBILE).await).await;
    site.advance(Duration::HOUR);
    let fields = merged(json!({"identifier": MOBILE, "payPassword": md5(PIN)}), platform.member_code(MOBILE).await);
    assert_eq!(platform.post("/user/activate", fields).await.status, 409);
    assert_eq!(site.home.select("kind", "passwords"), ["login"]);
}

#[tokio::test]
async fn an_updating_import_neither_gives_it_back_nor_takes_its_holder_for_the_old_user() {
    let site = Site::start().await;
    let file = format!(
        "mobile,login_name,real_name,id_card,standing,password_md5\n{MOBILE},old,{NAME},{ID_CARD},blacklisted,\n\
         {OTHER_MOBILE},,,,,{}\n",
        md5(PASSWORD)
    );
    let update = async || crate::cli::import::import(&site.home, &file, &["--update"]).await.stdout;
    update().await;
    let mut desk = staff_member(&site, "support").await;
    for task in ["Release mobile", "Take off the list", "Release ID number"] {
        carry_out(search(&mut desk, "old").await, task, &[]).await.says("Done");
    }
    assert!(update().await.contains("0 updated"));
    assert_eq!(site.home.count("identifiers"), 2);

    let (channel, uid) =
        (site.partner("crm", "channel").await, site.home.select("uid", "users WHERE standing = 'normal'"));
    channel.channel("/certify/mobile", json!({"uid": uid[0], "mobile": MOBILE})).await.resp("0000");
    let only_by_number = format!("mobile,real_name,id_card,standing\n{MOBILE},{NAME},{ID_CARD},blacklisted\n");
    let again = crate::cli::import::import(&site.home, only_by_number, &["--update"]).await;
    assert!(again.stdout.contains("0 updated, 0 already here, 1 refused"), "{}", again.stdout);
    assert_eq!((site.home.count("users WHERE standing = 'normal'"), site.home.count("customers")), (1, 0));
}
