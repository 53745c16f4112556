"""The records, the exception and the warning that the compiled part gives, and its line of progress."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple, TypeVar

from ._core import Element, Subgroup

Piece = TypeVar("Piece")


class NotationError(ValueError):
    """A text that cannot be read. `text[span[0] : span[1]]` is the part at fault, and `hint` says how to mend it.

    If it has several meanings, `readings` has each one's description and a text that means only that.
    """

    def __init__(
        self, message: str, text: str, span: tuple[int, int], hint: str, readings: list[tuple[str, str]]
    ) -> None:
        # All five are arguments, so that it survives being pickled on its way back from another process.
        super().__init__(message, text, span, hint, readings)
        self.text = text
        self.span = span
        self.hint = hint
        self.readings = readings

    def __str__(self) -> str:
        return str(self.args[0])


class ReadingNote(UserWarning):
    """Something that was skipped in reading what was given, or left out of a figure."""


@dataclass(frozen=True)
class Passage:
    """What a text holds. `holds` is None unless it is a relation, and a relation is true just when it holds."""

    kind: Literal["element", "relation", "list"]
    elements: list[Element]
    holds: bool | None
    conventions: list[str]

    def __bool__(self) -> bool:
        return self.holds is not False


class TreePair(tuple[str, str]):
    """A domain and a range tree. It remembers its action, so that `Element` takes it back as it was."""

    action: str


class Breakpoints(list[tuple[Fraction, Fraction]]):
    """Points with their images. It remembers where and how the map acts, so that `Element` takes it back as it was."""

    element: Element
    on: str
    action: str


class Pieces(list[Piece]):
    """The intervals of a set, or the factors of a group. A point or an element is never equal to one of these."""

    def __contains__(self, piece: object) -> bool:
        if not isinstance(piece, tuple | Subgroup):
            raise TypeError(
                "`in` would search a list of intervals or factors; ask g(t) == t for a fixed point, "
                "or g * h == h * g for the centraliser"
            )
        return super().__contains__(piece)


_NO_POINTS = "`in` would search the fields of an interval; compare the point with its start and end"


class Interval(NamedTuple):
    """A closed interval, which is a point if its ends are equal."""

    start: Fraction
    end: Fraction

    def __contains__(self, point: object) -> bool:
        raise TypeError(_NO_POINTS)


class Bump(NamedTuple):
    """An interval with fixed ends and no fixed point inside, with the way that its points move and its end slopes."""

    start: Fraction
    end: Fraction
    direction: Literal["left", "right"]
    slopes: tuple[Fraction, Fraction]

    def __contains__(self, point: object) -> bool:
        raise TypeError(_NO_POINTS)


class Root(NamedTuple):
    """An element is `element ** power`, and is no greater power."""

    element: Element
    power: int


class UnknownMembership(ValueError):
    """Neither a word nor an obstruction was found. `Subgroup.membership` can search further."""


@dataclass(frozen=True)
class SubgroupMembership:
    """Whether an element is in a subgroup, and why. If that is unknown, words of up to `searched` letters were tried."""

    contains: Literal["yes", "no", "unknown"]
    in_closure: bool
    word: str | None
    letters: list[int] | None
    searched: int | None
    reason: str

    def __bool__(self) -> bool:
        if self.contains == "unknown":
            raise UnknownMembership(f"it is not known whether the element is in the subgroup: {self.reason}")
        return self.contains == "yes"


@dataclass(frozen=True)
class Knot:
    """Jones's link. Only a knot has `jones`. An invariant that is past its limit is None, and `too_large` says so."""

    components: int
    crossings: int
    determinant: int | None
    jones: str | None
    pd: list[list[int]]
    too_large: list[str]


class Membership(NamedTuple):
    """Whether an element is in a subset, and why. It is true just when the element is."""

    is_member: bool
    reason: str

    def __bool__(self) -> bool:
        return self.is_member


@dataclass(frozen=True)
class Spelling:
    """A shortest word in other generators. Each letter is a generator's place from 1, and negative for an inverse."""

    length: int
    word: str
    letters: list[int]


@dataclass(frozen=True)
class Boundary:
    """`density` is the mean number of an element's edges that stay in the set. The others go from `inner` to `outer`."""

    size: int
    density: Fraction
    edges_leaving: int
    inner: list[Element]
    outer: list[Element]


@dataclass(frozen=True)
class RateBounds:
    """Proved bounds on the geodesic growth rate. The argument is not peer-reviewed."""

    lower: Decimal
    upper: Decimal


@dataclass(frozen=True)
class Constants:
    """Digits on which two precisions agree, cut off and not rounded. `value` is the growth series at the point given."""

    growth_rate: Decimal
    amplitude: Decimal
    correction_rate: Decimal
    geodesic_rate: RateBounds
    value: Decimal | None


def show_progress(share: float) -> None:
    """One line on standard error, which a notebook rewrites in place too."""
    print(f"\r{int(100 * share):3}%", end="\n" if share == 1 else "", file=sys.stderr, flush=True)


def listener_for(progress: bool | Callable[[float], object] | None) -> Callable[[float], object] | None:
    """The function that the argument `progress` stands for."""
    if progress is None or isinstance(progress, bool):
        return show_progress if progress else None
    if not callable(progress):
        raise TypeError(f"progress must be True, False or a function, and not {progress!r}")
    return progress
