//! The symmetric form ⟨ij|h⟩, by the trapezoidal rule on the unit circle, and the series F(t) that follows from it.

use std::cell::OnceCell;

use super::{
    curve::{Curve, Precision},
    functions::{
        Function::{self, F1, F2, F3},
        Functions, Left,
    },
    number::Number,
    theta::euler_cubed,
};

/// The function a + b·P, as [a, b].
pub(super) type Linear = [Number; 2];

fn at(h: &Linear, p: &Number) -> Number {
    &h[0] + &h[1] * p
}

struct Node {
    z: Number,
    xi: Number,
    /// Θ(r²z²) and P are real on the circle.
    measure: Number,
    p: Number,
}

pub(super) struct Form {
    pub functions: Functions,
    /// Those in the upper half plane. The others are their conjugates.
    nodes: Vec<Node>,
    /// Each function's values there.
    values: [OnceCell<Vec<Number>>; 3],
}

impl Form {
    pub fn new(t: &Number, precision: Precision) -> Self {
        Self::with_root(t, None, precision)
    }

    /// With either square root of δL.
    pub fn with_root(t: &Number, root_l: Option<Number>, precision: Precision) -> Self {
        let curve = Curve::new(t, precision);
        let node = |k: i32| {
            let z = Number::on_circle(&(precision.number(2 * k + 1) / precision.nodes));
            let xi = curve.xi(&z);
            Node { measure: curve.measure(&z), p: 1 / ((1 - &xi) * (1 - xi.conjugate())), z, xi }
        };
        let nodes = (0..precision.nodes / 2).map(node).collect();
        Self { functions: Functions::new(curve, root_l), nodes, values: Default::default() }
    }

    pub fn curve(&self) -> &Curve {
        &self.functions.curve
    }

    fn values(&self, function: Function) -> &[Number] {
        let value = |node: &Node| self.functions.value(function, &node.z, &node.xi);
        self.values[function as usize].get_or_init(|| self.nodes.iter().map(value).collect())
    }

    /// Tᵢⱼ(h), the mean of the integrand over the nodes.
    pub fn mean(&self, i: Function, j: Function, h: &Linear) -> Number {
        let products = self.values(i).iter().zip(self.values(j)).map(|(f_i, f_j)| f_i * f_j.conjugate());
        let terms = self.nodes.iter().zip(products).map(|(node, product)| &node.measure * at(h, &node.p) * product);
        terms.sum::<Number>().real_part() / self.nodes.len() as i32
    }

    /// Rᵢⱼ, the integrand's residue at zR.
    fn residue_r(&self, i: Function, j: Function, h: &Linear) -> Number {
        let functions @ Functions { curve, root_r, eta_r, z_r, .. } = &self.functions;
        let Curve { t, u, v, tau, omega, .. } = curve;
        let rho3 = -1 / (omega * t * v * root_r * curve.e(tau, z_r));
        let rho = match i {
            F1 => return 0.into(),
            F2 => (t - u) * functions.c1() * rho3,
            F3 => rho3,
        };
        rho * curve.measure(z_r) * at(h, &(1 / (v * (1 - eta_r)))) * functions.value(j, &(1 / z_r), eta_r)
    }

    /// Sᵢ₁, the integrand's residue at zL, divided by 1 + zL^−M. The other Sᵢⱼ are 0.
    fn share_of_residue_l(&self, i: Function, h: &Linear) -> Number {
        let Curve { s, u, r4, precision, .. } = self.curve();
        let Left { xi_l, xi_star, z_l } = self.functions.left();
        let residue = (u - xi_star) * at(h, &(xi_l / (u * s))) * self.functions.value(i, z_l, xi_l);
        residue / euler_cubed(r4, precision.digits) / (1 + z_l.pow(-precision.nodes))
    }

    /// ⟨ij|h⟩. The nodes count a pole at p 1/(1 + p^M) times, where the contour counts it once or not at all.
    pub fn bracket(&self, i: Function, j: Function, h: &Linear) -> Number {
        let share_r = 1 / (1 + self.functions.z_r.pow(self.curve().precision.nodes));
        let mut sum = self.mean(i, j, h);
        for (i, j) in [(i, j), (j, i)] {
            sum = sum - self.residue_r(i, j, h) * &share_r;
            if j == F1 {
                sum = sum + self.share_of_residue_l(i, h);
            }
        }
        sum
    }

    /// 1 − usP.
    pub fn one_less_usp(&self) -> Linear {
        let Curve { s, u, .. } = self.curve();
        [1.into(), -&(u * s)]
    }

    /// 1 − utP.
    pub fn one_less_utp(&self) -> Linear {
        let Curve { t, u, .. } = self.curve();
        [1.into(), -&(u * t)]
    }

    /// ⟨ii|1 − usP⟩, whose zeros are poles of F.
    pub fn denominator(&self, i: Function) -> Number {
        self.bracket(i, i, &self.one_less_usp())
    }

    /// ⟨11|1⟩.
    pub fn numerator_of_q1(&self) -> Number {
        self.bracket(F1, F1, &[1.into(), 0.into()])
    }

    pub fn q1(&self) -> Number {
        self.numerator_of_q1() / self.denominator(F1)
    }

    /// What F(t) would be with this Q₁. It is linear in Q₁.
    pub fn series_from(&self, q1: &Number) -> Number {
        let Curve { t, s, u, .. } = self.curve();
        let (us, ut) = (&(u * s), &(u * t));
        let h1 = &[1 - q1, us * q1];
        let q2 = &((self.bracket(F2, F1, h1) + self.bracket(F3, F1, &[0.into(), us * q1]))
            / self.bracket(F3, F1, &self.one_less_utp()));
        let h2 = &[-q2, us * q1 + ut * q2];
        let h3 = &[0.into(), us * q1 + 2 * ut * q2];
        let q3 =
            (self.bracket(F2, F2, h1) + 2 * self.bracket(F2, F3, h2) + self.bracket(F3, F3, h3)) / self.denominator(F3);
        u * u * q3 / s
    }

    /// F(t).
    pub fn series(&self) -> Number {
        self.series_from(&self.q1())
    }
}
