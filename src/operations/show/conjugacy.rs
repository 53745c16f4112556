//! Whether g and h are conjugate, with a conjugator or the reason why there is none.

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
