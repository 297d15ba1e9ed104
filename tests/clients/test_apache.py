"""Apache's mod_auth_openidc, which is given only a discovery URL, an id and a secret."""

import json
import os
import re
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest
import requests
from conftest import BINARY, LOGIN_NAME, eventually

MODULES = "mpm_event authn_core authz_core authz_user headers auth_openidc".split()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@pytest.fixture
def apache(kaihu):
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    command = [BINARY, "partner", "add", "apache", "--name", "Apache", "--api", "oidc"]
    command += ["--first-party", "--redirect-uri", f"{url}/back"]
    command += ["--backchannel-logout-uri", f"{url}/back?logout=backchannel"]
    secret = json.loads(subprocess.check_output(command, cwd=kaihu.folder))["secret"]
    # Not pytest's folder, which Apache's own user could not read.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        (folder / "page").write_text("private")
        lines = [
            *(
                f"LoadModule {it}_module /usr/lib/apache2/modules/mod_{it}.so"
                for it in MODULES
            ),
            *(["User nobody", "Group nogroup"] if os.geteuid() == 0 else []),
            f"Listen 127.0.0.1:{port}",
            "ServerName 127.0.0.1",
            f"DocumentRoot {folder}",
            f"DefaultRuntimeDir {folder}",
            "PidFile pid",
            "ErrorLog log",
            f"OIDCProviderMetadataURL {kaihu.url}/.well-known/openid-configuration",
            "OIDCClientID apache",
            f"OIDCClientSecret {secret}",
            f"OIDCRedirectURI {url}/back",
            "OIDCCryptoPassphrase only-for-this-test",
            'OIDCScope "openid profile"',
            "OIDCPKCEMethod S256",
            # Or its cookies would be for https only.
            "OIDCCookieSameSite On",
            "<Location />",
            "AuthType openid-connect",
            "Require valid-user",
            "Header set X-Sub %{OIDC_CLAIM_sub}e",
            "Header set X-Name %{OIDC_CLAIM_preferred_username}e",
            "</Location>",
        ]
        (folder / "conf").write_text("\n".join(lines) + "\n")
        start = ["/usr/sbin/apache2", "-d", name, "-f", "conf", "-DFOREGROUND"]
        # It signals its whole process group when it stops.
        server = subprocess.Popen(start, start_new_session=True)

        def listens():
            assert server.poll() is None
            with socket.socket() as probe:
                return probe.connect_ex(("127.0.0.1", port)) == 0

        try:
            eventually("Apache's start", listens)
            yield url
        finally:
            server.terminate()
            server.wait()
            print((folder / "log").read_text())


def test_it_signs_in_and_hears_of_a_sign_out_at_the_portal(apache, kaihu, browser):
    uid = kaihu.admit("http://127.0.0.1:1/")
    browser.headers["Accept"] = "text/html"
    page = kaihu.sign_in(browser, f"{apache}/page")
    assert (page.text, page.headers["X-Sub"]) == ("private", uid)
    assert page.headers["X-Name"].encode("latin-1").decode() == LOGIN_NAME

    csrf = re.search(r'value="(\w{40})"', browser.get(f"{kaihu.url}/logout").text)[1]
    requests.post(f"{kaihu.url}/logout", data={"csrf": csrf}, cookies=browser.cookies)

    def is_sent_to_sign_in():
        return browser.get(f"{apache}/page", allow_redirects=False).status_code == 302

    eventually("the back-channel logout", is_sent_to_sign_in)
