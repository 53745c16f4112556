//! Only the digits on which two precisions agree.

use super::{FormulaError, MAX_PLACES, number::Number};
use crate::{
    control::{Cancelled, Control, Progress},
    series::LongDecimal,
};

/// The digits that the two runs aim for beyond those that are kept. A row of 0s or 9s may call for a later pair.
const SPARE_DIGITS: [[usize; 2]; 3] = [[6, 14], [24, 34], [60, 80]];

/// `find` gets the number of digits to aim for.
pub(super) fn agreed<const N: usize>(
    places: usize,
    mut control: Control,
    find: impl Fn(usize, Progress) -> Result<[Number; N], Cancelled> + Sync,
) -> Result<[LongDecimal; N], FormulaError> {
    if !(1..=MAX_PLACES).contains(&places) {
        return Err(FormulaError::Places);
    }
    control.expect_work(2);
    for spare in SPARE_DIGITS {
        let runs = control.map(spare, |spare, progress| {
            let numbers = find(places + spare, progress)?;
            progress(1).map(|()| numbers.map(|number| LongDecimal { units: number.in_units(places), places }))
        })?;
        if runs[0] == runs[1] {
            return Ok(runs[0].clone());
        }
    }
    Err(FormulaError::Unsettled)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_that_depends_on_the_precision_is_never_given() {
        let drifting = |places| agreed(places, Control::new(), |digits, _| Ok([1 + Number::new(digits, 20) / 1000]));
        assert_eq!(drifting(1).unwrap()[0].to_string(), "1.0");
        assert_eq!(drifting(2), Err(FormulaError::Unsettled));
    }
}
