//! Pictures as files: SVG, TikZ and PDF from a figure, and a small forest diagram as text.

pub mod outlined_svg;
pub mod pdf;
#[cfg(feature = "wasm")]
pub mod png;
pub mod runs;
pub mod svg;
pub mod tex;
pub mod text;
pub mod tikz;
pub mod tikz_styles;
pub mod typeset;

/// What comes before the link in every file. `notation::figures` looks for it.
const BEFORE_LINK: &str = "To reopen it:";

/// What parts a link from the text before it. A space before a # would start a comment in a file of words.
fn space_before(link: &str) -> &'static str {
    if link.starts_with('#') { "" } else { " " }
}

/// A link as it is written in a file, where a line end or a space would cut it short.
fn plain_link(link: &str) -> String {
    link.chars().filter(char::is_ascii_graphic).collect()
}
