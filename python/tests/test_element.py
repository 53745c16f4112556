"""The class Element. The tables in tests/data name their sources."""

import copy
import csv
import math
import pickle
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pandas
import pytest

import thompson_f as tf
from thompson_f import Element, x

DATA = Path(__file__).parents[2] / "tests" / "data"
# Element("x0 x1^2"), as the first release that had this package pickled it.
FIRST_PICKLE = (
    b"c__builtin__\ngetattr\np0\n(cthompson_f\nElement\np1\nV_unpickle\np2\ntp3\nRp4\n(I1\n"
    b"V101010100\np5\nV110110000\np6\ntp7\nRp8\n."
)


def test_lengths_and_normal_forms_are_those_of_the_reference_table():
    with (DATA / "elements.tsv").open() as table:
        rows = list(csv.reader(table, delimiter="\t"))[1:]
    assert len(rows) > 10
    for word, length, normal_form, columns, *_ in rows:
        g = Element(word)
        diagram = g.forest_diagram()
        assert (" ".join(map("".join, diagram.labels)) or "-", sum(diagram.weights)) == (columns, int(length))
        assert (g.length, g.normal_form, Element(g.shortest_word())) == (int(length), normal_form, g)


def test_operators_follow_the_conventions():
    g, h = Element("x0 x1^2"), x(3)
    assert g**h == ~h * g * h == Element("(x0 x1^2)^x3")
    assert g**-2 == ~g * ~g
    assert g.commutator(h) == ~g * g**h
    assert (g * h)(Fraction(9, 10)) == g(h(Fraction(9, 10)))
    assert (g * h)("0.9", action="right") == h(g("9/10", action="right"), action="right")
    assert x(0)(-5, on="line") == -6


@pytest.mark.parametrize("action", ["left", "right"])
def test_it_takes_back_all_that_it_gives(action):
    # On the line, the last has the very breakpoints that x0 has on the interval.
    for g in [*(g for length in range(5) for g in tf.sphere(length)), Element("x1^2 x2^-1 x1^-1")]:
        pair, points, diagram = g.tree_pair(action=action), g.breakpoints(action=action), g.forest_diagram()
        for form in (g, g.syllables, pair, points, diagram, str(diagram), eval(repr(diagram), vars(tf))):
            assert Element(form) == Element(pickle.loads(pickle.dumps(form))) == g
        assert Element(tuple(pair), action=action) == Element(list(points), action=action) == g
        assert Element(g.breakpoints(on="line", action=action)) == g


def test_a_word_of_a_free_group_is_read_by_the_names_of_its_letters():
    class FreeGroupElement:
        """As Sage's, which needs GAP, prints and is recognised."""

        Tietze = None

        def __str__(self):
            return "A^-1*B*A"

    assert Element(FreeGroupElement()) == x(2)


def test_pythons_own_tools_work_on_elements():
    g, h = Element("x0 x1^2"), x(3)
    assert (g / h, g.inverse(), math.prod([g, h, g])) == (g * ~h, ~g, g * h * g)
    in_order = [Element(word) for word in ["1", "x0", "x0^-1", "x1", "x1^-1", "x0^2", "x0 x1", "x2"]]
    assert sorted(in_order[4:] + in_order[:4]) == in_order
    frame = pandas.DataFrame({"g": [x(1), x(0), Element("x0^-1 x0 x1")], "count": [1, 2, 4]})
    assert list(frame.groupby("g")["count"].sum().items()) == [(x(0), 2), (x(1), 5)]


def test_it_is_immutable_hashable_and_picklable():
    g = Element("x0 x1^2")
    assert {g, Element("a b b"), copy.deepcopy(g), eval(repr(g))} == {g}
    assert g != "x0 x1^2"
    assert all(pickle.loads(pickle.dumps(g, protocol)) == g for protocol in range(pickle.HIGHEST_PROTOCOL + 1))
    assert pickle.loads(FIRST_PICKLE) == g
    with pytest.raises(AttributeError):
        g.length = 1
    with pytest.raises(ValueError, match="later version"):
        Element._unpickle(2, "0", "0")


def test_a_refusal_carries_its_span_in_characters_and_its_hint():
    with pytest.raises(tf.NotationError, match="unknown generator") as caught:
        Element("x₀ x₁ y")
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.text[slice(*error.span)] == "y"
    assert error.hint in str(error)


def test_nothing_is_assumed_in_silence():
    with pytest.raises(tf.NotationError, match="set the capitals"):
        Element("[AB^-1, A^-1BA]")
    assert Element("[AB^-1, A^-1BA]", capitals="generators").is_identity
    assert Element("AB") == Element("x0^-1 x1^-1")
    with pytest.warns(tf.ReadingNote):
        Element("x0 # mine")
    with pytest.raises(TypeError, match="exact"):
        x(0)(0.1)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: Element(None), TypeError),
        (lambda: Element([(0, 0), (1, 1)]), ValueError),
        (lambda: Element([(0, 0), (0.5, 0.25), (0.75, 0.5), (1, 1)]), TypeError),
        (lambda: Element([(0, 10**12)]), ValueError),
        (lambda: Element(("100", "0")), ValueError),
        (lambda: Element(x(1).breakpoints(on="line").__iadd__([(3, 2)])), ValueError),
        (lambda: tf.ForestDiagram(["100"], ["0"]), ValueError),
        (lambda: tf.ForestDiagram(["100"], ["0", "0"], 1), ValueError),
        (lambda: x(-1), ValueError),
        (lambda: x(10**9), ValueError),
        (lambda: x(0) * 2, TypeError),
        (lambda: 2 * x(0), TypeError),
        (lambda: x(0) ** 0.5, TypeError),
        (lambda: pow(x(0), 2, 3), TypeError),
        (lambda: x(0) ** 10**30, OverflowError),
        (lambda: x(0)(2), ValueError),
        (lambda: x(0)("1/0"), ValueError),
        (lambda: x(0).svg("tree"), ValueError),
        (lambda: x(0).svg(width="wide"), ValueError),
        (lambda: x(0).bumps(action="up"), ValueError),
    ],
)
def test_bad_arguments_raise(call, error):
    with pytest.raises(error):
        call()


def test_numbers_may_have_more_digits_than_python_will_print():
    # x0 halves the points up to 1/2, and x_n has 2^(n - 2) shortest words.
    assert x(0)(Fraction(1, 3 * 2**20000)) == Fraction(1, 3 * 2**20001)
    assert x(20002).shortest_word_count() == 2**20000


def test_dynamics_and_conjugacy():
    # An example of D. Robertson's thompsons_v.
    g = Element("x0 x1^2 x4^-1 x3^-1 x0^-2")
    assert (Fraction(1, 3), Fraction(1, 3)) in g.fixed_set()
    assert all(g(bump.start) == bump.start for bump in g.bumps())
    assert (g**3).root() == (g, 3)
    assert all(z.commutator(g).is_identity for factor in g.centraliser() for z in factor.generators)
    assert g.factors() == [g]
    assert g.conjugator(x(0)) is None and "slope" in g.why_not_conjugate_to(x(0))
    assert not g.membership("positive")


def test_figures_are_files_that_read_back():
    g = Element("x0 x1^2")
    assert "Forest diagram of length 3" in ElementTree.fromstring(g._repr_svg_()).get("aria-label")
    for figure in (g.svg("annular"), g.tikz("tree-pair", mono=True, width="6cm")):
        with pytest.warns(tf.ReadingNote):
            assert Element(figure) == g
    assert ElementTree.fromstring(g.svg(width="100cm", height="5cm")).get("height") == "50mm"


def test_a_figure_holds_no_address_and_a_link_is_escaped():
    g = Element("x0 x1^2")
    assert "To reopen it:#word=x0+x1%5E2<" in g.svg()
    assert "\n%#word=x0+x1%5E2\n" in g.tikz()
    # The escapes are those of docs/reference/formats.md.
    assert g.link("https://example.org/my f/#word=x1&at=1") == "https://example.org/my%20f/#word=x0+x1%5E2"
