//! The `users` of Keycloak's JSON export, as rows under our own headings. A user's line is their place in the list.

use std::cell::Cell;
use std::io::{BufReader, Read};

use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::limits::{self, MOST_ROW_BYTES, Metered};
use super::{Row, Sink, Unreadable};

const HEADINGS: [&str; 11] = [
    "uid",
    "login_name",
    "email",
    "email_verified",
    "mobile",
    "mobile_verified",
    "active",
    "created_at",
    "password_hash",
    "second_factor",
    "must_change_password",
];

struct Users<'a> {
    sink: Sink<'a>,
    left: &'a Cell<usize>,
    line: u64,
    failure: Option<Unreadable>,
}

pub fn read(file: impl Read, sink: Sink) -> Result<(), Unreadable> {
    sink(Row { cells: HEADINGS.map(str::to_owned).into(), ..Row::default() })?;
    let left = Cell::new(usize::MAX);
    let mut users = Users { sink: &mut |row| sink(row), left: &left, line: 0, failure: None };
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(Metered { inner: file, left: &left }));
    (&mut users).deserialize(&mut json).map_err(|cause| match users.failure.take() {
        Some(failure) => failure,
        None if left.get() == 0 => limits::row_too_long(users.line + 1),
        None => Unreadable::because(cause),
    })
}

impl<'de> DeserializeSeed<'de> for &mut Users<'_> {
    type Value = ();

    fn deserialize<D: serde::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Users<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("one realm of a Keycloak export, or its list of users")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut realm: A) -> Result<(), A::Error> {
        while let Some(key) = realm.next_key::<String>()? {
            if key == "users" {
                realm.next_value_seed(&mut *self)?
            } else {
                realm.next_value::<IgnoredAny>().map(drop)?
            }
        }
        if self.line == 0 { Err(Error::custom("it has no `users`")) } else { Ok(()) }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut users: A) -> Result<(), A::Error> {
        self.left.set(MOST_ROW_BYTES);
        while let Some(user) = users.next_element::<Value>()? {
            self.line += 1;
            self.left.set(MOST_ROW_BYTES);
            if user.get("serviceAccountClientId").is_none() {
                let taken = (self.sink)(Row { line: self.line, cells: cells(&user).into(), ..Row::default() });
                taken.map_err(|failure| self.failure = Some(failure)).map_err(|()| Error::custom("stopped"))?;
            }
        }
        self.left.set(usize::MAX);
        Ok(())
    }
}

/// A JSON value as cell text. Keycloak stores an attribute as a list, whose first item is used.
fn text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(values) => values.first().map(text).unwrap_or_default(),
        other => other.to_string(),
    }
}

fn cells(user: &Value) -> [String; 11] {
    let attribute = |names: &[&str]| names.iter().map(|name| text(&user["attributes"][name])).find(|it| !it.is_empty());
    let listed = |name: &str| user[name].as_array().into_iter().flatten();
    let is_a_factor = |it: &Value| ["otp", "webauthn"].iter().any(|kind| text(&it["type"]).starts_with(kind));
    [
        text(&user["id"]),
        text(&user["username"]),
        text(&user["email"]),
        text(&user["emailVerified"]),
        attribute(&["mobile", "phoneNumber", "phone_number", "phone"]).unwrap_or_default(),
        // Keycloak does not verify phones itself, so a phone is unverified unless an attribute says otherwise.
        attribute(&["phoneNumberVerified", "phone_number_verified"]).unwrap_or_else(|| "false".into()),
        text(&user["enabled"]),
        text(&user["createdTimestamp"]),
        listed("credentials").find(|it| it["type"] == "password").map(phc_string).unwrap_or_default(),
        listed("credentials").any(is_a_factor).to_string(),
        listed("requiredActions").any(|it| it == "UPDATE_PASSWORD").to_string(),
    ]
}

fn phc_string(credential: &Value) -> String {
    let [secret, data] = ["secretData", "credentialData"]
        .map(|name| serde_json::from_str::<Value>(&text(&credential[name])).unwrap_or_default());
    let (rounds, more) = (text(&data["hashIterations"]), |name: &str| text(&data["additionalParameters"][name]));
    let head = match text(&data["algorithm"]).as_str() {
        "argon2" => {
            let version = if more("version") == "1.0" { 16 } else { 19 };
            format!("argon2{}$v={version}$m={},t={rounds},p={}", more("type"), more("memory"), more("parallelism"))
        }
        pbkdf2 => format!("{pbkdf2}$i={rounds}"),
    };
    let [salt, hash] = ["salt", "value"].map(|name| text(&secret[name]).replace('=', ""));
    format!("${head}${salt}${hash}")
}
