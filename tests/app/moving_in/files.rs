use std::io::{Cursor, Write};

use rust_xlsxwriter::Workbook;

use super::*;
use crate::staff::staff_member;

#[tokio::test]
async fn a_column_that_may_matter_stops_the_import_until_it_is_explained() {
    let (site, hash) = (Site::start().await, md5(OLD_PASSWORD));
    let file = format!("手机号,状态,密码,备注\n{MOBILE},黑名单,{hash},x\n{OTHER_MOBILE},正常,{hash},\n");
    import(&site.home, &file, &[]).await.failed_saying("--map 密码=password_md5");
    import(&site.home, &file, &["--map", "口令=password_md5"]).await.failed_saying("no column 口令");
    for (heading, value) in [
        ("user_pwd", "x"),
        ("del_flag", "1"),
        ("审核状态", "2"),
        ("c7", "$2b$04$abcdefghijklmnopqrstuuabcdefghijklmnopqrstuvwxyz01232"),
        ("c8", EMAIL),
        ("c9", ID_CARD),
        ("风控标记", "黑名单"),
        ("is_valid", "0"),
        ("禁止登录", "是"),
        ("pw", "x"),
    ] {
        import(&site.home, format!("mobile,{heading}\n{MOBILE},{value}\n"), &[])
            .await
            .failed_saying(&format!("--ignore {heading}"));
    }
    assert_eq!(site.home.count("users"), 0);
    import(&site.home, &file, &["--map", "密码=password_md5", "--ignore", "备注"]).await.succeeded();
    site.sign_in(MOBILE, OLD_PASSWORD).await.says("barred");
    assert!(signs_in(&site, OTHER_MOBILE).await);
}

#[tokio::test]
async fn what_other_programs_export_gives_the_same_users_as_a_clean_file() {
    let clean = |text: String| {
        text.lines().skip(1).map(|line| line[44..].to_owned()).collect::<std::collections::BTreeSet<_>>()
    };
    let expected = "login_name,mobile,email,created_at,standing\none,19900000001,test@example.com,2019-03-14,normal\n,19900000002,,2020-11-05,disabled\n";
    let expected = clean(result_of(expected, &[]).await);
    for file in [
        "用户名,联系电话（必填）,邮箱,创建时间,账号状态\none,19900000001,test@example.com,14/03/2019,启用\n19900000002,19900000002,无,05/11/2020,已禁用\n",
        "id,last_login,is_superuser,username,phone,email,is_active,date_joined\n1,2020-01-01,f,one,19900000001,test@example.com,t,3/14/2019\n2,,f,19900000002,\\N,N/A,f,11/5/2020\n",
        ",userName,phoneNumber,E-mail,createTime,isDisabled\n0,one,19900000001.0,test@example.com,43538,False\n1,None,19900000002.0,nan,44140.0,True",
    ] {
        assert_eq!(clean(result_of(file, &[]).await), expected, "{file}");
    }
}

#[tokio::test]
async fn a_value_that_cannot_stay_is_dropped_aloud_and_a_row_that_cannot_be_trusted_is_refused() {
    let (home, hash, long) = (Home::new(""), md5(PIN), format!("{}@{}.example.com", "a".repeat(60), "b".repeat(60)));
    let file = format!(
        "mobile,email,password_md5,pay_password_md5,created_at,status\n{MOBILE},{long},{hash},{hash},0000-00-00 00:00:00,null\n\
         {OTHER_MOBILE},,,,03/04/2020,\n19900000003,,,,,1\n19900000004,four@example.co"
    );
    let said = import(&home, &file, &[]).await.stderr;
    for words in [
        "equals the login password is dropped",
        "line 3, column created_at",
        "--date-order",
        "`active` or `disabled`",
        "line 5: It has 2 cells of 6",
    ] {
        assert!(said.contains(words), "{words}: {said}");
    }
    assert_eq!((home.count("users"), home.select("kind", "passwords")), (1, vec!["login".into()]));
    import(&home, &file, &["--date-order", "mdy"]).await;
    assert!(home.run(&["export"]).await.succeeded().contains("2020-03-04T"));
    assert!(result_of("login_name,nickname\nsample,Ана\n", &[]).await.contains("Ана"));
}

#[tokio::test]
async fn a_mended_file_fills_gaps_and_restricts_and_replaces_nothing() {
    let (site, hash) = (Site::start().await, md5(OLD_PASSWORD));
    import(&site.home, format!("mobile\n{MOBILE}\n{OTHER_MOBILE}\n19900000003\n"), &[]).await.succeeded();
    let mut early = site.by_code("/login/code", OTHER_MOBILE).await;
    early.choose_passwords(PASSWORD, PIN).await.submit(&[("nickname", "my own")]).await;
    let barred = site.by_code("/login/code", "19900000003").await;
    site.register("19900000004").await;
    let rows = [
        (MOBILE, ""),
        (OTHER_MOBILE, ""),
        ("19900000003", "blacklisted"),
        ("19900000004", "blacklisted"),
        ("19900000005", ""),
        ("19900000005", "disabled"),
    ];
    let rows: String = rows.iter().map(|(mobile, standing)| format!("{mobile},theirs,{hash},{standing}\n")).collect();
    let file = format!("mobile,nickname,password_md5,standing\n{rows}");
    let rehearsal = import(&site.home, &file, &["--update", "--dry-run"]).await.stdout;
    assert!(
        rehearsal == "1 would be added, 2 would be updated, 1 already here, 2 refused\n" && barred.is_signed_in().await,
        "{rehearsal}"
    );
    assert_eq!(
        import(&site.home, &file, &["--update"]).await.stdout,
        "1 added, 2 updated, 1 already here, 2 refused\n"
    );
    assert!(signs_in(&site, MOBILE).await && !signs_in(&site, OTHER_MOBILE).await && !barred.is_signed_in().await);
    assert_eq!(
        [site.home.count("users WHERE nickname = 'my own'"), site.home.count("users WHERE standing <> 'normal'")],
        [1, 1]
    );
}

#[tokio::test]
async fn a_mended_file_brings_back_no_one_who_has_closed_or_moved() {
    let (site, hash) = (Site::start().await, md5(PASSWORD));
    import(&site.home, format!("mobile,password_md5\n{MOBILE},{hash}\n{OTHER_MOBILE},{hash}\n"), &[]).await.succeeded();
    let mut leaver = site.sign_in(MOBILE, PASSWORD).await;
    leaver.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    let moved = json!({"uid": site.home.select("uid", "identifiers")[0], "mobile": "19900000003"});
    site.partner("own", "channel").await.channel("/certify/mobile", moved).await.resp("0000");
    for flags in [&["--update"][..], &[]] {
        let said = import(&site.home, format!("mobile,nickname\n{MOBILE},a\n{OTHER_MOBILE},b\n"), flags).await.stderr;
        assert_eq!((said.matches("has since changed this").count(), site.home.count("users")), (2, 2), "{said}");
    }
}

#[tokio::test]
async fn a_heading_that_may_mean_something_else_or_bar_someone_stops_the_import() {
    let home = Home::new("");
    for heading in [
        "手机号（紧急联系人）",
        "姓名（推荐人）",
        "密码(支付)",
        "状态（实名）",
        "account_password",
        "account_enabled",
        "user_state",
        "是否拉黑",
    ] {
        let said = import(&home, format!("email,{heading}\n{EMAIL},1\n"), &[]).await.stderr;
        assert!(said.contains("--map") && home.count("users") == 0, "{heading}: {said}");
    }
    import(&home, format!("手机号（11位）,邮箱 (optional)\n{MOBILE},{EMAIL}\n"), &[]).await.succeeded();
    assert_eq!(home.count("identifiers"), 2);
}

/// As openpyxl, and so pandas, writes a formula.
fn without_results(workbook: Vec<u8>) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut new = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..old.len() {
        let mut part = old.by_index(index).unwrap();
        new.start_file(String::from_utf8_lossy(part.name_raw()), zip::write::SimpleFileOptions::default()).unwrap();
        new.write_all(std::io::read_to_string(&mut part).unwrap().replace("</f><v>0</v>", "</f><v></v>").as_bytes())
            .unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[tokio::test]
async fn the_visible_sheet_with_users_is_read_and_a_formula_needs_its_value() {
    let mut workbook = Workbook::new();
    for (name, cells) in
        [("old", ["mobile", OTHER_MOBILE]), ("cover", ["Users of the shop", "Email"]), ("users", ["mobile", MOBILE])]
    {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_column(0, 0, cells).unwrap().set_active(name == "cover").set_hidden(name == "old");
    }
    let file = workbook.save_to_buffer().unwrap();
    assert!(
        result_of(&file, &[]).await.contains(MOBILE)
            && result_of(&file, &["--sheet", "old"]).await.contains(OTHER_MOBILE)
    );
    import(&Home::new(""), &file, &["--sheet", "none"]).await.failed_saying("old, cover, users");

    let sheet = workbook.worksheet_from_name("users").unwrap();
    sheet.write(0, 1, "standing").unwrap().write_formula(1, 1, "=\"black\"&\"listed\"").unwrap();
    let said = import(&Home::new(""), without_results(workbook.save_to_buffer().unwrap()), &[]).await.stderr;
    assert!(said.contains("line 2, column standing: A formula with no saved value"), "{said}");
}

#[tokio::test]
async fn a_file_past_a_limit_adds_no_one() {
    let (home, good, long) = (Home::new(""), format!("mobile,notes\n{MOBILE},\n"), "x".repeat(2 << 20));
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_row(0, 0, vec![&long[..32_000]; 400]).unwrap();
    for (file, limit) in [
        (format!("{good}{long}\n").into_bytes(), "line 3 is past the limit of 1024 KiB"),
        (format!("{good}{OTHER_MOBILE},{}\n", &long[..200_000]).into_bytes(), "128 KiB for a cell"),
        (format!("{good}{}\n", "x,".repeat(501)).into_bytes(), "500 columns"),
        (json!({"users": [{"username": "first"}, {"username": long}]}).to_string().into_bytes(), "1024 KiB for a row"),
        (workbook.save_to_buffer().unwrap(), "1024 KiB for a row"),
    ] {
        import(&home, file, &[]).await.failed_saying(limit);
    }
    assert_eq!(home.count("users"), 0);
}

#[tokio::test]
async fn the_console_matches_strange_columns_and_gives_back_the_refused_rows() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "admin").await;
    let file = format!("F1;F2;F3\n{MOBILE};{};a\n=1+1;;b\n", md5(OLD_PASSWORD));
    desk.get("/staff/import").await.upload("file", file.as_bytes()).await.says("Found no header");
    desk.preview_again(&[("F1", "mobile"), ("F2", "password_md5"), ("F3", "ignore")], &[]).await;
    desk.says("To add: 1").submit(&[]).await.says("Added: 1").follow("Download the refused").await;
    let rows: Vec<_> = desk.body.trim_start_matches('\u{feff}').lines().collect();
    assert!(
        rows.len() == 2
            && rows[0] == "line,cause,F1,F2,F3"
            && rows[1].contains("mobile: ")
            && rows[1].ends_with(",'=1+1,,b"),
        "{rows:?}"
    );
    assert!(signs_in(&site, MOBILE).await);
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn an_upload_past_a_limit_leaves_a_server_with_2_gb_up() {
    use kaihu::service::{Clock, SystemClock};
    let home = std::sync::Arc::new(Home::new(""));
    let inside = Site::inside_at(home.clone(), SystemClock.now()).await;
    let desk = crate::staff::staff_member(&inside, "admin").await;
    let mut capped = std::process::Command::new("sh");
    capped.args(["-c", "ulimit -v 2097152 && exec $0", env!("CARGO_BIN_EXE_kaihu")]).current_dir(home.path(""));
    // Address space, which this cap counts, grows with the machine's cores unless the allocator is told otherwise.
    capped.env("MALLOC_ARENA_MAX", "2");
    let site = Site::of_process(&home, Process::start(&home, capped).await);
    let mut desk = Browser { site: &site, ..desk };
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet().write(0, 0, "mobile").unwrap();
    sheet.write_row(1, 0, std::iter::repeat_n("x".repeat(32_000), 400)).unwrap();
    for file in [workbook.save_to_buffer().unwrap(), format!("mobile\n{}\n", "1".repeat(3 << 20)).into_bytes()] {
        desk.get("/staff/import").await.upload("file", &file).await.says("past the limit");
    }
    assert_eq!(site.http.get(site.url("/readyz")).send().await.unwrap().status(), 200);
}

#[tokio::test]
async fn a_blank_in_a_column_of_who_is_verified_is_not_a_yes() {
    let home = Home::new("");
    import(&home, format!("email,email_verified\n{EMAIL},NULL\nyes@example.com,1\n"), &[]).await.succeeded();
    assert_eq!(home.select("value", "identifiers WHERE proven"), ["yes@example.com"]);
}

#[tokio::test]
async fn a_refused_row_keeps_its_salt_through_the_download_and_the_preview_keeps_its_choices() {
    let site = Site::start().await;
    let (mut desk, scheme) = (staff_member(&site, "admin").await, "md5(password+salt)");
    let file = format!("mobile,password,salt\n{MOBILE},,\nmend me,{},+a\n", md5(&format!("{OLD_PASSWORD}+a")));
    desk.get("/staff/import").await.upload("file", file.as_bytes()).await;
    desk.preview_again(&[("password", "password_hash")], &[("password_scheme", scheme)]).await;
    assert_eq!(desk.attributes("[name=column] option[selected]", "value"), ["password_hash"]);
    assert_eq!(desk.attributes("#password_scheme", "value"), [scheme]);

    let mended = desk.submit(&[]).await.follow("Download the refused").await.body.replace("mend me", OTHER_MOBILE);
    import(&site.home, mended, &["--map", "password=password_hash", "--password-scheme", scheme]).await.succeeded();
    assert!(signs_in(&site, OTHER_MOBILE).await);
}
