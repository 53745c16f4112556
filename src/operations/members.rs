//! What is measured of each element in a random sample.

use std::{borrow::Borrow, collections::BTreeMap};

use serde::Serialize;

use super::exhibit::{Exhibit, Maker};
use crate::{
    draw::{
        figure::Colour,
        plot::{Axis, Kind, Plot, Shape},
    },
    group::{Element, Side, Walker},
    table::{Cell, Table},
};

/// From the middle of a bar to its side.
const BAR_REACH: f64 = 0.42;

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

/// How many members have each value.
#[derive(Default)]
struct Counts(BTreeMap<usize, usize>);

/// They take members one at a time, so that a sphere of any size can be measured.
#[derive(Default)]
pub struct Histograms {
    carets: Counts,
    width: Counts,
    shortening_letters: Counts,
}

impl<M: Borrow<Member>> FromIterator<M> for Histograms {
    fn from_iter<I: IntoIterator<Item = M>>(members: I) -> Self {
        let mut all = Self::default();
        for member in members {
            let member = member.borrow();
            *all.carets.0.entry(member.carets).or_default() += 1;
            *all.width.0.entry(member.width).or_default() += 1;
            *all.shortening_letters.0.entry(member.shortening_letters).or_default() += 1;
        }
        all
    }
}

impl Counts {
    fn table(&self, heading: &str) -> Table {
        Table::new([heading, "elements"], self.0.iter().map(|(&value, &count)| [value.into(), count.into()]))
    }

    fn plot(&self, title: &str) -> Option<Plot> {
        let (least, most) = (*self.0.first_key_value()?.0 as f64, *self.0.last_key_value()?.0 as f64);
        let mut x = Axis::integers(&title.to_lowercase(), least, most);
        x.range = (least - 0.6, most + 0.6);
        x.ticks.retain(|tick| tick.0 <= most);
        let y = Axis::integers("elements", 0.0, *self.0.values().max()? as f64);
        let listed = Vec::from_iter(self.0.iter().map(|(value, count)| format!("{count} with {value}"))).join(", ");
        let corners = |(&value, &count): (&usize, &usize)| {
            [(value as f64 - BAR_REACH, 0.0), (value as f64 + BAR_REACH, count as f64)]
        };
        let floor = [(x.range.0, 0.0), (x.range.1, 0.0)];
        let plot = Plot { shape: Shape::Low, ..Plot::new(format!("Histogram. {title}: {listed}."), x, y) };
        Some(plot.with(Kind::Boxes, Colour::Top, self.0.iter().flat_map(corners)).with(
            Kind::THIN_LINE,
            Colour::Ink,
            floor,
        ))
    }
}

impl Exhibit for Histograms {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("carets", |all| all.carets.plot("Carets")),
        ("width", |all| all.width.plot("Width")),
        ("shortening-letters", |all| all.shortening_letters.plot("Shortening letters")),
    ];
    const TABLES: &[Maker<Self, Table>] = &[
        ("carets", |all| Some(all.carets.table("carets"))),
        ("width", |all| Some(all.width.table("width"))),
        ("shortening-letters", |all| Some(all.shortening_letters.table("shortening_letters"))),
    ];
}
