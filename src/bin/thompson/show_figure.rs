//! The figures of `thompson show`.

use std::io::Write;

use anyhow::{Result, bail};
use thompson_f::{
    draw::{Diagram, FileFormat, KnotStage},
    group::{Drawing, DrawingKind, Element, Word},
    notation,
    operations::{Picture, View, show::Questions},
};

use crate::{
    bad_usage,
    figure_flags::{self, FigureFlags, ZoomFlags},
    input::Notation,
};

#[derive(clap::Args)]
#[command(next_help_heading = "Figures")]
pub struct Flags {
    /// The picture that svg, tikz and pdf draw
    #[arg(long, value_enum, default_value = "forest")]
    diagram: DiagramFlag,
    /// For --diagram strands: 1 is the strand diagram, 2 its closure, and then come the reductions [default: 1]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    #[command(flatten)]
    figure: FigureFlags,
    #[command(flatten)]
    zoom: ZoomFlags,
    /// Draw a tree pair, or forests such as p100.0,p100.0, as written and whatever --diagram says
    #[arg(long, conflicts_with_all = ["zoom", "item", "step", "to", "orbit"])]
    pub unreduced: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum DiagramFlag {
    Forest,
    TreePair,
    /// With --orbit it has a cobweb
    Graph,
    Neighbourhood,
    Geodesics,
    /// The strand diagram, or with --step a stage of its reduction
    Strands,
    /// The reduced annular strand diagram, beside that of --to if there is one
    Annular,
    /// The signed graph of which the link is the medial graph
    TaitGraph,
    /// Jones's link
    Knot,
}

impl Flags {
    pub fn are_given(&self) -> bool {
        self.figure.are_given() || self.unreduced || self.step.is_some() || self.zoom.zoom().is_some()
    }

    /// Refuses a flag that this picture would ignore.
    fn check(&self, questions: &Questions) {
        let needs = [
            (self.figure.options().side_by_side, DiagramFlag::TreePair, "--side-by-side needs --diagram tree-pair"),
            (self.step.is_some(), DiagramFlag::Strands, "--step needs --diagram strands"),
            (questions.to.is_some(), DiagramFlag::Annular, "--to needs --format text or json, or --diagram annular"),
            (questions.orbit.is_some(), DiagramFlag::Graph, "--orbit needs --format text or json, or --diagram graph"),
        ];
        for (is_given, diagram, message) in needs {
            if is_given && self.diagram != diagram {
                bad_usage(message);
            }
        }
        if self.zoom.zoom().is_some() && matches!(self.diagram, DiagramFlag::Strands | DiagramFlag::Annular) {
            bad_usage("a strand diagram cannot be zoomed; give it a --width");
        }
        if self.zoom.zoom().is_some() && matches!(self.diagram, DiagramFlag::TaitGraph | DiagramFlag::Knot) {
            bad_usage("a link or its graph cannot be zoomed; give it a --width");
        }
    }

    pub fn write(&self, word: &Word, questions: &Questions, format: FileFormat, out: &mut dyn Write) -> Result<()> {
        self.check(questions);
        let view = match self.diagram {
            DiagramFlag::Forest => View::Diagram(Diagram::Forest),
            DiagramFlag::TreePair => View::Diagram(Diagram::TreePair),
            DiagramFlag::Graph => View::Diagram(Diagram::Graph(questions.model)),
            DiagramFlag::Neighbourhood => View::Diagram(Diagram::Neighbourhood),
            DiagramFlag::Geodesics => View::Diagram(Diagram::Geodesics),
            DiagramFlag::Strands => View::Strands(self.step.unwrap_or(1)),
            DiagramFlag::Annular => View::Annular,
            DiagramFlag::TaitGraph => View::Knot(KnotStage::Tait),
            DiagramFlag::Knot => View::Knot(KnotStage::Link),
        };
        let picture = match &questions.to {
            Some((other, _)) => Picture::AnnularPair(word.clone(), other.clone()),
            None => Picture::Element(word.clone(), view),
        };
        let mut request = self.figure.request(picture, questions.action, format);
        request.options.zoom = self.zoom.zoom();
        request.options.orbit = questions.orbit(&Element::from(word))?;
        figure_flags::write(&request, out)
    }

    pub fn write_unreduced(
        &self,
        text: &str,
        reader: &Notation,
        format: FileFormat,
        out: &mut dyn Write,
    ) -> Result<()> {
        let action = reader.action;
        // A link has the upper of two trees first, which a reader could take for the domain, so only its forests are read.
        let forests = text.trim().parse().ok().filter(|drawing: &Drawing| drawing.kind() == DrawingKind::Forests);
        let Some(drawing) = forests.or_else(|| Some(Drawing::from_pair(&notation::read_tree_pair(text)?, action)))
        else {
            reader.word("", text)?;
            bail!("--unreduced needs one tree pair, such as 1010100 -> 1100100, or forests, such as p100.0,p100.0");
        };
        figure_flags::write(&self.figure.request(Picture::Drawing(drawing), action, format), out)
    }
}
