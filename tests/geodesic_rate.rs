//! The two witnesses for the geodesic growth rate, against the bridges and the approximants.

use thompson_f::{
    control::Control,
    geodesics::recurrence::{RateError, Witnesses, rate_bounds},
};

/// Differential approximants on the terms give this, with no proof.
const ESTIMATE: &str = "2.706287152977758813";

#[test]
fn the_bounds_close_on_the_estimate() {
    for places in [1, 2, 5, 9, 17] {
        let bounds = rate_bounds(places, Control::new()).unwrap();
        assert_eq!(bounds.lower.to_string(), ESTIMATE[..2 + places]);
        assert_eq!(bounds.upper.numerator() - bounds.lower.numerator(), 1.into());
    }
}

/// The bridges up to length 1500 prove 2.706287152977.
#[test]
fn a_number_on_the_wrong_side_is_refused() {
    let witnesses = Witnesses::find(12, Control::new()).unwrap();
    for below in ["-3", "0", "1", "2.618", "2.706287152977", "2.7062871529777"] {
        assert!(witnesses.check_lower(&below.parse().unwrap()).unwrap() > 0);
        assert!(matches!(witnesses.check_upper(&below.parse().unwrap()), Err(RateError::NotProved { .. })));
    }
    for above in ["2.7062871529778", "2.706287152978", "2.71132", "4"] {
        assert!(witnesses.check_upper(&above.parse().unwrap()).unwrap() > 0);
        assert!(matches!(witnesses.check_lower(&above.parse().unwrap()), Err(RateError::NotProved { .. })));
    }
}
