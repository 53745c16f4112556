"""What `analyse` takes for a series. The terms are powers of 2, so each ratio is 2 for a step of 1."""

import itertools
from collections import Counter

import numpy as np
import pandas as pd
import pytest

import thompson_f as tf

POWERS = {n: 2**n for n in range(5, 40)}


@pytest.mark.parametrize(
    ("series", "first_index"),
    [
        (POWERS, None),
        (POWERS, 5),
        (dict(reversed(POWERS.items())), None),
        (Counter(POWERS), None),
        (pd.Series(POWERS), None),
        (pd.Series(POWERS.values(), index=range(5, 40)), None),
        (pd.Series([2**n for n in range(40)])[5:], None),
        (pd.Series(POWERS.values()), 5),
        (np.array(list(POWERS.values())), 5),
        (POWERS.values(), 5),
        ((term for term in POWERS.values()), 5),
    ],
)
def test_the_terms_keep_their_indices(series: object, first_index: int | None) -> None:
    analysis = tf.analyse(series, first_index=first_index, recurrences=[])
    assert (analysis["first_index"], analysis["last_index"], analysis["last_ratio"]) == (5, 39, "2.000000000000")


def test_evenly_spaced_keys_are_a_series_in_a_power_of_z() -> None:
    with pytest.warns(tf.ReadingNote, match="z\\^3"):
        analysis = tf.analyse({n: 2**n for n in range(0, 40, 3)}, recurrences=[])
    assert (analysis["step"], analysis["last_ratio"]) == (3, "8.000000000000")


@pytest.mark.parametrize(
    ("series", "error", "cause"),
    [
        (b"1, 2, 4, 8", TypeError, "decode"),
        (bytearray(b"1, 2, 4, 8"), TypeError, "decode"),
        (memoryview(b"1, 2, 4, 8"), TypeError, "decode"),
        (set(POWERS.values()), TypeError, "order"),
        (POWERS.keys(), TypeError, "order"),
        (pd.DataFrame([[0, 1], [1, 2], [2, 4]]), TypeError, "one column"),
        (np.array([[1], [2], [4]]), TypeError, "one column"),
        (np.array([1.0, 2.0, np.inf]), TypeError, "finite"),
        (pd.Series([1, None, 4]), TypeError, "nan"),
        ({"0": 1, "1": 2}, TypeError, "an index must be an integer"),
        ({0: 1, 1: 2, 3: 8}, ValueError, "index 2 is missing"),
        (Counter({0: 1, 2: 4}), ValueError, "index 1 is missing"),
        (pd.Series([1, 2, 2], index=[0, 1, 1]), ValueError, "index 1 comes twice"),
        ({}, ValueError, "from 1 to"),
        (itertools.count(), ValueError, "from 1 to"),
    ],
)
def test_what_is_no_series_is_refused(series: object, error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        tf.analyse(series)


def test_a_first_index_cannot_overrule_the_keys() -> None:
    with pytest.raises(ValueError, match="start at 5"):
        tf.analyse(POWERS, first_index=0)
