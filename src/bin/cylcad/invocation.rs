//! What every verb has: an input, an output and options.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::AsFd;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cylcad::{Decomposition, Error, Options, Problem, Projection, Result, Saved, Script, StagedFile};

use crate::flags::Flags;

/// One byte more than the readers take, so that they can refuse an endless input.
const MOST_BYTES: u64 = (256 << 20) + 1;

static PIPE_CLOSED: AtomicBool = AtomicBool::new(false);

pub fn pipe_was_closed() -> bool {
    PIPE_CLOSED.load(Relaxed)
}

#[derive(clap::Args)]
pub struct Common {
    /// A .cad file, an SMT-LIB script or a QEPCAD script; - is standard input
    file: PathBuf,
    /// Write to this file, whole or not at all, in place of standard output
    #[arg(long, short)]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

/// Standard output or the output file, without a buffer.
pub struct Output(pub File);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .write(bytes)
            .inspect_err(|error| _ = PIPE_CLOSED.fetch_or(error.kind() == io::ErrorKind::BrokenPipe, Relaxed))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// The file of `--save` while it is written. The main thread can discard it, since the process does
/// not wait for abandoned work.
#[derive(Clone, Default)]
pub struct Saving(Arc<Mutex<Option<StagedFile>>>);

impl Saving {
    fn slot(&self) -> MutexGuard<'_, Option<StagedFile>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Puts what `fill` writes at `path`, whole or not at all.
    pub fn write(&self, path: &Path, fill: impl FnOnce(File) -> Result<File>) -> Result<()> {
        // A pipe leaves nothing to discard, and opening it may block, so that needs no lock.
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return fill(StagedFile::create(path)?.writer()?).map(drop);
        }
        let writer = self.slot().insert(StagedFile::create(path)?).writer()?;
        fill(writer)?;
        self.slot().take().map_or(Ok(()), StagedFile::commit)
    }

    /// Removes an unfinished file. The lock is kept for good, so that no other can start.
    pub fn close(&self) {
        let mut slot = self.slot();
        *slot = None;
        std::mem::forget(slot);
    }
}

type Answer = Box<dyn FnOnce(Error) -> Result<String> + Send>;

/// What a verb prints when a limit is reached, if it has an answer for that case.
#[derive(Clone, Default)]
pub struct AtLimit(Arc<Mutex<Option<Answer>>>);

impl AtLimit {
    pub fn set(&self, answer: impl FnOnce(Error) -> Result<String> + Send + 'static) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(Box::new(answer));
    }

    pub fn text(&self, limit: &Error) -> Option<String> {
        let answer = self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
        answer?(limit.clone()).ok()
    }
}

pub struct Invocation {
    pub options: Options,
    projecting: bool,
    lifting: bool,
    pub saving: Saving,
    pub at_limit: AtLimit,
    file: PathBuf,
    out: File,
}

enum Content {
    Problem(Problem),
    Saved(Saved),
}

impl Invocation {
    pub fn new(common: Common, staged: Option<&StagedFile>) -> Result<Self> {
        let out = staged
            .map_or_else(|| Ok(io::stdout().as_fd().try_clone_to_owned()?.into()), StagedFile::writer)?;
        let Flags { options, projecting, lifting } = common.flags;
        Ok(Self {
            options,
            projecting,
            lifting,
            saving: Saving::default(),
            at_limit: AtLimit::default(),
            file: common.file,
            out,
        })
    }

    /// A handle on the output.
    pub fn out(&self) -> Result<Output> {
        Ok(Output(self.out.try_clone()?))
    }

    /// What errors call the input.
    pub fn source_name(&self) -> String {
        if self.file.as_os_str() == "-" { "stdin".into() } else { self.file.display().to_string() }
    }

    /// The start of the input, up to the longest that a problem may be, and the rest of it.
    fn open(&self) -> Result<(Vec<u8>, Box<dyn Read + Send>)> {
        let read = || -> io::Result<_> {
            let mut source: Box<dyn Read + Send> = if self.file.as_os_str() == "-" {
                Box::new(io::stdin())
            } else {
                Box::new(File::open(&self.file)?)
            };
            let mut bytes = Vec::new();
            source.by_ref().take(MOST_BYTES).read_to_end(&mut bytes)?;
            Ok((bytes, source))
        };
        Ok(read()
            .map_err(|cause| io::Error::other(format!("cannot read {}: {cause}", self.source_name())))?)
    }

    /// The input as a script in `format`.
    pub fn script(&self, format: &str) -> Result<Script> {
        let (bytes, name) = (self.open()?.0, self.source_name());
        if Saved::recognises(&bytes) {
            let cause =
                "is a saved file, which keeps no quantifiers or assumptions; give the problem's own file";
            return Err(io::Error::other(format!("{name} {cause}")).into());
        }
        Script::read_as(&bytes, &name, format, &self.options)
    }

    /// As much of the input as the flags leave standing.
    fn content(&self) -> Result<Content> {
        let (bytes, rest) = self.open()?;
        if !Saved::recognises(&bytes) {
            return Ok(Content::Problem(Script::read(&bytes, &self.source_name(), &self.options)?.problem()));
        }
        let saved = Saved::read(io::Cursor::new(bytes).chain(rest), &self.options)?;
        Ok(if self.projecting {
            Content::Problem(saved.projection().problem().clone())
        } else {
            Content::Saved(saved)
        })
    }

    /// The input as a problem.
    pub fn problem(&self) -> Result<Problem> {
        Ok(match self.content()? {
            Content::Problem(problem) => problem,
            Content::Saved(saved) => saved.projection().problem().clone(),
        })
    }

    /// The projection that was saved in the input, or that of the problem in it.
    pub fn projection(&self) -> Result<Projection> {
        match self.content()? {
            Content::Problem(problem) => cylcad::project(&problem, &self.options),
            Content::Saved(saved) => Ok(saved.projection().clone()),
        }
    }

    /// The decomposition that was saved in the input, or that of the problem or projection in it.
    pub fn decomposition(&self) -> Result<Decomposition> {
        match self.content()? {
            Content::Problem(problem) => cylcad::decompose(&problem, &self.options),
            Content::Saved(Saved::Decomposition(decomposition)) if !self.lifting => Ok(decomposition),
            Content::Saved(saved) => saved.projection().lift(&self.options),
        }
    }
}
