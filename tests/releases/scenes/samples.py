"""The same samples as in tests/app/support."""

import hashlib

PASSWORD, NEW_PASSWORD = "lantern-by-the-river", "kettle-on-the-stove"
PIN, NEW_PIN = "492817", "730594"
NAME = "测试样例"
EMAIL = "test@example.com"
CARD, NEW_CARD = "6200000000000005", "6200000000000062"
DECLINED_CARD, STALLED_CARD = "6200000000000013", "6200000000000021"
# The sandbox bank declines to revoke an authorisation on this one.
STUBBORN_CARD = "6200000000000047"


def md5(text: str) -> str:
    return hashlib.md5(text.encode()).hexdigest()


def id_card(serial: int) -> str:
    body = f"11010119900101{900 + serial}"
    total = sum(int(digit) * 2 ** (17 - place) for place, digit in enumerate(body))
    return body + "10X98765432"[total % 11]
