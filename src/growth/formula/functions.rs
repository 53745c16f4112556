//! The three functions f₁, f₂ and f₃ on the curve. What only one of them needs is found when it is first asked for.

use std::cell::OnceCell;

use super::{curve::Curve, number::Number};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Function {
    F1,
    F2,
    F3,
}

pub(super) struct Functions {
    pub curve: Curve,
    /// √δR.
    pub root_r: Number,
    pub eta_r: Number,
    pub z_r: Number,
    /// √δL, if it is not the positive root.
    root_l: Option<Number>,
    left: OnceCell<Left>,
    lambert: OnceCell<Lambert>,
}

/// What comes from δL.
pub(super) struct Left {
    pub xi_l: Number,
    pub xi_star: Number,
    pub z_l: Number,
}

struct Lambert {
    /// Of (z/r)ⁿ + (r/z)ⁿ in L(z), from n = 1.
    coefficients: Vec<Number>,
    /// L(1/τ).
    at_pole_of_xi: Number,
}

pub(super) fn delta_r(t: &Number) -> Number {
    1 - 2 * t + t.pow(2) - 2 * t.pow(3) - 6 * t.pow(4) + t.pow(6)
}

fn sum_lambert(coefficients: &[Number], r: &Number, z: &Number) -> Number {
    let by_horner = |x: Number| coefficients.iter().rev().fold(Number::from(0), |sum, term| (sum + term) * &x);
    by_horner(z / r) + by_horner(r / z)
}

impl Functions {
    pub fn new(curve: Curve, root_l: Option<Number>) -> Self {
        let Curve { t, u, .. } = &curve;
        let root_r = delta_r(t).sqrt();
        let eta_r = (1 + u * t - &root_r) / 2;
        let z_r = curve.where_xi_is(t, 1);
        Self { curve, root_r, eta_r, z_r, root_l, left: OnceCell::new(), lambert: OnceCell::new() }
    }

    pub fn left(&self) -> &Left {
        self.left.get_or_init(|| {
            let Curve { t, s, u, .. } = &self.curve;
            let root_l = self.root_l.clone().unwrap_or_else(|| (1 - 6 * s + s * s).sqrt());
            let xi_l = (1 + s - root_l) / 2;
            let z_l = self.curve.where_xi_is(&xi_l, if t.is_negative() { -1 } else { 1 });
            Left { xi_star: s + u * s / &xi_l, xi_l, z_l }
        })
    }

    fn lambert(&self) -> &Lambert {
        self.lambert.get_or_init(|| {
            let Curve { tau, r, r4, q, precision, .. } = &self.curve;
            let (z_l, z_r) = (&self.left().z_l, &self.z_r);
            let [a1, a2, a3, a4] = [q * z_l / r.pow(3), q * z_r / r, r.pow(7) / z_l, r.pow(5) / z_r];
            let coefficient = |n| (a1.pow(n) - a2.pow(n) + a3.pow(n) - a4.pow(n)) / ((1 - q.pow(n)) * (1 - r4.pow(n)));
            let coefficients = Vec::from_iter((1..=precision.digits as i32).map(coefficient));
            Lambert { at_pole_of_xi: sum_lambert(&coefficients, r, &(1 / tau)), coefficients }
        })
    }

    pub fn c1(&self) -> Number {
        let Curve { t, u, v, .. } = &self.curve;
        t / (v * (u - t) * (&self.eta_r - v))
    }

    /// W(z).
    fn w(&self, z: &Number, xi: &Number) -> Number {
        let Curve { t, s, u, v, r, omega, .. } = &self.curve;
        let (xi_star, Lambert { coefficients, at_pole_of_xi }) = (&self.left().xi_star, self.lambert());
        let c0 = (xi_star - t - s) / ((t - u) * (t - xi_star));
        let kappa = 1 / (t * v * v * (u - t) * (u - 2 * t) * omega);
        c0 + (u - xi) * (self.c1() / (xi - t) - kappa * (sum_lambert(coefficients, r, z) - at_pole_of_xi))
    }

    /// At z, where ξ has this value.
    pub fn value(&self, function: Function, z: &Number, xi: &Number) -> Number {
        let curve @ Curve { t, u, tau, .. } = &self.curve;
        match function {
            Function::F1 => (u - xi) / curve.e(&self.left().z_l, z),
            Function::F2 => self.w(z, xi) / curve.e(tau, z),
            Function::F3 => 1 / ((t - xi) * curve.e(tau, z)),
        }
    }
}
