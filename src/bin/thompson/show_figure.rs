//! The figures of `thompson show`.

use std::io::Write;

use anyhow::{Result, bail, ensure};
use thompson_f::{
    draw::{self, Diagram, FileFormat, StrandSteps},
    group::{Drawing, DrawingKind, Element, Word},
    notation,
    operations::{export::link, multiply::drawing_link},
};

use crate::{
    answers::Questions,
    bad_usage,
    figure_flags::{self, FigureFlags, ZoomFlags},
    input::Notation,
};

/// More than any reduction that can be drawn has, so in a link it means the last.
const LAST_STEP: usize = 999;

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
    }

    pub fn write(&self, word: &Word, questions: &Questions, format: FileFormat, out: &mut dyn Write) -> Result<()> {
        self.check(questions);
        let diagram = match self.diagram {
            DiagramFlag::Forest => Diagram::Forest,
            DiagramFlag::TreePair => Diagram::TreePair,
            DiagramFlag::Graph => Diagram::Graph(questions.model),
            DiagramFlag::Neighbourhood => Diagram::Neighbourhood,
            DiagramFlag::Geodesics => Diagram::Geodesics,
            DiagramFlag::Strands | DiagramFlag::Annular => return self.write_strands(word, questions, format, out),
        };
        let element = Element::from(word);
        let mut options = self.figure.options();
        options.zoom = self.zoom.zoom();
        options.orbit = questions.orbit(&element)?;
        let link =
            link::link(&self.figure.page_url, word, diagram, questions.action) + &link::orbit_fields(&options.orbit);
        figure_flags::write(&draw::export(&element, diagram, questions.action, &options, format), &link, out)
    }

    fn write_strands(&self, word: &Word, questions: &Questions, format: FileFormat, out: &mut dyn Write) -> Result<()> {
        let (element, action) = (Element::from(word), questions.action);
        let (options, page) = (self.figure.options(), &self.figure.page_url);
        let (figure, link) = if let Some((other, _)) = &questions.to {
            let figure = draw::export_annular_pair([&element, &Element::from(other)], action, &options, format)?;
            (figure, link::pair_link(page, [word, other], action))
        } else if self.diagram == DiagramFlag::Annular {
            (
                draw::export_annular(&element, action, &options, format)?,
                link::strands_link(page, word, action, LAST_STEP),
            )
        } else {
            let (steps, step) = (StrandSteps::new(&element, action)?, self.step.unwrap_or(1));
            ensure!((1..=steps.count()).contains(&step), "--step must be from 1 to {}", steps.count());
            (steps.export(step, &options, format), link::strands_link(page, word, action, step))
        };
        figure_flags::write(&figure, &link, out)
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
        let figure = draw::export_drawing(&drawing, action, &self.figure.options(), format);
        figure_flags::write(&figure, &drawing_link(&self.figure.page_url, &drawing, action), out)
    }
}
