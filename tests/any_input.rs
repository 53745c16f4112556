//! No input makes a reader panic. `./run fuzz` searches for longer with the same checks.

use proptest::{prelude::*, sample::Index};

use crate::support::{self, readers::READERS};

#[test]
fn each_reader_accepts_its_examples() {
    for reader in &READERS {
        assert!(reader.examples.iter().all(|example| reader.accepts(example.as_bytes())), "{}", reader.name);
    }
}

proptest! {
    #![proptest_config(support::seeded(400))]

    /// Each edit puts a byte, or a stretch of the text itself, in the place of up to two bytes.
    #[test]
    fn a_damaged_example_is_read_or_refused(
        example: Index,
        edits in prop::collection::vec(any::<(Index, Index, Option<u8>)>(), 1..4),
    ) {
        for reader in &READERS {
            let mut bytes = example.get(reader.examples).as_bytes().to_vec();
            for (place, from, byte) in &edits {
                let (place, from) = (place.index(bytes.len()), from.index(bytes.len()));
                let new = byte.map_or_else(|| bytes[from..].iter().copied().take(6).collect(), |byte| vec![byte]);
                bytes.splice(place..bytes.len().min(place + from % 3), new);
            }
            reader.accepts(&bytes);
        }
    }
}
