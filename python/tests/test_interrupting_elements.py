"""Ctrl-C during an element's methods. `chain` and `extend` run no bytecode, so only the method can notice it."""

import _thread
from itertools import chain, islice, starmap

import pytest

import thompson_f as tf

LARGE = tf.Element("x1^5000")


def answers_after_ctrl_c(answers):
    kept = []
    with pytest.raises(KeyboardInterrupt):
        kept.extend(chain(starmap(_thread.interrupt_main, [()]), answers))
    # The first is what interrupt_main gave.
    return kept[1:]


def test_ctrl_c_stops_a_list_of_shortest_words():
    assert answers_after_ctrl_c(islice(tf.x(100).shortest_words(), 1000)) == []


@pytest.mark.parametrize(
    ("method", "arguments"),
    [
        (LARGE.class_representative, ()),
        (LARGE.is_conjugate_to, (LARGE,)),
        (LARGE.conjugator, (LARGE,)),
        (LARGE.why_not_conjugate_to, (LARGE,)),
        (LARGE.shortest_word_count, ()),
        (LARGE.random_shortest_word, (1,)),
    ],
)
def test_ctrl_c_is_noticed_before_a_large_element_answers(method, arguments):
    assert answers_after_ctrl_c(starmap(method, [arguments])) == []


def test_a_large_element_answers_from_its_own_thread():
    assert LARGE.root() == (tf.x(1), 5000)
    assert [factor.group for factor in LARGE.centraliser()] == ["F", "Z"]
    assert LARGE.factors() == [LARGE]
