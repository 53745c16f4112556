//! `--output`, and the formats that every table, plot and list has.

use std::fs;

use thompson_f::{
    operations::{
        BallTable, CogrowthTable, Escape, Exhibit, ExpansionTable, FamilyTable, GeodesicTable, GrowthTable, Histograms,
        analyse::Analysis, export::CITATION,
    },
    table::xlsx,
};

use crate::support::{
    command::{in_shell, thompson, with_input},
    files_under,
};

fn has_every_format<E: Exhibit>(command: &[&str]) {
    let folder = tempfile::tempdir().unwrap();
    let saved = |choice: &[&str], name: &str| {
        let path = folder.path().join(name);
        assert_eq!(thompson(&[command, choice, &["--output", path.to_str().unwrap()]].concat()).success(), "");
        fs::read(path).unwrap()
    };
    let text = |choice: &[&str], name: &str| String::from_utf8(saved(choice, name)).unwrap();
    for choice in E::TABLES.iter().map(|table| vec!["--table", table.0]).chain([vec![]]) {
        let rows = csv::Reader::from_reader(&saved(&choice, "t.csv")[..]).records().count();
        assert_eq!(xlsx::read(&saved(&choice, "t.xlsx")).unwrap()[0].rows.len(), rows + 1, "{command:?} {choice:?}");
        assert!(serde_json::from_slice::<serde_json::Value>(&saved(&choice, "t.json")).unwrap().is_object());
        assert!(text(&choice, "t.tex").contains("\\hline"));
    }
    for (name, _) in E::PLOTS {
        assert!(text(&["--plot", name], "p.tex").contains("\\begin{axis}"), "{command:?} {name}");
        assert!(text(&["--plot", name], "p.svg").starts_with("<svg"));
    }
}

#[test]
fn every_table_and_plot_has_every_format() {
    has_every_format::<GrowthTable>(&["growth", "12"]);
    has_every_format::<GeodesicTable>(&["geodesics", "12"]);
    has_every_format::<BallTable>(&["ball", "3"]);
    has_every_format::<ExpansionTable>(&["expansion", "8"]);
    has_every_format::<CogrowthTable>(&["cogrowth", "8"]);
    has_every_format::<FamilyTable>(&["family", "x_n", "5"]);
    has_every_format::<Histograms>(&["sphere", "3"]);
    has_every_format::<Histograms>(&["sample", "9", "--seed", "1"]);
    has_every_format::<Escape>(&["walk", "9", "--seed", "1"]);
    has_every_format::<Analysis>(&["analyse", "--growth", "25"]);
}

#[test]
fn a_file_is_written_whole_or_not_at_all_and_never_over_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.csv");
    let name = path.to_str().unwrap();
    fs::write(&path, "word\nx0 x1\n").unwrap();
    thompson(&["growth", "200000", "--output", name]).fails(1, "past the limit");
    thompson(&["growth", "5", "--format", "json", "--output", name]).fails(2, "does not suit");
    thompson(&["show", "--each", "--file", name, "--output", name]).fails(1, "it is the input");
    thompson(&["analyse", name, "--output", &name.replace("words", "./words")]).fails(1, "it is the input");
    in_shell(&format!(r#""$0" show --each --file - --output '{name}' < '{name}'"#)).fails(1, "it is the input");
    assert_eq!(fs::read_to_string(&path).unwrap(), "word\nx0 x1\n");
    assert_eq!(files_under(folder.path()), std::slice::from_ref(&path));
    thompson(&["ball", "1", "--output", name]).success();
    assert_eq!(fs::read_to_string(&path).unwrap(), "n,sphere,ball,geodesics\n0,1,1,1\n1,4,5,4\n");
}

#[test]
fn a_list_for_another_program_reads_back() {
    let list = "x0 x1^-1, x3, 1";
    let normal_forms = |text: String| {
        let elements = &with_input(&["show", "--file", "-", "--format", "json"], text).json()["elements"];
        Vec::from_iter(elements.as_array().unwrap().iter().map(|element| element["normal_form"].clone()))
    };
    for format in ["gap", "sage", "latex"] {
        assert_eq!(normal_forms(thompson(&["show", list, "--format", format]).success()), normal_forms(list.into()));
    }
}

#[test]
fn the_command_prints_the_citation() {
    assert_eq!(thompson(&["cite"]).success(), CITATION);
}
