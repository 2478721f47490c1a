//! What the library needs from the process that hosts it.

use once_cell::sync::OnceCell;
use std::ffi::{c_int, c_void};

unsafe extern "C" {
    fn fesetenv(environment: *const c_void) -> c_int;
    #[cfg(target_os = "macos")]
    static _FE_DFL_ENV: c_void;
}

/// Gives this thread the default floating-point state: round to nearest, subnormals kept, no traps.
/// A new thread inherits whatever the host had set, and the interval code and FLINT assume these.
pub fn prepare_thread() {
    #[cfg(target_os = "macos")]
    let default = &raw const _FE_DFL_ENV;
    #[cfg(not(target_os = "macos"))]
    let default = usize::MAX as *const c_void;
    // SAFETY: this is the platform's `FE_DFL_ENV`, and the thread is the library's own.
    unsafe { fesetenv(default) };
}

/// Runs `spawn` with asynchronous signals blocked, so that the threads it starts never run a
/// handler of the host's, and a write to a closed pipe is an error and not the end of the process.
pub fn without_signals<T>(spawn: impl FnOnce() -> T) -> T {
    // SAFETY: the sets are initialised before use, and the caller's own mask is put back.
    unsafe {
        let (mut blocked, mut before) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut blocked);
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGPROF] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
        let result = spawn();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
        result
    }
}

/// Frees the caches that FLINT keeps for this thread.
pub fn finish_thread() {
    // SAFETY: values that are still alive do not depend on the caches.
    unsafe { flint3_sys::flint_cleanup() };
}

/// Keeps this library mapped after `dlclose`, because its threads may outlive the call.
pub fn stay_loaded() {
    // SAFETY: `dladdr` fills `info` when it succeeds, and `RTLD_NOLOAD` loads nothing new.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        if libc::dladdr(stay_loaded as *const c_void, &mut info) != 0 && !info.dli_fname.is_null() {
            libc::dlopen(info.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE);
        }
    }
}

/// Has the three functions called before a `fork`, after it in the parent, and in the child.
pub fn around_fork(before: extern "C" fn(), parent: extern "C" fn(), child: extern "C" fn()) {
    // SAFETY: the functions stay mapped, by `stay_loaded`.
    unsafe { libc::pthread_atfork(Some(before), Some(parent), Some(child)) };
}

/// The least of the machine's memory, the control group's limit and the process's own limits.
pub fn available_memory() -> u64 {
    static MACHINE: OnceCell<u64> = OnceCell::new();
    let machine = *MACHINE.get_or_init(|| {
        // SAFETY: `sysconf` accepts any name.
        let [pages, size] =
            [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
        let group = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]
            .into_iter()
            .filter_map(|path| std::fs::read_to_string(path).ok()?.trim().parse::<u64>().ok());
        group.fold(u64::try_from(pages * size).unwrap_or(u64::MAX), u64::min)
    });
    [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().fold(machine, |least, resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: `limit` is valid for writing.
        unsafe { libc::getrlimit(resource, &mut limit) };
        least.min(limit.rlim_cur)
    })
}
