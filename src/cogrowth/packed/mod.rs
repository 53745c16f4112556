//! The rewriting on words packed into masks, with weights of a fixed width, on any number of threads.
//!
//! `word` and `rewriter` are the cases of `literal`. `table` and `tables` hold the entries, and `plan` runs the steps.

mod checkpoint;
mod forecast;
mod plan;
mod rewriter;
mod table;
mod tables;
mod widths;
mod word;

pub use checkpoint::CheckpointError;
pub use plan::{Plan, Run};
pub use rewriter::Order;
