//! Email: to an SMTP server, or into files.

use std::io::Write;
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};

use lettre::message::header::{HeaderName, HeaderValue};
use lettre::message::{Mailbox, MultiPart};

use super::letter::Writer;
use super::smtp::{Refusal, Server, Session};
use crate::domain::message::Message;
use crate::outgoing::TIMEOUT;
use crate::private_files;
use crate::service::ops::deliveries::Undelivered;
use crate::service::{App, StartError};

pub(crate) const PASSWORD_IN_CLEAR: &str =
    "the mail server's password was sent unencrypted: use smtps:// or a server that offers STARTTLS";

/// How long a server may take to answer a mail's final dot (RFC 5321, 4.5.3.2.6).
pub(super) const VERDICT_TIMEOUT: std::time::Duration = std::time::Duration::from_mins(10);

/// Phrases that mark a refusal as being about our sender, login or sending rate.
/// Servers often report these only in reply to the recipient or the message.
const ABOUT_US: &[&str] = &[
    "5.4.5",
    "client host",
    "quota exceeded",
    "rate exceeded",
    "permission",
    "sendas",
    "rp:",
    "mi:",
    "sender",
    "mail from",
    "5.1.7",
    "5.1.8",
    "authenticat",
    "relay",
    "frequen",
    "rate limit",
    "too many",
    "limit exceeded",
    "发件人",
    "发信人",
    "频率",
    "频繁",
    "上限",
];

pub struct Mailer {
    app: Arc<App>,
    writer: Writer,
    from: Mailbox,
    smtp: Option<Server>,
    /// Open SMTP sessions, kept for reuse since providers limit logins more than messages.
    idle: Mutex<Vec<Session>>,
}

impl Mailer {
    pub fn new(app: &Arc<App>) -> Result<Self, StartError> {
        let settings = &app.settings;
        let from = match (&settings.mail.from, &settings.mail.url) {
            (Some(from), _) => from,
            (None, None) => "no-reply@kaihu.invalid",
            (None, Some(_)) => return Err(StartError("set `mail.from` to the address that mail is sent from".into())),
        };
        let mut from: Mailbox =
            from.parse().map_err(|cause| StartError(format!("fix the setting `mail.from`: {cause}")))?;
        from.name.get_or_insert_with(|| settings.site_name.clone());
        let unreadable = || StartError("fix the setting `mail.url`: expected smtp://HOST:PORT or smtps://HOST".into());
        let smtp = settings.mail.url.as_deref().map(|url| Server::parse(url).ok_or_else(unreadable)).transpose()?;
        Ok(Self {
            app: Arc::clone(app),
            writer: Writer::new().map_err(|cause| StartError(format!("cannot read the email templates: {cause}")))?,
            from,
            smtp,
            idle: Mutex::default(),
        })
    }

    /// Connects and signs in, but sends nothing.
    pub async fn probe(&self) -> Result<Session, String> {
        let server = self.smtp.as_ref().ok_or("`mail.url` is not set")?;
        let opened = tokio::time::timeout(TIMEOUT, server.open()).await.map_err(|_| "the server does not answer")?;
        opened.map_err(|refusal| refusal.words)
    }

    pub async fn send(&self, id: &str, to: &str, message: &Message) -> Result<(), Undelivered> {
        let email = self.compose(id, to, message).map_err(|cause| Undelivered::ForGood(cause.to_string()))?;
        if self.smtp.is_none() {
            return self.write_file(id, &email).map_err(|cause| Undelivered::ForNow(cause.to_string()));
        }
        let mut session = self.session().await.map_err(Undelivered::ForNow)?;
        let handed_over = tokio::time::timeout(TIMEOUT, session.hand_over(email.envelope(), &email.formatted())).await;
        let sent = match handed_over.map_err(|_| Undelivered::ForNow("timed out".into()))? {
            Ok(()) => match tokio::time::timeout(VERDICT_TIMEOUT, session.await_verdict()).await {
                Err(_) | Ok(Err(Refusal { is_a_reply: false, .. })) => {
                    return Err(Undelivered::Unconfirmed("the server took the whole mail, and never answered".into()));
                }
                Ok(verdict) => verdict,
            },
            refused => refused,
        };
        let Err(Refusal { words, is_of_this_mail, .. }) = sent else {
            self.idle().push(session);
            return Ok(());
        };
        // A problem with our own account or settings can be fixed by the operator, so the message is retried.
        let said = words.to_lowercase().replace(&to.to_lowercase(), "");
        let is_ours = said.starts_with("53") || ABOUT_US.iter().any(|it| said.contains(it));
        Err(if is_of_this_mail && !is_ours { Undelivered::ForGood(words) } else { Undelivered::ForNow(words) })
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Session>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn session(&self) -> Result<Session, String> {
        let kept = self.idle().pop();
        if let Some(mut session) = kept
            && tokio::time::timeout(TIMEOUT / 5, session.is_alive()).await == Ok(true)
        {
            return Ok(session);
        }
        let session = self.probe().await?;
        if session.sent_password_in_clear {
            static WARNED: Once = Once::new();
            WARNED.call_once(|| tracing::warn!("{PASSWORD_IN_CLEAR}"));
        }
        Ok(session)
    }

    fn compose(&self, id: &str, to: &str, message: &Message) -> Result<lettre::Message, Box<dyn std::error::Error>> {
        let letter = self.writer.write(&self.app.settings, message)?;
        Ok(lettre::Message::builder()
            .message_id(Some(format!("<{id}@{}>", self.from.email.domain())))
            .from(self.from.clone())
            .to(Mailbox::new(None, to.parse()?))
            // Keeps holiday replies from answering it (RFC 3834).
            .raw_header(HeaderValue::new(HeaderName::new_from_ascii_str("Auto-Submitted"), "auto-generated".into()))
            .subject(letter.subject)
            .multipart(MultiPart::alternative_plain_html(letter.text, letter.html))?)
    }

    /// Writes a temporary file and renames it, so that a reader never sees half a message.
    fn write_file(&self, id: &str, email: &lettre::Message) -> std::io::Result<()> {
        let folder = self.app.settings.sent_dir();
        private_files::create_folder(&folder)?;
        let draft = folder.join(format!("{}-{id}.part", self.app.now().0));
        private_files::options().write(true).create(true).truncate(true).open(&draft)?.write_all(&email.formatted())?;
        std::fs::rename(&draft, draft.with_extension("eml"))
    }
}
