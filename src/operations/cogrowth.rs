//! How many words of each length equal the identity, and what that proves about the norm of the random walk.

use super::{
    Cell, Context, Exhibit, GivenGenerators, Job, Maker, Need, Operation, Record, Refusal, Remarks, Table, Value,
    context::within_limit, exhibit::heights,
};
use crate::{
    cayley,
    cogrowth::{self, NormBounds, Order, Plan},
    control::Control,
    draw::{
        figure::{Anchor, Colour},
        plot::{Axis, Kind, Plot},
    },
    series::{Decimal, Series},
};

/// For x0 and x1, by Elvey Price and Guttmann.
const LAST_PUBLISHED: usize = 62;
/// A string and a big integer take about so many times the room of a packed entry.
const LITERAL_MEMORY_FACTOR: u64 = 4;

/// Said with every count of cogrowth.
pub const ABOUT_COGROWTH: &str = "For x0 and x1 the published record is length 62 (Elvey Price and Guttmann). The norm is 1 \
    just when the group is amenable, and these bounds do not say whether it is.";

pub struct Cogrowth {
    pub last: usize,
    pub generators: GivenGenerators,
    /// `None` is the rewriting for x0 and x1, and otherwise the search.
    pub method: Option<CogrowthMethod>,
    /// For the rewriting.
    pub order: Order,
    pub shares: usize,
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum CogrowthMethod {
    /// Rewriting cyclic words, for x0 and x1
    Rewriting,
    /// The same rules, written plainly on strings
    Literal,
    /// A search of the Cayley graph, for any generators
    Search,
}

pub struct CogrowthTable {
    pub counts: Table,
    pub trivial_words: Series,
    pub norm_bounds: Table,
    pub free_norm: Decimal,
    /// The greatest bound and the length that gives it, if that is above the free group's norm.
    pub best: Option<(Decimal, usize)>,
    /// For x0 and x1.
    pub last_published: Option<usize>,
}

impl Cogrowth {
    pub fn new(last: usize, generators: GivenGenerators) -> Self {
        Self { last, generators, method: None, order: Order::Usual, shares: 1 }
    }

    /// The rewriting, for a front end that saves it or shares it out.
    pub fn parts(self, context: &Context) -> Result<Plan, Refusal> {
        let generators = Remarks::default().generators(self.generators, context)?;
        if !generators.are_standard() || self.method.is_some_and(|method| method != CogrowthMethod::Rewriting) {
            return Err(Refusal::request("only the rewriting, for x0 and x1, can be saved, shared out or reordered"));
        }
        Ok(Plan::new(self.last, self.order)?.in_shares(self.shares)?)
    }
}

impl Operation for Cogrowth {
    type Answer = CogrowthTable;

    fn plan(self, context: &Context) -> Result<Job<CogrowthTable>, Refusal> {
        let Self { last, method, order, shares, .. } = self;
        within_limit("length", last, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(self.generators, context)?;
        let are_standard = generators.are_standard();
        let usual = if are_standard { CogrowthMethod::Rewriting } else { CogrowthMethod::Search };
        let is_tuned = order != Order::Usual || shares != 1;
        let name = format!("length {last}");
        let job = match method.unwrap_or(usual) {
            CogrowthMethod::Search if !is_tuned => {
                let need = Need::shared(generators.memory_for_cogrowth_by_search(last));
                let search = move |control: Control| cayley::cogrowth_by_search(&generators, last, control);
                Job::new(context, name, need, move |control| Ok(CogrowthTable::new(search(control)?, are_standard)))
            }
            _ if !are_standard => return Err(Refusal::request("the rewriting is only for x0 and x1")),
            CogrowthMethod::Literal if !is_tuned => {
                let need = Need::on_one_thread(LITERAL_MEMORY_FACTOR * Plan::new(last, order)?.expected_memory());
                let rewrite = move |control: Control| cogrowth::count_literally(last, control);
                Job::new(context, name, need, move |control| Ok(CogrowthTable::new(rewrite(control)?, true)))
            }
            _ => {
                let plan = Self { last, generators: None, method, order, shares }.parts(context)?;
                let need = Need::of_rewriting(&plan);
                Job::new(context, name, need, move |control| Ok(CogrowthTable::new(plan.count(control)?, true)))
            }
        };
        Ok(job.with(remarks))
    }
}

impl CogrowthTable {
    pub fn new(cogrowth: cogrowth::Cogrowth, are_standard: bool) -> Self {
        let [all, reduced] = [&cogrowth.trivial_words, &cogrowth.reduced_trivial_words].map(Series::terms);
        let row = |n: usize| [n.into(), (&all[n]).into(), (&reduced[n]).into()];
        let counts = Table::new(["n", "trivial_words", "reduced_trivial_words"], (0..all.len()).map(row));
        let bounds = cogrowth.norm_bounds();
        let best_of =
            |bounds: &NormBounds| (bounds.from_eigenvalue.clone().unwrap_or(bounds.from_ratio.clone()), bounds.n);
        let best = bounds.iter().map(best_of).max().filter(|(bound, _)| *bound > cogrowth.free_norm());
        let row = |NormBounds { n, from_root, from_ratio, from_eigenvalue }| {
            [n.into(), Cell::decimal(Some(from_root)), Cell::decimal(Some(from_ratio)), Cell::decimal(from_eigenvalue)]
        };
        let norm_bounds = Table::new(["n", "from_root", "from_ratio", "from_eigenvalue"], bounds.into_iter().map(row));
        let last_published = are_standard.then_some(LAST_PUBLISHED);
        Self {
            counts,
            norm_bounds,
            best,
            free_norm: cogrowth.free_norm(),
            last_published,
            trivial_words: cogrowth.trivial_words,
        }
    }

    /// What must be said of terms that are past the published ones.
    pub fn caution(&self) -> Option<String> {
        let published = self.last_published.filter(|published| self.counts.rows.len() > published + 2)?;
        Some(format!("terms past length {published} are computed here, and are not confirmed outside"))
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
            ("last_published", Value::Cell(self.last_published.map_or(Cell::Empty, Cell::from))),
        ]
    }

    fn summary(&self) -> Option<String> {
        let free = &self.free_norm;
        let bounds = match &self.best {
            Some((bound, n)) => format!(
                "The random walk has norm at least {bound}, from the lengths up to {n}, rounded down.\n\
                 In a free group on as many generators it is {free}, and no group has less."
            ),
            None => format!(
                "The random walk has norm at least {free}, as in a free group on as many generators, rounded down.\n\
                 These lengths prove no more than that."
            ),
        };
        Some(format!("{bounds}\n{ABOUT_COGROWTH}"))
    }
}

impl Exhibit for CogrowthTable {
    const PLOTS: &[Maker<Self, Plot>] = &[("norm", Self::norm_plot)];
    const TABLES: &[Maker<Self, Table>] = &[("norm-bounds", |table| Some(table.norm_bounds.clone()))];
    const IS_SERIES: bool = true;
}

impl CogrowthTable {
    pub fn norm_plot(&self) -> Option<Plot> {
        let [eigenvalues, ratios] = ["from_eigenvalue", "from_ratio"].map(|heading| self.norm_bounds.points(heading));
        let published = self.last_published.map(|length| length as f64);
        let x = Axis::integers("length", ratios.first()?.0, ratios.last()?.0.max(published.unwrap_or(0.0)));
        let y = Axis::reals("norm", heights(&ratios).chain([1.0])).padded(0.03, 0.03);
        let description = "Two rising lower bounds on the norm of the random walk, beside the free group's norm and 1.";
        let (bottom, top) = y.range;
        let mut plot = Plot::new(description.to_owned(), x, y).with_level_named_on_left(1.0, "amenable");
        // For one generator the free group is amenable, and the two levels are one.
        if self.free_norm.to_f64() < 1.0 {
            plot = plot.with_level_named_on_left(self.free_norm.to_f64(), "free group");
        }
        if let Some(length) = published {
            plot = plot.with(Kind::DASHED_LINE, Colour::Faint, [(length, bottom), (length, top)]);
            plot = plot.with_text("published terms end", Anchor::End, (-6.0, -14.0), Colour::Faint, (length, bottom));
        }
        Some(plot.with_second_curve(&ratios).with_curve(&eigenvalues, usize::MAX))
    }
}
