//! The operator's own texts, which take the place of single built-in ones.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use fluent_bundle::FluentResource;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

use super::{Bundle, built_in_resources, bundle};
use crate::domain::language::Language;
use crate::start_error::StartError;

/// A message is no use without these.
const INDISPENSABLE: [&str; 2] = ["code", "link"];
/// Every SMS, mail and subject is given these, whether or not the built-in text uses them.
const IN_EVERY_MESSAGE: [&str; 2] = ["site", "base_url"];

/// A phrase is put into words far from any settings, so one process has one set of texts.
static REPLACED: OnceLock<HashMap<Language, Bundle>> = OnceLock::new();

pub(super) fn of(language: Language) -> Option<&'static Bundle> {
    REPLACED.get()?.get(&language)
}

/// What a text uses: `$name` for a variable, and the bare name of a function or another text.
type Uses = BTreeSet<String>;

fn note_pattern(pattern: &Pattern<&str>, uses: &mut Uses) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            note_expression(expression, uses);
        }
    }
}

fn note_expression(expression: &Expression<&str>, uses: &mut Uses) {
    let inline = match expression {
        Expression::Inline(inline) => inline,
        Expression::Select { selector, variants } => {
            variants.iter().for_each(|variant| note_pattern(&variant.value, uses));
            selector
        }
    };
    match inline {
        InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
        InlineExpression::Placeable { expression } => note_expression(expression, uses),
        InlineExpression::VariableReference { id } => drop(uses.insert(format!("${}", id.name))),
        InlineExpression::FunctionReference { id, .. }
        | InlineExpression::MessageReference { id, .. }
        | InlineExpression::TermReference { id, .. } => drop(uses.insert(id.name.to_owned())),
    }
}

/// Each key in a file, and what its text uses. `None` if it has no text.
fn texts(resource: &FluentResource) -> impl Iterator<Item = (String, Option<Uses>)> {
    resource.entries().filter_map(|entry| match entry {
        Entry::Message(message) => {
            let uses = message.value.as_ref().map(|pattern| {
                let mut uses = Uses::new();
                note_pattern(pattern, &mut uses);
                uses
            });
            Some((message.id.name.to_owned(), uses))
        }
        Entry::Term(term) => Some((format!("-{}", term.id.name), None)),
        _ => None,
    })
}

fn fault(key: &str, uses: Option<&Uses>, built_in: Option<&Uses>) -> Option<String> {
    let Some(built_in) = built_in else { return Some(format!("`{key}` is no key that `kaihu texts` lists")) };
    let Some(uses) = uses else { return Some(format!("`{key}` has no text")) };
    let is_a_message = key.starts_with("message-") || key.starts_with("subject-");
    let is_given =
        |name: &&String| is_a_message && IN_EVERY_MESSAGE.iter().any(|it| name.strip_prefix('$') == Some(it));
    if let Some(unknown) = uses.difference(built_in).find(|name| !is_given(name)) {
        return Some(format!("`{key}` cannot use `{unknown}`"));
    }
    let is_needed = |name: &&String| key.starts_with("message-") && INDISPENSABLE.contains(&&name[1..]);
    built_in.difference(uses).find(is_needed).map(|dropped| format!("`{key}` must keep `{dropped}`"))
}

fn read_file(path: &Path, built_in: &HashMap<String, Option<Uses>>) -> Result<FluentResource, String> {
    let source = std::fs::read_to_string(path).map_err(|cause| format!("it cannot be read as UTF-8 ({cause})"))?;
    let resource = FluentResource::try_new(source.trim_start_matches('\u{feff}').to_owned());
    let resource = resource.map_err(|(resource, errors)| {
        let at = errors.first().map_or(0, |error| error.slice.as_ref().unwrap_or(&error.pos).start);
        let line = resource.source().bytes().take(at).filter(|byte| *byte == b'\n').count() + 1;
        format!("line {line} is not Fluent")
    })?;
    let first_fault = texts(&resource)
        .find_map(|(key, uses)| fault(&key, uses.as_ref(), built_in.get(&key).and_then(Option::as_ref)));
    first_fault.map_or(Ok(resource), Err)
}

/// What is in a folder, in order and without hidden files.
fn listing(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let entries = std::fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.map_err(|cause| format!("cannot read {} ({cause})", folder.display()))?;
    let shown = entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    Ok(Vec::from_iter(shown.map(std::fs::DirEntry::path).collect::<BTreeSet<_>>()))
}

/// Notepad saves `ours.ftl` as `ours.ftl.txt`.
fn is_fluent(path: &Path) -> bool {
    [".ftl", ".ftl.txt"].iter().any(|ending| path.to_string_lossy().ends_with(ending))
}

fn read_folder(folder: &Path) -> Result<HashMap<Language, Bundle>, String> {
    let mut bundles = HashMap::new();
    for path in listing(folder)?.into_iter().filter(|path| path.is_dir() || is_fluent(path)) {
        let language = Language::ALL.iter().copied().find(|language| path.ends_with(language.as_str()));
        let language = language.ok_or_else(|| format!("{} is in no use: put texts in zh-CN or en", path.display()))?;
        let built_in = built_in_resources(language).flat_map(|it| Vec::from_iter(texts(&it))).collect();
        let read = |file: PathBuf| read_file(&file, &built_in).map_err(|why| format!("in {}, {why}", file.display()));
        let resources: Result<Vec<_>, _> = listing(&path)?.into_iter().filter(|it| is_fluent(it)).map(read).collect();
        bundles.insert(language, bundle(language, resources?));
    }
    Ok(bundles)
}

pub(crate) fn replace_texts(folder: &Path) -> Result<(), StartError> {
    let bundles = read_folder(folder).map_err(|why| StartError(format!("fix `brand.texts_dir`: {why}")))?;
    REPLACED.get_or_init(|| bundles);
    Ok(())
}
