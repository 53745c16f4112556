//! What the page needs within a keystroke.
//!
//! The state lives here and not in JavaScript objects, so that after a trap nothing refers to the dead instance.

mod arguments;
mod cayley;
mod pair;
mod pictures;
mod scene_cache;
mod word_entry;
mod workbench;
