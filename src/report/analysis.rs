//! The analysis of a series.

use serde::Serialize;

use crate::series::{Approximants, Distances, PAPERS_SEARCHES, Scientific, Search, Series};
use crate::text_file::{csv, or_empty};

/// A search that is chosen for the user has this many more equations than unknowns, so that a fit means something.
const SPARE_EQUATIONS: usize = 3;
const PAPERS_TERMS: usize = 1501;

/// The estimates that take no time.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Convergence {
    pub terms: usize,
    pub distances: Vec<Distances>,
    pub amplitude: Option<String>,
    pub correction_growth: Vec<(usize, Scientific)>,
}

impl Convergence {
    pub fn new(series: &Series) -> Self {
        Self {
            terms: series.terms().len(),
            distances: series.distances_from_guba(),
            amplitude: series.amplitude(),
            correction_growth: series.correction_growth(),
        }
    }

    pub fn distances_csv(&self) -> String {
        let headings = ["n", "root_minus_gamma", "ratio_minus_gamma", "doubling_minus_gamma"];
        csv(headings, self.distances.iter().map(distance_fields))
    }

    pub fn correction_csv(&self) -> String {
        csv(
            ["n", "correction_growth"],
            self.correction_growth.iter().map(|(n, rate)| [n.to_string(), rate.to_string()]),
        )
    }
}

pub fn distance_fields(row: &Distances) -> [String; 4] {
    [row.n.to_string(), or_empty(row.root), or_empty(row.ratio), or_empty(row.doubling)]
}

pub fn roots_csv(approximants: &Approximants) -> String {
    let rows = approximants.each.iter().flat_map(|approximant| {
        approximant.roots.iter().map(|root| {
            let (order, degree) = (approximant.order.to_string(), approximant.degree.to_string());
            [order, degree, root.re.to_string(), root.im.to_string(), or_empty(root.exponent)]
        })
    });
    csv(["order", "degree", "estimated_re", "estimated_im", "estimated_exponent"], rows)
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct SearchReport {
    pub order: usize,
    pub degree: usize,
    pub outcome: &'static str,
    pub recurrence: Option<String>,
    pub sentence: String,
}

impl SearchReport {
    pub fn new((order, degree): (usize, usize), search: &Search) -> Self {
        let (outcome, recurrence) = match search {
            Search::NoRecurrence => ("none", None),
            Search::Found(recurrence) => ("found", Some(recurrence.to_string())),
            Search::OnlyModular => ("undecided", None),
            Search::TooFewTerms(_) => ("too_few_terms", None),
            Search::TooLarge => ("too_large", None),
        };
        Self { order, degree, outcome, recurrence, sentence: search.to_string() }
    }
}

/// The paper's orders and degrees if there are as many terms as it had. Otherwise the greatest degree that the terms
/// can decide for each order that is a power of 2, and the greatest order with constant coefficients.
pub fn usual_searches(terms: usize) -> Vec<(usize, usize)> {
    if terms >= PAPERS_TERMS {
        return PAPERS_SEARCHES.into();
    }
    let degree_for = |order: usize| (terms.checked_sub(order + SPARE_EQUATIONS)? / (order + 1)).checked_sub(1);
    let pairs =
        (0..).map(|power| 1 << power).map_while(|order| Some((order, degree_for(order).filter(|&degree| degree > 0)?)));
    pairs.chain([((terms.saturating_sub(SPARE_EQUATIONS + 1) / 2).max(1), 0)]).collect()
}
