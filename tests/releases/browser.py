"""A browser without JavaScript, which never leaves the site."""

import html
from typing import Self
from urllib.parse import urlencode

from installation import BASE_URL, FORM, Installation, Response, find


class Browser:
    def __init__(self, site: Installation) -> None:
        self.site = site
        self.cookies: dict[str, str] = {}
        self.url = self.body = ""

    def send(self, body: bytes | None, kind: str = FORM) -> Response:
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        headers = {"Accept-Language": "en", "Cookie": cookies, "Content-Type": kind}
        return self.site.send(self.url, headers, body)

    def go(self, url: str, body: bytes | None = None, kind: str = FORM) -> Self:
        self.url = url.removeprefix(BASE_URL)
        if not self.url.startswith("/"):
            return self
        response = self.send(body, kind)
        assert response.status < 400, f"{self.url}: {response.text}"
        for cookie in response.headers.get_all("Set-Cookie", []):
            name, value = cookie.split(";")[0].split("=", 1)
            self.cookies[name] = value
        self.cookies = {name: value for name, value in self.cookies.items() if value}
        self.body = response.text
        location = response.headers["Location"]
        return self.go(location) if location else self

    def csrf(self) -> str:
        return find(r'name="csrf" value="(\w+)"', self.body)

    def action(self) -> str:
        """Of the first form in the page's main part that has one."""
        main = self.body.partition("<main")[2]
        return html.unescape(find(r'<form[^>]* action="([^"]+)"', main))

    def form(self, fields: dict[str, str]) -> bytes:
        return urlencode({"csrf": self.csrf(), **fields}).encode()

    def post(self, action: str, /, **fields: str) -> Self:
        return self.go(action, self.form(fields))

    def submit(self, **fields: str) -> Self:
        return self.post(self.url, **fields)

    def submit_in_vain(self, refusal: str, /, **fields: str) -> None:
        response = self.send(self.form(fields))
        assert refusal in response.text, f"{self.url}: {response.text}"

    def upload(self, action: str, field: str, file: bytes) -> Self:
        part = "--cut\r\nContent-Disposition: form-data; name="
        head = f'{part}"csrf"\r\n\r\n{self.csrf()}\r\n'
        head += f'{part}"{field}"; filename="upload"\r\n\r\n'
        body = head.encode() + file + b"\r\n--cut--\r\n"
        return self.go(action, body, "multipart/form-data; boundary=cut")

    def enter_code(self, contact: str) -> Self:
        return self.submit(code=self.site.code(contact))

    def shows(self, page: str) -> Self:
        assert f'data-page="{page}"' in self.body, f"{self.url}: {self.body}"
        return self

    def tab(self, **more: str) -> dict[str, object]:
        """What a test needs to carry on from this page."""
        return {"cookies": dict(self.cookies), "url": self.url, **more}
