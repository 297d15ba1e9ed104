"""Users' passkeys, authenticators and linked accounts."""

from browser import Browser
from devices import Authenticator, Passkey, recovery_codes
from installation import find

from .samples import PASSWORD
from .stage import Stage

TOTP_PAGE = "/profile/security/totp"


def add_a_passkey(stage: Stage) -> None:
    passkey = Passkey(stage.register("with_passkey").go("/profile/security/passkeys"))
    door = Browser(stage.site).go("/login")
    passkey.show(door, "/login/passkey").shows("portal-profile-overview")
    stage.notes["passkeys"]["with_passkey"] = passkey.note()


def enrol_an_authenticator(stage: Stage) -> None:
    browser = stage.register("with_authenticator").go(TOTP_PAGE)
    app = Authenticator(browser)
    spent, *left = recovery_codes(browser.submit(password=PASSWORD, otp=app.code()))
    stage.notes["authenticator"] = {
        "uri": app.uri,
        "recovery_codes": left,
        "spent_recovery_code": spent,
    }
    browser = stage.sign_in("with_authenticator").shows("portal-prove")
    browser.submit(otp=spent, trust="on").shows("portal-profile-overview")
    stage.notes["tabs"]["trusted"] = stage.sign_out(browser).tab()


def leave_an_enrolment_waiting(stage: Stage) -> None:
    browser = stage.register("adding_authenticator").go(TOTP_PAGE)
    uri = Authenticator(browser).uri
    stage.notes["tabs"]["adding_authenticator"] = browser.tab(authenticator=uri)


def leave_for_wechat(browser: Browser) -> str:
    """Gives the way back, which lacks only a code."""
    state = find(r"state=(\w+)", browser.go("/login/wechat").url)
    return f"/login/wechat/callback?state={state}"


def come_from_wechat(stage: Stage, role: str) -> Browser:
    browser = Browser(stage.site)
    return browser.go(f"{leave_for_wechat(browser)}&code={role}").shows("portal-link")


def link_wechat(stage: Stage) -> None:
    stage.register("with_wechat")
    mobile = stage.contact("with_wechat")
    browser = come_from_wechat(stage, "with_wechat")
    browser.submit(identifier=mobile, agree="on").enter_code(mobile)
    browser.shows("portal-profile-overview")
    stage.notes["wechat"] = stage.site.peer.wechat_ids("with_wechat")


def leave_wechat_visits_waiting(stage: Stage) -> None:
    browser = Browser(stage.site)
    callback = leave_for_wechat(browser)
    stage.notes["tabs"]["at_wechat"] = browser.go("/login").tab(callback=callback)
    ids = stage.site.peer.wechat_ids("newcomer")
    stage.notes["tabs"]["newcomer"] = come_from_wechat(stage, "newcomer").tab(**ids)
