use std::sync::Arc;

use diesel::connection::SimpleConnection;

use crate::faults::{Progress, keep_registering, whole_users};
use crate::support::*;

#[tokio::test]
async fn a_backup_taken_under_load_restores_whole_beside_a_running_server_and_on_a_new_machine() {
    let home = Arc::new(Home::on(None, ""));
    let site = Site::binary(&home).await;
    let (shop, progress) = (site.partner("shop", "open").await, Progress::default());
    let back_up = async {
        progress.wait_for_more(10).await;
        let before = progress.acknowledged.borrow().clone();
        assert!(home.run(&["backup", "backup.db"]).await.succeeded().contains("master key is not in it"));
        before
    };
    let before = tokio::select! {
        before = back_up => before,
        _ = join_all((0..4).map(|_| keep_registering(&shop, &progress))) => panic!("the load stopped"),
    };
    shop.register(MOBILE, "later").await.is(200, 0);
    home.run(&["backup", "backup.db"]).await.failed_saying("exists");

    assert!(home.run(&["restore", "backup.db"]).await.succeeded().contains("is kept as"));
    let restored = whole_users(&home);
    assert!(before.iter().all(|number| restored.contains(number)) && home.execute("DELETE FROM audit").is_err());
    shop.register(MOBILE, "later").await.is(200, 0);

    let (new, backup) = (Home::on(None, ""), home.path("backup.db").display().to_string());
    new.run(&["restore", &backup]).await.failed_saying("the backup needs key");
    new.run(&["partner", "list"]).await.succeeded();
    new.run(&["restore", &backup]).await.failed_saying("another master key");
    std::fs::copy(home.path("data/master.key"), new.path("data/master.key")).unwrap();
    new.execute("PRAGMA wal_checkpoint(TRUNCATE)").unwrap();
    std::fs::write(&new.database, "a ruined file, long enough to be read as a header".repeat(99)).unwrap();
    new.run(&["restore", &backup]).await.succeeded();
    assert!(
        whole_users(&new).len() >= before.len() && new.run(&["partner", "list"]).await.succeeded().contains("SHOP Ltd")
    );
}

#[tokio::test]
async fn a_backup_does_not_wait_for_a_writer() {
    let home = Home::on(None, "");
    home.run(&["partner", "list"]).await.succeeded();
    let mut writer = kaihu::store::Conn::open(&home.database).unwrap();
    writer.batch_execute("BEGIN IMMEDIATE").unwrap();
    assert!(home.run(&["backup", "backup.db"]).await.succeeded().contains("Users in it: 0"));
}

#[tokio::test]
async fn a_bad_backup_changes_nothing() {
    let home = Home::on(None, "");
    let said = home.run(&["backup", "backup.db"]).await.succeeded();
    assert!(said.contains(&format!("from {}. Users in it: 0.", home.database)), "{said}");
    home.run(&["restore", &home.database]).await.failed_saying("the database itself");
    home.run(&["partner", "add", "shop", "--name", "Shop", "--api", "open"]).await.succeeded();
    let whole = std::fs::read(home.path("backup.db")).unwrap();
    for bytes in [&whole[..whole.len() / 2], b"", b"mobile\n"] {
        std::fs::write(home.path("bad.db"), bytes).unwrap();
        home.run(&["restore", "bad.db"]).await.failed_saying("nothing was changed");
    }
    let newer = Home::on(Some(home.path("backup.db").display().to_string()), "");
    newer.execute("INSERT INTO __diesel_schema_migrations (version) VALUES ('9999')").unwrap();
    home.run(&["restore", "backup.db"]).await.failed_saying("the backup is from a newer release");
    assert_eq!(home.count("partners"), 1);
}

#[tokio::test]
async fn a_restore_revives_no_session_and_tells_a_partner_with_an_older_cursor_to_reconcile() {
    let home = Arc::new(Home::on(None, ""));
    let site = Site::inside(Arc::clone(&home)).await;
    let (shop, user) = (site.partner("shop", "open").await, site.register(MOBILE).await);
    home.run(&["backup", "backup.db"]).await.succeeded();
    shop.register("19900000011", "lost").await;
    let cursor = shop.get("/openapi/events").await.text("/next");

    assert!(home.run(&["restore", "backup.db"]).await.succeeded().contains("Redo any block"));
    assert!(!user.is_signed_in().await && home.count("safeguards WHERE browser_epoch > 0") == 1);
    shop.register("19900000012", "new").await;
    let refused = shop.get(&format!("/openapi/events?after={cursor}")).await;
    assert!(refused.status == 400 && refused.json.to_string().contains("/openapi/users"), "{refused:?}");
    let events = shop.get("/openapi/events").await;
    assert_eq!(events.text("/events/0/data/third_party_user_id"), "new");
}

#[tokio::test]
async fn a_slip_in_the_settings_makes_no_database_and_shows_no_secret() {
    let misspelt = Home::on(None, "metric.token = 'x'");
    misspelt.run(&["backup", "backup.db"]).await.failed_saying("no new database");
    for line in ["master_key = SECRET1=", "metrics.token = 20304050607080901"] {
        let said = Home::on(None, line).run(&["check"]).await.stderr;
        assert!(said.contains("fix ") && !said.contains("SECRET1") && !said.contains("2030405"), "{said}");
    }
}
