use super::state;
use rocket::Request;
use rocket::Response;
use rocket::fairing::Fairing;
use rocket::fairing::Info;
use rocket::fairing::Kind;

pub const CSP: &str = "Content-Security-Policy";

macro_rules! policy {
    () => {
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' https: data:; \
         base-uri 'none'; frame-ancestors 'none'"
    };
}

/// Has no `form-action`: Chrome applies that to the redirects after a POST too, and a partner may redirect anywhere.
pub const POLICY_TOWARDS_PARTNER: &str = policy!();
const POLICY: &str = concat!(policy!(), "; form-action 'self'");

pub struct SecurityHeaders;

#[rocket::async_trait]
impl Fairing for SecurityHeaders {
    fn info(&self) -> Info {
        Info { name: "security headers", kind: Kind::Response }
    }

    async fn on_response<'r>(&self, request: &'r Request<'_>, response: &mut Response<'r>) {
        let mut default = |name: &'static str, value: &'static str| {
            if !response.headers().contains(name) {
                response.set_raw_header(name, value);
            }
        };
        default(CSP, POLICY);
        default("Cache-Control", "no-store");
        default("X-Content-Type-Options", "nosniff");
        // Not `no-referrer`, which makes our own forms send `Origin: null`.
        default("Referrer-Policy", "same-origin");
        if state::app(request).settings.is_https() {
            default("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
