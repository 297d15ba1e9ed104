use totp_rs::TOTP;

use super::release::Upgraded;
use super::*;

const REASON: (&str, &str) = ("reason", "the customer called");

fn authenticator_code(old: &Upgraded, tab: &str) -> String {
    let totp = TOTP::from_url(text(&old.notes["tabs"][tab]["authenticator"])).unwrap();
    totp.generate(old.site.now().unix().unsigned_abs())
}

async fn sign_in<'a>(old: &'a Upgraded, name: &str, code: &str) -> Browser<'a> {
    let values = [("identifier", name), ("password", PASSWORD), ("code", code)];
    old.site.browser().get("/staff/login").await.submit(&values).await.clone()
}

#[tokio::test]
async fn staff_stay_signed_in_with_their_roles() {
    for old in upgraded().await {
        for (name, status) in [("admin", 200), ("support", 403)] {
            assert_eq!(old.tab(name).await.is("staff-overview").get("/staff/import").await.status, status);
        }
    }
}

#[tokio::test]
async fn an_authenticator_still_signs_in() {
    for old in upgraded().await {
        // The code that enrolled it is spent.
        old.site.advance(Duration::MINUTE);
        sign_in(&old, "admin", &authenticator_code(&old, "admin")).await.is("staff-overview");
    }
}

#[tokio::test]
async fn a_recovery_code_signs_in_once() {
    for old in upgraded().await {
        let code = text(&old.notes["tabs"]["admin"]["recovery_code"]);
        sign_in(&old, "admin", code).await.is("staff-overview");
        sign_in(&old, "admin", code).await.is("staff-login");
    }
}

#[tokio::test]
async fn an_enrolment_finishes() {
    for old in upgraded().await {
        let mut desk = old.tab("enrolling").await;
        desk.submit(&[("code", &authenticator_code(&old, "enrolling"))]).await.get("/staff").await.is("staff-overview");
    }
}

#[tokio::test]
async fn a_kept_upload_is_imported() {
    for old in upgraded().await {
        let user = format!("identifiers WHERE value = '+86{}'", old.mobile("uploaded"));
        let mut preview = old.tab("upload").await;
        assert_eq!(old.site.home.count(&user), 0);
        preview.submit(&[]).await;
        assert_eq!(old.site.home.count(&user), 1);
    }
}

#[tokio::test]
async fn every_users_page_opens_with_its_timeline() {
    for old in upgraded().await {
        let mut desk = old.tab("support").await;
        for uid in old.site.home.select("uid", "users") {
            desk.get(&format!("/staff/users/{uid}")).await.is("staff-user");
        }
        assert!(old.dossier("locked").await.texts("#timeline q").contains(&REASON.1.into()));
    }
}

#[tokio::test]
async fn the_logs_open() {
    for old in upgraded().await {
        let mut desk = old.tab("admin").await;
        desk.get("/staff/audit.csv").await.says(REASON.1).get("/staff/deliveries").await.says("HTTP 503");
    }
}

#[tokio::test]
async fn a_name_finds_both_verified_and_stated_identities() {
    for old in upgraded().await {
        let mut desk = old.tab("support").await;
        desk.get(&format!("/staff/search?q={}", kaihu::domain::signature::percent_encode(NAME))).await;
        assert!(desk.body.contains(old.uid("verified")) && desk.body.contains(old.uid("hosted")), "{}", desk.text());
    }
}

#[tokio::test]
async fn a_declined_card_is_still_explained() {
    for old in upgraded().await {
        old.dossier("declined").await.says("The bank declined the card");
    }
}

#[tokio::test]
async fn a_closure_request_is_settled() {
    for old in upgraded().await {
        let mut desk = old.dossier("closure_requested").await;
        desk.follow("Close the account").await.submit(&[REASON]).await.says("The account is closed");
    }
}

#[tokio::test]
async fn a_passkey_still_signs_in() {
    for old in upgraded_with("/passkeys/staff").await {
        let passkey = Passkey::noted(&old.notes["passkeys"]["staff"]);
        passkey.show(old.site.browser().get("/staff/login").await).await.is("staff-overview");
    }
}

async fn with_first_password(old: &Upgraded) -> Browser<'_> {
    let invited = &old.notes["invited"];
    let values = [("identifier", text(&invited["name"])), ("password", text(&invited["password"]))];
    old.site.browser().get("/staff/login").await.submit(&values).await.clone()
}

#[tokio::test]
async fn a_first_password_must_be_replaced_at_enrolment() {
    for old in upgraded_with("/invited").await {
        let mut desk = with_first_password(&old).await;
        let code = crate::staff::phone(&desk)(&old.site);
        desk.submit(&[("code", &code), ("password", "")]).await.is("staff-enrol");
        desk.submit(&[("code", &code), ("password", NEW_PASSWORD)]).await.is("staff-recovery");
    }
}

#[tokio::test]
async fn a_first_password_expires() {
    for old in upgraded_with("/invited").await {
        old.site.advance(Duration::days(3));
        with_first_password(&old).await.says("first password has expired");
    }
}

#[tokio::test]
async fn a_second_person_approves_what_the_first_asked_for() {
    for old in upgraded_under("/people/awaiting_approval", "staff.second_approval = true").await {
        let mobile = format!("identifiers WHERE value = '+86{}'", old.mobile("awaiting_approval"));
        let mut desk = old.dossier("awaiting_approval").await;
        assert_eq!(old.site.home.count(&mobile), 1);
        desk.follow("Approve").await.submit(&[REASON]).await;
        assert_eq!(old.site.home.count(&mobile), 0);
    }
}

#[tokio::test]
async fn a_revocation_that_the_bank_declined_waits_until_staff_settle_it() {
    for old in upgraded_with("/people/unrevoked").await {
        let mut desk = old.tab("support").await;
        assert_eq!(desk.texts("#bank a"), [text(&old.notes["people"]["unrevoked"]["user_no"])]);
        let mut task = old.dossier("unrevoked").await;
        task.follow("Done at the bank").await.says("Revoke the authorisation of SHOP Ltd").submit(&[REASON]).await;
        assert!(desk.reload().await.texts("#bank a").is_empty());
    }
}

#[tokio::test]
async fn a_retained_identity_opens_for_an_admin() {
    for old in upgraded_with("/people/retained").await {
        let (mut desk, number) = (old.tab("admin").await, old.id_card("retained"));
        desk.get(&format!("/staff/users/{}", old.uid("retained"))).await.hides(number);
        desk.submit(&[REASON]).await.says(number).says(NAME);
    }
}
