//! The expansion of f(n) from the singularities of the growth series, and its error as each term is added.

use super::{
    Cell, Context, CountElements, Exhibit, FORMULA_STANDING, Job, Maker, Operation, Record, Refusal, Table, Value,
};
use crate::{
    draw::{
        figure::{Anchor, Colour},
        plot::{Axis, Kind, Plot, Shape},
    },
    growth::formula::{Expansion, MAX_EXPANDED},
    series::{LongDecimal, Scientific},
};

/// The errors for n from 1 to `last`.
pub struct Expand {
    pub last: usize,
}

pub struct ExpansionTable {
    pub errors: Table,
    pub singularities: Table,
    /// Each with its field and its symbol.
    pub constants: [(&'static str, &'static str, LongDecimal); 6],
    sizes: Vec<[Scientific; 3]>,
}

const POLE: &str = "pole";
const BRANCH_POINT: &str = "branch point";

/// Its place in `Expansion::singularities`, its sign, its kind and its source.
const SINGULARITIES: [(usize, &str, &str, &str); 8] = [
    (0, "", POLE, "At 1/γ the points zL and zR meet and pinch the contour, which gives the term with A."),
    (
        1,
        "",
        POLE,
        "At t₂ the denominator of Q₁, the series for the left of both pointers, vanishes. That gives the term with B.",
    ),
    (1, "-", POLE, "Q₁ is even in t, so −t₂ is a pole too. It gives the small alternating term with B′."),
    (
        2,
        "",
        "pole on a branch point",
        "At √2 − 1 the discriminant δL vanishes, and so does the denominator of κ. That gives C and C′.",
    ),
    (2, "-", BRANCH_POINT, "At 1 − √2 only δL vanishes, so there is a square root and no pole."),
    (3, "", POLE, "The denominator of Q₃, the series for the right of both pointers, vanishes."),
    (4, "", BRANCH_POINT, "The discriminant δR vanishes, and zR depends on its square root."),
    (
        5,
        "",
        BRANCH_POINT,
        "The nome q reaches 1, and the curve degenerates. The exponent there appears to be irrational.",
    ),
];

impl Operation for Expand {
    type Answer = ExpansionTable;

    fn plan(self, context: &Context) -> Result<Job<ExpansionTable>, Refusal> {
        let last = self.last;
        Refusal::unless_from_1_to(MAX_EXPANDED, "N", last)?;
        let count = CountElements::new(last).plan(context)?;
        Ok(Job::new(context, count.name.clone(), count.need, move |mut control| {
            let expansion = Expansion::new(last, control.stage(0.0, 0.4))?;
            let sizes = expansion.errors(&count.run(control.stage(0.4, 1.0))?);
            Ok(ExpansionTable::new(expansion, sizes))
        }))
    }
}

impl ExpansionTable {
    fn new(expansion: Expansion, sizes: Vec<[Scientific; 3]>) -> Self {
        let Expansion { amplitude, second_poles: [t2, b, b_prime], branch_point: [c, c_prime], singularities } =
            expansion;
        let row = |(n, errors): (usize, &[Scientific; 3])| {
            let [with_a, with_b, with_c] = errors.map(|error| Cell::float(Some(error)));
            [n.into(), with_a, with_b, with_c]
        };
        let singularity = |(place, sign, kind, source): (usize, &str, &str, &str)| {
            [Cell::Decimal(format!("{sign}{}", singularities[place])), Cell::text(kind), Cell::text(source)]
        };
        Self {
            errors: Table::new(["n", "with_a", "with_b", "with_c"], (1..).zip(&sizes).map(row)),
            singularities: Table::new(["t", "kind", "source"], SINGULARITIES.map(singularity)),
            constants: [
                ("amplitude", "A", amplitude),
                ("t2", "t₂", t2),
                ("b", "B", b),
                ("b_prime", "B′", b_prime),
                ("c", "C", c),
                ("c_prime", "C′", c_prime),
            ],
            sizes,
        }
    }

    /// With so many of the three terms. The axes are the same for each number.
    fn errors_plot(&self, terms: usize) -> Plot {
        let curves = [
            (Kind::DASHED_LINE, Colour::Faint, "A"),
            (Kind::DASHED_LINE, Colour::Bottom, "+ B"),
            (Kind::LINE, Colour::Top, "+ C"),
        ];
        let last = self.sizes.len();
        let y = Axis::powers_of_ten("relative error", self.sizes.iter().flatten().map(|error| error.log10()));
        let description = format!(
            "The relative error of the expansion of f(n), on a log scale, with up to {terms} of its terms. At n = {last} it is {}.",
            self.sizes[last - 1][terms - 1]
        );
        let mut plot = Plot::new(description, Axis::integers("n", 0.0, last as f64), y);
        for (term, (kind, colour, label)) in curves.into_iter().enumerate().take(terms) {
            let points = Vec::from_iter((1..).zip(&self.sizes).map(|(n, errors)| (f64::from(n), errors[term].log10())));
            // The curves may end close together, so their labels fan out.
            let higher = self.sizes[last - 1].iter().filter(|error| error.log10() > points[last - 1].1).count();
            let shift = (5.0, 12.0 * higher as f64 - 20.0);
            plot = plot.with_text(label, Anchor::Start, shift, colour, points[last - 1]).with(kind, colour, points);
        }
        plot
    }

    /// The real line, folded at 0. Each point has its row's number.
    fn singularities_plot(&self) -> Plot {
        let places =
            Vec::from_iter(self.singularities.rows.iter().filter_map(|row| row[0].to_string().parse::<f64>().ok()));
        let x = Axis::reals("distance from 0", places.iter().map(|t| t.abs())).padded(0.05, 0.05);
        let ticks = vec![(-1.0, "negative".to_owned()), (1.0, "positive".to_owned())];
        let y = Axis { label: String::new(), range: (-2.0, 2.0), ticks };
        let description = "The real singularities of the growth series. Poles are filled, and branch points hollow.";
        let mut plot = Plot { shape: Shape::Low, ..Plot::new(description.to_owned(), x, y) };
        for (number, (t, (_, _, kind, _))) in (1..).zip(places.into_iter().zip(SINGULARITIES)) {
            let at = (t.abs(), t.signum());
            let dot = |radius, is_hollow| Kind::Dots { radius, is_hollow };
            if kind != POLE {
                plot = plot.with(dot(4.5, true), Colour::Bottom, [at]);
            }
            if kind != BRANCH_POINT {
                plot = plot.with(dot(2.2, false), Colour::Top, [at]);
            }
            let shift = (0.0, if kind == POLE { -15.0 } else { 17.0 });
            plot = plot.with_text(&number.to_string(), Anchor::Middle, shift, Colour::Ink, at);
        }
        plot
    }
}

impl Record for ExpansionTable {
    fn table(&self) -> Option<&Table> {
        Some(&self.errors)
    }

    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let constants = self.constants.iter().map(|(name, _, value)| (*name, Value::Cell(Cell::decimal(Some(value)))));
        constants.chain([("singularities", Value::Table(self.singularities.clone()))]).collect()
    }

    fn summary(&self) -> Option<String> {
        let constants = self.constants.iter().map(|(_, symbol, value)| format!("  {symbol:<2} = {value}\n"));
        Some(format!(
            "Each entry is estimate/f(n) − 1, as the three terms of this estimate are added in turn:\n\n  \
             Aγⁿ + (B + (−1)ⁿB′)/t₂ⁿ + (1 + √2)ⁿ(C + C′/√(πn))\n\n{}\n{}",
            String::from_iter(constants),
            FORMULA_STANDING.replace("bounds. ", "bounds.\n"),
        ))
    }
}

impl Exhibit for ExpansionTable {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("errors", |table| Some(table.errors_plot(3))),
        ("errors-with-a", |table| Some(table.errors_plot(1))),
        ("errors-with-b", |table| Some(table.errors_plot(2))),
        ("singularities", |table| Some(table.singularities_plot())),
    ];
    const TABLES: &[Maker<Self, Table>] = &[("singularities", |table| Some(table.singularities.clone()))];
}
