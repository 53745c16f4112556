"""The examples in the docstrings and the manual, the stubs, Sage, and the notebook."""

import doctest
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import nbclient
import nbformat
import pytest

import thompson_f as tf

PROJECT = Path(__file__).parents[2]


def run_python(*arguments, folder):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, cwd=folder, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_every_docstring_is_there_and_its_examples_hold():
    methods = [
        member
        for name, member in [*vars(tf.Element).items(), *vars(tf.ForestDiagram).items()]
        if not name.startswith("_")
    ]
    documented = [tf, *methods, *(getattr(tf, name) for name in tf.__all__ if name != "__version__")]
    runner = doctest.DocTestRunner()
    for thing in documented:
        assert thing.__doc__, thing
        runner.run(doctest.DocTestParser().get_doctest(thing.__doc__, {**vars(tf), "Fraction": Fraction}, "", "", 0))
    assert runner.failures == 0 and runner.tries > 30


@pytest.mark.parametrize("page", ["README.md", "docs/reference/python.md"])
def test_the_manuals_examples_print_what_they_show(page, tmp_path):
    examples = re.findall(r"```python\n(.*?)```", (PROJECT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert examples
    for example in examples:
        assert run_python("-c", example, folder=tmp_path).splitlines() == re.findall(r"# → (.*)", example)


def test_the_stubs_match_the_compiled_module(tmp_path):
    allowed = Path(__file__).with_name("stubtest-allowed.txt")
    assert "Success" in run_python("-m", "mypy.stubtest", "thompson_f", "--allowlist", allowed, folder=tmp_path)


def test_it_works_through_sages_preparser(tmp_path):
    # x0 halves the points up to 1/2. OEIS A156945 gives the counts.
    typed = """
g = tf.Element("x0 x1^2")
assert g^-2 * g^2 == tf.Element() and g^tf.x(1) == tf.Element("x1^-1 x0 x1^3")
assert tf.x(0)(1/3) == 1/6 and tf.x(0)(0) == 0 and QQ(tf.x(1).fixed_set()[0][1]) == 1/2
assert tf.count_elements(2^2) == [1, 4, 12, 36, 108] and len(list(tf.sphere(3))) == 36
assert tf.analyse([2^n for n in range(9)], recurrences=[(1, 0)])["last_ratio"] == "2.000000000000"
assert latex(g) == "x_0 x_1^2" and prod([g, g^-1]) == g / g
try:
    g(0.5)
except TypeError:
    print("done")
"""
    start = "from sage.all__sagemath_categories import *; from sage.repl.preparse import preparse_file"
    script = f"{start}; import thompson_f as tf; exec(preparse_file({typed!r}))"
    assert run_python("-c", script, folder=tmp_path) == "done\n"


def test_the_notebook_runs_and_draws_pictures_and_a_table(tmp_path):
    notebook = nbformat.read(PROJECT / "python" / "examples" / "conjugacy-growth.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    shown = {kind for cell in notebook.cells for output in cell.get("outputs", []) for kind in output.get("data", {})}
    assert {"image/svg+xml", "text/html"} <= shown
