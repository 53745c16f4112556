//! Tables of geodesics, for the groups that are built in.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::Zero;
use serde::Serialize;

use crate::text_file::{csv, or_empty};
use crate::{
    geodesics::{
        Control, Estimates, FreeGroup, Geodesic, GeodesicError, Geodesics, Group, LAST_PUBLISHED, SquareLattice,
        ThompsonF, TriangularLattice, count_geodesics, estimate, walk,
    },
    growth::count_elements,
    series::Series,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum GroupName {
    /// Thompson's group F
    F,
    /// The free group of rank 2
    Free,
    /// Z^2 on the square lattice
    Z2,
    /// Z^2 on the triangular lattice
    Triangular,
}

/// Evaluates an expression with `$group` bound to the named group.
macro_rules! with_group {
    ($name:expr, $group:ident => $body:expr) => {
        match $name {
            GroupName::F => (|$group: &ThompsonF| $body)(&ThompsonF),
            GroupName::Free => (|$group: &FreeGroup| $body)(&FreeGroup),
            GroupName::Z2 => (|$group: &SquareLattice| $body)(&SquareLattice),
            GroupName::Triangular => (|$group: &TriangularLattice| $body)(&TriangularLattice),
        }
    };
}

impl GroupName {
    pub fn estimate(
        self,
        length: usize,
        samples: u64,
        seed: u64,
        control: Control,
    ) -> Result<Estimates, GeodesicError> {
        with_group!(self, group => estimate(group, length, samples, seed, control))
    }

    /// Every geodesic of this length, as Algorithm A meets them.
    pub fn walk_steps(self, length: usize) -> Vec<WalkStep> {
        with_group!(self, group => walk_steps(group, length))
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct WalkStep {
    pub letters: Vec<String>,
    pub shortening_counts: Vec<usize>,
    pub weight: String,
    /// Of the weights so far, as in `17 + 1/2`.
    pub sum: String,
}

fn walk_steps(group: &impl Group, length: usize) -> Vec<WalkStep> {
    let mut sum = Ratio::<BigUint>::zero();
    let step = |word: Geodesic| {
        let weight = Ratio::from(word.weight_denominator()).recip();
        sum += &weight;
        WalkStep {
            letters: word.letters.iter().map(|&letter| group.generators()[letter].to_owned()).collect(),
            shortening_counts: word.shortening_counts,
            weight: weight.to_string(),
            sum: if sum.is_integer() { sum.to_string() } else { format!("{} + {}", sum.trunc(), sum.fract()) },
        }
    };
    Geodesics::new(group, length).filter(|word| word.letters.len() == length).map(step).collect()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct GeodesicRow {
    pub n: usize,
    pub geodesics: String,
    pub elements: String,
    pub root: String,
    pub ratio: String,
    pub status: &'static str,
}

pub struct GeodesicTable {
    pub geodesics: Series,
    pub elements: Series,
    /// The last g(n) that is in print, for a group whose series is still being extended.
    pub last_published: Option<usize>,
}

impl GeodesicTable {
    /// For F the merged count is used unless `must_walk`, and then f(n) comes from Algorithm B.
    pub fn new(name: GroupName, last: usize, must_walk: bool, control: Control) -> Result<Self, GeodesicError> {
        let last_published = (name == GroupName::F).then_some(LAST_PUBLISHED);
        if name == GroupName::F && !must_walk {
            let geodesics = count_geodesics(last, control)?;
            let elements = count_elements(last).expect("so few terms are within every limit");
            return Ok(Self { geodesics, elements, last_published });
        }
        let counts = with_group!(name, group => walk(group, last, control))?;
        Ok(Self { geodesics: counts.geodesics, elements: counts.elements, last_published })
    }

    pub fn rows(&self) -> impl Iterator<Item = GeodesicRow> + '_ {
        self.geodesics.rows().zip(self.elements.terms()).map(|(row, elements)| GeodesicRow {
            n: row.n,
            geodesics: row.value.to_string(),
            elements: elements.to_string(),
            root: or_empty(row.nth_root),
            ratio: or_empty(row.ratio),
            status: match self.last_published {
                Some(last) if row.n <= last => "computed here and published",
                Some(_) => "computed here and not published",
                None => "computed here",
            },
        })
    }

    pub fn to_csv(&self) -> String {
        let fields =
            |row: GeodesicRow| [row.n.to_string(), row.geodesics, row.elements, row.root, row.ratio, row.status.into()];
        csv(["n", "g(n)", "f(n)", "nth_root", "ratio", "status"], self.rows().map(fields))
    }
}
