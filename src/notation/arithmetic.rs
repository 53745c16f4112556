//! Whole-number arithmetic in an exponent or an index, as in `x_0^{-(4-1)}`.

use super::{
    ErrorKind, MAX_DEPTH,
    scanner::{Scanner, number},
};

/// Any greater exponent or index is past the limit on letters. Numbers that are read saturate at this one.
const TOO_GREAT: i64 = u32::MAX as i64;

/// The value of what is in one of `brackets`, or `None` if that is more than numbers and operators.
pub(super) fn bracketed(scanner: &mut Scanner, brackets: &str) -> Option<Result<i64, ErrorKind>> {
    scanner.sees(|c| brackets.contains(c)).then_some(())?;
    let text = scanner.attempt(extent)?;
    let mut inside = Scanner::new(text);
    let value = operand(&mut inside);
    Some(if value.is_ok() && inside.peek().is_some() { Err(ErrorKind::BadArithmetic) } else { value })
}

/// The text from an opening bracket to its partner.
fn extent<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let start = scanner.position;
    let mut depth = 0;
    for (offset, byte) in scanner.rest().bytes().enumerate() {
        match byte {
            b'(' | b'{' => depth += 1,
            b'[' if offset == 0 => depth += 1,
            b')' | b'}' | b']' => depth -= 1,
            b'0'..=b'9' | b'+' | b'-' | b'*' | b'/' | b'^' | b' ' | b'\n' => {}
            _ => return None,
        }
        if depth > MAX_DEPTH {
            return None;
        }
        if depth == 0 {
            scanner.position += offset + 1;
            return Some(scanner.since(start)).filter(|text| text.contains(|c: char| c.is_ascii_digit()));
        }
    }
    None
}

fn checked(value: Option<i64>) -> Result<i64, ErrorKind> {
    value.filter(|value| (1 - TOO_GREAT..TOO_GREAT).contains(value)).ok_or(ErrorKind::TooManyLetters)
}

fn sum(scanner: &mut Scanner) -> Result<i64, ErrorKind> {
    let mut total = term(scanner)?;
    while scanner.skip_space().sees(|c| c == '+' || c == '-') {
        let sign = scanner.sign();
        total = checked(total.checked_add(sign * term(scanner)?))?;
    }
    Ok(total)
}

fn term(scanner: &mut Scanner) -> Result<i64, ErrorKind> {
    let mut value = signed_power(scanner)?;
    loop {
        if scanner.eat_after_space("*") {
            value = checked(value.checked_mul(signed_power(scanner)?))?;
        } else if scanner.eat_after_space("/") {
            let divisor = signed_power(scanner)?;
            if value.checked_rem(divisor) != Some(0) {
                return Err(ErrorKind::FractionalExponent);
            }
            value /= divisor;
        } else {
            return Ok(value);
        }
    }
}

/// −2^2 is −4. A second ^ is left unread, and so refused, since languages differ on 2^3^2.
fn signed_power(scanner: &mut Scanner) -> Result<i64, ErrorKind> {
    let sign = scanner.skip_space().sign();
    let base = operand(scanner)?;
    if !scanner.eat_after_space("^") {
        return Ok(sign * base);
    }
    let exponent = u32::try_from(operand(scanner)?).map_err(|_| ErrorKind::BadArithmetic)?;
    Ok(sign * checked(base.checked_pow(exponent))?)
}

/// [`extent`] has bounded how deeply this recurses.
fn operand(scanner: &mut Scanner) -> Result<i64, ErrorKind> {
    let Some(closing) = scanner.skip_space().open() else {
        return checked(Some(number(scanner.digits().ok_or(ErrorKind::BadArithmetic)?).into()));
    };
    let value = sum(scanner)?;
    scanner.close(closing).map(|()| value).ok_or(ErrorKind::BadArithmetic)
}
