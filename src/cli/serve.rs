use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;

use rocket::figment::Figment;
use rocket::figment::providers::Serialized;
use rocket::{Build, Rocket};

use super::{Failure, Outcome, is_new, print, worded};
use crate::config::{self, LogFormat, Settings};
use crate::outbox::Worker;
use crate::service::{Actor, App, Ctx, SystemClock};
use crate::web;

pub async fn serve() -> Outcome {
    let (app, figment) = open(with_port(config::figment()?)?).await?;
    let greeting = format!("Kaihu is serving {}", app.url("/"));
    launch(&app, web::rocket(&app, figment)?, greeting).await
}

/// Of the real settings it takes only those listed below, so it can touch no real data and reach no real provider.
pub async fn demo(listener: Option<url::Url>, bank_keeps_password: bool, full_identity: bool) -> Outcome {
    let is_loopback = |url: &url::Url| {
        matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]")) && matches!(url.scheme(), "http" | "https")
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
    for key in ["port", "site_name", "time_zone", "brand", "log", "session", "throttle", "staff"] {
        if let Ok(value) = configured.find_value(key) {
            figment = figment.merge(Serialized::global(key, value));
        }
    }
    let figment = with_port(figment)?;
    let stand_ins = web::demo::stand_ins(&Settings::read(&figment)?);
    let (mut app, figment) = open(figment.merge(Serialized::global("upstream", stand_ins))).await?;
    let ctx = Ctx::of(&app, Actor::Operator);
    let demo = worded(&ctx, web::demo::setup::prepare(&ctx, listener).await)?;
    // These come only now, because the sample users have no browser with which to visit a bank's page or take a picture.
    let mut switched = figment.clone();
    if bank_keeps_password {
        switched = switched.merge(("bank.sandbox.trade_password", "bank"));
    }
    if full_identity {
        let everything = ["validity", "nationality", "occupation", "residence", "pictures"];
        switched = switched.merge(("identity.collect", everything)).merge(("identity.review", "all"));
    }
    if bank_keeps_password || full_identity {
        app = App::open(Settings::read(&switched)?, Arc::new(SystemClock)).await?;
    }
    let greeting = demo.greeting(&app);
    launch(&app, demo.mount(web::rocket(&app, figment)?), greeting).await
}

/// Links are built from the port, so "any port" is settled before anything else.
fn with_port(figment: Figment) -> Outcome<Figment> {
    let settings = Settings::read(&figment)?;
    if settings.port != 0 {
        return Ok(figment);
    }
    Ok(figment.merge(Serialized::global("port", TcpListener::bind((settings.address, 0))?.local_addr()?.port())))
}

async fn open(figment: Figment) -> Outcome<(Arc<App>, Figment)> {
    let settings = Settings::read(&figment)?;
    let log = tracing_subscriber::fmt().with_target(false).log_internal_errors(false);
    // Not `try_init`, which would also let in other crates' logs, and the URLs in them.
    match settings.log.format {
        LogFormat::Text => tracing::subscriber::set_global_default(log.finish()),
        LogFormat::Json => tracing::subscriber::set_global_default(log.json().flatten_event(true).finish()),
    }?;
    config::unknown_keys(&figment).iter().for_each(|warning| tracing::warn!("{warning}"));
    config::idle_template_dir(&figment).iter().for_each(|warning| tracing::warn!("{warning}"));
    let which = if is_new(&settings) { "creating a new, empty database:" } else { "database:" };
    tracing::info!("{which} {}", settings.database_name());
    Ok((App::open(settings, Arc::new(SystemClock)).await?, figment))
}

async fn launch(app: &Arc<App>, rocket: Rocket<Build>, greeting: String) -> Outcome {
    let (worker, settings) = (Worker::new(app)?, &app.settings);
    super::check::warnings(settings).for_each(|warning| tracing::warn!("{warning}"));
    let listener = web::Listener::bind(rocket).await?;
    stop_on_signals(&listener)?;
    tracing::info!(address = %listener.address()?, "listening");
    match settings.log.format {
        LogFormat::Text => drop(print(greeting)),
        LogFormat::Json => tracing::info!("{greeting}"),
    }
    let working = tokio::spawn(worker.run(listener.shutdown()));
    listener.serve().await;
    Ok(working.await?)
}

/// Those that Rocket's `shutdown` settings name.
fn stop_on_signals(listener: &web::Listener) -> Outcome {
    let settings = &listener.config().shutdown;
    if settings.ctrlc {
        let shutdown = listener.shutdown();
        tokio::spawn(async move { tokio::signal::ctrl_c().await.map(|()| shutdown.notify()) });
    }
    #[cfg(unix)]
    for signal in &settings.signals {
        use rocket::config::Sig;
        use tokio::signal::unix::{self, SignalKind};
        let mut arrivals = unix::signal(match signal {
            Sig::Alrm => SignalKind::alarm(),
            Sig::Chld => SignalKind::child(),
            Sig::Hup => SignalKind::hangup(),
            Sig::Int => SignalKind::interrupt(),
            Sig::Io => SignalKind::io(),
            Sig::Pipe => SignalKind::pipe(),
            Sig::Quit => SignalKind::quit(),
            Sig::Term => SignalKind::terminate(),
            Sig::Usr1 => SignalKind::user_defined1(),
            Sig::Usr2 => SignalKind::user_defined2(),
        })?;
        let shutdown = listener.shutdown();
        tokio::spawn(async move { arrivals.recv().await.map(|()| shutdown.notify()) });
    }
    Ok(())
}
