"""OpenID Connect's clients, grants, tokens and keys."""

import hashlib
import json
import secrets
from typing import Any
from urllib.parse import urlencode

from browser import Browser
from devices import base64url
from installation import find

from .stage import Stage


def redirect_uri(client: str) -> str:
    """Not on the peer: a code holds it sealed, where no test could replace the port."""
    return f"https://{client}.example/back"


def add_clients(stage: Stage) -> None:
    for client, algorithm in {"travel": "RS256", "tours": "ES256"}.items():
        flags = ["--redirect-uri", redirect_uri(client)]
        flags += ["--backchannel-logout-uri", stage.site.peer.url(client, "/logout")]
        flags += ["--id-token-algorithm", algorithm]
        stage.add_partner(client, "oidc,open", *flags)
        stage.notes["partners"][client]["redirect_uri"] = redirect_uri(client)


def ask(browser: Browser, client: str, **more: str) -> str:
    """Gives a code."""
    request = {
        "client_id": client,
        "redirect_uri": redirect_uri(client),
        "response_type": "code",
        "scope": "openid profile offline_access",
    }
    browser.go("/oidc/authorize?" + urlencode(request | more))
    browser.shows("portal-oidc-consent").submit(allow="1")
    return find(r"[?&]code=([^&]+)", browser.url)


def grant(stage: Stage, client: str, grant_type: str, **fields: str) -> Any:
    fields["grant_type"] = grant_type
    response = stage.site.post_form("/oidc/token", fields, stage.credentials(client))
    assert response.status == 200, response.text
    return json.loads(response.text)


def enter(stage: Stage, browser: Browser, client: str) -> Any:
    fields = {"code": ask(browser, client), "redirect_uri": redirect_uri(client)}
    return grant(stage, client, "authorization_code", **fields)


def grant_tokens(stage: Stage) -> None:
    browser = stage.register("at_client")
    first = enter(stage, browser, "travel")
    token = first["refresh_token"]
    stage.notes["oidc"] |= {
        "first": first,
        "refreshed": grant(stage, "travel", "refresh_token", refresh_token=token),
        "own": grant(stage, "travel", "client_credentials"),
    }
    stage.notes["tabs"]["at_client"] = browser.go("/profile").tab()


def announce_signing_keys(stage: Stage) -> None:
    """They sign from tomorrow."""
    stage.site.run("key", "rotate-signing")
    stage.notes["oidc"]["keys"] = stage.site.call("/oidc/jwks")["keys"]


def leave_a_code_unredeemed(stage: Stage) -> None:
    verifier, nonce = secrets.token_urlsafe(32), secrets.token_hex(8)
    code = ask(
        stage.register("with_a_code"),
        "travel",
        nonce=nonce,
        code_challenge=base64url(hashlib.sha256(verifier.encode()).digest()),
        code_challenge_method="S256",
    )
    stage.notes["oidc"]["code"] = {"code": code, "verifier": verifier, "nonce": nonce}


def leave_a_logout_queued(stage: Stage) -> None:
    stage.site.peer.unreachable.add("tours")
    browser = stage.register("left_client")
    stage.notes["oidc"]["signed_out"] = enter(stage, browser, "tours")
    stage.sign_out(browser)
