"""Staff, and what they leave unfinished at the console."""

from browser import Browser
from devices import Authenticator, Passkey, recovery_codes
from installation import find

from .samples import PASSWORD
from .stage import Stage


def begin_enrolment(stage: Stage, name: str, role: str) -> Browser:
    add = ["staff", "add", name, "--role", role, "--password-stdin"]
    stage.site.run(*add, stdin=PASSWORD)
    desk = Browser(stage.site).go("/staff/login")
    return desk.submit(identifier=name, password=PASSWORD).shows("staff-enrol")


def enrol_staff(stage: Stage) -> None:
    desk = begin_enrolment(stage, "viewer", "viewer")
    stage.notes["tabs"]["enrolling"] = desk.tab(authenticator=Authenticator(desk).uri)
    for role in ("support", "admin"):
        desk = begin_enrolment(stage, role, role)
        app = Authenticator(desk)
        code = recovery_codes(desk.submit(code=app.code()))[0]
        desk.go("/staff").shows("staff-overview")
        stage.notes["tabs"][role] = desk.tab(authenticator=app.uri, recovery_code=code)
    stage.desk = desk


def add_a_passkey(stage: Stage) -> None:
    desk = begin_enrolment(stage, "keyholder", "viewer")
    # The authenticator's code is spent for the next half minute.
    code = recovery_codes(desk.submit(code=Authenticator(desk).code()))[0]
    passkey = Passkey(desk.go("/staff/passkeys"), password=PASSWORD, code=code)
    door = Browser(stage.site).go("/staff/login")
    passkey.show(door, "/staff/login/passkey").shows("staff-overview")
    stage.notes["passkeys"]["staff"] = passkey.note()


def invite(stage: Stage) -> None:
    stage.desk.go("/staff/team").submit(
        action="add", identifier="invited", role="viewer"
    )
    password = find(r'id="new_password">(\w+)', stage.desk.body)
    stage.notes["invited"] = {"name": "invited", "password": password}


def ask_for_approval(stage: Stage) -> None:
    stage.register("awaiting_approval")
    stage.carry_out("awaiting_approval", "release-mobile")


def upload_users(stage: Stage) -> None:
    file = f"mobile,nickname\n{stage.contact('uploaded')},小测\n"
    stage.desk.go("/staff/import").upload("/staff/import", "file", file.encode())
    stage.notes["tabs"]["upload"] = stage.desk.shows("staff-import").tab()
