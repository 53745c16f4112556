"""Tables and plots. Each holds its packed form, from which the compiled part writes every format."""

from __future__ import annotations

import html
from collections.abc import Callable
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from . import _core

Choice = TypeVar("Choice")

_FORMATS = {".csv": "csv", ".tsv": "tsv", ".json": "json", ".tex": "latex", ".xlsx": "xlsx"}
_ROWS_SHOWN = 20
_LARGEST_EXACT_FLOAT = 2**53


def _chosen(name: str, choices: dict[str, Choice], what: str) -> Choice:
    if name not in choices:
        raise ValueError(f"there is no {what} {name!r}; the choices are {', '.join(choices) or 'none'}")
    return choices[name]


class Svg(str):
    """The text of an SVG file, which a notebook shows as the picture."""

    def _repr_svg_(self) -> str:
        # So that it can be read in a dark theme too.
        return self.replace("<svg ", '<svg style="background:white" ', 1)


class Plot:
    """A plot, which a notebook shows. It is the same as the page's and the command's."""

    def __init__(self, packed: str) -> None:
        self._packed = packed

    def svg(self) -> Svg:
        """An SVG file that needs no font."""
        return Svg(_core._plot_file(self._packed, "svg"))

    def pgfplots(self) -> str:
        """A tikzpicture with its data in it."""
        return _core._plot_file(self._packed, "pgfplots")

    def save(self, path: str | PathLike[str]) -> None:
        """Writes a .tex or an .svg file, whole or not at all."""
        write = _chosen(Path(path).suffix.lower(), {".tex": self.pgfplots, ".svg": self.svg}, "format")
        _core._save(path, write().encode(), None)

    def _repr_svg_(self) -> str:
        return self.svg()._repr_svg_()


class Exhibits:
    """The plots and further tables of an answer, under the names that the command's --plot and --table take."""

    _plots: dict[str, str]
    _tables: dict[str, str]

    def plot(self, name: str | None = None) -> Plot:
        """One of its plots, or without a name the usual one."""
        return Plot(_chosen(name or next(iter(self._plots), ""), self._plots, "plot"))

    def table(self, name: str) -> Table:
        """One of its further tables."""
        return Table(_chosen(name, self._tables, "table"))


class Analysis(Exhibits, dict[str, Any]):
    """The fields of `thompson analyse --format json`, with its plots and tables."""


class _LongIntegers(list[Any]):
    """pandas and NumPy would round these to floats, if one were missing or they had no type of integer in common."""

    def __array__(self, dtype: object = None, copy: object = None) -> object:
        import numpy

        return numpy.array(list(self), dtype=dtype or object)  # type: ignore[call-overload]


def _kept_exact(column: list[Any]) -> list[Any]:
    is_long = any(isinstance(cell, int) and abs(cell) > _LARGEST_EXACT_FLOAT for cell in column)
    return _LongIntegers(column) if is_long else column


class Table(Exhibits, dict[str, list[Any]]):
    """Columns by name, as `table["length"]` or `table.length`. `pandas.DataFrame(table)` is the same table.

    >>> table = ball(1)
    >>> list(table.keys()), table.csv.split()
    (['n', 'sphere', 'ball', 'geodesics'], ['n,sphere,ball,geodesics', '0,1,1,1', '1,4,5,4'])
    """

    def __init__(self, packed: str, **fields: object) -> None:
        super().__init__((name, _kept_exact(column)) for name, column in _core._columns(packed))
        self._packed = packed
        self._source: Path | None = None
        self._plots = {}
        self._tables = {}
        vars(self).update(fields)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._packed,), vars(self)

    def __getattr__(self, name: str) -> list[Any]:
        if not super().__contains__(name):
            raise AttributeError(f"this table has no column {name!r}")
        return self[name]

    def __getitem__(self, name: str) -> list[Any]:
        return super().__getitem__(name) if isinstance(name, str) else self._refuse()

    def _refuse(self, *_: object) -> NoReturn:
        raise TypeError(f"a table is only read, by the names of its columns: {', '.join(self.keys())}")

    # Each would be about the names, where a reader expects the rows, or would leave its files as they were.
    __len__ = __iter__ = __contains__ = __setitem__ = __delitem__ = _refuse

    def __bool__(self) -> bool:
        return True

    @property
    def csv(self) -> str:
        """The text of a CSV file."""
        return _core._table_file(self._packed, "csv").decode()

    def json(self) -> str:
        """Each column as a list. Numbers are strings, so that no reader rounds them."""
        return _core._table_file(self._packed, "json").decode()

    def latex(self) -> str:
        """A table that fits the page."""
        return _core._table_file(self._packed, "latex").decode()

    def save(self, path: str | PathLike[str]) -> None:
        """Writes a .csv, .tsv, .json, .tex or .xlsx file, whole or not at all, and never over the table's source."""
        file = _core._table_file(self._packed, _chosen(Path(path).suffix.lower(), _FORMATS, "format"))
        _core._save(path, file, self._source)

    def _lines_shown(self) -> list[list[str]]:
        lines = _core._texts(self._packed)
        if len(lines) > _ROWS_SHOWN + 1:
            lines[1 + _ROWS_SHOWN // 2 : -_ROWS_SHOWN // 2] = [["…"] * len(lines[0])]
        return lines

    def __repr__(self) -> str:
        lines = self._lines_shown()
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        return "\n".join("  ".join(map(str.rjust, cells, widths)) for cells in lines)

    def _repr_html_(self) -> str:
        def row(tag: str, cells: list[str]) -> str:
            return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        headings, *rows = self._lines_shown()
        body = "".join(row("td", cells) for cells in rows)
        # The classes keep a notebook from setting a user's text as mathematics.
        return f'<table class="tex2jax_ignore mathjax_ignore">{row("th", headings)}{body}</table>'


class Ball(Table):
    """Counts for each radius from 0."""

    n: list[int]
    sphere: list[int]
    ball: list[int]
    geodesics: list[int]
    generators: list[_core.Element]

    def elements(self, *, progress: bool | Callable[[float], object] | None = None) -> list[_core.Element]:
        """Its elements, sphere by sphere, with each sphere sorted."""
        return _core._ball_elements(self.n[-1], self.generators, progress)


class NormBounds(Table):
    """Three lower bounds on the norm of the random walk for each even length n from 2. They are rounded down."""

    n: list[int]
    from_root: list[Fraction]
    from_ratio: list[Fraction]
    from_eigenvalue: list[Fraction | None]


class Cogrowth(Table):
    """Counts for each length from 0, bounds for each even length from 2, and the free group's norm, rounded down."""

    n: list[int]
    trivial_words: list[int]
    reduced_trivial_words: list[int]
    norm_bounds: NormBounds
    free_norm: Fraction
    last_published: int | None


class Family(Table):
    """A column for each thing that is measured."""

    n: list[int]
    length: list[int]
    carets: list[int]
    shortest_words: list[int]


class RandomWalk(Table):
    """Estimates of the mean length after n steps, and of that for each step at the end. The first walk ends at `end`."""

    n: list[int]
    mean_length: list[float]
    standard_error: list[float | None]
    walks: int
    seed: int
    rate_of_escape: float
    rate_standard_error: float | None
    end: _core.Element


class Singularities(Table):
    """The real singularities of the growth series, each with its kind and where it comes from."""

    t: list[Fraction]
    kind: list[str]
    source: list[str]


class Expansion(Table):
    """estimate/f(n) - 1 for each n from 1, as the terms with A, B and C are added, and the constants in them."""

    n: list[int]
    with_a: list[float]
    with_b: list[float]
    with_c: list[float]
    amplitude: Fraction
    t2: Fraction
    b: Fraction
    b_prime: Fraction
    c: Fraction
    c_prime: Fraction
    singularities: Singularities
