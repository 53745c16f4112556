//! The refusal of an answer that is too large to write.

/// An answer that is too large to write. It prints with its size and the limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{what} would take up to {size} {unit}, and the limit is {limit}")]
pub struct TooLarge {
    what: &'static str,
    unit: &'static str,
    size: u64,
    limit: u64,
}

impl TooLarge {
    pub(crate) fn check(what: &'static str, size: u64, unit: &'static str, limit: u64) -> Result<(), Self> {
        if size <= limit { Ok(()) } else { Err(Self { what, unit, size, limit }) }
    }
}
