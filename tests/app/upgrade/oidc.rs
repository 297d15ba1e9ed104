use super::release::Upgraded;
use super::*;
use crate::oidc::{Client, part, verified};

fn client<'a>(old: &'a Upgraded, id: &str) -> Client<'a> {
    let redirect_uri = text(&old.notes["partners"][id]["redirect_uri"]).to_owned();
    Client { partner: old.partner(id), redirect_uri, is_public: false }
}

/// An answer that the release's token endpoint gave.
fn tokens(old: &Upgraded, name: &str) -> Answer {
    Answer { status: 200, headers: Default::default(), json: old.notes["oidc"][name].clone() }
}

/// Of their ID token.
async fn claims(old: &Upgraded, tokens: &Answer) -> Value {
    verified(&old.site, &tokens.text("/id_token")).await
}

#[tokio::test]
async fn a_code_is_redeemed_once_on_its_first_terms() {
    for old in upgraded_with("/oidc/code").await {
        let (travel, noted) = (client(&old, "travel"), &old.notes["oidc"]["code"]);
        let (code, verifier) = (text(&noted["code"]), [("code_verifier", text(&noted["verifier"]))]);
        let claims = claims(&old, &travel.redeem(code, &verifier).await).await;
        assert_eq!([text(&claims["sub"]), text(&claims["nonce"])], [old.uid("with_a_code"), text(&noted["nonce"])]);
        travel.redeem(code, &verifier).await.refuses(400, "invalid_grant");
    }
}

#[tokio::test]
async fn a_code_still_needs_its_verifier() {
    for old in upgraded_with("/oidc/code").await {
        let code = text(&old.notes["oidc"]["code"]["code"]);
        client(&old, "travel").redeem(code, &[]).await.refuses(400, "invalid_grant");
    }
}

#[tokio::test]
async fn an_access_token_still_reads_its_user() {
    for old in upgraded_with("/oidc/refreshed").await {
        let user = client(&old, "travel").user_info(&tokens(&old, "refreshed")).await;
        assert_eq!(user.text("/sub"), old.uid("at_client"));
    }
}

#[tokio::test]
async fn a_refresh_token_still_brings_new_tokens_even_after_a_sign_out() {
    for old in upgraded_with("/oidc/signed_out").await {
        for (id, name, role) in [("travel", "refreshed", "at_client"), ("tours", "signed_out", "left_client")] {
            let client = client(&old, id);
            let new = client.refresh(&tokens(&old, name)).await;
            assert_eq!(client.user_info(&new).await.text("/sub"), old.uid(role));
        }
    }
}

#[tokio::test]
async fn a_spent_refresh_token_that_is_used_again_ends_its_family() {
    for old in upgraded_with("/oidc/refreshed").await {
        // Past the seconds in which it counts as a retry.
        old.site.advance(Duration::MINUTE);
        for name in ["first", "refreshed"] {
            client(&old, "travel").refresh(&tokens(&old, name)).await.refuses(400, "invalid_grant");
        }
    }
}

#[tokio::test]
async fn a_partners_own_token_still_opens_its_api() {
    for old in upgraded_with("/oidc/own").await {
        let request = old.site.http.get(old.site.url("/openapi/events"));
        Answer::of(request.bearer_auth(tokens(&old, "own").text("/access_token"))).await.is(200, 0);
    }
}

#[tokio::test]
async fn a_consent_is_not_asked_for_again() {
    for old in upgraded_with("/tabs/at_client").await {
        let url = client(&old, "travel").url(&[("scope", "openid profile"), ("prompt", "none")]);
        assert!(!old.browser("at_client").get(&url).await.parameter("code").is_empty());
    }
}

#[tokio::test]
async fn an_id_token_of_either_algorithm_still_verifies() {
    for old in upgraded_with("/oidc/signed_out").await {
        for (name, role) in [("first", "at_client"), ("signed_out", "left_client")] {
            assert_eq!(claims(&old, &tokens(&old, name)).await["sub"], old.uid(role));
        }
    }
}

#[tokio::test]
async fn the_announced_signing_key_takes_over_after_its_day() {
    for old in upgraded_with("/oidc/keys").await {
        let (travel, announced) = (client(&old, "travel"), old.notes["oidc"]["keys"].as_array().unwrap());
        let key_of = |tokens: &Answer| part(&tokens.text("/id_token"), 0)["kid"].clone();
        for is_as_before in [true, false] {
            let mut browser = old.sign_in("at_client").await;
            let back = travel.answer(browser.get(&travel.url(&[])).await).await;
            let new = travel.redeem(&back["code"], &[]).await;
            assert_eq!(claims(&old, &new).await["aud"], "travel");
            assert_eq!(key_of(&new) == key_of(&tokens(&old, "first")), is_as_before);
            assert_eq!(count(announced, |key| key["kid"] == key_of(&new)), 1);
            old.site.advance(Duration::DAY);
        }
    }
}

/// The one logout that the client has been sent names the session of these tokens.
async fn assert_logged_out(old: &Upgraded, id: &str, tokens: &Answer) {
    let sent = client(old, id).logouts().await;
    assert_eq!(sent.len(), 1);
    let (logout, entry) = (verified(&old.site, &sent[0]).await, claims(old, tokens).await);
    assert_eq!([text(&logout["sub"]), text(&logout["sid"])], [text(&entry["sub"]), text(&entry["sid"])]);
}

#[tokio::test]
async fn logging_out_quotes_the_session_that_the_release_named() {
    for old in upgraded_with("/tabs/at_client").await {
        old.browser("at_client").get("/cas/logout").await;
        assert_logged_out(&old, "travel", &tokens(&old, "first")).await;
    }
}

#[tokio::test]
async fn a_queued_logout_is_sent() {
    for old in upgraded_with("/oidc/signed_out").await {
        old.site.advance(Duration::minutes(6));
        assert_logged_out(&old, "tours", &tokens(&old, "signed_out")).await;
    }
}
