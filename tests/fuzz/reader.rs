//! Fuzzes the reader that the variable READER names. Run it with `./run fuzz`.
#![no_main]

#[path = "../support/readers.rs"]
mod readers;

use std::{env, fs, sync::LazyLock};

use readers::{READERS, Reader};

static READER: LazyLock<&Reader> = LazyLock::new(|| {
    let name = env::var("READER").unwrap_or_default();
    READERS.iter().find(|reader| reader.name == name).expect("READER names a reader")
});

/// The corpus folder is the fuzzer's last argument.
fn seed_the_corpus() {
    let corpus = env::args().rfind(|argument| fs::metadata(argument).is_ok_and(|entry| entry.is_dir()));
    for (corpus, (number, example)) in corpus.iter().cycle().zip(READER.examples.iter().enumerate()) {
        fs::write(format!("{corpus}/example-{number}"), example).expect("the corpus can be written");
    }
}

libfuzzer_sys::fuzz_target!(init: seed_the_corpus(), |bytes: &[u8]| {
    READER.accepts(bytes);
});
