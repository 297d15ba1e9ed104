//! What this process counts.

use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};

use crate::domain::session::SignInMethod;

pub struct Metrics {
    pub(crate) requests: Family<[(&'static str, String); 2], Counter>,
    pub(crate) request_seconds: Histogram,
    pub(crate) sign_ins: Family<[(&'static str, &'static str); 2], Counter>,
    pub(crate) bank_calls: Family<[(&'static str, &'static str); 2], Counter>,
    pub(crate) bank_call_seconds: Family<[(&'static str, &'static str); 1], Histogram>,
}

impl Default for Metrics {
    fn default() -> Self {
        let request_seconds = Histogram::new(exponential_buckets(0.001, 4.0, 8));
        Self {
            requests: Family::default(),
            request_seconds,
            sign_ins: Family::default(),
            bank_calls: Family::default(),
            bank_call_seconds: Family::new_with_constructor(|| Histogram::new(exponential_buckets(0.02, 2.0, 10))),
        }
    }
}

impl Metrics {
    pub fn count_request(&self, route: &str, status: u16, took: std::time::Duration) {
        self.requests.get_or_create(&[("route", route.to_owned()), ("status", status.to_string())]).inc();
        self.request_seconds.observe(took.as_secs_f64());
    }

    pub(crate) fn count_bank_call(&self, operation: &'static str, outcome: &'static str, took: std::time::Duration) {
        self.bank_calls.get_or_create(&[("operation", operation), ("outcome", outcome)]).inc();
        self.bank_call_seconds.get_or_create(&[("operation", operation)]).observe(took.as_secs_f64());
    }

    pub(crate) fn count_sign_in(&self, method: SignInMethod, outcome: &'static str) {
        self.sign_ins.get_or_create(&[("method", method.as_str()), ("outcome", outcome)]).inc();
    }
}
