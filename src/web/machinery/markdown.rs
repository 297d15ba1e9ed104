//! An operator's Markdown, as HTML that can run nothing and load nothing.

use pulldown_cmark::{Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd, html};
use url::Url;

use crate::store::agreement_texts::AgreementText;

/// `None` for an agreement that is plain text.
pub fn html_of(text: &AgreementText) -> Option<String> {
    text.is_markdown.then(|| to_html(&text.body))
}

/// Raw HTML is shown as text, and a picture as its description. Headings go one level down, under the page's own.
fn to_html(markdown: &str) -> String {
    let lower = |level: HeadingLevel| HeadingLevel::try_from(level as usize + 1).unwrap_or(level);
    let mut is_link_kept = false;
    let events = Parser::new_ext(markdown.trim_start_matches('\u{feff}'), Options::ENABLE_TABLES).filter_map(|event| {
        Some(match event {
            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
            Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => return None,
            Event::Start(Tag::Link { link_type, ref dest_url, .. }) => {
                is_link_kept = link_type == LinkType::Email || is_harmless(dest_url);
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
