//! The singularities of F(t), and their coefficients in the expansion of f(n). Each is found to about so many digits.

use super::{
    curve::{Curve, Precision},
    form::Form,
    functions::{
        Function::{F1, F2, F3},
        delta_r,
    },
    number::Number,
    theta::euler_cubed,
};
use crate::control::{Cancelled, Progress};

/// Each step of the secant method gains three fifths of the digits again, so far fewer are taken.
const MAX_STEPS: usize = 40;

/// γ = (3 + √5)/2.
pub(super) fn gamma(digits: usize) -> Number {
    (3 + Number::new(5, digits).sqrt()) / 2
}

/// t₃ = √2 − 1.
pub(super) fn t3(digits: usize) -> Number {
    Number::new(2, digits).sqrt() - 1
}

/// A = lim (1 − γt)F(t). At 1/γ the points zL and zR meet at p, and pinch the contour.
pub(super) fn amplitude(digits: usize) -> Number {
    let precision = Precision::for_digits(digits);
    let form = Form::new(&(1 / gamma(precision.digits)), precision);
    let curve @ Curve { t, s, u, v, tau, r4, .. } = form.curve();
    let p = &form.functions.z_r;
    let sigma = &(t / (euler_cubed(r4, precision.digits) * curve.e(tau, p)));
    let d = form.mean(F3, F1, &form.one_less_utp()) + sigma * (1 / t + 1 / (1 + p.pow(precision.nodes)));
    let slope_in_q2 = form.bracket(F3, F3, &[0.into(), u * t]) - form.bracket(F2, F3, &form.one_less_utp());
    2 * precision.number(5).sqrt() * sigma * (1 - u * v * form.q1()) * slope_in_q2 / (s * v * d * form.denominator(F3))
}

/// The zero of a function near `start`/10000, by the secant method. The start only chooses among its zeros.
fn zero_near(
    start: i32,
    digits: usize,
    progress: Progress,
    function: impl Fn(&Number, Precision) -> Number,
) -> Result<Number, Cancelled> {
    let precision = Precision::for_digits(digits);
    let [mut before, mut t] = [start, start + 1].map(|units| precision.number(units) / 10_000);
    let mut value_before = function(&before, precision);
    for _ in 0..MAX_STEPS {
        progress(0)?;
        let value = function(&t, precision);
        let step = &value * (&t - before) / (&value - value_before);
        (before, value_before) = (t.clone(), value);
        t = t - &step;
        if step.magnitude() < -(digits as f64) {
            break;
        }
    }
    Ok(t)
}

/// t₂, the zero of ⟨11|1 − usP⟩.
pub(super) fn t2(digits: usize, progress: Progress) -> Result<Number, Cancelled> {
    zero_near(4112, digits, progress, |t, precision| Form::new(t, precision).denominator(F1))
}

/// The three real singularities past t₃: a zero of ⟨33|1 − usP⟩, a zero of δR, and where q reaches 1.
pub(super) fn further_singularities(digits: usize, progress: Progress) -> Result<[Number; 3], Cancelled> {
    let where_q_is_1 = |t: &Number, _| {
        [1, -11, 38, -11, -14, -2, 1].into_iter().fold(Number::from(0), |sum, coefficient| sum * t * t + coefficient)
    };
    Ok([
        zero_near(4164, digits, progress, |t, precision| Form::new(t, precision).denominator(F3))?,
        zero_near(4217, digits, progress, |t, _| delta_r(t))?,
        zero_near(4485, digits, progress, where_q_is_1)?,
    ])
}

/// t₂, B and B′. F has the poles B/(1 − t/t₂) and B′/(1 + t/t₂), which it takes from Q₁.
pub(super) fn second_poles(digits: usize, progress: Progress) -> Result<[Number; 3], Cancelled> {
    let precision = Precision::for_digits(digits).with_more_digits(digits / 2);
    let t2 = t2(digits, progress)? * precision.number(1);
    let step = &precision.number(10).pow(-(digits as i32) / 2 - 4);
    let [above, below] = [&t2 + step, &t2 - step].map(|t| Form::new(&t, precision).denominator(F1));
    let forms = [t2.clone(), -&t2].map(|t| Form::new(&t, precision));
    let residue_of_q1 = forms[0].numerator_of_q1() / ((above - below) / (2 * step));
    let [b, b_prime] = forms.map(|form| {
        let slope_in_q1 = form.series_from(&1.into()) - form.series_from(&0.into());
        -&slope_in_q1 * &residue_of_q1 / &t2
    });
    Ok([t2, b, b_prime])
}

/// C and C′, where F = C/(1 − t/t₃) + C′/√(1 − t/t₃) + O(1). They are the even and odd parts in ε = √δL.
pub(super) fn branch_point(digits: usize) -> [Number; 2] {
    let precision = Precision::for_digits(digits).with_more_digits(3 * digits + 5);
    let epsilon = &precision.number(10).pow(-(digits as i32) / 2 - 2);
    let t = (3 - (8 + epsilon * epsilon).sqrt()).sqrt();
    let [plus, minus] = &[epsilon.clone(), -epsilon].map(|root| Form::with_root(&t, Some(root), precision).series());
    let distance = 1 - t / t3(precision.digits);
    [&distance * (plus + minus) / 2, distance.sqrt() * (plus - minus) / 2]
}
