//! The core's work as trees with a state at each vertex: its folding, its own tree, and an element traced through it.
//!
//! The folding here is done by the definition, one fold at a time, so it also checks the fast one.

use std::iter::zip;

use super::core::{Caret, Core, carets_of, glued, trees_of};
use crate::{
    dynamics::TooLarge,
    group::{Element, Tree},
};

/// In more, the labels of a picture of any ordinary size cannot be read.
const MAX_CARETS: u64 = 120;

/// Vertices are in preorder.
#[derive(Clone)]
pub struct Labelled {
    pub tree: Tree,
    pub states: Vec<Option<usize>>,
    pub marked: Vec<usize>,
}

#[derive(Clone)]
pub struct Step {
    /// One tree, or pairs with the upper tree first.
    pub trees: Vec<Labelled>,
    pub sentence: String,
}

fn check_size(what: &'static str, elements: &[Element]) -> Result<(), TooLarge> {
    let carets = elements.iter().map(|element| 2 * element.tree_pair().caret_count() as u64).sum();
    TooLarge::check(what, carets, "carets", MAX_CARETS)
}

/// Each caret as its tree, its vertices and their states.
fn all_carets(trees: &[Labelled]) -> Vec<(usize, Caret, Caret)> {
    let in_tree = |(place, labelled): (usize, &Labelled)| {
        let states = |caret: Caret| caret.map(|vertex| labelled.states[vertex].expect("every vertex has a state"));
        Vec::from_iter(carets_of(&labelled.tree).map(|caret| (place, caret, states(caret))))
    };
    trees.iter().enumerate().flat_map(in_tree).collect()
}

/// Marks two carets that must be made alike, and gives two states to merge, with the reason.
fn next_fold(trees: &mut [Labelled]) -> Option<([usize; 2], String)> {
    let carets = all_carets(trees);
    let mut pairs =
        carets.iter().enumerate().flat_map(|(place, one)| carets[..place].iter().map(move |other| [other, one]));
    let [one, other] = pairs.find(|[(.., a), (.., b)]| a != b && (a[0] == b[0] || a[1..] == b[1..]))?;
    [one, other].iter().for_each(|(tree, vertices, _)| trees[*tree].marked.extend(vertices));
    let (one, other) = (one.2, other.2);
    let differing = zip(one, other).find(|(a, b)| a != b).map(|(a, b)| [a.min(b), a.max(b)])?;
    let cause = match one[0] == other[0] {
        true => format!("the same top, {}, so they must have the same children", one[0]),
        false => format!("the same children, {} and {}, so they must have the same top", one[1], one[2]),
    };
    Some((differing, format!("The marked carets have {cause}. State {} becomes {}.", differing[1], differing[0])))
}

/// From the generators' trees to the core, which comes with them.
pub fn folding(generators: &[Element]) -> Result<(Vec<Step>, Core), TooLarge> {
    check_size("a picture of the folding", generators)?;
    let (mut trees, mut count) = (Vec::new(), 1);
    for pair in generators.iter().map(trees_of) {
        let states = glued(&pair, &mut count).map(|states| states.into_iter().map(Some).collect());
        trees.extend(zip(pair, states).map(|(tree, states)| Labelled { tree, states, marked: Vec::new() }));
    }
    let start = "Take both trees of each generator. All the roots are state 0, and facing leaves are one state.";
    let mut steps = vec![Step { trees: trees.clone(), sentence: start.to_owned() }];
    while let Some(([kept, lost], sentence)) = next_fold(&mut trees) {
        steps.push(Step { trees: trees.clone(), sentence });
        for labelled in &mut trees {
            labelled.marked.clear();
            labelled.states.iter_mut().filter(|state| **state == Some(lost)).for_each(|state| *state = Some(kept));
        }
    }
    let carets = all_carets(&trees);
    let children_of = |state| carets.iter().find(|(.., states)| states[0] == state).map(|(.., [_, l, r])| [*l, *r]);
    let core = Core::numbered(0, children_of);
    trees.iter_mut().for_each(|labelled| labelled.states = core.read(&labelled.tree));
    let end = "No fold is left, and the states are numbered afresh. The different carets here are the core.";
    steps.push(Step { trees, sentence: end.to_owned() });
    Ok((steps, core))
}

impl Core {
    /// The tree that has each of its carets once, where the numbering first meets it.
    pub fn as_tree(&self) -> Result<Step, TooLarge> {
        let carets = self.0.iter().flatten().count();
        TooLarge::check("a picture of the core", carets as u64, "carets", MAX_CARETS)?;
        let first_meeting = |state| {
            self.0
                .iter()
                .enumerate()
                .find_map(|(top, children)| Some((top, children.as_ref()?.iter().position(|&child| child == state)?)))
        };
        let (mut preorder, mut waiting) = (String::new(), vec![(0, true)]);
        while let Some((state, is_first)) = waiting.pop() {
            let children = self.0[state].filter(|_| is_first);
            preorder.push(if children.is_some() { '1' } else { '0' });
            for (side, child) in children.into_iter().flatten().enumerate().collect::<Vec<_>>().into_iter().rev() {
                waiting.push((child, child != 0 && first_meeting(child) == Some((state, side))));
            }
        }
        let tree = Tree::from_preorder(&preorder).expect("every caret has two children");
        let listed = |(state, children): (usize, &Option<[usize; 2]>)| match children {
            Some([left, right]) => format!("{state} has the children {left} and {right}."),
            None => format!("{state} has none."),
        };
        let sentence = format!("The core. State {}", Vec::from_iter(self.0.iter().enumerate().map(listed)).join(" "));
        Ok(Step { trees: vec![Labelled { states: self.read(&tree), tree, marked: Vec::new() }], sentence })
    }

    /// A step for each leaf, up to the first that is rejected.
    pub fn trace(&self, element: &Element) -> Result<Vec<Step>, TooLarge> {
        check_size("a picture of the element", std::slice::from_ref(element))?;
        let (trees, rejection) = (trees_of(element), self.rejection(element));
        let last = rejection.as_ref().map_or(trees[0].leaf_count() - 1, |rejection| rejection.leaf);
        let step = |leaf: usize| {
            let as_far_as_leaf = |tree: &Tree| {
                let (mut states, vertex) = (self.read(tree), tree.leaf_vertices()[leaf]);
                states[vertex + 1..].fill(None);
                Labelled { tree: tree.clone(), states, marked: vec![vertex] }
            };
            let trees = Vec::from_iter(trees.iter().map(as_far_as_leaf));
            let sentence = match (rejection.as_ref().filter(|_| leaf == last), trees[0].states[trees[0].marked[0]]) {
                (Some(rejection), _) => format!("Rejected: {rejection}. So it is not in the subgroup."),
                (None, state) => {
                    let end = " Every leaf has passed, so it is in the closure, though perhaps not in the subgroup.";
                    let state = state.expect("a leaf that passes has a state");
                    format!("Leaf {leaf} leads to state {state} in both trees.{}", if leaf == last { end } else { "" })
                }
            };
            Step { trees, sentence }
        };
        Ok((0..=last).map(step).collect())
    }
}
