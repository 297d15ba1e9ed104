"""Kaihu's real-name checks, held against the requests of each vendor's own SDK."""

import hashlib
import json
import re
import time
from dataclasses import dataclass
from datetime import datetime, timezone
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import pytest
from alibabacloud_cloudauth20190307 import models as aliyun
from alibabacloud_cloudauth20190307.client import Client as AliyunClient
from alibabacloud_tea_openapi.models import Config
from alibabacloud_tea_openapi.utils import Utils
from conftest import BINARY, MOBILE, Kaihu
from tencentcloud.common.credential import Credential
from tencentcloud.common.http.request import RequestInternal
from tencentcloud.common.profile.client_profile import ClientProfile
from tencentcloud.common.profile.http_profile import HttpProfile
from tencentcloud.faceid.v20180301 import models as tencent
from tencentcloud.faceid.v20180301.faceid_client import FaceidClient

NAME = "测试·样例"
ID_NUMBER = "110101199001029920"
CARD = "6200000000000005"
KEY_ID, SECRET = "sample-key-id", "sample-secret"


@dataclass
class Request:
    method: str
    path: str
    query: list
    headers: dict
    body: bytes


def pairs(encoded):
    return sorted(parse_qsl(encoded, keep_blank_values=True))


class Aliyun:
    match = {"Code": "200", "ResultObject": {"BizCode": "1"}}
    keys = {"ACCESS_KEY_ID": KEY_ID, "ACCESS_KEY_SECRET": SECRET}
    header_prefix = "x-acs-"

    def __init__(self, host):
        keys = {"access_key_id": KEY_ID, "access_key_secret": SECRET}
        self.client = AliyunClient(Config(endpoint=host, protocol="http", **keys))

    def send_both_checks(self):
        person = {"param_type": "normal", "user_name": NAME, "identify_num": ID_NUMBER}
        self.client.id_2meta_verify(aliyun.Id2MetaVerifyRequest(**person))
        mode = {"product_type": "BANK_CARD_4_META", "verify_mode": "VERIFY_BANK_CARD"}
        self.client.bank_meta_verify(
            aliyun.BankMetaVerifyRequest(
                bank_card=CARD, mobile=MOBILE, **person, **mode
            )
        )

    def decode(self, body):
        return pairs(body.decode())

    def authorization(self, request):
        body_hash = hashlib.sha256(request.body).hexdigest()
        assert request.headers["x-acs-content-sha256"] == body_hash
        # The headers that Aliyun requires to be signed.
        headers = {
            name: value
            for name, value in request.headers.items()
            if name in ("host", "content-type") or name.startswith("x-acs-")
        }
        unsigned = SimpleNamespace(
            method=request.method,
            pathname=request.path,
            query=dict(request.query),
            headers=headers,
        )
        algorithm = "ACS3-HMAC-SHA256"
        return Utils.get_authorization(unsigned, algorithm, body_hash, KEY_ID, SECRET)


class Tencent:
    match = {"Response": {"Result": "0", "RequestId": "sample"}}
    keys = {"SECRET_ID": KEY_ID, "SECRET_KEY": SECRET}
    header_prefix = "x-tc-"

    def __init__(self, host):
        profile = ClientProfile(httpProfile=HttpProfile(protocol="http", endpoint=host))
        self.client = FaceidClient(Credential(KEY_ID, SECRET), "", profile)

    def send_both_checks(self):
        person = tencent.IdCardVerificationRequest()
        person.Name, person.IdCard = NAME, ID_NUMBER
        self.client.IdCardVerification(person)
        card = tencent.BankCard4EVerificationRequest()
        card.Name, card.IdCard = NAME, ID_NUMBER
        card.BankCard, card.Phone = CARD, MOBILE
        self.client.BankCard4EVerification(card)

    def decode(self, body):
        return json.loads(body)

    def authorization(self, request):
        names = ["Content-Type", "Host", "X-TC-Timestamp"]
        headers = {name: request.headers[name.lower()] for name in names}
        unsigned = RequestInternal(
            headers["Host"], request.method, request.path, headers, request.body
        )
        sent_at = datetime.fromtimestamp(int(headers["X-TC-Timestamp"]), timezone.utc)
        date, service = sent_at.date().isoformat(), self.client._service
        signature = self.client._get_tc3_signature({}, unsigned, date, service, SECRET)
        return (
            f"TC3-HMAC-SHA256 Credential={KEY_ID}/{date}/{service}/tc3_request, "
            f"SignedHeaders=content-type;host, Signature={signature}"
        )


@pytest.fixture(params=[Aliyun, Tencent])
def listener(request):
    """Answers that all matches. Gives an SDK aimed at it, its URL, and what it got."""
    received = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            url = urlsplit(self.path)
            headers = {name.lower(): value for name, value in self.headers.items()}
            body = self.rfile.read(int(headers.get("content-length", 0)))
            query = pairs(url.query)
            received.append(Request(self.command, url.path, query, headers, body))
            answer = json.dumps(request.param.match).encode()
            self.send_response(200)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(answer)))
            self.end_headers()
            self.wfile.write(answer)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        host = f"127.0.0.1:{server.server_port}"
        yield request.param(host), f"http://{host}", received
        server.shutdown()


def meaning(sdk, request):
    return {
        "method": request.method,
        "path": request.path,
        "action": request.headers[sdk.header_prefix + "action"],
        "version": request.headers[sdk.header_prefix + "version"],
        "query": request.query,
        "type": request.headers.get("content-type"),
        "body": sdk.decode(request.body),
    }


def submit(browser, url, **fields):
    """Gives the name of the page that follows."""
    csrf = re.search(r'name="csrf" value="(\w+)"', browser.get(url).text)[1]
    page = browser.post(url, data={"csrf": csrf, **fields})
    assert page.ok, page.text
    return re.search(r'data-page="([\w-]+)"', page.text)[1]


def prove_by_code(browser, url, texts):
    """Giving an identity takes more than the password."""
    submit(browser, url, send="code", method="code")
    deadline = time.monotonic() + 30
    while not (found := re.search(r'"code": ?"(\d{6})"', read_if_there(texts))):
        assert time.monotonic() < deadline, "no code was sent"
        time.sleep(0.02)
    submit(browser, url, method="code", code=found[1])


def read_if_there(path):
    return path.read_text() if path.exists() else ""


def test_both_checks_are_sent_and_signed_as_by_the_sdk(
    listener, start, tmp_path, browser
):
    sdk, endpoint, received = listener
    sdk.send_both_checks()
    expected = received.copy()
    received.clear()

    provider = type(sdk).__name__
    settings = {
        f"ROCKET_IDENTITY__{provider.upper()}__{name}": value
        for name, value in (sdk.keys | {"ENDPOINT": endpoint}).items()
    }
    settings |= {"ROCKET_PORT": "0", "ROCKET_IDENTITY__PROVIDER": provider.lower()}
    kaihu = Kaihu(start([BINARY, "serve"], **settings), tmp_path)
    kaihu.admit(endpoint)
    kaihu.sign_in(browser, f"{kaihu.url}/login")
    proof_page = f"{kaihu.url}/prove?for=give_identity"
    prove_by_code(browser, proof_page, tmp_path / "data/sent/sms.jsonl")
    identity = {"real_name": NAME, "id_type": "01", "id_card": ID_NUMBER}
    submit(browser, f"{kaihu.url}/profile/security/identity", **identity)
    opening = {"step": "open", "bank_card": CARD, "bank_mobile": MOBILE, "agree": "on"}
    reached = submit(browser, f"{kaihu.url}/open-account", **opening)
    assert reached == "portal-opening-trade_password"

    assert len(expected) == 2
    assert [meaning(sdk, it) for it in received] == [
        meaning(sdk, it) for it in expected
    ]
    for request in received:
        assert request.headers["authorization"] == sdk.authorization(request)
