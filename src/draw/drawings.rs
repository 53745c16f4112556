//! Figures for a paper of a drawing, of one stage of a product, and of all its stages.

use super::{
    export::{Export, FileFormat},
    options::FigureOptions,
    scenes::board::{Board, Strip},
};
use crate::group::{Action, Drawing, Stage};

/// A drawing just as it is, finished or not, with its common carets shaded.
pub fn export_drawing(drawing: &Drawing, action: Action, options: &FigureOptions, format: FileFormat) -> Export {
    Export::new(&Board::of_drawing(drawing, action), options, format)
}

/// One stage of a product. Added carets are dashed, and those about to cancel are shaded.
pub fn export_stage(stage: &Stage, action: Action, options: &FigureOptions, format: FileFormat) -> Export {
    Export::new(&Board::of_stage(stage, action), options, format)
}

/// The stages of a product in one figure, each under its number and its title.
pub fn export_strip(stages: &[Stage], action: Action, options: &FigureOptions, format: FileFormat) -> Export {
    Export::new(&Strip::new(stages, action), options, format)
}
