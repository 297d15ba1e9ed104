//! Dependencies point one way. docs/architecture.md says why each layer is where it is.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::files;

/// Each may use only itself and those after it.
const LAYERS: &[&str] = &[
    "cli",
    "web::demo",
    "web::staff",
    "web::oidc",
    "web::sso",
    "web::portal",
    "web::api",
    "web::bank",
    "web::health",
    "web::listener",
    "web::machinery",
    "sheet",
    "outbox",
    "wording",
    "service::console",
    "service::ops",
    "service::doors",
    "service::opening",
    "service::self_service",
    "service::auth",
    "service::persons",
    "service::banking",
    "service::account",
    "service::partners",
    "service::kernel",
    "bank",
    "clouds",
    "upstreams",
    "outgoing",
    "store",
    "config",
    "templates",
    "i18n",
    "clock",
    "private_files",
    "start_error",
    "domain",
];

/// `a::{b, c::{self, d}}` as `a::b`, `a::c::self` and `a::c::d`.
fn flatten(tree: &str) -> Vec<String> {
    let Some(open) = tree.rfind('{') else { return tree.split(',').map(str::to_owned).collect() };
    let close = open + tree[open..].find('}').unwrap();
    let start = tree[..open].rfind(['{', ',']).map_or(0, |before| before + 1);
    let leaves = tree[open + 1..close].split(',').filter(|leaf| !leaf.is_empty());
    let spread: Vec<_> = leaves.map(|leaf| format!("{}{leaf}", &tree[start..open])).collect();
    flatten(&format!("{}{}{}", &tree[..start], spread.join(","), &tree[close + 1..]))
}

/// The one way to name a `released` module: giving all of its items their old paths.
fn keeps_released_paths(line: &str) -> bool {
    let glob = line.strip_prefix("pub use ").and_then(|path| path.strip_suffix("::*;"));
    glob.is_some_and(is_released)
}

fn is_released(path: &str) -> bool {
    path.split("::").any(|part| part == "released")
}

/// Every path of this crate that a module names, in a `use` or in its code.
fn paths_in(module: &str, source: &str) -> BTreeSet<String> {
    let lines = source.lines().map(str::trim).filter(|line| !line.starts_with("//") && !keeps_released_paths(line));
    let code = lines.collect::<Vec<_>>().join("\n");
    let trees = code.split("use ").skip(1).filter_map(|rest| rest.split_once(';'));
    let used = trees.filter(|(tree, _)| ["crate::", "super::", "self::"].iter().any(|start| tree.starts_with(start)));
    let used = used.flat_map(|(tree, _)| flatten(&tree.split_whitespace().collect::<String>()));
    let inline = code.split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':').filter(|word| !word.ends_with(':'));
    let resolve = |path: String| {
        let ups = path.split("::").take_while(|part| *part == "super").count();
        let parents: Vec<_> = module.split("::").collect();
        let relative = || [&parents[..parents.len() - ups], &path.split("::").collect::<Vec<_>>()[ups..]].concat();
        match path.split_once("::") {
            Some(("crate", rest)) => Some(rest.to_owned()),
            Some(("self", rest)) => Some(format!("{module}::{rest}")),
            Some(("super", _)) => Some(relative().join("::")),
            Some(("released", _)) => Some(format!("{module}::{path}")),
            _ => None,
        }
    };
    used.chain(inline.map(str::to_owned)).filter_map(resolve).collect()
}

fn is_within(path: &str, module: &str) -> bool {
    format!("{path}::").starts_with(&format!("{module}::"))
}

/// Each module that today's Kaihu uses, with the paths that it names.
fn modules() -> BTreeMap<String, BTreeSet<String>> {
    let named = files("src").into_iter().map(|file| {
        let parts = file.with_extension("");
        let parts: Vec<_> = parts.iter().skip(1).map(|it| it.to_str().unwrap()).filter(|it| *it != "mod").collect();
        (parts.join("::"), std::fs::read_to_string(file).unwrap())
    });
    named
        .filter(|(module, _)| !is_released(module))
        .map(|(module, source)| (module.clone(), paths_in(&module, &source)))
        .collect()
}

fn layer(path: &str) -> Option<usize> {
    // `service::Ctx` and its like are the kernel's.
    let is_kernels =
        path.strip_prefix("service::").is_some_and(|it| it == "self" || it.starts_with(char::is_uppercase));
    LAYERS.iter().position(|layer| is_within(if is_kernels { "service::kernel" } else { path }, layer))
}

#[test]
fn paths_are_found_however_they_are_written() {
    let source = "use super::{a, b::{self, C}};\nuse crate::x::{\n    Y,\n};\nfn f() { super::super::z::g() }";
    assert_eq!(
        Vec::from_iter(paths_in("m::n::o", source)),
        ["m::n::a", "m::n::b::C", "m::n::b::self", "m::z::g", "x::Y"]
    );
}

#[test]
fn only_a_line_that_keeps_old_paths_may_name_a_released_module() {
    let source = "pub use self::released::*;
use super::released::a;
fn f() { crate::web::g(released::h) }";
    assert_eq!(Vec::from_iter(paths_in("m::n", source)), ["m::n::released::h", "m::released::a", "web::g"]);
}

#[test]
fn nothing_uses_what_is_kept_only_for_a_released_api() {
    let mut uses = modules();
    uses.values_mut().for_each(|paths| paths.retain(|path| is_released(path)));
    uses.retain(|_, paths| !paths.is_empty());
    assert_eq!(uses, BTreeMap::new());
}

#[test]
fn no_module_uses_a_layer_above_its_own() {
    let mut upward = Vec::new();
    for (module, paths) in modules() {
        // These only gather the layers inside them.
        if ["lib", "main", "service", "web"].contains(&module.as_str()) {
            continue;
        }
        let own = layer(&module).unwrap_or_else(|| panic!("{module} is in no layer"));
        let is_allowed = |path: &str| match layer(path) {
            Some(used) => used >= own,
            None => is_within(&module, "cli") && is_within(path, "web"),
        };
        upward.extend(paths.iter().filter(|path| !is_allowed(path)).map(|path| format!("{module} uses {path}")));
    }
    assert_eq!(upward, Vec::<String>::new());
}

/// Those of `modules` that lie on a circle of uses, or between two.
fn in_circles(mut modules: BTreeSet<&str>, uses: impl Fn(&str, &str) -> bool) -> BTreeSet<&str> {
    let is_at_an_end = |it: &str, left: &BTreeSet<&str>| {
        let others = || left.iter().filter(|other| **other != it);
        others().all(|other| !uses(it, other)) || others().all(|other| !uses(other, it))
    };
    while let Some(end) = modules.iter().copied().find(|it| is_at_an_end(it, &modules)) {
        modules.remove(end);
    }
    modules
}

#[test]
fn a_circle_is_found_among_other_uses() {
    let uses = |user: &str, used: &str| ["ab", "bc", "cd", "db", "de"].contains(&format!("{user}{used}").as_str());
    assert_eq!(Vec::from_iter(in_circles(["a", "b", "c", "d", "e"].into(), uses)), ["b", "c", "d"]);
}

#[test]
fn no_service_modules_use_each_other_in_a_circle() {
    let mut modules = modules();
    modules.retain(|module, _| is_within(module, "service"));
    // A folder's own file gathers its parts, and they share what it holds.
    let is_leaf = |name: &&str| modules.keys().all(|other| other == name || !is_within(other, name));
    let leaves = modules.keys().map(String::as_str).filter(is_leaf).collect();
    let uses = |user: &str, used: &str| modules[user].iter().any(|path| is_within(path, used));
    assert_eq!(in_circles(leaves, uses), BTreeSet::new());
}

#[test]
fn no_web_files_use_each_other_in_a_circle() {
    let mut modules = modules();
    modules.retain(|module, _| is_within(module, "web"));
    let file_of = |path: &String| modules.keys().filter(|module| is_within(path, module)).max_by_key(|it| it.len());
    let files_used: BTreeMap<&str, BTreeSet<&str>> = modules
        .iter()
        .map(|(module, paths)| (module.as_str(), paths.iter().filter_map(file_of).map(String::as_str).collect()))
        .collect();
    // A folder's own file uses its parts, so they may use nothing that it holds.
    let uses = |user: &str, used: &str| is_within(used, user) || files_used[user].contains(used);
    assert_eq!(in_circles(files_used.keys().copied().collect(), uses), BTreeSet::new());
}
