"""What people and partners do before the dump, with notes on how to carry each thing on."""

import base64
import hashlib
import hmac
import html
import json
import secrets
import time
from collections import defaultdict
from datetime import date, timedelta
from typing import Any
from urllib.parse import urlencode

from browser import FORM, Browser
from installation import Installation, Response, find

# The same samples as in tests/app/support.
PASSWORD = "lantern-by-the-river"
PIN, NEW_PIN = "492817", "730594"
NAME = "测试样例"
EMAIL = "test@example.com"
CARD, DECLINED_CARD = "6200000000000005", "6200000000000013"
STALLED_CARD = "6200000000000021"
# Of PASSWORD, at the least cost.
BCRYPT = "$2y$04$fLwViGQpLL7pZYmf1tVwvOHgZradXJxx2vr3hwDUOJEYLw1dB5eaG"
GIF = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"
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


def md5(text: str) -> str:
    return hashlib.md5(text.encode()).hexdigest()


def totp(secret: str) -> str:
    step = (int(time.time()) // 30).to_bytes(8)
    digest = hmac.digest(base64.b32decode(secret), step, "sha1")
    number = int.from_bytes(digest[digest[-1] & 15 :][:4]) & 0x7FFFFFFF
    return f"{number % 1_000_000:06}"


def id_card(serial: int) -> str:
    body = f"11010119900101{900 + serial}"
    total = sum(int(digit) * 2 ** (17 - place) for place, digit in enumerate(body))
    return body + "10X98765432"[total % 11]


class Scenes:
    def __init__(self, site: Installation) -> None:
        self.site = site
        self.notes: defaultdict[str, Any] = defaultdict(dict)

    def play(self) -> dict[str, Any]:
        self.add_partners()
        self.enrol_staff()
        self.import_users()
        self.register_portal_users()
        self.restrict_users()
        self.register_partners_users()
        self.open_accounts()
        self.leave_codes_waiting()
        self.lock_a_password()
        # These last only seconds, so they come last.
        self.start_sessions()
        self.leave_messages_queued()
        self.leave_a_bank_call_pending()
        return dict(self.notes)

    def add_partners(self) -> None:
        for partner, api in PARTNERS.items():
            terms = ["--name", f"{partner.upper()} Ltd", "--api", api]
            terms += ["--url", self.site.peer.url(partner)]
            printed = self.site.run("partner", "add", partner, *terms)
            self.notes["partners"][partner] = json.loads(printed)
        old_secret = self.notes["partners"]["rotated"]["secret"]
        rotated = json.loads(self.site.run("partner", "rotate", "rotated"))
        self.notes["partners"]["rotated"] = rotated | {"old_secret": old_secret}
        self.site.run("partner", "disable", "disabled")
        # A running server follows the commands within a second.
        time.sleep(1.5)

    def enrol_staff(self) -> None:
        for role in ("viewer", "support", "admin"):
            add = ["staff", "add", role, "--role", role, "--password-stdin"]
            self.site.run(*add, stdin=PASSWORD)
            desk = Browser(self.site).go("/staff/login")
            desk.submit(identifier=role, password=PASSWORD).shows("staff-enrol")
            uri = html.unescape(find(r'href="(otpauth[^"]+)"', desk.body))
            if role == "viewer":
                self.notes["tabs"]["enrolling"] = desk.tab(authenticator=uri)
                continue
            desk.submit(code=totp(find(r"secret=(\w+)", uri)))
            recovery_code = find(r"<pre>(\S+)", desk.body)
            desk.go("/staff").shows("staff-overview")
            self.notes["tabs"][role] = desk.tab(
                authenticator=uri, recovery_code=recovery_code
            )
        self.desk = desk
        file = f"mobile,nickname\n{self.contact('uploaded')},小测\n"
        desk.go("/staff/import").upload("/staff/import", "file", file.encode())
        self.notes["tabs"]["upload"] = desk.shows("staff-import").tab()

    def import_users(self) -> None:
        (self.site.home / "users.csv").write_text(
            "mobile,password_md5,pay_password_md5,password_bcrypt\n"
            f"{self.contact('imported_md5')},{md5(PASSWORD)},{md5(PIN)},\n"
            f"{self.contact('imported_bcrypt')},,,{BCRYPT}\n"
        )
        self.site.run("import", "users.csv")
        self.note_user("imported_md5")
        self.note_user("imported_bcrypt")

    def register_portal_users(self) -> None:
        self.register("pre_opened")
        browser = self.activate("active")
        browser.go("/profile").submit(nickname="小测", address="示例路 1 号")
        browser.upload("/profile/avatar", "avatar", GIF)
        self.notes["tabs"]["active"] = browser.tab(csrf=browser.csrf())
        self.register("verified").go("/profile/security/identity").submit(
            real_name=NAME, id_card=self.document("verified")
        )
        self.close(self.register("closed"))

    def restrict_users(self) -> None:
        for role, task in {
            "disabled": "disable",
            "blacklisted": "blacklist",
            "locked": "lock",
            "funds_stopped": "stop-funds",
        }.items():
            self.activate(role)
            self.carry_out(role, task)

    def register_partners_users(self) -> None:
        self.register_at("shop", "unproven")
        self.register_at("shop", "unproven_signed_in")
        browser = Browser(self.site).go("/login")
        browser.submit(identifier=self.contact("unproven_signed_in"), password=PASSWORD)
        browser.shows("portal-profile-overview")
        self.notes["tabs"]["unproven_signed_in"] = browser.tab()

        application = {
            "loginName": "Tester",
            "password": PASSWORD,
            "mobile": self.contact("channel"),
            "userRegDevice": "IOS",
            "salesNo": "S7",
            "referrerType": "mobile",
            "referrerCode": self.contact("active"),
        }
        self.call("itou", "/user/pw/regist", application)
        self.note_user("channel")

        request = {
            "platformId": "cp",
            "tradeNo": "T1",
            "loginMobile": self.contact("hosted"),
            "securityEmail": "security@example.com",
            "loginPassword": md5(PASSWORD),
            "payPassword": md5(PIN),
            "customerName": NAME,
            "idCountry": "CHN",
            "idType": "1",
            "idNo": self.document("hosted"),
            "services": "loans",
            "hostedServices": "escrow",
        } | self.member_code("hosted")
        answer = self.call("cp", "/user/register-from-cp", request)
        self.notes["trade"] = {"request": request, "answer": answer}
        self.note_user("hosted")

    def open_accounts(self) -> None:
        self.open_account("shop", "authorised")
        account = {"number": "1234567890123456", "holder": "示例公司"}
        self.carry_out(
            "authorised", "bank-account", kind="BIDDER", bank="示例银行", **account
        )
        self.close(self.open_account("shop", "closure_requested"))
        self.apply(self.begin_flow("shop", "declined"), DECLINED_CARD)
        self.notes["tabs"]["flow_begun"] = self.begin_flow("shop", "flow_begun").tab()
        browser = self.apply(self.begin_flow("shop", "half_done"), CARD)
        browser.shows("portal-opening-trade_password")
        self.notes["tabs"]["half_done"] = browser.tab()

    def leave_codes_waiting(self) -> None:
        browser = self.ask_to_register("registering")
        self.note_challenge("registering", browser)
        for role, path in {"signing_in": "/login/code", "resetting": "/forgot"}.items():
            self.register(role)
            browser = Browser(self.site).go(path).submit(identifier=self.contact(role))
            self.note_challenge(role, browser)

        self.register("sent_a_reset")
        self.carry_out("sent_a_reset", "send-reset")
        self.notes["links"]["reset"] = self.site.link(self.contact("sent_a_reset"))

        browser = self.register("adding_email").go("/profile/security/email")
        browser.submit(identifier=EMAIL, password=PASSWORD)
        self.notes["links"]["new_email"] = self.site.link(EMAIL)

        browser = self.activate("changing_pin").go("/profile/security/pay-password")
        browser.submit(
            old_pay_password=PIN, pay_password=NEW_PIN, pay_password_confirm=NEW_PIN
        )
        self.note_challenge("changing_pin", browser)

        browser = self.register("changing_mobile").go("/profile/security/mobile")
        browser.submit(identifier=self.contact("new_mobile"), password=PASSWORD)
        self.note_challenge("changing_mobile", browser)

        self.register_at("shop", "proving")
        browser = Browser(self.site).go("/login")
        browser.submit(identifier=self.contact("proving"), password=PASSWORD)
        self.note_challenge("proving", browser.submit(action="prove"))

        self.notes["codes"]["member"] = self.member_code("member_code")
        mobile = self.contact("wallet_code")
        self.wallet("userSecurity/getSmsCode", {"mobileNum": mobile})
        self.notes["codes"]["wallet"] = self.site.code(mobile)

    def lock_a_password(self) -> None:
        self.register("locked_out")
        for _ in range(5):
            assert self.rest_sign_in("locked_out", "wrong").status == 401

    def start_sessions(self) -> None:
        login = {"mobileNum": self.contact("active"), "loginPassword": md5(PASSWORD)}
        header, answer = self.wallet("userCenter/login", login)
        self.notes["wallet"] = {"token": answer["user"]["token"], "header": header}
        location = self.rest_sign_in("active", PASSWORD).headers["Location"]
        self.notes["tickets"]["granting"] = location.rsplit("/", 1)[1]

        browser = self.register("at_service")
        self.notes["tickets"]["validated"] = self.enter(browser, "wiki")
        self.notes["tickets"]["unspent"] = self.ticket(browser, "wiki")
        self.notes["tabs"]["at_service"] = browser.go("/profile").tab()

    def leave_messages_queued(self) -> None:
        self.site.peer.unreachable |= {"late", "forum", self.contact("untold")}
        self.open_account("late", "unannounced")
        browser = self.register("logged_out")
        self.notes["tickets"]["logged_out"] = self.enter(browser, "forum")
        browser.go("/cas/logout")
        self.register_at("shop", "untold")

    def leave_a_bank_call_pending(self) -> None:
        browser = self.begin_flow("shop", "bank_pending")
        self.site.settle()
        self.apply(browser, STALLED_CARD).shows("portal-opening-confirming")
        self.notes["tabs"]["bank_pending"] = browser.tab()

    def contact(self, role: str) -> str:
        """Each role has a mobile of its own."""
        people = self.notes["people"]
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

    def call(self, partner: str, path: str, fields: object) -> Any:
        secret = self.notes["partners"][partner]["secret"]
        return self.site.call(path, fields, f"{partner}:{secret}")

    def wallet(self, path: str, body: object) -> tuple[dict[str, str], Any]:
        now, nonce = str(time.time_ns() // 1_000_000), secrets.token_hex(8)
        header = {"appId": "app", "timeStamp": now, "nonce": nonce}
        signed = sorted([*header.values(), self.notes["partners"]["app"]["secret"]])
        header["signature"] = md5("".join(signed))
        answer = self.site.call(f"/if/{path}", {"app": header, "body": body})
        assert answer["errcode"] == 0, answer
        return header, answer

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

    def begin_flow(self, partner: str, role: str) -> Browser:
        request = {
            "htouhui_user_id": self.register_at(partner, role),
            "third_party_user_id": role,
            "id_card": self.document(role),
            "real_name": NAME,
            "notify_url": self.site.peer.url(partner, "/notify"),
            "return_url": self.site.peer.url(partner, "/back"),
        }
        url = self.call(partner, "/openapi/user/openAccount", request)["url"]
        browser = Browser(self.site).go(url).submit(step="prove")
        return browser.enter_code(self.contact(role)).shows("portal-opening-open")

    def apply(self, browser: Browser, card: str) -> Browser:
        return browser.submit(step="open", real_name=NAME, bank_card=card, agree="on")

    def open_account(self, partner: str, role: str) -> Browser:
        browser = self.apply(self.begin_flow(partner, role), CARD)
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
        form = urlencode({"username": self.contact(role), "password": password})
        return self.site.send("/cas/v1/tickets", {"Content-Type": FORM}, form.encode())

    def ticket(self, browser: Browser, partner: str) -> str:
        browser.go("/cas/login?" + urlencode({"service": self.site.peer.url(partner)}))
        return find(r"ticket=([\w-]+)", browser.url)

    def enter(self, browser: Browser, partner: str) -> str:
        ticket = self.ticket(browser, partner)
        query = urlencode({"service": self.site.peer.url(partner), "ticket": ticket})
        assert self.site.send(f"/cas/validate?{query}", {}, None).text.startswith("yes")
        return ticket
