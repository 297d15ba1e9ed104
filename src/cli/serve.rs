use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;

use rocket::error::ErrorKind;
use rocket::fairing::AdHoc;
use rocket::figment::Figment;
use rocket::figment::providers::Serialized;
use rocket::{Build, Rocket};

use super::{Failure, Outcome, print, worded};
use crate::config::{self, LogFormat, Settings};
use crate::outbox::Worker;
use crate::service::{Actor, App, Ctx, SystemClock};
use crate::web;

pub async fn serve() -> Outcome {
    let (app, figment) = open(config::figment()?).await?;
    let greeting = format!("Kaihu is serving {}", app.url("/"));
    launch(&app, web::rocket(&app, figment)?, greeting).await
}

/// Takes only its port and looks from the settings, so it can touch no real data and reach no real provider.
pub async fn demo(listener: Option<url::Url>) -> Outcome {
    let is_loopback = |url: &url::Url| {
        matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]")) && url.scheme().starts_with("http")
    };
    if !listener.iter().all(is_loopback) {
        return Err(Failure("the demo calls only this machine: give --listener as http://127.0.0.1:PORT/".into()));
    }
    let configured = config::figment()?;
    let real = Settings::read(&configured)?;
    let mut figment = config::defaults()
        .merge(("address", Ipv4Addr::LOCALHOST))
        .merge(("data_dir", real.data_dir.join("demo")))
        .merge(("brand.support_email", "support@example.com"))
        .merge(("throttle.code_cooldown_secs", 5))
        .merge(("throttle.codes_per_address_per_hour", 1000));
    for key in ["port", "site_name", "time_zone", "brand", "log", "session", "throttle"] {
        if let Ok(value) = configured.find_value(key) {
            figment = figment.merge(Serialized::global(key, value));
        }
    }
    let (app, figment) = open(figment).await?;
    let ctx = Ctx::of(&app, Actor::Operator);
    let demo = worded(&ctx, web::demo::prepare_for(&ctx, listener).await)?;
    let greeting = demo.greeting(&app);
    launch(&app, demo.mount(web::rocket(&app, figment)?), greeting).await
}

async fn open(mut figment: Figment) -> Outcome<(Arc<App>, Figment)> {
    let mut settings = Settings::read(&figment)?;
    // Links are built from the port, so "any port" is settled before anything else.
    if settings.port == 0 {
        settings.port = TcpListener::bind((settings.address, 0))?.local_addr()?.port();
        figment = figment.merge(Serialized::global("port", settings.port));
    }
    let log = tracing_subscriber::fmt().with_target(false).log_internal_errors(false);
    // Not `try_init`, which would also let in other crates' logs, and the URLs in them.
    match settings.log.format {
        LogFormat::Text => tracing::subscriber::set_global_default(log.finish()),
        LogFormat::Json => tracing::subscriber::set_global_default(log.json().flatten_event(true).finish()),
    }?;
    config::slips(&figment).iter().for_each(|slip| tracing::warn!("{slip}"));
    let url = settings.database().url;
    let is_new = !config::is_postgres(&url) && !std::path::Path::new(&url).exists();
    tracing::info!(
        "{} {}",
        if is_new { "creating a new, empty database:" } else { "database:" },
        settings.database_name()
    );
    Ok((App::open(settings, Arc::new(SystemClock)).await?, figment))
}

async fn launch(app: &Arc<App>, rocket: Rocket<Build>, greeting: String) -> Outcome {
    let (worker, settings) = (Worker::new(app)?, &app.settings);
    super::check::warnings(settings).for_each(|warning| tracing::warn!("{warning}"));
    let format = settings.log.format;
    let greet = AdHoc::on_liftoff("greeting", move |rocket| {
        tracing::info!(address = %SocketAddr::new(rocket.config().address, rocket.config().port), "listening");
        match format {
            LogFormat::Text => drop(print(greeting)),
            LogFormat::Json => tracing::info!("{greeting}"),
        }
        Box::pin(async {})
    });
    let failed = |error: rocket::Error| match error.kind() {
        ErrorKind::Bind(cause) => Failure(format!(
            "cannot listen on {}:{} ({cause}): set ROCKET_PORT or ROCKET_ADDRESS",
            settings.address, settings.port
        )),
        cause => Failure(format!("the server stopped: {cause}")),
    };
    let rocket = rocket.attach(greet).ignite().await.map_err(failed)?;
    let working = tokio::spawn(worker.run(rocket.shutdown()));
    rocket.launch().await.map_err(failed)?;
    Ok(working.await?)
}
