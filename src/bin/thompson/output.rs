//! Tables, JSON, messages and progress.

use std::{
    fmt::Display,
    io::{self, Write},
    ops::ControlFlow,
};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;
use serde_json::{Value, json};
use thompson_f::{
    control::Control,
    operations::Remarks,
    series::{Series, bfile_note},
};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum TextOrJson {
    Text,
    Json,
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(message: impl Display) {
    _ = writeln!(io::stderr(), "{message}");
}

/// For an output that has no place for them. `place`, such as "g: ", says which text they are about.
pub fn tell_remarks(place: &str, remarks: &Remarks) {
    remarks.conventions.iter().for_each(|convention| tell(format_args!("note: {place}read with: {convention}")));
    remarks.notes.iter().for_each(|note| tell(format_args!("note: {place}{note}")));
}

pub fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

pub fn write_bfile(series: &Series, out: &mut dyn Write) -> io::Result<()> {
    bfile_note(series).iter().for_each(|note| tell(format_args!("note: {note}")));
    write!(out, "{}", series.to_bfile())
}

pub fn decimal_strings(series: &Series) -> Vec<String> {
    series.terms().iter().map(ToString::to_string).collect()
}

pub fn bound_as_json(series: &Series) -> Option<Value> {
    series.upper_bound().map(|bound| json!({ "n": bound.n, "value": bound.value.to_string() }))
}

pub fn write_bound(rate: &str, letter: char, series: &Series, out: &mut dyn Write) -> io::Result<()> {
    let Some(bound) = series.upper_bound() else { return Ok(()) };
    writeln!(out, "\nThe {rate} is at most {}: that is {letter}({n})^(1/{n}), rounded up.", bound.value, n = bound.n)
}

/// Runs `work` with a bar that shows only on a terminal, and clears itself afterwards.
pub fn with_progress_bar<T>(work: impl FnOnce(Control) -> T) -> T {
    const STEPS: u64 = 1 << 20;
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {elapsed} gone, about {eta} left");
    let bar = ProgressBar::new(STEPS).with_style(style.expect("the template is valid"));
    let bar = bar.with_finish(ProgressFinish::AndClear);
    work(Control::new().on_progress(|share| {
        bar.set_position((share * STEPS as f64) as u64);
        ControlFlow::Continue(())
    }))
}
