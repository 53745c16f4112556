//! Spheres, other generators, cogrowth, families, random walks and the closed form, as the page asks for them and shows them.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Listener, geodesics::Sample, refused, throttled};
use crate::{
    control::Control,
    group::Fraction,
    operations::{
        Ball, Cogrowth, Constants, Context, Exhibit, Exhibits, Expand, Family, FindConstants, FindWord, Given, Job,
        Operation, RandomWalk, Refusal, Sphere, Table, WholeSphere, bytes_in_words, packed,
    },
    table::Cell,
    wasm::Options,
};

const BYTES_OF_A_LARGE_SERVER: u64 = 1 << 40;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Experiment {
    Sphere {
        length: usize,
        dead_ends: bool,
    },
    Ball {
        generators: String,
        radius: usize,
    },
    Search {
        generators: String,
        radius: usize,
        word: String,
    },
    Cogrowth {
        generators: String,
        last: usize,
    },
    Family {
        family: String,
        first: i32,
        last: i32,
    },
    Walk {
        steps: usize,
        walks: usize,
        seed: u64,
    },
    Expansion {
        last: usize,
    },
    /// The point may be blank.
    Constants {
        digits: usize,
        at: String,
    },
}

/// A table as text to show, and packed for its files.
#[derive(Serialize, Tsify)]
pub struct Columns {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    packed: String,
}

impl From<&Table> for Columns {
    fn from(table: &Table) -> Self {
        let texts = |cells: &Vec<Cell>| cells.iter().map(Cell::to_string).collect();
        Self { headings: texts(&table.headings), rows: table.rows.iter().map(texts).collect(), packed: packed(table) }
    }
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Findings {
    Sphere {
        sphere: Sample,
    },
    Ball {
        counts: Columns,
        exhibits: Exhibits,
    },
    Search {
        spelling: Option<String>,
        length: Option<usize>,
    },
    Cogrowth {
        counts: Columns,
        exhibits: Exhibits,
        best: Option<(String, usize)>,
        free_norm: String,
        caution: Option<String>,
    },
    Family {
        counts: Columns,
        exhibits: Exhibits,
    },
    Walk {
        means: Columns,
        exhibits: Exhibits,
        rate: String,
        standard_error: Option<String>,
        end: String,
    },
    Expansion {
        errors: Columns,
        singularities: Columns,
        /// Each symbol with its value.
        constants: Vec<(&'static str, String)>,
        exhibits: Exhibits,
    },
    Constants {
        rows: Vec<(String, String)>,
    },
}

fn named_digits(found: Constants) -> Vec<(String, String)> {
    let rows = [
        ("Growth rate γ", found.growth_rate),
        ("Amplitude", found.amplitude),
        ("Correction’s rate", found.correction_rate),
        ("Geodesic rate, at least", found.geodesic_rate.lower),
        ("Geodesic rate, at most", found.geodesic_rate.upper),
    ];
    let value = found.value.map(|(t, value)| (format!("The series at {t}"), value));
    let rows = rows.map(|(name, number)| (name.to_owned(), number)).into_iter().chain(value);
    rows.map(|(name, number)| (name, number.to_string())).collect()
}

impl Experiment {
    fn job(self, context: &Context) -> Result<Job<Findings>, Refusal> {
        let listed = |generators: String| Some(Given::Text(generators));
        Ok(match self {
            Self::Sphere { length, dead_ends } => {
                let request = WholeSphere(Sphere { length, dead_ends });
                request.plan(context)?.map(|members| Findings::Sphere { sphere: Sample::new(members) })
            }
            Self::Ball { generators, radius } => {
                let request = Ball { radius, generators: listed(generators) };
                request
                    .plan(context)?
                    .map(|table| Findings::Ball { counts: Columns::from(&table.counts), exhibits: table.exhibits() })
            }
            Self::Search { generators, radius, word } => {
                let request = FindWord { element: Given::Text(word), longest: radius, generators: listed(generators) };
                request.plan(context)?.map(|search| Findings::Search {
                    length: search.found.as_ref().map(|word| word.letters().len()),
                    spelling: search.found.map(|word| word.to_string()),
                })
            }
            Self::Cogrowth { generators, last } => {
                Cogrowth::new(last, listed(generators)).plan(context)?.map(|table| Findings::Cogrowth {
                    counts: Columns::from(&table.counts),
                    best: table.best.as_ref().map(|(bound, n)| (bound.to_string(), *n)),
                    free_norm: table.free_norm.to_string(),
                    caution: table.caution(),
                    exhibits: table.exhibits(),
                })
            }
            Self::Family { family, first, last } => Family { word: family, first, last }
                .plan(context)?
                .map(|table| Findings::Family { counts: Columns::from(&table.0), exhibits: table.exhibits() }),
            Self::Walk { steps, walks, seed } => {
                RandomWalk { steps, walks, seed }.plan(context)?.map(|escape| Findings::Walk {
                    means: Columns::from(&escape.means),
                    exhibits: escape.exhibits(),
                    end: escape.end.to_string(),
                    rate: escape.rate,
                    standard_error: escape.standard_error,
                })
            }
            Self::Expansion { last } => Expand { last }.plan(context)?.map(|table| Findings::Expansion {
                errors: Columns::from(&table.errors),
                singularities: Columns::from(&table.singularities),
                constants: table.constants.iter().map(|(_, symbol, value)| (*symbol, value.to_string())).collect(),
                exhibits: table.exhibits(),
            }),
            Self::Constants { digits, at } => {
                let at = (!at.trim().is_empty()).then(|| at.parse::<Fraction>()).transpose();
                let request = FindConstants { digits, at: at.map_err(|error| Refusal::Request(error.to_string()))? };
                request.plan(context)?.map(|found| Findings::Constants { rows: named_digits(found) })
            }
        })
    }
}

fn job(experiment: Ts<Experiment>, options: Ts<Options>) -> Result<Job<Findings>, JsError> {
    experiment.to_rust()?.job(&Context::page(options.to_rust()?.into())).map_err(refused)
}

/// What can be said before the work starts.
#[derive(Serialize, Tsify)]
pub struct Outlook {
    /// The generators, or the family's last member, as they were read.
    read_as: String,
    notes: Vec<String>,
    memory: String,
    /// Why the page cannot run it, as the end of a sentence about the memory.
    obstacle: Option<&'static str>,
}

#[wasm_bindgen]
pub fn outlook(experiment: Ts<Experiment>, options: Ts<Options>) -> Result<Ts<Outlook>, JsError> {
    let job = job(experiment, options)?;
    let condition = if job.need.can_stop_short { " if no word is found" } else { "" };
    let elsewhere = match job.need.bytes(1) {
        ..BYTES_OF_A_LARGE_SERVER => "which is too much for a page, so use the command line",
        _ => "which is out of reach for this method",
    };
    let outlook = Outlook {
        memory: bytes_in_words(job.need.bytes(1)) + condition,
        obstacle: job.threads().is_err().then_some(elsewhere),
        notes: job.remarks.all(),
        read_as: job.remarks.read_as,
    };
    Ok(outlook.into_ts()?)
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
    let job = job(experiment, options)?;
    let read_as = job.remarks.read_as.clone();
    let findings = job.run(Control::watched_by(throttled(on_progress))).map_err(refused)?;
    Ok(Finished { read_as, findings }.into_ts()?)
}
