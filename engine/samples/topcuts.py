"""Top cuts: capping high grades, and what that does to the metal."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, TextError, listed, note, warning
from ..tables.table import Table
from ..text.numbers import read_number
from .points import Samples
from .statistics import statistics_of, table_of_rows, weighted_quantiles

USUAL_PERCENTILE = 99.0


@dataclass(frozen=True, eq=False)
class TopCut:
    """`metal_removed` is in percent, and so is that column of `summary`, a row for each domain.

    `samples` are those that were given, with the capped `values`.
    """

    values: Array
    metal_removed: float
    summary: Table
    notes: Notes
    samples: Samples


def parse_caps(text: str) -> dict[str, float]:
    """Read `5`, or `Oxide: 3; Sulphide: 8; 5`, where a cap with no name serves the rest."""
    caps: dict[str, float] = {}
    # A comma parts two caps only after a number, since a domain's name may hold one.
    text = re.sub(r"((?:^|(?<=[:;\n]))\s*[-+0-9.,eE]*[0-9.]\s*),\s+", r"\1;", text)
    for part in filter(str.strip, re.split(r"[;\n]", text)):
        name, _, number = part.rpartition(":")
        if name.strip() in caps:
            raise TextError("Two caps are for one domain. Type them as in Oxide: 3; Sulphide: 8.")
        caps[name.strip()] = read_number(number, note("The cap"))
    return caps


def _removed(values: Array, weights: Array, capped: Array) -> float:
    metal = values @ weights
    return float(100 * (values - capped) @ weights / metal) if metal > 0 else np.nan


def top_cut(
    samples: Samples, caps: Mapping[str, float] | None = None, percentile: float | None = None
) -> TopCut:
    """Cap high grades.

    A domain takes its own cap, or else the one named '', or else its weighted `percentile`.

    Args:
        samples: the values and their places.
        caps: by domain, in the samples' unit.
        percentile: above 1 and up to 100, such as 99.

    Returns:
        `TopCut`: the capped `samples`, and the percent of the metal removed.
    """
    caps, domains, notes = dict(caps or {}), samples.by_domain(), []
    strangers = [name for name in caps if name and name not in domains]
    if strangers:
        raise InputError(
            "There is a cap for {names}, but the domains are: {domains}. Check the names and the "
            "domain field.",
            names=listed(strangers),
            domains=listed(domains),
        )
    if percentile is not None and ("" in caps or not 1 < percentile <= 100):
        raise InputError("Give a cap, or else a percentile above 1 and up to 100, such as 99.")
    if not caps and percentile is None:
        percentile = USUAL_PERCENTILE
        notes.append(
            warning(
                "ASSUMED: a cap at the 99th percentile. Choose the cap from the report's plots."
            )
        )
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights
    capped, summary = samples.values.copy(), []
    for name, rows in domains.items():
        values, shares = (
            samples.values[rows],
            weights[rows] if weights[rows].any() else np.ones(len(rows)),
        )
        cap = caps.get(name, caps.get("", np.nan))
        if np.isnan(cap) and percentile is not None:
            cap = float(weighted_quantiles(values, shares, [percentile / 100])[0])
        capped[rows] = np.fmin(values, cap)
        before, after = statistics_of(values, shares), statistics_of(capped[rows], shares)
        summary.append(
            {
                "domain": name or "all",
                "cap": cap,
                "count": len(rows),
                "capped": int((values > cap).sum()),
                "mean": before["mean"],
                "capped_mean": after["mean"],
                "cv": before["cv"],
                "capped_cv": after["cv"],
                "metal_removed": _removed(values, shares, capped[rows]),
            }
        )
    removed = _removed(samples.values, weights, capped)
    notes.append(
        note(
            "Samples capped: {count:,}, which removes {removed:.3g}% of the metal.",
            count=int((capped < samples.values).sum()),
            removed=removed,
        )
    )
    return TopCut(
        capped,
        removed,
        table_of_rows("top cuts", summary),
        tuple(notes),
        replace(samples, values=capped),
    )


def cap_curves(values: Array, weights: Array | None) -> tuple[Array, Array, Array]:
    """Caps from the 75th percentile up, with the percent of metal that each removes and the CV
    left.
    """
    weights = np.ones(len(values)) if weights is None else weights
    low, high = weighted_quantiles(values, weights, [0.75, 1])
    caps = np.linspace(low, high, 80)
    removed, spread = np.empty((2, len(caps)))
    for place, cap in enumerate(caps):
        capped = np.minimum(values, cap)
        mean = np.average(capped, weights=weights)
        removed[place] = _removed(values, weights, capped)
        spread[place] = (
            np.sqrt(np.average((capped - mean) ** 2, weights=weights)) / mean
            if mean > 0
            else np.nan
        )
    return caps, removed, spread
