//! The commands that run over many elements: `sphere`, `ball` and `family`.

use std::io::Write;

use anyhow::Result;
use thompson_f::{
    group::Element,
    operations::{
        Ball, BallElements, BallTable, Exhibit, Family, FamilyTable, FindWord, Given, GivenGenerators, Histograms,
        Member, Record, Sphere, export::TableFormat,
    },
    table::Table,
};

use crate::{
    bad_usage,
    destination::Destination,
    input::Notation,
    machine::Threads,
    output::{with_progress_bar, write_json},
    table_flags::{Choice, TableFlags},
};

pub fn write_record(record: &impl Record, is_json: bool, out: &mut dyn Write) -> Result<()> {
    if is_json {
        return Ok(write_json(&record.fields(), out)?);
    }
    let parts = [record.table().map(Table::to_text), record.summary().map(|summary| summary + "\n")];
    Ok(write!(out, "{}", Vec::from_iter(parts.into_iter().flatten()).join("\n"))?)
}

/// Writes an answer that is a table, as it was chosen.
pub fn write_answer<E: Exhibit + Record>(answer: &E, choice: Choice<E>, out: &mut dyn Write) -> Result<()> {
    match (choice, answer.table()) {
        (Choice::Other(other), _) => other.write(answer, out),
        (Choice::MainTable(format), Some(table)) => Ok(out.write_all(&format.file(table)?)?),
        (choice, _) => write_record(answer, matches!(choice, Choice::Json), out),
    }
}

/// Writes elements as they come: their normal forms, a row for each, or a histogram of them all.
pub fn write_elements(
    mut elements: impl Iterator<Item = Element>,
    choice: Choice<Histograms>,
    out: &mut dyn Write,
) -> Result<()> {
    let format = match choice {
        Choice::Text | Choice::Bfile => return Ok(elements.try_for_each(|element| writeln!(out, "{element}"))?),
        Choice::Other(other) => return other.write(&elements.map(|element| Member::new(&element)).collect(), out),
        Choice::Json => TableFormat::Json,
        Choice::MainTable(format) => format,
    };
    Ok(format.write_rows(Member::HEADINGS, elements.map(|element| Member::new(&element).cells()), out)?)
}

#[derive(clap::Args)]
pub struct Alphabet {
    /// Any elements, with commas between. Their inverses are added
    #[arg(long, value_name = "LIST", default_value = "x0, x1")]
    generators: String,
    #[command(flatten)]
    pub notation: Notation,
}

impl Alphabet {
    pub fn given(&self) -> GivenGenerators {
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
    #[command(flatten)]
    tables: TableFlags<Histograms>,
}

pub fn sphere(arguments: &SphereArguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    let request = Sphere { length: arguments.length, dead_ends: arguments.dead_ends };
    let mut sphere = Threads::ONE.compute(request)?;
    with_progress_bar(|mut control| {
        write_elements(std::iter::from_fn(|| sphere.next_with(&mut control).ok()?), choice, out)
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
    /// Instead list its elements, sphere by sphere
    #[arg(long, conflicts_with_all = ["find", "plot"])]
    elements: bool,
    #[command(flatten)]
    tables: TableFlags<BallTable>,
    #[command(flatten)]
    threads: Threads,
}

pub fn ball(arguments: &BallArguments, out: &mut Destination) -> Result<()> {
    let &BallArguments { radius, ref alphabet, ref find, elements, ref tables, ref threads } = arguments;
    let (generators, settings) = (alphabet.given(), alphabet.notation.settings());
    let choice = tables.choose(out)?;
    if elements {
        let choice = match choice {
            Choice::Text => Choice::Text,
            Choice::Json => Choice::Json,
            Choice::MainTable(format) => Choice::MainTable(format),
            _ => bad_usage("--elements needs the format of a table"),
        };
        let listed = threads.perform(BallElements(Ball { radius, generators }), settings)?;
        return write_elements(listed.into_iter(), choice, out);
    }
    let Some(element) = find.clone().map(Given::Text) else {
        return write_answer(&threads.perform(Ball { radius, generators }, settings)?, choice, out);
    };
    if !matches!(choice, Choice::Text | Choice::Json) {
        bad_usage("--find needs --format text or json");
    }
    let search = threads.perform(FindWord { element, longest: radius, generators }, settings)?;
    write_record(&search, matches!(choice, Choice::Json), out)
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
    #[command(flatten)]
    tables: TableFlags<FamilyTable>,
    #[command(flatten)]
    threads: Threads,
}

pub fn family(arguments: &FamilyArguments, out: &mut Destination) -> Result<()> {
    let choice = arguments.tables.choose(out)?;
    let request = Family { word: arguments.word.clone(), first: arguments.first, last: arguments.last };
    write_answer(&arguments.threads.perform(request, arguments.notation.settings())?, choice, out)
}
