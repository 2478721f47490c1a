//! Watching a job: progress on a terminal, and Ctrl-C.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use cylcad::{Job, Options, Result};
use indicatif::{HumanCount, ProgressBar, ProgressStyle};

/// Work shorter than this shows no progress.
const QUIET: Duration = Duration::from_millis(500);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{elapsed:>4} [{bar:24}] {percent:>3}% {msg}");
    ProgressBar::new(1000).with_style(style.expect("a valid template").progress_chars("=> "))
}

pub fn run(options: &Options, work: impl FnOnce() -> Result<()> + Send + 'static) -> Result<()> {
    // Without the handler, Ctrl-C still ends the process.
    _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed));
    let (job, start, mut bar) = (Job::spawn(options, work), Instant::now(), None);
    while !job.wait(Duration::from_millis(40)) {
        if INTERRUPTED.load(Relaxed) {
            job.cancel();
        }
        let progress = job.progress();
        let would_mix = progress.phase == "output" && std::io::stdout().is_terminal();
        if would_mix {
            bar.take().inspect(ProgressBar::finish_and_clear);
        } else if start.elapsed() > QUIET {
            let bar = bar.get_or_insert_with(progress_bar);
            bar.set_position((progress.fraction * 1000.0) as u64);
            bar.set_message(format!("{}, {} cells", progress.phase, HumanCount(progress.cells)));
        }
    }
    bar.inspect(ProgressBar::finish_and_clear);
    job.finish()
}
