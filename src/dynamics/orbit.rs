//! The orbit of a point.

use std::iter;

use crate::group::{Fraction, PiecewiseLinearMap};

impl PiecewiseLinearMap {
    /// The point, its image, the image of that, and so on. It ends only at a fixed point, or at once if the model is
    /// \[0, 1\] and the point is outside it.
    pub fn orbit(&self, point: &Fraction) -> impl Iterator<Item = Fraction> + use<'_> {
        let start = self.evaluate_fraction(point).map(|_| point.clone());
        iter::successors(start, |point| self.evaluate_fraction(point).filter(|image| image != point))
    }
}
