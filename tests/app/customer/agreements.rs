use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::*;
use crate::after_opening::ledger::Conduct;

pub(super) const TEXTS: [(&str, &str); 5] = [
    ("terms.md", "# 用户协议\n\n第一版条款"),
    ("terms.en.md", "# Terms\n\nThe first terms"),
    ("privacy.md", "第一版隐私政策"),
    ("account.md", "第一版开户协议"),
    ("mandate.md", "第一版扣款协议"),
];

fn path_of(text: &str) -> String {
    format!("/agreements/{}", hex::encode(Sha256::digest(text)))
}

fn publish(home: &Home, files: &[(&str, &str)], settings: &str) {
    let folder = home.path("agreements");
    std::fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.join(name), text).unwrap());
    home.configure(&format!("brand.agreements_dir = {folder:?}\nsession.idle_secs = 43200\n{settings}"));
}

pub(super) async fn start(files: &[(&str, &str)], settings: &str) -> Site {
    let home = Home::new("");
    publish(&home, files, settings);
    Site::inside(Arc::new(home)).await
}

/// The same site, started again with these files changed.
pub(super) async fn restarted(site: &Site, files: &[(&str, &str)]) -> Site {
    publish(&site.home, files, "");
    Site::inside_at(Arc::clone(&site.home), site.now()).await
}

fn links(page: &Browser<'_>, within: &str) -> Vec<String> {
    page.attributes(&format!("{within} a[href^='/agreements/']"), "href")
}

async fn download(user: &Browser<'_>) -> Value {
    serde_json::from_str(&user.clone().get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.body)
        .unwrap()
}

#[tokio::test]
async fn each_consent_names_the_texts_that_its_page_linked_to_and_they_outlive_their_files() {
    let site = start(&TEXTS, "").await;
    let shop = site.partner("shop", "open").await;
    let [_, terms, privacy, account, mandate] = TEXTS.map(|(_, text)| path_of(text));
    assert_eq!(links(site.browser().get("/register").await, "form"), [&*terms, &privacy]);
    let mut user = site.register(MOBILE).await;
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    assert_eq!(links(&user, "form"), [&*terms, &privacy, &account]);
    user.submit(&[("bank_card", CARD), ("agree", "on")]).await.choose_pin(PIN).await;
    assert_eq!(links(&user, "form"), [&*mandate]);
    user.submit(&[("amount_cap", "300"), ("ends_on", "2031-01-31"), ("pay_password", PIN)]).await;

    let later = restarted(&site, &TEXTS.map(|(name, _)| (name, "第二版"))).await;
    later.home.rotate_key().await;
    let mut user = Browser { site: &later, ..user };
    user.get("/terms").await.says("第二版").get("/profile/privacy").await.says("SHOP Ltd").says("300.00");
    assert_eq!(links(&user, "#consents"), [&*mandate, &terms, &privacy, &account, &terms, &privacy]);
    later.browser().get(&mandate).await.says("第一版扣款协议").says("has since been replaced");

    let consent = &download(&user).await["consents"][0];
    let authorisation = json!({"partner_id": "shop", "amount_cap": "300.00", "ends_on": "2031-01-31"});
    assert_eq!(
        json!([consent["at"], consent["address"], consent["authorisation"], consent["texts"][0]["url"]]),
        json!(["2030-06-15T10:00:00+08:00", "127.0.0.1", authorisation, format!("{BASE_URL}{mandate}")])
    );
    assert!(later.home.select("sealed_consent", "consents").iter().all(|it| !it.contains("127.0.0.1")));
}

#[tokio::test]
async fn a_form_that_comes_back_after_the_text_has_changed_records_the_text_that_it_showed() {
    let site = start(&TEXTS[1..2], "").await;
    let mut user = site.browser();
    user.get("/register").await;
    let later = restarted(&site, &[("terms.en.md", "The second terms")]).await;
    let mut user = Browser { site: &later, ..user };
    user.submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")]).await.enter_code(MOBILE).await;
    assert_eq!(links(user.get("/profile/privacy").await, "#consents"), [path_of(TEXTS[1].1)]);
}

#[tokio::test]
async fn no_one_can_choose_an_older_text() {
    let site = start(&TEXTS[1..2], "").await;
    let answers = [("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")];
    let old_field = site.browser().get("/register").await.fill(&answers).fields["agreement"].clone();
    let later = restarted(&site, &[("terms.en.md", "The second terms")]).await;
    later.advance(Duration::days(2));

    let mut user = later.browser();
    let fresh = user.get("/register").await.fill(&answers).fields["agreement"].clone();
    let forged = format!("{}:{}", old_field.split_once(':').unwrap().0, fresh.split_once(':').unwrap().1);
    for field in [old_field, forged, "terms".into()] {
        let mut form = user.fill(&answers);
        form.fields.insert("agreement".into(), field);
        user.send_form(form).await.is("portal-register").says("agreements have changed");
    }
    user.submit(&[("password", PASSWORD)]).await.enter_code(MOBILE).await;
    assert_eq!(links(user.get("/profile/privacy").await, "#consents"), [path_of("The second terms")]);
}

#[tokio::test]
async fn a_consent_is_recorded_once_for_a_step_that_is_sent_twice_and_again_for_new_terms() {
    let bank = Bank::start().await;
    let site = start(&TEXTS, &bank.full_settings(&[])).await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::AsksForCode);
    let mut user = shop.begin_opening().await;
    let details = [("bank_card", CARD), ("agree", "on")];
    user.clone().submit(&details).await;
    user.submit(&details).await.submit(&[("bank_code", crate::after_opening::ledger::BANK_CODE)]).await;
    assert_eq!(site.home.count("consents"), 1);

    user.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
    user.get("/profile/connections/shop").await.submit(&[("amount_cap", "10")]).await;
    user.get("/profile/privacy").await.says("10.00");
    assert_eq!((site.home.count("consents"), &links(&user, "#consents")[0]), (3, &path_of(TEXTS[4].1)));
}

#[tokio::test]
async fn markdown_is_shown_without_its_html_pictures_or_scripts() {
    let text = "\u{feff}# 标题\n\n<script>alert(1)</script>\n\n**重点** <b>粗</b> [甲](javascript:alert(1)) [乙](https://example.com/a) \
                [丙](/privacy) ![图](https://example.com/a.png)\n\n| 项 | 费 |\n|:-:|--:|\n| 开户 | 0 |";
    let site = start(&[("terms.md", text)], "").await;
    let mut page = site.browser();
    page.get("/privacy").await;
    assert_eq!(
        (page.url.as_str(), page.texts(".document h2, .document strong")),
        ("/terms", vec!["标题".into(), "重点".into()])
    );
    assert_eq!(page.attributes(".document a", "href"), ["https://example.com/a", "/privacy"]);
    assert!(page.texts(".document script, .document b, .document img, .document [style]").is_empty());
    page.says("<script>alert(1)</script>").says("开户").get(&path_of(text)).await.says("重点");
    for path in [path_of("never shown"), "/agreements/%00".into()] {
        assert_eq!(page.get(&path).await.status, 404);
    }
}

#[tokio::test]
async fn without_any_file_the_notice_that_stands_in_is_what_is_agreed_to() {
    let site = Site::with("site_name = '*示例* <i>'").await;
    let mut user = site.register(MOBILE).await;
    let [link] = &links(user.get("/profile/privacy").await, "#consents")[..] else { panic!("{}", user.text()) };
    user.get(link).await.says("The operator of *示例* <i> has not published");
}

#[tokio::test]
async fn check_warns_of_a_text_that_has_changed_under_the_same_version() {
    let site = start(&TEXTS, "").await;
    let warns = async || site.home.run(&["check"]).await.succeeded().contains("mandate.md has changed");
    assert!(!warns().await);
    publish(&site.home, &[("mandate.md", "第二版")], "");
    assert!(warns().await);
    restarted(&site, &[]).await;
    assert!(warns().await, "serving the new text does not make it the version that was agreed to");
    publish(&site.home, &[], "brand.terms_version = '2'");
    assert!(!warns().await);
}

#[tokio::test]
async fn a_folder_or_file_that_cannot_be_read_stops_the_start() {
    let home = Home::on(None, "");
    publish(&home, &[("Terms.txt", "")], "");
    home.run(&["check"]).await.failed_saying("found none of terms.md");
    let (gbk, utf16) = (vec![0xd0, 0xad, 0xd2, 0xe9], b"t\0e\0".to_vec());
    for (bytes, cause) in [(gbk, "UTF-8"), (utf16, "UTF-8"), (vec![b'a'; (1 << 20) + 1], "1 MiB")] {
        std::fs::write(home.path("agreements/account.md"), bytes).unwrap();
        home.run(&["check"]).await.failed_saying(cause);
    }
}
