//! An operator's agreements and our own guides, as HTML that can run nothing and load nothing.

use pulldown_cmark::{Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd, html};
use serde::Serialize;
use url::Url;

use crate::domain::language::Language;
use crate::store::agreement_texts::AgreementText;

/// `None` for an agreement that is plain text.
pub fn html_of(text: &AgreementText) -> Option<String> {
    text.is_markdown.then(|| to_html(&text.body, 1, is_harmless))
}

/// A guide of the manual, in both languages. Its first line is its title, which the page has already.
pub struct Guide {
    pub english: &'static str,
    pub chinese: &'static str,
}

#[derive(Serialize)]
pub struct GuideView {
    html: String,
}

impl Guide {
    /// The rest of the manual is not served, so links to it become plain text.
    pub fn view(&self, language: Language) -> GuideView {
        let text = if language == Language::Chinese { self.chinese } else { self.english };
        let body = text.split_once('\n').map_or(text, |(_, body)| body);
        GuideView { html: to_html(body, 0, |_| false) }
    }
}

/// Raw HTML is shown as text, and a picture as its description. Headings go `levels_down`, to stay under the page's own.
fn to_html(markdown: &str, levels_down: usize, keeps_link: fn(&str) -> bool) -> String {
    let lower = |level: HeadingLevel| HeadingLevel::try_from(level as usize + levels_down).unwrap_or(level);
    let mut is_link_kept = false;
    let events = Parser::new_ext(markdown.trim_start_matches('\u{feff}'), Options::ENABLE_TABLES).filter_map(|event| {
        Some(match event {
            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => return None,
            Event::Start(Tag::Link { link_type, ref dest_url, .. }) => {
                is_link_kept = link_type == LinkType::Email || keeps_link(dest_url);
                is_link_kept.then_some(event)?
            }
            Event::End(TagEnd::Link) => is_link_kept.then_some(event)?,
            Event::Start(Tag::Heading { level, id, classes, attrs }) => {
                Event::Start(Tag::Heading { level: lower(level), id, classes, attrs })
            }
            Event::End(TagEnd::Heading(level)) => Event::End(TagEnd::Heading(lower(level))),
            // Alignment would be written as an inline style, which the pages' policy forbids.
            Event::Start(Tag::Table(_)) => Event::Start(Tag::Table(Vec::new())),
            event => event,
        })
    });
    let mut html = String::new();
    html::push_html(&mut html, events);
    html
}

fn is_harmless(address: &str) -> bool {
    match Url::parse(address) {
        Ok(url) => ["https", "http", "mailto", "tel"].contains(&url.scheme()),
        Err(cause) => cause == url::ParseError::RelativeUrlWithoutBase,
    }
}
