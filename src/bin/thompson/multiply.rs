//! `thompson multiply`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::{
    draw::FileFormat,
    group::{Action, Drawing, DrawingKind, Element, Forest, Stage, Word},
    operations::{
        Picture,
        multiply::{Multiplication, Pair, StageReport},
    },
};

use crate::{
    bad_usage,
    destination::Destination,
    figure_flags::{self, FigureFlags},
    input::Notation,
    output::{tell_remarks, write_json},
};

/// Multiply two elements by their diagrams, stage by stage, in words or as a strip of figures
#[derive(clap::Args)]
pub struct Arguments {
    /// A word, such as "x0^2 x1^-1", or a tree pair, such as "10100 -> 11000"
    g: String,
    /// The second element
    h: String,
    /// [default: that of --output's extension, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// The diagrams that are multiplied
    #[arg(long, value_enum, default_value = "tree-pair")]
    diagram: DiagramFlag,
    /// The product that is worked out
    #[arg(long, value_enum, default_value = "gh")]
    order: Order,
    /// Give only this stage, counting from 1
    #[arg(long, value_name = "N")]
    stage: Option<usize>,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    figure: FigureFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Svg,
    Tikz,
    Pdf,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum DiagramFlag {
    TreePair,
    Forest,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Order {
    Gh,
    Hg,
}

impl Arguments {
    fn factor(&self, name: &str, text: &str) -> Result<(Word, Drawing)> {
        let (word, remarks) = self.notation.word(name, text)?;
        tell_remarks(&format!("{name}: "), &remarks);
        let kind = if self.diagram == DiagramFlag::Forest { DrawingKind::Forests } else { DrawingKind::TreePair };
        let drawing = Drawing::new(&Element::from(&word), kind);
        Ok((word, drawing))
    }
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let format = out.format(arguments.format, Format::Text)?;
    let options = arguments.figure.options();
    if matches!(format, Format::Text | Format::Json) && arguments.figure.are_given() {
        bad_usage("the options for a figure need --format svg, tikz or pdf");
    }
    if options.side_by_side && arguments.diagram == DiagramFlag::Forest {
        bad_usage("--side-by-side needs --diagram tree-pair");
    }
    let action = arguments.notation.action;
    let (g_word, g) = arguments.factor("g", &arguments.g)?;
    let (h_word, h) = arguments.factor("h", &arguments.h)?;
    let product = Multiplication { g, h, is_reversed: arguments.order == Order::Hg, action };
    let first = arguments.stage.unwrap_or(1);
    let shown = arguments.stage.map_or_else(|| product.stages(), |number| Ok(vec![product.stage(number)?]))?;

    let format = match format {
        Format::Text => return write_text(&shown, first, &Pair::new(&g_word, &h_word), action, out),
        Format::Json => {
            let Pair { gh, hg, conjugate, commutator, commute, .. } = Pair::new(&g_word, &h_word);
            let stages = Vec::from_iter(shown.iter().map(|stage| StageReport::new(stage, action)));
            let document = json!({
                "action": action.to_string(), "stages": stages, "commute": commute,
                "gh": gh, "hg": hg, "conjugate": conjugate, "commutator": commutator,
            });
            return Ok(write_json(&document, out)?);
        }
        Format::Svg => FileFormat::Svg,
        Format::Tikz => FileFormat::Tikz,
        Format::Pdf => FileFormat::Pdf,
    };
    figure_flags::write(&arguments.figure.request(Picture::Product(product, arguments.stage), action, format), out)
}

/// A tree pair is written as it is read, domain first.
fn in_text(drawing: &Drawing, action: Action) -> String {
    if drawing.kind() == DrawingKind::Forests {
        return drawing.to_string();
    }
    let [top, bottom] = [Forest::Top, Forest::Bottom].map(|which| drawing.forest(which).trees.remove(0));
    if action == Action::Left { format!("{bottom} -> {top}") } else { format!("{top} -> {bottom}") }
}

fn write_text(stages: &[Stage], first: usize, pair: &Pair, action: Action, out: &mut dyn Write) -> Result<()> {
    for (number, stage) in (first..).zip(stages) {
        writeln!(out, "{number}. {}", stage.sentence(action))?;
        let diagrams = Vec::from_iter(stage.drawings().map(|drawing| format!("({})", in_text(drawing, action))));
        writeln!(out, "   {}", diagrams.join(" "))?;
    }
    writeln!(out)?;
    for (name, value) in [("gh", &pair.gh), ("hg", &pair.hg), ("g^h", &pair.conjugate), ("[g, h]", &pair.commutator)] {
        writeln!(out, "{name:<6} = {}, of length {}", value.normal_form, value.length)?;
    }
    Ok(())
}
