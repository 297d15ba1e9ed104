//! An account's life after it is opened.

mod cards;
mod closing;
mod desk;
mod disabled_partners;
mod feed;
mod hosted;
pub mod ledger;
mod mandates;
mod model;
mod partners;
pub mod real_names;
mod stops;

use kaihu::service::support::actions::{self, Action};
use kaihu::service::{Actor, Ctx};

use self::ledger::{Bank, Conduct};
use crate::staff::{carry_out, search, staff_member};
use crate::support::*;

pub const NEW_CARD: &str = "6200000000000062";
const REASON: (&str, &str) = ("reason", "the customer called");

/// `u1` of this partner, with status 3.
pub async fn authorised<'a>(shop: &Partner<'a>) -> Browser<'a> {
    let mut browser = shop.begin_opening().await;
    browser.open_account().await;
    browser
}

/// What staff do, without their pages.
pub async fn act(site: &Site, action: Action) {
    let uid = site.home.select("uid", "users ORDER BY created_at").remove(0);
    actions::act(&Ctx::of(site.app().unwrap(), Actor::Operator), uid, action, "a test").await.unwrap();
}

impl Partner<'_> {
    pub async fn standing(&self) -> Value {
        self.post("/openapi/user/query", json!({"third_party_user_id": "u1"})).await.is(200, 0).json.clone()
    }

    pub async fn events(&self) -> Vec<Value> {
        self.get("/openapi/events?limit=500").await.is(200, 0).json["events"].as_array().unwrap().clone()
    }

    pub async fn event_types(&self) -> Vec<String> {
        self.events().await.iter().map(|event| event["type"].as_str().unwrap().to_owned()).collect()
    }

    /// The query, the last notification and the last event all say this. Gives that notification.
    pub async fn is_told(&self, status: u8, detail: &str, standing: &str) -> Value {
        let notification = self.notifications().await.pop().unwrap();
        let (query, event) = (self.standing().await, self.events().await.pop().unwrap());
        for said in [&query, &notification, &event["data"]] {
            let found = json!([said["status"], said["can_debit"], said["detail"], said["standing"], said["mandate"]]);
            assert_eq!(found, json!([status, status == 3, detail, standing, query["mandate"]]), "{said}");
        }
        notification
    }
}
