use kaihu::config::{self, Settings};
use rocket::figment::providers::Serialized;

use super::*;

/// Reads the first sample of every setting, since some tables need all their keys, with one replaced.
fn refusal(samples: &serde_json::Map<String, Value>, key: &str, value: &Value) -> Option<String> {
    let figment = samples.iter().fold(config::defaults(), |figment, (name, choices)| {
        figment.merge(Serialized::global(name, if name == key { value } else { &choices[0] }))
    });
    Settings::read(&figment).err().map(|error| error.to_string())
}

#[test]
fn every_setting_accepts_its_released_values() {
    for samples in Release::all().iter().map(|release| release.entries("settings")) {
        for (key, choices) in &samples {
            for value in choices.as_array().unwrap() {
                assert_eq!(refusal(&samples, key, value), None, "{key} = {value}");
            }
        }
    }
}

/// A key that nothing reads would take any value.
#[test]
fn every_setting_is_still_read() {
    for samples in Release::all().iter().map(|release| release.entries("settings")) {
        for key in samples.keys() {
            let said = refusal(&samples, key, &json!([[]])).unwrap_or_else(|| panic!("{key} is ignored"));
            assert!(said.contains(&format!("`{key}")), "{key}: {said}");
        }
    }
}

#[test]
fn every_setting_is_still_read_from_its_variable() {
    let home = Home::new("");
    for key in Release::all().iter().flat_map(|release| release.entries("settings")).map(|(key, _)| key) {
        let variable = format!("ROCKET_{}", key.to_uppercase().replace('.', "__"));
        let output = home.command(&["partner", "list"]).env(&variable, "[[]]").output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(said.contains(&format!("`{key}")), "{variable}: {said}");
    }
}
