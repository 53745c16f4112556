//! Linear algebra modulo the prime 2⁶¹ − 1.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

pub(crate) const PRIME: u64 = (1 << 61) - 1;

pub(crate) fn residue(value: &BigInt) -> u64 {
    let of_size = (value.magnitude() % PRIME).to_u64().expect("a residue is below its modulus");
    if value.is_negative() { difference(0, of_size) } else { of_size }
}

fn reduce(value: u128) -> u64 {
    let folded = (value as u64 & PRIME) + ((value >> 61) as u64 & PRIME) + (value >> 122) as u64;
    folded % PRIME
}

pub(crate) fn product(one: u64, other: u64) -> u64 {
    reduce(u128::from(one) * u128::from(other))
}

fn difference(one: u64, other: u64) -> u64 {
    (one + PRIME - other) % PRIME
}

fn inverse(value: u64) -> u64 {
    residue(&BigInt::from(value).modinv(&PRIME.into()).expect("a pivot is not zero"))
}

/// 64 products fit 128 bits, so only every 64th sum is reduced.
fn dot(one: &[u64], other: &[u64]) -> u64 {
    let block = |(one, other): (&[u64], &[u64])| {
        u128::from(reduce(one.iter().zip(other).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum()))
    };
    reduce(one.chunks(64).zip(other.chunks(64)).map(block).sum())
}

/// An LU factorisation that takes one column at a time, and so finds the first that depends on those before it.
pub(crate) struct Elimination {
    /// Each row's number and its multipliers. The rows that have been pivots come first.
    lower: Vec<(usize, Vec<u64>)>,
    upper_columns: Vec<Vec<u64>>,
}

impl Elimination {
    pub fn new(rows: usize) -> Self {
        Self { lower: (0..rows).map(|row| (row, Vec::new())).collect(), upper_columns: Vec::new() }
    }

    /// Adds a column if it is independent. If not, gives the weights with which it and the earlier ones sum to zero.
    /// Its own weight, the last, is 1.
    pub fn add(&mut self, column: &[u64]) -> Option<Vec<u64>> {
        let rank = self.upper_columns.len();
        let mut reduced = self.reduced(column);
        let Some(pivot) = (rank..reduced.len()).find(|&row| reduced[row] != 0) else {
            return Some([self.weights(reduced[..rank].to_vec()), vec![1]].concat());
        };
        reduced.swap(rank, pivot);
        self.lower.swap(rank, pivot);
        let scale = inverse(reduced[rank]);
        for ((_, multipliers), &value) in self.lower.iter_mut().zip(&reduced).skip(rank + 1) {
            multipliers.push(product(value, scale));
        }
        self.upper_columns.push(reduced[..=rank].to_vec());
        None
    }

    /// The weights with which the columns so far sum to minus this one, if there are any.
    pub fn weights_cancelling(&self, column: &[u64]) -> Option<Vec<u64>> {
        let mut reduced = self.reduced(column);
        let rest = reduced.split_off(self.upper_columns.len());
        rest.iter().all(|&entry| entry == 0).then(|| self.weights(reduced))
    }

    /// The column after the row operations so far.
    fn reduced(&self, column: &[u64]) -> Vec<u64> {
        let mut reduced = Vec::with_capacity(column.len());
        for (row, multipliers) in &self.lower {
            reduced.push(difference(column[*row], dot(multipliers, &reduced[..multipliers.len()])));
        }
        reduced
    }

    fn weights(&self, mut rest: Vec<u64>) -> Vec<u64> {
        for (place, column) in self.upper_columns.iter().enumerate().rev() {
            let multiple = product(rest[place], inverse(column[place]));
            rest.iter_mut()
                .zip(&column[..place])
                .for_each(|(rest, &entry)| *rest = difference(*rest, product(multiple, entry)));
            rest[place] = difference(0, multiple);
        }
        rest
    }

    /// Rows on which the columns so far are independent.
    pub fn pivot_rows(&self) -> impl Iterator<Item = usize> + '_ {
        self.lower[..self.upper_columns.len()].iter().map(|&(row, _)| row)
    }
}
