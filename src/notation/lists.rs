//! The forms that are made of numbers alone: lists of signed integers, and tree pairs.

use super::{
    Convention, ErrorKind, MAX_LETTERS,
    scanner::{Fault, Scanner, closing_bracket, number},
};
use crate::group::{TreePair, TreePairError, Word};

/// Reads such a form if one starts here.
pub(super) fn read(scanner: &mut Scanner) -> Option<(Result<Word, Fault>, Convention)> {
    let pair = scanner.attempt(arrow_pair).or_else(|| scanner.attempt(bracketed_pair));
    let list = || scanner.attempt(integer_list).map(|list| (list, Convention::IntegerList));
    pair.map(|pair| (pair, Convention::TreePair)).or_else(list)
}

/// A tree's digits, and where they start.
type TreeText<'a> = (usize, &'a str);

fn tree_text<'a>(scanner: &mut Scanner<'a>) -> TreeText<'a> {
    (scanner.skip_space().position, scanner.digits().unwrap_or_default())
}

fn pair_of(domain: TreeText, range: TreeText) -> Result<TreePair, Fault> {
    // A reduced pair has at most three more leaves than its element has letters.
    if let Some((start, digits)) = [domain, range].into_iter().find(|tree| tree.1.len() / 2 > MAX_LETTERS + 3) {
        return Err(Fault { kind: ErrorKind::TooManyLetters, span: start..start + digits.len() });
    }
    TreePair::from_preorder(domain.1, range.1).map_err(|error| {
        let (first, last) = match error {
            TreePairError::Domain => (domain, domain),
            TreePairError::Range => (range, range),
            TreePairError::LeafCounts(..) => (domain, range),
        };
        Fault { kind: ErrorKind::BadTreePair(error), span: first.0..last.0 + last.1.len() }
    })
}

/// `10100 -> 11000`.
fn arrow_pair(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let domain = (scanner.position, scanner.digits()?);
    scanner.eat_after_space("->").then(|| Ok(pair_of(domain, tree_text(scanner))?.word()))
}

/// `(10100, 11000)`, or `{10100,11000,1 2 3}` with the order of the leaves.
fn bracketed_pair(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let closing = closing_bracket(scanner.peek()?)?;
    scanner.position += 1;
    let domain = tree_text(scanner);
    // A single digit starts a list of letters, except for the identity's {0,0,1}.
    let is_tree = domain.1.len() >= 3 || (domain.1 == "0" && closing == '}');
    (is_tree && scanner.eat_after_space(",")).then_some(())?;
    let range = tree_text(scanner);
    let has_order = scanner.eat_after_space(",");
    let order_start = scanner.skip_space().position;
    let order = scanner.take_while(|c| has_order && (c.is_ascii_digit() || " \n,".contains(c)));
    let permuted = scanner.fault_since(order_start, ErrorKind::PermutedLeaves);
    scanner.eat_char(closing).then(|| {
        let pair = pair_of(domain, range)?;
        let leaves = order.split([' ', '\n', ',']).filter(|leaf| !leaf.is_empty()).map(number);
        if has_order && !leaves.eq(1..=pair.caret_count() as u32 + 1) { Err(permuted) } else { Ok(pair.word()) }
    })
}

/// `[1, -2]`, as GAP's LetterRepAssocWord and Magma's Eltseq print it, or Sage's Tietze tuple `(1, -2)`.
fn integer_list(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let closing = closing_bracket(scanner.peek()?)?;
    scanner.position += 1;
    let (mut word, mut first_fault) = (Word::default(), None);
    let (mut entries, mut has_comma) = (0, false);
    while !scanner.skip_space().eat_char(closing) {
        let start = scanner.position;
        match scanner.integer()? {
            letter @ (-2 | -1 | 1 | 2) => word.push_power(letter.unsigned_abs() as u32 - 1, letter.signum() as i32),
            _ => _ = first_fault.get_or_insert(scanner.fault_since(start, ErrorKind::BadListEntry)),
        }
        entries += 1;
        if entries > MAX_LETTERS {
            return Some(Err(scanner.fault_since(start, ErrorKind::TooManyLetters)));
        }
        has_comma |= scanner.eat_after_space(",");
    }
    // (1) is the identity in brackets, and {} is an empty group in LaTeX. A tuple of one is written (1,).
    let is_list = closing == ']' || has_comma || entries > 1 || (entries == 0 && closing == ')');
    is_list.then(|| first_fault.map_or(Ok(word), Err))
}
