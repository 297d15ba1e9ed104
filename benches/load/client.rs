//! A load generator that costs little more than its system calls, since it shares the server's cores.

use std::cell::Cell;
use std::time::{Duration, Instant};

use rocket::futures::future::join_all;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

pub struct Connection {
    stream: TcpStream,
    buffer: Vec<u8>,
}

impl Connection {
    pub async fn open(port: u16) -> std::io::Result<Self> {
        Ok(Self { stream: TcpStream::connect(("127.0.0.1", port)).await?, buffer: Vec::with_capacity(1 << 15) })
    }

    /// `headers` end in CRLF. Gives the whole answer, head and body.
    pub async fn send(&mut self, target: &str, headers: &str, body: &str) -> &str {
        let request =
            format!("{target} HTTP/1.1\r\nHost: bench\r\n{headers}Content-Length: {}\r\n\r\n{body}", body.len());
        self.stream.write_all(request.as_bytes()).await.unwrap();
        self.buffer.clear();
        while whole_length(&self.buffer).is_none_or(|length| self.buffer.len() < length) {
            assert!(self.stream.read_buf(&mut self.buffer).await.unwrap() > 0, "the server hung up");
        }
        std::str::from_utf8(&self.buffer).unwrap()
    }
}

/// Of an HTTP message, once its head has come.
fn whole_length(bytes: &[u8]) -> Option<usize> {
    let end = bytes.windows(4).position(|it| it == b"\r\n\r\n")?;
    let head = str::from_utf8(&bytes[..end]).ok()?;
    Some(head.len() + 4 + between(head, "content-length: ", '\r')?.parse::<usize>().ok()?)
}

pub fn between<'a>(text: &'a str, start: &str, end: char) -> Option<&'a str> {
    text.split_once(start)?.1.split(end).next()
}

/// True successes a second. `call` gets a running number, and says whether it succeeded.
pub async fn rate(
    port: u16,
    connections: usize,
    span: Duration,
    call: impl AsyncFn(&mut Connection, usize) -> bool,
) -> f64 {
    let (start, calls, successes) = (Instant::now(), Cell::new(0), Cell::new(0));
    join_all((0..connections).map(async |_| {
        let mut connection = Connection::open(port).await.unwrap();
        while start.elapsed() < span {
            if call(&mut connection, calls.replace(calls.get() + 1)).await {
                successes.set(successes.get() + 1);
            }
        }
    }))
    .await;
    f64::from(successes.get()) / start.elapsed().as_secs_f64()
}

/// The next whole request on a connection to one of the benchmark's own servers, as its head and its body.
pub async fn next_request(stream: &mut TcpStream) -> Option<(String, String)> {
    let mut request = Vec::new();
    while whole_length(&request).is_none_or(|length| request.len() < length) {
        stream.read_buf(&mut request).await.ok().filter(|read| *read > 0)?;
    }
    let (head, body) = str::from_utf8(&request).ok()?.split_once("\r\n\r\n")?;
    Some((head.to_owned(), body.to_owned()))
}
