"""The example gateway passes the contract check, with a person played on standard input."""

import subprocess
import sys
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
import requests
from conftest import BINARY

GATEWAY = Path(__file__).parents[2] / "examples/gateway/gateway.py"
SECRET = "whsec_ZXhhbXBsZS1leGFtcGxlLWV4YW1wbGUt"
OPERATIONS = [
    *("change_card", "change_mobile", "suspend", "resume", "close"),
    *("confirm", "resend", "cancel", "account_state"),
]


def play_the_customer(check):
    """Answers the check's questions, and gives its other lines."""
    findings = []
    for line in check.stdout:
        if line.startswith("code?"):
            print("246810", file=check.stdin, flush=True)
        elif line.startswith("page?"):
            *_, method, url, fields = line.split()
            form = dict(parse_qsl(fields)) | {"finish": "1"}
            back = requests.request(method, url, data=form, allow_redirects=False)
            assert back.headers["Location"].endswith("/bank/return/check")
            print("done", file=check.stdin, flush=True)
        else:
            findings.append(line.strip())
    return findings


@pytest.mark.parametrize("keeper", ["kaihu", "bank"])
def test_the_example_gateway_passes_every_check(start, tmp_path, keeper):
    url = start([sys.executable, "-B", GATEWAY, "--port", "0"], GATEWAY_SECRET=SECRET)
    (tmp_path / "Rocket.toml").write_text(
        f"[default.bank]\nprovider = 'http'\n[default.bank.http]\nurl = '{url}'\n"
        f"secret = '{SECRET}'\noperations = {OPERATIONS}\npage_origins = ['{url}']\n"
        f"trade_password = '{keeper}'\n"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([BINARY, "check", "--bank"], cwd=tmp_path, **pipes) as check:
        findings = play_the_customer(check)
    assert check.returncode == 0, findings
    assert [it for it in findings if it.startswith(("wrong", "not tested"))] == []
    passed = "\n".join(it for it in findings if it.startswith("ok: "))
    for checked in [*OPERATIONS, "needs_code", "needs_page", "in_review"]:
        assert checked in passed
