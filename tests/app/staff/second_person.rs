//! One staff login must not be able to both ask for a grave change and approve it.

use kaihu::service::support::actions::{self, Action};

use super::*;

async fn site_with_a_user() -> Site {
    let site = Site::with("staff.second_approval = true").await;
    site.register(MOBILE).await;
    site
}

/// Enrols with the first password that the admin's page is showing.
async fn enrol<'a>(admin: &Browser<'a>, name: &str) -> Browser<'a> {
    let mut member = try_sign_in(admin.site, name, &admin.texts("#new_password")[0], "").await;
    let code = phone(&member)(admin.site);
    member.submit(&[("code", &code), ("password", NEW_PASSWORD)]).await.is("staff-recovery");
    member
}

async fn invite<'a>(admin: &mut Browser<'a>, name: &str) -> Browser<'a> {
    admin.get("/staff/team").await.submit(&[("identifier", name), ("role", "admin")]).await;
    enrol(admin, name).await
}

async fn ask(desk: &mut Browser<'_>) {
    carry_out(search(desk, MOBILE).await, "Release mobile", &[]).await.says("a second person must approve");
}

async fn approve<'a, 'b>(desk: &'b mut Browser<'a>) -> &'b mut Browser<'a> {
    carry_out(search(desk, MOBILE).await, "Approve", &[]).await
}

fn has_mobile(site: &Site) -> bool {
    site.home.count("identifiers") == 1
}

#[tokio::test]
async fn an_admin_and_the_members_whom_they_have_just_invited_are_one_person() {
    let site = site_with_a_user().await;
    let mut admin = staff_member(&site, "admin").await;
    let (mut first, mut second) = (invite(&mut admin, "first").await, invite(&mut admin, "second").await);
    ask(&mut admin).await;
    approve(&mut first).await.says("a first password given in the last week");
    ask(&mut first).await;
    approve(&mut admin).await.says("a first password given in the last week");
    approve(&mut second).await.says("a first password given in the last week");
    assert!(has_mobile(&site));
}

#[tokio::test]
async fn a_member_whom_the_asker_has_just_reset_cannot_approve() {
    let site = site_with_a_user().await;
    let mut admin = staff_member(&site, "admin").await;
    staff_member(&site, "support").await;
    admin.get("/staff/team").await.confirm(&[("member", "support"), ("action", "reset")]).await;
    let mut taken_over = enrol(&admin, "support").await;
    ask(&mut admin).await;
    approve(&mut taken_over).await.says("a first password given in the last week");
}

#[tokio::test]
async fn a_week_after_their_invitation_a_member_is_a_second_person() {
    let site = site_with_a_user().await;
    let mut admin = staff_member(&site, "admin").await;
    admin.get("/staff/team").await.submit(&[("identifier", "first"), ("role", "support")]).await;
    let mut member = try_sign_in(&site, "first", &admin.texts("#new_password")[0], "").await;
    let code = phone(&member);
    member.submit(&[("code", &code(&site)), ("password", NEW_PASSWORD)]).await;

    site.advance(Duration::WEEK + Duration::MINUTE);
    let operator = Ctx::of(site.app().unwrap(), Actor::Operator);
    let as_admin = operator.with(|it| it.actor = Actor::Staff { name: "admin".into(), role: "admin".parse().unwrap() });
    ask(&mut try_sign_in(&site, "first", NEW_PASSWORD, &code(&site)).await).await;
    let (uid, id) = (site.home.select("uid", "approvals").remove(0), site.home.select("id", "approvals").remove(0));
    actions::act(&as_admin, uid, Action::Approve(id), "checked").await.unwrap();
    assert!(!has_mobile(&site));
}

#[tokio::test]
async fn someone_who_enrolled_after_the_request_cannot_approve_it() {
    let site = site_with_a_user().await;
    let mut admin = staff_member(&site, "admin").await;
    ask(&mut admin).await;
    site.advance(Duration::MINUTE);
    let mut newcomer = staff_member(&site, "support").await;
    approve(&mut newcomer).await.says("You enrolled after");
    ask(&mut admin).await;
    approve(&mut newcomer).await;
    assert!(!has_mobile(&site));
}

#[tokio::test]
async fn a_request_lapses_when_its_author_is_disabled_reset_or_made_a_viewer() {
    for change in [&[("action", "disable")][..], &[("action", "reset")], &[("action", "role"), ("role", "viewer")]] {
        let site = site_with_a_user().await;
        let (mut admin, mut asker) = (staff_member(&site, "admin").await, staff_member(&site, "support").await);
        ask(&mut asker).await;
        let mut approval = search(&mut admin, MOBILE).await.follow("Approve").await.clone();
        admin.get("/staff/team").await.confirm(&[&[("member", "support")], change].concat()).await;
        approval.submit(&[REASON]).await.says("or has lapsed");
        search(&mut admin, MOBILE).await.says("Request for approval lapsed").hides("/approve?");
        assert!(has_mobile(&site));
    }
}

#[tokio::test]
async fn the_approval_page_shows_the_change_its_new_value_and_who_asked() {
    let site = site_with_a_user().await;
    let (mut admin, mut asker) = (staff_member(&site, "admin").await, staff_member(&site, "support").await);
    carry_out(search(&mut asker, MOBILE).await, "Replace mobile", &[("identifier", OTHER_MOBILE)]).await;
    asker
        .says("Nothing changes until a colleague approves")
        .submit(&[("code", &site.code(OTHER_MOBILE).await), REASON])
        .await;
    let page = search(&mut admin, MOBILE).await.hides(OTHER_MOBILE).follow("Approve").await;
    page.says("Replace mobile").says(OTHER_MOBILE).says("staff:support").says(REASON.1);
}
