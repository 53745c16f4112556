//! The growth rate of F's geodesics: what the bridges prove, and apart from that, what the analysis estimates.

use serde::Serialize;

use crate::{
    control::{Cancelled, Control},
    geodesics::recurrence::LowerBound,
    operations::analyse::{OwnSeries, Subject},
    series::{Approximants, Sequence, Series},
};

/// Longer bridges are not counted. These already give every place of the lower bound that the estimate leaves room for.
pub const MAX_BRIDGE_LENGTH: usize = 1000;

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct BridgeBound {
    /// The length of the longest bridges.
    pub n: usize,
    pub value: String,
    /// The least f(n)^(1/n), rounded up, if that is below the bound. Then geodesics grow strictly faster than elements.
    pub above_elements: Option<String>,
}

impl BridgeBound {
    pub fn new(bridges: &Series, elements: &Series) -> Option<Self> {
        let LowerBound { n, value } = LowerBound::from_bridges(bridges)?;
        let element_rate = elements.upper_bound().map(|bound| bound.value).filter(|rate| *rate < value);
        Some(Self { n, value: value.to_string(), above_elements: element_rate.map(|rate| rate.to_string()) })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct RateEstimate {
    pub value: String,
    pub margin: String,
    /// How many terms it uses.
    pub terms: usize,
    pub basis: String,
}

impl RateEstimate {
    /// The same as the analysis of g gives.
    pub fn new(geodesics: &Series, control: Control) -> Result<Option<Self>, Cancelled> {
        let subject = Subject::computed(Sequence::from(geodesics), OwnSeries::G);
        let estimate = subject.findings(Approximants::USUAL_TERMS, control)?.estimate;
        Ok(estimate.map(|estimate| Self {
            basis: estimate.basis(),
            value: estimate.growth_rate,
            margin: estimate.margin,
            terms: estimate.terms,
        }))
    }
}
