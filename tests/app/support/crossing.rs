//! Making a request cross another transaction on PostgreSQL, at a known point.

use diesel::connection::SimpleConnection;
use kaihu::store::Conn;

use super::{Site, eventually};

impl Site {
    /// Runs `request` until its statement that begins with `waiter` waits for a transaction that has done `sql`. That
    /// transaction then commits.
    pub async fn behind<T>(&self, sql: &str, waiter: &str, request: impl Future<Output = T>) -> T {
        let mut conn = Conn::open(&self.home.database).unwrap();
        conn.batch_execute(&format!("BEGIN; {sql}")).unwrap();
        let waiting = format!("pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '{waiter} %'");
        let commit = async {
            eventually("the request to wait", async || (self.home.count(&waiting) > 0).then_some(())).await;
            conn.batch_execute("COMMIT").unwrap();
        };
        tokio::join!(request, commit).0
    }
}
