//! The core, linked as a module for shipping. Cargo applies LTO only to a crate that is not also a Rust library.

use thompson_f as _;
