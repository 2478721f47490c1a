//! Links the C interface of the main package into `libcylcad.so` and `libcylcad.a`.

extern crate engine;

// flint3-sys does not say that its FLINT is static, so it would be left out of `libcylcad.a`.
#[cfg(not(feature = "system-libs"))]
#[link(name = "flint", kind = "static")]
unsafe extern "C" {}
