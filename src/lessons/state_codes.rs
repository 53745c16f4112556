//! How a link names the states of Algorithm B.

use crate::{
    group::Side,
    growth::automaton::states::{Half, State},
};

impl Half {
    /// Its name in a link, as in `Nl1`.
    pub fn code(self) -> String {
        format!("{}{}{}", self.label, if self.side == Side::Left { 'l' } else { 'r' }, self.excess)
    }
}

impl State {
    /// Its name in a link, as in `Nl1-Rr0`.
    pub fn code(self) -> String {
        format!("{}-{}", self.top.code(), self.bottom.code())
    }
}
