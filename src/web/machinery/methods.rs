//! Rocket answers 404 to a known path with the wrong method. This makes it 405, and names the right ones.

use std::collections::BTreeSet;

use rocket::fairing::{Fairing, Info, Kind};
use rocket::http::Status;
use rocket::http::uri::Origin;
use rocket::{Request, Response, Route};

pub struct WrongMethods;

#[rocket::async_trait]
impl Fairing for WrongMethods {
    fn info(&self) -> Info {
        Info { name: "wrong methods", kind: Kind::Response }
    }

    async fn on_response<'r>(&self, request: &'r Request<'_>, response: &mut Response<'r>) {
        if response.status() != Status::NotFound || request.route().is_some() {
            return;
        }
        let at_this_path = request.rocket().routes().filter(|route| has_path(route, request.uri()));
        let methods: BTreeSet<_> = at_this_path.map(|route| route.method.as_str()).collect();
        if !methods.is_empty() {
            response.set_status(Status::MethodNotAllowed);
            response.set_raw_header("Allow", Vec::from_iter(methods).join(", "));
        }
    }
}

pub(super) fn has_path(route: &Route, uri: &Origin<'_>) -> bool {
    let (pattern, path) = (route.uri.origin.path().segments(), uri.path().segments());
    pattern.len() == path.len() && pattern.zip(path).all(|(wanted, given)| wanted == given || wanted.starts_with('<'))
}
