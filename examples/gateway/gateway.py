"""A bank gateway for Kaihu, to start your own from. docs/bank.md has the contract.

    GATEWAY_SECRET=whsec_... python3 gateway.py --port 8100

This file speaks Kaihu's side, and you can keep it. Replace pretend_bank.py with calls to
your bank. Run it behind TLS: it listens on loopback only.
"""

import argparse
import base64
import hashlib
import hmac
import html
import json
import os
import sqlite3
import threading
import time
import urllib.parse
import urllib.request
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from pretend_bank import Json, PretendBank

FRESHNESS_SECONDS = 300
LARGEST_BODY = 8 * 1024 * 1024  # An opening may carry the pictures of a document.
WAITS_FOR_PERSON = ("needs_code", "needs_page")


def sign(secret: str, message_id: str, timestamp: str, body: bytes) -> str:
    key = base64.b64decode(secret.removeprefix("whsec_"))
    signed = f"{message_id}.{timestamp}.".encode() + body
    return "v1," + base64.b64encode(hmac.digest(key, signed, hashlib.sha256)).decode()


class Gateway:
    """Remembers each operation under its key, so that none is ever carried out twice."""

    def __init__(self, database: str, origin: str) -> None:
        self.db = sqlite3.connect(database, check_same_thread=False)
        self.db.execute(
            "CREATE TABLE IF NOT EXISTS operations (key TEXT PRIMARY KEY, call, answer)"
        )
        self.bank = PretendBank(self.db, f"{origin}/page")
        # With a real bank, lock each user instead, so that one slow call delays no other.
        self.lock = threading.Lock()

    def find(self, key: str) -> tuple[Json, Json] | None:
        query = "SELECT call, answer FROM operations WHERE key = ?"
        row = self.db.execute(query, [key]).fetchone()
        return (json.loads(row[0]), json.loads(row[1])) if row else None

    def save(self, operation: Json, answer: Json) -> Json:
        kept = {name: it for name, it in operation.items() if name != "password_md5"}
        row = [operation["key"], json.dumps(kept), json.dumps(answer)]
        self.db.execute("REPLACE INTO operations VALUES (?, ?, ?)", row)
        self.db.commit()
        return answer

    def answer(self, call: Json) -> Json:
        if call["type"] == "account_state":
            return {"status": "succeeded", "account": self.bank.account(call)}
        found = self.find(call.get("of") or call["key"])
        if found:
            return self.follow_up(call, *found)
        if call["type"] == "look_up" or "of" in call:
            return {"status": "not_found"}
        # If we die in the middle of this, the look-up must not say not_found.
        self.save(call, {"status": "pending"})
        return self.save(call, self.bank.begin(call))

    def follow_up(self, call: Json, operation: Json, last: Json) -> Json:
        present = self.save(operation, self.bank.look_up(operation, last))
        match call["type"], present["status"]:
            case "confirm", "needs_code":
                answer = self.save(
                    operation, self.bank.confirm(operation, call["code"])
                )
                is_wrong = answer["status"] == "needs_code"
                return answer | {"wrong": True} if is_wrong else answer
            case "resend", "needs_code":
                return self.save(operation, self.bank.send_code(operation))
            case "cancel", status if status in WAITS_FOR_PERSON:
                return self.save(operation, self.bank.cancel(operation))
            case _:
                return present

    def finish_on_page(self, key: str) -> Json | None:
        """Stands in for the bank's own word that the person has finished on its page."""
        found = self.find(key)
        if found and found[1]["status"] == "needs_page":
            self.save(found[0], self.bank.carry_out(found[0]))
        return found[0] if found else None


def tell_kaihu(url: str, secret: str, operation: Json) -> None:
    """Has Kaihu ask at once. It would ask later anyway, so a failure is only printed."""
    about = {"key": operation["key"], "user_no": operation["user_no"]}
    body, message_id = json.dumps(about).encode(), uuid.uuid4().hex
    timestamp = str(int(time.time()))
    headers = {
        "Content-Type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": sign(secret, message_id, timestamp, body),
    }
    request = urllib.request.Request(f"{url}/bank/notify", body, headers)
    try:
        urllib.request.urlopen(request, timeout=5).close()
    except OSError as cause:
        print(f"Kaihu was not told: {cause}", flush=True)


class Server(ThreadingHTTPServer):
    request_queue_size = 256
    gateway: Gateway
    secret: str
    kaihu_url: str | None


class Handler(BaseHTTPRequestHandler):
    server: Server

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal() or int(length) > LARGEST_BODY:
            return self.reply(413)
        body = self.rfile.read(int(length))
        if self.path == "/page":
            return self.show_page(dict(urllib.parse.parse_qsl(body.decode("latin-1"))))
        self.take_call(body)

    def take_call(self, body: bytes) -> None:
        key, timestamp, signatures = (
            self.headers.get(f"webhook-{name}", "")
            for name in ("id", "timestamp", "signature")
        )
        expected = sign(self.server.secret, key, timestamp, body).encode()
        is_signed = any(
            hmac.compare_digest(given.encode(), expected)
            for given in signatures.split()
        )
        if not is_signed or abs(time.time() - int(timestamp)) > FRESHNESS_SECONDS:
            return self.reply(401)
        with self.server.gateway.lock:
            answer = json.dumps(self.server.gateway.answer(json.loads(body))).encode()
        signature = sign(self.server.secret, f"answer_{key}", timestamp, answer)
        headers = {"Content-Type": "application/json", "webhook-signature": signature}
        self.reply(200, headers, answer)

    def show_page(self, form: dict[str, str]) -> None:
        """The pretend bank's page. A real bank has its own."""
        key = form.get("order", "")
        if "finish" not in form:
            page = (
                '<!doctype html><meta name="viewport" content="width=device-width">'
                "<title>Pretend bank</title><h1>This is a pretend bank</h1>"
                '<form method="post"><input type="hidden" name="order" '
                f'value="{html.escape(key)}"><button name="finish" value="1">Finish</button></form>'
            )
            return self.reply(200, {"Content-Type": "text/html"}, page.encode())
        with self.server.gateway.lock:
            operation = self.server.gateway.finish_on_page(key)
        if not operation:
            return self.reply(404)
        if self.server.kaihu_url:
            tell_kaihu(self.server.kaihu_url, self.server.secret, operation)
        self.reply(303, {"Location": operation["return_url"]})

    def reply(
        self, status: int, headers: dict[str, str] | None = None, body: bytes = b""
    ) -> None:
        self.send_response(status)
        for name, value in (headers or {}).items():
            self.send_header(name, value)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def main() -> None:
    parser = argparse.ArgumentParser(description="An example bank gateway for Kaihu.")
    parser.add_argument("--port", type=int, default=8100)
    parser.add_argument("--database", default="gateway.db")
    parser.add_argument("--kaihu", metavar="URL", help="where to send callbacks")
    options = parser.parse_args()
    if "GATEWAY_SECRET" not in os.environ:
        parser.error("set GATEWAY_SECRET to the value of bank.http.secret")
    server = Server(("127.0.0.1", options.port), Handler)
    origin = f"http://127.0.0.1:{server.server_port}"
    server.secret, server.kaihu_url = os.environ["GATEWAY_SECRET"], options.kaihu
    server.gateway = Gateway(options.database, origin)
    print(f"Listening on {origin}/", flush=True)
    server.serve_forever()


if __name__ == "__main__":
    main()
