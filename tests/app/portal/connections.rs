use crate::support::*;

#[tokio::test]
async fn revoking_and_unlinking_tell_the_partner_the_bank_and_the_user() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    browser.open_account().await.get("/profile/connections").await.says("************0005").hides(CARD);
    site.settle().await;
    browser.submit(&[("action", "revoke")]).await.submit_at_once(3, &[]).await;
    assert_eq!(shop.notified_statuses().await, [3, 2]);
    assert_eq!(site.home.count("sandbox_bank WHERE kind = 'revoke'"), 1);
    assert!(site.was_told(MOBILE, "扣款授权已撤销").await);

    browser.reload().await.says("No one may debit").confirm(&[("action", "unlink")]).await.says("No partner is linked");
    assert_eq!(shop.notified_statuses().await, [3, 2, 0]);
    assert!(shop.query("u1").await.json.get("htouhui_user_id").is_none());
}
