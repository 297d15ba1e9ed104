use std::collections::BTreeSet;
use std::sync::Arc;

use super::*;
use crate::staff::{carry_out, search, staff_member};

#[tokio::test]
async fn twenty_uses_at_once_across_two_instances_have_one_effect_and_leave_no_token_in_clear() {
    let home = Arc::new(Home::new(""));
    let sites = [Site::binary(&home).await, Site::binary(&home).await];
    let first = client(&sites[0], "shop", &[]).await;
    let second = Client { partner: Partner { site: &sites[1], ..first.partner.clone() }, ..first.clone() };
    let (clients, user) = ([&first, &second], sites[0].register(MOBILE).await);
    // Neither has a signing key yet.
    let key_sets = join_all(sites.iter().map(|site| published(site, "/oidc/jwks"))).await;
    assert!(key_sets[0] == key_sets[1] && home.count("signing_keys") == 2);

    let code = first.ask(&user, &[OFFLINE]).await.remove("code").unwrap();
    let mut answers = join_all((0..20).map(|n| clients[n % 2].redeem(&code, &[]))).await;
    answers.sort_by_key(|answer| answer.status);
    answers[1..].iter().for_each(|answer| answer.refuses(400, "invalid_grant"));
    first.user_info(&answers[0]).await.refuses(401, "invalid_token");
    first.refresh(&answers[0]).await.refuses(400, "invalid_grant");

    let tokens = first.tokens(&user, &[OFFLINE]).await;
    let answers = join_all((0..20).map(|n| clients[n % 2].refresh(&tokens))).await;
    let given: BTreeSet<_> =
        answers.iter().flat_map(|it| [it.text("/access_token"), it.text("/refresh_token")]).collect();
    assert_eq!((given.len(), home.count("access_tokens")), (2, 2));
    assert_eq!(second.refresh(&answers[0]).await.status, 200);

    let written = [home.raw_database(), sites[0].process().log(), sites[1].process().log()].concat();
    for secret in given.into_iter().chain([code, tokens.text("/access_token"), tokens.text("/refresh_token")]) {
        assert!(!written.contains(&secret[..20]) && !written.contains(&secret[secret.len() - 20..]));
    }
}

#[tokio::test]
async fn a_refresh_token_that_is_used_again_ends_its_family_unless_its_answer_was_just_lost() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    for (seconds, is_successor_used, status) in [(9, false, 200), (10, false, 400), (0, true, 400)] {
        let first = shop.tokens(&user, &[OFFLINE]).await;
        let mut newest = shop.refresh(&first).await;
        if is_successor_used {
            newest = shop.refresh(&newest).await;
        }
        site.advance(Duration::seconds(seconds));
        assert_eq!([shop.refresh(&first).await.status, shop.refresh(&newest).await.status], [status; 2]);
        assert_eq!(shop.user_info(&newest).await.status == 200, status == 200);
    }
    assert_eq!(site.home.count("audit WHERE action = 'user.token_reused'"), 2);
}

#[tokio::test]
async fn codes_and_tokens_expire_and_a_refresh_narrows_but_never_widens() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    let (code, tokens) = (shop.ask(&user, &[]).await.remove("code").unwrap(), shop.tokens(&user, &[OFFLINE]).await);
    site.advance(Duration::MINUTE);
    shop.redeem(&code, &[]).await.refuses(400, "invalid_grant");
    site.advance(Duration::HOUR);
    shop.user_info(&tokens).await.refuses(401, "invalid_token");

    let token = tokens.text("/refresh_token");
    let with_scope = async |scope| {
        shop.call("token", &[("grant_type", "refresh_token"), ("refresh_token", &token), ("scope", scope)]).await
    };
    with_scope("openid phone").await.refuses(400, "invalid_scope");
    let narrow = with_scope("openid").await;
    assert!(shop.user_info(&narrow).await.json["locale"].is_null());
    site.advance(Duration::days(29));
    let whole = shop.refresh(&narrow).await;
    assert_eq!(shop.user_info(&whole).await.json["locale"], "en");
    site.advance(Duration::days(30));
    shop.refresh(&whole).await.refuses(400, "invalid_grant");
}

#[tokio::test]
async fn whatever_ends_sessions_for_safety_ends_offline_tokens_and_a_sign_out_does_not() {
    let site = Site::with("throttle.codes_per_address_per_hour = 100").await;
    let (shop, mut desk) = (client(&site, "shop", &[]).await, staff_member(&site, "support").await);
    for (n, act) in
        ["sign out", "password", "reset", "others", "staff", "lock", "withdraw", "close"].into_iter().enumerate()
    {
        let mobile = format!("1991000000{n}");
        let mut user = site.register(&mobile).await;
        let (online, offline) = (shop.tokens(&user, &[]).await, shop.tokens(&user, &[OFFLINE]).await);
        match act {
            "sign out" => user.get("/logout").await.submit(&[]).await,
            "password" => {
                user.get("/profile/security/password")
                    .await
                    .submit(&[("old_password", PASSWORD), ("password", NEW_PASSWORD)])
                    .await
            }
            "reset" => user.by_code("/forgot", &mobile).await.submit(&[("password", NEW_PASSWORD)]).await,
            "others" => {
                user = site.sign_in(&mobile, PASSWORD).await;
                user.get("/profile/sessions").await.submit(&[]).await
            }
            "staff" => {
                carry_out(search(&mut desk, &mobile).await.says("SHOP Ltd").says("offline_access"), "End sessions", &[])
                    .await
            }
            "lock" => carry_out(search(&mut desk, &mobile).await, "Lock", &[]).await,
            "withdraw" => user.get("/profile/connections").await.confirm(&[("action", "withdraw")]).await.hides("SHOP"),
            _ => user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await,
        };
        let still_work = [shop.user_info(&online).await, shop.user_info(&offline).await, shop.refresh(&offline).await]
            .map(|it| it.status == 200);
        assert_eq!(still_work, [false, act == "sign out", act == "sign out"], "{act}");
    }
    // A change of password keeps its own session.
    assert_eq!((shop.logouts().await.len(), site.home.count("grants")), (7, 6));
}

#[tokio::test]
async fn a_client_sees_and_ends_only_its_own_tokens() {
    let site = Site::start().await;
    let (shop, other, user) =
        (client(&site, "shop", &[]).await, client(&site, "other", &[]).await, site.register(MOBILE).await);
    other.redeem(&shop.ask(&user, &[]).await["code"], &[]).await.refuses(400, "invalid_grant");
    for (kind, is_refresh_left) in [("/access_token", true), ("/refresh_token", false)] {
        let tokens = shop.tokens(&user, &[OFFLINE]).await;
        let form = [("token", &*tokens.text(kind))];
        assert_eq!(other.call("introspect", &form).await.json, json!({"active": false}));
        assert_eq!(other.call("revoke", &form).await.status, 200);
        let seen = shop.call("introspect", &form).await.json;
        assert_eq!(
            json!([seen["active"], seen["client_id"], seen["scope"], seen["sub"]]),
            json!([true, "shop", OFFLINE.1, site.home.select("uid", "users")[0]])
        );
        shop.call("revoke", &form).await;
        assert_eq!(shop.call("introspect", &form).await.json, json!({"active": false}));
        assert_eq!(
            (shop.user_info(&tokens).await.status, shop.refresh(&tokens).await.status == 200),
            (401, is_refresh_left)
        );
    }
}

#[tokio::test]
async fn a_partners_own_token_opens_its_apis_for_as_long_as_its_secret_would() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    let status = async |tokens: &Answer, path: &str| {
        site.http.get(site.url(path)).bearer_auth(tokens.text("/access_token")).send().await.unwrap().status()
    };
    let (own, users) =
        (shop.call("token", &[("grant_type", "client_credentials")]).await, shop.tokens(&user, &[]).await);
    assert_eq!([status(&own, "/openapi/events").await, status(&own, "/user/write-back/1").await], [200, 403]);
    assert_eq!([status(&users, "/openapi/events").await, status(&own, "/oidc/userinfo").await], [401, 401]);
    site.home.run(&["partner", "rotate", "shop", "--overlap-hours", "0"]).await.succeeded();
    site.forget_partners().await;
    assert_eq!(status(&own, "/openapi/events").await, 401);
}

#[tokio::test]
async fn a_users_families_are_bounded_and_refresh_tokens_go_last() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &["--first-party"]).await, site.register(MOBILE).await);
    let offline = shop.tokens(&user, &[OFFLINE]).await;
    for _ in 0..40 {
        site.advance(Duration::SECOND);
        shop.ask(&user, &[]).await;
    }
    assert_eq!((site.home.count("token_families"), shop.refresh(&offline).await.status), (32, 200));
}

#[tokio::test]
async fn a_code_that_is_redeemed_while_its_session_ends_is_refused_or_logged_out() {
    let site = Site::start().await;
    let shop = client(&site, "shop", &[]).await;
    shop.tokens(&site.register(MOBILE).await, &[]).await;
    let mut entered = 0;
    for round in 0..16 {
        let mut browser = site.sign_in(MOBILE, PASSWORD).await;
        let code = shop.ask(&browser, &[]).await.remove("code").unwrap();
        // Each request before it puts the redemption later into the sign-out.
        let redeem = async {
            for _ in 0..round % 8 {
                published(&site, "/oidc/jwks").await;
            }
            shop.redeem(&code, &[]).await
        };
        let (tokens, _) = tokio::join!(redeem, browser.get("/cas/logout"));
        if tokens.status == 200 {
            entered += 1;
            shop.user_info(&tokens).await.refuses(401, "invalid_token");
        } else {
            tokens.refuses(400, "invalid_grant");
        }
        assert_eq!(shop.logouts().await.len(), entered, "round {round}");
    }
}

#[tokio::test]
async fn a_refresh_that_crosses_a_revocation_leaves_no_token() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    for _ in 0..16 {
        let tokens = shop.tokens(&user, &[OFFLINE]).await;
        let token = tokens.text("/refresh_token");
        let form = [("token", token.as_str())];
        let (refreshed, revoked) = tokio::join!(shop.refresh(&tokens), shop.call("revoke", &form));
        assert!([200, 400].contains(&refreshed.status) && revoked.status == 200);
        assert_eq!(
            (site.home.count("access_tokens"), site.home.count("token_families WHERE current_hash <> ''")),
            (0, 0)
        );
    }
}

#[tokio::test]
async fn no_code_outlives_a_sign_out_or_a_withdrawal_that_it_crosses() {
    let site = Site::start().await;
    let shop = client(&site, "shop", &[]).await;
    site.register(MOBILE).await;
    for round in 0..12 {
        let mut browser = site.sign_in(MOBILE, PASSWORD).await;
        shop.ask(&browser, &[]).await;
        let copy = browser.get("/profile/connections").await.clone();
        let keep_asking = async |_| {
            for _ in 0..4 {
                copy.clone().get(&shop.url(&[])).await;
            }
        };
        let end = async {
            if round % 2 == 0 {
                browser.get("/cas/logout").await;
            } else {
                browser.confirm(&[("action", "withdraw"), ("partner", "shop")]).await;
            }
        };
        tokio::join!(join_all((0..3).map(keep_asking)), end);
        assert_eq!(site.home.count("token_families"), 0, "round {round}");
    }
}
