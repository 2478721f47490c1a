//! Files that appear whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::error::{Error, ErrorKind, Result};
use crate::runtime::budget;

/// A file that is written beside its destination, and takes its place only on [`Self::commit`].
pub struct StagedFile {
    file: File,
    destination: PathBuf,
    /// `None` once committed, and for a device or a pipe, which is written directly.
    temporary: Option<PathBuf>,
}

fn cannot_write(path: &Path) -> impl Fn(std::io::Error) -> Error {
    move |cause| Error::new(ErrorKind::Io, format!("cannot write {}: {cause}", path.display()))
}

impl StagedFile {
    /// Starts a file that is to replace the one at `path`.
    pub fn create(path: impl AsRef<Path>) -> Result<Self> {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let (path, old) = (path.as_ref(), fs::metadata(&path).ok());
        // The file behind an open descriptor is not ours to replace.
        let among = |path: &Path, names: [&str; 2]| names.iter().any(|name| path == Path::new(name));
        let descriptor = among(path, ["/dev/stdout", "/dev/stderr"])
            || path.parent().is_some_and(|folder| among(folder, ["/dev/fd", "/proc/self/fd"]));
        if descriptor || old.as_ref().is_some_and(|old| !old.is_file()) {
            let file = OpenOptions::new().append(true).open(path).map_err(cannot_write(path))?;
            return Ok(Self { file, destination: path.into(), temporary: None });
        }
        // A link keeps pointing at the new file.
        let destination = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let time = std::time::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_nanos();
        let temporary = destination.with_file_name(format!(
            ".cylcad-{}-{time}-{}.part",
            std::process::id(),
            COUNT.fetch_add(1, Relaxed)
        ));
        let file =
            OpenOptions::new().write(true).create_new(true).open(&temporary).map_err(cannot_write(path))?;
        let staged = Self { file, destination, temporary: Some(temporary) };
        old.map_or(Ok(()), |old| staged.file.set_permissions(old.permissions()))
            .map_err(cannot_write(path))?;
        Ok(staged)
    }

    /// A handle to write the contents with.
    pub fn writer(&self) -> Result<File> {
        self.file.try_clone().map_err(cannot_write(&self.destination))
    }

    /// Puts the file in place. Dropping it instead leaves the old one as it was.
    pub fn commit(mut self) -> Result<()> {
        if let Some(temporary) = &self.temporary {
            self.file.sync_all().map_err(cannot_write(&self.destination))?;
            // Work that was given up meanwhile replaces nothing.
            budget::check();
            fs::rename(temporary, &self.destination).map_err(cannot_write(&self.destination))?;
        }
        self.temporary = None;
        Ok(())
    }
}

impl Drop for StagedFile {
    fn drop(&mut self) {
        if let Some(temporary) = &self.temporary {
            _ = fs::remove_file(temporary);
        }
    }
}
