//! The commands that run over many elements: `sphere`, `ball`, `cogrowth` and `family`.

use std::io::Write;

use anyhow::Result;
use thompson_f::operations::{
    Ball, Cogrowth, Family, FindWord, Given, GivenGenerators, Member, Operation, Record, Sphere, export::TableFormat,
};

use crate::{
    bad_usage,
    input::Notation,
    machine::Threads,
    output::{with_progress_bar, write_json},
    random::ElementsFormat,
};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Aligned columns, for reading
    Table,
    Csv,
    /// Each column as a list of decimal strings
    Json,
}

fn answer(
    request: impl Operation<Answer: Record>,
    notation: &Notation,
    format: Format,
    out: &mut dyn Write,
) -> Result<()> {
    let record = Threads::ONE.perform(request, notation.settings())?;
    match (format, record.table()) {
        (Format::Json, _) => write_json(&record.fields(), out)?,
        (Format::Csv, Some(table)) => write!(out, "{}", table.to_csv())?,
        (_, table) => {
            table.iter().try_for_each(|table| write!(out, "{}", table.to_text()))?;
            let gap = if table.is_some() { "\n" } else { "" };
            record.summary().iter().try_for_each(|summary| writeln!(out, "{gap}{summary}"))?;
        }
    }
    Ok(())
}

#[derive(clap::Args)]
struct Alphabet {
    /// Any elements, with commas between. Their inverses are added
    #[arg(long, value_name = "LIST", default_value = "x0, x1")]
    generators: String,
    #[command(flatten)]
    notation: Notation,
}

impl Alphabet {
    fn given(&self) -> GivenGenerators {
        Some(Given::Text(self.generators.clone()))
    }
}

/// List each element of length N once, in memory that does not grow with their number
#[derive(clap::Args)]
pub struct SphereArguments {
    /// The length, in x0 and x1
    #[arg(value_name = "N")]
    length: usize,
    /// Keep only the elements that every letter shortens on the right
    #[arg(long)]
    dead_ends: bool,
    #[arg(long, value_enum, default_value = "words")]
    format: ElementsFormat,
}

pub fn sphere(arguments: &SphereArguments, out: &mut dyn Write) -> Result<()> {
    let request = Sphere { length: arguments.length, dead_ends: arguments.dead_ends };
    let mut sphere = Threads::ONE.compute(request)?;
    with_progress_bar(|mut control| {
        let mut elements = std::iter::from_fn(|| sphere.next_with(&mut control).ok()?);
        Ok(match arguments.format {
            ElementsFormat::Words => elements.try_for_each(|element| writeln!(out, "{element}")),
            ElementsFormat::Csv => {
                TableFormat::Csv.write_rows(Member::HEADINGS, elements.map(|g| Member::new(&g).cells()), out)
            }
        }?)
    })
}

/// Count spheres and geodesics for any generators, or find a shortest word in them
#[derive(clap::Args)]
pub struct BallArguments {
    /// The radius
    #[arg(value_name = "R")]
    radius: usize,
    #[command(flatten)]
    alphabet: Alphabet,
    /// Instead give this element's length and a word for it, if it is in the ball. That needs only half the radius
    #[arg(long, value_name = "WORD")]
    find: Option<String>,
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

pub fn ball(arguments: &BallArguments, out: &mut dyn Write) -> Result<()> {
    let &BallArguments { radius, ref alphabet, ref find, format } = arguments;
    if find.is_some() && format == Format::Csv {
        bad_usage("--find needs --format table or json");
    }
    let generators = alphabet.given();
    match find.clone().map(Given::Text) {
        Some(element) => answer(FindWord { element, longest: radius, generators }, &alphabet.notation, format, out),
        None => answer(Ball { radius, generators }, &alphabet.notation, format, out),
    }
}

/// Count the words that equal the identity, and bound the norm of the random walk
#[derive(clap::Args)]
pub struct CogrowthArguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[command(flatten)]
    alphabet: Alphabet,
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

pub fn cogrowth(arguments: &CogrowthArguments, out: &mut dyn Write) -> Result<()> {
    let request = Cogrowth { last: arguments.last, generators: arguments.alphabet.given() };
    answer(request, &arguments.alphabet.notation, arguments.format, out)
}

/// Measure a family such as "x0^n x1^n" over a range of n
#[derive(clap::Args)]
pub struct FamilyArguments {
    /// A word with n in its exponents or indices, such as "[x0^n, x_{n+1}]"
    word: String,
    /// The last n
    #[arg(value_name = "N", allow_negative_numbers = true)]
    last: i32,
    /// The first n
    #[arg(long, value_name = "N", default_value_t = 1, allow_negative_numbers = true)]
    first: i32,
    #[command(flatten)]
    notation: Notation,
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
}

pub fn family(arguments: &FamilyArguments, out: &mut dyn Write) -> Result<()> {
    let request = Family { word: arguments.word.clone(), first: arguments.first, last: arguments.last };
    answer(request, &arguments.notation, arguments.format, out)
}
