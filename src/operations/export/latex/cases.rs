//! An element's map as a formula by cases, with one exact linear piece between each two breakpoints.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{DIGIT_WIDTH, LINE_WIDTH, TooLarge};
use crate::group::{Action, Breakpoint, Dyadic, Element, Model};

pub(super) const MAX_PIECES: usize = 1000;
/// A display cannot break across pages, so a longer formula goes on in another.
const PIECES_IN_A_DISPLAY: usize = 20;
/// A greater power of 2 is written as a power.
const MAX_PLAIN_EXPONENT: u64 = 12;
/// No numerator of more binary digits could fit a line, so none is written out.
const MAX_BITS: u64 = 200;
/// Of all but the numbers: `g(t) = {`, `t +`, and `if ≤ t ≤`.
const FIXED_WIDTH: f64 = 135.0;
/// Of a digit of a fraction in a row of cases, in digits of the text.
const FRACTION_DIGIT: f64 = 0.82;

/// Some LaTeX, and the width of its numbers in digits.
#[derive(Default)]
struct Set {
    source: String,
    digits: f64,
}

/// It needs amsmath. Under the right action the map is written (t)g.
pub fn cases(element: &Element, action: Action, model: Model) -> Result<String, TooLarge> {
    let map = element.map_under(action, model);
    if map.breakpoint_count() > MAX_PIECES {
        return Err(TooLarge::Pieces);
    }
    let is_short = |point: &Breakpoint| point.x.numerator().bits().max(point.y.numerator().bits()) <= MAX_BITS;
    let points: Option<Vec<_>> = map.breakpoints().map(|point| Some(point).filter(is_short)).collect();
    let points = points.ok_or(TooLarge::Fractions)?;
    let name = if action == Action::Right { "(t)g" } else { "g(t)" };
    let (Some(first), Some(last)) = (points.first(), points.last()) else {
        let origin = Dyadic::from(0);
        let shift = map.evaluate(&origin).expect("the map is defined on the whole line");
        return Ok(format!("\\[ {name} = {} \\]\n", linear(0, &Breakpoint { x: origin, y: shift })?.source));
    };

    let mut rows = Vec::new();
    for ends in points.windows(2) {
        let slope = log2_of_ratio(&ends[1].y.minus(&ends[0].y), &ends[1].x.minus(&ends[0].x));
        rows.push([linear(slope, &ends[0])?, interval(Some(&ends[0].x), Some(&ends[1].x))]);
    }
    if model == Model::Line {
        rows.insert(0, [linear(0, first)?, interval(None, Some(&first.x))]);
        rows.push([linear(0, last)?, interval(Some(&last.x), None)]);
    }
    if let [[only, _]] = &rows[..] {
        return Ok(format!("\\[ {name} = {} \\]\n", only.source));
    }
    let displays: Result<Vec<_>, _> = rows.chunks(PIECES_IN_A_DISPLAY).map(|rows| display(name, rows)).collect();
    Ok(format!("% Needs \\usepackage{{amsmath}}.\n{}", displays?.concat()))
}

fn display(name: &str, rows: &[[Set; 2]]) -> Result<String, TooLarge> {
    let widest = |column: usize| rows.iter().map(|row| row[column].digits).fold(0.0, f64::max);
    if FIXED_WIDTH + DIGIT_WIDTH * (widest(0) + widest(1)) > LINE_WIDTH {
        return Err(TooLarge::Fractions);
    }
    let row = |[value, interval]: &[Set; 2]| format!("    {} & \\text{{if }} {}", value.source, interval.source);
    let rows = Vec::from_iter(rows.iter().map(row)).join(" \\\\[2pt]\n");
    Ok(format!("\\[\n  {name} =\n  \\begin{{cases}}\n{rows}\n  \\end{{cases}}\n\\]\n"))
}

/// Of two positive numbers whose ratio is a power of 2.
fn log2_of_ratio(rise: &Dyadic, run: &Dyadic) -> i64 {
    let magnitude = |number: &Dyadic| number.numerator().bits() as i64 - number.exponent() as i64;
    magnitude(rise) - magnitude(run)
}

/// The function of slope 2^`slope` through a point.
fn linear(slope: i64, through: &Breakpoint) -> Result<Set, TooLarge> {
    let (up, down) = (slope.max(0).unsigned_abs(), slope.min(0).unsigned_abs());
    let intercept = through.y.minus(&Dyadic::new(through.x.numerator() << up, through.x.exponent() + down));
    if intercept.numerator().bits() > MAX_BITS {
        return Err(TooLarge::Fractions);
    }
    let factor = match slope {
        0 => Set::default(),
        1.. => power_of_two(up),
        _ => number(&Dyadic::new(BigInt::one(), down)),
    };
    let term = if intercept.numerator().is_zero() { Set::default() } else { number(&intercept) };
    let signed = match term.source.strip_prefix('-') {
        Some(rest) => format!(" - {rest}"),
        None if term.source.is_empty() => String::new(),
        None => format!(" + {}", term.source),
    };
    Ok(Set { source: format!("{}t{signed}", factor.source), digits: factor.digits + term.digits })
}

fn interval(from: Option<&Dyadic>, to: Option<&Dyadic>) -> Set {
    let [from, to] = [from, to].map(|end| end.map(number).unwrap_or_default());
    let source = match (from.source.as_str(), to.source.as_str()) {
        ("", to) => format!("t \\le {to}"),
        (from, "") => format!("t \\ge {from}"),
        (from, to) => format!("{from} \\le t \\le {to}"),
    };
    Set { source, digits: from.digits + to.digits }
}

fn power_of_two(exponent: u64) -> Set {
    if exponent <= MAX_PLAIN_EXPONENT {
        let source = (1u64 << exponent).to_string();
        return Set { digits: source.len() as f64, source };
    }
    Set { source: format!("2^{{{exponent}}}"), digits: 1.0 + exponent.to_string().len() as f64 }
}

fn number(number: &Dyadic) -> Set {
    let (sign, sign_digits) = if number.numerator().is_negative() { ("-", 1.6) } else { ("", 0.0) };
    let numerator = number.numerator().magnitude().to_string();
    if number.exponent() == 0 {
        return Set { digits: sign_digits + numerator.len() as f64, source: format!("{sign}{numerator}") };
    }
    let denominator = power_of_two(number.exponent());
    Set {
        source: format!("{sign}\\frac{{{numerator}}}{{{}}}", denominator.source),
        digits: sign_digits + 0.5 + FRACTION_DIGIT * denominator.digits.max(numerator.len() as f64),
    }
}
