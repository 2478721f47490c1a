//! One flag for each option of the library.

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command};
use cylcad::Options;

/// The options that decide a projection, and those that decide which of its cells are built.
pub const PROJECTING: [&str; 11] = [
    "invariance",
    "projection",
    "designate",
    "order",
    "blocks",
    "heuristic",
    "weights",
    "split",
    "modular",
    "exhaustive",
    "steps",
];
pub const LIFTING: [&str; 5] = ["level", "lift-all", "cells", "layers", "base-cells"];

#[derive(Default)]
pub struct Flags {
    pub options: Options,
    /// Whether a flag asks for a projection, or for cells, that a saved file may not have.
    pub projecting: bool,
    pub lifting: bool,
}

impl clap::Args for Flags {
    fn augment_args(command: Command) -> Command {
        command.args(Options::describe().map(|[name, values, help]| {
            let flag = Arg::new(name)
                .long(name)
                .value_name(values)
                .help(help)
                .overrides_with(name)
                .help_heading("Choices and limits");
            if values == "true|false" {
                flag.num_args(0..=1).require_equals(true).default_missing_value("true")
            } else {
                flag
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Self::default();
        flags.update_from_arg_matches(matches).map(|()| flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for [name, ..] in Options::describe() {
            if let Some(value) = matches.get_one::<String>(name) {
                self.projecting |= PROJECTING.contains(&name);
                self.lifting |= LIFTING.contains(&name);
                self.options
                    .set(name, value)
                    .map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))?;
            }
        }
        Ok(())
    }
}
