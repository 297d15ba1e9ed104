//! Importing customers who have bank accounts and authorisations.

use super::*;

const HEADINGS: &str =
    "mobile,real_name,id_card,password_md5,bank_card,partner,third_party_user_id,mandate_cap,mandate_ends_on\n";

/// A file about one customer. Each row gives the cells from `bank_card` on.
fn file(rows: &[&str]) -> String {
    let row = |rest: &&str| format!("{MOBILE},{NAME},{ID_CARD},{},{}\n", md5(PASSWORD), rest.replace("CARD", CARD));
    HEADINGS.to_owned() + &rows.iter().map(row).collect::<String>()
}

/// Two customers at three merchants, under Chinese headings and in no order. The second has their funds stopped.
fn customers(notify_url: &str) -> String {
    let (login, pay) = (bcrypt::hash(PASSWORD, 4).unwrap(), bcrypt::hash(PIN, 4).unwrap());
    let first =
        format!("{MOBILE},{NAME},{ID_CARD},{login},{pay},{CARD},测试银行,880001,{OTHER_MOBILE},2021年3月5日,否");
    let second = format!("{OTHER_MOBILE},测试,{OTHER_ID_CARD},,,{NEW_CARD},,,,,是");
    format!(
        "手机号,姓名,身份证号,登录密码,支付密码,银行卡号,开户行,电子账号,预留手机号,开户日期,止付,商户,商户用户编号,授权金额（元）,授权到期日,通知地址\n\
         {first},one,u1,\"50,000.00\",2031/1/2,{notify_url}\n{second},two,u2,10,2031-01-02,\n{first},two,u1,0.5,20310102,\n\
         {second},one,u2,10,2020-01-02,\n{first},three,u1,300.0000,2031-01-02,\n"
    )
}

#[tokio::test]
async fn customers_come_in_at_status_three_and_go_on_like_anyone_else() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let (one, two, three) =
        (site.partner("one", "open").await, site.partner("two", "open").await, site.partner("three", "open").await);
    site.home
        .run(&["partner", "update", "two", "--notify-url", "https://elsewhere.example/"])
        .await
        .failed_saying("notify_url");
    site.home.run(&["partner", "update", "two", "--notify-url", &two.url("/notify")]).await.succeeded();
    let file = customers(&one.url("/notify"));
    let holdings = "bank accounts: 2; authorisations: 5; lowered or ended: 0; links to further partners: 3";
    site.home
        .import(&file, &["--dry-run"])
        .await
        .prints("2 would be added, 0 already here, 0 refused")
        .prints(holdings);
    site.home.import(&file, &[]).await.prints("2 added, 0 already here, 0 refused").prints(holdings);
    assert_eq!(site.home.import(&file, &[]).await.succeeded(), "0 added, 5 already here, 0 refused\n");

    for (merchant, cap) in [(&one, 5_000_000), (&two, 50), (&three, 30_000)] {
        let seen = merchant.about("u1").await;
        assert_eq!(merchant.sees("u1").await, json!([3, "complete", cap]));
        assert_eq!(json!([seen["mandate"]["ends_on"], seen["bank_account_no"]]), json!(["2031-01-02", "880001"]));
    }
    assert_eq!(
        [one.sees("u2").await, two.sees("u2").await],
        [json!([2, "expired", null]), json!([2, "suspended", 1000])]
    );
    site.settle().await;
    assert_eq!(
        (site.home.select("kind", "bank_operations"), site.home.count("outbox")),
        (vec!["suspend".to_owned()], 0)
    );
    assert!([CARD, "880001"].iter().all(|secret| !site.home.raw_database().contains(secret)));
    site.home.rotate_key().await;

    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    user.pay(&three.link_to_pay("p1").await).await;
    three.redeem("p1", "r1").await.is(200, 0);
    for merchant in [&one, &two] {
        user.get("/profile/connections").await.confirm(&[("action", "revoke"), ("partner", &merchant.id)]).await;
        assert_eq!(merchant.notifications().await[0]["event"], "mandate.revoked");
    }
    assert_eq!(bank.calls("revoke")[0]["account_no"], "880001");
    site.home.import(&file, &["--update"]).await.prints("0 updated").prints("ours stand").prints("on lines 2, 4");
    assert_eq!(one.sees("u1").await, json!([2, "revoked", null]));
}

#[tokio::test]
async fn the_console_takes_the_same_file() {
    let site = Site::start().await;
    let (one, _two, _three) =
        (site.partner("one", "open").await, site.partner("two", "open").await, site.partner("three", "open").await);
    let (mut desk, file) = (staff_member(&site, "admin").await, customers("") + &"1\n".repeat(10));
    desk.get("/staff/import").await.upload("file", &encoding_rs::GB18030.encode(&file).0).await;
    desk.says("Bank accounts: 2. Authorisations: 5.").says("Refusals by cause 10mobile");
    desk.send_form(desk.fill_named("staff/import.confirm", &[])).await.says("Added: 2");
    assert_eq!(one.sees("u1").await[0], 3);
}

#[tokio::test]
async fn what_could_be_misread_is_refused() {
    let site = Site::start().await;
    let _shop = site.partner("shop", "open").await;
    for (rest, column) in [
        ("6200000000000120000,,,,", "bank_card: A spreadsheet seems"),
        ("6200000000000000,,,,", "bank_card: A spreadsheet seems"),
        ("6.2E+15,,,,", "bank_card"),
        (",shop,u1,5,2031-01-02", "bank_card"),
        ("CARD,shop,,5,2031-01-02", "third_party_user_id"),
        ("CARD,shop,u1,,2031-01-02", "mandate_cap"),
        ("CARD,shop,u1,5万,2031-01-02", "mandate_cap"),
        ("CARD,shop,u1,50.000,2031-01-02", "mandate_cap"),
        ("CARD,shop,u1,\"500,00\",2031-01-02", "mandate_cap"),
        ("CARD,shop,u1,5,", "mandate_ends_on"),
        ("CARD,shop,u1,5,01/02/2031", "mandate_ends_on"),
        ("CARD,shop,u1,5,47850", "mandate_ends_on"),
        ("CARD,shop,u1,5,9999-12-31", "mandate_ends_on"),
    ] {
        site.home.import(&file(&[rest]), &[]).await.prints(&format!("line 2, column {column}"));
    }
    for heading in
        ["授权金额（分）", "授权金额(100万以内)", "mandate_cap_fen", "代扣协议", "是否解约", "卡号", "whatever"]
    {
        let value = if heading == "whatever" { CARD } else { "5" };
        site.home.import(&format!("mobile,{heading}\n{MOBILE},{value}\n"), &[]).await.failed_saying("no one was added");
    }
    site.home
        .import(&format!("mobile,bank_card\n{}", format!("{MOBILE},{CARD}\n").repeat(10)), &[])
        .await
        .prints("refused 10 times, column id_card");
    site.home
        .import(&format!("mobile,额度(分)\n{MOBILE},5\n"), &["--map", "#2=mandate_cap"])
        .await
        .failed_saying("not to be yuan");
    assert_eq!(site.home.count("users"), 0);

    let rows = file(&["6200 0000 0000 0120 000,shop,u1,,", "CARD,,,,", "6200 0000 0000 0120 000,shop,u2,,"]);
    for flags in [&["--dry-run"][..], &[]] {
        let ran = site.home.import(&rows, flags).await;
        ran.prints("line 3, column bank_card: This user has another").prints("line 4, column third_party_user_id");
    }
}

#[tokio::test]
async fn a_payment_password_may_follow_a_formula_and_the_summary_says_who_loses_what() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let file = format!(
        "mobile,real_name,id_card,password_md5,bank_card,partner,third_party_user_id,pay_password_hash,pay_salt,totp_secret,强制改密\n\
         {MOBILE},{NAME},{ID_CARD},{},{CARD},shop,u1,{},x1,,是\n{OTHER_MOBILE},,,,,,,,,JBSWY3DP,否\n",
        md5(PASSWORD),
        md5(&format!("{PIN}x1"))
    );
    site.home.import(&file, &[]).await.failed_saying("--pay-password-scheme");
    let ran = site.home.import(&file, &["--pay-password-scheme", "md5(password+salt)"]).await;
    ran.prints("add it again. Rows: 1, on lines 3").prints("made to here. Rows: 1, on lines 2");
    site.sign_in(MOBILE, PASSWORD).await.pay(&shop.link_to_pay("p1").await).await;
    assert_eq!(shop.state_of("p1").await, "confirmed");
}

#[tokio::test]
async fn an_update_adds_and_reduces_until_the_customer_signs_in() {
    let site = Site::start().await;
    let (one, two) = (site.partner("one", "open").await, site.partner("two", "open").await);
    site.home.import(&file(&[",one,u1,,"]), &[]).await.succeeded();
    let whole = file(&["CARD,one,u1,500,2031-01-02", "CARD,two,u1,500,2031-01-02"]);
    site.home.import(&whole, &[]).await.prints("2 refused").prints("Import with “update”");
    assert_eq!(site.home.count("bank_differences"), 1);
    site.home.import(&whole, &["--update"]).await.prints("bank accounts: 1; authorisations: 2");
    assert_eq!((one.sees("u1").await[0].clone(), site.home.count("bank_differences")), (json!(3), 0));

    let (before, reduced) = (one.sequence().await, file(&["CARD,one,u1,200,2032-01-02", "CARD,two,u1,,"]));
    site.home.import(&reduced, &[]).await.prints("ours stand");
    site.home.import(&reduced, &["--update", "--dry-run"]).await.prints("lowered or ended: 2");
    assert_eq!(one.sequence().await, before);
    site.home.import(&reduced, &["--update"]).await.prints("lowered or ended: 2");
    site.home.import(&whole, &["--update"]).await.prints("on lines 2, 3");
    assert_eq!(
        [one.sees("u1").await, two.sees("u1").await],
        [json!([3, "complete", 20_000]), json!([2, "revoked", null])]
    );
    assert!(one.sequence().await > before && one.about("u1").await["mandate"]["ends_on"] == "2031-01-02");
    assert_eq!(site.home.count("bank_operations WHERE state = 'pending'") + site.home.count("outbox"), 0);

    site.sign_in(MOBILE, PASSWORD).await;
    site.home.import(&file(&["CARD,one,u1,,"]), &["--update"]).await.prints("ours stand");
    assert_eq!(one.sees("u1").await[0], 3);
}

#[tokio::test]
async fn an_account_that_must_be_skipped_bars_an_opening_until_staff_settle_it() {
    for is_imported in [true, false] {
        let site = Site::start().await;
        let mut user = if is_imported {
            site.home.import(&file(&[",,,,"]), &[]).await.succeeded();
            site.sign_in(MOBILE, PASSWORD).await
        } else {
            site.register(MOBILE).await
        };
        site.home.import(&file(&["CARD,,,,"]), &["--update"]).await.prints("1 refused");
        let mut is_offered = async || user.get("/open-account").await.body.contains("name=\"bank_card\"");
        assert!(!is_offered().await);
        let mut desk = staff_member(&site, "support").await;
        search(&mut desk, MOBILE).await;
        carry_out(desk.says("an account for this user that we lack"), "Cleared up with the bank", &[]).await;
        site.home.import(&file(&["CARD,,,,"]), &["--update"]).await.prints("1 refused");
        assert_eq!(site.home.count("bank_differences WHERE NOT is_settled") + site.home.count("bank_accounts"), 0);
        assert!(is_imported || is_offered().await);
    }
}

#[tokio::test]
async fn an_import_that_is_killed_and_run_again_adds_nothing_twice() {
    const PEOPLE: usize = 1500;
    // A server's presence, and a short time-out, keep the import's transactions short.
    let site = Site::with("databases.main.timeout = 1").await;
    let _partners = (site.partner("one", "open").await, site.partner("two", "open").await);
    let row = |partner: &str, n: usize| {
        let id_card = with_check_digit(&format!("11{n:04}19900102991"));
        format!("198{n:08},{NAME},{id_card},,{CARD},{partner},u{n},5,2031-01-02\n")
    };
    let rows = ["one", "two"].into_iter().flat_map(|partner| (0..PEOPLE).map(move |n| row(partner, n)));
    site.home.write("file", HEADINGS.to_owned() + &rows.collect::<String>());
    let counts = || ["users", "bank_accounts", "partner_links", "authorisations"].map(|table| site.home.count(table));
    let mut child = site.home.command(&["import", "file"]).stdout(std::process::Stdio::null()).spawn().unwrap();
    eventually("the first rows", async || (counts()[0] > 0).then_some(())).await;
    child.kill().and_then(|()| child.wait()).unwrap();
    site.home.run(&["import", "file"]).await.prints(", 0 refused");
    assert_eq!(counts(), [PEOPLE, PEOPLE, 2 * PEOPLE, 2 * PEOPLE]);
}

#[tokio::test]
async fn rows_that_contradict_each_other_are_refused_alike_in_a_rehearsal() {
    let site = Site::start().await;
    let (_one, two) = (site.partner("one", "open").await, site.partner("two", "open").await);
    let rows =
        file(&["CARD,one,u1,5,2020-01-02", "CARD,one,u1,5,2031-01-02", "CARD,two,u9,5,2031-01-02", "CARD,two,u9,,"]);
    let rows = format!("{rows}{OTHER_MOBILE},,,,,two,u9,,\n");
    for flags in [&["--update", "--dry-run"][..], &["--update"]] {
        let ran = site.home.import(&rows, flags).await;
        ran.prints("3 refused")
            .prints("line 3, column mandate_cap")
            .prints("line 5, column mandate_cap")
            .prints("line 6, column third");
    }
    assert_eq!(two.sees("u9").await[0], 3);
    site.home.import(&file(&[&format!("{NEW_CARD},two,u9,,")]), &["--update"]).await.prints("has another card");
    assert_eq!(two.sees("u9").await[1], "revoked");
}

#[tokio::test]
async fn a_rounded_card_bars_an_opening_too() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.home.import(&file(&["6200000000000120000,,,,"]), &[]).await.prints("rounded");
    assert_eq!(site.home.select("kind", "bank_differences"), ["unknown_account"]);
}

#[tokio::test]
async fn a_customer_without_a_payment_password_is_led_to_set_one_which_reaches_the_bank() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let rows = file(&["CARD,shop,u1,5,2031-01-02"]);
    site.home.import(&rows, &[]).await.prints("without a payment password");
    let mended = rows
        .replace(&md5(PASSWORD), &md5(NEW_PASSWORD))
        .replace("ends_on\n", "ends_on,电子账号\n")
        .replace("-02\n", "-02,88\n");
    site.home.import(&mended, &["--update"]).await.prints("1 updated").prints("an import replaces none");
    assert_eq!(shop.about("u1").await["bank_account_no"], "88");

    let (url, mut user) = (shop.link_to_pay("p1").await, site.sign_in(MOBILE, PASSWORD).await);
    user.get(&url).await.follow("Set a payment password").await.prove_by_code(MOBILE).await.choose_pin(PIN).await;
    user.is("portal-payment").submit(&[("pay_password", PIN)]).await;
    assert_eq!(
        (shop.state_of("p1").await.as_str(), site.home.count("bank_operations WHERE kind = 'set_trade_password'")),
        ("confirmed", 1)
    );
}

#[tokio::test]
async fn an_update_restricts_a_customer_whose_document_is_denied_and_gives_them_no_way_in() {
    let site = Site::start().await;
    site.home.import(&format!("mobile,real_name,id_card\n{MOBILE},{NAME},{ID_CARD}\n"), &[]).await.succeeded();
    site.manager("risk", "deny").await.deny("id_card", ID_CARD).await;
    site.advance(Duration::MINUTE);
    let row = format!("mobile,real_name,id_card,email,funds_stopped\n{MOBILE},{NAME},{ID_CARD},{EMAIL},1\n");
    site.home.import(&row, &["--update"]).await.prints("1 updated");
    assert_eq!(
        [site.home.count("users WHERE funds_stopped"), site.home.count("identifiers WHERE kind = 'email'")],
        [1, 0]
    );
}

#[tokio::test]
async fn an_update_gives_no_bank_account_to_a_customer_whose_document_is_denied() {
    let site = Site::start().await;
    site.home.import(&file(&[",,,,"]), &[]).await.succeeded();
    site.manager("risk", "deny").await.deny("id_card", ID_CARD).await;
    site.advance(Duration::MINUTE);
    site.home.import(&file(&["CARD,,,,"]), &["--update"]).await.prints("1 refused");
    assert_eq!(site.home.count("bank_accounts"), 0);
}
