use super::*;

#[tokio::test]
async fn signing_in_returns_to_the_service_with_the_ticket_last_and_the_query_as_it_came() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    site.register(MOBILE).await;
    let mut browser = site.browser();
    browser.get(&login_url(&wiki.url("/a?z=%2f+1&ticket=ST-old&a=[]#part"))).await.is("portal-login").says("WIKI Ltd");
    assert!(!browser.header("Content-Security-Policy").contains("form-action"));
    browser.sign_in(MOBILE, "wrong").await.says("WIKI Ltd").sign_in(MOBILE, PASSWORD).await;
    let ticket = browser.parameter("ticket");
    assert_eq!((browser.status, &browser.url), (302, &wiki.url(&format!("/a?z=%2f+1&a=[]&ticket={ticket}#part"))));
    assert!(
        ticket.len() == 32 && ticket.starts_with("ST-") && ticket[3..].bytes().all(|byte| byte.is_ascii_alphanumeric())
    );
    browser.get("/cas/login").await.is("portal-profile-overview");
}

#[tokio::test]
async fn registering_or_resetting_from_the_sign_in_page_returns_to_the_service() {
    let site = Site::start().await;
    let service = site.partner("wiki", "sso").await.url("");
    let mut browser = site.browser();
    browser
        .get(&login_url(&service))
        .await
        .follow("Register")
        .await
        .submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")])
        .await;
    assert!(browser.enter_code(MOBILE).await.url.starts_with(&format!("{service}?ticket=ST-")));
    let mut browser = site.browser();
    browser
        .get(&login_url(&service))
        .await
        .follow("Forgot password?")
        .await
        .submit(&[("identifier", MOBILE)])
        .await
        .enter_code(MOBILE)
        .await;
    assert!(!browser.header("Content-Security-Policy").contains("form-action"));
    assert!(browser.submit(&[("password", NEW_PASSWORD)]).await.url.starts_with(&format!("{service}?ticket=ST-")));
}

#[tokio::test]
async fn look_alike_services_get_neither_ticket_nor_redirect() {
    let site = Site::start().await;
    let (wiki, shop) = (site.partner("wiki", "sso").await, site.partner("shop", "open").await);
    let (mut browser, token) = (site.register(MOBILE).await, rest_token(&site, MOBILE).await);
    let (origin, good) = (&wiki.peer.origin, percent_encode(&wiki.url("")));
    let look_alikes = [
        wiki.url("le"),
        wiki.url("/../x"),
        wiki.url("/..;/x"),
        wiki.url("%2f..%2fx"),
        format!("{origin}@elsewhere.example/app"),
        format!("{origin}0/app"),
        wiki.url("").replace("http", "https"),
        shop.url(""),
    ];
    for service in &look_alikes {
        let bad = percent_encode(service);
        for path in [
            format!("/cas/login?service={bad}"),
            format!("/cas/login?gateway=true&service={bad}"),
            format!("/cas/login?service={good}&service={bad}"),
            format!("/cas/cmlogin?successUrl={bad}&failUrl={good}"),
            format!("/cas/cmlogin?successUrl={good}&failUrl={bad}"),
            format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={bad}"),
        ] {
            browser.get(&path).await.is("portal-error");
        }
        site.browser().get(&format!("/cas/logout?service={bad}")).await.is("portal-login").says("signed out");
        site.browser()
            .get(&format!("/login?next={}", percent_encode(&login_url(service))))
            .await
            .sign_in(MOBILE, PASSWORD)
            .await
            .is("portal-error");
        let request = site.http.post(site.url(&format!("/cas/v1/tickets/{token}"))).form(&[("service", service)]);
        assert_eq!(request.send().await.unwrap().status(), 403);
    }
    assert_eq!(site.home.count("tickets"), 0);
}

#[tokio::test]
async fn gateway_never_asks_and_renew_always_does() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    let (service, login) = (wiki.url("/x"), login_url(&wiki.url("/x")));
    assert_eq!(site.browser().get(&format!("{login}&gateway=true")).await.url, service);
    let mut browser = site.register(MOBILE).await;
    let earlier = enter(&browser, &service).await;
    let silent = browser.get(&format!("{login}&gateway=true")).await.parameter("ticket");
    let fresh = browser
        .get(&format!("{login}&renew=true&gateway=true"))
        .await
        .is("portal-login")
        .sign_in(MOBILE, PASSWORD)
        .await
        .parameter("ticket");
    let later = ticket(&browser, &service).await;
    for (ticket, expected) in [(&silent, "INVALID_TICKET"), (&fresh, "OK"), (&later, "INVALID_TICKET")] {
        assert_eq!(verdict(&site, &[("service", &service), ("ticket", ticket), ("renew", "true")]).await, expected);
    }
    // Entering the password again neither ended the first sign-in nor lost track of it.
    assert!(logged_out(&wiki).await.is_empty());
    browser.get("/cas/logout").await;
    assert!(logged_out(&wiki).await.contains(&earlier));
}
