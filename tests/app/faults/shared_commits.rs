//! On SQLite, transactions that arrive together share a commit. Each must still stand or fall alone.

use diesel::connection::SimpleConnection;
use kaihu::store::{Conn, Database, Durability, StoreError};

use crate::support::*;

type Work = fn(&mut Conn) -> Result<(), StoreError>;

fn note(conn: &mut Conn, word: &str) -> Result<(), StoreError> {
    Ok(conn.batch_execute(&format!("INSERT INTO notes VALUES ('{word}')"))?)
}

#[expect(deprecated, reason = "released programs still call it")]
async fn notebook() -> (Home, Database) {
    let home = Home::on(None, "");
    std::fs::create_dir(home.path("data")).unwrap();
    home.execute("CREATE TABLE notes (word TEXT NOT NULL)").unwrap();
    let config = rocket_sync_db_pools::Config { url: home.database.clone(), pool_size: 1, timeout: 30 };
    (home, Database::connect(&config).await.unwrap())
}

/// Keeps the writer busy until each of `writes` has been queued or refused.
async fn while_held<T>(database: &Database, writes: impl Future<Output = T>) -> T {
    let ((hold, held), (release, released)) = (tokio::sync::oneshot::channel(), std::sync::mpsc::channel());
    let holder = database.write(Durability::Synced, move |_| {
        hold.send(()).unwrap();
        released.recv().map_err(|_| StoreError::Unavailable)
    });
    let queued = async {
        held.await.unwrap();
        tokio::join!(biased; writes, async { release.send(()).unwrap() }).0
    };
    tokio::join!(holder, queued).1
}

/// Runs `middle` in one group with two good transactions, and then one more. Gives which succeeded, and what was kept.
async fn in_a_group(middle: Work) -> (Vec<bool>, Vec<String>) {
    let (home, database) = notebook().await;
    let write = async |work: Work| {
        database.write(Durability::Synced, move |conn| conn.serialised(Durability::Synced, work)).await.is_ok()
    };

    let works: [Work; 3] = [|conn| note(conn, "first"), middle, |conn| note(conn, "last")];
    let mut outcomes = while_held(&database, join_all(works.map(&write))).await;
    outcomes.push(write(|conn| note(conn, "later")).await);
    (outcomes, home.select("word", "notes"))
}

#[tokio::test]
async fn a_refused_transaction_undoes_only_itself() {
    let (outcomes, kept) = in_a_group(|conn| note(conn, "refused").and(Err(StoreError::Unavailable))).await;
    assert_eq!(outcomes, [true, false, true, true]);
    assert_eq!(kept, ["first", "last", "later"]);
}

#[tokio::test]
async fn no_one_in_a_lost_group_is_told_that_it_succeeded() {
    // SQLite rolls back by itself like this when the disk is full.
    let faults: [Work; 3] = [
        |conn| Ok(conn.batch_execute("INSERT OR ROLLBACK INTO notes VALUES (NULL)")?),
        |conn| Ok(conn.batch_execute("ROLLBACK")?),
        |_| panic!("a bug"),
    ];
    for fault in faults {
        let (outcomes, kept) = in_a_group(fault).await;
        assert_eq!(outcomes, [false, false, false, true]);
        assert_eq!(kept, ["later"]);
    }
}

#[tokio::test]
async fn a_stalled_writer_refuses_what_does_not_fit_its_queue() {
    let (home, database) = notebook().await;
    let writes = (0..5000).map(|_| database.write(Durability::Written, |conn| note(conn, "queued")));
    let outcomes = while_held(&database, tokio::task::unconstrained(join_all(writes))).await;
    assert_eq!((outcomes.iter().filter(|outcome| outcome.is_ok()).count(), home.count("notes")), (4096, 4096));
}
