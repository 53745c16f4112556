//! The length, carets and shortest words of a word in n, over a range of n.

use super::{Cell, Context, Exhibit, Job, Maker, Need, Operation, Record, Refusal, Remarks, Table, exhibit::heights};
use crate::{
    draw::plot::{Axis, Plot},
    family::{self, FamilyError},
};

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

pub struct FamilyTable(pub Table);

impl Operation for Family {
    type Answer = FamilyTable;

    fn plan(self, context: &Context) -> Result<Job<FamilyTable>, Refusal> {
        let family = family::Family::new(&self.word, context.settings)?;
        let range = self.first..=self.last;
        let need = Need::for_each_thread(family.expected_memory(range.clone())?);
        let last_member = family.read(self.last)?;
        let read_as = last_member.word.to_string();
        let remarks = Remarks { read_as, ..Remarks::new(&last_member.conventions, &last_member.notes) };
        let job = Job::new(context, "this family".to_owned(), need, move |control| {
            let members = family.measure(range, control)?.members;
            let row = |member: &family::Member| {
                let n = Cell::Small(member.n.into());
                [n, member.length.into(), member.carets.into(), (&member.shortest_words).into()]
            };
            Ok(FamilyTable(Table::new(["n", "length", "carets", "shortest_words"], members.iter().map(row))))
        });
        Ok(job.with(remarks))
    }
}

impl Record for FamilyTable {
    fn table(&self) -> Option<&Table> {
        Some(&self.0)
    }
}

impl FamilyTable {
    fn plot(title: &str, points: &[(f64, f64)], y: Axis) -> Option<Plot> {
        let (first, last) = (points.first()?.0, points.last()?.0);
        let description = format!("{title}, for n from {first} to {last}.");
        Some(Plot::new(description, Axis::integers("n", first, last), y).with_curve(points, usize::MAX))
    }

    fn size_plot(&self, title: &str, heading: &str) -> Option<Plot> {
        let points = self.0.points(heading);
        Self::plot(title, &points, Axis::integers(heading, 0.0, heights(&points).fold(0.0, f64::max)))
    }
}

impl Exhibit for FamilyTable {
    const PLOTS: &[Maker<Self, Plot>] = &[
        ("length", |table| table.size_plot("Length", "length")),
        ("carets", |table| table.size_plot("Carets in each tree", "carets")),
        ("shortest-words", |table| {
            let points = table.0.logarithms("shortest_words");
            Self::plot("Number of shortest words", &points, Axis::powers_of_ten("shortest words", heights(&points)))
        }),
    ];
}
