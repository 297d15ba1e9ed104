//! Reading signed tokens.

use jsonwebtoken::jwk::{AlgorithmParameters, Jwk};
use jsonwebtoken::{Algorithm, DecodingKey, Validation};
use serde_json::Value;

/// The token's claims, if a public key in the JWK set signed it. The caller must check them: expiry needs our `Clock`.
pub fn verified_claims(token: &str, key_set: &Value) -> Option<Value> {
    let header = jsonwebtoken::decode_header(token).ok()?;
    let validation = signature_only(header.alg);
    let keys = key_set["keys"].as_array()?.iter().filter_map(|key| serde_json::from_value::<Jwk>(key.clone()).ok());
    // Anyone could sign with a symmetric key that is published.
    keys.filter(|key| !matches!(key.algorithm, AlgorithmParameters::OctetKey(_)))
        .filter(|key| header.kid.is_none() || key.common.key_id == header.kid)
        .find_map(|key| jsonwebtoken::decode(token, &DecodingKey::from_jwk(&key).ok()?, &validation).ok())
        .map(|token| token.claims)
}

/// `verified_claims` for a token whose HMAC is keyed by our client secret (OpenID Connect Core, 10.1).
pub(crate) fn claims_signed_with_secret(token: &str, secret: &str) -> Option<Value> {
    let validation = signature_only(jsonwebtoken::decode_header(token).ok().filter(|_| !secret.is_empty())?.alg);
    // The library refuses a secret for any algorithm but an HMAC.
    jsonwebtoken::decode(token, &DecodingKey::from_secret(secret.as_bytes()), &validation).ok().map(|it| it.claims)
}

fn signature_only(algorithm: Algorithm) -> Validation {
    let mut validation = Validation::new(algorithm);
    (validation.validate_exp, validation.validate_aud) = (false, false);
    validation.required_spec_claims.clear();
    validation
}
