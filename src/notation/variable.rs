//! Puts a number in place of the variable n, in the text of a family such as `x0^n x_{n+1}`.

/// If the variable starts at this byte: what stands for it in the plain text, and the bytes that it takes.
pub(super) fn replacement(text: &str, at: usize, n: i32) -> Option<(String, usize)> {
    let rest = &text[at..];
    let scripts = [("⁻ⁿ", "^(-(", "))"), ("ⁿ", "^(", ")"), ("ₙ", "_(", ")")];
    if let Some((script, opening, closing)) = scripts.into_iter().find(|(script, ..)| rest.starts_with(script)) {
        return Some((format!("{opening}{n}{closing}"), script.len()));
    }
    let after = rest.strip_prefix('n')?.chars().next();
    let before = text[..at].chars().next_back();
    // In a name such as inv or \ln it is a letter. LaTeX's x_0^nx_1 needs no space after it.
    let is_script = matches!(before, Some('^' | '_'));
    let stands_alone = !before.is_some_and(|c| c.is_alphabetic() || c == '\\')
        && (is_script || !after.is_some_and(|c| c.is_alphabetic() || c.is_ascii_digit()));
    // 2n and n(n + 1) are products.
    let times_before = if before.is_some_and(|c| c.is_ascii_digit() || c == ')') { "*" } else { "" };
    let times_after = if after == Some('(') { "*" } else { "" };
    stands_alone.then(|| (format!("{times_before}({n}){times_after}"), 1))
}

pub(crate) fn has_variable(text: &str) -> bool {
    text.char_indices().any(|(at, _)| replacement(text, at, 0).is_some())
}
