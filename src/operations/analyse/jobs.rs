//! The two stages of an analysis that can take long.

use std::sync::Arc;

use super::{Fitted, SearchReport, Subject, usual_searches};
use crate::operations::{Context, Job, Need, Operation, Refusal};

/// The estimates, from differential approximants that use at most so many terms.
pub struct Fit {
    pub subject: Arc<Subject>,
    pub approximant_terms: usize,
}

impl Operation for Fit {
    type Answer = Fitted;

    fn plan(self, context: &Context) -> Result<Job<Fitted>, Refusal> {
        Ok(Job::new(context, "fitting".to_owned(), Need::LITTLE, move |control| {
            Ok(self.subject.findings(self.approximant_terms, control)?.into())
        }))
    }
}

pub struct FindRecurrences {
    pub subject: Arc<Subject>,
    /// The greatest order and degree of each search. `None` is the paper's, or the greatest that the terms can decide.
    pub searches: Option<Vec<(usize, usize)>>,
}

impl Operation for FindRecurrences {
    type Answer = Vec<SearchReport>;

    fn plan(self, context: &Context) -> Result<Job<Vec<SearchReport>>, Refusal> {
        let subject = self.subject;
        let searches = self.searches.unwrap_or_else(|| usual_searches(subject.trusted.terms().len()));
        Ok(Job::new(context, "searching".to_owned(), Need::LITTLE, move |control| {
            let verdicts = subject.trusted.find_recurrences(&searches, control).map_err(Refusal::request)?;
            Ok(searches
                .iter()
                .zip(&verdicts)
                .map(|(&search, verdict)| SearchReport::new(search, verdict, &subject))
                .collect())
        }))
    }
}
