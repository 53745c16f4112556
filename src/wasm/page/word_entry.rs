//! Reads what is typed in the page's fields, and writes the text of a product back.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{arguments, workbench::WORKBENCH};
use crate::{
    group::{Element, Side, Word},
    notation::{self, Alternative, Content, Convention, NotationError, Note, Reader, Wanted, edit::with_factor},
    operations::{
        sentences,
        show::{Comparison, Summary},
    },
    wasm::Options,
};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ReadOutcome {
    Read(ReadWord),
    Refused(Refusal),
}

#[derive(Serialize, Tsify)]
pub struct ReadWord {
    word: String,
    letters: usize,
    /// Whether the text gives a tree pair or another form of a map, so that the letters are not the user's.
    has_map: bool,
    conventions: Vec<String>,
    notes: Vec<String>,
    /// Present if the text is a relation or a list. Then `word` is its first element.
    several: Option<Several>,
}

#[derive(Serialize, Tsify)]
pub struct Several {
    rows: Vec<Summary>,
    /// Missing for a list.
    holds: Option<bool>,
}

/// The span is in UTF-16 units, as JavaScript counts.
#[derive(Serialize, Tsify)]
pub struct Refusal {
    start: usize,
    end: usize,
    cause: String,
    hint: String,
    readings: Vec<Alternative>,
    /// If more typing could mend it: the last place at which a caret is still in the unfinished part.
    #[tsify(optional)]
    unfinished_to: Option<usize>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum CompareOutcome {
    Compared(ReadWord, Comparison),
    Refused(Refusal),
}

impl ReadWord {
    pub(super) fn new(word: &Word, conventions: &[Convention], notes: &[Note]) -> Self {
        use Convention::{Breakpoints, Forests, LeafAddresses, TreePair};
        Self {
            word: word.to_string(),
            letters: word.letter_count(),
            has_map: conventions
                .iter()
                .any(|convention| matches!(convention, TreePair | Breakpoints | LeafAddresses | Forests)),
            conventions: sentences(conventions),
            notes: sentences(notes),
            several: None,
        }
    }
}

impl Several {
    fn new(content: &Content) -> Option<Self> {
        let rows = || content.words().iter().map(Summary::new).collect();
        (!matches!(content, Content::Element(_))).then(|| Self { rows: rows(), holds: content.holds() })
    }
}

impl Refusal {
    pub(super) fn new(error: &NotationError, text: &str) -> Self {
        let units = |bytes: usize| text[..bytes].encode_utf16().count();
        let span = error.span();
        Self {
            start: units(span.start),
            end: units(span.end),
            cause: error.to_string(),
            hint: error.hint().to_owned(),
            readings: error.readings().to_vec(),
            unfinished_to: error.unfinished_to(text).map(units),
        }
    }
}

/// Makes the text's word the current one. A refusal leaves the last good word in place.
#[wasm_bindgen(js_name = readWord)]
pub fn read_word(text: &str, options: Ts<Options>) -> Result<Ts<ReadOutcome>, JsError> {
    let settings = arguments::settings(&options);
    WORKBENCH.with_borrow_mut(|workbench| workbench.action = settings.action);
    let outcome = match notation::read_any(text, settings) {
        Ok(passage) => {
            let first = &passage.content.words()[0];
            let read = ReadWord::new(first, &passage.conventions, &passage.notes);
            WORKBENCH.with_borrow_mut(|workbench| workbench.word = first.clone());
            ReadOutcome::Read(ReadWord { several: Several::new(&passage.content), ..read })
        }
        Err(error) => ReadOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(outcome.into_ts()?)
}

/// Why the text of a box whose answer comes from a worker is refused, if it is.
#[wasm_bindgen(js_name = refusalOf)]
pub fn refusal_of(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "\"element\" | \"generators\" | \"family\"")] kind: &str,
    options: Ts<Options>,
) -> Result<Option<Ts<Refusal>>, JsError> {
    let mut settings = arguments::settings(&options);
    // A family's readings are the same for every n.
    settings.n = (kind == "family").then_some(2);
    let wanted = if kind == "generators" { Wanted::Generators } else { Wanted::OneElement };
    let error = Reader::new(wanted, settings).read(text).err();
    Ok(error.map(|error| Refusal::new(&error, text).into_ts()).transpose()?)
}

/// If the text is an exported figure, the fields of the link that reopens it.
#[wasm_bindgen(js_name = figureLink)]
pub fn figure_link(text: &str) -> Result<Option<String>, JsError> {
    notation::figure_link(text).transpose().map_err(|error| JsError::new(&format!("{error}; {}", error.hint())))
}

/// Compares the element on show with another. A word of more than `most_letters` is read, but nothing is returned.
#[wasm_bindgen(js_name = compareWith)]
pub fn compare_with(
    text: &str,
    options: Ts<Options>,
    most_letters: usize,
) -> Result<Option<Ts<CompareOutcome>>, JsError> {
    let settings = arguments::settings(&options);
    let outcome = match notation::read_with(text, settings) {
        Ok(reading) if reading.word.letter_count() > most_letters => return Ok(None),
        Ok(reading) => WORKBENCH.with_borrow(|workbench| {
            let comparison = Comparison::new(&workbench.element, &Element::from(&reading.word));
            let read = ReadWord::new(&reading.word, &reading.conventions, &reading.notes);
            CompareOutcome::Compared(read, comparison)
        }),
        Err(error) => CompareOutcome::Refused(Refusal::new(&error, text)),
    };
    Ok(Some(outcome.into_ts()?))
}

#[derive(Serialize, Tsify)]
pub struct Product {
    text: String,
    /// Whether some of what was typed is missing from it.
    sets_text_aside: bool,
}

/// A text for the element on show times `factor`, built on `text` where that is possible.
#[wasm_bindgen(js_name = multipliedText)]
pub fn multiplied(text: &str, options: Ts<Options>, side: Ts<Side>, factor: &str) -> Result<Ts<Product>, JsError> {
    let settings = arguments::settings(&options);
    let side = arguments::side(&side);
    let factor: Word = factor.parse()?;
    let product = WORKBENCH.with_borrow(|workbench| {
        let shown = &workbench.shown;
        let (mut product, second) = if side == Side::Left { (factor.clone(), shown) } else { (shown.clone(), &factor) };
        product.append(second);
        // Text in the printed form is simply printed again, so that x1 x1 becomes x1^2.
        let is_printed_form = text.trim().is_empty() || text.trim() == shown.to_string();
        let can_build_on = !is_printed_form && *shown == workbench.word;
        match can_build_on.then(|| with_factor(text, settings, side, &factor, &product)).flatten() {
            Some(text) => Product { text, sets_text_aside: false },
            None => Product { text: product.to_string(), sets_text_aside: !is_printed_form },
        }
    });
    Ok(product.into_ts()?)
}
