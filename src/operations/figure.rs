//! Any picture as a file for a paper, with the link that reopens it.

use super::{
    Named, Refusal,
    export::link::{as_field, knot_link, link, orbit_fields, pair_link, strands_link, subgroup_link},
    multiply::{Multiplication, drawing_link},
};
use crate::{
    draw::{
        Diagram, Export, FigureOptions, FileFormat, StrandSteps,
        printable::{Choice, Printable},
        scenes::{
            self,
            board::{Board, Strip},
            link::KnotStage,
            on_paper::OnPaper,
        },
        strands::{annular, annular_pair},
    },
    group::{Action, Drawing, Element, Model, Word},
    knots::Link,
    subgroups::{
        Subgroup,
        steps::{Step, folding},
    },
};

/// More than any reduction that can be drawn has, so in a link it means the last.
const LAST_STEP: usize = 999;

/// The pictures of one element.
#[derive(Clone, Copy)]
pub enum View {
    Diagram(Diagram),
    /// A step from its strand diagram towards the reduced annular one, counted from 1.
    Strands(usize),
    Annular,
    Knot(KnotStage),
}

/// The pictures of a subgroup. Steps count from 1.
pub enum CoreView {
    Core,
    Folding(usize),
    /// As far as one leaf of an element, or without one as far as it goes.
    Trace(Word, Option<usize>),
}

impl CoreView {
    /// All of them, and not only the one that is chosen.
    pub fn steps(&self, subgroup: &Subgroup) -> Result<Vec<Step>, Refusal> {
        Ok(match self {
            Self::Core => vec![subgroup.core().as_tree()?],
            Self::Folding(_) => folding(subgroup.generators())?.0,
            Self::Trace(word, _) => subgroup.core().trace(&word.into())?,
        })
    }
}

impl Named for View {
    const ARGUMENT: &str = "diagram";
    const NAMES: &[(&str, Self)] = &[
        ("forest", Self::Diagram(Diagram::Forest)),
        ("tree-pair", Self::Diagram(Diagram::TreePair)),
        ("graph", Self::Diagram(Diagram::Graph(Model::Interval))),
        ("graph-on-line", Self::Diagram(Diagram::Graph(Model::Line))),
        ("neighbourhood", Self::Diagram(Diagram::Neighbourhood)),
        ("geodesics", Self::Diagram(Diagram::Geodesics)),
        ("annular", Self::Annular),
        ("tait-graph", Self::Knot(KnotStage::Tait)),
        ("knot", Self::Knot(KnotStage::Link)),
    ];
}

pub enum Picture {
    Element(Word, View),
    /// The reduced annular diagrams of two elements.
    AnnularPair(Word, Word),
    /// Just as it is drawn, finished or not.
    Drawing(Drawing),
    /// One stage, counted from 1, or without one the strip of them all.
    Product(Multiplication, Option<usize>),
    Subgroup(Subgroup, CoreView),
}

pub struct DrawFigure {
    pub picture: Picture,
    pub action: Action,
    pub options: FigureOptions,
    pub format: FileFormat,
    /// An address of the page to put before the link's #. It may be empty.
    pub page: String,
}

pub struct Drawn {
    pub figure: Export,
    pub link: String,
    /// The options that this picture has, and whether each is taken.
    pub choices: Vec<(Choice, bool)>,
}

impl DrawFigure {
    /// With the usual options, and a link that has no address.
    pub fn new(picture: Picture, action: Action, format: FileFormat) -> Self {
        Self { picture, action, options: FigureOptions::default(), format, page: String::new() }
    }

    pub fn draw(&self) -> Result<Drawn, Refusal> {
        let (action, page) = (self.action, &self.page);
        Ok(match &self.picture {
            Picture::Element(word, view) => self.draw_element(word, *view)?,
            Picture::AnnularPair(g, h) => {
                self.drawn(&annular_pair(&g.into(), &h.into(), action)?, pair_link(page, [g, h], action))
            }
            Picture::Drawing(drawing) => {
                self.drawn(&Board::of_drawing(drawing, action), drawing_link(page, drawing, action))
            }
            Picture::Product(product, None) => {
                self.drawn(&Strip::new(&product.stages()?, action), product.link(page, 1))
            }
            Picture::Product(product, Some(number)) => {
                self.drawn(&Board::of_stage(&product.stage(*number)?, action), product.link(page, *number))
            }
            Picture::Subgroup(subgroup, view) => self.draw_subgroup(subgroup, view)?,
        })
    }

    fn draw_element(&self, word: &Word, view: View) -> Result<Drawn, Refusal> {
        let (action, page) = (self.action, &self.page);
        let element = &Element::from(word);
        Ok(match view {
            View::Diagram(diagram) => {
                let link = link(page, word, diagram, action) + &orbit_fields(&self.options.orbit);
                self.drawn(&OnPaper { element, diagram, action }, link)
            }
            View::Strands(step) => {
                let steps = StrandSteps::new(element, action)?;
                Refusal::unless_from_1_to(steps.count(), "step", step)?;
                self.drawn(&steps.picture(step), strands_link(page, word, action, step))
            }
            View::Annular => self.drawn(&annular(element, action)?, strands_link(page, word, action, LAST_STEP)),
            View::Knot(stage) => {
                self.drawn(&scenes::link::figure(&Link::new(element), stage)?, knot_link(page, word, action, stage))
            }
        })
    }

    fn draw_subgroup(&self, subgroup: &Subgroup, view: &CoreView) -> Result<Drawn, Refusal> {
        let steps = view.steps(subgroup)?;
        let (step, fields) = match view {
            CoreView::Core => (1, String::new()),
            CoreView::Folding(step) => (*step, format!("&show=folding&fold={step}")),
            CoreView::Trace(word, step) => {
                let step = step.unwrap_or(steps.len());
                (step, format!("&contains={}&show=trace&leaf={step}", as_field(word)))
            }
        };
        Refusal::unless_from_1_to(steps.len(), "step", step)?;
        let link = subgroup_link(&self.page, subgroup.generators(), self.action) + &fields;
        Ok(self.drawn(&scenes::labelled_trees::figure(&steps[step - 1]), link))
    }

    fn drawn(&self, picture: &dyn Printable, link: String) -> Drawn {
        let with_state = |choice: Choice| (choice, choice.is_taken(&self.options, picture.numbers_its_leaves()));
        let choices = picture.offers().into_iter().map(with_state).collect();
        Drawn { figure: Export::new(picture, &self.options, self.format), link, choices }
    }
}

impl Drawn {
    pub fn file(&self) -> Vec<u8> {
        self.figure.file(&self.link)
    }
}
