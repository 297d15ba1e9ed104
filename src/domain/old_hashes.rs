//! Other systems' password hashes. Each is bounded in cost, since anyone can make us compute it by signing in.

use argon2::{Argon2, PasswordHash, PasswordVerifier};
use base64::prelude::{BASE64_STANDARD_NO_PAD, Engine};
use md5::{Digest, Md5};
use serde::{Deserialize, Serialize};
use sha1::Sha1;
use sha2::{Sha256, Sha512};
use subtle::ConstantTimeEq;

use super::input::{self, InputError, Parsed};

const MOST_PBKDF2_ROUNDS: u64 = 5_000_000;
const MOST_MEMORY_KIB: u64 = 128 << 10;
/// The limit on memory multiplied by the number of passes.
const MOST_WORK_KIB: u64 = 1 << 20;

#[derive(Clone, Serialize, Deserialize)]
pub struct ForeignHash {
    algorithm: Algorithm,
    salt: Vec<u8>,
    hash: Vec<u8>,
}

#[derive(Clone, Serialize, Deserialize)]
enum Algorithm {
    Pbkdf2 {
        sha_bits: u16,
        rounds: u32,
    },
    Scrypt {
        log_n: u8,
        r: u32,
        p: u32,
    },
    /// The whole PHC string.
    Argon2(String),
    Scheme(Scheme),
}

/// How a hash in hex was made, such as `md5(md5(password)+salt)`.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Scheme(String);

struct Ingredients<'a> {
    plain: Option<&'a str>,
    md5: &'a str,
    salt: &'a [u8],
}

impl Ingredients<'_> {
    /// Takes terms joined by `+` off the front of `text`.
    fn sum(&self, text: &mut &str) -> Option<Vec<u8>> {
        let mut value = self.term(text)?;
        while let Some(rest) = text.trim_start().strip_prefix(['+', '.']) {
            *text = rest;
            value.extend(self.term(text)?);
        }
        Some(value)
    }

    fn term(&self, text: &mut &str) -> Option<Vec<u8>> {
        *text = text.trim_start();
        if let Some((literal, rest)) = text.strip_prefix('\'').and_then(|rest| rest.split_once('\'')) {
            *text = rest;
            return Some(literal.into());
        }
        // Some APIs send only the password's MD5, which is enough for this term.
        if let (Some(rest), None) = (text.strip_prefix("md5(password)"), self.plain) {
            *text = rest;
            return Some(self.md5.into());
        }
        let (name, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
        *text = rest;
        match name {
            "password" => return self.plain.map(Into::into),
            "salt" => return Some(self.salt.into()),
            _ => *text = rest.strip_prefix('(')?,
        }
        let inner = self.sum(text)?;
        *text = text.trim_start().strip_prefix(')')?;
        Some(match name {
            "md5" => hex::encode(Md5::digest(inner)).into(),
            "sha1" => hex::encode(Sha1::digest(inner)).into(),
            "sha256" => hex::encode(Sha256::digest(inner)).into(),
            "sha512" => hex::encode(Sha512::digest(inner)).into(),
            "upper" => inner.to_ascii_uppercase(),
            _ => return None,
        })
    }
}

impl Scheme {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let scheme = Self(input::text(typed, 200)?);
        let [one, other] = ["a", "b"].map(|password| scheme.apply(Some(password), "", b"s"));
        if one.is_some() && one != other { Ok(scheme) } else { Err(InputError::Scheme) }
    }

    pub fn uses_salt(&self) -> bool {
        self.apply(Some("p"), "", b"a") != self.apply(Some("p"), "", b"b")
    }

    fn apply(&self, plain: Option<&str>, md5: &str, salt: &[u8]) -> Option<Vec<u8>> {
        let mut text = self.0.as_str();
        hex::decode(Ingredients { plain, md5, salt }.sum(&mut text).filter(|_| text.is_empty())?).ok()
    }

    pub fn hash(&self, hex: &str, salt: &str) -> Parsed<ForeignHash> {
        let length = self.apply(Some("p"), "", b"s").map(|hash| hash.len());
        let hash = hex::decode(hex).ok().filter(|hash| Some(hash.len()) == length).ok_or(InputError::NotOfScheme)?;
        Ok(ForeignHash { algorithm: Algorithm::Scheme(self.clone()), salt: salt.into(), hash })
    }
}

fn base64(text: &str) -> Option<Vec<u8>> {
    BASE64_STANDARD_NO_PAD.decode(text.trim_end_matches('=').replace('.', "+")).ok()
}

fn pbkdf2(name: &str, rounds: &str) -> Option<Algorithm> {
    let sha_bits = match name.strip_prefix("pbkdf2")?.trim_start_matches(['-', '_']) {
        "" | "sha1" => 160,
        "sha256" => 256,
        "sha512" => 512,
        _ => return None,
    };
    Some(Algorithm::Pbkdf2 { sha_bits, rounds: rounds.trim_start_matches("i=").split(',').next()?.parse().ok()? })
}

impl ForeignHash {
    pub(super) fn parse(typed: &str) -> Parsed<Self> {
        let hash = match typed.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
            Some((id, rest)) => Self::of_spring(id, rest),
            None if typed.starts_with('$') => Self::of_phc(typed),
            None if typed.contains('$') => Self::of_django(typed),
            None => Self::of_asp_net(typed),
        };
        let hash = hash.filter(|it| (16..=128).contains(&it.hash.len())).ok_or(InputError::UnknownHash)?;
        if hash.is_affordable() == Some(true) { Ok(hash) } else { Err(InputError::HashTooCostly) }
    }

    fn of_phc(text: &str) -> Option<Self> {
        let [_, name, .., parameters, salt, hash] = text.split('$').collect::<Vec<_>>()[..] else { return None };
        let number = |key: &str| parameters.split(',').find_map(|pair| pair.strip_prefix(key)?.parse::<u32>().ok());
        let algorithm = match name {
            "argon2id" | "argon2i" | "argon2d" => {
                PasswordHash::new(text).ok().map(|_| Algorithm::Argon2(text.into()))?
            }
            "scrypt" => {
                Algorithm::Scrypt { log_n: number("ln=")?.try_into().ok()?, r: number("r=")?, p: number("p=")? }
            }
            _ => pbkdf2(name, parameters)?,
        };
        Some(Self { algorithm, salt: base64(salt)?, hash: base64(hash)? })
    }

    fn of_django(text: &str) -> Option<Self> {
        let (algorithm, salt, hash) = match text.split('$').collect::<Vec<_>>()[..] {
            ["argon2", ..] => return Self::of_phc(text.strip_prefix("argon2")?),
            [name @ ("md5" | "sha1"), salt, hash] => {
                return Scheme(format!("{name}(salt+password)")).hash(hash, salt).ok();
            }
            ["scrypt", n, salt, r, p, hash] => {
                let log_n = n.parse::<u32>().ok()?.checked_ilog2()?.try_into().ok()?;
                (Algorithm::Scrypt { log_n, r: r.parse().ok()?, p: p.parse().ok()? }, salt, hash)
            }
            [name, rounds, salt, hash] => (pbkdf2(name, rounds)?, salt, hash),
            _ => return None,
        };
        Some(Self { algorithm, salt: salt.into(), hash: base64(hash)? })
    }

    /// ASP.NET Identity's formats. The first byte says which, and only the later one spells out its parameters.
    fn of_asp_net(text: &str) -> Option<Self> {
        let bytes = base64(text)?;
        let (sha_bits, rounds, salt_length, rest) = match bytes.split_first()? {
            (0, rest) if rest.len() == 48 => (160, 1000, 16, rest),
            (1, rest) => {
                let (numbers, rest) = rest.split_at_checked(12)?;
                let number = |index: usize| numbers.as_chunks().0.get(index).copied().map(u32::from_be_bytes);
                (*[160, 256, 512].get(number(0)? as usize)?, number(1)?, number(2)? as usize, rest)
            }
            _ => return None,
        };
        let (salt, hash) = rest.split_at_checked(salt_length).filter(|(salt, _)| salt.len() >= 16)?;
        Some(Self { algorithm: Algorithm::Pbkdf2 { sha_bits, rounds }, salt: salt.into(), hash: hash.into() })
    }

    /// PBKDF2's parameters are not in the hash, so they are Spring Security's defaults.
    fn of_spring(id: &str, text: &str) -> Option<Self> {
        let (sha_bits, rounds, salt_length) = match id {
            "pbkdf2" => (160, 185_000, 8),
            "pbkdf2@SpringSecurity_v5_8" => (256, 310_000, 16),
            "argon2" | "argon2@SpringSecurity_v5_8" => return Self::of_phc(text),
            "scrypt" | "scrypt@SpringSecurity_v5_8" => {
                let [_, packed, salt, hash] = text.split('$').collect::<Vec<_>>()[..] else { return None };
                let [0, log_n, r, p] = u32::from_str_radix(packed, 16).ok()?.to_be_bytes() else { return None };
                return Some(Self {
                    algorithm: Algorithm::Scrypt { log_n, r: r.into(), p: p.into() },
                    salt: base64(salt)?,
                    hash: base64(hash)?,
                });
            }
            "MD5" | "SHA-1" | "SHA-256" => {
                // The salt keeps its braces.
                let (salt, hash) = text.split_at(text.find('}').map_or(0, |end| end + 1));
                return Scheme(format!("{}(password+salt)", id.to_lowercase().replace('-', ""))).hash(hash, salt).ok();
            }
            _ => return None,
        };
        let bytes = hex::decode(text).ok().filter(|bytes| bytes.len() == salt_length + 32)?;
        let (salt, hash) = bytes.split_at(salt_length);
        Some(Self { algorithm: Algorithm::Pbkdf2 { sha_bits, rounds }, salt: salt.into(), hash: hash.into() })
    }

    fn is_affordable(&self) -> Option<bool> {
        let (memory_kib, passes) = match &self.algorithm {
            Algorithm::Scheme(_) => return Some(true),
            Algorithm::Pbkdf2 { sha_bits, rounds } => {
                let blocks = (self.hash.len() as u64 * 8).div_ceil((*sha_bits).into());
                return Some((1..=MOST_PBKDF2_ROUNDS).contains(&(u64::from(*rounds) * blocks)));
            }
            Algorithm::Scrypt { log_n, r, p } => {
                let blocks = 1_u64.checked_shl((*log_n).into())? + u64::from(*p);
                (blocks.checked_mul((*r).into())? / 8, *p)
            }
            Algorithm::Argon2(text) => {
                let cost = argon2::Params::try_from(&PasswordHash::new(text).ok()?).ok()?;
                (cost.m_cost().into(), cost.t_cost())
            }
        };
        // The extra 1 MiB lets through an scrypt hash whose table is exactly at the limit, plus its `p` blocks.
        Some(memory_kib <= MOST_MEMORY_KIB + 1024 && memory_kib * u64::from(passes) <= MOST_WORK_KIB)
    }

    pub(super) fn matches(&self, plain: Option<&str>, md5: &str) -> bool {
        self.recompute(plain, md5).is_some_and(|hash| hash.ct_eq(&self.hash).into())
    }

    fn recompute(&self, plain: Option<&str>, md5: &str) -> Option<Vec<u8>> {
        let (salt, mut hash) = (&self.salt, vec![0; self.hash.len()]);
        match (&self.algorithm, plain.map(str::as_bytes)) {
            (Algorithm::Scheme(scheme), _) => return scheme.apply(plain, md5, salt),
            (_, None) => return None,
            (Algorithm::Argon2(text), Some(plain)) => {
                return Argon2::default()
                    .verify_password(plain, &PasswordHash::new(text).ok()?)
                    .ok()
                    .map(|()| self.hash.clone());
            }
            (Algorithm::Pbkdf2 { sha_bits: 160, rounds }, Some(plain)) => {
                pbkdf2::pbkdf2_hmac::<Sha1>(plain, salt, *rounds, &mut hash)
            }
            (Algorithm::Pbkdf2 { sha_bits: 256, rounds }, Some(plain)) => {
                pbkdf2::pbkdf2_hmac::<Sha256>(plain, salt, *rounds, &mut hash)
            }
            (Algorithm::Pbkdf2 { rounds, .. }, Some(plain)) => {
                pbkdf2::pbkdf2_hmac::<Sha512>(plain, salt, *rounds, &mut hash)
            }
            (Algorithm::Scrypt { log_n, r, p }, Some(plain)) => {
                scrypt::scrypt(plain, salt, &scrypt::Params::new(*log_n, *r, *p, 32).ok()?, &mut hash).ok()?;
            }
        }
        Some(hash)
    }
}
