"""An authenticator app and a passkey, as a phone has them."""

import base64
import hashlib
import hmac
import html
import json
import subprocess
import tempfile
import time
from typing import Any
from urllib.parse import urlsplit

from browser import Browser
from installation import BASE_URL, find

# The flags of WebAuthn's authenticator data.
PRESENT_AND_VERIFIED, NEW_CREDENTIAL = 0x05, 0x40


def base64url(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def openssl(*arguments: str, stdin: bytes = b"") -> bytes:
    return subprocess.check_output(["openssl", *arguments], input=stdin)


class Authenticator:
    def __init__(self, enrolment_page: Browser) -> None:
        self.uri = html.unescape(find(r'href="(otpauth[^"]+)"', enrolment_page.body))

    def code(self) -> str:
        secret = base64.b32decode(find(r"secret=(\w+)", self.uri))
        digest = hmac.digest(secret, (int(time.time()) // 30).to_bytes(8), "sha1")
        number = int.from_bytes(digest[digest[-1] & 15 :][:4]) & 0x7FFFFFFF
        return f"{number % 1_000_000:06}"


def recovery_codes(page: Browser) -> list[str]:
    return find(r"<pre[^>]*>([^<]+)", page.body).split()


class Ceremony:
    """What a page asks of a passkey: `create` or `get`."""

    def __init__(self, page: Browser, how: str, flags: int) -> None:
        options = find(f'data-how="{how}" data-options="([^"]+)"', page.body)
        self.options: Any = json.loads(html.unescape(options))
        self.state = find(r'name="passkey_state" value="([^"]+)"', page.body)
        client = {
            "type": f"webauthn.{how}",
            "challenge": self.options["challenge"],
            "origin": BASE_URL,
            "crossOrigin": False,
        }
        self.client = json.dumps(client, separators=(",", ":")).encode()
        site = hashlib.sha256(urlsplit(BASE_URL).netloc.encode()).digest()
        self.data = site + bytes([flags, 0, 0, 0, 0])

    def answer(self, **credential: object) -> dict[str, str]:
        credential["clientDataJSON"] = base64url(self.client)
        credential["clientExtensionResults"] = {}
        return {"passkey_state": self.state, "credential": json.dumps(credential)}


class Passkey:
    def __init__(self, page: Browser, **fields: str) -> None:
        """Adds a new one, on a page that offers to."""
        curve = ["-algorithm", "EC", "-pkeyopt", "ec_paramgen_curve:P-256"]
        self.pem = openssl("genpkey", *curve)
        point = openssl("pkey", "-pubout", "-outform", "DER", stdin=self.pem)[-64:]
        x, y = point[:32], point[32:]
        ceremony = Ceremony(page, "create", PRESENT_AND_VERIFIED | NEW_CREDENTIAL)
        self.id, self.user_handle = base64url(x), ceremony.options["user"]["id"]
        # In CBOR: an ES256 key, and around it an attestation of the format `none`.
        cose = b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20" + x + b"\x22\x58\x20" + y
        data = ceremony.data + bytes(16) + len(x).to_bytes(2) + x + cose
        head = b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58"
        attestation = base64url(head + bytes([len(data)]) + data)
        answer = ceremony.answer(attestationObject=attestation, transports=[])
        page.submit(name="Blue phone", **answer, **fields)

    def show(self, page: Browser, action: str) -> Browser:
        ceremony = Ceremony(page, "get", PRESENT_AND_VERIFIED)
        signed = ceremony.data + hashlib.sha256(ceremony.client).digest()
        with tempfile.NamedTemporaryFile(buffering=0) as key:
            key.write(self.pem)
            signature = openssl("dgst", "-sha256", "-sign", key.name, stdin=signed)
        answer = ceremony.answer(
            id=self.id,
            authenticatorData=base64url(ceremony.data),
            signature=base64url(signature),
            userHandle=self.user_handle,
        )
        return page.post(action, **answer)

    def note(self) -> dict[str, str]:
        """What a test needs to sign in with it. The key opens nothing but this dump."""
        der = openssl("pkcs8", "-topk8", "-nocrypt", "-outform", "DER", stdin=self.pem)
        return {"id": self.id, "user_handle": self.user_handle, "pkcs8": base64url(der)}
