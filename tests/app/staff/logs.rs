use super::*;

#[tokio::test]
async fn the_overview_counts_each_step_by_partner() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    site.register("long.ago@example.com").await;
    site.advance(Duration::days(29));
    shop.register(OTHER_MOBILE, "u2").await;
    site.advance(Duration::DAY);
    shop.begin_opening().await.open_account().await;
    site.activate(EMAIL).await;
    let mut desk = staff_member(&site, "viewer").await;
    assert_eq!(
        desk.says("3 in all, at most 2 in a day").texts(".halves tbody tr"),
        ["SHOP Ltd 2 1 1 1", "Kaihu 1 1 0 0"]
    );
    assert_eq!(desk.texts(".chart title")[28..], ["2030-07-14: 1", "2030-07-15: 2"]);
}

#[tokio::test]
async fn deliveries_show_attempts_and_errors_but_no_code_and_an_expired_one_cannot_be_retried() {
    let smtp = Smtp::start().await;
    let site = Site::with(&smtp.settings).await;
    smtp.reply_to_recipients("550 <test@example.com> is unknown, reference 123456");
    site.register(MOBILE)
        .await
        .get("/profile/security/email")
        .await
        .submit(&[("identifier", EMAIL), ("password", PASSWORD)])
        .await;
    let (code, mut desk) = (site.code(MOBILE).await, staff_member(&site, "support").await);
    assert_eq!(
        desk.get("/staff/deliveries")
            .await
            .hides(&code)
            .hides(EMAIL)
            .hides("123456")
            .texts("section:not(#backlog) tbody tr")
            .len(),
        3
    );
    assert_eq!(desk.get("/staff/deliveries?channel=sms").await.texts("section:not(#backlog) tbody tr").len(), 2);
    assert_eq!(
        desk.get("/staff/deliveries?only=trouble")
            .await
            .says("1 attempt")
            .says("is unknown")
            .texts("section:not(#backlog) tbody tr")
            .len(),
        1
    );

    carry_out(&mut desk, "Retry now", &[]).await;
    site.settle().await;
    desk.reload().await.says("2 attempts").follow("Retry now").await;
    site.advance(Duration::minutes(10));
    desk.submit(&[REASON]).await.says("no longer possible");
    search(&mut desk, MOBILE).await.says("must ask for a new one");
}

#[tokio::test]
async fn the_audit_log_is_filtered_paged_and_downloaded_with_formulas_neutralised() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.advance(Duration::DAY);
    let (user_no, mut desk) = (site.home.select("user_no", "users").remove(0), staff_member(&site, "support").await);
    search(&mut desk, MOBILE).await.follow("Add a note").await.submit(&[("reason", "=1+1,\"x\"")]).await;
    for _ in 0..50 {
        desk.reload().await;
    }
    for (query, rows) in [
        ("actor=user", 2),
        ("actor=Support&action=staff.note_added", 1),
        ("to=2030-06-15", 2),
        ("from=2030-06-17", 0),
        ("user=99999999999", 0),
    ] {
        assert_eq!(desk.get(&format!("/staff/audit?{query}")).await.texts("tbody tr").len(), rows, "{query}");
    }
    desk.get("/staff/audit?from=soon").await.refuses("from", "2030-12-31");
    let more = desk.get(&format!("/staff/audit?user={user_no}")).await.attributes("a[rel=next]", "href").remove(0);
    assert_eq!(desk.get(&format!("/staff/audit{more}")).await.texts("tbody tr").len(), 6);

    let typed = desk.get("/staff/audit").await.fill(&[("action", "staff.note_added")]);
    desk.send_form(Filled { action: desk.attributes("[formaction]", "formaction").remove(0), ..typed }).await;
    let rows: Vec<_> = csv::Reader::from_reader(desk.body.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!((rows.len(), &rows[0][2], &rows[0][7]), (1, "staff:support", "'=1+1,\"x\""));
    assert_eq!(site.home.count("audit WHERE action = 'staff.audit_exported'"), 1);
}

#[tokio::test]
async fn a_provider_that_quotes_a_reset_link_does_not_hand_it_to_staff() {
    let gateway = Peer::start().await;
    gateway.follow(|call| Script::Answer(422, json!({"message": call.json()["text"]}).to_string()));
    let settings =
        format!("sms.provider = 'http'\nsms.http = {{ url = '{}', secret = '{GATEWAY_SECRET}' }}", gateway.origin);
    let site = Site::with(&settings).await;
    site.partner("shop", "open").await.register(MOBILE, MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Send a reset", &[]).await;
    site.settle().await;
    let link = gateway.received().iter().find_map(|call| Some(call.json()["params"]["link"].as_str()?.to_owned()));
    // This partner's id for the user is their mobile, which must be masked like any other.
    desk.reload().await.says("/confirm/…").hides(link.unwrap().rsplit('/').next().unwrap()).hides(MOBILE);
}
