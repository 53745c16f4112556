//! Spheres, other generators, cogrowth and families, within the memory that a browser gives.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, geodesics::Sample, throttled};
use crate::{
    cayley::{self, Generators, Sphere},
    control::Control,
    family::Family,
    group::Element,
    notation::{self, NotationError, Settings},
    report::{
        self,
        experiments::{Columns, bytes_in_words},
        sample::Member,
        sentences,
    },
    wasm::Options,
};

/// WebAssembly has 4 GB of addresses, and an estimate may be out by a half.
const MOST_BYTES: u64 = 2_000_000_000;
/// A member of a sphere is held as text and as a row, in the worker and in the page.
const BYTES_PER_MEMBER: u64 = 500;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Experiment {
    Sphere { length: usize, dead_ends: bool },
    Ball { generators: String, radius: usize },
    Search { generators: String, radius: usize, word: String },
    Cogrowth { generators: String, last: usize },
    Family { family: String, first: i32, last: i32 },
}

/// What can be said before the work starts.
#[derive(Serialize, Tsify)]
pub struct Outlook {
    /// The generators, or the family's last member, as they were read.
    read_as: String,
    notes: Vec<String>,
    memory: String,
    fits: bool,
}

fn refusal(error: NotationError) -> JsError {
    JsError::new(&format!("{error}; {}", error.hint()))
}

fn remarks(conventions: &[impl ToString], notes: &[impl ToString]) -> Vec<String> {
    [sentences(conventions), sentences(notes)].concat()
}

fn read_generators(text: &str, settings: Settings) -> Result<(Generators, Vec<String>), JsError> {
    let passage = notation::read_generators(text, settings).map_err(refusal)?;
    let generators = report::experiments::generators(&passage).map_err(|why| JsError::new(&why))?;
    let notes = [remarks(&passage.conventions, &passage.notes), generators.notes()].concat();
    Ok((generators, notes))
}

impl Experiment {
    fn outlook(&self, settings: Settings) -> Result<Outlook, JsError> {
        let in_generators = |text: &str, memory: &dyn Fn(&Generators) -> u64| {
            read_generators(text, settings)
                .map(|(generators, notes)| (generators.to_string(), notes, memory(&generators)))
        };
        let (read_as, notes, bytes) = match self {
            &Self::Sphere { length, dead_ends } => {
                let size = crate::growth::count_elements(length)?.terms()[length].clone();
                // At lengths 11 to 13 under one element in 20,000 is a dead end. This allows for twice as many.
                let members = u64::try_from(size).unwrap_or(u64::MAX) / if dead_ends { 10_000 } else { 1 };
                (String::new(), Vec::new(), members.saturating_mul(BYTES_PER_MEMBER))
            }
            Self::Ball { generators, radius } => in_generators(generators, &|all| all.memory_for_ball(*radius))?,
            Self::Cogrowth { generators, last } => in_generators(generators, &|all| all.memory_for_cogrowth(*last))?,
            Self::Search { generators, radius, word } => {
                let (read_as, notes, bytes) = in_generators(generators, &|all| all.memory_for_search(*radius))?;
                let reading = notation::read_with(word, settings).map_err(refusal)?;
                (read_as, [notes, remarks(&reading.conventions, &reading.notes)].concat(), bytes)
            }
            Self::Family { family, first, last } => {
                let family = Family::new(family, settings)?;
                let (bytes, reading) = (family.expected_memory(*first..=*last)?, family.read(*last)?);
                (reading.word.to_string(), remarks(&reading.conventions, &reading.notes), bytes)
            }
        };
        Ok(Outlook { read_as, notes, memory: bytes_in_words(bytes), fits: bytes <= MOST_BYTES })
    }
}

#[wasm_bindgen]
pub fn outlook(experiment: Ts<Experiment>, options: Ts<Options>) -> Result<Ts<Outlook>, JsError> {
    Ok(experiment.to_rust()?.outlook(options.to_rust()?.into())?.into_ts()?)
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Findings {
    Sphere { sphere: Sample },
    Ball { counts: Columns },
    Search { spelling: Option<String>, length: Option<usize> },
    Cogrowth { counts: Columns, bounds: Columns, free_norm: String },
    Family { counts: Columns },
}

#[derive(Serialize, Tsify)]
pub struct Finished {
    read_as: String,
    findings: Findings,
}

#[wasm_bindgen(js_name = runExperiment)]
pub fn run_experiment(
    experiment: Ts<Experiment>,
    options: Ts<Options>,
    on_progress: &Listener,
) -> Result<Ts<Finished>, JsError> {
    let (experiment, settings) = (experiment.to_rust()?, options.to_rust()?.into());
    let Outlook { read_as, memory, fits, .. } = experiment.outlook(settings)?;
    if !fits {
        return Err(JsError::new(&format!("it is estimated to need {memory}, which is work for the command line")));
    }
    let mut control = Control::watched_by(throttled(on_progress));
    let listed = |text: &str| read_generators(text, settings).map(|(generators, _)| generators);
    let findings = match experiment {
        Experiment::Sphere { length, dead_ends } => {
            let mut sphere = if dead_ends { Sphere::new(length)?.dead_ends() } else { Sphere::new(length)? };
            let elements = std::iter::from_fn(|| sphere.next_with(&mut control).ok()?);
            Findings::Sphere { sphere: Sample::new(elements.map(|element| Member::new(&element)).collect()) }
        }
        Experiment::Ball { generators, radius } => {
            Findings::Ball { counts: Columns::of_ball(&cayley::ball(&listed(&generators)?, radius, control)?) }
        }
        Experiment::Search { generators, radius, word } => {
            let element = Element::from(&notation::read_with(&word, settings)?.word);
            let found = cayley::find_word(&listed(&generators)?, &element, radius, control)?;
            Findings::Search {
                length: found.as_ref().map(|word| word.letters().len()),
                spelling: found.map(|word| word.to_string()),
            }
        }
        Experiment::Cogrowth { generators, last } => {
            let counts = cayley::cogrowth(&listed(&generators)?, last, control)?;
            let (bounds, free_norm) = (Columns::of_norm_bounds(&counts), counts.free_norm().to_string());
            Findings::Cogrowth { counts: Columns::of_cogrowth(&counts), bounds, free_norm }
        }
        Experiment::Family { family, first, last } => Findings::Family {
            counts: Columns::of_family(&Family::new(&family, settings)?.measure(first..=last, control)?),
        },
    };
    Ok(Finished { read_as, findings }.into_ts()?)
}
