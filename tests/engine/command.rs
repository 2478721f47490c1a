use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use crate::{ENDLESS, WHITNEY, scratch};

fn start(arguments: &str, input: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cylcad"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A usage error ends the command before it reads.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

/// The exit status, and what was printed on both streams.
fn finish(child: Child) -> (i32, String) {
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn interrupt(child: &Child) {
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
}

#[test]
fn statuses_and_messages() {
    for (arguments, input, status, part) in [
        ("decompose examples/phi2.cad", "", 0, "\ncells: 105\n"),
        ("decompose - --order y<x --invariance sign", "order x < y; y-x^2", 0, "order: y < x\n"),
        ("project examples/circle-hyperbola.cad --invariance sign", "", 0, "sotd: 15\nndrr: 7\n"),
        ("locate examples/circle-hyperbola.cad --point x=0,y=-2", "", 0, "index: [7, 2]\n"),
        ("decompose -", "sin(x)", 2, "stdin:1:1: `sin`"),
        ("decompose missing.cad", "", 2, "cannot read missing.cad"),
        ("decompose - --projection best", "", 2, "`best` is no value"),
        ("decompose - --invariance ec", "x > 0", 2, "constraint"),
        ("decompose - --projection mccallum --on-fail error", WHITNEY, 3, "not well oriented"),
        ("decompose - --timeout 0.05", ENDLESS, 4, "timeout"),
        ("solve - --order nonsense", "x > 0", 2, "`nonsense` of the order"),
        ("solve - --output -", "x = 1", 0, "sat\nx = 1\n"),
        ("decompose - --max-memory 200", "x", 4, "limit of 200 bytes"),
        ("--help", "", 0, "cylcad VERB --help"),
    ] {
        let (found, text) = finish(start(arguments, input));
        assert!(found == status && text.contains(part), "{arguments}: {found} {text}");
    }
}

#[test]
fn a_saved_file_is_an_input() {
    let file = scratch("command").join("saved.json").display().to_string();
    assert_eq!(finish(start(&format!("decompose examples/phi2.cad --save {file}"), "")).0, 0);
    assert!(finish(start(&format!("locate {file} --point 0,1"), "")).1.contains("truth: true"));
    assert!(finish(start(&format!("solve {file}"), "")).1.contains("is a saved file"));
    // Flags count as they do beside the problem itself.
    for flags in ["--invariance sign", "--order y<x", "--cells true", "--level 1"] {
        let [saved, direct] = [&file, "examples/phi2.cad"]
            .map(|input| finish(start(&format!("decompose {input} {flags}"), "")).1);
        assert_eq!(saved.lines().last(), direct.lines().last(), "{flags}");
        assert!(saved.contains("\ncells: ") && !saved.contains("\ncells: 105\n"), "{flags}: {saved}");
    }
}

#[test]
fn output_to_an_open_descriptor_keeps_what_it_has() {
    let log = scratch("descriptor").join("log");
    std::fs::write(&log, "before\n").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_cylcad"));
    command.args(["decompose", "examples/phi2.cad", "--output", "/dev/stdout"]);
    assert!(
        command.stdout(std::fs::File::options().append(true).open(&log).unwrap()).status().unwrap().success()
    );
    let text = std::fs::read_to_string(log).unwrap();
    assert!(text.starts_with("before\n") && text.contains("cells: 105"), "{text}");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = start("decompose tests/problems/tower.cad --format json", "");
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    assert_eq!(finish(child), (0, String::new()));
}

#[test]
fn an_interrupt_ends_it_and_leaves_no_file() {
    let folder = scratch("interrupt");
    // More than a pipe holds: once this is written, the command is reading, with its handler set.
    let input = format!("{}{ENDLESS}", " ".repeat(1 << 20));
    let child = start(&format!("decompose - --output {}", folder.join("out").display()), &input);
    interrupt(&child);
    assert_eq!(finish(child).0, 130);
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), 0);
}

#[test]
fn an_interrupted_save_leaves_no_part() {
    let folder = scratch("part");
    let names = || std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name());
    // Printing these cells fills the pipe, so the command is still there if the save was quick.
    let arguments = format!("decompose - --format list --save {}", folder.join("out").display());
    let mut child = start(&arguments, "order a < b < c < d < e; a+b+c+d+e; e-1; e+d*2; e-c; d-b");
    while names().count() == 0 {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::yield_now();
    }
    interrupt(&child);
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert!(names().all(|name| name == "out"));
}

#[test]
fn a_save_that_waits_for_a_reader_times_out() {
    let pipe = scratch("fifo").join("pipe");
    assert!(Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    assert_eq!(finish(start(&format!("decompose - --timeout 0.2 --save {}", pipe.display()), "x")).0, 4);
}
