//! Any OpenID provider, by the code flow with PKCE.

use reqwest::Client;
use serde_json::Value;
use url::Url;

use super::{Failure, PendingSignIn, filled, json, unavailable};
use crate::config::OidcUpstream;
use crate::domain::signature::percent_encode;
use crate::domain::time::Time;
use crate::domain::{jwt, oidc};
use crate::outgoing;
use crate::start_error::StartError;

const CLOCKS_DIFFER_SECS: i64 = 60;

pub struct Provider {
    http: Client,
    settings: OidcUpstream,
    discovery: Url,
}

fn is_safe(url: &Url) -> bool {
    url.scheme().starts_with("http") && !oidc::is_unencrypted(url.as_str())
}

fn endpoint(document: &Value, name: &str) -> Result<Url, Failure> {
    let url = filled(document, name).and_then(|url| Url::parse(url).ok()).filter(is_safe);
    url.ok_or_else(|| unavailable(format!("its discovery document has no https {name}")))
}

impl Provider {
    pub(super) fn new(key: &str, settings: OidcUpstream) -> Result<Self, StartError> {
        let discovery =
            Url::parse(&format!("{}/.well-known/openid-configuration", settings.issuer.trim_end_matches('/')));
        let discovery = discovery.ok().filter(is_safe);
        let discovery = discovery.ok_or_else(|| {
            StartError(format!("fix the setting `upstream.oidc.{key}.issuer`: expected an https URL"))
        })?;
        Ok(Self { http: outgoing::client()?, settings, discovery })
    }

    pub(super) fn name(&self) -> Option<&str> {
        self.settings.name.as_deref()
    }

    async fn discover(&self) -> Result<Value, Failure> {
        let document = json(self.http.get(self.discovery.clone())).await?;
        match &document["issuer"] {
            issuer if *issuer == self.settings.issuer => Ok(document),
            issuer => Err(unavailable(format!("it calls itself {issuer}: set `issuer` to exactly that"))),
        }
    }

    pub(super) async fn authorize_url(&self, trip: &PendingSignIn) -> Result<Url, Failure> {
        let (mut url, challenge) =
            (endpoint(&self.discover().await?, "authorization_endpoint")?, oidc::challenge_of(&trip.secret));
        url.query_pairs_mut().extend_pairs([
            ("client_id", self.settings.client_id.0.as_str()),
            ("redirect_uri", &trip.redirect_uri),
            ("response_type", "code"),
            ("scope", "openid"),
            ("state", &trip.state),
            ("nonce", &challenge),
            ("code_challenge", &challenge),
            ("code_challenge_method", "S256"),
        ]);
        Ok(url)
    }

    pub(super) async fn identify(&self, trip: &PendingSignIn, code: &str, now: Time) -> Result<Vec<String>, Failure> {
        let (document, OidcUpstream { issuer, client_id, client_secret, .. }) =
            (self.discover().await?, &self.settings);
        let mut form = vec![
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", &trip.redirect_uri),
            ("code_verifier", &trip.secret),
        ];
        let mut request = self.http.post(endpoint(&document, "token_endpoint")?);
        let methods = document["token_endpoint_auth_methods_supported"].as_array();
        if methods.is_none_or(|methods| methods.iter().any(|method| method == "client_secret_basic")) {
            request = request.basic_auth(percent_encode(&client_id.0), Some(percent_encode(client_secret)));
        } else {
            form.extend([("client_id", client_id.0.as_str()), ("client_secret", client_secret)]);
        }
        let answer = json(request.form(&form)).await?;
        let token = filled(&answer, "id_token").ok_or_else(|| match filled(&answer, "error") {
            Some("invalid_grant") => Failure::BadCode,
            error => unavailable(error.unwrap_or("it gave no ID token")),
        })?;
        let claims = match jwt::claims_signed_with_secret(token, client_secret) {
            Some(claims) => Some(claims),
            None => jwt::verified_claims(token, &json(self.http.get(endpoint(&document, "jwks_uri")?)).await?),
        };
        let claims = claims.ok_or_else(|| unavailable("its ID token's signature is wrong"))?;
        // A time may have a fraction of a second.
        let time = |name: &str| claims[name].as_f64().map(|seconds| seconds as i64);
        let is_for_us = match claims["aud"].as_array().map(Vec::as_slice) {
            Some([only]) => *only == client_id.0,
            Some(several) => several.iter().any(|it| *it == client_id.0) && claims["azp"] == client_id.0,
            None => claims["aud"] == client_id.0,
        };
        let is_good = is_for_us
            && claims["iss"] == *issuer
            && claims["nonce"] == oidc::challenge_of(&trip.secret)
            && time("nbf").is_none_or(|start| start <= now.unix() + CLOCKS_DIFFER_SECS)
            && time("exp").is_some_and(|expiry| now.unix() < expiry);
        let sub = filled(&claims, "sub")
            .filter(|_| is_good)
            .ok_or_else(|| unavailable("its ID token is not for this sign-in, or has expired"))?;
        Ok(vec![format!("{issuer} {sub}")])
    }
}
