use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::path::PathBuf;

use kaihu::config::{self, Settings};
use kaihu::domain::language::Language;
use kaihu::domain::message::{Channel, DeliveryState, Message, MessageKind};
use kaihu::domain::{code, document, event, identifier, opening, partner, password, staff, user};
use kaihu::i18n::Phrase;
use kaihu::outbox::letter::{Writer, sms_text};
use kaihu::service::{Block, PartnerRefusal};

use crate::support::{Site, files};

/// Every browser in these tests fails if this arrives as an element.
pub const MARKUP: &str = "\"'><marquee>{{&";

fn read(path: &PathBuf) -> String {
    std::fs::read_to_string(path).unwrap()
}

/// The pages under a folder of templates, named as their `data-page` is.
fn pages(folder: &str) -> BTreeSet<String> {
    let own = files(format!("templates/{folder}")).into_iter().filter(|path| !path.ends_with("layout.html"));
    own.map(|path| {
        path.with_extension("").iter().skip(1).map(|part| part.to_str().unwrap()).collect::<Vec<_>>().join("-")
    })
    .collect()
}

#[track_caller]
pub fn assert_all_seen(site: &Site, folder: &str) {
    let unseen: Vec<_> = pages(folder).difference(&site.pages_seen.lock().unwrap()).cloned().collect();
    assert!(unseen.is_empty(), "never rendered: {unseen:?}");
}

/// Each key, with the names of its arguments.
fn catalogue(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let source: String = files(format!("templates/locales/{language}")).iter().map(read).collect();
    let mut entries = BTreeMap::new();
    for entry in source.replace("\n ", " ").lines().filter(|line| !line.is_empty()) {
        let (key, text) = entry.split_once(" = ").unwrap();
        let arguments = text.split("{ $").skip(1).map(|rest| rest.split(' ').next().unwrap().to_owned()).collect();
        assert!(entries.insert(key.to_owned(), arguments).is_none(), "{key} is there twice");
    }
    entries
}

const DETAILS: &str =
    "not_registered not_started bank_pending declined left expired revoked suspended unlinked closed complete";

/// The text of each literal that follows `opening` in the source.
fn literals_after<'a>(source: &'a str, opening: &'a str) -> impl Iterator<Item = &'a str> {
    source.split(opening).skip(1).filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next())
}

/// The keys that are put together from a prefix and a value.
fn composed_keys() -> BTreeSet<String> {
    fn family(prefixes: &[&str], values: &[impl Display]) -> Vec<String> {
        prefixes
            .iter()
            .flat_map(|prefix| values.iter().map(move |value| format!("{prefix}-{value}").replace('.', "-")))
            .collect()
    }
    // The texts of a crate-private enum.
    let variants = |file: &str, name: &str| {
        let source = std::fs::read_to_string(format!("src/{file}.rs")).unwrap();
        let body = source.split_once(&format!("    {name} {{")).unwrap().1.split_once('}').unwrap().0;
        literals_after(body, " = ").map(str::to_owned).collect::<Vec<_>>()
    };
    let families = [
        family(&["subject", "message"], MessageKind::ALL),
        family(&["event"], event::Event::ALL),
        family(&["purpose"], code::Purpose::ALL),
        family(&["notice"], kaihu::web::Notice::ALL),
        family(&["document"], document::DocumentKind::ALL),
        family(&["declined"], opening::DeclineReason::ALL),
        family(&["account-kind"], opening::BankAccountKind::ALL),
        family(&["verified-by"], user::Verification::ALL),
        family(&["method"], kaihu::domain::session::SignInMethod::ALL),
        family(&["item"], &variants("domain/person/particulars", "Item")),
        family(&["part"], &variants("domain/person/particulars", "Part")),
        family(&["hint"], &variants("domain/person/particulars", "Side")),
        family(&["occupation"], &variants("domain/person/particulars", "Occupation")),
        family(&["cause", "advice"], &variants("domain/person/record", "Cause")),
        family(&["missing"], &variants("domain/person/particulars", "Side")),
        family(&["record-application"], &["in_review", "rejected", "approved"]),
        family(
            &["record-was"],
            &["given", "approved", "rejected", "withdrawn", "replaced", "match", "mismatch", "no_record"],
        ),
        family(&["task"], &["replace-identity"]),
        family(
            &["queue"],
            &["reviews", "bank", "differences", "approvals", "closing", "lost_contact", "held", "denied"],
        ),
        family(&["paying-confirm", "paying-purpose"], &variants("domain/payment", "PaymentPurpose")),
        family(&["paying", "paying-title"], &variants("domain/payment", "PaymentState")[1..]),
        family(&["error-payment"], &variants("domain/payment", "PaymentRefusal")),
        family(&["power"], &variants("domain/power", "Power")),
        family(&["denied"], &variants("domain/deny_list", "DeniedKind")),
        family(&["restriction"], &variants("domain/restriction", "RestrictionKind")[..3]),
        family(&["direction", "restrict-preview", "restrict-already", "restrict-done"], &["set", "lift"]),
        family(&["restrict-rows"], &["refused", "still_restricted", "changed"]),
        family(&["partners-in-force", "partners-do", "question"], &["lift_all", "remove_denials"]),
        family(&["question-lift_all", "question-remove_denials"], &["text", "yes"]),
        family(&["count"], &variants("domain/figures", "Count")[..12]),
        family(&["count"], &["codes_sent"]),
        family(&["report-lost"], &variants("domain/figures", "Count")[3..7]),
        family(&["report-reason"], opening::DeclineReason::ALL),
        family(&["call"], opening::OperationKind::ALL),
        ["import-order", "import-orderdmy", "import-ordermdy"].map(str::to_owned).into(),
        family(&["import-as"], &variants("sheet/columns", "Column")),
        family(&["at-bank-for"], &["open", "set_trade_password", "authorise", "change_card"]),
        family(&["difference"], &variants("domain/reconciliation", "DifferenceKind")),
        family(&["agreement"], &["terms", "privacy", "account", "mandate"]),
        family(&["privacy-agreed"], &["terms", "opening", "authorisation"]),
        family(&["call-state"], &["declined", "pending", "unsent"]),
        family(&["group"], &["help", "records", "stops", "grave"]),
        family(&["rotated"], &["both", "secret", "webhook-secret"]),
        family(&["budget"], &["sign_up_codes", "user_codes", "notices"]),
        family(&["progress"], &[0, 1, 2, 3]),
        family(&["channel"], Channel::ALL),
        family(&["deliveries"], &["webhook", "logout", "trouble"]),
        family(&["delivery"], DeliveryState::ALL),
        family(&["task", "about"], kaihu::web::Task::ALL),
        family(&["status"], kaihu::service::support::search::State::ALL),
        family(&["stuck"], &Block::ALL.iter().filter(|block| **block != Block::Restricted).collect::<Vec<_>>()),
        family(&["stuck"], opening::DeclineReason::ALL),
        family(&["hold-by"], &["user", "staff", "channel"]),
        family(&["who"], &["user", "partner", "staff", "all_staff", "operator", "system"]),
        family(&["input-card"], kaihu::domain::bank_card::CardTrouble::ALL),
        family(&["demo-detail"], &DETAILS.split(' ').collect::<Vec<_>>()),
        family(&["role"], staff::Role::ALL),
        family(&["api"], partner::Api::ALL),
        family(&["algorithm"], &["RS256", "ES256"]),
        family(&["scope"], &["openid", "profile", "email", "phone", "address", "account", "offline_access"]),
        family(&["sex"], document::Sex::ALL),
        family(&["actor"], &["user", "partner", "staff", "operator", "system"]),
        family(&["error-blocked"], Block::ALL),
        family(&["error-partner"], PartnerRefusal::ALL),
        family(&["error-taken"], identifier::IdentifierKind::ALL),
        family(
            &["error-wrong", "error-nearly-locked", "error-now-locked", "error-locked", "stuck-locked"],
            password::PasswordKind::ALL,
        ),
    ];
    families.concat().into_iter().collect()
}

#[test]
fn both_languages_have_the_same_keys_and_each_can_be_said() {
    let keys = catalogue(Language::Chinese);
    assert_eq!(keys, catalogue(Language::English));
    for (key, arguments) in keys {
        let phrase = arguments.iter().fold(Phrase::new(&key), |phrase, name| phrase.with(name, 2));
        assert!(Language::ALL.iter().all(|language| phrase.try_say(*language).is_some()), "{key}");
    }
}

#[test]
fn no_translation_is_missing_or_unused() {
    let defined: BTreeSet<String> = catalogue(Language::Chinese).into_keys().collect();
    let prefixes: BTreeSet<_> = defined.iter().map(|key| key.split('-').next().unwrap()).collect();
    let sources = files("src")
        .into_iter()
        .chain(files("templates"))
        .filter(|path| !path.starts_with("templates/locales") && !path.ends_with("demo/secrets.rs"));
    let source: String =
        sources.map(|path| read(&path)).collect::<String>().replace("class=\"", "\"class ").replace("id=\"", "\"id ");
    let looks_like_key = |text: &&str| {
        let is_word = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        is_word && !text.ends_with('-') && text.split_once('-').is_some_and(|(prefix, _)| prefixes.contains(prefix))
    };
    let page_names: BTreeSet<String> = ["portal", "staff", "demo"].into_iter().flat_map(pages).collect();
    let mut needed = composed_keys();
    needed
        .extend(source.split('"').filter(looks_like_key).filter(|text| !page_names.contains(*text)).map(str::to_owned));
    for question in literals_after(&source, "question=").filter(|it| !it.is_empty()) {
        needed.extend(["", "-text", "-yes"].map(|part| format!("question-{question}{part}")));
    }
    for constructor in ["Change::new(", "Change::set(", "Change::removed(", "Change::replaced("] {
        needed.extend(literals_after(&source, constructor).map(|field| format!("change-{field}")));
    }
    assert_eq!(needed.difference(&defined).collect::<Vec<_>>(), Vec::<&String>::new(), "missing");

    // A page may bring a title of its own, and a field may do with the general "required".
    let is_optional = |key: &&String| {
        key.strip_prefix("title-").is_some_and(|page| page_names.contains(page))
            || key.strip_prefix("console-").is_some_and(|twin| defined.contains(twin))
            // The audit log's fields and values are also the names of enums' variants.
            || ["change-", "value-"].iter().any(|prefix| key.starts_with(prefix))
            || key.strip_prefix("missing-").is_some_and(|field| {
                ["name=", "identifier("].iter().any(|before| source.contains(&format!("{before}\"{field}\"")))
            })
    };
    assert_eq!(
        defined.difference(&needed).filter(|key| !is_optional(key)).collect::<Vec<_>>(),
        Vec::<&String>::new(),
        "unused"
    );
}

#[test]
fn every_message_is_worded_in_both_languages_and_keeps_text_as_text() {
    let settings = Settings::read(&config::defaults().merge(("site_name", MARKUP))).unwrap();
    let (writer, keys) = (Writer::new().unwrap(), catalogue(Language::English));
    for (kind, language) in
        MessageKind::ALL.iter().flat_map(|kind| Language::ALL.iter().map(move |language| (*kind, *language)))
    {
        let params: Vec<_> = keys[&format!("message-{kind}")].iter().map(|name| (name.as_str(), MARKUP)).collect();
        let message =
            Message { link: Some(format!("http://kaihu.test/{MARKUP}")), ..Message::new(kind, language, &params) };
        let (letter, sms) = (writer.write(&settings, &message).unwrap(), sms_text(&settings, &message));
        assert!(
            !letter.html.contains("<marquee") && letter.html.contains("&lt;marquee") && letter.text.contains(MARKUP),
            "{kind}"
        );
        assert!(!sms.contains("message-") && !letter.subject.contains("subject-"), "{kind}");
        assert_eq!(sms.matches(MARKUP).count(), params.len() + 1, "{kind}");
    }
}

#[test]
fn a_reset_email_reads_well() {
    let settings = Settings::read(&config::defaults()).unwrap();
    let link = Some("https://accounts.example/confirm/TOKEN".into());
    let message = Message { link, ..Message::new(MessageKind::ResetCode, Language::Chinese, &[("code", "012345")]) };
    insta::assert_snapshot!(Writer::new().unwrap().write(&settings, &message).unwrap().text, @r"
    验证码 012345，用于重置登录密码，10 分钟内有效。请勿告诉任何人；如非本人操作，请忽略。

    也可以打开下面的链接继续，链接只能使用一次：
    https://accounts.example/confirm/TOKEN

    这封邮件由 Kaihu 自动发送，请勿回复。工作人员不会向您索要密码。
    http://127.0.0.1:8000
    ");
}

#[test]
fn nothing_that_the_console_says_names_a_flag_of_the_command_line() {
    for key in catalogue(Language::English).into_keys() {
        let phrase = |key: String| ["name", "names"].into_iter().fold(Phrase::new(key), |it, name| it.with(name, "x"));
        for &language in Language::ALL {
            let said = phrase(format!("console-{key}")).try_say(language).or(phrase(key.clone()).try_say(language));
            assert!(!said.is_some_and(|text| text.contains("--")), "{key}");
        }
    }
}
