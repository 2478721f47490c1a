//! Installing the package once, and building and running programs against it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

pub fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Cargo's target folder, which every build here shares.
pub fn target() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()
}

/// An empty folder outside the checkout. It is removed unless the test fails.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new(name: &str) -> Self {
        let folder = std::env::temp_dir().join(format!("cylcad-{}-{name}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    pub fn write(&self, name: &str, text: &str) -> PathBuf {
        fs::write(self.0.join(name), text).unwrap();
        self.0.join(name)
    }

    /// `program` in this folder, with a time limit, and without cargo's libraries on the search path.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new("timeout");
        command.arg("900").arg(program.as_ref()).current_dir(&self.0).env_remove("LD_LIBRARY_PATH");
        command
    }

    /// Compiles C99 or C++17 with warnings as errors.
    pub fn compile(&self, file: &Path, libraries: &[&str]) -> PathBuf {
        let is_c = file.extension().unwrap() == "c";
        let mut compiler = self.command(if is_c { "cc" } else { "c++" });
        compiler.arg(if is_c { "-std=c99" } else { "-std=c++17" });
        compiler.args(["-g", "-Wall", "-Wextra", "-Wshadow", "-Wpedantic", "-Werror", "-pthread"]).arg(file);
        compiler.arg("-I").arg(PREFIX.join("include")).arg("-I").arg(source("tests/c"));
        compiler
            .arg(format!("-L{}/lib", PREFIX.display()))
            .arg(format!("-Wl,-rpath,{}/lib", PREFIX.display()));
        run(compiler.args(libraries).args(["-lm", "-ldl", "-o", "program"]));
        self.0.join("program")
    }

    /// Runs `program` under valgrind. Threads that are still idle at the end count as "possibly lost".
    pub fn valgrind(&self, program: &Path) -> String {
        let flags = ["-q", "--error-exitcode=99", "--leak-check=full", "--fair-sched=yes"];
        let kinds = ["--errors-for-leak-kinds=definite,indirect", "--show-leak-kinds=definite,indirect"];
        quietly(self.command("valgrind").args(flags).args(kinds).arg(program))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            fs::remove_dir_all(&self.0).unwrap();
        }
    }
}

fn outputs(command: &mut Command) -> [String; 2] {
    let output = command.output().unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}"));
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success(), "{command:?}: {}\n{out}\n{errors}", output.status);
    [out, errors]
}

/// The output of a command that must succeed.
pub fn run(command: &mut Command) -> String {
    let [out, _] = outputs(command);
    out
}

/// As [`run`], for a program that uses the library, which prints nothing.
pub fn quietly(command: &mut Command) -> String {
    let [out, errors] = outputs(command);
    assert_eq!(errors, "", "{command:?}");
    out
}

/// Where the package is installed. `CYLCAD_PREFIX` names one to test that is installed already.
pub static PREFIX: LazyLock<PathBuf> = LazyLock::new(|| {
    if let Some(prefix) = std::env::var_os("CYLCAD_PREFIX") {
        return prefix.into();
    }
    let [build, prefix] = ["cmake", "prefix"].map(|name| Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
    // A target folder may serve several checkouts, and CMake's cache is for one.
    for folder in [&build, &prefix] {
        _ = fs::remove_dir_all(folder);
    }
    let mut configure = Command::new("cmake");
    configure.arg("-S").arg(source("")).arg("-B").arg(&build).arg("-DCMAKE_INSTALL_LIBDIR=lib");
    run(configure.arg(format!("-DCYLCAD_TARGET_DIR={}", target().display())));
    run(Command::new("cmake").arg("--build").arg(&build));
    run(Command::new("cmake").arg("--install").arg(&build).arg("--prefix").arg(&prefix));
    prefix
});
