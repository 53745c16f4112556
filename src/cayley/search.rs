//! An element's length in any generators, by meeting in the middle.
//!
//! If g has length i + j, then gb has length i for some b of length j. So only the ball of half the length is built.

use super::{
    error::{CayleyError, MAX_LENGTH, within_limit},
    generators::{Generators, Spelling},
    layer::Layer,
    memory::Forecast,
    packed::Packed,
};
use crate::{
    control::{Cancelled, Control},
    group::{Element, Walker},
};

/// Progress is reported after about this many letters have been handled.
const LETTERS_BETWEEN_REPORTS: usize = 200_000;

/// A shortest word for the element in these generators, or `None` if it has none of up to `longest` letters.
/// Then it is longer, or is not in the subgroup that they generate.
pub fn find_word(
    generators: &Generators,
    element: &Element,
    longest: usize,
    control: Control,
) -> Result<Option<Spelling>, CayleyError> {
    find_word_within(generators, element, longest, u64::MAX, control)
}

/// As [`find_word`], in about `room` bytes. It builds each sphere only if those that it has suggest that one more will
/// fit, and otherwise fails with [`CayleyError::OutOfRoom`]. So a short word is found however large `longest` is.
pub fn find_word_within(
    generators: &Generators,
    element: &Element,
    longest: usize,
    room: u64,
    mut control: Control,
) -> Result<Option<Spelling>, CayleyError> {
    within_limit(longest)?;
    control.expect_work(expected_work(generators, longest, room));

    let mut spheres: Vec<Layer<u64>> = vec![Layer::of_identity()];
    for length in 0..=longest {
        let near = length.div_ceil(2);
        let far = length / 2;
        if near == spheres.len() {
            let sizes = spheres.iter().map(|sphere| sphere.size() as f64).collect();
            if Forecast::from_spheres(generators, sizes, &spheres[near - 1]).bytes_of_ball(near) > room {
                return Err(CayleyError::OutOfRoom { searched: length - 1 });
            }
            let next = generators.next_sphere([&spheres[near.saturating_sub(2)], &spheres[near - 1]], &mut control)?;
            spheres.push(next.without_counts());
        }
        if let Some([middle, bridge]) = meeting(element, &spheres[near], &spheres[far], &mut control)? {
            let mut letters = way_home(generators, &spheres[..near], middle);
            letters.reverse();
            letters.iter_mut().for_each(|letter| *letter ^= 1);
            letters.extend(way_home(generators, &spheres[..far], bridge));
            return Ok(Some(generators.spelling(&letters)));
        }
    }
    Ok(None)
}

/// About how many elements are handled by a search that finds nothing.
fn expected_work(generators: &Generators, longest: usize, room: u64) -> u64 {
    let forecast = Forecast::new(generators, longest.div_ceil(2));
    let radius = (1..=longest.div_ceil(2)).take_while(|&radius| forecast.bytes_of_ball(radius) <= room).count();
    let in_building = forecast.elements(0..radius);
    let in_meeting = forecast.elements((0..=longest.min(2 * radius)).map(|length| length / 2));
    (in_building + in_meeting) as u64
}

/// gb in the near sphere, and b in the far one. The least such pair is taken, so that no table's order matters.
fn meeting(
    g: &Element,
    near: &Layer<u64>,
    far: &Layer<u64>,
    control: &mut Control,
) -> Result<Option<[Packed; 2]>, Cancelled> {
    let start = Walker::from(g);
    let mut least = None;
    let (mut letters, mut elements) = (0, 0);
    for bridge in far.elements() {
        let mut walker = start.clone();
        walker.extend(bridge.element().normal_form().letters());
        let middle = Packed::new(&walker.element());
        if near.has(&middle) {
            least = least.into_iter().chain([[middle, bridge.clone()]]).min();
        }
        (letters, elements) = (letters + walker.length() + 1, elements + 1);
        if letters > LETTERS_BETWEEN_REPORTS {
            control.advance(std::mem::take(&mut elements))?;
            letters = 0;
        }
    }
    control.advance(elements).map(|()| least)
}

/// The letters that lead to the identity from an element just outside these spheres.
fn way_home(generators: &Generators, spheres: &[Layer<u64>], mut place: Packed) -> Vec<usize> {
    let mut letters = Vec::new();
    for sphere in spheres.iter().rev() {
        let mut neighbours = generators.neighbours(&place.element()).enumerate();
        let (letter, nearer) = neighbours.find(|(_, neighbour)| sphere.has(neighbour)).expect("it was reached");
        letters.push(letter);
        place = nearer;
    }
    letters
}

impl Generators {
    /// An estimate of the bytes that [`find_word`] takes if it finds nothing. Finding it takes a moment.
    pub fn memory_for_search(&self, longest: usize) -> u64 {
        let radius = longest.min(MAX_LENGTH).div_ceil(2);
        Forecast::new(self, radius).bytes_of_ball(radius)
    }
}
