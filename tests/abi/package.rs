//! What is installed, and the recipes of `docs/install.md`, followed outside the checkout.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::header::functions;
use crate::programs::blocks;
use crate::tools::{PREFIX, Scratch, quietly, run, source, target};

fn symbols(flag: &str, library: &Path) -> BTreeSet<String> {
    let listing =
        run(Command::new("nm").args([flag, "--defined-only", "--format=just-symbols"]).arg(library));
    listing.lines().filter(|line| !line.is_empty() && !line.ends_with(':')).map(String::from).collect()
}

fn dynamic_entries(tag: &str, file: &Path) -> Vec<String> {
    let listing = run(Command::new("readelf").arg("-d").arg(file));
    let entries = listing.lines().filter(|line| line.contains(tag));
    entries.map(|line| line.split(['[', ']']).nth(1).unwrap().into()).collect()
}

#[test]
fn the_libraries_show_the_headers_functions_and_no_more() {
    let declared: BTreeSet<_> = functions().into_iter().map(|function| function.name).collect();
    assert_eq!(symbols("--dynamic", &PREFIX.join("lib/libcylcad.so")), declared);
    assert_eq!(symbols("--extern-only", &PREFIX.join("lib/libcylcad.a")), declared);
    assert_eq!(symbols("--dynamic", &target().join("release/libcylcad.so")), declared);
}

#[test]
fn only_the_c_runtime_is_needed() {
    let runtime = ["libc.", "libm.", "libgcc_s.", "libpthread.", "libdl.", "librt.", "libutil.", "ld-linux"];
    for file in
        [PREFIX.join("lib/libcylcad.so"), PREFIX.join("bin/cylcad"), target().join("release/libcylcad.so")]
    {
        let needed = dynamic_entries("(NEEDED)", &file);
        let allowed = |name: &String| runtime.iter().any(|start| name.starts_with(start));
        assert!(!needed.is_empty() && needed.iter().all(allowed), "{}: {needed:?}", file.display());
    }
    assert_eq!(dynamic_entries("(SONAME)", &PREFIX.join("lib/libcylcad.so")), ["libcylcad.so.1"]);
}

/// The block of `docs/install.md` that holds `word`.
fn recipe(word: &str) -> String {
    blocks("docs/install.md").into_iter().map(|(_, text)| text).find(|text| text.contains(word)).unwrap()
}

fn project(name: &str) -> Scratch {
    let scratch = Scratch::new(name);
    for (folder, file) in [("c", "cells.c"), ("cpp", "search.cpp")] {
        fs::copy(source("examples").join(folder).join(file), scratch.0.join(file)).unwrap();
    }
    scratch
}

fn check_programs(scratch: &Scratch, folder: &str) {
    let output = |name| quietly(&mut scratch.command(scratch.0.join(folder).join(name)));
    assert!(output("cells").starts_with("105 cells\n"));
    assert_eq!(output("search"), "unsat\n");
}

fn build_with_cmake(name: &str, lists: &str, settings: &[String]) -> Scratch {
    let scratch = project(name);
    scratch.write("CMakeLists.txt", lists);
    run(scratch.command("cmake").args(["-S", ".", "-B", "build"]).args(settings));
    run(scratch.command("cmake").args(["--build", "build"]));
    check_programs(&scratch, "build");
    scratch
}

#[test]
fn find_package() {
    let (lists, settings) = (recipe("find_package"), [format!("-DCMAKE_PREFIX_PATH={}", PREFIX.display())]);
    for (library, is_shared) in [("cylcad::cylcad", true), ("cylcad::static", false)] {
        let scratch = build_with_cmake("find", &lists.replace("cylcad::cylcad", library), &settings);
        let needed = dynamic_entries("(NEEDED)", &scratch.0.join("build/cells"));
        assert_eq!(needed.contains(&"libcylcad.so.1".into()), is_shared);
    }
}

/// The source and the target folder are this checkout's, or FLINT would be built again.
#[test]
fn fetch_content() {
    assert!(PREFIX.exists(), "cargo has finished");
    let lists =
        recipe("find_package").replace("find_package(cylcad 0.1 REQUIRED)", &recipe("FetchContent_Declare"));
    assert!(!lists.contains("find_package"));
    let settings = [
        format!("-DFETCHCONTENT_SOURCE_DIR_CYLCAD={}", source("").display()),
        format!("-DCYLCAD_TARGET_DIR={}", target().display()),
    ];
    build_with_cmake("fetch", &lists, &settings);
}

#[test]
fn pkg_config() {
    for word in ["--cflags --libs cylcad", "--static"] {
        let scratch = project("pkg-config");
        run(scratch
            .command("sh")
            .args(["-ec", &recipe(word)])
            .env("PKG_CONFIG_PATH", PREFIX.join("lib/pkgconfig")));
        check_programs(&scratch, ".");
    }
}

#[test]
fn the_installed_command() {
    let scratch = Scratch::new("command");
    let file = scratch.write("circle.cad", "x^2 + y^2 - 1;");
    assert!(
        quietly(scratch.command(PREFIX.join("bin/cylcad")).arg("decompose").arg(file))
            .contains("cells: 13\n")
    );
}
