//! `thompson geodesics`.

use std::io::Write;

use anyhow::Result;
use serde_json::json;
use thompson_f::{
    geodesics::{
        GroupName, LAST_PUBLISHED,
        recurrence::{RateBounds, rate_bounds},
    },
    operations::{
        BridgeBound, CountBridges, CountElements, CountGeodesics, GeodesicMethod, GeodesicTable, Need, RateEstimate,
        Record, USUAL_PLACES, WalkGeodesics,
    },
    series::Series,
};

use crate::{
    bad_usage,
    destination::Destination,
    machine::Threads,
    output::{bound_as_json, decimal_strings, tell, write_bfile, write_bound, write_json},
    resumable::Saving,
    table_flags::{Choice, Other, TableFlags},
};

/// Count the geodesic words of each length from 0 to N
#[derive(clap::Args)]
pub struct Arguments {
    /// The greatest length
    #[arg(value_name = "N")]
    last: usize,
    #[command(flatten)]
    tables: TableFlags<GeodesicTable>,
    /// [default: recurrence for F, and walk for the other groups]
    #[arg(long, value_enum)]
    method: Option<Method>,
    #[arg(long, value_enum, default_value = "f", ignore_case = true)]
    group: GroupName,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    saving: Saving,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// Sum each element's number of geodesics over all forest diagrams, in polynomial time. Only for F
    Recurrence,
    /// The same recurrence on big integers, written plainly. Only for F
    Plain,
    /// Count together the words that can go on in the same ways, up to N = 40. Only for F
    Merged,
    /// Algorithm A as published: visit every geodesic, in almost no memory
    Walk,
}

pub fn run(arguments: &Arguments, out: &mut Destination) -> Result<()> {
    let &Arguments { last, group, ref threads, ref saving, .. } = arguments;
    let choice = arguments.tables.choose(out)?;
    saving.check(out);
    let method = arguments.method.unwrap_or(if group == GroupName::F { Method::Recurrence } else { Method::Walk });
    if method != Method::Walk && group != GroupName::F {
        bad_usage("that method is only for F; the other groups take --method walk");
    }
    if method != Method::Recurrence && saving.is_asked_for() {
        bad_usage("only --method recurrence, in F, has parts to save, so the others take no --work");
    }
    let count = |method| threads.compute(CountGeodesics { last, method });
    let geodesics = match method {
        Method::Recurrence if saving.is_asked_for() => {
            let parts = CountGeodesics::parts(last, &threads.context(Default::default()))?;
            let Some(series) = saving.run(&parts, threads)? else { return Ok(()) };
            series
        }
        Method::Recurrence => count(GeodesicMethod::Recurrence)?,
        Method::Plain => count(GeodesicMethod::Plain)?,
        Method::Merged => count(GeodesicMethod::Merged)?,
        Method::Walk => return write(threads.compute(WalkGeodesics { group, last })?, choice, arguments, out),
    };
    // A b-file holds g alone, so it need not wait for f.
    let needs_elements = !matches!(choice, Choice::Bfile);
    let elements = if needs_elements { threads.compute(CountElements::new(last))? } else { Series::default() };
    write(GeodesicTable::of_f(geodesics, elements), choice, arguments, out)
}

/// What is known of the growth rate, besides the roots of the terms. It is all empty for the other groups.
#[derive(Default)]
struct Rate {
    bridges: Option<Series>,
    lower_bound: Option<BridgeBound>,
    estimate: Option<RateEstimate>,
    /// It does not depend on the terms.
    interval: Option<RateBounds>,
}

impl Rate {
    fn new(table: &GeodesicTable, arguments: &Arguments) -> Result<Self> {
        if arguments.group != GroupName::F {
            return Ok(Self::default());
        }
        let threads = &arguments.threads;
        let bridges = threads.compute(CountBridges { last: arguments.last })?;
        Ok(Self {
            lower_bound: BridgeBound::new(&bridges, &table.elements),
            estimate: threads
                .run("the estimate", Need::LITTLE, |control| RateEstimate::new(&table.geodesics, control))?,
            bridges: Some(bridges),
            interval: Some(threads.run("the rate", Need::LITTLE, |control| rate_bounds(USUAL_PLACES, control))?),
        })
    }

    fn write(&self, out: &mut dyn Write) -> Result<()> {
        if let Some(BridgeBound { n, value, above_elements }) = &self.lower_bound {
            writeln!(out, "It is at least {value}: that is what the bridges up to length {n} give, rounded down.")?;
            if let Some(rate) = above_elements {
                writeln!(out, "Elements grow at a rate of at most {rate}, so geodesics grow strictly faster.")?;
            }
        }
        if let Some(RateBounds { lower, upper, .. }) = &self.interval {
            writeln!(out, "\nThe recurrence itself proves that the rate is between {lower} and {upper}.")?;
            writeln!(out, "The argument for the bridges, and for the recurrence, has not been peer-reviewed.")?;
        }
        if let Some(RateEstimate { value, margin, basis, .. }) = &self.estimate {
            writeln!(out, "\nEstimated, not proved: {value} ± {margin}, {basis}.")?;
        }
        Ok(())
    }
}

fn write(
    mut table: GeodesicTable,
    choice: Choice<GeodesicTable>,
    arguments: &Arguments,
    out: &mut dyn Write,
) -> Result<()> {
    match choice {
        Choice::MainTable(format) => out.write_all(&format.file(&table.terms())?)?,
        Choice::Other(other) => {
            if matches!(other, Other::Plot(..)) && arguments.group == GroupName::F {
                let bridges = arguments.threads.compute(CountBridges { last: arguments.last })?;
                table.lower_bound = BridgeBound::new(&bridges, &table.elements).map(|bound| bound.value);
            }
            other.write(&table, out)?;
        }
        Choice::Bfile => {
            if arguments.group == GroupName::F && arguments.last > LAST_PUBLISHED {
                tell(format_args!("note: the terms past n = {LAST_PUBLISHED} are computed here and not published"));
            }
            write_bfile(&table.geodesics, out)?;
        }
        Choice::Json => {
            let rate = Rate::new(&table, arguments)?;
            let answer = json!({
                "terms": decimal_strings(&table.geodesics),
                "elements": decimal_strings(&table.elements),
                "last_published": table.last_published,
                "upper_bound": bound_as_json(&table.geodesics),
                "lower_bound": rate.lower_bound,
                "geodesic_rate": rate.interval.as_ref().map(Record::fields),
                "bridges": rate.bridges.as_ref().map(decimal_strings),
                "estimated_rate": rate.estimate,
            });
            write_json(&answer, out)?;
        }
        Choice::Text => {
            let rate = Rate::new(&table, arguments)?;
            write!(out, "{}", table.for_reading().to_text())?;
            write_bound("geodesic growth rate", 'g', &table.geodesics, out)?;
            rate.write(out)?;
        }
    }
    Ok(())
}
