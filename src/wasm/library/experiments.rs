//! The npm package's spheres, balls, cogrowth and families. Each blocks, and a listener can follow it and cancel it.

use js_sys::Reflect;
use wasm_bindgen::prelude::*;

use super::{
    arguments::{self, Conventions, Number, OnProgress, Text, Which, count, integer, one_of},
    element::JsElement,
    running::{object, perform, plan, record, watched},
};
use crate::{
    cayley,
    group::Element,
    operations::{Ball, Cogrowth, Family, FindWord, Given, GivenGenerators, RandomWalk, Sphere},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** It gets the share of the work that is done, from 0 to 1. If it returns false, the work stops with an error. */
export type OnProgress = (share: number) => unknown;

/** Exact counts for each radius from 0. */
export interface Ball { n: number[]; sphere: bigint[]; ball: bigint[]; geodesics: bigint[]; csv: string; notes: string[] }

/** A shortest word in other generators. Each of `letters` is a generator's place from 1, negative for an inverse. */
export interface Spelling { length: number; word: string; letters: number[]; notes: string[] }

/** Exact counts for each length from 0, and lower bounds on the norm of the random walk for each even length from 2. */
export interface Cogrowth { n: number[]; trivial_words: bigint[]; reduced_trivial_words: bigint[]; norm_bounds: { n: number[]; from_root: string[]; from_ratio: string[]; from_eigenvalue: (string | undefined)[] }; free_norm: string; last_published?: number; csv: string; notes: string[] }

/** A column for each thing that is measured. */
export interface Family { n: number[]; length: number[]; carets: number[]; shortest_words: bigint[]; csv: string; notes: string[] }

/** Estimates from random walks: the mean length after each number of steps in `n`. `end` is where the first walk ends. */
export interface RandomWalk { n: number[]; mean_length: number[]; standard_error: (number | undefined)[]; walks: number; seed: bigint; rate_of_escape: number; rate_standard_error?: number; end: string; csv: string; notes: string[] }
"#;

fn listed(generators: &Option<Text>) -> Result<GivenGenerators, JsError> {
    let text = generators.as_ref().map(|text| arguments::text_like(text, "generators", "x0, x1, x2"));
    Ok(text.transpose()?.map(Given::Text))
}

#[wasm_bindgen]
pub struct SphereIterator(cayley::Sphere, Option<OnProgress>);

#[wasm_bindgen]
impl SphereIterator {
    pub fn next(&mut self) -> Result<JsValue, JsValue> {
        let element = watched(&self.1, |mut control| Ok(self.0.next_with(&mut control)?))?;
        Ok(object([("done", element.is_none().into()), ("value", element.map(JsElement).into())]))
    }
}

/// Each element of one length in x0 and x1, once, or only the dead ends. It holds only the one that it is at.
#[wasm_bindgen(unchecked_return_type = "IterableIterator<Element>")]
pub fn sphere(
    length: &Number,
    which: Option<Which>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
) -> Result<SphereIterator, JsValue> {
    let dead_ends = which.map_or(Ok(false), |which| one_of(&which, "which", &[("all", false), ("dead-ends", true)]))?;
    Ok(SphereIterator(perform(Sphere { length: count(length, "length")?, dead_ends })?, on_progress))
}

/// Spheres and geodesics up to a radius, for generators such as "x0, x1, x2". Without them, it takes x0 and x1.
#[wasm_bindgen(unchecked_return_type = "Ball")]
pub fn ball(
    radius: &Number,
    generators: Option<Text>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
    options: Option<Conventions>,
) -> Result<JsValue, JsValue> {
    record(Ball { radius: count(radius, "radius")?, generators: listed(&generators)? }, &on_progress, &options)
}

/// A shortest word for an element in other generators, if it has one of up to `longest` letters.
#[wasm_bindgen(js_name = findWord, unchecked_return_type = "Spelling | undefined")]
pub fn find_word(
    word: &Text,
    longest: &Number,
    generators: Option<Text>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
    options: Option<Conventions>,
) -> Result<JsValue, JsValue> {
    let element = Given::Text(arguments::text(word, "word")?);
    let request = FindWord { element, longest: count(longest, "longest")?, generators: listed(&generators)? };
    let search = record(request, &on_progress, &options)?;
    Ok(if Reflect::get(&search, &"word".into())?.is_undefined() { JsValue::UNDEFINED } else { search })
}

/// The words that equal the identity, up to a length. The published record for x0 and x1 is 62.
#[wasm_bindgen(unchecked_return_type = "Cogrowth")]
pub fn cogrowth(
    last: &Number,
    generators: Option<Text>,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
    options: Option<Conventions>,
) -> Result<JsValue, JsValue> {
    record(Cogrowth::new(count(last, "last")?, listed(&generators)?), &on_progress, &options)
}

/// Measures a word with n in its exponents or indices, such as "[x0^n, x_{n+1}]", for each n from `first` to `last`.
#[wasm_bindgen(unchecked_return_type = "Family")]
pub fn family(
    word: &Text,
    first: &Number,
    last: &Number,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
    options: Option<Conventions>,
) -> Result<JsValue, JsValue> {
    let word = arguments::text_like(word, "word", "x0^n x1^n")?;
    record(Family { word, first: integer(first, "first")?, last: integer(last, "last")? }, &on_progress, &options)
}

/// Follows simple random walks in x0 and x1. A seed gives the same ones as in `thompson walk`.
#[wasm_bindgen(js_name = randomWalk, unchecked_return_type = "RandomWalk")]
pub fn random_walk(
    steps: &Number,
    walks: &Number,
    seed: &Number,
    #[wasm_bindgen(js_name = onProgress)] on_progress: Option<OnProgress>,
) -> Result<JsValue, JsValue> {
    let seed = arguments::whole(seed, "seed", super::MAX_SEED)?;
    record(RandomWalk { steps: count(steps, "steps")?, walks: count(walks, "walks")?, seed }, &on_progress, &None)
}

/// An estimate of the bytes that an experiment takes, with this radius or length. For a search, that is if it finds nothing.
#[wasm_bindgen(js_name = expectedMemory)]
pub fn expected_memory(
    #[wasm_bindgen(unchecked_param_type = "\"ball\" | \"findWord\" | \"cogrowth\"")] experiment: JsValue,
    length: &Number,
    generators: Option<Text>,
    options: Option<Conventions>,
) -> Result<f64, JsValue> {
    let length = count(length, "length")?;
    let generators = listed(&generators)?;
    let element = Given::Value(Element::identity());
    let need = match one_of(&experiment, "experiment", &["ball", "findWord", "cogrowth"].map(|name| (name, name)))? {
        "ball" => plan(Ball { radius: length, generators }, &options)?.need,
        "findWord" => plan(FindWord { element, longest: length, generators }, &options)?.need,
        _ => plan(Cogrowth::new(length, generators), &options)?.need,
    };
    Ok(need.bytes(1) as f64)
}
