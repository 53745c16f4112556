//! Leaf addresses, as rules such as `0 -> 00, 10 -> 01, 11 -> 1`, or as two lists such as `0,10,11 -> 00,01,1`.

use std::iter;

use super::leaves::{Leaf, MAX_LEAVES, pair_of_rules};
use crate::{
    group::{TreePair, TreePairError},
    notation::{
        ErrorKind,
        scanner::{Fault, Scanner},
    },
};

/// Binary digits, perhaps in quotes.
fn leaf<'a>(scanner: &mut Scanner<'a>) -> Option<Leaf<'a>> {
    scanner.attempt(|ahead| {
        let quote = ['\'', '"'].into_iter().find(|&quote| ahead.eat_char(quote));
        let start = ahead.position;
        let address = ahead.digits().filter(|digits| digits.bytes().all(|digit| digit <= b'1'))?;
        let span = start..ahead.position;
        quote.is_none_or(|quote| ahead.eat_char(quote)).then_some(Leaf { address, span })
    })
}

/// All that `read` finds in turn, with commas or space between. Nothing is kept, so looking ahead takes no memory.
fn entries<'a, T>(scanner: &mut Scanner<'a>, read: fn(&mut Scanner<'a>) -> Option<T>) -> impl Iterator<Item = T> {
    let mut is_first = true;
    iter::from_fn(move || {
        scanner.attempt(|ahead| {
            if !std::mem::take(&mut is_first) {
                ahead.skip_separator();
            }
            read(ahead)
        })
    })
}

/// `10 -> 01`, or `'10': '01'` in one of Python's dictionaries.
fn rule<'a>(scanner: &mut Scanner<'a>) -> Option<[Leaf<'a>; 2]> {
    let from = leaf(scanner)?;
    scanner.pass("->").or_else(|| scanner.pass(":"))?;
    Some([from, leaf(scanner)?])
}

pub(super) fn rules(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    let start = scanner.position;
    let mut first = *scanner;
    let closing = first.open();
    let mut end = first;
    // Tree pairs in preorder look like rules, but every tree ends with 0, and the last leaf's address with 1.
    let (mut count, mut has_right_leaf) = (0, false);
    for rule in entries(&mut end, rule) {
        count += 1;
        has_right_leaf |= rule.iter().any(|leaf| leaf.address.ends_with('1'));
    }
    if count < 2 || !has_right_leaf {
        *scanner = if count < 2 { *scanner } else { end };
        return None;
    }
    closing.map_or(Some(()), |closing| end.close(closing))?;
    *scanner = end;
    if count > MAX_LEAVES {
        return Some(Err(end.fault_since(start, ErrorKind::TooManyLetters)));
    }
    Some(pair_of_rules(entries(&mut first, rule).collect(), start..end.position))
}

/// Passes two or more addresses, perhaps in brackets. Gives the place of the first, and how many there are.
fn list<'a>(scanner: &mut Scanner<'a>) -> Option<(Scanner<'a>, usize)> {
    scanner.attempt(|ahead| {
        let closing = ahead.open();
        let first = *ahead;
        let count = entries(ahead, leaf).count();
        closing.map_or(Some(()), |closing| ahead.close(closing))?;
        (count > 1).then_some((first, count))
    })
}

pub(super) fn two_lists(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    let start = scanner.position;
    let with_arrow = |ahead: &mut _| Some([list(ahead)?, Scanner::pass(ahead, "->").and_then(|()| list(ahead))?]);
    let in_brackets = |ahead: &mut _| {
        let closing = Scanner::open(ahead)?;
        // Lists of the letter 1 have no address that starts with 0.
        let has_left_leaf = |&(mut first, _): &_| entries(&mut first, leaf).any(|leaf| leaf.address.starts_with('0'));
        Scanner::sees(ahead, |c| "([{".contains(c)).then_some(())?;
        let lists = [list(ahead).filter(has_left_leaf)?, ahead.pass(",").and_then(|()| list(ahead))?];
        ahead.close(closing).map(|()| lists)
    };
    let Some([domain, range]) = scanner.attempt(with_arrow).or_else(|| scanner.attempt(in_brackets)) else {
        // No tail of these addresses starts two lists either.
        entries(scanner, leaf).for_each(drop);
        return None;
    };
    let ((mut domain, domain_leaves), (mut range, range_leaves)) = (domain, range);
    if domain_leaves != range_leaves {
        let kind = ErrorKind::BadTreePair(TreePairError::LeafCounts(domain_leaves, range_leaves));
        return Some(Err(scanner.fault_since(start, kind)));
    }
    if domain_leaves > MAX_LEAVES {
        return Some(Err(scanner.fault_since(start, ErrorKind::TooManyLetters)));
    }
    let rules = entries(&mut domain, leaf).zip(entries(&mut range, leaf)).map(|(from, to)| [from, to]);
    Some(pair_of_rules(rules.collect(), start..scanner.position))
}
