"""Which samples an estimate may use, and the text form of a search."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..runtime.arguments import conform_fields
from ..runtime.messages import InputError, note
from ..text.scanner import Scanner
from .anisotropy import ANGLE_WORDS, Axes

_SHAPE_WORDS = {
    **dict.fromkeys(("sphere", "esfera", "circle", "circulo"), "sphere"),
    **dict.fromkeys(("ellipsoid", "elipsoide", "ellipse", "elipse"), "ellipsoid"),
    **dict.fromkeys(("box", "caja"), "box"),
    **dict.fromkeys(("all", "todo", "todos", "todas"), "all"),
}


@dataclass(frozen=True)
class Search:
    """An ellipsoid or a box, by its half-axes. "Nearest" is measured in its own shape."""

    axes: Axes
    is_box: bool = False

    def __post_init__(self) -> None:
        conform_fields(self)

    @property
    def is_unlimited(self) -> bool:
        return min(self.axes.lengths) == math.inf

    def scaled(self, factor: float) -> Search:
        lengths = tuple(length * factor for length in self.axes.lengths)
        return replace(self, axes=replace(self.axes, lengths=lengths))

    def __str__(self) -> str:
        if self.is_unlimited:
            return "all"
        rounded = "sphere" if len(self.axes.lengths) == 1 else "ellipsoid"
        return f"{'box' if self.is_box else rounded}({self.axes})"


EVERYWHERE = Search(Axes((math.inf,)))


def parse_search(text: str) -> Search:
    """Read `sphere(300)`, `ellipsoid(200, 100, 50, azimuth=30)`, `box(60, 60, 20)` or `all`.

    Args:
        text: half-axes in the coordinates' unit, and angles in degrees.

    Returns:
        A `Search`.
    """
    scanner = Scanner(text)
    search = read_search(scanner)
    if not scanner.at_end():
        scanner.fail(note("Expected the end of the text."))
    return search


def read_search(scanner: Scanner) -> Search:
    shape = scanner.word(_SHAPE_WORDS)
    search = EVERYWHERE
    if shape != "all":
        start = scanner.here()
        lengths, angles = scanner.arguments(ANGLE_WORDS)
        if shape == "sphere" and len(lengths) != 1:
            scanner.fail(note("A sphere has one radius. For several, write ellipsoid."), start)
        try:
            search = Search(Axes(tuple(lengths), **angles), shape == "box")
        except InputError as error:
            scanner.fail(error.note, start)
    return EVERYWHERE if search.is_unlimited else search


class Usual(int):
    """A limit that nobody chose. It stands with a given search, and yields to an automatic one."""


USUAL_MOST_SAMPLES, USUAL_PER_HOLE = Usual(32), Usual(0)


@dataclass(frozen=True)
class Neighbourhood:
    """The limits on an estimate's samples; 0 means none. With no `search`, the model gives one,
    and for drillholes the limits that are not given become 64 samples and 8 a hole.

    A target takes the first of `passes`, factors on the search, that finds `min_samples`. Samples
    above `high_grade` reach only `high_grade_reach`, measured along the search's longest axis.
    """

    search: Search | None = None
    min_samples: int = 1
    max_samples: int = USUAL_MOST_SAMPLES
    max_per_octant: int = 0
    max_per_hole: int = USUAL_PER_HOLE
    passes: tuple[float, ...] = (1.0,)
    high_grade: float | None = None
    high_grade_reach: float | None = None

    def __post_init__(self) -> None:
        for limit in ("max_samples", "max_per_octant", "max_per_hole"):
            if isinstance(own := getattr(self, limit), float) and own == math.inf:
                object.__setattr__(self, limit, 0)
        conform_fields(self)
        if min(self.min_samples, self.max_samples, self.max_per_octant, self.max_per_hole) < 0:
            raise InputError("Limits on samples can't be negative. Use 0 for no limit.")
        if 0 < self.max_samples < self.min_samples:
            raise InputError(
                "The minimum of {least} samples is above the maximum of {most}. Change one.",
                least=self.min_samples,
                most=self.max_samples,
            )
        factors = (0.0, *self.passes, math.inf)
        if not self.passes or not all(a < b for a, b in zip(factors, factors[1:])):
            raise InputError("Passes are increasing factors above zero, such as 1, 2, 4.")
        if (self.high_grade is None) != (self.high_grade_reach is None):
            raise InputError("To limit high grades, give both their threshold and their reach.")
        if self.high_grade_reach is not None and not self.high_grade_reach > 0:
            raise InputError("The reach of high grades must be above zero.")

    def or_search(self, search: Search) -> Neighbourhood:
        return self if self.search is not None else replace(self, search=search)
