//! Every console template, in both languages, with markup in everything that someone else supplies.

use kaihu::domain::signature::percent_encode;
use kaihu::web::Task;

use super::*;
use crate::messages::translations::{MARKUP, assert_all_seen};

async fn visit_everything(language: &'static str) {
    let site = Site::with(&format!("site_name = '''{MARKUP}'''")).await;
    let partner = site.named_partner("all", "open,member", MARKUP).await;
    partner.peer.answer(500);
    partner.register(MOBILE, MARKUP).await;
    let url = partner.ask_to_open(json!({"third_party_user_id": MARKUP, "real_name": MARKUP})).await.text("/url");
    let mut user = site.browser();
    user.get(&url).await.submit(&[("step", "prove")]).await.enter_code(MOBILE).await.open_account().await;
    user.get("/profile").await.submit(&[("nickname", MARKUP), ("address", MARKUP)]).await;
    partner.host(json!({"hostedServices": MARKUP})).await.is(200, "OK");
    let risk = site.manager("risk", "restrict,deny").await;
    risk.manage("deny-list/add", json!({"kind": "mobile", "value": MOBILE, "reason": MARKUP})).await.is(200, 0);
    risk.restrict("restrict", "funds_stopped").await.is(200, 0);
    site.settle().await;

    let mut desk = Browser { language, ..staff_member(&site, "admin").await };
    let page = search(&mut desk, MOBILE).await.url.clone();
    for task in Task::ALL {
        desk.get(&format!("{page}/{task}")).await;
    }
    desk.get(&format!("{page}/note"))
        .await
        .submit(&[("reason", MARKUP)])
        .await
        .submit(&[("reason", MARKUP)])
        .await
        .says(MARKUP);
    let marked = percent_encode(MARKUP);
    for path in [
        "",
        "/password",
        "/passkeys",
        "/guide",
        "/search",
        &format!("/search?q={marked}"),
        "/deliveries",
        "/deliveries/1/retry",
        "/audit",
        &format!("/audit?actor={marked}"),
        "/partners",
        "/partners/all",
        "/partners/all/backlog",
        "/add-partner",
        &format!("/users/{}/record", site.home.select("uid", "users")[0]),
        &format!("/users/{}/review", site.home.select("uid", "users")[0]),
        "/reports",
        "/restrict",
        "/deny-list",
        "/team",
    ] {
        desk.get(&format!("/staff{path}")).await;
    }
    desk.submit(&[("identifier", "newcomer")]).await;
    let first_password = desk.texts("pre").remove(1);
    desk.get("/staff/partners/all").await.submit(&[("action", "disable")]).await.says(MARKUP);
    desk.get("/staff/import").await.upload("file", format!("mobile,x{MARKUP}\n1,\n").as_bytes()).await.says(MARKUP);
    desk.get("/staff/login")
        .await
        .submit(&[("identifier", MARKUP)])
        .await
        .submit(&[("identifier", "newcomer"), ("password", &first_password)])
        .await;
    let code = phone(&desk)(&site);
    desk.submit(&[("code", &code)]).await;
    assert_all_seen(&site, "staff");
}

#[tokio::test]
async fn in_chinese() {
    visit_everything("zh-CN").await;
}

#[tokio::test]
async fn in_english() {
    visit_everything("en").await;
}
