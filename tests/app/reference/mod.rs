//! The OpenAPI document, and what must hold of every endpoint in it.

mod examples;

use std::collections::BTreeSet;

use reqwest::Method;

use crate::support::*;

const EVERY_API: &str = "open,member,channel,wallet,manage";
const EVERY_POWER: &str = "find,restrict,deny,reports";

struct Operation {
    method: Method,
    path: String,
    api: String,
    description: Value,
}

/// With each named schema in the place of its name.
async fn document(site: &Site, query: &str) -> Value {
    fn resolved(whole: &Value, part: &Value) -> Value {
        match (part["$ref"].as_str(), part) {
            (Some(name), _) => resolved(whole, whole.pointer(&name[1..]).expect(name)),
            (_, Value::Object(members)) => {
                members.iter().map(|(name, it)| (name.clone(), resolved(whole, it))).collect()
            }
            (_, Value::Array(items)) => items.iter().map(|it| resolved(whole, it)).collect(),
            _ => part.clone(),
        }
    }
    let document = Answer::of(site.http.get(site.url(&format!("/openapi.json{query}")))).await.json;
    resolved(&document, &document)
}

async fn operations(site: &Site) -> Vec<Operation> {
    let document = document(site, "").await;
    assert_eq!((&document["openapi"], &document["servers"][0]["url"]), (&json!("3.1.0"), &json!(BASE_URL)));
    let mut operations = Vec::new();
    for (path, methods) in document["paths"].as_object().unwrap() {
        for (method, description) in methods.as_object().unwrap() {
            let (method, api) =
                (method.to_uppercase().parse().unwrap(), description["tags"][0].as_str().unwrap().to_owned());
            operations.push(Operation { method, path: path.clone(), api, description: description.clone() });
        }
    }
    operations
}

async fn with_every_api(site: &Site) -> Partner<'_> {
    let partner = site.partner("all", "open").await;
    site.home.run(&["partner", "update", "all", "--api", EVERY_API, "--may", EVERY_POWER]).await.succeeded();
    site.forget_partners().await;
    partner
}

async fn posts(site: &Site) -> Vec<Operation> {
    operations(site).await.into_iter().filter(|operation| operation.method == Method::POST).collect()
}

/// The code of an answer, wherever its dialect keeps it.
fn code(operation: &Operation, answer: &Answer) -> String {
    let pointer = match operation.api.as_str() {
        "channel" => "/Resp/code",
        "wallet" => "/errcode",
        _ => "/code",
    };
    let code = answer.json.pointer(pointer).unwrap_or_else(|| panic!("{}: {}", operation.path, answer.json));
    format!("{} {}", answer.status, code.to_string().trim_matches('"'))
}

/// One expectation each for the open, member, channel and wallet APIs.
fn per_api<'a>(operation: &Operation, expected: [&'a str; 4]) -> &'a str {
    expected[["open", "member", "channel", "wallet"].iter().position(|api| *api == operation.api).unwrap()]
}

async fn call(partner: &Partner<'_>, operation: &Operation, fields: Value) -> Answer {
    let body = if operation.api == "wallet" { json!({"app": partner.fresh_header(), "body": fields}) } else { fields };
    partner.post(&operation.path, body).await
}

#[tokio::test]
async fn every_api_route_is_in_the_document_and_on_the_page() {
    let site = Site::start().await;
    let shape = |method: &str, path: &str| format!("{method} {}", path.split(['<', '{']).next().unwrap());
    let documented = operations(&site).await;
    let mounted: BTreeSet<_> =
        kaihu::web::api::routes().iter().map(|route| shape(route.method.as_str(), route.uri.path())).collect();
    assert_eq!(documented.iter().map(|it| shape(it.method.as_str(), &it.path)).collect::<BTreeSet<_>>(), mounted);

    let mut page = site.browser();
    page.get("/docs").await.says("userSecurityBind.idCardNo").says("account[].accountId").says("PAY_PASSWORD_LOCKED");
    let text = page.text();
    assert!(documented.iter().all(|operation| text.contains(&operation.path)));
    assert_eq!(page.texts("section section").len(), page.texts("details pre:first-child").len());
    assert!(
        page.attributes("script", "src")
            .iter()
            .chain(&page.attributes("link", "href"))
            .all(|url| url.starts_with("/static/"))
    );
}

#[tokio::test]
async fn no_endpoint_admits_a_stranger_or_a_partner_of_another_api() {
    let site = Site::start().await;
    let outsider = site.partner("outsider", "sso").await;
    let mut stranger = outsider.clone();
    stranger.credentials.secret = "not-the-secret".into();
    for operation in posts(&site).await {
        assert_eq!(
            code(&operation, &call(&stranger, &operation, json!({})).await),
            per_api(&operation, ["401 40101", "401 UNAUTHORIZED", "401 0001", "200 10301"])
        );
        assert_eq!(
            code(&operation, &call(&outsider, &operation, json!({})).await),
            per_api(&operation, ["403 40301", "403 FORBIDDEN", "403 0001", "200 10601"])
        );
    }
    outsider.get("/user/write-back/1").await.is(403, "FORBIDDEN");
    outsider.query("u1").await.is(403, 40301);
}

#[tokio::test]
async fn unreadable_bodies_and_unknown_paths_get_the_dialects_own_error() {
    let site = Site::start().await;
    let partner = with_every_api(&site).await;
    let (deep, large) = ("{\"a\":".repeat(10_000), json!({"a": "x".repeat(65_536)}).to_string());
    for operation in posts(&site).await {
        let unreadable = per_api(&operation, ["400 40001", "400 PARAMETER_INVALID", "200 0001", "200 10101"]);
        for body in [
            &b""[..],
            b"{",
            b"[]",
            b"null",
            b"{\"a\":\"\xff\"}",
            b"{\"a\":\"\\ud800\"}",
            deep.as_bytes(),
            large.as_bytes(),
        ] {
            let request = partner
                .request(Method::POST, &operation.path)
                .header("Content-Type", "application/json")
                .body(body.to_vec());
            assert_eq!(code(&operation, &Answer::of(request).await), unreadable, "{}", operation.path);
        }
        for (status, path) in [(405, operation.path.clone()), (404, format!("{}/no/where", operation.path))] {
            let refused = Answer::of(partner.request(Method::PUT, &path)).await;
            assert_eq!(code(&operation, &refused), format!("{status} {}", &unreadable[4..]));
        }
    }
}

#[tokio::test]
async fn an_odd_value_in_any_field_is_never_our_fault() {
    let site = Site::start().await;
    let partner = with_every_api(&site).await;
    let token = partner.wallet_user().await;
    let plausible = |name: &str| match name.to_lowercase() {
        name if name == "token" => token["token"].clone(),
        name if name.contains("mobile") => json!(MOBILE),
        name if name.contains("password") => json!(md5(&name)),
        name if name.contains("smscode") => json!("000000"),
        name if name == "platformid" => json!("all"),
        _ => json!(null),
    };
    for operation in posts(&site).await {
        let schema = &operation.description["requestBody"]["content"]["application/json"]["schema"];
        let fields = ["/properties/body/properties", "/properties"]
            .iter()
            .find_map(|at| schema.pointer(at)?.as_object())
            .unwrap();
        let base = Value::Object(fields.keys().map(|name| (name.clone(), plausible(name))).collect());
        for (name, odd) in
            fields.keys().flat_map(|name| [json!({"a": [1]}), json!(-1.5e300), json!("a\0𠮷")].map(|odd| (name, odd)))
        {
            let code = code(&operation, &call(&partner, &operation, merged(base.clone(), json!({name: odd}))).await);
            assert_ne!(
                code,
                per_api(&operation, ["500 59999", "500 INTERNAL", "200 9999", "200 10801"]),
                "{} {name}",
                operation.path
            );
        }
    }
}

#[tokio::test]
async fn a_fault_of_ours_has_a_code_in_every_dialect() {
    let site = Site::start().await;
    let partner = site.partner("all", "member,channel,wallet").await;
    site.home.execute("ALTER TABLE identifiers RENAME TO mislaid").unwrap();
    partner.host(json!({})).await.is(500, "INTERNAL");
    partner.channel("/check/mobile", json!({"key": MOBILE})).await.resp("9999");
    partner.wallet_login(MOBILE, PASSWORD).await.errcode(10801);
}

/// Every line of the reference's own words, in the document and on the page.
async fn wording(language: &'static str) -> BTreeSet<String> {
    fn texts(part: &Value) -> Vec<&str> {
        let own = ["description", "summary"].into_iter().filter_map(|name| part[name].as_str()).flat_map(str::lines);
        let members = part.as_object().into_iter().flatten().filter(|(name, _)| !name.starts_with("example"));
        let inner = members.map(|(_, member)| member).chain(part.as_array().into_iter().flatten());
        own.chain(inner.flat_map(texts)).collect()
    }
    let site = Site::start().await;
    let document = document(&site, &format!("?lang={language}")).await;
    let on_the_page = Browser { language, ..site.browser() }.get("/docs").await.texts("main :is(h2, h3, dd)");
    texts(&document).into_iter().map(str::to_owned).chain(on_the_page).filter(|line| !line.is_empty()).collect()
}

fn is_chinese(text: &str) -> bool {
    text.chars().any(|it| ('一'..='龥').contains(&it) || it == '。')
}

#[tokio::test]
async fn all_of_its_text_is_in_chinese_too() {
    assert_eq!(Vec::from_iter(wording("zh-CN").await.into_iter().filter(|line| !is_chinese(line))), [""; 0]);
}

#[tokio::test]
async fn its_english_has_none_of_the_chinese_declared_beside_it() {
    let (english, chinese) = (wording("en").await, wording("zh-CN").await);
    assert_eq!(Vec::from_iter(english.intersection(&chinese)), [""; 0]);
}

#[tokio::test]
async fn the_reference_and_the_console_lead_to_their_guides_in_the_readers_language() {
    let site = Site::start().await;
    let (mut merchant, mut desk) = (site.browser(), crate::staff::staff_member(&site, "viewer").await);
    merchant.get("/docs").await.follow("first steps").await.says("/openapi/user/register");
    (merchant.language, desk.language) = ("zh-CN", "zh-CN");
    merchant.reload().await.says("演示");
    desk.get("/staff").await.follow("客服手册").await.says("搜索");
    for page in [merchant, desk] {
        assert!(page.texts("h1").len() == 1 && page.attributes(".document a", "href").is_empty());
    }
}
