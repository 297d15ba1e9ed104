//! Takes connections and hands their requests to Rocket.
//!
//! Rocket 0.5's own listener never times a connection out, and drops a `Cookie` header that is not UTF-8 before any
//! fairing sees it, so a neighbouring site's GBK cookie would hide all of ours. Rocket has no setting for either.

use std::convert::Infallible;
use std::io;
use std::net::SocketAddr;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::Duration;

use http_body_util::{Either, Full, StreamBody};
use hyper::body::{Bytes, Frame, Incoming};
use hyper::http::{request, response};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use rocket::futures::future::BoxFuture;
use rocket::futures::stream::{BoxStream, Stream, StreamExt};
use rocket::http::{Cookie, Header, Method};
use rocket::local::asynchronous::{Client, LocalRequest};
use rocket::response::stream::stream;
use rocket::{Build, Rocket, Shutdown};
use tokio::net::{TcpListener, TcpSocket};
use tokio::runtime::Handle;
use tokio_util::io::ReaderStream;

use super::machinery::body;
use crate::service::StartError;

/// Characters to percent-encode in a request's target: some clients send them raw, and Rocket's parser refuses them.
const STRAY: &AsciiSet = &CONTROLS.add(b'"').add(b'<').add(b'>').add(b'#');

/// Routes get their bodies from `machinery::body`. Rocket's own data guards would find them empty.
pub struct Listener {
    socket: TcpListener,
    rocket: Arc<Client>,
}

impl Listener {
    pub async fn bind(rocket: Rocket<Build>) -> Result<Self, StartError> {
        let rocket =
            Client::untracked(rocket).await.map_err(|error| StartError(format!("cannot start: {}", error.kind())))?;
        let address = SocketAddr::new(rocket.rocket().config().address, rocket.rocket().config().port);
        let socket = listen(address).map_err(|cause| {
            StartError(format!("cannot listen on {address} ({cause}): set ROCKET_PORT or ROCKET_ADDRESS"))
        })?;
        Ok(Self { socket, rocket: Arc::new(rocket) })
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.socket.local_addr()
    }

    pub(crate) fn config(&self) -> &rocket::Config {
        self.rocket.rocket().config()
    }

    pub(crate) fn shutdown(&self) -> Shutdown {
        self.rocket.rocket().shutdown()
    }

    /// Serves until shutdown, then gives the requests in progress `shutdown.grace` seconds to finish.
    pub async fn serve(self) {
        let (config, connections) = (self.config().clone(), GracefulShutdown::new());
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new())
            .keep_alive(config.keep_alive > 0)
            // A probe may shut its own side down once it has sent its request.
            .half_close(true)
            .header_read_timeout(body::read_timeout(&config));
        loop {
            let accepted = tokio::select! {
                accepted = self.socket.accept() => accepted,
                () = self.shutdown() => break,
            };
            let Ok((stream, peer)) = accepted else {
                // The likeliest cause is running out of file descriptors, so wait for a connection to end.
                tokio::time::sleep(Duration::from_millis(50)).await;
                continue;
            };
            drop(stream.set_nodelay(true));
            let rocket = Arc::clone(&self.rocket);
            let service =
                service_fn(move |request| SpawnOnDrop(Some(Box::pin(answer(Arc::clone(&rocket), peer, request)))));
            tokio::spawn(connections.watch(http.serve_connection(TokioIo::new(stream), service)));
        }
        drop(self.socket);
        drop(tokio::time::timeout(Duration::from_secs(config.shutdown.grace.into()), connections.shutdown()).await);
    }
}

/// A response future that moves to its own task if dropped, so that a client hanging up cannot stop a use case halfway.
struct SpawnOnDrop(Option<BoxFuture<'static, Response<Outgoing>>>);

impl Future for SpawnOnDrop {
    type Output = Result<Response<Outgoing>, Infallible>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        // The future is taken out while it is polled, so that `drop` does not respawn one that has panicked.
        let Some(mut rest) = self.0.take() else { return Poll::Pending };
        let answered = rest.as_mut().poll(context);
        self.0 = answered.is_pending().then_some(rest);
        answered.map(Ok)
    }
}

impl Drop for SpawnOnDrop {
    fn drop(&mut self) {
        if let Some((rest, runtime)) = self.0.take().and_then(|rest| Some((rest, Handle::try_current().ok()?))) {
            runtime.spawn(rest);
        }
    }
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    socket.listen(1024)
}

/// A body that is sent whole, or piece by piece as its route makes it.
type Outgoing = Either<Full<Bytes>, StreamBody<BoxStream<'static, io::Result<Frame<Bytes>>>>>;

enum Part {
    Head(response::Builder, Option<Vec<u8>>),
    /// Follows a head that has no whole body.
    Piece(io::Result<Bytes>),
}

async fn answer(rocket: Arc<Client>, peer: SocketAddr, request: Request<Incoming>) -> Response<Outgoing> {
    let mut parts = dispatch(rocket, peer, request).boxed();
    let Some(Part::Head(head, whole)) = parts.next().await else { return bare(StatusCode::BAD_REQUEST) };
    let frame = async |part| if let Part::Piece(piece) = part { Some(piece.map(Frame::data)) } else { None };
    let body = match whole {
        Some(bytes) => Either::Left(bytes.into()),
        None => Either::Right(StreamBody::new(parts.filter_map(frame).boxed())),
    };
    head.body(body).unwrap_or_else(|_| bare(StatusCode::INTERNAL_SERVER_ERROR))
}

/// Rocket's response borrows its client, so a stream that owns both is the only way to read it after the head has gone.
fn dispatch(rocket: Arc<Client>, peer: SocketAddr, request: Request<Incoming>) -> impl Stream<Item = Part> {
    stream! {
        let (head, unread) = request.into_parts();
        let Some(request) = to_rockets(&rocket, peer, &head) else { return };
        let unread = body::leave_for_route(&request, unread);
        let answered = request.dispatch().await;
        let mut response = Response::builder().status(answered.status().code);
        if unread.discard() {
            response = response.header(hyper::header::CONNECTION, "close");
        }
        for header in answered.headers().iter() {
            response = response.header(header.name().as_str(), header.value());
        }
        let length = answered.body().preset_size();
        if let (&hyper::Method::HEAD, Some(length)) = (&head.method, length) {
            response = response.header(hyper::header::CONTENT_LENGTH, length);
        }
        if length.is_some() || answered.body().is_none() {
            yield Part::Head(response, Some(answered.into_bytes().await.unwrap_or_default()));
        } else {
            yield Part::Head(response, None);
            for await piece in ReaderStream::new(answered) {
                yield Part::Piece(piece);
            }
        }
    }
}

fn to_rockets<'c>(rocket: &'c Client, peer: SocketAddr, head: &request::Parts) -> Option<LocalRequest<'c>> {
    let target = utf8_percent_encode(head.uri.path_and_query().map_or("", |it| it.as_str()), STRAY).to_string();
    let mut request = rocket.req(head.method.as_str().parse::<Method>().ok()?, target).remote(peer);
    for (name, value) in &head.headers {
        let value = String::from_utf8_lossy(value.as_bytes()).into_owned();
        if name == hyper::header::COOKIE {
            request = request.cookies(Cookie::split_parse_encoded(value).flatten());
        } else {
            request.add_header(Header::new(name.as_str().to_owned(), value));
        }
    }
    Some(request)
}

fn bare(status: StatusCode) -> Response<Outgoing> {
    let mut response = Response::new(Either::Left(Full::default()));
    *response.status_mut() = status;
    response
}
