//! A word or a list as input for GAP and for Sage, in x0 and x1, and the statements that make F there.

use crate::group::Word;

/// The two relators are [x0 x1⁻¹, x2] and [x0 x1⁻¹, x3].
const GAP_GROUP: &str =
    "# Comparing a word with One(F) does not return. To test for the identity, find its length in thompson-f.
F := FreeGroup(\"x0\", \"x1\");;
F := F / [Comm(F.1*F.2^-1, F.2^F.1), Comm(F.1*F.2^-1, F.2^(F.1^2))];;
AssignGeneratorVariables(F);
";
const SAGE_GROUP: &str = "F.<x0, x1> = FreeGroup()
F = F / [x1*x0^-2*x1^-1*x0^2*x1^-1*x0^-1*x1*x0, x1*x0^-3*x1^-1*x0^3*x1^-1*x0^-2*x1*x0^2]
x0, x1 = F.gens()
";
/// Python's compiler recurses on each factor of a product, and gives up after some thousands.
const MAX_FACTORS_IN_SAGE: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    Gap,
    Sage,
}

impl Program {
    /// The statements that define F, x0 and x1. Running them again makes another group, so they are needed once.
    pub fn group(self) -> &'static str {
        if self == Self::Gap { GAP_GROUP } else { SAGE_GROUP }
    }

    /// A statement that names the word g.
    pub fn word(self, word: &Word) -> String {
        self.statement("g", &self.product(word))
    }

    /// A statement that names the list of them `words`.
    pub fn list(self, words: &[Word]) -> String {
        let products = Vec::from_iter(words.iter().map(|word| self.product(word)));
        self.statement("words", &format!("[\n  {}\n]", products.join(",\n  ")))
    }

    fn statement(self, name: &str, value: &str) -> String {
        if self == Self::Gap { format!("{name} := {value};\n") } else { format!("{name} = {value}\n") }
    }

    fn product(self, word: &Word) -> String {
        let in_two_letters = Word::from_iter(word.letters());
        let powers = Vec::from_iter(in_two_letters.syllables().iter().map(ToString::to_string));
        match self {
            _ if powers.is_empty() => "x0^0".to_owned(),
            Self::Gap => powers.join("*"),
            Self::Sage => in_shallow_brackets(powers),
        }
    }
}

fn in_shallow_brackets(factors: Vec<String>) -> String {
    if factors.len() <= MAX_FACTORS_IN_SAGE {
        return factors.join("*");
    }
    in_shallow_brackets(factors.chunks(MAX_FACTORS_IN_SAGE).map(|group| format!("({})", group.join("*"))).collect())
}
