//! What was written against a release keeps working. `README.md` says where the expected values come from.

#[cfg(all(feature = "cli", unix))]
mod commands;
#[path = "dee7ac8/examples.rs"]
#[rustfmt::skip]
mod examples;
