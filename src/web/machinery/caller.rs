//! What a request says about who sent it.

use std::net::{IpAddr, SocketAddr};
use std::sync::Once;

use rocket::Request;

use super::cookies::{Cookies, Name};
use super::state;
use crate::domain::input::excerpt;
use crate::domain::language::Language;
use crate::domain::local_path::LocalPath;
use crate::service::{Caller, Ctx};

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
    Cookies::new(request.cookies(), &state::app(request).settings)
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

pub fn context(request: &Request<'_>) -> Ctx {
    Ctx::new(state::app(request), in_browser(request))
}

/// The request's own path and query, if a browser can safely be sent there.
pub fn here(request: &Request<'_>) -> Option<LocalPath> {
    LocalPath::parse(&request.uri().to_string())
}

/// Each proxy appends its peer's address, so the client is the last entry that is not one of our trusted proxies.
pub(super) fn address(request: &Request<'_>) -> Option<IpAddr> {
    let (peer, trusted) = (request.remote()?.ip().to_canonical(), &state::app(request).settings.trusted_proxies);
    let is_ours = |address: &IpAddr| trusted.iter().any(|network| network.contains(address));
    let header = request.rocket().config().ip_header.as_ref();
    let Some(header) = header.filter(|_| trusted.is_empty() || is_ours(&peer) || peer.is_loopback()) else {
        return Some(peer);
    };
    let entries: Vec<&str> = request.headers().get(header.as_str()).flat_map(|list| list.split(',')).collect();
    let mut client = peer;
    for entry in entries.into_iter().rev() {
        let Some(address) = forwarded_address(entry) else {
            static WARNED: Once = Once::new();
            WARNED.call_once(|| {
                tracing::warn!("{header} holds no address, so clients share their proxy's limits: check `ip_header`")
            });
            break;
        };
        client = address;
        if !is_ours(&client) {
            break;
        }
    }
    Some(client)
}

/// Parses one entry of a forwarding header, with or without a port and brackets.
fn forwarded_address(entry: &str) -> Option<IpAddr> {
    let entry = entry.trim();
    let bare = entry.trim_matches(['[', ']']).parse();
    bare.or_else(|_| entry.parse().map(|it: SocketAddr| it.ip())).ok().map(|it: IpAddr| it.to_canonical())
}
