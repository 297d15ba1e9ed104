//! Every route against every role, an end user and a stranger.

use std::collections::BTreeSet;

use kaihu::web::Task;
use reqwest::Method;

use super::*;

/// Those who come before the least role that a route needs are turned away.
const CALLERS: [&str; 5] = ["stranger", "user", "viewer", "support", "admin"];

const ROUTES: &[(&str, &str, &str)] = &[
    ("GET", "/staff/login", "stranger"),
    ("POST", "/staff/login", "stranger"),
    ("GET", "/staff/login/passkey", "stranger"),
    ("POST", "/staff/login/passkey", "stranger"),
    ("GET", "/staff/passkeys", "viewer"),
    ("POST", "/staff/passkeys", "viewer"),
    ("GET", "/staff/enrol", "no one"),
    ("POST", "/staff/enrol", "no one"),
    ("GET", "/staff", "viewer"),
    ("GET", "/staff/password", "viewer"),
    ("POST", "/staff/password", "viewer"),
    ("GET", "/staff/search", "viewer"),
    ("GET", "/staff/users/<segment>", "viewer"),
    ("GET", "/staff/users/<segment>/reveal", "viewer"),
    ("POST", "/staff/users/<segment>/reveal", "viewer"),
    ("GET", "/staff/users/<segment>/record", "admin"),
    ("POST", "/staff/users/<segment>/record", "admin"),
    ("GET", "/staff/users/<segment>/review", "support"),
    ("POST", "/staff/users/<segment>/review", "support"),
    ("GET", "/staff/pictures/<pass>", "viewer"),
    ("GET", "/staff/users/<segment>/caller", "viewer"),
    ("POST", "/staff/users/<segment>/caller", "support"),
    ("GET", "/staff/users/<segment>/<task>", "support"),
    ("POST", "/staff/users/<segment>/<task>", "support"),
    ("GET", "/staff/deliveries", "viewer"),
    ("GET", "/staff/deliveries/<id>/retry", "support"),
    ("POST", "/staff/deliveries/<id>/retry", "support"),
    ("GET", "/staff/audit", "viewer"),
    ("GET", "/staff/audit.csv", "viewer"),
    ("GET", "/staff/guide", "viewer"),
    ("GET", "/staff/reports", "viewer"),
    ("GET", "/staff/reports.csv", "viewer"),
    ("GET", "/staff/deny-list", "admin"),
    ("POST", "/staff/deny-list", "admin"),
    ("GET", "/staff/restrict", "admin"),
    ("POST", "/staff/restrict", "admin"),
    ("GET", "/staff/restrict/<id>", "admin"),
    ("POST", "/staff/restrict/<id>", "admin"),
    ("GET", "/staff/partners", "viewer"),
    ("GET", "/staff/add-partner", "admin"),
    ("POST", "/staff/add-partner", "admin"),
    ("GET", "/staff/partners/<id>", "admin"),
    ("POST", "/staff/partners/<id>", "admin"),
    ("GET", "/staff/partners/<id>/backlog", "admin"),
    ("POST", "/staff/partners/<id>/backlog", "admin"),
    ("GET", "/staff/team", "admin"),
    ("POST", "/staff/team", "admin"),
    ("GET", "/staff/import", "admin"),
    ("POST", "/staff/import", "admin"),
    ("GET", "/staff/import/<id>/refused.csv", "admin"),
    ("GET", "/staff/import/<id>", "admin"),
    ("POST", "/staff/import/<id>", "admin"),
    ("GET", "/staff/logout", "stranger"),
    ("POST", "/staff/logout", "stranger"),
];

#[test]
fn the_table_has_every_route() {
    let mounted: BTreeSet<_> =
        kaihu::web::staff_routes().iter().map(|route| format!("{} {}", route.method, route.uri.path())).collect();
    assert_eq!(ROUTES.iter().map(|(method, path, _)| format!("{method} {path}")).collect::<BTreeSet<_>>(), mounted);
}

#[tokio::test]
async fn each_route_admits_its_roles_and_no_one_else() {
    let site = Site::start().await;
    let partner = site.partner("1", "open").await;
    let mut browsers = vec![site.browser(), site.register(MOBILE).await];
    for role in &CALLERS[2..] {
        browsers.push(staff_member(&site, role).await);
    }
    let (uid, url) = (site.home.select("uid", "users").remove(0), partner.url(""));
    let mut tokens = Vec::new();
    for browser in &mut browsers {
        tokens.push(browser.get("/staff/login").await.form(&[]).1["csrf"].clone());
    }
    // Good enough for every form, so that only the role can be what refuses.
    let fields = json!({
        "reason": "a test", "identifier": OTHER_MOBILE, "code": "123456", "kind": "BIDDER", "remove": "1", "id": "2", "name": "Two",
        "api_open": "on", "urls": url, "member": "nobody", "role": "admin",
    });
    for (method, pattern, least) in ROUTES {
        let tasks: Vec<&str> =
            if pattern.contains("<task>") { Task::ALL.iter().map(|task| task.as_str()).collect() } else { vec![""] };
        for (task, (rank, (browser, token))) in
            tasks.iter().flat_map(|task| browsers.iter().zip(&tokens).enumerate().map(move |it| (task, it)))
        {
            let path =
                pattern.replace("<segment>", &uid).replace("<task>", task).replace("<id>", "1").replace("<pass>", "1");
            let is_admitted = CALLERS.iter().position(|caller| caller == least).is_some_and(|least| rank >= least);
            let entries = site.home.count("audit");
            let request = browser
                .request(method.parse::<Method>().unwrap(), &path)
                // A program gets a refusal at once, where a browser is redirected to it.
                .headers([(reqwest::header::ACCEPT, "*/*".parse().unwrap())].into_iter().collect())
                .form(&merged(fields.clone(), json!({"csrf": token})));
            let response = request.send().await.unwrap();
            let to_sign_in =
                response.headers().get("Location").is_some_and(|to| to.as_bytes().starts_with(b"/staff/login"))
                    && *pattern != "/staff/logout"
                    && !pattern.starts_with("/staff/login");
            let what = format!("{} {method} {path}: {}", CALLERS[rank], response.status());
            assert_eq!(to_sign_in || response.status() == 403, !is_admitted, "{what}");
            assert!(
                !response.status().is_server_error() && (is_admitted || site.home.count("audit") == entries),
                "{what}"
            );
        }
    }
}

#[tokio::test]
async fn the_page_that_asks_before_a_risky_action_offers_a_sign_out() {
    let site = Site::start().await;
    site.partner("shop", "open").await;
    let mut admin = staff_member(&site, "admin").await;
    admin.get("/staff/partners/shop").await.submit(&[("question", "disable_partner")]).await.is("staff-question");
    admin.send_form(admin.fill_named("staff/layout.logout", &[])).await.get("/staff").await.is("staff-login");
}
