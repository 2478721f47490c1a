//! One flag for each option of the library.

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Command};
use cylcad::Options;

pub struct Flags(pub Options);

impl clap::Args for Flags {
    fn augment_args(command: Command) -> Command {
        command.args(Options::describe().map(|[name, values, help]| {
            let flag = Arg::new(name)
                .long(name)
                .value_name(values)
                .help(help)
                .overrides_with(name)
                .help_heading("Library options");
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
        let mut flags = Self(Options::new());
        flags.update_from_arg_matches(matches).map(|()| flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for [name, ..] in Options::describe() {
            if let Some(value) = matches.get_one::<String>(name) {
                self.0.set(name, value).map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))?;
            }
        }
        Ok(())
    }
}
