use super::*;
use crate::cas::{logged_out, verdict};

#[tokio::test]
async fn a_browser_stays_signed_in_and_its_open_form_still_posts() {
    for old in upgraded().await {
        let mut browser = old.tab("active").await;
        let (action, mut fields) = browser.is("portal-profile-overview").form(&[("nickname", "阿样")]);
        fields.insert("csrf".into(), text(&old.notes["tabs"]["active"]["csrf"]).into());
        browser.send(browser.request(reqwest::Method::POST, &action).form(&fields)).await.says("Saved").says("阿样");
    }
}

#[tokio::test]
async fn a_wallet_token_still_reads_its_user() {
    for old in upgraded().await {
        let token = json!({"token": old.notes["wallet"]["token"]});
        let answer = old.partner("app").wallet("userCenter/getUserBaseInfo", token).await;
        assert_eq!(answer.errcode(0).text("/user/nickname"), "小测");
    }
}

#[tokio::test]
async fn a_spent_wallet_signature_stays_spent() {
    for old in upgraded().await {
        let (app, body) = (old.partner("app"), json!({"mobileNum": old.mobile("active")}));
        app.wallet("userCenter/getUserStatus", body.clone()).await.errcode(0);
        app.wallet_with(old.notes["wallet"]["header"].clone(), "userCenter/getUserStatus", body).await.errcode(10301);
    }
}

#[tokio::test]
async fn a_rest_sign_in_still_grants_tickets() {
    for old in upgraded().await {
        let service = old.partner("wiki").url("");
        let url = old.site.url(&format!("/cas/v1/tickets/{}", text(&old.notes["tickets"]["granting"])));
        let granted = old.site.http.post(url).form(&[("service", &service)]).send().await.unwrap();
        let ticket = granted.text().await.unwrap();
        assert_eq!(verdict(&old.site, &[("service", &service), ("ticket", &ticket)]).await, "OK");
    }
}

#[tokio::test]
async fn an_unspent_ticket_validates_once() {
    for old in upgraded().await {
        let service = old.partner("wiki").url("");
        let query = [("service", service.as_str()), ("ticket", text(&old.notes["tickets"]["unspent"]))];
        assert_eq!([verdict(&old.site, &query).await, verdict(&old.site, &query).await], ["OK", "INVALID_TICKET"]);
    }
}

#[tokio::test]
async fn logging_out_quotes_a_ticket_that_the_release_validated() {
    for old in upgraded().await {
        old.tab("at_service").await.get("/cas/logout").await;
        assert_eq!(logged_out(&old.partner("wiki")).await, [text(&old.notes["tickets"]["validated"])]);
    }
}

#[tokio::test]
async fn a_partner_still_ends_the_session_that_it_handed_to_a_browser() {
    for old in upgraded_with("/tickets/handed_over").await {
        let browser = old.tab("handed_over").await;
        assert!(browser.is_signed_in().await);
        let url = old.site.url(&format!("/cas/v1/tickets/{}", text(&old.notes["tickets"]["handed_over"])));
        assert_eq!(old.site.http.delete(url).send().await.unwrap().status(), 200);
        assert!(!browser.is_signed_in().await);
    }
}

#[tokio::test]
async fn a_token_that_was_handed_over_opens_no_other_browser() {
    for old in upgraded_with("/tickets/handed_over").await {
        let (token, mut other) = (text(&old.notes["tickets"]["handed_over"]), old.site.browser());
        let link = format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", old.partner("wiki").url(""));
        assert_eq!(other.get(&link).await.status, 410);
        other.cookies.insert("TGT".into(), token.into());
        assert!(!other.is_signed_in().await);
    }
}
