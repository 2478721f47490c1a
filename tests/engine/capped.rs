//! In a process with capped memory, short inputs of high degree and long coefficients end with a result or
//! at a limit, and never with an abort.

use std::io::Write;
use std::process::{Command, Stdio};

fn run(arguments: &str, input: &str) -> (Option<i32>, String) {
    let script = format!("ulimit -v 1000000; exec \"$0\" {arguments} - --threads 1 --max-memory 100MB");
    let mut shell = Command::new("/bin/sh");
    let piped =
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_cylcad")]).stdin(Stdio::piped()).stdout(Stdio::null());
    let mut child = piped.stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    (done.status.code(), String::from_utf8_lossy(&done.stderr).chars().take(300).collect())
}

#[test]
fn products_and_trial_divisions_are_bounded() {
    for (arguments, input) in [
        ("project --steps 0", "order x < y < z < w; (1+x+y+z+w)^30*(2+x+y+z+w)^30;"),
        ("decompose", "order x < y; x^2-1e20000*x-1 = 0 and (x^501+x^2-1e20000*x-1)*y+1 > 0;"),
        ("decompose", "order x < y < z; (y-1e100)*z+y^10000-x;"),
        (
            "project --steps 0",
            "(x^100*t^100-1)*(y^100*t^100-1)*(z^100*t^100-1)*(w^100*t^100-1)+(x*t-1)*(y*t-1)*(z*t-1)*(w*t-1)",
        ),
        (
            "decompose --base-cells 3..3 --cells full-dimensional",
            "order x < y < z; x-1e130000; z^2-y+x^10000;",
        ),
    ] {
        let (status, message) = run(&format!("{arguments} --timeout 5"), input);
        assert!(matches!(status, Some(0 | 4)), "{input}: {status:?} {message}");
    }
}

#[test]
fn generated_inputs_end_with_a_result_or_a_limit() {
    let setting = |name, default: u64| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let mut state = setting("CYLCAD_SEED", 1);
    let mut pick = |choices: &[&'static str]| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        choices[(state >> 33) as usize % choices.len()]
    };
    for _ in 0..setting("CYLCAD_CASES", 60) {
        let mut term = || {
            let number = pick(&["1", "-1", "3", "-7", "1e100", "-1e3000", "1e40000"]);
            let [a, b] = [(); 2].map(|()| {
                format!(
                    "{}^{}",
                    pick(&["x", "y", "z"]),
                    pick(&["0", "0", "1", "1", "2", "5", "60", "700", "2400"])
                )
            });
            format!("({number})*{a}*{b}")
        };
        let [f, g] = [(); 2].map(|()| format!("({}+{}+{})", term(), term(), term()));
        let (verb, input) = match pick(&[
            "decompose",
            "project",
            "solve",
            "eliminate",
            "components",
            "minimize --objective x",
        ]) {
            verb @ ("decompose" | "project") => (verb, format!("order x < y < z; {f}*{g}; {f}+1")),
            "eliminate" => ("eliminate", format!("exists(z, {f} = 0 and {g} > 0)")),
            verb => (verb, format!("order x < y < z; {f} = 0 and {g} > 0")),
        };
        let (status, message) = run(&format!("{verb} --timeout 0.3"), &input);
        assert!(matches!(status, Some(0 | 4)), "{verb} {input}: {status:?} {message}");
    }
}
