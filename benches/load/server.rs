//! A release binary in a folder of its own, with generated users.

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::time::{Duration, Instant};

use base64::prelude::{BASE64_STANDARD, Engine};
use diesel::connection::SimpleConnection;
use kaihu::config::{self, Settings};
use kaihu::domain::password::Password;
use kaihu::domain::staff::Role;
use kaihu::service::staff::{self, sign_in};
use kaihu::service::{Actor, App, Ctx, SystemClock, random};
use kaihu::store::Conn;
use rocket::figment::providers::{Format, Toml};
use tempfile::TempDir;

use super::client::Connection;
use super::partner::Partner;

/// The limits are raised, since all the load comes from one address and one partner.
const SETTINGS: &str = "throttle = {sms_per_day = 1000000, codes_per_address_per_hour = 1000000}\nsms.provider = 'http'\n\
                        sms.http.secret = 'whsec_YmVuY2gtYmVuY2gtYmVuY2gtYmVuY2gt'";

pub struct Installation {
    binary: PathBuf,
    folder: TempDir,
    pub users: usize,
    pub partner: Partner,
    /// The header that the partner sends.
    pub credentials: String,
}

/// Scattered, as real ones are, so that no index is written in order.
pub fn mobile(n: usize) -> String {
    format!("199{:08}", n * 48_271 % 99_999_989)
}

pub fn email(n: usize) -> String {
    format!("{}@example.com", mobile(n).chars().rev().collect::<String>())
}

/// Four users share each, up to four million, so that a search has as many to show.
pub fn name(n: usize) -> String {
    let given = [n / 4 % 1009, n / 4 % 1013].into_iter().filter_map(|code| char::from_u32(0x4e00 + code as u32));
    ['测'].into_iter().chain(given).collect()
}

pub fn id_card(n: usize) -> String {
    let body =
        format!("11{:04}19{}{:02}{:02}991", n % 10_000, 60 + n / 10_000 % 40, 1 + n / 400_000 % 12, 1 + n / 4_800_000);
    let sum = body.bytes().fold(0, |sum, digit| (sum + u32::from(digit - b'0')) * 2 % 11);
    format!("{body}{}", char::from_digit((12 - sum) % 11, 10).unwrap_or('X'))
}

/// A figure from `/proc`, so Linux only.
pub fn megabytes(child: &Child, field: &str) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    let kib = status.split_once(field).and_then(|(_, rest)| rest.split_whitespace().next()?.parse::<f64>().ok());
    kib.unwrap_or(f64::NAN) * 1.024 / 1000.0
}

impl Installation {
    pub async fn with_users(binary: &Path, postgres: Option<&str>, users: usize) -> Self {
        Self::with_columns(binary, postgres, users, "", |_| String::new()).await
    }

    /// `headings` and each user's `cells` are added to the file's lines, and begin with a comma.
    pub async fn with_columns(
        binary: &Path,
        postgres: Option<&str>,
        users: usize,
        headings: &str,
        cells: fn(usize) -> String,
    ) -> Self {
        let (folder, partner) = (TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap(), Partner::start().await);
        let database = postgres.map(|url| {
            let schema = format!("b{}", random::id());
            Conn::open(url).unwrap().batch_execute(&format!("CREATE SCHEMA {schema}")).unwrap();
            format!("databases.main.url = '{url}?options=-csearch_path%3D{schema}'")
        });
        let (data, database) = (folder.path().join("data"), database.unwrap_or_default());
        let settings =
            format!("[default]\ndata_dir = {data:?}\n{database}\n{SETTINGS}\nsms.http.url = '{}sms'", partner.url);
        std::fs::write(folder.path().join("Rocket.toml"), settings).unwrap();
        let mut site = Self { binary: binary.to_owned(), folder, users, partner, credentials: String::new() };
        site.credentials = site.add_partner("bench", "--api channel,sso,open --url");
        let (seconds, peak) = site.import(headings, cells);
        println!("import of {users} users: {:.0} rows/s, peak {peak:.0} MB", users as f64 / seconds);
        site.settle("users, identifiers, customers, passwords, partner_links, audit, events");
        site
    }

    /// As if every user had opened an account. In tables of one page, all of PostgreSQL's transactions would clash.
    pub fn fill_bank_tables(&self) {
        let rows = "
            INSERT INTO bank_accounts (uid, kind, sealed_details, trade_password_set, opened_at, card_index)
            SELECT uid, 'PERSONAL', '', TRUE, 0, uid FROM users WHERE import_hash IS NOT NULL;
            INSERT INTO authorisations (uid, partner_id, cap_fen, expires_at, granted_at)
            SELECT uid, 'bench', 1, 0, 0 FROM bank_accounts;
            INSERT INTO bank_operations (idempotency_key, uid, partner_id, kind, state, created_at, next_check_at)
            SELECT uid, uid, 'bench', 'open', 'succeeded', 0, 0 FROM bank_accounts";
        self.connect().batch_execute(rows).unwrap();
        self.settle("bank_accounts, authorisations, bank_operations");
    }

    /// Does now what PostgreSQL would do to newly filled tables within a minute or so, in the middle of some round.
    pub fn settle(&self, tables: &str) {
        if let Conn::Postgres(mut conn) = self.connect() {
            conn.batch_execute(&format!("VACUUM ANALYZE {tables}")).unwrap();
            conn.batch_execute("CHECKPOINT").unwrap();
        }
    }

    pub fn connect(&self) -> Conn {
        Conn::open(&self.settings().database().url).unwrap()
    }

    /// For processes that start from now on.
    pub fn add_settings(&self, lines: &str) {
        let mut file = std::fs::File::options().append(true).open(self.folder.path().join("Rocket.toml")).unwrap();
        writeln!(file, "\n{lines}").unwrap();
    }

    /// The app, inside this process.
    pub async fn operator(&self) -> Ctx {
        Ctx::of(&App::open(self.settings(), Arc::new(SystemClock)).await.unwrap(), Actor::Operator)
    }

    fn settings(&self) -> Settings {
        Settings::read(&config::defaults().merge(Toml::file(self.folder.path().join("Rocket.toml")).nested())).unwrap()
    }

    pub fn scattered(&self, n: usize) -> usize {
        n * 7919 % self.users
    }

    /// `flags` end in the one that takes its URL. Gives the header that it sends.
    pub fn add_partner(&self, id: &str, flags: &str) -> String {
        let added = self.command(&format!("partner add {id} --name Bench {flags} {}", self.partner.url)).output();
        let partner: serde_json::Value = serde_json::from_slice(&added.unwrap().stdout).unwrap();
        let credentials = format!("{id}:{}", partner["secret"].as_str().unwrap());
        format!("Authorization: Basic {}\r\n", BASE64_STANDARD.encode(credentials))
    }

    /// Gives the header that they send.
    pub async fn add_staff(&self) -> String {
        let ctx = self.operator().await;
        let password = Password::guess("a benchmark's password").unwrap();
        staff::add(&ctx, "bench".into(), Role::Viewer, &password).await.unwrap();
        let token = sign_in::sign_in(&ctx, "bench".into(), &password, String::new()).await.unwrap().token;
        let ctx = ctx.with(|caller| caller.session_token = Some(token));
        let code = sign_in::enrolment(&ctx).await.unwrap().1.code_at(ctx.app.now());
        format!("Cookie: staff={}; browser=bench\r\n", sign_in::enrol(&ctx, code).await.unwrap().0)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(&self.binary);
        command.args(arguments.split(' ')).current_dir(self.folder.path());
        command
    }

    fn import(&self, headings: &str, cells: fn(usize) -> String) -> (f64, f64) {
        let mut file = BufWriter::new(std::fs::File::create(self.folder.path().join("users.csv")).unwrap());
        writeln!(file, "uid,mobile,email,real_name,id_card,password_md5,partner,third_party_user_id{headings}")
            .unwrap();
        (0..self.users).for_each(|n| {
            let (uid, more) = (random::id(), cells(n));
            writeln!(file, "{uid},{},{},{},{},{n:032x},bench,u{n}{more}", mobile(n), email(n), name(n), id_card(n))
                .unwrap()
        });
        drop(file);
        self.time("import users.csv")
    }

    /// Gives the seconds that a command took, and its peak memory.
    pub fn time(&self, arguments: &str) -> (f64, f64) {
        let (start, mut peak) = (Instant::now(), 0.0_f64);
        let mut child = self.command(arguments).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            peak = peak.max(megabytes(&child, "VmHWM:"));
            std::thread::sleep(Duration::from_millis(50));
        }
        assert!(child.wait().unwrap().success());
        (start.elapsed().as_secs_f64(), peak)
    }

    pub async fn serve(&self) -> Server {
        let port = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let (log, start) =
            (std::fs::File::create(self.folder.path().join(format!("{port}.log"))).unwrap(), Instant::now());
        let process = self.command("serve").env("ROCKET_PORT", port.to_string()).stdout(log).spawn().unwrap();
        let mut server = Server { process, port, start: Duration::ZERO };
        loop {
            assert!(start.elapsed().as_secs() < 30, "the server did not start");
            if let Ok(mut connection) = Connection::open(port).await {
                connection.send("GET /healthz", "", "").await;
                server.start = start.elapsed();
                return server;
            }
            tokio::time::sleep(Duration::from_millis(1)).await;
        }
    }
}

pub struct Server {
    pub process: Child,
    pub port: u16,
    /// The time to its first answer.
    pub start: Duration,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}
