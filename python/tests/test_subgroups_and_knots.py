"""Subgroups as objects, and Jones's links against Spherogram."""

import pickle

import pytest
import spherogram

import thompson_f as tf

ORIENTED = tf.Subgroup("x0 x1, x1 x2, x2 x3")
#: From Aiello's table, up to mirror image.
KNOTS = {
    "3_1": "x1 x2^-1 x0^-2",
    "4_1": "x1 x2^2 x4^-1 x3^-1 x0^-1",
    "5_1": "x2^3 x3 x4^-1 x0^-4",
    "5_2": "x2^2 x4^-1 x3^-1 x0^-2",
    "6_1": "x1 x2 x3^-2 x2^-2 x0^-2",
    "8_19": "x1^3 x4^-1 x3^-1 x2^-1 x0^-2",
}


def homology(link):
    link.simplify("global")
    return link.knot_floer_homology()


@pytest.mark.parametrize("name", KNOTS)
def test_spherogram_finds_the_knot_that_is_named(name):
    knot = tf.Element(KNOTS[name]).knot()
    found, named = homology(spherogram.Link(knot.pd)), spherogram.Link(name)
    assert found["ranks"] in (homology(named)["ranks"], homology(named.mirror())["ranks"])
    assert found["total_rank"] >= knot.determinant
    # A positive knot has τ > 0 and only positive powers in its Jones polynomial, so the two agree on handedness.
    if found["tau"] != 0:
        assert ("t^-" in knot.jones) == (found["tau"] < 0)


def test_spherogram_opens_every_code_and_counts_the_same_components():
    for g in tf.sphere(5):
        knot = g.knot()
        link = spherogram.Link(knot.pd)
        assert (len(link.link_components), len(link.crossings)) == (knot.components, knot.crossings)


def test_a_table_has_the_links_on_request():
    assert tf.annotate(KNOTS.values(), knot=True).determinant == [3, 5, 5, 7, 9, 3]


def test_in_raises_where_the_answer_is_unknown():
    far = tf.x(90) * tf.x(91)
    assert far.membership("oriented")
    with pytest.raises(tf.UnknownMembership, match="proves nothing"):
        _ = far in ORIENTED
    answer = ORIENTED.membership(far, 2)
    assert (answer.contains, answer.in_closure, answer.searched) == ("unknown", True, 2)
    assert far in tf.Subgroup("x0 x1, x1")


def test_a_factor_of_a_centraliser_always_answers():
    left, right = pickle.loads(pickle.dumps(list(tf.x(1).centraliser())))
    assert (left.group, left.fixed_set()[1].start * 2, right.group) == ("F", 1, "Z")
    assert tf.x(1) ** 5000 in right and tf.x(2) not in right
    assert left.generators[1] ** left.generators[0] ** 70 in left and tf.x(1) not in left


def test_subgroups_are_equal_as_sets():
    assert tf.Subgroup("x0 x1, x1") == tf.Subgroup([tf.x(0), tf.x(1)]) != ORIENTED
    assert len({ORIENTED, tf.Subgroup([*ORIENTED.generators, "x3 x4"]), pickle.loads(pickle.dumps(ORIENTED))}) == 1
    larger = tf.Subgroup("x0 x2, x1 x2")
    assert larger.closure_contains(ORIENTED) and not larger.has_same_closure(ORIENTED)
    assert "State 0 has the children 1 and 2" in ORIENTED.svg()
