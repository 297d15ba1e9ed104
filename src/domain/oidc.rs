//! The values and rules of OpenID Connect.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use time::Duration;
use url::Url;

use super::input::{self, InputError, Parsed};
use super::registered_url;
use super::session::SignInMethod;

pub const CODE_LIFETIME: Duration = Duration::MINUTE;
/// The lifetime of access tokens and ID tokens.
pub const TOKEN_LIFETIME: Duration = Duration::HOUR;
pub const LOGOUT_EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";

text_enum! {
    Scope {
        OpenId = "openid",
        Profile = "profile",
        Email = "email",
        Phone = "phone",
        Address = "address",
        Account = "account",
        OfflineAccess = "offline_access",
    }
}

/// A set of scopes, in the order of `Scope::ALL` and without repeats.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Scopes(Vec<Scope>);

impl Scopes {
    /// Unknown scopes are ignored.
    pub fn parse(list: &str) -> Self {
        Self(Scope::ALL.iter().copied().filter(|scope| list.split(' ').any(|name| name == scope.as_str())).collect())
    }

    /// What a client is limited to, as an operator types it. A blank is no limit.
    pub fn parse_limit(typed: &str) -> Parsed<Option<Self>> {
        let names: Vec<_> = names_in(typed).collect();
        names.iter().try_for_each(|name| name.parse::<Scope>().map(drop))?;
        Ok((!names.is_empty()).then(|| Self::parse(&format!("{} {}", Scope::OpenId, names.join(" ")))))
    }

    pub fn has(&self, scope: Scope) -> bool {
        self.0.contains(&scope)
    }

    pub fn covers(&self, other: &Self) -> bool {
        other.0.iter().all(|scope| self.has(*scope))
    }

    pub fn and(&self, other: &Self) -> Self {
        Self::parse(&format!("{self} {other}"))
    }
}

impl std::fmt::Display for Scopes {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0.iter().map(|scope| scope.as_str()).collect::<Vec<_>>().join(" "))
    }
}

text_enum! {
    GrantType {
        AuthorizationCode = "authorization_code",
        RefreshToken = "refresh_token",
        ClientCredentials = "client_credentials",
    }
}

impl GrantType {
    /// What a client is limited to, as an operator types it. A blank is no limit.
    pub fn parse_limit(typed: &str) -> Parsed<Option<Vec<Self>>> {
        let named = names_in(typed).map(str::parse).collect::<Parsed<Vec<Self>>>()?;
        Ok((!named.is_empty()).then(|| Self::ALL.iter().copied().filter(|it| named.contains(it)).collect()))
    }
}

fn names_in(list: &str) -> impl Iterator<Item = &str> {
    list.split([' ', ',']).filter(|name| !name.is_empty())
}

text_enum! {
    #[derive(Default)]
    Algorithm {
        #[default]
        Rs256 = "RS256",
        Es256 = "ES256",
    }
}

text_enum! {
    /// The values of `acr`.
    Assurance { Single = "urn:kaihu:acr:single", Multiple = "urn:kaihu:acr:mfa" }
}

impl Assurance {
    pub fn of(methods: &[SignInMethod]) -> Self {
        if super::session::is_multi_factor(methods) { Self::Multiple } else { Self::Single }
    }
}

/// The values of `amr`: RFC 8176's, where it has one.
pub fn method_references(methods: &[SignInMethod]) -> Vec<&'static str> {
    let reference = |method: &SignInMethod| match method {
        SignInMethod::Password | SignInMethod::PasswordByCode => Some("pwd"),
        SignInMethod::Code => Some("sms"),
        SignInMethod::EmailCode => Some("email"),
        SignInMethod::PayPassword => Some("pin"),
        SignInMethod::IdNumber => Some("kba"),
        SignInMethod::Authenticator | SignInMethod::RecoveryCode => Some("otp"),
        SignInMethod::Passkey => Some("pop"),
        SignInMethod::Upstream => Some("fed"),
        SignInMethod::PartnerFlow | SignInMethod::Support => None,
    };
    let mut references: Vec<_> = methods.iter().filter_map(reference).collect();
    references.extend((Assurance::of(methods) == Assurance::Multiple).then_some("mfa"));
    references.sort_unstable();
    references.dedup();
    references
}

/// What a partner has registered as a client.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Client {
    pub redirect_uris: Vec<String>,
    pub post_logout_uris: Vec<String>,
    pub backchannel_logout_uri: Option<Url>,
    /// The client runs on users' devices, and so cannot keep a secret.
    pub is_public: bool,
    /// The client is the operator's own, so users are not asked to consent.
    pub is_first_party: bool,
    pub algorithm: Algorithm,
    /// The scopes that the client may ask for. `None` allows all.
    pub scopes: Option<Scopes>,
    /// The grants that the client may use. `None` allows all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grant_types: Option<Vec<GrantType>>,
    /// Some clients key their users on `email` and ignore `email_verified`, so an unproven one could merge two people.
    pub only_proven_contacts: bool,
    /// For a client that never reads `userinfo`.
    pub has_claims_in_id_token: bool,
}

impl Client {
    pub fn may_use(&self, grant_type: GrantType) -> bool {
        self.grant_types.as_ref().is_none_or(|allowed| allowed.contains(&grant_type))
    }
}

/// Parses an http(s) URL, or one with an app's own scheme such as `com.example.app:/back`.
/// The URI is kept as typed, since it must match exactly.
pub fn parse_redirect_uri(typed: &str) -> Parsed<String> {
    let typed = typed.trim();
    input::check_length(typed, 500)?;
    let url = Url::parse(typed).map_err(|_| InputError::RedirectUri)?;
    let is_sound = url.scheme().contains('.') || registered_url::parse(typed, 500).is_ok();
    let is_plain = typed.bytes().all(|byte| byte.is_ascii_graphic() && !b"*#".contains(&byte));
    if is_sound && is_plain { Ok(typed.to_owned()) } else { Err(InputError::RedirectUri) }
}

/// A loopback URI without its port, which a desktop app picks as it starts.
fn without_loopback_port(uri: &str) -> Option<(&'static str, &str)> {
    ["http://127.0.0.1", "http://[::1]", "http://localhost"].into_iter().find_map(|host| {
        let rest = uri.strip_prefix(host)?;
        let rest = rest.strip_prefix(':').map_or(rest, |port| port.trim_start_matches(|it: char| it.is_ascii_digit()));
        (rest.is_empty() || rest.starts_with(['/', '?'])).then_some((host, rest))
    })
}

/// Whether a code sent there would cross a network in clear.
pub fn is_unencrypted(uri: &str) -> bool {
    uri.to_ascii_lowercase().starts_with("http:") && without_loopback_port(uri).is_none()
}

/// The URL to send a browser to, if `uri` is one of these.
pub fn registered(uris: &[String], uri: &str) -> Option<Url> {
    let loopback = without_loopback_port(uri);
    let is_it = |registered: &String| {
        registered == uri || (loopback.is_some() && loopback == without_loopback_port(registered))
    };
    uris.iter().any(is_it).then(|| Url::parse(uri).ok()).flatten()
}

/// PKCE's S256.
pub fn challenge_of(verifier: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(verifier))
}

/// The form that PKCE gives both its verifier and its challenge.
pub fn is_pkce_value(text: &str) -> bool {
    (43..=128).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-._~".contains(&byte))
}
