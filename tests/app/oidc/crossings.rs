//! On PostgreSQL, codes and tickets are issued and spent outside any transaction. These cross them with one.

use super::*;

/// Each command's statement begins with `WITH`.
async fn behind<T>(site: &Site, sql: &str, request: impl Future<Output = T>) -> T {
    site.behind(sql, "WITH", request).await
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_copied_cookie_gets_no_code_while_its_token_is_being_replaced() {
    let site = Site::start().await;
    let (shop, mut thief) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    shop.ask(&thief, &[]).await;
    behind(&site, "UPDATE sessions SET token_hash = 'new'", thief.get(&shop.url(&[]))).await.is("portal-login");
    assert_eq!(site.home.count("token_families"), 1);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn they_wait_behind_a_transaction_that_runs_alone() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    let service = site.partner("wiki", "sso").await.url("");
    shop.tokens(&user, &[]).await;
    let alone = "LOCK TABLE installation IN EXCLUSIVE MODE";
    // Twice, since a prepared statement takes its locks in another way.
    for _ in 0..2 {
        let code = behind(&site, alone, shop.ask(&user, &[])).await.remove("code").unwrap();
        assert_eq!(behind(&site, alone, shop.redeem(&code, &[])).await.status, 200);
        behind(&site, alone, crate::cas::enter(&user, &service)).await;
    }
}
