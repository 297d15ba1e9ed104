//! A stand-in for WeChat, where anyone can be anyone.

use rocket::serde::json::Json;
use rocket::{Route, get};
use serde::Serialize;
use serde_json::{Value, json};

use crate::config::Settings;
use crate::web::machinery::fields::Query;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![ask, exchange]
}

/// The demo's `upstream` settings.
pub fn stand_ins(settings: &Settings) -> Value {
    let (app, here) = (
        json!({"app_id": "wx-demo", "secret": super::secrets::SECRET}),
        format!("{}/demo/wechat", settings.base_url()),
    );
    json!({"wechat": {"web": app, "official_account": app, "authorize_endpoint": here, "api_endpoint": here}})
}

#[derive(Serialize)]
struct AskView {
    state: String,
}

#[get("/demo/wechat/connect/<_..>")]
fn ask(visit: Visit<'_>) -> Reply {
    visit.show("demo/wechat.html", AskView { state: visit.query.text("state") })
}

/// The code is whatever name the person typed.
#[get("/demo/wechat/sns/oauth2/access_token")]
fn exchange(query: Query) -> Json<Value> {
    Json(json!({"openid": query.0.text("code")}))
}
