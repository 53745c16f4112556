//! Which plane is in which lane of the tuned form.
//!
//! Inside the trees every column weighs 2 or 4 and keeps the statuses. So there the planes, and the odd and even
//! weights, do not mix, and all obey one recurrence. An even weight has nine planes. The odd weight after it has five,
//! since only a forest that is right of its pointer makes a weight odd. So the two weights are 14 independent copies
//! of that recurrence, and each copy is a lane. Exchanging the forests permutes the lanes.

use crate::geodesics::recurrence::{
    layer::Paths,
    states::{
        Plane,
        Status::{First, Left, Right},
    },
};

const EVEN: usize = 0;
const ODD: usize = 1;

/// A plane and a parity for each lane. Mirror images are side by side, so they share a vector of any width.
const LANES: [(Plane, usize); 14] = [
    (Plane::new(Left, Right), EVEN),
    (Plane::new(Right, Left), EVEN),
    (Plane::new(Left, Right), ODD),
    (Plane::new(Right, Left), ODD),
    (Plane::new(First, Right), EVEN),
    (Plane::new(Right, First), EVEN),
    (Plane::new(First, Right), ODD),
    (Plane::new(Right, First), ODD),
    (Plane::new(First, Left), EVEN),
    (Plane::new(Left, First), EVEN),
    (Plane::new(Left, Left), EVEN),
    (Plane::new(First, First), EVEN),
    (Plane::new(Right, Right), EVEN),
    (Plane::new(Right, Right), ODD),
];
/// The first lanes hold bridges and their mirror images. No other plane leads back to those.
const BRIDGE_LANES: usize = 4;

pub(super) fn lanes(paths: Paths) -> &'static [(Plane, usize)] {
    if paths == Paths::Bridges { &LANES[..BRIDGE_LANES] } else { &LANES }
}

/// The lane that holds what this one would if the forests were exchanged. A spare lane is its own.
pub(super) fn mirror_lane(lane: usize) -> usize {
    match LANES.get(lane) {
        Some((plane, _)) if plane.top != plane.bottom => lane ^ 1,
        _ => lane,
    }
}
