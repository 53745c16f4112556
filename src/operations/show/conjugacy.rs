//! Whether g and h are conjugate, with a conjugator or the reason why there is none.

use std::collections::HashMap;

use serde::Serialize;

use crate::{
    dynamics::Conjugacy,
    group::{Action, Element},
};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct ConjugacyReport {
    pub conjugate: bool,
    /// The normal form of a c with c⁻¹gc = h.
    pub conjugator: Option<String>,
    pub conjugator_length: Option<usize>,
    /// Why there is no `conjugator`: they are not conjugate, or it is too large.
    pub reason: Option<String>,
}

impl ConjugacyReport {
    pub fn new(g: &Element, h: &Element, action: Action) -> Self {
        let question = Conjugacy::new(g, h);
        let verdict = Self::of(&question, action);
        match question.conjugator() {
            Ok(None) => verdict,
            Ok(Some(c)) => Self { conjugator: Some(c.to_string()), conjugator_length: Some(c.length()), ..verdict },
            Err(refusal) => Self { reason: Some(format!("None is written, since {refusal}.")), ..verdict },
        }
    }

    /// Without the conjugator, and so in linear time.
    pub fn of(question: &Conjugacy, action: Action) -> Self {
        let reason = question.obstruction(action).map(|obstruction| obstruction.to_string());
        Self { conjugate: reason.is_none(), conjugator: None, conjugator_length: None, reason }
    }
}

/// The elements of a list that are in one conjugacy class.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Class {
    key: String,
    /// Places in the list, from 1.
    members: Vec<usize>,
}

impl Class {
    /// In the order of their first members.
    pub fn all_of(elements: &[Element]) -> Vec<Self> {
        let mut classes = Vec::new();
        let mut place_of_key = HashMap::new();
        for (member, element) in (1..).zip(elements) {
            let key = element.dynamics().class_representative().to_string();
            let place = *place_of_key.entry(key.clone()).or_insert(classes.len());
            if place == classes.len() {
                classes.push(Self { key, members: Vec::new() });
            }
            classes[place].members.push(member);
        }
        classes
    }
}
