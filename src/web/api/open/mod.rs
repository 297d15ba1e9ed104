//! The open API: merchants register users and send them to open an account.

mod envelope;

use rocket::{Route, get, post};
use serde::Serialize;
use utoipa::ToSchema;

use self::envelope::Envelope;
pub use self::envelope::catch;
use super::reference::{self, Dialect, Endpoint};
use super::wire::WireRequest;
use super::{Body, Call};
use crate::domain::document::Document;
use crate::domain::input::{self, InputError};
use crate::domain::mobile::Mobile;
use crate::domain::partner::{Api, parse_user_id};
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::domain::{registered_url, user};
use crate::service::doors::open::{self, OpenRequest};
use crate::service::opening::flow::Holder;
use crate::service::{Ctx, Error, PartnerRefusal, Result};
use crate::web::machinery::fields::{Fields, Query};
use crate::web::machinery::page::{Reply, see_other};

pub fn routes() -> Vec<Route> {
    rocket::routes![register, query, open_account_by_get, open_account_by_post]
}

pub fn reference() -> Dialect {
    let open_account = "/openapi/user/openAccount";
    Dialect {
        api: Api::Open,
        title: "Open API",
        about: "For merchants: register users, and send them to open a bank account. HTTP Basic; JSON or a form.",
        codes: envelope::CODES,
        head: reference::schema::<envelope::Head>(),
        endpoints: vec![
            Endpoint::post::<RegisterRequest, Registered>("/openapi/user/register", "Register a pre-opened user"),
            Endpoint::get::<QueryRequest, Standing>("/openapi/user/query", "Ask how far a user has come"),
            Endpoint::post::<OpenAccountRequest, FlowLink>(
                open_account,
                "Server call: get the link to an account opening",
            ),
            Endpoint::page_call::<OpenAccountRequest, PageCall>(
                open_account,
                "Page call: a browser arrives, by GET or a form POST, and is sent on to the opening",
            ),
        ],
    }
}

wire_request!(RegisterRequest {
    /// The user's mobile. It stays unproven until they answer a code.
    mobile: Required = "mobile",
    /// Plain text, 6 to 128 characters.
    password: Required = "password",
    /// Your own id for the user, up to 50 characters.
    partner_user_id: Required = "third_party_user_id",
});

#[derive(Serialize, ToSchema)]
struct Registered {
    /// Our number for the user.
    htouhui_user_id: String,
    third_party_user_id: String,
}

#[post("/openapi/user/register", data = "<body>")]
async fn register(call: Call, body: Body) -> Envelope<Registered> {
    Envelope::of(async {
        let ctx = call.partner(Api::Open).await?;
        let request = RegisterRequest::read(&body.json_or_form()?);
        let mobile = request.mobile.parse(Mobile::parse)?;
        let password = request.password.parse(Password::new_from_api)?;
        let third_party_user_id = request.partner_user_id.parse(parse_user_id)?;
        let htouhui_user_id = open::register(&ctx, mobile, &password, third_party_user_id.clone()).await?;
        Ok(Registered { htouhui_user_id, third_party_user_id })
    })
    .await
}

wire_request!(QueryRequest {
    /// The user's resident ID number.
    id_card: Required = "id_card",
    /// Your own id for the user.
    partner_user_id: Required = "third_party_user_id",
});

#[derive(Serialize, ToSchema)]
struct Standing {
    /// Absent if you have no such user.
    #[serde(skip_serializing_if = "Option::is_none")]
    htouhui_user_id: Option<String>,
    third_party_user_id: String,
    /// 0 no account; 1 account open; 2 and trade password set; 3 and you may debit it.
    status: u8,
    /// 1 if the user is subscribed to `borrower`, else 0.
    is_borrower: u8,
    /// Once the user has opened or confirmed the account in your flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    bank_card_number: Option<String>,
}

#[get("/openapi/user/query")]
async fn query(call: Call, query: Query) -> Envelope<Standing> {
    Envelope::of(async {
        let ctx = call.partner(Api::Open).await?;
        let request = QueryRequest::read(&query.0);
        let document = request.id_card.parse(|typed| Document::resident_id(typed, ctx.app.today()))?;
        let (report, is_borrower) = open::query(&ctx, request.partner_user_id.parse(parse_user_id)?, document).await?;
        Ok(Standing {
            htouhui_user_id: report.user_no,
            third_party_user_id: report.partner_user_id,
            status: report.progress.status(),
            is_borrower: is_borrower.into(),
            bank_card_number: report.card.map(|card| card.as_str().to_owned()),
        })
    })
    .await
}

wire_request!(OpenAccountRequest {
    /// Our number for the user. Leave it out for someone who signs in or registers here, and consents to the link.
    user_no: Optional = "htouhui_user_id",
    /// Your own id for the user.
    partner_user_id: Required = "third_party_user_id",
    /// The holder's resident ID number.
    id_card: Required = "id_card",
    /// The holder's name; required unless `type` is 2.
    real_name: Optional = "real_name",
    /// 0 (default), 1 or 2. The flow resumes at the first unfinished step whatever this says.
    kind: Optional = "type",
    /// Where the result is posted. Under a registered URL; up to 200 characters.
    notify_url: Required = "notify_url",
    /// Where the browser goes afterwards. Under a registered URL; up to 256 characters.
    return_url: Required = "return_url",
});

wire_request!(PageCall {
    /// Your partner id.
    partner_id: Required = "partner_id",
    /// Unix seconds, within 5 minutes of our clock.
    timestamp: Required = "timestamp",
    /// Any text that makes this call unlike your others.
    nonce: Required = "nonce",
    /// Hex HMAC-SHA256 of every other non-empty parameter, sorted and percent-encoded.
    sign: Required = "sign",
});

fn open_request(ctx: &Ctx, fields: &Fields) -> Result<OpenRequest> {
    let request = OpenAccountRequest::read(fields);
    let needs_name = request.kind.parse(|typed| match typed.trim() {
        "0" | "1" => Ok(true),
        "2" => Ok(false),
        _ => Err(InputError::NotOneOf(&["0", "1", "2"])),
    })?;
    Ok(OpenRequest {
        user_no: request.user_no.parse(user::parse_user_no)?,
        partner_user_id: request.partner_user_id.parse(parse_user_id)?,
        holder: Holder {
            document: request.id_card.parse(|typed| Document::resident_id(typed, ctx.app.today()))?,
            name: match needs_name {
                Some(false) => request.real_name.parse(RealName::parse)?,
                _ => Some(request.real_name.require(RealName::parse)?),
            },
        },
        notify_url: request.notify_url.parse(|typed| registered_url::parse(typed, 200))?,
        return_url: request.return_url.parse(|typed| registered_url::parse(typed, 256))?,
    })
}

#[derive(Serialize, ToSchema)]
struct FlowLink {
    /// Send the browser here.
    url: String,
    /// RFC 3339; 30 minutes from now.
    expires_at: String,
}

#[derive(rocket::Responder)]
enum OpenAccount {
    ServerCall(Envelope<FlowLink>),
    PageCall(Box<Reply>),
}

#[get("/openapi/user/openAccount")]
async fn open_account_by_get(call: Call, query: Query) -> Reply {
    page_call(&call.ctx, &query.0).await
}

#[post("/openapi/user/openAccount", data = "<body>")]
async fn open_account_by_post(call: Call, body: Body) -> OpenAccount {
    let fields = body.json_or_form();
    if let Ok(fields) = &fields
        && !call.has_credentials()
        && !body.is_json()
        && PageCall::FIELDS.iter().any(|field| fields.has(field.name))
    {
        return OpenAccount::PageCall(Box::new(page_call(&call.ctx, fields).await));
    }
    let server_call = Envelope::of(async {
        let ctx = call.partner(Api::Open).await?;
        let started = open::start(&ctx, open_request(&ctx, &fields?)?, None).await?;
        Ok(FlowLink {
            url: ctx.app.url(&started.path),
            expires_at: started.expires_at.rfc3339(ctx.app.settings.time_zone),
        })
    });
    OpenAccount::ServerCall(server_call.await)
}

async fn page_call(ctx: &Ctx, fields: &Fields) -> Reply {
    let call = PageCall::read(fields);
    let text = |typed: &str| input::text(typed, 200);
    if !call.sign.is_given() {
        return Err(Error::from(PartnerRefusal::BadSignature).into());
    }
    let (partner_id, sign) = (call.partner_id.parse(text)?, call.sign.parse(text)?);
    let timestamp = Time::from_unix(call.timestamp.parse(input::whole_number)?);
    call.nonce.parse(text)?;
    let (ctx, token) = open::authenticate_page_call(ctx, &partner_id, timestamp, &sign, &fields.pairs()).await?;
    see_other(ctx.app.url(&open::start(&ctx, open_request(&ctx, fields)?, Some(token)).await?.path))
}
