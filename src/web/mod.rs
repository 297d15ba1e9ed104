//! All of Rocket. A route parses, calls one service function, and presents.

#[macro_use]
pub mod api;
mod bank;
pub mod demo;
mod health;
mod listener;
mod machinery;
mod oidc;
mod portal;
mod sso;
mod staff;

use std::sync::Arc;

use rocket::figment::Figment;
use rocket::figment::providers::Serialized;
use rocket::shield::Shield;
use rocket::{Build, Rocket};
use rocket_dyn_templates::Template;

pub use self::listener::Listener;
pub use self::machinery::notice::Notice;
use self::machinery::{assets, failure, headers, methods, outcome, posted, renewal, request_log, root_files};
pub use self::staff::{Task, routes as staff_routes};
use crate::service::{Actor, App, Ctx, StartError};
use crate::{i18n, templates};

pub fn rocket(app: &Arc<App>, figment: Figment) -> Result<Rocket<Build>, StartError> {
    // The templates are compiled in, but Rocket's template fairing still requires a directory.
    let template_dir = app.settings.data_dir.join("templates");
    std::fs::create_dir_all(&template_dir)
        .map_err(|cause| StartError(format!("cannot create {}: {cause}", template_dir.display())))?;
    if let Err(cause) = app.database.announce_server() {
        tracing::warn!(%cause, "an import will not know that this server is running, and may hold up its requests");
    }
    let figment = figment
        .merge(Serialized::global("template_dir", template_dir))
        // Rocket's own log prints URLs, which carry tickets and ID numbers.
        .merge(Serialized::global("log_level", "off"))
        .merge(Serialized::global("ident", false));
    app.settings.texts_dir.as_deref().map_or(Ok(()), i18n::replace_texts)?;
    let assets = assets::Assets::load(&app.settings)?;
    let rocket = rocket::custom(figment)
        .manage(Arc::clone(app))
        .attach(portal::agreements::archiving(Ctx::of(app, Actor::Operator), assets.agreements.clone()))
        .manage(assets)
        .attach(Shield::new())
        .attach(headers::SecurityHeaders)
        .attach(methods::WrongMethods)
        .attach(request_log::RequestLog)
        .attach(renewal::Renewal)
        .attach(outcome::FormOutcomes)
        .attach(Template::try_custom(|engines| {
            Ok(templates::install(&mut engines.tera, &["layouts", "components", "portal", "staff", "record", "demo"])?)
        }))
        .mount("/", assets::routes())
        .mount("/", health::routes())
        .mount("/", bank::routes(app))
        .mount("/", outcome::routes())
        .mount("/", portal::routes())
        .mount("/", sso::routes())
        .mount("/", oidc::routes())
        .mount("/", staff::routes())
        .register("/staff", rocket::catchers![posted::to_staff_sign_in])
        .register("/cas/v1", rocket::catchers![api::channel::catch])
        .register("/", rocket::catchers![failure::catch, posted::divert]);
    root_files::mount(api::mount(rocket), app.settings.root_files_dir.as_deref())
}
