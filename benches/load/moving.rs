//! Importing customers who have an account and an authorisation, and exporting them in full.

use std::path::Path;

use super::client::Connection;
use super::server::Installation;

pub async fn measure(binary: &Path, postgres: Option<&str>, customers: usize) {
    let headings = ",bank_card,bank_account_no,mandate_cap,mandate_ends_on";
    let cells = |n: usize| format!(",62{:016}1,88{n},50000,2099-12-31", n * 48_271);
    let site = Installation::with_columns(binary, postgres, customers, headings, cells).await;
    let (seconds, peak) = site.time("export --full");
    println!("full export of {customers} customers: {:.0} a second, peak {peak:.0} MB", customers as f64 / seconds);

    let server = site.serve().await;
    let (mut connection, last) = (Connection::open(server.port).await.unwrap(), customers - 1);
    let query = format!("GET /openapi/user/query?third_party_user_id=u{last}");
    assert!(connection.send(&query, &site.credentials, "").await.contains("\"status\":3"));
}
