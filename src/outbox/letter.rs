//! Putting a message into words.

use rocket_dyn_templates::tera::{self, Context, Tera};
use serde::Serialize;

use crate::config::{FooterLine, Settings};
use crate::domain::colour::Colour;
use crate::domain::message::Message;
use crate::i18n::Phrase;
use crate::templates;

const PAPER: Colour = Colour([0xff; 3]);

fn say(settings: &Settings, message: &Message, part: &str) -> String {
    let phrase = Phrase::new(format!("{part}-{}", message.kind))
        .with("site", settings.site_name.clone())
        .with("base_url", settings.base_url());
    let with_params = message.params.iter().fold(phrase, |phrase, (name, value)| phrase.with(name, value.clone()));
    with_params.say(message.language)
}

/// The message's text. If it mentions support, up to `most` ways to contact support are appended.
fn body(settings: &Settings, message: &Message, most: usize) -> String {
    let (text, brand, language) = (say(settings, message, "message"), &settings.brand, message.language);
    let ways = [
        brand.support_phone.as_ref().map(|it| it.0.as_str()),
        brand.support_email.as_deref(),
        brand.support_url.as_ref().map(url::Url::as_str),
    ];
    let ways: Vec<_> = ways.into_iter().flatten().take(most).collect();
    if ways.is_empty() || !text.contains(&Phrase::new("support-mentioned").say(language)) {
        return text;
    }
    Phrase::new("support-appended").with("text", text).with("ways", ways.join(" · ")).say(language)
}

pub fn sms_text(settings: &Settings, message: &Message) -> String {
    let text = body(settings, message, 1);
    Phrase::new("sms-signed").with("site", settings.site_name.clone()).with("text", text).say(message.language)
}

pub struct Letter {
    pub subject: String,
    pub text: String,
    pub html: String,
}

#[derive(Serialize)]
struct LetterView<'a> {
    language: &'a str,
    site: &'a str,
    base_url: String,
    accent: String,
    fill: String,
    on_fill: String,
    footer: &'a [FooterLine],
    subject: &'a str,
    body: String,
    code: Option<&'a String>,
    link: Option<&'a String>,
}

pub struct Writer(Tera);

impl Writer {
    pub fn new() -> tera::Result<Self> {
        let mut tera = Tera::default();
        templates::install(&mut tera, &["messages"])?;
        Ok(Self(tera))
    }

    pub fn write(&self, settings: &Settings, message: &Message) -> tera::Result<Letter> {
        let subject = say(settings, message, "subject");
        let fill = settings.brand.accent.visible_on(PAPER);
        let context = Context::from_serialize(LetterView {
            language: message.language.as_str(),
            site: &settings.site_name,
            base_url: settings.base_url(),
            accent: settings.brand.accent.readable_on(PAPER).to_string(),
            fill: fill.to_string(),
            on_fill: fill.ink().to_string(),
            footer: &settings.footer,
            subject: &subject,
            body: body(settings, message, usize::MAX),
            code: message.params.get("code"),
            link: message.link.as_ref(),
        })?;
        let render = |name| templates::in_language(message.language, || self.0.render(name, &context));
        Ok(Letter { text: render("messages/email.txt")?, html: render("messages/email.html")?, subject })
    }
}
