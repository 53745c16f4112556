//! The group's operations: generators, products, powers, conjugates and commutators.

use std::{iter::Product, ops::Mul};

use super::{Element, Generator, Side, Step, Walker, Word};

/// The generator xᵢ. For i ≥ 1 it is x0¹⁻ⁱ x1 x0ⁱ⁻¹, so it takes time and memory linear in i.
///
/// ```
/// use thompson_f::group::x;
///
/// assert_eq!(x(1).conjugated_by(&x(0)), x(2));
/// assert_eq!(x(3) * x(1), x(1) * x(4));
/// assert!((x(0) * x(1).pow(-1)).commutator(&x(2)).is_identity());
/// ```
pub fn x(index: u32) -> Element {
    let mut word = Word::default();
    word.push_power(index, 1);
    Element::from(&word)
}

impl Element {
    /// The product with one letter, and what that did to the diagram.
    pub fn multiplied(&self, side: Side, letter: Generator) -> (Self, Step) {
        let mut walker = Walker::from(self);
        let step = walker.multiply(side, letter);
        (walker.element(), step)
    }

    /// The step from this element to another, if one leads there. Where both sides would, it is on the preferred one.
    pub fn step_to(&self, after: &Self, preferred: Side) -> Option<Step> {
        // The images in Z² leave only one letter to try.
        let (x0_before, x1_before) = self.abelianisation();
        let (x0_after, x1_after) = after.abelianisation();
        let letter = match (x0_after - x0_before, x1_after - x1_before) {
            (1, 0) => Generator::X0,
            (-1, 0) => Generator::X0Inverse,
            (0, 1) => Generator::X1,
            (0, -1) => Generator::X1Inverse,
            _ => return None,
        };
        let sides = if preferred == Side::Left { [Side::Left, Side::Right] } else { [Side::Right, Side::Left] };
        let mut products = sides.into_iter().map(|side| self.multiplied(side, letter));
        products.find(|(product, _)| product == after).map(|(_, step)| step)
    }

    /// gⁿ, by repeated squaring. No element but the identity has finite order, so the memory grows with n.
    pub fn pow(&self, exponent: i64) -> Self {
        self.pow_within(exponent, usize::MAX).expect("nothing is longer than that")
    }

    /// The same, or `None` as soon as a power on the way is longer than `most_letters`.
    pub fn pow_within(&self, exponent: i64, most_letters: usize) -> Option<Self> {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        let copies = exponent.unsigned_abs();
        let mut power = Self::identity();
        for bit in (0..u64::BITS - copies.leading_zeros()).rev() {
            power = &power * &power;
            if (copies >> bit) & 1 == 1 {
                power = &power * &base;
            }
            if power.length() > most_letters {
                return None;
            }
        }
        Some(power)
    }

    /// g^h = h⁻¹gh, where g is `self`.
    pub fn conjugated_by(&self, h: &Self) -> Self {
        h.inverse() * self * h
    }

    /// \[g, h\] = g⁻¹h⁻¹gh, where g is `self`.
    pub fn commutator(&self, h: &Self) -> Self {
        self.inverse() * self.conjugated_by(h)
    }
}

impl From<&Word> for Element {
    /// Takes time linear in the word's [`letter_count`](Word::letter_count).
    fn from(word: &Word) -> Self {
        let mut walker = Walker::new();
        walker.extend(word.letters());
        walker.element()
    }
}

/// `&f * &g` is f∘g: g acts first.
impl Mul for &Element {
    type Output = Element;

    fn mul(self, other: Self) -> Element {
        let mut walker = Walker::from(self);
        walker.extend(other.normal_form().letters());
        walker.element()
    }
}

impl Mul for Element {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        &self * &other
    }
}

impl Mul<&Element> for Element {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        &self * other
    }
}

impl Mul<Element> for &Element {
    type Output = Element;

    fn mul(self, other: Element) -> Element {
        self * &other
    }
}

/// The product from left to right, in time linear in the factors' total length.
impl Product for Element {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        let mut walker = Walker::new();
        factors.for_each(|factor| walker.extend(factor.normal_form().letters()));
        walker.element()
    }
}
