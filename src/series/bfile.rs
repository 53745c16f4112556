//! What someone who sends a b-file to the OEIS should know.

use num_bigint::BigUint;

use super::Series;

/// The most characters that the OEIS asks for on a line of a b-file.
const MAX_OEIS_LINE_LENGTH: usize = 1000;

/// A warning, if the series' b-file has a line that is too long for the OEIS.
pub fn bfile_note(series: &Series) -> Option<String> {
    // A digit holds more than 3 bits, so most terms need not be written out to be measured.
    let is_too_long = |(n, term): (usize, &BigUint)| {
        term.bits() > 3 * MAX_OEIS_LINE_LENGTH as u64 && format!("{n} {term}").len() > MAX_OEIS_LINE_LENGTH
    };
    let n = series.terms().iter().enumerate().position(is_too_long)?;
    Some(format!(
        "The OEIS asks for b-file lines of at most 1,000 characters. The first here that is longer is for n = {n}."
    ))
}
