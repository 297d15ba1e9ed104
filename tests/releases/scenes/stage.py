"""The notes, and the steps that scenes share. A role is one person's name in the notes."""

import json
import secrets
import time
from collections import defaultdict
from datetime import date, timedelta
from typing import Any
from urllib.parse import urlencode

from browser import Browser
from installation import Installation, Response, find

from .samples import CARD, NAME, PASSWORD, PIN, id_card, md5


class Stage:
    # An admin at the console, once staff are enrolled.
    desk: Browser

    def __init__(self, site: Installation) -> None:
        self.site = site
        self.notes: defaultdict[str, Any] = defaultdict(dict)
        self.notes["master_key"] = site.master_key()

    def contact(self, role: str) -> str:
        """Each role has a mobile of its own."""
        people = self.notes["people"]
        assert len(people) < 100, "the roles have run out of mobiles"
        fresh = {"mobile": f"199000001{len(people):02}"}
        return str(people.setdefault(role, fresh)["mobile"])

    def document(self, role: str) -> str:
        number = id_card(int(self.contact(role)[-2:]))
        self.notes["people"][role]["id_card"] = number
        return number

    def note_user(self, role: str) -> None:
        query = {"mobileNo": self.contact(role)}
        user = self.call("itou", "/user/info/getUser", query)["Resp"]["userBasic"]
        self.notes["people"][role]["uid"] = user["userId"]

    def note_challenge(self, role: str, browser: Browser) -> None:
        code = self.site.code(self.contact(role))
        self.notes["tabs"][role] = browser.shows("portal-verify").tab(code=code)

    def add_partner(self, partner: str, api: str, *flags: str) -> None:
        terms = ["--name", f"{partner.upper()} Ltd", "--api", api, *flags]
        terms += ["--url", self.site.peer.url(partner)]
        printed = self.site.run("partner", "add", partner, *terms)
        self.notes["partners"][partner] = json.loads(printed)

    def credentials(self, partner: str) -> str:
        return f"{partner}:{self.notes['partners'][partner]['secret']}"

    def call(self, partner: str, path: str, fields: object = None) -> Any:
        return self.site.call(path, fields, self.credentials(partner))

    def wallet(self, path: str, body: object) -> tuple[dict[str, str], Any]:
        now, nonce = str(time.time_ns() // 1_000_000), secrets.token_hex(8)
        header = {"appId": "app", "timeStamp": now, "nonce": nonce}
        signed = sorted([*header.values(), self.notes["partners"]["app"]["secret"]])
        header["signature"] = md5("".join(signed))
        answer = self.site.call(f"/if/{path}", {"app": header, "body": body})
        assert answer["errcode"] == 0, answer
        return header, answer

    def wallet_code(self, role: str) -> str:
        self.wallet("userSecurity/getSmsCode", {"mobileNum": self.contact(role)})
        return self.site.code(self.contact(role))

    def member_code(self, role: str) -> dict[str, str]:
        mobile = self.contact(role)
        sent = self.call("cp", "/user/verification-code", {"mobile": mobile})
        code = self.site.code(mobile)
        return {"verifyCodeId": sent["verifyCodeId"], "verifyCode": code}

    def ask_to_register(self, role: str) -> Browser:
        form = {"identifier": self.contact(role), "password": PASSWORD, "agree": "on"}
        return Browser(self.site).go("/register").submit(**form)

    def register(self, role: str) -> Browser:
        browser = self.ask_to_register(role).enter_code(self.contact(role))
        self.note_user(role)
        return browser.shows("portal-profile-overview")

    def activate(self, role: str) -> Browser:
        browser = self.register(role).go("/activate")
        return browser.submit(pay_password=PIN, pay_password_confirm=PIN)

    def verify(self, role: str) -> Browser:
        browser = self.register(role).go("/profile/security/identity")
        return browser.submit(real_name=NAME, id_card=self.document(role))

    def sign_in(self, role: str) -> Browser:
        browser = Browser(self.site).go("/login")
        return browser.submit(identifier=self.contact(role), password=PASSWORD)

    def ask_for_code(self, role: str, path: str = "/login/code") -> Browser:
        return Browser(self.site).go(path).submit(identifier=self.contact(role))

    def by_code(self, role: str) -> Browser:
        return self.ask_for_code(role).enter_code(self.contact(role))

    def sign_out(self, browser: Browser) -> Browser:
        return browser.go("/logout").submit().go("/login").shows("portal-login")

    def close(self, browser: Browser) -> None:
        browser.go("/profile/privacy/close").submit(password=PASSWORD, agree="on")

    def carry_out(self, role: str, task: str, **fields: str) -> None:
        self.desk.go(f"/staff/users/{self.notes['people'][role]['uid']}/{task}")
        self.desk.submit(reason="the customer called", **fields).shows("staff-user")

    def register_at(self, partner: str, role: str) -> str:
        user = {"mobile": self.contact(role), "password": PASSWORD}
        user["third_party_user_id"] = role
        answer = self.call(partner, "/openapi/user/register", user)
        self.note_user(role)
        self.notes["people"][role]["user_no"] = answer["htouhui_user_id"]
        return str(answer["htouhui_user_id"])

    def ask_to_open(self, partner: str, role: str, **terms: object) -> Any:
        request = {
            "htouhui_user_id": self.notes["people"][role]["user_no"],
            "third_party_user_id": role,
            "id_card": self.document(role),
            "real_name": NAME,
            "notify_url": self.site.peer.url(partner, "/notify"),
            "return_url": self.site.peer.url(partner, "/back"),
        }
        return self.call(partner, "/openapi/user/openAccount", request | terms)

    def enter_flow(self, role: str, url: str) -> Browser:
        browser = Browser(self.site).go(url).submit(step="prove")
        return browser.enter_code(self.contact(role)).shows("portal-opening-open")

    def begin_flow(self, partner: str, role: str) -> Browser:
        self.register_at(partner, role)
        return self.enter_flow(role, self.ask_to_open(partner, role)["url"])

    def apply(self, browser: Browser, card: str) -> Browser:
        return browser.submit(step="open", real_name=NAME, bank_card=card, agree="on")

    def open_account(self, partner: str, role: str, card: str = CARD) -> Browser:
        browser = self.apply(self.begin_flow(partner, role), card)
        browser.submit(
            step="trade_password", pay_password=PIN, pay_password_confirm=PIN
        )
        ends_on = str(date.today() + timedelta(days=365))
        browser.submit(
            step="authorise", pay_password=PIN, amount_cap="1200.50", ends_on=ends_on
        )
        assert "status=3" in browser.url, browser.body
        self.notes["tabs"][role] = browser.go("/profile").tab(ends_on=ends_on)
        return browser

    def rest_sign_in(self, role: str, password: str) -> Response:
        form = {"username": self.contact(role), "password": password}
        return self.site.post_form("/cas/v1/tickets", form)

    def rest_token(self, role: str) -> str:
        return self.rest_sign_in(role, PASSWORD).headers["Location"].rsplit("/", 1)[1]

    def ticket(self, browser: Browser, partner: str) -> str:
        browser.go("/cas/login?" + urlencode({"service": self.site.peer.url(partner)}))
        return find(r"ticket=([\w-]+)", browser.url)

    def enter(self, browser: Browser, partner: str) -> str:
        ticket = self.ticket(browser, partner)
        query = urlencode({"service": self.site.peer.url(partner), "ticket": ticket})
        assert self.site.send(f"/cas/validate?{query}", {}, None).text.startswith("yes")
        return ticket
