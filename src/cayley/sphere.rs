//! Each element of one length, once, in memory that grows only with the length.
//!
//! Every element but the identity has a *parent*: the element times the first letter that shortens it. That makes the
//! ball a tree, which is walked depth first.

use num_traits::ToPrimitive;

use super::error::{CayleyError, within_limit};
use crate::{
    control::{Cancelled, Control},
    group::{Element, Generator, Side, Walker},
    growth::count_elements,
};

const STEPS_BETWEEN_REPORTS: u64 = 1 << 14;

/// The elements of one length in x0 and x1, in an order that is the same in every release.
///
/// Each takes time linear in the length, on average.
#[derive(Clone, Debug)]
pub struct Sphere {
    length: usize,
    keeps_only_dead_ends: bool,
    walker: Walker,
    /// The letters from the identity to the walker. It is `None` once the walk has ended.
    path: Option<Vec<Generator>>,
    steps: u64,
    /// The elements of the sphere that have been reached, and about how many there are.
    reached: u64,
    size: f64,
}

impl Sphere {
    /// The sphere of this radius about the identity.
    pub fn new(length: usize) -> Result<Self, CayleyError> {
        within_limit(length)?;
        let size = count_elements(length).ok().and_then(|counts| counts.terms()[length].to_f64());
        Ok(Self {
            length,
            keeps_only_dead_ends: false,
            walker: Walker::new(),
            path: Some(Vec::new()),
            steps: 0,
            reached: 0,
            size: size.unwrap_or(f64::INFINITY),
        })
    }

    /// Keeps only the elements that every letter shortens on the right.
    pub fn dead_ends(self) -> Self {
        Self { keeps_only_dead_ends: true, ..self }
    }

    /// The next element. The control hears the share of the sphere that has been passed. After it has cancelled, the
    /// walk can be taken up again.
    pub fn next_with(&mut self, control: &mut Control) -> Result<Option<Element>, Cancelled> {
        while self.path.is_some() {
            self.steps += 1;
            if self.steps.is_multiple_of(STEPS_BETWEEN_REPORTS) {
                control.report(self.reached as f64 / self.size)?;
            }
            let is_on_sphere = self.walker.length() == self.length;
            self.reached += u64::from(is_on_sphere);
            let found = (is_on_sphere && self.keeps(&self.walker)).then(|| self.walker.element());
            self.move_on();
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// Whether the walk gives this element, sooner or later.
    pub fn has(&self, element: &Element) -> bool {
        element.length() == self.length && self.keeps(&Walker::from(element))
    }

    fn keeps(&self, walker: &Walker) -> bool {
        !self.keeps_only_dead_ends || walker.shortening(Side::Right).count() == Generator::ALL.len()
    }

    /// To the first child, or else to the next sibling of the nearest ancestor that has one.
    fn move_on(&mut self) {
        let Some(path) = &mut self.path else { return };
        let mut tried = None;
        loop {
            let may_descend = path.len() < self.length;
            let mut untried = Generator::ALL.into_iter().filter(|&letter| may_descend && Some(letter) > tried);
            if let Some(letter) = untried.find(|&letter| step_to_child(&mut self.walker, letter)) {
                return path.push(letter);
            }
            tried = path.pop();
            let Some(letter) = tried else { return self.path = None };
            self.walker.multiply(Side::Right, letter.inverse());
        }
    }
}

/// Multiplies by the letter if that leads to a child.
fn step_to_child(walker: &mut Walker, letter: Generator) -> bool {
    if !walker.preview(Side::Right, letter).lengthens {
        return false;
    }
    walker.multiply(Side::Right, letter);
    let is_child = walker.shortening(Side::Right).next() == Some(letter.inverse());
    if !is_child {
        walker.multiply(Side::Right, letter.inverse());
    }
    is_child
}

impl Iterator for Sphere {
    type Item = Element;

    fn next(&mut self) -> Option<Element> {
        self.next_with(&mut Control::on_this_thread()).expect("nothing can cancel it")
    }
}
