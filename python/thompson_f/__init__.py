"""Thompson's group F: exact lengths, growth, dynamics and conjugacy.

The product `f * g` is f∘g, and length is in x0, x1 and their inverses. Numbers are `int` and `Fraction`.

>>> g = Element("x0 x1^2")
>>> h = g**-2 * x(3)
>>> h.length, g ** g.conjugator(g**h) == g**h
(11, True)

A long call lets other threads run, and stops at Ctrl-C. Give it `progress=True` for a line on standard error, or a
function, which is called with the share that is done.
"""

from ._core import (
    Element,
    ForestDiagram,
    __version__,
    analyse,
    annotate,
    ball,
    boundary,
    certify,
    cite,
    cogrowth,
    count_elements,
    count_geodesics,
    estimate,
    expected_memory,
    export,
    family,
    find_word,
    geodesic_rate_bounds,
    geodesic_table,
    growth_table,
    measure,
    random_walk,
    read,
    sample,
    sphere,
    x,
)
from ._results import (
    Boundary,
    Bump,
    Interval,
    Membership,
    NotationError,
    Passage,
    ReadingNote,
    Root,
    Spelling,
    Subgroup,
)
from ._tables import Analysis, Ball, Cogrowth, Family, NormBounds, Plot, RandomWalk, Svg, Table

__all__ = [
    "Analysis",
    "Ball",
    "Boundary",
    "Bump",
    "Cogrowth",
    "Element",
    "Family",
    "ForestDiagram",
    "Interval",
    "Membership",
    "NormBounds",
    "NotationError",
    "Passage",
    "Plot",
    "RandomWalk",
    "ReadingNote",
    "Root",
    "Spelling",
    "Subgroup",
    "Svg",
    "Table",
    "__version__",
    "analyse",
    "annotate",
    "ball",
    "boundary",
    "certify",
    "cite",
    "cogrowth",
    "count_elements",
    "count_geodesics",
    "estimate",
    "expected_memory",
    "export",
    "family",
    "find_word",
    "geodesic_rate_bounds",
    "geodesic_table",
    "growth_table",
    "measure",
    "random_walk",
    "read",
    "sample",
    "sphere",
    "x",
]
