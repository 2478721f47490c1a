//! The programs in `tests/c`, `examples` and `benches`, and the examples in the manual.

use std::fs;

use crate::tools::{PREFIX, Scratch, quietly, source};

const SHARED: &[&str] = &["-lcylcad"];

fn clean_under_valgrind(file: &str) -> String {
    let scratch = Scratch::new(&file.replace('/', "-"));
    scratch.valgrind(&scratch.compile(&source(file), SHARED))
}

fn runs(name: &str, file: &str, libraries: &[&str], arguments: &[&str]) {
    let scratch = Scratch::new(name);
    let mut program = scratch.command(scratch.compile(&source(file), libraries));
    // glibc counts its own arenas and caches as memory in use, which would blur the measure of growth.
    program.env("GLIBC_TUNABLES", "glibc.malloc.arena_max=1:glibc.malloc.tcache_count=0");
    print!("{}", quietly(program.args(arguments)));
}

#[test]
fn the_figures_of_the_report() {
    print!("{}", clean_under_valgrind("tests/c/report.c"));
}

#[test]
fn the_c_interface() {
    clean_under_valgrind("tests/c/interface.c");
}

#[test]
fn the_cpp_layer() {
    clean_under_valgrind("tests/c/layer.cpp");
}

#[test]
fn numbers_terms_and_polynomials() {
    let scratch = Scratch::new("algebra");
    scratch.valgrind(&scratch.compile(&source("tests/c/algebra.cpp"), &["-lcylcad", "-lgmp"]));
}

#[test]
fn the_benchmark() {
    runs("benchmark", "benches/small_call.c", SHARED, &["10"]);
}

#[test]
fn unloading_and_loading_again() {
    runs("reload", "tests/c/reload.c", &[], &[PREFIX.join("lib/libcylcad.so").to_str().unwrap()]);
}

#[test]
fn beside_another_gmp() {
    let (archive, gmp) = ("-l:libcylcad.a", "-l:libgmp.a");
    let whole = ["-Wl,--whole-archive", archive, gmp, "-Wl,--no-whole-archive"];
    for libraries in
        [&["-lgmp", "-lcylcad"][..], &["-lcylcad", "-lgmp"], &[archive, "-lgmp"], &[gmp, archive], &whole]
    {
        runs("gmp", "tests/c/own_gmp.c", libraries, &[]);
    }
}

#[test]
fn contexts_optima_and_shapes() {
    runs("geometry", "tests/c/geometry.cpp", SHARED, &[]);
}

#[test]
fn the_example_solvers() {
    let scratch = Scratch::new("solvers");
    let script = "(declare-const x Real)(declare-const y Real)(declare-const p Bool)
        (assert (< (+ (* x x) (* y y)) 1))(assert (or (and p (> (* x y) 1)) (= p (> (* 3 x y) 1))))(check-sat)
        (assert p)(check-sat)(assert (< (/ x y) 0))(check-sat)";
    let file = scratch.write("problem.smt2", script);
    for (example, libraries) in [("dpllt", &["-lcylcad", "-lcadical"][..]), ("search", SHARED)] {
        let program = scratch.compile(&source(&format!("examples/cpp/{example}.cpp")), libraries);
        assert_eq!(quietly(scratch.command(program).arg(&file)), "sat\nsat\nunsat\n", "{example}");
    }
}

macro_rules! host_cases {
    ($($case:ident),*) => {$(
        #[test]
        fn $case() {
            runs(stringify!($case), "tests/c/host.c", SHARED, &[stringify!($case)]);
        }
    )*};
}

host_cases!(
    threads,
    small_stack,
    forks,
    fork_in_use,
    rounding,
    cycles,
    cancelled_jobs,
    deadline,
    signals,
    at_exit,
    closed_pipe
);

/// The language and the text of each fenced block of a page of the manual.
pub fn blocks(page: &str) -> Vec<(String, String)> {
    let page = fs::read_to_string(source(page)).unwrap();
    let split =
        |block: &str| block.split_once('\n').map(|(language, text)| (language.into(), text.into())).unwrap();
    page.split("```").skip(1).step_by(2).map(split).collect()
}

/// Each block of code is a whole program, and the next block is what it prints.
fn examples_print_what_they_say(language: &str) {
    let blocks = blocks(&format!("docs/{language}.md"));
    let examples: Vec<_> = (0..blocks.len()).filter(|&place| blocks[place].0 == language).collect();
    assert!(!examples.is_empty());
    let scratch = Scratch::new(&format!("docs-{language}"));
    for place in examples {
        let program =
            scratch.compile(&scratch.write(&format!("example.{language}"), &blocks[place].1), SHARED);
        assert_eq!(quietly(&mut scratch.command(program)), blocks[place + 1].1);
    }
}

#[test]
fn the_c_page() {
    examples_print_what_they_say("c");
}

#[test]
fn the_cpp_page() {
    examples_print_what_they_say("cpp");
}
