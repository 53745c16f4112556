//! The class `Element`.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
};

use pyo3::{
    IntoPyObjectExt,
    exceptions::{PyOverflowError, PyTypeError},
    prelude::*,
    types::PyType,
};
use thompson_f::{
    draw::{self, Diagram, FileFormat},
    dynamics::{CentraliserFactor, Conjugacy, Stretch, bumps},
    group::{self, Action, Element, Fraction, TreePair, Walker},
    notation::{MAX_LETTERS, Wanted},
    operations::{
        DrawFigure, Picture,
        export::{latex, link},
        within_letter_limit,
    },
};

use crate::{
    interruptible::interruptibly,
    options::named,
    reading::{Reader, warn},
    values::{Object, fraction, fraction_like, natural, power_of_two, record, refusal, to_fraction, to_integer},
};

/// Where `./run` serves the page.
const PAGE: &str = "http://127.0.0.1:4173/";
/// The version of what a pickle holds.
const PICKLE_FORMAT: u32 = 1;

/// An element of Thompson's group F. It is immutable and hashable, and equal words give equal elements.
///
/// It reads any notation that the page does. The product `f * g` is f∘g, and `g ** h` is h⁻¹gh.
///
/// >>> g = Element("x1^2 x2")
/// >>> g.length, g * ~g, Element("x1") ** Element("x0")
/// (5, Element('1'), Element('x2'))
/// >>> Element("x0")(Fraction(1, 3))
/// Fraction(1, 6)
#[pyclass(name = "Element", module = "thompson_f", frozen)]
pub struct PyElement(pub Element);

/// The iterator of `Element.shortest_words`.
#[pyclass(module = "thompson_f._core")]
pub struct ShortestWords(group::ShortestWords);

fn within_limit(element: Option<Element>) -> PyResult<PyElement> {
    within_letter_limit(element).map(PyElement).map_err(|refused| PyOverflowError::new_err(refused.to_string()))
}

/// An `Element`, or a text for one.
pub fn to_element(object: &Object, reader: &Reader) -> PyResult<Element> {
    match (object.cast::<PyElement>(), object.extract::<String>()) {
        (Ok(element), _) => Ok(element.get().0.clone()),
        (_, Ok(text)) => reader.element(object.py(), &text),
        _ => Err(PyTypeError::new_err(format!("an Element or a word is needed, and not {}", object.repr()?))),
    }
}

/// The generator with this index, which is x0¹⁻ⁿ x1 x0ⁿ⁻¹ from n = 1.
///
/// >>> x(3) * x(1) == x(1) * x(4)
/// True
#[pyfunction]
pub fn x(index: i64) -> PyResult<PyElement> {
    let allowed = u32::try_from(index).ok().filter(|&index| index as usize <= MAX_LETTERS / 2);
    Ok(PyElement(group::x(allowed.ok_or_else(|| refusal(format!("an index is from 0 to {}", MAX_LETTERS / 2)))?)))
}

/// Reads an element, a relation or a list, and says which conventions the text relied on.
///
/// >>> passage = read("x2 x1 = x1 x3")
/// >>> passage.kind, passage.holds, passage.elements
/// ('relation', True, [Element('x1 x3'), Element('x1 x3')])
#[pyfunction]
#[pyo3(signature = (text, *, capitals = None, action = "left"))]
pub fn read<'py>(py: Python<'py>, text: &str, capitals: Option<&str>, action: &str) -> PyResult<Object<'py>> {
    let reader = Reader::new(capitals, action)?;
    let (content, remarks) = reader.read(py, |remarks, settings| remarks.read("", text, Wanted::Anything, settings))?;
    let elements = Vec::from_iter(content.words().iter().map(|word| PyElement(word.into())));
    record(py, "Passage", (content.kind(), elements, content.holds(), remarks.conventions))
}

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

impl PyElement {
    /// For work that takes seconds on the longest elements.
    fn ask<T: Send + 'static>(&self, py: Python, question: impl FnOnce(&Element) -> T + Send + 'static) -> PyResult<T> {
        let element = self.0.clone();
        interruptibly(py, element.leaf_count(), move || question(&element))
    }

    /// The same about this element and another.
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

    fn figure(
        &self,
        py: Python,
        name: &str,
        action: &str,
        mono: bool,
        [width, height]: [Option<&str>; 2],
        format: FileFormat,
    ) -> PyResult<String> {
        let mut request = DrawFigure::new(Picture::Element(self.0.normal_form(), named(name)?), named(action)?, format);
        request.options.mono = mono;
        request.options.width = width.map(str::parse).transpose().map_err(refusal)?;
        request.options.height = height.map(str::parse).transpose().map_err(refusal)?;
        let drawn = interruptibly(py, self.0.leaf_count(), move || request.draw())?.map_err(refusal)?;
        warn(py, drawn.figure.notes())?;
        String::from_utf8(drawn.file()).map_err(refusal)
    }
}

#[pymethods]
impl PyElement {
    #[new]
    #[pyo3(signature = (word = "1", *, capitals = None, action = "left"))]
    fn new(py: Python, word: &str, capitals: Option<&str>, action: &str) -> PyResult<Self> {
        Ok(Self(Reader::new(capitals, action)?.element(py, word)?))
    }

    /// A pickle holds the tree pair, which unlike a word has no limit on its text.
    fn __reduce__<'py>(this: &Bound<'py, Self>) -> PyResult<(Object<'py>, (u32, String, String))> {
        let pair = this.get().0.tree_pair();
        Ok((
            this.get_type().getattr("_unpickle")?,
            (PICKLE_FORMAT, pair.domain().to_string(), pair.range().to_string()),
        ))
    }

    #[classmethod]
    fn _unpickle(_class: &Bound<PyType>, format: u32, domain: &str, range: &str) -> PyResult<Self> {
        if format != PICKLE_FORMAT {
            return Err(refusal(format!("this element was pickled in format {format}, by a later version")));
        }
        Ok(Self(Element::from(&TreePair::from_preorder(domain, range).map_err(refusal)?.word())))
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.0.hash(&mut hasher);
        hasher.finish()
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("Element('{}')", self.0)
    }

    fn __mul__(&self, other: &Self) -> PyResult<Self> {
        within_limit(Some(&self.0 * &other.0))
    }

    fn __invert__(&self) -> Self {
        Self(self.0.inverse())
    }

    fn __pow__<'py>(&self, exponent: &Object<'py>, modulus: Option<&Object>) -> PyResult<Object<'py>> {
        let py = exponent.py();
        let power = match (exponent.cast::<Self>(), modulus) {
            (_, Some(_)) => return Ok(py.NotImplemented().into_bound(py)),
            (Ok(conjugator), _) => Some(self.0.conjugated_by(&conjugator.get().0)),
            // An exponent that saturates is past the limit too, except for the identity.
            _ => {
                let exponent = i64::try_from(to_integer(exponent)?).unwrap_or(i64::MAX);
                self.0.pow_within(exponent, MAX_LETTERS)
            }
        };
        within_limit(power)?.into_bound_py_any(py)
    }

    #[pyo3(signature = (point, *, on = "interval", action = "left"))]
    fn __call__<'py>(&self, point: &Object<'py>, on: &str, action: &str) -> PyResult<Object<'py>> {
        let map = self.0.map_under(named(action)?, named(on)?);
        let image = map.evaluate_fraction(&to_fraction(point)?);
        fraction_like(point, &image.ok_or_else(|| refusal("the point is outside [0, 1]; try on='line'"))?)
    }

    /// The number of letters in a shortest word in x0 and x1.
    #[getter]
    fn length(&self) -> usize {
        self.0.length()
    }

    /// Positive powers by rising index, and then negative ones by falling index. It is also what `str` gives.
    #[getter]
    fn normal_form(&self) -> String {
        self.0.to_string()
    }

    /// The normal form, as pairs of an index and an exponent.
    ///
    /// >>> Element("x1 x0^2").syllables
    /// [(0, 2), (3, 1)]
    #[getter]
    fn syllables(&self) -> Vec<(u32, i32)> {
        self.0.normal_form().syllables().iter().map(|power| (power.index, power.exponent)).collect()
    }

    /// The number of carets in each tree of the reduced pair.
    #[getter]
    fn carets(&self) -> usize {
        self.0.tree_pair().caret_count()
    }

    /// The exponent sums of x0 and of x1.
    #[getter]
    fn abelianisation(&self) -> (i64, i64) {
        self.0.abelianisation()
    }

    /// Whether it is the identity.
    #[getter]
    fn is_identity(&self) -> bool {
        self.0.is_identity()
    }

    /// g⁻¹h⁻¹gh, where g is this element.
    fn commutator(&self, h: &Self) -> PyResult<Self> {
        within_limit(Some(self.0.commutator(&h.0)))
    }

    /// The domain and the range tree, in preorder with 1 for a caret and 0 for a leaf.
    ///
    /// >>> x(0).tree_pair()
    /// ('10100', '11000')
    #[pyo3(signature = (*, action = "left"))]
    fn tree_pair(&self, action: &str) -> PyResult<(String, String)> {
        let pair = self.0.tree_pair_under(named(action)?);
        Ok((pair.domain().to_string(), pair.range().to_string()))
    }

    /// The points at which the slope changes, each with its image.
    ///
    /// >>> x(0).breakpoints()[1]
    /// (Fraction(1, 2), Fraction(1, 4))
    #[pyo3(signature = (*, on = "interval", action = "left"))]
    fn breakpoints<'py>(&self, py: Python<'py>, on: &str, action: &str) -> PyResult<Vec<(Object<'py>, Object<'py>)>> {
        let map = self.0.map_under(named(action)?, named(on)?);
        let exact = |number| py.check_signals().and_then(|()| fraction(py, &Fraction::from(number)));
        map.breakpoints().map(|point| Ok((exact(point.x)?, exact(point.y)?))).collect()
    }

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

    /// The centraliser, as a direct product of copies of F and Z from left to right.
    ///
    /// >>> [factor.group for factor in x(1).centraliser()]
    /// ['F', 'Z']
    fn centraliser<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let as_record = |factor: CentraliserFactor| {
            record(py, "Subgroup", (factor.group_name(), Vec::from_iter(factor.generators().iter().cloned().map(Self))))
        };
        // All the factors can take quadratic time, so they are listed only while this call waits for them.
        let this_call = Arc::new(());
        let caller = Arc::downgrade(&this_call);
        let factors = self.ask(py, move |g| {
            g.dynamics().centraliser().take_while(|_| caller.upgrade().is_some()).collect::<Result<Vec<_>, _>>()
        })?;
        let records = factors.map_err(refusal)?.into_iter().map(as_record);
        record(py, "Pieces", (records.collect::<PyResult<Vec<_>>>()?,))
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

    /// The normal form as LaTeX.
    ///
    /// >>> print((x(1) * x(0)).latex().strip())
    /// $x_0 x_2$
    fn latex(&self) -> PyResult<String> {
        latex::word(&self.0.normal_form()).map_err(refusal)
    }

    /// An SVG file of one of its pictures. A width, or a greatest height, is a text such as '8cm'.
    #[pyo3(signature = (diagram = "forest", *, action = "left", mono = false, width = None, height = None))]
    fn svg(
        &self,
        py: Python,
        diagram: &str,
        action: &str,
        mono: bool,
        width: Option<&str>,
        height: Option<&str>,
    ) -> PyResult<String> {
        self.figure(py, diagram, action, mono, [width, height], FileFormat::Svg)
    }

    /// The same as a tikzpicture.
    #[pyo3(signature = (diagram = "forest", *, action = "left", mono = false, width = None, height = None))]
    fn tikz(
        &self,
        py: Python,
        diagram: &str,
        action: &str,
        mono: bool,
        width: Option<&str>,
        height: Option<&str>,
    ) -> PyResult<String> {
        self.figure(py, diagram, action, mono, [width, height], FileFormat::Tikz)
    }

    /// Jupyter shows the forest diagram, on white so that it can be read in a dark theme too.
    fn _repr_svg_(&self) -> String {
        draw::figure(&self.0, Diagram::Forest).to_svg().replacen("<svg ", "<svg style=\"background:white\" ", 1)
    }

    /// The address at which the page shows it. Without `page`, that is the one that ./run serves.
    ///
    /// >>> (x(0) * x(1)).link()
    /// 'http://127.0.0.1:4173/#word=x0+x1'
    #[pyo3(signature = (page = None))]
    fn link(&self, page: Option<&str>) -> String {
        link::link(page.unwrap_or(PAGE), &self.0.normal_form(), Diagram::Forest, Action::Left)
    }
}
