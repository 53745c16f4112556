//! An element's shortest words.

use pyo3::prelude::*;
use thompson_f::group::{self, Element, Walker};

use super::PyElement;
use crate::{
    options::named,
    values::{Object, natural},
};

/// The iterator of `Element.shortest_words`.
#[pyclass(module = "thompson_f._core")]
pub struct ShortestWords(group::ShortestWords);

#[pymethods]
impl ShortestWords {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<String>> {
        // `list` does not look for Ctrl-C between items.
        py.check_signals()?;
        Ok(self.0.next().map(|word| word.to_string()))
    }
}

#[pymethods]
impl PyElement {
    /// The first shortest word in x0 and x1, in dictionary order.
    ///
    /// >>> x(2).shortest_word()
    /// 'x0^-1 x1 x0'
    fn shortest_word(&self) -> String {
        self.0.shortest_word().to_string()
    }

    /// An iterator over all the shortest words, in dictionary order.
    ///
    /// >>> len(list(x(5).shortest_words()))
    /// 8
    fn shortest_words(&self) -> ShortestWords {
        ShortestWords(self.0.shortest_words())
    }

    /// The number of shortest words, by a product formula that is not peer-reviewed.
    ///
    /// >>> x(60).shortest_word_count() == 2**58
    /// True
    fn shortest_word_count<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        natural(py, &self.ask(py, Element::shortest_word_count)?)
    }

    /// One of the shortest words, each with the same chance. A seed always gives the same one.
    fn random_shortest_word(&self, py: Python, seed: u64) -> PyResult<String> {
        self.ask(py, move |g| g.random_shortest_word(seed).to_string())
    }

    /// The letters that shorten it, on one side. At a dead end all four do.
    ///
    /// >>> x(2).shortening_letters()
    /// ['x0^-1']
    #[pyo3(signature = (side = "right"))]
    fn shortening_letters(&self, side: &str) -> PyResult<Vec<String>> {
        Ok(Walker::from(&self.0).shortening(named(side)?).map(|letter| letter.to_string()).collect())
    }

    /// The fewest letters that lead, on one side, to a longer element. It is 1 unless this is a dead end.
    ///
    /// >>> next(sphere(11, dead_ends=True)).dead_end_depth()
    /// 3
    #[pyo3(signature = (side = "right"))]
    fn dead_end_depth(&self, side: &str) -> PyResult<usize> {
        Ok(self.0.dead_end_depth(named(side)?))
    }
}
