//! A figure for a paper of all the stages of a product.

use super::{
    export::{Export, FileFormat},
    options::FigureOptions,
    scenes::board::Strip,
};
use crate::group::{Action, Stage};

/// The stages of a product in one figure, each under its number and its title.
pub fn export_strip(stages: &[Stage], action: Action, options: &FigureOptions, format: FileFormat) -> Export {
    Export::new(&Strip::new(stages, action), options, format)
}
