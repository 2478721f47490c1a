//! The options that a dialogue can set and ask for.

use std::collections::BTreeMap;

use super::expressions::Expression;
use super::write::Style;
use crate::error::Result;
use crate::options::Options;

/// Each known option with its first value, which also gives its type. Models, cores and the rest are
/// kept whether or not a script asks for them, so most of these change nothing.
const KNOWN: [(&str, &str); 22] = [
    (":diagnostic-output-channel", "\"stderr\""),
    (":global-declarations", "false"),
    (":global-decls", "false"),
    (":incremental", "true"),
    (":interactive-mode", "false"),
    (":model", "true"),
    (":model.completion", "true"),
    (":pp.decimal", "false"),
    (":pp.decimal_precision", "10"),
    (":print-success", "false"),
    (":produce-assertions", "false"),
    (":produce-assignments", "false"),
    (":produce-models", "false"),
    (":produce-proofs", "false"),
    (":produce-unsat-assumptions", "false"),
    (":produce-unsat-cores", "false"),
    (":random-seed", "0"),
    (":regular-output-channel", "\"stdout\""),
    (":reproducible-resource-limit", "0"),
    (":smt.core.minimize", "true"),
    (":timeout", "0"),
    (":verbosity", "0"),
];

/// The options that support no value but their first.
const FIXED: [&str; 3] = [":produce-proofs", ":regular-output-channel", ":reproducible-resource-limit"];

pub struct Settings(BTreeMap<&'static str, String>);

impl Settings {
    pub fn new() -> Self {
        Self(KNOWN.iter().map(|&(name, value)| (name, value.into())).collect())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// Whether the option and its value are supported. A value of the wrong type is an error.
    pub fn set(&mut self, name: &str, value: Expression) -> Result<bool> {
        let name = name.replace("decimal-precision", "decimal_precision");
        let (Some(old), text) = (self.0.get_mut(&*name), value.text()) else { return Ok(false) };
        let most = if name == ":pp.decimal_precision" { crate::options::MAX_DIGITS.into() } else { u64::MAX };
        match old.as_bytes()[0] {
            b't' | b'f' if text != "true" && text != "false" => value.expected("`true` or `false`"),
            b'"' if !text.starts_with('"') => value.expected("a string"),
            b'0'..=b'9' if !text.parse::<u64>().is_ok_and(|number| number <= most) => {
                value.expected(&format!("a whole number up to {most}"))
            }
            _ if FIXED.contains(&&*name) => Ok(old == text),
            _ => {
                *old = text.into();
                Ok(true)
            }
        }
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.get(name) == Some("true")
    }

    fn number(&self, name: &str) -> u64 {
        self.0[name].parse().expect("a number")
    }

    pub fn style(&self) -> Style {
        let places = self.number(":pp.decimal_precision") as u32;
        if self.is_on(":pp.decimal") { Style::Decimal(places) } else { Style::Exact }
    }

    /// `given`, with Z3's `:timeout` in milliseconds if that is shorter.
    pub fn options(&self, given: &Options) -> Result<Options> {
        let (mut options, timeout) =
            (given.clone(), std::time::Duration::from_millis(self.number(":timeout")));
        if !timeout.is_zero() && given.limits().timeout.is_none_or(|own| timeout < own) {
            options.set("timeout", &timeout.as_secs_f64().to_string())?;
        }
        Ok(options)
    }
}
