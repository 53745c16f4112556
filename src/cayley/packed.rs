//! An element in a few bits, for tables that hold millions.
//!
//! A forest diagram is a list of small numbers: its two pointers, and then for each leaf the carets that start there in
//! each forest. Each number is written as that many zeros and a one.

use crate::group::{Element, flat_forest::FlatForest};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Packed {
    /// Nearly every element up to length 20 fits here.
    Short(u64),
    Long(Box<[u64]>),
}

impl Packed {
    pub fn new(element: &Element) -> Self {
        let Element { top, bottom } = element;
        let write = |words: &mut [u64]| {
            let mut place = 0;
            let mut push = |number: usize| {
                place += number;
                words[place / 64] |= 1 << (place % 64);
                place += 1;
            };
            push(top.pointer);
            push(bottom.pointer);
            for (&above, &below) in top.opens.iter().zip(&bottom.opens) {
                push(above as usize);
                push(below as usize);
            }
        };
        let bits = top.pointer + bottom.pointer + element.caret_count() + 2 * (element.leaf_count() + 1);
        if bits <= 64 {
            let mut word = [0];
            write(&mut word);
            Self::Short(word[0])
        } else {
            let mut words = vec![0; bits.div_ceil(64)];
            write(&mut words);
            Self::Long(words.into())
        }
    }

    fn words(&self) -> &[u64] {
        match self {
            Self::Short(word) => std::slice::from_ref(word),
            Self::Long(words) => words,
        }
    }

    /// What it takes outside a table, with the allocator's own share.
    pub fn heap_bytes(&self) -> usize {
        if let Self::Long(words) = self { 8 * words.len() + 16 } else { 0 }
    }

    pub fn element(&self) -> Element {
        let ones: u32 = self.words().iter().map(|word| word.count_ones()).sum();
        let mut forests = [(); 2].map(|()| FlatForest { opens: Vec::with_capacity(ones as usize / 2), pointer: 0 });
        let (mut count, mut start) = (0, 0);
        for (place, mut word) in self.words().iter().copied().enumerate() {
            while word != 0 {
                let one = 64 * place + word.trailing_zeros() as usize;
                let forest = &mut forests[count % 2];
                if count < 2 {
                    forest.pointer = one - start
                } else {
                    forest.opens.push((one - start) as u32)
                }
                (count, start) = (count + 1, one + 1);
                word &= word - 1;
            }
        }
        let [top, bottom] = forests;
        Element { top, bottom }
    }
}
