//! Tables of geodesics, for the groups that are built in.

use serde::Serialize;

use crate::{
    geodesics::{Control, GeodesicError, GroupName, LAST_PUBLISHED, walk, with_group},
    series::{Decimal, Series},
    text_file::{csv, or_empty},
};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct GeodesicRow {
    pub n: usize,
    pub geodesics: String,
    pub elements: String,
    pub root: String,
    pub ratio: String,
    /// g(n)/f(n), the mean number of geodesics to an element of length n.
    pub mean: String,
    pub status: &'static str,
}

pub struct GeodesicTable {
    pub geodesics: Series,
    pub elements: Series,
    /// The last g(n) that is in print, for a group whose series is still being extended.
    pub last_published: Option<usize>,
}

impl GeodesicTable {
    pub fn of_f(geodesics: Series, elements: Series) -> Self {
        Self { geodesics, elements, last_published: Some(LAST_PUBLISHED) }
    }

    pub fn by_walk(name: GroupName, last: usize, control: Control) -> Result<Self, GeodesicError> {
        let counts = with_group!(name, group => walk(group, last, control))?;
        let last_published = (name == GroupName::F).then_some(LAST_PUBLISHED);
        Ok(Self { geodesics: counts.geodesics, elements: counts.elements, last_published })
    }

    pub fn rows(&self) -> impl Iterator<Item = GeodesicRow> + '_ {
        self.rows_from(0)
    }

    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = GeodesicRow> + '_ {
        self.geodesics.rows_from(first).zip(self.elements.terms().iter().skip(first)).map(|(row, elements)| {
            GeodesicRow {
                n: row.n,
                geodesics: row.value.to_string(),
                elements: elements.to_string(),
                root: or_empty(row.nth_root),
                ratio: or_empty(row.ratio),
                mean: Decimal::quotient(&row.value, elements).to_string(),
                status: match self.last_published {
                    Some(last) if row.n <= last => "computed here and published",
                    Some(_) => "computed here and not published",
                    None => "computed here",
                },
            }
        })
    }

    pub fn to_csv(&self) -> String {
        let fields =
            |row: GeodesicRow| [row.n.to_string(), row.geodesics, row.elements, row.root, row.ratio, row.status.into()];
        csv(["n", "g(n)", "f(n)", "nth_root", "ratio", "status"], self.rows().map(fields))
    }
}
