//! Calls of FLINT whose memory is measured, because no useful bound on it is known beforehand.
//!
//! A gcd or a factorisation divides by what it finds, and the quotient of a short polynomial can be huge:
//! `(x^n - 1)(y^n - 1)(z^n - 1)` over `(x - 1)(y - 1)(z - 1)` has `n^3` terms. FLINT cannot recover from a
//! failed allocation. So its allocator counts the large blocks of such a call, and unwinds out of it at the
//! limit. The large blocks are then freed here; the small ones are lost.

use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use flint3_sys as flint;
use once_cell::sync::OnceCell;

use super::host;
use crate::runtime::budget;

type Block = *mut c_void;
type Blocks = Vec<(Block, usize)>;
type Allocate = unsafe extern "C-unwind" fn(usize) -> Block;
type AllocateMany = unsafe extern "C-unwind" fn(usize, usize) -> Block;
type Reallocate = unsafe extern "C-unwind" fn(Block, usize) -> Block;
type Free = unsafe extern "C-unwind" fn(Block);
type Allocator = (Allocate, AllocateMany, Reallocate, Free);

// Declared again, as functions that may unwind.
unsafe extern "C-unwind" {
    pub fn fmpz_poly_factor(list: *mut flint::fmpz_poly_factor_struct, poly: *const flint::fmpz_poly_struct);
    pub fn fmpz_mpoly_factor(
        list: *mut flint::fmpz_mpoly_factor_struct,
        poly: *const flint::fmpz_mpoly_struct,
        context: *const flint::fmpz_mpoly_ctx_struct,
    ) -> c_int;
    pub fn fmpz_mpoly_gcd(
        result: *mut flint::fmpz_mpoly_struct,
        first: *const flint::fmpz_mpoly_struct,
        second: *const flint::fmpz_mpoly_struct,
        context: *const flint::fmpz_mpoly_ctx_struct,
    ) -> c_int;
    fn __flint_get_all_memory_functions(
        allocate: *mut Allocate,
        zeroed: *mut AllocateMany,
        reallocate: *mut Reallocate,
        free: *mut Free,
        aligned: *mut AllocateMany,
        free_aligned: *mut Free,
    );
    fn __flint_set_all_memory_functions(
        allocate: Allocate,
        zeroed: AllocateMany,
        reallocate: Reallocate,
        free: Free,
        aligned: AllocateMany,
        free_aligned: Free,
    );
}

/// The allocator that FLINT had before, which still does the work.
static INNER: OnceCell<Allocator> = OnceCell::new();
/// The least size of a counted block. FLINT's pools of integers outlive a call, and take 17 pages each.
static LARGE: AtomicUsize = AtomicUsize::new(usize::MAX);
/// The counted blocks of all threads. While there is none, small blocks need no look at the lists.
static COUNTED: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    /// The large blocks of the call that this thread is in, or null. It has no destructor.
    static BLOCKS: Cell<*mut Blocks> = const { Cell::new(null_mut()) };
}

/// Replaces the block `old`, which may be null, by the one of `size` bytes that `make` gives.
#[inline]
fn exchange(old: Block, size: usize, make: impl FnOnce(&Allocator) -> Block) -> Block {
    let (inner, is_large) = (INNER.get().expect("an installed allocator"), size >= LARGE.load(Relaxed));
    if !is_large && COUNTED.load(Relaxed) == 0 {
        return make(inner);
    }
    // SAFETY: `watched` points it to a list that it does not touch until the call has ended.
    let Some(blocks) = (unsafe { BLOCKS.get().as_mut() }) else { return make(inner) };
    if is_large {
        budget::require_room(blocks.iter().map(|&(_, own)| own as f64).sum::<f64>() + size as f64);
    }
    let new = make(inner);
    if let Some(place) = blocks.iter().rposition(|&(block, _)| block == old) {
        blocks.swap_remove(place);
        COUNTED.fetch_sub(1, Relaxed);
    }
    if is_large {
        blocks.push((new, size));
        COUNTED.fetch_add(1, Relaxed);
    }
    new
}

unsafe extern "C-unwind" fn allocate(size: usize) -> Block {
    // SAFETY: the arguments are those that FLINT gave for this function.
    exchange(null_mut(), size, |inner| unsafe { inner.0(size) })
}

unsafe extern "C-unwind" fn zeroed(count: usize, size: usize) -> Block {
    // SAFETY: the arguments are those that FLINT gave for this function.
    exchange(null_mut(), count.saturating_mul(size), |inner| unsafe { inner.1(count, size) })
}

unsafe extern "C-unwind" fn reallocate(block: Block, size: usize) -> Block {
    // SAFETY: the arguments are those that FLINT gave for this function.
    exchange(block, size, |inner| unsafe { inner.2(block, size) })
}

unsafe extern "C-unwind" fn free(block: Block) {
    exchange(block, 0, |inner| {
        // SAFETY: the arguments are those that FLINT gave for this function.
        unsafe { inner.3(block) };
        null_mut()
    });
}

/// Puts the counting allocator in front of FLINT's. It is called once.
pub fn watch_allocations() {
    let mut own: Allocator = (allocate, zeroed, reallocate, free);
    let mut aligned: (AllocateMany, Free) = (zeroed, free);
    // SAFETY: FLINT fills all six places. The old and the new functions accept each other's blocks.
    unsafe {
        __flint_get_all_memory_functions(
            &mut own.0,
            &mut own.1,
            &mut own.2,
            &mut own.3,
            &mut aligned.0,
            &mut aligned.1,
        );
        LARGE.store(64 * libc::sysconf(libc::_SC_PAGESIZE).max(4096) as usize, Relaxed);
        INNER.get_or_init(|| own);
        __flint_set_all_memory_functions(allocate, zeroed, reallocate, free, aligned.0, aligned.1);
    }
}

/// Runs `call`, and stops the work if its large blocks pass the memory limit.
///
/// # Safety
/// `call` is one of the three functions above. Its output owns no memory before, and is neither used nor
/// cleared if it unwinds.
pub unsafe fn watched<T>(call: impl FnOnce() -> T) -> T {
    // SAFETY: it reads a setting of this thread.
    if unsafe { flint::flint_get_num_threads() } > 1 {
        // A host that shares its FLINT has given it helper threads, which would outlive the unwinding.
        return call();
    }
    let mut blocks = Blocks::new();
    BLOCKS.set(&raw mut blocks);
    let result = catch_unwind(AssertUnwindSafe(call));
    if result.is_err() {
        // Some of the blocks may belong to FLINT's caches, and this takes those off the list.
        host::finish_thread();
    }
    BLOCKS.set(null_mut());
    if !blocks.is_empty() {
        COUNTED.fetch_sub(blocks.len(), Relaxed);
    }
    result.unwrap_or_else(|payload| {
        // SAFETY: only the frames that were unwound, and the output, pointed to these.
        blocks.into_iter().for_each(|(block, _)| unsafe { flint::flint_free(block) });
        resume_unwind(payload)
    })
}
