//! Restricting the users in a file.

use super::*;

async fn run(site: &Site, file: &[u8], flags: &[&str]) -> Ran {
    std::fs::write(site.home.path("list"), file).unwrap();
    site.home
        .run(&[&["restrict", "list", "--kind", "funds_stopped", "--reason", "a court order"], flags].concat())
        .await
}

#[tokio::test]
async fn a_list_restricts_whom_it_names_creates_no_one_and_reports_the_rest() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.register(EMAIL).await;
    let list = format!("{ID_CARD}\r\n\r\n{OTHER_MOBILE}\r\n{EMAIL}\r\n'{MOBILE}\r\n1.10101E+17\r\n");
    let stopped = || site.home.count("users WHERE funds_stopped");
    for (flags, summary, now_stopped) in [
        (&["--dry-run"][..], "2 would be restricted, 1 already so, 2 refused", 0),
        (&[], "2 restricted, 1 already so, 2 refused", 2),
        (&[], "0 restricted, 3 already so, 2 refused", 2),
    ] {
        let ran = run(&site, list.as_bytes(), flags).await;
        assert!(ran.stdout.contains(summary) && ran.stderr.contains("line 6: "), "{} {}", ran.stdout, ran.stderr);
        assert!(ran.code == Some(1) && ran.stderr.contains("line 3: No user has this"));
        assert_eq!((stopped(), site.home.count("users")), (now_stopped, 2));
    }
    shop.is_told(2, "suspended", "restricted").await;

    site.manager("risk", "restrict").await.restrict("restrict", "funds_stopped").await;
    let list = format!("{EMAIL}\n{MOBILE}\n{ID_CARD}");
    for (flags, lifted, now_stopped) in
        [(&["--lift", "--dry-run"][..], "1 would be lifted", 2), (&["--lift"], "1 lifted", 1)]
    {
        let ran = run(&site, list.as_bytes(), flags).await;
        assert!(ran.stderr.contains("line 2: still restricted") && !ran.stderr.contains("line 3"), "{}", ran.stderr);
        let summary = format!("{lifted}, 1 still restricted by others, 1 not restricted, 0 refused");
        assert_eq!((ran.succeeded().trim(), stopped()), (summary.as_str(), now_stopped));
    }
}

#[tokio::test]
async fn a_number_that_lacks_a_digit_is_not_just_called_unknown() {
    let site = Site::start().await;
    let list = format!("{MOBILE}\n{}\n{ID_CARD}\n{}", &MOBILE[..10], &ID_CARD[..17]);
    let ran = run(&site, list.as_bytes(), &[]).await;
    let mistyped: Vec<_> = ran.stderr.lines().take(4).map(|line| line.ends_with("it is mistyped")).collect();
    assert_eq!(mistyped, [false, true, false, true], "{}", ran.stderr);
}

#[tokio::test]
async fn in_the_wrong_folder_it_makes_no_database() {
    let home = Home::on(None, "");
    std::fs::write(home.path("list"), MOBILE).unwrap();
    home.run(&["restrict", "list", "--kind", "locked", "--reason", "a fraud"]).await.failed_saying("no database");
    assert!(!std::path::Path::new(&home.database).exists());
}

#[tokio::test]
async fn a_table_is_read_by_its_headings_and_a_doubtful_one_restricts_no_one() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.register(EMAIL).await;
    let table = format!(
        "风险名单\n序号;手机号码;邮箱;紧急联系人\n1;{MOBILE}.0;{EMAIL};\n2;1.9900000001E+10;;{EMAIL}\n3;;;{EMAIL}\n"
    );
    let ran = run(&site, &encoding_rs::GB18030.encode(&table).0, &[]).await;
    assert!(
        ran.stdout.contains("1 restricted, 0 already so, 2 refused") && ran.stderr.contains("line 5"),
        "{}",
        ran.stderr
    );
    assert!(ran.stderr.contains("line 3: These do not all belong to one user"));
    run(&site, format!("1,{EMAIL}\n").as_bytes(), &[]).await.failed_saying("no header");
    run(&site, format!("{EMAIL}\n").repeat(100_002).as_bytes(), &[]).await.failed_saying("split it");
    assert_eq!(
        site.home.select("value", "identifiers WHERE uid IN (SELECT uid FROM users WHERE funds_stopped)"),
        [format!("+86{MOBILE}")]
    );
}

#[tokio::test]
async fn the_console_shows_a_preview_first() {
    let site = Site::start().await;
    let user = site.register(MOBILE).await;
    let (mut desk, file) = (staff_member(&site, "admin").await, format!("手机号\n{MOBILE}\n{OTHER_MOBILE}\n"));
    desk.get("/staff/restrict").await.upload_with("file", file.as_bytes(), &[("kind", "locked")]).await;
    desk.says("would get “Locked”: 1").says("199****0001").hides(MOBILE);
    desk.says("No user has this").submit(&[("reason", "")]).await.refuses("reason", "");
    assert!(user.is_signed_in().await);
    desk.submit(&[("reason", "a fraud ring")]).await.says("have got “Locked”: 1").says("The bank is being told");
    desk.reload().await.says("have “Locked” already");
    assert!(!user.is_signed_in().await);
    desk.get("/staff/restrict")
        .await
        .upload_with("file", file.as_bytes(), &[("kind", "locked"), ("direction", "lift")])
        .await;
    desk.submit(&[("reason", "cleared")]).await.says("is lifted: 1");
    site.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_file_that_cannot_be_read_loses_none_of_the_choices_and_its_encoding_can_be_given() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "admin").await;
    let (choices, chosen) = ([("direction", "lift"), ("kind", "blacklisted")], ["lift", "blacklisted"]);
    let file = [b"mobile,note\n", MOBILE.as_bytes(), b",caf\xe9\n"].concat();
    desk.get("/staff/restrict").await.upload_with("file", &file, &choices).await.says("Give it below");
    assert_eq!(desk.attributes("option[selected]", "value"), chosen);
    desk.upload_with("file", &file, &[("encoding", "windows-1252")]).await.says("already free of “Blacklisted”");
    desk.clone().get(&desk.url.replace("direction=lift", "")).await.refuses("direction", "").hides("would get");
    assert_eq!(desk.follow("Use another file").await.attributes("option[selected]", "value"), chosen);
}
