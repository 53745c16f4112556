//! Breakpoints in a text: `(0, 0) (1/2, 1/4) …`, the same in a program's list, or `0 -> 0, 1/2 -> 1/4, …`.

use std::ops::Range;

use super::graph::Graph;
use crate::{
    group::TreePair,
    notation::{
        ErrorKind,
        scanner::{Fault, Scanner, number},
    },
};

/// No float is smaller than 10 to minus this power.
const MAX_FLOAT_EXPONENT: u32 = 324;

struct Point {
    /// As `Dyadic` reads them.
    coordinates: [String; 2],
    span: Range<usize>,
}

impl Point {
    fn is_origin(&self) -> bool {
        self.coordinates.iter().all(|text| text.bytes().all(|byte| byte == b'0' || byte == b'.'))
    }

    fn has_fraction(&self) -> bool {
        self.coordinates.iter().any(|text| text.contains(['/', '.']))
    }
}

/// A number as GAP, Python, Julia or LaTeX writes it.
fn coordinate(scanner: &mut Scanner) -> Option<String> {
    if scanner.eat("Fraction(") || scanner.eat("Rational(") {
        let numerator = scanner.skip_space().digits()?;
        let denominator = scanner.pass(",").map_or(Some("1"), |()| scanner.digits())?;
        return scanner.close(')').map(|()| format!("{numerator}/{denominator}"));
    }
    let start = scanner.position;
    scanner.eat("-");
    scanner.take_while(|c| c.is_ascii_digit() || c == '.').contains(|c: char| c.is_ascii_digit()).then_some(())?;
    let numeral = scanner.since(start);
    if scanner.pass("//").or_else(|| scanner.pass("/")).is_some() {
        return Some(format!("{numeral}/{}", scanner.maybe_bracketed("{(", denominator)?));
    }
    if numeral == "2" && scanner.eat("^") {
        return scanner
            .maybe_bracketed("{(", |ahead| ahead.eat("-").then(|| ahead.digits())?)
            .map(|power| format!("1/2^{power}"));
    }
    if scanner.eat("e-") || scanner.eat("E-") {
        let power = Some(number(scanner.digits()?)).filter(|&power| power <= MAX_FLOAT_EXPONENT)?;
        let (whole, decimals) = numeral.split_once('.').unwrap_or((numeral, ""));
        return Some(format!("{whole}{decimals}/1{}", "0".repeat(power as usize + decimals.len())));
    }
    // A longer whole number is an address or a tree.
    (numeral.contains('.') || numeral.trim_start_matches('-').len() <= 2 && !matches!(numeral, "00" | "01"))
        .then(|| numeral.to_owned())
}

fn denominator(scanner: &mut Scanner) -> Option<String> {
    let base = scanner.digits()?;
    if !scanner.eat("^") {
        return Some(base.to_owned());
    }
    Some(format!("{base}^{}", scanner.maybe_bracketed("{(", Scanner::digits)?))
}

/// `(x, y)`, in any brackets.
fn bracketed_point(scanner: &mut Scanner) -> Option<Point> {
    let start = scanner.position;
    let closing = scanner.open()?;
    let x = coordinate(scanner)?;
    scanner.pass(",")?;
    let y = coordinate(scanner)?;
    scanner.close(closing).map(|()| Point { coordinates: [x, y], span: start..scanner.position })
}

/// `x -> y`, or a row of a table.
fn bare_point(scanner: &mut Scanner) -> Option<Point> {
    let start = scanner.position;
    let x = coordinate(scanner)?;
    if scanner.pass("->").is_none() {
        scanner.take_while(|c| " \n,".contains(c));
    }
    Some(Point { coordinates: [x, coordinate(scanner)?], span: start..scanner.position })
}

type PointReader = fn(&mut Scanner) -> Option<Point>;

fn next_point(scanner: &mut Scanner, point: PointReader) -> Option<Point> {
    scanner.attempt(|ahead| {
        ahead.skip_separator();
        point(ahead)
    })
}

/// Whether the first two points could be nothing but breakpoints.
fn starts_graph(mut scanner: Scanner, point: PointReader, is_bracketed: bool) -> bool {
    let Some(first) = point(&mut scanner) else { return false };
    let second = next_point(&mut scanner, point);
    if is_bracketed {
        first.has_fraction() || (first.is_origin() && second.is_some())
    } else {
        first.is_origin() && second.is_some_and(|second| second.has_fraction())
    }
}

pub(super) fn read(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    let start = *scanner;
    let mut inside = start;
    let outer_closing = inside.open();
    let (mut ahead, closing, point): (_, _, PointReader) = if starts_graph(start, bracketed_point, true) {
        (start, None, bracketed_point)
    } else if outer_closing.is_some() && starts_graph(inside, bracketed_point, true) {
        (inside, outer_closing, bracketed_point)
    } else if starts_graph(start, bare_point, false) {
        (start, None, bare_point)
    } else {
        return scanner
            .attempt(pairs_of_integers)
            .map(|()| Err(scanner.fault_since(start.position, ErrorKind::AmbiguousPairs)));
    };
    let pair = read_points(&mut ahead, point, closing);
    *scanner = ahead;
    Some(pair)
}

fn read_points(scanner: &mut Scanner, point: PointReader, closing: Option<char>) -> Result<TreePair, Fault> {
    let mut graph = Graph::default();
    while let Some(Point { coordinates: [x, y], span }) = next_point(scanner, point) {
        graph.add([&x, &y], span)?;
        // Whatever follows the last corner is another factor, or another element.
        if graph.is_complete() && next_point(&mut scanner.clone(), point).is_none_or(|next| next.is_origin()) {
            break;
        }
    }
    let mut after = *scanner;
    after.skip_separator();
    let is_closed = closing.is_some_and(|closing| after.eat_char(closing));
    if is_closed {
        *scanner = after;
    } else if after.peek().is_some() && (closing.is_some() || !graph.is_complete()) {
        let start = after.position;
        after.take_while(|c| !")]}\n".contains(c));
        return Err(after.fault_since(start, ErrorKind::BadCoordinate));
    } else if closing.is_some() {
        return Err(after.fault_here(ErrorKind::UnclosedBracket));
    }
    graph.into_pair(scanner.position)
}

/// Passes `[[1, 2], [2, 1]]`.
fn pairs_of_integers(scanner: &mut Scanner) -> Option<()> {
    let closing = scanner.open()?;
    let mut has_comma = false;
    loop {
        bracketed_point(scanner)?;
        let goes_on = scanner.skip_separator();
        has_comma |= goes_on;
        if scanner.eat_char(closing) {
            return (has_comma || closing == ']').then_some(());
        }
        goes_on.then_some(())?;
    }
}
