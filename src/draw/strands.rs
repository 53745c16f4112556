//! Figures of strand diagrams: each step from an element's own to its reduced annular one, and two of those compared.

use super::scenes::strands::{Panel, Strands};
use crate::{
    dynamics::{
        Conjugacy, Dynamics, ObstructionKind, TooLarge,
        strands::{Fork, Reduction, Sheet, reductions},
    },
    group::{Action, Element},
};

/// In more, the strands of a figure of any ordinary size run into each other.
const MAX_SPLITS: u64 = 100;
/// The strand diagram and its closure.
const STEPS_BEFORE_REDUCTIONS: usize = 2;

/// The way from an element's strand diagram to its reduced annular diagram. Steps count from 1.
///
/// The first is the strand diagram, and the second its closure. Then each reduction has a step, which marks where it is
/// about to happen. The last two are the reduced diagram as it was left, and drawn again along a shortest cut.
pub struct StrandSteps {
    dynamics: Dynamics,
    reductions: Vec<Reduction>,
}

/// A strand diagram starts with the domain, whichever side maps act on.
fn acting(element: &Element, action: Action) -> Element {
    if action == Action::Left { element.clone() } else { element.inverse() }
}

fn counts(sheet: &Sheet) -> String {
    format!("Splits: {}. Merges: {}.", sheet.count(Fork::Split), sheet.count(Fork::Merge))
}

fn reduced_sheet(dynamics: &Dynamics, marked: Option<usize>) -> Result<Sheet, TooLarge> {
    let size = dynamics.reduced().rings.iter().map(|ring| ring.shape().len().div_ceil(2).max(1) as u64).sum();
    TooLarge::check("a picture of the reduced annular diagram", size, "splits and free loops", MAX_SPLITS)?;
    Ok(Sheet::of_reduced(dynamics.reduced(), marked))
}

fn alone(sheet: Sheet, is_closed: bool, what: &str) -> Strands {
    let description = format!("{what}. {}", counts(&sheet));
    Strands::new(vec![Panel::new(sheet, is_closed, None)], description)
}

impl StrandSteps {
    /// It refuses an element with over 100 carets in each tree.
    pub fn new(element: &Element, action: Action) -> Result<Self, TooLarge> {
        let dynamics = acting(element, action).dynamics();
        TooLarge::check(
            "a picture of the strand diagram",
            dynamics.cells.leaf_count() as u64 - 1,
            "splits",
            MAX_SPLITS,
        )?;
        Ok(Self { reductions: reductions(&dynamics.cells, None).0, dynamics })
    }

    /// The number of steps.
    pub fn count(&self) -> usize {
        STEPS_BEFORE_REDUCTIONS + self.reductions.len() + 2
    }

    /// What a step shows, in words that may change. A number past the last means the last.
    pub fn sentence(&self, step: usize) -> &'static str {
        match step {
            ..=1 => {
                "The strand diagram is the domain tree, joined leaf to leaf to the range tree. A point runs down it: each \
                 split (a filled dot) reads one of its binary digits, and each merge (a hollow dot) writes one."
            }
            2 => {
                "Joining the end to the start, at the dashed cut, closes it into a ring. Conjugates have the same ring, \
                 once it is reduced."
            }
            _ if step >= self.count() => {
                "The same reduced diagram, with the dashed cut moved to where it crosses the fewest strands. Every \
                 conjugate of the element ends at this picture, and nothing else does."
            }
            _ => match self.reductions.get(step - STEPS_BEFORE_REDUCTIONS - 1) {
                Some(Reduction::Neck { .. }) => {
                    "The marked edge runs from a merge into a split, which reads the digit that was just written. Both \
                     go, and two strands run side by side (type II)."
                }
                Some(Reduction::Bubble { .. }) => {
                    "The marked edges leave a split and meet again at once, so the digit that was read is written back. \
                     They become one strand (type I)."
                }
                Some(Reduction::Loops { .. }) => {
                    "The marked loops are two fixed intervals with nothing between them. They become one loop (type III)."
                }
                None => {
                    "No reduction is left. From the hole outwards, each part is a piece of [0, 1] between dyadic fixed \
                     points, and a plain loop is a fixed interval."
                }
            },
        }
    }

    pub(crate) fn picture(&self, step: usize) -> Strands {
        let cells = &self.dynamics.cells;
        match step {
            ..=1 => alone(Sheet::of_element(cells), false, "Strand diagram"),
            2 => alone(Sheet::of_element(cells), true, "Annular strand diagram"),
            _ if step >= self.count() => reduced_alone(Sheet::of_reduced(self.dynamics.reduced(), None)),
            _ => {
                let done = step - STEPS_BEFORE_REDUCTIONS - 1;
                let sheet = reductions(cells, Some(done)).1.expect("there are so many reductions");
                alone(
                    sheet,
                    true,
                    &format!("Annular strand diagram, after {done} of {} reductions", self.reductions.len()),
                )
            }
        }
    }
}

fn reduced_alone(sheet: Sheet) -> Strands {
    alone(sheet, true, "Reduced annular strand diagram")
}

/// The reduced annular diagram, which is the same figure for all conjugates. It may have 100 splits and free loops.
pub(crate) fn annular(element: &Element, action: Action) -> Result<Strands, TooLarge> {
    reduced_sheet(&acting(element, action).dynamics(), None).map(reduced_alone)
}

/// Two reduced annular diagrams side by side. If nothing simpler tells the classes apart, the first component in which
/// they differ is marked.
pub(crate) fn annular_pair(g: &Element, h: &Element, action: Action) -> Result<Strands, TooLarge> {
    let question = Conjugacy::new(&acting(g, action), &acting(h, action));
    let obstruction = question.obstruction(Action::Left).map(|reason| reason.kind());
    let marked = if let Some(ObstructionKind::Component(place)) = obstruction { Some(place) } else { None };
    let (of_g, of_h) = (reduced_sheet(&question.g, marked)?, reduced_sheet(&question.h, marked)?);
    let verdict = if obstruction.is_none() { "are the same" } else { "differ" };
    let description = format!(
        "The reduced annular strand diagrams of g and h, which {verdict}. For g: {} For h: {}",
        counts(&of_g),
        counts(&of_h)
    );
    Ok(Strands::new(vec![Panel::new(of_g, true, Some('g')), Panel::new(of_h, true, Some('h'))], description))
}
