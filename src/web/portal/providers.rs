//! The sign-in providers that a page offers, as they can be reached from this browser.

use serde::Serialize;

use crate::service::auth::upstream_sign_in;
use crate::upstreams::{self, ALIPAY, Reach};
use crate::web::machinery::visit::Visit;

#[derive(Serialize)]
pub struct ProviderView {
    pub key: String,
    name: String,
    /// With no link, the person must open the page in the provider's app themselves.
    link: Option<String>,
}

impl ProviderView {
    /// For a trip that must end in this browser. `query` is that of the address which begins it.
    pub fn in_this_browser(visit: &Visit<'_>, query: &str) -> Vec<Self> {
        Self::all(visit, query, false)
    }

    /// For signing in, which may move into Alipay's app unless a partner is waiting for this browser.
    pub fn for_signing_in(visit: &Visit<'_>) -> Vec<Self> {
        Self::all(visit, &visit.onwards(), visit.partner.is_none())
    }

    fn all(visit: &Visit<'_>, query: &str, may_leave: bool) -> Vec<Self> {
        let (app, language) = (&visit.ctx.app, visit.ctx.caller.language);
        let view = |(key, reach): (&str, Reach)| {
            // The link is absolute, since a trip must begin on `base_url`, where it will end.
            let url = app.url(&format!("/login/{key}{query}"));
            let link = match reach {
                Reach::Here => Some(url),
                Reach::InItsApp => (key == ALIPAY && may_leave).then(|| upstreams::inside_alipay(&url)),
            };
            Self { key: key.to_owned(), name: app.upstreams.name(key, language), link }
        };
        app.upstreams.offered(upstream_sign_in::surroundings(&visit.ctx)).into_iter().map(view).collect()
    }
}
