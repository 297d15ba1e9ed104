"""Partners, the users that they bring, and what they are told."""

import json
import time

from .samples import NAME, PASSWORD, PIN, md5
from .stage import Stage

PARTNERS = {
    "shop": "open",
    "late": "open",
    "cp": "member",
    "itou": "channel",
    "app": "wallet",
    "wiki": "sso",
    "forum": "sso",
    "rotated": "channel",
    "disabled": "channel",
}


def rotate(stage: Stage, partner: str, secret: str, *flags: str) -> None:
    old = {f"old_{secret}": stage.notes["partners"][partner][secret]}
    printed = stage.site.run("partner", "rotate", partner, *flags)
    stage.notes["partners"][partner] = json.loads(printed) | old


def add_partners(stage: Stage) -> None:
    for partner, api in PARTNERS.items():
        stage.add_partner(partner, api)
    stage.add_partner("fenced", "channel", "--allow-ip", "192.0.2.0/24")
    events_url = stage.site.peer.url("pushed", "/notify")
    stage.add_partner("pushed", "open", "--events-url", events_url)
    rotate(stage, "rotated", "secret")
    rotate(stage, "pushed", "webhook_secret", "--only", "webhook-secret")
    stage.site.run("partner", "disable", "disabled")
    # A running server follows the commands within a second.
    time.sleep(1.5)


def hosted_user(stage: Stage, role: str) -> dict[str, str]:
    return {
        "platformId": "cp",
        "loginMobile": stage.contact(role),
        "loginPassword": md5(PASSWORD),
        "payPassword": md5(PIN),
    } | stage.member_code(role)


def register_partners_users(stage: Stage) -> None:
    stage.register_at("shop", "unproven")
    stage.register_at("shop", "unproven_signed_in")
    browser = stage.sign_in("unproven_signed_in").shows("portal-profile-overview")
    stage.notes["tabs"]["unproven_signed_in"] = browser.tab()

    stage.register_at("shop", "borrower")
    said = {"third_party_user_id": "borrower", "is_borrower": 1}
    stage.call("shop", "/openapi/user/update", said)

    application = {
        "loginName": "Tester",
        "password": PASSWORD,
        "mobile": stage.contact("channel"),
        "userRegDevice": "IOS",
        "salesNo": "S7",
        "referrerType": "mobile",
        "referrerCode": stage.contact("active"),
    }
    stage.call("itou", "/user/pw/regist", application)
    stage.note_user("channel")

    request = hosted_user(stage, "hosted") | {
        "tradeNo": "T1",
        "securityEmail": "security@example.com",
        "customerName": NAME,
        "idCountry": "CHN",
        "idType": "1",
        "idNo": stage.document("hosted"),
        "services": "loans",
        "hostedServices": "escrow",
    }
    answer = stage.call("cp", "/user/register-from-cp", request)
    stage.notes["trade"] = {"request": request, "answer": answer}
    stage.note_user("hosted")


def end_ties(stage: Stage) -> None:
    stage.register_at("shop", "unlinked")
    stage.call("shop", "/openapi/user/unlink", {"third_party_user_id": "unlinked"})
    stage.register_at("shop", "closed_while_linked")
    stage.close(stage.sign_in("closed_while_linked"))

    request = hosted_user(stage, "once_hosted")
    number = stage.call("cp", "/user/register-from-cp", request)["userNo"]
    stage.call("cp", f"/user/hosted/{number}/close", {"payPassword": md5(PIN)})
    stage.notes["people"]["once_hosted"]["hosted_no"] = number


def read_the_feed(stage: Stage) -> None:
    """Reading gives events their places, so the dump's later ones have none yet."""
    page = stage.call("shop", "/openapi/events?limit=500")
    assert page["events"] and not page["has_more"]
    stage.notes["feed"] = {"events": page["events"], "next": page["next"]}


def leave_messages_queued(stage: Stage) -> None:
    stage.site.peer.unreachable |= {"late", "forum", "pushed", stage.contact("untold")}
    stage.open_account("late", "unannounced")
    browser = stage.register("logged_out")
    stage.notes["tickets"]["logged_out"] = stage.enter(browser, "forum")
    browser.go("/cas/logout")
    stage.register_at("shop", "untold")
    stage.register_at("pushed", "unpushed")
