//! Signed calls to Aliyun and Tencent Cloud, for SMS and for real-name checks.

pub mod aliyun;
pub mod real_names;
pub mod tencent;

use sha2::{Digest, Sha256};

fn sha256_hex(text: &str) -> String {
    hex::encode(Sha256::digest(text))
}

/// The host and any port, as the `Host` header will have them.
fn host(url: &url::Url) -> &str {
    &url[url::Position::BeforeHost..url::Position::AfterPort]
}
