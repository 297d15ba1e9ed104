use std::net::IpAddr;
use std::str::FromStr;

use ipnet::IpNet;

use super::document::Document;
use super::identifier::Contact;
use super::input::{self, InputError, Parsed};

/// Stands for the platform itself where a partner id is expected.
pub const PORTAL: &str = "0000";

text_enum! {
    Api {
        Open = "open",
        Member = "member",
        Channel = "channel",
        Wallet = "wallet",
        Sso = "sso",
        Oidc = "oidc",
        Manage = "manage",
    }
}

/// Ids travel in Basic credentials, URLs and signatures, so they stay plain.
pub fn is_valid_id(id: &str) -> bool {
    let plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte);
    (1..=50).contains(&id.len()) && id.bytes().all(plain) && id != PORTAL
}

/// A partner's own id for a user. It is opaque, so nothing is folded or trimmed.
pub fn parse_user_id(typed: &str) -> Parsed<String> {
    if typed.trim().is_empty() {
        return Err(InputError::Missing);
    }
    input::check_characters(typed)?;
    input::check_length(typed, 50)?;
    Ok(typed.to_owned())
}

/// The wallet's cipher takes its key from the first eight characters.
pub fn check_secret(secret: &str) -> Parsed<()> {
    if !(8..=200).contains(&secret.len()) || !secret.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Err(InputError::PartnerSecret);
    }
    Ok(())
}

pub fn parse_name(typed: &str) -> Parsed<String> {
    input::text(typed, 50)
}

/// Parses API names separated by commas. Order and repeats do not matter.
pub fn parse_apis(typed: &str) -> Parsed<Vec<Api>> {
    parse_names(typed, Api::ALL)
}

/// Those of `all` that a list with commas names.
pub(crate) fn parse_names<T: Copy + PartialEq + FromStr<Err = InputError>>(typed: &str, all: &[T]) -> Parsed<Vec<T>> {
    let named = input::text(typed, 200)?.split(',').map(|name| name.trim().parse()).collect::<Parsed<Vec<T>>>()?;
    Ok(all.iter().copied().filter(|it| named.contains(it)).collect())
}

pub fn parse_url(typed: &str) -> Parsed<url::Url> {
    super::registered_url::parse(typed.trim(), 256)
}

/// Some partners use the person's mobile, email or ID number as their id.
pub fn masked_user_id(id: String) -> String {
    let contact = Contact::parse(&id).map(|contact| contact.masked());
    contact.or_else(|_| Document::resident_id(&id, time::Date::MAX).map(|document| document.masked())).unwrap_or(id)
}

/// A network, or one address.
pub(crate) fn parse_network(typed: &str) -> Parsed<IpNet> {
    let one_address = || typed.trim().parse::<IpAddr>().map(IpNet::from);
    typed.trim().parse().or_else(|_| one_address()).map_err(|_| InputError::Network)
}
