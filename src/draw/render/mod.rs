//! Pictures as files: SVG and TikZ from a figure, and a small forest diagram as text.

pub mod svg;
pub mod text;
mod tikz;
