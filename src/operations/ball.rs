//! How many elements and geodesics of each length there are, for any generators.

use super::{
    Context, Exhibit, GivenGenerators, Job, Maker, Need, Operation, Record, Refusal, Remarks, Table,
    context::within_limit, exhibit::heights,
};
use crate::{
    cayley,
    control::Control,
    draw::plot::{Axis, Plot},
    group::Element,
    series::Series,
};

pub struct Ball {
    pub radius: usize,
    pub generators: GivenGenerators,
}

pub struct BallTable {
    pub counts: Table,
    pub generators: Vec<Element>,
}

impl Operation for Ball {
    type Answer = BallTable;

    fn plan(self, context: &Context) -> Result<Job<BallTable>, Refusal> {
        let radius = self.radius;
        within_limit("radius", radius, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(self.generators, context)?;
        let need = Need::shared(generators.memory_for_ball(radius));
        let job = Job::new(context, format!("radius {radius}"), need, move |control| {
            let ball = cayley::ball(&generators, radius, control)?;
            let balls = ball.balls();
            let [spheres, balls, geodesics] = [&ball.spheres, &balls, &ball.geodesics].map(Series::terms);
            let row = |n: usize| [n.into(), (&spheres[n]).into(), (&balls[n]).into(), (&geodesics[n]).into()];
            let counts = Table::new(["n", "sphere", "ball", "geodesics"], (0..=radius).map(row));
            Ok(BallTable { counts, generators: generators.elements().to_vec() })
        });
        Ok(job.with(remarks))
    }
}

/// The elements themselves.
pub struct BallElements(pub Ball);

impl Operation for BallElements {
    type Answer = Vec<Element>;

    fn plan(self, context: &Context) -> Result<Job<Vec<Element>>, Refusal> {
        let Ball { radius, generators } = self.0;
        within_limit("radius", radius, cayley::MAX_LENGTH)?;
        let mut remarks = Remarks::default();
        let generators = remarks.generators(generators, context)?;
        let need = Need::shared(generators.memory_for_elements(radius));
        let list = move |control: Control| Ok(cayley::ball_elements(&generators, radius, control)?);
        Ok(Job::new(context, format!("radius {radius}"), need, list).with(remarks))
    }
}

impl Record for BallTable {
    fn table(&self) -> Option<&Table> {
        Some(&self.counts)
    }
}

impl BallTable {
    pub fn growth(&self) -> Plot {
        let radius = self.counts.rows.len() - 1;
        let [spheres, geodesics] = ["sphere", "geodesics"].map(|heading| self.counts.logarithms(heading));
        let description =
            format!("The numbers of elements and of geodesics of each length up to {radius}, on a logarithmic scale.");
        let y = Axis::powers_of_ten("count", heights(&geodesics));
        let plot = Plot::new(description, Axis::integers("n", 0.0, radius as f64), y);
        plot.with_second_curve(&geodesics).with_curve(&spheres, usize::MAX)
    }
}

impl Exhibit for BallTable {
    const PLOTS: &[Maker<Self, Plot>] = &[("growth", |table| Some(table.growth()))];
}
