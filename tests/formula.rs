//! The closed form against the recurrence, with which it shares no code, and against the values of a separate program.

use num_bigint::BigInt;
use num_traits::Pow;
use thompson_f::{
    control::Control,
    group::Fraction,
    growth::{
        count_elements,
        formula::{self, Expansion, FormulaError, Point},
    },
};

fn point(t: &str) -> Result<Point, FormulaError> {
    Point::new(&t.parse().unwrap())
}

/// f(n) < 9·2.62ⁿ, so what is left out is below 10⁻⁵⁰ at every point here, and far below that at the small ones.
#[test]
fn the_formula_is_the_sum_of_the_series() {
    let counts = count_elements(900).unwrap();
    for (t, places) in
        [("0", 9), ("1/2^160", 110), ("0.0001", 60), ("1/10", 100), ("1/4", 40), ("2/7", 40), ("1/3", 40)]
    {
        let exact: Fraction = t.parse().unwrap();
        let (above, below) = (exact.numerator(), exact.denominator());
        let (mut sum, mut power) = (BigInt::ZERO, BigInt::from(1));
        for term in counts.terms() {
            sum = sum * &below + BigInt::from(term.clone()) * &power;
            power *= above;
        }
        let value = point(t).unwrap().series(places, Control::new()).unwrap();
        assert_eq!(*value.numerator(), sum * value.denominator() / below.pow(900u32), "{t}");
    }
}

/// There F is about A/(1 − γt), and for the ratio of Fibonacci numbers F₁₀₀/F₁₀₂, 1/(1 − γt) is very nearly F₁₀₂·φ¹⁰⁰.
#[test]
fn near_the_pole_the_series_is_its_first_term() {
    let fibonacci = |n| (0..n).fold((0u128, 1), |(a, b), _| (b, a + b)).0;
    let [near, far] = [100, 102].map(fibonacci);
    let value = point(&format!("{near}/{far}")).unwrap().series(5, Control::new()).unwrap().to_string();
    let expected = 8.023741870206635 * far as f64 * 1.618033988749895f64.powi(100);
    assert!((value.parse::<f64>().unwrap() / expected - 1.0).abs() < 1e-12, "{value}");
    assert_eq!(point(&format!("{}/{}", fibonacci(101), fibonacci(103))).err(), Some(FormulaError::Outside));
}

#[test]
fn what_is_out_of_range_is_refused() {
    for t in ["-1/10", "0.382", "1", "3"] {
        assert_eq!(point(t).err(), Some(FormulaError::Outside));
    }
    assert_eq!(point("1/2^170").err(), Some(FormulaError::LongPoint));
    for places in [0, 201] {
        assert_eq!(formula::amplitude(places, Control::new()), Err(FormulaError::Places));
    }
}

/// From a separate program for the formula.
#[test]
fn the_constants_have_the_known_digits() {
    let amplitude = formula::amplitude(50, Control::new()).unwrap();
    assert_eq!(amplitude.to_string(), "8.02374187020663549189609303691814852202885101607576");
    assert_eq!(formula::correction_rate(10, Control::new()).unwrap().to_string(), "2.4315936186");
    assert_eq!(formula::growth_rate(12, Control::new()).unwrap().to_string(), "2.618033988749");
}

/// The constants and the errors are from the same program.
#[test]
fn the_expansion_has_the_known_errors() {
    let expansion = Expansion::new(1500, Control::new()).unwrap();
    let found = expansion.second_poles.iter().chain(&expansion.branch_point).chain(&expansion.singularities[3..]);
    let known = "0.411252929909319580555 -51.583298985559140060785 0.002124562831438239446 43.913908121608266 \
        485.989350787866682 0.41643199 0.42178343 0.44855011";
    assert!(found.map(ToString::to_string).eq(known.split(' ')), "{expansion:?}");

    let errors = expansion.errors(&count_elements(1500).unwrap());
    for (n, known) in
        [(100, "2.0e-3 -2.0e-3 7.3e-4"), (500, "5.7e-16 -1.7e-17 2.5e-19"), (1500, "4.8e-48 -1.0e-52 -8.8e-56")]
    {
        assert_eq!(errors[n - 1].map(|error| format!("{:.1e}", error.to_f64())).join(" "), known);
    }
}
