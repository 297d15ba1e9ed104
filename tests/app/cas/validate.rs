use super::*;

#[tokio::test]
async fn every_version_has_its_exact_form() {
    let site = Site::start().await;
    let (wiki, channel) = (site.partner("wiki", "sso").await, site.partner("itou", "channel").await);
    let (service, uid) = (wiki.url(""), channel.channel_user().await);
    let (browser, user_no) = (site.sign_in(MOBILE, PASSWORD).await, site.home.select("user_no", "users").remove(0));
    let validate = async |path, format| {
        answer(&site, path, &[("service", &service), ("ticket", &ticket(&browser, &service).await), ("format", format)])
            .await
    };

    assert_eq!(validate("/cas/validate", "").await, format!("yes\n{uid}\n"));
    assert_eq!(answer(&site, "/cas/validate", &[]).await, "no\n\n");
    let xml = validate("/cas/serviceValidate", "").await;
    for path in ["/cas/proxyValidate", "/cas/p3/serviceValidate", "/cas/p3/proxyValidate"] {
        assert_eq!(validate(path, "XML").await, xml);
    }
    insta::assert_snapshot!(xml.replace(&uid, "UID").replace(&user_no, "NUMBER"), @r#"
    <cas:serviceResponse xmlns:cas="http://www.yale.edu/tp/cas">
    <cas:authenticationSuccess>
    <cas:user>UID</cas:user>
    <cas:attributes>
    <cas:authenticationDate>2030-06-15T02:00:00Z</cas:authenticationDate>
    <cas:longTermAuthenticationRequestTokenUsed>false</cas:longTermAuthenticationRequestTokenUsed>
    <cas:isFromNewLogin>false</cas:isFromNewLogin>
    <cas:uid>UID</cas:uid>
    <cas:userNo>NUMBER</cas:userNo>
    <cas:loginName>Tester</cas:loginName>
    <cas:mobile>19900000001</cas:mobile>
    <cas:mobileVerified>true</cas:mobileVerified>
    </cas:attributes>
    </cas:authenticationSuccess>
    </cas:serviceResponse>
    "#);
    let json: Value = serde_json::from_str(&validate("/cas/p3/serviceValidate", "JSON").await).unwrap();
    let success = &json["serviceResponse"]["authenticationSuccess"];
    assert_eq!((&success["user"], &success["attributes"]["mobile"]), (&json!(uid), &json!(MOBILE)));
    let json: Value =
        serde_json::from_str(&answer(&site, "/cas/p3/serviceValidate", &[("format", "json")]).await).unwrap();
    assert_eq!(json["serviceResponse"]["authenticationFailure"]["code"], "INVALID_REQUEST");
}

#[tokio::test]
async fn a_nickname_full_of_xml_leaves_the_answer_well_formed_and_true() {
    let site = Site::start().await;
    let service = site.partner("wiki", "sso").await.url("");
    let nickname = "</cas:nickName><cas:user>x&amp;]]>'\"𠮷\u{e863}\u{2028}é";
    let mut browser = site.register(MOBILE).await;
    browser.submit(&[("nickname", &format!("{nickname}\u{ffff}"))]).await.says("Saved");
    let xml = answer(
        &site,
        "/cas/p3/serviceValidate",
        &[("service", &service), ("ticket", &ticket(&browser, &service).await)],
    )
    .await;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let texts = |name| {
        document
            .descendants()
            .filter(|node| node.has_tag_name(name))
            .map(|node| node.text().unwrap())
            .collect::<Vec<_>>()
    };
    assert!(xml.is_ascii() && texts("user").len() == 1);
    assert_eq!(texts("nickName"), [nickname]);
}

#[tokio::test]
async fn services_are_compared_after_parsing() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    let browser = site.register(MOBILE).await;
    for (rebuilt, expected) in [
        ("/a?q=%E6%B5%8B+1&to=%2Fb", "OK"),
        ("/a;jsessionid=1A2B?q=测%201&to=/b#other", "OK"),
        ("/a?q=%e6%b5%8b+2&to=/b", "INVALID_SERVICE"),
        ("/a?q=测+1", "INVALID_SERVICE"),
        ("/a/?q=测+1&to=/b", "INVALID_SERVICE"),
    ] {
        let ticket = ticket(&browser, &wiki.url("/a?q=测 1&to=/b#part")).await;
        assert_eq!(
            verdict(&site, &[("service", &wiki.url(rebuilt)), ("ticket", &ticket)]).await,
            expected,
            "{rebuilt}"
        );
    }
}

#[tokio::test]
async fn the_first_attempt_spends_a_ticket_right_or_wrong() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    let (browser, service, callback) = (site.register(MOBILE).await, wiki.url(""), wiki.url("/proxy"));
    let own = ("service", service.as_str());
    for (query, expected) in [
        (vec![own], "OK"),
        (vec![], "INVALID_REQUEST"),
        (vec![own, own], "INVALID_REQUEST"),
        (vec![own, ("format", "YAML")], "INVALID_REQUEST"),
        (vec![("service", "<no url>")], "INVALID_SERVICE"),
        (vec![own, ("pgtUrl", &callback)], "UNAUTHORIZED_SERVICE_PROXY"),
        (vec![own, ("pgtUrl", &callback), ("pgtUrl", &callback)], "UNAUTHORIZED_SERVICE_PROXY"),
    ] {
        let ticket = ticket(&browser, &service).await;
        assert_eq!(verdict(&site, &[query, vec![("ticket", &ticket)]].concat()).await, expected);
        assert_eq!(verdict(&site, &[own, ("ticket", &ticket)]).await, "INVALID_TICKET");
    }
    assert_eq!(verdict(&site, &[own, ("ticket", "a"), ("ticket", "b")]).await, "INVALID_REQUEST");
    assert_eq!(verdict(&site, &[own, ("ticket", &browser.cookies["TGT"])]).await, "INVALID_TICKET");
    assert!(wiki.peer.received().is_empty());
}

#[tokio::test]
async fn a_ticket_lives_sixty_seconds_and_succeeds_once_in_twenty_parallel_tries() {
    let site = Site::start().await;
    let (service, browser) = (site.partner("wiki", "sso").await.url(""), site.register(MOBILE).await);
    let (first, second) = (ticket(&browser, &service).await, ticket(&browser, &service).await);
    site.advance(Duration::seconds(59));
    let query = [("service", service.as_str()), ("ticket", &first)];
    assert_eq!(count(&join_all((0..20).map(|_| verdict(&site, &query))).await, |verdict| verdict == "OK"), 1);
    site.advance(Duration::SECOND);
    assert_eq!(verdict(&site, &[("service", &service), ("ticket", &second)]).await, "INVALID_TICKET");
}

#[tokio::test]
async fn a_ticket_that_is_given_twice_is_refused_and_spent() {
    let site = Site::start().await;
    let service = site.partner("wiki", "sso").await.url("");
    let ticket = ticket(&site.register(MOBILE).await, &service).await;
    let query = [("service", service.as_str()), ("ticket", &ticket), ("ticket", &ticket)];
    assert_eq!(
        [verdict(&site, &query).await, verdict(&site, &query[..2]).await],
        ["INVALID_REQUEST", "INVALID_TICKET"]
    );
}
