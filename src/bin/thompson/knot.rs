//! `thompson knot`.

use anyhow::Result;
use thompson_f::operations::{FindKnot, Given};

use crate::{
    destination::Destination, experiments::write_record, input::Notation, machine::Threads, output::TextOrJson,
};

/// Describe Jones's link of an element. To draw it, use show --diagram knot
#[derive(clap::Args)]
pub struct Arguments {
    /// A word, such as "x1 x2^-1 x0^-2"
    word: String,
    /// [default: that of --output's extension, or else text]
    #[arg(long, value_enum, ignore_case = true)]
    format: Option<TextOrJson>,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let is_json = out.format(arguments.format, TextOrJson::Text)? == TextOrJson::Json;
    let request = FindKnot(Given::Text(arguments.word.clone()));
    write_record(&Threads::ONE.perform(request, arguments.notation.settings())?, is_json, out)
}
