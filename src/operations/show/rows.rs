//! Many elements as the rows of a table, or as lines of JSON. The cells of a user's sheet come first.

use serde::Serialize;
use serde_json::{Map, Value};

use super::questions::{Document, Questions};
use crate::{
    control::Control,
    group::{Element, Word},
    notation::{Alternative, Content, Passage},
    operations::{
        Knot, Refusal, Remarks,
        context::within_limit,
        word_file::{Entry, Outcome, WordFile},
    },
    table::{Cell, Table},
    text_file::quoted,
};

const HEADINGS: [&str; 16] = [
    "line",
    "item",
    "word",
    "length",
    "normal_form",
    "geodesic",
    "geodesic_count",
    "is_geodesic",
    "carets",
    "tree_pair",
    "action",
    "holds",
    "conventions",
    "notes",
    "error",
    "class",
];
/// A row of a sheet has one element, and cells of its own to know it by.
const NOT_IN_A_SHEET: [&str; 3] = ["line", "item", "holds"];

/// What is said of one element, under each of the headings.
type Said = Vec<(&'static str, Cell)>;

/// The columns of a table of elements.
pub struct Columns<'a> {
    questions: &'a Questions,
    /// The user's, each with a name of its own.
    kept: Vec<String>,
    ours: Vec<&'static str>,
}

/// One line of JSON.
#[derive(Serialize)]
struct Line<'a> {
    line: usize,
    #[serde(skip_serializing_if = "Map::is_empty")]
    cells: Map<String, Value>,
    #[serde(flatten)]
    document: Option<Document>,
    #[serde(flatten)]
    failure: Option<Failure<'a>>,
}

#[derive(Serialize)]
struct Failure<'a> {
    error: String,
    hint: &'a str,
    readings: &'a [Alternative],
}

/// The name, or if that is taken, the name with `prefix` or a number.
fn unused_name(name: &str, prefix: &str, taken: &[String]) -> String {
    let numbered = (2..).map(|number| format!("{prefix}{name} ({number})"));
    let mut names = [name.to_owned(), format!("{prefix}{name}")].into_iter().chain(numbered);
    names
        .find(|name| !taken.iter().any(|other| other.trim().eq_ignore_ascii_case(name.trim())))
        .expect("they do not run out")
}

fn remarks_on(passage: &Passage) -> Remarks {
    Remarks::new(&passage.conventions, &passage.notes)
}

impl<'a> Columns<'a> {
    /// `headings` are those of a sheet.
    pub fn new(questions: &'a Questions, headings: Option<&[Cell]>) -> Self {
        let mut kept = Vec::new();
        for heading in headings.unwrap_or_default() {
            kept.push(unused_name(&heading.to_string(), "", &kept));
        }
        let ours = HEADINGS.into_iter().filter(|heading| headings.is_none() || !NOT_IN_A_SHEET.contains(heading));
        Self { questions, kept, ours: ours.chain(Knot::HEADINGS.into_iter().filter(|_| questions.knot)).collect() }
    }

    pub fn headings(&self) -> Vec<Cell> {
        let ours = self.ours.iter().map(|&heading| {
            let name = if heading == "word" && !self.kept.is_empty() { "read_as" } else { heading };
            Cell::Formula(unused_name(name, "computed_", &self.kept))
        });
        self.kept.iter().map(Cell::text).chain(ours).collect()
    }

    fn said_of(&self, word: &Word, remarks: &Remarks) -> Said {
        let element = Element::from(word);
        let pair = element.tree_pair_under(self.questions.action);
        let knot = self.questions.knot.then(|| Knot::new(&element));
        let left_out = knot.iter().flat_map(|knot| &knot.too_large);
        let mut said = vec![
            ("word", Cell::formula(word)),
            ("length", element.length().into()),
            ("normal_form", Cell::formula(&element)),
            ("geodesic", Cell::formula(element.shortest_word())),
            ("geodesic_count", (&element.shortest_word_count()).into()),
            ("is_geodesic", Cell::Truth(word.first_non_geodesic_letter().is_none())),
            ("carets", pair.caret_count().into()),
            ("tree_pair", Cell::formula(pair)),
            ("action", Cell::text(self.questions.action)),
            ("conventions", Cell::text(remarks.conventions.join("; "))),
            ("notes", Cell::text(Vec::from_iter(remarks.notes.iter().chain(left_out).cloned()).join(". "))),
            ("class", Cell::formula(element.dynamics().class_representative())),
        ];
        said.extend(knot.iter().flat_map(|knot| Knot::HEADINGS.into_iter().zip(knot.cells())));
        said
    }

    fn row(&self, line: usize, kept: &[Cell], mut said: Said) -> Vec<Cell> {
        said.push(("line", line.into()));
        let mut take = |heading| said.iter_mut().find(|cell| cell.0 == heading).map(|cell| std::mem::take(&mut cell.1));
        kept.iter().cloned().chain(self.ours.iter().map(|&heading| take(heading).unwrap_or_default())).collect()
    }

    /// Passing on a cell that has lost some of its letters would damage it unseen.
    fn check(&self, entry: &Entry) -> Result<(), Refusal> {
        let is_damaged = |text: &String| text.contains(char::REPLACEMENT_CHARACTER);
        let mut texts = entry.cells.iter().map(Cell::to_string).chain(self.kept.iter().cloned());
        match texts.find(is_damaged) {
            Some(text) => Err(Refusal::request(format!(
                "the cell {} is not in UTF-8, so some of it would be lost; save the file as “CSV UTF-8” or as xlsx",
                quoted(&text)
            ))),
            None => Ok(()),
        }
    }

    /// A row of a sheet gives one row. A line gives one for each of its elements.
    pub fn rows(&self, entry: &Entry) -> Result<Vec<Vec<Cell>>, Refusal> {
        self.check(entry)?;
        let Entry { line, cells, outcome, .. } = entry;
        Ok(match outcome {
            Outcome::Read(passage) => self.rows_of(*line, cells, &passage.content, &remarks_on(passage)),
            Outcome::Blank if self.kept.is_empty() => Vec::new(),
            other => vec![self.row(*line, cells, vec![("error", other.error().map_or(Cell::Empty, Cell::Text))])],
        })
    }

    fn rows_of(&self, line: usize, kept: &[Cell], content: &Content, remarks: &Remarks) -> Vec<Vec<Cell>> {
        let holds = content.holds().map_or(Cell::Empty, Cell::Truth);
        let row = |(item, word): (usize, &Word)| {
            let mut said = self.said_of(word, remarks);
            said.extend([("item", item.into()), ("holds", holds.clone())]);
            self.row(line, kept, said)
        };
        (1..).zip(content.words()).map(row).collect()
    }

    /// With its line end. It is empty for a line that has no word.
    pub fn json_line(&self, entry: &Entry) -> Result<String, Refusal> {
        self.check(entry)?;
        let (document, failure) = match &entry.outcome {
            Outcome::Blank if self.kept.is_empty() => return Ok(String::new()),
            Outcome::Blank => (None, None),
            Outcome::Read(passage) => (Some(self.questions.document(&passage.content, remarks_on(passage))?), None),
            Outcome::Refused(error) => {
                (None, Some(Failure { error: error.to_string(), hint: error.hint(), readings: error.readings() }))
            }
            Outcome::Misshapen(cause) => (None, Some(Failure { error: cause.clone(), hint: "", readings: &[] })),
        };
        let cells = self.kept.iter().cloned().zip(entry.cells.iter().map(Cell::to_json)).collect();
        Ok(serde_json::to_string(&Line { line: entry.line, cells, document, failure }).map_err(Refusal::request)?
            + "\n")
    }
}

impl Questions {
    /// A row for each element of one text.
    pub fn table(&self, content: &Content, remarks: &Remarks) -> Table {
        let columns = Columns::new(self, None);
        Table { headings: columns.headings(), rows: columns.rows_of(1, &[], content, remarks) }
    }

    /// The whole file as one table, and the number of its entries that were refused.
    pub fn annotate(&self, file: WordFile, max_rows: usize, control: Control) -> Result<(Table, usize), Refusal> {
        let columns = Columns::new(self, file.headings.as_deref());
        let mut table = Table { headings: columns.headings(), rows: Vec::new() };
        let keep = |rows: Vec<Vec<Cell>>| {
            table.rows.extend(rows);
            within_limit("row", table.rows.len(), max_rows)
        };
        let refused = file.answer(control, |entry| columns.rows(&entry), keep)?;
        Ok((table, refused))
    }
}
