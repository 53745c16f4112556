//! Ends the command with a plain error, and not an abort, when memory is refused.
//!
//! Estimates refuse most such work beforehand, but not all work has one. Stable Rust has no hook for a failed
//! allocation, so this wraps the system's allocator. It is the project's only unsafe code.
#![allow(unsafe_code)]

use std::{
    alloc::{GlobalAlloc, Layout, System},
    sync::Once,
};

use thompson_f::machine::address_limit;

use crate::output::tell;

#[global_allocator]
static ALLOCATOR: Explaining = Explaining;

struct Explaining;

// SAFETY: each method passes its arguments to `System` unchanged, returns what that gives, and never unwinds.
unsafe impl GlobalAlloc for Explaining {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        or_exit(unsafe { System.realloc(block, layout, new_size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn or_exit(block: *mut u8) -> *mut u8 {
    if block.is_null() { out_of_memory() } else { block }
}

/// It must not allocate.
#[cold]
fn out_of_memory() -> ! {
    static MESSAGE: Once = Once::new();
    MESSAGE.call_once(|| match address_limit() {
        Some(limit) => {
            tell(format_args!("error: this needs more memory than the {} MB that ulimit -v allows", limit / 1_000_000))
        }
        None => tell("error: this needs more memory than the system will give"),
    });
    std::process::exit(1)
}
