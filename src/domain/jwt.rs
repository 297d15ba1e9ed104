//! Reading signed tokens.

use jsonwebtoken::jwk::{AlgorithmParameters, Jwk};
use jsonwebtoken::{DecodingKey, Validation};
use serde_json::Value;

/// The token's claims, if a public key in the JWK set signed it. The caller must check them: expiry needs our `Clock`.
pub fn verified_claims(token: &str, key_set: &Value) -> Option<Value> {
    let header = jsonwebtoken::decode_header(token).ok()?;
    let mut validation = Validation::new(header.alg);
    (validation.validate_exp, validation.validate_aud) = (false, false);
    validation.required_spec_claims.clear();
    let keys = key_set["keys"].as_array()?.iter().filter_map(|key| serde_json::from_value::<Jwk>(key.clone()).ok());
    // Anyone could sign with a symmetric key that is published.
    keys.filter(|key| !matches!(key.algorithm, AlgorithmParameters::OctetKey(_)))
        .filter(|key| header.kid.is_none() || key.common.key_id == header.kid)
        .find_map(|key| jsonwebtoken::decode(token, &DecodingKey::from_jwk(&key).ok()?, &validation).ok())
        .map(|token| token.claims)
}
