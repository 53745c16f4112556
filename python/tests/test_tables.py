"""Tables and plots, into pandas, a notebook and files."""

import math
import pickle
from fractions import Fraction
from pathlib import Path

import pandas
import pytest

import thompson_f as tf

SHEET = Path(__file__).parents[2] / "tests" / "data" / "words-in-a-sheet.csv"


@pytest.mark.parametrize(
    "table",
    [
        tf.growth_table(60),
        tf.geodesic_table(9),
        tf.ball(2),
        tf.cogrowth(6),
        tf.cogrowth(6).norm_bounds,
        tf.family("x_n", 1, 80),
        tf.random_walk(9, 5, seed=1),
        tf.measure(tf.sphere(3)),
        tf.annotate([tf.x(2), "x3"]),
        tf.x(1).breakpoint_table(),
    ],
)
def test_a_table_is_a_frame_a_display_and_a_file(table, tmp_path):
    frame = pandas.DataFrame(table)
    assert list(frame.columns) == table.csv.splitlines()[0].split(",")
    for name, column in table.items():
        assert [None if pandas.isna(cell) else cell for cell in frame[name]] == column
    assert table._repr_html_().count("<tr>") == len(repr(table).splitlines()) == min(len(frame), 21) + 1
    assert pickle.loads(pickle.dumps(table)).latex() == table.latex()
    table.save(tmp_path / "table.CSV")
    table.save(tmp_path / "table.xlsx")
    assert (tmp_path / "table.CSV").read_text() == table.csv
    assert (tmp_path / "table.xlsx").read_bytes().startswith(b"PK")


def test_a_blank_cell_does_not_round_its_column():
    # x_n has 2^(n - 2) shortest words.
    counts = [tf.Element(word).shortest_word_count() for word in ("x62", "x1^9 x50^-1 x7 x31 x12^-3")]
    frame = pandas.DataFrame(tf.annotate(["x62", math.nan, "x1^9 x50^-1 x7 x31 x12^-3"]))
    assert counts[0] == 2**60
    assert [(type(cell), cell) for cell in frame["geodesic_count"].dropna()] == [(int, count) for count in counts]


def test_a_sheet_comes_back_annotated_and_is_never_overwritten(tmp_path):
    with pytest.warns(tf.ReadingNote, match="1 of the rows"):
        table = tf.annotate(SHEET)
    assert (table.name[0], table.length) == ("first", [2, None, 6, None, 5])
    path = tmp_path / "words.xlsx"
    table.save(path)
    with pytest.raises(ValueError, match="several columns"):
        tf.annotate(path)
    with pytest.warns(tf.ReadingNote):
        again = tf.annotate(str(path), column="WORD")
    assert again.computed_length == table.length
    with pytest.raises(OSError, match="it is the input"):
        again.save(path)
    with pytest.raises(TypeError, match="one column"):
        tf.annotate(pandas.DataFrame(table))


def test_a_users_text_stays_text_in_a_notebook():
    with pytest.warns(tf.ReadingNote):
        assert "<script>" not in tf.annotate(["<script>"])._repr_html_()


def test_plots_and_pictures_display_and_save(tmp_path):
    analysis = tf.analyse(tf.count_elements(30), recurrences=[])
    for picture in (tf.growth_table(9).plot(), analysis.plot("singularities"), tf.x(2).svg("graph")):
        assert picture._repr_svg_().startswith("<svg")
    analysis.plot().save(tmp_path / "plot.tex")
    assert "\\begin{axis}" in (tmp_path / "plot.tex").read_text()
    assert analysis.table("estimators").n[-1] == 30
    with pytest.raises(ValueError, match="roots, roots-against-inverse, ratios"):
        tf.growth_table(9).plot("root")


def test_fractions_are_exact_and_floats_are_rounded(tmp_path):
    terms = [Fraction(math.comb(2 * n, n), 4**n) for n in range(30)]
    tf.family("x_{n+1}", 1, 20).save(tmp_path / "family.xlsx")
    with pytest.warns(tf.ReadingNote, match="from the column"):
        assert tf.analyse(tmp_path / "family.xlsx", column="shortest_words")["last_ratio"] == "2.000000000000"
    assert tf.analyse(terms, recurrences=[(1, 1)])["recurrences"][0]["outcome"] == "found"
    with pytest.warns(tf.ReadingNote, match="rounded"):
        assert tf.analyse(map(float, terms), recurrences=[(1, 1)])["recurrences"][0]["outcome"] == "undecided"


def test_a_ball_lists_its_elements_and_has_a_boundary():
    ball = tf.ball(3, "x0, x1, x2")
    elements = ball.elements()
    assert len(set(elements)) == ball.ball[-1] and tf.x(3) in elements
    found = tf.boundary(tf.ball(2, ball.generators).elements(), ball.generators)
    assert found.outer == elements[-ball.sphere[3] :]
    assert found.density * found.size + found.edges_leaving == 6 * found.size


@pytest.mark.parametrize("program", ["gap", "sage", "latex"])
@pytest.mark.filterwarnings("ignore::thompson_f.ReadingNote")
def test_an_exported_list_reads_back(program):
    elements = tf.sample(9, 4, seed=1)
    assert tf.read(tf.export(elements, program)).elements == elements
