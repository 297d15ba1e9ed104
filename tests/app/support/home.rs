//! An installation's folder, database and settings, and the real binary run on them.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use diesel::connection::SimpleConnection;
use diesel::{QueryableByName, RunQueryDsl};
use kaihu::service::random;
use kaihu::store::Conn;
use tempfile::TempDir;

use super::{BASE_URL, eventually};

pub struct Home {
    folder: TempDir,
    pub database: String,
}

pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

#[derive(QueryableByName)]
struct Row {
    #[diesel(sql_type = diesel::sql_types::Text)]
    value: String,
}

/// An empty schema on the test server, if there is one.
pub fn fresh_postgres() -> Option<String> {
    let server = std::env::var("KAIHU_TEST_POSTGRES").ok()?;
    let schema = format!("t{}", random::id());
    Conn::open(&server).unwrap().batch_execute(&format!("CREATE SCHEMA {schema}")).unwrap();
    Some(format!("{server}?options=-csearch_path%3D{schema}"))
}

impl Home {
    /// `settings` are lines of `Rocket.toml`, with dotted keys.
    pub fn new(settings: &str) -> Self {
        Self::on(fresh_postgres(), settings)
    }

    pub fn on(postgres: Option<String>, settings: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let database = postgres.unwrap_or_else(|| folder.path().join("data/kaihu.db").display().to_string());
        let home = Self { folder, database };
        home.configure(settings);
        home
    }

    pub fn configure(&self, settings: &str) {
        let cheap = format!(
            "port = 0\nbase_url = '{BASE_URL}'\ndata_dir = '{}'\ndatabases.main.url = '{}'\ndatabases.main.timeout = 30\n\
             passwords.memory_kib = 64\npasswords.iterations = 1\nthrottle.code_cooldown_secs = 0\n\
             shutdown.ctrlc = false\nshutdown.grace = 2",
            self.path("data").display(),
            self.database,
        );
        // Rocket's `global` profile overrides its `default` one.
        std::fs::write(self.path("Rocket.toml"), format!("[default]\n{cheap}\n[global]\n{settings}\n")).unwrap();
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The values of `expression`, as text, in the rows that `rest` selects.
    pub fn select(&self, expression: &str, rest: &str) -> Vec<String> {
        let query = diesel::sql_query(format!("SELECT COALESCE(CAST({expression} AS TEXT), '') AS value FROM {rest}"));
        query.load::<Row>(&mut Conn::open(&self.database).unwrap()).unwrap().into_iter().map(|row| row.value).collect()
    }

    pub fn count(&self, rows: &str) -> usize {
        self.select("COUNT(*)", rows)[0].parse().unwrap()
    }

    pub fn execute(&self, sql: &str) -> diesel::QueryResult<()> {
        Conn::open(&self.database).unwrap().batch_execute(sql)
    }

    /// Everything that someone who stole the database could read.
    pub fn raw_database(&self) -> String {
        if !kaihu::store::is_postgres(&self.database) {
            let read = |suffix| std::fs::read(format!("{}{suffix}", self.database)).unwrap_or_default();
            return String::from_utf8_lossy(&[read(""), read("-wal")].concat()).into_owned();
        }
        let tables = self.select("table_name", "information_schema.tables WHERE table_schema = current_schema()");
        tables.iter().flat_map(|table| self.select("t", &format!("{table} t"))).collect()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_kaihu"));
        command.args(arguments).current_dir(self.folder.path());
        command
    }

    pub async fn run(&self, arguments: &[&str]) -> Ran {
        self.run_with(arguments, "").await
    }

    pub async fn rotate_key(&self) {
        assert!(self.run(&["key", "rotate"]).await.succeeded().contains("Finished."));
    }

    pub async fn run_with(&self, arguments: &[&str], stdin: &str) -> Ran {
        let mut child = self
            .command(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(stdin.as_bytes()).unwrap();
        let output = tokio::task::spawn_blocking(|| child.wait_with_output()).await.unwrap().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

impl Ran {
    #[track_caller]
    pub fn succeeded(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn failed_saying(self, advice: &str) {
        assert_eq!(self.code, Some(1), "{}{}", self.stdout, self.stderr);
        assert!(self.stderr.contains(advice) && self.stderr.lines().count() == 1, "{}", self.stderr);
    }
}

/// A running server, killed when this is dropped.
pub struct Process {
    pub child: Child,
    pub origin: String,
    log: PathBuf,
}

impl Process {
    pub async fn start(home: &Home, mut command: Command) -> Self {
        let log = home.path(&format!("{}.log", random::id()));
        let file = std::fs::File::create(&log).unwrap();
        let child = command.stdout(file.try_clone().unwrap()).stderr(file).spawn().unwrap();
        let mut process = Self { child, origin: String::new(), log };
        process.origin = eventually("the start", async || {
            assert!(process.child.try_wait().unwrap().is_none(), "the server stopped: {}", process.log());
            let log = process.log();
            let (_, rest) = log.split_once("listening")?.1.split_once("127.0.0.1:")?;
            Some(format!("http://127.0.0.1:{}", rest.split_once(|c: char| !c.is_ascii_digit())?.0))
        })
        .await;
        process
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -s {name} {}", self.child.id())]).status().unwrap().success()
        );
    }

    #[cfg(target_os = "linux")]
    pub fn peak_mib(&self) -> usize {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap().parse::<usize>().unwrap() / 1024
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
