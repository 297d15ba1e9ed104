//! Input as people really give it.

use reqwest::Method;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use super::*;
use crate::cli::import::import;

#[tokio::test]
async fn an_import_is_previewed_again_whatever_its_headings() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "admin").await;
    let file = format!("手机号,姓名,密码,it's,\"a\"\"b\",[0]\n{MOBILE},{NAME},{},a,b,c\n", md5(PASSWORD));
    desk.get("/staff/import").await.upload("file", file.as_bytes()).await.says("choose password_md5");
    desk.preview_again(&[("密码", "password_md5"), ("[0]", "nickname")], &[]).await.says("To add: 1");
    assert_eq!(desk.attributes("[name=column] option[selected]", "value"), ["password_md5", "nickname"]);
    desk.submit(&[]).await.says("Added: 1");
    site.sign_in(MOBILE, PASSWORD).await.says("199****0001");
    assert_eq!(site.home.select("nickname", "users"), ["c"]);
}

#[tokio::test]
#[expect(deprecated, reason = "released programs still call it")]
async fn a_dry_run_that_is_retried_after_an_error_writes_nothing() {
    use kaihu::service::transfer::{Importer, Record};
    use kaihu::service::{Actor, Ctx};
    let site = Site::start().await;
    let mut importer = Importer::new(&Ctx::of(site.app().unwrap(), Actor::Operator), true).unwrap();
    let records = vec![Record { mobile: kaihu::domain::mobile::Mobile::parse(MOBILE).ok(), ..Record::default() }];
    site.home.execute("ALTER TABLE identifiers RENAME TO away").unwrap();
    assert!(importer.take(records.clone()).await.is_err());
    site.home.execute("ALTER TABLE away RENAME TO identifiers").unwrap();
    assert_eq!((importer.take(records).await.unwrap().len(), site.home.count("users")), (1, 0));
}

#[tokio::test]
async fn a_name_is_the_same_however_it_is_spaced_or_quoted() {
    let site = Site::start().await;
    let names =
        [("测\u{3000}甲", "测甲"), ("测试乙", "测 试 乙"), ("O’Testa", "o'testa"), ("D'Test Ann", "D’Test  Ann")];
    let rows: String = names.iter().zip(1..).map(|((stored, _), n)| format!("1990000000{n},{stored}\n")).collect();
    import(&site.home, format!("mobile,real_name\n{rows}"), &[]).await.succeeded();
    let mut desk = staff_member(&site, "viewer").await;
    for ((_, typed), n) in names.iter().zip(1..) {
        search(&mut desk, typed).await.is("staff-user").says(&format!("199****000{n}"));
    }
}

#[tokio::test]
async fn a_conflict_with_the_verified_identity_names_the_field_that_differs() {
    let site = Site::start().await;
    let partner = site.partner("all", "open,member").await;
    authorised(&partner).await;
    for (name, number, words) in
        [("测试样本", ID_CARD, "姓名"), (NAME, OTHER_ID_CARD, "号码"), ("测试\u{3000}样例", ID_CARD, "")]
    {
        let answer =
            partner.host(json!({"customerName": name, "idCountry": "CN", "idType": "01", "idNo": number})).await;
        assert!(
            answer.text("/reason").contains(words) && (answer.status == 200) == words.is_empty(),
            "{}",
            answer.json
        );
    }
}

#[tokio::test]
async fn a_date_is_read_as_java_javascript_or_go_prints_it() {
    let site = Site::start().await;
    let read = [
        "Tue Mar 05 09:30:00 GMT+08:00 2019",
        "Tue Mar 05 09:30:00 CST 2019",
        "Tue Mar 05 01:30:00 UTC 2019",
        "Tue Mar  5 10:30:00 JST 2019",
        "Mon Mar 04 20:30:00 -0500 2019",
        "2019-03-05T09:30+08:00[Asia/Shanghai]",
        "2019-03-05T01:30:00Z[UTC]",
        "Tue Mar 05 2019 09:30:00 GMT+0800 (中国标准时间)",
        "Mon Mar 04 2019 19:30:00 GMT-0600 (Central Standard Time)",
        "Tue, 05 Mar 2019 01:30:00 GMT",
        "2019-03-05 09:30:00 +0800 CST",
        "2019-03-04 19:30:00.000 -0600 CST m=+0.000012345",
    ];
    let unclear = ["Tue Mar 05 09:30:00 IST 2019", "2019-03-05T09:30[Asia/Tokyo]"];
    let rows: String = read.iter().chain(&unclear).zip(0..).map(|(date, n)| format!("user{n}\t{date}\n")).collect();
    import(&site.home, format!("login_name\tcreated_at\n{rows}"), &[]).await;
    assert_eq!(site.home.select("created_at", "users"), ["1551749400000"; 12]);
}

#[tokio::test]
async fn a_number_in_scientific_notation_is_read_only_with_every_digit() {
    let site = Site::start().await;
    let file = "mobile,nickname,id_card\n1.9900001001E+10,\"两\r\n行\t昵称\",\n1.990000100E+10,,\n19900001003,,1.10101199001029920E+17\n";
    import(&site.home, file, &[]).await;
    assert_eq!(
        [site.home.select("value", "identifiers"), site.home.select("nickname", "users")].concat(),
        ["+8619900001001", "两 行 昵称"]
    );
}

#[tokio::test]
async fn an_api_reads_a_multipart_form_or_names_what_it_takes() {
    let site = Site::start().await;
    let partner = site.partner("all", "open,member").await;
    let part = |(name, value)| format!("--cut\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n");
    let body = [("mobile", MOBILE), ("password", PASSWORD), ("third_party_user_id", "用户1")].map(part).concat()
        + "--cut--\r\n";
    let post = |path| {
        partner
            .request(Method::POST, path)
            .header("Content-Type", "multipart/form-data; boundary=cut")
            .body(body.clone())
    };
    Answer::of(post("/openapi/user/register")).await.is(200, 0);
    assert!(Answer::of(post("/user/register-from-cp")).await.text("/reason").contains("application/json"));
}

#[tokio::test]
async fn a_wrong_method_is_405_and_an_unknown_path_404() {
    let site = Site::start().await;
    for (method, path, allowed) in [
        (Method::GET, "/openapi/user/register", Some("POST")),
        (Method::PUT, "/user/hosted/1/services", Some("POST")),
        (Method::GET, "/if/userCenter/login", Some("POST")),
        (Method::GET, "/oidc/token", Some("OPTIONS, POST")),
        (Method::DELETE, "/login", Some("GET, POST")),
        (Method::GET, "/openapi/user/nothing", None),
        (Method::GET, "/login/nothing", None),
    ] {
        let response = site.http.request(method, site.url(path)).send().await.unwrap();
        assert_eq!(response.headers().get("Allow").map(|it| it.to_str().unwrap()), allowed, "{path}");
        assert_eq!(response.status(), if allowed.is_some() { 405 } else { 404 }, "{path}");
    }
}

async fn connect(site: &Site) -> tokio::net::TcpStream {
    tokio::net::TcpStream::connect(site.origin.trim_start_matches("http://")).await.unwrap()
}

#[tokio::test]
async fn a_proxy_that_sends_all_of_a_large_body_before_it_reads_gets_our_error() {
    let site = Site::start().await;
    let (mut stream, body, mut answer) = (connect(&site).await, vec![b'x'; 30 << 20], String::new());
    stream
        .write_all(format!("POST /login HTTP/1.1\r\nContent-Length: {}\r\n\r\n", body.len()).as_bytes())
        .await
        .unwrap();
    stream.write_all(&body).await.unwrap();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.starts_with("HTTP/1.1 413") && answer.contains("提交的内容过大"), "{answer}");
}

#[tokio::test]
async fn a_probe_that_closes_its_own_side_is_answered() {
    let site = Site::start().await;
    let (mut stream, mut answer) = (connect(&site).await, String::new());
    stream.write_all(b"GET /readyz HTTP/1.1\r\n\r\n").await.unwrap();
    stream.shutdown().await.unwrap();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.starts_with("HTTP/1.1 200"), "{answer}");
}

#[tokio::test]
async fn a_request_at_the_limits_of_oidc_survives_a_sign_in() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let (client, mut user, state) = (client(&site, "site", &[]).await, site.browser(), "𠮷".repeat(2000));
    user.get(&client.url(&[("state", &state), ("nonce", &"𠮷".repeat(500)), ("login_hint", &"𠮷".repeat(500))])).await;
    assert_eq!(user.sign_in(MOBILE, PASSWORD).await.submit(&[("allow", "1")]).await.parameter("state"), state);
}

#[tokio::test]
async fn the_download_has_every_page_of_a_long_history_and_is_streamed() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let columns = "at, actor, uid, action, changes";
    for _ in 0..10 {
        site.home.execute(&format!("INSERT INTO audit ({columns}) SELECT {columns} FROM audit")).unwrap();
    }
    user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await;
    let data: Value = serde_json::from_str(&user.body).unwrap();
    assert_eq!(data["activity"].as_array().unwrap().len(), site.home.count("audit"));
    assert_eq!(user.header("Transfer-Encoding"), "chunked");
}

#[tokio::test]
async fn the_openapi_document_says_what_is_required_and_what_is_a_number() {
    let site = Site::start().await;
    let document = Answer::of(site.http.get(site.url("/openapi.json"))).await.json;
    assert_eq!(document["components"]["schemas"]["MemberServicesRequest"]["required"], json!(["services"]));
    for path in ["/openapi/events", "/openapi/users"] {
        let parameters = document["paths"][path]["get"]["parameters"].as_array().unwrap();
        assert_eq!(parameters.iter().find(|it| it["name"] == "limit").unwrap()["schema"]["type"], "integer");
    }
}
