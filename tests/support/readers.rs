//! What must hold of each reader, whatever its input. The seeded tests and the fuzzer both run these.

use thompson_f::{
    control::Control,
    group::{Action, Dyadic, Element, Fraction, Model, PairNotation, Word},
    growth::{Part, certificate},
    lessons::{columns::Building, tree::CodeReading},
    notation::{self, Capitals, Settings, records::Records},
    operations::analyse::{Convergence, Overview, Subject},
    series::{ReadOptions, Sequence},
    text_file,
};

pub struct Reader {
    pub name: &'static str,
    /// Inputs that it accepts, to start from.
    pub examples: &'static [&'static str],
    /// Says whether the text was accepted.
    check: fn(&str) -> bool,
}

impl Reader {
    pub fn accepts(&self, bytes: &[u8]) -> bool {
        text_file::from_utf8(bytes).is_ok_and(|text| (self.check)(&text))
    }
}

pub const READERS: [Reader; 7] = [
    Reader {
        name: "word",
        examples: &[
            r"$x_{0}^{-1} \cdot \left(x_1 x_2\right)^2$",
            "g = x₀x₁⁻¹; [g, x2]^g",
            "F.1*F.2^-1",
            "abAB",
            "[1, -2, 1]",
            "10100 -> 11000",
            r"\alpha = x_{2+1}^{-(4-1)*2}; \bar{x}_0 \alpha = x0, ",
            "gap> F := FreeGroup(\"u\",\"v\");;\ngap> [ u*v, One(F), F.1^1\\\n2 ];\n[ u*v ]",
            "sage: F.<a,b> = FreeGroup()\nsage: F([1, 2])*((a, 2), (b, -1)) # c\na*b",
            "conj(F[1], [1 => 2, 2 => -1]), x2",
            r"[(0, 0), (\frac{1}{2}, 0.25), (3/4, 1/2^1), (1, 1)]",
            "x,y\n0,0\n1/2,1/4\n3/4,1/2\n1,1\n",
            "0 -> 00, 10 -> 01, 11 -> 1",
            "(['0','10','11'], ['00','01','1'])",
            "(o(oo)) -> ((oo)o)",
            "3\n(2,1)->(2,1)\nx a1 -> x a1 a1\nx a2 a1 -> x a1 a2\nx a2 a2 -> x a2\n",
        ],
        check: word,
    },
    Reader { name: "fraction", examples: &["3/8", "-0.625", "5/2^7", "1/3", "0.1"], check: fraction },
    Reader {
        name: "series",
        examples: &[
            "n,f(n),digits\n0,1,1\n1,4,1\n2,12,2\n",
            "# a\n0 1\n1 4\n",
            "[1, 1, 2, 5, 14, 42, 132, 429, 1430]",
            "gap> f();\nl := [ 1, -2\\\n3, ... ];",
            "{{2, 1}, {4, 3}, {6, 9}}",
            "%1 = x^-1 - 2*x + O(x^4)",
            "%S A000001 1,2,\n%T A000001 5\n%O A000001 1,2",
            "{\"terms\": [\"1\", \"4\"]}",
            "$n$ & a \\\\\n0 & 1 \\\\",
            "n;0;1;2\na(n);1;4;12",
            "a(1) = 1\na(2) = 3",
        ],
        check: series,
    },
    Reader { name: "table", examples: &[include_str!("../../src/growth/certificate/table.tsv")], check: table },
    Reader { name: "part", examples: &["thompson-f growth part, format 1\nN 1\nmodulus 7\n1\n4\n"], check: part },
    Reader { name: "code-word", examples: &["nInNiInNnIiI"], check: code_word },
    Reader { name: "columns", examples: &["Nl1-Rr0,Il0-Xr0,Ll0-Ir0"], check: |text| Building::new(text).is_ok() },
];

fn word(text: &str) -> bool {
    let settings = [Settings::default(), Settings::new(Capitals::Generators, Action::Right)];
    let results = settings.map(|settings| notation::read_any(text, settings));
    for result in &results {
        match result {
            // Longer words take the same paths, only more slowly.
            Ok(passage) => passage.content.words().iter().filter(|word| word.letter_count() < 500).for_each(reads_back),
            Err(error) => assert!(text.get(error.span()).is_some() && error.render(text).contains(error.hint())),
        }
    }
    if let Err(error) = notation::read(text, Capitals::Inverses) {
        assert!(text.get(error.span()).is_some());
    }
    let lines = text.lines().map(|line| Ok(line.to_owned()));
    assert!(Records::new(lines).all(|record| record.unwrap().line <= text.lines().count()));
    results[0].is_ok()
}

fn reads_back(word: &Word) {
    let element = Element::from(word);
    let pair = element.tree_pair();
    let [addresses, brackets] =
        [PairNotation::Addresses, PairNotation::Brackets].map(|form| pair.display(form).to_string());
    for printed in [word.to_string(), element.to_string(), pair.to_string(), addresses, brackets] {
        assert_eq!(printed.parse::<Element>().unwrap(), element);
    }
}

fn fraction(text: &str) -> bool {
    let Ok(point) = text.parse::<Fraction>() else { return false };
    assert_eq!(point.to_string().parse::<Fraction>().unwrap(), point);
    if let Ok(dyadic) = text.parse::<Dyadic>() {
        assert_eq!(dyadic.to_string().parse::<Dyadic>().unwrap(), dyadic);
        assert_eq!(Fraction::from(dyadic), point);
    }
    let element: Element = "x1 x0^-2".parse().unwrap();
    let image = element.map(Model::Line).evaluate_fraction(&point).unwrap();
    assert_eq!(element.inverse().map(Model::Line).evaluate_fraction(&image), Some(point));
    true
}

fn series(text: &str) -> bool {
    let Ok(reading) = Sequence::read(text, &ReadOptions::default()) else { return false };
    let sequence = reading.sequence;
    if let Some(counts) = sequence.to_series() {
        assert_eq!(Sequence::read(&counts.to_bfile(), &ReadOptions::default()).unwrap().sequence, sequence);
    }
    // Longer series take the same paths, only more slowly.
    let subject = Subject::from_file(sequence.truncated(15), &reading.notes);
    let csv = Overview::new(&subject).table(Convergence::new(&subject).as_ref()).to_csv();
    assert!(csv.lines().count() >= subject.spaced.terms().len());
    let one_thread = || Control::new().threads(1);
    subject.trusted.find_recurrences(&[(1, 1), (2, 0)], one_thread()).unwrap();
    subject.findings(15, one_thread()).unwrap();
    true
}

fn table(text: &str) -> bool {
    text.parse().is_ok_and(|table| certificate::check(&table).is_ok())
}

/// Random bytes would never pass the checksum, so a good one is added.
fn part(text: &str) -> bool {
    let summed = format!("{text}crc32 {:08x}\n", crc32fast::hash(text.as_bytes()));
    let parts = Vec::from_iter([text, &summed].into_iter().filter_map(|text| text.parse::<Part>().ok()));
    parts.iter().for_each(|part| assert_eq!(part.to_string().parse().as_ref(), Ok(part)));
    !parts.is_empty()
}

fn code_word(text: &str) -> bool {
    let CodeReading::Tree(nodes) = CodeReading::new(text) else { return false };
    assert!(nodes.iter().filter_map(|node| node.letter).eq(text.chars().filter(|letter| !letter.is_whitespace())));
    true
}
