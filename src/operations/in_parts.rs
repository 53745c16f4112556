//! A count on residues for the page, whose workers each compute a part, and which shows the terms as they are checked.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Context, CountBridges, CountElements, CountGeodesics, MAX_BRIDGE_LENGTH, Refusal};
use crate::{
    control::{Cancelled, Control},
    residues::{Assembly, Method, Part, PartError, Plan, ResidueError, SeriesName},
    series::Series,
};

/// So few terms take only a moment, and give the plot a start while the rest are computed.
pub const QUICK_LAST: usize = 200;

/// As in the first line of a saved part.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum SeriesWord {
    Growth,
    Geodesics,
    Bridges,
}

/// A [`Plan`] by any method.
pub trait AnyPlan {
    fn name(&self) -> SeriesName;
    fn part_count(&self) -> usize;
    fn work_per_part(&self) -> f64;
    fn bytes_per_part(&self) -> f64;
    fn assembly(&self) -> Assembly;
    fn part(&self, place: usize, control: Control) -> Result<String, Cancelled>;
    fn whole(&self) -> Result<Series, ResidueError>;
}

impl<M: Method> AnyPlan for Plan<M> {
    fn name(&self) -> SeriesName {
        M::SERIES
    }

    fn part_count(&self) -> usize {
        self.moduli().len()
    }

    fn work_per_part(&self) -> f64 {
        self.method.work_per_part() as f64
    }

    fn bytes_per_part(&self) -> f64 {
        self.method.bytes_per_part() as f64
    }

    fn assembly(&self) -> Assembly {
        Assembly::new(self)
    }

    fn part(&self, place: usize, control: Control) -> Result<String, Cancelled> {
        let mut text = String::new();
        self.compute_with(&[place], control, |part| {
            text = part.to_string();
            Ok::<(), Cancelled>(())
        })?;
        Ok(text)
    }

    fn whole(&self) -> Result<Series, ResidueError> {
        self.count(Control::on_this_thread())
    }
}

impl SeriesWord {
    /// How far this series goes in a count to N.
    fn last_for(self, last: usize) -> usize {
        if self == Self::Bridges { last.min(MAX_BRIDGE_LENGTH) } else { last }
    }

    pub fn plan(self, last: usize) -> Result<Box<dyn AnyPlan>, Refusal> {
        let context = Context::page(Default::default());
        Ok(match self {
            Self::Growth => Box::new(CountElements::parts(last, &context)?),
            Self::Geodesics => Box::new(CountGeodesics::parts(last, &context)?),
            Self::Bridges => Box::new(CountBridges::parts(last)?),
        })
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum PartVerdict {
    Used,
    /// Damaged, or for a smaller N.
    Unusable,
    LaterFormat,
    FailedCheck,
}

/// The terms that an earlier count has checked, as decimals.
#[derive(Deserialize, Tsify)]
pub struct KnownTerms {
    pub growth: Vec<String>,
    pub geodesics: Vec<String>,
    pub bridges: Vec<String>,
}

/// One series, growing as its parts arrive.
pub struct Joiner {
    name: SeriesName,
    last: usize,
    assembly: Assembly,
    series: Series,
}

impl Joiner {
    pub fn new(word: SeriesWord, last: usize, known: &[String]) -> Result<Self, Refusal> {
        let last = word.last_for(last);
        let series = if known.len() > last.min(QUICK_LAST) {
            known
                .iter()
                .take(last + 1)
                .map(|term| term.parse::<BigUint>())
                .collect::<Result<_, _>>()
                .map_err(Refusal::request)?
        } else {
            word.plan(last.min(QUICK_LAST))?.whole()?
        };
        let plan = word.plan(last)?;
        Ok(Self { name: plan.name(), last, assembly: plan.assembly(), series })
    }

    pub fn add(&mut self, part: &str) -> PartVerdict {
        match Part::read(self.name, part).map(|part| self.assembly.add(&part)) {
            Ok(Ok(())) => PartVerdict::Used,
            Ok(Err(ResidueError::FailedCheck { .. })) => PartVerdict::FailedCheck,
            Err(PartError::LaterFormat(_)) => PartVerdict::LaterFormat,
            _ => PartVerdict::Unusable,
        }
    }

    /// Takes in the terms that have been checked since the last call.
    pub fn catch_up(&mut self) {
        let checked = self.assembly.checked_terms();
        if checked.terms().len() > self.series.terms().len() {
            self.series = checked;
        }
    }

    pub fn series(&self) -> &Series {
        &self.series
    }

    pub fn is_whole(&self) -> bool {
        self.series.terms().len() > self.last
    }
}
