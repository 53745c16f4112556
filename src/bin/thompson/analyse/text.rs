//! The analysis of a series, for reading in a terminal.

use std::io::{Result, Write};

use thompson_f::{
    report::analysis::{Convergence, EstimatorRow, SearchReport, Subject, Summary, distance_fields, evidence},
    series::{Approximants, StableDigits},
};

use crate::output::write_table;

/// A few rows from along a table, the last among them.
fn some_of<Row>(rows: &[Row]) -> impl Iterator<Item = &Row> {
    let count = rows.len();
    let shown = [count / 6, count / 3, count / 2, 2 * count / 3, count];
    (1..).zip(rows).filter(move |(number, _)| shown.contains(number)).map(|(_, row)| row)
}

pub fn write_summary(summary: &Summary, out: &mut dyn Write) -> Result<()> {
    let Summary { first_index, last_index, step, extrapolated, .. } = summary;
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
    )?;

    writeln!(out, "\nEstimates for |a(n)| ≈ A·μ^n·n^θ, extrapolated, to the digits that are stable\n")?;
    let digits = |estimate: &Option<StableDigits>| {
        estimate.as_ref().map_or("no digit is stable".to_owned(), ToString::to_string)
    };
    writeln!(out, "growth rate μ  {}", digits(&extrapolated.growth_rate))?;
    writeln!(out, "exponent θ     {}", digits(&extrapolated.exponent))?;
    writeln!(out, "amplitude A    {}", digits(&extrapolated.amplitude))
}

pub fn write_against_guba(convergence: &Convergence, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "\nEstimators of the growth rate, less Guba's bound γ = (3 + √5)/2\n")?;
    let rows = some_of(&convergence.distances).map(distance_fields);
    write_table(["n", "a(n)^(1/n)", "a(n)/a(n-1)", "(a(2n)/a(n))^(1/n)"], rows.collect(), out)?;
    let amplitude = convergence.amplitude.as_deref().unwrap_or("none, since no digit is stable");
    writeln!(out, "\nEstimated limit of a(n)/γ^n, to its stable digits: {amplitude}")?;
    let correction = convergence.correction_growth.last().map(|(n, rate)| format!("{rate} at n = {n}"));
    let correction = correction.as_deref().unwrap_or("none, since its coefficients are zero or too few");
    writeln!(out, "Estimated growth of (1 - 3z + z^2)·Σ a(n)z^n: {correction}")
}

pub fn write_singularities(approximants: &Approximants, subject: &Subject, out: &mut dyn Write) -> Result<()> {
    let Approximants { each, agreed, .. } = approximants;
    writeln!(out, "\nEstimated singularities (1 - z/r)^α, where most differential approximants agree\n")?;
    if !agreed.is_empty() {
        let rows = agreed.iter().map(|point| {
            let exponent = point.exponent.clone().unwrap_or("unsettled".to_owned());
            [point.position.clone(), point.growth.clone(), exponent, format!("{} of {}", point.agreeing, each.len())]
        });
        write_table(["r", "1/|r|", "α", "agreeing"], rows.collect(), out)?;
        writeln!(out)?;
    } else if each.len() >= Approximants::FEWEST_AGREEING {
        writeln!(out, "There is none on which they agree.")?;
    }
    let could_use = subject.trusted.terms().len().min(Approximants::MOST_TERMS);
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
