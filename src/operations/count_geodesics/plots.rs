//! The plots of g(n): its root and its ratio beside the known bounds, and the mean number of geodesics to an element.

use super::table::{GeodesicRow, GeodesicTable};
use crate::{
    draw::plot::{Approach, Axis, Level, MAX_DOTS, Plot},
    operations::exhibit::{Exhibit, Maker, heights},
    table::Table,
};

/// So much of a bound is written in its label.
const LABEL_DIGITS: usize = 7;

impl GeodesicTable {
    fn last(&self) -> usize {
        self.geodesics.terms().len() - 1
    }

    fn last_row(&self) -> GeodesicRow {
        self.rows_from(self.last()).next().expect("there is a term")
    }

    /// The first values are far from the limit and would flatten the rest.
    fn first_plotted(&self) -> usize {
        match self.last() {
            last @ 100.. => last / 10,
            11.. => 5,
            _ => 1,
        }
    }

    /// Whether the plots mark the terms that are not published.
    pub fn has_hollow_dots(&self) -> bool {
        self.last_published
            .is_some_and(|published| published < self.last() && self.last() - self.first_plotted() < MAX_DOTS)
    }

    fn approach(&self, label: &str, last_value: &str, logarithm: impl Fn(usize) -> f64) -> Plot {
        let level = |(side, bound): (&str, Option<String>)| {
            let bound = bound?;
            Some(Level { value: bound.parse().ok()?, label: format!("{side} bound {}…", bound.get(..LABEL_DIGITS)?) })
        };
        let upper = self.geodesics.upper_bound().map(|bound| bound.value.to_string());
        let last = self.last();
        let approach = Approach {
            label,
            points: (self.first_plotted()..=last).map(|n| (n as f64, 10f64.powf(logarithm(n)))).collect(),
            last: last as f64,
            against_inverse: false,
            levels: [("upper", upper), ("lower", self.lower_bound.clone())].into_iter().filter_map(level).collect(),
            last_solid: self.last_published.unwrap_or(last) as f64,
        };
        let last_value = if last_value.is_empty() { "not defined" } else { last_value };
        approach.plot(format!("The {label} against n, with the known bounds. At n = {last} it is {last_value}."))
    }

    pub fn roots(&self) -> Plot {
        self.approach("nth root of g(n)", &self.last_row().root, |n| self.geodesics.log10(n) / n as f64)
    }

    pub fn ratios(&self) -> Plot {
        let logarithm = |n: usize| self.geodesics.log10(n) - self.geodesics.log10(n - 1);
        self.approach("ratio of successive terms", &self.last_row().ratio, logarithm)
    }

    pub fn mean_plot(&self) -> Plot {
        let GeodesicRow { n: last, mean, .. } = self.last_row();
        let points = Vec::from_iter((0..=last).map(|n| (n as f64, self.geodesics.log10(n) - self.elements.log10(n))));
        let description = format!(
            "The mean number of shortest words of an element of length n, on a log scale. At n = {last} it is {mean}."
        );
        let y = Axis::powers_of_ten("mean number of shortest words", heights(&points));
        Plot::new(description, Axis::integers("n", 0.0, last as f64), y).with_curve(&points, usize::MAX)
    }
}

impl Exhibit for GeodesicTable {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("roots", |table| Some(table.roots())),
        ("ratios", |table| Some(table.ratios())),
        ("means", |table| Some(table.mean_plot())),
    ];
    const TABLES: &[Maker<Self, Table>] =
        &[("terms", |table| Some(table.terms())), ("means", |table| Some(table.means()))];
    const IS_SERIES: bool = true;
}
