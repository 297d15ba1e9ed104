//! The stylesheet and the script, and the operator's logo, accent and agreements.

use std::path::Path;

use rocket::http::{ContentType, Header, Status};
use rocket::{Request, Route, State, get};
use sha2::{Digest, Sha256};

use super::answer::Answer;
use super::call::Call;
use crate::config::Settings;
use crate::domain::colour::Colour;
use crate::service::account::agreements::InForce;
use crate::service::{Result, StartError, partners};

const SCRIPT: &str = include_str!("../../../static/site.js");
const STYLES: &str = include_str!("../../../static/site.css");
const MARK: &str = include_str!("../../../static/mark.svg");
/// The backgrounds that the accent must be readable on. Each gives slightly less contrast than its theme's `--tint`.
const LIGHT_TINT: Colour = Colour([0xe6, 0xeb, 0xf3]);
const DARK_TINT: Colour = Colour([0x2a, 0x35, 0x47]);

pub struct Assets {
    /// A hash of all the files, for their URLs, so that browsers may cache them for ever.
    pub version: String,
    styles: String,
    mark: String,
    logo: Option<(ContentType, Vec<u8>)>,
    pub agreements: InForce,
}

pub fn of<'r>(request: &'r Request<'_>) -> &'r Assets {
    request.rocket().state().expect("`rocket` manages the assets")
}

impl Assets {
    pub fn load(settings: &Settings) -> Result<Self, StartError> {
        let brand = &settings.brand;
        let (light, dark) = (brand.accent.readable_on(LIGHT_TINT), brand.accent.readable_on(DARK_TINT));
        // A dark accent that just shows on a dark page would still look switched off.
        let dark_fill = if brand.accent.contrast(DARK_TINT) >= 3.0 { brand.accent } else { dark };
        let light_fill = brand.accent.visible_on(Colour([0xff; 3]));
        let themes = [("light", light, light_fill), ("dark", dark, dark_fill)].map(|(theme, text, fill)| {
            format!("--accent-{theme}: {text}; --fill-{theme}: {fill}; --on-fill-{theme}: {};", fill.ink())
        });
        let styles = format!("{STYLES}\n:root {{ {} }}\n", themes.join(" "));
        let logo = brand.logo.as_deref().map(read_logo).transpose()?;
        let digest = Sha256::new().chain_update(&styles).chain_update(SCRIPT).chain_update(MARK);
        let digest = logo.iter().fold(digest, |digest, (_, bytes)| digest.chain_update(bytes));
        Ok(Self {
            version: hex::encode(&digest.finalize()[..5]),
            styles,
            mark: MARK.replace("currentColor", &light_fill.to_string()),
            logo,
            agreements: InForce::load(settings)?,
        })
    }
}

fn read_logo(path: &Path) -> Result<(ContentType, Vec<u8>), StartError> {
    let content_type = path.extension().and_then(|extension| ContentType::from_extension(extension.to_str()?));
    let content_type = content_type.filter(|it| it.top() == "image");
    let content_type = content_type
        .ok_or_else(|| StartError("fix the setting `brand.logo`: expected an .svg, .png, .jpg or .webp file".into()))?;
    let unreadable =
        |cause| StartError(format!("fix the setting `brand.logo`: cannot read {}: {cause}", path.display()));
    Ok((content_type, std::fs::read(path).map_err(unreadable)?))
}

pub fn routes() -> Vec<Route> {
    rocket::routes![file, partner_logo]
}

#[get("/static/<name>")]
fn file(name: &str, assets: &State<Assets>) -> Option<Answer> {
    let (content_type, bytes) = match (name, &assets.logo) {
        ("site.css", _) => (ContentType::CSS, assets.styles.clone().into_bytes()),
        ("site.js", _) => (ContentType::JavaScript.with_params(("charset", "utf-8")), SCRIPT.into()),
        ("logo", Some(logo)) => logo.clone(),
        ("logo", None) => (ContentType::SVG, assets.mark.clone().into_bytes()),
        _ => return None,
    };
    Some(lasting(content_type, bytes))
}

#[get("/static/partners/<id>")]
async fn partner_logo(call: Call, id: &str) -> Result<Answer, Status> {
    let logo = partners::logo(&call.ctx, id).await.map_err(|_| Status::ServiceUnavailable)?.ok_or(Status::NotFound)?;
    Ok(lasting(ContentType::parse_flexible(logo.media_type).unwrap_or(ContentType::Binary), logo.bytes))
}

fn lasting(content_type: ContentType, bytes: Vec<u8>) -> Answer {
    // An SVG in any other encoding names that itself.
    let is_utf8_svg = content_type.is_svg() && str::from_utf8(&bytes).is_ok();
    Answer::File {
        content_type: if is_utf8_svg { content_type.with_params(("charset", "utf-8")) } else { content_type },
        bytes,
        header: Some(Header::new("Cache-Control", "public, max-age=31536000, immutable")),
    }
}
