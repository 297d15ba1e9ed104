use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Subcommand;
use serde_json::json;
use time::Duration;
use url::Url;

use super::{Outcome, line_from_stdin, print, worded};
use crate::domain::input::{InputError, Parsed};
use crate::domain::logo::Logo;
use crate::domain::oidc::{GrantType, Scopes, parse_redirect_uri};
use crate::domain::partner::{Api, parse_apis, parse_name, parse_names, parse_network, parse_url};
use crate::domain::power::Power;
use crate::service::console::disabled_partners;
use crate::service::partners::notifications::merged;
use crate::service::partners::{self, ClientChange, ConnectionSettings, Rotated, Rotation, Secrets, Terms};
use crate::service::{self, Ctx, Named};

#[derive(clap::Args)]
pub struct ReachFlags {
    /// A network that its server calls may come from; repeat for more, or give `any`
    #[arg(long, value_name = "CIDR")]
    allow_ip: Vec<String>,
    /// Where its events are pushed, or `none`
    #[arg(long, value_name = "URL")]
    events_url: Option<String>,
    /// Where it is notified of a user whose flow or import has named no URL, or `none`
    #[arg(long, value_name = "URL")]
    notify_url: Option<String>,
    /// A PNG, JPEG, WebP or SVG to show beside its name, or `none`
    #[arg(long, value_name = "FILE")]
    logo: Option<PathBuf>,
    /// With the `manage` API: any of find,restrict,deny,reports
    #[arg(long, value_name = "LIST")]
    may: Option<String>,
    /// OIDC: exactly where its users may return with a code; repeat for more
    #[arg(long, value_name = "URI")]
    redirect_uri: Vec<String>,
    /// OIDC: exactly where they may return after signing out; repeat for more, or give `none`
    #[arg(long, value_name = "URI")]
    post_logout_uri: Vec<String>,
    /// OIDC: where its server hears of sign-outs, or `none`
    #[arg(long, value_name = "URI")]
    backchannel_logout_uri: Option<String>,
    /// OIDC: it is a browser or mobile app, which uses PKCE and no secret
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    public: Option<bool>,
    /// OIDC: it is your own, so its users are not asked to consent
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    first_party: Option<bool>,
    /// OIDC: also give it a mobile or email that is unproven; it must then check `email_verified`
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    unproven_contacts: Option<bool>,
    /// OIDC: put the user's claims in the ID token too, for a client that does not read userinfo
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    id_token_claims: Option<bool>,
    /// OIDC: the only scopes that it may ask for, such as 'phone email'; '' allows all
    #[arg(long, value_name = "LIST")]
    scopes: Option<String>,
    /// OIDC: the only grants that it may use, of authorization_code,refresh_token,client_credentials; '' allows all
    #[arg(long, value_name = "LIST")]
    grants: Option<String>,
    /// OIDC: RS256 (the default) or ES256
    #[arg(long, value_name = "NAME")]
    id_token_algorithm: Option<String>,
}

fn url_or_none(typed: Option<&str>, flag: &'static str) -> service::Result<Option<Option<Url>>> {
    typed.map(|typed| (typed != "none").then(|| parse_url(typed)).transpose()).transpose().named(flag)
}

fn logo_or_none(path: &Path) -> Parsed<Option<Logo>> {
    if path == Path::new("none") {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(Logo::MOST_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|_| InputError::Logo).and_then(|_| Logo::parse(bytes)).map(Some)
}

fn uris(typed: &[String], flag: &'static str) -> service::Result<Option<Vec<String>>> {
    let uris = typed.iter().filter(|_| typed != ["none"]).map(|uri| parse_redirect_uri(uri));
    (!typed.is_empty()).then(|| uris.collect()).transpose().named(flag)
}

impl ReachFlags {
    fn parse(&self) -> service::Result<ConnectionSettings> {
        let networks = self.allow_ip.iter().filter(|_| self.allow_ip != ["any"]).map(|typed| parse_network(typed));
        let networks = networks.collect::<Result<Vec<_>, _>>().named("--allow-ip")?;
        Ok(ConnectionSettings {
            allowed_addresses: (!self.allow_ip.is_empty()).then_some(networks),
            events_url: url_or_none(self.events_url.as_deref(), "--events-url")?,
            notify_url: url_or_none(self.notify_url.as_deref(), "--notify-url")?,
            logo: self.logo.as_deref().map(logo_or_none).transpose().named("--logo")?,
            powers: self.may.as_deref().map(|typed| parse_names(typed, Power::ALL)).transpose().named("--may")?,
            oidc: ClientChange {
                redirect_uris: uris(&self.redirect_uri, "--redirect-uri")?,
                post_logout_uris: uris(&self.post_logout_uri, "--post-logout-uri")?,
                backchannel_logout_uri: url_or_none(
                    self.backchannel_logout_uri.as_deref(),
                    "--backchannel-logout-uri",
                )?,
                is_public: self.public,
                is_first_party: self.first_party,
                only_proven_contacts: self.unproven_contacts.map(|gives| !gives),
                has_claims_in_id_token: self.id_token_claims,
                scopes: self.scopes.as_deref().map(Scopes::parse_limit).transpose().named("--scopes")?,
                grant_types: self.grants.as_deref().map(GrantType::parse_limit).transpose().named("--grants")?,
                algorithm: self
                    .id_token_algorithm
                    .as_deref()
                    .map(str::parse)
                    .transpose()
                    .named("--id-token-algorithm")?,
            },
        })
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Add a partner, and print its secrets this once
    Add {
        id: String,
        /// What users know it as
        #[arg(long)]
        name: String,
        /// Any of open,member,channel,wallet,sso,oidc,manage
        #[arg(long, value_name = "LIST")]
        api: String,
        /// A URL at or below which it may be called and returned to; repeat for more
        #[arg(long)]
        url: Vec<String>,
        #[command(flatten)]
        reach: ReachFlags,
        /// Keep an existing client's key, read from standard input
        #[arg(long)]
        secret_stdin: bool,
    },
    /// Print every partner, without its secrets
    List,
    /// Replace what is given, and keep the rest
    Update {
        id: String,
        #[arg(long)]
        name: Option<String>,
        #[arg(long, value_name = "LIST")]
        api: Option<String>,
        /// Replaces all its URLs; repeat for more
        #[arg(long)]
        url: Vec<String>,
        #[command(flatten)]
        reach: ReachFlags,
        /// Undo `disable`
        #[arg(long)]
        enable: bool,
    },
    /// Make new secrets, and print them this once
    Rotate {
        id: String,
        /// How long the old secrets keep working; 0 if they leaked
        #[arg(long, default_value_t = 24)]
        overlap_hours: u16,
        /// Rotate one and keep the other
        #[arg(long, value_parser = ["secret", "webhook-secret"])]
        only: Option<String>,
        /// Read the new secret from standard input
        #[arg(long)]
        secret_stdin: bool,
    },
    /// Refuse its calls, and send it no one and nothing
    Disable {
        id: String,
        /// Also revoke every user's authorisation of it, here and at the bank; enabling it does not bring them back
        #[arg(long)]
        revoke: bool,
    },
}

pub async fn run(ctx: &Ctx, command: Command) -> Outcome {
    match command {
        Command::Add { id, name, api, url, reach, secret_stdin } => {
            let (terms, reach) = (worded(ctx, terms(Some(name), Some(api), &url))?, worded(ctx, reach.parse())?);
            let secret = secret_stdin.then(line_from_stdin).transpose()?;
            print_secrets(&id, worded(ctx, partners::add_with(ctx, id.clone(), terms, reach, secret).await)?)
        }
        Command::List => {
            let all = worded(ctx, partners::all(ctx).await)?;
            let rows = all.iter().map(|it| {
                let allow_ip = Some(it.allowed_addresses.iter().map(ToString::to_string).collect::<Vec<_>>())
                    .filter(|all| !all.is_empty());
                merged([json!({
                    "id": it.id, "name": it.name, "apis": it.apis, "urls": it.urls, "disabled": it.disabled,
                    "allow_ip": allow_ip, "events_url": it.events_url, "notify_url": it.notify_url,
                    "oidc": it.apis.contains(&Api::Oidc).then_some(&it.oidc),
                    "may": it.apis.contains(&Api::Manage).then_some(&it.powers),
                })])
            });
            print(format_args!("{:#}", json!(rows.collect::<Vec<_>>())))
        }
        Command::Update { id, name, api, url, reach, enable } => {
            let terms = Terms { disabled: enable.then_some(false), ..worded(ctx, terms(name, api, &url))? };
            worded(ctx, partners::update_with(ctx, id, terms, worded(ctx, reach.parse())?).await)
        }
        Command::Rotate { id, overlap_hours, only, secret_stdin } => {
            let which = worded(ctx, only.map_or(Ok(Rotated::Both), |only| only.parse()).named("--only"))?;
            if secret_stdin && which == Rotated::WebhookSecret {
                return Err(super::Failure(
                    "--secret-stdin gives the API secret, which --only webhook-secret keeps".into(),
                ));
            }
            let (overlap, secret) =
                (Duration::hours(overlap_hours.into()), secret_stdin.then(line_from_stdin).transpose()?);
            print_secrets(
                &id,
                worded(
                    ctx,
                    partners::rotate_only(ctx, id.clone(), which, Rotation { overlap, secret, replaces: None }).await,
                )?,
            )
        }
        Command::Disable { id, revoke } => disable(ctx, id, revoke).await,
    }
}

async fn disable(ctx: &Ctx, id: String, revoke: bool) -> Outcome {
    worded(ctx, partners::update(ctx, id.clone(), Terms { disabled: Some(true), ..Terms::default() }).await)?;
    if revoke {
        let count = worded(ctx, disabled_partners::revoke_all(ctx, id).await)?;
        return print(format_args!("authorisations revoked: {count}. The server tells the bank, and then each user."));
    }
    match worded(ctx, disabled_partners::count_authorisations(ctx, id.clone()).await)? {
        0 => print("authorisations that remain: 0"),
        count => print(format_args!(
            "authorisations that remain: {count}. The bank still honours them; `kaihu partner disable {id} --revoke` ends them."
        )),
    }
}

fn terms(name: Option<String>, apis: Option<String>, urls: &[String]) -> service::Result<Terms> {
    let urls = urls.iter().map(|url| parse_url(url)).collect::<Result<Vec<_>, _>>().named("--url")?;
    Ok(Terms {
        name: name.as_deref().map(parse_name).transpose().named("--name")?,
        apis: apis.as_deref().map(parse_apis).transpose().named("--api")?,
        urls: Some(urls).filter(|urls| !urls.is_empty()),
        disabled: None,
    })
}

fn print_secrets(id: &str, secrets: Secrets) -> Outcome {
    print(json!({"id": id, "secret": secrets.secret, "webhook_secret": secrets.webhook_secret}))
}
