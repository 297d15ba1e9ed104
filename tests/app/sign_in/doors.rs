//! Every door, with each kind of account and browser.

use super::*;
use crate::cas::{login_url, rest_request};

#[derive(Clone, Copy, Debug)]
enum Kind {
    /// A proven mobile and a login password.
    Plain,
    /// That, a payment password and a verified identity.
    Protected,
    /// A partner registered it, and no one has signed in.
    Unused,
    /// A partner registered it, and someone has signed in with its password.
    InUse,
    /// A plain one, with a passkey.
    WithPasskey,
    /// That, and an authenticator.
    WithBoth,
}

#[derive(Clone, Copy, Debug)]
enum Door {
    Password,
    Code,
    Reset,
    Activation,
    /// A partner's opening, for the account's own ID number, entered by code.
    HostedFlow,
    /// The same, from a partner that has another ID number.
    SomeoneElsesFlow,
    CasByCode,
    RestPassword,
    WalletPassword,
    WalletReset,
    /// Our sign-in page, with the password that a wallet reset has set.
    PasswordAfterWalletReset,
    OidcByPassword,
    Passkey,
    FirstFrom(&'static str),
    BackFrom(&'static str),
    FirstFromMiniProgram,
    BackFromMiniProgram,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    In,
    /// Asked for a further proof.
    More,
    /// Asked for one, and offered a new account instead.
    Fresh,
    /// Asked for the second factor, and nothing else will do.
    Factor,
    Refused,
}

use Outcome::{Factor, Fresh, In, More, Refused};

/// For each kind of account, in the order of `KINDS`: from an unknown browser, then from one that has signed in.
const KINDS: [Kind; 6] = [Kind::Plain, Kind::Protected, Kind::Unused, Kind::InUse, Kind::WithPasskey, Kind::WithBoth];
type Row = (Door, [[Outcome; 2]; 6]);
const OPEN: [Outcome; 2] = [In, In];
const SHUT: [Outcome; 2] = [Refused, Refused];
const ASKS: [Outcome; 2] = [Factor, Factor];
#[rustfmt::skip]
const TABLE: [Row; 19] = [
    //                                plain protected     unused in use       passkey       both
    (Door::Password,                 [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::Code,                     [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::Reset,                    [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::Activation,               [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::HostedFlow,               [OPEN, OPEN,         OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::SomeoneElsesFlow,         [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::CasByCode,                [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::RestPassword,             [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::WalletPassword,           [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::WalletReset,              [OPEN, OPEN,         OPEN, SHUT,         OPEN,         SHUT]),
    // The reset has forgotten every browser.
    (Door::PasswordAfterWalletReset, [OPEN, [More, More], OPEN, SHUT,         ASKS,         SHUT]),
    (Door::OidcByPassword,           [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::Passkey,                  [SHUT, SHUT,         SHUT, SHUT,         OPEN,         OPEN]),
    (Door::FirstFrom("wechat"),      [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::FirstFrom("alipay"),      [OPEN, [More, In],   OPEN, [Fresh, In],  [More, In],   ASKS]),
    (Door::BackFrom("wechat"),       [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::BackFrom("alipay"),       [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
    (Door::FirstFromMiniProgram,     [OPEN, [More, More], OPEN, SHUT,         [More, More], ASKS]),
    (Door::BackFromMiniProgram,      [OPEN, OPEN,         OPEN, OPEN,         OPEN,         ASKS]),
];

struct Person<'a> {
    mobile: String,
    id_card: String,
    /// The one that made the account, signed out. No browser has signed in to an unused account.
    known: Browser<'a>,
    passkey: Option<Passkey>,
    authenticator: Option<Authenticator>,
}

async fn person<'a>(site: &'a Site, creator: &Partner<'_>, kind: Kind, number: usize) -> Person<'a> {
    let (mobile, id_card) = (format!("199100{number:05}"), with_check_digit(&format!("11010119900102{number:03}")));
    if let Kind::Unused | Kind::InUse = kind {
        creator.register(&mobile, &mobile).await;
    }
    let mut known = match kind {
        Kind::Plain | Kind::WithPasskey | Kind::WithBoth => site.register(&mobile).await,
        Kind::Protected => site.activate(&mobile).await,
        Kind::InUse => site.sign_in(&mobile, PASSWORD).await,
        Kind::Unused => return Person { mobile, id_card, known: site.browser(), passkey: None, authenticator: None },
    };
    if let Kind::Protected = kind {
        known.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", &id_card)]).await;
    }
    let passkey =
        if let Kind::WithPasskey | Kind::WithBoth = kind { Some(Passkey::enrol(&mut known).await) } else { None };
    let authenticator = if let Kind::WithBoth = kind { Some(Authenticator::enrol(&mut known).await) } else { None };
    sign_out(&mut known).await;
    Person { mobile, id_card, known, passkey, authenticator }
}

/// In a browser of its own, with whatever it is asked for.
async fn link(person: &Person<'_>, provider: &str, name: &str) {
    let mut browser = person.known.site.browser();
    if browser.link(provider, name, &person.mobile).await.page() == "portal-prove" {
        let recovery = person.authenticator.as_ref().map(|it| ("otp", it.recovery_codes[0].as_str()));
        browser.submit(&[recovery.unwrap_or(("password", PASSWORD))]).await;
    }
    assert!(browser.is_signed_in().await);
}

fn in_the_wallet(answer: Answer) -> Outcome {
    match answer.json["errcode"].as_u64() {
        Some(0) => In,
        Some(10220) => Factor,
        Some(10223) => More,
        _ => Refused,
    }
}

async fn where_it_stands(browser: &Browser<'_>) -> Outcome {
    match (browser.is_signed_in().await, browser.page().as_str(), browser.texts("[name=fresh]").len()) {
        (true, ..) => In,
        (false, "portal-prove", 0) if browser.texts("[type=password], #id_card").is_empty() => Factor,
        (false, "portal-prove", 0) => More,
        (false, "portal-prove", _) => Fresh,
        (false, ..) => Refused,
    }
}

async fn try_door(
    door: Door,
    mut browser: Browser<'_>,
    person: &Person<'_>,
    (partner, authorize, stale): &(Partner<'_>, String, Passkey),
) -> Outcome {
    let (mobile, name) = (person.mobile.as_str(), format!("of-{0}+{0}", person.mobile));
    let wallet_reset = async || {
        let reset = json!({"mobileNum": mobile, "smsCode": partner.wallet_code(mobile).await, "loginPassword": md5(NEW_PASSWORD)});
        partner.wallet("userSecurity/forgetPassword", reset).await;
    };
    match door {
        Door::Password => _ = browser.get("/login").await.sign_in(mobile, PASSWORD).await,
        Door::Code => _ = browser.by_code("/login/code", mobile).await,
        Door::Activation => _ = browser.by_code("/activate", mobile).await,
        Door::Reset => {
            if browser.by_code("/forgot", mobile).await.page() != "portal-prove" {
                browser.submit(&[("password", NEW_PASSWORD)]).await;
            }
        }
        Door::HostedFlow | Door::SomeoneElsesFlow => {
            let id_card = if let Door::HostedFlow = door { &person.id_card } else { OTHER_ID_CARD };
            let request = json!({"third_party_user_id": format!("{mobile}-here"), "id_card": id_card});
            let url = partner.ask_to_open(request).await.text("/url");
            browser.by_code(&format!("/login/code?next={}", url.trim_start_matches(BASE_URL)), mobile).await;
        }
        Door::CasByCode => {
            browser.get(&login_url(&partner.url(""))).await.follow("code").await;
            browser.submit(&[("identifier", mobile)]).await.enter_code(mobile).await;
        }
        Door::RestPassword => {
            let answer = rest_request(partner.site, mobile, PASSWORD).send().await.unwrap();
            return match answer.status().as_u16() {
                201 => In,
                _ if answer.text().await.unwrap().contains("0025") => Factor,
                _ => Refused,
            };
        }
        Door::WalletPassword => return in_the_wallet(partner.wallet_login(mobile, PASSWORD).await),
        Door::WalletReset => {
            wallet_reset().await;
            return in_the_wallet(partner.wallet_login(mobile, NEW_PASSWORD).await);
        }
        Door::OidcByPassword => _ = browser.get(authorize).await.sign_in(mobile, PASSWORD).await,
        Door::Passkey => {
            // Someone with none has only the passkey of a closed account.
            person.passkey.as_ref().unwrap_or(stale).show(browser.get("/login").await).await;
        }
        Door::FirstFrom(provider) => _ = browser.link(provider, &name, mobile).await,
        Door::BackFrom(provider) => {
            link(person, provider, &name).await;
            browser.come_from(provider, &name).await;
        }
        Door::FirstFromMiniProgram => {
            return in_the_wallet(partner.mini_program(&name, json!({"phoneCode": mobile})).await);
        }
        Door::BackFromMiniProgram => {
            link(person, "wechat", &name).await;
            return in_the_wallet(partner.mini_program(&name, json!({})).await);
        }
        Door::PasswordAfterWalletReset => {
            wallet_reset().await;
            browser.get("/login").await.sign_in(mobile, NEW_PASSWORD).await;
        }
    }
    where_it_stands(&browser).await
}

#[tokio::test]
async fn every_door_meets_every_kind_of_account_and_browser() {
    let upstreams = Upstreams::start().await;
    let limits =
        "throttle = {codes_per_address_per_hour = 900, failures_per_address_per_hour = 900, code_cooldown_secs = 0}";
    let site = Site::with(&format!("{}{limits}", upstreams.settings())).await;
    let mut leaver = site.register(MOBILE).await;
    let stale = Passkey::enrol(&mut leaver).await;
    leaver.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    let (creator, partner) = (site.partner("shop", "open").await, site.partner("other", "open,sso,wallet").await);
    let props = (partner, crate::oidc::client(&site, "client", &[]).await.url(&[]), stale);
    let (mut number, mut wrong) = (0, Vec::new());
    for (door, row) in TABLE {
        for (kind, outcomes) in KINDS.into_iter().zip(row) {
            for (is_known, expected) in [false, true].into_iter().zip(outcomes) {
                number += 1;
                site.advance(Duration::SECOND);
                let person = person(&site, &creator, kind, number).await;
                let browser = if is_known { person.known.clone() } else { site.browser() };
                let found = try_door(door, browser, &person, &props).await;
                wrong.extend((found != expected).then(|| format!("{door:?} {kind:?} known={is_known}: {found:?}")));
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[tokio::test]
async fn each_further_proof_opens_the_account_and_is_recorded_beside_the_code() {
    let site = Site::start().await;
    customer(&site).await;
    for (field, right, wrong, shown) in [
        ("password", PASSWORD, NEW_PASSWORD, "Code + Password"),
        ("pay_password", PIN, NEW_PIN, "Code + Payment password"),
        ("id_card", ID_CARD, OTHER_ID_CARD, "Code + ID number"),
    ] {
        let mut browser = site.by_code("/login/code", MOBILE).await;
        browser.hides(&ID_CARD[14..]).submit(&[]).await.refuses("pay_password", "Enter a payment password");
        assert!(!browser.submit(&[(field, wrong)]).await.is("portal-prove").is_signed_in().await);
        let mut elsewhere = site.browser();
        assert_eq!(elsewhere.get(&browser.url).await.status, 410, "the page is this browser's alone");
        site.advance(Duration::SECOND);
        browser.submit(&[(field, right)]).await.get("/profile/sessions").await.says(shown);
    }
}

#[tokio::test]
async fn a_browser_is_known_for_a_year_to_the_accounts_that_it_signed_in_to() {
    let site = Site::start().await;
    let mut browser = site.activate(MOBILE).await;
    site.activate(OTHER_MOBILE).await;
    sign_out(&mut browser).await;
    browser.clone().by_code("/login/code", OTHER_MOBILE).await.is("portal-prove");
    let mut forged = browser.clone();
    forged.cookies.insert("known".into(), browser.cookies["known"].replacen(".1", ".0", 1));
    forged.by_code("/login/code", MOBILE).await.is("portal-prove");

    sign_out(browser.get("/login").await.sign_in(OTHER_MOBILE, PASSWORD).await).await;
    site.advance(Duration::days(364));
    for mobile in [MOBILE, OTHER_MOBILE] {
        browser.clone().by_code("/login/code", mobile).await.is("portal-profile-overview");
    }
    site.advance(Duration::DAY);
    browser.by_code("/login/code", MOBILE).await.is("portal-prove");
}

#[tokio::test]
async fn a_reset_the_owner_and_staff_each_forget_the_other_browsers() {
    let site = Site::with("throttle.codes_per_contact_per_hour = 10").await;
    let mut owner = site.activate(MOBILE).await;
    for way in ["reset", "end others", "staff"] {
        let mut other = site.sign_in(MOBILE, PASSWORD).await;
        sign_out(&mut other).await.clone().by_code("/login/code", MOBILE).await.is("portal-profile-overview");
        match way {
            "reset" => _ = owner.by_code("/forgot", MOBILE).await.submit(&[("password", PASSWORD)]).await,
            "end others" => _ = owner.get("/profile/sessions").await.submit(&[("all", "1")]).await,
            _ => {
                _ = carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Forget browsers", &[])
                    .await
            }
        }
        other.by_code("/login/code", MOBILE).await.is("portal-prove");
    }
}
