//! Searches for a recurrence: which to make, and what to say of each.

use serde::Serialize;

use super::subject::Subject;
use crate::{
    series::{Fit, GeneratingFunction, MAX_SEARCH_SIZE, PAPERS_SEARCHES, SPARE_EQUATIONS, Suspect, Verdict},
    table::{Cell, Table},
};

const PAPERS_TERMS: usize = 1501;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SearchReport {
    pub order: usize,
    pub degree: usize,
    pub outcome: &'static str,
    pub recurrence: Option<String>,
    pub sentence: String,
    /// From where the sentence holds, and what it rests on.
    pub detail: String,
    /// The n from which the recurrence holds, or up to which none starts.
    pub from: Option<i64>,
    pub spare_terms: Option<usize>,
    /// The indices of the terms that break the recurrence.
    pub suspects: Vec<i64>,
}

impl SearchReport {
    pub fn table(reports: &[Self]) -> Table {
        let row = |report: &Self| {
            let [outcome, sentence, detail] = [report.outcome, &report.sentence, &report.detail].map(Cell::text);
            [report.order.into(), report.degree.into(), outcome, sentence, detail]
        };
        Table::new(["order", "degree", "outcome", "sentence", "detail"], reports.iter().map(row))
    }

    pub fn new((order, degree): (usize, usize), verdict: &Verdict, subject: &Subject) -> Self {
        let saying = |outcome, sentence: String| Self {
            order,
            degree,
            outcome,
            recurrence: None,
            sentence,
            detail: String::new(),
            from: None,
            spare_terms: None,
            suspects: Vec::new(),
        };
        match verdict {
            Verdict::Fits(fit) => Self {
                recurrence: Some(fit.recurrence.to_string()),
                detail: confirmation(fit, subject) + &generating_function(fit, subject).unwrap_or_default(),
                from: Some(fit.from),
                spare_terms: Some(fit.spare_terms),
                suspects: fit.suspects.iter().map(|suspect| suspect.n).collect(),
                ..saying("found", format!("{} {}", fit.recurrence, extent(fit, subject)))
            },
            &Verdict::NoneFrom(from) => {
                let sentence = if subject.looks_rounded() {
                    "none fits the terms before those that look rounded".into()
                } else {
                    "none exists (proved)".into()
                };
                let or_earlier = if from > subject.trusted.first_index() { " or earlier" } else { "" };
                let detail = format!(
                    "That rules out one that holds from n = {from}{or_earlier}, and not one that starts later."
                );
                Self { detail, from: Some(from), ..saying("none", sentence) }
            }
            Verdict::Unconfirmed => {
                saying("undecided", "undecided: only runs of zeros, or too few terms, let one fit".into())
            }
            Verdict::OnlyModular => saying(
                "undecided",
                "undecided: one fits modulo the prime, but none with small integers was found".into(),
            ),
            &Verdict::TooFewTerms(needed) => {
                saying("too_few_terms", format!("too few terms to decide: it takes {needed}"))
            }
            Verdict::Rounded => {
                saying("undecided", "undecided: the terms are rounded, and a search needs exact ones".into())
            }
            Verdict::TooLarge => saying(
                "too_large",
                format!("not searched: equations times unknowns is past the limit of {MAX_SEARCH_SIZE}"),
            ),
        }
    }
}

fn extent(fit: &Fit, subject: &Subject) -> String {
    let terms = if subject.looks_rounded() { "every term before those that look rounded" } else { "every term given" };
    let start =
        if fit.from > subject.trusted.first_index() { format!(" from n = {}", fit.from) } else { String::new() };
    let suspects = Vec::from_iter(fit.suspects.iter().map(|suspect| format!("a({})", suspect.n))).join(" and ");
    format!("fits {terms}{start}{}{suspects}", if suspects.is_empty() { "" } else { ", except around " })
}

fn confirmation(Fit { from, suspects, spare_terms, .. }: &Fit, subject: &Subject) -> String {
    let confirm = if *spare_terms == 1 { "term confirms" } else { "terms confirm" };
    let doubt = |Suspect { n, given, expected }: &Suspect| {
        let [given, expected] = [given, expected].map(|term| subject.trusted.written(term));
        format!(" a({n}) is suspect: it is {given}, and the recurrence gives {expected}.")
    };
    format!(
        "It holds from n = {from}, and {spare_terms} spare {confirm} it.{}",
        String::from_iter(suspects.iter().map(doubt))
    )
}

/// The first terms of f and g fit the free group's, whose rate is proved not to be theirs.
fn generating_function(fit: &Fit, subject: &Subject) -> Option<String> {
    let function = GeneratingFunction::new(fit, &subject.trusted).filter(|_| subject.own.is_none())?;
    let rate = function.poles.first().map(|pole| format!(", whose growth rate is {}", pole.growth));
    Some(format!(" It gives the generating function {}{}.", function.formula, rate.unwrap_or_default()))
}

/// The paper's orders and degrees if there are as many terms as it had. Otherwise the greatest degree that the terms
/// can decide for each order that is a power of 2, and the greatest order with constant coefficients.
pub fn usual_searches(terms: usize) -> Vec<(usize, usize)> {
    if terms >= PAPERS_TERMS {
        return PAPERS_SEARCHES.into();
    }
    let degree_for = |order: usize| (terms.checked_sub(order + SPARE_EQUATIONS)? / (order + 1)).checked_sub(1);
    let pairs =
        (0..).map(|power| 1 << power).map_while(|order| Some((order, degree_for(order).filter(|&degree| degree > 0)?)));
    pairs.chain([((terms.saturating_sub(SPARE_EQUATIONS + 1) / 2).max(1), 0)]).collect()
}
