use serde::{Deserialize, Serialize};
use time::Duration;
use totp_rs::{Algorithm, TOTP};

use super::input::{self, Parsed};
use super::signature::same;
use super::time::Time;

const STEP_SECS: u64 = 30;

/// An authenticator app's secret, with the settings that all such apps assume.
#[derive(Clone, Serialize, Deserialize)]
pub struct Authenticator(pub [u8; 20]);

/// Parses an authenticator code or a recovery code, for every page and API that takes one.
pub(crate) fn parse_otp(typed: &str) -> Parsed<String> {
    input::text(typed, 50)
}

impl Authenticator {
    fn totp(&self, issuer: &str, name: &str) -> TOTP {
        // A colon would end the issuer in the label.
        TOTP::new_unchecked(
            Algorithm::SHA1,
            6,
            0,
            STEP_SECS,
            self.0.to_vec(),
            Some(issuer.replace(':', " ")),
            name.to_owned(),
        )
    }

    pub fn uri(&self, issuer: &str, name: &str) -> String {
        self.totp(issuer, name).get_url()
    }

    pub fn base32(&self) -> String {
        self.totp("", "").get_secret_base32()
    }

    pub fn code_at(&self, time: Time) -> String {
        self.totp("", "").generate(time.unix().unsigned_abs())
    }

    /// The step that `code` belongs to. The phone's clock may be one step off either way.
    pub fn step_of(&self, code: &str, now: Time) -> Option<u64> {
        self.step_within(1, code, now)
    }

    pub(crate) fn step_within(&self, steps: i32, code: &str, now: Time) -> Option<u64> {
        let mut times = (-steps..=steps).map(|off| now + Duration::seconds(STEP_SECS.cast_signed()) * off);
        Some(times.find(|time| same(&self.code_at(*time), code))?.unix().unsigned_abs() / STEP_SECS)
    }
}
