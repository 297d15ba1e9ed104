//! An authenticator app and a passkey, as a user's phone has them.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use ring::digest::{SHA256, digest};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair};
use totp_rs::TOTP;

use super::*;

pub struct Authenticator {
    totp: TOTP,
    pub recovery_codes: Vec<String>,
}

impl Authenticator {
    pub async fn enrol(browser: &mut Browser<'_>) -> Self {
        browser.get("/profile/security/totp").await;
        let totp = TOTP::from_url(&browser.attributes("a[href^=otpauth]", "href")[0]).unwrap();
        let mut app = Self { totp, recovery_codes: Vec::new() };
        browser.submit(&[("password", PASSWORD), ("otp", &app.code(browser.site, Duration::ZERO))]).await;
        app.keep_codes(browser);
        app
    }

    /// One that was enrolled elsewhere, from the address in its QR code.
    pub fn of(uri: &str) -> Self {
        Self { totp: TOTP::from_url(uri).unwrap(), recovery_codes: Vec::new() }
    }

    pub fn keep_codes(&mut self, page: &mut Browser) {
        self.recovery_codes =
            page.is("portal-security-recovery").texts("pre")[0].split(' ').map(str::to_owned).collect();
    }

    /// On a phone whose clock is this far ahead.
    pub fn code(&self, site: &Site, ahead: Duration) -> String {
        self.totp.generate((site.now() + ahead).unix().unsigned_abs())
    }

    /// Waits for a code that has not been used.
    pub fn next(&self, site: &Site) -> String {
        site.advance(Duration::seconds(30));
        self.code(site, Duration::ZERO)
    }
}

pub struct Passkey {
    id: String,
    key: EcdsaKeyPair,
    user_handle: Value,
}

/// What a device adds to the plainest authenticator data.
#[derive(Clone, Copy, Default)]
pub struct Device {
    pub flags: u8,
    /// CBOR.
    pub extensions: &'static [u8],
}

fn text(bytes: impl AsRef<[u8]>) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(bytes)
}

/// The page's options, what the browser says of itself, and the start of what the device says.
fn ceremony(page: &Browser, how: &str, flags: u8) -> (Value, String, Vec<u8>) {
    let options = page.attributes(&format!("[data-how={how}]"), "data-options").pop();
    let options: Value =
        serde_json::from_str(&options.unwrap_or_else(|| panic!("no passkey in: {}", page.text()))).unwrap();
    let challenge = &options["challenge"];
    let client =
        format!(r#"{{"type":"webauthn.{how}","challenge":{challenge},"origin":"{BASE_URL}","crossOrigin":false}}"#);
    (options, client, [digest(&SHA256, b"kaihu.test").as_ref(), &[flags, 0, 0, 0, 0]].concat())
}

async fn answer<'a, 'b>(page: &'b mut Browser<'a>, credential: Value, more: &[(&str, &str)]) -> &'b mut Browser<'a> {
    let state = page.attributes("[name=passkey_state]", "value").remove(0);
    let mut form = page.fill(&[more, &[("passkey_state", &state)]].concat());
    form.fields.insert("credential".into(), credential.to_string());
    page.send_form(form).await
}

impl Passkey {
    /// One that `tests/releases/devices.py` added.
    pub fn noted(note: &Value) -> Self {
        let pkcs8 = BASE64_URL_SAFE_NO_PAD.decode(note["pkcs8"].as_str().unwrap()).unwrap();
        let key = EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_ASN1_SIGNING, &pkcs8, &SystemRandom::new()).unwrap();
        Self { id: note["id"].as_str().unwrap().to_owned(), key, user_handle: note["user_handle"].clone() }
    }

    /// On a page that offers to add one.
    pub async fn add(page: &mut Browser<'_>, more: &[(&str, &str)]) -> Self {
        Self::add_on(Device::default(), page, more).await
    }

    pub async fn add_on(device: Device, page: &mut Browser<'_>, more: &[(&str, &str)]) -> Self {
        let (algorithm, random) = (&ECDSA_P256_SHA256_ASN1_SIGNING, SystemRandom::new());
        let key = EcdsaKeyPair::from_pkcs8(
            algorithm,
            EcdsaKeyPair::generate_pkcs8(algorithm, &random).unwrap().as_ref(),
            &random,
        )
        .unwrap();
        let (x, y) = key.public_key().as_ref()[1..].split_at(32);
        // Present, verified, and with a new credential.
        let (options, client, data) = ceremony(page, "create", 0x45 | device.flags);
        let cose = [b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20", x, b"\x22\x58\x20", y].concat();
        let data = [&data[..], &[0; 16], &[0, 32], x, &cose, device.extensions].concat();
        let object = [&b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58"[..], &[data.len() as u8], &data].concat();
        let credential = json!({"clientDataJSON": text(client), "attestationObject": text(object), "transports": [], "clientExtensionResults": {}});
        answer(page, credential, more).await;
        Self { id: text(x), user_handle: options["user"]["id"].clone(), key }
    }

    pub async fn enrol(browser: &mut Browser<'_>) -> Self {
        let passkey = Self::add(browser.get("/profile/security/passkeys").await, &[("name", "Blue phone")]).await;
        browser.says("Your passkey is ready");
        passkey
    }

    /// On a page that asks for one.
    pub async fn show<'a, 'b>(&self, page: &'b mut Browser<'a>) -> &'b mut Browser<'a> {
        self.show_on(Device::default(), page).await
    }

    pub async fn show_on<'a, 'b>(&self, device: Device, page: &'b mut Browser<'a>) -> &'b mut Browser<'a> {
        let (_, client, data) = ceremony(page, "get", 0x05 | device.flags);
        let data = [&data, device.extensions].concat();
        let signature = self
            .key
            .sign(&SystemRandom::new(), &[&data, digest(&SHA256, client.as_bytes()).as_ref()].concat())
            .unwrap();
        let credential = json!({
            "id": self.id, "clientDataJSON": text(client), "authenticatorData": text(data), "signature": text(signature),
            "userHandle": self.user_handle, "clientExtensionResults": {},
        });
        answer(page, credential, &[]).await
    }
}
