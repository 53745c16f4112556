//! A table, with every digit. Long numbers wrap within their column, and a long table runs over pages.

use super::LINE_WIDTH;
use super::cells::{self, Piece};
use crate::table::{Cell, Table};

/// A table that is too wide is set in `\footnotesize`, and then this much of it fits a line.
const SMALL_LINE_WIDTH: f64 = 345.0;
/// LaTeX's space between two columns.
const COLUMN_GAP: f64 = 12.0;
/// So many lines fit any page. Neither a `tabular` nor a row can break.
const MAX_UNBROKEN_LINES: usize = 32;
/// In a table that is set in parts, a column is not made to wrap at less than this.
const COMFORTABLE_WIDTH: f64 = 80.0;

struct Column {
    place: usize,
    /// Of its widest cell, on one line.
    natural: f64,
    /// Of its widest word.
    least: f64,
    is_numeric: bool,
}

impl Column {
    fn new(table: &Table, place: usize) -> Self {
        let widest = |measure: fn(&Cell) -> f64| table.lines().map(|row| measure(&row[place])).fold(0.0, f64::max);
        let is_numeric =
            table.rows.iter().all(|row| row[place].is_blank() || cells::is_number(&row[place].to_string()));
        Self { place, natural: widest(cells::natural_width), least: widest(cells::least_width), is_numeric }
    }

    /// Its width, if none is to be wider than `limit` that can help it.
    fn within(&self, limit: f64) -> f64 {
        self.natural.min(limit.max(self.least))
    }
}

fn total_width(columns: &[&Column], limit: f64) -> f64 {
    COLUMN_GAP * (columns.len() - 1) as f64 + columns.iter().map(|column| column.within(limit)).sum::<f64>()
}

/// A table with too many columns for a page is set in parts, each of which starts with its first column.
pub fn table(table: &Table) -> String {
    let columns = Vec::from_iter((0..table.headings.len()).map(|place| Column::new(table, place)));
    let all = Vec::from_iter(&columns);
    if total_width(&all, 0.0) <= SMALL_LINE_WIDTH {
        return part(table, &all);
    }
    let mut parts = Vec::new();
    let mut chosen = vec![all[0]];
    for column in &all[1..] {
        let with_this = [&chosen[..], &[column]].concat();
        if chosen.len() > 1 && total_width(&with_this, COMFORTABLE_WIDTH) > SMALL_LINE_WIDTH {
            parts.push(part(table, &chosen));
            chosen.truncate(1);
        }
        chosen.push(column);
    }
    parts.concat() + &part(table, &chosen)
}

fn part(table: &Table, columns: &[&Column]) -> String {
    let is_small = total_width(columns, f64::INFINITY) > LINE_WIDTH;
    let mut limits = (0..=SMALL_LINE_WIDTH as u32).rev().map(f64::from);
    let limit = limits.find(|&limit| total_width(columns, limit) <= SMALL_LINE_WIDTH).unwrap_or(0.0);
    // The width of each column that wraps.
    let rooms =
        Vec::from_iter(columns.iter().map(|column| Some(column.within(limit)).filter(|&room| room < column.natural)));

    let alignment = |(column, room): (&&Column, &Option<f64>)| match room {
        Some(room) => format!("p{{{:.3}\\linewidth}}", room / SMALL_LINE_WIDTH),
        None => (if column.is_numeric { "r" } else { "l" }).to_owned(),
    };
    let alignments = String::from_iter(columns.iter().zip(&rooms).map(alignment));
    let set = |cells: &Vec<Cell>| row(columns.iter().map(|column| &cells[column.place]), &rooms);
    let (head, head_lines) = set(&table.headings);
    let (body, lines): (String, Vec<usize>) = table.rows.iter().map(set).unzip();
    let size = if is_small { "\\footnotesize" } else { "" };
    if head_lines + lines.iter().sum::<usize>() <= MAX_UNBROKEN_LINES {
        format!(
            "\\begin{{center}}{size}\n\\begin{{tabular}}{{@{{}}{alignments}@{{}}}}\n\\hline\n{head}\\hline\n{body}\\hline\n\
             \\end{{tabular}}\n\\end{{center}}\n"
        )
    } else {
        format!(
            "% Needs \\usepackage{{longtable}}.\n\\begingroup{size}\n\\begin{{longtable}}{{@{{}}{alignments}@{{}}}}\n\\hline\n\
             {head}\\hline\\endhead\n{body}\\hline\n\\end{{longtable}}\n\\endgroup\n"
        )
    }
}

/// The source of a row, and its height in lines. A cell that is taller than a page goes on in further rows.
fn row<'a>(cells: impl Iterator<Item = &'a Cell>, rooms: &[Option<f64>]) -> (String, usize) {
    let lines_of = |(cell, room): (&Cell, &Option<f64>)| match *room {
        Some(room) => wrapped(cells::pieces(cell, room), room),
        None => vec![cells::whole(cell)],
    };
    let cells = Vec::from_iter(cells.zip(rooms).map(lines_of));
    let height = cells.iter().map(Vec::len).fold(1, usize::max);
    // \raggedright gives \\ another meaning.
    let ending = if rooms.last().is_some_and(Option::is_some) { "\\tabularnewline" } else { "\\\\" };
    let part = |first: usize| {
        let cell = |(lines, room): (&Vec<String>, &Option<f64>)| {
            let text = String::from_iter(lines.iter().skip(first).take(MAX_UNBROKEN_LINES).cloned());
            format!("{}{}", if room.is_some() { "\\raggedright " } else { "" }, text.trim_end())
        };
        let source = Vec::from_iter(cells.iter().zip(rooms).map(cell)).join(" & ");
        // The end of the row before would take either of these for an argument of its own.
        let guard = if source.starts_with(['[', '*']) { "{}" } else { "" };
        format!("{guard}{source} {ending}\n")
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
