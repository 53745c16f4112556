//! Words that programs print as lists: of signed integers, or of generators with their exponents.

use super::{
    Convention, ErrorKind, MAX_LETTERS,
    generators::Alphabet,
    scanner::{Fault, Scanner},
};
use crate::group::Word;

/// Reads a list of numbers, if one starts here.
pub(super) fn read(scanner: &mut Scanner, alphabet: &mut Alphabet) -> Option<Result<Word, Fault>> {
    if let Some(word) = scanner.attempt(numbered_syllables) {
        alphabet.note(Convention::Syllables);
        alphabet.note(Convention::NumberedFromOne);
        return Some(word);
    }
    scanner.attempt(integer_list).inspect(|_| alphabet.note(Convention::IntegerList))
}

/// Whether a list of integers may be GAP's ExtRepOfObj. Nobody types x0⁻² as `[1,-2]`, so only GAP's `[ 1, -2 ]` may.
pub(super) fn may_hold_exponents(list: &str) -> bool {
    let is_letters = || integer_list(&mut Scanner::new(list)).is_some_and(|letters| letters.is_ok());
    let is_typed_pair = !list.starts_with("[ ") && list.matches(',').count() == 1 && is_letters();
    !is_typed_pair && external_representation(Scanner::new(list)).is_some()
}

/// `[1, -2]`, as GAP's LetterRepAssocWord and Magma's Eltseq print it, or Sage's Tietze tuple `(1, -2)`.
pub(super) fn integer_list(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let closing = scanner.open()?;
    let (mut word, mut first_fault) = (Word::default(), None);
    let (mut entries, mut has_comma) = (0, false);
    while scanner.close(closing).is_none() {
        // With no comma, the sign in `1+1`, `2-1` or `2 - 1` is an operator.
        let is_apart = scanner.sees(|c| c == ' ' || c == '\n');
        let follows_comma = entries > 0 && scanner.skip_separator();
        has_comma |= follows_comma;
        if follows_comma && scanner.close(closing).is_some() {
            break;
        }
        let is_number = scanner.rest().trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
        (entries == 0 || follows_comma || (is_apart && is_number)).then_some(())?;
        let start = scanner.position;
        match scanner.integer()? {
            letter @ (-2 | -1 | 1 | 2) => word.push_power(letter.unsigned_abs() as u32 - 1, letter.signum() as i32),
            _ => _ = first_fault.get_or_insert(scanner.fault_since(start, ErrorKind::BadListEntry)),
        }
        entries += 1;
        if entries > MAX_LETTERS {
            return Some(Err(scanner.fault_since(start, ErrorKind::TooManyLetters)));
        }
    }
    // (1) is the identity in brackets, and {} is an empty group in LaTeX. A tuple of one is written (1,).
    let is_list = closing == ']' || has_comma || entries > 1 || (entries == 0 && closing == ')');
    is_list.then(|| first_fault.map_or(Ok(word), Err))
}

/// The word, if GAP's ExtRepOfObj could have printed this list: generators in turn, each with a nonzero exponent.
pub(super) fn external_representation(mut scanner: Scanner) -> Option<Word> {
    (scanner.open()? == ']').then_some(())?;
    let (mut word, mut last_generator) = (Word::default(), 0);
    while scanner.close(']').is_none() {
        let generator =
            scanner.integer().filter(|&generator| matches!(generator, 1 | 2) && generator != last_generator)?;
        scanner.pass(",")?;
        let exponent = i32::try_from(scanner.integer()?).ok().filter(|&exponent| exponent != 0)?;
        word.push_power(generator as u32 - 1, exponent);
        last_generator = generator;
        scanner.skip_separator();
    }
    (last_generator != 0).then_some(word)
}

/// `[1 => 2, 2 => -1]`, as Oscar's syllables prints it.
fn numbered_syllables(scanner: &mut Scanner) -> Option<Result<Word, Fault>> {
    let closing = scanner.open()?;
    let mut word = Word::default();
    loop {
        let start = scanner.position;
        let generator = scanner.integer()?;
        let unknown = scanner.fault_since(start, ErrorKind::NoSuchNumberedGenerator);
        scanner.pass("=>")?;
        let exponent = scanner.integer()?;
        if !matches!(generator, 1 | 2) {
            return Some(Err(unknown));
        }
        if exponent.unsigned_abs() > MAX_LETTERS as u64 {
            return Some(Err(scanner.fault_since(start, ErrorKind::TooManyLetters)));
        }
        word.push_power(generator as u32 - 1, exponent as i32);
        scanner.skip_separator();
        if scanner.eat_char(closing) {
            return Some(Ok(word));
        }
    }
}

/// Passes `(x1, -2)`.
pub(super) fn named_syllable(scanner: &mut Scanner) -> Option<()> {
    let closing = scanner.open()?;
    scanner.sees(char::is_alphabetic).then_some(())?;
    scanner.take_while(|c| c.is_alphanumeric() || c == '_' || c == '.');
    scanner.pass(",")?;
    scanner.integer()?;
    scanner.close(closing)
}

/// Whether `((x1, -2)` starts here.
pub(super) fn starts_named_syllables(mut scanner: Scanner) -> bool {
    scanner.open().and_then(|_| named_syllable(&mut scanner)).is_some()
}

/// Refuses `1, -2, 1`, which could be letters, addresses or a list of identities.
pub(super) fn refuse_bare_integers(mut scanner: Scanner) -> Result<(), Fault> {
    let start = scanner.position;
    let mut entries = 0;
    while scanner.integer().is_some() {
        entries += 1;
        if scanner.pass(",").is_none() {
            break;
        }
    }
    let fault = scanner.fault_since(start, ErrorKind::BareIntegerList);
    scanner.take_while(|c| c == ' ');
    if entries > 1 && scanner.peek().is_none_or(|c| c == ';' || c == '\n') { Err(fault) } else { Ok(()) }
}

/// Whether a word starts here that is written as generators with their exponents.
pub(super) fn starts_syllables(scanner: Scanner) -> bool {
    starts_named_syllables(scanner) || numbered_syllables(&mut scanner.clone()).is_some()
}

/// Whether `[1, -2]` or `(x1, -2)` starts here.
pub(super) fn starts_numbers(scanner: Scanner) -> bool {
    integer_list(&mut scanner.clone()).is_some() || named_syllable(&mut scanner.clone()).is_some()
}
