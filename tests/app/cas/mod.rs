mod login;
mod logout;
mod rest;
mod validate;

use kaihu::domain::signature::percent_encode;

use crate::support::*;

pub fn login_url(service: &str) -> String {
    format!("/cas/login?service={}", percent_encode(service))
}

/// From a browser that is signed in.
pub async fn ticket(browser: &Browser<'_>, service: &str) -> String {
    browser.clone().get(&login_url(service)).await.parameter("ticket")
}

pub async fn answer(site: &Site, path: &str, query: &[(&str, &str)]) -> String {
    let response = site.http.get(site.url(path)).query(query).send().await.unwrap();
    assert_eq!(response.status(), 200);
    response.text().await.unwrap()
}

/// `OK`, or the code of the failure.
pub async fn verdict(site: &Site, query: &[(&str, &str)]) -> String {
    let xml = answer(site, "/cas/serviceValidate", query).await;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let outcome = document.root_element().first_element_child().unwrap();
    assert!(!outcome.text().unwrap().is_empty() && !xml.contains("ST-"));
    outcome.attribute("code").unwrap_or("OK").to_owned()
}

/// Signs the browser in at a service, and gives the ticket that did it.
pub async fn enter(browser: &Browser<'_>, service: &str) -> String {
    let ticket = ticket(browser, service).await;
    assert_eq!(verdict(browser.site, &[("service", service), ("ticket", &ticket)]).await, "OK");
    ticket
}

pub fn rest_request(site: &Site, username: &str, password: &str) -> reqwest::RequestBuilder {
    site.http.post(site.url("/cas/v1/tickets")).form(&[("username", username), ("password", password)])
}

pub async fn rest_token(site: &Site, username: &str) -> String {
    let response = rest_request(site, username, PASSWORD).send().await.unwrap();
    response.headers()["Location"].to_str().unwrap().rsplit('/').next().unwrap().to_owned()
}

/// The tickets that a service has been told to log out.
pub async fn logged_out(service: &Partner<'_>) -> Vec<String> {
    service.site.settle().await;
    let index = |body: &str| {
        let fields: Vec<_> = url::form_urlencoded::parse(body.as_bytes()).collect();
        let [(name, xml)] = fields.as_slice() else { panic!("{body}") };
        assert!(
            name == "logoutRequest"
                && xml.starts_with("<samlp:LogoutRequest ")
                && !xml.contains('\n')
                && body.len() < 1000
        );
        let document = roxmltree::Document::parse(xml).unwrap();
        let index = document
            .descendants()
            .find(|node| node.has_tag_name(("urn:oasis:names:tc:SAML:2.0:protocol", "SessionIndex")));
        index.unwrap().text().unwrap().to_owned()
    };
    service.peer.received().iter().map(|call| index(&call.body)).collect()
}
