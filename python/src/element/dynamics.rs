//! An element's fixed points, roots and conjugates.

use std::sync::Arc;

use pyo3::prelude::*;
use thompson_f::{
    dynamics::{Conjugacy, Stretch, bumps},
    group::Fraction,
    operations::Knot,
};

use super::PyElement;
use crate::{
    interruptible::interruptibly,
    options::named,
    subgroup::PySubgroup,
    tables::other_fields,
    values::{Object, class, fraction, power_of_two, record, refusal},
};

impl PyElement {
    /// As `ask`, about this element and another.
    fn compare<T: Send + 'static>(
        &self,
        py: Python,
        h: &Self,
        question: impl FnOnce(Conjugacy) -> T + Send + 'static,
    ) -> PyResult<T> {
        let g = self.0.clone();
        let h = h.0.clone();
        interruptibly(py, g.leaf_count() + h.leaf_count(), move || question(Conjugacy::new(&g, &h)))
    }
}

#[pymethods]
impl PyElement {
    /// The fixed set in [0, 1], as closed intervals. An isolated point has two equal ends.
    ///
    /// >>> [(str(a), str(b)) for a, b in x(1).fixed_set()]
    /// [('0', '1/2'), ('1', '1')]
    fn fixed_set<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let fixed = self.ask(py, |g| g.dynamics().fixed_set())?.map_err(refusal)?;
        let intervals = fixed.iter().map(|[from, to]| record(py, "Interval", (fraction(py, from)?, fraction(py, to)?)));
        record(py, "Pieces", (intervals.collect::<PyResult<Vec<_>>>()?,))
    }

    /// The intervals between the fixed points, from left to right.
    ///
    /// >>> x(0).bumps()
    /// [Bump(start=Fraction(0, 1), end=Fraction(1, 1), direction='left', slopes=(Fraction(1, 2), Fraction(2, 1)))]
    #[pyo3(signature = (*, action = "left"))]
    fn bumps<'py>(&self, py: Python<'py>, action: &str) -> PyResult<Object<'py>> {
        let action = named(action)?;
        let (stretches, ends) = self.ask(py, move |g| {
            let dynamics = g.dynamics();
            (dynamics.stretches(action), dynamics.ends())
        })?;
        let ends = ends.map_err(refusal)?;
        let as_record = |(stretch, [from, to]): (&Stretch, [&Fraction; 2])| {
            let [first, last] = stretch.log_slopes().map(|exponent| power_of_two(py, exponent));
            record(py, "Bump", (fraction(py, from)?, fraction(py, to)?, stretch.motion().name(), (first?, last?)))
        };
        record(py, "Pieces", (bumps(&stretches, &ends).map(as_record).collect::<PyResult<Vec<_>>>()?,))
    }

    /// The element cut at its dyadic fixed points. The factors commute, and their product is the element.
    fn factors(&self, py: Python) -> PyResult<Vec<Self>> {
        self.0.dynamics().factors().map(|factor| py.check_signals().map(|()| Self(factor))).collect()
    }

    /// The r and the greatest k for which it is r ** k, or None for the identity.
    ///
    /// >>> (x(1) ** 6).root()
    /// Root(element=Element('x1'), power=6)
    fn root<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let root = self.ask(py, |g| g.dynamics().root())?.map_err(refusal)?;
        root.map(|root| record(py, "Root", (Self(root.element), root.power))).transpose()
    }

    /// The centraliser, as a direct product of copies of F and Z from left to right. Each is a `Subgroup`.
    ///
    /// >>> [factor.group for factor in x(1).centraliser()]
    /// ['F', 'Z']
    fn centraliser<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        // All the factors can take quadratic time, so they are listed only while this call waits for them.
        let this_call = Arc::new(());
        let caller = Arc::downgrade(&this_call);
        let factors = self.ask(py, move |g| {
            g.dynamics().centraliser().take_while(|_| caller.upgrade().is_some()).collect::<Result<Vec<_>, _>>()
        })?;
        record(py, "Pieces", (Vec::from_iter(factors.map_err(refusal)?.iter().map(PySubgroup::from)),))
    }

    /// Jones's link, with the fields of `thompson knot --format json`. `spherogram.Link` takes its `pd`.
    ///
    /// >>> Element("x1 x2^2 x4^-1 x3^-1 x0^-1").knot().jones
    /// 't^-2 - t^-1 + 1 - t + t^2'
    fn knot<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        class(py, "Knot")?.call((), Some(&other_fields(py, &self.ask(py, Knot::new)?)?))
    }

    /// Whether it is 'positive', in the 'commutator' subgroup or in Jones's 'oriented' one. The answer has a reason.
    ///
    /// >>> bool((x(0) * x(1)).membership("oriented")), x(0).membership("commutator").reason
    /// (True, 'its exponent sum in x0 is 1, not 0')
    fn membership<'py>(&self, py: Python<'py>, subset: &str) -> PyResult<Object<'py>> {
        let answer = self.0.membership(named(subset)?);
        record(py, "Membership", (answer.is_member, answer.reason))
    }

    /// One conjugate, which is the same for all its conjugates, and so is a key for its class.
    ///
    /// >>> x(7).class_representative()
    /// Element('x1')
    fn class_representative(&self, py: Python) -> PyResult<Self> {
        self.ask(py, |g| Self(g.dynamics().class_representative()))
    }

    /// Whether h is a conjugate of it.
    fn is_conjugate_to(&self, py: Python, h: &Self) -> PyResult<bool> {
        self.compare(py, h, |pair| pair.holds())
    }

    /// A c with `self ** c == h`, or None if there is none. It need not be the shortest.
    ///
    /// >>> x(1) ** x(1).conjugator(x(3))
    /// Element('x3')
    fn conjugator(&self, py: Python, h: &Self) -> PyResult<Option<Self>> {
        Ok(self.compare(py, h, |pair| pair.conjugator())?.map_err(refusal)?.map(Self))
    }

    /// The simplest reason why h is not a conjugate of it, or None if it is one.
    #[pyo3(signature = (h, *, action = "left"))]
    fn why_not_conjugate_to(&self, py: Python, h: &Self, action: &str) -> PyResult<Option<String>> {
        let action = named(action)?;
        self.compare(py, h, move |pair| pair.obstruction(action).map(|reason| reason.to_string()))
    }
}
