mod backups;
mod browser;
mod crossing;
mod dialects;
mod erring;
mod factors;
mod home;
mod inbox;
mod partner;
mod peer;
mod site;
mod smtp;
mod upstreams;

use std::path::{Path, PathBuf};

pub use browser::{Browser, Filled};
pub use dialects::md5;
pub use erring::{AWKWARD, Bystanders};
pub use factors::{Authenticator, Device, Passkey};
pub use home::{Home, Process, Ran, fresh_postgres};
pub use partner::{Answer, Credentials, Partner, merged};
pub use peer::{Peer, Script};
pub use rocket::futures::future::join_all;
pub use serde_json::{Value, json};
pub use site::{BASE_URL, Site};
pub use smtp::Smtp;
pub use time::Duration;
pub use upstreams::Upstreams;

pub const MOBILE: &str = "19900000001";
pub const OTHER_MOBILE: &str = "19900000002";
pub const EMAIL: &str = "test@example.com";
pub const PASSWORD: &str = "lantern-by-the-river";
pub const NEW_PASSWORD: &str = "kettle-on-the-stove";
pub const PIN: &str = "492817";
pub const NEW_PIN: &str = "730594";
pub const NAME: &str = "测试样例";
pub const ID_CARD: &str = "110101199001029920";
pub const OTHER_ID_CARD: &str = "11010119900101995X";
pub const GATEWAY_SECRET: &str = "whsec_dGVzdC10ZXN0LXRlc3QtdGVzdC10ZXN0";
pub const CARD: &str = "6200000000000005";

pub fn with_check_digit(body: &str) -> String {
    let sum = body.bytes().fold(0, |sum, digit| (sum + u32::from(digit - b'0')) * 2 % 11);
    format!("{body}{}", char::from_digit((12 - sum) % 11, 10).unwrap_or('X'))
}

/// Waits for another process, which has a clock of its own.
pub async fn eventually<T>(what: &str, mut probe: impl AsyncFnMut() -> Option<T>) -> T {
    for _ in 0..3000 {
        if let Some(found) = probe().await {
            return found;
        }
        tokio::time::sleep(std::time::Duration::from_millis(20)).await;
    }
    panic!("{what} never happened");
}

pub fn http() -> reqwest::Client {
    let builder = reqwest::Client::builder().redirect(reqwest::redirect::Policy::none());
    builder.no_proxy().tls_built_in_root_certs(false).build().unwrap()
}

pub fn count<T>(items: &[T], matches: impl Fn(&T) -> bool) -> usize {
    items.iter().filter(|item| matches(item)).count()
}

/// Every file under a folder.
pub fn files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(path) } else { vec![path] }).collect()
}
