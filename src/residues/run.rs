//! Computes a plan's parts on this thread, or on a [`Control`]'s.

use super::{Assembly, Method, Part, Plan, ResidueError};
use crate::{
    control::{Cancelled, Control, Progress},
    series::Series,
};

impl<M: Method> Plan<M> {
    /// Every term, checked against the spare modulus.
    pub fn count(&self, control: Control) -> Result<Series, ResidueError> {
        let mut assembly = Assembly::new(self);
        self.compute_with(&Vec::from_iter(0..self.moduli().len()), control, |part| assembly.add(&part))?;
        Ok(assembly.checked_terms())
    }

    /// Computes the parts at these places in [`moduli`](Self::moduli), lazily and on this thread.
    /// `progress` often gets the units of work done since its last call.
    ///
    /// # Panics
    /// If there is no such place.
    pub fn compute(
        &self,
        places: impl IntoIterator<Item = usize>,
        mut progress: impl FnMut(u64),
    ) -> impl Iterator<Item = Part> {
        let mut places = places.into_iter();
        let mut workspace = M::Workspace::default();
        let mut never_cancelling = move |units| {
            progress(units);
            Ok(())
        };
        let next_pass = move || {
            let places = Vec::from_iter(places.by_ref().take(self.method.parts_per_pass()));
            if places.is_empty() { None } else { self.pass(&places, &mut workspace, &mut never_cancelling).ok() }
        };
        std::iter::from_fn(next_pass).flatten()
    }

    /// The same on the control's threads. `on_part` gets each as it is finished, on the calling thread.
    pub fn compute_with<Error: From<Cancelled>>(
        &self,
        places: &[usize],
        mut control: Control,
        mut on_part: impl FnMut(Part) -> Result<(), Error>,
    ) -> Result<(), Error> {
        control.expect_work(places.len() as u64 * self.method.work_per_part());
        let passes = passes(places, self.method.parts_per_pass(), control.thread_count());
        let run_pass =
            |workspace: &mut M::Workspace, places: &[usize], progress: Progress| self.pass(places, workspace, progress);
        let take_parts = |parts: Vec<Part>| parts.into_iter().try_for_each(&mut on_part);
        control.run_jobs(passes, M::Workspace::default, run_pass, take_parts).map(drop)
    }
}

/// The last parts go one to a thread, even where a pass could take more, so that all threads end together.
fn passes(mut places: &[usize], parts_per_pass: usize, threads: usize) -> Vec<&[usize]> {
    let mut passes = Vec::new();
    while !places.is_empty() {
        let not_needed_by_others = places.len().saturating_sub(threads - 1);
        let (pass, rest) = places.split_at(not_needed_by_others.clamp(1, parts_per_pass));
        passes.push(pass);
        places = rest;
    }
    passes
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::residues::{PartError, SeriesName};

    const LAST: usize = 400;

    /// A series that has nothing to do with F.
    struct PowersOfThree;

    impl Method for PowersOfThree {
        const SERIES: SeriesName = SeriesName { word: "powers", letter: 'p' };
        type Workspace = ();

        fn parts_per_pass(&self) -> usize {
            3
        }

        fn work_per_part(&self) -> u64 {
            1
        }

        fn bytes_per_part(&self) -> u64 {
            8 * LAST as u64
        }

        fn pass(&self, moduli: &[u64], (): &mut (), _: Progress) -> Result<Vec<Vec<u64>>, Cancelled> {
            let powers = |modulus: &u64| {
                std::iter::successors(Some(1), |power| Some(3 * power % modulus)).take(LAST + 1).collect()
            };
            Ok(moduli.iter().map(powers).collect())
        }
    }

    fn plan() -> Plan<PowersOfThree> {
        Plan::with_bounds(PowersOfThree, (0..=LAST as u64).map(|n| 2 * n + 1).collect())
    }

    #[test]
    fn any_series_is_put_together_on_any_number_of_threads() {
        let expected = Series::from_iter((0..=LAST as u32).map(|n| BigUint::from(3u8).pow(n)));
        for threads in [0, 1, 2, 5, 100] {
            assert_eq!(plan().count(Control::new().threads(threads)).unwrap(), expected);
        }
    }

    #[test]
    fn a_part_is_not_read_as_one_of_another_series() {
        let part = plan().pass(&[0], &mut (), &mut |_| Ok(())).unwrap().remove(0);
        assert_eq!(Part::read(PowersOfThree::SERIES, &part.to_string()).as_ref(), Ok(&part));
        assert_eq!(Part::read(SeriesName { word: "growth", letter: 'f' }, &part.to_string()), Err(PartError::Foreign));
    }

    #[test]
    fn the_last_parts_go_singly() {
        let sizes =
            |parts: usize, threads| Vec::from_iter(passes(&vec![0; parts], 2, threads).iter().map(|pass| pass.len()));
        assert_eq!(
            [sizes(6, 1), sizes(6, 2), sizes(5, 2), sizes(3, 4)],
            [&[2, 2, 2][..], &[2, 2, 1, 1], &[2, 2, 1], &[1, 1, 1]]
        );
    }
}
