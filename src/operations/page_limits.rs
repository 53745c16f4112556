//! The page's limits on what it shows, and on what it starts without a click. Those on requests are in `limits.rs`.

use serde::Serialize;

use super::{Limits, in_parts::QUICK_LAST};

/// Past this total length of two factors, their carets are too small to be followed on a screen.
pub const MAX_STAGED_LETTERS: usize = 400;

/// The walk shown step by step holds every geodesic at once, and there are about three times more with each letter.
pub const MAX_STEPPED_WALK_LENGTH: usize = 8;

/// A link draws its sample without a click only up to this length, which decides the time for counting,
pub const MAX_SAMPLED_LENGTH_UNASKED: usize = 100;
/// and up to this many letters in all, which decides the time for drawing.
pub const MAX_SAMPLED_LETTERS_UNASKED: usize = 50_000;

/// The page holds every row of a sheet, with all that is said of it.
pub const MAX_SHEET_ROWS: usize = 100_000;

/// A standard error needs two samples.
pub const FEWEST_ESTIMATE_SAMPLES: usize = 2;
/// So many letters in all take a moment, so a link needs no click for them.
pub const MAX_ESTIMATED_LETTERS_UNASKED: usize = 2_000_000;

/// Fifteen digits, since JavaScript holds every such number exactly.
pub const MAX_SEED: u64 = 999_999_999_999_999;
/// Any order or degree past the most terms that a series may have is undecidable alike.
pub const MAX_ORDER_OR_DEGREE: usize = 1_000_000;

/// The N up to which a group's geodesics are counted.
#[derive(Serialize)]
pub struct GeodesicLimits {
    /// It takes a moment, so it needs no click.
    usual: usize,
    /// It takes from tens of seconds to a few minutes.
    most: usize,
}

/// By each group's name in a link.
pub const GEODESIC_LIMITS: [(&str, GeodesicLimits); 4] = [
    ("f", GeodesicLimits { usual: QUICK_LAST, most: Limits::PAGE.geodesics }),
    ("free", GeodesicLimits { usual: 12, most: 18 }),
    ("z2", GeodesicLimits { usual: 16, most: 26 }),
    ("triangular", GeodesicLimits { usual: 16, most: 25 }),
];
