"""The table of requests in tests/data, which the other front ends are held to as well."""

import csv
from pathlib import Path

import pytest

import thompson_f as tf

with (Path(__file__).parents[2] / "tests/data/requests.tsv").open(encoding="utf-8") as file:
    REQUESTS = list(csv.reader(file, delimiter="\t"))[1:]


def answer(operation, size, word, generators, capitals):
    match operation:
        case "ball":
            return tf.ball(size, generators, capitals=capitals).csv.split()[-1]
        case "cogrowth":
            return tf.cogrowth(size, generators, capitals=capitals).csv.split()[-1]
        case "family":
            return tf.family(word, 1, size, capitals=capitals).csv.split()[-1]
        case "find":
            found = tf.find_word(word, size, generators, capitals=capitals)
            return found.word if found else "none"
        case "sphere":
            return len(list(tf.sphere(size)))
        case "sample":
            return tf.sample(size, 1, seed=1)[0]
    return {"growth": tf.count_elements, "geodesics": tf.count_geodesics}[operation](size)[-1]


@pytest.mark.filterwarnings("ignore::thompson_f.ReadingNote")
@pytest.mark.parametrize(("operation", "size", "word", "generators", "capitals", "expected"), REQUESTS)
def test_every_request_has_its_answer_or_its_refusal(operation, size, word, generators, capitals, expected):
    request = (operation, int(size), word, generators, None if capitals == "-" else capitals)
    if expected.startswith("refused: "):
        with pytest.raises((ValueError, MemoryError)) as caught:
            answer(*request)
        assert expected.removeprefix("refused: ") in str(caught.value)
    else:
        assert str(answer(*request)) == expected


def test_both_bounds_on_the_norm_are_columns_as_in_the_commands_json():
    bounds = tf.cogrowth(4).norm_bounds
    # √4/4, and √(28/4)/4 rounded down.
    assert (bounds.n, bounds.from_root[0] * 2, bounds.from_ratio[1] * 10**12) == ([2, 4], 1, 661437827766)
