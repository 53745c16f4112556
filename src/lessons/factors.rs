//! Why each gap has its factor in the number of shortest words, and the lesson that shows it.

use serde::Serialize;

use crate::{
    draw::scenes::{self, viewport::Target},
    group::{
        Action, Element, Forest, Generator, Label, Side,
        shortest::spans::{BOTH_LEFT, BOTH_RIGHT, Spans},
    },
};

/// The lesson has a button for each gap, and a product is written out up to the same size.
pub const MAX_LESSON_LEAVES: usize = 100;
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
                "The pointer must go left over this gap and come back. It can set out whenever it is beside the gap: when it \
                 first arrives, after making a caret that starts here (there are {}), or on coming back from a trip to the \
                 right. The number of those trips depends on the other choices, so the factor is a mean.",
                spans.starting_at(gap).len() - 1
            ),
            BOTH_RIGHT => format!(
                "The pointer has two ways past this gap, of equal length: cross it and come back, or join the two trees \
                 here and part them later. {} Each of those counts twice.",
                choices(spans, gap)
            ),
            _ if column.is_free() => format!("The pointer must cross this gap and come back. {}", choices(spans, gap)),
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
    format!("It can set out from any marked tree that ends here: {}.", listed.join(", "))
}

/// The factors other than 1.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct FactorPowers(Vec<FactorPower>);

/// One value of a factor, and the columns that have it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct FactorPower {
    factor: String,
    columns: Vec<usize>,
}

impl FactorPowers {
    /// In the order in which they first occur. There are none past [`MAX_LESSON_LEAVES`], or if one is too long to show.
    pub fn new(element: &Element) -> Option<Self> {
        let spans = (element.leaf_count() <= MAX_LESSON_LEAVES).then(|| Spans::new(element))?;
        let mut powers: Vec<FactorPower> = Vec::new();
        for column in 0..element.leaf_count() - 1 {
            let Some(factor) = spans.factor(column + 1) else { continue };
            let factor = factor.short_text()?;
            match powers.iter_mut().find(|power| power.factor == factor) {
                Some(power) => power.columns.push(column),
                None if factor == "1" => {}
                None => powers.push(FactorPower { factor, columns: vec![column] }),
            }
        }
        Some(Self(powers))
    }
}

/// The diagram with its factors. A marked column shows the spans that make its own.
pub fn picture_of_factors(element: &Element, action: Action, marked: Option<usize>) -> String {
    let scene = scenes::forests_with_factors(element, action);
    scene.figure(&scene.natural_viewport(), marked.map(Target::Column).as_ref()).to_svg()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct ProductLesson {
    pub normal_form: String,
    pub count: String,
    /// The first few, as the search lists them.
    pub words: Vec<String>,
    pub powers: Option<FactorPowers>,
    pub columns: Vec<GapFactor>,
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
        let neighbour = |letter: Generator| {
            let (product, _) = element.multiplied(Side::Left, letter);
            (letter.to_string(), fits(&product).then(|| product.to_string()))
        };
        Some(Self {
            normal_form: element.to_string(),
            count: element.shortest_word_count().to_string(),
            words: element.shortest_words().take(WORDS_LISTED).map(|word| word.to_string()).collect(),
            powers: FactorPowers::new(element),
            columns: (1..element.leaf_count()).map(|gap| GapFactor::new(&spans, gap)).collect(),
            neighbours: Generator::ALL.map(neighbour).into(),
        })
    }
}
