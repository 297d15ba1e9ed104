use std::path::Path;

use sha2::{Digest, Sha256};

use super::*;

/// Only a migration fills it, from the rows of 0.1.0, so no release's own dump has any. `queues` checks what it is for.
const FILLED_BY_AN_UPGRADE: &str = "unannounced_restrictions";

/// Each table, with an expression that spells out a row of the columns that it has now.
fn tables(home: &Home) -> Vec<(String, String)> {
    let is_postgres = kaihu::store::is_postgres(&home.database);
    let mut names = if is_postgres {
        home.select("tablename", "pg_tables WHERE schemaname = current_schema()")
    } else {
        home.select("name", "sqlite_master WHERE type = 'table' AND name != 'sqlite_sequence'")
    };
    names.retain(|name| name != "__diesel_schema_migrations");
    let row_of = |table: &str| {
        let (quote, columns) = if is_postgres {
            let own = format!("table_schema = current_schema() AND table_name = '{table}'");
            ("quote_nullable", home.select("column_name", &format!("information_schema.columns WHERE {own}")))
        } else {
            ("quote", home.select("name", &format!("pragma_table_info('{table}')")))
        };
        columns.iter().map(|column| format!("{quote}({column})")).collect::<Vec<_>>().join(" || ' ' || ")
    };
    names.into_iter().map(|table| (row_of(&table), table)).collect()
}

#[tokio::test]
async fn every_row_keeps_every_released_column_through_the_migrations() {
    for release in Release::all() {
        let dump = release.load().await;
        let tables = tables(&dump.home);
        assert!(tables.iter().any(|(_, table)| table == "users"));
        let rows = |home: &Home, (row, table): &(String, String)| home.select(row, &format!("{table} ORDER BY 1"));
        let before: Vec<_> = tables.iter().map(|table| rows(&dump.home, table)).collect();
        let old = dump.upgrade().await;
        for (table, before) in tables.iter().zip(before) {
            assert!(!before.is_empty() || table.1 == FILLED_BY_AN_UPGRADE, "the dump has nothing in {}", table.1);
            assert_eq!(rows(&old.site.home, table), before, "{}", table.1);
        }
    }
}

#[test]
fn released_migrations_are_unchanged() {
    for (path, hash) in Release::all().iter().flat_map(|release| release.entries("migrations")) {
        let file = std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(&path)).expect(&path);
        assert_eq!(hex::encode(Sha256::digest(file)), hash, "{path} is released: add a new migration instead");
    }
}

#[tokio::test]
async fn the_audit_log_grows_and_is_still_append_only() {
    for old in upgraded().await {
        let home = &old.site.home;
        let before = home.count("audit");
        old.site.register(MOBILE).await;
        assert!(home.count("audit") > before);
        assert!(home.execute("DELETE FROM audit").is_err() && home.execute("UPDATE audit SET actor = ''").is_err());
    }
}

#[tokio::test]
async fn the_export_opens_verified_identities() {
    for old in upgraded().await {
        let export = old.site.home.run(&["export"]).await.succeeded();
        for role in ["verified", "authorised"] {
            let row = export.lines().find(|row| row.contains(old.uid(role))).unwrap();
            assert!(row.contains(NAME) && row.contains(old.id_card(role)), "{row}");
        }
    }
}
