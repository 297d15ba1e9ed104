//! What a page route answers.

use rocket::Request;
use rocket::http::{ContentType, Header, Status};
use rocket::response::{self, Responder, Response};
use rocket_dyn_templates::Template;
use serde::Serialize;

use super::assets::Assets;
use super::failure::Failure;
use super::form::{Form, FormView};
use super::headers::{CSP, POLICY_TOWARDS_PARTNER};
use super::request_log;
use super::visit::Notice;
use crate::domain::language::Language;
use crate::domain::local_path::LocalPath;
use crate::domain::signature::percent_encode;
use crate::i18n::Phrase;
use crate::service::{Ctx, Error, Result};
use crate::templates;

pub type Reply = Result<Answer, Failure>;

pub enum Answer {
    Page(Page),
    Redirect(Status, String),
    File { content_type: ContentType, bytes: Vec<u8>, header: Option<Header<'static>> },
}

impl Answer {
    /// For a page that waits for something, and has nothing to fill in meanwhile.
    pub fn refreshing_if(mut self, is_waiting: bool) -> Self {
        if let Self::Page(page) = &mut self {
            page.refreshes = is_waiting;
        }
        self
    }
}

pub fn see_other(location: impl Into<String>) -> Reply {
    Ok(Answer::Redirect(Status::SeeOther, location.into()))
}

pub fn download(content_type: ContentType, name: &str, bytes: Vec<u8>) -> Reply {
    let header = Header::new("Content-Disposition", format!("attachment; filename=\"{name}\""));
    Ok(Answer::File { content_type, bytes, header: Some(header) })
}

/// What surrounds every page.
pub struct Frame<'a> {
    pub ctx: &'a Ctx,
    pub assets: &'a Assets,
    /// This page's own path and query.
    pub here: &'a str,
    pub next: Option<&'a LocalPath>,
    /// Who the person came from, and will go back to.
    pub partner: Option<&'a str>,
    pub signed_in: bool,
    pub notice: Option<Notice>,
}

/// Not nested, since Tera takes several times as long to look up a name with a dot in it.
#[derive(Serialize)]
struct PageContext<'a, V> {
    site_name: &'a str,
    site_language: Language,
    /// The template's name as a word, which also makes the key of its title.
    site_page: String,
    site_version: &'a str,
    site_switch_language: String,
    /// `?next=…` or nothing, for links that must keep it.
    site_next: String,
    site_next_path: &'a str,
    site_partner: Option<&'a str>,
    site_signed_in: bool,
    site_notice: Option<NoticeView>,
    site_support: Option<SupportView<'a>>,
    form: FormView,
    #[serde(flatten)]
    view: V,
}

#[derive(Serialize)]
struct NoticeView {
    text: String,
    tone: &'static str,
    offers_devices: bool,
}

/// How to reach support, as far as the operator has said.
#[derive(Serialize)]
struct SupportView<'a> {
    phone: Option<&'a str>,
    email: Option<&'a str>,
    url: Option<&'a str>,
}

pub struct Page {
    template: Template,
    language: Language,
    towards_partner: bool,
    refreshes: bool,
    refusal: Option<String>,
    pub status: Status,
    pub retry_after_secs: Option<u64>,
}

impl Frame<'_> {
    pub fn page(self, template: &'static str, form: &Form, view: impl Serialize) -> Page {
        let (app, language) = (&self.ctx.app, self.ctx.caller.language);
        let other = if language == Language::Chinese { Language::English } else { Language::Chinese };
        let brand = &app.settings.brand;
        let support = SupportView {
            phone: brand.support_phone.as_ref().map(|phone| phone.0.as_str()),
            email: brand.support_email.as_deref(),
            url: brand.support_url.as_ref().map(url::Url::as_str),
        };
        let notice = self.notice.map(|notice| NoticeView {
            text: Phrase::new(format!("notice-{notice}")).say(language),
            tone: if notice.is_a_setback() { "warn" } else { "good" },
            offers_devices: self.signed_in && notice == Notice::ContactChanged,
        });
        let site_page = template.trim_end_matches(".html").replace('/', "-");
        let csrf = self.ctx.caller.browser.as_ref().map(|browser| app.csrf_token(browser)).unwrap_or_default();
        let (status, retry_after_secs) = match form.refusals().next() {
            None => (Status::Ok, None),
            Some(Error::Throttled { retry_after_secs }) => (Status::TooManyRequests, Some(*retry_after_secs)),
            Some(_) => (Status::UnprocessableEntity, None),
        };
        let context = PageContext {
            site_name: &app.settings.site_name,
            site_language: language,
            site_page,
            site_version: &self.assets.version,
            site_switch_language: format!("/language/{other}?next={}", percent_encode(self.here)),
            site_next: LocalPath::as_query(self.next),
            site_next_path: self.next.map_or("/profile", LocalPath::as_str),
            site_partner: self.partner,
            site_signed_in: self.signed_in,
            site_notice: notice,
            site_support: support.phone.or(support.email).or(support.url).map(|_| support),
            form: form.view(app, language, csrf),
            view,
        };
        Page {
            template: Template::render(template, context),
            language,
            towards_partner: self.partner.is_some(),
            refreshes: false,
            refusal: form.refusals().next().map(|error| request_log::kind_of(app, error)),
            status,
            retry_after_secs,
        }
    }
}

impl<'r> Responder<'r, 'static> for Page {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let mut response = templates::in_language(self.language, || self.template.respond_to(request))?;
        response.set_status(self.status);
        self.refusal.into_iter().for_each(|kind| request_log::note_refusal(request, kind));
        // Rocket would send a page in pieces of 4 KiB, with a system call for each.
        response.set_max_chunk_size(32 * 1024);
        response.set_header(ContentType::HTML);
        if self.towards_partner {
            response.set_raw_header(CSP, POLICY_TOWARDS_PARTNER);
        }
        if self.refreshes {
            response.set_raw_header("Refresh", "3");
        }
        if let Some(seconds) = self.retry_after_secs {
            response.set_raw_header("Retry-After", seconds.to_string());
        }
        Ok(response)
    }
}

impl<'r> Responder<'r, 'static> for Answer {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        match self {
            Self::Page(page) => page.respond_to(request),
            // Not Rocket's `Redirect`, whose parser refuses some URLs that browsers and partners use.
            Self::Redirect(status, location) => Response::build().status(status).raw_header("Location", location).ok(),
            Self::File { content_type, bytes, header } => {
                let mut response = (content_type, bytes).respond_to(request)?;
                if let Some(header) = header {
                    response.set_header(header);
                }
                Ok(response)
            }
        }
    }
}
