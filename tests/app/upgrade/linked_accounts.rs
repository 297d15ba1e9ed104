use super::release::Upgraded;
use super::*;

async fn with_wechat(note: &str) -> Vec<Upgraded> {
    upgraded_under(note, &Upstreams::start().await.settings()).await
}

#[tokio::test]
async fn a_wechat_account_signs_in_by_its_open_id() {
    for old in with_wechat("/wechat").await {
        let open_id = text(&old.notes["wechat"]["openid"]);
        old.site.browser().come_from("wechat", open_id).await.is("portal-profile-overview");
    }
}

#[tokio::test]
async fn a_wechat_account_is_known_to_another_app_by_its_union_id() {
    for old in with_wechat("/wechat").await {
        let name = format!("in-the-mini-program+{}", text(&old.notes["wechat"]["unionid"]));
        old.partner("app").mini_program(&name, json!({})).await.errcode(0);
    }
}

#[tokio::test]
async fn someone_who_had_left_for_wechat_comes_back_signed_in() {
    for old in with_wechat("/tabs/at_wechat").await {
        let code = Upstreams::code(text(&old.notes["wechat"]["openid"]));
        let callback = format!("{}&code={code}", text(&old.notes["tabs"]["at_wechat"]["callback"]));
        old.browser("at_wechat").get(&callback).await.is("portal-profile-overview");
    }
}

#[tokio::test]
async fn a_first_visit_goes_on_to_its_mobile_and_is_linked() {
    for old in with_wechat("/tabs/newcomer").await {
        let mut browser = old.tab("newcomer").await;
        browser.is("portal-link").submit(&[("identifier", MOBILE), ("agree", "on")]).await.enter_code(MOBILE).await;
        let open_id = text(&old.notes["tabs"]["newcomer"]["openid"]);
        old.site.browser().come_from("wechat", open_id).await.is("portal-profile-overview");
    }
}
