//! Backing an installation up and restoring it, as its operator would, beside a running site.

use super::Home;

impl Home {
    fn is_on_postgres(&self) -> bool {
        kaihu::store::is_postgres(&self.database)
    }

    fn live_tables(&self) -> Vec<String> {
        let own =
            "information_schema.tables WHERE table_schema = current_schema() AND table_name NOT LIKE 'backup of %'";
        self.select("table_name", own)
    }

    /// Replaces any earlier backup. On PostgreSQL each table is copied, so that the tests need no `pg_dump`.
    pub async fn back_up(&self) {
        if !self.is_on_postgres() {
            let _ = std::fs::remove_file(self.path("backup.db"));
            self.run(&["backup", "backup.db"]).await.succeeded();
            return;
        }
        let copy = |it: &String| {
            format!(r#"DROP TABLE IF EXISTS "backup of {it}"; CREATE TABLE "backup of {it}" AS TABLE {it};"#)
        };
        self.execute(&self.live_tables().iter().map(copy).collect::<String>()).unwrap();
    }

    /// Gives what `kaihu restore` or `kaihu restored` prints.
    pub async fn restore(&self) -> String {
        if !self.is_on_postgres() {
            return self.run(&["restore", "backup.db"]).await.succeeded();
        }
        let put_back = |it: &String| {
            format!(r#"DELETE FROM {it}; INSERT INTO {it} OVERRIDING SYSTEM VALUE TABLE "backup of {it}";"#)
        };
        let statements: String = self.live_tables().iter().map(put_back).collect();
        self.execute(&format!("SET session_replication_role = replica; {statements}")).unwrap();
        self.run(&["restored"]).await.succeeded()
    }
}
