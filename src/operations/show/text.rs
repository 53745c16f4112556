//! The answers as text for people: one element, a relation, or the table of a list.

use std::io::{self, Write};

use super::{Answers, Comparison, Neighbours, SecondWord, Summary, dynamics_text};
use crate::{
    draw,
    group::{Action, Element, Word},
    notation::Relation,
    operations::{Remarks, export},
    table::{Cell, Table},
};

fn line(out: &mut dyn Write, name: &str, value: &str) -> io::Result<()> {
    writeln!(out, "{name:<16}{value}")
}

fn write_remarks(conventions: &[String], notes: &[String], out: &mut dyn Write) -> io::Result<()> {
    conventions.iter().try_for_each(|convention| line(out, "  with", convention))?;
    notes.iter().try_for_each(|note| line(out, "  note", note))
}

fn write_action(action: Action, out: &mut dyn Write) -> io::Result<()> {
    if action == Action::Left {
        return Ok(());
    }
    line(out, "maps act", "on the right: in fg, f acts first, and the top forest is the domain")
}

fn write_picture(word: &Word, out: &mut dyn Write) -> io::Result<()> {
    draw::forest_as_text(&Element::from(word)).map_or(Ok(()), |picture| writeln!(out, "{picture}"))
}

pub fn write_element(
    word: &Word,
    answers: Answers,
    remarks: &Remarks,
    action: Action,
    out: &mut dyn Write,
) -> io::Result<()> {
    let Answers { report, forms, breakpoints, behaviour, orbit, to, at, random_geodesic, .. } = answers;
    write_picture(word, out)?;
    line(out, "read as", &report.word)?;
    write_remarks(&remarks.conventions, &remarks.notes, out)?;
    write_action(action, out)?;
    line(out, "length", &report.length.to_string())?;
    let detour = |letter| format!("no: letter {letter} of {} shortens what comes before it", report.letters);
    line(out, "word geodesic", &report.first_non_geodesic_letter.map_or("yes".to_owned(), detour))?;
    line(out, "normal form", &report.normal_form)?;
    line(out, "inverse", &report.inverse)?;
    line(out, "image in Z^2", &format!("{:?}", report.abelianisation))?;
    line(out, "tree pair", &report.tree_pair)?;
    line(out, "  in brackets", &forms.bracketed_trees)?;
    line(out, "  by addresses", forms.leaf_addresses.as_deref().unwrap_or("too long to list here; use --format aut"))?;
    let carets = format!("{} in each tree of the pair, {} in the forest diagram", report.carets, report.forest_carets);
    line(out, "carets", &carets)?;
    line(out, "on the right", &describe(&report.right))?;
    line(out, "on the left", &describe(&report.left))?;
    let points = match breakpoints {
        None => "too many to list here; use --format breakpoints".to_owned(),
        Some(points) if points.is_empty() => "none".to_owned(),
        Some(points) => export::points_as_text(&points),
    };
    line(out, "breakpoints", &points)?;
    let count = report.geodesic_count.as_deref();
    count.iter().try_for_each(|count| line(out, "shortest words", count))?;
    report.geodesics.iter().try_for_each(|word| line(out, "", word))?;
    if count != Some(&report.geodesics.len().to_string()) {
        line(out, "", "…")?;
    }
    random_geodesic.iter().try_for_each(|word| line(out, "  a random one", word))?;
    dynamics_text::behaviour(behaviour).iter().try_for_each(|(name, value)| line(out, name, value))?;
    if let Some(SecondWord { comparison: Comparison { equal, distance, path }, conjugacy, conventions, notes }) = to {
        line(out, "equal", if equal { "yes" } else { "no" })?;
        write_remarks(&conventions, &notes, out)?;
        line(out, "distance", &distance.to_string())?;
        line(out, "shortest path", &path)?;
        dynamics_text::conjugacy(conjugacy).iter().try_for_each(|(name, value)| line(out, name, value))?;
    }
    if !orbit.is_empty() {
        line(out, "orbit", &orbit.join(" -> "))?;
    }
    at.iter().try_for_each(|(point, value)| line(out, "value", &format!("{point} -> {value}")))
}

fn describe(neighbours: &Neighbours) -> String {
    let ending = if neighbours.dead_end { ": a dead end" } else { "" };
    format!("d- = {{{}}}, d+ = {{{}}}{ending}", neighbours.shorten.join(", "), neighbours.lengthen.join(", "))
}

pub fn write_relation(relation: &Relation, remarks: &Remarks, action: Action, out: &mut dyn Write) -> io::Result<()> {
    let holds = relation.holds();
    line(out, "read as", &Vec::from_iter(relation.sides.iter().map(Word::to_string)).join(" = "))?;
    write_remarks(&remarks.conventions, &remarks.notes, out)?;
    write_action(action, out)?;
    line(out, "relation", if holds { "holds" } else { "fails" })?;
    for (number, side) in (1..).zip(&relation.sides).take(if holds { 1 } else { usize::MAX }) {
        let Summary { word, length, normal_form } = Summary::new(side);
        if !holds {
            writeln!(out)?;
            write_picture(side, out)?;
            line(out, &format!("side {number}"), &word)?;
        }
        line(out, "length", &length.to_string())?;
        line(out, "normal form", &normal_form)?;
    }
    Ok(())
}

pub fn write_list(words: &[Word], remarks: &Remarks, out: &mut dyn Write) -> io::Result<()> {
    line(out, "read as", &format!("a list of {} elements; --item N shows one in full", words.len()))?;
    write_remarks(&remarks.conventions, &remarks.notes, out)?;
    writeln!(out)?;
    let rows = (1usize..).zip(words.iter().map(Summary::new)).map(|(item, Summary { word, length, normal_form })| {
        // Only the last column is not padded, so both words go there.
        let words = if word == normal_form { word } else { format!("{word} = {normal_form}") };
        [item.into(), length.into(), Cell::Formula(words)]
    });
    write!(out, "{}", Table::new(["item", "length", "word = normal form"], rows).to_text())
}
