use super::*;

const GET_USER: &str = "/user/info/getUser";

#[tokio::test]
async fn a_merchant_reads_how_far_each_user_got() {
    for old in upgraded().await {
        for (role, status) in [("declined", 0), ("half_done", 1), ("authorised", 3)] {
            assert_eq!(old.standing(role).await["status"], status, "{role}");
        }
        let standing = old.standing("authorised").await;
        assert_eq!(standing["htouhui_user_id"], old.notes["people"]["authorised"]["user_no"]);
        assert_eq!(standing["bank_card_number"], CARD);
    }
}

#[tokio::test]
async fn a_flow_just_begun_opens_the_account_for_the_holder_that_the_merchant_named() {
    for old in upgraded().await {
        assert_eq!(old.tab("flow_begun").await.open_account().await.parameter("status"), "3");
        old.site.sign_in(old.id_card("flow_begun"), PASSWORD).await.says("***例");
    }
}

#[tokio::test]
async fn a_flow_half_done_finishes_and_notifies() {
    for old in upgraded().await {
        let (shop, mut browser) = (old.partner("shop"), old.tab("half_done").await);
        browser.is("portal-opening-trade_password").choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
        assert!(browser.url.starts_with(&shop.url("/back?")), "{}", browser.url);
        let told = shop.notifications().await;
        assert_eq!(count(&told, |it| it["third_party_user_id"] == "half_done" && it["status"] == 3), 1);
    }
}

#[tokio::test]
async fn revoking_an_authorisation_tells_the_merchant() {
    for old in upgraded().await {
        old.tab("authorised").await.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
        let told = old.partner("shop").notifications().await;
        assert_eq!(count(&told, |it| it["third_party_user_id"] == "authorised" && it["status"] == 2), 1);
    }
}

#[tokio::test]
async fn a_trade_is_written_back() {
    for old in upgraded().await {
        let written = old.partner("cp").get("/user/write-back/T1").await.json;
        for number in ["userNo", "masterUserNo"] {
            assert_eq!(written[number], text(&old.notes["trade"]["answer"][number]));
        }
    }
}

#[tokio::test]
async fn a_repeated_trade_gets_its_first_answer() {
    for old in upgraded().await {
        let trade = &old.notes["trade"];
        let repeat = old.partner("cp").post("/user/register-from-cp", trade["request"].clone()).await.json;
        for (field, value) in trade["answer"].as_object().unwrap() {
            assert_eq!(&repeat[field], value, "{field} in {repeat}");
        }
    }
}

#[tokio::test]
async fn a_hosted_user_keeps_their_number_and_subscriptions() {
    for old in upgraded().await {
        let again = old.partner("cp").host(json!({"loginMobile": old.mobile("hosted")})).await;
        assert_eq!(again.text("/userNo"), text(&old.notes["trade"]["answer"]["userNo"]));
        old.dossier("hosted").await.says("custody, escrow").says("loans");
    }
}

#[tokio::test]
async fn a_channel_reads_its_user_back() {
    for old in upgraded().await {
        let answer = old.partner("itou").channel(GET_USER, json!({"loginName": "tester"})).await;
        for (pointer, value) in [
            ("/Resp/userBasic/userId", old.uid("channel")),
            ("/Resp/userBasic/loginCode", "Tester"),
            ("/Resp/userSales/salesNo", "S7"),
            ("/Resp/userReferrer/referrerId", old.uid("active")),
        ] {
            assert_eq!(answer.text(pointer), value);
        }
    }
}

#[tokio::test]
async fn a_rotated_secret_lasts_for_the_rest_of_its_overlap() {
    for old in upgraded().await {
        let (new, mut previous) = (old.partner("rotated"), old.partner("rotated"));
        previous.credentials.secret = text(&old.notes["partners"]["rotated"]["old_secret"]).into();
        let status =
            async |partner: &Partner<'_>| partner.channel(GET_USER, json!({"loginName": "tester"})).await.status;
        assert_eq!((status(&new).await, status(&previous).await), (200, 200));
        old.site.advance(Duration::DAY);
        assert_eq!((status(&new).await, status(&previous).await), (200, 401));
    }
}

#[tokio::test]
async fn a_disabled_partner_stays_out() {
    for old in upgraded().await {
        assert_eq!(old.partner("disabled").channel(GET_USER, json!({"loginName": "tester"})).await.status, 403);
    }
}

#[tokio::test]
async fn a_partner_still_calls_only_from_its_allowed_network() {
    for old in upgraded_under("/partners/fenced", "ip_header = 'X-Real-IP'").await {
        let fenced = old.partner("fenced");
        for (address, status) in [("192.0.2.9", 200), ("198.51.100.1", 403)] {
            let request = fenced.request(reqwest::Method::GET, "/openapi/events").header("X-Real-IP", address);
            assert_eq!(Answer::of(request).await.status, status, "{address}");
        }
    }
}

#[tokio::test]
async fn a_merchant_reads_back_whom_it_called_a_borrower() {
    for old in upgraded_with("/people/borrower").await {
        for (role, is_borrower) in [("borrower", 1), ("unproven", 0)] {
            assert_eq!(old.report(role).await["is_borrower"], is_borrower, "{role}");
        }
    }
}

#[tokio::test]
async fn a_merchant_is_told_how_each_former_link_ended() {
    for old in upgraded_with("/people/unlinked").await {
        for (role, detail) in
            [("unlinked", "unlinked"), ("closed_while_linked", "closed"), ("no_one", "not_registered")]
        {
            assert_eq!(old.report(role).await["detail"], detail, "{role}");
        }
    }
}

#[tokio::test]
async fn a_platform_is_told_that_its_former_hosted_user_is_closed() {
    for old in upgraded_with("/people/once_hosted").await {
        let path = format!("/user/hosted/{}", text(&old.notes["people"]["once_hosted"]["hosted_no"]));
        assert_eq!(old.partner("cp").get(&path).await.text("/standing"), "closed");
    }
}
