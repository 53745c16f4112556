//! The npm package's spheres, balls, cogrowth and families. Each blocks, and a listener can follow it and cancel it.

use std::ops::ControlFlow;

use js_sys::{Array, Function, Object, Reflect};
use wasm_bindgen::prelude::*;

use super::{
    element::JsElement,
    reading::{read_one, refusal},
};
use crate::{
    cayley::{self, Generators, MAX_LENGTH, Sphere},
    control::Control,
    family::{Family, FamilyError, Member},
    group::Element,
    notation,
    report::{self, experiments::bytes_in_words, sentences},
    wasm::arguments::{self, Options, big_integer, big_integers, integer, one_of, size},
};

/// WebAssembly has 4 GB of addresses, and an estimate may be out by a half.
const MOST_BYTES: u64 = 2_500_000_000;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** It gets the share of the work that is done, from 0 to 1. If it returns false, the work stops with an error. */
export type OnProgress = (share: number) => unknown;

/** Exact counts for each radius from 0. */
export interface Ball { sphere: bigint[]; ball: bigint[]; geodesics: bigint[]; csv: string; notes: string[] }

/** A shortest word in other generators. Each of `letters` is a generator's place from 1, negative for an inverse. */
export interface Spelling { word: string; letters: number[]; notes: string[] }

/** Exact counts for each length from 0, and lower bounds on the norm of the random walk for each even length from 2. */
export interface Cogrowth { trivial_words: bigint[]; reduced_trivial_words: bigint[]; norm_bounds: string[]; free_norm: string; csv: string; notes: string[] }

/** A column for each thing that is measured. */
export interface Family { n: number[]; length: number[]; carets: number[]; shortest_words: bigint[]; csv: string; notes: string[] }
"#;

fn object<const N: usize>(fields: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    fields.iter().for_each(|(name, value)| _ = Reflect::set(&object, &(*name).into(), value));
    object.into()
}

fn list<T: Into<JsValue>>(items: impl IntoIterator<Item = T>) -> JsValue {
    Array::from_iter(items.into_iter().map(Into::into)).into()
}

/// Runs work that needs so many bytes. What the listener throws is thrown on.
fn run<T, E: std::error::Error>(
    bytes: u64,
    listener: &JsValue,
    work: impl FnOnce(Control) -> Result<T, E>,
) -> Result<T, JsValue> {
    if bytes > MOST_BYTES {
        let message = format!("this is estimated to need {}, and WebAssembly has too little", bytes_in_words(bytes));
        return Err(JsError::new(&message).into());
    }
    let listener: Option<&Function> = arguments::optional_function(listener, "onProgress")?;
    let mut thrown = None;
    let outcome = work(Control::new().threads(1).on_progress(|share| {
        let answer = listener.map_or(Ok(JsValue::UNDEFINED), |listener| listener.call1(&JsValue::NULL, &share.into()));
        let goes_on = answer.map_err(|error| thrown = Some(error)).is_ok_and(|answer| answer != JsValue::FALSE);
        if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }));
    outcome.map_err(|error| thrown.unwrap_or_else(|| JsError::from(error).into()))
}

/// The generators, and the notes on them.
fn read_generators(list: &JsValue) -> Result<(Generators, JsValue), JsError> {
    if list.is_null_or_undefined() {
        return Ok((Generators::standard(), Array::new().into()));
    }
    let (text, options) = (arguments::text_like(list, "generators", "x0, x1, x2")?, Options::default());
    let passage =
        notation::read_generators(&text, options.settings()).map_err(|error| refusal(&error, &text, "generators"))?;
    let generators = report::experiments::generators(&passage).map_err(|why| JsError::new(&why))?;
    let notes = self::list([sentences(&passage.conventions), sentences(&passage.notes), generators.notes()].concat());
    Ok((generators, notes))
}

#[wasm_bindgen]
pub struct SphereIterator(Sphere, JsValue);

#[wasm_bindgen]
impl SphereIterator {
    pub fn next(&mut self) -> Result<JsValue, JsValue> {
        let element = run(0, &self.1, |mut control| self.0.next_with(&mut control))?;
        Ok(object([("done", element.is_none().into()), ("value", element.map(JsElement).into())]))
    }
}

/// Each element of one length in x0 and x1, once, or only the dead ends. It holds only the one that it is at.
#[wasm_bindgen(unchecked_return_type = "IterableIterator<Element>")]
pub fn sphere(
    #[wasm_bindgen(unchecked_param_type = "number")] length: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "\"all\" | \"dead-ends\" | null")] which: JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "OnProgress | null")] on_progress: JsValue,
) -> Result<SphereIterator, JsError> {
    let sphere = Sphere::new(size(&length, "length", MAX_LENGTH)?)?;
    let dead_ends = !which.is_null_or_undefined() && one_of(&which, "which", &[("all", false), ("dead-ends", true)])?;
    Ok(SphereIterator(if dead_ends { sphere.dead_ends() } else { sphere }, on_progress))
}

/// Spheres and geodesics up to a radius, for generators such as "x0, x1, x2". Without them, it takes x0 and x1.
#[wasm_bindgen(unchecked_return_type = "Ball")]
pub fn ball(
    #[wasm_bindgen(unchecked_param_type = "number")] radius: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | null")] generators: JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "OnProgress | null")] on_progress: JsValue,
) -> Result<JsValue, JsValue> {
    let (radius, (generators, notes)) = (size(&radius, "radius", MAX_LENGTH)?, read_generators(&generators)?);
    let ball =
        run(generators.memory_for_ball(radius), &on_progress, |control| cayley::ball(&generators, radius, control))?;
    let [sphere, balls, geodesics] =
        [&ball.spheres, &ball.balls(), &ball.geodesics].map(|counts| list(big_integers(counts)));
    Ok(object([
        ("sphere", sphere),
        ("ball", balls),
        ("geodesics", geodesics),
        ("csv", ball.to_csv().into()),
        ("notes", notes),
    ]))
}

/// A shortest word for an element in other generators, if it has one of up to `longest` letters.
#[wasm_bindgen(js_name = findWord, unchecked_return_type = "Spelling | undefined")]
pub fn find_word(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] longest: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | null")] generators: JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "OnProgress | null")] on_progress: JsValue,
) -> Result<JsValue, JsValue> {
    let element = Element::from(&read_one(&word, "word", &Options::default())?.word);
    let (longest, (generators, notes)) = (size(&longest, "longest", MAX_LENGTH)?, read_generators(&generators)?);
    let bytes = generators.memory_for_search(longest);
    let found = run(bytes, &on_progress, |control| cayley::find_word(&generators, &element, longest, control))?;
    let fields = |word: cayley::Spelling| {
        [("word", word.to_string().into()), ("letters", list(word.letters().to_vec())), ("notes", notes)]
    };
    Ok(found.map(fields).map(object).into())
}

/// The words that equal the identity, up to a length. The published record for x0 and x1 is 62.
#[wasm_bindgen(unchecked_return_type = "Cogrowth")]
pub fn cogrowth(
    #[wasm_bindgen(unchecked_param_type = "number")] last: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | null")] generators: JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "OnProgress | null")] on_progress: JsValue,
) -> Result<JsValue, JsValue> {
    let (last, (generators, notes)) = (size(&last, "last", MAX_LENGTH)?, read_generators(&generators)?);
    let bytes = generators.memory_for_cogrowth(last);
    let counts = run(bytes, &on_progress, |control| cayley::cogrowth(&generators, last, control))?;
    Ok(object([
        ("trivial_words", list(big_integers(&counts.trivial_words))),
        ("reduced_trivial_words", list(big_integers(&counts.reduced_trivial_words))),
        ("norm_bounds", list(counts.norm_bounds().iter().map(|bounds| bounds.from_ratio.to_string()))),
        ("free_norm", counts.free_norm().to_string().into()),
        ("csv", counts.to_csv().into()),
        ("notes", notes),
    ]))
}

/// Measures a word with n in its exponents or indices, such as "[x0^n, x_{n+1}]", for each n from `first` to `last`.
#[wasm_bindgen(unchecked_return_type = "Family")]
pub fn family(
    #[wasm_bindgen(unchecked_param_type = "string")] word: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] last: JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "OnProgress | null")] on_progress: JsValue,
) -> Result<JsValue, JsValue> {
    let options = Options::default();
    let family =
        Family::new(&arguments::text_like(&word, "word", "x0^n x1^n")?, options.settings()).map_err(JsError::from)?;
    let range = integer(&first, "first")?..=integer(&last, "last")?;
    let bytes = family.expected_memory(range.clone()).map_err(|error| match error {
        FamilyError::Unreadable { n, text, error } => refusal(&error, &text, &format!("for n = {n}")),
        other => other.into(),
    })?;
    let reading = family.read(*range.end()).map_err(JsError::from)?;
    let table = run(bytes, &on_progress, |control| family.measure(range, control))?;
    let column = |value: fn(&Member) -> JsValue| list(table.members.iter().map(value));
    Ok(object([
        ("n", column(|member| member.n.into())),
        ("length", column(|member| member.length.into())),
        ("carets", column(|member| member.carets.into())),
        ("shortest_words", column(|member| big_integer(&member.shortest_words).into())),
        ("csv", table.to_csv().into()),
        ("notes", list([sentences(&reading.conventions), sentences(&reading.notes)].concat())),
    ]))
}

/// An estimate of the bytes that one of those takes, with this radius or length.
#[wasm_bindgen(js_name = expectedMemory)]
pub fn expected_memory(
    #[wasm_bindgen(unchecked_param_type = "\"ball\" | \"findWord\" | \"cogrowth\"")] experiment: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] length: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | null")] generators: JsValue,
) -> Result<f64, JsError> {
    type Estimate = fn(&Generators, usize) -> u64;
    let estimates: [(&str, Estimate); 3] = [
        ("ball", Generators::memory_for_ball),
        ("findWord", Generators::memory_for_search),
        ("cogrowth", Generators::memory_for_cogrowth),
    ];
    let estimate = one_of(&experiment, "experiment", &estimates)?;
    Ok(estimate(&read_generators(&generators)?.0, size(&length, "length", MAX_LENGTH)?) as f64)
}
