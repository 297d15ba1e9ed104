//! An HTTP server on loopback that stands in for a partner or a provider.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;

use super::Value;

#[derive(Clone, Debug)]
pub struct Received {
    pub method: String,
    pub path: String,
    pub headers: HashMap<String, String>,
    pub body: String,
}

impl Received {
    /// From the query, or else a form.
    pub fn parameter(&self, name: &str) -> String {
        let both = format!("{}&{}", self.path.split_once('?').unwrap_or_default().1, self.body);
        url::form_urlencoded::parse(both.as_bytes()).find(|(key, _)| key == name).unwrap_or_default().1.into_owned()
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }
}

#[derive(Clone)]
pub enum Script {
    Answer(u16, String),
    /// 200, as `text/plain`.
    Plain(String),
    Redirect(String),
    /// 429, with this `Retry-After`.
    Busy(&'static str),
    /// A body and its `webhook-signature`.
    Signed(String, String),
    Stall,
    HangUp,
}

type Choice = Box<dyn FnMut(&Received) -> bool + Send>;
/// Which requests are held, and the permits that let them go.
type Holding = (Choice, Arc<Semaphore>);
type Responder = Box<dyn FnMut(&Received) -> Script + Send>;

#[derive(Clone)]
pub struct Peer {
    pub origin: String,
    state: Arc<Mutex<(Responder, Vec<Received>)>>,
    holding: Arc<Mutex<Option<Holding>>>,
}

impl Peer {
    pub async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let ok: Responder = Box::new(|_| Script::Answer(200, String::new()));
        let peer = Self {
            origin: format!("http://{}", listener.local_addr().unwrap()),
            state: Arc::new(Mutex::new((ok, Vec::new()))),
            holding: Arc::default(),
        };
        let serving = peer.clone();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(serving.clone().serve(stream));
            }
        });
        peer
    }

    pub fn follow(&self, responder: impl FnMut(&Received) -> Script + Send + 'static) {
        self.state.lock().unwrap().0 = Box::new(responder);
    }

    pub fn answer(&self, status: u16) {
        self.follow(move |_| Script::Answer(status, String::new()));
    }

    /// The answers to the chosen requests are made at once, and sent only when the semaphore is closed.
    pub fn hold_answers(&self, chooses: impl FnMut(&Received) -> bool + Send + 'static) -> Arc<Semaphore> {
        let gate = Arc::new(Semaphore::new(0));
        *self.holding.lock().unwrap() = Some((Box::new(chooses), Arc::clone(&gate)));
        gate
    }

    pub fn received(&self) -> Vec<Received> {
        self.state.lock().unwrap().1.clone()
    }

    async fn serve(self, stream: TcpStream) -> Option<()> {
        let mut lines = BufReader::new(stream).lines();
        let first = lines.next_line().await.ok()??;
        let mut headers = HashMap::new();
        while let Some((name, value)) = lines.next_line().await.ok()??.split_once(": ") {
            headers.insert(name.to_lowercase(), value.to_owned());
        }
        let mut stream = lines.into_inner();
        let mut body = vec![0; headers.get("content-length").map_or(0, |length| length.parse().unwrap())];
        stream.read_exact(&mut body).await.ok()?;
        let mut words = first.split(' ').map(str::to_owned);
        let received =
            Received { method: words.next()?, path: words.next()?, headers, body: String::from_utf8(body).unwrap() };
        let script = {
            let (responder, log) = &mut *self.state.lock().unwrap();
            log.push(received.clone());
            responder(&received)
        };
        let gate = self
            .holding
            .lock()
            .unwrap()
            .as_mut()
            .and_then(|(chooses, gate)| chooses(&received).then(|| Arc::clone(gate)));
        if let Some(gate) = gate {
            gate.acquire().await.unwrap_err();
        }
        let (head, body) = match script {
            Script::Answer(status, body) => (format!("{status} X"), body),
            Script::Plain(body) => ("200 X\r\nContent-Type: text/plain".into(), body),
            Script::Busy(wait) => (format!("429 X\r\nRetry-After: {wait}"), String::new()),
            Script::Redirect(to) => (format!("307 X\r\nLocation: {to}"), String::new()),
            Script::Signed(body, signature) => (format!("200 X\r\nwebhook-signature: {signature}"), body),
            Script::Stall => std::future::pending().await,
            Script::HangUp => return None,
        };
        let answer = format!("HTTP/1.1 {head}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        stream.write_all(answer.as_bytes()).await.ok()
    }
}
