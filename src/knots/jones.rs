//! The Jones polynomial of a knot, from Kauffman's bracket.
//!
//! The crossings are smoothed one at a time. Smoothings that join the loose ends in the same way are added up, so the
//! cost depends on how many ends are loose at once, and not on the 2ⁿ smoothings.

use std::{
    collections::{BTreeMap, HashMap},
    fmt,
};

/// The most crossings for a Jones polynomial.
///
/// The coefficients' sizes add up to at most the number of the Tait graph's spanning trees (Thistlethwaite), which is
/// below 2¹²⁰. So 128 bits give them exactly, even if a sum wraps on the way.
pub const MAX_JONES_CROSSINGS: u64 = 120;

/// Each coefficient, by its exponent.
type Polynomial = BTreeMap<i32, i128>;
/// The pairs of loose edges that the smoothed part joins. Each pair is sorted, and so is the list.
type Arcs = Vec<[u8; 2]>;

/// V(t). It prints such as `t + t^3 - t^4`, which is the right-handed trefoil's.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Jones(Polynomial);

/// Adds an arc, and says whether it closes a circle.
fn join(arcs: &mut Arcs, mut ends: [u8; 2]) -> bool {
    for side in 0..2 {
        if ends[0] == ends[1] {
            return true;
        }
        if let Some(place) = arcs.iter().position(|arc| arc.contains(&ends[side])) {
            let [one, other] = arcs.swap_remove(place);
            ends[side] ^= one ^ other;
        }
    }
    ends.sort_unstable();
    arcs.push(ends);
    arcs.sort_unstable();
    false
}

/// The bracket, in A, of a diagram that is cut open at one edge.
fn bracket(mut crossings: Vec<[u8; 4]>) -> Polynomial {
    let mut sums = HashMap::from([(Arcs::new(), Polynomial::from([(0, 1)]))]);
    let mut is_loose = [false; 256];
    // The next is one that ties up the most ends.
    while let Some(place) =
        (0..crossings.len()).max_by_key(|&at| crossings[at].iter().filter(|&&edge| is_loose[usize::from(edge)]).count())
    {
        let crossing @ [a, b, c, d] = crossings.remove(place);
        crossing.iter().for_each(|&edge| is_loose[usize::from(edge)] ^= true);
        let mut next = HashMap::<Arcs, Polynomial>::new();
        for (arcs, sum) in &sums {
            for (power, smoothing) in [(1, [[a, b], [c, d]]), (-1, [[a, d], [b, c]])] {
                let mut arcs = arcs.clone();
                // A circle is worth −A² − A⁻².
                let factor: &[(i32, i128)] = match smoothing.into_iter().filter(|&arc| join(&mut arcs, arc)).count() {
                    0 => &[(0, 1)],
                    1 => &[(2, -1), (-2, -1)],
                    _ => &[(4, 1), (0, 2), (-4, 1)],
                };
                let total = next.entry(arcs).or_default();
                for ((exponent, coefficient), (shift, times)) in
                    sum.iter().flat_map(|term| factor.iter().map(move |by| (term, by)))
                {
                    let entry = total.entry(exponent + power + shift).or_default();
                    *entry = entry.wrapping_add(coefficient.wrapping_mul(*times));
                }
            }
        }
        next.retain(|_, sum| {
            sum.retain(|_, coefficient| *coefficient != 0);
            !sum.is_empty()
        });
        sums = next;
    }
    sums.into_values().next().expect("a knot's bracket is not 0")
}

impl Jones {
    /// V = (−A³)^(−writhe) times the bracket, with t = A⁻⁴.
    pub(super) fn of_knot(pd: &[[usize; 4]]) -> Self {
        // At a positive crossing the upper strand runs from the last edge listed to the second.
        let sign = |&[_, b, _, d]: &[usize; 4]| if b == d % (2 * pd.len()) + 1 { 1 } else { -1 };
        let writhe: i32 = pd.iter().map(sign).sum();
        let mut crossings = Vec::from_iter(pd.iter().map(|crossing| crossing.map(|edge| edge as u8)));
        if let Some(last) = crossings.last_mut() {
            last[0] = 0;
        }
        let factor = if writhe % 2 == 0 { 1 } else { -1 };
        Self(bracket(crossings).into_iter().map(|(power, times)| ((3 * writhe - power) / 4, factor * times)).collect())
    }

    /// Each exponent with its coefficient, from the lowest.
    pub fn terms(&self) -> impl Iterator<Item = (i32, i128)> + '_ {
        self.0.iter().map(|(&exponent, &coefficient)| (exponent, coefficient))
    }
}

impl fmt::Display for Jones {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, (exponent, coefficient)) in self.terms().enumerate() {
            let signs = if place == 0 { ["", "-"] } else { [" + ", " - "] };
            let power = if exponent == 1 { "t".to_owned() } else { format!("t^{exponent}") };
            f.write_str(signs[usize::from(coefficient < 0)])?;
            match (coefficient.abs(), exponent) {
                (size, 0) => write!(f, "{size}"),
                (1, _) => f.write_str(&power),
                (size, _) => write!(f, "{size}*{power}"),
            }?;
        }
        Ok(())
    }
}
