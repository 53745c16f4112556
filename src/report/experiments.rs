//! What the front ends share about the experiments: reading generators, tables of text, and what cogrowth shows.

use serde::Serialize;

use crate::{
    cayley::{Ball, Cogrowth, Generators},
    family,
    group::Element,
    notation::Passage,
    text_file::csv,
};

/// Said with every count of cogrowth.
pub const ABOUT_COGROWTH: &str = "For x0 and x1 the published record is length 62 (Elvey Price and Guttmann). The norm is 1 \
    just when the group is amenable, and these bounds do not say whether it is.";

/// Exact numbers as text, with the same as CSV.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-worker", derive(tsify::Tsify))]
pub struct Columns {
    pub headings: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
    pub csv: String,
}

impl Columns {
    fn new<const N: usize>(headings: [&'static str; N], rows: Vec<[String; N]>) -> Self {
        let csv = csv(headings, rows.iter().cloned());
        Self { headings: headings.into(), rows: rows.into_iter().map(Vec::from).collect(), csv }
    }

    pub fn of_ball(ball: &Ball) -> Self {
        Self::new(Ball::HEADINGS, ball.rows())
    }

    pub fn of_cogrowth(cogrowth: &Cogrowth) -> Self {
        Self::new(Cogrowth::HEADINGS, cogrowth.rows())
    }

    pub fn of_norm_bounds(cogrowth: &Cogrowth) -> Self {
        let rows = cogrowth.norm_bounds().into_iter();
        let rows =
            rows.map(|bounds| [bounds.n.to_string(), bounds.from_root.to_string(), bounds.from_ratio.to_string()]);
        Self::new(["n", "from_root", "from_ratio"], rows.collect())
    }

    pub fn of_family(table: &family::Table) -> Self {
        Self::new(family::Table::HEADINGS, table.rows())
    }
}

/// The generators that a text lists.
pub fn generators(passage: &Passage) -> Result<Generators, String> {
    Generators::new(passage.content.words().iter().map(Element::from)).map_err(|error| error.to_string())
}

/// A size to two figures, such as `3.4 GB`.
pub fn bytes_in_words(bytes: u64) -> String {
    let units = [("MB", 1e6), ("GB", 1e9), ("TB", 1e12)];
    match units.into_iter().rfind(|(_, unit)| bytes as f64 >= *unit) {
        None => "under 1 MB".to_owned(),
        Some((_, unit)) if bytes as f64 >= 1000.0 * unit => "over 1000 TB".to_owned(),
        Some((name, unit)) => {
            let size = bytes as f64 / unit;
            format!("about {size:.places$} {name}", places = usize::from(size < 10.0))
        }
    }
}
