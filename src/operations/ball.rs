//! How many elements and geodesics of each length there are, for any generators.

use super::{Context, GivenGenerators, Job, Need, Operation, Refusal, Remarks, Table, context::within_limit};
use crate::{cayley, series::Series};

pub struct Ball {
    pub radius: usize,
    pub generators: GivenGenerators,
}

impl Operation for Ball {
    type Answer = Table;

    fn plan(self, context: &Context) -> Result<Job<Table>, Refusal> {
        let radius = self.radius;
        within_limit("radius", radius, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(self.generators, context)?;
        let need = Need::on_one_thread(generators.memory_for_ball(radius));
        let job = Job::new(context, format!("radius {radius}"), need, move |control| {
            let ball = cayley::ball(&generators, radius, control)?;
            let balls = ball.balls();
            let [spheres, balls, geodesics] = [&ball.spheres, &balls, &ball.geodesics].map(Series::terms);
            let row = |n: usize| [n.into(), (&spheres[n]).into(), (&balls[n]).into(), (&geodesics[n]).into()];
            Ok(Table::new(["n", "sphere", "ball", "geodesics"], (0..=radius).map(row)))
        });
        Ok(job.with(remarks))
    }
}
