//! A subgroup as its generators are typed: what is known of it, and the pictures of its core.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{
    figures::{FigureFile, FigureRequest, answer},
    refused,
};
use crate::{
    control::Control,
    draw::scenes::labelled_trees,
    notation::Settings,
    operations::{Context, CoreView, Effort, ExamineSubgroup, Given, Operation, Picture, Remarks, sentences},
    subgroups::{Reach, Subgroup},
    wasm::Options,
};

/// A search that keeps up with typing. The page offers a longer one.
const WHILE_TYPING: Reach = Reach { letters: 100, bytes: 2_000_000 };

/// The last two may be blank.
#[derive(Deserialize, Tsify)]
pub struct SubgroupQuestion {
    generators: String,
    contains: String,
    versus: String,
}

#[derive(Serialize, Tsify)]
pub struct SubgroupFacts {
    read_as: String,
    notes: Vec<String>,
    why_not_f: Option<String>,
    image: String,
    fixed: String,
    /// Yes, no or unknown, and the reason.
    membership: Option<(&'static str, String)>,
    closures: Option<String>,
}

fn unless_blank<T>(text: String) -> Option<Given<T>> {
    (!text.trim().is_empty()).then_some(Given::Text(text))
}

#[wasm_bindgen(js_name = subgroupFacts)]
pub fn subgroup_facts(question: Ts<SubgroupQuestion>, options: Ts<Options>) -> Result<Ts<SubgroupFacts>, JsError> {
    let SubgroupQuestion { generators, contains, versus } = question.to_rust()?;
    let request = ExamineSubgroup {
        generators: Given::Text(generators),
        contains: unless_blank(contains),
        effort: Effort::Fixed(WHILE_TYPING),
        versus: unless_blank(versus),
    };
    let job = request.plan(&Context::page(options.to_rust()?.into())).map_err(refused)?;
    let notes = job.remarks.all();
    let report = job.run(Control::on_this_thread()).map_err(refused)?;
    let facts = SubgroupFacts {
        read_as: sentences(report.subgroup.generators()).join(", "),
        notes,
        why_not_f: report.subgroup.why_not_f(),
        image: report.image_in_words(),
        fixed: report.fixed_in_words(),
        membership: report.membership.as_ref().map(|found| (found.answer(), found.0.to_string())),
        closures: report.closures.as_ref().map(|closures| closures.sentence()),
    };
    Ok(facts.into_ts()?)
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum CorePanel {
    Core,
    Folding,
    Trace,
}

#[derive(Deserialize, Tsify)]
pub struct CorePicture {
    generators: String,
    contains: String,
    panel: CorePanel,
    /// From 1. A number past the last means the last.
    step: usize,
    options: Options,
}

impl CorePicture {
    fn read(&self) -> Result<(Subgroup, CoreView), JsError> {
        let (mut remarks, context) = (Remarks::default(), Context::page(self.options.into()));
        let subgroup =
            remarks.subgroup("generators", Given::Text(self.generators.clone()), &context).map_err(refused)?;
        let view = match self.panel {
            CorePanel::Core => CoreView::Core,
            CorePanel::Folding => CoreView::Folding(self.step),
            CorePanel::Trace => CoreView::Trace(
                remarks.word("element", &self.contains, context.settings).map_err(refused)?,
                Some(self.step),
            ),
        };
        Ok((subgroup, view))
    }
}

#[derive(Serialize, Tsify)]
pub struct CoreStep {
    svg: String,
    sentence: String,
    step: usize,
    count: usize,
}

#[wasm_bindgen(js_name = coreStep)]
pub fn core_step(picture: Ts<CorePicture>) -> Result<Ts<CoreStep>, JsError> {
    let picture = picture.to_rust()?;
    let (subgroup, view) = picture.read()?;
    let steps = view.steps(&subgroup).map_err(refused)?;
    let step = picture.step.clamp(1, steps.len());
    let shown = &steps[step - 1];
    let svg = labelled_trees::figure(shown).to_svg();
    Ok(CoreStep { svg, sentence: shown.sentence.clone(), step, count: steps.len() }.into_ts()?)
}

#[wasm_bindgen(js_name = exportCore)]
pub fn export_core(picture: Ts<CorePicture>, request: Ts<FigureRequest>) -> Result<Ts<FigureFile>, JsError> {
    let picture = picture.to_rust()?;
    let (subgroup, view) = picture.read()?;
    answer(Picture::Subgroup(subgroup, view), Settings::from(picture.options).action, &request)
}
