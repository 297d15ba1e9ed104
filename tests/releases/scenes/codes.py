"""Codes, links and further proofs that wait for their answers."""

from devices import Passkey

from .samples import EMAIL, NEW_PIN, PASSWORD, PIN
from .stage import Stage


def leave_codes_waiting(stage: Stage) -> None:
    stage.note_challenge("registering", stage.ask_to_register("registering"))
    for role, path in {"signing_in": "/login/code", "resetting": "/forgot"}.items():
        stage.register(role)
        stage.note_challenge(role, stage.ask_for_code(role, path))

    stage.register("sent_a_reset")
    stage.carry_out("sent_a_reset", "send-reset")
    stage.notes["links"]["reset"] = stage.site.link(stage.contact("sent_a_reset"))

    browser = stage.register("adding_email").go("/profile/security/email")
    browser.submit(identifier=EMAIL, password=PASSWORD)
    stage.notes["links"]["new_email"] = stage.site.link(EMAIL)

    browser = stage.activate("changing_pin").go("/profile/security/pay-password")
    browser.submit(
        old_pay_password=PIN, pay_password=NEW_PIN, pay_password_confirm=NEW_PIN
    )
    stage.note_challenge("changing_pin", browser)

    browser = stage.register("changing_mobile").go("/profile/security/mobile")
    browser.submit(identifier=stage.contact("new_mobile"), password=PASSWORD)
    stage.note_challenge("changing_mobile", browser)

    stage.register_at("shop", "proving")
    stage.note_challenge("proving", stage.sign_in("proving").submit(action="prove"))

    stage.notes["codes"]["member"] = stage.member_code("member_code")
    stage.notes["codes"]["wallet"] = stage.wallet_code("wallet_code")


def leave_further_proofs_waiting(stage: Stage) -> None:
    stage.activate("asked_for_more")
    browser = stage.by_code("asked_for_more").shows("portal-prove")
    stage.notes["tabs"]["asked_for_more"] = browser.tab()

    passkey = Passkey(stage.register("stepping_up").go("/profile/security/passkeys"))
    stage.notes["passkeys"]["stepping_up"] = passkey.note()
    browser = stage.sign_in("stepping_up").go("/profile/security/totp")
    browser.post(browser.action()).shows("portal-prove")
    stage.notes["tabs"]["stepping_up"] = browser.tab()


def lose_an_answer(stage: Stage) -> None:
    """The notes have the browser as it was before the answer, which brought its session."""
    browser = stage.ask_to_register("tapping_twice")
    code = stage.site.code(stage.contact("tapping_twice"))
    stage.notes["tabs"]["tapping_twice"] = browser.tab(code=code, csrf=browser.csrf())
    browser.submit(code=code).shows("portal-profile-overview")
