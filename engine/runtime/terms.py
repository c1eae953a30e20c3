"""Our own words that are stored as data: names of classes, statistics, zones and methods.

Files and tables keep them in English, so that a script works in every language. A message, a
legend or a report shows them through `term`.
"""

from __future__ import annotations

import re

from .messages import Note

TERMS = (
    # Classes and zones
    *("measured", "indicated", "inferred", "unclassified", "ore", "uncertain", "waste"),
    *("all", "no zone", "bench {number}", "(none)"),
    # Variables, their members and their supports
    *("value", "grid", "class", "proportion", "diagnostics", "kriging variance"),
    "local mean",
    *("estimate", "mean", "variance", "most probable", "entropy", "probability of {name}"),
    *("realization {number}", "band {number}", "quantile {number}"),
    "width of the {number}% interval",
    *("probability above {number}", "tonnes above {number}", "metal above {number}"),
    *("pit", "pit surface", "revenue factor", "outside"),
    *("point", "block", "samples", "search"),
    # Methods
    *("variogram", "madogram", "covariance", "correlogram", "pairwise relative"),
    *("indicator", "cross variogram", "equal", "polygons", "inverse distance", "kriging"),
    *("given", "orientation", "azimuth", "dip", "roll"),
    *("turning bands", "sequential", "from the grade variance", "from the Gaussian correlation"),
    *("pound", "troy ounce", "tonne", "gram", "kilogram"),
    *("per tonne", "per block", "measured + indicated", "no domain", "earlier", "now"),
    *("rock dropped", "class changed", "density changed", "grade changed", "rock added"),
    *("block value", "revenue", "processing cost", "mining cost"),
)
_PLACEHOLDERS = {r"\{number\}": r"(?P<number>[-+.e0-9]+)", r"\{name\}": "(?P<name>.+)"}


def term(word: str) -> Note:
    """A word to be shown.

    One that is not ours, such as a user's name for a zone, stays as it is.
    """
    for template in TERMS:
        pattern = re.escape(template)
        for placeholder, group in _PLACEHOLDERS.items():
            pattern = pattern.replace(placeholder, group)
        if match := re.fullmatch(pattern, word):
            return Note(template, match.groupdict())
    return Note("{word}", {"word": word})
