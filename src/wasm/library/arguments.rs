//! Checks the arguments of the npm package, and gives it big integers. JavaScript would convert almost anything without a word.

use js_sys::{Array, BigInt, Function, Object, Reflect};
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

use crate::{notation::Settings, operations::Named, series::Series};

// These name types for TypeScript. Any value may arrive as any of them, so the functions below check each.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "string")]
    pub type Text;
    #[wasm_bindgen(typescript_type = "number")]
    pub type Number;
    #[wasm_bindgen(typescript_type = "Capitals | Options")]
    pub type Conventions;
    #[wasm_bindgen(typescript_type = "OnProgress")]
    pub type OnProgress;
    #[wasm_bindgen(typescript_type = "\"all\" | \"dead-ends\"")]
    pub type Which;
}

/// A message quotes this many characters of a string.
const QUOTED: usize = 30;

fn refusal(name: &str, allowed: &str, value: &JsValue) -> JsError {
    let given = match (value.as_string(), value.as_f64()) {
        (Some(text), _) => format!("the string {:?}", String::from_iter(text.chars().take(QUOTED))),
        (_, Some(number)) => format!("the number {number:?}").trim_end_matches(".0").to_owned(),
        _ if value.is_null() => "null".to_owned(),
        _ if value.is_undefined() => "undefined".to_owned(),
        _ if Array::is_array(value) => "an array".to_owned(),
        _ => format!("a value of type {}", value.js_typeof().as_string().unwrap_or_default()),
    };
    JsError::new(&format!("{name} must be {allowed}, and not {given}"))
}

pub fn whole(value: &JsValue, name: &str, most: u64) -> Result<u64, JsError> {
    let number = value.as_f64().filter(|number| number.fract() == 0.0 && (0.0..=most as f64).contains(number));
    number.map(|number| number as u64).ok_or_else(|| refusal(name, &format!("a whole number from 0 to {most}"), value))
}

pub fn size(value: &JsValue, name: &str, most: usize) -> Result<usize, JsError> {
    Ok(whole(value, name, most as u64)? as usize)
}

/// Any size. The operation that takes it has the limit.
pub fn count(value: &JsValue, name: &str) -> Result<usize, JsError> {
    size(value, name, u32::MAX as usize)
}

pub fn integer(value: &JsValue, name: &str) -> Result<i32, JsError> {
    let number = value.as_f64().filter(|&number| f64::from(number as i32) == number);
    number.map(|number| number as i32).ok_or_else(|| refusal(name, "an integer of up to 32 bits", value))
}

pub fn text(value: &JsValue, name: &str) -> Result<String, JsError> {
    text_like(value, name, "x0 x1^-1")
}

pub fn text_like(value: &JsValue, name: &str, example: &str) -> Result<String, JsError> {
    value.as_string().ok_or_else(|| refusal(name, &format!("a string, such as {example:?}"), value))
}

pub fn function<'a>(value: &'a JsValue, name: &str) -> Result<&'a Function, JsError> {
    value.dyn_ref().ok_or_else(|| refusal(name, "a function", value))
}

pub fn big_integer(number: &BigUint) -> BigInt {
    number.to_string().parse().expect("digits are a BigInt")
}

pub fn big_integers(series: &Series) -> Vec<BigInt> {
    series.terms().iter().map(big_integer).collect()
}

pub fn one_of<T: Copy>(value: &JsValue, name: &str, choices: &[(&str, T)]) -> Result<T, JsError> {
    let given = value.as_string();
    let chosen = choices.iter().find(|(choice, _)| Some(*choice) == given.as_deref());
    let allowed = || Vec::from_iter(choices.iter().map(|(choice, _)| format!("{choice:?}"))).join(" or ");
    chosen.map(|&(_, meaning)| meaning).ok_or_else(|| refusal(name, &allowed(), value))
}

pub fn named<T: Named>(value: &JsValue) -> Result<T, JsError> {
    one_of(value, T::ARGUMENT, T::NAMES)
}

/// The last argument of each function that reads a word: the meaning of capitals, or an object with that and the action.
pub fn settings(options: &Option<Conventions>) -> Result<Settings, JsError> {
    let mut settings = Settings::default();
    let Some(options) = options.as_deref() else { return Ok(settings) };
    if options.is_string() {
        settings.capitals = Some(named(options)?);
    } else if options.is_object() && !Array::is_array(options) {
        for key in Object::keys(options.unchecked_ref::<Object>()).iter() {
            let value = Reflect::get(options, &key).unwrap_or_default();
            match one_of(&key, "each key of options", &["capitals", "action"].map(|name| (name, name)))? {
                _ if value.is_null_or_undefined() => {}
                "capitals" => settings.capitals = Some(named(&value)?),
                _ => settings.action = named(&value)?,
            }
        }
    } else {
        let allowed = "\"inverses\" or \"generators\" for the capitals, or an object with capitals and action";
        return Err(refusal("options", allowed, options));
    }
    Ok(settings)
}
