"""A release's binary, serving on loopback from a folder of its own."""

import base64
import email
import email.policy
import json
import os
import re
import subprocess
import time
from collections.abc import Callable
from http.client import HTTPConnection, HTTPMessage
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar
from urllib.parse import urlencode

from databases import Database
from peer import Peer

BASE_URL = "http://kaihu.test"
FORM = "application/x-www-form-urlencoded"
MASTER_KEY = base64.b64encode(b"a sample key, for the tests only").decode()
GATEWAY_SECRET = "whsec_dGVzdC10ZXN0LXRlc3QtdGVzdC10ZXN0"
# The caller's own settings could point the binary at a real database.
ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith("ROCKET_")}

T = TypeVar("T")


def eventually(what: str, probe: Callable[[], T | None]) -> T:
    deadline = time.monotonic() + 30
    while not (found := probe()):
        assert time.monotonic() < deadline, f"{what} never happened"
        time.sleep(0.02)
    return found


def find(pattern: str, text: str) -> str:
    found = re.search(pattern, text)
    assert found, f"no {pattern} in {text}"
    return found[1]


def basic(credentials: str) -> dict[str, str]:
    encoded = base64.b64encode(credentials.encode()).decode()
    return {"Authorization": f"Basic {encoded}"} if credentials else {}


class Response(NamedTuple):
    status: int
    headers: HTTPMessage
    text: str


class Installation:
    def __init__(self, binary: Path, home: Path, database: Database) -> None:
        self.binary, self.home, self.database = binary, home, database
        self.peer = Peer()
        # In a file, so that one command finishes a rotation.
        self.key_file = home / "data/master.key"
        self.key_file.parent.mkdir(mode=0o700)
        self.key_file.touch(mode=0o600)
        self.key_file.write_text(MASTER_KEY)
        (home / "Rocket.toml").write_text(f"""
            [default]
            port = 0
            base_url = '{BASE_URL}'
            databases.main.url = '{database.url}'
            passwords = {{ memory_kib = 64, iterations = 1 }}
            throttle = {{ code_cooldown_secs = 0, codes_per_address_per_hour = 1000 }}
            sms.provider = 'http'
            sms.http = {{ url = '{self.peer.origin}/sms', secret = '{GATEWAY_SECRET}' }}
            identity.provider = 'aliyun'
            identity.aliyun.endpoint = '{self.peer.origin}'
            identity.aliyun.access_key_id = 'sample'
            identity.aliyun.access_key_secret = 'sample'
            upstream.wechat.web = {{ app_id = 'web', secret = 'sample' }}
            upstream.wechat.api_endpoint = '{self.peer.origin}'
            upstream.wechat.authorize_endpoint = '{self.peer.origin}'
            retention.identity_years = 10
            staff.second_approval = true
        """)

    def __enter__(self) -> Self:
        log = self.home / "log"
        with log.open("w") as out:
            self.server = subprocess.Popen(
                [self.binary], cwd=self.home, env=ENVIRONMENT, stdout=out, stderr=out
            )
        try:
            started = r"listening.*127\.0\.0\.1:(\d+)\D"
            port = eventually("the start", lambda: re.search(started, log.read_text()))
        except AssertionError as failure:
            self.__exit__()
            raise AssertionError(log.read_text()) from failure
        self.port = int(port[1])
        return self

    def __exit__(self, *_: object) -> None:
        # Killed, since a graceful stop would give the worker time to finish what must wait.
        self.server.kill()
        self.server.wait()
        self.peer.shutdown()
        self.peer.server_close()

    def master_key(self) -> str:
        return self.key_file.read_text().strip()

    def run(self, *arguments: str, stdin: str = "") -> str:
        ran = subprocess.run(
            [str(self.binary), *arguments],
            cwd=self.home,
            env=ENVIRONMENT,
            input=stdin,
            capture_output=True,
            text=True,
        )
        assert ran.returncode == 0, ran.stderr
        return ran.stdout

    def send(self, path: str, headers: dict[str, str], body: bytes | None) -> Response:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        text = response.read().decode()
        connection.close()
        return Response(response.status, response.headers, text)

    def post_form(
        self, path: str, fields: dict[str, str], credentials: str = ""
    ) -> Response:
        headers = {"Content-Type": FORM} | basic(credentials)
        return self.send(path, headers, urlencode(fields).encode())

    def call(self, path: str, fields: object = None, credentials: str = "") -> Any:
        headers = {"Content-Type": "application/json"} | basic(credentials)
        body = None if fields is None else json.dumps(fields).encode()
        response = self.send(path, headers, body)
        assert response.status == 200, f"{path}: {response.text}"
        return json.loads(response.text)

    def settle(self) -> None:
        """Returns once every message has had its first attempt."""
        untried = "outbox WHERE state = 'queued' AND last_error IS NULL"
        eventually("delivery", lambda: self.database.count(untried) == 0)

    def newest(self, contact: str, pattern: str) -> str:
        self.settle()
        texts = self.letters(contact) if "@" in contact else self.peer.texts[contact]
        return find(pattern, "\n".join(reversed(texts)))

    def code(self, contact: str) -> str:
        return self.newest(contact, r"(?<![0-9A-Za-z])(\d{6})(?![0-9A-Za-z])")

    def link(self, contact: str) -> str:
        return self.newest(contact, r"(/confirm/[\w-]+)")

    def letters(self, address: str) -> list[str]:
        texts = []
        for file in sorted(self.home.glob("data/sent/*.eml"), key=os.path.getmtime):
            letter = email.message_from_bytes(
                file.read_bytes(), policy=email.policy.default
            )
            if address in letter["To"] and (body := letter.get_body(("plain",))):
                texts.append(body.get_content())
        return texts
