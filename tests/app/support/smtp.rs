//! An SMTP server on loopback. It replies in GBK, as some Chinese providers do.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::pki_types::PrivatePkcs8KeyDer;

use super::inbox::Letter;

#[derive(Clone)]
pub struct Smtp {
    /// Lines for `Rocket.toml`.
    pub settings: String,
    pub address: String,
    /// What a client must trust, as PEM.
    pub certificate: String,
    tls: TlsAcceptor,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// By the command's first four letters, or `.` for the end of a message.
    replies: HashMap<&'static str, &'static str>,
    letters: Vec<Letter>,
    /// Whether each login was encrypted.
    logins: Vec<bool>,
}

impl Smtp {
    /// In place of a reply to `.`: the mail is kept, and the connection is closed.
    pub const HANG_UP: &str = "hang up";
    /// In place of a reply to `.`: the mail is kept, and the reply waits until another is set.
    pub const HOLD: &str = "hold";

    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = listener.local_addr().unwrap().to_string();
        let made = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
        let key = PrivatePkcs8KeyDer::from(made.signing_key.serialize_der());
        #[expect(deprecated, reason = "it takes ring, as the product does")]
        let config =
            ServerConfig::builder().with_no_client_auth().with_single_cert(vec![made.cert.der().clone()], key.into());
        let smtp = Self {
            settings: format!("mail.url = 'smtp://{address}'\nmail.from = 'accounts@example.com'"),
            address,
            certificate: made.cert.pem(),
            tls: Arc::new(config.unwrap()).into(),
            state: Arc::default(),
        };
        let serving = smtp.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(serving.clone().serve(stream));
            }
        });
        smtp
    }

    pub fn reply_to(&self, command: &'static str, reply: &'static str) {
        self.state.lock().unwrap().replies.insert(command, reply);
    }

    pub fn reply_to_recipients(&self, reply: &'static str) {
        self.reply_to("RCPT", reply);
    }

    pub fn letters(&self) -> Vec<Letter> {
        self.state.lock().unwrap().letters.clone()
    }

    pub fn logins(&self) -> Vec<bool> {
        self.state.lock().unwrap().logins.clone()
    }

    async fn serve(self, mut stream: TcpStream) -> Option<()> {
        // A TLS client speaks first, and a plain one waits, so only the test can say which this is.
        if self.reply("", "") != "TLS" {
            say(&mut stream, "220 欢迎").await?;
            stream = self.talk(stream, false).await?;
            self.talk(self.tls.accept(stream).await.ok()?, true).await.map(drop)
        } else {
            let mut stream = self.tls.accept(stream).await.ok()?;
            say(&mut stream, "220 欢迎").await?;
            self.talk(stream, true).await.map(drop)
        }
    }

    fn reply(&self, command: &str, usual: &'static str) -> &'static str {
        self.state.lock().unwrap().replies.get(command).copied().unwrap_or(usual)
    }

    /// Gives the stream back at STARTTLS.
    async fn talk<S: AsyncRead + AsyncWrite + Unpin>(&self, stream: S, is_encrypted: bool) -> Option<S> {
        let mut lines = BufReader::new(stream).lines();
        loop {
            let line = lines.next_line().await.ok()??;
            let reply = match line.get(..4)? {
                "EHLO" => self.reply("EHLO", "250-mail\r\n250-STARTTLS\r\n250 AUTH PLAIN"),
                "STAR" => {
                    say(lines.get_mut(), "220 好").await?;
                    return Some(lines.into_inner().into_inner());
                }
                "AUTH" => {
                    self.state.lock().unwrap().logins.push(is_encrypted);
                    // user, and p@ss
                    self.reply("AUTH", if line.ends_with("AHVzZXIAcEBzcw==") { "235 好" } else { "535 密码错误" })
                }
                "DATA" => {
                    say(lines.get_mut(), "354 请讲").await?;
                    let mut raw = String::new();
                    while let Some(line) = lines.next_line().await.ok()?.filter(|line| line != ".") {
                        raw += &format!("{}\r\n", line.strip_prefix('.').unwrap_or(&line));
                    }
                    let reply = self.reply(".", "250 已收下");
                    self.state
                        .lock()
                        .unwrap()
                        .letters
                        .extend((!reply.starts_with(['4', '5'])).then(|| Letter::parse(raw.as_bytes())));
                    if reply == Self::HANG_UP {
                        return None;
                    } else if reply == Self::HOLD {
                        while self.reply(".", "") == Self::HOLD {
                            tokio::time::sleep(std::time::Duration::from_millis(20)).await;
                        }
                    }
                    self.reply(".", "250 已收下")
                }
                other => self.reply(other, "250 ok"),
            };
            say(lines.get_mut(), reply).await?;
        }
    }
}

async fn say(stream: &mut (impl AsyncWrite + Unpin), reply: &str) -> Option<()> {
    stream.write_all(&encoding_rs::GBK.encode(&format!("{reply}\r\n")).0).await.ok()?;
    stream.flush().await.ok()
}
