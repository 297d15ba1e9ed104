"""What people and partners do before the dump, with notes on how to carry each thing on."""

from typing import Any

from installation import Installation

from . import bank, codes, factors, oidc, partners, safeguards, sessions, staff, users
from .stage import Stage


def rotate_master_key(stage: Stage) -> None:
    assert "Finished." in stage.site.run("key", "rotate")
    stage.notes["former_master_key"] = stage.notes["master_key"]
    stage.notes["master_key"] = stage.site.master_key()


SCENES = [
    partners.add_partners,
    oidc.add_clients,
    staff.enrol_staff,
    users.import_users,
    users.register_portal_users,
    users.restrict_users,
    partners.register_partners_users,
    partners.end_ties,
    bank.open_accounts,
    partners.read_the_feed,
    factors.add_a_passkey,
    factors.enrol_an_authenticator,
    factors.link_wechat,
    safeguards.know_a_browser_under_the_first_key,
    oidc.grant_tokens,
    # What comes before is carried over to the new key, and what follows is made with it.
    rotate_master_key,
    oidc.announce_signing_keys,
    staff.add_a_passkey,
    staff.invite,
    staff.ask_for_approval,
    staff.upload_users,
    users.close_a_verified_account,
    users.fail_a_real_name_check,
    safeguards.know_and_forget_browsers,
    safeguards.hold_an_account,
    safeguards.reset_passwords_without_pages,
    safeguards.let_owners_take_their_mobiles,
    safeguards.lock_a_password,
    bank.leave_flows_unfinished,
    bank.leave_a_task_for_staff,
    codes.leave_codes_waiting,
    codes.leave_further_proofs_waiting,
    factors.leave_an_enrolment_waiting,
    factors.leave_wechat_visits_waiting,
    # These last only seconds, so they come last.
    sessions.start_sessions,
    sessions.hand_over_a_session,
    codes.lose_an_answer,
    oidc.leave_a_code_unredeemed,
    oidc.leave_a_logout_queued,
    partners.leave_messages_queued,
    bank.leave_a_call_pending,
]


def play(site: Installation) -> dict[str, Any]:
    stage = Stage(site)
    for scene in SCENES:
        scene(stage)
    return dict(stage.notes)
