"""Contact analysis: whether grade jumps or fades across the boundary between two domains."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.messages import InputError, listed, note
from ..tables.table import Table
from ..text.numbers import significant
from .points import Samples, codes_of
from .statistics import table_of_rows


def contact_analysis(
    samples: Samples, lag: float | None = None, lags: int = 10, domains: Sequence[str] = ()
) -> Table:
    """Length-weighted mean grade by distance down the hole from each kind of contact.

    `distance` is a bin's middle, negative in the `first` domain. A sample counts once for a pair of
    domains, at its nearer contact. `domains` keeps only the contacts of one domain, or between two.

    Args:
        samples: composites, with holes, depths, lengths and domains.
        lag: a bin's length, in the depths' unit; None takes the samples' median length.
        lags: the bins on each side.
        domains: one name or two.

    Returns:
        A `Table` with a row for each kind of contact and bin.
    """
    holes = samples.hole_codes
    if (
        holes is None
        or samples.depths is None
        or samples.lengths is None
        or samples.domains is None
    ):
        raise InputError(
            "Contact analysis needs each sample's hole, from, to and domain. Use composites made "
            "with categories."
        )
    names, codes = codes_of(samples.domains)
    if not set(domains) <= set(names):
        raise InputError(
            "The domains are {names}, and not {chosen}. Check the names.",
            names=listed(names),
            chosen=listed(set(domains) - set(names)),
        )
    lag = significant(float(np.median(samples.lengths))) if lag is None else lag
    if not lag > 0:
        raise InputError("The lag must be above zero.")
    order = np.lexsort((samples.depths, holes))
    holes, codes, depths, lengths = (
        holes[order],
        codes[order],
        samples.depths[order],
        samples.lengths[order],
    )
    tops, bottoms = depths - lengths / 2, depths + lengths / 2
    # Across a gap of over two lags, the contact's place is unknown, and there may be others.
    joined = (np.diff(holes) == 0) & (tops[1:] - bottoms[:-1] <= 2 * lag)
    breaks = np.flatnonzero(~joined | (np.diff(codes) != 0))
    edges = np.concatenate([[0], breaks + 1, [len(order)]])
    nearest: dict[tuple[int, int], dict[int, float]] = {}
    for run, above in enumerate(breaks):
        pair = min(codes[above], codes[above + 1]), max(codes[above], codes[above + 1])
        if joined[above] and set(domains) <= {names[code] for code in pair}:
            own, contact = nearest.setdefault(pair, {}), (bottoms[above] + tops[above + 1]) / 2
            for row in range(edges[run], edges[run + 2]):
                own[row] = min(own.get(row, np.inf), abs(depths[row] - contact))
    weights = lengths * (1 if samples.weights is None else samples.weights[order])
    rows = []
    for (first, second), own in sorted(nearest.items(), key=lambda item: -len(item[1])):
        places, bins = np.array(list(own)), np.floor(np.array(list(own.values())) / lag) + 0.5
        bins *= np.where(codes[places] == first, -1, 1)
        for middle in np.unique(bins[(np.abs(bins) < lags) & (weights[places] > 0)]):
            inside = places[bins == middle]
            mean = np.average(samples.values[order[inside]], weights=weights[inside])
            side = names[first if middle < 0 else second]
            rows.append(
                {
                    "first": names[first],
                    "second": names[second],
                    "domain": side,
                    "distance": middle * lag,
                    "count": len(inside),
                    "mean": mean,
                }
            )
    if not rows:
        raise InputError(
            "No hole crosses such a contact with samples on both sides. Check the domains."
        )
    message = note(
        "Kinds of contact: {count}, in {lags} bins of {lag:g} on each side.",
        count=len(nearest),
        lags=lags,
        lag=lag,
    )
    return replace(table_of_rows("contacts", rows), notes=(message,))
