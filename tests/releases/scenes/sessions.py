"""Sessions and tickets, in a wallet, over REST and at a service."""

from urllib.parse import urlencode

from browser import Browser

from .samples import PASSWORD, md5
from .stage import Stage


def start_sessions(stage: Stage) -> None:
    login = {"mobileNum": stage.contact("active"), "loginPassword": md5(PASSWORD)}
    header, answer = stage.wallet("userCenter/login", login)
    stage.notes["wallet"] = {"token": answer["user"]["token"], "header": header}
    stage.notes["tickets"]["granting"] = stage.rest_token("active")

    browser = stage.register("at_service")
    stage.notes["tickets"]["validated"] = stage.enter(browser, "wiki")
    stage.notes["tickets"]["unspent"] = stage.ticket(browser, "wiki")
    stage.notes["tabs"]["at_service"] = browser.go("/profile").tab()


def hand_over_a_session(stage: Stage) -> None:
    stage.register("handed_over")
    token = stage.notes["tickets"]["handed_over"] = stage.rest_token("handed_over")
    query = urlencode({"TGT": token, "bakUrl": stage.site.peer.url("wiki")})
    browser = Browser(stage.site).go(f"/cas/SetCookie.jsp?{query}")
    browser.shows("portal-hand_over").submit().go("/profile")
    stage.notes["tabs"]["handed_over"] = browser.shows("portal-profile-overview").tab()
