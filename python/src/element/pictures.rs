//! An element as a formula, a picture or a link.

use pyo3::prelude::*;
use thompson_f::{
    draw::{self, Diagram, FileFormat},
    group::Action,
    operations::{
        DrawFigure, Picture,
        export::{latex, link},
    },
};

use super::PyElement;
use crate::{
    interruptible::interruptibly,
    options::named,
    reading::warn,
    tables::class,
    values::{Object, refusal},
};

/// Where `./run` serves the page.
const PAGE: &str = "http://127.0.0.1:4173/";

impl PyElement {
    fn figure(
        &self,
        py: Python,
        name: &str,
        action: &str,
        mono: bool,
        size: [Option<&str>; 2],
        format: FileFormat,
    ) -> PyResult<String> {
        let request = DrawFigure::new(Picture::Element(self.0.normal_form(), named(name)?), named(action)?, format);
        figure_file(py, request, self.0.leaf_count(), mono, size)
    }
}

pub fn figure_file(
    py: Python,
    mut request: DrawFigure,
    leaves: usize,
    mono: bool,
    [width, height]: [Option<&str>; 2],
) -> PyResult<String> {
    request.options.mono = mono;
    request.options.width = width.map(str::parse).transpose().map_err(refusal)?;
    request.options.height = height.map(str::parse).transpose().map_err(refusal)?;
    let drawn = interruptibly(py, leaves, move || request.draw())?.map_err(refusal)?;
    warn(py, drawn.figure.notes())?;
    String::from_utf8(drawn.file()).map_err(refusal)
}

#[pymethods]
impl PyElement {
    /// The normal form as LaTeX.
    ///
    /// >>> print((x(1) * x(0)).latex().strip())
    /// $x_0 x_2$
    fn latex(&self) -> PyResult<String> {
        latex::word(&self.0.normal_form()).map_err(refusal)
    }

    /// What Sage's `latex` and `show` ask for.
    fn _latex_(&self) -> String {
        latex::formula(&self.0.normal_form())
    }

    /// An SVG file of one of its pictures, which a notebook shows. A width, or a greatest height, is a text such as '8cm'.
    #[pyo3(signature = (diagram = "forest", *, action = "left", mono = false, width = None, height = None))]
    fn svg<'py>(
        &self,
        py: Python<'py>,
        diagram: &str,
        action: &str,
        mono: bool,
        width: Option<&str>,
        height: Option<&str>,
    ) -> PyResult<Object<'py>> {
        class(py, "Svg")?.call1((self.figure(py, diagram, action, mono, [width, height], FileFormat::Svg)?,))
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
    pub(super) fn _repr_svg_(&self) -> String {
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
