//! A lost phone, and the end of an account, with every kind of credential.

use super::*;

const TABLES: [&str; 3] = ["authenticators", "passkeys", "upstream_links"];

async fn with_everything(owner: &mut Browser<'_>) -> (Passkey, Authenticator) {
    owner.site.browser().link("wechat", "w", MOBILE).await;
    (Passkey::enrol(owner).await, Authenticator::enrol(owner).await)
}

#[tokio::test]
async fn support_removes_lost_factors_with_a_second_person_and_a_hold_follows() {
    let site = Site::with("staff.second_approval = true").await;
    let mut owner = customer(&site).await;
    let (passkey, _) = (Passkey::enrol(&mut owner).await, Authenticator::enrol(&mut owner).await);
    let (mut first, mut second) = (staff_member(&site, "admin").await, staff_member(&site, "support").await);
    carry_out(search(&mut first, MOBILE).await.says("Recovery codes left: 10"), "Remove second factors", &[]).await;
    site.sign_in(MOBILE, PASSWORD).await.is("portal-prove").says("Support can remove it");

    carry_out(search(&mut second, MOBILE).await, "Approve", &[]).await.hides("Remove second factors</a>");
    assert!(!owner.is_signed_in().await && site.was_told(MOBILE, "removed from your account: Authenticator").await);
    passkey.show(site.browser().get("/login").await).await.says("did not work here");
    site.by_code("/login/code", MOBILE).await.is("portal-prove");
    site.sign_in(MOBILE, PASSWORD).await.get("/profile/card").await.says("on hold until");
    site.advance(Duration::DAY);
    site.sign_in(MOBILE, PASSWORD).await.get("/profile/card").await.hides("on hold until");
}

#[tokio::test]
async fn supports_reset_does_not_stand_in_for_a_factor() {
    let site = Site::start().await;
    Authenticator::enrol(&mut site.register(EMAIL).await).await;
    carry_out(search(&mut staff_member(&site, "support").await, EMAIL).await, "reset", &[]).await;
    site.browser().get(&site.link().await).await.submit(&[]).await.is("portal-prove").says("second factor");
}

#[tokio::test]
async fn the_download_lists_them_all_and_closing_erases_them() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let mut owner = site.register(MOBILE).await;
    let (passkey, app) = with_everything(&mut owner).await;
    owner.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.hides(&app.recovery_codes[0]);
    let data: Value = serde_json::from_str(&owner.body).unwrap();
    assert_eq!(
        json!([
            data["authenticator"]["recovery_codes_left"],
            data["passkeys"][0]["name"],
            data["sign_in_links"][0]["provider"]
        ]),
        json!([10, "Blue phone", "wechat"])
    );
    owner.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await.says("closed");
    assert_eq!(TABLES.map(|table| site.home.count(table)), [0; 3]);
    passkey.show(site.browser().get("/login").await).await.says("did not work here");
    site.browser().come_from("wechat", "w").await.is("portal-link");
}

#[tokio::test]
async fn the_next_owner_of_a_released_number_inherits_none_of_them() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let (passkey, _) = with_everything(&mut site.register(MOBILE).await).await;
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Release mobile", &[]).await;
    site.register(MOBILE).await.get("/profile/security").await.hides("Blue phone").hides("Recovery codes left");
    passkey
        .show(site.browser().get("/login").await)
        .await
        .get("/profile")
        .await
        .is("portal-profile-overview")
        .hides("199****0001");
}
