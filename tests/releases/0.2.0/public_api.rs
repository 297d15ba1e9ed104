// Written by tests/releases/public_api.py. It is type-checked, and never run.
#![allow(warnings)]
trait Is<T: ?Sized> {}
impl<T: ?Sized> Is<T> for T {}
fn is<T: ?Sized>(_: &impl Is<T>) {}
use kaihu::bank as _;
fn f1(it: &kaihu::bank::Action) { use kaihu::bank::Action as E; if let E::Open { identity: _identity, card: _card, mobile: _mobile, .. } = it { is::<kaihu::domain::document::Identity>(_identity); is::<kaihu::domain::bank_card::BankCard>(_card); is::<Option<kaihu::domain::mobile::Mobile>>(_mobile); } if let E::SetTradePassword { password_md5: _password_md5, .. } = it { is::<String>(_password_md5); } if let E::Authorise { partner_id: _partner_id, mandate: _mandate, .. } = it { is::<String>(_partner_id); is::<kaihu::domain::opening::Mandate>(_mandate); } if let E::Revoke { partner_id: _partner_id, .. } = it { is::<String>(_partner_id); } if let E::ChangeCard { card: _card, mobile: _mobile, .. } = it { is::<kaihu::domain::bank_card::BankCard>(_card); is::<Option<kaihu::domain::mobile::Mobile>>(_mobile); } if let E::ChangeMobile { mobile: _mobile, .. } = it { is::<kaihu::domain::mobile::Mobile>(_mobile); } E::Suspend; E::Resume; E::Close; }
fn f2(a: &kaihu::bank::Action) -> kaihu::domain::opening::OperationKind { <kaihu::bank::Action>::kind(a) }
fn f3() where kaihu::bank::Action: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
use kaihu::bank::Bank as _;
fn f4<'async_trait, 'life2, 'life1, 'life0, This: kaihu::bank::Bank>(a: &'life0 This, b: &'life1 str, c: &'life2 kaihu::bank::Request) -> std::pin::Pin<Box<(dyn std::future::Future<Output = std::result::Result<kaihu::bank::Outcome, kaihu::bank::Unknown>> + Send + 'async_trait)>> where This: 'async_trait, 'life0: 'async_trait, 'life1: 'async_trait, 'life2: 'async_trait { <This as kaihu::bank::Bank>::execute(a, b, c) }
fn f5<'async_trait, 'life1, 'life0, This: kaihu::bank::Bank>(a: &'life0 This, b: &'life1 str) -> std::pin::Pin<Box<(dyn std::future::Future<Output = std::result::Result<Option<kaihu::bank::Outcome>, kaihu::bank::Unknown>> + Send + 'async_trait)>> where This: 'async_trait, 'life0: 'async_trait, 'life1: 'async_trait { <This as kaihu::bank::Bank>::look_up(a, b) }
fn f6<This: kaihu::bank::Bank>(a: &This) -> kaihu::domain::user::Verification { <This as kaihu::bank::Bank>::verification(a) }
fn f7<This: kaihu::bank::Bank>(a: &This, b: kaihu::domain::opening::OperationKind) -> bool { <This as kaihu::bank::Bank>::has(a, b) }
fn f8() { is::<&str>(&kaihu::bank::DECLINED_CARD); }
fn f9(it: &kaihu::bank::Gateway) { is::<reqwest::Client>(&it.client); is::<kaihu::config::Gateway>(&it.settings); is::<std::sync::Arc<(dyn kaihu::service::Clock)>>(&it.clock); }
fn f10() where kaihu::bank::Gateway: Send + Sync + kaihu::bank::Bank {}
fn f11(it: &kaihu::bank::Outcome) { use kaihu::bank::Outcome as E; if let E::Succeeded { bank_name: _bank_name, .. } = it { is::<Option<String>>(_bank_name); } if let E::Declined { 0: _0, .. } = it { is::<kaihu::domain::opening::DeclineReason>(_0); } }
fn f12() where kaihu::bank::Outcome: Clone + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f13(it: &kaihu::bank::Request) { is::<String>(&it.user_no); is::<kaihu::bank::Action>(&it.action); }
fn f14() where kaihu::bank::Request: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f15() { is::<&str>(&kaihu::bank::STALLED_CARD); }
fn f16(it: &kaihu::bank::Sandbox) { is::<kaihu::store::Database>(&it.0); }
fn f17() where kaihu::bank::Sandbox: Send + Sync + kaihu::bank::Bank {}
fn f18(it: &kaihu::bank::Unknown) { is::<String>(&it.0); }
fn f19() where kaihu::bank::Unknown: Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display {}
use kaihu::cli as _;
fn f20() -> std::process::ExitCode { kaihu::cli::main() }
use kaihu::config as _;
fn f21(it: &kaihu::config::Aliyun) { is::<url::Url>(&it.endpoint); is::<String>(&it.access_key_id); is::<String>(&it.access_key_secret); is::<String>(&it.sign_name); is::<kaihu::config::Templates>(&it.templates); is::<kaihu::config::Templates>(&it.foreign_templates); }
fn f22() where kaihu::config::Aliyun: Clone + Send + Sync + serde::de::DeserializeOwned {}
fn f23(it: &kaihu::config::Bank) { is::<kaihu::config::BankProvider>(&it.provider); is::<Option<kaihu::config::Gateway>>(&it.http); is::<Option<String>>(&it.name); }
fn f24() where kaihu::config::Bank: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f25(it: &kaihu::config::BankProvider) { use kaihu::config::BankProvider as E; E::Sandbox; E::Http; }
fn f26() where kaihu::config::BankProvider: Clone + Copy + Default + PartialEq + Send + Sync + serde::de::DeserializeOwned {}
fn f27(it: &kaihu::config::Brand) { is::<Option<std::path::PathBuf>>(&it.logo); is::<kaihu::domain::colour::Colour>(&it.accent); is::<Option<std::path::PathBuf>>(&it.terms_file); is::<Option<std::path::PathBuf>>(&it.terms_file_en); is::<kaihu::config::Id>(&it.terms_version); is::<Option<kaihu::config::Id>>(&it.support_phone); is::<Option<String>>(&it.support_email); is::<Option<url::Url>>(&it.support_url); }
fn f28() where kaihu::config::Brand: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f29(it: &kaihu::config::Gateway) { is::<url::Url>(&it.url); is::<kaihu::config::WebhookSecret>(&it.secret); is::<Vec<kaihu::domain::opening::OperationKind>>(&it.operations); }
fn f30() where kaihu::config::Gateway: Clone + Send + Sync + serde::de::DeserializeOwned {}
fn f31(it: &kaihu::config::Id) { is::<String>(&it.0); }
fn f32() where kaihu::config::Id: Clone + Send + Sync + serde::de::DeserializeOwned {}
fn f33(it: &kaihu::config::Log) { is::<kaihu::config::LogFormat>(&it.format); }
fn f34() where kaihu::config::Log: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f35(it: &kaihu::config::LogFormat) { use kaihu::config::LogFormat as E; E::Text; E::Json; }
fn f36() where kaihu::config::LogFormat: Clone + Copy + Default + Send + Sync + serde::de::DeserializeOwned {}
fn f37(it: &kaihu::config::Mail) { is::<Option<String>>(&it.url); is::<Option<String>>(&it.from); }
fn f38() where kaihu::config::Mail: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f39(it: &kaihu::config::Metrics) { is::<Option<String>>(&it.token); }
fn f40() where kaihu::config::Metrics: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f41(it: &kaihu::config::Passwords) { is::<u32>(&it.memory_kib); is::<u32>(&it.iterations); is::<usize>(&it.queue); }
fn f42() where kaihu::config::Passwords: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f43(it: &kaihu::config::Session) { is::<u32>(&it.idle_secs); }
fn f44() where kaihu::config::Session: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f45(it: &kaihu::config::Settings) { is::<std::net::IpAddr>(&it.address); is::<u16>(&it.port); is::<std::path::PathBuf>(&it.data_dir); is::<Option<String>>(&it.master_key); is::<String>(&it.site_name); is::<time::UtcOffset>(&it.time_zone); is::<kaihu::config::Mail>(&it.mail); is::<kaihu::config::Sms>(&it.sms); is::<kaihu::config::Bank>(&it.bank); is::<kaihu::config::Throttle>(&it.throttle); is::<kaihu::config::Passwords>(&it.passwords); is::<kaihu::config::Session>(&it.session); is::<kaihu::config::Brand>(&it.brand); is::<kaihu::config::Log>(&it.log); is::<kaihu::config::Metrics>(&it.metrics); }
fn f46(a: &rocket::figment::Figment) -> std::result::Result<kaihu::config::Settings, kaihu::config::SettingsError> { <kaihu::config::Settings>::read(a) }
fn f47(a: &kaihu::config::Settings) -> String { <kaihu::config::Settings>::base_url(a) }
fn f48(a: &kaihu::config::Settings) -> bool { <kaihu::config::Settings>::is_https(a) }
fn f49(a: &kaihu::config::Settings) -> rocket_sync_db_pools::Config { <kaihu::config::Settings>::database(a) }
fn f50(a: &kaihu::config::Settings) -> std::path::PathBuf { <kaihu::config::Settings>::sent_dir(a) }
fn f51() where kaihu::config::Settings: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f52(it: &kaihu::config::SettingsError) { is::<String>(&it.0); }
fn f53() where kaihu::config::SettingsError: Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display {}
fn f54(it: &kaihu::config::Sms) { is::<kaihu::config::SmsProvider>(&it.provider); is::<Vec<u16>>(&it.country_codes); is::<Option<kaihu::config::Aliyun>>(&it.aliyun); is::<Option<kaihu::config::Tencent>>(&it.tencent); is::<Option<kaihu::config::Twilio>>(&it.twilio); is::<Option<kaihu::config::Gateway>>(&it.http); }
fn f55(a: &kaihu::config::Sms) -> Vec<&'static str> { <kaihu::config::Sms>::unmapped(a) }
fn f56() where kaihu::config::Sms: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f57(it: &kaihu::config::SmsProvider) { use kaihu::config::SmsProvider as E; E::File; E::Aliyun; E::Tencent; E::Twilio; E::Http; }
fn f58() where kaihu::config::SmsProvider: Clone + Copy + Default + PartialEq + Send + Sync + serde::de::DeserializeOwned {}
fn f59(it: &kaihu::config::Templates) { is::<std::collections::HashMap<kaihu::domain::message::MessageKind, kaihu::config::Id>>(it); }
fn f60(it: &kaihu::config::Tencent) { is::<url::Url>(&it.endpoint); is::<String>(&it.region); is::<String>(&it.secret_id); is::<String>(&it.secret_key); is::<kaihu::config::Id>(&it.app_id); is::<String>(&it.sign_name); is::<kaihu::config::Templates>(&it.templates); is::<kaihu::config::Templates>(&it.foreign_templates); }
fn f61() where kaihu::config::Tencent: Clone + Send + Sync + serde::de::DeserializeOwned {}
fn f62(it: &kaihu::config::Throttle) { is::<u32>(&it.code_cooldown_secs); is::<u32>(&it.codes_per_contact_per_day); is::<u32>(&it.codes_per_address_per_hour); is::<u32>(&it.codes_per_partner_per_hour); is::<u32>(&it.failures_per_address_per_hour); is::<u32>(&it.sms_per_day); is::<Option<u32>>(&it.sms_sign_up_codes_per_day); is::<Option<u32>>(&it.sms_user_codes_per_day); is::<Option<u32>>(&it.sms_notices_per_day); is::<Option<u32>>(&it.sms_per_user_per_day); is::<Option<u32>>(&it.sms_per_partner_per_day); is::<Option<u32>>(&it.codes_per_contact_per_hour); is::<Option<u32>>(&it.codes_per_app_address_per_hour); is::<u32>(&it.pay_failures_per_partner_per_hour); }
fn f63() where kaihu::config::Throttle: Default + Send + Sync + serde::de::DeserializeOwned {}
fn f64(it: &kaihu::config::Twilio) { is::<url::Url>(&it.endpoint); is::<String>(&it.account_sid); is::<String>(&it.auth_token); is::<kaihu::config::Id>(&it.from); }
fn f65() where kaihu::config::Twilio: Clone + Send + Sync + serde::de::DeserializeOwned {}
fn f66(it: &kaihu::config::WebhookSecret) { is::<String>(&it.0); }
fn f67() where kaihu::config::WebhookSecret: Clone + Send + Sync + serde::de::DeserializeOwned + std::convert::TryFrom<String> {}
fn f68() -> rocket::figment::Figment { kaihu::config::defaults() }
fn f69() -> std::result::Result<rocket::figment::Figment, kaihu::config::SettingsError> { kaihu::config::figment() }
use kaihu::config::is_postgres as _;
fn f70(a: &str) -> bool { kaihu::config::is_postgres(a) }
fn f71<T: Clone>(a: &str, b: &Option<T>) -> std::result::Result<T, kaihu::service::StartError> { kaihu::config::needed::<T>(a, b) }
use kaihu::domain as _;
use kaihu::domain::bank_card as _;
fn f72(it: &kaihu::domain::bank_card::BankCard) {  }
fn f73(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::bank_card::BankCard> { <kaihu::domain::bank_card::BankCard>::parse(a) }
fn f74(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::bank_card::BankCard> { <kaihu::domain::bank_card::BankCard>::parse_account(a) }
fn f75(a: &kaihu::domain::bank_card::BankCard) -> bool { <kaihu::domain::bank_card::BankCard>::passes_luhn(a) }
fn f76(a: &kaihu::domain::bank_card::BankCard) -> &str { <kaihu::domain::bank_card::BankCard>::as_str(a) }
fn f77(a: &kaihu::domain::bank_card::BankCard) -> String { <kaihu::domain::bank_card::BankCard>::last_four(a) }
fn f78(a: &kaihu::domain::bank_card::BankCard) -> String { <kaihu::domain::bank_card::BankCard>::masked(a) }
fn f79() where kaihu::domain::bank_card::BankCard: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
use kaihu::domain::cas as _;
fn f80() { is::<time::Duration>(&kaihu::domain::cas::HAND_OVER_WINDOW); }
fn f81() { is::<time::Duration>(&kaihu::domain::cas::TICKET_LIFETIME); }
fn f82(a: &url::Url, b: &url::Url) -> bool { kaihu::domain::cas::is_same_service(a, b) }
fn f83(a: &str, b: &str, c: kaihu::domain::time::Time) -> String { kaihu::domain::cas::logout_request(a, b, c) }
fn f84(a: &str) -> kaihu::domain::input::Parsed<url::Url> { kaihu::domain::cas::parse_service(a) }
use kaihu::domain::code as _;
fn f85(it: &kaihu::domain::code::ChallengeState) { use kaihu::domain::code::ChallengeState as E; E::Waiting; E::Proven; E::Done; E::NeedsProof; }
fn f86() { is::<&[kaihu::domain::code::ChallengeState]>(&<kaihu::domain::code::ChallengeState>::ALL); }
fn f87(a: kaihu::domain::code::ChallengeState) -> &'static str { <kaihu::domain::code::ChallengeState>::as_str(a) }
fn f88() where kaihu::domain::code::ChallengeState: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f89(it: &kaihu::domain::code::Code) {  }
fn f90(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::code::Code> { <kaihu::domain::code::Code>::parse(a) }
fn f91(a: &kaihu::domain::code::Code) -> &str { <kaihu::domain::code::Code>::as_str(a) }
fn f92() where kaihu::domain::code::Code: Clone + Send + Sync {}
fn f93() { is::<time::Duration>(&kaihu::domain::code::LIFETIME); }
fn f94() { is::<i32>(&kaihu::domain::code::MAX_WRONG_GUESSES); }
fn f95(it: &kaihu::domain::code::Purpose) { use kaihu::domain::code::Purpose as E; E::Register; E::SignIn; E::Prove; E::Reset; E::PayPassword; E::ApproveChange; E::BindContact; E::ChangeCard; E::Link; }
fn f96() { is::<&[kaihu::domain::code::Purpose]>(&<kaihu::domain::code::Purpose>::ALL); }
fn f97(a: kaihu::domain::code::Purpose) -> &'static str { <kaihu::domain::code::Purpose>::as_str(a) }
fn f98() where kaihu::domain::code::Purpose: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
use kaihu::domain::colour as _;
fn f99(it: &kaihu::domain::colour::Colour) { is::<[u8; 3]>(&it.0); }
fn f100() { is::<kaihu::domain::colour::Colour>(&<kaihu::domain::colour::Colour>::NAVY); }
fn f101(a: kaihu::domain::colour::Colour, b: kaihu::domain::colour::Colour) -> kaihu::domain::colour::Colour { <kaihu::domain::colour::Colour>::readable_on(a, b) }
fn f102(a: kaihu::domain::colour::Colour, b: kaihu::domain::colour::Colour) -> f64 { <kaihu::domain::colour::Colour>::contrast(a, b) }
fn f103() where kaihu::domain::colour::Colour: Clone + Copy + PartialEq + Send + Sync + serde::de::DeserializeOwned + std::convert::TryFrom<String> + std::fmt::Debug + std::fmt::Display {}
use kaihu::domain::document as _;
fn f104(it: &kaihu::domain::document::Country) {  }
fn f105(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::document::Country> { <kaihu::domain::document::Country>::parse(a) }
fn f106(a: &kaihu::domain::document::Country) -> &str { <kaihu::domain::document::Country>::as_str(a) }
fn f107() where kaihu::domain::document::Country: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f108(it: &kaihu::domain::document::Document) {  }
fn f109(a: kaihu::domain::document::DocumentKind, b: &str, c: time::Date) -> kaihu::domain::input::Parsed<kaihu::domain::document::Document> { <kaihu::domain::document::Document>::parse(a, b, c) }
fn f110(a: &str, b: time::Date) -> kaihu::domain::input::Parsed<kaihu::domain::document::Document> { <kaihu::domain::document::Document>::resident_id(a, b) }
fn f111(a: kaihu::domain::document::Document, b: kaihu::domain::document::Country) -> kaihu::domain::document::Document { <kaihu::domain::document::Document>::issued_by(a, b) }
fn f112(a: &kaihu::domain::document::Document) -> kaihu::domain::document::DocumentKind { <kaihu::domain::document::Document>::kind(a) }
fn f113(a: &kaihu::domain::document::Document) -> &str { <kaihu::domain::document::Document>::number(a) }
fn f114(a: &kaihu::domain::document::Document) -> Option<&kaihu::domain::document::Country> { <kaihu::domain::document::Document>::country(a) }
fn f115(a: &kaihu::domain::document::Document) -> String { <kaihu::domain::document::Document>::masked(a) }
fn f116(a: &kaihu::domain::document::Document) -> Option<time::Date> { <kaihu::domain::document::Document>::birth_date(a) }
fn f117(a: &kaihu::domain::document::Document) -> Option<kaihu::domain::document::Sex> { <kaihu::domain::document::Document>::sex(a) }
fn f118(a: &kaihu::domain::document::Document, b: time::Date) -> bool { <kaihu::domain::document::Document>::is_of_a_minor(a, b) }
fn f119() where kaihu::domain::document::Document: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f120(it: &kaihu::domain::document::DocumentKind) { use kaihu::domain::document::DocumentKind as E; E::ResidentId; E::Officer; E::Passport; E::HomeReturnPermit; E::TaiwanPermit; E::Police; E::Soldier; E::Other; }
fn f121() { is::<&[kaihu::domain::document::DocumentKind]>(&<kaihu::domain::document::DocumentKind>::ALL); }
fn f122(a: kaihu::domain::document::DocumentKind) -> &'static str { <kaihu::domain::document::DocumentKind>::as_str(a) }
fn f123(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::document::DocumentKind> { <kaihu::domain::document::DocumentKind>::parse(a) }
fn f124() where kaihu::domain::document::DocumentKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f125(it: &kaihu::domain::document::Identity) { is::<kaihu::domain::real_name::RealName>(&it.name); is::<kaihu::domain::document::Document>(&it.document); }
fn f126() where kaihu::domain::document::Identity: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f127() where kaihu::domain::document::StatedIdentity: From<kaihu::domain::document::Identity> {}
fn f128(it: &kaihu::domain::document::Sex) { use kaihu::domain::document::Sex as E; E::Male; E::Female; }
fn f129() { is::<&[kaihu::domain::document::Sex]>(&<kaihu::domain::document::Sex>::ALL); }
fn f130(a: kaihu::domain::document::Sex) -> &'static str { <kaihu::domain::document::Sex>::as_str(a) }
fn f131() where kaihu::domain::document::Sex: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f132(it: &kaihu::domain::document::StatedIdentity) { is::<Option<kaihu::domain::real_name::RealName>>(&it.name); is::<Option<kaihu::domain::document::Document>>(&it.document); }
fn f133(a: &kaihu::domain::document::StatedIdentity) -> Option<kaihu::domain::document::Identity> { <kaihu::domain::document::StatedIdentity>::whole(a) }
fn f134(a: &kaihu::domain::document::StatedIdentity) -> bool { <kaihu::domain::document::StatedIdentity>::is_half(a) }
fn f135() where kaihu::domain::document::StatedIdentity: Clone + Default + From<kaihu::domain::document::Identity> + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
use kaihu::domain::email as _;
fn f136(it: &kaihu::domain::email::Email) {  }
fn f137(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::email::Email> { <kaihu::domain::email::Email>::parse(a) }
fn f138(a: String) -> kaihu::domain::email::Email { <kaihu::domain::email::Email>::from_stored(a) }
fn f139(a: &kaihu::domain::email::Email) -> &str { <kaihu::domain::email::Email>::as_str(a) }
fn f140(a: &kaihu::domain::email::Email) -> String { <kaihu::domain::email::Email>::masked(a) }
fn f141() where kaihu::domain::email::Email: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f142() where kaihu::domain::identifier::Identifier: From<kaihu::domain::email::Email> {}
use kaihu::domain::event as _;
fn f143(it: &kaihu::domain::event::Change) { is::<String>(&it.field); is::<Option<String>>(&it.before); is::<Option<String>>(&it.after); }
fn f144(a: &str, b: Option<impl std::string::ToString>, c: Option<impl std::string::ToString>) -> kaihu::domain::event::Change { <kaihu::domain::event::Change>::new(a, b, c) }
fn f145(a: &str, b: impl std::string::ToString) -> kaihu::domain::event::Change { <kaihu::domain::event::Change>::set(a, b) }
fn f146(a: &str, b: impl std::string::ToString) -> kaihu::domain::event::Change { <kaihu::domain::event::Change>::removed(a, b) }
fn f147(a: &str, b: impl std::string::ToString, c: impl std::string::ToString) -> kaihu::domain::event::Change { <kaihu::domain::event::Change>::replaced(a, b, c) }
fn f148() where kaihu::domain::event::Change: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f149(it: &kaihu::domain::event::Event) { use kaihu::domain::event::Event as E; E::Registered; E::Activated; E::SignedIn; E::SignedOut; E::SessionsEnded; E::PasswordLocked; E::PasswordSet; E::PasswordChanged; E::PasswordReset; E::PayPasswordChanged; E::ContactProven; E::ContactChanged; E::ProfileChanged; E::IdentityStated; E::IdentityVerified; E::DataDownloaded; E::ClosureRequested; E::Closed; E::HostedUserCreated; E::SubscriptionsChanged; E::SalesManagerChanged; E::Linked; E::Unlinked; E::AccountOpened; E::AccountShared; E::TradePasswordSet; E::Authorised; E::AuthorisationRevoked; E::BankDeclined; E::StandingChanged; E::PasswordsUnlocked; E::ResetSent; E::MobileCodeSent; E::DocumentReleased; E::ClosureDeclined; E::BankAccountEdited; E::RetryInvited; E::Viewed; E::Revealed; E::NoteAdded; E::DeliveryRetried; E::AuditExported; E::UsersExported; E::StaffSignedIn; E::StaffCodeWrong; E::StaffAdded; E::StaffChanged; E::StaffEnrolled; E::PartnerTested; E::PartnerAdded; E::PartnerChanged; E::PartnerSecretsRotated; E::ContactLost; E::LinkConfirmed; E::BrowsersForgotten; E::Held; E::HoldLifted; E::ContactLossSettled; E::ConsentGiven; E::TermsAccepted; E::ClosureWithdrawn; E::BorrowerSet; E::HostedUserClosed; E::HostedPasswordChanged; E::CardChanged; E::AuthorisationExpired; E::BankConfirmed; E::BankCallSettled; E::BankCallResent; E::CallerChecked; E::ApprovalAsked; E::ApprovalGiven; E::ApprovalRefused; E::ImportUpdated; E::KeyRotated; E::SigningKeyRotated; E::GrantRevoked; E::TokenReused; E::SignInMethodAdded; E::SignInMethodRemoved; E::SecondFactorLocked; }
fn f150() { is::<&[kaihu::domain::event::Event]>(&<kaihu::domain::event::Event>::ALL); }
fn f151(a: kaihu::domain::event::Event) -> &'static str { <kaihu::domain::event::Event>::as_str(a) }
fn f152() { is::<&[kaihu::domain::event::Event]>(&<kaihu::domain::event::Event>::FOR_STAFF_ONLY); }
fn f153() where kaihu::domain::event::Event: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
use kaihu::domain::identifier as _;
fn f154(it: &kaihu::domain::identifier::Contact) { use kaihu::domain::identifier::Contact as E; if let E::Mobile { 0: _0, .. } = it { is::<kaihu::domain::mobile::Mobile>(_0); } if let E::Email { 0: _0, .. } = it { is::<kaihu::domain::email::Email>(_0); } }
fn f155(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::identifier::Contact> { <kaihu::domain::identifier::Contact>::parse(a) }
fn f156(a: String) -> kaihu::domain::identifier::Contact { <kaihu::domain::identifier::Contact>::from_stored(a) }
fn f157(a: &kaihu::domain::identifier::Contact) -> kaihu::domain::identifier::IdentifierKind { <kaihu::domain::identifier::Contact>::kind(a) }
fn f158(a: &kaihu::domain::identifier::Contact) -> &str { <kaihu::domain::identifier::Contact>::canonical(a) }
fn f159(a: &kaihu::domain::identifier::Contact) -> &str { <kaihu::domain::identifier::Contact>::shown(a) }
fn f160(a: &kaihu::domain::identifier::Contact) -> String { <kaihu::domain::identifier::Contact>::masked(a) }
fn f161() where kaihu::domain::identifier::Contact: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f162() where kaihu::domain::identifier::Identifier: From<kaihu::domain::identifier::Contact> {}
fn f163(it: &kaihu::domain::identifier::Identifier) { use kaihu::domain::identifier::Identifier as E; if let E::LoginName { 0: _0, .. } = it { is::<kaihu::domain::identifier::LoginName>(_0); } if let E::Contact { 0: _0, .. } = it { is::<kaihu::domain::identifier::Contact>(_0); } if let E::Document { 0: _0, .. } = it { is::<kaihu::domain::document::Document>(_0); } }
fn f164(a: &str, b: time::Date) -> kaihu::domain::input::Parsed<Vec<kaihu::domain::identifier::Identifier>> { <kaihu::domain::identifier::Identifier>::readings(a, b) }
fn f165(a: Option<kaihu::domain::identifier::NamedKind>, b: &str, c: time::Date) -> kaihu::domain::input::Parsed<Vec<kaihu::domain::identifier::Identifier>> { <kaihu::domain::identifier::Identifier>::read_as(a, b, c) }
fn f166(a: &kaihu::domain::identifier::Identifier) -> kaihu::domain::identifier::IdentifierKind { <kaihu::domain::identifier::Identifier>::kind(a) }
fn f167(a: &kaihu::domain::identifier::Identifier) -> String { <kaihu::domain::identifier::Identifier>::masked(a) }
fn f168() where kaihu::domain::identifier::Identifier: Clone + Eq + From<kaihu::domain::email::Email> + From<kaihu::domain::identifier::Contact> + From<kaihu::domain::mobile::Mobile> + PartialEq + Send + Sync {}
fn f169(it: &kaihu::domain::identifier::IdentifierKind) { use kaihu::domain::identifier::IdentifierKind as E; E::LoginName; E::Mobile; E::Email; E::Document; }
fn f170() { is::<&[kaihu::domain::identifier::IdentifierKind]>(&<kaihu::domain::identifier::IdentifierKind>::ALL); }
fn f171(a: kaihu::domain::identifier::IdentifierKind) -> &'static str { <kaihu::domain::identifier::IdentifierKind>::as_str(a) }
fn f172() where kaihu::domain::identifier::IdentifierKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f173(it: &kaihu::domain::identifier::LoginName) {  }
fn f174(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::identifier::LoginName> { <kaihu::domain::identifier::LoginName>::parse(a) }
fn f175(a: &kaihu::domain::identifier::LoginName) -> &str { <kaihu::domain::identifier::LoginName>::as_str(a) }
fn f176(a: &kaihu::domain::identifier::LoginName) -> String { <kaihu::domain::identifier::LoginName>::canonical(a) }
fn f177() where kaihu::domain::identifier::LoginName: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug {}
fn f178(it: &kaihu::domain::identifier::NamedKind) { use kaihu::domain::identifier::NamedKind as E; E::LoginName; E::Mobile; E::Email; if let E::Document { 0: _0, .. } = it { is::<kaihu::domain::document::DocumentKind>(_0); } }
fn f179(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::identifier::NamedKind> { <kaihu::domain::identifier::NamedKind>::parse(a) }
fn f180() where kaihu::domain::identifier::NamedKind: Clone + Copy + Send + Sync {}
use kaihu::domain::input as _;
fn f181(it: &kaihu::domain::input::InputError) { use kaihu::domain::input::InputError as E; E::Missing; E::NotText; E::NotJson; E::NoEndpoint; E::Unreadable; if let E::TooLarge { kib: _kib, .. } = it { is::<u64>(_kib); } E::Repeated; if let E::TooLong { 0: _0, .. } = it { is::<usize>(_0); } if let E::TooShort { 0: _0, .. } = it { is::<usize>(_0); } E::ControlCharacter; E::Garbled; if let E::NotOneOf { 0: _0, .. } = it { is::<&'static [&'static str]>(_0); } E::Number; E::UserNo; E::Mobile; E::MobileCountry; E::Email; E::EmailNotAscii; E::Contact; E::LoginName; E::IdLength; E::IdScientific; E::IdProvince; E::IdBirthDate; E::IdCheckDigit; E::Document; E::Country; E::RealName; E::BankCard; E::BankCardUnusual; E::Code; E::Md5; E::PasswordCommon; E::PasswordIsIdentifier; E::PayPasswordFormat; E::PayPasswordSimple; E::NotTheSame; E::Unchanged; E::Incomplete; E::NotTheUsers; E::NotEncrypted; E::ServiceName; E::StaffName; E::AccountNumber; E::Uid; E::Bcrypt; E::TwoHashes; E::DateAmbiguous; E::DateInFuture; E::Minor; E::NotAnImage; E::ImageTooLarge; E::PartnerId; E::PartnerSecret; E::Url; E::UrlNotRegistered; E::Amount; E::Date; E::EndDate; E::NotOnFile; E::AnyOne; E::Scheme; E::NotOfScheme; E::UnknownHash; E::HashTooCostly; E::StandingUnknown; E::RedirectUri; E::Unencrypted; E::UnknownClient; E::NotOurToken; E::NeedsOidc; E::WrongOtp; E::ClockIsOff; E::Passkey; E::TooManyPasskeys; E::UpstreamRefused; E::NoMiniProgram; E::GivenUp; E::NotWhatWeHold; E::BelowLeast; E::NoMatch; E::NoRecord; E::Cursor; E::CursorTooOld; E::Network; E::NotOffered; }
fn f182() where kaihu::domain::input::InputError: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug {}
fn f183<T>(it: &kaihu::domain::input::Parsed<T>) { is::<std::result::Result<T, kaihu::domain::input::InputError>>(it); }
fn f184(a: &str) -> bool { kaihu::domain::input::all_digits(a) }
fn f185(a: &str) -> kaihu::domain::input::Parsed<()> { kaihu::domain::input::check_characters(a) }
fn f186(a: &str, b: usize) -> kaihu::domain::input::Parsed<()> { kaihu::domain::input::check_length(a, b) }
fn f187(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::input::compact(a) }
fn f188(a: &str, b: usize) -> String { kaihu::domain::input::excerpt(a, b) }
fn f189(a: &str) -> String { kaihu::domain::input::fold(a) }
fn f190(a: &str) -> String { kaihu::domain::input::nfc(a) }
fn f191(a: &str, b: usize) -> kaihu::domain::input::Parsed<String> { kaihu::domain::input::text(a, b) }
fn f192(a: &str) -> kaihu::domain::input::Parsed<i64> { kaihu::domain::input::whole_number(a) }
use kaihu::domain::language as _;
fn f193(it: &kaihu::domain::language::Language) { use kaihu::domain::language::Language as E; E::Chinese; E::English; }
fn f194() { is::<&[kaihu::domain::language::Language]>(&<kaihu::domain::language::Language>::ALL); }
fn f195(a: kaihu::domain::language::Language) -> &'static str { <kaihu::domain::language::Language>::as_str(a) }
fn f196(a: &str) -> kaihu::domain::language::Language { <kaihu::domain::language::Language>::negotiate(a) }
fn f197() where kaihu::domain::language::Language: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
use kaihu::domain::local_path as _;
fn f198(it: &kaihu::domain::local_path::LocalPath) {  }
fn f199(a: &str) -> Option<kaihu::domain::local_path::LocalPath> { <kaihu::domain::local_path::LocalPath>::parse(a) }
fn f200(a: &kaihu::domain::local_path::LocalPath) -> &str { <kaihu::domain::local_path::LocalPath>::as_str(a) }
fn f201(a: Option<&kaihu::domain::local_path::LocalPath>) -> String { <kaihu::domain::local_path::LocalPath>::as_query(a) }
fn f202() where kaihu::domain::local_path::LocalPath: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
use kaihu::domain::lockout as _;
fn f203() { is::<i32>(&kaihu::domain::lockout::CAPTCHA_FAILURES); }
fn f204(it: &kaihu::domain::lockout::Lockout) { is::<i32>(&it.failures); is::<kaihu::domain::time::Time>(&it.resets_at); }
fn f205(a: kaihu::domain::lockout::Lockout, b: kaihu::domain::time::Time) -> Option<kaihu::domain::lockout::Lockout> { <kaihu::domain::lockout::Lockout>::at(a, b) }
fn f206(a: Option<kaihu::domain::lockout::Lockout>, b: kaihu::domain::time::Time, c: time::UtcOffset) -> kaihu::domain::lockout::Lockout { <kaihu::domain::lockout::Lockout>::after_failure(a, b, c) }
fn f207(a: kaihu::domain::lockout::Lockout) -> Option<kaihu::domain::time::Time> { <kaihu::domain::lockout::Lockout>::locked_until(a) }
fn f208() where kaihu::domain::lockout::Lockout: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug {}
fn f209() { is::<i32>(&kaihu::domain::lockout::MAX_FAILURES); }
use kaihu::domain::mask as _;
fn f210(a: &str, b: usize) -> String { kaihu::domain::mask::last(a, b) }
fn f211(a: &str) -> String { kaihu::domain::mask::long_numbers(a) }
fn f212(a: &str, b: usize, c: usize) -> String { kaihu::domain::mask::middle(a, b, c) }
use kaihu::domain::message as _;
fn f213(it: &kaihu::domain::message::Channel) { use kaihu::domain::message::Channel as E; E::Sms; E::Email; E::Webhook; E::Logout; }
fn f214() { is::<&[kaihu::domain::message::Channel]>(&<kaihu::domain::message::Channel>::ALL); }
fn f215(a: kaihu::domain::message::Channel) -> &'static str { <kaihu::domain::message::Channel>::as_str(a) }
fn f216() where kaihu::domain::message::Channel: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f217(it: &kaihu::domain::message::DeliveryState) { use kaihu::domain::message::DeliveryState as E; E::Queued; E::Sent; E::Failed; E::Dropped; }
fn f218() { is::<&[kaihu::domain::message::DeliveryState]>(&<kaihu::domain::message::DeliveryState>::ALL); }
fn f219(a: kaihu::domain::message::DeliveryState) -> &'static str { <kaihu::domain::message::DeliveryState>::as_str(a) }
fn f220() where kaihu::domain::message::DeliveryState: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f221(it: &kaihu::domain::message::Message) { is::<kaihu::domain::message::MessageKind>(&it.kind); is::<kaihu::domain::language::Language>(&it.language); is::<std::collections::BTreeMap<String, String>>(&it.params); is::<Option<String>>(&it.link); }
fn f222(a: kaihu::domain::message::MessageKind, b: kaihu::domain::language::Language, c: &[(&str, &str)]) -> kaihu::domain::message::Message { <kaihu::domain::message::Message>::new(a, b, c) }
fn f223() where kaihu::domain::message::Message: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f224(it: &kaihu::domain::message::MessageKind) { use kaihu::domain::message::MessageKind as E; E::RegisterCode; E::SignInCode; E::ResetCode; E::PayPasswordCode; E::ChangeContactCode; E::VerifyCode; E::ReplaceMobileCode; E::ResetLink; E::AlreadyRegistered; E::Registered; E::RegisteredByPartner; E::HostedUserCreated; E::Activated; E::PasswordReset; E::PasswordChanged; E::PayPasswordChanged; E::ContactChanged; E::IdentityVerified; E::AccountOpened; E::Authorised; E::AuthorisationRevoked; E::TryAnotherCard; E::Suspended; E::ClosureDeclined; E::ClosureRequested; E::Closed; E::PasswordLocked; E::PayPasswordLocked; E::ContactLost; E::CardChanged; E::AuthorisationEnding; E::HostedUserClosed; E::HostedPasswordChanged; E::SupportResetCode; E::SignInMethodAdded; E::SignInMethodRemoved; E::RecoveryCodeUsed; E::SecondFactorLocked; }
fn f225() { is::<&[kaihu::domain::message::MessageKind]>(&<kaihu::domain::message::MessageKind>::ALL); }
fn f226(a: kaihu::domain::message::MessageKind) -> &'static str { <kaihu::domain::message::MessageKind>::as_str(a) }
fn f227() where kaihu::domain::message::MessageKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f228(a: i32, b: bool) -> Option<time::Duration> { kaihu::domain::message::retry_delay(a, b) }
use kaihu::domain::mobile as _;
fn f229(it: &kaihu::domain::mobile::Mobile) {  }
fn f230(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::mobile::Mobile> { <kaihu::domain::mobile::Mobile>::parse(a) }
fn f231(a: String) -> kaihu::domain::mobile::Mobile { <kaihu::domain::mobile::Mobile>::from_stored(a) }
fn f232(a: &kaihu::domain::mobile::Mobile) -> &str { <kaihu::domain::mobile::Mobile>::e164(a) }
fn f233(a: &kaihu::domain::mobile::Mobile) -> &str { <kaihu::domain::mobile::Mobile>::local(a) }
fn f234(a: &kaihu::domain::mobile::Mobile, b: u16) -> bool { <kaihu::domain::mobile::Mobile>::has_country_code(a, b) }
fn f235(a: &kaihu::domain::mobile::Mobile) -> String { <kaihu::domain::mobile::Mobile>::last_four(a) }
fn f236(a: &kaihu::domain::mobile::Mobile) -> String { <kaihu::domain::mobile::Mobile>::masked(a) }
fn f237() where kaihu::domain::mobile::Mobile: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f238() where kaihu::domain::identifier::Identifier: From<kaihu::domain::mobile::Mobile> {}
use kaihu::domain::money as _;
fn f239(it: &kaihu::domain::money::Money) { is::<i64>(&it.0); }
const fn f240(a: i64) -> kaihu::domain::money::Money { <kaihu::domain::money::Money>::yuan(a) }
fn f241(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::money::Money> { <kaihu::domain::money::Money>::parse(a) }
fn f242() where kaihu::domain::money::Money: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display {}
use kaihu::domain::opening as _;
fn f243(it: &kaihu::domain::opening::BankAccountKind) { use kaihu::domain::opening::BankAccountKind as E; E::Personal; E::Biddee; E::Bidder; }
fn f244() { is::<&[kaihu::domain::opening::BankAccountKind]>(&<kaihu::domain::opening::BankAccountKind>::ALL); }
fn f245(a: kaihu::domain::opening::BankAccountKind) -> &'static str { <kaihu::domain::opening::BankAccountKind>::as_str(a) }
fn f246() where kaihu::domain::opening::BankAccountKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f247(it: &kaihu::domain::opening::DeclineReason) { use kaihu::domain::opening::DeclineReason as E; E::Card; E::Identity; E::Other; }
fn f248() { is::<&[kaihu::domain::opening::DeclineReason]>(&<kaihu::domain::opening::DeclineReason>::ALL); }
fn f249(a: kaihu::domain::opening::DeclineReason) -> &'static str { <kaihu::domain::opening::DeclineReason>::as_str(a) }
fn f250() where kaihu::domain::opening::DeclineReason: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f251() { is::<time::Duration>(&kaihu::domain::opening::FLOW_LIFETIME); }
fn f252(it: &kaihu::domain::opening::FlowState) { use kaihu::domain::opening::FlowState as E; E::Open; E::Finished; E::Left; E::Expired; }
fn f253() { is::<&[kaihu::domain::opening::FlowState]>(&<kaihu::domain::opening::FlowState>::ALL); }
fn f254(a: kaihu::domain::opening::FlowState) -> &'static str { <kaihu::domain::opening::FlowState>::as_str(a) }
fn f255() where kaihu::domain::opening::FlowState: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f256(it: &kaihu::domain::opening::Mandate) { is::<kaihu::domain::money::Money>(&it.cap); is::<time::Date>(&it.ends_on); }
fn f257(a: time::Date) -> kaihu::domain::opening::Mandate { <kaihu::domain::opening::Mandate>::suggested(a) }
fn f258(a: &str, b: time::Date) -> kaihu::domain::input::Parsed<time::Date> { <kaihu::domain::opening::Mandate>::parse_end(a, b) }
fn f259() where kaihu::domain::opening::Mandate: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug {}
fn f260(it: &kaihu::domain::opening::OpeningStep) { use kaihu::domain::opening::OpeningStep as E; E::Open; E::TradePassword; E::Authorise; }
fn f261() { is::<&[kaihu::domain::opening::OpeningStep]>(&<kaihu::domain::opening::OpeningStep>::ALL); }
fn f262(a: kaihu::domain::opening::OpeningStep) -> &'static str { <kaihu::domain::opening::OpeningStep>::as_str(a) }
fn f263() where kaihu::domain::opening::OpeningStep: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f264(it: &kaihu::domain::opening::OperationKind) { use kaihu::domain::opening::OperationKind as E; E::Open; E::SetTradePassword; E::Authorise; E::Revoke; E::ChangeCard; E::ChangeMobile; E::Suspend; E::Resume; E::Close; }
fn f265() { is::<&[kaihu::domain::opening::OperationKind]>(&<kaihu::domain::opening::OperationKind>::ALL); }
fn f266(a: kaihu::domain::opening::OperationKind) -> &'static str { <kaihu::domain::opening::OperationKind>::as_str(a) }
fn f267() where kaihu::domain::opening::OperationKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f268(it: &kaihu::domain::opening::OperationState) { use kaihu::domain::opening::OperationState as E; E::Pending; E::Succeeded; E::Declined; E::Unsent; }
fn f269() { is::<&[kaihu::domain::opening::OperationState]>(&<kaihu::domain::opening::OperationState>::ALL); }
fn f270(a: kaihu::domain::opening::OperationState) -> &'static str { <kaihu::domain::opening::OperationState>::as_str(a) }
fn f271() where kaihu::domain::opening::OperationState: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f272(it: &kaihu::domain::opening::Progress) { use kaihu::domain::opening::Progress as E; E::NoAccount; E::AccountOpen; E::TradePasswordSet; E::Authorised; }
fn f273(a: kaihu::domain::opening::Progress) -> u8 { <kaihu::domain::opening::Progress>::status(a) }
fn f274(a: kaihu::domain::opening::Progress) -> Option<kaihu::domain::opening::OpeningStep> { <kaihu::domain::opening::Progress>::next_step(a) }
fn f275() where kaihu::domain::opening::Progress: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug {}
use kaihu::domain::partner as _;
fn f276(it: &kaihu::domain::partner::Api) { use kaihu::domain::partner::Api as E; E::Open; E::Member; E::Channel; E::Wallet; E::Sso; E::Oidc; }
fn f277() { is::<&[kaihu::domain::partner::Api]>(&<kaihu::domain::partner::Api>::ALL); }
fn f278(a: kaihu::domain::partner::Api) -> &'static str { <kaihu::domain::partner::Api>::as_str(a) }
fn f279() where kaihu::domain::partner::Api: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f280() { is::<&str>(&kaihu::domain::partner::PORTAL); }
fn f281(a: &str) -> kaihu::domain::input::Parsed<()> { kaihu::domain::partner::check_secret(a) }
fn f282(a: &str) -> bool { kaihu::domain::partner::is_valid_id(a) }
fn f283(a: String) -> String { kaihu::domain::partner::masked_user_id(a) }
fn f284(a: &str) -> kaihu::domain::input::Parsed<Vec<kaihu::domain::partner::Api>> { kaihu::domain::partner::parse_apis(a) }
fn f285(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::partner::parse_name(a) }
fn f286(a: &str) -> kaihu::domain::input::Parsed<url::Url> { kaihu::domain::partner::parse_url(a) }
fn f287(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::partner::parse_user_id(a) }
use kaihu::domain::password as _;
fn f288(it: &kaihu::domain::password::OldHash) { use kaihu::domain::password::OldHash as E; if let E::Md5 { 0: _0, .. } = it { is::<String>(_0); } if let E::Bcrypt { 0: _0, .. } = it { is::<String>(_0); } if let E::Other { 0: _0, .. } = it { let _ = _0; } }
fn f289(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::OldHash> { <kaihu::domain::password::OldHash>::md5(a) }
fn f290(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::OldHash> { <kaihu::domain::password::OldHash>::bcrypt(a) }
fn f291(a: &kaihu::domain::password::OldHash, b: &kaihu::domain::password::Password) -> bool { <kaihu::domain::password::OldHash>::matches(a, b) }
fn f292() where kaihu::domain::password::OldHash: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f293(it: &kaihu::domain::password::Password) {  }
fn f294(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::guess(a) }
fn f295(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::from_md5(a) }
fn f296(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::new_from_api(a) }
fn f297(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::new_from_page(a) }
fn f298(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::new_pin(a) }
fn f299(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::password::Password> { <kaihu::domain::password::Password>::pin_guess(a) }
fn f300(a: &kaihu::domain::password::Password) -> &str { <kaihu::domain::password::Password>::md5(a) }
fn f301(a: &kaihu::domain::password::Password) -> Option<&str> { <kaihu::domain::password::Password>::plain(a) }
fn f302(a: &kaihu::domain::password::Password, b: &[String]) -> kaihu::domain::input::Parsed<()> { <kaihu::domain::password::Password>::check_not_among(a, b) }
fn f303() where kaihu::domain::password::Password: Clone + Send + Sync {}
fn f304(it: &kaihu::domain::password::PasswordKind) { use kaihu::domain::password::PasswordKind as E; E::Login; E::Payment; }
fn f305() { is::<&[kaihu::domain::password::PasswordKind]>(&<kaihu::domain::password::PasswordKind>::ALL); }
fn f306(a: kaihu::domain::password::PasswordKind) -> &'static str { <kaihu::domain::password::PasswordKind>::as_str(a) }
fn f307(a: kaihu::domain::password::PasswordKind) -> kaihu::domain::password::PasswordKind { <kaihu::domain::password::PasswordKind>::other(a) }
fn f308() where kaihu::domain::password::PasswordKind: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
use kaihu::domain::real_name as _;
fn f309(it: &kaihu::domain::real_name::RealName) {  }
fn f310(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::real_name::RealName> { <kaihu::domain::real_name::RealName>::parse(a) }
fn f311(a: &kaihu::domain::real_name::RealName) -> &str { <kaihu::domain::real_name::RealName>::as_str(a) }
fn f312(a: &kaihu::domain::real_name::RealName) -> String { <kaihu::domain::real_name::RealName>::masked(a) }
fn f313() where kaihu::domain::real_name::RealName: Clone + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
use kaihu::domain::registered_url as _;
fn f314(a: &url::Url, b: &url::Url) -> bool { kaihu::domain::registered_url::covers(a, b) }
fn f315(a: &str, b: usize) -> kaihu::domain::input::Parsed<url::Url> { kaihu::domain::registered_url::parse(a, b) }
fn f316(a: &url::Url, b: &[(&str, String)]) -> url::Url { kaihu::domain::registered_url::with_parameters(a, b) }
use kaihu::domain::session as _;
fn f317() { is::<time::Duration>(&kaihu::domain::session::APP_TOKEN_AGE); }
fn f318() { is::<time::Duration>(&kaihu::domain::session::MAX_AGE); }
fn f319(it: &kaihu::domain::session::SignInMethod) { use kaihu::domain::session::SignInMethod as E; E::Password; E::Code; E::PasswordByCode; E::PayPassword; E::IdNumber; E::PartnerFlow; E::Support; E::EmailCode; E::Authenticator; E::RecoveryCode; E::Passkey; E::Upstream; }
fn f320() { is::<&[kaihu::domain::session::SignInMethod]>(&<kaihu::domain::session::SignInMethod>::ALL); }
fn f321(a: kaihu::domain::session::SignInMethod) -> &'static str { <kaihu::domain::session::SignInMethod>::as_str(a) }
fn f322() where kaihu::domain::session::SignInMethod: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f323(a: &str) -> Option<String> { kaihu::domain::session::describe_device(a) }
use kaihu::domain::signature as _;
fn f324() { is::<time::Duration>(&kaihu::domain::signature::FRESHNESS); }
fn f325() { is::<&str>(&kaihu::domain::signature::WEBHOOK_SECRET_PREFIX); }
fn f326(a: &[u8], b: &[u8]) -> [u8; 32] { kaihu::domain::signature::hmac_sha256(a, b) }
fn f327(a: &str) -> String { kaihu::domain::signature::percent_encode(a) }
fn f328(a: &str, b: &str) -> bool { kaihu::domain::signature::same(a, b) }
fn f329<N: std::convert::AsRef<str>>(a: &str, b: &[(N, String)]) -> String { kaihu::domain::signature::sign_parameters::<N>(a, b) }
fn f330(a: &str, b: &str, c: i64, d: &str) -> Option<String> { kaihu::domain::signature::sign_webhook(a, b, c, d) }
use kaihu::domain::staff as _;
fn f331(it: &kaihu::domain::staff::Authenticator) { is::<[u8; 20]>(&it.0); }
fn f332(a: &kaihu::domain::staff::Authenticator, b: &str, c: &str) -> String { <kaihu::domain::staff::Authenticator>::uri(a, b, c) }
fn f333(a: &kaihu::domain::staff::Authenticator) -> String { <kaihu::domain::staff::Authenticator>::base32(a) }
fn f334(a: &kaihu::domain::staff::Authenticator, b: kaihu::domain::time::Time) -> String { <kaihu::domain::staff::Authenticator>::code_at(a, b) }
fn f335(a: &kaihu::domain::staff::Authenticator, b: &str, c: kaihu::domain::time::Time) -> Option<u64> { <kaihu::domain::staff::Authenticator>::step_of(a, b, c) }
fn f336() where kaihu::domain::staff::Authenticator: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f337(it: &kaihu::domain::staff::Role) { use kaihu::domain::staff::Role as E; E::Viewer; E::Support; E::Admin; }
fn f338() { is::<&[kaihu::domain::staff::Role]>(&<kaihu::domain::staff::Role>::ALL); }
fn f339(a: kaihu::domain::staff::Role) -> &'static str { <kaihu::domain::staff::Role>::as_str(a) }
fn f340() where kaihu::domain::staff::Role: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f341() { is::<time::Duration>(&kaihu::domain::staff::SESSION_IDLE); }
fn f342(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::staff::parse_name(a) }
fn f343(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::staff::parse_reason(a) }
use kaihu::domain::time as _;
fn f344(it: &kaihu::domain::time::Time) { is::<i64>(&it.0); }
fn f345(a: i64) -> kaihu::domain::time::Time { <kaihu::domain::time::Time>::from_unix(a) }
fn f346(a: kaihu::domain::time::Time) -> i64 { <kaihu::domain::time::Time>::unix(a) }
fn f347(a: time::Date, b: time::UtcOffset) -> kaihu::domain::time::Time { <kaihu::domain::time::Time>::start_of(a, b) }
fn f348(a: time::Date, b: time::UtcOffset) -> kaihu::domain::time::Time { <kaihu::domain::time::Time>::end_of(a, b) }
fn f349(a: kaihu::domain::time::Time, b: time::UtcOffset) -> time::OffsetDateTime { <kaihu::domain::time::Time>::local(a, b) }
fn f350(a: kaihu::domain::time::Time, b: time::UtcOffset) -> time::Date { <kaihu::domain::time::Time>::date(a, b) }
fn f351(a: kaihu::domain::time::Time, b: time::UtcOffset) -> String { <kaihu::domain::time::Time>::to_second(a, b) }
fn f352(a: kaihu::domain::time::Time, b: time::UtcOffset) -> String { <kaihu::domain::time::Time>::to_minute(a, b) }
fn f353(a: kaihu::domain::time::Time, b: time::UtcOffset) -> String { <kaihu::domain::time::Time>::clock_rounded_up(a, b) }
fn f354(a: kaihu::domain::time::Time, b: time::UtcOffset) -> String { <kaihu::domain::time::Time>::rfc3339(a, b) }
fn f355(a: kaihu::domain::time::Time, b: kaihu::domain::time::Time) -> u64 { <kaihu::domain::time::Time>::seconds_until(a, b) }
fn f356(a: kaihu::domain::time::Time, b: time::Duration, c: kaihu::domain::time::Time) -> bool { <kaihu::domain::time::Time>::is_within(a, b, c) }
fn f357() where kaihu::domain::time::Time: Clone + Copy + Eq + From<time::OffsetDateTime> + Ord + PartialEq + PartialOrd + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::ops::Add<time::SignedDuration> + std::ops::Sub<time::SignedDuration> {}
fn f358(a: &str) -> kaihu::domain::input::Parsed<time::Date> { kaihu::domain::time::parse_date(a) }
use kaihu::domain::user as _;
fn f359(it: &kaihu::domain::user::Device) { use kaihu::domain::user::Device as E; E::Web; E::Ios; E::Android; E::Wap; E::Mobile; E::Other; }
fn f360() { is::<&[kaihu::domain::user::Device]>(&<kaihu::domain::user::Device>::ALL); }
fn f361(a: kaihu::domain::user::Device) -> &'static str { <kaihu::domain::user::Device>::as_str(a) }
fn f362() where kaihu::domain::user::Device: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f363(it: &kaihu::domain::user::Finding) { use kaihu::domain::user::Finding as E; E::Match; E::Mismatch; E::NoRecord; }
fn f364() { is::<&[kaihu::domain::user::Finding]>(&<kaihu::domain::user::Finding>::ALL); }
fn f365(a: kaihu::domain::user::Finding) -> &'static str { <kaihu::domain::user::Finding>::as_str(a) }
fn f366() where kaihu::domain::user::Finding: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f367(it: &kaihu::domain::user::Standing) { use kaihu::domain::user::Standing as E; E::Normal; E::Disabled; E::Blacklisted; E::Closed; }
fn f368() { is::<&[kaihu::domain::user::Standing]>(&<kaihu::domain::user::Standing>::ALL); }
fn f369(a: kaihu::domain::user::Standing) -> &'static str { <kaihu::domain::user::Standing>::as_str(a) }
fn f370() where kaihu::domain::user::Standing: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f371(it: &kaihu::domain::user::UserStatus) { use kaihu::domain::user::UserStatus as E; E::PreOpened; E::Active; }
fn f372() { is::<&[kaihu::domain::user::UserStatus]>(&<kaihu::domain::user::UserStatus>::ALL); }
fn f373(a: kaihu::domain::user::UserStatus) -> &'static str { <kaihu::domain::user::UserStatus>::as_str(a) }
fn f374() where kaihu::domain::user::UserStatus: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f375(it: &kaihu::domain::user::Verification) { use kaihu::domain::user::Verification as E; E::Format; E::Bank; E::Vendor; }
fn f376() { is::<&[kaihu::domain::user::Verification]>(&<kaihu::domain::user::Verification>::ALL); }
fn f377(a: kaihu::domain::user::Verification) -> &'static str { <kaihu::domain::user::Verification>::as_str(a) }
fn f378() where kaihu::domain::user::Verification: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f379(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_address(a) }
fn f380(a: &str) -> kaihu::domain::input::Parsed<kaihu::domain::user::Device> { kaihu::domain::user::parse_device(a) }
fn f381(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_nickname(a) }
fn f382(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_picture_url(a) }
fn f383(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_sales_no(a) }
fn f384(a: &str) -> kaihu::domain::input::Parsed<Vec<String>> { kaihu::domain::user::parse_services(a) }
fn f385(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_uid(a) }
fn f386(a: &str) -> kaihu::domain::input::Parsed<String> { kaihu::domain::user::parse_user_no(a) }
use kaihu::i18n as _;
fn f387(it: &kaihu::i18n::Phrase) {  }
fn f388(a: impl std::convert::Into<String>) -> kaihu::i18n::Phrase { <kaihu::i18n::Phrase>::new(a) }
fn f389(a: kaihu::i18n::Phrase, b: impl std::convert::Into<String>, c: impl std::convert::Into<fluent_bundle::FluentValue<'static>>) -> kaihu::i18n::Phrase { <kaihu::i18n::Phrase>::with(a, b, c) }
fn f390(a: &kaihu::i18n::Phrase, b: kaihu::domain::language::Language) -> Option<String> { <kaihu::i18n::Phrase>::try_say(a, b) }
fn f391(a: &kaihu::i18n::Phrase, b: kaihu::domain::language::Language) -> String { <kaihu::i18n::Phrase>::say(a, b) }
fn f392() where kaihu::i18n::Phrase: Send {}
fn f393(a: kaihu::domain::language::Language, b: &str, c: &fluent_bundle::FluentArgs<'_>) -> Option<String> { kaihu::i18n::translate(a, b, c) }
use kaihu::outbox as _;
fn f394(it: &kaihu::outbox::Worker) {  }
fn f395(a: &std::sync::Arc<kaihu::service::App>) -> kaihu::service::Result<std::sync::Arc<kaihu::outbox::Worker>, kaihu::service::StartError> { <kaihu::outbox::Worker>::new(a) }
async fn f396(a: std::sync::Arc<kaihu::outbox::Worker>, b: impl std::future::Future<Output = ()>) { <kaihu::outbox::Worker>::run(a, b).await }
async fn f397(a: &std::sync::Arc<kaihu::outbox::Worker>) -> kaihu::service::Result<()> { <kaihu::outbox::Worker>::catch_up(a).await }
async fn f398(a: &kaihu::outbox::Worker) -> kaihu::service::Result<(), String> { <kaihu::outbox::Worker>::probe_mail(a).await }
async fn f399(a: &kaihu::outbox::Worker, b: &str, c: &kaihu::domain::identifier::Contact, d: kaihu::domain::message::Message) -> kaihu::service::Result<(), kaihu::service::deliveries::Undelivered> { <kaihu::outbox::Worker>::send(a, b, c, d).await }
fn f400() where kaihu::outbox::Worker: Send + Sync {}
use kaihu::outbox::letter as _;
fn f401(it: &kaihu::outbox::letter::Letter) { is::<String>(&it.subject); is::<String>(&it.text); is::<String>(&it.html); }
fn f402() where kaihu::outbox::letter::Letter: Send + Sync {}
fn f403(it: &kaihu::outbox::letter::Writer) {  }
fn f404() -> rocket_dyn_templates::tera::Result<kaihu::outbox::letter::Writer> { <kaihu::outbox::letter::Writer>::new() }
fn f405(a: &kaihu::outbox::letter::Writer, b: &kaihu::config::Settings, c: &kaihu::domain::message::Message) -> rocket_dyn_templates::tera::Result<kaihu::outbox::letter::Letter> { <kaihu::outbox::letter::Writer>::write(a, b, c) }
fn f406() where kaihu::outbox::letter::Writer: Send + Sync {}
fn f407(a: &kaihu::config::Settings, b: &kaihu::domain::message::Message) -> String { kaihu::outbox::letter::sms_text(a, b) }
use kaihu::outbox::sms as _;
use kaihu::outbox::sms::Provider as _;
fn f408<'async_trait, 'life1, 'life0, This: kaihu::outbox::sms::Provider>(a: &'life0 This, b: &'life1 kaihu::outbox::sms::Text) -> std::pin::Pin<Box<(dyn std::future::Future<Output = std::result::Result<(), kaihu::service::deliveries::Undelivered>> + Send + 'async_trait)>> where This: 'async_trait, 'life0: 'async_trait, 'life1: 'async_trait { <This as kaihu::outbox::sms::Provider>::send(a, b) }
fn f409(it: &kaihu::outbox::sms::Text) {  }
fn f410() where kaihu::outbox::sms::Text: Send + Sync + serde::Serialize {}
use kaihu::outbox::sms::aliyun as _;
fn f411(it: &kaihu::outbox::sms::aliyun::Aliyun) {  }
fn f412() where kaihu::outbox::sms::aliyun::Aliyun: Send + Sync + kaihu::outbox::sms::Provider {}
fn f413(a: &str, b: &str, c: &str, d: &std::collections::BTreeMap<&str, &str>) -> String { kaihu::outbox::sms::aliyun::authorization(a, b, c, d) }
use kaihu::outbox::sms::tencent as _;
fn f414(it: &kaihu::outbox::sms::tencent::Tencent) {  }
fn f415() where kaihu::outbox::sms::tencent::Tencent: Send + Sync + kaihu::outbox::sms::Provider {}
fn f416(a: &str, b: &str, c: &str, d: &str, e: kaihu::domain::time::Time) -> String { kaihu::outbox::sms::tencent::authorization(a, b, c, d, e) }
use kaihu::service as _;
fn f417(it: &kaihu::service::Actor) { use kaihu::service::Actor as E; E::Visitor; if let E::Partner { 0: _0, .. } = it { is::<std::sync::Arc<kaihu::service::partners::Partner>>(_0); } if let E::Staff { name: _name, role: _role, .. } = it { is::<String>(_name); is::<kaihu::domain::staff::Role>(_role); } E::Operator; E::Worker; }
fn f418() where kaihu::service::Actor: Clone + Default + Send + Sync + std::fmt::Display {}
fn f419(it: &kaihu::service::App) { is::<kaihu::config::Settings>(&it.settings); is::<tokio::sync::Notify>(&it.wake); is::<kaihu::service::health::Metrics>(&it.metrics); }
async fn f420(a: kaihu::config::Settings, b: std::sync::Arc<(dyn kaihu::service::Clock)>) -> kaihu::service::Result<std::sync::Arc<kaihu::service::App>, kaihu::service::StartError> { <kaihu::service::App>::open(a, b).await }
fn f421(a: &kaihu::service::App) -> kaihu::domain::time::Time { <kaihu::service::App>::now(a) }
fn f422(a: &kaihu::service::App) -> time::Date { <kaihu::service::App>::today(a) }
fn f423(a: &kaihu::service::App, b: &str) -> String { <kaihu::service::App>::url(a, b) }
fn f424(a: &kaihu::service::App, b: &str) -> String { <kaihu::service::App>::csrf_token(a, b) }
fn f425() where kaihu::service::App: Send + Sync {}
fn f426(it: &kaihu::service::Block) { use kaihu::service::Block as E; E::Disabled; E::Blacklisted; E::Closed; E::Locked; E::FundsStopped; E::Closing; E::Restricted; }
fn f427() { is::<&[kaihu::service::Block]>(&<kaihu::service::Block>::ALL); }
fn f428(a: kaihu::service::Block) -> &'static str { <kaihu::service::Block>::as_str(a) }
fn f429() where kaihu::service::Block: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f430(it: &kaihu::service::Caller) { is::<kaihu::service::Actor>(&it.actor); is::<Option<std::net::IpAddr>>(&it.address); is::<Option<String>>(&it.user_agent); is::<kaihu::domain::language::Language>(&it.language); is::<Option<String>>(&it.browser); is::<Option<String>>(&it.session_token); is::<Option<String>>(&it.app_id); is::<Option<String>>(&it.reason); is::<Option<String>>(&it.known_browser); is::<Option<String>>(&it.secret_hash); is::<Option<std::sync::Arc<kaihu::store::sessions::Session>>>(&it.resumed); }
fn f431(a: &kaihu::service::Caller, b: kaihu::domain::staff::Role) -> kaihu::service::Result<()> { <kaihu::service::Caller>::require(a, b) }
fn f432(a: &kaihu::service::Caller, b: kaihu::domain::partner::Api) -> kaihu::service::Result<std::sync::Arc<kaihu::service::partners::Partner>> { <kaihu::service::Caller>::partner(a, b) }
fn f433() where kaihu::service::Caller: Clone + Default + Send + Sync {}
use kaihu::service::Clock as _;
fn f434<This: kaihu::service::Clock>(a: &This) -> kaihu::domain::time::Time { <This as kaihu::service::Clock>::now(a) }
fn f435(it: &kaihu::service::Conflict) { use kaihu::service::Conflict as E; if let E::Repeated { user_no: _user_no, .. } = it { is::<String>(_user_no); } E::Link; E::AnotherIsProven; E::NoLoginPassword; E::PartnerId; E::StaffName; E::OwnAccess; E::AtTheBank; E::Overtaken; E::TooManyRows; E::Uid; E::UserNo; E::DifferentUsers; E::Trade; E::ContactInUse; E::Order; E::Identity; E::BankIsBusy; E::OwnRequest; E::LastWayIn; E::NotRecent; E::OnlyACode; E::FirstPasswordExpired; }
fn f436() where kaihu::service::Conflict: Send + Sync + std::fmt::Debug {}
fn f437() where kaihu::service::Error: From<kaihu::service::Conflict> {}
fn f438(it: &kaihu::service::Ctx) { is::<std::sync::Arc<kaihu::service::App>>(&it.app); is::<std::sync::Arc<kaihu::service::Caller>>(&it.caller); }
fn f439(a: &std::sync::Arc<kaihu::service::App>, b: kaihu::service::Caller) -> kaihu::service::Ctx { <kaihu::service::Ctx>::new(a, b) }
fn f440(a: &std::sync::Arc<kaihu::service::App>, b: kaihu::service::Actor) -> kaihu::service::Ctx { <kaihu::service::Ctx>::of(a, b) }
fn f441(a: &kaihu::service::Ctx, b: impl FnOnce(&mut kaihu::service::Caller)) -> kaihu::service::Ctx { <kaihu::service::Ctx>::with(a, b) }
fn f442() where kaihu::service::Ctx: Clone + Send + Sync {}
fn f443(it: &kaihu::service::Error) { use kaihu::service::Error as E; if let E::Invalid { field: _field, cause: _cause, .. } = it { is::<&'static str>(_field); is::<kaihu::domain::input::InputError>(_cause); } E::UserNotFound; if let E::Blocked { 0: _0, .. } = it { is::<kaihu::service::Block>(_0); } E::NotActive; E::AlreadyActive; E::Unproven; if let E::Taken { 0: _0, .. } = it { is::<kaihu::domain::identifier::IdentifierKind>(_0); } if let E::Conflict { 0: _0, .. } = it { is::<kaihu::service::Conflict>(_0); } E::IdentityMismatch; if let E::WrongPassword { kind: _kind, failures: _failures, .. } = it { is::<kaihu::domain::password::PasswordKind>(_kind); is::<i32>(_failures); } if let E::PasswordLocked { kind: _kind, until: _until, .. } = it { is::<kaihu::domain::password::PasswordKind>(_kind); is::<kaihu::domain::time::Time>(_until); } E::PasswordsEqual; if let E::CaptchaRequired { answered: _answered, .. } = it { is::<bool>(_answered); } E::CodeRequired; E::WrongCode; E::DeadCode; E::SignedOut; E::NotPermitted; E::Gone; if let E::Partner { 0: _0, .. } = it { is::<kaihu::service::PartnerRefusal>(_0); } if let E::Throttled { retry_after_secs: _retry_after_secs, .. } = it { is::<u64>(_retry_after_secs); } if let E::Fault { 0: _0, .. } = it { is::<kaihu::service::Fault>(_0); } if let E::Held { until: _until, .. } = it { is::<kaihu::domain::time::Time>(_until); } E::TryLater; if let E::Lacks { 0: _0, .. } = it { is::<kaihu::service::Lack>(_0); } }
fn f444() where kaihu::service::Error: From<kaihu::service::Conflict> + From<kaihu::service::Fault> + From<kaihu::service::PartnerRefusal> + From<kaihu::store::StoreError> + Send + Sync + std::fmt::Debug {}
fn f445() where kaihu::service::deliveries::Undelivered: From<kaihu::service::Error> {}
fn f446(it: &kaihu::service::Fault) { use kaihu::service::Fault as E; E::Busy; if let E::Store { 0: _0, .. } = it { is::<kaihu::store::StoreError>(_0); } if let E::Internal { 0: _0, .. } = it { is::<String>(_0); } if let E::Library { 0: _0, .. } = it { is::<Box<(dyn std::error::Error + Send + Sync)>>(_0); } }
fn f447(a: impl std::string::ToString) -> kaihu::service::Error { <kaihu::service::Fault>::internal(a) }
fn f448(a: &kaihu::service::Fault) -> bool { <kaihu::service::Fault>::is_passing(a) }
fn f449() where kaihu::service::Fault: Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display {}
fn f450() where kaihu::service::Error: From<kaihu::service::Fault> {}
fn f451(it: &kaihu::service::Lack) { use kaihu::service::Lack as E; E::Otp; E::Mobile; E::FurtherProof; }
fn f452() where kaihu::service::Lack: Clone + Copy + Send + Sync + std::fmt::Debug {}
use kaihu::service::Named as _;
fn f453<T, This: kaihu::service::Named<T>>(a: This, b: &'static str) -> kaihu::service::Result<T> { <This as kaihu::service::Named<T>>::named(a, b) }
fn f454(it: &kaihu::service::PartnerRefusal) { use kaihu::service::PartnerRefusal as E; E::Unknown; E::BadCredentials; E::BadSignature; E::Stale; E::NotGranted; E::AnotherPlatform; E::Address; }
fn f455() { is::<&[kaihu::service::PartnerRefusal]>(&<kaihu::service::PartnerRefusal>::ALL); }
fn f456(a: kaihu::service::PartnerRefusal) -> &'static str { <kaihu::service::PartnerRefusal>::as_str(a) }
fn f457() where kaihu::service::PartnerRefusal: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f458() where kaihu::service::Error: From<kaihu::service::PartnerRefusal> {}
fn f459<T, E>(it: &kaihu::service::Result<T, E>) { is::<std::result::Result<T, E>>(it); }
fn f460(it: &kaihu::service::StartError) { is::<String>(&it.0); }
fn f461() where kaihu::service::StartError: From<kaihu::store::StoreError> + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display {}
fn f462(it: &kaihu::service::SystemClock) {  }
fn f463() where kaihu::service::SystemClock: Send + Sync + kaihu::service::Clock {}
use kaihu::service::accounts as _;
fn f464(it: &kaihu::service::accounts::Account) { is::<kaihu::store::users::User>(&it.user); }
fn f465(a: &kaihu::service::accounts::Account) -> &str { <kaihu::service::accounts::Account>::uid(a) }
fn f466(a: &kaihu::service::accounts::Account, b: kaihu::domain::identifier::IdentifierKind) -> Option<kaihu::domain::time::Time> { <kaihu::service::accounts::Account>::bound_at(a, b) }
fn f467(a: &kaihu::service::accounts::Account) -> Option<&str> { <kaihu::service::accounts::Account>::login_name(a) }
fn f468(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::mobile::Mobile> { <kaihu::service::accounts::Account>::mobile(a) }
fn f469(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::email::Email> { <kaihu::service::accounts::Account>::email(a) }
fn f470(a: &kaihu::service::accounts::Account) -> impl Iterator<Item = kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::login_contacts(a) }
fn f471(a: &kaihu::service::accounts::Account, b: kaihu::domain::identifier::IdentifierKind) -> Option<kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::login_contact(a, b) }
fn f472(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::mobile::Mobile> { <kaihu::service::accounts::Account>::security_mobile(a) }
fn f473(a: &kaihu::service::accounts::Account) -> impl Iterator<Item = kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::security_contacts(a) }
fn f474(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::code_contact(a) }
fn f475(a: &kaihu::service::accounts::Account) -> String { <kaihu::service::accounts::Account>::masked_name(a) }
fn f476(a: &kaihu::service::accounts::Account, b: &kaihu::domain::identifier::Contact) -> bool { <kaihu::service::accounts::Account>::is_proven(a, b) }
fn f477(a: &kaihu::service::accounts::Account) -> bool { <kaihu::service::accounts::Account>::has_proven_contact(a) }
fn f478(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::unproven_contact(a) }
fn f479(a: &kaihu::service::accounts::Account) -> Option<kaihu::domain::identifier::Contact> { <kaihu::service::accounts::Account>::removable_contact(a) }
fn f480(a: &kaihu::service::accounts::Account) -> Option<kaihu::service::Block> { <kaihu::service::accounts::Account>::block(a) }
fn f481(a: &kaihu::service::accounts::Account) -> kaihu::service::Result<()> { <kaihu::service::accounts::Account>::check_standing(a) }
fn f482(a: &kaihu::service::accounts::Account) -> kaihu::service::Result<()> { <kaihu::service::accounts::Account>::check_funds(a) }
fn f483(a: &kaihu::service::accounts::Account, b: &kaihu::domain::identifier::Contact) -> bool { <kaihu::service::accounts::Account>::lets_in(a, b) }
fn f484() where kaihu::service::accounts::Account: Clone + Send + Sync {}
use kaihu::service::activation as _;
fn f485(it: &kaihu::service::activation::Missing) { is::<bool>(&it.login_password); is::<bool>(&it.pay_password); }
fn f486() where kaihu::service::activation::Missing: Clone + Copy + Send + Sync + serde::Serialize {}
async fn f487(a: &kaihu::service::Ctx, b: Option<kaihu::domain::password::Password>, c: Option<kaihu::domain::password::Password>) -> kaihu::service::Result<()> { kaihu::service::activation::activate(a, b, c).await }
async fn f488(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::activation::Missing> { kaihu::service::activation::missing(a).await }
use kaihu::service::avatars as _;
async fn f489(a: &kaihu::service::Ctx, b: &str, c: &str) -> kaihu::service::Result<Vec<u8>> { kaihu::service::avatars::jpeg(a, b, c).await }
async fn f490(a: &kaihu::service::Ctx, b: Option<Vec<u8>>) -> kaihu::service::Result<()> { kaihu::service::avatars::set(a, b).await }
fn f491(a: &kaihu::service::App, b: &kaihu::store::users::User) -> Option<String> { kaihu::service::avatars::url(a, b) }
use kaihu::service::backup as _;
fn f492(a: &kaihu::service::App, b: &std::path::Path) -> kaihu::service::Result<i64, kaihu::service::StartError> { kaihu::service::backup::back_up(a, b) }
fn f493(a: &kaihu::service::App, b: &str) -> kaihu::service::Result<i64, kaihu::service::StartError> { kaihu::service::backup::copy_to(a, b) }
fn f494(a: &kaihu::config::Settings, b: &std::path::Path) -> kaihu::service::Result<Option<std::path::PathBuf>, kaihu::service::StartError> { kaihu::service::backup::restore(a, b) }
use kaihu::service::captcha as _;
fn f495(it: &kaihu::service::captcha::Answer) { is::<String>(&it.id); is::<String>(&it.typed); }
fn f496() where kaihu::service::captcha::Answer: Send + Sync {}
fn f497(a: &kaihu::service::App) -> String { kaihu::service::captcha::new_id(a) }
fn f498(a: &kaihu::service::App, b: &str) -> kaihu::service::Result<Vec<u8>> { kaihu::service::captcha::png(a, b) }
fn f499(a: &kaihu::service::App, b: &str) -> String { kaihu::service::captcha::solution(a, b) }
use kaihu::service::challenges as _;
fn f500(it: &kaihu::service::challenges::ChallengeView) { is::<kaihu::domain::code::Purpose>(&it.purpose); is::<kaihu::domain::identifier::Contact>(&it.contact); is::<kaihu::domain::code::ChallengeState>(&it.state); is::<Option<kaihu::domain::local_path::LocalPath>>(&it.next); is::<Option<String>>(&it.joins); is::<bool>(&it.has_link); is::<u64>(&it.resend_in_secs); }
fn f501() where kaihu::service::challenges::ChallengeView: Send + Sync {}
fn f502(it: &kaihu::service::challenges::Passed) { is::<kaihu::domain::code::Purpose>(&it.purpose); is::<Option<String>>(&it.session_token); is::<kaihu::service::challenges::Then>(&it.then); is::<Option<kaihu::domain::local_path::LocalPath>>(&it.next); is::<Option<String>>(&it.known_browser); is::<bool>(&it.from_password); }
fn f503() where kaihu::service::challenges::Passed: Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f504(it: &kaihu::service::challenges::Then) { use kaihu::service::challenges::Then as E; E::Done; if let E::Answer { 0: _0, .. } = it { is::<String>(_0); } if let E::ChoosePassword { 0: _0, .. } = it { is::<String>(_0); } E::Activate; if let E::Prove { 0: _0, .. } = it { is::<String>(_0); } E::GiveMobile; }
fn f505() where kaihu::service::challenges::Then: Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
async fn f506(a: &kaihu::service::Ctx, b: &str, c: kaihu::domain::code::Code) -> kaihu::service::Result<kaihu::service::challenges::Passed> { kaihu::service::challenges::answer(a, b, c).await }
async fn f507(a: &kaihu::service::Ctx, b: &str) -> kaihu::service::Result<kaihu::service::challenges::Passed> { kaihu::service::challenges::follow_link(a, b).await }
async fn f508(a: &kaihu::service::Ctx, b: &str) -> kaihu::service::Result<()> { kaihu::service::challenges::resend(a, b).await }
async fn f509(a: &kaihu::service::Ctx, b: &str) -> kaihu::service::Result<kaihu::service::challenges::ChallengeView> { kaihu::service::challenges::view(a, b).await }
async fn f510(a: &kaihu::service::Ctx, b: &str) -> kaihu::service::Result<kaihu::service::challenges::ChallengeView> { kaihu::service::challenges::view_link(a, b).await }
use kaihu::service::channel as _;
fn f511(it: &kaihu::service::channel::Application) { is::<kaihu::domain::identifier::LoginName>(&it.login_name); is::<kaihu::domain::password::Password>(&it.password); is::<Option<kaihu::domain::mobile::Mobile>>(&it.mobile); is::<Option<kaihu::domain::user::Device>>(&it.device); is::<Option<String>>(&it.sales_no); is::<Option<Vec<kaihu::domain::identifier::Identifier>>>(&it.referrer); }
fn f512() where kaihu::service::channel::Application: Send + Sync {}
fn f513(it: &kaihu::service::channel::Who) { use kaihu::service::channel::Who as E; if let E::Uid { 0: _0, .. } = it { is::<String>(_0); } if let E::Has { 0: _0, .. } = it { is::<kaihu::domain::identifier::Identifier>(_0); } }
fn f514() where kaihu::service::channel::Who: Clone + Send + Sync {}
async fn f515(a: &kaihu::service::Ctx, b: String, c: kaihu::domain::identifier::Contact) -> kaihu::service::Result<()> { kaihu::service::channel::certify(a, b, c).await }
async fn f516(a: &kaihu::service::Ctx, b: kaihu::domain::identifier::Identifier) -> kaihu::service::Result<()> { kaihu::service::channel::check_free(a, b).await }
async fn f517(a: &kaihu::service::Ctx, b: kaihu::service::channel::Who) -> kaihu::service::Result<(kaihu::service::accounts::Account, Option<kaihu::service::identity::Customer>)> { kaihu::service::channel::look_up(a, b).await }
async fn f518(a: &kaihu::service::Ctx, b: kaihu::service::channel::Application) -> kaihu::service::Result<String> { kaihu::service::channel::register(a, b).await }
async fn f519(a: &kaihu::service::Ctx, b: kaihu::service::channel::Who, c: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::channel::reset_password(a, b, c).await }
async fn f520(a: &kaihu::service::Ctx, b: String, c: Option<String>) -> kaihu::service::Result<()> { kaihu::service::channel::set_sales_manager(a, b, c).await }
use kaihu::service::codes as _;
async fn f521(a: &kaihu::service::Ctx, b: kaihu::domain::partner::Api, c: kaihu::domain::identifier::Contact) -> kaihu::service::Result<String> { kaihu::service::codes::send_for_partner(a, b, c).await }
use kaihu::service::connections as _;
fn f522(it: &kaihu::service::connections::Authorised) { is::<String>(&it.partner_id); is::<String>(&it.name); is::<kaihu::domain::opening::Mandate>(&it.mandate); is::<kaihu::domain::time::Time>(&it.since); }
fn f523() where kaihu::service::connections::Authorised: Send + Sync {}
fn f524(it: &kaihu::service::connections::Connections) { is::<Vec<kaihu::service::connections::HostedAt>>(&it.hosted); is::<Vec<kaihu::service::opening::BankAccount>>(&it.bank_accounts); is::<Vec<kaihu::service::connections::LinkedPartner>>(&it.partners); is::<Vec<kaihu::service::connections::Authorised>>(&it.authorisations); is::<bool>(&it.is_suspended); is::<bool>(&it.is_suspending); is::<Vec<String>>(&it.revoking); }
fn f525() where kaihu::service::connections::Connections: Send + Sync {}
fn f526(it: &kaihu::service::connections::HostedAt) { is::<String>(&it.name); is::<kaihu::store::hosted_users::HostedUser>(&it.hosted); is::<Vec<String>>(&it.subscriptions); }
fn f527() where kaihu::service::connections::HostedAt: Send + Sync {}
fn f528(it: &kaihu::service::connections::LinkedPartner) { is::<String>(&it.partner_id); is::<String>(&it.name); is::<String>(&it.partner_user_id); is::<kaihu::domain::time::Time>(&it.since); is::<bool>(&it.in_question); }
fn f529() where kaihu::service::connections::LinkedPartner: Send + Sync {}
async fn f530(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::connections::Connections> { kaihu::service::connections::own(a).await }
async fn f531(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<()> { kaihu::service::connections::revoke(a, b).await }
async fn f532(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<()> { kaihu::service::connections::unlink(a, b).await }
use kaihu::service::contacts as _;
async fn f533(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: kaihu::domain::identifier::Contact, d: Option<kaihu::domain::local_path::LocalPath>) -> kaihu::service::Result<String> { kaihu::service::contacts::begin_change(a, b, c, d).await }
use kaihu::service::deliveries as _;
use kaihu::service::deliveries::Delivery as _;
fn f534(it: &kaihu::service::deliveries::Delivery) { is::<kaihu::store::outbox::Delivery>(it); }
fn f535(it: &kaihu::service::deliveries::Undelivered) { use kaihu::service::deliveries::Undelivered as E; if let E::ForNow { 0: _0, .. } = it { is::<String>(_0); } if let E::ForGood { 0: _0, .. } = it { is::<String>(_0); } if let E::NotBefore { 0: _0, 1: _1, .. } = it { is::<String>(_0); is::<time::Duration>(_1); } }
fn f536() where kaihu::service::deliveries::Undelivered: From<kaihu::service::Error> + Send + Sync + std::fmt::Debug {}
fn f537<T: serde::de::DeserializeOwned>(a: &kaihu::service::Ctx, b: &kaihu::store::outbox::Delivery) -> kaihu::service::Result<T> { kaihu::service::deliveries::body::<T>(a, b) }
async fn f538(a: &kaihu::service::Ctx, b: String, c: usize) -> kaihu::service::Result<Vec<kaihu::store::outbox::Delivery>> { kaihu::service::deliveries::claim(a, b, c).await }
async fn f539(a: &kaihu::service::Ctx) -> kaihu::service::Result<Vec<String>> { kaihu::service::deliveries::due_lanes(a).await }
async fn f540(a: &kaihu::service::Ctx, b: kaihu::store::outbox::Delivery, c: kaihu::service::Result<(), kaihu::service::deliveries::Undelivered>) -> kaihu::service::Result<()> { kaihu::service::deliveries::finish(a, b, c).await }
async fn f541(a: &kaihu::service::Ctx) -> kaihu::service::Result<()> { kaihu::service::deliveries::sweep(a).await }
use kaihu::service::health as _;
fn f542(it: &kaihu::service::health::Metrics) {  }
fn f543(a: &kaihu::service::health::Metrics, b: &str, c: u16, d: std::time::Duration) { <kaihu::service::health::Metrics>::count_request(a, b, c, d) }
fn f544() where kaihu::service::health::Metrics: Default + Send + Sync {}
async fn f545(a: &kaihu::service::App) -> kaihu::service::Result<(), kaihu::bank::Unknown> { kaihu::service::health::check_bank(a).await }
async fn f546(a: &kaihu::service::Ctx) -> kaihu::service::Result<()> { kaihu::service::health::check_database(a).await }
async fn f547(a: &kaihu::service::Ctx) -> kaihu::service::Result<String> { kaihu::service::health::metrics(a).await }
use kaihu::service::identity as _;
fn f548(it: &kaihu::service::identity::Customer) { is::<String>(&it.number); is::<kaihu::domain::document::Identity>(&it.identity); is::<kaihu::domain::user::Verification>(&it.verified_by); }
fn f549() where kaihu::service::identity::Customer: Clone + Send + Sync {}
async fn f550(a: &kaihu::service::Ctx, b: kaihu::domain::document::Identity) -> kaihu::service::Result<()> { kaihu::service::identity::verify(a, b).await }
use kaihu::service::member as _;
fn f551(it: &kaihu::service::member::Activation) { is::<Option<String>>(&it.user_no); is::<Option<Vec<kaihu::domain::identifier::Identifier>>>(&it.identifier); is::<kaihu::domain::password::Password>(&it.pay_password); is::<Option<kaihu::service::member::CodeAnswer>>(&it.code); }
fn f552() where kaihu::service::member::Activation: Send + Sync {}
fn f553(it: &kaihu::service::member::Application) { is::<Vec<kaihu::domain::identifier::Contact>>(&it.login_contacts); is::<Vec<kaihu::domain::identifier::Contact>>(&it.security_contacts); is::<Option<kaihu::domain::password::Password>>(&it.login_password); is::<kaihu::domain::password::Password>(&it.pay_password); is::<Vec<String>>(&it.services); is::<Vec<String>>(&it.hosted_services); is::<Option<kaihu::service::member::Trade>>(&it.trade); }
fn f554() where kaihu::service::member::Application: Clone + Send + Sync {}
fn f555(it: &kaihu::service::member::CodeAnswer) { is::<String>(&it.id); is::<kaihu::domain::code::Code>(&it.code); }
fn f556() where kaihu::service::member::CodeAnswer: Send + Sync {}
fn f557(it: &kaihu::service::member::Hosted) { is::<String>(&it.user_no); is::<String>(&it.master_user_no); is::<Option<String>>(&it.customer_no); is::<bool>(&it.locked); is::<bool>(&it.funds_stopped); is::<bool>(&it.is_closed); }
fn f558() where kaihu::service::member::Hosted: From<kaihu::store::hosted_users::WriteBack> + Send + Sync {}
fn f559(it: &kaihu::service::member::Master) { is::<String>(&it.user_no); is::<kaihu::domain::password::Password>(&it.pay_password); }
fn f560() where kaihu::service::member::Master: Send + Sync {}
fn f561(it: &kaihu::service::member::Proofs) { is::<Option<kaihu::service::member::CodeAnswer>>(&it.code); is::<kaihu::service::Result<Option<kaihu::service::member::Master>>>(&it.master); is::<kaihu::service::Result<Option<kaihu::domain::document::Identity>>>(&it.identity); }
fn f562() where kaihu::service::member::Proofs: Send + Sync {}
fn f563(it: &kaihu::service::member::Trade) { is::<String>(&it.number); is::<String>(&it.request); }
fn f564() where kaihu::service::member::Trade: Clone + Send + Sync {}
use kaihu::service::member::WriteBack as _;
fn f565(it: &kaihu::service::member::WriteBack) { is::<kaihu::store::hosted_users::WriteBack>(it); }
async fn f566(a: &kaihu::service::Ctx, b: kaihu::service::member::Activation) -> kaihu::service::Result<String> { kaihu::service::member::activate(a, b).await }
async fn f567(a: &kaihu::service::Ctx, b: kaihu::service::member::Application, c: kaihu::service::member::Proofs) -> kaihu::service::Result<kaihu::service::member::Hosted> { kaihu::service::member::register(a, b, c).await }
async fn f568(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<kaihu::store::hosted_users::WriteBack> { kaihu::service::member::write_back(a, b).await }
use kaihu::service::opening as _;
fn f569(it: &kaihu::service::opening::BankAccount) { is::<kaihu::domain::opening::BankAccountKind>(&it.kind); is::<kaihu::service::opening::BankDetails>(&it.details); is::<kaihu::domain::time::Time>(&it.opened_at); }
fn f570() where kaihu::service::opening::BankAccount: Send + Sync {}
fn f571(it: &kaihu::service::opening::BankDetails) { is::<kaihu::domain::bank_card::BankCard>(&it.number); is::<String>(&it.holder); is::<Option<String>>(&it.bank); }
fn f572() where kaihu::service::opening::BankDetails: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f573(it: &kaihu::service::opening::Report) { is::<Option<String>>(&it.user_no); is::<String>(&it.partner_user_id); is::<kaihu::domain::opening::Progress>(&it.progress); is::<Option<kaihu::domain::bank_card::BankCard>>(&it.card); }
fn f574() where kaihu::service::opening::Report: Send + Sync {}
use kaihu::service::opening::flow as _;
fn f575(it: &kaihu::service::opening::flow::Holder) { is::<Option<kaihu::domain::real_name::RealName>>(&it.name); is::<kaihu::domain::document::Document>(&it.document); }
fn f576() where kaihu::service::opening::flow::Holder: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f577(it: &kaihu::service::opening::flow::Opening) { is::<String>(&it.partner_id); is::<String>(&it.partner_name); is::<kaihu::service::opening::flow::Stage>(&it.stage); is::<kaihu::domain::opening::Progress>(&it.progress); is::<Option<kaihu::domain::opening::DeclineReason>>(&it.declined); is::<Option<kaihu::service::accounts::Account>>(&it.account); }
fn f578() where kaihu::service::opening::flow::Opening: Send + Sync {}
fn f579(it: &kaihu::service::opening::flow::Stage) { use kaihu::service::opening::flow::Stage as E; E::SignIn; if let E::Prove { 0: _0, .. } = it { is::<kaihu::domain::identifier::Contact>(_0); } E::AddContact; if let E::Consent { card: _card, .. } = it { is::<Option<kaihu::domain::bank_card::BankCard>>(_card); } E::Confirming; if let E::Open { name: _name, name_is_fixed: _name_is_fixed, document: _document, .. } = it { is::<Option<kaihu::domain::real_name::RealName>>(_name); is::<bool>(_name_is_fixed); is::<Option<kaihu::domain::document::Document>>(_document); } if let E::TradePassword { has_one: _has_one, .. } = it { is::<bool>(_has_one); } if let E::Authorise { card: _card, .. } = it { is::<Option<kaihu::domain::bank_card::BankCard>>(_card); } E::Done; if let E::Ended { 0: _0, .. } = it { is::<kaihu::domain::opening::FlowState>(_0); } if let E::Refused { 0: _0, .. } = it { is::<kaihu::service::Error>(_0); } if let E::ChangeCard { present: _present, .. } = it { is::<kaihu::domain::bank_card::BankCard>(_present); } }
fn f580() where kaihu::service::opening::flow::Stage: Send + Sync {}
async fn f581(a: &kaihu::service::Ctx) -> kaihu::service::Result<()> { kaihu::service::opening::flow::expire_overdue(a).await }
async fn f582(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<url::Url> { kaihu::service::opening::flow::leave(a, b).await }
async fn f583(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<String> { kaihu::service::opening::flow::partner_name(a, b).await }
fn f584(a: Option<&str>) -> String { kaihu::service::opening::flow::path(a) }
fn f585(a: &kaihu::domain::local_path::LocalPath) -> Option<&str> { kaihu::service::opening::flow::token_in(a) }
async fn f586(a: &kaihu::service::Ctx, b: Option<String>) -> kaihu::service::Result<kaihu::service::opening::flow::Opening> { kaihu::service::opening::flow::view(a, b).await }
use kaihu::service::opening::requests as _;
fn f587(it: &kaihu::service::opening::requests::OpenRequest) { is::<Option<String>>(&it.user_no); is::<String>(&it.partner_user_id); is::<kaihu::service::opening::flow::Holder>(&it.holder); is::<url::Url>(&it.notify_url); is::<url::Url>(&it.return_url); }
fn f588() where kaihu::service::opening::requests::OpenRequest: Send + Sync {}
fn f589(it: &kaihu::service::opening::requests::Started) { is::<String>(&it.path); is::<kaihu::domain::time::Time>(&it.expires_at); is::<String>(&it.flow_id); }
fn f590() where kaihu::service::opening::requests::Started: Send + Sync {}
async fn f591(a: &kaihu::service::Ctx, b: &str, c: kaihu::domain::time::Time, d: &str, e: &[(String, String)]) -> kaihu::service::Result<(kaihu::service::Ctx, String)> { kaihu::service::opening::requests::authenticate_page_call(a, b, c, d, e).await }
async fn f592(a: &kaihu::service::Ctx, b: String, c: kaihu::domain::document::Document) -> kaihu::service::Result<(kaihu::service::opening::Report, bool)> { kaihu::service::opening::requests::query(a, b, c).await }
async fn f593(a: &kaihu::service::Ctx, b: kaihu::domain::mobile::Mobile, c: &kaihu::domain::password::Password, d: String) -> kaihu::service::Result<String> { kaihu::service::opening::requests::register(a, b, c, d).await }
async fn f594(a: &kaihu::service::Ctx, b: kaihu::service::opening::requests::OpenRequest, c: Option<String>) -> kaihu::service::Result<kaihu::service::opening::requests::Started> { kaihu::service::opening::requests::start(a, b, c).await }
async fn f595(a: &kaihu::service::Ctx) -> kaihu::service::Result<()> { kaihu::service::opening::settle_due(a).await }
use kaihu::service::opening::steps as _;
fn f596(it: &kaihu::service::opening::steps::Application) { is::<Option<kaihu::domain::real_name::RealName>>(&it.name); is::<Option<kaihu::domain::document::Document>>(&it.document); is::<kaihu::domain::bank_card::BankCard>(&it.card); }
fn f597() where kaihu::service::opening::steps::Application: Send + Sync {}
async fn f598(a: &kaihu::service::Ctx, b: Option<String>, c: kaihu::domain::opening::Mandate, d: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::opening::steps::authorise(a, b, c, d).await }
async fn f599(a: &kaihu::service::Ctx, b: Option<String>, c: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::opening::steps::choose_trade_password(a, b, c).await }
async fn f600(a: &kaihu::service::Ctx, b: Option<String>, c: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::opening::steps::confirm_trade_password(a, b, c).await }
async fn f601(a: &kaihu::service::Ctx, b: Option<String>) -> kaihu::service::Result<()> { kaihu::service::opening::steps::consent(a, b).await }
async fn f602(a: &kaihu::service::Ctx, b: Option<String>, c: kaihu::service::opening::steps::Application) -> kaihu::service::Result<()> { kaihu::service::opening::steps::open(a, b, c).await }
async fn f603(a: &kaihu::service::Ctx, b: Option<String>) -> kaihu::service::Result<Option<String>> { kaihu::service::opening::steps::send_code(a, b).await }
use kaihu::service::partners as _;
fn f604(it: &kaihu::service::partners::Partner) { is::<String>(&it.id); is::<String>(&it.name); is::<Vec<kaihu::domain::partner::Api>>(&it.apis); is::<Vec<url::Url>>(&it.urls); is::<bool>(&it.disabled); is::<kaihu::domain::time::Time>(&it.created_at); is::<kaihu::service::partners::Secrets>(&it.current); is::<Option<(kaihu::service::partners::Secrets, kaihu::domain::time::Time)>>(&it.previous); }
fn f605(a: &kaihu::service::partners::Partner, b: kaihu::domain::time::Time) -> impl Iterator<Item = &kaihu::service::partners::Secrets> { <kaihu::service::partners::Partner>::secrets(a, b) }
fn f606(a: &kaihu::service::partners::Partner, b: kaihu::domain::partner::Api) -> kaihu::service::Result<()> { <kaihu::service::partners::Partner>::check_granted(a, b) }
fn f607(a: &kaihu::service::partners::Partner, b: &url::Url) -> bool { <kaihu::service::partners::Partner>::covers(a, b) }
fn f608(a: &kaihu::service::partners::Partner, b: &url::Url) -> kaihu::domain::input::Parsed<()> { <kaihu::service::partners::Partner>::check_url(a, b) }
fn f609() where kaihu::service::partners::Partner: Clone + Send + Sync {}
fn f610(it: &kaihu::service::partners::Partners) { is::<std::sync::Arc<[std::sync::Arc<kaihu::service::partners::Partner>]>>(it); }
fn f611(it: &kaihu::service::partners::Rotation) { is::<time::Duration>(&it.overlap); is::<Option<String>>(&it.secret); is::<Option<String>>(&it.replaces); }
fn f612() where kaihu::service::partners::Rotation: Clone + Default + Send + Sync {}
fn f613(it: &kaihu::service::partners::Secrets) { is::<String>(&it.secret); is::<String>(&it.webhook_secret); }
fn f614() where kaihu::service::partners::Secrets: Clone + Send + Sync + serde::de::DeserializeOwned + serde::Serialize {}
fn f615(it: &kaihu::service::partners::Terms) { is::<Option<String>>(&it.name); is::<Option<Vec<kaihu::domain::partner::Api>>>(&it.apis); is::<Option<Vec<url::Url>>>(&it.urls); is::<Option<bool>>(&it.disabled); }
fn f616() where kaihu::service::partners::Terms: Clone + Default + Send + Sync {}
async fn f617(a: &kaihu::service::Ctx, b: String, c: kaihu::service::partners::Terms, d: Option<String>) -> kaihu::service::Result<kaihu::service::partners::Secrets> { kaihu::service::partners::add(a, b, c, d).await }
async fn f618(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::partners::Partners> { kaihu::service::partners::all(a).await }
async fn f619(a: &kaihu::service::Ctx, b: &str, c: impl std::ops::Fn(&str) -> bool, d: kaihu::service::PartnerRefusal) -> kaihu::service::Result<(kaihu::service::Ctx, String)> { kaihu::service::partners::authenticate(a, b, c, d).await }
async fn f620(a: &kaihu::service::Ctx, b: &str, c: &str) -> kaihu::service::Result<kaihu::service::Ctx> { kaihu::service::partners::authenticate_basic(a, b, c).await }
async fn f621(a: &kaihu::service::Ctx, b: &str) -> kaihu::service::Result<Option<std::sync::Arc<kaihu::service::partners::Partner>>> { kaihu::service::partners::find(a, b).await }
async fn f622(a: &kaihu::service::Ctx, b: String, c: kaihu::service::partners::Rotation) -> kaihu::service::Result<kaihu::service::partners::Secrets> { kaihu::service::partners::rotate(a, b, c).await }
fn f623(a: &kaihu::service::App, b: &kaihu::service::partners::Partner) -> String { kaihu::service::partners::secrets_version(a, b) }
async fn f624(a: &kaihu::service::Ctx, b: String, c: url::Url) -> kaihu::service::Result<()> { kaihu::service::partners::send_test_notification(a, b, c).await }
async fn f625(a: &kaihu::service::Ctx, b: String, c: kaihu::service::partners::Terms) -> kaihu::service::Result<()> { kaihu::service::partners::update(a, b, c).await }
use kaihu::service::password_changes as _;
async fn f626(a: &kaihu::service::Ctx, b: kaihu::domain::identifier::Contact, c: Option<kaihu::domain::local_path::LocalPath>) -> kaihu::service::Result<String> { kaihu::service::password_changes::begin_reset(a, b, c).await }
async fn f627(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::password_changes::change_login(a, b, c).await }
async fn f628(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: &kaihu::domain::password::Password) -> kaihu::service::Result<String> { kaihu::service::password_changes::change_payment(a, b, c).await }
async fn f629(a: &kaihu::service::Ctx, b: &str, c: &kaihu::domain::password::Password) -> kaihu::service::Result<kaihu::service::challenges::Passed> { kaihu::service::password_changes::finish_reset(a, b, c).await }
async fn f630(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: String, d: &kaihu::domain::password::Password, e: Option<kaihu::domain::local_path::LocalPath>) -> kaihu::service::Result<String> { kaihu::service::password_changes::reset_payment(a, b, c, d, e).await }
use kaihu::service::privacy as _;
fn f631(it: &kaihu::service::privacy::Closure) { use kaihu::service::privacy::Closure as E; E::Closed; E::Requested; }
fn f632() where kaihu::service::privacy::Closure: Send + Sync {}
async fn f633(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password) -> kaihu::service::Result<kaihu::service::privacy::Closure> { kaihu::service::privacy::close_own(a, b).await }
async fn f634(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password) -> kaihu::service::Result<serde_json::Value> { kaihu::service::privacy::download(a, b).await }
use kaihu::service::profile as _;
fn f635(it: &kaihu::service::profile::Details) { is::<Option<Option<String>>>(&it.nickname); is::<Option<Option<String>>>(&it.address); is::<Option<Option<String>>>(&it.avatar_url); }
fn f636() where kaihu::service::profile::Details: Clone + Default + Send + Sync {}
fn f637(it: &kaihu::service::profile::Profile) { is::<kaihu::service::accounts::Account>(&it.account); is::<Option<kaihu::service::identity::Customer>>(&it.customer); is::<kaihu::service::activation::Missing>(&it.missing); is::<kaihu::domain::opening::Progress>(&it.progress); is::<Option<kaihu::domain::time::Time>>(&it.held_until); is::<Vec<(String, String)>>(&it.links_in_question); }
fn f638() where kaihu::service::profile::Profile: Send + Sync {}
async fn f639(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::profile::Profile> { kaihu::service::profile::own(a).await }
async fn f640(a: &kaihu::service::Ctx, b: kaihu::domain::language::Language) -> kaihu::service::Result<()> { kaihu::service::profile::set_language(a, b).await }
async fn f641(a: &kaihu::service::Ctx, b: kaihu::service::profile::Details) -> kaihu::service::Result<()> { kaihu::service::profile::update(a, b).await }
use kaihu::service::proof as _;
async fn f642(a: &kaihu::service::Ctx, b: Option<kaihu::domain::local_path::LocalPath>) -> kaihu::service::Result<String> { kaihu::service::proof::begin(a, b).await }
use kaihu::service::random as _;
fn f643<const N: usize>() -> [u8; N] { kaihu::service::random::bytes::<N>() }
fn f644() -> String { kaihu::service::random::code() }
fn f645() -> String { kaihu::service::random::customer_no() }
fn f646() -> String { kaihu::service::random::id() }
fn f647(a: usize) -> String { kaihu::service::random::letters_and_digits(a) }
fn f648() -> String { kaihu::service::random::number() }
fn f649(a: time::Duration, b: f64) -> time::Duration { kaihu::service::random::stretch(a, b) }
use kaihu::service::registration as _;
fn f650(it: &kaihu::service::registration::Application) { is::<kaihu::domain::identifier::Contact>(&it.contact); is::<kaihu::domain::password::Password>(&it.password); is::<Option<String>>(&it.referrer); is::<Option<kaihu::domain::local_path::LocalPath>>(&it.next); }
fn f651() where kaihu::service::registration::Application: Send + Sync {}
async fn f652(a: &kaihu::service::Ctx, b: kaihu::service::registration::Application) -> kaihu::service::Result<String> { kaihu::service::registration::begin(a, b).await }
use kaihu::service::sessions as _;
fn f653(it: &kaihu::service::sessions::Activity) { is::<String>(&it.current_id); is::<Vec<kaihu::store::sessions::Session>>(&it.sessions); is::<Vec<kaihu::store::audit::AuditEntry>>(&it.recent); is::<Vec<Vec<kaihu::domain::session::SignInMethod>>>(&it.methods); }
fn f654() where kaihu::service::sessions::Activity: Send + Sync {}
use kaihu::service::sessions::AuditEntry as _;
fn f655(it: &kaihu::service::sessions::AuditEntry) { is::<kaihu::store::audit::AuditEntry>(it); }
use kaihu::service::sessions::Session as _;
fn f656(it: &kaihu::service::sessions::Session) { is::<kaihu::store::sessions::Session>(it); }
async fn f657(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::sessions::Activity> { kaihu::service::sessions::activity(a).await }
async fn f658(a: &kaihu::service::Ctx, b: Option<String>) -> kaihu::service::Result<()> { kaihu::service::sessions::end_others(a, b).await }
async fn f659(a: &kaihu::service::Ctx) -> kaihu::service::Result<bool> { kaihu::service::sessions::is_live(a).await }
async fn f660(a: &kaihu::service::Ctx, b: time::Duration) -> kaihu::service::Result<()> { kaihu::service::sessions::keep_alive(a, b).await }
async fn f661(a: &kaihu::service::Ctx) -> kaihu::service::Result<bool> { kaihu::service::sessions::resume(a).await }
async fn f662(a: &kaihu::service::Ctx) -> kaihu::service::Result<bool> { kaihu::service::sessions::sign_out(a).await }
use kaihu::service::sign_in as _;
fn f663(it: &kaihu::service::sign_in::Captcha) { use kaihu::service::sign_in::Captcha as E; E::NotOffered; if let E::Offered { 0: _0, .. } = it { is::<Option<kaihu::service::captcha::Answer>>(_0); } }
fn f664() where kaihu::service::sign_in::Captcha: Send + Sync {}
fn f665(it: &kaihu::service::sign_in::Who) { use kaihu::service::sign_in::Who as E; if let E::Reads { 0: _0, .. } = it { is::<Vec<kaihu::domain::identifier::Identifier>>(_0); } if let E::Malformed { 0: _0, .. } = it { is::<String>(_0); } }
fn f666() where kaihu::service::sign_in::Who: Send + Sync {}
async fn f667(a: &kaihu::service::Ctx, b: kaihu::domain::identifier::Contact, c: Option<kaihu::domain::local_path::LocalPath>) -> kaihu::service::Result<String> { kaihu::service::sign_in::with_code(a, b, c).await }
async fn f668(a: &kaihu::service::Ctx, b: kaihu::service::sign_in::Who, c: &kaihu::domain::password::Password, d: kaihu::service::sign_in::Captcha) -> kaihu::service::Result<String> { kaihu::service::sign_in::with_password(a, b, c, d).await }
use kaihu::service::sso as _;
fn f669(it: &kaihu::service::sso::Service) { is::<url::Url>(&it.url); is::<std::sync::Arc<kaihu::service::partners::Partner>>(&it.partner); }
fn f670() where kaihu::service::sso::Service: Clone + Send + Sync {}
fn f671(it: &kaihu::service::sso::Validation) { is::<String>(&it.ticket); is::<Option<url::Url>>(&it.service); is::<bool>(&it.renew); }
fn f672() where kaihu::service::sso::Validation: Send + Sync {}
fn f673(it: &kaihu::service::sso::Verdict) { use kaihu::service::sso::Verdict as E; if let E::Valid { account: _account, signed_in_at: _signed_in_at, from_password: _from_password, .. } = it { is::<Box<kaihu::service::accounts::Account>>(_account); is::<kaihu::domain::time::Time>(_signed_in_at); is::<bool>(_from_password); } E::InvalidTicket; E::InvalidService; }
fn f674() where kaihu::service::sso::Verdict: Send + Sync {}
async fn f675(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<()> { kaihu::service::sso::hand_over(a, b).await }
async fn f676(a: &kaihu::service::Ctx, b: &url::Url) -> kaihu::service::Result<bool> { kaihu::service::sso::is_a_services_origin(a, b).await }
async fn f677(a: &kaihu::service::Ctx, b: kaihu::service::sso::Service, c: bool) -> kaihu::service::Result<String> { kaihu::service::sso::issue(a, b, c).await }
async fn f678(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<kaihu::service::accounts::Account> { kaihu::service::sso::offered_account(a, b).await }
async fn f679(a: &kaihu::service::Ctx, b: &'static str, c: url::Url) -> kaihu::service::Result<kaihu::service::sso::Service> { kaihu::service::sso::service(a, b, c).await }
async fn f680(a: &kaihu::service::Ctx, b: kaihu::service::sso::Validation) -> kaihu::service::Result<kaihu::service::sso::Verdict> { kaihu::service::sso::validate(a, b).await }
use kaihu::service::staff as _;
use kaihu::service::staff::StaffRow as _;
fn f681(it: &kaihu::service::staff::StaffRow) { is::<kaihu::store::staff::StaffRow>(it); }
async fn f682(a: &kaihu::service::Ctx, b: String, c: kaihu::domain::staff::Role, d: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::staff::add(a, b, c, d).await }
async fn f683(a: &kaihu::service::Ctx) -> kaihu::service::Result<Vec<kaihu::store::staff::StaffRow>> { kaihu::service::staff::list(a).await }
async fn f684(a: &kaihu::service::Ctx, b: String, c: Option<&kaihu::domain::password::Password>) -> kaihu::service::Result<()> { kaihu::service::staff::reset(a, b, c).await }
async fn f685(a: &kaihu::service::Ctx, b: String, c: Option<kaihu::domain::staff::Role>, d: Option<bool>) -> kaihu::service::Result<()> { kaihu::service::staff::set_access(a, b, c, d).await }
use kaihu::service::staff::sign_in as _;
fn f686(it: &kaihu::service::staff::sign_in::SignedIn) { is::<String>(&it.token); is::<bool>(&it.must_enrol); is::<Option<String>>(&it.known_browser); }
fn f687() where kaihu::service::staff::sign_in::SignedIn: Send + Sync {}
async fn f688(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: &kaihu::domain::password::Password) -> kaihu::service::Result<String> { kaihu::service::staff::sign_in::change_password(a, b, c).await }
async fn f689(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<(String, Vec<String>)> { kaihu::service::staff::sign_in::enrol(a, b).await }
async fn f690(a: &kaihu::service::Ctx) -> kaihu::service::Result<(String, kaihu::domain::staff::Authenticator)> { kaihu::service::staff::sign_in::enrolment(a).await }
async fn f691(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::Ctx> { kaihu::service::staff::sign_in::resume(a).await }
async fn f692(a: &kaihu::service::Ctx, b: String, c: &kaihu::domain::password::Password, d: String) -> kaihu::service::Result<kaihu::service::staff::sign_in::SignedIn> { kaihu::service::staff::sign_in::sign_in(a, b, c, d).await }
async fn f693(a: &kaihu::service::Ctx) -> kaihu::service::Result<()> { kaihu::service::staff::sign_in::sign_out(a).await }
use kaihu::service::support as _;
use kaihu::service::support::actions as _;
fn f694(it: &kaihu::service::support::actions::Action) { use kaihu::service::support::actions::Action as E; E::UnlockPasswords; if let E::SetLocked { 0: _0, .. } = it { is::<bool>(_0); } E::Disable; E::Blacklist; E::Restore; if let E::SetFundsStopped { 0: _0, .. } = it { is::<bool>(_0); } E::EndSessions; E::SendReset; if let E::ReplaceMobile { 0: _0, .. } = it { is::<kaihu::domain::mobile::Mobile>(_0); } if let E::ConfirmMobile { 0: _0, .. } = it { is::<kaihu::domain::code::Code>(_0); } E::RemoveUnprovenContact; E::ReleaseDocument; if let E::Unlink { 0: _0, .. } = it { is::<String>(_0); } E::InviteToRetry; if let E::SetSubscriptions { hosted_user_no: _hosted_user_no, services: _services, .. } = it { is::<Option<String>>(_hosted_user_no); is::<Vec<String>>(_services); } if let E::SetSalesManager { 0: _0, .. } = it { is::<Option<String>>(_0); } if let E::SetBankAccount { 0: _0, 1: _1, .. } = it { is::<kaihu::domain::opening::BankAccountKind>(_0); is::<Option<kaihu::service::opening::BankDetails>>(_1); } E::AddNote; E::ApproveClosure; E::DeclineClosure; E::ReleaseMobile; E::SettleContactLoss; E::ForgetBrowsers; E::LiftHold; if let E::SettleBankCall { 0: _0, .. } = it { is::<String>(_0); } if let E::CancelBankCall { 0: _0, .. } = it { is::<String>(_0); } if let E::ResendBankCall { 0: _0, .. } = it { is::<String>(_0); } if let E::Approve { 0: _0, .. } = it { is::<String>(_0); } if let E::Refuse { 0: _0, .. } = it { is::<String>(_0); } E::RemoveSecondFactors; }
fn f695() where kaihu::service::support::actions::Action: Clone + Send + Sync {}
async fn f696(a: &kaihu::service::Ctx, b: String, c: kaihu::service::support::actions::Action, d: &str) -> kaihu::service::Result<()> { kaihu::service::support::actions::act(a, b, c, d).await }
use kaihu::service::support::dossier as _;
fn f697(it: &kaihu::service::support::dossier::Dossier) { is::<kaihu::service::accounts::Account>(&it.account); is::<String>(&it.source_name); is::<Option<kaihu::service::identity::Customer>>(&it.customer); is::<Option<kaihu::domain::document::StatedIdentity>>(&it.stated_identity); is::<kaihu::service::connections::Connections>(&it.connections); is::<Vec<String>>(&it.subscriptions); is::<Vec<kaihu::store::sessions::Session>>(&it.sessions); is::<Option<kaihu::domain::identifier::Contact>>(&it.replacement); is::<Vec<kaihu::service::support::dossier::Obstacle>>(&it.obstacles); is::<Vec<kaihu::store::audit::AuditEntry>>(&it.changes); is::<Vec<kaihu::store::outbox::Delivery>>(&it.deliveries); is::<bool>(&it.revealed); }
fn f698() where kaihu::service::support::dossier::Dossier: Send + Sync {}
fn f699(it: &kaihu::service::support::dossier::Obstacle) { use kaihu::service::support::dossier::Obstacle as E; if let E::Blocked { 0: _0, .. } = it { is::<kaihu::service::Block>(_0); } if let E::PasswordLocked { kind: _kind, until: _until, .. } = it { is::<kaihu::domain::password::PasswordKind>(_kind); is::<kaihu::domain::time::Time>(_until); } if let E::Undelivered { delivery: _delivery, partner: _partner, .. } = it { is::<Box<kaihu::store::outbox::Delivery>>(_delivery); is::<Option<String>>(_partner); } if let E::Declined { reason: _reason, at: _at, invited_to_retry: _invited_to_retry, .. } = it { is::<kaihu::domain::opening::DeclineReason>(_reason); is::<kaihu::domain::time::Time>(_at); is::<bool>(_invited_to_retry); } if let E::BankOutOfStep { at: _at, .. } = it { is::<kaihu::domain::time::Time>(_at); } if let E::AwaitingBank { since: _since, .. } = it { is::<kaihu::domain::time::Time>(_since); } if let E::AskedToClose { at: _at, .. } = it { is::<kaihu::domain::time::Time>(_at); } E::Unproven; E::NoLoginPassword; E::NoPayPassword; if let E::ProofLocked { until: _until, .. } = it { is::<kaihu::domain::time::Time>(_until); } if let E::Held { until: _until, .. } = it { is::<kaihu::domain::time::Time>(_until); } if let E::LostContact { at: _at, .. } = it { is::<kaihu::domain::time::Time>(_at); } if let E::SecondFactorLocked { until: _until, .. } = it { is::<kaihu::domain::time::Time>(_until); } }
fn f700() where kaihu::service::support::dossier::Obstacle: Send + Sync {}
async fn f701(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<kaihu::service::support::dossier::Dossier> { kaihu::service::support::dossier::open(a, b).await }
async fn f702(a: &kaihu::service::Ctx, b: String, c: &str) -> kaihu::service::Result<kaihu::service::support::dossier::Dossier> { kaihu::service::support::dossier::reveal(a, b, c).await }
use kaihu::service::support::logs as _;
use kaihu::service::support::logs::AuditFilter as _;
fn f703(it: &kaihu::service::support::logs::AuditFilter) { is::<kaihu::store::audit::AuditFilter>(it); }
use kaihu::service::support::logs::DeliveryFilter as _;
fn f704(it: &kaihu::service::support::logs::DeliveryFilter) { is::<kaihu::store::outbox::DeliveryFilter>(it); }
fn f705() { is::<i64>(&kaihu::service::support::logs::PAGE); }
async fn f706(a: &kaihu::service::Ctx, b: kaihu::store::audit::AuditFilter) -> kaihu::service::Result<Vec<(i64, kaihu::store::audit::AuditEntry)>> { kaihu::service::support::logs::audit_export(a, b).await }
async fn f707(a: &kaihu::service::Ctx, b: kaihu::store::audit::AuditFilter, c: i64) -> kaihu::service::Result<Vec<(i64, kaihu::store::audit::AuditEntry)>> { kaihu::service::support::logs::audit_page(a, b, c).await }
async fn f708(a: &kaihu::service::Ctx, b: kaihu::store::outbox::DeliveryFilter, c: i64) -> kaihu::service::Result<Vec<kaihu::store::outbox::Delivery>> { kaihu::service::support::logs::deliveries(a, b, c).await }
async fn f709(a: &kaihu::service::Ctx, b: i64, c: &str) -> kaihu::service::Result<()> { kaihu::service::support::logs::retry(a, b, c).await }
use kaihu::service::support::overview as _;
fn f710(it: &kaihu::service::support::overview::Funnel) { is::<[i64; 4]>(it); }
fn f711(it: &kaihu::service::support::overview::Overview) { is::<Vec<(time::Date, i64)>>(&it.registrations); is::<Vec<(String, kaihu::service::support::overview::Funnel)>>(&it.funnels); is::<Vec<kaihu::store::outbox::Delivery>>(&it.failed); is::<Vec<kaihu::store::users::User>>(&it.closing); }
fn f712() where kaihu::service::support::overview::Overview: Send + Sync {}
async fn f713(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::support::overview::Overview> { kaihu::service::support::overview::load(a).await }
use kaihu::service::support::search as _;
fn f714(it: &kaihu::service::support::search::Found) { is::<Vec<(kaihu::service::accounts::Account, Option<kaihu::service::identity::Customer>)>>(&it.users); is::<Option<String>>(&it.cursor); }
fn f715() where kaihu::service::support::search::Found: Send + Sync {}
fn f716(it: &kaihu::service::support::search::Search) { is::<String>(&it.text); is::<Option<kaihu::service::support::search::State>>(&it.state); is::<Option<String>>(&it.source); is::<Option<String>>(&it.cursor); }
fn f717() where kaihu::service::support::search::Search: Clone + Default + Send + Sync {}
fn f718(it: &kaihu::service::support::search::State) { use kaihu::service::support::search::State as E; E::PreOpened; E::Active; E::Locked; E::Disabled; E::Blacklisted; E::FundsStopped; E::Closed; }
fn f719() { is::<&[kaihu::service::support::search::State]>(&<kaihu::service::support::search::State>::ALL); }
fn f720(a: kaihu::service::support::search::State) -> &'static str { <kaihu::service::support::search::State>::as_str(a) }
fn f721(a: kaihu::service::support::search::State, b: &kaihu::store::users::User) -> bool { <kaihu::service::support::search::State>::holds_for(a, b) }
fn f722() where kaihu::service::support::search::State: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
async fn f723(a: &kaihu::service::Ctx, b: kaihu::service::support::search::Search) -> kaihu::service::Result<kaihu::service::support::search::Found> { kaihu::service::support::search::find(a, b).await }
use kaihu::service::transfer as _;
fn f724(it: &kaihu::service::transfer::Importer) {  }
fn f725(a: &kaihu::service::Ctx, b: bool) -> kaihu::service::Result<kaihu::service::transfer::Importer> { <kaihu::service::transfer::Importer>::new(a, b) }
async fn f726(a: &mut kaihu::service::transfer::Importer, b: Vec<kaihu::service::transfer::Record>) -> kaihu::service::Result<Vec<kaihu::service::transfer::Verdict>> { <kaihu::service::transfer::Importer>::take(a, b).await }
fn f727() where kaihu::service::transfer::Importer: Send + Sync {}
fn f728(it: &kaihu::service::transfer::Record) { is::<Option<String>>(&it.uid); is::<Option<String>>(&it.user_no); is::<Option<kaihu::domain::mobile::Mobile>>(&it.mobile); is::<Option<kaihu::domain::email::Email>>(&it.email); is::<Option<kaihu::domain::identifier::LoginName>>(&it.login_name); is::<Option<String>>(&it.nickname); is::<kaihu::domain::document::StatedIdentity>(&it.identity); is::<Option<kaihu::domain::time::Time>>(&it.created_at); is::<Option<kaihu::domain::user::Standing>>(&it.standing); is::<bool>(&it.locked); is::<bool>(&it.funds_stopped); is::<Option<String>>(&it.partner); is::<Option<String>>(&it.partner_user_id); is::<Option<kaihu::domain::password::OldHash>>(&it.login_password); is::<Option<kaihu::domain::password::OldHash>>(&it.pay_password); is::<Vec<kaihu::domain::identifier::IdentifierKind>>(&it.unproven); }
fn f729() where kaihu::service::transfer::Record: Clone + Default + Send + Sync + serde::Serialize {}
fn f730(it: &kaihu::service::transfer::Verdict) { use kaihu::service::transfer::Verdict as E; E::Added; E::Present; if let E::Refused { 0: _0, .. } = it { is::<kaihu::service::Error>(_0); } E::Updated; }
fn f731() where kaihu::service::transfer::Verdict: Send + Sync {}
async fn f732(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<(Vec<kaihu::service::transfer::Record>, Option<String>)> { kaihu::service::transfer::export_page(a, b).await }
async fn f733(a: &kaihu::service::Ctx, b: &[u8]) -> kaihu::service::Result<String> { kaihu::service::transfer::keep_upload(a, b).await }
async fn f734(a: &kaihu::service::Ctx, b: String) -> kaihu::service::Result<Vec<u8>> { kaihu::service::transfer::kept_upload(a, b).await }
use kaihu::service::wallet as _;
fn f735(it: &kaihu::service::wallet::Application) { is::<kaihu::domain::mobile::Mobile>(&it.mobile); is::<kaihu::domain::code::Code>(&it.code); is::<String>(&it.nickname); is::<kaihu::domain::document::Identity>(&it.identity); is::<kaihu::domain::password::Password>(&it.login_password); is::<kaihu::domain::password::Password>(&it.pay_password); }
fn f736() where kaihu::service::wallet::Application: Send + Sync {}
fn f737(it: &kaihu::service::wallet::Standing) { is::<kaihu::service::accounts::Account>(&it.account); is::<Option<kaihu::service::identity::Customer>>(&it.customer); is::<bool>(&it.refused_by_bank); }
fn f738() where kaihu::service::wallet::Standing: Send + Sync {}
async fn f739(a: &kaihu::service::Ctx, b: &str, c: kaihu::domain::time::Time, d: &str, e: &str, f: impl std::ops::Fn(&str) -> bool) -> kaihu::service::Result<(kaihu::service::Ctx, String)> { kaihu::service::wallet::authenticate(a, b, c, d, e, f).await }
async fn f740(a: &kaihu::service::Ctx) -> kaihu::service::Result<Vec<kaihu::service::opening::BankAccount>> { kaihu::service::wallet::bank_accounts(a).await }
async fn f741(a: &kaihu::service::Ctx, b: &kaihu::domain::password::Password, c: (kaihu::domain::mobile::Mobile, kaihu::domain::code::Code), d: (kaihu::domain::mobile::Mobile, kaihu::domain::code::Code)) -> kaihu::service::Result<()> { kaihu::service::wallet::change_mobile(a, b, c, d).await }
async fn f742(a: &kaihu::service::Ctx, b: kaihu::domain::password::PasswordKind, c: kaihu::domain::code::Code, d: &kaihu::domain::password::Password, e: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::wallet::change_password(a, b, c, d, e).await }
async fn f743(a: &kaihu::service::Ctx, b: kaihu::domain::mobile::Mobile) -> kaihu::service::Result<Option<kaihu::service::accounts::Account>> { kaihu::service::wallet::find(a, b).await }
async fn f744(a: &kaihu::service::Ctx, b: kaihu::service::wallet::Application) -> kaihu::service::Result<()> { kaihu::service::wallet::register(a, b).await }
async fn f745(a: &kaihu::service::Ctx, b: kaihu::domain::mobile::Mobile, c: kaihu::domain::code::Code, d: &kaihu::domain::password::Password) -> kaihu::service::Result<()> { kaihu::service::wallet::reset_password(a, b, c, d).await }
async fn f746(a: &kaihu::service::Ctx, b: kaihu::domain::mobile::Mobile, c: &kaihu::domain::password::Password) -> kaihu::service::Result<(kaihu::service::accounts::Account, String)> { kaihu::service::wallet::sign_in(a, b, c).await }
async fn f747(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::service::wallet::Standing> { kaihu::service::wallet::standing(a).await }
async fn f748(a: &kaihu::service::Ctx, b: &kaihu::domain::mobile::Mobile, c: kaihu::domain::code::Code) -> kaihu::service::Result<()> { kaihu::service::wallet::try_code(a, b, c).await }
async fn f749(a: &kaihu::service::Ctx, b: kaihu::service::profile::Details, c: Option<kaihu::domain::email::Email>) -> kaihu::service::Result<()> { kaihu::service::wallet::update(a, b, c).await }
use kaihu::sheet as _;
fn f750() { is::<&[u8]>(&kaihu::sheet::BYTE_ORDER_MARK); }
fn f751(it: &kaihu::sheet::Finding) { use kaihu::sheet::Finding as E; if let E::Warning { 0: _0, .. } = it { is::<kaihu::i18n::Phrase>(_0); } if let E::BadRow { line: _line, column: _column, cause: _cause, .. } = it { is::<u64>(_line); is::<Option<&'static str>>(_column); is::<kaihu::i18n::Phrase>(_cause); } if let E::Headings { 0: _0, .. } = it { is::<Vec<(String, Option<&'static str>)>>(_0); } }
fn f752() where kaihu::sheet::Finding: Send {}
fn f753(it: &kaihu::sheet::Options) { is::<bool>(&it.dry_run); is::<Option<String>>(&it.encoding); }
fn f754() where kaihu::sheet::Options: Send + Sync {}
fn f755(it: &kaihu::sheet::Totals) { is::<u64>(&it.added); is::<u64>(&it.present); is::<u64>(&it.refused); is::<u64>(&it.updated); is::<Option<bool>>(&it.password_fits); }
fn f756() where kaihu::sheet::Totals: Default + Send + Sync + serde::Serialize {}
fn f757(it: &kaihu::sheet::Unreadable) { is::<kaihu::i18n::Phrase>(&it.0); }
fn f758() where kaihu::sheet::Unreadable: From<std::io::Error> + Send {}
async fn f759(a: &kaihu::service::Ctx, b: impl std::io::Write) -> kaihu::service::Result<()> { kaihu::sheet::export(a, b).await }
async fn f760(a: &kaihu::service::Ctx, b: impl std::io::Read + std::io::Seek + Send + 'static, c: kaihu::sheet::Options, d: impl std::ops::FnMut(kaihu::sheet::Finding)) -> kaihu::service::Result<kaihu::service::Result<kaihu::sheet::Totals, kaihu::sheet::Unreadable>> { kaihu::sheet::import(a, b, c, d).await }
fn f761(a: &str) -> String { kaihu::sheet::neutralised(a) }
use kaihu::store as _;
fn f762(it: &kaihu::store::Conn) { use kaihu::store::Conn as E; if let E::Postgres { 0: _0, .. } = it { is::<diesel::PgConnection>(_0); } if let E::Sqlite { 0: _0, .. } = it { is::<diesel::SqliteConnection>(_0); } }
fn f763(a: &str) -> kaihu::store::Result<kaihu::store::Conn> { <kaihu::store::Conn>::open(a) }
fn f764(a: &str) -> kaihu::store::Result<kaihu::store::Conn> { <kaihu::store::Conn>::open_untouched(a) }
fn f765<T, E: From<kaihu::store::StoreError>>(a: &mut kaihu::store::Conn, b: kaihu::store::Durability, c: impl FnOnce(&mut kaihu::store::Conn) -> std::result::Result<T, E>) -> std::result::Result<T, E> { <kaihu::store::Conn>::serialised::<T, E>(a, b, c) }
fn f766(a: &kaihu::store::Conn) -> i32 { <kaihu::store::Conn>::most_attempts(a) }
fn f767(a: &mut kaihu::store::Conn) -> kaihu::store::Result<()> { <kaihu::store::Conn>::enlarge_cache(a) }
fn f768() where kaihu::store::Conn: Send {}
fn f769(it: &kaihu::store::Database) {  }
async fn f770(a: &rocket_sync_db_pools::Config) -> kaihu::store::Result<kaihu::store::Database> { <kaihu::store::Database>::connect(a).await }
async fn f771<T, E>(a: &kaihu::store::Database, b: impl FnOnce(&mut kaihu::store::Conn) -> std::result::Result<T, E> + Send + 'static) -> std::result::Result<T, E> where T: Send + 'static, E: From<kaihu::store::StoreError> + Send + 'static { <kaihu::store::Database>::glance::<T, E>(a, b).await }
async fn f772<T, E>(a: &kaihu::store::Database, b: impl FnOnce(&mut kaihu::store::Conn) -> std::result::Result<T, E> + Send + 'static) -> std::result::Result<T, E> where T: Send + 'static, E: From<kaihu::store::StoreError> + Send + 'static { <kaihu::store::Database>::read::<T, E>(a, b).await }
async fn f773<T, E>(a: &kaihu::store::Database, b: kaihu::store::Durability, c: impl FnOnce(&mut kaihu::store::Conn) -> std::result::Result<T, E> + Send + 'static) -> std::result::Result<T, E> where T: Send + 'static, E: From<kaihu::store::StoreError> + Send + 'static { <kaihu::store::Database>::write::<T, E>(a, b, c).await }
fn f774() where kaihu::store::Database: Clone + Send + Sync {}
fn f775(it: &kaihu::store::Durability) { use kaihu::store::Durability as E; E::Written; E::Synced; }
fn f776() where kaihu::store::Durability: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync {}
fn f777<T>(it: &kaihu::store::Result<T>) { is::<std::result::Result<T, kaihu::store::StoreError>>(it); }
fn f778(it: &kaihu::store::StoreError) { use kaihu::store::StoreError as E; if let E::Contended { 0: _0, .. } = it { is::<diesel::result::Error>(_0); } E::Unavailable; if let E::Query { 0: _0, .. } = it { is::<diesel::result::Error>(_0); } if let E::Setup { 0: _0, .. } = it { is::<String>(_0); } }
fn f779() where kaihu::store::StoreError: From<diesel::result::Error> + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display {}
fn f780() where kaihu::service::Error: From<kaihu::store::StoreError> {}
fn f781() where kaihu::service::StartError: From<kaihu::store::StoreError> {}
use kaihu::store::audit as _;
fn f782(it: &kaihu::store::audit::AuditEntry) { is::<kaihu::domain::time::Time>(&it.at); is::<String>(&it.actor); is::<Option<String>>(&it.address); is::<Option<String>>(&it.uid); is::<kaihu::domain::event::Event>(&it.action); is::<String>(&it.changes); is::<Option<String>>(&it.reason); }
fn f783(a: &kaihu::store::audit::AuditEntry) -> Option<&str> { <kaihu::store::audit::AuditEntry>::own_address(a) }
fn f784(a: &kaihu::store::audit::AuditEntry) -> Vec<kaihu::domain::event::Change> { <kaihu::store::audit::AuditEntry>::changes(a) }
fn f785() where kaihu::store::audit::AuditEntry: Clone + Send + Sync {}
fn f786(it: &kaihu::store::audit::AuditFilter) { is::<Option<String>>(&it.actor); is::<Option<String>>(&it.uid); is::<Option<kaihu::domain::event::Event>>(&it.action); is::<Option<kaihu::domain::time::Time>>(&it.from); is::<Option<kaihu::domain::time::Time>>(&it.until); }
fn f787() where kaihu::store::audit::AuditFilter: Clone + Default + Send + Sync {}
fn f788(a: &mut kaihu::store::Conn, b: &kaihu::store::audit::AuditEntry) -> kaihu::store::Result<()> { kaihu::store::audit::append(a, b) }
fn f789(a: &mut kaihu::store::Conn, b: &str, c: &[kaihu::domain::event::Event], d: i64) -> kaihu::store::Result<Vec<kaihu::store::audit::AuditEntry>> { kaihu::store::audit::latest_of_user(a, b, c, d) }
fn f790(a: &mut kaihu::store::Conn, b: &kaihu::store::audit::AuditFilter, c: i64, d: i64) -> kaihu::store::Result<Vec<(i64, kaihu::store::audit::AuditEntry)>> { kaihu::store::audit::page(a, b, c, d) }
use kaihu::store::avatars as _;
fn f791(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<Vec<u8>>> { kaihu::store::avatars::find(a, b) }
fn f792(a: &mut kaihu::store::Conn, b: &str, c: Option<&[u8]>) -> kaihu::store::Result<()> { kaihu::store::avatars::replace(a, b, c) }
use kaihu::store::bank_accounts as _;
fn f793(it: &kaihu::store::bank_accounts::Authorisation) { is::<String>(&it.uid); is::<String>(&it.partner_id); is::<i64>(&it.cap_fen); is::<kaihu::domain::time::Time>(&it.expires_at); is::<kaihu::domain::time::Time>(&it.granted_at); is::<Option<kaihu::domain::time::Time>>(&it.review_at); }
fn f794() where kaihu::store::bank_accounts::Authorisation: Clone + Send + Sync {}
fn f795(it: &kaihu::store::bank_accounts::BankAccountRow) { is::<String>(&it.uid); is::<kaihu::domain::opening::BankAccountKind>(&it.kind); is::<String>(&it.sealed_details); is::<bool>(&it.trade_password_set); is::<kaihu::domain::time::Time>(&it.opened_at); is::<bool>(&it.suspended); }
fn f796() where kaihu::store::bank_accounts::BankAccountRow: Clone + Send + Sync {}
fn f797(a: &mut kaihu::store::Conn, b: &kaihu::store::bank_accounts::Authorisation) -> kaihu::store::Result<()> { kaihu::store::bank_accounts::authorise(a, b) }
fn f798(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::opening::BankAccountKind) -> kaihu::store::Result<()> { kaihu::store::bank_accounts::delete(a, b, c) }
fn f799(a: &mut kaihu::store::Conn, b: &kaihu::store::bank_accounts::BankAccountRow) -> kaihu::store::Result<()> { kaihu::store::bank_accounts::insert(a, b) }
fn f800(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Vec<kaihu::store::bank_accounts::Authorisation>> { kaihu::store::bank_accounts::live_authorisations(a, b, c) }
fn f801(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::bank_accounts::mark_trade_password_set(a, b) }
fn f802(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::bank_accounts::BankAccountRow>> { kaihu::store::bank_accounts::of_user(a, b) }
fn f803(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<bool> { kaihu::store::bank_accounts::revoke(a, b, c) }
use kaihu::store::bank_operations as _;
fn f804(it: &kaihu::store::bank_operations::Operation) { is::<String>(&it.idempotency_key); is::<String>(&it.uid); is::<String>(&it.partner_id); is::<Option<String>>(&it.flow_hash); is::<kaihu::domain::opening::OperationKind>(&it.kind); is::<kaihu::domain::opening::OperationState>(&it.state); is::<Option<String>>(&it.sealed_request); is::<Option<String>>(&it.document_index); is::<Option<kaihu::domain::opening::DeclineReason>>(&it.decline_reason); is::<kaihu::domain::time::Time>(&it.created_at); is::<kaihu::domain::time::Time>(&it.next_check_at); is::<bool>(&it.awaits_staff); is::<Option<String>>(&it.sealed_card); }
fn f805() where kaihu::store::bank_operations::Operation: Clone + Send + Sync {}
fn f806(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::bank_operations::check_again_at(a, b, c) }
fn f807(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time, c: i64) -> kaihu::store::Result<Vec<kaihu::store::bank_operations::Operation>> { kaihu::store::bank_operations::due(a, b, c) }
fn f808(a: &mut kaihu::store::Conn, b: &kaihu::store::bank_operations::Operation) -> kaihu::store::Result<()> { kaihu::store::bank_operations::insert(a, b) }
fn f809(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::bank_operations::Operation>> { kaihu::store::bank_operations::latest(a, b) }
fn f810(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::bank_operations::Operation>> { kaihu::store::bank_operations::oldest_pending(a, b) }
fn f811(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::bank_operations::pending_holder(a, b) }
fn f812(a: &mut kaihu::store::Conn, b: &str, c: Option<kaihu::domain::opening::DeclineReason>) -> kaihu::store::Result<bool> { kaihu::store::bank_operations::settle(a, b, c) }
use kaihu::store::bulk as _;
fn f813(it: &kaihu::store::bulk::NewRows) { is::<Vec<kaihu::store::customers::CustomerRow>>(&it.customers); is::<Vec<kaihu::store::users::User>>(&it.users); is::<Vec<kaihu::store::identifiers::IdentifierRow>>(&it.identifiers); is::<Vec<(String, kaihu::domain::password::PasswordKind, kaihu::store::passwords::StoredPassword)>>(&it.passwords); is::<Vec<kaihu::store::links::Link>>(&it.links); is::<Vec<kaihu::store::audit::AuditEntry>>(&it.audit); }
fn f814() where kaihu::store::bulk::NewRows: Default + Send + Sync {}
fn f815(a: &mut kaihu::store::Conn, b: &[&str]) -> kaihu::store::Result<Vec<Option<String>>> { kaihu::store::bulk::imported_rows(a, b) }
fn f816(a: &mut kaihu::store::Conn, b: kaihu::store::bulk::NewRows) -> kaihu::store::Result<()> { kaihu::store::bulk::insert(a, b) }
fn f817(a: &mut kaihu::store::Conn, b: kaihu::domain::identifier::IdentifierKind, c: &[&str]) -> kaihu::store::Result<Vec<(String, String)>> { kaihu::store::bulk::owners(a, b, c) }
fn f818(a: &mut kaihu::store::Conn) -> kaihu::store::Result<()> { kaihu::store::bulk::refresh_statistics(a) }
fn f819(a: &mut kaihu::store::Conn, b: &[&str]) -> kaihu::store::Result<Vec<String>> { kaihu::store::bulk::used_numbers(a, b) }
fn f820(a: &mut kaihu::store::Conn, b: &str, c: &[&str]) -> kaihu::store::Result<Vec<String>> { kaihu::store::bulk::used_partner_user_ids(a, b, c) }
fn f821(a: &mut kaihu::store::Conn, b: &str, c: i64) -> kaihu::store::Result<Vec<kaihu::store::users::User>> { kaihu::store::bulk::users_after(a, b, c) }
use kaihu::store::challenges as _;
fn f822(it: &kaihu::store::challenges::ChallengeRow) { is::<String>(&it.id); is::<String>(&it.contact); is::<Option<String>>(&it.uid); is::<Option<String>>(&it.browser_hash); is::<String>(&it.sealed_details); is::<kaihu::domain::code::ChallengeState>(&it.state); is::<kaihu::domain::time::Time>(&it.expires_at); is::<Option<String>>(&it.session_id); is::<Option<String>>(&it.sealed_evidence); }
fn f823() where kaihu::store::challenges::ChallengeRow: Send + Sync {}
fn f824(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::challenges::ChallengeRow>> { kaihu::store::challenges::find_live(a, b, c) }
fn f825(a: &mut kaihu::store::Conn, b: &kaihu::store::challenges::ChallengeRow) -> kaihu::store::Result<()> { kaihu::store::challenges::replace(a, b) }
fn f826(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::challenges::void_for_user(a, b) }
use kaihu::store::codes as _;
fn f827(it: &kaihu::store::codes::CodeRow) { is::<String>(&it.scope); is::<String>(&it.contact); is::<String>(&it.id); is::<String>(&it.code_hash); is::<Option<String>>(&it.link_hash); is::<Option<String>>(&it.uid); is::<i32>(&it.wrong_guesses); is::<kaihu::domain::time::Time>(&it.expires_at); }
fn f828() where kaihu::store::codes::CodeRow: Send + Sync {}
fn f829(a: &mut kaihu::store::Conn, b: &str, c: &str, d: kaihu::domain::time::Time) -> kaihu::store::Result<bool> { kaihu::store::codes::any_live(a, b, c, d) }
fn f830(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::codes::contact_of(a, b, c) }
fn f831(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::codes::count_wrong_guess(a, b) }
fn f832(a: &mut kaihu::store::Conn, b: &str, c: &str, d: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::codes::CodeRow>> { kaihu::store::codes::find_live(a, b, c, d) }
fn f833(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::codes::CodeRow>> { kaihu::store::codes::find_live_by_link(a, b, c) }
fn f834(a: &mut kaihu::store::Conn, b: &str, c: &str, d: kaihu::domain::time::Time) -> kaihu::store::Result<Option<String>> { kaihu::store::codes::live_contact(a, b, c, d) }
fn f835(a: &mut kaihu::store::Conn, b: &kaihu::store::codes::CodeRow) -> kaihu::store::Result<()> { kaihu::store::codes::replace(a, b) }
fn f836(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<bool> { kaihu::store::codes::spend(a, b, c) }
fn f837(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::codes::void_for_contact(a, b) }
fn f838(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::codes::void_for_user(a, b) }
use kaihu::store::copy as _;
fn f839(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<i64> { kaihu::store::copy::count(a, b) }
fn f840(a: &mut kaihu::store::Conn) -> bool { kaihu::store::copy::is_sound(a) }
fn f841(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::copy::replace_with(a, b) }
fn f842(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::copy::snapshot(a, b) }
fn f843(a: &mut kaihu::store::Conn, b: &mut kaihu::store::Conn) -> kaihu::store::Result<i64> { kaihu::store::copy::to_postgres(a, b) }
use kaihu::store::counters as _;
fn f844(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<(i32, kaihu::domain::time::Time)>> { kaihu::store::counters::current(a, b, c) }
fn f845(a: &mut kaihu::store::Conn, b: &str, c: i32, d: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::counters::save(a, b, c, d) }
use kaihu::store::customers as _;
fn f846(it: &kaihu::store::customers::CustomerRow) { is::<String>(&it.customer_no); is::<String>(&it.sealed_identity); is::<String>(&it.name_index); is::<kaihu::domain::user::Verification>(&it.verified_by); is::<kaihu::domain::time::Time>(&it.created_at); }
fn f847() where kaihu::store::customers::CustomerRow: Clone + Send + Sync {}
fn f848(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::customers::delete(a, b) }
fn f849(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::customers::CustomerRow>> { kaihu::store::customers::find(a, b) }
fn f850(a: &mut kaihu::store::Conn, b: &kaihu::store::customers::CustomerRow) -> kaihu::store::Result<()> { kaihu::store::customers::insert(a, b) }
fn f851(a: &mut kaihu::store::Conn, b: &kaihu::store::customers::CustomerRow) -> kaihu::store::Result<()> { kaihu::store::customers::revise(a, b) }
use kaihu::store::flows as _;
fn f852(it: &kaihu::store::flows::Flow) { is::<String>(&it.token_hash); is::<String>(&it.partner_id); is::<String>(&it.partner_user_id); is::<Option<String>>(&it.uid); is::<String>(&it.sealed_holder); is::<String>(&it.notify_url); is::<String>(&it.return_url); is::<kaihu::domain::opening::FlowState>(&it.state); is::<kaihu::domain::time::Time>(&it.expires_at); is::<Option<String>>(&it.order_no); is::<Option<String>>(&it.sealed_token); is::<Option<String>>(&it.secret_hash); is::<Option<i64>>(&it.least_cap_fen); is::<Option<kaihu::domain::time::Time>>(&it.least_expiry); is::<bool>(&it.changes_card); }
fn f853() where kaihu::store::flows::Flow: Clone + Send + Sync {}
fn f854(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::opening::FlowState) -> kaihu::store::Result<bool> { kaihu::store::flows::end(a, b, c) }
fn f855(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::flows::Flow>> { kaihu::store::flows::find(a, b) }
fn f856(a: &mut kaihu::store::Conn, b: &kaihu::store::flows::Flow) -> kaihu::store::Result<()> { kaihu::store::flows::insert(a, b) }
fn f857(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time, c: i64) -> kaihu::store::Result<Vec<kaihu::store::flows::Flow>> { kaihu::store::flows::overdue(a, b, c) }
fn f858(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<()> { kaihu::store::flows::set_user(a, b, c) }
use kaihu::store::hosted_users as _;
fn f859(it: &kaihu::store::hosted_users::HostedUser) { is::<String>(&it.user_no); is::<String>(&it.uid); is::<String>(&it.platform_id); is::<bool>(&it.locked); is::<bool>(&it.funds_stopped); is::<kaihu::domain::time::Time>(&it.created_at); }
fn f860() where kaihu::store::hosted_users::HostedUser: Clone + Send + Sync {}
fn f861(it: &kaihu::store::hosted_users::WriteBack) { is::<String>(&it.platform_id); is::<String>(&it.trade_no); is::<String>(&it.request_hash); is::<String>(&it.user_no); is::<String>(&it.master_user_no); is::<Option<String>>(&it.customer_no); is::<bool>(&it.locked); is::<bool>(&it.funds_stopped); is::<kaihu::domain::time::Time>(&it.created_at); }
fn f862() where kaihu::store::hosted_users::WriteBack: Clone + Send + Sync {}
fn f863() where kaihu::service::member::Hosted: From<kaihu::store::hosted_users::WriteBack> {}
fn f864(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::hosted_users::delete_of_user(a, b) }
fn f865(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::hosted_users::HostedUser>> { kaihu::store::hosted_users::find(a, b) }
fn f866(a: &mut kaihu::store::Conn, b: &kaihu::store::hosted_users::HostedUser) -> kaihu::store::Result<()> { kaihu::store::hosted_users::insert(a, b) }
fn f867(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::hosted_users::HostedUser>> { kaihu::store::hosted_users::of_user(a, b) }
fn f868(a: &mut kaihu::store::Conn, b: &kaihu::store::hosted_users::WriteBack) -> kaihu::store::Result<()> { kaihu::store::hosted_users::write_back(a, b) }
fn f869(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<Option<kaihu::store::hosted_users::WriteBack>> { kaihu::store::hosted_users::written_back(a, b, c) }
use kaihu::store::identifiers as _;
fn f870(it: &kaihu::store::identifiers::IdentifierRow) { is::<kaihu::domain::identifier::IdentifierKind>(&it.kind); is::<String>(&it.value); is::<String>(&it.uid); is::<Option<String>>(&it.as_typed); is::<Option<String>>(&it.last_four); is::<bool>(&it.proven); is::<kaihu::domain::time::Time>(&it.bound_at); }
fn f871() where kaihu::store::identifiers::IdentifierRow: Clone + Send + Sync {}
fn f872(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::identifier::IdentifierKind) -> kaihu::store::Result<()> { kaihu::store::identifiers::delete(a, b, c) }
fn f873(a: &mut kaihu::store::Conn, b: &kaihu::store::identifiers::IdentifierRow) -> kaihu::store::Result<()> { kaihu::store::identifiers::insert(a, b) }
fn f874(a: &mut kaihu::store::Conn, b: kaihu::domain::identifier::IdentifierKind, c: &str) -> kaihu::store::Result<()> { kaihu::store::identifiers::mark_proven(a, b, c) }
fn f875(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::identifiers::IdentifierRow>> { kaihu::store::identifiers::of_user(a, b) }
fn f876(a: &mut kaihu::store::Conn, b: kaihu::domain::identifier::IdentifierKind, c: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::identifiers::owner(a, b, c) }
fn f877(a: &mut kaihu::store::Conn, b: kaihu::domain::identifier::IdentifierKind, c: &str, d: i64) -> kaihu::store::Result<Vec<String>> { kaihu::store::identifiers::owners_by_prefix(a, b, c, d) }
use kaihu::store::installation as _;
fn f878(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::installation::claim(a, b) }
fn f879(a: &mut kaihu::store::Conn) -> kaihu::store::Result<Option<String>> { kaihu::store::installation::key_id(a) }
fn f880(a: &mut kaihu::store::Conn) -> kaihu::store::Result<()> { kaihu::store::installation::migrate(a) }
fn f881(a: &mut kaihu::store::Conn) -> kaihu::store::Result<Option<String>> { kaihu::store::installation::unknown_migration(a) }
fn f882(a: &str) -> bool { kaihu::store::is_postgres(a) }
use kaihu::store::links as _;
fn f883(it: &kaihu::store::links::Link) { is::<String>(&it.partner_id); is::<String>(&it.partner_user_id); is::<String>(&it.uid); is::<bool>(&it.account_shared); is::<Option<String>>(&it.notify_url); is::<kaihu::domain::time::Time>(&it.created_at); is::<bool>(&it.in_question); is::<Option<bool>>(&it.is_borrower); is::<Option<kaihu::domain::opening::FlowState>>(&it.flow_ended); }
fn f884() where kaihu::store::links::Link: Clone + Send + Sync {}
fn f885(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<Option<kaihu::store::links::Link>> { kaihu::store::links::between(a, b, c) }
fn f886(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<()> { kaihu::store::links::delete(a, b, c) }
fn f887(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<Option<kaihu::store::links::Link>> { kaihu::store::links::find(a, b, c) }
fn f888(a: &mut kaihu::store::Conn, b: &kaihu::store::links::Link) -> kaihu::store::Result<()> { kaihu::store::links::insert(a, b) }
fn f889(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::links::Link>> { kaihu::store::links::of_user(a, b) }
fn f890(a: &mut kaihu::store::Conn, b: &str, c: &str, d: &str) -> kaihu::store::Result<()> { kaihu::store::links::set_notify_url(a, b, c, d) }
fn f891(a: &mut kaihu::store::Conn, b: &str, c: &str) -> kaihu::store::Result<()> { kaihu::store::links::share_account(a, b, c) }
use kaihu::store::lockouts as _;
fn f892(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::password::PasswordKind) -> kaihu::store::Result<()> { kaihu::store::lockouts::clear(a, b, c) }
fn f893(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::password::PasswordKind, d: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::domain::lockout::Lockout>> { kaihu::store::lockouts::current(a, b, c, d) }
fn f894(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::password::PasswordKind, d: kaihu::domain::lockout::Lockout) -> kaihu::store::Result<()> { kaihu::store::lockouts::save(a, b, c, d) }
use kaihu::store::outbox as _;
fn f895(it: &kaihu::store::outbox::Delivery) { is::<i64>(&it.id); is::<kaihu::store::outbox::Envelope>(&it.envelope); }
fn f896() where kaihu::store::outbox::Delivery: Clone + Send + Sync {}
fn f897(it: &kaihu::store::outbox::DeliveryFilter) { is::<Option<String>>(&it.uid); is::<Option<kaihu::domain::message::Channel>>(&it.channel); is::<bool>(&it.in_trouble); }
fn f898() where kaihu::store::outbox::DeliveryFilter: Clone + Default + Send + Sync {}
fn f899(it: &kaihu::store::outbox::Envelope) { is::<String>(&it.message_id); is::<kaihu::domain::message::Channel>(&it.channel); is::<String>(&it.lane); is::<Option<String>>(&it.uid); is::<Option<String>>(&it.partner_id); is::<String>(&it.recipient); is::<String>(&it.template); is::<Option<String>>(&it.sealed_body); is::<kaihu::domain::message::DeliveryState>(&it.state); is::<i32>(&it.attempts); is::<Option<String>>(&it.last_error); is::<kaihu::domain::time::Time>(&it.created_at); is::<kaihu::domain::time::Time>(&it.next_attempt_at); is::<Option<kaihu::domain::time::Time>>(&it.expires_at); }
fn f900(a: &kaihu::store::outbox::Envelope) -> bool { <kaihu::store::outbox::Envelope>::is_in_trouble(a) }
fn f901(a: &kaihu::store::outbox::Envelope, b: kaihu::domain::time::Time) -> bool { <kaihu::store::outbox::Envelope>::can_be_retried(a, b) }
fn f902() where kaihu::store::outbox::Envelope: Clone + Send + Sync {}
fn f903(a: &mut kaihu::store::Conn) -> kaihu::store::Result<(i64, Option<kaihu::domain::time::Time>)> { kaihu::store::outbox::backlog(a) }
fn f904(a: &mut kaihu::store::Conn, b: &str, c: i64, d: kaihu::domain::time::Time, e: kaihu::domain::time::Time) -> kaihu::store::Result<Vec<kaihu::store::outbox::Delivery>> { kaihu::store::outbox::claim(a, b, c, d, e) }
fn f905(a: &mut kaihu::store::Conn, b: i64, c: kaihu::domain::message::DeliveryState) -> kaihu::store::Result<()> { kaihu::store::outbox::close(a, b, c) }
fn f906(a: &mut kaihu::store::Conn, b: i64) -> kaihu::store::Result<()> { kaihu::store::outbox::delete(a, b) }
fn f907(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time) -> kaihu::store::Result<Vec<String>> { kaihu::store::outbox::due_lanes(a, b) }
fn f908(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::outbox::erase_messages(a, b) }
fn f909(a: &mut kaihu::store::Conn, b: i64) -> kaihu::store::Result<Option<kaihu::store::outbox::Delivery>> { kaihu::store::outbox::find(a, b) }
fn f910(a: &mut kaihu::store::Conn, b: &kaihu::store::outbox::Envelope) -> kaihu::store::Result<()> { kaihu::store::outbox::insert(a, b) }
fn f911(a: &mut kaihu::store::Conn, b: &kaihu::store::outbox::DeliveryFilter, c: i64, d: i64) -> kaihu::store::Result<Vec<kaihu::store::outbox::Delivery>> { kaihu::store::outbox::page(a, b, c, d) }
fn f912(a: &mut kaihu::store::Conn, b: &kaihu::store::outbox::Delivery, c: &str, d: Option<kaihu::domain::time::Time>) -> kaihu::store::Result<()> { kaihu::store::outbox::record_failure(a, b, c, d) }
fn f913(a: &mut kaihu::store::Conn, b: i64, c: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::outbox::requeue(a, b, c) }
use kaihu::store::partners as _;
fn f914(it: &kaihu::store::partners::PartnerRow) { is::<String>(&it.id); is::<String>(&it.name); is::<String>(&it.apis); is::<String>(&it.urls); is::<String>(&it.sealed_secrets); is::<bool>(&it.disabled); is::<kaihu::domain::time::Time>(&it.created_at); is::<String>(&it.allowed_addresses); is::<Option<String>>(&it.events_url); is::<Option<kaihu::domain::time::Time>>(&it.webhook_overlap_until); is::<Option<String>>(&it.oidc_client); }
fn f915() where kaihu::store::partners::PartnerRow: Send + Sync {}
fn f916(a: &mut kaihu::store::Conn) -> kaihu::store::Result<Vec<kaihu::store::partners::PartnerRow>> { kaihu::store::partners::all(a) }
fn f917(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::partners::PartnerRow>> { kaihu::store::partners::find(a, b) }
fn f918(a: &mut kaihu::store::Conn, b: &kaihu::store::partners::PartnerRow) -> kaihu::store::Result<()> { kaihu::store::partners::save(a, b) }
use kaihu::store::passwords as _;
fn f919(it: &kaihu::store::passwords::StoredPassword) { is::<String>(&it.hash); is::<String>(&it.stamp); }
fn f920() where kaihu::store::passwords::StoredPassword: Clone + Send + Sync {}
fn f921(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::passwords::delete_all(a, b) }
fn f922(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::password::PasswordKind) -> kaihu::store::Result<Option<kaihu::store::passwords::StoredPassword>> { kaihu::store::passwords::find(a, b, c) }
fn f923(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::domain::password::PasswordKind>> { kaihu::store::passwords::kinds_of(a, b) }
fn f924(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::password::PasswordKind, d: &kaihu::store::passwords::StoredPassword) -> kaihu::store::Result<()> { kaihu::store::passwords::set(a, b, c, d) }
use kaihu::store::sandbox_bank as _;
fn f925(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::sandbox_bank::find(a, b) }
fn f926(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::opening::OperationKind, d: &str) -> kaihu::store::Result<()> { kaihu::store::sandbox_bank::record(a, b, c, d) }
use kaihu::store::search as _;
fn f927(it: &kaihu::store::search::Among) { use kaihu::store::search::Among as E; E::All; if let E::From { 0: _0, .. } = it { is::<String>(_0); } if let E::With { 0: _0, .. } = it { is::<kaihu::domain::user::UserStatus>(_0); } E::Restricted; }
fn f928() where kaihu::store::search::Among: Clone + Send + Sync {}
fn f929(it: &kaihu::store::search::Run) { is::<Vec<(String, String)>>(it); }
fn f930(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::search::by_customer_no(a, b) }
fn f931(a: &mut kaihu::store::Conn, b: &str, c: &str, d: i64) -> kaihu::store::Result<kaihu::store::search::Run> { kaihu::store::search::by_email_prefix(a, b, c, d) }
fn f932(a: &mut kaihu::store::Conn, b: &str, c: &str, d: i64) -> kaihu::store::Result<kaihu::store::search::Run> { kaihu::store::search::by_last_four(a, b, c, d) }
fn f933(a: &mut kaihu::store::Conn, b: &str, c: &str, d: i64) -> kaihu::store::Result<kaihu::store::search::Run> { kaihu::store::search::by_name(a, b, c, d) }
fn f934(a: &mut kaihu::store::Conn, b: &[&str], c: &str) -> kaihu::store::Result<Vec<String>> { kaihu::store::search::by_partner_user_id(a, b, c) }
fn f935(a: &mut kaihu::store::Conn, b: &str, c: &str, d: i64) -> kaihu::store::Result<kaihu::store::search::Run> { kaihu::store::search::by_stated_name(a, b, c, d) }
fn f936(a: &mut kaihu::store::Conn, b: &kaihu::store::search::Among, c: &str, d: i64) -> kaihu::store::Result<kaihu::store::search::Run> { kaihu::store::search::newest(a, b, c, d) }
use kaihu::store::sessions as _;
fn f937(it: &kaihu::store::sessions::Session) { is::<String>(&it.id); is::<String>(&it.token_hash); is::<String>(&it.uid); is::<Option<String>>(&it.app_id); is::<kaihu::domain::session::SignInMethod>(&it.method); is::<Option<String>>(&it.address); is::<Option<String>>(&it.user_agent); is::<kaihu::domain::time::Time>(&it.created_at); is::<kaihu::domain::time::Time>(&it.last_used_at); is::<kaihu::domain::time::Time>(&it.expires_at); }
fn f938() where kaihu::store::sessions::Session: Clone + Send + Sync {}
fn f939(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::sessions::Session>> { kaihu::store::sessions::by_token(a, b) }
fn f940(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::sessions::delete(a, b) }
fn f941(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::sessions::Session>> { kaihu::store::sessions::find_live(a, b, c) }
fn f942(a: &mut kaihu::store::Conn, b: &kaihu::store::sessions::Session) -> kaihu::store::Result<()> { kaihu::store::sessions::insert(a, b) }
fn f943(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::sessions::Session>> { kaihu::store::sessions::of_user(a, b) }
fn f944(a: &mut kaihu::store::Conn, b: &kaihu::store::sessions::Session) -> kaihu::store::Result<()> { kaihu::store::sessions::renew(a, b) }
fn f945(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time, d: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::sessions::touch(a, b, c, d) }
use kaihu::store::staff as _;
fn f946(it: &kaihu::store::staff::StaffRow) { is::<String>(&it.name); is::<kaihu::domain::staff::Role>(&it.role); is::<bool>(&it.disabled); is::<Option<String>>(&it.sealed_factor); is::<kaihu::domain::time::Time>(&it.created_at); }
fn f947() where kaihu::store::staff::StaffRow: Clone + Send + Sync {}
fn f948(it: &kaihu::store::staff::StaffSession) { is::<String>(&it.token_hash); is::<String>(&it.name); is::<Option<String>>(&it.sealed_secret); is::<kaihu::domain::time::Time>(&it.created_at); is::<kaihu::domain::time::Time>(&it.expires_at); }
fn f949() where kaihu::store::staff::StaffSession: Send + Sync {}
fn f950(a: &mut kaihu::store::Conn) -> kaihu::store::Result<Vec<kaihu::store::staff::StaffRow>> { kaihu::store::staff::all(a) }
fn f951(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::staff::delete_session(a, b) }
fn f952(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::staff::delete_sessions_of(a, b) }
fn f953(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::staff::extend_session(a, b, c) }
fn f954(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::staff::StaffRow>> { kaihu::store::staff::find(a, b) }
fn f955(a: &mut kaihu::store::Conn, b: &kaihu::store::staff::StaffRow) -> kaihu::store::Result<()> { kaihu::store::staff::insert(a, b) }
fn f956(a: &mut kaihu::store::Conn, b: &kaihu::store::staff::StaffSession) -> kaihu::store::Result<()> { kaihu::store::staff::insert_session(a, b) }
fn f957(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::staff::StaffSession>> { kaihu::store::staff::live_session(a, b, c) }
fn f958(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::staff::Role, d: bool) -> kaihu::store::Result<()> { kaihu::store::staff::set_access(a, b, c, d) }
fn f959(a: &mut kaihu::store::Conn, b: &str, c: Option<String>) -> kaihu::store::Result<()> { kaihu::store::staff::set_factor(a, b, c) }
use kaihu::store::statistics as _;
fn f960(it: &kaihu::store::statistics::Cohort) { is::<String>(&it.source); is::<i64>(&it.day); is::<i64>(&it.registered); is::<i64>(&it.activated); }
fn f961() where kaihu::store::statistics::Cohort: Send + Sync {}
fn f962(it: &kaihu::store::statistics::Openings) { is::<String>(&it.source); is::<i64>(&it.opened); is::<i64>(&it.authorised); }
fn f963() where kaihu::store::statistics::Openings: Send + Sync {}
fn f964(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time) -> kaihu::store::Result<Vec<kaihu::store::statistics::Cohort>> { kaihu::store::statistics::cohorts(a, b) }
fn f965(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time) -> kaihu::store::Result<Vec<kaihu::store::statistics::Openings>> { kaihu::store::statistics::openings(a, b) }
use kaihu::store::subscriptions as _;
fn f966(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<String>> { kaihu::store::subscriptions::of(a, b) }
fn f967(a: &mut kaihu::store::Conn, b: &str, c: &[String]) -> kaihu::store::Result<()> { kaihu::store::subscriptions::replace(a, b, c) }
use kaihu::store::sweep as _;
fn f968(a: &mut kaihu::store::Conn, b: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::sweep::expired(a, b) }
use kaihu::store::tickets as _;
fn f969(it: &kaihu::store::tickets::Ticket) { is::<String>(&it.ticket_hash); is::<String>(&it.session_id); is::<String>(&it.uid); is::<String>(&it.partner_id); is::<String>(&it.service); is::<bool>(&it.from_password); is::<Option<String>>(&it.sealed_ticket); is::<kaihu::domain::time::Time>(&it.expires_at); }
fn f970() where kaihu::store::tickets::Ticket: Send + Sync {}
fn f971(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<()> { kaihu::store::tickets::delete(a, b) }
fn f972(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<kaihu::store::tickets::Ticket>> { kaihu::store::tickets::find_unspent(a, b, c) }
fn f973(a: &mut kaihu::store::Conn, b: &kaihu::store::tickets::Ticket) -> kaihu::store::Result<()> { kaihu::store::tickets::insert(a, b) }
fn f974(a: &mut kaihu::store::Conn, b: &str, c: &str, d: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::tickets::mark_validated(a, b, c, d) }
fn f975(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Vec<kaihu::store::tickets::Ticket>> { kaihu::store::tickets::of_user(a, b) }
use kaihu::store::uploads as _;
fn f976(a: &mut kaihu::store::Conn, b: &str, c: kaihu::domain::time::Time) -> kaihu::store::Result<Option<Vec<u8>>> { kaihu::store::uploads::find_live(a, b, c) }
fn f977(a: &mut kaihu::store::Conn, b: &str, c: &[u8], d: kaihu::domain::time::Time) -> kaihu::store::Result<()> { kaihu::store::uploads::insert(a, b, c, d) }
use kaihu::store::users as _;
fn f978(it: &kaihu::store::users::User) { is::<String>(&it.uid); is::<String>(&it.user_no); is::<kaihu::domain::user::UserStatus>(&it.status); is::<kaihu::domain::user::Standing>(&it.standing); is::<bool>(&it.locked); is::<bool>(&it.funds_stopped); is::<Option<String>>(&it.nickname); is::<Option<String>>(&it.address); is::<Option<String>>(&it.avatar_url); is::<kaihu::domain::language::Language>(&it.language); is::<String>(&it.source); is::<Option<String>>(&it.device); is::<Option<String>>(&it.referrer_uid); is::<Option<String>>(&it.sales_no); is::<Option<kaihu::domain::time::Time>>(&it.sales_bound_at); is::<Option<String>>(&it.customer_no); is::<Option<String>>(&it.sealed_pending_identity); is::<Option<String>>(&it.pending_name_index); is::<Option<String>>(&it.security_mobile); is::<Option<String>>(&it.security_email); is::<Option<String>>(&it.pending_email); is::<Option<String>>(&it.terms_version); is::<Option<kaihu::domain::time::Time>>(&it.terms_accepted_at); is::<kaihu::domain::time::Time>(&it.created_at); is::<Option<kaihu::domain::time::Time>>(&it.activated_at); is::<Option<kaihu::domain::time::Time>>(&it.closure_requested_at); is::<Option<String>>(&it.import_hash); }
fn f979() where kaihu::store::users::User: Clone + Send + Sync {}
fn f980(it: &kaihu::store::users::UserUpdate) { is::<Option<kaihu::domain::user::UserStatus>>(&it.status); is::<Option<kaihu::domain::user::Standing>>(&it.standing); is::<Option<bool>>(&it.locked); is::<Option<bool>>(&it.funds_stopped); is::<Option<Option<String>>>(&it.nickname); is::<Option<Option<String>>>(&it.address); is::<Option<Option<String>>>(&it.avatar_url); is::<Option<kaihu::domain::language::Language>>(&it.language); is::<Option<Option<String>>>(&it.sales_no); is::<Option<Option<kaihu::domain::time::Time>>>(&it.sales_bound_at); is::<Option<Option<String>>>(&it.customer_no); is::<Option<Option<String>>>(&it.sealed_pending_identity); is::<Option<Option<String>>>(&it.pending_name_index); is::<Option<Option<String>>>(&it.security_mobile); is::<Option<Option<String>>>(&it.security_email); is::<Option<Option<String>>>(&it.pending_email); is::<Option<Option<kaihu::domain::time::Time>>>(&it.activated_at); is::<Option<Option<kaihu::domain::time::Time>>>(&it.closure_requested_at); }
fn f981() where kaihu::store::users::UserUpdate: Clone + Default + PartialEq + Send + Sync {}
fn f982(a: &mut kaihu::store::Conn, b: i64) -> kaihu::store::Result<Vec<kaihu::store::users::User>> { kaihu::store::users::asking_to_close(a, b) }
fn f983(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<kaihu::store::users::User>> { kaihu::store::users::find(a, b) }
fn f984(a: &mut kaihu::store::Conn, b: &[&str]) -> kaihu::store::Result<Vec<kaihu::store::users::User>> { kaihu::store::users::find_all(a, b) }
fn f985(a: &mut kaihu::store::Conn, b: &kaihu::store::users::User) -> kaihu::store::Result<()> { kaihu::store::users::insert(a, b) }
fn f986(a: &mut kaihu::store::Conn, b: &str) -> kaihu::store::Result<Option<String>> { kaihu::store::users::uid_by_number(a, b) }
fn f987(a: &mut kaihu::store::Conn, b: &str, c: &kaihu::store::users::UserUpdate) -> kaihu::store::Result<()> { kaihu::store::users::update(a, b, c) }
use kaihu::templates as _;
fn f988(a: &str) -> String { kaihu::templates::escape(a) }
fn f989<T>(a: kaihu::domain::language::Language, b: impl FnOnce() -> T) -> T { kaihu::templates::in_language::<T>(a, b) }
fn f990(a: &mut rocket_dyn_templates::tera::Tera, b: &[&str]) -> rocket_dyn_templates::tera::Result<()> { kaihu::templates::install(a, b) }
use kaihu::web as _;
fn f991(it: &kaihu::web::Listener) {  }
async fn f992(a: rocket::Rocket<rocket::Build>) -> std::result::Result<kaihu::web::Listener, kaihu::service::StartError> { <kaihu::web::Listener>::bind(a).await }
fn f993(a: &kaihu::web::Listener) -> std::io::Result<std::net::SocketAddr> { <kaihu::web::Listener>::address(a) }
async fn f994(a: kaihu::web::Listener) { <kaihu::web::Listener>::serve(a).await }
fn f995() where kaihu::web::Listener: Send + Sync {}
fn f996(it: &kaihu::web::Notice) { use kaihu::web::Notice as E; E::TimedOut; E::SignedOut; E::CodeSent; E::Registered; E::Activated; E::Proven; E::PasswordChanged; E::PayPasswordChanged; E::ContactChanged; E::IdentityVerified; E::Saved; E::SessionsEnded; E::Revoked; E::Unlinked; E::ClosureRequested; E::Closed; E::Done; E::LinkKept; E::IdentityRecorded; E::MandateChanged; E::ClosureWithdrawn; E::AwaitsApproval; E::CallerMatches; E::Withdrawn; E::PasskeyAdded; E::Removed; E::UpstreamDeclined; E::UpstreamFailed; E::UpstreamPreview; }
fn f997() { is::<&[kaihu::web::Notice]>(&<kaihu::web::Notice>::ALL); }
fn f998(a: kaihu::web::Notice) -> &'static str { <kaihu::web::Notice>::as_str(a) }
fn f999() where kaihu::web::Notice: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
fn f1000(it: &kaihu::web::Task) { use kaihu::web::Task as E; E::AddNote; E::UnlockPasswords; E::SendReset; E::ReplaceMobile; E::ConfirmMobile; E::RemoveContact; E::Unlink; E::EndSessions; E::InviteToRetry; E::Subscriptions; E::SalesManager; E::BankAccount; E::ReleaseDocument; E::ApproveClosure; E::DeclineClosure; E::StopFunds; E::ReleaseFunds; E::Lock; E::Unlock; E::Disable; E::Blacklist; E::Restore; E::ReleaseMobile; E::SettleContactLoss; E::ForgetBrowsers; E::LiftHold; E::SettleBankCall; E::CancelBankCall; E::ResendBankCall; E::Approve; E::Refuse; E::RemoveFactors; }
fn f1001() { is::<&[kaihu::web::Task]>(&<kaihu::web::Task>::ALL); }
fn f1002(a: kaihu::web::Task) -> &'static str { <kaihu::web::Task>::as_str(a) }
fn f1003() where kaihu::web::Task: Clone + Copy + Eq + PartialEq + Send + Sync + serde::de::DeserializeOwned + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::str::FromStr {}
use kaihu::web::api as _;
fn f1004() -> Vec<rocket::Route> { kaihu::web::api::routes() }
use kaihu::web::demo as _;
fn f1005(it: &kaihu::web::demo::Demo) {  }
fn f1006(a: &kaihu::web::demo::Demo, b: &kaihu::service::App) -> String { <kaihu::web::demo::Demo>::greeting(a, b) }
fn f1007(a: kaihu::web::demo::Demo, b: rocket::Rocket<rocket::Build>) -> rocket::Rocket<rocket::Build> { <kaihu::web::demo::Demo>::mount(a, b) }
fn f1008() where kaihu::web::demo::Demo: Send + Sync {}
async fn f1009(a: &kaihu::service::Ctx) -> kaihu::service::Result<kaihu::web::demo::Demo> { kaihu::web::demo::prepare(a).await }
fn f1010(a: &std::sync::Arc<kaihu::service::App>, b: rocket::figment::Figment) -> std::result::Result<rocket::Rocket<rocket::Build>, kaihu::service::StartError> { kaihu::web::rocket(a, b) }
fn f1011() -> Vec<rocket::Route> { kaihu::web::staff_routes() }
use kaihu::wording as _;
fn f1012(a: kaihu::domain::input::InputError) -> kaihu::i18n::Phrase { kaihu::wording::input(a) }
fn f1013(a: &kaihu::service::App, b: &kaihu::service::Error) -> kaihu::i18n::Phrase { kaihu::wording::refusal(a, b) }
fn f1014(a: &kaihu::service::App, b: &kaihu::service::Error, c: kaihu::domain::language::Language) -> String { kaihu::wording::with_field(a, b, c) }
