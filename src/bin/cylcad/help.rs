//! Which of the library's options concern each verb, and the example in its help.

use clap::parser::ValueSource;
use clap::{ArgMatches, Command};
use cylcad::Options;

use crate::flags::{LIFTING, PROJECTING};

const LIMITS: &[&str] = &["threads", "timeout", "max-cells", "max-memory"];
const FORMULATING: &[&str] = &[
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
    "show",
];
const CELLS: &[&[&str]] = &[&PROJECTING, &LIFTING, &["on-fail"]];

/// Each verb, the options that concern it besides the limits, and its example.
const VERBS: [(&str, &[&[&str]], &str); 13] = [
    ("solve", &[&["order", "digits"]], "echo 'x^2 + y^2 = 4 and x*y > 1' | cylcad solve -"),
    ("eliminate", &[&["order"]], "echo 'exists(x, x^2 + b*x + c = 0)' | cylcad eliminate - --solved"),
    ("minimize", &[&["digits"]], "echo 'x*y = 4 and x > 0' | cylcad minimize - --objective 'x + y'"),
    ("maximize", &[&["digits"]], "echo 'x^2 <= a' | cylcad maximize - --objective x --parameters a"),
    (
        "components",
        &[&["order", "digits"]],
        "echo 'x*y > 1' | cylcad components - --from x=2,y=1 --to x=1,y=5",
    ),
    ("shape", &[&["order"]], "echo 'x^3 - x^2 > y^2' | cylcad shape - --formula closure"),
    (
        "smt",
        &[],
        "echo '(declare-const x Real) (assert (= (* x x) 2)) (check-sat) (get-value (x))' | cylcad smt",
    ),
    (
        "decompose",
        &[&PROJECTING, &LIFTING, &["on-fail", "digits"]],
        "echo 'x^2 + y^2 < 1' | cylcad decompose - --format csv",
    ),
    ("project", &[&PROJECTING], "echo 'order x < y; x^2 + y^2 - 1; x*y - 1' | cylcad project -"),
    (
        "locate",
        &[&PROJECTING, &LIFTING, &["on-fail", "digits"]],
        "echo 'x^2 + y^2 < 1' | cylcad locate - --point 'x=1/2,y=sqrt(3)/2'",
    ),
    ("adjacency", CELLS, "echo 'order x < y; x^2 + y^2 - 1' | cylcad adjacency -"),
    ("formulate", &[FORMULATING], "echo 'x^2 + y^2 = 1 and x*y^3 < 1' | cylcad formulate - --show best"),
    ("plot", CELLS, "echo 'x^3 + y^3 > 3*x*y' | cylcad plot - --components > folium.svg"),
];

/// The options of the library that `verb` passes over.
fn foreign(verb: &str) -> impl Iterator<Item = &'static str> {
    let (_, own, _) = VERBS.iter().find(|(name, ..)| *name == verb).expect("a verb");
    let names = Options::describe().map(|[name, ..]| name);
    names.filter(|name| !LIMITS.contains(name) && !own.iter().any(|group| group.contains(name)))
}

/// `command`, in which the help of each verb has its own options and an example.
pub fn tailored(command: Command) -> Command {
    VERBS.iter().fold(command, |command, &(verb, own, example)| {
        command.mut_subcommand(verb, |mut command| {
            if own.iter().any(|group| group.contains(&"projection")) {
                let help = "The problem, or a saved projection or decomposition; - is standard input";
                command = command.mut_arg("file", |file| file.help(help));
            }
            let hidden =
                foreign(verb).fold(command, |command, name| command.mut_arg(name, |flag| flag.hide(true)));
            hidden.after_help(format!("Example:\n  {example}"))
        })
    })
}

/// A warning for each option that was given and does not concern the verb.
pub fn warnings(matches: &ArgMatches) -> Vec<String> {
    let Some((verb, own)) = matches.subcommand() else { return Vec::new() };
    let given = foreign(verb).filter(|name| own.value_source(name) == Some(ValueSource::CommandLine));
    given.map(|name| format!("warning: --{name} has no effect on `{verb}`")).collect()
}
