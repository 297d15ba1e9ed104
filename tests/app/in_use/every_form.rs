//! Every form, sent with the mistakes of `support::erring`. A new form fails here until a walk sends it.

use std::collections::BTreeSet;
use std::panic::AssertUnwindSafe;

use rocket::futures::FutureExt;

use super::*;
use crate::after_opening::real_names::Vendor;
use crate::customer::{EVERYTHING, RESIDENT, SIDES, review};
use crate::moving_in::surroundings::{aliyun, code_in};
use crate::staff::phone;

const ROOMY: &str = "throttle.code_cooldown_secs = 1\nthrottle.codes_per_contact_per_day = 99\n\
    throttle.codes_per_address_per_hour = 99\nsession.idle_secs = 3600\n";
const AWKWARD_REASON: (&str, &str) = ("reason", AWKWARD);

/// The name of each form in the templates. The demo's are a merchant's, and not ours.
fn all_forms() -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for path in files("templates").into_iter().filter(|path| !path.starts_with("templates/demo")) {
        for form in std::fs::read_to_string(&path).unwrap().split("<form").skip(1) {
            let name = form.strip_prefix(" data-form=\"").and_then(|rest| rest.split('"').next());
            assert!(
                names.insert(name.unwrap_or_else(|| panic!("a form in {path:?} has no name")).to_owned()),
                "{name:?}"
            );
        }
    }
    // These post to a partner and to the bank.
    names.retain(|name| !["oidc/post", "bank/page"].contains(&name.as_str()));
    names
}

struct Scene {
    site: Site,
    bystanders: Bystanders,
    _upstreams: Upstreams,
}

impl Scene {
    async fn start() -> Self {
        let upstreams = Upstreams::start().await;
        let site = Site::with(&(upstreams.settings() + ROOMY)).await;
        let staff = staff_member(&site, "support").await.cookies["staff"].clone();
        let user = site.activate("19900000099").await.cookies["TGT"].clone();
        // `act` takes the oldest user.
        site.advance(-Duration::SECOND);
        Self { site, bystanders: Bystanders([("TGT", user), ("staff", staff)]), _upstreams: upstreams }
    }

    fn erring<'a>(&'a self, browser: Browser<'a>) -> Browser<'a> {
        Browser { errs_beside: Some(self.bystanders.clone()), ..browser }
    }

    fn browser(&self) -> Browser<'_> {
        self.erring(self.site.browser())
    }
}

impl Browser<'_> {
    async fn send_named(&mut self, name: &str, values: &[(&str, &str)]) -> &mut Self {
        self.send_form(self.fill_named(name, values)).await
    }
}

async fn ways_in(scene: &Scene) {
    let (site, mut user) = (&scene.site, scene.browser());
    user.get("/register").await.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    user.get(&site.link().await).await.submit(&[]).await.send_named("account", &[]).await;
    site.advance(Duration::MINUTE);
    user.sign_in(EMAIL, PASSWORD).await.get("/activate").await.prove_by_code(EMAIL).await.choose_pin(PIN).await;
    user.get("/logout").await.submit(&[]).await;
    scene.browser().link("wechat", "w", MOBILE).await;
    user.by_code("/forgot", EMAIL).await.submit(&[("password", AWKWARD)]).await;
    site.home.execute("UPDATE users SET terms_version = '0'").unwrap();
    user.get("/terms/new").await.submit(&[("agree", "on")]).await;

    let client = client(site, "site", &[]).await;
    user.get(&client.url(&[("acr_values", "urn:kaihu:acr:mfa")]))
        .await
        .is("portal-oidc-second_factor")
        .submit(&[])
        .await;
    user.get(&client.url(&[])).await.submit(&[("allow", "1")]).await;
    let wiki = site.partner("wiki", "sso").await;
    let token = crate::cas::rest_token(site, "19900000099").await;
    let hand_over = format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&wiki.url("")));
    scene.browser().get(&hand_over).await.submit(&[]).await;
}

async fn a_partners_user(scene: &Scene) {
    let (site, shop) = (&scene.site, scene.site.partner("shop", "open,member").await);
    shop.register(MOBILE, "u1").await;
    let mut user = scene.erring(site.sign_in(MOBILE, PASSWORD).await);
    user.submit(&[("action", "prove")]).await;
    scene.browser().by_code("/login/code", MOBILE).await.confirm(&[("fresh", "1")]).await;

    shop.register(OTHER_MOBILE, "u2").await;
    let mut owner = scene.erring(site.by_code("/login/code", OTHER_MOBILE).await);
    owner.get("/profile").await.submit(&[("action", "keep")]).await;
    owner.get("/activate").await.choose_passwords(NEW_PASSWORD, PIN).await.linger().await;
    owner.get("/profile/security/passkeys").await.send_named("prove.sign_in_again", &[]).await;
}

async fn an_opening(scene: &Scene) {
    let (site, shop) = (&scene.site, scene.site.partner("shop", "open,member").await);
    shop.register(MOBILE, "u1").await;
    let mut user = scene.browser();
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "leave")]).await;
    let url = shop.ask_to_open(json!({})).await.text("/url");
    user.get(&url).await.submit(&[("step", "prove")]).await.enter_code(MOBILE).await.open_account().await;
    user.get(&url).await.submit(&[("step", "leave")]).await;
    let other = site.partner("other", "open").await;
    user.get(&other.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    user.get("/profile/connections/shop").await.submit(&[("amount_cap", "10")]).await;
    user.get("/profile/card").await.submit(&[("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")]).await;
    user.enter_code(MOBILE).await.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    user.get("/profile/security/freeze")
        .await
        .submit(&[("action", "freeze")])
        .await
        .submit(&[("action", "unfreeze")])
        .await;
    user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await;
    user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    user.submit(&[("keep", "1")]).await;

    let flow = user.linger().await.get(&other.ask_to_open(json!({})).await.text("/url")).await.url.clone();
    user.get(&format!("/prove?for=add_passkey&next={flow}")).await.send_named("prove.leave", &[]).await;
}

async fn with_the_bank(scene: &Scene) {
    let home = std::sync::Arc::new(Home::new(&format!("{ROOMY}bank.sandbox.trade_password = 'bank'")));
    let site = Site::inside(home).await;
    let bystanders =
        Bystanders([("TGT", site.register("19900000099").await.cookies["TGT"].clone()), ("staff", String::new())]);
    let shop = site.partner("shop", "open").await;
    let (mut user, details) = (shop.begin_opening().await, [("bank_card", "6200000000000088"), ("agree", "on")]);
    user.errs_beside = Some(bystanders);
    user.submit(&details).await.submit(&[("step", "again")]).await.submit(&details).await;
    user.submit(&[("step", "resend")]).await.submit(&[("bank_code", "246810")]).await;
    user.submit(&[("step", "trade_password")]).await.submit(&[("step", "leave")]).await;
    user.get("/open-account")
        .await
        .submit(&[("step", "trade_password")])
        .await
        .follow("Go to the bank's page")
        .await
        .submit(&[("choice", "agree")])
        .await;
    user.get("/profile/security/pay-password").await.submit(&[("purpose", "reset")]).await;
    scene.site.forms_tried.lock().unwrap().extend(site.forms_tried.lock().unwrap().clone());
}

async fn with_details(scene: &Scene) {
    let site = Site::with(&format!("{ROOMY}{EVERYTHING}identity.review = 'all'")).await;
    let staff = staff_member(&site, "admin").await.cookies["staff"].clone();
    let errs_beside =
        Some(Bystanders([("TGT", site.register("19900000099").await.cookies["TGT"].clone()), ("staff", staff)]));
    let mut desk = Browser { errs_beside: errs_beside.clone(), ..staff_member(&site, "support").await };
    let mut user = Browser { errs_beside, ..site.activate(MOBILE).await };
    let details = [&RESIDENT[..], &[("real_name", NAME), ("id_card", ID_CARD)]].concat();
    user.get("/open-account").await.give(&details, &SIDES).await;
    review(&mut desk, &[("decision", "approve")]).await;
    user.get("/profile/identity/edit").await.give(&[("residence", AWKWARD)], &[]).await;
    user.confirm(&[("question", "withdraw_application")]).await;
    user.get("/profile/identity/pictures").await.submit(&[("password", PASSWORD), ("pay_password", PIN)]).await;
    scene.site.forms_tried.lock().unwrap().extend(site.forms_tried.lock().unwrap().clone());
}

async fn after_the_opening(scene: &Scene) {
    let (site, shop) = (&scene.site, scene.site.partner("shop", "open").await);
    let (mut user, mut elsewhere) = (scene.erring(authorised(&shop).await), scene.browser());
    let (paid, refused) = (shop.link_to_pay("p1").await, shop.link_to_pay("p2").await);
    user.pay(&paid).await.get(&paid).await.submit(&[("step", "leave")]).await;
    site.advance(Duration::MINUTE);
    elsewhere
        .get(&refused)
        .await
        .submit(&[("step", "prove")])
        .await
        .get(&refused)
        .await
        .submit(&[("step", "refuse")])
        .await;

    let (risk, mut desk) = (site.manager("risk", "restrict").await, scene.erring(staff_member(site, "admin").await));
    risk.restrict("restrict", "locked").await;
    desk.get("/staff/partners/risk").await.confirm(&[("action", "lift_all"), AWKWARD_REASON]).await;
    desk.get("/staff/reports").await.submit(&[]).await;
    desk.get("/staff/deny-list").await.submit(&[("action", "add"), ("value", OTHER_MOBILE), AWKWARD_REASON]).await;
    desk.get("/staff/restrict").await.upload("file", MOBILE.as_bytes()).await.submit(&[AWKWARD_REASON]).await;
}

async fn security(scene: &Scene) {
    let site = &scene.site;
    let mut user = scene.erring(site.activate(MOBILE).await);
    let new_pin = [("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    user.get("/profile").await.submit(&[("nickname", AWKWARD), ("address", AWKWARD)]).await.says(AWKWARD);
    let custody = site.partner("custody", "member").await;
    let hosted = custody.host(json!({})).await.text("/userNo");
    let page = format!("/profile/connections/hosted/{hosted}");
    user.get(&page).await.submit(&new_pin).await.get(&page).await.submit(&[("password", AWKWARD)]).await;
    user.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    user.get("/profile/security/password-reset").await.submit(&[("password", AWKWARD)]).await;
    user.get("/profile/security/password").await.submit(&[("old_password", AWKWARD), ("password", PASSWORD)]).await;
    user.linger().await.get("/profile/security/passkeys").await.prove_by_code(MOBILE).await;
    user.submit(&[("password", PASSWORD)]).await;
    for withdraws in [true, false] {
        user.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
        if withdraws {
            user.get("/profile/security/email").await.submit(&[("withdraw", "1")]).await;
        }
    }
    user.enter_code(EMAIL).await.get("/profile/security/email").await.confirm(&[("remove", "1")]).await;

    // That began a hold, so another user does the rest.
    let mut user = scene.erring(site.activate(OTHER_MOBILE).await);
    user.get("/profile/security/pay-password").await;
    user.submit(&[&new_pin[..], &[("old_pay_password", PIN)]].concat()).await;
    user.submit(&[("resend", "1")]).await.get("/profile/security/pay-password-reset").await;
    user.submit(&[&new_pin[..], &[("password", PASSWORD)]].concat()).await;
}

async fn factors(scene: &Scene) {
    let site = &scene.site;
    let mut user = scene.erring(site.activate(MOBILE).await);
    let passkey = Passkey::add(user.get("/profile/security/passkeys").await, &[("name", AWKWARD)]).await;
    Authenticator::enrol(&mut user).await;
    user.get("/profile/security/totp").await.confirm(&[("action", "renew")]).await;
    passkey.show(scene.browser().get("/login").await.sign_in(MOBILE, PASSWORD).await).await;
    passkey.show(scene.browser().get("/login").await).await;
    user.get("/profile/security/totp").await.confirm(&[("action", "remove")]).await;

    crate::assurance::staff_replace_mobile(site, OTHER_MOBILE).await.unwrap();
    passkey.show(scene.browser().get("/undo").await).await;
    scene.browser().get("/undo").await.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await;
    let mut owner = scene.erring(passkey.show(site.browser().get("/login").await).await.clone());
    owner.submit(&[("signed_in", "1")]).await.submit(&[]).await;
}

/// These forms are shown only once the operator has connected vendors.
async fn with_vendors(scene: &Scene) {
    let mut user = scene.site.register(MOBILE).await;
    user.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    scene.site.settle().await;
    let ([names, _], sms) = (Vendor::both().await, Peer::start().await);
    names.answers("1", "0");
    scene.site.home.configure(&(names.settings() + &aliyun(&sms, "support_reset_code = 'SMS_9'")));
    let site = Site::inside_at(scene.site.home.clone(), scene.site.now()).await;

    carry_out(search(&mut staff_member(&site, "admin").await, MOBILE).await, "Send a reset", &[]).await;
    site.settle().await;
    let mut user = scene.erring(Browser { site: &site, ..user });
    user.get("/profile/security/identity").await.submit(&[("real_name", AWKWARD)]).await;
    user.get("/reset").await.submit(&[("identifier", MOBILE), ("code", &code_in(&sms, "SMS_9"))]).await;
    scene.site.forms_tried.lock().unwrap().append(&mut site.forms_tried.lock().unwrap());
}

async fn the_console(scene: &Scene) {
    let (site, shop) = (&scene.site, scene.site.partner("shop", "open").await);
    shop.peer.answer(500);
    authorised(&shop).await;
    site.settle().await;
    let mut desk = scene.erring(staff_member(site, "admin").await);
    desk.send_named("staff/layout.submit", &[("q", MOBILE)]).await.submit(&[("id_card", ID_CARD)]).await;
    desk.clone().follow("Whole record").await.submit(&[AWKWARD_REASON]).await;
    desk.send_named("console", &[AWKWARD_REASON]).await.follow("Add a note").await.submit(&[AWKWARD_REASON]).await;
    let failing = site.home.select("id", "outbox WHERE channel = 'webhook'").remove(0);
    site.advance(Duration::MINUTE);
    site.settle().await;
    desk.get(&format!("/staff/deliveries/{failing}/retry")).await.submit(&[AWKWARD_REASON]).await;
    desk.get("/staff/partners/shop/backlog").await.submit(&[("treatment", "dismiss"), AWKWARD_REASON]).await;
    for page in ["search", "deliveries", "audit"] {
        desk.get(&format!("/staff/{page}")).await.submit(&[]).await;
    }
    for (action, more) in [("test", ("url", shop.url(""))), ("rotate", ("overlap_hours", "1".into()))] {
        desk.get("/staff/partners/shop").await.submit(&[("action", action), (more.0, &more.1)]).await;
    }
    desk.submit(&[]).await.get("/staff/partners/shop").await.submit(&[("name", AWKWARD)]).await;
    desk.get("/staff/partners/shop").await.confirm(&[("action", "disable")]).await;
    desk.submit(&[("action", "revoke"), ("confirmed", "on")]).await;
    let file = format!("手机号,{}\n{OTHER_MOBILE},x\n", AWKWARD.replace('"', ""));
    desk.get("/staff/import").await.upload_with("file", file.as_bytes(), &[("encoding", "utf-8")]).await;
    desk.clone().send_named("staff/import.again", &[]).await;
    desk.submit(&[]).await;

    desk.get("/staff/team").await.submit(&[("identifier", "newcomer")]).await;
    let (first_password, mut newcomer) = (desk.texts("pre").remove(1), scene.browser());
    newcomer.get("/staff/login").await.submit(&[("identifier", "newcomer"), ("password", &first_password)]).await;
    let phone = phone(newcomer.reload().await);
    newcomer.submit(&[("code", &phone(site)), ("password", PASSWORD)]).await.get("/staff/password").await;
    newcomer.submit(&[("old_password", PASSWORD), ("password", NEW_PASSWORD)]).await.get("/staff/passkeys").await;
    site.advance(Duration::MINUTE);
    let passkey =
        Passkey::add(&mut newcomer, &[("name", AWKWARD), ("password", NEW_PASSWORD), ("code", &phone(site))]).await;
    passkey.show(newcomer.send_named("staff/layout.logout", &[]).await).await;
    desk.get("/staff/team").await.confirm(&[("member", "newcomer"), ("action", "reset")]).await;
}

#[tokio::test]
async fn every_form_survives_awkward_text_a_reload_and_a_stale_copy() {
    let scenes = join_all((0..8).map(|_| Scene::start())).await;
    let [a, b, c, d, e, f, g, h] = &scenes[..] else { unreachable!() };
    let walks = [
        ways_in(a).boxed_local(),
        a_partners_user(b).boxed_local(),
        an_opening(c).boxed_local(),
        security(d).boxed_local(),
        factors(e).boxed_local(),
        the_console(f).boxed_local(),
        with_vendors(g).boxed_local(),
        with_the_bank(g).boxed_local(),
        with_details(g).boxed_local(),
        after_the_opening(h).boxed_local(),
    ];
    // So that one run shows what is wrong in every walk.
    let ends = join_all(walks.map(|walk| AssertUnwindSafe(walk).catch_unwind())).await;
    assert!(ends.iter().all(Result::is_ok), "a walk has failed, as printed above");
    let tried: BTreeSet<_> = scenes.iter().flat_map(|scene| scene.site.forms_tried.lock().unwrap().clone()).collect();
    assert_eq!(all_forms().difference(&tried).collect::<Vec<_>>(), Vec::<&String>::new(), "never tried");
}
