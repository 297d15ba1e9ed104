"""Pins a release: runs its binary, and writes what later versions are held to."""

import argparse
import json
import os
import tempfile
import time
from pathlib import Path

import contract
import scenes
from databases import Database, Postgres, Sqlite
from installation import Installation

HERE = Path(__file__).parent
# Only a migration fills it, from the rows of 0.1.0, so that release's dump covers it.
FILLED_BY_AN_UPGRADE = {"unannounced_restrictions"}
QUEUED = "outbox WHERE state = 'queued' AND last_error IS NOT NULL AND"
# A scene that has quietly stopped working would leave none of these, and its table not empty.
AWAITED = [
    f"{QUEUED} channel = 'sms'",
    *(f"{QUEUED} partner_id = '{it}'" for it in ("late", "pushed", "forum", "tours")),
    "bank_operations WHERE state = 'pending' AND kind = 'open'",
    "challenges WHERE session_id IS NOT NULL",
    "feed WHERE place IS NULL",
    "flows WHERE changes_card",
    "partner_links WHERE in_question",
    "passwords WHERE by_code_alone",
    "safeguards WHERE held_until IS NOT NULL",
    "safeguards WHERE contact_lost_at IS NOT NULL",
    "token_families WHERE is_signed_out",
]


def write_json(path: Path, value: object) -> None:
    path.write_text(json.dumps(value, ensure_ascii=False, indent=1) + "\n")


def pin_database(binary: Path, home: Path, database: Database, folder: Path) -> None:
    with Installation(binary, home, database) as site:
        write_json(folder / "openapi.json", site.call("/openapi.json"))
        notes = scenes.play(site)
    notes["dumped_at"] = time.time_ns() // 1_000_000

    for rows in sorted(set(database.tables()) - FILLED_BY_AN_UPGRADE) + AWAITED:
        assert database.count(rows), f"the dump would have no row in {rows}"

    dump = site.peer.without_port(database.dump())
    for local in (str(home), "127.0.0.1:"):
        assert local not in dump + json.dumps(notes), f"{local} would be pinned"
    (folder / f"{database.name}.sql").write_text(dump)
    write_json(folder / f"{database.name}.json", notes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="built from the release's commit")
    parser.add_argument("version", help="the folder to write, beside this file")
    parser.add_argument("commit", help="the release's commit")
    arguments = parser.parse_args()
    server = os.environ.get("KAIHU_TEST_POSTGRES")
    if not server:
        parser.error("run this through .ci/with-postgres")
    binary, folder = arguments.binary.resolve(), HERE / arguments.version
    commit = contract.git("rev-parse", arguments.commit).decode().strip()

    folder.mkdir(exist_ok=True)
    (folder / "commit").write_text(commit + "\n")
    write_json(folder / "migrations.json", contract.migration_hashes(commit))
    write_json(folder / "commands.json", contract.commands(binary))
    write_json(folder / "settings.json", contract.settings(binary, commit))
    with tempfile.TemporaryDirectory() as home:
        pin_database(binary, Path(home), Sqlite(Path(home) / "kaihu.db"), folder)
    with tempfile.TemporaryDirectory() as home:
        pin_database(binary, Path(home), Postgres(server), folder)


if __name__ == "__main__":
    main()
