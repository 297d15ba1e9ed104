use std::io::Cursor;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use kaihu::config::{self, Settings};
use kaihu::domain::time::Time;
use kaihu::service::{Actor, App, Clock, Ctx};
use kaihu::sheet;
use rocket::figment::providers::{Format as _, Toml};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::support::*;

const CLEAN: &str = "\
uid,user_no,mobile,email,login_name,nickname,real_name,id_card,created_at
00000000000000000000000000000001,10000000001,19900000001,test@example.com,Tester,小测,测试样例,110101199001029920,2020-03-14 15:09:00
00000000000000000000000000000002,10000000002,19900000002,,,阿样,示例用户,11010119900101995X,2020-12-25 00:00:00
";

pub async fn import(home: &Home, file: impl AsRef<[u8]>, options: &[&str]) -> Ran {
    std::fs::write(home.path("users"), file).unwrap();
    home.run(&[&["import", "users"], options].concat()).await
}

/// What an empty installation holds after importing the file.
pub async fn result_of(file: impl AsRef<[u8]>, options: &[&str]) -> String {
    let home = Home::new("");
    import(&home, file, options).await.succeeded();
    home.run(&["export"]).await.succeeded()
}

#[tokio::test]
async fn old_hashes_sign_in_and_become_argon2id() {
    let site = Site::start().await;
    let partner = site.partner("all", "open,member,wallet").await;
    let (md5_hash, bcrypt_hash) = (md5(PASSWORD), bcrypt::hash("旧的口令", 4).unwrap());
    let file = format!(
        "mobile,password_md5,pay_password_md5,password_bcrypt,partner,third_party_user_id\n\
         {MOBILE},{},{},,all,u1\n{OTHER_MOBILE},,,{bcrypt_hash},,\n19900000003,,,,,\n",
        md5_hash.to_uppercase(),
        md5(PIN)
    );
    assert_eq!(import(&site.home, file, &[]).await.succeeded(), "3 added, 0 already here, 0 refused\n");
    let stored = site.home.raw_database().to_lowercase();
    assert!(
        !stored.contains(&md5_hash) && !stored.contains(&bcrypt_hash.to_lowercase()) && site.home.count("outbox") == 0
    );

    for (mobile, password) in [(MOBILE, PASSWORD), (OTHER_MOBILE, "旧的口令")] {
        site.sign_in(mobile, "wrong").await.refuses("password", "not right");
        site.sign_in(mobile, password).await.is("portal-profile-overview").hides("not verified yet");
        partner.wallet_login(mobile, password).await.errcode(0);
    }
    assert_eq!(partner.host(json!({})).await.text("/masterUserNo"), partner.query("u1").await.text("/htouhui_user_id"));
    assert_eq!(site.home.count("passwords WHERE hash NOT LIKE '$argon2id$%'"), 0);
    site.browser()
        .get("/activate")
        .await
        .submit(&[("identifier", "19900000003")])
        .await
        .enter_code("19900000003")
        .await
        .is("portal-activate");
}

#[tokio::test]
async fn an_export_imports_as_the_same_users_with_formulas_neutralised() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open,channel").await;
    shop.begin_opening()
        .await
        .open_account()
        .await
        .get("/profile")
        .await
        .submit(&[("nickname", "=HYPERLINK(\"x\"), 'y'")])
        .await;
    let mut abroad = site.register("+1 312 555 0123").await;
    let passport = [("real_name", "TEST SAMPLE"), ("id_type", "03"), ("id_card", "000000001"), ("id_country", "US")];
    abroad.submit(&[("nickname", "'@home")]).await.get("/profile/security/identity").await.submit(&passport).await;
    shop.channel("/user/pw/regist", json!({"loginName": "NULL", "password": PASSWORD})).await.resp("0000");
    site.home.execute("UPDATE users SET standing = 'blacklisted', created_at = 0 WHERE source = '0000'; UPDATE users SET created_at = 1700000000000 WHERE created_at > 0").unwrap();
    site.home.execute("UPDATE users SET created_at = 1600000000000, locked = TRUE WHERE created_at = 0").unwrap();
    site.home.execute("UPDATE users SET funds_stopped = TRUE WHERE source = 'shop'").unwrap();

    let export = site.home.run(&["export"]).await.succeeded();
    assert!(
        export.starts_with("\u{feff}uid,")
            && !export.contains("password")
            && export.contains("\"'=HYPERLINK")
            && export.contains(",'+13125550123,")
    );
    assert_eq!(import(&site.home, &export, &[]).await.succeeded(), "0 added, 3 already here, 0 refused\n");
    let empty = Site::start().await;
    empty.partner("shop", "open").await;
    import(&empty.home, &export, &[]).await.succeeded();
    assert_eq!(empty.home.run(&["export"]).await.succeeded(), export);
    for column in ["nickname", "standing", "locked", "funds_stopped"] {
        assert_eq!(empty.home.select(column, "users ORDER BY uid"), site.home.select(column, "users ORDER BY uid"));
    }
}

#[tokio::test]
async fn a_name_or_a_number_alone_is_kept_as_merely_stated() {
    let site = Site::start().await;
    let file = format!(
        "mobile,real_name,id_card,password_md5\n{MOBILE},{NAME},,\n{OTHER_MOBILE},,{ID_CARD},{}\n",
        md5(PASSWORD)
    );
    import(&site.home, file, &[]).await.succeeded();
    let (export, stored) = (site.home.run(&["export"]).await.succeeded(), site.home.raw_database());
    assert!([NAME, ID_CARD].iter().all(|text| export.contains(text) && !stored.contains(text)));
    assert_eq!((result_of(&export, &[]).await, site.home.count("customers")), (export, 0));
    site.sign_in(ID_CARD, PASSWORD).await.refuses("password", "not right");
    let mut desk = crate::staff::staff_member(&site, "viewer").await;
    desk.get(&format!("/staff/search?q={NAME}")).await.is("staff-user").says("Stated identity").says("***例");
    desk.get(&format!("/staff/search?q={OTHER_MOBILE}")).await.says("Stated identity").hides(ID_CARD);
}

#[tokio::test]
async fn every_way_of_saving_the_file_gives_the_same_users() {
    let clean = result_of(CLEAN, &[]).await;
    assert!(clean.contains(",10000000001,19900000001,test@example.com,Tester,小测,测试样例,01,110101199001029920,,2020-03-14T15:09:00+08:00,"));
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let reversed: String =
        CLEAN.lines().map(|line| format!("\"{}\"\r", line.rsplit(',').collect::<Vec<_>>().join("\",\""))).collect();
    let chinese = CLEAN.replace(
        "user_no,mobile,email,login_name,nickname,real_name,id_card,created_at",
        "用户号,手机号,邮箱,登录名,昵称,姓名,身份证号,注册时间",
    );
    let files = [
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")).into_bytes(),
        utf16(u16::to_le_bytes, &format!("\u{feff}{}", CLEAN.replace(',', "\t"))),
        utf16(u16::to_be_bytes, CLEAN),
        encoding_rs::GB18030.encode(&chinese).0.into_owned(),
        format!("Users, as of today\n\n{}", CLEAN.replace(',', ";").replace('\n', "\n;;;\n\n")).into_bytes(),
        reversed.replace("login_name", " Login Name").into_bytes(),
        format!("Email\n筛选条件;手机号;全部\n{}", CLEAN.replace(',', ";")).into_bytes(),
        CLEAN
            .replace("_at\n", "_at,address\n")
            .replace(":00\n", ":00,\"Room 1\n1, 2, 3, 4, 5, 6, 7, 8, 9, Road\"\n")
            .into(),
        CLEAN
            .replace("19900000001", "'+86 199 0000 0001")
            .replace("19900000002,,", "19900000002.0,NULL,")
            .replace(ID_CARD, &format!("=\"{ID_CARD}\""))
            .trim()
            .into(),
    ];
    for (result, place) in join_all(files.iter().map(|file| result_of(file, &[]))).await.iter().zip(0..) {
        assert_eq!(*result, clean, "file {place}");
    }
}

#[tokio::test]
async fn a_workbook_gives_the_same_users_and_a_rounded_number_is_not_guessed_at() {
    let workbook = |id_as_number: bool| {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.write(0, 1, "A title").unwrap();
        for (line, row) in CLEAN.lines().zip(2..) {
            for (cell, column) in line.split(',').zip(1..) {
                match (column, cell.parse::<f64>()) {
                    (9, _) if row > 2 => sheet.write_with_format(
                        row,
                        column,
                        ExcelDateTime::parse_from_str(cell).unwrap(),
                        &Format::new().set_num_format("m/d/yy h:mm"),
                    ),
                    (2 | 3, Ok(number)) => sheet.write(row, column, number),
                    (8, Ok(number)) if id_as_number => sheet.write(row, column, number),
                    _ => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
        workbook.save_to_buffer().unwrap()
    };
    assert_eq!(result_of(workbook(false), &[]).await, result_of(CLEAN, &[]).await);
    let said = import(&Home::new(""), workbook(true), &[]).await.stderr;
    assert!(said.starts_with("line 4, column id_card: A spreadsheet turned"), "{said}");
}

#[tokio::test]
async fn every_spelling_of_a_time_means_the_same_or_is_refused() {
    let same = [
        "2020-03-14T07:09:00Z",
        "2020-03-14 09:09:00+02:00",
        "2020/3/14 15:09",
        "2020-03-14 02:09:00-5",
        "2020-03-14 15:09+8",
        "2020.03.14 15:09:00.000",
        "2020年3月14日 15时09分",
        "2020/3/14 下午3:09:00",
        "14/03/2020 15:09",
        "3/14/2020 3:09 PM",
        "14-Mar-2020 15:09",
        "March 14 2020 15:09",
        "20200314150900",
        "1584169740",
        "1584169740000",
        "２０２０-03-14 07:09 UTC",
    ];
    let refused = [
        "03/04/2020",
        "20-03-14",
        "43904",
        "2020-02-30",
        "2020-03-14 25:00",
        "2999-01-01",
        "2020-03-14 15:09 EST",
        "2020-03-14 15:09+99",
    ];
    let (home, rows) =
        (Home::new(""), same.iter().chain(&refused).zip(0..).map(|(time, n)| format!("user{n},{time}\n")));
    let ran = import(&home, format!("login_name,created_at\n{}", rows.collect::<String>()), &[]).await;
    assert_eq!(home.select("created_at", "users"), ["1584169740000"; 16], "{}", ran.stderr);
    assert!(
        ran.stderr.matches("column created_at").count() == refused.len()
            && ran.stderr.contains("not clear which is the day")
    );
}

#[tokio::test]
async fn good_rows_go_in_and_each_bad_one_is_reported_alike_in_a_dry_run() {
    let home = Home::new("");
    let file = format!(
        "mobile,real_name,id_card,user_no,partner,notes\r\n{MOBILE},{NAME},{ID_CARD},10000000001,,\"two\r\nlines\"\r\n\r\n\
         {MOBILE},,,,,\r\n19900000002,{NAME},1.10101E+17,,,\r\n19900000003,{NAME},{ID_CARD},,,\r\n19900000004,,,10000000001,,\r\n\
         19900000005,,1.10101E17,,,\r\n,,,,,no one\r\n19900000006,,,,nobody,\r\n19900000007,,,,,a,b\r\n19900000008\r\n\
         19900000009,,,,,\"open\r\n19900000010,,,,,\r\n"
    );
    home.run(&["check"]).await.succeeded();
    let rehearsal = import(&home, &file, &["--dry-run"]).await;
    assert_eq!((rehearsal.stdout.as_str(), home.count("users")), ("2 would be added, 0 already here, 9 refused\n", 0));
    let ran = import(&home, &file, &[]).await;
    assert_eq!((ran.code, &ran.stderr, home.count("users")), (Some(1), &rehearsal.stderr, 2));
    insta::assert_snapshot!(ran.stderr, @r"
    warning: these columns are unknown, and are ignored: notes
    line 5, column mobile: Another user, or an earlier row, has this
    line 6, column id_card: A spreadsheet turned this number into scientific notation, and its last digits are lost
    line 7, column id_card: Another user, or an earlier row, has this
    line 8, column user_no: Another user has this number
    line 9, column id_card: A spreadsheet turned this number into scientific notation, and its last digits are lost
    line 10, column mobile / email / login_name: This is required
    line 11, column partner: No partner has this id
    line 12: More cells than the header has; a separator may need quotation marks
    line 14: A quotation mark is not closed, so the lines after it ran into this one
    kaihu: mend the refused rows and run it again: no one is added twice
    ");
}

#[tokio::test]
async fn a_file_that_cannot_be_read_for_sure_is_refused_by_its_cause() {
    let home = Home::new("");
    let western = b"login_name,nickname\nsample,M\xfcller Jos\xe9e\n";
    for (file, advice) in [
        (&western[..], "--encoding"),
        (&encoding_rs::BIG5.encode("login_name,nickname\nsample,一個測試用戶名\n").0, "--encoding"),
        (b"", "found no header"),
        (b"mobile,Mobile\n", "two columns"),
        (b"\xd0\xcf\x11\xe0old", "old xls"),
        (b"PK\x03\x04cut short", "cannot read"),
    ] {
        import(&home, file, &[]).await.failed_saying(advice);
    }
    import(&home, western, &["--encoding", "klingon"]).await.failed_saying("no encoding called klingon");
    home.run(&["import", "missing.csv"]).await.failed_saying("cannot open missing.csv");
    let rare = encoding_rs::GB18030.encode("login_name,nickname\nsample,测试喆\n").0;
    assert!(result_of(rare, &[]).await.contains("测试喆"));
    assert!(result_of("login_name,nickname\nsample,Josée\n", &[]).await.contains("Josée"));
    assert!(result_of(western, &["--encoding", "windows-1252"]).await.contains("Müller Josée"));
}

#[tokio::test]
async fn running_it_again_after_a_kill_adds_nothing_twice_not_even_someone_who_has_left() {
    let home = Arc::new(Home::new(""));
    let rows: String =
        (0..12_000).map(|n| format!("199{n:08},{}\n", if n == 1 { md5(PASSWORD) } else { String::new() })).collect();
    std::fs::write(home.path("users"), format!("mobile,password_md5\n{rows}")).unwrap();
    let site = Site::inside(home.clone()).await;
    let mut child = home.command(&["import", "users"]).stdout(std::process::Stdio::null()).spawn().unwrap();
    eventually("the first batch", async || (home.count("users") > 0).then_some(())).await;
    child.kill().and_then(|()| child.wait()).unwrap();

    site.sign_in(MOBILE, PASSWORD)
        .await
        .get("/profile/privacy/close")
        .await
        .submit(&[("password", PASSWORD), ("agree", "on")])
        .await
        .says("is closed");
    assert!(home.run(&["import", "users"]).await.succeeded().ends_with(" 0 refused\n"));
    assert_eq!(
        ["users", "identifiers", "audit WHERE action = 'user.registered'"].map(|rows| home.count(rows)),
        [12_000, 11_999, 12_000]
    );
}

/// Each reading is this many milliseconds after the last, so that every chunk of rows seems to take that long.
struct Ticking(AtomicI64, i64);

impl Clock for Ticking {
    fn now(&self) -> Time {
        Time(self.0.fetch_add(self.1, Ordering::SeqCst))
    }
}

/// How many users each transaction of an operator's import adds. Every hundred-and-first row is bad.
#[expect(deprecated, reason = "released programs still call it")]
async fn batches(home: &Home, users: usize, tick: i64) -> Vec<usize> {
    let figment = config::defaults().merge(Toml::file(home.path("Rocket.toml")).nested());
    let began = 1_900_000_000_000 + users as i64 * 1_000_000;
    let app = App::open(Settings::read(&figment).unwrap(), Arc::new(Ticking(began.into(), tick))).await.unwrap();
    let file: String = (0..users).map(|n| format!("199{n:08}\n{}", if n % 100 == 0 { "bad\n" } else { "" })).collect();
    let options = sheet::Options { dry_run: false, encoding: None };
    let (ctx, file) = (Ctx::of(&app, Actor::Operator), Cursor::new(format!("mobile\n{file}")));
    assert!(sheet::import(&ctx, file, options, drop).await.unwrap().is_ok());
    assert_eq!(home.count("users"), users);
    let sizes = home.select("count(*)", &format!("audit WHERE at >= {began} GROUP BY at ORDER BY at"));
    sizes.iter().map(|size| size.parse().unwrap()).collect()
}

const FOUR_SECONDS_OF_PATIENCE: &str = "databases.main.timeout = 3";

#[tokio::test]
async fn beside_a_server_a_transaction_ends_when_its_time_is_up() {
    let home = Arc::new(Home::new(FOUR_SECONDS_OF_PATIENCE));
    let _server = Site::binary(&home).await;
    assert_eq!(batches(&home, 1980, 400).await, [1000, 980]);
    assert_eq!(batches(&home, 3980, 900).await, [20, 500, 500, 500, 480]);
}

#[tokio::test]
async fn once_the_server_has_stopped_a_transaction_goes_on_for_longer() {
    let home = Arc::new(Home::on(None, FOUR_SECONDS_OF_PATIENCE));
    drop(Site::binary(&home).await);
    assert_eq!(batches(&home, 3980, 900).await, [3000, 980]);
}

#[tokio::test]
async fn a_quick_import_takes_one_transaction() {
    let home = Arc::new(Home::new(FOUR_SECONDS_OF_PATIENCE));
    let _server = Site::binary(&home).await;
    assert_eq!(batches(&home, 3465, 1).await, [3465]);
}
