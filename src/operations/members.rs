//! What is measured of each element in a random sample.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::{
    group::{Element, Side, Walker},
    table::{Cell, Table},
};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Member {
    pub normal_form: String,
    pub length: usize,
    /// In each tree of the reduced pair.
    pub carets: usize,
    /// The number of columns in the forest diagram.
    pub width: usize,
    /// |d−| on the right.
    pub shortening_letters: usize,
}

impl Member {
    pub const HEADINGS: [&str; 5] = ["normal_form", "length", "carets", "width", "shortening_letters"];

    pub fn new(element: &Element) -> Self {
        Self {
            normal_form: element.to_string(),
            length: element.length(),
            carets: element.tree_pair().caret_count(),
            width: element.leaf_count() - 1,
            shortening_letters: Walker::from(element).shortening(Side::Right).count(),
        }
    }

    pub fn cells(&self) -> [Cell; 5] {
        let [length, carets, width, shortening] =
            [self.length, self.carets, self.width, self.shortening_letters].map(Cell::from);
        [Cell::formula(&self.normal_form), length, carets, width, shortening]
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Histogram {
    pub name: &'static str,
    /// Each value that occurs, rising, and how many members have it.
    pub counts: Vec<(usize, usize)>,
    pub csv: String,
}

pub fn histograms(members: &[Member]) -> [Histogram; 3] {
    let histogram = |name, value: fn(&Member) -> usize| {
        let mut counts = BTreeMap::<usize, usize>::new();
        members.iter().for_each(|member| *counts.entry(value(member)).or_default() += 1);
        let csv =
            Table::new([name, "elements"], counts.iter().map(|(&value, &count)| [value.into(), count.into()])).to_csv();
        Histogram { name, counts: counts.into_iter().collect(), csv }
    };
    [
        histogram("carets", |member| member.carets),
        histogram("width", |member| member.width),
        histogram("shortening_letters", |member| member.shortening_letters),
    ]
}
