//! The search for p₀(n)a(n) + … + pᵣ(n)a(n + r) = 0, with polynomials p of degree at most d.
//!
//! Each n gives a linear equation in the (r + 1)(d + 1) coefficients. If some of the equations have no solution but
//! zero modulo a prime, they have none in the rationals, so a negative answer is a proof. `equations.rs` solves them,
//! `fit.rs` says where a solution holds and what confirms it, and `verdict.rs` chooses which equations to solve.

mod equations;
mod fit;
mod relation;
mod verdict;

pub use equations::MAX_SEARCH_SIZE;
pub use fit::{Fit, Suspect};
pub use relation::Recurrence;
pub use verdict::{SPARE_EQUATIONS, Verdict};

/// The orders and degrees for which the paper found no recurrence in f(0), …, f(1500).
pub const PAPERS_SEARCHES: [(usize, usize); 12] = [
    (749, 0),
    (165, 7),
    (99, 13),
    (61, 22),
    (52, 26),
    (43, 32),
    (35, 39),
    (26, 52),
    (23, 60),
    (17, 81),
    (10, 134),
    (4, 298),
];
