"""One loopback server that stands in for every partner, and for the SMS gateway."""

import json
import re
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread


class Peer(ThreadingHTTPServer):
    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.texts: defaultdict[str, list[str]] = defaultdict(list)
        # Partners' ids and mobiles whose messages must stay in the queue.
        self.unreachable: set[str] = set()
        Thread(target=self.serve_forever, daemon=True).start()

    def url(self, partner: str, path: str = "") -> str:
        return f"{self.origin}/{partner}/app{path}"

    def without_port(self, dump: str) -> str:
        """Gives each partner a host, which a test replaces with a server of its own."""
        return re.sub(re.escape(self.origin) + r"/(\w+)", r"http://\1.test", dump)


class Handler(BaseHTTPRequestHandler):
    server: Peer

    def do_POST(self) -> None:
        body = self.rfile.read(int(self.headers["Content-Length"]))
        recipient = self.path.split("/")[1]
        if recipient == "sms":
            sms = json.loads(body)
            recipient = sms["to"].removeprefix("+86")
            self.server.texts[recipient].append(sms["text"])
        self.send_response(503 if recipient in self.server.unreachable else 200)
        self.send_header("Content-Length", "0")
        self.end_headers()

    def log_message(self, format: str, *args: object) -> None:
        pass
