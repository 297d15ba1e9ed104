//! What a request says about who sent it.

use std::net::IpAddr;

use rocket::Request;

use super::cookies::{Cookies, Name};
use crate::domain::input::excerpt;
use crate::domain::language::Language;
use crate::service::Caller;

pub fn anonymous(request: &Request<'_>) -> Caller {
    let headers = request.headers();
    Caller {
        address: address(request),
        user_agent: headers.get_one("User-Agent").map(|agent| excerpt(agent, 300)),
        language: Language::negotiate(headers.get_one("Accept-Language").unwrap_or_default()),
        ..Caller::default()
    }
}

pub fn cookies<'r>(request: &'r Request<'_>) -> Cookies<'r> {
    Cookies::new(request.cookies(), &crate::web::app(request).settings)
}

pub fn in_browser(request: &Request<'_>) -> Caller {
    let (cookies, caller) = (cookies(request), anonymous(request));
    Caller {
        language: cookies.get(Name::Language).and_then(|code| code.parse().ok()).unwrap_or(caller.language),
        browser: cookies.get(Name::Browser).map(str::to_owned),
        known_browser: cookies.get(Name::Known).map(str::to_owned),
        session_token: cookies.get(Name::Session).map(str::to_owned),
        ..caller
    }
}

/// Of a list such as `X-Forwarded-For`, only the last entry was written by our own proxy.
fn address(request: &Request<'_>) -> Option<IpAddr> {
    let header = request.rocket().config().ip_header.as_ref();
    let forwarded =
        header.and_then(|name| request.headers().get(name.as_str()).last()?.rsplit(',').next()?.trim().parse().ok());
    forwarded.or_else(|| request.remote().map(|remote| remote.ip()))
}
