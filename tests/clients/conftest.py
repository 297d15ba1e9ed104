import html
import json
import os
import re
import subprocess
import time
from pathlib import Path

import pytest
import requests

BUILT = Path(__file__).parents[2] / "target/debug/kaihu"
BINARY = Path(os.environ.get("KAIHU_BIN") or BUILT).resolve()
LOGIN_NAME = "测试 <&> 𠮷"
MOBILE = "19900000001"
PASSWORD = "lantern-by-the-river"


def eventually(what, probe):
    deadline = time.monotonic() + 30
    while not (found := probe()):
        if time.monotonic() > deadline:
            pytest.fail(f"{what} never happened")
        time.sleep(0.02)
    return found


@pytest.fixture
def start(tmp_path):
    """Starts a server that prints its URL, and ends it after the test."""
    servers = []

    def start(command, **env):
        log = tmp_path / f"{len(servers)}.log"
        with log.open("w") as out:
            options = {"cwd": tmp_path, "stdout": out, "stderr": out}
            process = subprocess.Popen(command, env=os.environ | env, **options)
        servers.append((process, log))

        def printed_url():
            assert process.poll() is None, log.read_text()
            return re.search(r"(http://[\d.]+:\d+)\D", log.read_text())

        return eventually(f"the start of {command[0]}", printed_url)[1]

    yield start
    for process, log in servers:
        process.kill()
        process.wait()
        # pytest shows this only for a test that failed.
        print(log.read_text())


class Kaihu:
    def __init__(self, url, folder):
        self.url, self.folder, self.secret = url, folder, None

    def admit(self, *services):
        """Registers the services and one user, and gives that user's uid."""
        command = [BINARY, "partner", "add", "site", "--name", "Site"]
        command += ["--api", "sso,channel", *(f"--url={url}" for url in services)]
        printed = subprocess.check_output(command, cwd=self.folder)
        self.secret = json.loads(printed)["secret"]
        user = {"loginName": LOGIN_NAME, "password": PASSWORD, "mobile": MOBILE}
        return eventually(
            "the registration", lambda: self.call("/user/pw/regist", user).get("uid")
        )

    def call(self, path, fields):
        answer = requests.post(self.url + path, json=fields, auth=("site", self.secret))
        return answer.json()["Resp"]

    def sign_in(self, browser, url):
        """Goes to the sign-in page by way of `url`, and follows it back."""
        page = browser.get(url)
        action = re.search(r'<form [^>]*method="post" action="([^"]+)"', page.text)[1]
        csrf = re.search(r'name="csrf" value="(\w+)"', page.text)[1]
        form = {"csrf": csrf, "identifier": LOGIN_NAME, "password": PASSWORD}
        return browser.post(self.url + html.unescape(action), data=form)


@pytest.fixture
def kaihu(start, tmp_path):
    return Kaihu(start([BINARY, "serve"], ROCKET_PORT="0"), tmp_path)


@pytest.fixture
def browser():
    with requests.Session() as session:
        yield session
