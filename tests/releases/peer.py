"""One loopback server that stands in for every partner and provider."""

import json
import re
from collections import defaultdict
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qs, urlsplit


class Peer(ThreadingHTTPServer):
    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), Handler)
        self.origin = f"http://127.0.0.1:{self.server_port}"
        self.texts: defaultdict[str, list[str]] = defaultdict(list)
        # Partners' ids and mobiles whose messages must stay in the queue.
        self.unreachable: set[str] = set()
        # ID numbers that the real-name vendor finds to be someone else's.
        self.mismatched: set[str] = set()
        Thread(target=self.serve_forever, daemon=True).start()

    def url(self, partner: str, path: str = "") -> str:
        return f"{self.origin}/{partner}/app{path}"

    def wechat_ids(self, code: str) -> dict[str, str]:
        return {"openid": f"open-{code}", "unionid": f"union-{code}"}

    def without_port(self, dump: str) -> str:
        """Gives each partner a host, which a test replaces with a server of its own."""
        return re.sub(re.escape(self.origin) + r"/(\w+)", r"http://\1.test", dump)


class Handler(BaseHTTPRequestHandler):
    server: Peer

    def do_GET(self) -> None:
        """Only WeChat is asked this way."""
        (code,) = parse_qs(urlsplit(self.path).query)["code"]
        self.answer(200, self.server.wechat_ids(code))

    def do_POST(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        recipient = urlsplit(self.path).path.split("/")[1]
        if not recipient:
            return self.check_real_name(self.path + body.decode())
        if recipient == "sms":
            sms = json.loads(body)
            recipient = sms["to"].removeprefix("+86")
            self.server.texts[recipient].append(sms["text"])
        self.answer(503 if recipient in self.server.unreachable else 200)

    def check_real_name(self, question: str) -> None:
        """As Aliyun does."""
        is_mismatch = any(number in question for number in self.server.mismatched)
        result = {"BizCode": "2" if is_mismatch else "1"}
        self.answer(200, {"Code": "200", "ResultObject": result})

    def answer(self, status: int, value: object = None) -> None:
        body = b"" if value is None else json.dumps(value).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        pass
