"""Counts and experiments, and how long work runs. The tables in tests/data name their sources."""

import _thread
import csv
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import thompson_f as tf

DATA = Path(__file__).parents[2] / "tests" / "data"
# Each would take many seconds at least.
ENDLESS = [
    lambda progress: tf.count_elements(9000, progress=progress),
    lambda progress: tf.count_geodesics(3000, progress=progress),
    lambda progress: tf.estimate(1000, 10**12, seed=1, progress=progress),
    lambda progress: list(tf.sphere(40, dead_ends=True, progress=progress)),
    lambda progress: tf.ball(15, progress=progress),
    lambda progress: tf.find_word("x40", 28, progress=progress),
    lambda progress: tf.cogrowth(64, progress=progress),
    lambda progress: tf.family("x_{100n}", 1, 10000, progress=progress),
]


def test_the_counts_are_the_published_ones():
    with (DATA / "published.tsv").open() as table:
        rows = list(csv.reader(table, delimiter="\t"))[1:24]
    f, g = [int(row[1]) for row in rows], [int(row[2]) for row in rows]
    assert (tf.count_elements(22), tf.count_geodesics(22)) == (f, g)
    ball = tf.ball(7, [tf.x(0), "x1"])
    assert (ball.sphere, ball.geodesics) == (f[:8], g[:8])
    assert len(set(tf.sphere(7))) == f[7]


def test_a_word_in_other_generators_multiplies_out():
    generators, g = [tf.Element("x1 x0^-1"), tf.x(1)], tf.Element("x0^2 x3")
    found = tf.find_word(g, 14, generators)
    product = tf.Element()
    for letter in found.letters:
        product *= generators[abs(letter) - 1] ** (1 if letter > 0 else -1)
    assert product == g == tf.Element(found.word)
    assert tf.find_word("x0", 6, "x1, x2") is None


def test_a_column_of_a_family_goes_to_the_analysis():
    # x_{n+1} has 2^(n - 1) shortest words.
    family = tf.family("x_{n+1}", 1, 40)
    with pytest.warns(tf.ReadingNote, match="from the column"):
        of_text = tf.analyse(family.csv, column="shortest_words", recurrences=[(1, 0)])
    for analysis in (of_text, tf.analyse(family.shortest_words, first_index=1, recurrences=[(1, 0)])):
        assert (analysis["first_index"], analysis["last_ratio"]) == (1, "2.000000000000")
    with pytest.raises(tf.NotationError, match="for n = -3"):
        tf.family("x_{n+1}", -3, 3)


def test_work_that_cannot_be_done_is_refused_before_it_starts():
    with pytest.raises(MemoryError, match="radius 60 needs"):
        tf.ball(60)
    with pytest.raises(ValueError, match="limit"):
        tf.cogrowth(5000)
    with pytest.raises(ValueError, match="must be a generator"):
        tf.ball(3, [])
    with pytest.raises(TypeError, match="progress"):
        tf.ball(3, progress="yes")
    with pytest.warns(tf.ReadingNote, match="adds no letter"):
        tf.ball(2, "x0, x0^-1")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux keeps to ulimit -v")
@pytest.mark.parametrize(
    "call", ["count_elements(30000)", "cogrowth(70)", "sample(5, 2**62, seed=1)", "Element('x1^5000000').root()"]
)
def test_under_a_limit_on_addresses_large_work_is_refused_and_python_lives(call):
    program = f"import thompson_f as tf\ntry:\n    tf.{call}\nexcept MemoryError as error:\n    print(error)"
    script = 'ulimit -v 1000000; exec "$0" -P -c "$1"'
    outcome = subprocess.run(
        ["bash", "-c", script, sys.executable, program], capture_output=True, text=True, check=True
    )
    assert "ulimit -v" in outcome.stdout


@pytest.mark.parametrize("work", ENDLESS)
def test_another_thread_runs_meanwhile_and_its_ctrl_c_stops_the_work(work):
    has_started = threading.Event()
    interrupter = threading.Thread(target=lambda: has_started.wait() and _thread.interrupt_main(), daemon=True)
    interrupter.start()
    with pytest.raises(KeyboardInterrupt):
        work(lambda share: has_started.set())


def test_progress_is_shown_only_on_request(capsys):
    shares = []
    tf.count_elements(50, progress=shares.append)
    assert shares == sorted(shares) and shares[-1] == 1
    assert capsys.readouterr().err == ""
    list(tf.sphere(3, progress=True))
    assert capsys.readouterr().err.endswith("100%\n")
