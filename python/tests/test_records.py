"""`in`, `len` and iteration give the true answer about a result, or none."""

import pickle
from fractions import Fraction

import pytest

import thompson_f as tf

X1 = tf.x(1)


@pytest.mark.parametrize(
    "record",
    [tf.ball(2), tf.cogrowth(4), tf.family("x_n", 1, 3), tf.read("x0, x1"), tf.find_word(X1, 2), X1.knot()],
)
def test_a_record_is_not_a_collection_of_its_fields(record: object) -> None:
    for question in (len, list, lambda record: X1 in record, lambda record: record[0]):
        with pytest.raises(TypeError):
            question(record)
    assert pickle.loads(pickle.dumps(record)) == record


@pytest.mark.parametrize(
    ("member", "whole"),
    [
        (X1, X1.centraliser()),
        (Fraction(1, 4), X1.fixed_set()),
        (Fraction(1, 4), X1.fixed_set()[0]),
        (Fraction(3, 4), X1.bumps()),
        (Fraction(3, 4), X1.bumps()[0]),
    ],
)
def test_a_member_is_not_looked_for_among_the_pieces_of_a_set(member: object, whole: object) -> None:
    with pytest.raises(TypeError, match="`in`"):
        _ = member in whole


def test_a_relation_is_true_just_when_it_holds() -> None:
    assert tf.read("x2 x1 = x1 x3") and not tf.read("x0 x1 = x1 x0")


def test_a_sphere_knows_its_elements_however_far_it_has_been_walked() -> None:
    sphere = tf.sphere(3)
    elements = list(sphere)
    assert all(g in sphere for g in elements)
    assert "x0^3" in sphere and X1 not in sphere
    dead_ends = tf.sphere(11, dead_ends=True)
    assert next(dead_ends) in dead_ends and X1**11 not in dead_ends
