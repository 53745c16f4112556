//! The names by which a program chooses a convention or a part, such as `action="right"`.

use crate::{
    dynamics::Subset,
    group::{Action, Model, Side},
    notation::Capitals,
};

/// A choice that Python and JavaScript give as a string.
pub trait Named: Copy + 'static {
    /// The argument that takes it.
    const ARGUMENT: &str;
    const NAMES: &[(&str, Self)];
}

impl Named for Action {
    const ARGUMENT: &str = "action";
    const NAMES: &[(&str, Self)] = &[("left", Self::Left), ("right", Self::Right)];
}

impl Named for Side {
    const ARGUMENT: &str = "side";
    const NAMES: &[(&str, Self)] = &[("left", Self::Left), ("right", Self::Right)];
}

impl Named for Model {
    const ARGUMENT: &str = "on";
    const NAMES: &[(&str, Self)] = &[("interval", Self::Interval), ("line", Self::Line)];
}

impl Named for Capitals {
    const ARGUMENT: &str = "capitals";
    const NAMES: &[(&str, Self)] = &[("inverses", Self::Inverses), ("generators", Self::Generators)];
}

impl Named for Subset {
    const ARGUMENT: &str = "subset";
    const NAMES: &[(&str, Self)] =
        &[("positive", Self::Positive), ("commutator", Self::Commutator), ("oriented", Self::Oriented)];
}
