"""Accounts at the bank, and flows and calls at each step."""

from installation import eventually

from .samples import CARD, DECLINED_CARD, NEW_CARD, PIN, STALLED_CARD, STUBBORN_CARD
from .stage import Stage


def open_accounts(stage: Stage) -> None:
    stage.open_account("shop", "authorised")
    account = {"number": "1234567890123456", "holder": "示例公司"}
    stage.carry_out(
        "authorised", "bank-account", kind="BIDDER", bank="示例银行", **account
    )
    stage.close(stage.open_account("shop", "closure_requested"))
    stage.open_account("shop", "suspended")
    stage.carry_out("suspended", "stop-funds")
    suspended, count = "bank_accounts WHERE suspended", stage.site.database.count
    eventually("the suspensions", lambda: count(suspended) == 2)
    stage.apply(stage.begin_flow("shop", "declined"), DECLINED_CARD)
    stage.notes["tabs"]["flow_begun"] = stage.begin_flow("shop", "flow_begun").tab()


def leave_flows_unfinished(stage: Stage) -> None:
    browser = stage.apply(stage.begin_flow("shop", "half_done"), CARD)
    browser.shows("portal-opening-trade_password")
    stage.notes["tabs"]["half_done"] = browser.tab()

    stage.register_at("shop", "ordered")
    terms = {"order_no": "A-1001", "amount_cap": "900000"}
    answer = stage.ask_to_open("shop", "ordered", **terms)
    stage.notes["order"] = {"terms": terms, "answer": answer}
    stage.notes["tabs"]["ordered"] = stage.enter_flow("ordered", answer["url"]).tab()

    browser = stage.open_account("shop", "changing_card")
    browser.go(stage.ask_to_open("shop", "changing_card", type=3)["url"])
    browser.submit(step="card", bank_card=NEW_CARD, pay_password=PIN, agree="on")
    stage.note_challenge("changing_card", browser)
    stage.notes["people"]["changing_card"]["new_card"] = NEW_CARD


def leave_a_task_for_staff(stage: Stage) -> None:
    stage.open_account("shop", "unrevoked", STUBBORN_CARD)
    stage.call("shop", "/openapi/user/revoke", {"third_party_user_id": "unrevoked"})
    tasks, count = "bank_operations WHERE awaits_staff", stage.site.database.count
    eventually("the bank's refusal", lambda: count(tasks))


def leave_a_call_pending(stage: Stage) -> None:
    browser = stage.begin_flow("shop", "bank_pending")
    stage.site.settle()
    stage.apply(browser, STALLED_CARD).shows("portal-opening-confirming")
    stage.notes["tabs"]["bank_pending"] = browser.tab()
