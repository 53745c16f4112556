//! Puts a number in place of the variable n, in the text of a family such as `x0^n x_{n+1}`.

/// The text with each n replaced, or `None` if it has none. The result is read as any other text is.
pub(crate) fn with_n(text: &str, n: i64) -> Option<String> {
    let mut filled = String::new();
    let mut has_variable = false;
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let (before, after) = (filled.chars().next_back(), characters.peek().copied());
        let is_script = matches!(before, Some('^' | '_'));
        // In a name such as inv or \ln it is a letter. LaTeX's x_0^nx_1 needs no space after it.
        let stands_alone = !before.is_some_and(|c| c.is_alphabetic() || c == '\\')
            && (is_script || !after.is_some_and(|c| c.is_alphabetic() || c.is_ascii_digit()));
        let replacement = match character {
            'n' if stands_alone => {
                // 2n and n(n + 1) are products.
                let times_before = if before.is_some_and(|c| c.is_ascii_digit() || c == ')') { "*" } else { "" };
                format!("{times_before}({n}){}", if after == Some('(') { "*" } else { "" })
            }
            'ⁿ' if before == Some('⁻') => {
                filled.pop();
                format!("^(-({n}))")
            }
            'ⁿ' => format!("^({n})"),
            'ₙ' => format!("_({n})"),
            _ => {
                filled.push(character);
                continue;
            }
        };
        has_variable = true;
        filled += &replacement;
    }
    has_variable.then_some(filled)
}
