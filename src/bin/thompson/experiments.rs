//! The commands that run over many elements: `sphere`, `ball`, `cogrowth` and `family`.

use std::io::Write;

use anyhow::{Result, anyhow, ensure};
use serde_json::{Map, Value, json};
use thompson_f::{
    cayley::{self, Generators, MAX_LENGTH, Sphere},
    control::Control,
    family::{Family, FamilyError},
    group::Element,
    notation::Wanted,
    report::{
        self,
        experiments::{ABOUT_COGROWTH, Columns, bytes_in_words},
        sample::Member,
    },
    text_file::CsvWriter,
};

use crate::{
    bad_usage,
    input::Notation,
    machine::{Need, Threads},
    output::{tell, with_progress_bar, write_json, write_rows},
    random::ElementsFormat,
};

/// Work that needs more says so before it starts.
const BYTES_WORTH_A_NOTE: u64 = 200_000_000;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Aligned columns, for reading
    Table,
    Csv,
    /// Each column as a list of decimal strings
    Json,
}

fn as_json(columns: &Columns) -> Map<String, Value> {
    let column = |(place, heading): (usize, &&str)| {
        (heading.to_string(), columns.rows.iter().map(|row| json!(row[place])).collect())
    };
    columns.headings.iter().enumerate().map(column).collect()
}

fn write_columns(columns: &Columns, format: Format, out: &mut dyn Write) -> Result<()> {
    match format {
        Format::Table => write_rows(&columns.headings, &columns.rows, out)?,
        Format::Csv => write!(out, "{}", columns.csv)?,
        Format::Json => write_json(&as_json(columns), out)?,
    }
    Ok(())
}

/// Refuses work for which there is too little memory.
fn run<T, E: Into<anyhow::Error>>(job: &str, bytes: u64, work: impl FnOnce(Control) -> Result<T, E>) -> Result<T> {
    Threads::ONE.run(job, Need::shared(bytes), |control| {
        if bytes > BYTES_WORTH_A_NOTE {
            tell(format_args!("note: {job} is estimated to need {}", bytes_in_words(bytes)));
        }
        work(control)
    })
}

fn tell_remarks(conventions: &[impl ToString], notes: &[impl ToString]) {
    report::sentences(conventions).iter().for_each(|convention| tell(format_args!("note: read with: {convention}")));
    report::sentences(notes).iter().for_each(|note| tell(format_args!("note: {note}")));
}

#[derive(clap::Args)]
struct Alphabet {
    /// Any elements, parted by commas. Their inverses are added
    #[arg(long, value_name = "LIST", default_value = "x0, x1")]
    generators: String,
    #[command(flatten)]
    notation: Notation,
}

impl Alphabet {
    fn read(&self, length: usize) -> Result<Generators> {
        ensure!(length <= MAX_LENGTH, cayley::CayleyError::TooLong(length));
        let passage = self.notation.read_as(Wanted::Generators, &self.generators, "--generators: ")?;
        let generators = report::experiments::generators(&passage).map_err(|why| anyhow!("--generators: {why}"))?;
        let remarks = self.notation.remarks(&passage);
        tell_remarks(&remarks.conventions, &[remarks.notes, generators.notes()].concat());
        Ok(generators)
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
    let sphere = Sphere::new(arguments.length)?;
    let mut sphere = if arguments.dead_ends { sphere.dead_ends() } else { sphere };
    with_progress_bar(|mut control| {
        let mut elements = std::iter::from_fn(|| sphere.next_with(&mut control).ok()?);
        Ok(match arguments.format {
            ElementsFormat::Words => elements.try_for_each(|element| writeln!(out, "{element}")),
            ElementsFormat::Csv => CsvWriter::write(out, Member::HEADINGS, elements.map(|g| Member::new(&g).cells())),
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
    let generators = alphabet.read(radius)?;
    let job = format!("radius {radius}");
    let Some(text) = find else {
        let ball = run(&job, generators.memory_for_ball(radius), |control| cayley::ball(&generators, radius, control))?;
        return write_columns(&Columns::of_ball(&ball), format, out);
    };

    let reading = alphabet.notation.read(text, "--find: ")?;
    tell_remarks(&reading.conventions, &reading.notes);
    let element = Element::from(&reading.word);
    let bytes = generators.memory_for_search(radius);
    let found = run(&job, bytes, |control| cayley::find_word(&generators, &element, radius, control))?;
    let letters = found.as_ref().map(|word| word.letters());
    match &found {
        _ if format == Format::Json => {
            let word = found.as_ref().map(ToString::to_string);
            write_json(&json!({ "length": letters.map(<[i32]>::len), "word": word, "letters": letters }), out)?;
        }
        Some(word) => writeln!(out, "length {}: {word}", word.letters().len())?,
        None => writeln!(
            out,
            "not found: it has more than {radius} letters in these generators, or is not in their subgroup"
        )?,
    }
    Ok(())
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
    let (last, generators) = (arguments.last, arguments.alphabet.read(arguments.last)?);
    let bytes = generators.memory_for_cogrowth(last);
    let counts = run(&format!("length {last}"), bytes, |control| cayley::cogrowth(&generators, last, control))?;
    let columns = Columns::of_cogrowth(&counts);
    if arguments.format == Format::Json {
        let mut answer = as_json(&columns);
        answer.insert("norm_bounds".into(), as_json(&Columns::of_norm_bounds(&counts)).into());
        answer.insert("free_norm".into(), counts.free_norm().to_string().into());
        return Ok(write_json(&answer, out)?);
    }
    write_columns(&columns, arguments.format, out)?;
    if let (Format::Table, Some(bounds)) = (arguments.format, counts.norm_bounds().pop()) {
        let (n, bound, free) = (bounds.n, bounds.from_ratio, counts.free_norm());
        writeln!(out, "\nThe random walk has norm at least {bound}, from lengths {} and {n}, rounded down.", n - 2)?;
        writeln!(out, "In a free group on as many generators it is {free}, and no group has less.\n{ABOUT_COGROWTH}")?;
    }
    Ok(())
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

fn with_place(error: FamilyError) -> anyhow::Error {
    match error {
        FamilyError::Unreadable { n, text, error } => anyhow!("for n = {n}: {}", error.render(&text)),
        other => other.into(),
    }
}

pub fn family(arguments: &FamilyArguments, out: &mut dyn Write) -> Result<()> {
    let (family, range) =
        (Family::new(&arguments.word, arguments.notation.settings())?, arguments.first..=arguments.last);
    let bytes = family.expected_memory(range.clone()).map_err(with_place)?;
    let reading = family.read(arguments.last)?;
    tell_remarks(&reading.conventions, &reading.notes);
    let table = run("this family", bytes, |control| family.measure(range, control).map_err(with_place))?;
    write_columns(&Columns::of_family(&table), arguments.format, out)
}
