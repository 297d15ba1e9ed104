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
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    In,
    /// Asked for a further proof.
    More,
    /// Asked for one, and offered a new account instead.
    MoreOrFresh,
    Refused,
}

use Outcome::{In, More, MoreOrFresh, Refused};

/// For each kind of account, in the order of `KINDS`: from an unknown browser, then from one that has signed in.
const KINDS: [Kind; 4] = [Kind::Plain, Kind::Protected, Kind::Unused, Kind::InUse];
#[rustfmt::skip]
const TABLE: [(Door, [[Outcome; 2]; 4]); 11] = [
    //                                 plain     protected     unused    in use
    (Door::Password,                 [[In, In], [In, In],     [In, In], [In, In]]),
    (Door::Code,                     [[In, In], [More, In],   [In, In], [MoreOrFresh, In]]),
    (Door::Reset,                    [[In, In], [More, In],   [In, In], [MoreOrFresh, In]]),
    (Door::Activation,               [[In, In], [More, In],   [In, In], [MoreOrFresh, In]]),
    (Door::HostedFlow,               [[In, In], [In, In],     [In, In], [MoreOrFresh, In]]),
    (Door::SomeoneElsesFlow,         [[In, In], [More, In],   [In, In], [MoreOrFresh, In]]),
    (Door::CasByCode,                [[In, In], [More, In],   [In, In], [MoreOrFresh, In]]),
    (Door::RestPassword,             [[In, In], [In, In],     [In, In], [In, In]]),
    (Door::WalletPassword,           [[In, In], [In, In],     [In, In], [In, In]]),
    (Door::WalletReset,              [[In, In], [In, In],     [In, In], [Refused, Refused]]),
    // The reset has forgotten every browser.
    (Door::PasswordAfterWalletReset, [[In, In], [More, More], [In, In], [Refused, Refused]]),
];

struct Person<'a> {
    mobile: String,
    id_card: String,
    /// The one that made the account, signed out. No browser has signed in to an unused account.
    known: Browser<'a>,
}

async fn person<'a>(site: &'a Site, creator: &Partner<'_>, kind: Kind, number: usize) -> Person<'a> {
    let (mobile, id_card) = (format!("199100{number:05}"), with_check_digit(&format!("11010119900102{number:03}")));
    if let Kind::Unused | Kind::InUse = kind {
        creator.register(&mobile, &mobile).await;
    }
    let mut known = match kind {
        Kind::Plain => site.register(&mobile).await,
        Kind::Protected => site.activate(&mobile).await,
        Kind::InUse => site.sign_in(&mobile, PASSWORD).await,
        Kind::Unused => return Person { mobile, id_card, known: site.browser() },
    };
    if let Kind::Protected = kind {
        known.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", &id_card)]).await;
    }
    sign_out(&mut known).await;
    Person { mobile, id_card, known }
}

async fn where_it_stands(browser: &Browser<'_>) -> Outcome {
    match (browser.is_signed_in().await, browser.page().as_str(), browser.texts("[name=fresh]").len()) {
        (true, ..) => In,
        (false, "portal-prove", 0) => More,
        (false, "portal-prove", _) => MoreOrFresh,
        (false, ..) => Refused,
    }
}

async fn try_door(door: Door, mut browser: Browser<'_>, person: &Person<'_>, partner: &Partner<'_>) -> Outcome {
    let (mobile, yes_or_no) = (person.mobile.as_str(), |is_in| if is_in { In } else { Refused });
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
            return yes_or_no(rest_request(partner.site, mobile, PASSWORD).send().await.unwrap().status() == 201);
        }
        Door::WalletPassword => return yes_or_no(partner.wallet_login(mobile, PASSWORD).await.json["errcode"] == 0),
        Door::WalletReset => {
            wallet_reset().await;
            return yes_or_no(partner.wallet_login(mobile, NEW_PASSWORD).await.json["errcode"] == 0);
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
    let site = Site::with("throttle.codes_per_address_per_hour = 500").await;
    let (creator, partner) = (site.partner("shop", "open").await, site.partner("other", "open,sso,wallet").await);
    let (mut number, mut wrong) = (0, Vec::new());
    for (door, row) in TABLE {
        for (kind, outcomes) in KINDS.into_iter().zip(row) {
            for (is_known, expected) in [false, true].into_iter().zip(outcomes) {
                number += 1;
                let person = person(&site, &creator, kind, number).await;
                let browser = if is_known { person.known.clone() } else { site.browser() };
                let found = try_door(door, browser, &person, &partner).await;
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
        browser.hides(&ID_CARD[14..]).submit(&[]).await.says("Fill in any one of these");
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
