//! A forest diagram as a link holds it: `p100,p0.0` is x1. It is the same element under either action.

use super::leaves::MAX_LEAVES;
use crate::{
    group::{Drawing, Word},
    notation::{
        ErrorKind,
        scanner::{Fault, Scanner},
    },
};

/// Trees in preorder, parted by dots, with a p before the pointed one.
fn forest<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let forest = scanner.take_while(|c| "01.p".contains(c));
    (forest.contains('p') && forest.ends_with('0')).then_some(forest)
}

/// Reads a forest diagram, if one starts here.
pub(in crate::notation) fn read(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let start = scanner.position;
    let halves = scanner.attempt(|ahead| Some([forest(ahead)?, ahead.pass(",").and_then(|()| forest(ahead))?]))?;
    if halves.iter().any(|half| half.len() / 2 > MAX_LEAVES) {
        return Some(Err(scanner.fault_since(start, ErrorKind::TooManyLetters)));
    }
    let element = halves.join(",").parse::<Drawing>().ok().and_then(|drawing| drawing.element());
    Some(element.map(|element| element.normal_form()).ok_or_else(|| scanner.fault_since(start, ErrorKind::BadForests)))
}
