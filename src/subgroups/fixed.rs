//! The points that a whole subgroup fixes.

use std::cmp::{Ordering, max_by, min_by};

use crate::{
    dynamics::TooLarge,
    group::{Element, Fraction},
};

type Intervals = Vec<[Fraction; 2]>;

fn compare(one: &&Fraction, other: &&Fraction) -> Ordering {
    (one.numerator() * other.denominator()).cmp(&(other.numerator() * one.denominator()))
}

/// Both are closed intervals, from left to right.
fn common(mut one: &[[Fraction; 2]], mut other: &[[Fraction; 2]]) -> Intervals {
    let mut shared = Vec::new();
    while let (Some([a, b]), Some([c, d])) = (one.first(), other.first()) {
        let (start, end) = (max_by(a, c, compare), min_by(b, d, compare));
        shared.extend(compare(&start, &end).is_le().then(|| [start.clone(), end.clone()]));
        if end == b { one = &one[1..] } else { other = &other[1..] }
    }
    shared
}

pub(super) fn fixed_by_all(generators: &[Element]) -> Result<Intervals, TooLarge> {
    let mut fixed = Element::identity().dynamics().fixed_set()?;
    for generator in generators {
        // Everything fixes 0 and 1.
        if matches!(&fixed[..], [[a, b], [c, d]] if a == b && c == d) {
            break;
        }
        fixed = common(&fixed, &generator.dynamics().fixed_set()?);
    }
    Ok(fixed)
}
