//! The curve on which the recurrence's kernel vanishes, at one t, and its parametrisation by z.

use super::{
    number::Number,
    theta::{euler_cubed, theta},
};

/// Each of Newton's steps doubles the digits, so far fewer are taken.
const MAX_STEPS: usize = 60;

/// How finely the formula is evaluated.
#[derive(Clone, Copy)]
pub(super) struct Precision {
    /// M, the number of points on the unit circle. It is even.
    pub nodes: i32,
    /// The working digits.
    pub digits: usize,
}

impl Precision {
    /// For so many correct digits, away from special points. The sizes come from trials, and not from bounds.
    pub fn for_digits(correct: usize) -> Self {
        Self { nodes: 2 * (8 * correct).div_ceil(5) as i32 + 20, digits: correct + 15 }
    }

    pub fn with_more_digits(self, more: usize) -> Self {
        Self { digits: self.digits + more, ..self }
    }

    pub fn number(self, integer: i32) -> Number {
        Number::new(integer, self.digits)
    }

    /// The step after one that is this small would change nothing.
    fn is_last_step(self, relative_step: &Number) -> bool {
        relative_step.magnitude() < -(self.digits as f64) / 2.0
    }
}

pub(super) struct Curve {
    pub precision: Precision,
    pub t: Number,
    /// t².
    pub s: Number,
    /// 1 − s.
    pub u: Number,
    /// 1 − t.
    pub v: Number,
    pub tau: Number,
    pub r: Number,
    pub r2: Number,
    pub r4: Number,
    pub q: Number,
    pub omega: Number,
    /// −τ (θ(r²)/θ(r⁴))².
    factor_of_xi: Number,
}

/// The two equations for the parameters, solved for their factors τ² and r².
fn pass(s: &Number, [tau2, r2]: [&Number; 2], digits: usize) -> [Number; 2] {
    let q = tau2 * r2.pow(3);
    let theta = |x: &Number| theta(x, &q, digits);
    let [at_r2, at_r4, at_r6] = [1, 2, 3].map(|power| theta(&r2.pow(power)));
    let us = (1 - s) * s;
    [&us * at_r4.pow(5) / (theta(&(r2 / tau2)) * at_r2.pow(4)), &us * s * at_r4.pow(8) / (at_r2.pow(5) * at_r6.pow(3))]
}

/// (τ², r²): the fixed point of the pass, by Newton's method with difference quotients.
fn parameters(s: &Number, precision: Precision) -> [Number; 2] {
    let lack = |x: &Number, y: &Number| {
        let [next_x, next_y] = pass(s, [x, y], precision.digits);
        [next_x - x, next_y - y]
    };
    let nudge = &precision.number(10).pow(-(precision.digits as i32) / 2);
    let [mut x, mut y] = [s.clone(), s * s];
    for _ in 0..MAX_STEPS {
        let [f, g] = &lack(&x, &y);
        let slopes = |[f_nudged, g_nudged]: [Number; 2]| [(f_nudged - f) / nudge, (g_nudged - g) / nudge];
        let [f_x, g_x] = &slopes(lack(&(&x * (1 + nudge)), &y));
        let [f_y, g_y] = &slopes(lack(&x, &(&y * (1 + nudge))));
        let determinant = &(f_x * g_y - f_y * g_x);
        let steps = [(g * f_y - f * g_y) / determinant, (f * g_x - g * f_x) / determinant];
        [x, y] = [x * (1 + &steps[0]), y * (1 + &steps[1])];
        if steps.iter().all(|step| precision.is_last_step(step)) {
            break;
        }
    }
    [x, y]
}

impl Curve {
    /// For a real t that is not 0, and is not far outside ±(√2 − 1).
    pub fn new(t: &Number, precision: Precision) -> Self {
        let s = t * t;
        let [tau2, r2] = parameters(&s, precision);
        let tau = if t.is_negative() { tau2.sqrt() } else { -&tau2.sqrt() };
        let q = tau2 * r2.pow(3);
        let [at_r2, at_r4, at_r6] = [1, 2, 3].map(|power| theta(&r2.pow(power), &q, precision.digits));
        Self {
            omega: euler_cubed(&q, precision.digits) * at_r4.pow(3) / (at_r2.pow(3) * at_r6),
            factor_of_xi: -&tau * (at_r2 / at_r4).pow(2),
            t: t.clone(),
            u: 1 - &s,
            v: 1 - t,
            r: r2.sqrt(),
            r4: r2.pow(2),
            precision,
            s,
            tau,
            r2,
            q,
        }
    }

    /// ξ(z). The other coordinate is η(z) = ξ(1/z).
    pub fn xi(&self, z: &Number) -> Number {
        let Self { tau, r2, q, .. } = self;
        let theta = |x: Number| theta(&x, q, self.precision.digits);
        &self.factor_of_xi * z * theta(tau / z) * theta(r2 / (tau * z)) / (theta(tau * z) * theta(tau * r2 / z))
    }

    /// The real z near `start` at which ξ has this value, by Newton's method in log z.
    pub fn where_xi_is(&self, value: &Number, start: i32) -> Number {
        let Self { s, u, omega, .. } = self;
        let mut z = self.precision.number(start);
        for _ in 0..MAX_STEPS {
            let [xi, eta] = &[self.xi(&z), self.xi(&(1 / &z))];
            let step = (value - xi) / (omega * (1 - xi) * (xi - 2 * xi * eta + u * s));
            z = z * step.exp();
            if self.precision.is_last_step(&step) {
                break;
            }
        }
        z
    }

    /// Θ(r²z²).
    pub fn measure(&self, z: &Number) -> Number {
        self.capital_theta(&self.r2 * z * z)
    }

    /// Eₐ(z) = Θ(az) Θ(r²z/a).
    pub fn e(&self, a: &Number, z: &Number) -> Number {
        self.capital_theta(a * z) * self.capital_theta(&self.r2 * z / a)
    }

    /// Θ(x) = θ(x; r⁴).
    fn capital_theta(&self, x: Number) -> Number {
        theta(&x, &self.r4, self.precision.digits)
    }
}
