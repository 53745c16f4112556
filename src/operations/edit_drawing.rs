//! The editor of drawings. Each answer is worked out from what the link holds, and nothing is kept between them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Picture, Refusal};
use crate::{
    draw::scenes::board::{
        handles::{self, editable, with_room},
        signs::sign_for_key,
    },
    group::{Action, Drawing, DrawingKind, Edit, Element, Forest, Word},
};

/// A longer word may take seconds to draw, so a link to one waits for a click.
pub const MAX_LETTERS_UNASKED: usize = 200_000;

/// A wider drawing is many screens of scrolling, and each step of Undo holds a copy of it.
const MAX_DRAWN_LEAVES: usize = 200;

#[derive(Deserialize, Tsify)]
pub struct Sketch {
    word: String,
    #[tsify(optional)]
    drawing: Option<String>,
    kind: DrawingKind,
    pub action: Action,
}

#[derive(Clone, Copy, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Tool {
    Split,
    Prune,
    Join,
    Part,
    Point,
}

/// An edit at one place of one half.
#[derive(Clone, Copy, Serialize, Deserialize, Tsify)]
pub struct Touch {
    tool: Tool,
    half: Forest,
    place: usize,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Change {
    Touch(Touch),
    /// The first common caret.
    Cancel,
    Swap,
    Clear,
}

impl Tool {
    /// Its handle as SVG, for the key.
    pub fn sign(self) -> String {
        sign_for_key(Touch { tool: self, half: Forest::Top, place: 0 }.edit()).to_svg()
    }
}

impl Touch {
    fn of(edit: Edit) -> Option<Self> {
        let (tool, which, place) = match edit {
            Edit::Split(which, leaf) => (Tool::Split, which, leaf),
            Edit::Prune(which, gap) => (Tool::Prune, which, gap),
            Edit::Join(which, gap) => (Tool::Join, which, gap),
            Edit::Part(which, gap) => (Tool::Part, which, gap),
            Edit::Point(which, leaf) => (Tool::Point, which, leaf),
            Edit::Cancel(_) | Edit::Swap => return None,
        };
        Some(Self { tool, half: which, place })
    }

    fn edit(self) -> Edit {
        let edit = match self.tool {
            Tool::Split => Edit::Split,
            Tool::Prune => Edit::Prune,
            Tool::Join => Edit::Join,
            Tool::Part => Edit::Part,
            Tool::Point => Edit::Point,
        };
        edit(self.half, self.place)
    }

    /// The handle that stands where this one did, once its edit has been made to the drawing.
    fn successor(self, before: &Drawing) -> Self {
        match self.tool {
            Tool::Split | Tool::Point => self,
            Tool::Join => Self { tool: Tool::Part, ..self },
            Tool::Part => Self { tool: Tool::Join, ..self },
            Tool::Prune => {
                let caret = before.half(self.half).trees().carets[self.place];
                Self { tool: Tool::Split, place: caret.map_or(0, |caret| caret.first_leaf), ..self }
            }
        }
    }
}

fn within_limit(drawing: Drawing) -> Result<Drawing, Refusal> {
    let leaves = drawing.leaf_count(Forest::Top).max(drawing.leaf_count(Forest::Bottom));
    let refusal =
        || Refusal::Request(format!("the editor takes up to {MAX_DRAWN_LEAVES} leaves, and this needs {leaves}"));
    (leaves <= MAX_DRAWN_LEAVES).then_some(drawing).ok_or_else(refusal)
}

impl Sketch {
    /// The word's element, unless working it out would hold up the page.
    fn element(&self) -> Result<Option<Element>, Refusal> {
        let word: Word = self.word.parse().map_err(Refusal::request)?;
        Ok((word.letter_count() <= MAX_LETTERS_UNASKED).then(|| Element::from(&word)))
    }

    fn drawing(&self, element: Option<&Element>) -> Result<Drawing, Refusal> {
        let kind = self.kind;
        let drawn = self.drawing.as_deref().map(str::parse::<Drawing>).transpose()?;
        let drawing = drawn.filter(|drawing| drawing.kind() == kind).or_else(|| Some(Drawing::new(element?, kind)));
        within_limit(with_room(drawing.ok_or_else(|| Refusal::request("the word is too long to be drawn by hand"))?))
    }
}

#[derive(Serialize, Tsify)]
pub struct Handle {
    touch: Touch,
    x: f64,
    y: f64,
    line: usize,
    name: String,
    /// Whether it is where a pointer is.
    is_current: bool,
}

#[derive(Serialize, Tsify)]
pub struct EditorView {
    svg: String,
    width: f64,
    handles: Vec<Handle>,
    /// The text that a link holds for it.
    drawing: String,
    /// Missing while the drawing is unfinished, and then `hint` says what it lacks.
    normal_form: Option<String>,
    hint: Option<String>,
    is_the_word: bool,
    common_carets: usize,
}

fn hint(drawing: &Drawing, action: Action) -> Option<String> {
    let [top, bottom] = [Forest::Top, Forest::Bottom].map(|which| drawing.leaf_count(which));
    let (domain, range) = if action == Action::Left { (bottom, top) } else { (top, bottom) };
    let noun = if domain == 1 { "leaf" } else { "leaves" };
    let smaller = if domain < range { "domain" } else { "range" };
    let lacking = domain.abs_diff(range);
    (lacking > 0).then(|| {
        format!("The domain has {domain} {noun} and the range has {range}. The {smaller} needs {lacking} more.")
    })
}

#[derive(Serialize, Tsify)]
pub struct Changed {
    drawing: String,
    /// Missing while the drawing is unfinished.
    normal_form: Option<String>,
    is_the_word: bool,
    /// Where the keyboard's place should go.
    next: Option<Touch>,
}

impl Sketch {
    pub fn view(&self, width: f64, height: f64) -> Result<EditorView, Refusal> {
        let of_word = self.element()?;
        let drawing = self.drawing(of_word.as_ref())?;
        let action = self.action;
        let (figure, handles) = editable(&drawing, action, (width, height));
        let handles = handles.into_iter().filter_map(|handle| {
            let handles::Handle { edit, at: (x, y), line, is_current, name } = handle;
            Some(Handle { touch: Touch::of(edit)?, x, y, line, name, is_current })
        });
        let drawn = drawing.element();
        Ok(EditorView {
            svg: figure.to_batched_svg(),
            width: figure.width,
            handles: handles.collect(),
            drawing: drawing.to_string(),
            normal_form: drawn.as_ref().map(Element::to_string),
            hint: hint(&drawing, action),
            is_the_word: drawn.is_some() && drawn == of_word,
            common_carets: drawing.common_carets().len(),
        })
    }

    pub fn changed(&self, change: Change) -> Result<Changed, Refusal> {
        let of_word = self.element()?;
        let before = || self.drawing(of_word.as_ref());
        let (edited, next) = match change {
            Change::Clear => (Drawing::new(&Element::identity(), self.kind), None),
            Change::Swap => (before()?.edited(Edit::Swap)?, None),
            Change::Cancel => {
                let before = before()?;
                let gap = before.common_carets().first().copied().unwrap_or_default();
                (before.edited(Edit::Cancel(gap))?, None)
            }
            Change::Touch(touch) => {
                let before = before()?;
                (before.edited(touch.edit())?, Some(touch.successor(&before)))
            }
        };
        let first_used = edited.support().start;
        let drawing = within_limit(with_room(edited))?;
        // Making room on the left renumbers the leaves.
        let shift = drawing.support().start - first_used;
        let drawn = drawing.element();
        Ok(Changed {
            drawing: drawing.to_string(),
            normal_form: drawn.as_ref().map(Element::to_string),
            is_the_word: drawn.is_some() && drawn == of_word,
            next: next.map(|touch| Touch { place: touch.place + shift, ..touch }),
        })
    }

    /// For a file, without the spare leaves that the editor adds.
    pub fn picture(&self) -> Result<Picture, Refusal> {
        Ok(Picture::Drawing(self.drawing(self.element()?.as_ref())?.trimmed()))
    }
}
