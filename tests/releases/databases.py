"""Reading and dumping either database."""

import re
import sqlite3
import subprocess
from abc import ABC, abstractmethod
from contextlib import closing
from pathlib import Path


class Database(ABC):
    name: str
    url: str

    @abstractmethod
    def column(self, query: str) -> list[str]: ...

    @abstractmethod
    def tables(self) -> list[str]: ...

    @abstractmethod
    def dump(self) -> str:
        """Plain SQL, which needs no client program to load."""

    def count(self, rows: str) -> int:
        return int(self.column(f"SELECT COUNT(*) FROM {rows}")[0])


class Sqlite(Database):
    name = "sqlite"

    def __init__(self, file: Path) -> None:
        self.url = str(file)

    def column(self, query: str) -> list[str]:
        with closing(sqlite3.connect(self.url)) as connection:
            return [str(value) for (value,) in connection.execute(query)]

    def tables(self) -> list[str]:
        return self.column("SELECT name FROM sqlite_master WHERE type = 'table'")

    def dump(self) -> str:
        with closing(sqlite3.connect(self.url)) as connection:
            # Tables come in alphabetical order, so some precede those they refer to.
            return "\n".join(["PRAGMA foreign_keys = OFF;", *connection.iterdump(), ""])


class Postgres(Database):
    name = "postgres"
    SCHEMA = "pinned_release"

    def __init__(self, server: str) -> None:
        self.url = f"{server}?options=-csearch_path%3D{self.SCHEMA}"
        self.column(f"CREATE SCHEMA {self.SCHEMA}")

    def column(self, query: str) -> list[str]:
        command = ["psql", "--no-psqlrc", "-At", "-c", query, self.url]
        return subprocess.check_output(command, text=True).splitlines()

    def tables(self) -> list[str]:
        return self.column(
            "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
        )

    def dump(self) -> str:
        command = ["pg_dump", "--no-owner", "--rows-per-insert=1000"]
        command += ["--schema", self.SCHEMA, self.url]
        # Each test loads it into a schema of its own, and not through psql.
        preamble = r"--|\\|SET |CREATE SCHEMA |SELECT pg_catalog\.set_config|$"
        lines = subprocess.check_output(command, text=True).splitlines()
        kept = "".join(f"{line}\n" for line in lines if not re.match(preamble, line))
        return kept.replace(f"{self.SCHEMA}.", "")
