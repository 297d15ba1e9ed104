//! What an operator with existing customers meets: moving them in and out, their own brand, backlogs and clocks.

mod backlogs;
mod branding;
mod clocks;
mod moving_in;
mod moving_out;

use std::sync::Arc;

use kaihu::service::support::actions::Action;

use crate::after_opening::ledger::Bank;
use crate::after_opening::{NEW_CARD, act, authorised};
use crate::staff::{carry_out, search, staff_member};
use crate::support::*;

impl Home {
    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    async fn import(&self, contents: &str, flags: &[&str]) -> Ran {
        self.write("file", contents);
        self.run(&[&["import", "file"], flags].concat()).await
    }
}

impl Ran {
    #[track_caller]
    fn prints(&self, words: &str) -> &Self {
        assert!(self.stdout.contains(words) || self.stderr.contains(words), "{}{}", self.stdout, self.stderr);
        self
    }
}

impl Partner<'_> {
    async fn about(&self, their_id: &str) -> Value {
        self.post("/openapi/user/query", json!({"third_party_user_id": their_id})).await.is(200, 0).json.clone()
    }

    /// The status, the detail and the cap.
    async fn sees(&self, their_id: &str) -> Value {
        let answer = self.about(their_id).await;
        json!([answer["status"], answer["detail"], answer["mandate"]["cap_fen"]])
    }

    async fn sequence(&self) -> i64 {
        self.standing().await["sequence"].as_i64().unwrap()
    }
}

async fn sweep(site: &Site) {
    let worker = kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Worker);
    kaihu::service::deliveries::sweep(&worker).await.unwrap();
}
