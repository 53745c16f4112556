//! Algorithm B as a ladder, from the obvious form to the fast one. Each rung is tested against the one below.
//!
//! | Rung | Keeps for each weight | 200 terms take |
//! |---|---|---|
//! | `paper.rs` | A big integer for each pair of (label, side, excess), in an ordered map | seconds |
//! | `plain.rs` | A big integer for each pair of (level, side), in a dense table | under a second |
//! | `tiled/` | The same table in machine words, vectors and tiles | a millisecond |

pub mod paper;
pub mod plain;
pub mod tiled;
