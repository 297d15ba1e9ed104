//! The partner's server, which is the SMS provider's too.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::Value;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};

use super::client::next_request;

#[derive(Clone)]
pub struct Partner {
    pub url: String,
    /// The code for each mobile, and the status for each of the partner's ids.
    heard: Arc<Mutex<HashMap<String, String>>>,
}

impl Partner {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let partner = Self { url: format!("http://{}/", listener.local_addr().unwrap()), heard: Arc::default() };
        let serving = partner.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(serving.clone().serve(stream));
            }
        });
        partner
    }

    async fn serve(self, mut stream: TcpStream) -> Option<()> {
        loop {
            let body: Value = serde_json::from_str(&next_request(&mut stream).await?.1).unwrap_or_default();
            let code = body["to"].as_str().zip(body["params"]["code"].as_str().map(str::to_owned));
            let news = code.or(body["third_party_user_id"].as_str().map(|id| (id, body["status"].to_string())));
            self.heard.lock().unwrap().extend(news.map(|(about, what)| (about.to_owned(), what)));
            stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n").await.ok()?;
        }
    }

    pub async fn hear_of(&self, about: &str) -> Option<String> {
        for _ in 0..2000 {
            if let Some(news) = self.heard.lock().unwrap().remove(about) {
                return Some(news);
            }
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
        None
    }
}
