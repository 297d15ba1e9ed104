"""The client that openapi-python-client makes from the OpenAPI document."""

import importlib
import json
import os
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

from conftest import BINARY, MOBILE, PASSWORD, eventually

TOOLS = Path(sys.executable).parent
PIN = "492817"


def submit(browser, page, **fields):
    """Sends the form that has the first field, and stays on this site."""
    first = f'name="{next(iter(fields))}"'
    form = next(it for it in page.text.split("<form")[1:] if first in it)
    shown = dict(re.findall(r'<input[^>]* name="(\w+)"[^>]* value="([^"]*)"', form))
    return browser.post(page.url, data=shown | fields)


def test_it_type_checks_opens_an_account_takes_a_payment_and_restricts_a_user(
    kaihu, browser, tmp_path, monkeypatch
):
    package = tmp_path / "kaihu_client"
    generate = [
        "generate",
        "--url",
        f"{kaihu.url}/openapi.json",
        "--meta",
        "none",
        "--output-path",
        package,
        "--fail-on-warning",
    ]
    environment = os.environ | {
        "PATH": f"{TOOLS}:{os.environ['PATH']}",
        "MYPYPATH": str(tmp_path),
    }
    subprocess.run(
        [TOOLS / "openapi-python-client", *generate],
        check=True,
        env=environment,
        cwd=tmp_path,
    )
    merchant = Path(__file__).with_name("merchant.py")
    subprocess.run(
        [TOOLS / "mypy", "--strict", package, merchant],
        check=True,
        env=environment,
        cwd=tmp_path,
    )
    monkeypatch.syspath_prepend(tmp_path)
    for module in pkgutil.walk_packages([str(package)], "kaihu_client."):
        importlib.import_module(module.name)

    own_url = f"{kaihu.url}/terms"
    add = [
        BINARY,
        "partner",
        "add",
        "shop",
        "--name=Shop",
        "--api=open,manage",
        "--may=restrict",
        f"--url={own_url}",
    ]
    secret = json.loads(subprocess.check_output(add, cwd=tmp_path))["secret"]
    shop = importlib.import_module("merchant").Merchant(kaihu.url, "shop", secret)
    eventually("the registration", lambda: shop.register(MOBILE, PASSWORD).code == 0)
    assert shop.register(MOBILE, PASSWORD).code == 50002

    page = submit(browser, browser.get(shop.link_to_opening(own_url)), step="prove")
    sent = tmp_path / "data/sent/sms.jsonl"
    code = eventually(
        "the code",
        lambda: sent.exists() and re.search(r'"code":"(\d+)"', sent.read_text()),
    )[1]
    page = submit(browser, page, code=code)
    page = submit(browser, page, bank_card="6200000000000005", agree="on")
    page = submit(browser, page, pay_password=PIN, pay_password_confirm=PIN)
    submit(browser, page, pay_password=PIN)
    assert (shop.status(), shop.last_event()) == (3, "flow.finished")

    submit(browser, browser.get(shop.link_to_pay("12.50")), pay_password=PIN)
    assert shop.redeem("12.5") == ("redeemed", 1250)
    assert shop.stop_funds(MOBILE, lift=False) == ["partner:shop"]
    assert shop.status() == 2
    assert shop.stop_funds(MOBILE, lift=True) == []
