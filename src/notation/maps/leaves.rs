//! From the addresses of the leaves to a tree pair, or to the reason why they are no element of F.

use std::{collections::BinaryHeap, ops::Range};

use crate::{
    group::{Action, Element, Tree, TreePair, Word},
    notation::{Convention, ErrorKind, MAX_LETTERS, error::excerpt, scanner::Fault},
};

/// A reduced pair has at most three more leaves than its element has letters.
pub(super) const MAX_LEAVES: usize = MAX_LETTERS + 3;

/// The way from the root to a leaf, with 0 for left and 1 for right, and where that is written.
pub(super) struct Leaf<'a> {
    pub address: &'a str,
    pub span: Range<usize>,
}

/// A word for the element whose map, under this action, is the pair.
pub(super) fn word_of(pair: &TreePair, action: Action) -> Word {
    let word = if action == Action::Left { pair.word() } else { pair.word().inverse() };
    // The pair's own word has letters that cancel.
    Element::from(&word).normal_form()
}

/// What reading a map in this form relies on.
pub(super) fn conventions(form: Convention, action: Action) -> impl Iterator<Item = Convention> {
    [form].into_iter().chain((action == Action::Right).then_some(Convention::RightAction))
}

/// Why an element is not in F, if its leaves' images come in this order and not in rising order.
pub(super) fn disorder<T: Ord>(images: &[T]) -> Option<ErrorKind> {
    match images.windows(2).filter(|pair| pair[0] > pair[1]).count() {
        0 => None,
        1 if images.last() < images.first() => Some(ErrorKind::RotatedLeaves),
        _ => Some(ErrorKind::PermutedLeaves),
    }
}

/// The pair that sends the first leaf of each rule to the second. The rules, at `span`, may come in any order.
pub(super) fn pair_of_rules(rules: Vec<[Leaf; 2]>, span: Range<usize>) -> Result<TreePair, Fault> {
    let in_order_of = |side: usize| {
        let keys = rules.iter().enumerate().map(|(place, rule)| (rule[side].address, place));
        // Heapsort is a small part of the code of the usual sort, and the page has to load it.
        Vec::from_iter(BinaryHeap::from_iter(keys).into_sorted_vec().into_iter().map(|(_, place)| &rules[place]))
    };
    let (by_domain, by_range) = (in_order_of(0), in_order_of(1));
    let domain = tree_of(&Vec::from_iter(by_domain.iter().map(|[from, _]| from)), &span)?;
    let range = tree_of(&Vec::from_iter(by_range.iter().map(|[_, to]| to)), &span)?;
    let disorder = disorder(&Vec::from_iter(by_domain.iter().map(|[_, to]| to.address)));
    let pair = disorder.map_or(Ok(()), Err).and_then(|()| TreePair::new(domain, range).map_err(ErrorKind::BadTreePair));
    pair.map_err(|kind| Fault { kind, span })
}

/// The tree with exactly these leaves, which come in dictionary order.
fn tree_of(leaves: &[&Leaf], span: &Range<usize>) -> Result<Tree, Fault> {
    let missing = |address: &str, span: &Range<usize>| Fault {
        kind: ErrorKind::MissingLeaf(excerpt(address)),
        span: span.clone(),
    };
    let mut previous: Option<&str> = None;
    for leaf in leaves {
        if let Some(above) = previous.filter(|&previous| leaf.address.starts_with(previous)) {
            return Err(Fault { kind: ErrorKind::OverlappingLeaves(excerpt(above)), span: leaf.span.clone() });
        }
        // The next leaf is the leftmost one under the next subtree.
        let subtree = previous.and_then(next_subtree).unwrap_or_default();
        let Some(below) = leaf.address.strip_prefix(&subtree) else { return Err(missing(&subtree, &leaf.span)) };
        if let Some(turn) = below.find('1') {
            return Err(missing(&[&subtree, &below[..turn], "0"].concat(), &leaf.span));
        }
        previous = Some(leaf.address);
    }
    match previous.map_or(Some("0".to_owned()), next_subtree) {
        Some(subtree) => Err(missing(&subtree, span)),
        None => Ok(Tree::from_leaf_depths(leaves.iter().map(|leaf| leaf.address.len() as u32))),
    }
}

/// The address of the largest subtree just right of a leaf, or `None` after the last leaf.
fn next_subtree(address: &str) -> Option<String> {
    address.trim_end_matches('1').strip_suffix('0').map(|parent| [parent, "1"].concat())
}
