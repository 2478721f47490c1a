//! Threads that are kept for a moment after their task, so that small calls stay cheap.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Mutex, Once};
use std::thread::{Builder, Scope, ScopedJoinHandle, ThreadId};
use std::time::Duration;

use super::spin::Spinner;
use crate::arith::host;
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::budget::lock;
use crate::runtime::fork;

/// Room for recursion over the deepest formula that the readers accept.
pub const STACK_BYTES: usize = 64 << 20;
const LINGER: Duration = Duration::from_millis(250);

/// Work, and then a last step that runs once the thread is free for more.
pub type Task = Box<dyn FnOnce() -> Box<dyn FnOnce()> + Send>;
type Idle = Vec<(ThreadId, Sender<Task>)>;

static IDLE: Mutex<Idle> = Mutex::new(Vec::new());

thread_local!(static HELD: fork::Held<Idle> = const { fork::nothing_held() });

extern "C" fn before_fork() {
    HELD.with(|held| held.set(Some(lock(&IDLE))));
}

extern "C" fn in_parent() {
    HELD.with(|held| held.take());
}

/// The child has none of the threads, and their channels may be in any state.
extern "C" fn in_child() {
    super::abandoned::forget();
    if let Some(mut idle) = HELD.with(|held| held.take()) {
        std::mem::forget(std::mem::take(&mut *idle));
    }
}

/// Prepares for `fork`, `dlclose` and the memory limit, before the first work.
pub fn set_up() {
    static SET_UP: Once = Once::new();
    SET_UP.call_once(|| {
        host::stay_loaded();
        host::watch_allocations();
        fork::watch();
        host::around_fork(before_fork, in_parent, in_child);
    });
}

fn builder() -> Builder {
    Builder::new().name("cylcad".into()).stack_size(STACK_BYTES)
}

fn no_thread(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::MemoryLimit, format!("cannot start a thread: {cause}"))
}

/// Starts a thread for `work` that borrows from its caller.
pub fn spawn_scoped<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Result<ScopedJoinHandle<'scope, T>> {
    let prepared = || {
        host::prepare_thread();
        let result = work();
        host::finish_thread();
        result
    };
    host::without_signals(|| builder().spawn_scoped(scope, prepared)).map_err(no_thread)
}

/// Hands `task` to an idle thread, or to a new one.
pub fn dispatch(task: Task) -> Result<()> {
    set_up();
    let idle = lock(&IDLE).pop();
    if let Some((_, sender)) = idle {
        return sender.send(task).map_err(no_thread);
    }
    host::without_signals(|| builder().spawn(|| serve(task))).map(drop).map_err(no_thread)
}

fn serve(first: Task) {
    host::prepare_thread();
    let (sender, receiver) = channel();
    let mut next = Some(first);
    while let Some(task) = next {
        let announce = task();
        lock(&IDLE).push((std::thread::current().id(), sender.clone()));
        announce();
        next = wait(&receiver);
    }
    host::finish_thread();
}

fn wait(receiver: &Receiver<Task>) -> Option<Task> {
    static SOON: Spinner = Spinner::new(Duration::from_micros(100));
    SOON.spin(|| receiver.try_recv().ok()).or_else(|| receiver.recv_timeout(LINGER).ok()).or_else(|| {
        let mut idle = lock(&IDLE);
        let place = idle.iter().position(|(id, _)| *id == std::thread::current().id());
        let retired = place.map(|place| idle.remove(place)).is_some();
        drop(idle);
        // If the entry is gone, a caller has just taken it and is about to send.
        if retired { None } else { receiver.recv().ok() }
    })
}
