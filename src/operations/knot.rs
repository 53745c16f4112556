//! Jones's link of an element. An invariant that is past its limit is left out, and `too_large` says so.

use super::{Cell, Context, Given, Job, Need, Operation, Record, Refusal, Remarks, Value};
use crate::{dynamics::TooLarge, group::Element, knots::Link};

/// The diagram, its code as cells, and their text.
const BYTES_PER_LEAF: u64 = 3000;

pub struct FindKnot(pub Given<Element>);

pub struct Knot {
    pub components: usize,
    pub crossings: usize,
    pub determinant: Option<String>,
    /// Only for a knot.
    pub jones: Option<String>,
    pub pd: Vec<[usize; 4]>,
    pub too_large: Vec<String>,
}

impl Operation for FindKnot {
    type Answer = Knot;

    fn plan(self, context: &Context) -> Result<Job<Knot>, Refusal> {
        let mut remarks = Remarks::default();
        let element = remarks.element("", self.0, context)?;
        let need = Need::on_one_thread(BYTES_PER_LEAF * element.leaf_count() as u64);
        Ok(Job::new(context, "this link".to_owned(), need, move |_| Ok(Knot::new(&element))).with(remarks))
    }
}

impl Knot {
    /// The columns that it adds to a table of elements.
    pub const HEADINGS: [&str; 5] = ["components", "crossings", "determinant", "jones", "pd"];

    pub fn new(element: &Element) -> Self {
        let link = Link::new(element);
        let mut too_large = Vec::new();
        let mut note = |refusal: TooLarge| too_large.push(refusal.to_string());
        Self {
            components: link.components(),
            crossings: link.crossings(),
            determinant: link.determinant().map_err(&mut note).ok().map(|determinant| determinant.to_string()),
            jones: link.jones().map_err(&mut note).ok().flatten().map(|jones| jones.to_string()),
            pd: link.pd(),
            too_large,
        }
    }

    /// As Python writes it, so that it can be given to `spherogram.Link`.
    pub fn pd_text(&self) -> String {
        format!("{:?}", self.pd)
    }

    /// Under each of the headings.
    pub fn cells(&self) -> [Cell; 5] {
        [
            self.components.into(),
            self.crossings.into(),
            self.determinant.clone().map_or(Cell::Empty, Cell::Integer),
            self.jones.clone().map_or(Cell::Empty, Cell::Formula),
            Cell::Text(self.pd_text()),
        ]
    }

    /// The fields, without what was too large.
    pub fn invariants(&self) -> Vec<(&'static str, Value)> {
        let [others @ .., _] = self.cells().map(Value::Cell);
        let pd = Value::Nested(self.pd.iter().map(|edges| Value::List(edges.map(Cell::from).into())).collect());
        Self::HEADINGS.into_iter().zip(others.into_iter().chain([pd])).collect()
    }
}

impl Record for Knot {
    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let mut fields = self.invariants();
        fields.push(("too_large", Value::List(self.too_large.iter().map(Cell::text).collect())));
        fields
    }

    fn summary(&self) -> Option<String> {
        let said = Self::HEADINGS.into_iter().zip(self.cells()).filter(|(_, cell)| !cell.is_blank());
        let lines = said.map(|(name, cell)| format!("{name:<13}{cell}"));
        Some(Vec::from_iter(lines.chain(self.too_large.iter().map(|why| format!("left out     {why}")))).join("\n"))
    }
}
