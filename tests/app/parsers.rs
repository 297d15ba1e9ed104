//! Seeded, bounded runs of generated input through the parsers that face strangers. Those of typed values and
//! registered URLs are in `domain::properties`.

use std::net::{IpAddr, SocketAddr};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::cas::rest_request;
use crate::cli::import::import;
use crate::moving_in::connections::exchange;
use crate::moving_in::hashes::HASHES;
use crate::support::*;

fn samples<S: Strategy>(count: usize, strategy: S) -> Vec<S::Value> {
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

type Edits = Vec<(Index, usize, String)>;

/// Each replaces up to three characters by something that a parser might trip on.
fn edits(junk: &'static str) -> impl Strategy<Value = Edits> {
    vec((any::<Index>(), 0..4_usize, junk), 1..4)
}

fn edited(text: &str, edits: &Edits) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for (at, length, junk) in edits {
        let start = at.index(characters.len() + 1);
        characters.splice(start..characters.len().min(start + length), junk.chars());
    }
    characters.into_iter().collect()
}

#[tokio::test]
async fn no_neighbours_cookie_hides_ours_or_stands_for_it() {
    let site = Site::start().await;
    let token = site.register(MOBILE).await.cookies["TGT"].clone();
    let junk = || vec(prop_oneof![select(&b"=;\"% ,\\"[..]), 0x20..0x7f_u8, 0x80..=0xff_u8], 0..24);
    for (before, after, is_there) in samples(120, (junk(), junk(), any::<bool>())) {
        let ours = format!("; {}TGT={token}; ", if is_there { "" } else { "x" });
        let request = [
            &b"GET /activate HTTP/1.1\r\nConnection: close\r\nCookie: "[..],
            &before,
            ours.as_bytes(),
            &after,
            b"\r\n\r\n",
        ];
        let answer = exchange(&site, &request.concat()).await;
        assert_eq!(answer.contains("name=\"pay_password\""), is_there, "{before:?} {after:?}");
        assert!(!answer.starts_with("HTTP/1.1 5"));
    }
}

#[tokio::test]
async fn nothing_that_a_client_forwards_hides_the_address_that_our_proxy_added() {
    let site = Site::with("ip_header = 'X-Forwarded-For'\ntrusted_proxies = ['203.0.113.0/24']").await;
    site.register(MOBILE).await;
    for (claimed, client, port, hops) in
        samples(60, ("[0-9a-f.:,\\[\\] u%é]{0,30}", any::<IpAddr>(), any::<Option<u16>>(), 0..3_usize))
    {
        let entry = port.map_or(client.to_string(), |port| SocketAddr::new(client, port).to_string());
        let header = format!("{claimed}, {entry}{}", ", 203.0.113.9".repeat(hops));
        rest_request(&site, MOBILE, PASSWORD).header("X-Forwarded-For", header.as_bytes()).send().await.unwrap();
        assert_eq!(
            site.home.select("address", "audit ORDER BY id DESC LIMIT 1"),
            [client.to_canonical().to_string()],
            "{header}"
        );
    }
}

#[tokio::test]
async fn a_damaged_wallet_call_gets_an_envelope_and_a_damaged_signature_is_never_good() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let body = json!({"realName": app.encrypt(NAME), "cardID": app.encrypt(ID_CARD)});
    for edits in samples(300, edits("[{}\\[\\]\",:\\\\=+/0-9a-fu测\u{0}]{0,3}")) {
        let header = app.fresh_header();
        let sent = edited(&json!({"app": header, "body": body}).to_string(), &edits);
        let answer = Answer::of(site.http.post(site.url("/if/userSecurity/isRealName")).body(sent.clone())).await;
        let code = answer.json["errcode"].as_u64().unwrap();
        assert!(answer.status == 200 && code != 10801, "{sent}");
        let is_intact = |name: &&str| sent.contains(header[name].as_str().unwrap());
        assert!(code != 0 || ["appId", "nonce", "timeStamp", "signature"].iter().all(is_intact), "{sent}");
    }
}

/// Each row is imported, or refused by its line; and what was imported survives an export.
async fn assert_accounted_for(site: &Site, headings: &str, rows: Vec<String>) {
    let quoted = |row: &String| {
        row.split('\t').map(|cell| format!("\"{}\"", cell.replace('"', "\"\""))).collect::<Vec<_>>().join(",")
    };
    let lines: String = rows.iter().zip(0..).map(|(row, n)| format!("user{n},{}\n", quoted(row))).collect();
    let ran = import(&site.home, format!("login_name,{headings}\n{lines}"), &[]).await;
    let (added, refused) =
        (site.home.count("users"), ran.stderr.lines().filter(|line| line.starts_with("line ")).count());
    assert!(added > 0 && refused > 0 && added + refused == rows.len(), "{added} and {refused}: {}", ran.stderr);
    let exported = site.home.run(&["export"]).await.succeeded();
    let again = Home::new("");
    import(&again, &exported, &[]).await.succeeded();
    assert_eq!(again.count("users"), added);
}

#[tokio::test]
async fn damaged_cells_are_imported_or_refused_by_line() {
    let cells = samples(400, (0..5_usize, edits("[=+'\" .,eE:/T0-9０x测\u{a0}-]{0,3}"))).into_iter().zip(0..).map(
        |((which, edits), n)| {
            let id_card = with_check_digit(&format!("11010119900102{n:03}"));
            let mut row = [
                format!("199000{n:05}"),
                format!("u{n}@example.com"),
                NAME.into(),
                id_card,
                "2020-03-14 10:15:00".into(),
            ];
            row[which] = edited(&row[which], &edits);
            row.join("\t")
        },
    );
    assert_accounted_for(&Site::start().await, "mobile,email,real_name,id_card,created_at", cells.collect()).await;
}

#[tokio::test]
async fn a_damaged_hash_is_refused_or_takes_no_wrong_password() {
    let site = Site::with("throttle.failures_per_address_per_hour = 1000").await;
    // No digits, which could raise a cost to the most that is allowed.
    let damaged = samples(150, (select(&HASHES[..]), edits("[$={},.+/a测-]{0,2}")))
        .into_iter()
        .map(|(hash, edits)| edited(hash, &edits));
    assert_accounted_for(&site, "password", damaged.collect()).await;
    for name in site.home.select("value", "identifiers") {
        assert_eq!(rest_request(&site, &name, PASSWORD).send().await.unwrap().status(), 401, "{name}");
    }
}
