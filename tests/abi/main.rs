//! The C and C++ interfaces, tried from C and C++ against the package that CMake installs.
//!
//! Needs cmake, pkg-config, binutils, valgrind, C and C++ compilers, and the system's GMP headers.
#![cfg(target_os = "linux")]

mod header;
mod misuse;
mod package;
mod programs;
mod tools;
