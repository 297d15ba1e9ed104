//! What a platform does after the opening: payments, its risk system, and reports.

mod deny_list;
mod lists;
mod managing;
mod paying;
mod redeeming;
mod reports;

use crate::after_opening::{act, authorised};
use crate::staff::{carry_out, search, staff_member};
use crate::support::*;
use kaihu::service::support::actions::Action;

pub const AMOUNT: &str = "1280.5";

impl Site {
    /// A partner with the `manage` API, and these powers.
    pub async fn manager(&self, id: &str, may: &str) -> Partner<'_> {
        let partner = self.partner(id, "sso").await;
        self.home.run(&["partner", "update", id, "--api", "manage", "--may", may]).await.succeeded();
        self.forget_partners().await;
        partner
    }
}

impl Partner<'_> {
    /// Asks `u1` to confirm the order `p1`, unless `changes` say otherwise.
    pub async fn ask_to_pay(&self, changes: Value) -> Answer {
        let request = json!({
            "third_party_user_id": "u1", "order_no": "p1", "amount": AMOUNT, "purpose": "payment", "description": "A kettle",
            "payee": "Kettles & Co", "return_url": self.url("/paid"), "notify_url": self.url("/notify"),
        });
        self.post("/openapi/payment/confirm", merged(request, changes)).await
    }

    pub async fn link_to_pay(&self, order_no: &str) -> String {
        self.ask_to_pay(json!({"order_no": order_no})).await.is(200, 0).text("/url")
    }

    pub async fn redeem(&self, order_no: &str, request_id: &str) -> Answer {
        self.post("/openapi/payment/redeem", json!({"order_no": order_no, "amount": AMOUNT, "request_id": request_id}))
            .await
    }

    pub async fn state_of(&self, order_no: &str) -> String {
        self.get(&format!("/openapi/payment/query?order_no={order_no}")).await.is(200, 0).text("/state")
    }

    /// The event and the order of each notification about a payment. The feed must have the same.
    async fn payment_news(&self) -> Vec<String> {
        let line = |event: &Value, about: &Value| {
            format!("{} {}", event.as_str().unwrap(), about["order_no"].as_str().unwrap_or_default())
        };
        let mut notified: Vec<_> = self.notifications().await.iter().map(|it| line(&it["event"], it)).collect();
        let mut fed: Vec<_> = self.events().await.iter().map(|it| line(&it["type"], &it["data"])).collect();
        [&mut notified, &mut fed].into_iter().for_each(|all| all.retain(|it| it.starts_with("payment.")));
        assert_eq!(notified, fed);
        notified
    }

    pub async fn manage(&self, call: &str, fields: Value) -> Answer {
        let reason = if call == "user/find" { json!({}) } else { json!({"reason": "rule 17"}) };
        self.post(&format!("/openapi/manage/{call}"), merged(reason, fields)).await
    }

    pub async fn restrict(&self, call: &str, kind: &str) -> Answer {
        self.manage(&format!("user/{call}"), json!({"who": MOBILE, "kind": kind})).await
    }

    pub async fn deny(&self, kind: &str, value: &str) {
        self.manage("deny-list/add", json!({"kind": kind, "value": value})).await.is(200, 0);
    }
}

impl Browser<'_> {
    pub async fn pay(&mut self, url: &str) -> &mut Self {
        self.get(url).await.submit(&[("pay_password", PIN)]).await
    }
}
