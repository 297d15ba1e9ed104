//! Unguessable values, from a generator that the operating system seeds.

use rand::Rng;
use rand::distributions::Alphanumeric;
use rand::distributions::DistString;
use rand::thread_rng;

pub fn bytes<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    thread_rng().fill(&mut bytes[..]);
    bytes
}

pub fn letters_and_digits(length: usize) -> String {
    Alphanumeric.sample_string(&mut thread_rng(), length)
}

/// 32 lower-case hex digits.
pub fn id() -> String {
    hex::encode(bytes::<16>())
}

/// Eleven digits, with no leading zero.
pub fn number() -> String {
    thread_rng().gen_range(10_000_000_000_u64..100_000_000_000).to_string()
}

pub fn code() -> String {
    format!("{:06}", thread_rng().gen_range(0..1_000_000))
}

/// Adds jitter: between 1 and `most` times `span`, so that callers that failed together do not retry together.
pub fn stretch(span: time::Duration, most: f64) -> time::Duration {
    span * thread_rng().gen_range(1.0..most)
}

pub fn customer_no() -> String {
    format!("C{}", thread_rng().gen_range(10_u64.pow(14)..10_u64.pow(15)))
}
