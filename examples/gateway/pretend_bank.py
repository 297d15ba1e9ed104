"""The part of the example gateway to replace: a bank that exists only in a table.

Each method that takes an operation returns Kaihu's answer for its present state.
"""

import json
import sqlite3
from datetime import UTC, datetime, timedelta
from typing import Any

Json = dict[str, Any]

# `kaihu check --bank` tries these cards.
NEEDS_CODE, NEEDS_PAGE = "6200000000000088", "6200000000000096"
NEEDS_REVIEW = "6200000000000104"
CODE = "246810"
REVIEW_TAKES = timedelta(seconds=3)


def declined(code: str, message: str) -> Json:
    return {"status": "declined", "reason": "other", "code": code, "message": message}


class PretendBank:
    def __init__(self, db: sqlite3.Connection, page_url: str) -> None:
        self.db, self.page_url = db, page_url
        db.execute("CREATE TABLE IF NOT EXISTS accounts (user_no PRIMARY KEY, account)")

    def account(self, call: Json) -> Json | None:
        """A real bank finds an imported customer by `call["account_no"]` instead."""
        query = "SELECT account FROM accounts WHERE user_no = ?"
        row = self.db.execute(query, [call["user_no"]]).fetchone()
        return dict(json.loads(row[0])) if row else None

    def begin(self, operation: Json) -> Json:
        card = operation.get("card_number")
        if card == NEEDS_CODE:
            return self.send_code(operation)
        # Only a bank that keeps the trade password is sent a purpose.
        if card == NEEDS_PAGE or "purpose" in operation:
            page = {"url": self.page_url, "fields": {"order": operation["key"]}}
            return {"status": "needs_page", "method": "POST"} | page
        if card == NEEDS_REVIEW:
            expected_by = datetime.now(UTC) + REVIEW_TAKES
            return {"status": "in_review", "expected_by": expected_by.isoformat()}
        return self.carry_out(operation)

    def look_up(self, operation: Json, last: Json) -> Json:
        """A real gateway asks its bank here, unless `last` is a final answer."""
        is_reviewed = last["status"] == "in_review" and (
            datetime.fromisoformat(last["expected_by"]) <= datetime.now(UTC)
        )
        return self.carry_out(operation) if is_reviewed else last

    def send_code(self, operation: Json) -> Json:
        mobile = operation["mobile"] or ""
        sent_to = f"****{mobile[-4:]}"
        return {"status": "needs_code", "sent_to": sent_to, "expires_in": 120}

    def confirm(self, operation: Json, code: str) -> Json:
        return self.carry_out(operation) if code == CODE else self.send_code(operation)

    def cancel(self, operation: Json) -> Json:
        return {"status": "declined", "reason": "cancelled"}

    def carry_out(self, operation: Json) -> Json:
        account, kind = self.account(operation), operation["type"]
        if kind == "open":
            if account and account["state"] != "closed":
                return declined("E001", "The customer has an account already")
            number = "8800" + operation["user_no"]
            account = {"account_no": number, "state": "open", "suspended": False}
            account["authorisations"] = []
        elif not account:
            return declined("E002", "No such account")

        if kind in ("open", "change_card"):
            account["card_last_four"] = operation["card_number"][-4:]
        elif kind in ("authorise", "revoke"):
            partner_id, granted = operation["partner_id"], account["authorisations"]
            granted[:] = [it for it in granted if it["partner_id"] != partner_id]
            if kind == "authorise":
                terms = ("partner_id", "cap_fen", "ends_on")
                granted.append({name: operation[name] for name in terms})
        elif kind in ("suspend", "resume"):
            account["suspended"] = kind == "suspend"
        elif kind == "close":
            account["state"] = "closed"
        row = [operation["user_no"], json.dumps(account)]
        self.db.execute("REPLACE INTO accounts VALUES (?, ?)", row)
        return {"status": "succeeded", "account_no": account["account_no"]}
