//! The length, carets and shortest words of a word in n, over a range of n.

use super::{Cell, Context, Job, Need, Operation, Refusal, Remarks, Table};
use crate::family::{self, FamilyError};

pub struct Family {
    pub word: String,
    pub first: i32,
    pub last: i32,
}

impl From<FamilyError> for Refusal {
    fn from(error: FamilyError) -> Self {
        match error {
            FamilyError::Unreadable { n, text, error } => Self::Text { argument: format!("for n = {n}"), text, error },
            FamilyError::Cancelled => Self::Cancelled,
            other => Self::request(other),
        }
    }
}

impl Operation for Family {
    type Answer = Table;

    fn plan(self, context: &Context) -> Result<Job<Table>, Refusal> {
        let family = family::Family::new(&self.word, context.settings)?;
        let range = self.first..=self.last;
        let need = Need::on_one_thread(family.expected_memory(range.clone())?);
        let last_member = family.read(self.last)?;
        let read_as = last_member.word.to_string();
        let remarks = Remarks { read_as, ..Remarks::new(&last_member.conventions, &last_member.notes) };
        let job = Job::new(context, "this family".to_owned(), need, move |control| {
            let members = family.measure(range, control)?.members;
            let row = |member: &family::Member| {
                let n = Cell::Small(member.n.into());
                [n, member.length.into(), member.carets.into(), (&member.shortest_words).into()]
            };
            Ok(Table::new(["n", "length", "carets", "shortest_words"], members.iter().map(row)))
        });
        Ok(job.with(remarks))
    }
}
