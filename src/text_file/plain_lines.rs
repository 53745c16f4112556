//! Takes from a file of numbers what every reader would skip, and leaves each line under its own number.

use super::{TableFault, is_blank, is_lost_value, numbered_lines};

/// More lines than a file within the other limits has. It keeps a refusal quick.
const MAX_LINES: usize = 2_000_000;
/// Far more than any reader takes in one number. Such a run is refused before the stages that would each copy it.
const MAX_DIGITS_IN_A_ROW: usize = 1_000_000;

/// The text with LF line ends, and with comments, code fences and a spreadsheet's `sep=` line left blank.
///
/// GAP, Maple and Mathematica break a long line with a backslash. Such lines are joined, and blank ones follow to keep
/// the count.
pub(crate) fn plain_lines(text: &str) -> Result<String, TableFault> {
    let mut plain = String::with_capacity(text.len() + 1);
    // Some programs indent what follows a break. In a list with commas, those spaces cannot part two numbers.
    let has_commas = text.contains(',');
    let mut breaks = 0;
    for (number, line) in numbered_lines(text) {
        if number > MAX_LINES {
            return Err(TableFault(number, format!("it is past the limit of {MAX_LINES} lines")));
        }
        if has_endless_number(line) {
            return Err(TableFault(
                number,
                format!("a number has over {MAX_DIGITS_IN_A_ROW} digits, far past the limit"),
            ));
        }
        let line = line.trim_matches(|c: char| is_blank(c) && !c.is_whitespace());
        let is_continuation = breaks > 0;
        let content = line.trim_start();
        if !is_continuation && is_skipped(content) {
            plain.push('\n');
            continue;
        }
        let is_inside_number =
            plain.ends_with(|c: char| c.is_ascii_digit()) && content.starts_with(|c: char| c.is_ascii_digit());
        if is_continuation && is_inside_number && !has_commas && line.len() - content.len() > 1 {
            let cause = "the spaces after a line break may part two numbers, or indent the rest of one; join the lines";
            return Err(TableFault(number, cause.into()));
        }
        let line = if is_continuation && is_inside_number && has_commas { content } else { line };
        // Two backslashes end a row in LaTeX.
        match line.trim_end().strip_suffix('\\').filter(|start| !start.ends_with('\\')) {
            Some(start) => {
                plain.push_str(start);
                breaks += 1;
            }
            None => {
                plain.push_str(line);
                plain.extend(std::iter::repeat_n('\n', std::mem::take(&mut breaks) + 1));
            }
        }
    }
    if breaks > 0 {
        let cause = "it ends with a backslash, so the rest of its last number may be missing";
        return Err(TableFault(numbered_lines(text).count(), cause.into()));
    }
    Ok(if plain.contains('−') { plain.replace('−', "-") } else { plain })
}

fn has_endless_number(line: &str) -> bool {
    let is_endless = |digits: &[u8]| digits.len() > MAX_DIGITS_IN_A_ROW;
    line.len() > MAX_DIGITS_IN_A_ROW && line.as_bytes().split(|byte| !byte.is_ascii_digit()).any(is_endless)
}

fn is_skipped(line: &str) -> bool {
    let unquoted = line.trim_start_matches('"');
    let is_comment = unquoted.starts_with('#') && !is_lost_value(unquoted);
    line.is_empty() || is_comment || line.starts_with("```") || unquoted.starts_with("sep=")
}
