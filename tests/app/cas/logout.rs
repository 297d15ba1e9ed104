use kaihu::service::{Actor, Ctx, deliveries};

use super::*;

#[tokio::test]
async fn logging_out_tells_each_service_that_validated_a_ticket_of_that_session() {
    let site = Site::start().await;
    let (wiki, forum) = (site.partner("wiki", "sso").await, site.partner("forum", "sso").await);
    let (mut browser, elsewhere) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    let (at_wiki, at_forum) = (enter(&browser, &wiki.url("/a?b=c")).await, enter(&browser, &forum.url("")).await);
    let unused = ticket(&browser, &wiki.url("")).await;
    enter(&elsewhere, &wiki.url("")).await;
    forum.peer.follow(|_| Script::Redirect("/sign-in".into()));

    assert_eq!(browser.get(&format!("/cas/logout?service={}", wiki.url("/bye"))).await.url, wiki.url("/bye"));
    assert_eq!((logged_out(&wiki).await, logged_out(&forum).await), (vec![at_wiki], vec![at_forum]));
    assert_eq!(
        (wiki.peer.received()[0].path.as_str(), site.home.count("outbox WHERE state != 'sent'")),
        ("/app/a?b=c", 0)
    );
    assert_eq!(verdict(&site, &[("service", &wiki.url("")), ("ticket", &unused)]).await, "INVALID_TICKET");
    assert!(!browser.is_signed_in().await && elsewhere.is_signed_in().await);
}

async fn idle_for_an_hour(site: &Site) {
    site.advance(Duration::HOUR);
    deliveries::sweep(&Ctx::of(site.app().unwrap(), Actor::Worker)).await.unwrap();
}

#[tokio::test]
async fn logging_out_after_an_hour_inside_a_service_still_tells_it_even_across_a_new_sign_in() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    let (mut idled, mut returned) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    let tickets = [enter(&idled, &wiki.url("")).await, enter(&returned, &wiki.url("")).await];
    idle_for_an_hour(&site).await;

    idled.get("/cas/logout").await;
    assert_eq!(logged_out(&wiki).await, tickets[..1]);
    returned.get("/profile").await.is("portal-login").sign_in(MOBILE, PASSWORD).await.get("/cas/logout").await;
    assert_eq!(logged_out(&wiki).await, tickets);
}

#[tokio::test]
async fn idle_expiry_tells_no_one_but_a_later_reset_does() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    let ticket = enter(&site.register(MOBILE).await, &wiki.url("")).await;
    idle_for_an_hour(&site).await;
    assert!(logged_out(&wiki).await.is_empty());
    site.browser()
        .get("/forgot")
        .await
        .submit(&[("identifier", MOBILE)])
        .await
        .enter_code(MOBILE)
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await;
    assert_eq!(logged_out(&wiki).await, [ticket]);
}

#[tokio::test]
async fn a_ticket_that_validates_while_its_session_ends_is_refused_or_logged_out() {
    let site = Site::start().await;
    let service = site.partner("shop", "sso").await;
    site.register(MOBILE).await;
    let mut accepted = Vec::new();
    for _ in 0..12 {
        let mut browser = site.sign_in(MOBILE, PASSWORD).await;
        let (copy, url) = (browser.clone(), service.url(""));
        let enter = async |_| {
            let sent = copy.clone().get(&login_url(&url)).await.header("Location");
            let ticket = sent.split_once("ticket=")?.1.to_owned();
            let said = answer(&site, "/cas/serviceValidate", &[("service", &url), ("ticket", &ticket)]).await;
            said.contains("authenticationSuccess").then_some(ticket)
        };
        accepted.extend(enter(0).await);
        let (entered, _) = tokio::join!(join_all((0..6).map(enter)), browser.get("/cas/logout"));
        accepted.extend(entered.into_iter().flatten());
    }
    let told = logged_out(&service).await;
    assert!(accepted.len() >= 12 && accepted.iter().all(|ticket| told.contains(ticket)), "{accepted:?} {told:?}");
}

#[tokio::test]
async fn a_users_tickets_are_cut_back_and_the_newest_is_still_logged_out() {
    let site = Site::start().await;
    let (wiki, mut browser) = (site.partner("wiki", "sso").await, site.register(MOBILE).await);
    let (mut newest, mut most) = (String::new(), 0);
    for _ in 0..42 {
        newest = enter(&browser, &wiki.url("")).await;
        most = most.max(site.home.count("tickets"));
    }
    assert_eq!((most, site.home.count("tickets")), (32, 24));
    browser.get("/cas/logout").await;
    assert!(logged_out(&wiki).await.contains(&newest));
}
