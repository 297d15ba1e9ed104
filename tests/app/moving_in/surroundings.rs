use std::sync::Arc;

use super::*;
use crate::cas::{login_url, rest_request, rest_token, verdict};

#[tokio::test]
async fn the_client_is_the_last_forwarded_address_that_is_not_a_proxy_of_ours() {
    let site = Site::with("ip_header = 'X-Forwarded-For'\ntrusted_proxies = ['203.0.113.0/24']").await;
    site.register(MOBILE).await;
    for (header, client) in [
        ("192.0.2.1:51001", "192.0.2.1"),
        ("[2001:db8::1]:443", "2001:db8::1"),
        ("[2001:db8::2]", "2001:db8::2"),
        ("10.9.9.9, 192.0.2.7, 203.0.113.5:80, 203.0.113.6", "192.0.2.7"),
        ("192.0.2.8, unknown", "127.0.0.1"),
    ] {
        rest_request(&site, MOBILE, PASSWORD).header("X-Forwarded-For", header).send().await.unwrap();
        assert_eq!(site.home.select("address", "audit ORDER BY id DESC LIMIT 1"), [client]);
    }
}

#[tokio::test]
async fn cas_takes_username_and_checks_a_renewal() {
    let site = Site::start().await;
    let service = site.partner("wiki", "sso").await.url("");
    site.register(OTHER_MOBILE).await;
    site.register(MOBILE).await;
    let mut browser = site.browser();
    let csrf = browser.get(&login_url(&service)).await.attributes("[name=csrf]", "value").remove(0);
    let form = [("csrf", csrf.as_str()), ("username", MOBILE), ("password", PASSWORD)];
    browser.send(browser.request(reqwest::Method::POST, &login_url(&service)).form(&form)).await.parameter("ticket");

    let granting = site.url(&format!("/cas/v1/tickets/{}", rest_token(&site, MOBILE).await));
    for (username, password, status) in
        [("", "", 400), (MOBILE, "wrong", 401), (OTHER_MOBILE, PASSWORD, 401), (MOBILE, PASSWORD, 200)]
    {
        let form = [("service", service.as_str()), ("renew", "true"), ("username", username), ("password", password)];
        let answer = site.http.post(&granting).form(&form).send().await.unwrap();
        assert_eq!(answer.status(), status);
        let query = [("service", &*service), ("renew", "true"), ("ticket", &answer.text().await.unwrap())];
        assert_eq!(verdict(&site, &query).await == "OK", status == 200);
    }
}

#[tokio::test]
async fn a_form_sent_over_http_to_an_https_site_is_told_why() {
    let site = Site::with("base_url = 'https://kaihu.test'").await;
    let answer =
        site.http.post(site.url("/login")).header("Origin", "http://kaihu.test").form(&[("csrf", "x")]).send().await;
    assert!(answer.unwrap().text().await.unwrap().contains("仅支持 https"));
}

#[tokio::test]
async fn a_setting_that_nothing_reads_fails_the_check_and_is_warned_of() {
    for (slip, advice) in [
        ("baseurl = 'https://a.example'", "`baseurl` is unknown and ignored: did you mean `base_url`"),
        ("[default.database.main]\nurl = 'x'", "did you mean `databases`"),
        ("masterkey = 'x'", "did you mean `master_key`"),
        ("tls.certs = 'x'", "put a proxy in front"),
        ("[defualt]\nport = 1", "[defualt] is ignored"),
        ("[production]\nport = 1", "ROCKET_PROFILE=production"),
    ] {
        let home = Arc::new(Home::new(slip));
        home.run(&["check"]).await.failed_saying(advice);
        assert!(Site::binary(&home).await.process().log().contains(advice));
    }
}

#[tokio::test]
async fn a_database_password_is_never_printed_or_taken_for_a_file() {
    for (url, advice) in [
        ("host=127.0.0.1 password=hunter2", "postgres://"),
        ("postgres://me:hun/ter2@127.0.0.1:1/kaihu", "percent-encode"),
        ("postgres://me:hun%ter2@127.0.0.1:1/kaihu", "percent-encode"),
        ("postgres://me:h@unter2@127.0.0.1:1/kaihu", "percent-encode"),
        ("postgres://me:h?u#nter2@127.0.0.1:1/kaihu", "port 1 failed"),
    ] {
        let ran = Home::new(&format!("databases.main.url = '{url}'")).run(&["check"]).await;
        assert!(!ran.stderr.contains("ter2"), "{}", ran.stderr);
        ran.failed_saying(advice);
    }
}

#[cfg(unix)]
#[tokio::test]
async fn what_we_write_is_private_and_a_backup_cut_in_its_last_page_is_refused() {
    use std::os::unix::fs::PermissionsExt;
    let home = Arc::new(Home::on(None, ""));
    let site = Site::binary(&home).await;
    site.register(MOBILE).await;
    site.register(EMAIL).await;
    home.run(&["backup", "whole.db"]).await.succeeded();
    let whole = std::fs::read(home.path("whole.db")).unwrap();
    std::fs::write(home.path("cut"), &whole[..whole.len() - 1]).unwrap();
    home.run(&["restore", "cut"]).await.failed_saying("damaged");
    home.run(&["restore", "whole.db"]).await.succeeded();

    let mut ours = files(home.path(""));
    ours.retain(|path| [".db", "sent"].iter().any(|part| path.to_string_lossy().contains(part)));
    ours.push(home.path("data/sent"));
    assert!(ours.len() >= 7, "{ours:?}");
    for path in ours {
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o077, 0, "{}", path.display());
    }
}

#[tokio::test]
async fn a_webhook_stops_at_410_and_waits_as_it_is_asked_for_up_to_a_day() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.begin_opening().await.submit(&[("step", "leave")]).await;
    let mut tries = 0;
    for (retry_after, hours) in [("7200", 2), ("Sat, 15 Jun 2030 10:00:00 GMT", 5), ("99999999999", 24)] {
        shop.peer.follow(move |_| Script::Busy(retry_after));
        tries += 1;
        assert_eq!(shop.notifications().await.len(), tries);
        site.advance(Duration::hours(hours) - Duration::MINUTE);
        assert_eq!(shop.notifications().await.len(), tries);
        site.advance(Duration::hours(if hours == 2 { 1 } else { 3 }));
    }
    shop.peer.answer(410);
    site.settle().await;
    site.advance(Duration::days(3));
    assert_eq!(shop.notifications().await.len(), 4);
}

#[tokio::test]
async fn a_code_that_was_replaced_before_it_went_is_not_sent() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut browser = site.browser();
    for _ in 0..3 {
        browser.get("/login/code").await.submit(&[("identifier", MOBILE)]).await;
    }
    assert_eq!(site.codes_to(MOBILE).await.len(), 2);
    assert!(browser.enter_code(MOBILE).await.is_signed_in().await);
}

#[tokio::test]
async fn a_template_gets_the_parameters_that_its_mapping_lists_in_that_order() {
    let vendor = Peer::start().await;
    let settings = |authorised: &str| {
        format!(
            "sms.provider = 'tencent'\n[default.sms.tencent]\nendpoint = '{}'\nregion = 'r'\nsecret_id = 'i'\nsecret_key = 'k'\n\
             app_id = 1\nsign_name = 's'\ntemplates = {{ account_opened = {{ id = 6, params = [] }}, authorised = {authorised} }}",
            vendor.origin
        )
    };
    Home::new(&settings("{ id = 7, params = ['cap'] }")).run(&["check"]).await.failed_saying("amount, date, partner");
    let site = Site::start().await;
    site.partner("shop", "open").await.begin_opening().await.open_account().await;
    site.home.configure(&settings("{ id = 7, params = ['partner', 'amount', 'date'] }"));
    Site::inside(site.home.clone()).await.settle().await;
    let mut sent: Vec<_> = vendor
        .received()
        .iter()
        .map(|call| json!([call.json()["TemplateId"], call.json()["TemplateParamSet"]]))
        .collect();
    sent.sort_by_key(Value::to_string);
    assert_eq!(sent, [json!(["6", []]), json!(["7", ["SHOP Ltd", "50000.00", "2031-06-15"]])]);
}

/// The code in the first call to Aliyun, which must use this template.
pub fn code_in(vendor: &Peer, template: &str) -> String {
    let call = vendor.received().remove(0);
    let sent: std::collections::HashMap<_, _> =
        url::form_urlencoded::parse(format!("{}&{}", call.path, call.body).as_bytes()).into_owned().collect();
    assert_eq!(sent["TemplateCode"], template);
    serde_json::from_str::<Value>(&sent["TemplateParam"]).unwrap()["code"].as_str().unwrap().to_owned()
}

pub fn aliyun(vendor: &Peer, templates: &str) -> String {
    vendor.follow(|call| {
        let code =
            if call.body.contains("BAD") || call.path.contains("BAD") { "isv.SMS_TEMPLATE_ILLEGAL" } else { "OK" };
        Script::Answer(200, json!({"Code": code}).to_string())
    });
    format!(
        "sms.provider = 'aliyun'\n[default.sms.aliyun]\nendpoint = '{}'\naccess_key_id = 'i'\naccess_key_secret = 'k'\n\
         sign_name = 's'\ntemplates = {{ {templates} }}",
        vendor.origin
    )
}

#[tokio::test]
async fn supports_reset_is_a_code_for_a_fixed_page_where_that_template_is_mapped() {
    let (vendor, before) = (Peer::start().await, Site::start().await);
    before.register(MOBILE).await;
    before.settle().await;
    before.home.configure(&aliyun(&vendor, "support_reset_code = 'SMS_9', reset_link = 'SMS_1'"));
    let site = Site::inside(before.home.clone()).await;
    let mut desk = crate::staff::staff_member(&site, "support").await;
    crate::staff::carry_out(crate::staff::search(&mut desk, MOBILE).await, "Send a reset", &[]).await;
    site.settle().await;
    let code = code_in(&vendor, "SMS_9");

    let mut browser = site.browser();
    let wrong = if code == "000000" { "000001" } else { "000000" };
    let refusal =
        browser.get("/reset").await.submit(&[("identifier", MOBILE), ("code", wrong)]).await.texts(".summary");
    assert_eq!(browser.submit(&[("identifier", OTHER_MOBILE), ("code", &code)]).await.texts(".summary"), refusal);
    browser.submit(&[("identifier", MOBILE), ("code", &code)]).await.submit(&[("password", NEW_PASSWORD)]).await;
    assert!(site.sign_in(MOBILE, NEW_PASSWORD).await.is_signed_in().await);
    site.browser().get("/reset").await.submit(&[("identifier", MOBILE), ("code", &code)]).await.is("portal-reset");
}

#[tokio::test]
async fn check_can_try_every_template() {
    let vendor = Peer::start().await;
    let home = Home::new(&aliyun(&vendor, "authorised = 'SMS_1', registered = 'BAD', support_reset_code = 'SMS_2'"));
    let ran = home.run(&["check", "--send-to", MOBILE, "--every-template"]).await;
    for line in [
        "ok: authorised",
        "wrong: registered: HTTP 200 isv",
        "wrong: closed: ",
        "not mapped: reset_link",
        "not mapped: card_changed",
    ] {
        assert!(ran.stdout.contains(line), "{line} in {}", ran.stdout);
    }
    assert_eq!((ran.code, vendor.received().len()), (Some(1), 3));
}

#[tokio::test]
async fn commands_say_which_database_they_use_and_when_they_make_one() {
    let home = Home::on(None, "");
    let name = format!("database: SQLite at {}", home.database);
    home.run(&["partner", "disable", "shop"]).await.failed_saying(&format!("created a new {name}"));
    for command in [&["partner", "list"][..], &["staff", "list"], &["export"], &["key", "status"]] {
        assert!(home.run(command).await.stderr.ends_with(&format!("{name}\n")), "{command:?}");
    }
    assert!(Home::on(None, "").run(&["export"]).await.stderr.contains("created a new database"));
}
