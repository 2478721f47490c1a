//! The C interface: one file a C type, and no mathematics.
//!
//! cbindgen makes `include/cylcad.h` from these files, with their doc comments; the rules that hold
//! for every function are in `cbindgen.toml`. A `*const T` here is a key of the table in [`handle`],
//! and is never dereferenced. Real pointers are followed in [`pointer`] alone.

mod file;
mod handle;
mod pointer;
mod reply;
mod status;

mod options;
mod poly;
mod poly_operations;

mod formula;
mod problem;

mod projection;

mod decomposition;

mod columns;

mod cell;
mod number;
mod term;

mod list;

mod ranking;

mod script;

mod question;
mod solution;

mod context;

mod assignment;
mod constraint;
mod feasible;

mod optimum;
mod shape;

mod components;

mod adjacency;

mod maple;

mod job;
