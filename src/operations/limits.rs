//! The one set of limits on requests, with a preset for each front end. A test holds `docs/reference/limits.md` to it.

use super::refusal::Refusal;
use crate::{
    cayley,
    geodesics::{MAX_ESTIMATED_LENGTH, recurrence},
    group::Element,
    growth,
    notation::MAX_LETTERS,
};

#[derive(serde::Serialize)]
pub struct Limits {
    /// N for f.
    pub growth: usize,
    /// N for g.
    pub geodesics: usize,
    pub sampled_length: usize,
    /// The elements in one sample.
    pub sample_size: usize,
    pub estimated_length: usize,
    /// The random geodesics for one estimate.
    pub estimate_samples: u64,
    /// The length of a sphere.
    pub sphere: usize,
    /// The same, if only its dead ends are kept.
    pub dead_ends: usize,
    /// The steps of one random walk.
    pub walk_steps: usize,
    pub walks: usize,
}

impl Limits {
    /// For the command and Python. These are the mathematics' own, and the memory that is free limits the rest.
    pub const NATIVE: Self = Self {
        growth: growth::MAX_LAST,
        geodesics: recurrence::MAX_LAST,
        sampled_length: growth::MAX_SAMPLED_LENGTH,
        sample_size: usize::MAX,
        estimated_length: MAX_ESTIMATED_LENGTH,
        estimate_samples: u64::MAX,
        sphere: cayley::MAX_LENGTH,
        dead_ends: cayley::MAX_LENGTH,
        // So its end can be read back.
        walk_steps: MAX_LETTERS,
        walks: 1_000_000_000,
    };

    /// Each stays well inside WebAssembly's 4 GB.
    pub const NPM: Self =
        Self { growth: 10_000, geodesics: 5000, sampled_length: 1000, sample_size: 100_000, ..Self::NATIVE };

    /// What a browser tab can ask for, in memory and in time. It holds every element of a sample or a sphere as text.
    pub const PAGE: Self = Self {
        growth: 5000,
        geodesics: 2000,
        sampled_length: 600,
        sample_size: 10_000,
        estimated_length: 10_000,
        estimate_samples: 10_000_000,
        sphere: 11,
        dead_ends: 19,
        walk_steps: 1_000_000,
        walks: 1_000_000,
    };
}

/// The limit on a product or a power that a program forms. `None` is one that was too long to work out.
pub fn within_letter_limit(element: Option<Element>) -> Result<Element, Refusal> {
    // The leaves bound the length, and are known at once.
    let fits = |element: &Element| element.leaf_count() < MAX_LETTERS / 4 || element.length() <= MAX_LETTERS;
    element
        .filter(fits)
        .ok_or_else(|| Refusal::Request(format!("the result is past the limit of {MAX_LETTERS} letters")))
}
