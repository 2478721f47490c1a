//! The header is what cbindgen makes, keeps its shape, and keeps the promises of every release.

use std::collections::BTreeSet;
use std::fs;

use crate::tools::source;

/// A function of the header. A type is written without its final space, as in `const char *`.
pub struct Function {
    pub name: String,
    pub result: String,
    /// The type and the name of each.
    pub parameters: Vec<(String, String)>,
}

fn committed() -> String {
    fs::read_to_string(source("include/cylcad.h")).unwrap()
}

fn type_and_name(declaration: &str) -> (String, String) {
    let (kind, name) = declaration.split_at(declaration.rfind([' ', '*']).unwrap() + 1);
    (kind.trim().into(), name.into())
}

fn functions_of(header: &str) -> Vec<Function> {
    let prototypes =
        header.lines().filter(|line| !line.starts_with("//")).filter_map(|line| line.strip_suffix(");"));
    let function = |prototype: &str| {
        let (head, list) = prototype.split_once('(').unwrap();
        let (result, name) = type_and_name(head);
        let parameters =
            list.split(", ").filter(|&parameter| parameter != "void").map(type_and_name).collect();
        Function { name, result, parameters }
    };
    prototypes.map(function).collect()
}

pub fn functions() -> Vec<Function> {
    functions_of(&committed())
}

/// The name of the handle type in `kind`, without `cylcad_`.
pub fn handle_in(kind: &str) -> Option<&str> {
    kind.trim_start_matches("const ").strip_prefix("cylcad_")?.strip_suffix(" *")
}

/// What a compiled program depends on: signatures, numbers and types, one a line.
fn promises(header: &str) -> BTreeSet<String> {
    let signatures = functions_of(header).into_iter().map(|Function { name, result, parameters }| {
        let kinds: Vec<_> = parameters.into_iter().map(|(kind, _)| kind).collect();
        format!("{name}({}) -> {result}", kinds.join(", "))
    });
    let others = header.lines().filter(|line| line.starts_with("#define") || line.starts_with("typedef"));
    signatures.chain(others.map(String::from)).collect()
}

/// With `CYLCAD_REWRITE` set, this test renews the header.
#[test]
fn is_current() {
    let config = cbindgen::Config::from_file(source("cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src(source("src/ffi/mod.rs"));
    let mut made = Vec::new();
    builder.generate().unwrap().write(&mut made);
    // cbindgen takes a renamed pointer type for a word, and puts a space after it.
    let made = String::from_utf8(made)
        .unwrap()
        .replace("char * ", "char *")
        .replace("int64_t * ", "int64_t *")
        .replace("double * ", "double *");
    if std::env::var_os("CYLCAD_REWRITE").is_some() {
        fs::write(source("include/cylcad.h"), &made).unwrap();
    }
    assert!(made == committed(), "include/cylcad.h is out of date; its second line says how to renew it");
}

#[test]
fn uses_only_types_that_maple_can_pass() {
    let plain = ["cylcad_status", "int32_t", "int64_t", "double", "const char *"];
    let arrays = ["const int64_t *", "int64_t *", "double *"];
    let passes = |kind: &str| plain.contains(&kind) || handle_in(kind).is_some();
    let functions = functions();
    for Function { name, result, parameters } in &functions {
        assert!(name.starts_with("cylcad_") && passes(result), "{name}");
        assert!(parameters.iter().all(|(kind, _)| passes(kind) || arrays.contains(&kind.as_str())), "{name}");
        if let Some(blocking) = name.strip_suffix("_start") {
            assert!(
                functions.iter().any(|twin| twin.name == blocking && twin.parameters == *parameters),
                "{name}"
            );
        }
    }
}

/// A release is recorded by running this test with `CYLCAD_RECORD` set. A record is never edited.
#[test]
fn keeps_the_promises_of_each_release() {
    let today = promises(&committed());
    let own = source("tests/abi/releases").join(format!("{}.txt", env!("CARGO_PKG_VERSION")));
    if std::env::var_os("CYLCAD_RECORD").is_some() && !own.exists() {
        fs::write(&own, today.iter().map(|line| format!("{line}\n")).collect::<String>()).unwrap();
    }
    assert!(own.exists(), "this version has no record; run this test with CYLCAD_RECORD=1");
    for release in fs::read_dir(own.parent().unwrap()).unwrap() {
        let path = release.unwrap().path();
        let record = fs::read_to_string(&path).unwrap();
        let broken: Vec<_> = record.lines().filter(|&line| !today.contains(line)).collect();
        assert!(broken.is_empty(), "changed or gone since {}: {broken:#?}", path.display());
    }
}

#[test]
fn the_guard_sees_each_kind_of_change() {
    let header = committed();
    for (old, new) in [
        ("cylcad_poly_add(", "cylcad_poly_plus("),
        ("int64_t milliseconds", "int32_t milliseconds"),
        ("double cylcad_job_progress", "float cylcad_job_progress"),
        ("CYLCAD_ERROR_TIMEOUT 4", "CYLCAD_ERROR_TIMEOUT 40"),
        ("typedef int32_t cylcad_status", "typedef int64_t cylcad_status"),
    ] {
        assert!(!promises(&header).is_subset(&promises(&header.replace(old, new))), "{old}");
    }
}
