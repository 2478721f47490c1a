//! Links the C interface of the main package into `libcylcad.so` and `libcylcad.a`.

extern crate engine;
