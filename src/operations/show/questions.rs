//! All that can be asked about the elements of a text, as the structures of JSON.

use serde::Serialize;

use super::{
    Comparison, ConjugacyReport, Report,
    dynamics::{self, Behaviour},
};
use crate::{
    group::{Action, Element, Fraction, Model, Word},
    notation::Content,
    operations::{
        Fields, Knot, Refusal, Remarks,
        export::{self, Forms},
        sentences,
    },
};

/// What is asked about every element.
pub struct Questions {
    pub action: Action,
    pub model: Model,
    pub seed: Option<u64>,
    pub to: Option<(Word, Remarks)>,
    pub at: Option<Fraction>,
    /// A point, and a number of steps.
    pub orbit: Option<(Fraction, usize)>,
    /// Whether Jones's link is described too.
    pub knot: bool,
}

#[derive(Serialize)]
pub struct Answers {
    #[serde(flatten)]
    pub report: Report,
    #[serde(flatten)]
    pub forms: Forms,
    pub breakpoints: Option<Vec<(String, String)>>,
    #[serde(flatten)]
    pub behaviour: Behaviour,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub orbit: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<SecondWord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub random_geodesic: Option<String>,
    #[serde(flatten)]
    pub knot: Option<Fields>,
}

#[derive(Serialize)]
pub struct SecondWord {
    #[serde(flatten)]
    pub comparison: Comparison,
    #[serde(flatten)]
    pub conjugacy: ConjugacyReport,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub conventions: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Body {
    Element(Box<Answers>),
    Relation { holds: bool, sides: Vec<Answers> },
    List { elements: Vec<Answers> },
}

/// All of `--format json`.
#[derive(Serialize)]
pub struct Document {
    #[serde(flatten)]
    body: Body,
    action: String,
    #[serde(flatten)]
    remarks: Remarks,
}

impl Questions {
    /// Nothing but what is always said.
    pub fn usual(action: Action) -> Self {
        Self { action, model: Model::Interval, seed: None, to: None, at: None, orbit: None, knot: false }
    }

    fn report(&self, word: &Word, element: &Element) -> Report {
        Report::new(word, element, self.action, Some(element.shortest_word_count()))
    }

    /// It is empty if none was asked for.
    pub fn orbit(&self, element: &Element) -> Result<Vec<Fraction>, Refusal> {
        let Some((point, steps)) = &self.orbit else { return Ok(Vec::new()) };
        let map = element.map_under(self.action, self.model);
        dynamics::orbit(&map, point, *steps).map_err(|why| Refusal::argument("orbit", why))
    }

    pub fn answers(&self, word: &Word) -> Result<Answers, Refusal> {
        let element = Element::from(word);
        let compare = |(word, remarks): &(Word, Remarks)| {
            let other = Element::from(word);
            SecondWord {
                comparison: Comparison::new(&element, &other),
                conjugacy: ConjugacyReport::new(&element, &other, self.action),
                conventions: remarks.conventions.clone(),
                notes: remarks.notes.clone(),
            }
        };
        let map = element.map_under(self.action, self.model);
        let evaluate = |point: &Fraction| -> Result<(String, String), Refusal> {
            let value = map
                .evaluate_fraction(point)
                .ok_or_else(|| Refusal::argument("at", "the point is outside [0, 1]; try --on line"))?;
            Ok((point.to_string(), value.to_string()))
        };
        let mut answers = Answers {
            at: self.at.as_ref().map(evaluate).transpose()?,
            to: self.to.as_ref().map(compare),
            // It takes the most memory, so it comes before the long texts.
            behaviour: Behaviour::new(&element, self.action),
            report: self.report(word, &element),
            random_geodesic: self.seed.map(|seed| element.random_shortest_word(seed).to_string()),
            forms: Forms::new(&element.tree_pair_under(self.action)),
            breakpoints: export::breakpoints(&map),
            orbit: sentences(&self.orbit(&element)?),
            knot: None,
        };
        if let Some(knot) = self.knot.then(|| Knot::new(&element)) {
            answers.knot =
                Some(Fields(knot.invariants().into_iter().map(|(name, value)| (name.into(), value)).collect()));
            answers.behaviour.too_large.extend(knot.too_large);
        }
        Ok(answers)
    }

    pub fn document(&self, content: &Content, remarks: Remarks) -> Result<Document, Refusal> {
        let all = || content.words().iter().map(|word| self.answers(word)).collect::<Result<_, _>>();
        let body = match content {
            Content::Element(word) => Body::Element(Box::new(self.answers(word)?)),
            Content::Relation(relation) => Body::Relation { holds: relation.holds(), sides: all()? },
            Content::List(_) => Body::List { elements: all()? },
        };
        Ok(Document { body, action: self.action.to_string(), remarks })
    }
}
