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

from databases import Database
from peer import Peer

BASE_URL = "http://kaihu.test"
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


class Response(NamedTuple):
    status: int
    headers: HTTPMessage
    text: str


class Installation:
    def __init__(self, binary: Path, home: Path, database: Database) -> None:
        self.binary, self.home, self.database = binary, home, database
        self.peer = Peer()
        (home / "Rocket.toml").write_text(f"""
            [default]
            port = 0
            base_url = '{BASE_URL}'
            master_key = '{MASTER_KEY}'
            databases.main.url = '{database.url}'
            passwords = {{ memory_kib = 64, iterations = 1 }}
            throttle = {{ code_cooldown_secs = 0, codes_per_address_per_hour = 1000 }}
            sms.provider = 'http'
            sms.http = {{ url = '{self.peer.origin}/sms', secret = '{GATEWAY_SECRET}' }}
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

    def run(self, *arguments: str, stdin: str = "") -> str:
        command = [str(self.binary), *arguments]
        return subprocess.check_output(
            command, cwd=self.home, env=ENVIRONMENT, input=stdin, text=True
        )

    def send(self, path: str, headers: dict[str, str], body: bytes | None) -> Response:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        text = response.read().decode()
        connection.close()
        return Response(response.status, response.headers, text)

    def call(self, path: str, fields: object = None, credentials: str = "") -> Any:
        headers = {"Content-Type": "application/json"}
        if credentials:
            basic = base64.b64encode(credentials.encode()).decode()
            headers["Authorization"] = f"Basic {basic}"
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
