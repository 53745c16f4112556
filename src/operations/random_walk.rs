//! The simple random walk in x0 and x1: its mean distance from the identity, and its rate of escape.

use super::{
    Cell, Context, Exhibit, Job, Maker, Need, Operation, Record, Refusal, Table, Value, context::within_limit,
    exhibit::heights,
};
use crate::{
    cayley::{self, RandomWalks},
    draw::plot::{Axis, Plot},
    group::Element,
};

/// A walker's leaves, with room for their list to double.
const BYTES_PER_STEP: u64 = 60;

pub struct RandomWalk {
    pub steps: usize,
    pub walks: usize,
    pub seed: u64,
}

pub struct Escape {
    pub means: Table,
    /// The mean length at the end over the number of steps. It is an estimate.
    pub rate: String,
    pub standard_error: Option<String>,
    /// Of the first walk.
    pub end: Element,
    steps: usize,
    walks: usize,
    seed: u64,
}

impl Operation for RandomWalk {
    type Answer = Escape;

    fn plan(self, context: &Context) -> Result<Job<Escape>, Refusal> {
        let Self { steps, walks, seed } = self;
        if steps == 0 || walks == 0 {
            return Err(Refusal::request("there must be at least one walk, of at least one step"));
        }
        within_limit("a walk of length", steps, context.limits.walk_steps)?;
        within_limit("a sample of", walks, context.limits.walks)?;
        let need = Need::for_each_thread(BYTES_PER_STEP * steps as u64);
        Ok(Job::new(context, format!("a walk of length {steps}"), need, move |control| {
            Ok(Escape::new(cayley::random_walks(steps, walks, seed, control)?, seed))
        }))
    }
}

fn to_six_places(estimate: f64) -> String {
    format!("{estimate:.6}")
}

impl Escape {
    fn new(walks: RandomWalks, seed: u64) -> Self {
        let rows = walks.stops.iter().map(|stop| {
            let [mean, error] =
                [Some(walks.mean(stop)), walks.standard_error(stop)].map(|value| value.map(to_six_places));
            [stop.n.into(), Cell::float(mean), Cell::float(error)]
        });
        let last = walks.stops.last().expect("the start is a stop");
        let for_each_step = |length: f64| to_six_places(length / last.n as f64);
        Self {
            means: Table::new(["n", "mean_length", "standard_error"], rows),
            rate: for_each_step(walks.mean(last)),
            standard_error: walks.standard_error(last).map(for_each_step),
            steps: last.n,
            walks: walks.count,
            seed,
            end: walks.end,
        }
    }

    fn plot(&self, what: &str, points: &[(f64, f64)], y: Axis) -> Plot {
        let Self { steps, walks, seed, rate, .. } = self;
        let description = format!(
            "{what}, over {walks} random walks of {steps} steps from seed {seed}. The estimated rate is {rate}."
        );
        Plot::new(description, Axis::integers("steps", 0.0, *steps as f64), y).with_curve(points, usize::MAX)
    }

    pub fn length_plot(&self) -> Plot {
        let points = self.means.points("mean_length");
        self.plot("The mean length", &points, Axis::reals("mean length", heights(&points)))
    }

    pub fn rate_plot(&self) -> Plot {
        let rates = Vec::from_iter(self.means.points("mean_length").into_iter().skip(1).map(|(n, mean)| (n, mean / n)));
        let y = Axis::reals("mean length for each step", heights(&rates)).padded(0.05, 0.03);
        self.plot("The mean length for each step", &rates, y)
    }
}

impl Record for Escape {
    fn table(&self) -> Option<&Table> {
        Some(&self.means)
    }

    fn other_fields(&self) -> Vec<(&'static str, Value)> {
        let fields = [
            ("walks", self.walks.into()),
            ("seed", Cell::Integer(self.seed.to_string())),
            ("rate_of_escape", Cell::float(Some(&self.rate))),
            ("rate_standard_error", Cell::float(self.standard_error.as_ref())),
            ("end", Cell::formula(&self.end)),
        ];
        fields.map(|(name, cell)| (name, Value::Cell(cell))).into()
    }

    fn summary(&self) -> Option<String> {
        let error = self.standard_error.as_ref().map_or(String::new(), |error| format!(" ± {error}"));
        Some(format!(
            "Estimated rate of escape: {}{error}, which is the mean length over the {} steps.\n\
             On average that is above the limit for long walks, and the standard error does not allow for it.",
            self.rate, self.steps
        ))
    }
}

impl Exhibit for Escape {
    const PLOTS: &[Maker<Self, Plot>] =
        &[("length", |escape| Some(escape.length_plot())), ("rate", |escape| Some(escape.rate_plot()))];
}
