use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use super::budget::{self, Limits};
use super::race::{race, spend};
use super::{Job, abandoned, default_limits, inline, inline_under, parallel, run};
use crate::error::{ErrorKind, Result};

fn on(threads: usize) -> Limits {
    Limits { threads, ..default_limits() }
}

fn brief() -> Limits {
    Limits { timeout: Some(Duration::from_millis(20)), ..default_limits() }
}

fn until_stopped<T>() -> T {
    loop {
        budget::check();
        std::thread::sleep(Duration::from_millis(1));
    }
}

/// Runs the test `name` in a process of its own, since it changes what all calls share.
fn is_alone(name: &str) -> bool {
    let alone = std::env::var_os("CYLCAD_TEST_ALONE").is_some();
    if !alone {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        let output = test.arg(name).env("CYLCAD_TEST_ALONE", "1").output().unwrap();
        let text = String::from_utf8_lossy(&output.stdout);
        assert!(text.contains("ok. 1 passed"), "{text}");
    }
    alone
}

#[test]
fn abandoned_threads_are_bounded() {
    if !is_alone("abandoned_threads_are_bounded") {
        return;
    }
    let release = Arc::new(AtomicBool::new(false));
    for _ in 0..abandoned::most() {
        let (release, (started, has_started)) = (Arc::clone(&release), mpsc::channel());
        let job = Job::start(on(1), move || {
            started.send(()).unwrap();
            while !release.load(SeqCst) {
                std::thread::sleep(Duration::from_millis(1));
            }
            Ok(())
        });
        has_started.recv().unwrap();
        drop(job);
    }
    assert_eq!(run(brief, || Ok(())).unwrap_err().kind(), ErrorKind::Timeout);
    assert_eq!(run(default_limits, || Ok(1)), Ok(1), "a call that cannot be abandoned goes ahead");
    let waiting = Job::start(on(1), || Ok(2));
    assert!(!waiting.wait(Duration::from_millis(20)));
    release.store(true, SeqCst);
    assert_eq!(waiting.finish(), Ok(2));
}

#[test]
fn the_host_sets_default_limits() {
    if !is_alone("the_host_sets_default_limits") {
        return;
    }
    super::set_default_limits(Some(Duration::from_millis(10)), None, None, None);
    assert_eq!(super::call::<()>(until_stopped).unwrap_err().kind(), ErrorKind::Timeout);
    assert_eq!(inline::<()>(until_stopped).unwrap_err().kind(), ErrorKind::Timeout);
    let large = || {
        budget::charge(2000);
        Ok(())
    };
    super::set_default_limits(None, None, Some(1000), None);
    assert_eq!(super::call(large).unwrap_err().kind(), ErrorKind::MemoryLimit);
    super::set_default_limits(None, None, None, None);
    assert_eq!(super::call(large), Ok(()));
}

#[test]
fn a_job_that_nobody_waits_on_is_cancelled() {
    let (ended, has_ended) = mpsc::channel::<()>();
    let job = Job::start(on(1), move || -> Result<()> {
        let _dropped_at_the_end = ended;
        budget::cancel_when_unattended(Duration::from_millis(10));
        until_stopped()
    });
    assert!(has_ended.recv().is_err());
    assert_eq!(job.finish().unwrap_err().kind(), ErrorKind::Cancelled);

    let budget = budget::Budget::new(on(1));
    let waiter = budget.attend();
    budget::install(Some(Arc::clone(&budget)));
    budget::cancel_when_unattended(Duration::from_millis(1));
    budget::install(None);
    std::thread::sleep(Duration::from_millis(5));
    assert_eq!(budget.interruption(), None);
    drop(waiter);
    std::thread::sleep(Duration::from_millis(5));
    assert!(budget.interruption().is_some());
}

#[test]
fn inline_work_stays_on_a_thread_that_has_room() {
    for (stack, stays) in [(2 << 20, true), (64 << 10, false)] {
        let caller = std::thread::Builder::new().stack_size(stack).spawn(move || {
            let inside = inline(|| Ok((std::thread::current().id(), parallel::threads()))).unwrap();
            assert_eq!((inside.0 == std::thread::current().id(), inside.1), (stays, 1));
            assert_eq!(inline_under::<()>(brief, until_stopped).unwrap_err().kind(), ErrorKind::Timeout);
            assert!(!budget::is_installed());
        });
        caller.unwrap().join().unwrap();
    }
}

/// An attempt that needs `steps` units, or never ends.
fn attempt(steps: Option<u64>) -> Option<u64> {
    (0..steps.unwrap_or(u64::MAX)).for_each(|_| spend(1));
    steps
}

#[test]
fn the_least_effort_wins_a_race_on_any_number_of_threads() {
    for threads in 1..5 {
        let needs = [None, Some(900), Some(309), Some(301), None];
        let won = run(|| on(threads), move || Ok(race(5, 10, |number| attempt(needs[number]))));
        assert_eq!(won, Ok(Some((2, 309))));
        let nested = |number| match number {
            0 => race(2, 3, |_| attempt(None)).map(|(_, steps)| steps),
            1 => None,
            _ => attempt(Some(100)),
        };
        assert_eq!(run(|| on(threads), move || Ok(race(3, 10, nested))), Ok(Some((2, 100))));
        assert_eq!(run(|| on(threads), || Ok(race(3, 10, |_| None::<()>))), Ok(None));
    }
}

#[test]
fn a_race_keeps_the_limits_of_its_call() {
    let endless = run(brief, || Ok(race(3, 10, |_| attempt(None))));
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::Timeout);
    let running = AtomicUsize::new(0);
    let count = move |_| {
        for _ in 0..50 {
            assert_eq!(running.fetch_add(1, SeqCst), 0);
            std::thread::yield_now();
            running.fetch_sub(1, SeqCst);
            spend(1);
        }
        None::<()>
    };
    assert_eq!(run(|| on(1), || Ok(race(4, 1, count))), Ok(None));
}
