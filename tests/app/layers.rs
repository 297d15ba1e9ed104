//! Dependencies point one way. docs/architecture.md says why each layer is where it is.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::files;

/// Each may use only itself and those after it.
const LAYERS: &[&str] = &[
    "cli",
    "web",
    "sheet",
    "outbox",
    "wording",
    "service::console",
    "service::ops",
    "service::doors",
    "service::opening",
    "service::self_service",
    "service::auth",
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

/// Every path of this crate that a module names, in a `use` or in its code.
fn paths_in(module: &str, source: &str) -> BTreeSet<String> {
    let lines = source.lines().filter(|line| !line.trim_start().starts_with("//") && !line.contains("released::"));
    let code = lines.collect::<Vec<_>>().join("\n");
    let trees = code.split("use ").skip(1).filter_map(|rest| rest.split_once(';'));
    let used = trees.filter(|(tree, _)| tree.starts_with("crate::") || tree.starts_with("super::"));
    let used = used.flat_map(|(tree, _)| flatten(&tree.split_whitespace().collect::<String>()));
    let inline = code.split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':').filter(|word| !word.ends_with(':'));
    let resolve = |path: String| {
        let ups = path.split("::").take_while(|part| *part == "super").count();
        let parents: Vec<_> = module.split("::").collect();
        let relative = || [&parents[..parents.len() - ups], &path.split("::").collect::<Vec<_>>()[ups..]].concat();
        path.strip_prefix("crate::").map(str::to_owned).or_else(|| (ups > 0).then(|| relative().join("::")))
    };
    used.chain(inline.map(str::to_owned)).filter_map(resolve).collect()
}

fn is_within(path: &str, module: &str) -> bool {
    format!("{path}::").starts_with(&format!("{module}::"))
}

/// Each module in a layer, with the paths that it names.
fn modules() -> BTreeMap<String, BTreeSet<String>> {
    let named = files("src").into_iter().map(|file| {
        let parts = file.with_extension("");
        let parts: Vec<_> = parts.iter().skip(1).map(|it| it.to_str().unwrap()).filter(|it| *it != "mod").collect();
        (parts.join("::"), std::fs::read_to_string(file).unwrap())
    });
    let in_a_layer = |(module, _): &(String, String)| {
        !["lib", "main", "service"].contains(&module.as_str()) && !is_within(module, "service::released")
    };
    named.filter(in_a_layer).map(|(module, source)| (module.clone(), paths_in(&module, &source))).collect()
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
fn no_module_uses_a_layer_above_its_own_or_a_path_kept_only_for_the_first_release() {
    let mut upward = Vec::new();
    for (module, paths) in modules() {
        let own = layer(&module).unwrap_or_else(|| panic!("{module} is in no layer"));
        let above = paths.into_iter().filter(|path| layer(path).is_none_or(|used| used < own));
        upward.extend(above.map(|path| format!("{module} uses {path}")));
    }
    assert_eq!(upward, Vec::<String>::new());
}

#[test]
fn no_service_modules_use_each_other_in_a_circle() {
    let mut modules = modules();
    modules.retain(|module, _| is_within(module, "service"));
    let names: Vec<String> = modules.keys().cloned().collect();
    // A folder's own file gathers its parts, and they share what it holds.
    let is_leaf = |name: &&String| names.iter().all(|other| other == *name || !is_within(other, name));
    let mut left: BTreeSet<&String> = names.iter().filter(is_leaf).collect();
    let uses = |user: &str, used: &str| user != used && modules[user].iter().any(|path| is_within(path, used));
    let is_at_an_end = |it: &String, left: &BTreeSet<&String>| {
        left.iter().all(|other| !uses(it, other)) || left.iter().all(|other| !uses(other, it))
    };
    while let Some(end) = left.iter().copied().find(|it| is_at_an_end(it, &left)) {
        left.remove(end);
    }
    assert_eq!(left, BTreeSet::new());
}
