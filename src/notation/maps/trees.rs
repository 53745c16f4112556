//! Tree pairs, with each tree in preorder as in `10100 -> 11000`, or in brackets as in `(o(oo)) -> ((oo)o)`.

use super::leaves::{MAX_LEAVES, disorder};
use crate::{
    group::{Tree, TreePair, TreePairError},
    notation::{
        ErrorKind,
        scanner::{Fault, Scanner, number},
    },
};

/// A tree's digits, and where they start.
type TreeText<'a> = (usize, &'a str);

fn tree_text<'a>(scanner: &mut Scanner<'a>) -> TreeText<'a> {
    (scanner.skip_space().position, scanner.digits().unwrap_or_default())
}

fn pair_of(domain: TreeText, range: TreeText) -> Result<TreePair, Fault> {
    if let Some((start, digits)) = [domain, range].into_iter().find(|tree| tree.1.len() / 2 > MAX_LEAVES) {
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
pub(super) fn preorder_with_arrow(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    let domain = (scanner.position, scanner.digits()?);
    if scanner.eat_after_space("->") {
        return Some(pair_of(domain, tree_text(scanner)));
    }
    let is_tree = |digits: &str| digits.len() > 1 && Tree::from_preorder(digits).is_some();
    let second = scanner.attempt(|ahead| {
        is_tree(domain.1).then(|| pass_separator(ahead))?;
        is_tree(ahead.digits()?).then_some(())
    });
    second.map(|()| Err(scanner.fault_since(domain.0, ErrorKind::UnorderedTrees)))
}

/// Passes whatever parts two trees without saying which is the range.
fn pass_separator(scanner: &mut Scanner) {
    scanner.take_while(|c| " \n/,|".contains(c));
}

/// The two trees of a text that was refused as [`ErrorKind::UnorderedTrees`].
pub(in crate::notation) fn unordered_trees(text: &str) -> [&str; 2] {
    let mut scanner = Scanner::new(text);
    if scanner.digits().is_none() {
        pass_tree(&mut scanner);
    }
    let first = scanner.since(0);
    pass_separator(&mut scanner);
    [first, scanner.rest()]
}

/// `(10100, 11000)`, or with the order of the leaves, as in `{10100,11000,1 2 3}` and `{10100,11000,id}`.
pub(super) fn preorder_in_brackets(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    scanner.attempt(|scanner| {
        let closing = scanner.open()?;
        let domain = tree_text(scanner);
        // A single digit starts a list of letters, except for the identity's {0,0,1}.
        let is_tree = domain.1.len() >= 3 || (domain.1 == "0" && closing == '}');
        (is_tree && scanner.eat_after_space(",")).then_some(())?;
        let range = tree_text(scanner);
        let has_order = scanner.pass(",").is_some() && !scanner.eat("id");
        let order_start = scanner.skip_space().position;
        let order = scanner.take_while(|c| has_order && (c.is_ascii_digit() || " \n,".contains(c)));
        let order_span = order_start..scanner.position;
        scanner.eat_char(closing).then(|| {
            let pair = pair_of(domain, range)?;
            let fault = has_order.then(|| fault_in_order(order, pair.caret_count() + 1)).flatten();
            fault.map_or(Ok(pair), |kind| Err(Fault { kind, span: order_span }))
        })
    })
}

fn fault_in_order(order: &str, leaves: usize) -> Option<ErrorKind> {
    let images = Vec::from_iter(order.split([' ', '\n', ',']).filter(|leaf| !leaf.is_empty()).map(number));
    let mut is_taken = vec![false; leaves];
    let mut take = |&image: &u32| {
        is_taken.get_mut((image as usize).wrapping_sub(1)).is_some_and(|taken| !std::mem::replace(taken, true))
    };
    if images.len() == leaves && images.iter().all(&mut take) {
        disorder(&images)
    } else {
        Some(ErrorKind::BadLeafOrder)
    }
}

/// How many leaves a character is. `**` has been rewritten as `^` by now.
fn leaves_in(c: char) -> usize {
    match c {
        'o' | '*' | '.' | '○' | '●' => 1,
        '^' => 2,
        _ => 0,
    }
}

/// Passes one tree in brackets, or as much as could be the start of one. Gives the number of brackets left open.
fn pass_tree(scanner: &mut Scanner) -> usize {
    let mut depth = 0;
    while let Some(c) = scanner.peek() {
        match c {
            '(' => depth += 1,
            ')' if depth > 0 => depth -= 1,
            ' ' | '\n' | ',' if depth > 0 => {}
            _ if leaves_in(c) > 0 => {}
            _ => break,
        }
        scanner.eat_char(c);
        if depth == 0 {
            break;
        }
    }
    depth
}

/// `(o(oo)) -> ((oo)o)`.
pub(super) fn bracketed(scanner: &mut Scanner) -> Option<Result<TreePair, Fault>> {
    let first = *scanner;
    let left_open = pass_tree(scanner);
    let domain = (first.position, scanner.since(first.position));
    if !domain.1.contains(|c| leaves_in(c) > 0) {
        return None;
    }
    if scanner.pass("->").is_none() {
        let is_tree = |text: &str| text.starts_with('(') && tree_in_brackets(text).is_ok();
        let second = scanner.attempt(|ahead| {
            is_tree(domain.1).then(|| pass_separator(ahead))?;
            let start = ahead.position;
            pass_tree(ahead);
            is_tree(ahead.since(start)).then_some(())
        });
        return second.map(|()| Err(scanner.fault_since(first.position, ErrorKind::UnorderedTrees)));
    }
    let range_start = scanner.position;
    pass_tree(scanner);
    if left_open > 0 && scanner.clone().skip_space().sees(|c| c == ')') {
        // The first brackets hold the whole pair, so the domain starts after them.
        *scanner = first;
        (0..left_open).for_each(|_| _ = scanner.open());
        return None;
    }
    let range = (range_start, scanner.since(range_start));
    let [domain, range] = [domain, range]
        .map(|(start, text)| tree_in_brackets(text).map_err(|kind| Fault { kind, span: start..start + text.len() }));
    let unequal = |error| scanner.fault_since(first.position, ErrorKind::BadTreePair(error));
    Some(domain.and_then(|domain| TreePair::new(domain, range?).map_err(unequal)))
}

fn tree_in_brackets(text: &str) -> Result<Tree, ErrorKind> {
    // How many more parts each open bracket needs, after the one tree that the text itself needs.
    let mut needed = vec![1u8];
    let take_part = |needed: &mut Vec<u8>| {
        let last = needed.last_mut().filter(|last| **last > 0).ok_or(ErrorKind::NotBinary)?;
        *last -= 1;
        Ok(())
    };
    let (mut opens, mut just_opened) = (Vec::new(), 0);
    for c in text.chars() {
        if c == '(' {
            take_part(&mut needed)?;
            needed.push(2);
            just_opened += 1;
        } else if c == ')' && needed.pop() != Some(0) {
            return Err(ErrorKind::NotBinary);
        }
        for _ in 0..leaves_in(c) {
            take_part(&mut needed)?;
            opens.push(std::mem::take(&mut just_opened));
        }
        if opens.len() > MAX_LEAVES {
            return Err(ErrorKind::TooManyLetters);
        }
    }
    if needed == [0] { Ok(Tree::from_opens(opens)) } else { Err(ErrorKind::NotBinary) }
}
