//! What a vendor's answers mean here. `tests/clients` holds the requests against the vendors' SDKs.

use super::*;

const IDENTITY: [(&str, &str); 2] = [("real_name", NAME), ("id_card", ID_CARD)];

pub struct Vendor {
    name: &'static str,
    peer: Peer,
}

impl Vendor {
    pub async fn both() -> [Self; 2] {
        [Self { name: "aliyun", peer: Peer::start().await }, Self { name: "tencent", peer: Peer::start().await }]
    }

    pub fn settings(&self) -> String {
        let keys = if self.name == "aliyun" {
            "access_key_id = 'i', access_key_secret = 's'"
        } else {
            "secret_id = 'i', secret_key = 's'"
        };
        format!(
            "identity.provider = '{0}'\nidentity.{0} = {{ endpoint = '{1}', {keys} }}\n",
            self.name, self.peer.origin
        )
    }

    /// Each vendor's own code for the same thing.
    pub fn answers(&self, aliyun: &str, tencent: &str) {
        let code = if aliyun.is_empty() { "500" } else { "200" };
        // Aliyun's is a `BizCode`, and then any `SubCode`.
        let (result, sub_code) = aliyun.split_once(' ').map_or((aliyun, None), |(result, it)| (result, Some(it)));
        let answer = json!({"Code": code, "ResultObject": {"BizCode": result, "SubCode": sub_code}, "Response": {"Result": tencent}});
        self.peer.follow(move |_| Script::Answer(200, answer.to_string()));
    }
}

#[tokio::test]
async fn an_outage_is_neither_a_mismatch_nor_a_pass_and_no_check_is_paid_for_twice() {
    for vendor in Vendor::both().await {
        let site = Site::with(&(vendor.settings() + "identity.checks_per_user_per_day = 3")).await;
        let mut user = site.register(MOBILE).await;
        user.get("/profile/security/identity").await;
        for trouble in ["-4", "-6", "-7", "-99"] {
            vendor.answers("", trouble);
            user.submit(&IDENTITY).await.says("try again later");
        }
        vendor.peer.follow(|_| Script::HangUp);
        user.submit(&IDENTITY).await.says("try again later");
        vendor.answers("2", "-1");
        user.submit_at_once(4, &[("real_name", "错名"), IDENTITY[1]]).await;
        user.submit(&[("real_name", "错名"), IDENTITY[1]]).await.says("do not match");
        vendor.answers("3", "-5");
        user.submit(&[("real_name", "无名"), IDENTITY[1]]).await.says("no such person");
        user.submit(&[("real_name", "佚名"), IDENTITY[1]]).await;
        vendor.answers("1", "0");
        assert_eq!(
            (user.submit(&IDENTITY).await.status, vendor.peer.received().len(), site.home.count("customers")),
            (429, 8, 0)
        );

        site.advance(Duration::DAY);
        user = site.sign_in(MOBILE, PASSWORD).await;
        user.get("/profile/security/identity")
            .await
            .prove_by_code(MOBILE)
            .await
            .submit(&IDENTITY)
            .await
            .says("Confirmed against official records");
        assert!(user.get("/profile").await.body.contains(">Verified<"));
    }
}

#[tokio::test]
async fn without_a_bank_the_vendor_checks_the_card_too() {
    for vendor in Vendor::both().await {
        let site = Site::with(&vendor.settings()).await;
        let mut user = site.partner("shop", "open").await.begin_opening().await;
        for (aliyun, tencent, words) in [("", "-18", "try again later"), ("2", "-6", "do not match")] {
            vendor.answers(aliyun, tencent);
            user.submit(&[("bank_card", NEW_CARD), ("agree", "on")]).await.says(words);
        }
        assert_eq!(site.home.count("bank_operations"), 0);
        vendor.answers("1", "0");
        user.open_account().await;
        let last = vendor.peer.received().pop().unwrap();
        assert!([CARD, MOBILE, ID_CARD].iter().all(|it| format!("{}{}", last.path, last.body).contains(it)));
        assert_eq!(site.home.select("verified_by", "customers"), ["vendor"]);
    }
}

#[tokio::test]
async fn an_identity_taken_on_its_form_earns_no_badge_until_a_vendor_checks_it() {
    let ([vendor, _], site) = (Vendor::both().await, Site::start().await);
    let mut user = site.register(MOBILE).await;
    user.get("/profile/security/identity")
        .await
        .submit(&IDENTITY)
        .await
        .says("Only the form")
        .get("/profile")
        .await
        .hides(">Verified<");
    site.home.configure(&vendor.settings());
    let site = Site::inside(site.home.clone()).await;
    vendor.answers("1", "0");
    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    user.get("/profile/security")
        .await
        .follow("Verify")
        .await
        .prove_by_code(MOBILE)
        .await
        .submit(&[IDENTITY[0]])
        .await
        .says("Your identity is verified");
}

#[tokio::test]
async fn a_passing_trouble_with_a_card_is_named_and_not_remembered() {
    for vendor in Vendor::both().await {
        let site = Site::with(&(vendor.settings() + "identity.checks_per_user_per_day = 9")).await;
        let mut user = site.partner("shop", "open").await.begin_opening().await;
        for (aliyun, tencent, words) in [
            ("2 202", "-7", "not enabled for online payments"),
            ("2 208", "-11", "dormant"),
            ("2 211", "-16", "after wrong PINs"),
            ("3 306", "-19", "checked too often"),
            ("2 214", "-21", "another card"),
            ("3 302", "-17", "another card"),
        ] {
            vendor.answers(aliyun, tencent);
            user.submit(&[("bank_card", CARD), ("agree", "on")]).await.refuses("bank_card", words);
        }
        vendor.answers("1 101", "0");
        user.submit(&[("bank_card", CARD), ("agree", "on")]).await.is("portal-opening-trade_password");
    }
}

#[tokio::test]
async fn staff_can_clear_a_remembered_mismatch() {
    let [vendor, _] = Vendor::both().await;
    let site = Site::with(&vendor.settings()).await;
    let mut user = site.register(MOBILE).await;
    vendor.answers("2", "");
    user.get("/profile/security/identity").await.submit(&IDENTITY).await.says("do not match");
    vendor.answers("1", "");
    user.submit(&IDENTITY).await.says("do not match");
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Clear real-name results", &[]).await;
    user.submit(&IDENTITY).await.says("Confirmed against official records");
}
