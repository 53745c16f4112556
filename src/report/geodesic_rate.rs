//! The growth rate of F's geodesics: what the bridges prove, and apart from that, what the approximants estimate.

use serde::Serialize;

use crate::{
    control::{Cancelled, Control},
    geodesics::recurrence::LowerBound,
    series::{Approximants, Sequence, Series},
};

/// Longer bridges are not counted. These already give every place of the lower bound that the estimate leaves room for.
pub const LONGEST_BRIDGES: usize = 1000;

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
    /// Only the places on which the approximants agree.
    pub value: String,
    /// The most terms that any of them uses.
    pub terms: usize,
}

impl RateEstimate {
    /// From the singularity nearest to 0, if the approximants agree on one.
    pub fn new(geodesics: &Sequence, control: Control) -> Result<Option<Self>, Cancelled> {
        let Approximants { each, agreed } = geodesics.approximants(Approximants::USUAL_TERMS, control)?;
        let terms = each.iter().map(|approximant| approximant.terms).max().unwrap_or_default();
        Ok(agreed.into_iter().next().map(|nearest| Self { value: nearest.growth, terms }))
    }
}
