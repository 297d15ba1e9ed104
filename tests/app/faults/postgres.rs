//! These need a server of their own, from `.ci/with-postgres`, and so run only when asked for.

use super::*;
use diesel::connection::SimpleConnection;
use kaihu::store::Conn;

fn pg_ctl(action: &str) {
    let command =
        format!("{} {action}", std::env::var("KAIHU_TEST_PG_CTL").expect("run this through .ci/with-postgres"));
    assert!(std::process::Command::new("sh").args(["-c", &command]).status().unwrap().success());
}

#[tokio::test]
#[ignore = "stops the PostgreSQL that other tests share"]
async fn a_restart_under_load_gives_503_and_then_normal_service_with_nothing_lost() {
    let site = Site::binary(&Arc::new(Home::new(""))).await;
    let (shop, progress) = (site.partner("shop", "open").await, Progress::default());
    let status = async |path| site.http.get(site.url(path)).send().await.unwrap().status();
    for mode in ["fast", "immediate"] {
        let stop = async {
            progress.wait_for_more(20).await;
            tokio::task::spawn_blocking(move || pg_ctl(&format!("stop -m {mode}"))).await.unwrap();
        };
        let (ends, ()) = tokio::join!(join_all((0..6).map(|_| keep_registering(&shop, &progress))), stop);
        assert_eq!(
            ends,
            [Some(503); 6],
            "{}",
            site.process().log().lines().filter(|line| line.contains("ERROR")).collect::<String>()
        );
        assert_eq!([status("/healthz").await, status("/readyz").await], [200, 503]);
        pg_ctl("start");
        eventually("recovery", async || (status("/readyz").await == 200).then_some(())).await;
    }
    shop.register(MOBILE, "after").await.is(200, 0);
    let stored = whole_users(&site.home);
    assert!(progress.acknowledged.borrow().iter().all(|number| stored.contains(number)));
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn copy_to_moves_an_installation_whole() {
    let old = Site::inside(Arc::new(Home::on(None, ""))).await;
    let mut user = old.partner("shop", "open").await.begin_opening().await;
    let mut png = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(9, 9).write_to(&mut png, image::ImageFormat::Png).unwrap();
    user.open_account()
        .await
        .get("/profile")
        .await
        .submit(&[("nickname", "\\\"𠮷'")])
        .await
        .upload("avatar", png.get_ref())
        .await;
    crate::staff::staff_member(&old, "admin").await;
    std::fs::write(
        old.home.path("users"),
        (0..1500).fold("mobile\n".to_owned(), |rows, n| format!("{rows}198{n:08}\n")),
    )
    .unwrap();
    old.home.run(&["import", "users"]).await.succeeded();

    let (url, key) = (
        fresh_postgres().expect("run this through .ci/with-postgres"),
        std::fs::read_to_string(old.home.path("data/master.key")).unwrap(),
    );
    old.home.run(&["copy-to", &url]).await.succeeded();
    old.home.run(&["copy-to", &url]).await.failed_saying("give an empty database");
    let new = Site::inside(Arc::new(Home::on(Some(url), &format!("master_key = '{}'", key.trim())))).await;
    for table in old.home.select("name", "sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'") {
        assert_eq!(new.home.count(&table), old.home.count(&table), "{table}");
    }
    let mut moved = Browser { site: &new, ..user.clone() };
    let avatar = moved.reload().await.says("\\\"𠮷'").attributes(".person img", "src").remove(0);
    assert_eq!(moved.get(&avatar).await.body, user.get(&avatar).await.body);
    new.sign_in(ID_CARD, PASSWORD).await.get("/profile/connections").await.says("************0005").says("SHOP Ltd");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn database_errors_are_told_apart_by_their_codes_in_any_language() {
    use kaihu::store::StoreError;
    let home = Home::new("");
    let raise = |code: &str, words: &str| {
        let statement = format!("DO $$ BEGIN RAISE '{words}' USING ERRCODE = '{code}'; END $$");
        StoreError::from(home.execute(&statement).unwrap_err())
    };
    assert!(matches!(raise("40P01", "检测到死锁"), StoreError::Contended(_)));
    assert!(matches!(raise("57P01", "由于管理员命令中断联接"), StoreError::Unavailable));
    assert!(matches!(raise("42703", "no column called connection"), StoreError::Query(_)));
}

#[tokio::test]
#[ignore = "makes the PostgreSQL that other tests share read-only"]
async fn a_read_only_server_or_a_held_lock_gives_503_until_it_is_over() {
    use diesel::connection::SimpleConnection;
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let is_ready = async || site.http.get(site.url("/readyz")).send().await.unwrap().status() == 200;
    // No new connection can be made to a read-only server.
    let mut admin = kaihu::store::Conn::open(&site.home.database).unwrap();
    for (read_only, status) in [(true, 503), (false, 200)] {
        admin.batch_execute(&format!("ALTER SYSTEM SET default_transaction_read_only = {read_only}")).unwrap();
        admin.batch_execute("SELECT pg_reload_conf()").unwrap();
        eventually("the change", async || (is_ready().await != read_only).then_some(())).await;
        assert_eq!(shop.register(MOBILE, "u1").await.status, status);
    }
    let mut holder = kaihu::store::Conn::open(&site.home.database).unwrap();
    holder.batch_execute("BEGIN; LOCK TABLE users").unwrap();
    assert_eq!(shop.register(OTHER_MOBILE, "u2").await.status, 503);
    drop(holder);
    assert_eq!(shop.register(OTHER_MOBILE, "u2").await.status, 200);
}

#[tokio::test]
#[ignore = "freezes connections of the PostgreSQL that other tests share"]
async fn a_frozen_server_gives_503_until_it_thaws() {
    let url = format!("{}&application_name=frozen", fresh_postgres().expect("run this through .ci/with-postgres"));
    let site =
        Site::inside(Arc::new(Home::on(Some(url), "databases.main.timeout = 1\ndatabases.main.pool_size = 1"))).await;
    let shop = site.partner("shop", "open").await;
    let pooled =
        "pg_stat_activity WHERE application_name = 'frozen' AND pid <> pg_backend_pid() ORDER BY backend_start";
    let backends = site.home.select("pid", pooled).join(" ");
    let signal =
        |name| std::process::Command::new("sh").args(["-c", &format!("kill -s {name} {backends}")]).status().unwrap();
    signal("STOP");
    let statuses = [shop.register(MOBILE, "u1").await.status, shop.register(MOBILE, "u1").await.status];
    signal("CONT");
    assert_eq!(statuses, [503, 503]);
    eventually("recovery", async || (shop.register(OTHER_MOBILE, "u2").await.status == 200).then_some(())).await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn an_operators_transaction_that_always_loses_ends_by_running_alone() {
    let home = Home::new("");
    home.run(&["partner", "list"]).await.succeeded();
    let loses_unless_alone = "
        CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            PERFORM FROM pg_locks WHERE relation = 'installation'::regclass AND mode = 'ExclusiveLock';
            IF NOT FOUND THEN RAISE serialization_failure; END IF;
            RETURN NEW;
        END $$;
        CREATE TRIGGER lose BEFORE INSERT ON identifiers FOR EACH ROW EXECUTE FUNCTION lose()";
    home.execute(loses_unless_alone).unwrap();
    let file = format!("mobile\n{MOBILE}\n{OTHER_MOBILE}\n");
    assert!(crate::cli::import::import(&home, file, &[]).await.succeeded().starts_with("2 added"));
}

/// Makes each new session lose to an imagined rival, unless its transaction runs alone. Counts the tries.
const ALWAYS_BEATEN: &str = "CREATE SEQUENCE tries; \
    CREATE FUNCTION beat() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN \
        PERFORM nextval('tries'); \
        PERFORM FROM pg_locks \
            WHERE pid = pg_backend_pid() AND relation = 'installation'::regclass AND mode = 'ExclusiveLock'; \
        IF NOT FOUND THEN RAISE serialization_failure; END IF; \
        RETURN NEW; \
    END $$; \
    CREATE TRIGGER beaten BEFORE INSERT ON sessions FOR EACH ROW EXECUTE FUNCTION beat()";

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_request_that_keeps_losing_gets_to_run_alone_but_holds_up_no_one_behind_long_work() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.home.execute(ALWAYS_BEATEN).unwrap();
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);

    site.home.execute("ALTER SEQUENCE tries RESTART").unwrap();
    let mut long_work = Conn::open(&site.home.database).unwrap();
    long_work.batch_execute("BEGIN; LOCK TABLE installation IN ROW SHARE MODE").unwrap();
    let finish = async {
        // The twelfth try would be alone, so a twelfth that is counted has come after that one gave up.
        eventually("more tries", async || (site.home.count("tries WHERE last_value >= 12") == 1).then_some(())).await;
        long_work.batch_execute("COMMIT").unwrap();
    };
    assert!(tokio::join!(site.sign_in(MOBILE, PASSWORD), finish).0.is_signed_in().await);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_unique_key_that_is_always_violated_is_not_retried_as_contention() {
    let home = Home::new("");
    home.run(&["partner", "list"]).await.succeeded();
    let always_taken = "CREATE SEQUENCE tries;
        CREATE FUNCTION taken() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            PERFORM nextval('tries'); RAISE unique_violation;
        END $$;
        CREATE TRIGGER taken BEFORE INSERT ON partners FOR EACH ROW EXECUTE FUNCTION taken()";
    home.execute(always_taken).unwrap();
    home.run(&["partner", "add", "shop", "--name", "Shop", "--api", "open"]).await.failed_saying("unique_violation");
    assert_eq!(home.select("last_value", "tries"), ["3"]);
}
