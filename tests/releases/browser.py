"""A browser without JavaScript, which never leaves the site."""

from typing import Self
from urllib.parse import urlencode

from installation import BASE_URL, Installation, find

FORM = "application/x-www-form-urlencoded"


class Browser:
    def __init__(self, site: Installation) -> None:
        self.site = site
        self.cookies: dict[str, str] = {}
        self.url = self.body = ""

    def go(self, url: str, body: bytes | None = None, kind: str = FORM) -> Self:
        self.url = url.removeprefix(BASE_URL)
        if not self.url.startswith("/"):
            return self
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        headers = {"Accept-Language": "en", "Cookie": cookies, "Content-Type": kind}
        response = self.site.send(self.url, headers, body)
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

    def submit(self, **fields: str) -> Self:
        return self.go(self.url, urlencode({"csrf": self.csrf(), **fields}).encode())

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
