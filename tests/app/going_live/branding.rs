//! The operator's own words, colours and files.

use super::*;

const BRAND: &str = "brand.texts_dir = 'texts'\nbrand.root_files_dir = 'root'\nbrand.accent = '#ff7a00'\n\
    brand.footer = [{text = '示例<i>公司'}, {text = 'ICP 00000000', url = 'https://filing.example/'}]";

fn branded_home() -> Home {
    let home = Home::new(BRAND);
    home.write(
        "texts/en/ours.ftl",
        "\u{feff}site-safety = <script>Ours</script>\r\nemail-footer = <b>{ $site }</b> writes\r\n",
    );
    home.write("root/MP_verify_abc.txt", "abc");
    home.write("root/.well-known/apple-app-site-association", "{}");
    home.write("root/.secret", "no");
    home
}

#[tokio::test]
async fn pages_and_mail_have_the_operators_words_as_text_and_their_very_colour() {
    let site = Site::binary(&Arc::new(branded_home())).await;
    let mut browser = site.register(EMAIL).await;
    browser.says("<script>Ours</script>").says("Sign out");
    assert!(!browser.body.contains("<script>Ours"));
    for path in ["/profile", "/login", "/nothing", "/staff/login"] {
        assert_eq!(
            browser.get(path).await.says("示例<i>公司").attributes("#operator a", "href"),
            ["https://filing.example/"]
        );
    }
    Browser { language: "zh-CN", ..site.browser() }.get("/").await.hides("Ours");
    let letter = site.letters().await.remove(0);
    assert!(
        letter.text.contains("<b>Kaihu</b> writes") && letter.text.contains("ICP 00000000 https://filing.example/")
    );
    assert!(
        letter.html.contains("&lt;b&gt;Kaihu")
            && letter.html.contains("示例&lt;i&gt;")
            && letter.html.contains("background:#ff7a00;color:#0c121c")
    );
    let styles = &browser.get("/static/site.css").await.body;
    assert!(
        styles.contains("--fill-light: #ff7a00; --on-fill-light: #0c121c") && styles.contains("--fill-dark: #ff7a00")
    );

    assert_eq!(browser.get("/MP_verify_abc.txt").await.body, "abc");
    assert_eq!(browser.get("/.well-known/apple-app-site-association").await.header("content-type"), "application/json");
    assert_eq!(site.http.get(site.url("/.secret")).send().await.unwrap().status(), 404);
}

#[tokio::test]
async fn a_wrong_text_or_file_fails_the_check_and_the_start_by_name() {
    for (file, contents, named) in [
        ("texts/en/more.ftl", "site-safty = x", "`site-safty` is no key"),
        ("texts/en/more.ftl", "site-from-partner = { $n ->\n *[other] { $partner }\n}", "cannot use `$n`"),
        ("texts/en/more.ftl", "site-safety = { site-skip }", "cannot use `site-skip`"),
        ("texts/zh-CN/more.ftl", "message-verify_code = { $site }", "must keep `$code`"),
        ("texts/zh-CN/more.ftl", "site-safety = x\n\nsite-skip = {", "line 3 is not Fluent"),
        ("texts/zh/more.ftl", "", "put texts in zh-CN or en"),
        ("root/login", "", "/login is one of Kaihu's own"),
        ("root/static/other.css", "", "/static/other.css is one of Kaihu's own"),
        ("root/a b.txt", "", "/a b.txt"),
    ] {
        let home = branded_home();
        home.write(file, contents);
        home.run(&["check"]).await.failed_saying(named);
        assert_eq!(home.run(&["serve"]).await.prints(named).code, Some(1));
    }
}

#[tokio::test]
async fn the_printed_texts_are_good_replacements_and_the_template_folder_is_said_to_be_idle() {
    let home = Home::new("brand.texts_dir = 'texts'\ntemplate_dir = 'mine'");
    for (language, sample) in [("zh-CN", "= 登录"), ("en", "= Sign in")] {
        let texts = home.run(&["texts", "--language", language]).await.succeeded();
        assert!(texts.contains(sample));
        home.write(&format!("texts/{language}/all.ftl"), texts);
    }
    assert!(home.run(&["check"]).await.succeeded().contains("`template_dir` does nothing"));
}

#[tokio::test]
async fn a_partners_logo_is_beside_its_name_in_its_flows() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let set = async |file: &str| {
        let ran = site.home.run(&["partner", "update", "shop", "--logo", file]).await;
        site.forget_partners().await;
        ran
    };
    site.home.write("logo.svg", "<svg id='theirs'/>");
    site.home.write("huge.svg", "<svg/>".repeat(50_000));
    for bad in ["Rocket.toml", "huge.svg", "missing.png"] {
        set(bad).await.failed_saying("--logo");
    }
    set("logo.svg").await.succeeded();
    let mut user = shop.begin_opening().await;
    let logo = user.attributes(".partner img", "src").remove(0);
    assert_eq!(site.browser().get(&logo).await.header("content-type"), "image/svg+xml; charset=utf-8");
    user.open_account().await;
    assert_eq!(user.get(&shop.link_to_pay("p1").await).await.attributes(".partner img", "src"), [logo]);
    set("none").await.succeeded();
    assert!(user.reload().await.says("SHOP Ltd").attributes(".partner img", "src").is_empty());
}
