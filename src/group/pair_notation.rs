//! The other ways to write a tree pair: by its leaves' addresses, with brackets, and as a file of thompsons_v.

use std::{fmt, iter};

use super::{Tree, TreePair};

/// A way to write a tree pair, domain first. [`crate::notation`] reads each of them back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PairNotation {
    /// `0 -> 00, 10 -> 01, 11 -> 1`: the way to each leaf, with 0 for left and 1 for right.
    Addresses,
    /// `(o(oo)) -> ((oo)o)`: a pair of brackets for each caret, and an o for each leaf.
    Brackets,
    /// The `.aut` file of D. Robertson's Python package thompsons_v, which spells addresses with a1 and a2.
    Aut,
}

impl TreePair {
    /// The pair in another notation. Addresses, and so `.aut` files, are as long as the sum of the leaves' depths,
    /// which may be quadratic in the number of leaves.
    pub fn display(&self, notation: PairNotation) -> impl fmt::Display + '_ {
        Written(self, notation)
    }
}

struct Written<'a>(&'a TreePair, PairNotation);

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(pair, notation) = self;
        let mut rules = addresses(pair.domain()).zip(addresses(pair.range()));
        match notation {
            PairNotation::Brackets => write!(f, "{} -> {}", bracketed(pair.domain()), bracketed(pair.range())),
            // The root's address is empty, so it is given a caret.
            PairNotation::Addresses if pair.caret_count() == 0 => f.write_str("0 -> 0, 1 -> 1"),
            PairNotation::Addresses => {
                let separators = iter::once("").chain(iter::repeat(", "));
                separators.zip(rules).try_for_each(|(separator, (from, to))| write!(f, "{separator}{from} -> {to}"))
            }
            PairNotation::Aut => {
                writeln!(f, "{}\n(2,1) -> (2,1)", pair.caret_count() + 1)?;
                let steps = |address: &str| -> String {
                    address.chars().map(|turn| if turn == '0' { " a1" } else { " a2" }).collect()
                };
                rules.try_for_each(|(from, to)| writeln!(f, "x1{} -> x1{}", steps(&from), steps(&to)))
            }
        }
    }
}

fn addresses(tree: &Tree) -> impl Iterator<Item = String> + '_ {
    let mut path = String::new();
    tree.0.opens.iter().map(move |&opens| {
        path.truncate(path.trim_end_matches('1').len());
        if path.pop().is_some() {
            path.push('1');
        }
        path.extend(iter::repeat_n('0', opens as usize));
        path.clone()
    })
}

fn bracketed(tree: &Tree) -> String {
    let mut text = String::new();
    // For each open caret, whether its left child is written.
    let mut carets = Vec::new();
    for &opens in &tree.0.opens {
        carets.extend(iter::repeat_n(false, opens as usize));
        text.extend(iter::repeat_n('(', opens as usize));
        text.push('o');
        while carets.pop_if(|has_left| *has_left).is_some() {
            text.push(')');
        }
        if let Some(has_left) = carets.last_mut() {
            *has_left = true;
        }
    }
    text
}
