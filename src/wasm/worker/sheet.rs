//! A sheet of words, with what is known of each beside it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    Listener, refused, throttled,
    user_file::{Contents, UserFile},
};
use crate::{
    control::Control,
    notation::{Settings, Wanted},
    operations::{
        Refusal, packed,
        page_limits::MAX_SHEET_ROWS,
        show::Questions,
        word_file::{WordFile, WordSource},
    },
    table::{Cell, Table},
    text_file::numbered_lines,
    wasm::Options,
};

#[derive(Serialize, Tsify)]
pub struct SheetOutcome {
    /// The columns to choose from, if there is a choice.
    choices: Vec<String>,
    /// There is none until a column has been chosen.
    sheet: Option<Annotated>,
}

#[derive(Serialize, Tsify)]
pub struct Annotated {
    notes: Vec<String>,
    refused: usize,
    /// Those of the user's columns that are on show.
    headings: Vec<String>,
    rows: Vec<SheetRow>,
    /// Packed, with every column.
    table: String,
}

#[derive(Serialize, Tsify)]
pub struct SheetRow {
    kept: Vec<String>,
    length: String,
    normal_form: String,
    error: String,
}

/// `kept` is the number of the user's own columns, which come first. A file with none is known by its lines.
fn annotated(table: &Table, kept: usize, notes: Vec<String>, refused: usize) -> Annotated {
    let ours = |name: &str| (kept..table.headings.len()).find(|&at| table.headings[at].to_string().contains(name));
    let [length, normal_form, error] = ["length", "normal_form", "error"].map(ours);
    let first_cells = |cells: &[Cell]| cells[..kept.max(1)].iter().map(Cell::to_string).collect();
    let row = |cells: &Vec<Cell>| {
        let text = |place: Option<usize>| place.map(|place| cells[place].to_string()).unwrap_or_default();
        SheetRow { kept: first_cells(cells), length: text(length), normal_form: text(normal_form), error: text(error) }
    };
    let rows = table.rows.iter().map(row).collect();
    Annotated { notes, refused, headings: first_cells(&table.headings), rows, table: packed(table) }
}

impl Contents {
    fn open(&self, name: &str, column: Option<String>, settings: Settings) -> Result<WordFile, Refusal> {
        let source = WordSource { column, wanted: Wanted::Anything, settings };
        match self {
            Self::Text(text) => {
                let lines = Vec::from_iter(numbered_lines(text).map(|(_, line)| Ok(line.to_owned())));
                source.open_text(name, lines.into_iter())
            }
            Self::Worksheets(worksheets) => source.open_workbook(worksheets.clone()),
        }
    }

    fn row_count(&self) -> usize {
        match self {
            Self::Text(text) => numbered_lines(text).count(),
            Self::Worksheets(worksheets) => worksheets.iter().map(|sheet| sheet.rows.len()).max().unwrap_or(0),
        }
    }
}

#[wasm_bindgen(js_name = annotateSheet)]
pub fn annotate_sheet(
    name: &str,
    file: Ts<UserFile>,
    column: Option<String>,
    options: Ts<Options>,
    on_progress: &Listener,
) -> Result<Ts<SheetOutcome>, JsError> {
    let contents = file.to_rust()?.contents()?;
    let settings = Settings::from(options.to_rust()?);
    if contents.row_count() > MAX_SHEET_ROWS {
        let advice = "thompson show --each --file takes any number";
        return Err(JsError::new(&format!("it is past the page's limit of {MAX_SHEET_ROWS} rows; {advice}")));
    }
    let (choices, file) = match (contents.open(name, None, settings), column) {
        (Err(Refusal::Column { choices, .. }), None) => return Ok(SheetOutcome { choices, sheet: None }.into_ts()?),
        (Err(Refusal::Column { choices, .. }), column) => (choices, contents.open(name, column, settings)),
        (file, _) => (Vec::new(), file),
    };
    let file = file.map_err(refused)?;
    let kept = file.headings.as_ref().map_or(0, Vec::len);
    let notes = file.notes.clone();
    let mut control = Control::watched_by(throttled(on_progress));
    control.expect_work(contents.row_count() as u64);
    let (table, failures) =
        Questions::usual(settings.action).annotate(file, MAX_SHEET_ROWS, control).map_err(refused)?;
    Ok(SheetOutcome { choices, sheet: Some(annotated(&table, kept, notes, failures)) }.into_ts()?)
}
