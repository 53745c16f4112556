//! A cell, whose kind decides how each format writes it and what each language makes of it.

use std::fmt;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    #[default]
    Empty,
    /// An index or a size, which any language's plain numbers can hold.
    Small(i64),
    /// Of any size, in decimal.
    Integer(String),
    /// Exact, as in `3/8`.
    Fraction(String),
    /// Rounded by integer arithmetic, as a proved bound is, so that each digit counts.
    Decimal(String),
    /// An estimate, or a number of the user's that is not whole.
    Float(String),
    Truth(bool),
    /// A word or a formula of ours, such as `x0^-1` or `f(n)`.
    Formula(String),
    /// It may be a user's, so no format may take it for anything else.
    Text(String),
}

impl Cell {
    pub fn formula(formula: impl ToString) -> Self {
        Self::Formula(formula.to_string())
    }

    pub fn text(text: impl ToString) -> Self {
        Some(text.to_string()).filter(|text| !text.is_empty()).map_or(Self::Empty, Self::Text)
    }

    pub fn decimal(decimal: Option<impl ToString>) -> Self {
        decimal.map_or(Self::Empty, |decimal| Self::Decimal(decimal.to_string()))
    }

    pub fn float(estimate: Option<impl ToString>) -> Self {
        estimate.map_or(Self::Empty, |estimate| Self::Float(estimate.to_string()))
    }

    /// A cell of a text file. It is a number only if it is written plainly, so `007` stays as it is.
    pub fn typed(text: &str) -> Self {
        let is_digits = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let is_whole = |digits: &str| digits == "0" || (is_digits(digits) && !digits.starts_with('0'));
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        match unsigned.split_once('.') {
            None if is_whole(unsigned) && text != "-0" => Self::Integer(text.to_owned()),
            Some((whole, places)) if is_whole(whole) && is_digits(places) => Self::Float(text.to_owned()),
            _ => Self::text(text),
        }
    }

    /// Whether it looks empty.
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Empty) || matches!(self, Self::Text(text) if text.trim().is_empty())
    }

    /// For JSON, whose readers would round a long number. So every number is a string, as in CSV.
    pub fn to_json(&self) -> serde_json::Value {
        match self {
            Self::Empty => serde_json::Value::Null,
            Self::Truth(truth) => (*truth).into(),
            _ => self.to_string().into(),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Small(number) => number.fmt(f),
            Self::Truth(truth) => truth.fmt(f),
            Self::Integer(text)
            | Self::Fraction(text)
            | Self::Decimal(text)
            | Self::Float(text)
            | Self::Formula(text)
            | Self::Text(text) => text.fmt(f),
        }
    }
}

impl From<usize> for Cell {
    fn from(number: usize) -> Self {
        Self::Small(number as i64)
    }
}

impl From<&BigUint> for Cell {
    fn from(count: &BigUint) -> Self {
        Self::Integer(count.to_string())
    }
}
