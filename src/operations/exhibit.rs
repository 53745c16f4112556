//! The plots and the further tables of an answer, each under the name by which the command and Python ask for it.

use std::collections::BTreeMap;

use serde::{Serialize, de::DeserializeOwned};

use super::refusal::Refusal;
use crate::{draw::plot::Plot, table::Table};

/// It gives `None` for an answer that has no such thing.
pub type Maker<Answer, Made> = (&'static str, fn(&Answer) -> Option<Made>);

pub trait Exhibit: Sized + 'static {
    /// The first is the usual one.
    const PLOTS: &[Maker<Self, Plot>];
    /// Besides its main table.
    const TABLES: &[Maker<Self, Table>] = &[];
    /// Whether it has a form as a b-file.
    const IS_SERIES: bool = false;

    fn exhibits(&self) -> Exhibits {
        Exhibits { plots: all_packed(self, Self::PLOTS), tables: all_packed(self, Self::TABLES) }
    }
}

/// All that an answer has, each packed, by name.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Exhibits {
    pub plots: BTreeMap<&'static str, String>,
    pub tables: BTreeMap<&'static str, String>,
}

pub fn all_packed<E>(answer: &E, makers: &[Maker<E, impl Serialize>]) -> BTreeMap<&'static str, String> {
    makers.iter().filter_map(|(name, make)| Some((*name, packed(&make(answer)?)))).collect()
}

/// A table or a plot as one text, which the page and Python hold and hand back.
pub fn packed(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("its keys are strings")
}

pub fn unpacked<T: DeserializeOwned>(text: &str) -> Result<T, Refusal> {
    serde_json::from_str(text).map_err(Refusal::request)
}

impl Table {
    /// The first column against another, for a plot.
    pub(super) fn points(&self, heading: &str) -> Vec<(f64, f64)> {
        self.points_by(heading, |text| text.parse().ok())
    }

    /// The same with logarithms to base 10. They are taken from the digits, since a count may be too large for a float.
    pub(super) fn logarithms(&self, heading: &str) -> Vec<(f64, f64)> {
        self.points_by(heading, |digits| Some(format!("0.{digits}").parse::<f64>().ok()?.log10() + digits.len() as f64))
    }

    fn points_by(&self, heading: &str, value: impl Fn(&str) -> Option<f64>) -> Vec<(f64, f64)> {
        let place = self.headings.iter().position(|cell| cell.to_string() == heading).expect("it is a heading");
        let point = |row: &Vec<_>| {
            let [x, y] = [&row[0], &row[place]].map(ToString::to_string);
            x.parse().ok().zip(value(&y))
        };
        self.rows.iter().filter_map(point).collect()
    }
}

/// The heights of some points.
pub(super) fn heights(points: &[(f64, f64)]) -> impl Iterator<Item = f64> + '_ {
    points.iter().map(|point| point.1)
}
