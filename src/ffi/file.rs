//! Files that C callers name.

use std::fs::File;
use std::io::Read;

use crate::StagedFile;
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::budget;
use crate::syntax::text::MAX_INPUT_BYTES;

/// The bytes of a file, or enough of them for a reader to refuse it as too long.
pub fn read(path: &str) -> Result<Vec<u8>> {
    const STEP: u64 = 1 << 20;
    let cannot = |cause| Error::new(ErrorKind::Io, format!("cannot read {path}: {cause}"));
    budget::phase("reading");
    let (file, mut bytes) = (File::open(path).map_err(cannot)?, Vec::new());
    while bytes.len() <= MAX_INPUT_BYTES && (&file).take(STEP).read_to_end(&mut bytes).map_err(cannot)? > 0 {
        budget::reserve(2.0 * bytes.len() as f64);
    }
    Ok(bytes)
}

/// Puts what `fill` writes at `path`, unless the work fails or is abandoned first.
pub fn write(path: &str, fill: impl FnOnce(File) -> Result<File>) -> Result<()> {
    let staged = StagedFile::create(path)?;
    fill(staged.writer()?)?;
    staged.commit()
}
