//! An exported figure, given back as a word.

use proptest::prelude::*;
use thompson_f::{
    draw::{Diagram, FigureOptions, FileFormat, export},
    group::{Action, Element, Model, Word},
    notation::{Capitals, Content, ErrorKind, Note, Settings, read, read_any},
    operations::export::link::link,
};

use crate::support::{
    command::{thompson, with_input},
    element, letters, long_word, seeded,
};

fn file(word: &Word, diagram: Diagram, action: Action, format: FileFormat) -> String {
    let figure = export(&Element::from(word), diagram, action, &FigureOptions::default(), format);
    String::from_utf8(figure.file(&link("https://example.org/f(1)/?a&b", word, diagram, action))).unwrap()
}

fn tikz(word: &str) -> String {
    file(&word.parse().unwrap(), Diagram::Forest, Action::Left, FileFormat::Tikz)
}

fn refusal(text: &str) -> ErrorKind {
    read(text, Capitals::Inverses).unwrap_err().kind().clone()
}

#[test]
fn a_figure_reopens_from_inside_a_document_or_with_other_line_ends() {
    let figure = tikz("x0 x3^-2");
    let in_document =
        format!("Let $g = x_5$.\n\\begin{{figure}}\n{figure}\\caption{{100\\% of it}}\n\\end{{figure}}\n");
    let changed = ["\r\n", "\r", " ", "\n    "].map(|line_end| figure.replace('\n', line_end));
    for text in changed.iter().chain([&in_document, &figure.repeat(2)]) {
        assert_eq!(element(text), element("x0 x3^-2"));
    }
}

#[test]
fn a_link_of_several_lines_is_read_whole() {
    let word = long_word(80_000);
    let figure = file(&word, Diagram::Geodesics, Action::Left, FileFormat::Tikz);
    assert!(figure.lines().filter(|line| line.len() > 100_000).count() > 1);
    assert!(figure.parse::<Word>().unwrap() == word);
}

#[test]
fn a_link_may_be_broken_at_any_character_of_a_power() {
    let word: Word = "x0^2 x1^2 ".repeat(15_000).parse().unwrap();
    let figure =
        export(&Element::identity(), Diagram::Forest, Action::Left, &FigureOptions::default(), FileFormat::Tikz);
    for shift in 0.."x0%5E2+".len() {
        let file = figure.file(&link(&"a".repeat(shift), &word, Diagram::Forest, Action::Left));
        assert!(String::from_utf8(file).unwrap().parse::<Word>().unwrap() == word, "{shift}");
    }
}

#[test]
fn a_link_may_be_escaped_and_may_name_two_elements() {
    let with_link = |fields: &str| tikz("1").replace("#word=1", fields);
    assert_eq!(element(&with_link("#word=%5BA,+B%5D&capitals=generators")), element("[x0, x1]"));
    let passage = read_any(&with_link("#view=pair&word=x0&to=x1%5E2"), Settings::default()).unwrap();
    assert_eq!(passage.content, Content::List(vec!["x0".parse().unwrap(), "x1^2".parse().unwrap()]));
}

#[test]
fn what_could_be_misread_is_refused() {
    let figure = tikz("x0 x1 x2");
    assert_eq!(refusal(&(figure.clone() + &tikz("x1"))), ErrorKind::SeveralFigures);
    assert_eq!(refusal(&figure.replace("+x2", "&drawing=100,0")), ErrorKind::UnfinishedDrawing);
    assert_eq!(refusal(&figure[figure.find("\\begin").unwrap()..]), ErrorKind::FigureWithoutLink);
    for (old, new) in
        [("+x2", "\n+x2"), ("+x2", "\n% +x2"), ("+x2", "+x"), ("#word", "#v=2&word"), ("#word", "#w"), ("#", "")]
    {
        assert_eq!(refusal(&figure.replace(old, new)), ErrorKind::DamagedFigureLink, "{new}");
    }
    assert_eq!(refusal(&figure[..figure.find("+x2").unwrap()]), ErrorKind::DamagedFigureLink);
}

#[test]
fn every_command_that_reads_a_file_takes_a_figure() {
    for format in ["tikz", "svg"] {
        let figure = thompson(&["show", "x1^2 x2", "--format", format, "--action", "right"]).success();
        assert_eq!(with_input(&["length", "--file", "-"], figure.clone()).success(), "5\n");
        let answer = with_input(&["show", "--file", "-", "--format", "json"], figure).json();
        assert_eq!(answer["word"], "x1^2 x2");
        assert_eq!(answer["notes"][1], "this was written with maps acting on the right, and is read so");
    }
}

#[test]
fn a_figure_holds_an_address_only_if_it_is_given_one() {
    for format in ["tikz", "svg"] {
        let figure = thompson(&["show", "x0", "--format", format]).success();
        let after_words = figure.split_once("To reopen it:").unwrap().1;
        assert!(after_words.trim_start_matches(['\n', '%', ' ']).starts_with("#word=x0"), "{figure}");
    }
}

/// The escapes are those of docs/reference/formats.md, and of RFC 3986 in the address.
#[test]
fn a_link_is_escaped_and_replaces_the_fields_of_its_address() {
    let cases = [
        ("https://example.org/f/#word=x1&at=1", "https://example.org/f/"),
        (" file:///My Papers (é)/f.html?a=%20 ", "file:///My%20Papers%20%28%C3%A9%29/f.html?a=%20"),
        ("http://[::1]:4173/a\nb", "http://[::1]:4173/a%0Ab"),
    ];
    for (given, address) in cases {
        for (command, fields) in [
            (&["show", "x0^-2 x1"][..], "word=x0%5E-2+x1"),
            (&["multiply", "x1^-1", "x1^2"], "view=pair&word=x1%5E-1&to=x1%5E2"),
        ] {
            let figure = thompson(&[command, &["--format", "tikz", "--page-url", given]].concat()).success();
            assert!(figure.contains(&format!("\n% {address}#{fields}")), "{figure}");
        }
        let figure = thompson(&["show", "x0^-2 x1", "--format", "svg", "--page-url", given]).success();
        assert_eq!(element(&figure), element("x0^-2 x1"));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn every_figure_reopens_its_word(word in letters(40), acts_on_right: bool) {
        let (word, action) = (Word::from_iter(word), if acts_on_right { Action::Right } else { Action::Left });
        for diagram in [Diagram::Forest, Diagram::TreePair, Diagram::Graph(Model::Line), Diagram::Geodesics] {
            for format in [FileFormat::Svg, FileFormat::Tikz] {
                let reading = read(&file(&word, diagram, action, format), Capitals::Inverses).unwrap();
                prop_assert_eq!(&reading.word, &word);
                prop_assert_eq!(&reading.notes[0], &Note::Figure);
            }
        }
    }
}
