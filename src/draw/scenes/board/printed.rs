//! A board, and a strip of boards, laid out for a page of a paper.

use super::{
    content::Board,
    layout::{NAME_SIZE, SLOPE, Spacing},
};
use crate::{
    draw::{
        figure::{Anchor, Colour, Figure, Mark, Role, Text},
        options::FigureOptions,
        printable::{Choice, Printable},
        render::typeset,
    },
    group::{Action, Stage},
};

const PITCH_ALONE: f64 = 32.0;
const PITCH_IN_A_STRIP: f64 = 22.0;
/// Panels go one under the other when side by side their leaves would be closer than this.
const LEAST_PITCH_ACROSS: f64 = 10.0;
/// However deep the trees are, a board is no taller than this.
const TALLEST_BOARD: f64 = 600.0;
/// The widths that a file with no width of its own is kept to.
const WIDEST_BOARD: f64 = 8000.0;
const WIDEST_STRIP: f64 = 900.0;
const TITLE_ROOM: f64 = 30.0;
const BETWEEN_STAGES: (f64, f64) = (36.0, 18.0);

/// All the stages of a product in one figure, each under its number and its title.
pub struct Strip {
    stages: Vec<(String, Board)>,
}

impl Board {
    fn printed_spacing(&self, pitch: f64, options: &FigureOptions, widest: f64) -> Spacing {
        let usual = self.spacing(pitch);
        let across = Spacing {
            is_chain: usual.is_chain && options.side_by_side,
            has_numbers: options.leaf_numbers.unwrap_or(usual.has_numbers),
            has_pointers: usual.has_pointers && options.pointers,
            ..usual
        };
        let fit = |spacing: Spacing| {
            let narrowed = self.fitted(spacing, (widest, f64::INFINITY));
            self.fitted(Spacing { level: SLOPE * narrowed.pitch, ..narrowed }, (widest, TALLEST_BOARD))
        };
        let fitted = fit(across);
        if fitted.pitch < LEAST_PITCH_ACROSS { fit(Spacing { is_across: false, ..across }) } else { fitted }
    }
}

impl Printable for Board {
    fn offers(&self) -> Vec<Choice> {
        match self.has_forests() {
            true => vec![Choice::Pointers, Choice::LeafNumbers],
            false => vec![Choice::Labels, Choice::LeafNumbers, Choice::SideBySide],
        }
    }

    fn lay_out(&self, options: &FigureOptions, widest: f64) -> Figure {
        let spacing = self.printed_spacing(PITCH_ALONE, options, widest.min(WIDEST_BOARD));
        let layout = self.layout(&spacing, (0.0, 0.0));
        self.figure_of(layout.marks(&spacing), layout.size)
    }

    fn numbers_its_leaves(&self) -> bool {
        !self.has_forests()
    }
}

impl Strip {
    /// The stages, in order.
    pub fn new(stages: &[Stage], action: Action) -> Self {
        let title = |number: usize, stage: &Stage| {
            let [left, right] = stage.names;
            let in_maths = |word: &str| {
                if word.chars().eq([left]) || word.chars().eq([right]) { format!("${word}$") } else { word.to_owned() }
            };
            format!("{number}. {}", Vec::from_iter(stage.title().split(' ').map(in_maths)).join(" "))
        };
        let numbered = (1..).zip(stages);
        Self {
            stages: numbered.map(|(number, stage)| (title(number, stage), Board::of_stage(stage, action))).collect(),
        }
    }
}

/// A stage of a strip, and the room that it takes.
struct Cell<'a> {
    title: Text,
    board: &'a Board,
    spacing: Spacing,
    width: f64,
}

impl Printable for Strip {
    fn offers(&self) -> Vec<Choice> {
        self.stages.first().map_or_else(Vec::new, |(_, board)| board.offers())
    }

    fn numbers_its_leaves(&self) -> bool {
        self.stages.iter().any(|(_, board)| board.numbers_its_leaves())
    }

    /// The stages fill lines from the left, as words do, and all have one pitch so that they can be compared.
    fn lay_out(&self, options: &FigureOptions, widest: f64) -> Figure {
        let widest = if widest.is_finite() { widest } else { WIDEST_STRIP };
        let pitches =
            self.stages.iter().map(|(_, board)| board.printed_spacing(PITCH_IN_A_STRIP, options, widest).pitch);
        let pitch = pitches.fold(PITCH_IN_A_STRIP, f64::min);
        let line_width =
            |line: &[Cell]| line.iter().map(|cell| cell.width + BETWEEN_STAGES.0).sum::<f64>() - BETWEEN_STAGES.0;

        let mut lines: Vec<Vec<Cell>> = Vec::new();
        for (title, board) in &self.stages {
            let title = Text::Words(title.clone());
            let spacing = board.printed_spacing(pitch, options, widest);
            let width = board.size(&spacing).0.max(typeset::width(&title, NAME_SIZE));
            let cell = Cell { title, board, spacing, width };
            match lines.last_mut() {
                Some(line) if line_width(line) + BETWEEN_STAGES.0 + width <= widest => line.push(cell),
                _ => lines.push(vec![cell]),
            }
        }

        let width = lines.iter().map(|line| line_width(line)).fold(0.0, f64::max);
        let mut marks = Vec::new();
        let mut top = 0.0;
        for line in &lines {
            let mut left = (width - line_width(line)) / 2.0;
            let mut tallest: f64 = 0.0;
            for Cell { title, board, spacing, width } in line {
                let at = (left + width / 2.0, top + NAME_SIZE / 2.0);
                marks.push(Mark::text(at, title.clone(), NAME_SIZE, Anchor::Middle, Colour::Ink).named(Role::Caption));
                let layout = board.layout(spacing, (at.0 - board.size(spacing).0 / 2.0, top + TITLE_ROOM));
                marks.extend(layout.marks(spacing));
                tallest = tallest.max(layout.size.1);
                left += width + BETWEEN_STAGES.0;
            }
            top += TITLE_ROOM + tallest + BETWEEN_STAGES.1;
        }
        let told = (1..).zip(&self.stages).map(|(number, (_, board))| format!(" {number}. {}", board.description));
        let description = format!("A product in {} stages.{}", self.stages.len(), String::from_iter(told));
        Figure { width, height: top - BETWEEN_STAGES.1, description, greatest_zoom: 1.0, marks }
    }
}
