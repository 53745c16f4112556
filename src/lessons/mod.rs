//! What only the page's lessons need. No count, length or proof depends on it.

pub mod certificate;
mod code_word;
pub mod columns;
pub mod factors;
pub mod opened_state;
mod state_codes;
pub mod tree;
pub mod walk;
