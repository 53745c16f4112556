//! The flags of every command that draws a figure.

use std::io::Write;

use anyhow::Result;
use thompson_f::{
    draw::{FigureOptions, FileFormat, Width, Zoom},
    group::Action,
    operations::{DrawFigure, Picture},
};

use crate::{bad_usage, output::tell};

#[derive(clap::Args)]
#[command(next_help_heading = "Figures")]
pub struct FigureFlags {
    /// Draw in black and white
    #[arg(long)]
    mono: bool,
    /// Leave out these parts
    #[arg(long, value_enum, value_delimiter = ',', value_name = "PARTS")]
    hide: Vec<Part>,
    /// Number the leaves of forests too, as those of trees are
    #[arg(long)]
    leaf_numbers: bool,
    /// Draw a tree pair as domain -> range, and not one tree above the other
    #[arg(long)]
    side_by_side: bool,
    /// The width on paper, such as 8cm or 240pt [default: at most 325pt for tikz and pdf]
    #[arg(long, value_name = "LENGTH")]
    width: Option<Width>,
    /// The greatest height on paper, such as 6cm for a slide
    #[arg(long, value_name = "LENGTH")]
    height: Option<Width>,
    /// An address of the page, to put before the # of the link that reopens the figure
    #[arg(long, value_name = "URL", default_value = "", hide_default_value = true)]
    page_url: String,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Labels,
    Weights,
    Pointers,
    LeafNumbers,
    /// The shading and the fixed points of a graph
    Bumps,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Figures")]
pub struct ZoomFlags {
    /// Draw only a part, magnified this many times
    #[arg(long, value_name = "FACTOR", conflicts_with = "side_by_side")]
    zoom: Option<f64>,
    /// The middle of that part, in shares of the picture from its left and from its top [default: 0.5,0.5]
    #[arg(long, value_name = "X[,Y]", value_delimiter = ',', requires = "zoom")]
    centre: Vec<f64>,
}

impl FigureFlags {
    pub fn options(&self) -> FigureOptions {
        let shows = |part: Part| !self.hide.contains(&part);
        let mut options = FigureOptions::default();
        options.mono = self.mono;
        options.labels = shows(Part::Labels);
        options.weights = shows(Part::Weights);
        options.pointers = shows(Part::Pointers);
        options.bumps = shows(Part::Bumps);
        options.leaf_numbers = match (self.leaf_numbers, shows(Part::LeafNumbers)) {
            (true, false) => bad_usage("--leaf-numbers and --hide leaf-numbers contradict each other"),
            (true, true) => Some(true),
            (false, false) => Some(false),
            (false, true) => None,
        };
        options.side_by_side = self.side_by_side;
        options.width = self.width;
        options.height = self.height;
        options
    }

    pub fn are_given(&self) -> bool {
        self.options() != FigureOptions::default()
    }

    pub fn request(&self, picture: Picture, action: Action, format: FileFormat) -> DrawFigure {
        DrawFigure { picture, action, options: self.options(), format, page: self.page_url.clone() }
    }
}

impl ZoomFlags {
    pub fn zoom(&self) -> Option<Zoom> {
        let centre = match self.centre[..] {
            [] => (0.5, 0.5),
            [x] => (x, 0.5),
            [x, y] => (x, y),
            _ => bad_usage("--centre takes one number or two"),
        };
        Some(Zoom::new(self.zoom?, centre).unwrap_or_else(|error| bad_usage(&error.to_string())))
    }
}

/// Writes the file, and tells its notes.
pub fn write(request: &DrawFigure, out: &mut dyn Write) -> Result<()> {
    let drawn = request.draw()?;
    drawn.figure.notes().iter().for_each(|note| tell(format_args!("note: {note}")));
    Ok(out.write_all(&drawn.file())?)
}
