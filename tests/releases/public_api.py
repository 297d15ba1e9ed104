"""Prints Rust that compiles only while every public item in rustdoc's JSON keeps its path and type."""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from rust_syntax import Json, Syntax, Unnameable, angled, variant

HEAD = """\
// Written by tests/releases/public_api.py. It is type-checked, and never run.
#![allow(warnings)]
trait Is<T: ?Sized> {}
impl<T: ?Sized> Is<T> for T {}
fn is<T: ?Sized>(_: &impl Is<T>) {}"""
NO_GENERICS: Json = {"params": [], "where_predicates": []}
# Diesel's derives are the store's own business, and the other auto traits come and go.
PINNED_CRATES = {"kaihu", "core", "alloc", "std", "serde", "serde_core"}
UNPINNED_TRAITS = {"Freeze", "RefUnwindSafe", "UnwindSafe", "Unpin", "UnsafeUnpin"}
UNPINNED_TRAITS |= {"StructuralPartialEq", "TrivialClone", "Drop"}


def arguments(generics: Json) -> list[str]:
    """The names of the type and const parameters that a caller may spell out."""
    kinds = ((it["name"], *variant(it["kind"])) for it in generics["params"])
    return [
        name
        for name, kind, it in kinds
        if kind != "lifetime" and not it.get("is_synthetic")
    ]


class Api:
    def __init__(self, crate: Json) -> None:
        self.crate = crate
        self.exports = sorted(self.walk(crate["root"], "kaihu"))
        longest_first = sorted(self.exports, key=lambda it: -it[0].count("::"))
        self.syntax = Syntax(crate, {item: path for path, item in longest_first})
        self.functions = 0

    def item(self, item: int) -> Json:
        return self.crate["index"][str(item)]

    def walk(self, module: int, path: str) -> Iterator[tuple[str, int]]:
        for child in self.item(module)["inner"]["module"]["items"]:
            name, (kind, it) = (
                self.item(child)["name"],
                variant(self.item(child)["inner"]),
            )
            if kind == "use" and it["is_glob"]:
                yield from self.walk(it["id"], path)
                continue
            if kind == "use":
                name, child = it["name"], it["id"]
            yield f"{path}::{name}", child
            if "module" in self.item(child)["inner"]:
                yield from self.walk(child, f"{path}::{name}")

    def lines(self) -> Iterator[str]:
        yield HEAD
        for path, item in self.exports:
            kind, it = variant(self.item(item)["inner"])
            if kind in ("module", "macro", "trait") or self.syntax.names[item] != path:
                yield f"use {path} as _;"
            if kind in ("struct", "enum", "type_alias"):
                yield from self.named_type(path, item, kind, it)
            elif kind == "function":
                yield self.function(path, it, NO_GENERICS)
            elif kind in ("constant", "static"):
                yield self.check(NO_GENERICS, "", self.has_type(f"&{path}", it["type"]))
            elif kind == "trait":
                yield from self.trait(path, it)
            elif kind not in ("module", "macro"):
                raise NotImplementedError(f"{path} is a {kind}")

    def fresh_name(self) -> str:
        self.functions += 1
        return f"f{self.functions}"

    def check(self, generics: Json, inputs: str, body: str) -> str:
        parameters = self.syntax.parameters(generics)
        return f"fn {self.fresh_name()}{parameters}({inputs}) {{ {body} }}"

    def has_type(self, reference: str, type: Json) -> str:
        try:
            return f"is::<{self.syntax.type(type)}>({reference});"
        except Unnameable:
            return f"let _ = {reference};"

    def named_type(self, path: str, item: int, kind: str, it: Json) -> Iterator[str]:
        generics = it["generics"]
        own = angled(parameter["name"] for parameter in generics["params"])
        self.syntax.self_type, first = path + own, self.syntax.names[item]
        if first != path:
            body = f"is::<{first}{own}>(it);"
        elif kind == "type_alias":
            body = self.has_type("it", it["type"])
        elif kind == "struct":
            fields = self.fields(it["kind"])
            body = " ".join(self.has_type(f"&it.{name}", type) for name, type in fields)
        else:
            body = f"use {path} as E; " + " ".join(map(self.case, it["variants"]))
        yield self.check(generics, f"it: &{path}{own}", body)
        if first == path and kind != "type_alias":
            yield from self.impls(
                [self.item(at)["inner"]["impl"] for at in it["impls"]]
            )

    def fields(self, shape: Json) -> list[tuple[str, Json]]:
        kind, it = variant(shape)
        listed = it["fields"] if kind in ("plain", "struct") else it or []
        fields = [self.item(field) for field in listed if field is not None]
        return [(field["name"], field["inner"]["struct_field"]) for field in fields]

    def case(self, item: int) -> str:
        name, shape = (
            self.item(item)["name"],
            self.item(item)["inner"]["variant"]["kind"],
        )
        if shape == "plain":
            return f"E::{name};"
        fields = self.fields(shape)
        bound = "".join(f"{field}: _{field}, " for field, _ in fields)
        checks = " ".join(self.has_type(f"_{field}", type) for field, type in fields)
        return f"if let E::{name} {{ {bound}.. }} = it {{ {checks} }}"

    def impls(self, impls: Json) -> Iterator[str]:
        bounds: dict[str, set[str]] = {}
        for it in impls:
            if it["blanket_impl"] or it["is_negative"]:
                continue
            if not it["trait"]:
                self.syntax.self_type = self.syntax.type(it["for"])
                yield from self.members(
                    f"<{self.syntax.self_type}>", it, it["generics"]
                )
            elif self.is_pinned(it):
                try:
                    trait = self.syntax.path(it["trait"])
                    bounds.setdefault(self.syntax.type(it["for"]), set()).add(trait)
                except Unnameable:
                    continue
        for type, traits in bounds.items():
            listed = " + ".join(sorted(traits))
            listed = listed.replace("Deserialize<'de>", "de::DeserializeOwned")
            yield f"fn {self.fresh_name()}() where {type}: {listed} {{}}"

    def is_pinned(self, impl: Json) -> bool:
        path = self.crate["paths"][str(impl["trait"]["id"])]["path"]
        # Rust checks a bound only if it has no parameters.
        is_concrete = all(it["name"] == "'de" for it in impl["generics"]["params"])
        return (
            is_concrete and path[0] in PINNED_CRATES and path[-1] not in UNPINNED_TRAITS
        )

    def members(self, owner: str, block: Json, generics: Json) -> Iterator[str]:
        for member in map(self.item, block["items"]):
            path, (kind, it) = f"{owner}::{member['name']}", variant(member["inner"])
            if kind == "function":
                yield self.function(path, it, generics)
            else:
                yield self.check(generics, "", self.has_type(f"&{path}", it["type"]))

    def trait(self, path: str, it: Json) -> Iterator[str]:
        bound = path + angled(arguments(it["generics"]))
        implementor = {"type": {"bounds": [], "is_synthetic": False}}
        own = {"name": f"This: {bound}", "kind": implementor}
        generics = it["generics"] | {"params": [*it["generics"]["params"], own]}
        self.syntax.self_type = "This"
        yield from self.members(f"<This as {bound}>", it, generics)

    def function(self, path: str, it: Json, outer: Json) -> str:
        """One with the released signature, which passes everything on."""
        syntax, inputs, values = self.syntax, [], []
        for name, (_, type) in zip("abcdefghijklmnop", it["sig"]["inputs"]):
            try:
                inputs.append(f"{name}: {syntax.type(type)}")
                values.append(name)
            except Unnameable:
                values.append("loop {}")
        spelt = angled(arguments(it["generics"]))
        call = f"{path}{'::' if spelt else ''}{spelt}({', '.join(values)})"
        keyword, result = "fn", ""
        if it["header"]["is_async"]:
            keyword, call = "async fn", f"{call}.await"
        elif it["header"]["is_const"]:
            keyword = "const fn"
        try:
            if it["sig"]["output"]:
                result = f" -> {syntax.type(it['sig']['output'])}"
        except Unnameable:
            call += ";"
        head = self.fresh_name() + syntax.parameters(outer, it["generics"])
        where = syntax.where(outer, it["generics"])
        return f"{keyword} {head}({', '.join(inputs)}){result}{where} {{ {call} }}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rustdoc_json", type=Path)
    crate = json.loads(parser.parse_args().rustdoc_json.read_text())
    print("\n".join(Api(crate).lines()))


if __name__ == "__main__":
    main()
