//! Settings that nothing reads. Rocket ignores them, and a misspelt database would then be a new, empty one.

use rocket::figment::{Figment, Provider};

use super::sources::{TABLES, defaults};

const OURS: [&str; 6] = ["base_url", "data_dir", "master_key", "site_name", "time_zone", "trusted_proxies"];
/// Settings that Rocket reads but has no default for.
/// `tls` is left out, since this build lacks it. `config` comes from the variable `ROCKET_CONFIG`.
const ROCKETS: [&str; 3] = ["secret_key", "template_dir", "config"];

fn nearest<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> &'a str {
    known.min_by_key(|name| strsim::damerau_levenshtein(typed, name)).unwrap_or_default()
}

/// One warning for each setting or profile table that is ignored.
pub(crate) fn unknown_keys(figment: &Figment) -> Vec<String> {
    let with_defaults: Vec<String> =
        defaults().data().into_iter().flatten().flat_map(|(_, keys)| keys.into_keys()).collect();
    let known = || {
        OURS.into_iter()
            .chain(ROCKETS)
            .chain(TABLES)
            .chain(with_defaults.iter().map(String::as_str).filter(|key| *key != "tls"))
    };
    let (selected, mut warnings) = (figment.profile(), Vec::new());
    for (profile, keys) in figment.data().into_iter().flatten() {
        let name = profile.as_str().as_str();
        if !profile.is_custom() || profile == *selected {
            warnings.extend(keys.keys().filter(|key| known().all(|it| it != *key)).map(|key| match key.as_str() {
                "tls" => "the setting `tls` is ignored: Kaihu speaks plain HTTP, so put a proxy in front".to_owned(),
                _ => format!("the setting `{key}` is unknown and ignored: did you mean `{}`?", nearest(key, known())),
            }));
        } else if !["debug", "release"].contains(&name) && !is_chosen_by_hand(figment) {
            warnings.push(format!(
                "the table [{name}] is ignored: did you mean [default], or to set ROCKET_PROFILE={name}?"
            ));
        }
    }
    warnings
}

/// Rocket's own setting is no mistake in spelling, so it stops nothing.
pub(crate) fn idle_template_dir(figment: &Figment) -> Option<&'static str> {
    figment.contains("template_dir").then_some(
        "the setting `template_dir` does nothing, since the pages are compiled in: to reword them, set `brand.texts_dir`",
    )
}

/// Whether the operator selected a profile other than the default. If so, other profiles in the file are not mistakes.
fn is_chosen_by_hand(figment: &Figment) -> bool {
    *figment.profile() != rocket::Config::DEFAULT_PROFILE
        && figment.profiles().any(|profile| profile == figment.profile())
}
