//! Tables of geodesics, for the groups that are built in.

use serde::Serialize;

use crate::{
    geodesics::{Control, GeodesicError, GroupName, LAST_PUBLISHED, walk, with_group},
    series::{Decimal, Series},
    table::{Cell, Table},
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
    /// On the growth rate, for the plots.
    pub lower_bound: Option<String>,
}

impl GeodesicTable {
    pub fn of_f(geodesics: Series, elements: Series) -> Self {
        Self { geodesics, elements, last_published: Some(LAST_PUBLISHED), lower_bound: None }
    }

    pub fn by_walk(name: GroupName, last: usize, control: Control) -> Result<Self, GeodesicError> {
        let counts = with_group!(name, group => walk(group, last, control))?;
        let last_published = (name == GroupName::F).then_some(LAST_PUBLISHED);
        Ok(Self { geodesics: counts.geodesics, elements: counts.elements, last_published, lower_bound: None })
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
                root: Cell::decimal(row.nth_root).to_string(),
                ratio: Cell::decimal(row.ratio).to_string(),
                mean: Decimal::quotient(&row.value, elements).to_string(),
                status: match self.last_published {
                    Some(last) if row.n <= last => "computed here and published",
                    Some(_) => "computed here and not published",
                    None => "computed here",
                },
            }
        })
    }

    pub fn terms(&self) -> Table {
        let cells = |row: GeodesicRow| {
            let [geodesics, elements] = [row.geodesics, row.elements].map(Cell::Integer);
            [row.n.into(), geodesics, elements, decimal(row.root), decimal(row.ratio), Cell::text(row.status)]
        };
        Table::new(["n", "g(n)", "f(n)", "nth_root", "ratio", "status"], self.rows().map(cells))
    }

    pub fn for_reading(&self) -> Table {
        let cells = |row: GeodesicRow| {
            let [geodesics, elements] = [row.geodesics, row.elements].map(Cell::Integer);
            [row.n.into(), elements, geodesics, decimal(row.root), Cell::text(row.status)]
        };
        Table::new(["n", "f(n)", "g(n)", "g(n)^(1/n)", "status of g(n)"], self.rows().map(cells))
    }

    pub fn means(&self) -> Table {
        Table::new(["n", "g(n)/f(n)"], self.rows().map(|row| [row.n.into(), decimal(row.mean)]))
    }
}

fn decimal(digits: String) -> Cell {
    Cell::decimal(Some(digits).filter(|digits| !digits.is_empty()))
}
