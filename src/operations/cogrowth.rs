//! How many words of each length equal the identity, and what that proves about the norm of the random walk.

use super::{
    Cell, Context, Exhibit, GivenGenerators, Job, Maker, Need, Operation, Record, Refusal, Remarks, Table, Value,
    context::within_limit, exhibit::heights,
};
use crate::{
    cayley,
    cogrowth::{self, NormBounds},
    draw::plot::{Axis, Level, Plot},
    series::{Decimal, Series},
};

/// Said with every count of cogrowth.
pub const ABOUT_COGROWTH: &str = "For x0 and x1 the published record is length 62 (Elvey Price and Guttmann). The norm is 1 \
    just when the group is amenable, and these bounds do not say whether it is.";

pub struct Cogrowth {
    pub last: usize,
    pub generators: GivenGenerators,
}

pub struct CogrowthTable {
    pub counts: Table,
    pub norm_bounds: Table,
    pub free_norm: Decimal,
}

impl Operation for Cogrowth {
    type Answer = CogrowthTable;

    fn plan(self, context: &Context) -> Result<Job<CogrowthTable>, Refusal> {
        let last = self.last;
        within_limit("length", last, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(self.generators, context)?;
        let need = Need::shared(generators.memory_for_cogrowth(last));
        let job = Job::new(context, format!("length {last}"), need, move |control| {
            Ok(CogrowthTable::new(&cayley::cogrowth(&generators, last, control)?))
        });
        Ok(job.with(remarks))
    }
}

impl CogrowthTable {
    fn new(cogrowth: &cogrowth::Cogrowth) -> Self {
        let [all, reduced] = [&cogrowth.trivial_words, &cogrowth.reduced_trivial_words].map(Series::terms);
        let row = |n: usize| [n.into(), (&all[n]).into(), (&reduced[n]).into()];
        let counts = Table::new(["n", "trivial_words", "reduced_trivial_words"], (0..all.len()).map(row));
        let row = |NormBounds { n, from_root, from_ratio }| {
            [n.into(), Cell::decimal(Some(from_root)), Cell::decimal(Some(from_ratio))]
        };
        let norm_bounds = Table::new(["n", "from_root", "from_ratio"], cogrowth.norm_bounds().into_iter().map(row));
        Self { counts, norm_bounds, free_norm: cogrowth.free_norm() }
    }
}

impl Record for CogrowthTable {
    fn table(&self) -> Option<&Table> {
        Some(&self.counts)
    }

    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        vec![
            ("norm_bounds", Value::Table(self.norm_bounds.clone())),
            ("free_norm", Value::Cell(Cell::decimal(Some(&self.free_norm)))),
        ]
    }

    fn summary(&self) -> Option<String> {
        let rows = &self.norm_bounds.rows;
        let bound = rows.last()?.last()?;
        let n = 2 * rows.len();
        Some(format!(
            "The random walk has norm at least {bound}, from lengths {} and {n}, rounded down.\n\
             In a free group on as many generators it is {}, and no group has less.\n{ABOUT_COGROWTH}",
            n - 2,
            self.free_norm
        ))
    }
}

impl Exhibit for CogrowthTable {
    const PLOTS: &[Maker<Self, Plot>] = &[("norm", Self::norm_plot)];
    const TABLES: &[Maker<Self, Table>] = &[("norm-bounds", |table| Some(table.norm_bounds.clone()))];
}

impl CogrowthTable {
    pub fn norm_plot(&self) -> Option<Plot> {
        let [ratios, roots] = ["from_ratio", "from_root"].map(|heading| self.norm_bounds.points(heading));
        let x = Axis::integers("n", ratios.first()?.0, ratios.last()?.0);
        let y = Axis::reals("norm", heights(&roots).chain([1.0])).padded(0.03, 0.03);
        let description = "Two rising lower bounds on the norm of the random walk, beside the free group's norm and 1.";
        let mut plot =
            Plot::new(description.to_owned(), x, y).with_level(&Level { value: 1.0, label: "amenable".into() });
        // For one generator the free group is amenable, and the two levels are one.
        if self.free_norm.to_f64() < 1.0 {
            plot = plot.with_level(&Level { value: self.free_norm.to_f64(), label: "free group".into() });
        }
        Some(plot.with_second_curve(&roots).with_curve(&ratios, usize::MAX))
    }
}
