//! The compiled part of the Python package. It only converts: all the mathematics is in the crate `thompson-f`.
//!
//! Comments on what is exported are Python's docstrings. `thompson_f/_core.pyi` has the types.

mod counts;
mod element;
mod experiments;
mod formula;
mod interruptible;
mod lists;
mod long_work;
mod options;
mod reading;
mod series_input;
mod subgroup;
mod tables;
mod values;

use pyo3::prelude::*;

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        counts::{
            analyse, certify, count_elements, count_geodesics, estimate, geodesic_rate_bounds, geodesic_table,
            growth_table, sample,
        },
        element::{PyElement, forest_diagram::ForestDiagram, read, words::ShortestWords, x},
        experiments::{
            _ball_elements, PySphere, ball, boundary, cogrowth, expected_memory, family, find_word, random_walk, sphere,
        },
        formula::{constants, expansion},
        lists::{annotate, cite, export, measure},
        subgroup::PySubgroup,
        tables::{_columns, _plot_file, _save, _table_file, _texts},
    };

    #[pymodule_export]
    #[expect(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
