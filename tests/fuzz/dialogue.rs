//! Holds an SMT-LIB dialogue on any bytes. No reply may be an internal error.

/// # Safety
/// `data` points to `size` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn LLVMFuzzerTestOneInput(data: *const u8, size: usize) -> i32 {
    // SAFETY: as the caller promises.
    let input = if size == 0 { &[] } else { unsafe { std::slice::from_raw_parts(data, size) } };
    let (mut options, mut replies) = (cylcad::Options::new(), Vec::new());
    for (name, value) in [("timeout", "0.1"), ("max-memory", "200MB"), ("threads", "1")] {
        options.set(name, value).expect("an option");
    }
    options.set_default_limits();
    cylcad::smt(input, "fuzz", &mut replies, &options).expect("an end without an error");
    let has = |text: &[u8]| text.windows(14).any(|own| own == b"internal error");
    assert!(has(input) || !has(&replies), "{}", String::from_utf8_lossy(&replies));
    0
}
