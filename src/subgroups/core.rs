//! Golan and Sapir's Stallings 2-core of a subgroup: an automaton that reads addresses in a binary tree.

use std::{
    collections::{HashMap, hash_map::Entry},
    iter::zip,
};

use crate::group::{Element, Tree};

/// Each state's left and right child, if it has a caret. States are numbered breadth first, from the root.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Core(pub(super) Vec<Option<[usize; 2]>>);

/// A leaf whose two addresses do not lead to one state.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// From 0.
    pub leaf: usize,
    /// In the upper tree and in the lower one, with 0 for left and 1 for right.
    pub addresses: [String; 2],
    /// Where each leads. `None` if it meets a state with no caret.
    pub states: [Option<usize>; 2],
}

/// The top of a caret, and its two children.
pub(super) type Caret = [usize; 3];

/// An element's reduced pair, the upper tree first.
pub(super) fn trees_of(element: &Element) -> [Tree; 2] {
    let pair = element.tree_pair();
    [pair.range().clone(), pair.domain().clone()]
}

/// A state for each vertex of both trees, in preorder. Roots are state 0, and the two share their leaves.
pub(super) fn glued(trees: &[Tree; 2], states: &mut usize) -> [Vec<usize>; 2] {
    let mut new_state = || std::mem::replace(states, *states + 1);
    let upper = trees[0].vertices();
    let upper_states = Vec::from_iter((0..upper.len()).map(|vertex| if vertex == 0 { 0 } else { new_state() }));
    let mut leaves = zip(upper, &upper_states).filter(|(children, _)| children.is_none()).map(|(_, &state)| state);
    let state = |(vertex, children): (usize, Option<[usize; 2]>)| match children {
        None => leaves.next().expect("the trees have equally many leaves"),
        Some(_) if vertex == 0 => 0,
        Some(_) => new_state(),
    };
    let lower_states = trees[1].vertices().into_iter().enumerate().map(state).collect();
    [upper_states, lower_states]
}

/// Each caret's three vertices.
pub(super) fn carets_of(tree: &Tree) -> impl Iterator<Item = Caret> + use<> {
    (0..).zip(tree.vertices()).filter_map(|(top, children)| children.map(|[left, right]| [top, left, right]))
}

/// Union-find on the states. Merging two sends the carets of the less used one to be looked at again.
struct Folding {
    parents: Vec<usize>,
    /// The carets that touch each class.
    uses: Vec<Vec<usize>>,
    waiting: Vec<usize>,
}

impl Folding {
    fn find(&mut self, mut state: usize) -> usize {
        while self.parents[state] != state {
            self.parents[state] = self.parents[self.parents[state]];
            state = self.parents[state];
        }
        state
    }

    fn merge(&mut self, one: usize, other: usize) {
        let mut classes = [self.find(one), self.find(other)];
        classes.sort_by_key(|&class| self.uses[class].len());
        let [lesser, greater] = classes;
        if lesser != greater {
            self.parents[lesser] = greater;
            let moved = std::mem::take(&mut self.uses[lesser]);
            self.waiting.extend(&moved);
            self.uses[greater].extend(moved);
        }
    }
}

impl Core {
    /// It takes O(n log n) steps for n carets in all.
    pub fn new(generators: &[Element]) -> Self {
        let (mut carets, mut states) = (Vec::new(), 1);
        for trees in generators.iter().map(trees_of) {
            for (tree, state_of) in zip(&trees, glued(&trees, &mut states)) {
                carets.extend(carets_of(tree).map(|caret| caret.map(|vertex| state_of[vertex])));
            }
        }
        let mut uses = vec![Vec::new(); states];
        for (place, caret) in carets.iter().enumerate() {
            caret.iter().for_each(|&state| uses[state].push(place));
        }
        let mut folding = Folding { parents: (0..states).collect(), uses, waiting: (0..carets.len()).collect() };
        let mut children_of = vec![None; states];
        let mut top_of = HashMap::new();
        while let Some(place) = folding.waiting.pop() {
            let [top, left, right] = carets[place].map(|state| folding.find(state));
            // Carets with the same top have the same children.
            let [known_left, known_right] = *children_of[top].get_or_insert([left, right]);
            folding.merge(left, known_left);
            folding.merge(right, known_right);
            // Carets with the same children have the same top.
            folding.merge(top, *top_of.entry([left, right]).or_insert(top));
        }
        let root = folding.find(0);
        Self::numbered(root, |class| children_of[class].map(|children| children.map(|state| folding.find(state))))
    }

    pub(super) fn numbered(root: usize, mut children_of: impl FnMut(usize) -> Option<[usize; 2]>) -> Self {
        let (mut order, mut states) = (vec![root], Vec::new());
        let mut numbers = HashMap::from([(root, 0)]);
        while let Some(&state) = order.get(states.len()) {
            let number = |child: usize| match numbers.entry(child) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => {
                    order.push(child);
                    *new.insert(order.len() - 1)
                }
            };
            states.push(children_of(state).map(|children| children.map(number)));
        }
        Self(states)
    }

    /// The children of each state.
    pub fn states(&self) -> &[Option<[usize; 2]>] {
        &self.0
    }

    /// The state at each vertex of a tree, in preorder. There is none below a state that has no caret.
    pub(super) fn read(&self, tree: &Tree) -> Vec<Option<usize>> {
        let mut states = vec![None; 2 * tree.leaf_count() - 1];
        states[0] = Some(0);
        for [top, left, right] in carets_of(tree) {
            if let Some(children) = states[top].and_then(|state| self.0[state]) {
                [states[left], states[right]] = children.map(Some);
            }
        }
        states
    }

    /// The first leaf of the element that fails, or `None` if the element is in the subgroup's closure.
    pub fn rejection(&self, element: &Element) -> Option<Rejection> {
        let trees = trees_of(element);
        let [upper, lower] = trees.each_ref().map(|tree| {
            let states = self.read(tree);
            tree.leaf_vertices().into_iter().map(move |vertex| (vertex, states[vertex]))
        });
        let fails = |(_, ((_, one), (_, other))): &(usize, ((usize, Option<usize>), _))| one.is_none() || one != other;
        let (leaf, (above, below)) = zip(upper, lower).enumerate().find(fails)?;
        let addresses = [trees[0].address(above.0), trees[1].address(below.0)];
        Some(Rejection { leaf, addresses, states: [above.1, below.1] })
    }

    /// Whether the element is in the subgroup's closure. That does not show that it is in the subgroup.
    pub fn accepts(&self, element: &Element) -> bool {
        self.rejection(element).is_none()
    }
}
