//! Email: to an SMTP server, or into files.

use std::sync::Arc;

use lettre::message::{Mailbox, MultiPart};
use lettre::{AsyncSmtpTransport, AsyncTransport, Tokio1Executor};

use super::letter::Writer;
use crate::domain::message::Message;
use crate::outgoing::TIMEOUT;
use crate::private_files;
use crate::service::ops::deliveries::Undelivered;
use crate::service::{App, StartError};

/// In a refusal of the sender, or of how often we send.
const ABOUT_US: [&str; 8] =
    ["sender", "mail from", "5.1.7", "5.1.8", "frequen", "rate limit", "too many", "limit exceeded"];

pub struct Mailer {
    app: Arc<App>,
    writer: Writer,
    from: Mailbox,
    smtp: Option<AsyncSmtpTransport<Tokio1Executor>>,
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
        let smtp = settings.mail.url.as_deref().map(AsyncSmtpTransport::<Tokio1Executor>::from_url).transpose();
        let smtp = smtp
            .map_err(|_| StartError("fix the setting `mail.url`: expected smtp://HOST:PORT or smtps://HOST".into()))?;
        Ok(Self {
            app: Arc::clone(app),
            writer: Writer::new().map_err(|cause| StartError(format!("cannot read the email templates: {cause}")))?,
            from,
            smtp: smtp.map(|builder| builder.timeout(Some(TIMEOUT)).build()),
        })
    }

    /// Connects and signs in, but sends nothing.
    pub async fn probe(&self) -> Result<(), String> {
        let Some(smtp) = &self.smtp else { return Ok(()) };
        // Its own limit covers connecting, and not a server that then says nothing.
        let tested = tokio::time::timeout(TIMEOUT, smtp.test_connection()).await.unwrap_or(Ok(false));
        let answers = tested.map_err(|cause| cause.to_string())?;
        if answers { Ok(()) } else { Err("the server does not answer".into()) }
    }

    pub async fn send(&self, id: &str, to: &str, message: &Message) -> Result<(), Undelivered> {
        let email = self.compose(id, to, message).map_err(|cause| Undelivered::ForGood(cause.to_string()))?;
        let Some(smtp) = &self.smtp else {
            return self.write_file(id, &email).await.map_err(|cause| Undelivered::ForNow(cause.to_string()));
        };
        let Err(cause) = smtp.send(email).await else { return Ok(()) };
        // What is wrong with us is the operator's to fix, and no reason to give a message up. The error does not say
        // which command it answered, so a second login tells whether it was that.
        let words = cause.to_string().to_lowercase();
        let is_ours = cause.status().is_some_and(|code| code.to_string().starts_with("53"))
            || ABOUT_US.iter().any(|it| words.contains(it));
        if cause.is_permanent() && !is_ours && self.probe().await.is_ok() {
            Err(Undelivered::ForGood(cause.to_string()))
        } else {
            Err(Undelivered::ForNow(cause.to_string()))
        }
    }

    fn compose(&self, id: &str, to: &str, message: &Message) -> Result<lettre::Message, Box<dyn std::error::Error>> {
        let letter = self.writer.write(&self.app.settings, message)?;
        Ok(lettre::Message::builder()
            .message_id(Some(format!("<{id}@{}>", self.from.email.domain())))
            .from(self.from.clone())
            .to(Mailbox::new(None, to.parse()?))
            .subject(letter.subject)
            .multipart(MultiPart::alternative_plain_html(letter.text, letter.html))?)
    }

    /// Renamed into place, so that a reader never sees half a message.
    async fn write_file(&self, id: &str, email: &lettre::Message) -> std::io::Result<()> {
        let folder = self.app.settings.sent_dir();
        private_files::create_folder(&folder)?;
        let draft = folder.join(format!("{}-{id}.part", self.app.now().0));
        private_files::options().write(true).create(true).truncate(true).open(&draft)?;
        tokio::fs::write(&draft, email.formatted()).await?;
        tokio::fs::rename(&draft, draft.with_extension("eml")).await
    }
}
