//! The analysis of a series, for reading in a terminal.

use std::io::{Result, Write};

use super::{
    Convergence, EstimatorRow, Fitted, Overview, SearchReport, Subject, against_gamma::distance_cells, evidence,
};
use crate::{
    series::{Approximants, Singularity},
    table::{Cell, Table},
};

fn write_table<const COLUMNS: usize>(
    headings: [&str; COLUMNS],
    rows: Vec<[impl ToString; COLUMNS]>,
    out: &mut dyn Write,
) -> Result<()> {
    write!(out, "{}", Table::new(headings, rows.into_iter().map(|row| row.map(Cell::formula))).to_text())
}

/// A few rows from along a table, the last among them.
fn some_of<Row>(rows: &[Row]) -> impl Iterator<Item = &Row> {
    let count = rows.len();
    let shown = [count / 6, count / 3, count / 2, 2 * count / 3, count];
    (1..).zip(rows).filter(move |(number, _)| shown.contains(number)).map(|(_, row)| row)
}

pub fn write_summary(summary: &Overview, out: &mut dyn Write) -> Result<()> {
    let Overview { first_index, last_index, step, .. } = summary;
    let kind = match step {
        _ if summary.is_f => ", which is the growth series of F".to_owned(),
        1 => String::new(),
        _ => format!(", in powers of z^{step}"),
    };
    let signs = if summary.signs_alternate { ", whose signs alternate" } else { "" };
    writeln!(out, "The series a({first_index}), …, a({last_index}){kind}{signs}\n")?;
    let cells = |row: &EstimatorRow| {
        let [root, ratio] = [&row.root, &row.ratio].map(|value| value.clone().unwrap_or("none".to_owned()));
        [row.n.to_string(), root, ratio]
    };
    write_table(
        ["n", "|a(n)|^(1/n)", &format!("a(n)/a(n-{step})")],
        some_of(&summary.estimators).map(cells).collect(),
        out,
    )
}

pub fn write_estimates(estimates: &Fitted, out: &mut dyn Write) -> Result<()> {
    let Fitted { estimate, extrapolated, generating_function, .. } = estimates;
    let rate = estimate.as_ref().map_or("none".to_owned(), ToString::to_string);
    writeln!(out, "\nEstimated growth rate μ: {rate}, {}", estimates.basis())?;
    if let Some(function) = generating_function {
        writeln!(out, "Generating function that the terms fit: {function}")?;
    }
    if let Some(exponent) = &extrapolated.exponent {
        writeln!(out, "Estimated exponent θ in |a(n)| ≈ A·μ^n·n^θ, to its stable digits: {exponent}")?;
    }
    if let Some(amplitude) = &extrapolated.amplitude {
        writeln!(out, "Estimated amplitude A, to its stable digits: {amplitude}")?;
    }
    Ok(())
}

pub fn write_against_guba(convergence: &Convergence, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "\nEstimators of the growth rate, less Guba's bound γ = (3 + √5)/2\n")?;
    let rows = some_of(&convergence.distances).map(distance_cells);
    write_table(["n", "a(n)^(1/n)", "a(n)/a(n-1)", "(a(2n)/a(n))^(1/n)"], rows.collect(), out)?;
    let amplitude = convergence.amplitude.as_deref().unwrap_or("none, since no digit is stable");
    writeln!(out, "\nEstimated limit of a(n)/γ^n, to its stable digits: {amplitude}")?;
    let correction = convergence.correction_growth.last().map(|(n, rate)| format!("{rate} at n = {n}"));
    let correction = correction.as_deref().unwrap_or("none, since its coefficients are zero or too few");
    writeln!(out, "Estimated growth of (1 - 3z + z^2)·Σ a(n)z^n: {correction}")
}

pub fn write_singularities(estimates: &Fitted, subject: &Subject, out: &mut dyn Write) -> Result<()> {
    let Fitted { singularities, approximants, .. } = estimates;
    let each = &approximants.each;
    let exponent = |point: &Singularity| point.exponent.clone().unwrap_or("unsettled".to_owned());
    if estimates.generating_function.is_some() {
        writeln!(out, "\nPoles (1 - z/r)^α of that generating function\n")?;
        let rows = singularities.iter().map(|pole| [pole.position.clone(), pole.growth.clone(), exponent(pole)]);
        return write_table(["r", "1/|r|", "α"], rows.collect(), out);
    }
    writeln!(out, "\nEstimated singularities (1 - z/r)^α, where most differential approximants agree\n")?;
    if !singularities.is_empty() {
        let rows = singularities.iter().map(|point| {
            [
                point.position.clone(),
                point.growth.clone(),
                exponent(point),
                format!("{} of {}", point.agreeing, each.len()),
            ]
        });
        write_table(["r", "1/|r|", "α", "agreeing"], rows.collect(), out)?;
        writeln!(out)?;
    } else if each.len() >= Approximants::FEWEST_AGREEING {
        writeln!(out, "They agree on none that the terms bear out.")?;
    }
    let could_use = subject.trusted.terms().len().min(Approximants::MAX_TERMS);
    let can_use_more = each.iter().all(|approximant| approximant.terms + approximant.order + 2 <= could_use)
        && could_use > Approximants::USUAL_TERMS;
    writeln!(
        out,
        "{}{}",
        evidence(approximants, subject),
        if can_use_more { " --approximant-terms raises that." } else { "" }
    )
}

pub fn write_searches(searches: &[SearchReport], out: &mut dyn Write) -> Result<()> {
    if !searches.is_empty() {
        writeln!(out, "\nLinear recurrences with polynomial coefficients, searched modulo 2^61 - 1\n")?;
    }
    for SearchReport { order, degree, sentence, detail, .. } in searches {
        writeln!(out, "order ≤ {order:<4} degree ≤ {degree:<4} {sentence}")?;
        if !detail.is_empty() {
            writeln!(out, "{:27}{detail}", "")?;
        }
    }
    Ok(())
}
