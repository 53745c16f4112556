//! The npm package's `Element`, for loops in which reading a word each time would be the main cost.

use serde_wasm_bindgen::to_value;
use wasm_bindgen::prelude::*;

use super::{
    arguments::{self, Conventions, Number, Text, integer, size},
    figure::svg_of,
    reading::word_with_warnings,
};
use crate::{
    draw::Diagram,
    group::{self, Element, Fraction, Model},
    notation::MAX_LETTERS,
    operations::{export::link::link, show::dynamics::Behaviour, within_letter_limit},
};

/// An element of F. It never changes. Two are the same element just when `equals` says so, or their strings are equal.
#[wasm_bindgen(js_name = Element)]
pub struct JsElement(pub(super) Element);

fn within_limit(element: Option<Element>) -> Result<JsElement, JsError> {
    Ok(JsElement(within_letter_limit(element)?))
}

#[wasm_bindgen(js_class = Element)]
impl JsElement {
    /// Reads a word.
    #[wasm_bindgen(constructor)]
    pub fn new(word: &Text, options: Option<Conventions>) -> Result<JsElement, JsError> {
        Ok(Self(Element::from(&word_with_warnings(word, &options)?)))
    }

    /// The generator with this index.
    pub fn x(index: &Number) -> Result<JsElement, JsError> {
        Ok(Self(group::x(size(index, "index", MAX_LETTERS / 2)? as u32)))
    }

    /// In x0, x1 and their inverses.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.length()
    }

    /// In each tree of the reduced pair.
    #[wasm_bindgen(getter)]
    pub fn carets(&self) -> usize {
        self.0.tree_pair().caret_count()
    }

    #[wasm_bindgen(getter, js_name = normalForm)]
    pub fn normal_form(&self) -> String {
        self.0.to_string()
    }

    /// The normal form.
    #[wasm_bindgen(js_name = toString)]
    pub fn text(&self) -> String {
        self.normal_form()
    }

    /// The normal form.
    #[wasm_bindgen(js_name = toJSON)]
    pub fn json(&self) -> String {
        self.normal_form()
    }

    pub fn equals(&self, other: &JsElement) -> bool {
        self.0 == other.0
    }

    /// The product of this and then the other, as they would be written.
    pub fn times(&self, other: &JsElement) -> Result<JsElement, JsError> {
        within_limit(Some(&self.0 * &other.0))
    }

    pub fn inverse(&self) -> JsElement {
        Self(self.0.inverse())
    }

    pub fn pow(&self, exponent: &Number) -> Result<JsElement, JsError> {
        within_limit(self.0.pow_within(integer(exponent, "exponent")?.into(), MAX_LETTERS))
    }

    /// h⁻¹gh, where g is this element.
    #[wasm_bindgen(js_name = conjugatedBy)]
    pub fn conjugated_by(&self, h: &JsElement) -> Result<JsElement, JsError> {
        within_limit(Some(self.0.conjugated_by(&h.0)))
    }

    /// g⁻¹h⁻¹gh, where g is this element.
    pub fn commutator(&self, h: &JsElement) -> Result<JsElement, JsError> {
        within_limit(Some(self.0.commutator(&h.0)))
    }

    /// The exact image of a point of [0, 1], such as "1/3".
    pub fn at(&self, point: &Text, options: Option<Conventions>) -> Result<String, JsError> {
        let point: Fraction = arguments::text_like(point, "point", "1/3")?.parse()?;
        let image = self.0.map_under(arguments::settings(&options)?.action, Model::Interval).evaluate_fraction(&point);
        Ok(image.ok_or_else(|| JsError::new("the point is outside [0, 1]"))?.to_string())
    }

    #[wasm_bindgen(js_name = shortestWord)]
    pub fn shortest_word(&self) -> String {
        self.0.shortest_word().to_string()
    }

    #[wasm_bindgen(js_name = shortestWordCount)]
    pub fn shortest_word_count(&self) -> js_sys::BigInt {
        arguments::big_integer(&self.0.shortest_word_count())
    }

    #[wasm_bindgen(js_name = isConjugateTo)]
    pub fn is_conjugate_to(&self, h: &JsElement) -> bool {
        self.0.is_conjugate_to(&h.0)
    }

    /// A c with c⁻¹gc = h, where g is this element, if there is one. It need not be the shortest.
    pub fn conjugator(&self, h: &JsElement) -> Result<Option<JsElement>, JsError> {
        Ok(self.0.conjugator(&h.0)?.map(Self))
    }

    /// As the function `dynamics` gives it.
    #[wasm_bindgen(unchecked_return_type = "Behaviour")]
    pub fn dynamics(&self, options: Option<Conventions>) -> Result<JsValue, JsError> {
        Ok(to_value(&Behaviour::new(&self.0, arguments::settings(&options)?.action))?)
    }

    /// As the function `svg` gives it.
    pub fn svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Picture")] picture: JsValue,
        options: Option<Conventions>,
    ) -> Result<String, JsError> {
        svg_of(self.0.normal_form(), &picture, &options)
    }

    /// The address at which the page, served at `page`, shows this element.
    pub fn link(&self, page: &Text) -> Result<String, JsError> {
        let page = arguments::text_like(page, "page", "http://127.0.0.1:4173/")?;
        Ok(link(&page, &self.0.normal_form(), Diagram::Forest, Default::default()))
    }
}
