//! The operator's files at the root of the site, such as the one with which WeChat verifies a domain.

use std::path::Path;

use rocket::http::uri::Origin;
use rocket::http::{ContentType, Method};
use rocket::route::{Handler, Outcome};
use rocket::{Build, Data, Request, Rocket, Route};

use super::answer::Answer;
use super::methods::has_path;
use crate::service::StartError;

/// The files are kept in memory, so that no request names a path on the disk.
const MOST_BYTES: u64 = 10 << 20;

#[derive(Clone)]
struct RootFile {
    path: String,
    content_type: ContentType,
    bytes: Vec<u8>,
}

#[rocket::async_trait]
impl Handler for RootFile {
    async fn handle<'r>(&self, request: &'r Request<'_>, _: Data<'r>) -> Outcome<'r> {
        let Self { content_type, bytes, .. } = self.clone();
        Outcome::from(request, Answer::File { content_type, bytes, header: None })
    }
}

/// Adds the files in `folder`, whose own path on the site is `above`. Of hidden ones only `.well-known` is taken.
fn gather(folder: &Path, above: &str, files: &mut Vec<RootFile>, room: &mut u64) -> Result<(), String> {
    let unreadable = |cause| format!("cannot read all of {} ({cause})", folder.display());
    for entry in std::fs::read_dir(folder).map_err(unreadable)? {
        let file = entry.map_err(unreadable)?.path();
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        let path = format!("{above}/{name}");
        if name.starts_with('.') && name != ".well-known" {
            continue;
        } else if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
            return Err(format!("name {path} with ASCII letters, digits, dots, dashes and underscores only"));
        } else if file.is_dir() {
            gather(&file, &path, files, room)?;
            continue;
        }
        let size = file.metadata().map_err(unreadable)?.len();
        *room = room.checked_sub(size).ok_or_else(|| format!("its files have over {} MiB", MOST_BYTES >> 20))?;
        let bytes = std::fs::read(&file).map_err(unreadable)?;
        let content_type = match file.extension().and_then(|it| ContentType::from_extension(it.to_str()?)) {
            Some(known) => known,
            // Apple's list of a site's apps is JSON with no extension.
            None if serde_json::from_slice::<serde_json::Map<_, _>>(&bytes).is_ok() => ContentType::JSON,
            None => ContentType::Plain,
        };
        files.push(RootFile { path, content_type, bytes });
    }
    Ok(())
}

/// Call this last, so that it sees every route that a file could shadow.
pub fn mount(rocket: Rocket<Build>, folder: Option<&Path>) -> Result<Rocket<Build>, StartError> {
    let refused = |why| StartError(format!("fix `brand.root_files_dir`: {why}"));
    let mut files = Vec::new();
    folder.map_or(Ok(()), |folder| gather(folder, "", &mut files, &mut { MOST_BYTES })).map_err(refused)?;
    let is_ours = |file: &&RootFile| {
        Origin::parse(&file.path).is_ok_and(|path| rocket.routes().any(|route| has_path(route, &path)))
    };
    if let Some(file) = files.iter().find(is_ours) {
        return Err(refused(format!("{} is one of Kaihu's own addresses", file.path)));
    }
    let routes: Vec<_> = files.into_iter().map(|file| Route::new(Method::Get, &file.path.clone(), file)).collect();
    Ok(rocket.mount("/", routes))
}
