//! The picture of an element's geodesics, read back from its SVG and checked with the maps of the slow model.

use std::collections::{HashMap, HashSet};

use proptest::prelude::*;
use thompson_f::{
    draw::{Diagram, figure},
    group::{Element, Generator, Side},
};

use crate::support::{
    element, element_of, letters,
    model::{Map, ball},
    seeded,
};

/// A dot of the picture, with the letters that the arrows spell from g to it.
struct Dot {
    path: Vec<Generator>,
    /// The label under its column.
    length: usize,
    /// Its number: 1 at g, and 0 if it is hollow.
    number: u64,
}

struct Picture {
    description: String,
    dots: HashMap<Map, Dot>,
    arrows: usize,
}

fn attribute<'a>(mark: &'a str, name: &str) -> &'a str {
    mark.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

/// Also checks that every loop of arrows is a relation, and that no element has two dots.
fn read_back(g: &Element) -> Picture {
    let svg = figure(g, Diagram::Geodesics).to_svg();
    let marks = Vec::from_iter(svg.lines());
    let content = |mark: &str| mark.split(['>', '<']).nth(2).unwrap().to_owned();
    let mut labels = HashMap::new();
    let mut lengths = HashMap::new();
    for pair in marks.windows(2).filter(|pair| pair[1].starts_with("<text")) {
        if attribute(pair[1], "class") == "faint" {
            lengths.extend(content(pair[1]).parse::<usize>().map(|length| (attribute(pair[1], "x"), length)));
        } else if pair[0].starts_with("<circle") {
            labels.insert(format!("{},{}", attribute(pair[0], "cx"), attribute(pair[0], "cy")), content(pair[1]));
        }
    }
    // The arrows of the graph come before its dots, and those of the key after them.
    let lines =
        marks.iter().take_while(|mark| !mark.starts_with("<circle")).filter(|mark| mark.starts_with("<polyline"));
    let mut steps = Vec::new();
    for line in lines {
        let (from, to) = attribute(line, "points").split_once(' ').unwrap();
        let letter = if line.contains("dasharray") { Generator::X1 } else { Generator::X0 };
        steps.extend([(from, letter, to), (to, letter.inverse(), from)]);
    }

    let start = labels.iter().find(|(_, label)| *label == "g").unwrap().0.as_str();
    let mut paths = HashMap::from([(start, Vec::new())]);
    let mut waiting = vec![start];
    while let Some(point) = waiting.pop() {
        for &(_, letter, to) in steps.iter().filter(|step| step.0 == point) {
            let path = [&paths[point][..], &[letter]].concat();
            let known = paths.entry(to).or_insert_with(|| {
                waiting.push(to);
                path.clone()
            });
            assert_eq!(Map::of(known.clone()), Map::of(path));
        }
    }
    assert!(labels.keys().all(|point| paths.contains_key(point.as_str())));

    let dot = |(point, path): (&&str, &Vec<Generator>)| {
        let number = labels.get(*point).map_or(0, |label| if label == "g" { 1 } else { label.parse().unwrap() });
        (Map::of(path.clone()), Dot { path: path.clone(), length: lengths[point.split(',').next().unwrap()], number })
    };
    let dots: HashMap<Map, Dot> = paths.iter().map(dot).collect();
    assert_eq!(dots.len(), paths.len());
    Picture { description: attribute(marks[0], "aria-label").to_owned(), dots, arrows: steps.len() / 2 }
}

/// Every word of up to `most` letters that each shorten g, with no merging.
fn descents(g: &Element, most: usize) -> Vec<Vec<Generator>> {
    let mut words = vec![Vec::new()];
    for letter in Generator::ALL.into_iter().filter(|_| most > 0) {
        let (next, _) = g.multiplied(Side::Right, letter);
        if next.length() < g.length() {
            words.extend(descents(&next, most - 1).iter().map(|rest| [&[letter], &rest[..]].concat()));
        }
    }
    words
}

fn check_against_every_descent(g: &Element) {
    let Picture { description, dots, arrows } = read_back(g);
    let steps = g.length() - dots.values().map(|dot| dot.length).min().unwrap();
    let words = descents(g, steps);
    let mut ways: HashMap<Map, u64> = HashMap::new();
    words.iter().for_each(|word| *ways.entry(Map::of(word.clone())).or_default() += 1);
    let numbered = dots.iter().filter(|(_, dot)| dot.number > 0).map(|(map, dot)| (map.clone(), dot.number));
    assert_eq!(HashMap::from_iter(numbered), ways);
    for dot in dots.values() {
        assert_eq!((g * element_of(&dot.path)).length(), dot.length);
    }

    let last_edges = words.iter().filter_map(|word| word.last().map(|&letter| (Map::of(word.clone()), letter)));
    let edges = HashSet::<_>::from_iter(last_edges).len();
    let merges = edges >= ways.len();
    assert_eq!(description.contains("loop"), !merges);
    assert!(if merges { (arrows, dots.len()) == (edges, ways.len()) } else { arrows >= dots.len() });
    if let Some((_, relator)) = description.split_once("from g: ") {
        let relator: thompson_f::group::Word = relator.trim_end_matches(" = 1.").parse().unwrap();
        assert_eq!((relator.letter_count(), Map::of(relator.letters())), (10, Map::identity()));
        assert!((0..10).all(|count| dots.contains_key(&Map::of(relator.letters().take(count)))));
    }

    let endings = words.iter().filter(|word| word.len() == steps).count();
    let expected = match (steps == g.length(), endings) {
        _ if g.is_identity() => "g is the identity".to_owned(),
        (true, 1) => "The only shortest path".to_owned(),
        (true, _) => format!("All {endings} shortest paths"),
        (false, 1) => format!("The last {steps} of the {} steps to g, which all", g.length()),
        (false, _) => format!(
            "The last {steps} of the {} steps to g. Shortest paths from the identity take them in {endings} ways",
            g.length()
        ),
    };
    assert!(description.contains(&expected), "{description}");
}

#[test]
fn the_identitys_dot_counts_the_shortest_words_of_a_breadth_first_search() {
    let ball = ball(6);
    for (map, reached) in &ball {
        let picture = read_back(&element_of(&reached.word));
        assert_eq!(picture.dots[&map.inverse()].number, reached.shortest_words);
        for (offset, dot) in &picture.dots {
            let length = ball.get(&map.after(offset)).map(|reached| reached.word.len());
            assert_eq!(length, Some(dot.length).filter(|&length| length <= 6));
        }
    }
}

#[test]
fn dead_ends_and_elements_with_many_geodesics_are_drawn_truly() {
    for word in ["1", "x0", "x0^40", "x5", "x12", "x30", "x0^2 x1 x6 x3^-1 x0^-2", "x3 x7 x11 x15 x9^-1 x5^-1"] {
        check_against_every_descent(&element(word));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_dots_arrows_and_numbers_are_those_of_every_descent(word in letters(60)) {
        check_against_every_descent(&element_of(&word));
    }
}
