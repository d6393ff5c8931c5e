//! The `scalacore` program.

use libmimalloc_sys::{mi_calloc, mi_free, mi_malloc, mi_option_set_default, mi_option_t, mi_realloc};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay`, which the bindings do not name
const PURGE_DELAY: mi_option_t = 15;

fn main() -> std::process::ExitCode {
    // What one phase frees, the next one wants, so the system gets it back only after a second.
    // SAFETY: there is no other thread yet.
    unsafe { mi_option_set_default(PURGE_DELAY, 1000) };
    // With one allocator for both, checking uses again the memory that parsing has freed.
    let allocator = tree_sitter::Allocator { malloc: mi_malloc, calloc: mi_calloc, realloc: mi_realloc, free: mi_free };
    // SAFETY: the four are of one family, and there is no parser yet, nor any other thread.
    unsafe { tree_sitter::set_allocator(Some(allocator)) };
    scalacore::run_command_line()
}
