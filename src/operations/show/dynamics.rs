//! What is said about one element's dynamics. A part that is too large is left out, and `too_large` gives its size.

use serde::Serialize;

use crate::{
    dynamics::{
        CentraliserFactor, Dynamics, Motion, Stretch, Subset, TooLarge, bumps, power_of_two, stretches::fixed_set,
    },
    group::{Action, Element, Fraction, PiecewiseLinearMap},
};

/// Each factor is built on the whole tree, so listing them takes about their number times its leaves.
const MAX_LEAVES_OF_FACTORS: u64 = 5_000_000;
/// The binary digits that the points of an orbit may have in all.
const MAX_ORBIT_DIGITS: u64 = 1_000_000;
/// Enough to see where most orbits go.
pub const USUAL_ORBIT_STEPS: usize = 12;
pub const MAX_ORBIT_STEPS: usize = 1000;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Behaviour {
    pub fixed: Option<Vec<(String, String)>>,
    pub bumps: Option<Vec<Bump>>,
    pub factors: Option<Vec<String>>,
    /// The identity has none.
    pub root: Option<Root>,
    pub centraliser: Centraliser,
    /// The key of the conjugacy class, which is the normal form of one of its elements.
    pub class: String,
    pub positive: Membership,
    pub commutator_subgroup: Membership,
    pub oriented_subgroup: Membership,
    pub too_large: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Bump {
    pub from: String,
    pub to: String,
    #[cfg_attr(feature = "wasm-core", tsify(type = "\"left\" | \"right\""))]
    pub direction: &'static str,
    pub slopes: (String, String),
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Root {
    pub power: usize,
    pub element: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Centraliser {
    /// Such as `F × Z^2`.
    pub structure: String,
    pub factors: Option<Vec<Generated>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Generated {
    #[cfg_attr(feature = "wasm-core", tsify(type = "\"F\" | \"Z\""))]
    pub group: &'static str,
    pub generators: Vec<String>,
    /// The ends of the interval outside which it moves nothing. They are missing if the fixed set is.
    pub interval: Option<(String, String)>,
}

/// Where the parts of a [`Behaviour`] are on the graph. Each is a range of stretches, which are the bumps and the fixed
/// intervals. An isolated fixed point is an empty range.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Whereabouts {
    pub fixed: Vec<(usize, usize)>,
    pub bumps: Vec<(usize, usize)>,
    pub factors: Vec<(usize, usize)>,
    pub centraliser: Vec<(usize, usize)>,
}

/// The stretches of each piece between dyadic fixed points.
fn pieces(stretches: &[Stretch]) -> Vec<(usize, usize)> {
    let starts = (0..stretches.len()).filter(|&place| stretches[place].starts_at_dyadic());
    starts.clone().zip(starts.skip(1).chain([stretches.len()])).collect()
}

impl Whereabouts {
    pub fn new(element: &Element) -> Self {
        let stretches = element.dynamics().stretches(Action::Left);
        let moves = |place: usize| stretches[place].motion() != Motion::Fixed;
        let bumps = Vec::from_iter((0..stretches.len()).filter(|&place| moves(place)).map(|place| (place, place + 1)));
        let ends_of_bumps = [0].into_iter().chain(bumps.iter().map(|bump| bump.1));
        let starts_of_bumps = bumps.iter().map(|bump| bump.0).chain([stretches.len()]);
        let centraliser = pieces(&stretches);
        let factors = centraliser.iter().copied().filter(|piece| moves(piece.0)).collect();
        Self { fixed: ends_of_bumps.zip(starts_of_bumps).collect(), bumps, factors, centraliser }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Membership {
    pub is_member: bool,
    pub reason: String,
}

/// Collects the refusals, and passes on the rest.
#[derive(Default)]
struct Refusals(Vec<String>);

impl Refusals {
    fn sift<T>(&mut self, answer: Result<T, TooLarge>) -> Option<T> {
        answer.map_err(|refusal| self.0.push(refusal.to_string())).ok()
    }
}

fn bump((stretch, [from, to]): (&Stretch, [&Fraction; 2])) -> Bump {
    let slopes = stretch.log_slopes().map(power_of_two).into();
    Bump { from: from.to_string(), to: to.to_string(), direction: stretch.motion().name(), slopes }
}

fn structure(dynamics: &Dynamics) -> String {
    let pieces = &dynamics.cells.pieces;
    let copies_of_f = pieces.iter().filter(|piece| piece.is_fixed).count();
    let power = |(group, copies): (&str, usize)| match copies {
        0 => None,
        1 => Some(group.to_owned()),
        _ => Some(format!("{group}^{copies}")),
    };
    Vec::from_iter([("F", copies_of_f), ("Z", pieces.len() - copies_of_f)].into_iter().filter_map(power)).join(" × ")
}

fn generators(
    dynamics: Dynamics,
    stretches: &[Stretch],
    ends: Option<&[Fraction]>,
) -> Result<Vec<Generated>, TooLarge> {
    let generated = |factor: CentraliserFactor, (first, end): (usize, usize)| Generated {
        group: factor.group_name(),
        generators: factor.generators().iter().map(Element::to_string).collect(),
        interval: ends.map(|ends| (ends[first].to_string(), ends[end].to_string())),
    };
    dynamics.into_centraliser().zip(pieces(stretches)).map(|(factor, piece)| Ok(generated(factor?, piece))).collect()
}

impl Behaviour {
    /// It takes about 200 bytes for each leaf while it works.
    pub fn new(element: &Element, action: Action) -> Self {
        let dynamics = element.dynamics();
        let mut refusals = Refusals::default();
        let stretches = dynamics.stretches(action);
        let ends = refusals.sift(dynamics.ends());
        let as_text = |[from, to]: [Fraction; 2]| (from.to_string(), to.to_string());

        let leaves = (dynamics.cells.pieces.len() as u64 - 1) * dynamics.cells.leaf_count() as u64;
        let size = TooLarge::check("the factors and the centraliser", leaves, "leaves", MAX_LEAVES_OF_FACTORS);
        let lists_factors = refusals.sift(size).is_some();

        let membership = |subset| {
            let answer = element.membership(subset);
            Membership { is_member: answer.is_member, reason: answer.reason }
        };
        Self {
            fixed: ends.as_ref().map(|ends| fixed_set(&stretches, ends).into_iter().map(as_text).collect()),
            bumps: ends.as_ref().map(|ends| bumps(&stretches, ends).map(bump).collect()),
            factors: lists_factors.then(|| dynamics.factors().map(|factor| factor.to_string()).collect()),
            root: dynamics.greatest_power().map(|power| Root {
                power,
                element: refusals.sift(dynamics.root()).flatten().map(|root| root.element.to_string()),
            }),
            class: dynamics.class_representative().to_string(),
            centraliser: Centraliser {
                structure: structure(&dynamics),
                factors: lists_factors
                    .then(|| generators(dynamics, &stretches, ends.as_deref()))
                    .and_then(|factors| refusals.sift(factors)),
            },
            positive: membership(Subset::Positive),
            commutator_subgroup: membership(Subset::Commutator),
            oriented_subgroup: membership(Subset::Oriented),
            too_large: refusals.0,
        }
    }
}

/// The point and its first images. They stop at a fixed point.
pub fn orbit(map: &PiecewiseLinearMap, point: &Fraction, steps: usize) -> Result<Vec<Fraction>, String> {
    let mut points = Vec::new();
    let mut digits = 0;
    for image in map.orbit(point).take(steps + 1) {
        digits += image.denominator().bits().max(image.numerator().bits());
        if digits > MAX_ORBIT_DIGITS {
            let count = points.len() + 1;
            return Err(format!(
                "the orbit has {digits} binary digits by point {count}, and the limit is {MAX_ORBIT_DIGITS}"
            ));
        }
        points.push(image);
    }
    if points.is_empty() { Err("this point is outside [0, 1]".to_owned()) } else { Ok(points) }
}
