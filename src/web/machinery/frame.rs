//! What surrounds every page, and the context that its template gets.

use super::answer::Page;
use super::assets::Assets;
use super::badge::Badge;
use super::form::{Form, FormView};
use super::notice::Notice;
use super::request_log;
use crate::config::FooterLine;
use crate::domain::agreement::AgreementKind;
use crate::domain::language::Language;
use crate::domain::local_path::LocalPath;
use crate::domain::signature::percent_encode;
use crate::i18n::Phrase;
use crate::service::{Ctx, Error};
use rocket::http::Status;
use rocket_dyn_templates::Template;
use serde::Serialize;

/// What surrounds every page.
pub struct Frame<'a> {
    pub ctx: &'a Ctx,
    pub assets: &'a Assets,
    /// This page's own path and query.
    pub here: &'a str,
    pub next: Option<&'a LocalPath>,
    /// The partner that the person came from and will return to.
    pub partner: Option<&'a Badge>,
    pub signed_in: bool,
    pub notice: Option<Notice>,
    /// What binds the page's forms to whoever it is shown to.
    pub stamp: String,
}

/// A template's context. It is flat because Tera takes several times as long to look up a name with a dot in it.
#[derive(Serialize)]
struct PageContext<'a, V> {
    site_name: &'a str,
    site_language: Language,
    /// The template's path with dashes for slashes, from which the translation key of its title is made.
    site_page: String,
    site_version: &'a str,
    site_switch_language: String,
    /// `?next=…` or nothing, for links that must keep it.
    site_next: String,
    site_next_path: &'a str,
    /// `?next=` and this page, for links that must come back to it.
    site_back_here: String,
    site_partner: Option<&'a str>,
    site_partner_logo: Option<&'a str>,
    site_footer: &'a [FooterLine],
    site_signed_in: bool,
    site_bank_keeps_password: bool,
    site_has_privacy_notice: bool,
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
        let here = percent_encode(self.here);
        let context = PageContext {
            site_name: &app.settings.site_name,
            site_language: language,
            site_page,
            site_version: &self.assets.version,
            site_switch_language: format!("/language/{other}?next={here}"),
            site_next: LocalPath::as_query(self.next),
            site_next_path: self.next.map_or("/profile", LocalPath::as_str),
            site_back_here: format!("?next={here}"),
            site_partner: self.partner.map(|it| it.name.as_str()),
            site_partner_logo: self.partner.and_then(|it| it.logo.as_deref()),
            site_footer: &app.settings.footer,
            site_signed_in: self.signed_in,
            site_bank_keeps_password: app.bank.keeps_trade_password(),
            site_has_privacy_notice: self.assets.agreements.text(AgreementKind::Privacy, language).is_some(),
            site_notice: notice,
            site_support: support.phone.or(support.email).or(support.url).map(|_| support),
            form: form.view(self.ctx, &self.assets.agreements, csrf, self.stamp),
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
