//! A drawing as text, in characters that a link keeps as they are.

use std::{fmt, str::FromStr};

use super::{Drawing, DrawingError, DrawingKind};
use crate::group::{Forest, Tree, flat_forest::FlatForest};

const POINTER: char = 'p';

impl fmt::Display for Drawing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [top, bottom] = [Forest::Top, Forest::Bottom].map(|which| {
            let forest = self.forest(which);
            let mut trees = Vec::from_iter(forest.trees.iter().map(Tree::to_string));
            if self.kind == DrawingKind::Forests {
                trees[forest.pointer].insert(0, POINTER);
            }
            trees.join(".")
        });
        write!(f, "{top},{bottom}")
    }
}

impl FromStr for Drawing {
    type Err = DrawingError;

    fn from_str(text: &str) -> Result<Self, DrawingError> {
        let kind = if text.contains(POINTER) { DrawingKind::Forests } else { DrawingKind::TreePair };
        let half = |text: &str| match kind {
            DrawingKind::TreePair => Tree::from_preorder(text).map(|tree| tree.0),
            DrawingKind::Forests => pointed_forest(text),
        };
        let halves = text.split_once(',').and_then(|(top, bottom)| half(top).zip(half(bottom)));
        let (top, bottom) = halves.ok_or(DrawingError::Unreadable)?;
        if kind == DrawingKind::Forests && top.leaf_count() != bottom.leaf_count() {
            return Err(DrawingError::LeafCounts(top.leaf_count(), bottom.leaf_count()));
        }
        Ok(Self { kind, top, bottom })
    }
}

fn pointed_forest(text: &str) -> Option<FlatForest> {
    let mut opens = Vec::new();
    let mut pointers = Vec::new();
    for tree in text.split('.') {
        if tree.starts_with(POINTER) {
            pointers.push(opens.len());
        }
        opens.extend(Tree::from_preorder(tree.strip_prefix(POINTER).unwrap_or(tree))?.0.opens);
    }
    let [pointer] = pointers.try_into().ok()?;
    Some(FlatForest { opens, pointer })
}
