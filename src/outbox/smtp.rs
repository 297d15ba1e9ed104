//! One conversation with an SMTP server, in lettre's commands.
//!
//! lettre's own transport is not used: it treats a reply in GBK as a broken connection, even a reply that accepts the
//! message, and does not say which command was refused.

use std::fmt::Display;
use std::sync::Arc;

use lettre::address::Envelope;
use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS};
use lettre::transport::smtp::commands::{Auth, Data, Ehlo, Mail, Noop, Rcpt, Starttls};
use lettre::transport::smtp::extension::{ClientId, Extension, MailParameter, ServerInfo};
use lettre::transport::smtp::response::{Response, Severity};
use percent_encoding::percent_decode_str;
use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;
use tokio_rustls::rustls::pki_types::ServerName;
use tokio_rustls::rustls::{AlertDescription, ClientConfig, Error as TlsError, RootCertStore, crypto};
use url::Url;

const LONGEST_REPLY: u64 = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
enum Tls {
    FromTheStart,
    Required,
    IfOffered,
    Never,
}

pub struct Server {
    host: String,
    port: u16,
    tls: Tls,
    credentials: Option<Credentials>,
    our_name: ClientId,
    connector: TlsConnector,
}

pub struct Refusal {
    pub words: String,
    /// Whether this is a 5xx reply to the recipient or the message, rather than to the connection, login or sender.
    pub is_of_this_mail: bool,
    /// False if the server said nothing, as when the connection broke.
    pub is_a_reply: bool,
}

impl<E: std::error::Error> From<E> for Refusal {
    fn from(cause: E) -> Self {
        Self::ours(cause)
    }
}

impl Refusal {
    fn ours(words: impl ToString) -> Self {
        Self { words: words.to_string(), is_of_this_mail: false, is_a_reply: false }
    }
}

trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

pub struct Session {
    stream: BufReader<Box<dyn Stream>>,
    pub sent_password_in_clear: bool,
}

impl Server {
    /// Parses `mail.url`. The URL's path, if any, is the name sent in EHLO.
    pub fn parse(url: &str) -> Option<Self> {
        let url = Url::parse(url).ok()?;
        let decoded = |text| percent_decode_str(text).decode_utf8().ok().map(String::from);
        let credentials = match url.password() {
            Some(password) => Some(Credentials::new(decoded(url.username())?, decoded(password)?)),
            None => None,
        };
        let asked = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value);
        let (tls, usual_port) = match (url.scheme(), asked.as_deref()) {
            ("smtps", _) => (Tls::FromTheStart, 465),
            ("smtp", Some("required")) => (Tls::Required, 587),
            ("smtp", Some("opportunistic")) => (Tls::IfOffered, 587),
            ("smtp", None) if credentials.is_some() => (Tls::IfOffered, 25),
            // TLS is off here, since a local relay often has a self-signed certificate.
            ("smtp", None | Some("none")) => (Tls::Never, 25),
            _ => return None,
        };
        let our_name = Some(url.path().trim_matches('/')).filter(|name| !name.is_empty());
        Some(Self {
            host: url.host_str()?.trim_matches(['[', ']']).to_owned(),
            port: url.port().unwrap_or(usual_port),
            tls,
            credentials,
            our_name: our_name.map_or_else(ClientId::default, |name| ClientId::Domain(name.to_owned())),
            connector: connector()?,
        })
    }

    /// Connects and signs in.
    pub async fn open(&self) -> Result<Session, Refusal> {
        let stream = Box::new(TcpStream::connect((self.host.as_str(), self.port)).await?);
        let mut session = Session { stream: BufReader::new(stream), sent_password_in_clear: false };
        let mut is_encrypted = self.tls == Tls::FromTheStart;
        if is_encrypted {
            session = self.encrypt(session).await?;
        }
        session.reply(false).await?;
        let mut offers = self.greet(&mut session).await?;
        match (self.tls, offers.supports_feature(Extension::StartTls)) {
            (Tls::Required, false) => return Err(Refusal::ours("the server does not offer STARTTLS")),
            (Tls::Required | Tls::IfOffered, true) => {
                session.command(Starttls, false).await?;
                (session, is_encrypted) = (self.encrypt(session).await?, true);
                offers = self.greet(&mut session).await?;
            }
            _ => {}
        }
        if let Some(credentials) = &self.credentials {
            session.sign_in(&offers, credentials).await?;
            session.sent_password_in_clear = !is_encrypted;
        }
        Ok(session)
    }

    async fn greet(&self, session: &mut Session) -> Result<ServerInfo, Refusal> {
        Ok(ServerInfo::from_response(&session.command(Ehlo::new(self.our_name.clone()), false).await?)?)
    }

    /// Starts TLS. Buffered plaintext is discarded, so that an attacker cannot inject a reply.
    async fn encrypt(&self, session: Session) -> Result<Session, Refusal> {
        let stream = self.connector.connect(ServerName::try_from(self.host.clone())?, session.stream.into_inner());
        let stream = stream.await.map_err(explain_handshake)?;
        Ok(Session { stream: BufReader::new(Box::new(stream)), ..session })
    }
}

/// Old servers offer only ciphers that we do not have, and say no more of that than "handshake failure".
fn explain_handshake(error: std::io::Error) -> Refusal {
    use AlertDescription::{HandshakeFailure, InsufficientSecurity, ProtocolVersion};
    match error.get_ref().and_then(|cause| cause.downcast_ref()) {
        Some(
            TlsError::AlertReceived(HandshakeFailure | InsufficientSecurity | ProtocolVersion)
            | TlsError::PeerIncompatible(_),
        ) => Refusal::ours(format!(
            "the server has no TLS cipher in common with us: it needs TLS 1.3, or 1.2 with ECDHE and AES-GCM ({error})"
        )),
        _ => error.into(),
    }
}

/// Trusts the bundled public roots and the system's store, where a private CA can be installed.
#[expect(
    deprecated,
    reason = "ring has no post-quantum key exchange, but the other provider needs more than a C compiler"
)]
fn connector() -> Option<TlsConnector> {
    let mut roots = RootCertStore { roots: webpki_roots::TLS_SERVER_ROOTS.to_vec() };
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    let config = ClientConfig::builder_with_provider(Arc::new(crypto::ring::default_provider()));
    let config = config.with_safe_default_protocol_versions().ok()?.with_root_certificates(roots).with_no_client_auth();
    Some(Arc::new(config).into())
}

impl Session {
    pub async fn is_alive(&mut self) -> bool {
        self.command(Noop, false).await.is_ok()
    }

    /// Sends everything up to and including the final dot. `await_verdict` must follow.
    pub async fn hand_over(&mut self, envelope: &Envelope, message: &[u8]) -> Result<(), Refusal> {
        let is_ascii = envelope.to().iter().chain(envelope.from()).all(|address| address.user().is_ascii());
        let parameters = Vec::from_iter((!is_ascii).then_some(MailParameter::SmtpUtfEight));
        self.command(Mail::new(envelope.from().cloned(), parameters), false).await?;
        for recipient in envelope.to() {
            self.command(Rcpt::new(recipient.clone(), Vec::new()), true).await?;
        }
        self.command(Data, false).await?;
        let stuffed = String::from_utf8_lossy(message).replace("\n.", "\n..");
        self.write(format!("{}\r\n.\r\n", stuffed.trim_end_matches("\r\n"))).await
    }

    pub async fn await_verdict(&mut self) -> Result<(), Refusal> {
        self.reply(true).await.map(drop)
    }

    async fn sign_in(&mut self, offers: &ServerInfo, credentials: &Credentials) -> Result<(), Refusal> {
        let mechanism = offers.get_auth_mechanism(DEFAULT_MECHANISMS);
        let mechanism =
            mechanism.ok_or_else(|| Refusal::ours("the server offers neither AUTH PLAIN nor AUTH LOGIN"))?;
        let mut reply = self.command(Auth::new(mechanism, credentials.clone(), None)?, false).await?;
        while reply.has_code(334) {
            reply = self.command(Auth::new_from_response(mechanism, credentials.clone(), &reply)?, false).await?;
        }
        Ok(())
    }

    async fn command(&mut self, command: impl Display, is_of_this_mail: bool) -> Result<Response, Refusal> {
        self.write(command.to_string()).await?;
        self.reply(is_of_this_mail).await
    }

    async fn write(&mut self, text: String) -> Result<(), Refusal> {
        self.stream.write_all(text.as_bytes()).await?;
        Ok(self.stream.flush().await?)
    }

    async fn reply(&mut self, is_of_this_mail: bool) -> Result<Response, Refusal> {
        let (mut bytes, mut source) = (Vec::new(), (&mut self.stream).take(LONGEST_REPLY));
        loop {
            let start = bytes.len();
            if source.read_until(b'\n', &mut bytes).await? == 0 {
                return Err(Refusal::ours("the server closed the connection"));
            } else if bytes.get(start + 3) != Some(&b'-') {
                break;
            }
        }
        let text = String::from_utf8(bytes).unwrap_or_else(|it| encoding_rs::GBK.decode(it.as_bytes()).0.into_owned());
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        // lettre's parser wants a space after even a bare code.
        let text = if text.trim_end().len() == 3 { format!("{words} \r\n") } else { text };
        match text.parse::<Response>() {
            Ok(reply) if reply.is_positive() => Ok(reply),
            Ok(reply) if reply.code().severity == Severity::PermanentNegativeCompletion => {
                Err(Refusal { words, is_of_this_mail, is_a_reply: true })
            }
            _ => Err(Refusal { words, is_of_this_mail: false, is_a_reply: true }),
        }
    }
}
