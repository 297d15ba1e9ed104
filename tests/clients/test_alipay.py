"""Sign-in with Alipay, held against its own SDK, which never goes on the network."""

import json
from datetime import datetime, timedelta, timezone
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

from alipay.aop.api.AlipayClientConfig import AlipayClientConfig
from alipay.aop.api.DefaultAlipayClient import DefaultAlipayClient
from alipay.aop.api.request.AlipaySystemOauthTokenRequest import (
    AlipaySystemOauthTokenRequest,
)
from alipay.aop.api.util.SignatureUtils import get_sign_content, sign_with_rsa2
from conftest import BINARY
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric import rsa

APP_ID, CODE = "2021000000000001", "a code+with/signs"


def key_pair():
    key = rsa.generate_private_key(65537, 2048)
    private = key.private_bytes(
        forms.Encoding.PEM, forms.PrivateFormat.TraditionalOpenSSL, forms.NoEncryption()
    )
    public = key.public_key().public_bytes(
        forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo
    )
    return private.decode().strip(), public.decode().strip()


def test_the_call_is_the_sdks_and_an_answer_that_it_accepts_is_accepted(start, browser):
    (ours, _), (theirs, their_public) = key_pair(), key_pair()
    inner = '{"access_token":"a\\/b","open_id":"测试", "expires_in":1296000}'
    signature = sign_with_rsa2(theirs, inner, "utf-8")
    answer = f'{{"alipay_system_oauth_token_response":{inner},"sign":"{signature}"}}'.encode()
    received = []

    class Gateway(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["content-length"])).decode()
            received.extend(
                dict(parse_qsl(it)) for it in (urlsplit(self.path).query, body)
            )
            self.send_response(200)
            self.send_header("Content-Length", str(len(answer)))
            self.end_headers()
            self.wfile.write(answer)

    with ThreadingHTTPServer(("127.0.0.1", 0), Gateway) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        gateway = f"http://127.0.0.1:{server.server_port}/gateway.do"
        settings = {
            "APP_ID": APP_ID,
            "PRIVATE_KEY": ours,
            "ALIPAY_PUBLIC_KEY": their_public,
            "API_ENDPOINT": gateway,
        }
        variables = {
            f"ROCKET_UPSTREAM__ALIPAY__{name}": it for name, it in settings.items()
        }
        url = start([BINARY, "serve"], ROCKET_PORT="0", **variables)
        away = browser.get(f"{url}/login/alipay", allow_redirects=False).headers[
            "Location"
        ]
        back = {
            "auth_code": CODE,
            "state": dict(parse_qsl(urlsplit(away).query))["state"],
        }
        page = browser.get(f"{url}/login/alipay/callback", params=back)
        server.shutdown()
    assert 'data-page="portal-link"' in page.text

    config = AlipayClientConfig()
    config.server_url, config.app_id = gateway, APP_ID
    config.app_private_key, config.alipay_public_key = ours, their_public
    sdk, request = DefaultAlipayClient(config), AlipaySystemOauthTokenRequest()
    request.grant_type, request.code = "authorization_code", CODE
    expected_query, expected_body = sdk._DefaultAlipayClient__prepare_request_params(
        request
    )
    query, body = received
    assert body == expected_body
    assert query == expected_query | {
        name: query[name] for name in ("timestamp", "sign")
    }
    signed = query.pop("sign")
    assert signed == sign_with_rsa2(ours, get_sign_content(query | body), "utf-8")
    sent_at = datetime.strptime(query["timestamp"] + "+0800", "%Y-%m-%d %H:%M:%S%z")
    assert abs(datetime.now(timezone.utc) - sent_at) < timedelta(hours=1)
    assert (
        json.loads(sdk._DefaultAlipayClient__parse_response(answer))["open_id"]
        == "测试"
    )
