//! A product of two diagrams in stages: refine both, let the middle halves meet, erase them, and cancel.
//!
//! In gh the middle halves are the bottom of g and the top of h, on whichever side maps act.

use super::{
    Drawing, DrawingError,
    refinement::{Refinement, aligned},
};
use crate::group::Forest;

/// Cancelling can expose one caret after another for as long as the diagram is. After this many rounds, which show how
/// it goes on, one more takes all the rest.
const ROUNDS_SHOWN: usize = 2;

/// What has just been done at a [`Stage`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StageKind {
    /// Nothing yet: these are the two factors.
    Factors,
    /// This many carets were added to each half of the left factor.
    LeftRefined(usize),
    /// This many carets were added to each half of the right factor.
    RightRefined(usize),
    /// The middle halves, which are now the same, were laid one on the other.
    Met,
    /// The middle was erased, which leaves one diagram.
    Erased,
    /// This many carets were cancelled from each half.
    Cancelled(usize),
}

/// One picture on the way from two diagrams to the reduced diagram of their product. See [`product_stages`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    pub(crate) kind: StageKind,
    pub(crate) diagrams: Vec<StagedDiagram>,
    /// The letters that stand for the left and the right factor.
    pub(crate) names: [char; 2],
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StagedDiagram {
    pub drawing: Drawing,
    /// The carets that refining put in both halves.
    pub added: Vec<usize>,
    /// The carets that the next stage cancels.
    pub cancelling: Vec<usize>,
    /// Leaf i is made of the common refinement's leaves from `bounds[i]` up to `bounds[i + 1]`.
    pub bounds: Vec<usize>,
}

impl Stage {
    /// What has just been done.
    pub fn kind(&self) -> StageKind {
        self.kind
    }

    /// The left and the right factor, or one diagram once the middle is erased. Their product is the same at each stage.
    pub fn drawings(&self) -> impl Iterator<Item = &Drawing> {
        self.diagrams.iter().map(|diagram| &diagram.drawing)
    }
}

impl StagedDiagram {
    fn new(drawing: Drawing, bounds: Vec<usize>) -> Self {
        Self { drawing, added: Vec::new(), cancelling: Vec::new(), bounds }
    }

    fn refined(&self, refinement: &Refinement, middle: Forest) -> Self {
        let drawing = refinement.applied_to(&self.drawing, middle, &self.bounds);
        let bounds = Vec::from_iter(0..=drawing.leaf_count(middle));
        let added = self.bounds.windows(2).flat_map(|leaf| leaf[0]..leaf[1] - 1).collect();
        Self { added, ..Self::new(drawing, bounds) }
    }

    fn cancelled(&self) -> Self {
        let stays = |place: usize| place == 0 || self.cancelling.binary_search(&(place - 1)).is_err();
        let bounds = self.bounds.iter().enumerate().filter_map(|(place, &bound)| stays(place).then_some(bound));
        Self::new(self.drawing.without(&self.cancelling), bounds.collect())
    }

    fn trimmed(&self) -> Self {
        let kept = self.drawing.support();
        Self::new(self.drawing.trimmed(), self.bounds[kept.start..=kept.end].to_vec())
    }
}

/// The product gh as it is worked out at a blackboard, in at most eight stages. The last is the reduced diagram.
///
/// The factors must be finished and of one kind, and need not be reduced. A stage with nothing to do is left out.
///
/// ```
/// use thompson_f::group::{Drawing, DrawingKind, product_stages, x};
///
/// let [g, h, gh] = [x(1), x(0), x(1) * x(0)].map(|element| Drawing::new(&element, DrawingKind::TreePair));
/// let stages = product_stages(&g, &h)?;
/// assert!(stages[0].drawings().eq([&g, &h]));
/// assert!(stages[stages.len() - 1].drawings().eq([&gh]));
/// # Ok::<(), thompson_f::group::DrawingError>(())
/// ```
pub fn product_stages(g: &Drawing, h: &Drawing) -> Result<Vec<Stage>, DrawingError> {
    named_stages(g, h, ['g', 'h'])
}

pub(crate) fn named_stages(left: &Drawing, right: &Drawing, names: [char; 2]) -> Result<Vec<Stage>, DrawingError> {
    if left.kind != right.kind {
        return Err(DrawingError::DifferentKinds);
    }
    if let Some(unfinished) = [left, right].into_iter().find(|factor| !factor.is_finished()) {
        return Err(DrawingError::LeafCounts(unfinished.top.leaf_count(), unfinished.bottom.leaf_count()));
    }
    let mut stages = Vec::new();
    let mut show = |kind: StageKind, diagrams: &[&StagedDiagram]| {
        stages.push(Stage { kind, diagrams: diagrams.iter().copied().cloned().collect(), names });
    };

    let [left, right] = aligned(&left.trimmed(), &right.trimmed());
    let refinement = Refinement::new([&left.bottom, &right.top]);
    let left = StagedDiagram::new(left, refinement.bounds[0].clone());
    let right = StagedDiagram::new(right, refinement.bounds[1].clone());
    show(StageKind::Factors, &[&left, &right]);

    let left = left.refined(&refinement, Forest::Bottom);
    if !left.added.is_empty() {
        show(StageKind::LeftRefined(left.added.len()), &[&left, &right]);
    }
    let right = right.refined(&refinement, Forest::Top);
    if !right.added.is_empty() {
        show(StageKind::RightRefined(right.added.len()), &[&left, &right]);
    }
    show(StageKind::Met, &[&left, &right]);

    let outer_halves = Drawing { bottom: right.drawing.bottom, ..left.drawing };
    let mut product = StagedDiagram::new(outer_halves, left.bounds);
    let mut kind = StageKind::Erased;
    for round in 0.. {
        product.cancelling = match round < ROUNDS_SHOWN {
            true => product.drawing.common_carets(),
            false => product.drawing.carets_of_common_subtrees(),
        };
        if product.cancelling.is_empty() {
            break;
        }
        show(kind, &[&product]);
        kind = StageKind::Cancelled(product.cancelling.len());
        product = product.cancelled();
    }
    show(kind, &[&product.trimmed()]);
    Ok(stages)
}
