//! Draws a small forest diagram in box-drawing characters, for a terminal.

use crate::group::{
    Element,
    flat_forest::{FlatForest, Node},
};

/// The most that fit a wide terminal.
const MAX_LEAVES: usize = 30;
const PITCH: usize = 4;

/// The forest diagram in box-drawing characters, or `None` if it has more than 30 leaves.
pub fn forest_as_text(element: &Element) -> Option<String> {
    if element.leaf_count() > MAX_LEAVES {
        return None;
    }
    let band = |entry: fn(crate::group::Column) -> String| {
        element.columns().map(|column| format!("  {} ", entry(column))).collect()
    };
    let weights: String = band(|column| column.weight().to_string());
    let mut lines = rows(&element.top, ['┌', '┴', '┐', '↓']);
    lines.reverse();
    lines.extend([band(|column| column.top.to_string()), format!("{weights} = {}", element.length())]);
    lines.push(band(|column| column.bottom.to_string()));
    lines.extend(rows(&element.bottom, ['└', '┬', '┘', '↑']));
    Some(lines.iter().map(|line| format!("{}\n", line.trim_end())).collect())
}

/// The rows of one forest, from its leaves outwards.
fn rows(forest: &FlatForest, [left_corner, fork, right_corner, pointer]: [char; 4]) -> Vec<String> {
    let trees = forest.trees();
    let place = |node| match node {
        Node::Leaf(leaf) => (PITCH * leaf, 0),
        Node::Caret(gap) => (PITCH * gap + PITCH / 2, trees.carets[gap].map_or(0, |caret| caret.height)),
    };
    let (pointer_x, pointed_height) = place(trees.pointed_root);
    let height = trees.carets.iter().flatten().map(|caret| caret.height).fold(pointed_height + 1, usize::max);
    let mut grid = vec![vec![' '; PITCH * forest.leaf_count()]; height + 1];
    grid[0].iter_mut().step_by(PITCH).for_each(|leaf| *leaf = '•');
    grid[pointed_height + 1][pointer_x] = pointer;
    for (gap, caret) in trees.carets.iter().enumerate() {
        let Some(caret) = caret else { continue };
        grid[caret.height][place(caret.left).0..place(caret.right).0].fill('─');
        grid[caret.height][place(Node::Caret(gap)).0] = fork;
        for ((x, child_height), corner) in [(place(caret.left), left_corner), (place(caret.right), right_corner)] {
            grid[child_height + 1..caret.height].iter_mut().for_each(|row| row[x] = '│');
            grid[caret.height][x] = corner;
        }
    }
    grid.into_iter().map(String::from_iter).collect()
}
