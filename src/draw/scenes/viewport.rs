//! Which part of a picture is in view, and what in it can be pointed at.

#[cfg(feature = "wasm-page")]
use crate::group::Generator;

/// A window on a picture. At zoom 1 the picture fits; otherwise a fitted point p is shown at pan + zoom·p.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm-page", derive(tsify::Tsify))]
pub struct Viewport {
    pub width: f64,
    pub height: f64,
    pub zoom: f64,
    pub pan: (f64, f64),
}

impl Viewport {
    pub fn fitted(width: f64, height: f64) -> Self {
        Self { width, height, zoom: 1.0, pan: (0.0, 0.0) }
    }

    pub fn show(&self, (x, y): (f64, f64)) -> (f64, f64) {
        (self.pan.0 + self.zoom * x, self.pan.1 + self.zoom * y)
    }

    pub fn unshow(&self, (x, y): (f64, f64)) -> (f64, f64) {
        ((x - self.pan.0) / self.zoom, (y - self.pan.1) / self.zoom)
    }
}

/// A thing that can be pointed at.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wasm-page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm-page", serde(tag = "kind", content = "at", rename_all = "camelCase"))]
pub enum Target {
    /// A leaf, by its number in the forest diagram. The tree pair's outermost leaves lie just past its ends.
    Leaf(i32),
    Column(usize),
    /// The bumps and fixed intervals from the first of these up to the second. If they are equal, it is the point there.
    Stretches(usize, usize),
    /// The letters that lead to a neighbour, as places in `Generator::ALL`.
    Neighbour(Vec<usize>),
}

#[cfg(feature = "wasm-page")]
pub(crate) fn letters_at(places: &[usize]) -> impl Iterator<Item = Generator> + '_ {
    places.iter().filter_map(|&place| Generator::ALL.get(place).copied())
}
