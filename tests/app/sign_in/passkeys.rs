//! What a real browser must show is in `tests/browser/passkeys.test.js`.

use super::*;

#[tokio::test]
async fn a_challenge_is_for_one_browser_one_answer_and_half_an_hour() {
    let site = Site::start().await;
    let passkey = Passkey::enrol(&mut site.register(MOBILE).await).await;
    let page = site.browser().get("/login").await.clone();
    let mut other = site.browser();
    other.get("/login").await;
    let state = |page: &Browser| page.attributes("[name=passkey_state]", "value").remove(0);
    other.body = page.body.replace(&page.form(&[]).1["csrf"], &other.form(&[]).1["csrf"]);
    assert_eq!(state(&other), state(&page));
    passkey.show(&mut other).await.says("did not work here");

    let tabs = join_all(vec![page; 5].into_iter().map(async |mut tab| passkey.show(&mut tab).await.page())).await;
    assert_eq!(count(&tabs, |page| page != "portal-login"), 1);
    other.get("/login").await;
    site.advance(Duration::minutes(30));
    passkey.show(&mut other).await.says("did not work here");
}

#[tokio::test]
async fn users_and_staff_keep_to_their_own_doors_and_a_stopped_one_stays_out() {
    let site = Site::start().await;
    let of_user = Passkey::enrol(&mut site.register(MOBILE).await).await;
    let (mut desk, mut admin) = (site.browser(), staff_member(&site, "admin").await);
    let first_password =
        admin.get("/staff/team").await.submit(&[("identifier", "newcomer")]).await.texts("pre").remove(1);
    desk.get("/staff/login").await.submit(&[("identifier", "newcomer"), ("password", &first_password)]).await;
    let phone = crate::staff::phone(&desk);
    desk.submit(&[("code", &phone(&site)), ("password", PASSWORD)]).await.get("/staff/passkeys").await;
    Passkey::add(&mut desk, &[("password", PASSWORD), ("code", "nonsense")]).await;
    assert_eq!(site.home.count("passkeys"), 1, "it takes both factors");
    site.advance(Duration::MINUTE);
    let of_staff = Passkey::add(&mut desk, &[("password", PASSWORD), ("code", &phone(&site))]).await;

    of_staff.show(site.browser().get("/staff/login").await).await.is("staff-overview");
    of_staff.show(site.browser().get("/login").await).await.says("did not work here");
    of_user.show(site.browser().get("/staff/login").await).await.says("did not work here");
    site.home.run(&["staff", "disable", "newcomer"]).await.succeeded();
    of_staff.show(site.browser().get("/staff/login").await).await.is("staff-login");
    carry_out(search(&mut admin, MOBILE).await, "Disable", &[]).await;
    assert!(!of_user.show(site.browser().get("/login").await).await.is_signed_in().await);
}

#[tokio::test]
async fn no_one_removes_anothers_passkey() {
    let site = Site::start().await;
    let (mut owner, mut other) = (site.register(MOBILE).await, site.register(OTHER_MOBILE).await);
    let passkey = Passkey::enrol(&mut owner).await;
    Passkey::enrol(&mut other).await;
    let id = |page: &Browser| page.attributes("[name=remove]", "value").remove(0);
    other.body = other.body.replace(&id(&other), &id(&owner));
    other.confirm(&[("remove", &id(&owner))]).await;
    assert_eq!(site.home.count("passkeys"), 2);
    owner.confirm(&[("remove", &id(&owner))]).await.hides("Blue phone");
    assert!(site.was_told(MOBILE, "removed from your account: Passkey").await);
    passkey.show(site.browser().get("/login").await).await.says("did not work here");
}
