"""The tables of texts in tests/data/words, whose README gives their source."""

from pathlib import Path

import pytest

import thompson_f as tf

pytestmark = pytest.mark.filterwarnings("ignore::thompson_f.ReadingNote")


def rows(name):
    lines = (Path(__file__).parents[2] / "tests/data/words" / name).read_text(encoding="utf-8").split("\n")
    return [line.replace("⏎", "\n").split("\t") for line in lines[1:-1]]


def meaning(text):
    """The numbers of generators are taken as the other front ends take them."""
    try:
        passage = tf.read(text)
    except tf.NotationError as error:
        if "depends on the program" not in str(error):
            raise
        return meaning(error.readings[0][1])
    return {True: "holds", False: "fails", None: passage.elements}[passage.holds]


def expected(result):
    return result if result in ("holds", "fails") else [tf.Element(word) for word in result.split(", ")]


def test_every_text_is_read_or_refused_as_the_table_says():
    for text, result, _ in rows("cases.tsv"):
        if result == "refused":
            with pytest.raises(tf.NotationError):
                meaning(text)
        else:
            assert meaning(text) == expected(result), text


def test_a_refusal_has_every_reading():
    for text, results in rows("readings.tsv"):
        with pytest.raises(tf.NotationError) as caught:
            tf.read(text)
        meanings = [meaning(reading) for _, reading in caught.value.readings]
        assert meanings == [expected(result) for result in results.split(" | ")], text


def test_every_list_of_generators_gives_the_ball_of_its_elements():
    for text, result in rows("generators.tsv"):
        if result == "refused":
            with pytest.raises(tf.NotationError):
                tf.ball(2, text)
        else:
            assert tf.ball(3, text) == tf.ball(3, expected(result)), text


def test_a_numbered_generator_needs_its_program_since_this_may_be_sage():
    with pytest.raises(tf.NotationError) as caught:
        tf.Element("F.1*F.1^2")
    assert [text for _, text in caught.value.readings] == ["x0*(x0)^2", "x1*(x1)^2"]
    with pytest.raises(tf.NotationError, match="depends on the program"):
        tf.ball(1, ["F.1", "F.2"])
    for text, index in [("gap> F.1;", 0), ("g := F.1", 0), ("$.1", 0), ("F[1]", 0), ("sage: F.1", 1)]:
        assert tf.Element(text) == tf.x(index)
