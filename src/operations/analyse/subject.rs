//! The series under analysis, and which of its terms the analysis may rely on.

use crate::{
    control::{Cancelled, Control},
    geodesics::recurrence,
    growth::count_elements,
    series::{Findings, GAMMA, Note, Proved, Sequence, Series},
};

/// A file is taken for f or g if it agrees this far, or to its end. So many terms, and bridges, take a moment.
const LAST_COMPARED: usize = 200;

/// The series about whose growth rates something is proved.
#[derive(Clone, Copy, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum OwnSeries {
    F,
    G,
}

impl OwnSeries {
    fn starts(self, sequence: &Sequence) -> bool {
        // Before these it is also the growth of the free group.
        let least_last = match self {
            Self::F => 5,
            Self::G => 6,
        };
        let agrees_to = |last: usize| {
            let terms = match self {
                Self::F => count_elements(last).ok(),
                Self::G => recurrence::count(last, Control::on_this_thread()).ok(),
            };
            sequence.truncated(last + 1).to_series() == terms
        };
        // The short comparison spares any other series the long one.
        agrees_to(least_last) && agrees_to(LAST_COMPARED.min(sequence.terms().len() - 1))
    }

    /// The upper bound is Fekete's. For f the rate is γ, by Guba's bound and the certificate.
    fn proved(self, terms: &Series) -> Proved {
        let at_most = terms.upper_bound().map_or(f64::INFINITY, |bound| bound.value.to_f64());
        if self == Self::F {
            return Proved { at_least: GAMMA, at_most, exactly: Some(GAMMA) };
        }
        let longest_bridges = LAST_COMPARED.min(terms.terms().len().saturating_sub(1));
        let bound = recurrence::lower_bound(longest_bridges, Control::on_this_thread()).ok().flatten();
        // Each element has a geodesic.
        Proved { at_least: bound.map_or(GAMMA, |bound| bound.value.to_f64().max(GAMMA)), at_most, exactly: None }
    }
}

pub struct Subject {
    /// As it was given.
    pub whole: Sequence,
    /// Without zeros that only space the terms out.
    pub spaced: Sequence,
    /// Those of them that come before any that look rounded. Only these are extrapolated, fitted and searched.
    pub trusted: Sequence,
    pub own: Option<OwnSeries>,
    pub notes: Vec<String>,
}

impl Subject {
    /// Terms that were computed here, and so are exact.
    pub fn computed(whole: Sequence, own: OwnSeries) -> Self {
        Self { spaced: whole.clone(), trusted: whole.clone(), whole, own: Some(own), notes: Vec::new() }
    }

    pub fn from_file(whole: Sequence, reading_notes: &[Note]) -> Self {
        let mut notes = Vec::from_iter(reading_notes.iter().map(Note::to_string));
        let spaced = whole.without_regular_zeros();
        let step = spaced.step();
        if step > 1 {
            notes.push(format!(
                "It is a series in z^{step}: its terms are {step} apart. Growth rates are for a step of 1 in n."
            ));
        }
        let trusted = spaced.truncated(spaced.first_rounded().unwrap_or(usize::MAX));
        if trusted != spaced {
            notes.push(
                "Terms that look rounded are left out of the extrapolation, the approximants and the searches.".into(),
            );
        }
        let trusted = trusted.truncated(trusted.count_before_faint_end());
        if trusted.is_rounded() {
            notes.push(
                "The terms are decimals, and are taken to be rounded, so no recurrence is sought. If they are exact, \
                 write them as fractions."
                    .into(),
            );
            notes.extend((trusted != spaced).then(|| {
                let n = trusted.index(trusted.terms().len());
                format!("From n = {n} on they have too few digits to be used.")
            }));
        }
        let own = [OwnSeries::F, OwnSeries::G].into_iter().find(|own| own.starts(&trusted));
        Self { whole, spaced, trusted, own, notes }
    }

    /// The growth series of F alone has to do with Guba's bound.
    pub fn is_f(&self) -> bool {
        self.own == Some(OwnSeries::F)
    }

    /// Every front end's estimate of a growth rate comes from here.
    pub fn findings(&self, most_terms: usize, control: Control) -> Result<Findings, Cancelled> {
        match self.own.zip(self.trusted.to_series()) {
            Some((own, terms)) => self.trusted.analyse_within(&own.proved(&terms), most_terms, control),
            None => self.trusted.analyse(most_terms, control),
        }
    }

    pub fn looks_rounded(&self) -> bool {
        self.trusted.terms().len() < self.spaced.terms().len()
    }
}
