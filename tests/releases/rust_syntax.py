"""Writes the types in rustdoc's JSON as Rust that another crate could compile."""

from collections.abc import Iterable
from typing import Any

Json = Any

# Rustdoc gives the module that defines a type, which may be private. These are the
# types that are neither in a top module of `std` nor at the root of their crate.
PUBLIC_HOMES = {
    "diesel::Error": "diesel::result",
    "figment::Figment": "rocket::figment",
    "serde::DeserializeOwned": "serde::de",
    "tokio::Notify": "tokio::sync",
}
OTHER_CRATE_NAMES = {"core": "std", "alloc": "std", "serde_core": "serde"}
OTHER_CRATE_NAMES |= {"tera": "rocket_dyn_templates::tera"}
PRELUDE = {"Box", "Option", "String", "Vec", "Clone", "Copy", "Default", "Eq", "From"}
PRELUDE |= {"FnOnce", "Iterator", "Ord", "PartialEq", "PartialOrd", "Send", "Sync"}


class Unnameable(Exception):
    """A public signature holds a type that has no public path."""


def variant(tagged: Json) -> tuple[str, Json]:
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def angled(parts: Iterable[str]) -> str:
    listed = ", ".join(parts)
    return f"<{listed}>" if listed else ""


def tupled(parts: list[str]) -> str:
    return f"({', '.join(parts)}{',' if len(parts) == 1 else ''})"


class Syntax:
    def __init__(self, crate: Json, names: dict[int, str]) -> None:
        self.crate, self.names = crate, names
        self.self_type = ""

    def name(self, item: int) -> str:
        if item in self.names:
            return self.names[item]
        summary = self.crate["paths"].get(str(item))
        if not summary or summary["crate_id"] == 0:
            raise Unnameable
        crate, module, name = (summary["path"][place] for place in (0, 1, -1))
        crate = OTHER_CRATE_NAMES.get(crate, crate)
        if crate == "std":
            return str(name) if name in PRELUDE else f"std::{module}::{name}"
        home = PUBLIC_HOMES.get(f"{crate}::{name}", crate)
        return f"{home}::{name}"

    def path(self, path: Json) -> str:
        name = self.name(path["id"])
        match variant(path["args"] or "none"):
            case "angle_bracketed", it:
                parts = [self.argument(argument) for argument in it["args"]]
                for bound in it["constraints"]:
                    equal = self.type(bound["binding"]["equality"]["type"])
                    parts.append(f"{bound['name']} = {equal}")
                return name + angled(parts)
            case "parenthesized", it:
                return name + self.call(it["inputs"], it["output"])
        return name

    def call(self, inputs: Json, output: Json) -> str:
        result = f" -> {self.type(output)}" if output else ""
        return f"({', '.join(map(self.type, inputs))}){result}"

    def argument(self, argument: Json) -> str:
        kind, it = variant(argument)
        if kind == "type":
            return self.type(it)
        return str(it["expr"] if kind == "const" else it)

    def bounds(self, bounds: Json) -> str:
        def bound(kind: str, it: Json) -> str:
            if kind == "outlives":
                return str(it)
            return ("?" if it["modifier"] == "maybe" else "") + self.path(it["trait"])

        return " + ".join(bound(*variant(it)) for it in bounds if "use" not in it)

    def type(self, tagged: Json) -> str:
        match variant(tagged):
            case "generic", "Self":
                return self.self_type
            case "generic" | "primitive", name:
                return str(name)
            case "resolved_path", it:
                return self.path(it)
            case "tuple", it:
                return tupled([self.type(part) for part in it])
            case "slice", it:
                return f"[{self.type(it)}]"
            case "array", it:
                return f"[{self.type(it['type'])}; {it['len']}]"
            case "borrowed_ref", it:
                lifetime = f"{it['lifetime']} " if it["lifetime"] else ""
                mutable = "mut " if it["is_mutable"] else ""
                return f"&{lifetime}{mutable}{self.type(it['type'])}"
            case "impl_trait", it:
                return f"impl {self.bounds(it)}"
            case "dyn_trait", it:
                traits = [self.path(part["trait"]) for part in it["traits"]]
                return f"(dyn {' + '.join(filter(None, [*traits, it['lifetime']]))})"
            case "function_pointer", it:
                inputs = [input for _, input in it["sig"]["inputs"]]
                return "fn" + self.call(inputs, it["sig"]["output"])
            case "qualified_path", it:
                owner = self.type(it["self_type"])
                return f"<{owner} as {self.path(it['trait'])}>::{it['name']}"
        raise NotImplementedError(tagged)

    def parameters(self, *generics: Json) -> str:
        """What goes between a function's name and its arguments."""
        parts: list[str] = []
        for parameter in (it for each in generics for it in each["params"]):
            match variant(parameter["kind"]):
                case "lifetime", _:
                    parts.insert(0, parameter["name"])
                case "const", it:
                    parts.append(f"const {parameter['name']}: {self.type(it['type'])}")
                case "type", it if not it["is_synthetic"]:
                    bounds = self.bounds(it["bounds"])
                    parts.append(parameter["name"] + (f": {bounds}" if bounds else ""))
        return angled(parts)

    def where(self, *generics: Json) -> str:
        parts = []
        for predicate in (it for each in generics for it in each["where_predicates"]):
            kind, it = variant(predicate)
            if kind == "lifetime_predicate":
                parts.append(f"{it['lifetime']}: {' + '.join(it['outlives'])}")
            else:
                parts.append(f"{self.type(it['type'])}: {self.bounds(it['bounds'])}")
        return f" where {', '.join(parts)}" if parts else ""
