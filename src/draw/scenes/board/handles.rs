//! A drawing laid out to be edited, and the place of each edit that can be made to it.

use std::ops::Range;

use super::{
    content::{Board, half_name},
    layout::{SLOPE, Spacing},
    marks::Part,
    signs::sign,
};
use crate::{
    draw::{
        figure::{Figure, Mark, Point},
        scenes::trees::Stand,
    },
    group::{Action, Drawing, DrawingKind, Edit, Forest, drawing::edit::tree_starts},
};

const MAX_PITCH: f64 = 64.0;
/// Handles must not touch. A drawing that is then too wide for its box scrolls.
const LEAST_PITCH: f64 = 20.0;
/// Narrow trees are this steep, to keep the handles of their carets apart.
const LEAST_LEVEL: f64 = 36.0;
const MARGIN: f64 = 6.0;
/// Roots stay where they are until a tree has more leaves than this.
const STEADY_LEAVES: usize = 6;
/// A forest diagram shows at least this many leaves, to be joined and pointed at.
const FEWEST_FOREST_LEAVES: usize = 7;
/// Room between the forests for the numbers, and for a row of handles on each side of them.
const BAND: f64 = 72.0;
/// A half with more leaves numbers only every fifth.
const MAX_LEAVES_ALL_NUMBERED: usize = 24;
const GAP_HANDLE_DEPTH: f64 = 20.0;
/// A pointer stands this much further from its root than in a figure, to clear the root's handle.
const POINTER_LIFT: f64 = 5.0;
const POINTER_HANDLE_HEIGHT: f64 = 24.0;

/// A place at which the drawing can be changed.
pub(crate) struct Handle {
    pub edit: Edit,
    pub at: Point,
    /// Handles of one line are of one sort, and lines are numbered from the top.
    pub line: usize,
    /// Whether a pointer is there already.
    pub is_current: bool,
    /// What it does, in words.
    pub name: String,
}

/// A forest diagram with a bare leaf at each end, so that it can always grow.
pub(crate) fn with_room(drawing: Drawing) -> Drawing {
    if drawing.kind() == DrawingKind::TreePair {
        return drawing;
    }
    let (leaves, support) = (drawing.leaf_count(Forest::Top), drawing.support());
    let (left, right) = (usize::from(support.start == 0), usize::from(support.end == leaves));
    let more = FEWEST_FOREST_LEAVES.saturating_sub(left + leaves + right);
    drawing.padded(left + more / 2, right + more.div_ceil(2))
}

fn leaves_in_words(leaves: Range<usize>) -> String {
    match leaves.len() {
        1 => format!("leaf {}", leaves.start),
        _ => format!("leaves {} to {}", leaves.start, leaves.end - 1),
    }
}

fn handles_of(drawing: &Drawing, which: Forest, action: Action, stand: &Stand, marks: &[(Part, Mark)]) -> Vec<Handle> {
    let (forest, called) = (drawing.half(which), half_name(drawing.kind(), which, action));
    let carets = forest.trees().carets;
    let mut apexes = vec![(0.0, 0.0); carets.len()];
    for (part, mark) in marks {
        if let Part::Caret(gap) = part {
            apexes[*gap] = mark.points[1];
        }
    }
    let leaf_point = |leaf: usize| (stand.ruler.x(leaf as f64), stand.baseline);
    let leaves_under = |gap: usize| carets[gap].map(|caret| caret.first_leaf..caret.last_leaf + 1);

    let mut handles = Vec::new();
    // From the pointers inwards there are four lines, and a hanging forest has them in the opposite order.
    let mut add = |edit: Edit, at: Point, inwards: usize, what: String| {
        let line = if stand.direction < 0.0 { inwards } else { 7 - inwards };
        let is_current = edit == Edit::Point(which, forest.pointer);
        handles.push(Handle { edit, at, line, is_current, name: format!("{what} of the {called}") });
    };
    for (gap, leaves) in (0..carets.len()).filter_map(|gap| Some((gap, leaves_under(gap)?))) {
        add(Edit::Prune(which, gap), apexes[gap], 1, format!("Prune the caret over {}", leaves_in_words(leaves)));
    }
    for leaf in 0..forest.leaf_count() {
        add(Edit::Split(which, leaf), leaf_point(leaf), 2, format!("Split leaf {leaf}"));
    }
    if drawing.kind() == DrawingKind::TreePair {
        return handles;
    }

    let gap_point = |gap: usize| (stand.ruler.x(gap as f64 + 0.5), stand.baseline - stand.direction * GAP_HANDLE_DEPTH);
    let bounds = [tree_starts(forest), vec![forest.leaf_count()]].concat();
    for tree in bounds.windows(2).map(|ends| ends[0]..ends[1]) {
        let root_gap = (tree.start..tree.end - 1).find(|&gap| leaves_under(gap).as_ref() == Some(&tree));
        let (x, y) = root_gap.map_or(leaf_point(tree.start), |gap| apexes[gap]);
        let above_root = (x, y + stand.direction * POINTER_HANDLE_HEIGHT);
        add(Edit::Point(which, tree.start), above_root, 0, format!("Point at {}", leaves_in_words(tree.clone())));
        if let Some(gap) = root_gap {
            add(
                Edit::Part(which, gap),
                gap_point(gap),
                3,
                format!("Part the tree between leaves {gap} and {}", gap + 1),
            );
        }
        if tree.end < forest.leaf_count() {
            let gap = tree.end - 1;
            add(Edit::Join(which, gap), gap_point(gap), 3, format!("Join the trees at leaves {gap} and {}", gap + 1));
        }
    }
    handles
}

/// The figure has the box's height, and at least its width.
pub(crate) fn editable(drawing: &Drawing, action: Action, (width, height): Point) -> (Figure, Vec<Handle>) {
    let board = Board::of_drawing(drawing, action);
    let room = (width - 2.0 * MARGIN, height - 2.0 * MARGIN);
    let roomy = Spacing { band: BAND, least_leaves: STEADY_LEAVES, has_numbers: true, ..board.spacing(MAX_PITCH) };
    let pitch = board.fitted(roomy, room).pitch.max(LEAST_PITCH);
    let level = (SLOPE * pitch).max(LEAST_LEVEL);
    let spacing = board.fitted(Spacing { pitch, level, ..roomy }, (f64::INFINITY, room.1));

    // Trees grow down from roots that stay put. Forests grow outwards, from leaves that stay in the middle if they can.
    let alone = board.layout(&spacing, (0.0, 0.0));
    let centring = height / 2.0 - BAND / 2.0 - alone.halves[0].1.baseline;
    let top = if board.has_forests() { centring.min(height - MARGIN - alone.size.1).max(MARGIN) } else { MARGIN };
    let width = width.max(alone.size.0 + 2.0 * MARGIN);
    let mut layout = board.layout(&spacing, ((width - alone.size.0) / 2.0, top));

    let mut marks = std::mem::take(&mut layout.lettering);
    let mut handles = Vec::new();
    let mut signs = Vec::new();
    for ((half, stand), parts) in layout.halves.iter().zip(layout.drawn_halves(&spacing)) {
        let which = if half.stands_for.start == 0 { Forest::Top } else { Forest::Bottom };
        let own_handles = handles_of(drawing, which, action, stand, &parts);
        for (part, mut mark) in parts {
            match part {
                // Its handle takes its place.
                Part::Leaf(_) => continue,
                Part::Number(leaf) if half.leaves > MAX_LEAVES_ALL_NUMBERED && leaf % 5 != 0 => continue,
                Part::Other(_) => mark.points.iter_mut().for_each(|point| point.1 += stand.direction * POINTER_LIFT),
                _ => {}
            }
            marks.push(mark);
        }
        let unused = own_handles.iter().filter(|handle| !handle.is_current);
        signs.extend(unused.flat_map(|handle| sign(handle.edit, handle.at, half.colour).into_iter().enumerate()));
        handles.extend(own_handles);
    }
    // Marks that look alike are drawn together, so each layer of all the signs must come before the next.
    signs.sort_by_key(|&(layer, _)| layer);
    marks.extend(signs.into_iter().map(|(_, mark)| mark));
    (board.figure_of(marks, (width, height)), handles)
}
