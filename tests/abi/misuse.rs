//! Writes, from the header, a C program that gives each argument of each function each bad value.
//!
//! The other arguments are good ones from `tests/c/misuse.h`, chosen by type or by name. The call with
//! only good arguments must succeed, so that a failure is known to come from the bad one.

use std::collections::BTreeSet;

use crate::header::{Function, functions, handle_in};
use crate::tools::Scratch;

/// Each bad value, with the status that it must cause.
fn bad_values(kind: &str, name: &str, handles: &BTreeSet<&str>) -> Vec<(String, &'static str)> {
    let each =
        |values: &[&str], status| values.iter().map(|&value| (value.into(), status)).collect::<Vec<_>>();
    if let Some(own) = handle_in(kind) {
        let mut values = vec![format!("freed_{own}"), format!("(void *)((uintptr_t)good_{own} + 8)")];
        values.extend(["(void *)1", "(void *)-1", "(void *)&calls"].map(String::from));
        values.extend(
            handles.iter().filter(|&&other| other != own).map(|other| format!("(void *)good_{other}")),
        );
        values.extend((kind != "const cylcad_options *").then(|| "NULL".into()));
        return values.into_iter().map(|value| (value, "CYLCAD_ERROR_HANDLE")).collect();
    }
    match (kind, name) {
        ("const char *", _) => [
            each(&["NULL", r#""\xff\xfe""#, r#""x\xc3""#, r#""\xed\xa0\x80""#], "CYLCAD_ERROR_INVALID"),
            each(&[r#""""#, r#""((""#, r#""/%s%n/`""#], "ANY_ANSWER"),
        ]
        .concat(),
        ("const int64_t *" | "int64_t *" | "double *", _) => each(&["NULL"], "CYLCAD_ERROR_INVALID"),
        ("double", _) => each(&["NAN", "INFINITY", "-INFINITY"], "CYLCAD_ERROR_INVALID"),
        // These may be negative.
        ("int64_t", "exponent" | "root" | "degree") => {
            [each(&["INT64_MIN", "INT64_MAX", "4294967297"], "ANY_ERROR"), each(&["-1", "0"], "ANY_ANSWER")]
                .concat()
        }
        ("int32_t", "sign") => each(&["-2", "2", "INT32_MIN", "INT32_MAX"], "CYLCAD_ERROR_INVALID"),
        (_, "value" | "milliseconds") => each(&["INT32_MIN", "INT32_MAX"], "CYLCAD_OK"),
        ("int32_t", _) => each(&["-1", "INT32_MIN", "INT32_MAX"], "ANY_ERROR"),
        ("int64_t", _) => each(&["-1", "INT64_MIN", "INT64_MAX", "4294967297"], "ANY_ERROR"),
        _ => panic!("there are no bad values for the type {kind}"),
    }
}

/// One call, and the check of what it returns.
fn call(function: &Function, arguments: &[String], expected: &str) -> String {
    let Function { name, result, .. } = function;
    let check = match (handle_in(result), result.as_str()) {
        _ if name.ends_with("_free") => "FREES".into(),
        (Some("job"), _) => "STARTS".into(),
        (Some(kind), _) => format!("MAKES({kind})"),
        (None, "const char *") => "RETURNS(string)".into(),
        (None, "cylcad_status") => "RETURNS(status)".into(),
        (None, "double") => "RETURNS(real)".into(),
        (None, _) => "RETURNS(integer)".into(),
    };
    format!("    TRY({check}, {name}({}), {expected});\n", arguments.join(", "))
}

fn cases(function: &Function, handles: &BTreeSet<&str>, fixtures: &str) -> String {
    let good = |(kind, name): &(String, String)| {
        let special =
            format!("{}_{name}", function.name.trim_end_matches("_start").replacen("cylcad", "GOOD", 1));
        match handle_in(kind) {
            _ if fixtures.contains(&format!("#define {special} ")) => special,
            Some(kind) if function.name.ends_with("_free") => format!("make_{kind}()"),
            Some(kind) => format!("good_{kind}"),
            None => format!("GOOD_{name}"),
        }
    };
    let good: Vec<_> = function.parameters.iter().map(good).collect();
    let mut text = call(function, &good, "CYLCAD_OK");
    for (place, (kind, name)) in function.parameters.iter().enumerate() {
        for (value, expected) in bad_values(kind, name, handles) {
            let mut arguments = good.clone();
            arguments[place] = value;
            text += &call(function, &arguments, expected);
        }
    }
    text
}

#[test]
fn every_function_refuses_bad_arguments_cleanly() {
    let functions = functions();
    let handles: BTreeSet<_> = functions.iter().filter_map(|function| handle_in(&function.result)).collect();
    let fixtures = include_str!("../c/misuse.h");
    let mut program = String::from("#include \"misuse.h\"\n");
    program.extend(handles.iter().map(|kind| format!("FIXTURES({kind})\n")));
    program += "int main(void) {\n";
    let set_up = |kind: &&str| format!("    set_up_{kind}();\n");
    program.extend(handles.iter().map(set_up));
    for function in &functions {
        program += &cases(function, &handles, fixtures);
        // What the calls may have changed is made anew.
        let changed = function.parameters.iter().filter(|(kind, _)| !kind.starts_with("const"));
        program.extend(changed.filter_map(|(kind, _)| handle_in(kind)).map(|kind| set_up(&kind)));
    }
    program.extend(
        handles
            .iter()
            .map(|kind| format!("    OK(cylcad_{kind}_free(good_{kind}));\n    keep_{kind}(NULL);\n")),
    );
    program += "    return finish();\n}\n";

    let scratch = Scratch::new("misuse");
    let calls = scratch.valgrind(&scratch.compile(&scratch.write("misuse.c", &program), &["-lcylcad"]));
    assert_eq!(calls.trim(), program.matches("TRY(").count().to_string());
    println!("{} calls of {} functions", calls.trim(), functions.len());
}
