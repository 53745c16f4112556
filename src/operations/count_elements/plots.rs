//! The plots of f(n): its nth root, and how far the ratio of successive terms is from Guba's bound.

use super::table::GrowthTable;
use crate::{
    draw::plot::{Approach, Axis, Level, Plot, index_axis},
    operations::exhibit::{Exhibit, Maker, heights},
    series::{GAMMA, Scientific},
    table::{Cell, Table},
};

/// The horizontal axis.
#[derive(Clone, Copy)]
pub struct GrowthAxis {
    pub first: usize,
    /// It may lie past the terms so far.
    pub last: usize,
    pub against_inverse: bool,
}

impl GrowthAxis {
    /// The first terms are far from the limit and would flatten the rest. The paper's plots start at 50.
    pub fn usual_first(last: usize) -> usize {
        match last {
            500.. => 50,
            100.. => 10,
            _ => 1,
        }
    }
}

impl GrowthTable {
    fn last(&self) -> usize {
        self.0.terms().len() - 1
    }

    fn usual_axis(&self, against_inverse: bool) -> GrowthAxis {
        GrowthAxis { first: GrowthAxis::usual_first(self.last()), last: self.last(), against_inverse }
    }

    fn span(&self, axis: GrowthAxis) -> String {
        let variable = if axis.against_inverse { "1/n" } else { "n" };
        format!("against {variable}, from n = {} to {}", axis.first, self.last())
    }

    pub fn roots(&self, axis: GrowthAxis) -> Plot {
        let last_root = Cell::decimal(self.0.rows_from(self.last()).next().and_then(|row| row.nth_root));
        let approach = Approach {
            label: "nth root of f(n)",
            points: (axis.first..=self.last()).map(|n| (n as f64, 10f64.powf(self.0.log10(n) / n as f64))).collect(),
            last: axis.last as f64,
            against_inverse: axis.against_inverse,
            levels: vec![Level { value: GAMMA, label: "Guba’s bound (3 + √5)/2".to_owned() }],
            last_solid: f64::INFINITY,
        };
        approach.plot(format!("The nth root of f(n) {}, above Guba’s bound. It ends at {last_root}.", self.span(axis)))
    }

    /// `distance` is f(n)/f(n − 1) − γ, which a caller may have kept.
    pub(crate) fn ratios(&self, axis: GrowthAxis, distance: impl Fn(usize) -> Option<Scientific>) -> Plot {
        let point = |n: usize| {
            let x = if axis.against_inverse { (n as f64).recip() } else { n as f64 };
            Some((x, distance(n)?.log10()))
        };
        let points = Vec::from_iter((axis.first..=self.last()).filter_map(point));
        let description = format!(
            "The distance of the ratio of successive terms from Guba’s bound, on a log scale, {}. The ratio ends at {}, \
             and the distance at {}.",
            self.span(axis),
            Cell::decimal(self.0.rows_from(self.last()).next().and_then(|row| row.ratio)),
            Cell::float(distance(self.last())),
        );
        let x = index_axis(axis.first as f64, axis.last as f64, axis.against_inverse);
        let y = Axis::powers_of_ten("distance from Guba’s bound", heights(&points));
        Plot::new(description, x, y).with_curve(&points, usize::MAX)
    }
}

impl Exhibit for GrowthTable {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("roots", |table| Some(table.roots(table.usual_axis(false)))),
        ("roots-against-inverse", |table| Some(table.roots(table.usual_axis(true)))),
        ("ratios", |table| Some(table.ratios(table.usual_axis(false), |n| table.0.ratio_less_gamma(n)))),
    ];
    const TABLES: &[Maker<Self, Table>] =
        &[("terms", |table| Some(table.terms())), ("distances", |table| Some(table.distances()))];
    const IS_SERIES: bool = true;
}
