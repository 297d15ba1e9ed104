//! The agreements that are in force, and the archive of every one that ever was.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use sha2::{Digest, Sha256};

use crate::config::Settings;
use crate::domain::agreement::{Agreement, AgreementKind, LinkedText};
use crate::domain::language::Language;
use crate::i18n::Phrase;
use crate::service::kernel::{Ctx, Result, StartError};
use crate::store::agreement_texts::{self, AgreementText, FirstText};

const MOST_BYTES: u64 = 1 << 20;

struct Edition {
    language: Language,
    /// `None` for the notice that stands in for terms that the operator has not given.
    file: Option<PathBuf>,
    text: AgreementText,
}

/// The files are read once, at start, so that nothing can be shown before it has been archived.
#[derive(Clone)]
pub(crate) struct InForce(Arc<[Edition]>);

impl InForce {
    pub fn load(settings: &Settings) -> Result<Self, StartError> {
        let mut editions = settings.agreements_dir.as_deref().map(read_folder).transpose()?.unwrap_or_default();
        let lacks_terms = |editions: &[Edition]| editions.iter().all(|it| it.text.kind != AgreementKind::Terms);
        if lacks_terms(&editions) {
            let brand = &settings.brand;
            let files = [
                ("terms_file", Language::Chinese, &brand.terms_file),
                ("terms_file_en", Language::English, &brand.terms_file_en),
            ];
            for (setting, language, path) in files {
                let Some(path) = path else { continue };
                let text = text(AgreementKind::Terms, false, read(setting, path)?);
                editions.push(Edition { language, file: Some(path.clone()), text });
            }
        }
        if lacks_terms(&editions) {
            editions.extend(Language::ALL.iter().map(|&language| stand_in_for_terms(settings, language)));
        }
        Ok(Self(editions.into()))
    }

    /// In the other language, if there is none in this one.
    pub fn text(&self, kind: AgreementKind, language: Language) -> Option<&AgreementText> {
        let of_kind = self.0.iter().filter(|it| it.text.kind == kind);
        of_kind.max_by_key(|it| it.language == language).map(|it| &it.text)
    }

    pub fn has(&self, hash: &str) -> bool {
        self.0.iter().any(|it| it.text.hash == hash)
    }

    /// What a page in this language links to.
    pub fn agreement(&self, language: Language) -> Agreement {
        let texts = AgreementKind::ALL.iter().filter_map(|&kind| self.text(kind, language));
        Agreement(texts.map(|it| LinkedText { kind: it.kind, sha256: it.hash.clone() }).collect())
    }

    pub async fn archive(self, ctx: &Ctx) -> Result<()> {
        ctx.write(move |tx| {
            for Edition { language, file, text } in self.0.iter() {
                agreement_texts::add_if_new(tx.conn, text)?;
                if file.is_some() {
                    let terms_version = tx.app.settings.brand.terms_version.0.clone();
                    let first =
                        FirstText { terms_version, kind: text.kind, language: *language, hash: text.hash.clone() };
                    agreement_texts::note_if_first(tx.conn, &first)?;
                }
            }
            Ok(())
        })
        .await
    }

    /// The files that no longer say what they first did under the present `brand.terms_version`.
    pub async fn changed_files(self, ctx: &Ctx) -> Result<Vec<PathBuf>> {
        ctx.read(move |tx| {
            let firsts = agreement_texts::first_texts(tx.conn, &tx.app.settings.brand.terms_version.0)?;
            let has_changed = |now: &&Edition| {
                firsts
                    .iter()
                    .any(|it| (it.kind, it.language) == (now.text.kind, now.language) && it.hash != now.text.hash)
            };
            Ok(self.0.iter().filter(has_changed).filter_map(|it| it.file.clone()).collect())
        })
        .await
    }
}

pub(crate) async fn archived(ctx: &Ctx, hash: String) -> Result<Option<AgreementText>> {
    ctx.read(move |tx| Ok(agreement_texts::find(tx.conn, &hash)?)).await
}

fn text(kind: AgreementKind, is_markdown: bool, body: String) -> AgreementText {
    AgreementText { hash: hex::encode(Sha256::digest(&body)), kind, is_markdown, body }
}

fn read_folder(folder: &Path) -> Result<Vec<Edition>, StartError> {
    let mut editions = Vec::new();
    for &kind in AgreementKind::ALL {
        for (language, ending) in [(Language::Chinese, "md"), (Language::English, "en.md")] {
            let path = folder.join(format!("{kind}.{ending}"));
            // A link that leads nowhere must be an error, and not an agreement that is quietly left out.
            if path.symlink_metadata().is_ok() {
                editions.push(Edition {
                    language,
                    text: text(kind, true, read("agreements_dir", &path)?),
                    file: Some(path),
                });
            }
        }
    }
    if editions.is_empty() {
        return Err(StartError(format!(
            "fix the setting `brand.agreements_dir`: found none of terms.md, privacy.md, account.md and mandate.md in {}",
            folder.display()
        )));
    }
    Ok(editions)
}

fn read(setting: &str, path: &Path) -> Result<String, StartError> {
    let refusal = |cause: &dyn std::fmt::Display| {
        StartError(format!("fix the setting `brand.{setting}`: cannot read {}: {cause}", path.display()))
    };
    if path.metadata().map_err(|cause| refusal(&cause))?.len() > MOST_BYTES {
        return Err(refusal(&"it is larger than 1 MiB"));
    }
    // UTF-16 with no mark is valid UTF-8 that is full of NULs.
    match String::from_utf8(std::fs::read(path).map_err(|cause| refusal(&cause))?) {
        Ok(body) if !body.contains('\0') => Ok(body),
        _ => Err(refusal(&"save it as UTF-8")),
    }
}

fn stand_in_for_terms(settings: &Settings, language: Language) -> Edition {
    let as_markdown = |phrase: Phrase| -> String {
        let escape = |c: char| c.is_ascii_punctuation().then_some('\\').into_iter().chain([c]);
        phrase.say(language).chars().flat_map(escape).collect()
    };
    let warning = as_markdown(Phrase::new("terms-not-set").with("site", settings.site_name.clone()));
    let points =
        ["terms-data", "terms-bank", "terms-partners", "terms-rights"].map(|key| as_markdown(Phrase::new(key)));
    let body = format!("> {warning}\n\n- {}\n", points.join("\n- "));
    Edition { language, file: None, text: text(AgreementKind::Terms, true, body) }
}
