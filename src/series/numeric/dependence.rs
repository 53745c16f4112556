//! A solution of homogeneous linear equations with huge integer coefficients, to far more digits than a float has.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::modular::{self, Elimination};
use crate::control::{Cancelled, Progress};

const FIRST_PRECISION: u64 = 384;
const LAST_PRECISION: u64 = 3072;
/// A precision is enough if the smallest pivot still has this many bits.
const SPARE_BITS: u64 = 200;

/// Weights, not all zero, with which the fewest possible leading columns sum to about zero.
///
/// Which columns are needed is decided exactly, modulo a prime, so that equations with many solutions do no harm.
/// There must be more columns than rows. `None` means that no precision tried was enough.
pub(crate) fn linear_dependence(columns: &[Vec<BigInt>], progress: Progress) -> Result<Option<Vec<BigInt>>, Cancelled> {
    let mut elimination = Elimination::new(columns[0].len());
    let residues = |column: &Vec<BigInt>| Vec::from_iter(column.iter().map(modular::residue));
    let Some(first_dependent) = columns.iter().position(|column| elimination.add(&residues(column)).is_some()) else {
        return Ok(None);
    };
    let columns = &columns[..=first_dependent];
    let rows =
        Vec::from_iter(elimination.pivot_rows().map(|row| Vec::from_iter(columns.iter().map(|column| &column[row]))));

    // Rows and then columns are scaled by powers of 2 so that the greatest entry of each is about 1.
    let row_bits = Vec::from_iter(rows.iter().map(|row| row.iter().map(|entry| entry.bits()).max().unwrap_or(0)));
    let gain =
        |column: usize| rows.iter().zip(&row_bits).map(|(row, bits)| bits - row[column].bits()).min().unwrap_or(0);
    let gains = Vec::from_iter((0..columns.len()).map(gain));
    let precisions =
        std::iter::successors(Some(FIRST_PRECISION), |bits| Some(2 * bits).filter(|&bits| bits <= LAST_PRECISION));
    for precision in precisions {
        let scaled = |(row, bits): (&Vec<&BigInt>, &u64)| {
            let entry = |(entry, gain): (&&BigInt, &u64)| {
                BigInt::from_biguint(entry.sign(), (entry.magnitude() << (precision + gain)) >> bits)
            };
            row.iter().zip(&gains).map(entry).collect()
        };
        if let Some(weights) = solve(rows.iter().zip(&row_bits).map(scaled).collect(), precision, progress)? {
            return Ok(Some(weights.into_iter().zip(gains).map(|(weight, gain)| weight << gain).collect()));
        }
    }
    Ok(None)
}

/// Gaussian elimination with partial pivoting, in fixed point. The last column gets the weight 1.
fn solve(mut rows: Vec<Vec<BigInt>>, precision: u64, progress: Progress) -> Result<Option<Vec<BigInt>>, Cancelled> {
    let size = rows.len();
    for place in 0..size {
        let pivot = (place..size).max_by_key(|&row| rows[row][place].bits()).unwrap_or(place);
        rows.swap(place, pivot);
        let (pivot_row, below) = rows[place..].split_first_mut().expect("the place is a row's");
        progress(0)?;
        if pivot_row[place].bits() < SPARE_BITS {
            return Ok(None);
        }
        for row in below.iter_mut().filter(|row| !row[place].is_zero()) {
            let multiple = (&row[place] << precision) / &pivot_row[place];
            row.iter_mut()
                .zip(&*pivot_row)
                .skip(place + 1)
                .for_each(|(entry, above)| *entry -= (&multiple * above) >> precision);
        }
    }
    let mut weights = vec![BigInt::one() << precision; size + 1];
    for (place, row) in rows.iter().enumerate().rev() {
        weights[place] =
            -row.iter().zip(&weights).skip(place + 1).map(|(entry, weight)| entry * weight).sum::<BigInt>()
                / &row[place];
    }
    Ok(Some(weights))
}
