"""Accounts in each state, and their identities."""

from .samples import NAME, PASSWORD, PIN, md5
from .stage import Stage

# Of PASSWORD, at the least cost.
BCRYPT = "$2y$04$fLwViGQpLL7pZYmf1tVwvOHgZradXJxx2vr3hwDUOJEYLw1dB5eaG"
GIF = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"


def import_users(stage: Stage) -> None:
    (stage.site.home / "users.csv").write_text(
        "mobile,password_md5,pay_password_md5,password_bcrypt\n"
        f"{stage.contact('imported_md5')},{md5(PASSWORD)},{md5(PIN)},\n"
        f"{stage.contact('imported_bcrypt')},,,{BCRYPT}\n"
        f"{stage.contact('imported_and_closed')},,,{BCRYPT}\n"
    )
    stage.site.run("import", "users.csv")
    for role in ("imported_md5", "imported_bcrypt", "imported_and_closed"):
        stage.note_user(role)
    stage.close(stage.sign_in("imported_and_closed"))


def register_portal_users(stage: Stage) -> None:
    stage.register("pre_opened")
    browser = stage.activate("active")
    browser.go("/profile").submit(nickname="小测", address="示例路 1 号")
    browser.upload("/profile/avatar", "avatar", GIF)
    stage.notes["tabs"]["active"] = browser.tab(csrf=browser.csrf())
    stage.verify("verified")
    stage.close(stage.register("closed"))


def restrict_users(stage: Stage) -> None:
    for role, task in {
        "disabled": "disable",
        "blacklisted": "blacklist",
        "locked": "lock",
        "funds_stopped": "stop-funds",
    }.items():
        stage.activate(role)
        stage.carry_out(role, task)


def close_a_verified_account(stage: Stage) -> None:
    stage.close(stage.verify("retained"))


def fail_a_real_name_check(stage: Stage) -> None:
    number = stage.document("mismatched")
    stage.site.peer.mismatched.add(number)
    browser = stage.register("mismatched").go("/profile/security/identity")
    browser.submit_in_vain("do not match", real_name=NAME, id_card=number)
