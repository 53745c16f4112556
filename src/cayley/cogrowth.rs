//! The words that equal the identity, in any generators, by a search.
//!
//! Let p(n, g) be the number of words of length n for g. A trivial word is a word for g and then one for g⁻¹, which has
//! as many. So there are Σ p(m, g)·p(n, g) trivial words of length m + n, and only words of half the length are followed.

use num_bigint::{BigInt, BigUint};

use super::{
    error::{CayleyError, MAX_LENGTH, within_limit},
    generators::Generators,
    layer::{Count, Layer},
    memory::Forecast,
};
use crate::{
    cogrowth::{Cogrowth, Order, Plan},
    control::Control,
    series::Series,
};

/// Counts the trivial words up to this length: by [rewriting](crate::cogrowth) for x0 and x1, and otherwise by the search.
pub fn cogrowth(generators: &Generators, last: usize, control: Control) -> Result<Cogrowth, CayleyError> {
    if !generators.are_standard() {
        return cogrowth_by_search(generators, last, control);
    }
    Ok(Plan::new(last, Order::Usual)?.count(control)?)
}

/// The same for any generators. Time and memory grow as the ball of half that radius does.
pub fn cogrowth_by_search(generators: &Generators, last: usize, mut control: Control) -> Result<Cogrowth, CayleyError> {
    within_limit(last)?;
    let forecast = Forecast::new(generators, last / 2);
    let steps = (0..last.div_ceil(2)).map(|length| reached(generators, &forecast, length));
    control.expect_work(steps.sum::<f64>() as u64);
    let trivial = if generators.has_few_words(last / 2) {
        count::<u64>(generators, last, &mut control)?
    } else {
        count::<BigUint>(generators, last, &mut control)?
    };
    let letters = generators.letters.len();
    Ok(Cogrowth {
        reduced_trivial_words: reduced(&trivial, letters),
        trivial_words: Series::from_iter(trivial),
        letters,
    })
}

/// About how many elements the words of one length reach.
fn reached(generators: &Generators, forecast: &Forecast, length: usize) -> f64 {
    // If every letter changes the parity of the length in x0 and x1, only every other sphere is reached.
    let alternates = generators.letters.iter().all(|letter| letter.len() % 2 == 1);
    forecast.elements((0..=length).rev().step_by(if alternates { 2 } else { 1 }))
}

fn count<C: Count>(generators: &Generators, last: usize, control: &mut Control) -> Result<Vec<BigUint>, CayleyError> {
    let in_common = |one: &Layer<C>, other: &Layer<C>| -> BigUint {
        one.entries().filter_map(|(g, count)| Some(count.clone().into() * other.get(g)?.clone().into())).sum()
    };
    let mut words = Layer::of_identity();
    let mut trivial = vec![BigUint::from(1u8)];
    while trivial.len() < last {
        let longer = generators.spread(&words, control, |_| true)?;
        trivial.extend([in_common(&words, &longer), in_common(&longer, &longer)]);
        words = longer;
    }
    if trivial.len() == last {
        // An odd length at the end needs only the part of the longer half that meets the shorter.
        trivial.push(in_common(&words, &generators.spread(&words, control, |neighbour| words.has(neighbour))?));
    }
    Ok(trivial)
}

/// The sum R(n) of the reduced words of length n is a polynomial in the sum A of the letters. With d letters,
/// A·R(n) = R(n + 1) + (d − 1)·R(n − 1), except that for n = 1 the last factor is d. The identity's coefficient in Aᵏ is t(k).
fn reduced(trivial: &[BigUint], letters: usize) -> Series {
    // The identity's coefficient in Aᵏ·R(n), for each k, for the last two n.
    let mut before = vec![BigInt::ZERO; trivial.len()];
    let mut current = Vec::from_iter(trivial.iter().cloned().map(BigInt::from));
    let mut reduced = Vec::new();
    for n in 0..trivial.len() {
        reduced.push(current[0].magnitude().clone());
        let cancelling = if n == 1 { letters } else { letters - 1 };
        let next = current[1..].iter().zip(&before).map(|(raised, shorter)| raised - shorter * cancelling).collect();
        before = std::mem::replace(&mut current, next);
    }
    Series::from_iter(reduced)
}

impl Generators {
    /// An estimate of the bytes that [`cogrowth_by_search`] takes. Finding it takes a moment.
    pub fn memory_for_cogrowth_by_search(&self, last: usize) -> u64 {
        let half = last.min(MAX_LENGTH) / 2;
        let forecast = Forecast::new(self, half);
        let elements = reached(self, &forecast, half) + reached(self, &forecast, half.saturating_sub(1));
        forecast.bytes(elements, half, self.has_few_words(half))
    }
}
