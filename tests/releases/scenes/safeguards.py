"""What keeps a stranger with someone's phone or number out of their account."""

from .samples import CARD, NEW_PASSWORD, NEW_PIN, PASSWORD, md5
from .stage import Stage


def know_a_browser(stage: Stage, role: str) -> None:
    stage.notes["tabs"][role] = stage.sign_out(stage.activate(role)).tab()


def know_a_browser_under_the_first_key(stage: Stage) -> None:
    know_a_browser(stage, "known_before_rotation")


def know_and_forget_browsers(stage: Stage) -> None:
    know_a_browser(stage, "known")
    know_a_browser(stage, "forgotten")
    stage.carry_out("forgotten", "forget-browsers")


def hold_an_account(stage: Stage) -> None:
    browser = stage.open_account("shop", "held")
    browser.go("/profile/security/pay-password-reset").submit(
        password=PASSWORD,
        id_card=stage.document("held"),
        bank_card=CARD,
        pay_password=NEW_PIN,
        pay_password_confirm=NEW_PIN,
    )
    browser.enter_code(stage.contact("held"))
    stage.notes["tabs"]["held"] = browser.go("/profile").tab()


def reset_passwords_without_pages(stage: Stage) -> None:
    stage.activate("reset_in_wallet")
    reset = {
        "mobileNum": stage.contact("reset_in_wallet"),
        "smsCode": stage.wallet_code("reset_in_wallet"),
        "loginPassword": md5(NEW_PASSWORD),
    }
    stage.wallet("userSecurity/forgetPassword", reset)

    stage.activate("reset_by_channel")
    reset = {"mobileNo": stage.contact("reset_by_channel"), "password": NEW_PASSWORD}
    answer = stage.call("itou", "/user/pw/reset/mobile", reset)
    assert answer["Resp"]["code"] == "0000", answer


def let_owners_take_their_mobiles(stage: Stage) -> None:
    """An owner keeps an account that no one has used, and otherwise gets a new one."""
    stage.register_at("shop", "in_question")
    browser = stage.by_code("in_question")
    stage.notes["tabs"]["in_question"] = browser.go("/profile").tab()

    stage.register_at("shop", "lost_contact")
    stage.sign_in("lost_contact")
    stage.by_code("lost_contact").shows("portal-prove").submit(fresh="1")


def lock_a_password(stage: Stage) -> None:
    stage.register("locked_out")
    for _ in range(5):
        assert stage.rest_sign_in("locked_out", "wrong").status == 401
