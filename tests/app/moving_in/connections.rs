use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::*;

/// All that the server says before it closes the connection.
pub async fn exchange(site: &Site, request: &[u8]) -> String {
    let mut stream = TcpStream::connect(site.origin.trim_start_matches("http://")).await.unwrap();
    stream.write_all(request).await.unwrap();
    let mut answer = Vec::new();
    let closed = tokio::time::timeout(std::time::Duration::from_secs(60), stream.read_to_end(&mut answer)).await;
    closed.expect("the connection stayed open").unwrap();
    String::from_utf8_lossy(&answer).into_owned()
}

#[tokio::test]
async fn our_cookies_are_read_whatever_is_beside_them() {
    let site = Site::start().await;
    let token = site.register(MOBILE).await.cookies["TGT"].clone();
    for neighbour in
        [&b"city=\xb1\xb1\xbe\xa9"[..], b"\xff", b"a=%b1%zz", b"json={\"a\": 1}", b"=", "城市=北京".as_bytes()]
    {
        let ours = format!("; TGT={token}; ");
        let request = [
            b"GET /profile HTTP/1.1\r\nConnection: close\r\nCookie: ",
            neighbour,
            ours.as_bytes(),
            neighbour,
            b"\r\n\r\n",
        ];
        assert!(exchange(&site, &request.concat()).await.starts_with("HTTP/1.1 200"), "{neighbour:?}");
    }
}

#[tokio::test]
async fn idle_and_half_sent_connections_are_closed() {
    let site = Site::with("keep_alive = 1").await;
    let (silent, half_a_head, idle, half_a_body) = tokio::join!(
        exchange(&site, b""),
        exchange(&site, b"GET /healthz HTTP/1.1\r\nHo"),
        exchange(&site, b"GET /healthz HTTP/1.1\r\n\r\n"),
        exchange(&site, b"POST /login HTTP/1.1\r\nContent-Length: 50\r\n\r\ncsrf="),
    );
    assert!(![silent, half_a_head].concat().contains("200"));
    assert!(idle.starts_with("HTTP/1.1 200") && half_a_body.starts_with("HTTP/1.1 400"), "{idle}{half_a_body}");
}

#[tokio::test]
async fn odd_requests_get_plain_answers() {
    let site = Site::start().await;
    for (line, status) in [
        ("GET /login?next={a}|[b]^`\\", 200),
        ("GET /login?next=/北京", 200),
        ("HEAD /login", 200),
        ("BREW /", 400),
        ("OPTIONS *", 400),
    ] {
        let answer = exchange(&site, format!("{line} HTTP/1.1\r\nConnection: close\r\n\r\n").as_bytes()).await;
        assert!(answer.starts_with(&format!("HTTP/1.1 {status}")), "{line}: {answer}");
        assert_eq!(answer.contains("<html"), line.starts_with("GET") || line.ends_with('*'), "{line}");
    }
}

#[tokio::test]
async fn rockets_own_listener_still_serves_a_program_that_embeds_us() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let rocket = kaihu::web::rocket(site.app().unwrap(), kaihu::config::defaults()).unwrap();
    let client = rocket::local::asynchronous::Client::untracked(rocket).await.unwrap();
    let basic = shop.request(reqwest::Method::POST, "/").build().unwrap().headers()["Authorization"].clone();
    let request = client
        .post("/openapi/user/register")
        .header(rocket::http::Header::new("Authorization", basic.to_str().unwrap().to_owned()));
    let answer =
        request.json(&json!({"mobile": MOBILE, "password": PASSWORD, "third_party_user_id": "u1"})).dispatch().await;
    assert_eq!((answer.status().code, site.home.count("users")), (200, 1));
}

#[tokio::test]
async fn a_client_that_hangs_up_does_not_stop_its_request_halfway() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut browser = site.browser();
    let (_, fields) = browser.get("/login").await.form(&[("identifier", MOBILE), ("password", PASSWORD)]);
    let body = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
    let cookies: String = browser.cookies.iter().map(|(name, value)| format!("{name}={value}; ")).collect();
    let request = format!("POST /login HTTP/1.1\r\nCookie: {cookies}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
    let mut stream = TcpStream::connect(site.origin.trim_start_matches("http://")).await.unwrap();
    stream.write_all(request.as_bytes()).await.unwrap();
    drop(stream);
    eventually("the sign-in", async || (site.home.count("sessions") == 2).then_some(())).await;
}

#[tokio::test]
async fn an_answer_says_so_when_an_unread_body_ends_its_connection() {
    let site = Site::start().await;
    for (path, status) in [("/login", 413), ("/nowhere", 404)] {
        let answer =
            exchange(&site, format!("POST {path} HTTP/1.1\r\nContent-Length: 70000\r\n\r\nx").as_bytes()).await;
        assert!(answer.starts_with(&format!("HTTP/1.1 {status}")) && answer.contains("connection: close"), "{answer}");
    }
}
