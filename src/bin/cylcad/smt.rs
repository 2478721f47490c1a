//! The verb `smt`.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::os::fd::AsFd;
use std::path::PathBuf;

use cylcad::Result;

use crate::flags::Flags;
use crate::invocation::Output;

#[derive(clap::Args)]
pub struct Args {
    /// The script [default: standard input]
    file: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

/// Gives the number of commands that got an error.
pub fn run(Args { file, flags }: Args) -> Result<usize> {
    let (input, name): (Box<dyn Read + Send>, _) = match file.filter(|path| path.as_os_str() != "-") {
        Some(path) => {
            let name = path.display().to_string();
            let opened = File::open(&path)
                .map_err(|cause| io::Error::other(format!("cannot read {name}: {cause}")))?;
            (Box::new(opened), name)
        }
        None => (Box::new(io::stdin()), "stdin".into()),
    };
    let output = Output(io::stdout().as_fd().try_clone_to_owned()?.into());
    cylcad::smt(BufReader::new(input), &name, output, &flags.options)
}
