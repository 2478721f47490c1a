//! What the library needs from the process that hosts it.

use std::ffi::{c_int, c_void};
use std::ops::Range;

pub use super::watched::watch_allocations;

unsafe extern "C" {
    fn fegetenv(environment: *mut c_void) -> c_int;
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
    // SAFETY: this is the platform's `FE_DFL_ENV`, which is the state that Rust assumes.
    unsafe { fesetenv(default) };
}

/// Runs `work` on a thread of the host's in the default floating-point state, and puts the host's back.
pub fn with_default_floats<T>(work: impl FnOnce() -> T) -> T {
    struct Saved([u64; 16]);
    impl Drop for Saved {
        fn drop(&mut self) {
            // SAFETY: `fegetenv` wrote this state.
            unsafe { fesetenv(self.0.as_ptr().cast()) };
        }
    }
    /// Not inlined, so that no arithmetic is moved across the change of state.
    #[inline(never)]
    fn apart<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    let mut saved = Saved([0; 16]);
    // SAFETY: `fenv_t` has at most 32 bytes on the supported platforms.
    unsafe { fegetenv(saved.0.as_mut_ptr().cast()) };
    prepare_thread();
    apart(work)
}

/// The addresses of this thread's stack; empty if they are not known.
pub fn stack() -> Range<usize> {
    #[cfg(target_os = "macos")]
    // SAFETY: both functions only read the calling thread's own record.
    unsafe {
        let end = libc::pthread_get_stackaddr_np(libc::pthread_self()).addr();
        end - libc::pthread_get_stacksize_np(libc::pthread_self())..end
    }
    #[cfg(not(target_os = "macos"))]
    // SAFETY: the attributes are read and destroyed only if they were filled.
    unsafe {
        let (mut attributes, mut start, mut size) = (std::mem::zeroed(), std::ptr::null_mut(), 0);
        if libc::pthread_getattr_np(libc::pthread_self(), &mut attributes) == 0 {
            libc::pthread_attr_getstack(&attributes, &mut start, &mut size);
            libc::pthread_attr_destroy(&mut attributes);
        }
        start.addr()..start.addr() + size
    }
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

/// The bytes of memory that the machine has.
pub fn physical_memory() -> u64 {
    // SAFETY: `sysconf` accepts any name.
    let [pages, size] = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    u64::try_from(pages * size).unwrap_or(u64::MAX)
}

/// The least of the process's own limits on memory.
pub fn memory_allowed() -> u64 {
    [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().fold(u64::MAX, |least, resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: `limit` is valid for writing.
        unsafe { libc::getrlimit(resource, &mut limit) };
        least.min(limit.rlim_cur)
    })
}
