//! The other tests of this folder also run after a rotation, and so show that each kind of row outlives one.

use std::process::Stdio;
use std::sync::Arc;

use super::release::Upgraded;
use super::*;
use crate::cli::import::import;
use crate::faults::{Progress, keep_registering};

const IMPORTED: usize = 3000;

fn key_in(home: &Home, file: &str) -> String {
    std::fs::read_to_string(home.path(&format!("data/{file}"))).unwrap().trim().to_owned()
}

fn key_id(home: &Home) -> String {
    home.select("key_id", "installation").remove(0)
}

fn id_card(n: usize) -> String {
    with_check_digit(&format!("110101198{}0101{:03}", n / 1000, n % 1000))
}

/// Neither the portal nor an import gives a second account to these ID numbers.
async fn assert_still_taken(old: &Upgraded, newcomer: &mut Browser<'_>) {
    for number in [
        id_card(0),
        id_card(1500),
        id_card(IMPORTED - 1),
        old.id_card("verified").into(),
        old.id_card("bank_pending").into(),
    ] {
        newcomer.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", &number)]).await;
        newcomer.refuses("id_card", "another account");
        let ran = import(&old.site.home, format!("mobile,real_name,id_card\n19700009999,{NAME},{number}\n"), &[]).await;
        assert_eq!(ran.stdout, "0 added, 0 already here, 1 refused\n");
    }
}

#[tokio::test]
async fn a_rotation_under_load_that_is_killed_halfway_and_resumed_loses_nothing() {
    for release in Release::all() {
        let old = release.load().await.with_key_in_file().upgrade().await;
        let (home, shop, progress) = (&old.site.home, old.partner("shop"), Progress::default());
        let rows: String = (0..IMPORTED).map(|n| format!("196{n:08},{NAME},{}\n", id_card(n))).collect();
        let file = format!("mobile,real_name,id_card\n{rows}");
        import(home, &file, &[]).await.succeeded();
        let (exported, old_id, old_key) =
            (home.run(&["export"]).await.succeeded(), key_id(home), key_in(home, "master.key"));
        let mut newcomer = old.site.register(MOBILE).await;

        let rotate = async {
            let mut killed =
                home.command(&["key", "rotate"]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
            // Between the documents' batches if it can, and at the latest before its last column.
            let moved =
                format!("identifiers WHERE kind = 'document' AND value LIKE '%.%' AND value NOT LIKE '{old_id}.%'");
            eventually("a batch", async || (home.count(&moved) > 0).then_some(())).await;
            killed.kill().unwrap();
            killed.wait().unwrap();
            let status = home.run(&["key", "status"]).await.succeeded();
            assert!(status.contains("under way") && status.contains("of users.import_hash"), "{status}");
            assert_still_taken(&old, &mut newcomer).await;
            home.rotate_key().await;
        };
        tokio::select! {
            stopped = keep_registering(&shop, &progress) => panic!("a registration got {stopped:?}"),
            () = rotate => {}
        }

        assert!(home.run(&["key", "status"]).await.succeeded().contains("nothing needs an old key"));
        assert_still_taken(&old, &mut newcomer).await;
        let now = home.run(&["export"]).await.succeeded();
        let now: std::collections::HashSet<_> = now.lines().collect();
        assert!(exported.lines().all(|row| now.contains(row)));
        let stored = home.select("user_no", "users");
        assert!(progress.acknowledged.borrow().iter().all(|number| stored.contains(number)));
        assert_eq!(
            import(home, &file, &[]).await.succeeded(),
            format!("0 added, {IMPORTED} already here, 0 refused\n")
        );

        let restarted = Site::inside_at(home.clone(), old.site.now()).await;
        assert!(Browser { site: &restarted, ..old.tab("active").await }.is_signed_in().await);
        for name in ["19800000000", old.id_card("verified")] {
            assert!(restarted.sign_in(name, PASSWORD).await.is_signed_in().await);
        }
        assert_eq!(key_in(home, &format!("master-{old_id}.key")), old_key);
        home.configure(&format!("master_key = '{old_key}'"));
        home.run(&["export"]).await.failed_saying(&format!("put key {} in its place", key_id(home)));
    }
}

#[tokio::test]
async fn after_a_rotation_nothing_stored_is_under_the_old_key() {
    for release in Release::all() {
        let old = release.load().await.with_key_in_file().upgrade().await;
        let home = &old.site.home;
        let mut theirs = vec![format!("{}.", key_id(home)), "$argon2".into()];
        for (column, rows) in [
            ("value", "identifiers WHERE kind = 'document'"),
            ("name_index", "customers"),
            ("pending_name_index", "users"),
            ("import_hash", "users"),
            ("request_hash", "write_backs"),
            ("document_index", "bank_operations"),
            ("code_hash", "codes"),
        ] {
            let values: Vec<_> = home.select(column, rows).into_iter().filter(|it| !it.is_empty()).collect();
            assert!(!values.is_empty(), "{column}");
            theirs.extend(values);
        }
        home.rotate_key().await;
        let stored = home.raw_database();
        assert_eq!(theirs.iter().filter(|it| stored.contains(*it)).collect::<Vec<_>>(), Vec::<&String>::new());
    }
}

#[tokio::test]
async fn a_key_that_the_release_retired_opens_nothing() {
    for release in Release::having("/former_master_key") {
        let dump = release.load().await;
        dump.home.configure(&format!("master_key = {}", dump.notes["former_master_key"]));
        dump.home.run(&["export"]).await.failed_saying(&format!("put key {} in its place", key_id(&dump.home)));
    }
}

#[tokio::test]
async fn a_password_with_a_retired_keys_pepper_gets_the_new_one_as_it_is_used() {
    for old in upgraded_with("/former_master_key").await {
        let (home, owner) = (&old.site.home, old.uid("pre_opened"));
        let peppered_anew = format!("passwords WHERE owner = '{owner}' AND hash LIKE '{}:%'", key_id(home));
        for before in [0, 1] {
            assert_eq!(home.count(&peppered_anew), before);
            assert!(old.sign_in("pre_opened").await.is_signed_in().await);
        }
    }
}

#[tokio::test]
async fn every_sealed_column_is_known_to_the_rotation() {
    let site = Site::inside(Arc::new(Home::on(None, ""))).await;
    let sealed = "sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name LIKE 'sealed%'";
    let known = std::fs::read_to_string("src/store/keyed_columns.rs").unwrap();
    let mut unknown = site.home.select("t.name || ' ' || c.name", sealed);
    unknown.retain(|it| !known.lines().any(|line| it.split(' ').all(|name| line.contains(&format!("\"{name}\"")))));
    unknown.sort();
    assert_eq!(unknown, ["keyring sealed_ring", "uploads sealed_file"], "those two are redone in their own ways");
}

#[tokio::test]
async fn a_key_in_the_settings_keeps_working_until_the_new_one_is_there() {
    let site = Site::with("master_key = 'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA='").await;
    let (home, mut user) = (&site.home, site.activate(MOBILE).await);
    for _ in 0..2 {
        let said = home.run(&["key", "rotate"]).await.succeeded();
        assert!(said.contains("Not finished"), "{said}");
        home.run(&["check"]).await.succeeded();
        user.reload().await.is("portal-profile-overview");
        let file = said.split([' ', '/']).find(|word| word.starts_with("master-")).unwrap().trim_end_matches('.');
        home.configure(&format!("master_key = '{}'", key_in(home, file)));
        home.rotate_key().await;
    }
    assert!(home.run(&["key", "status"]).await.succeeded().contains("2 passwords"));
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    assert!(home.run(&["key", "status"]).await.succeeded().contains("1 passwords"));
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn an_instance_that_missed_a_whole_rotation_writes_nothing() {
    let key = "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=";
    let site = Site::with(&format!("master_key = '{key}'")).await;
    let shop = site.partner("shop", "open").await;
    std::fs::write(site.home.path("data/master.key"), key).unwrap();
    site.home.configure("");
    site.home.rotate_key().await;
    assert_eq!((shop.register(MOBILE, "u1").await.status, site.home.count("users")), (503, 0));
}

#[tokio::test]
async fn a_known_browser_stays_so_for_a_month_and_an_old_backup_names_its_key() {
    let site =
        Site::inside_at(Arc::new(Home::on(None, "")), kaihu::service::Clock::now(&kaihu::service::SystemClock)).await;
    let (home, mut used) = (&site.home, site.activate(MOBILE).await);
    used.cookies.remove("TGT");
    let (mut unused, old_id) = (used.clone(), key_id(home));
    home.run(&["backup", "old.db"]).await.succeeded();
    home.rotate_key().await;
    used.by_code("/login/code", MOBILE).await.is("portal-profile-overview");
    site.advance(Duration::days(31));
    used.by_code("/login/code", MOBILE).await.is("portal-profile-overview");
    unused.by_code("/login/code", MOBILE).await.is("portal-prove");

    home.run(&["restore", "old.db"]).await.failed_saying(&format!("put key {old_id} in place"));
    std::fs::rename(home.path(&format!("data/master-{old_id}.key")), home.path("data/master.key")).unwrap();
    home.run(&["restore", "old.db"]).await.succeeded();
    assert!(Site::inside(home.clone()).await.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}
