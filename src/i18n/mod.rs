//! The two languages, from the Fluent files under `templates/locales`.

mod replaced;

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};

pub(crate) use self::replaced::replace_texts;
use crate::domain::language::Language;

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/locales");
static CHINESE: LazyLock<Bundle> = LazyLock::new(|| bundle(Language::Chinese, built_in_resources(Language::Chinese)));
static ENGLISH: LazyLock<Bundle> = LazyLock::new(|| bundle(Language::English, built_in_resources(Language::English)));

type Bundle = FluentBundle<FluentResource>;

/// The contents of the language's built-in files.
pub(crate) fn built_in(language: Language) -> impl Iterator<Item = &'static str> {
    LOCALES.get_dir(language.as_str()).into_iter().flat_map(Dir::files).filter_map(|file| file.contents_utf8())
}

fn built_in_resources(language: Language) -> impl Iterator<Item = FluentResource> {
    built_in(language).map(|source| FluentResource::try_new(source.to_owned()).unwrap_or_else(|(readable, _)| readable))
}

fn bundle(language: Language, resources: impl IntoIterator<Item = FluentResource>) -> Bundle {
    let mut bundle = Bundle::new_concurrent(language.as_str().parse().into_iter().collect());
    // The marks that isolate a value would end up in SMS and in copied codes.
    bundle.set_use_isolating(false);
    resources.into_iter().for_each(|resource| bundle.add_resource_overriding(resource));
    bundle
}

/// `None` if there is no such key, or it needs an argument that is not given.
pub fn translate(language: Language, key: &str, args: &FluentArgs) -> Option<String> {
    let say = |bundle: &Bundle| {
        let mut errors = Vec::new();
        let text = bundle.format_pattern(bundle.get_message(key)?.value()?, Some(args), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    };
    replaced::of(language).and_then(say).or_else(|| match language {
        Language::Chinese => say(&CHINESE),
        Language::English => say(&ENGLISH),
    })
}

/// Something to say, in no language yet.
pub struct Phrase {
    key: String,
    args: FluentArgs<'static>,
}

impl Phrase {
    pub fn new(key: impl Into<String>) -> Self {
        Self { key: key.into(), args: FluentArgs::new() }
    }

    pub fn with(mut self, name: impl Into<String>, value: impl Into<FluentValue<'static>>) -> Self {
        self.args.set(name.into(), value);
        self
    }

    pub(crate) fn into_key(self) -> String {
        self.key
    }

    pub fn try_say(&self, language: Language) -> Option<String> {
        translate(language, &self.key, &self.args)
    }

    /// Some phrases are written for a customer or for the command line, and have a `console-` twin for staff.
    pub(crate) fn say_in_console(&self, language: Language) -> String {
        translate(language, &format!("console-{}", self.key), &self.args).unwrap_or_else(|| self.say(language))
    }

    pub fn say(&self, language: Language) -> String {
        self.try_say(language).unwrap_or_else(|| self.key.clone())
    }
}
