//! Where settings come from.

use std::path::Path;

use rocket::figment::providers::{Env, Format, Serialized, Toml};
use rocket::figment::{Figment, Profile, Provider};

use super::SettingsError;

pub(super) const TABLES: [&str; 14] = [
    "databases",
    "mail",
    "sms",
    "bank",
    "throttle",
    "passwords",
    "session",
    "brand",
    "log",
    "metrics",
    "identity",
    "retention",
    "staff",
    "upstream",
];

pub fn defaults() -> Figment {
    // Rocket would believe `X-Real-IP` from anyone.
    Figment::from(Serialized::defaults(rocket::Config::default()))
        .merge(Serialized::default("ip_header", false))
        .merge(Serialized::default("shutdown.grace", 15))
        // Longer than proxies keep an idle connection, or a proxy could send a request just as we close it.
        .merge(Serialized::default("keep_alive", 75))
}

/// Rocket's own sources, and `__` between the parts of a nested key, since shells cannot name a dot.
/// Fails on a missing `ROCKET_CONFIG` file or a table outside any profile,
/// where Rocket would silently use its defaults.
pub fn figment() -> Result<Figment, SettingsError> {
    let named = Env::var("ROCKET_CONFIG");
    let file = Toml::file(named.as_deref().unwrap_or("Rocket.toml")).nested();
    let profiles = file.data().map_err(unreadable)?;
    if let Some(path) = named.filter(|path| profiles.is_empty() && !Path::new(path).is_file()) {
        return Err(SettingsError(format!("there is no file {path}: fix ROCKET_CONFIG")));
    }
    if let Some(table) = TABLES.iter().find(|table| profiles.contains_key(&Profile::new(table))) {
        return Err(SettingsError(format!("fix Rocket.toml: write [{table}] as [default.{table}]")));
    }
    Ok(defaults()
        .merge(file)
        .merge(Env::prefixed("ROCKET_").ignore(&["PROFILE"]).split("__").global())
        .select(Profile::from_env_or("ROCKET_PROFILE", rocket::Config::DEFAULT_PROFILE)))
}

pub(super) fn unreadable(error: rocket::figment::Error) -> SettingsError {
    // The error leaves out the quoted source line and the value, since either may hold a secret.
    let is_quoted = |line: &str| line.trim_start_matches(|it: char| it == ' ' || it.is_ascii_digit()).starts_with('|');
    let mut cause = error.kind.to_string().lines().filter(|line| !is_quoted(line)).collect::<Vec<_>>().join(" ");
    if cause.ends_with("expected a string") {
        cause = "expected a string; put the value in double quotes, in a variable too".into();
    }
    SettingsError(match error.path.join(".") {
        key if key.is_empty() => format!("fix Rocket.toml: {cause}"),
        key => format!("fix the setting `{key}`: {cause}"),
    })
}
