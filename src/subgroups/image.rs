//! A subgroup's image in F/[F, F] = Z², whose coordinates are the exponent sums of x0 and of x1.

use std::fmt;

use num_integer::Integer;

use crate::group::Element;

/// The lattice with the basis (a, b) and (0, d), in Hermite's form. Either vector may be 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Image {
    a: i128,
    b: i128,
    d: i128,
}

impl Image {
    /// Of the subgroup that these generate.
    pub fn new(generators: &[Element]) -> Self {
        generators.iter().map(Element::abelianisation).fold(Self::default(), Self::with)
    }

    fn with(self, (x, y): (i64, i64)) -> Self {
        // Euclid's algorithm on the first coordinates leaves a vector on the second axis.
        let (mut kept, mut other) = ((self.a, self.b), (i128::from(x), i128::from(y)));
        while other.0 != 0 {
            let times = kept.0 / other.0;
            (kept, other) = (other, (kept.0 - times * other.0, kept.1 - times * other.1));
        }
        let d = self.d.gcd(&other.1);
        let b = kept.1 * kept.0.signum();
        Self { a: kept.0.abs(), b: if d == 0 { b } else { b.rem_euclid(d) }, d }
    }

    /// No vector, one or two.
    pub fn basis(&self) -> Vec<[i64; 2]> {
        let vectors = [[self.a, self.b], [0, self.d]].into_iter().filter(|&vector| vector != [0, 0]);
        vectors.map(|vector| vector.map(|coordinate| coordinate as i64)).collect()
    }

    /// Its index in Z², or `None` if that is infinite.
    pub fn index(&self) -> Option<u64> {
        Some((self.a * self.d) as u64).filter(|&index| index > 0)
    }

    /// Whether it has the element's image.
    pub fn has(&self, element: &Element) -> bool {
        self.with(element.abelianisation()) == *self
    }
}

/// Prints such as "the span of (1, 1) and (0, 2)".
impl fmt::Display for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let vectors = Vec::from_iter(self.basis().iter().map(|[x, y]| format!("({x}, {y})")));
        match self.index() {
            Some(1) => f.write_str("all of Z²"),
            _ if vectors.is_empty() => f.write_str("(0, 0)"),
            _ => write!(f, "the span of {}", vectors.join(" and ")),
        }
    }
}
