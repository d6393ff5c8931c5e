//! Runs work on all cores, on stacks deep enough for any input within the limits, and contains panics.

use std::cell::Cell;
use std::cmp::Reverse;
use std::panic::{self, AssertUnwindSafe};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::{ThreadPool, ThreadPoolBuilder};

/// Reserved, not used: only the pages that are touched cost memory.
const STACK_SIZE: usize = 256 << 20;

/// For fewer bytes of input than this, starting the pool costs more than it saves.
const WORTH_SHARING: u64 = 8 << 10;

/// Zero leaves the choice to rayon, which reads `RAYON_NUM_THREADS`.
static THREADS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static IS_CONTAINED: Cell<bool> = const { Cell::new(false) };
    static PANIC_PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Takes effect only before the first work is shared.
pub fn set_threads(count: usize) {
    THREADS.store(count, Ordering::Relaxed);
}

/// Applies `work` to each item, the largest first so that no core ends alone. Results are in the items' order.
pub fn map<T: Sync, R: Send>(items: &[T], size: impl Fn(&T) -> u64, work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let is_worth_sharing = items.len() > 1 && items.iter().map(&size).sum::<u64>() >= WORTH_SHARING;
    let Some(pool) = (is_worth_sharing && are_idle()).then(pool).flatten() else {
        return on_deep_stack(|| items.iter().map(&work).collect());
    };
    let mut order: Vec<_> = (0..items.len()).collect();
    order.sort_by_key(|&index| Reverse(size(&items[index])));
    let next = AtomicUsize::new(0);
    let shares = pool.broadcast(|_| {
        let taken = std::iter::from_fn(|| order.get(next.fetch_add(1, Ordering::Relaxed)));
        taken.map(|&index| (index, work(&items[index]))).collect::<Vec<_>>()
    });
    let mut results: Vec<_> = shares.into_iter().flatten().collect();
    results.sort_unstable_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Whether work can be shared from here. A worker that waited for the pool could be waiting for itself.
pub fn are_idle() -> bool {
    rayon::current_thread_index().is_none()
}

/// Stays on this thread, since starting another costs as much as checking a small file.
pub fn on_deep_stack<R>(work: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(STACK_SIZE - STACK_SIZE / 16, STACK_SIZE, work)
}

/// Turns a panic into its message, so that a bug met in one file loses no other file's results.
pub fn contain<R>(work: impl FnOnce() -> R) -> Result<R, String> {
    let was_contained = IS_CONTAINED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_CONTAINED.set(was_contained);
    result.map_err(|payload| {
        let message = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        format!("{}{}", message.unwrap_or("panic"), PANIC_PLACE.take().unwrap_or_default())
    })
}

/// Keeps contained panics from being printed twice, unless a backtrace is asked for.
pub fn quiet_contained_panics() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        PANIC_PLACE.set(info.location().map(|place| format!(" (at {place})")));
        if !IS_CONTAINED.get() || std::env::var_os("RUST_BACKTRACE").is_some_and(|value| value != "0") {
            print(info);
        }
    }));
}

/// There is none where the system refuses the threads, and then the caller works alone.
fn pool() -> Option<&'static ThreadPool> {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    let build =
        || ThreadPoolBuilder::new().num_threads(THREADS.load(Ordering::Relaxed)).stack_size(STACK_SIZE).build().ok();
    POOL.get_or_init(build).as_ref()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_a_panic_loses_only_its_own() {
        let items: Vec<u64> = (0..1000).collect();
        let results = map(&items, |&item| item, |&item| contain(|| if item == 7 { panic!("seven") } else { item }));
        assert_eq!(results[7], Err("seven".into()));
        assert!(results.into_iter().flatten().eq((0..1000).filter(|&item| item != 7)));
    }
}
