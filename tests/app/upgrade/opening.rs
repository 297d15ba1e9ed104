//! Flows with terms of their own, and accounts after their opening.

use super::*;

#[tokio::test]
async fn a_repeated_order_gets_its_live_flow() {
    for old in upgraded_with("/order").await {
        let (order, user_no) = (&old.notes["order"], &old.notes["people"]["ordered"]["user_no"]);
        let user =
            json!({"htouhui_user_id": user_no, "third_party_user_id": "ordered", "id_card": old.id_card("ordered")});
        let again = old.partner("shop").ask_to_open(merged(user, order["terms"].clone())).await;
        for field in ["url", "flow_id"] {
            assert_eq!(again.text(&format!("/{field}")), text(&order["answer"][field]));
        }
    }
}

#[tokio::test]
async fn a_flow_still_insists_on_the_cap_that_its_order_asked_for() {
    for old in upgraded_with("/order").await {
        let mut browser = old.tab("ordered").await;
        browser.submit(&[("bank_card", CARD), ("agree", "on")]).await.choose_pin(PIN).await;
        browser.submit(&[("amount_cap", "899999"), ("pay_password", PIN)]).await.refuses("amount_cap", "less than");
        browser.submit(&[("amount_cap", "900000"), ("pay_password", PIN)]).await;
        assert_eq!(browser.parameter("status"), "3");
    }
}

#[tokio::test]
async fn a_change_of_card_finishes_with_the_one_that_was_chosen() {
    for old in upgraded_with("/tabs/changing_card").await {
        old.answer_code("changing_card").await.says("Your card is changed");
        let new_card = text(&old.notes["people"]["changing_card"]["new_card"]);
        assert_eq!(old.standing("changing_card").await["bank_card_number"], new_card);
    }
}

#[tokio::test]
async fn suspended_debits_resume_only_once_the_bank_has_heard() {
    for old in upgraded_with("/people/suspended").await {
        crate::staff::carry_out(&mut old.dossier("suspended").await, "Release funds", &[]).await;
        assert_eq!(old.report("suspended").await["detail"], "suspended");
        old.site.settle().await;
        assert_eq!(old.report("suspended").await["status"], 3);
    }
}
