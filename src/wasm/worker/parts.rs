//! Series on residues in the page: what a count will cost, one part for each worker, and the joining of the parts.

use std::{cell::RefCell, collections::HashMap};

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Clock, Listener, refused, throttled};
use crate::{
    control::{Cancelled, Control},
    operations::{Context, CountBridges, CountElements, CountGeodesics, MAX_BRIDGE_LENGTH},
    residues::{Assembly, Method, Part, PartError, Plan, ResidueError, SeriesName},
    series::Series,
};

/// So few terms take only a moment, and give the plot a start while the rest are computed.
pub(super) const QUICK_LAST: usize = 200;
const TRIAL_PARTS: usize = 4;

/// As in the first line of a saved part.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum SeriesWord {
    Growth,
    Geodesics,
    Bridges,
}

/// A [`Plan`] by any method.
trait AnyPlan {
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

    fn plan(self, last: usize) -> Result<Box<dyn AnyPlan>, JsError> {
        let context = Context::page(Default::default());
        Ok(match self {
            Self::Growth => Box::new(CountElements::parts(last, &context).map_err(refused)?),
            Self::Geodesics => Box::new(CountGeodesics::parts(last, &context).map_err(refused)?),
            Self::Bridges => Box::new(CountBridges::parts(last).map_err(refused)?),
        })
    }

    /// From a trial on this machine that is long enough to time, and short enough not to be noticed.
    fn seconds_per_unit_of_work(self) -> Result<f64, JsError> {
        thread_local!(static TIMED: RefCell<HashMap<SeriesWord, f64>> = RefCell::default());
        if let Some(seconds) = TIMED.with_borrow(|timed| timed.get(&self).copied()) {
            return Ok(seconds);
        }
        let plan = self.plan(if self == Self::Growth { 500 } else { 240 })?;
        let clock = Clock::new();
        // The first parts run before the browser has optimised the code.
        let mut least = f64::INFINITY;
        for place in 0..TRIAL_PARTS {
            let start = clock.milliseconds();
            plan.part(place, Control::on_this_thread())?;
            least = least.min((clock.milliseconds() - start) / 1000.0 / plan.work_per_part());
        }
        TIMED.with_borrow_mut(|timed| timed.insert(self, least));
        Ok(least)
    }
}

#[derive(Serialize, Tsify)]
pub struct Cost {
    series: SeriesWord,
    parts: usize,
    bytes_per_part: f64,
    /// An estimate.
    seconds_per_part: f64,
}

#[wasm_bindgen(js_name = costOf)]
pub fn cost_of(series: Ts<SeriesWord>, last: usize) -> Result<Ts<Cost>, JsError> {
    let series = series.to_rust()?;
    let plan = series.plan(last)?;
    let seconds_per_part = series.seconds_per_unit_of_work()? * plan.work_per_part();
    Ok(Cost { series, parts: plan.part_count(), bytes_per_part: plan.bytes_per_part(), seconds_per_part }.into_ts()?)
}

/// The text of one part, as `--work` saves it.
#[wasm_bindgen(js_name = computePart)]
pub fn compute_part(
    series: Ts<SeriesWord>,
    last: usize,
    place: usize,
    on_progress: &Listener,
) -> Result<String, JsError> {
    Ok(series.to_rust()?.plan(last)?.part(place, Control::watched_by(throttled(on_progress)))?)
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
pub(super) struct Joiner {
    name: SeriesName,
    last: usize,
    assembly: Assembly,
    series: Series,
}

impl Joiner {
    pub fn new(word: SeriesWord, last: usize, known: &[String]) -> Result<Self, JsError> {
        let last = word.last_for(last);
        let series = if known.len() > last.min(QUICK_LAST) {
            known.iter().take(last + 1).map(|term| term.parse::<BigUint>()).collect::<Result<_, _>>()?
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
