//! Whether two elements are conjugate, by which element, and if not why not.

use super::{Dynamics, Obstruction, TooLarge};
use crate::group::{Action, Element, Walker, Word};

/// Shortening stops after about this many letters and leaves have been handled.
const SHORTENING_BUDGET: usize = 2_000_000;
/// The length may rise for a step before it falls.
const STEPS_WITHOUT_GAIN: usize = 2;

/// Two elements g and h, compared by Belk and Matucci's reduced annular strand diagrams.
///
/// ```
/// use thompson_f::{dynamics::Conjugacy, group::{Action, x}};
///
/// let question = Conjugacy::new(&x(0), &x(1));
/// let reason = question.obstruction(Action::Left).expect("they are not conjugate");
/// assert!(reason.to_string().starts_with("At 0, g has slope 1/2 and h has slope 1."));
/// ```
pub struct Conjugacy {
    pub(crate) g: Dynamics,
    pub(crate) h: Dynamics,
}

impl Conjugacy {
    /// Nothing is decided until it is asked.
    pub fn new(g: &Element, h: &Element) -> Self {
        Self { g: g.dynamics(), h: h.dynamics() }
    }

    /// Whether c⁻¹gc = h for some c. It takes time linear in the two lengths.
    pub fn holds(&self) -> bool {
        self.g.reduced().has_shape_of(self.h.reduced())
    }

    /// The simplest reason why there is no such c, in terms of maps that act on this side.
    pub fn obstruction(&self, action: Action) -> Option<Obstruction> {
        Obstruction::between(&self.g, &self.h, action)
    }

    /// A c with c⁻¹gc = h, multiplied out as a check, or `None` if there is none.
    ///
    /// It has been shortened by the centraliser, but need not be the shortest. Its length, and the time, can be
    /// quadratic in those of g and h, so it is refused if it could take more than 4,000,000 carets.
    pub fn conjugator(&self) -> Result<Option<Element>, TooLarge> {
        let (g, h) = (&self.g, &self.h);
        if g.element == h.element {
            return Ok(Some(Element::identity()));
        }
        if !self.holds() {
            return Ok(None);
        }
        let conjugator = shortened(&g.reduced().conjugator(h.reduced())?, h);
        assert!(&g.element * &conjugator == &conjugator * &h.element, "a conjugator failed its check");
        Ok(Some(conjugator))
    }
}

impl Element {
    /// Whether c⁻¹gc = h for some c, where g is `self`.
    pub fn is_conjugate_to(&self, h: &Self) -> bool {
        Conjugacy::new(self, h).holds()
    }

    /// [`Conjugacy::conjugator`], where g is `self`.
    pub fn conjugator(&self, h: &Self) -> Result<Option<Self>, TooLarge> {
        Conjugacy::new(self, h).conjugator()
    }
}

/// If z commutes with h, then cz is a conjugator too. Each generator of the centraliser is tried until none helps.
fn shortened(conjugator: &Element, h: &Dynamics) -> Element {
    let affordable_factors = SHORTENING_BUDGET / (4 * h.cells.leaf_count());
    let mut steps = Vec::new();
    for factor in h.centraliser().take(affordable_factors.max(2)).map_while(Result::ok) {
        steps.extend(factor.generators().iter().flat_map(|z| [z.normal_form(), z.inverse().normal_form()]));
    }

    let mut walker = Walker::from(conjugator);
    let mut letters_spent = 0;
    loop {
        let length_before = walker.length();
        for step in &steps {
            descend(&mut walker, step, &mut letters_spent);
        }
        if walker.length() == length_before {
            return walker.element();
        }
    }
}

/// Multiplies by the power of `step` that gives the least length nearby.
fn descend(walker: &mut Walker, step: &Word, letters_spent: &mut usize) {
    let mut least_length = walker.length();
    let mut steps_past_least = 0;
    while steps_past_least < STEPS_WITHOUT_GAIN && *letters_spent < SHORTENING_BUDGET {
        walker.extend(step.letters());
        *letters_spent += step.letter_count();
        steps_past_least = if walker.length() < least_length { 0 } else { steps_past_least + 1 };
        least_length = least_length.min(walker.length());
    }
    for _ in 0..steps_past_least {
        walker.extend(step.inverse().letters());
    }
}
