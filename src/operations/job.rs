//! An operation whose request has been read and checked, and which is ready to run.

use super::{context::Context, memory::Need, refusal::Refusal, remarks::Remarks};
use crate::{
    control::Control,
    residues::{Method, Plan},
    series::Series,
};

/// Something that a user can ask, in any front end.
pub trait Operation {
    type Answer;

    /// Reads the request and checks its limits. That takes only a moment.
    fn plan(self, context: &Context) -> Result<Job<Self::Answer>, Refusal>;
}

type Work<Answer> = Box<dyn FnOnce(Control) -> Result<Answer, Refusal> + Send>;

pub struct Job<Answer> {
    /// Such as "radius 12", for messages.
    pub name: String,
    pub need: Need,
    pub remarks: Remarks,
    context: Context,
    work: Work<Answer>,
}

impl<Answer> Job<Answer> {
    pub(super) fn new(
        context: &Context,
        name: String,
        need: Need,
        work: impl FnOnce(Control) -> Result<Answer, Refusal> + Send + 'static,
    ) -> Self {
        Self { name, need, remarks: Remarks::default(), context: *context, work: Box::new(work) }
    }

    pub(super) fn with(self, remarks: Remarks) -> Self {
        Self { remarks, ..self }
    }

    /// The same job, with its answer converted.
    pub fn map<Other>(self, convert: fn(Answer) -> Other) -> Job<Other>
    where
        Answer: 'static,
        Other: 'static,
    {
        let Self { name, need, remarks, context, work } = self;
        Job { name, need, remarks, context, work: Box::new(move |control| work(control).map(convert)) }
    }

    /// The threads that it will run on, or the refusal if there is too little memory for one.
    pub fn threads(&self) -> Result<usize, Refusal> {
        self.context.threads_for(&self.name, self.need)
    }

    /// Only the control's listener matters, since the job chooses its own threads.
    pub fn run(self, control: Control) -> Result<Answer, Refusal> {
        let threads = self.threads()?;
        (self.work)(control.threads(threads))
    }
}

impl Job<Series> {
    /// The whole of a count on residues.
    pub(super) fn of_parts<M: Method + Send + 'static>(context: &Context, parts: Plan<M>) -> Self {
        let need = Need::of_parts(&parts.method, parts.moduli().len());
        Self::new(context, format!("N = {}", parts.last()), need, move |control| Ok(parts.count(control)?))
    }
}
