//! How a link names the states of Algorithm B.

use crate::growth::automaton::states::{Half, PointerSide, State};

impl Half {
    /// Its name in a link, as in `Nl1`.
    pub fn code(self) -> String {
        format!("{}{}{}", self.label, if self.side == PointerSide::Left { 'l' } else { 'r' }, self.excess)
    }
}

impl State {
    /// Its name in a link, as in `Nl1-Rr0`.
    pub fn code(self) -> String {
        format!("{}-{}", self.top.code(), self.bottom.code())
    }
}
