//! A table of terms, with every digit. Long numbers wrap within their column, and a long table runs over pages.

use super::{
    LINE_WIDTH, TooLarge,
    cells::{self, Piece},
};

/// A table that is too wide is set in `\footnotesize`, and then this much of it fits a line.
const SMALL_LINE_WIDTH: f64 = 345.0;
/// LaTeX's space between two columns.
const COLUMN_GAP: f64 = 12.0;
/// So many lines fit any page. Neither a `tabular` nor a row can break.
const MAX_UNBROKEN_LINES: usize = 32;

struct Column {
    /// Of its widest cell, on one line.
    natural: f64,
    /// Of its widest word.
    least: f64,
    is_numeric: bool,
}

impl Column {
    fn new<'a>(heading: &'a str, body: impl Iterator<Item = &'a str> + Clone) -> Self {
        let widest = |measure: fn(&str) -> f64| body.clone().chain([heading]).map(measure).fold(0.0, f64::max);
        let is_numeric = body.clone().all(|cell| cell.is_empty() || cells::is_number(cell));
        Self { natural: widest(cells::width), least: widest(cells::least_width), is_numeric }
    }

    /// Its width, if none is to be wider than `limit` that can help it.
    fn within(&self, limit: f64) -> f64 {
        self.natural.min(limit.max(self.least))
    }
}

/// Cells are plain text, such as `f(n)`, `x0^-1` or `1.5e-7`.
pub fn table(headings: &[String], rows: &[Vec<String>]) -> Result<String, TooLarge> {
    let column = |place: usize| {
        Column::new(&headings[place], rows.iter().map(move |row| row.get(place).map_or("", String::as_str)))
    };
    let columns = Vec::from_iter((0..headings.len()).map(column));
    let gaps = COLUMN_GAP * columns.len().saturating_sub(1) as f64;
    let total = |limit: f64| gaps + columns.iter().map(|column| column.within(limit)).sum::<f64>();
    let is_small = total(f64::INFINITY) > LINE_WIDTH;
    let limits = (0..=SMALL_LINE_WIDTH as u32).rev().map(f64::from);
    let limit = limits.into_iter().find(|&limit| total(limit) <= SMALL_LINE_WIDTH).ok_or(TooLarge::Columns)?;
    // The width of each column that wraps.
    let rooms =
        Vec::from_iter(columns.iter().map(|column| Some(column.within(limit)).filter(|&room| room < column.natural)));

    let alignment = |(column, room): (&Column, &Option<f64>)| match room {
        Some(room) => format!("p{{{:.3}\\linewidth}}", room / SMALL_LINE_WIDTH),
        None => (if column.is_numeric { "r" } else { "l" }).to_owned(),
    };
    let alignments = String::from_iter(columns.iter().zip(&rooms).map(alignment));
    let (head, head_lines) = row(headings, &rooms);
    let (body, lines): (String, Vec<usize>) = rows.iter().map(|cells| row(cells, &rooms)).unzip();
    let size = if is_small { "\\footnotesize" } else { "" };
    Ok(if head_lines + lines.iter().sum::<usize>() <= MAX_UNBROKEN_LINES {
        format!(
            "\\begin{{center}}{size}\n\\begin{{tabular}}{{@{{}}{alignments}@{{}}}}\n\\hline\n{head}\\hline\n{body}\\hline\n\
             \\end{{tabular}}\n\\end{{center}}\n"
        )
    } else {
        format!(
            "% Needs \\usepackage{{longtable}}.\n\\begingroup{size}\n\\begin{{longtable}}{{@{{}}{alignments}@{{}}}}\n\\hline\n\
             {head}\\hline\\endhead\n{body}\\hline\n\\end{{longtable}}\n\\endgroup\n"
        )
    })
}

/// The source of a row, and its height in lines. A cell that is taller than a page goes on in further rows.
fn row(cells: &[String], rooms: &[Option<f64>]) -> (String, usize) {
    let lines_of = |(cell, room): (&String, &Option<f64>)| match *room {
        Some(room) => wrapped(cells::pieces(cell, room), room),
        None => vec![cells::whole(cell)],
    };
    let cells = Vec::from_iter(cells.iter().zip(rooms).map(lines_of));
    let height = cells.iter().map(Vec::len).max().unwrap_or(1);
    // \raggedright gives \\ another meaning.
    let ending = if rooms.last().is_some_and(Option::is_some) { "\\tabularnewline" } else { "\\\\" };
    let part = |first: usize| {
        let cell = |(lines, room): (&Vec<String>, &Option<f64>)| {
            let text = String::from_iter(lines.iter().skip(first).take(MAX_UNBROKEN_LINES).cloned());
            format!("{}{}", if room.is_some() { "\\raggedright " } else { "" }, text.trim_end())
        };
        format!("{} {ending}\n", Vec::from_iter(cells.iter().zip(rooms).map(cell)).join(" & "))
    };
    ((0..height).step_by(MAX_UNBROKEN_LINES).map(part).collect(), height)
}

/// The lines that the pieces would take at most. TeX breaks them afresh.
fn wrapped(pieces: Vec<Piece>, room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut used = 0.0;
    for piece in pieces {
        match lines.last_mut().filter(|_| used + piece.width <= room) {
            Some(line) => {
                *line += &piece.source;
                used += piece.width;
            }
            None => {
                lines.push(piece.source);
                used = piece.width;
            }
        }
    }
    lines
}
