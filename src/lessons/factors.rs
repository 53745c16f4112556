//! Why each gap has its factor in the number of shortest words, and the lesson that shows it.

use serde::Serialize;

use crate::{
    draw::scenes::{self, viewport::Target},
    group::{
        Action, Element, Forest, Generator, Label, Side,
        shortest::spans::{BOTH_LEFT, BOTH_RIGHT, Spans},
    },
};

/// The lesson draws its diagram once for each column, and lists every factor.
pub const MAX_LESSON_LEAVES: usize = 40;
const WORDS_LISTED: usize = 24;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct GapFactor {
    /// As in `X/R`.
    pub labels: String,
    /// There is none if it is a fraction too long to show.
    pub factor: Option<String>,
    pub reason: String,
}

impl GapFactor {
    /// Columns are counted from 0. There is none past the last.
    pub fn of_column(element: &Element, column: usize) -> Option<Self> {
        (column + 1 < element.leaf_count()).then(|| Self::new(&Spans::new(element), column + 1))
    }

    fn new(spans: &Spans, gap: usize) -> Self {
        let column = spans.columns()[gap];
        let reason = match column {
            BOTH_LEFT => format!(
                "The pointer can go left at any moment that it is here: 1, plus {} for carets, plus its mean steps to the right.",
                spans.starting_at(gap).len() - 1
            ),
            BOTH_RIGHT => {
                format!("{} Joining over it doubles that.", choices(spans, gap))
            }
            _ if column.is_free() => choices(spans, gap),
            _ if column.top == Label::L || column.bottom == Label::L => {
                "The pointer crosses it once, at a moment that is forced.".to_owned()
            }
            _ => "The pointer never crosses it.".to_owned(),
        };
        let factor = spans.factor(gap).map_or(Some("1".to_owned()), |factor| factor.short_text());
        Self { labels: format!("{}/{}", column.top, column.bottom), factor, reason }
    }
}

fn choices(spans: &Spans, gap: usize) -> String {
    let kinds = [(Some(Forest::Top), "top subtree"), (Some(Forest::Bottom), "bottom subtree"), (None, "leaf")];
    let mut listed = Vec::new();
    for (forest, noun) in kinds {
        match spans.ending_at(gap).filter(|span| span.forest == forest).count() {
            0 => {}
            1 => listed.push(format!("1 {noun}")),
            count => listed.push(format!("{count} {noun}s")),
        }
    }
    format!("The pointer can cross it from any shaded span: {}.", listed.join(", "))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct ProductLesson {
    pub normal_form: String,
    pub count: String,
    /// The first few, as the search lists them.
    pub words: Vec<String>,
    pub svg: String,
    /// Each with the picture in which it is marked.
    pub columns: Vec<(GapFactor, String)>,
    /// Each letter, and the normal form of the element with that letter on its left, unless that is too large.
    pub neighbours: Vec<(String, Option<String>)>,
}

impl ProductLesson {
    /// There is none past [`MAX_LESSON_LEAVES`].
    pub fn new(element: &Element) -> Option<Self> {
        let fits = |element: &Element| element.leaf_count() <= MAX_LESSON_LEAVES;
        if !fits(element) {
            return None;
        }
        let spans = Spans::new(element);
        let scene = scenes::forests_with_factors(element, Action::Left);
        let svg = |marked: Option<&Target>| scene.figure(&scene.natural_viewport(), marked).to_svg();
        let column = |gap: usize| (GapFactor::new(&spans, gap), svg(Some(&Target::Column(gap - 1))));
        let neighbour = |letter: Generator| {
            let (product, _) = element.multiplied(Side::Left, letter);
            (letter.to_string(), fits(&product).then(|| product.to_string()))
        };
        Some(Self {
            normal_form: element.to_string(),
            count: element.shortest_word_count().to_string(),
            words: element.shortest_words().take(WORDS_LISTED).map(|word| word.to_string()).collect(),
            svg: svg(None),
            columns: (1..element.leaf_count()).map(column).collect(),
            neighbours: Generator::ALL.map(neighbour).into(),
        })
    }
}
