//! What the site has sent to people.

use kaihu::domain::identifier::Contact;
use mail_parser::MessageParser;

use super::{Site, Value};

#[derive(Clone, Debug)]
pub struct Letter {
    pub to: String,
    pub subject: String,
    pub text: String,
    pub html: String,
    pub auto_submitted: Option<String>,
}

impl Letter {
    pub fn parse(raw: &[u8]) -> Self {
        let email = MessageParser::default().parse(raw).unwrap();
        Self {
            to: email.to().unwrap().first().unwrap().address().unwrap().to_owned(),
            subject: email.subject().unwrap().to_owned(),
            text: email.body_text(0).unwrap().into_owned(),
            auto_submitted: email.header_raw("Auto-Submitted").map(|it| it.trim().to_owned()),
            html: email.body_html(0).unwrap().into_owned(),
        }
    }

    pub fn link(&self) -> String {
        self.text
            .split(|it: char| !it.is_ascii_graphic())
            .find(|word| word.contains("/confirm/"))
            .expect("a link")
            .to_owned()
    }
}

impl Site {
    pub async fn sms(&self) -> Vec<Value> {
        self.settle().await;
        let lines = std::fs::read_to_string(self.sent("sms.jsonl")).unwrap_or_default();
        lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub async fn letters(&self) -> Vec<Letter> {
        self.settle().await;
        let Ok(folder) = std::fs::read_dir(self.sent("")) else { return Vec::new() };
        let mut files: Vec<String> = folder.map(|entry| entry.unwrap().path().display().to_string()).collect();
        files.retain(|name| name.ends_with(".eml"));
        // The clock stands still, so only the outbox knows their order.
        let order = self.home.select("message_id", "outbox ORDER BY id");
        files.sort_by_key(|name| order.iter().position(|id| name.contains(id)).unwrap_or(usize::MAX));
        files.iter().map(|name| Letter::parse(&std::fs::read(name).unwrap())).collect()
    }

    fn sent(&self, name: &str) -> std::path::PathBuf {
        let demo = self.home.path("data/demo");
        if demo.exists() { demo } else { self.home.path("data") }.join("sent").join(name)
    }

    /// The text of each message to a mobile or an email address, oldest first.
    pub async fn texts_to(&self, contact: &str) -> Vec<String> {
        match Contact::parse(contact).unwrap() {
            Contact::Mobile(mobile) => {
                let own = self.sms().await.into_iter().filter(|sms| sms["to"] == mobile.e164());
                own.map(|sms| sms["text"].as_str().unwrap().to_owned()).collect()
            }
            Contact::Email(email) => {
                self.letters().await.into_iter().filter(|it| it.to == email.as_str()).map(|it| it.text).collect()
            }
        }
    }

    pub async fn was_told(&self, contact: &str, words: &str) -> bool {
        self.texts_to(contact).await.iter().any(|text| text.contains(words))
    }

    pub async fn codes_to(&self, contact: &str) -> Vec<String> {
        let code_in = |text: &String| {
            let first_line = text.lines().next()?;
            first_line.split(|c: char| !c.is_ascii_digit()).find(|digits| digits.len() == 6).map(str::to_owned)
        };
        self.texts_to(contact).await.iter().filter_map(code_in).collect()
    }

    pub async fn code(&self, contact: &str) -> String {
        self.codes_to(contact).await.pop().expect("a code")
    }

    /// Six digits that are not the newest code.
    pub async fn wrong_code(&self, contact: &str) -> String {
        format!("{:06}", (self.code(contact).await.parse::<u32>().unwrap() + 1) % 1_000_000)
    }

    pub async fn link(&self) -> String {
        self.letters().await.iter().rfind(|letter| letter.text.contains("/confirm/")).expect("a link").link()
    }
}
