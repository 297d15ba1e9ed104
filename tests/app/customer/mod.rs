//! The whole customer: any document, details that stay current, and proof of what was agreed.

mod agreements;
mod changes;
mod collecting;
mod deadlines;
mod documents;
mod moving;
mod pictures;
mod reviews;
pub mod whole_record;

use crate::after_opening::ledger::Bank;
use crate::portal::avatar::grey_jpeg;
use crate::staff::{carry_out, search, staff_member};
use crate::support::*;

pub const EVERYTHING: &str = "identity.collect = ['validity', 'nationality', 'occupation', 'residence', 'pictures']\n";
pub const SIDES: [&str; 2] = ["picture_front", "picture_back"];
const RESIDENCE: &str = "测试路 1 号";
pub const RESIDENT: [(&str, &str); 4] = [
    ("id_valid_from", "2021-03-01"),
    ("id_valid_until", "2041-03-01"),
    ("occupation", "student"),
    ("residence", RESIDENCE),
];
const PASSPORT_HOLDER: [(&str, &str); 4] =
    [("real_name", "TEST SAMPLE"), ("id_type", "03"), ("id_card", "K1234567E"), ("id_country", "SG")];
const FOREIGNER: [(&str, &str); 7] = [
    ("birth_date", "1985-03-27"),
    ("id_valid_from", "2021-03-01"),
    ("id_valid_until", "2031-03-01"),
    ("nationality", "SG"),
    ("sex", "female"),
    ("occupation", "student"),
    ("residence", RESIDENCE),
];

fn passport() -> Value {
    Value::Object(PASSPORT_HOLDER.iter().map(|(name, value)| (name.to_string(), json!(value))).collect())
}

fn gateway(bank: &Bank) -> String {
    bank.first_settings() + "bank.http.operations = ['suspend', 'resume', 'change_identity']\n"
}

async fn start(settings: &str) -> (Bank, Site) {
    let bank = Bank::start().await;
    let site = Site::with(&(gateway(&bank) + settings)).await;
    (bank, site)
}

impl Browser<'_> {
    /// Sends the form for identity details, with a picture of its own width for each of these sides.
    pub async fn give(&mut self, values: &[(&str, &str)], sides: &[&str]) -> &mut Self {
        let picture = |side: &&str| (side.to_string(), grey_jpeg(if *side == SIDES[0] { 320 } else { 336 }, 240, 0));
        self.send_form(Filled { files: sides.iter().map(picture).collect(), ..self.fill_named("details", values) })
            .await
    }

    /// Posts these fields to the present page, whatever it shows.
    async fn post_to_flow(&mut self, values: &[(&str, &str)]) -> &mut Self {
        let agreement = self.clone().get("/register").await.attributes("[name=agreement]", "value").concat();
        self.post(&self.url.clone(), &[values, &[("agreement", &agreement)]].concat()).await
    }
}

impl Partner<'_> {
    async fn requirements(&self) -> Value {
        self.standing().await["requirements"].take()
    }
}

/// `u1`, a resident who has given everything and has status 3.
async fn customer<'a>(shop: &Partner<'a>) -> Browser<'a> {
    let mut user = shop.begin_opening().await;
    user.give(&RESIDENT, &SIDES).await.open_account().await;
    user
}

/// A new browser of `u1`'s, at their profile.
async fn signed_in(site: &Site) -> Browser<'_> {
    site.by_code("/login/code", MOBILE).await.submit(&[("pay_password", PIN)]).await.clone()
}

/// A new browser of `u1`'s, past the code of another flow.
async fn again<'a>(shop: &Partner<'a>, changes: Value) -> Browser<'a> {
    let mut user = shop.site.browser();
    user.get(&shop.ask_to_open(changes).await.text("/url")).await.submit(&[("step", "prove")]).await;
    user.enter_code(MOBILE).await;
    user
}

/// The review that has waited longest.
pub async fn open_review<'a, 'b>(desk: &'b mut Browser<'a>) -> &'b mut Browser<'a> {
    let first = desk.get("/staff").await.attributes("#reviews a", "href").remove(0);
    desk.get(&first).await
}

pub async fn review<'a, 'b>(desk: &'b mut Browser<'a>, values: &[(&str, &str)]) -> &'b mut Browser<'a> {
    open_review(desk).await.submit(values).await
}
