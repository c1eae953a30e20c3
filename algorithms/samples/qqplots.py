"""The Q-Q plots of `describe`: between its domains, or against a second set of samples."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...engine.estimation.domains import matching_name
from ...engine.runtime.messages import listed, note, warning
from ...engine.samples.extraction import SampleColumns, placed_anywhere, samples_from_table
from ...engine.samples.points import Samples
from ...engine.samples.quantilepairs import (
    QuantilePairs,
    compare_samples,
    pair_quantiles,
)
from ...engine.tables.table import unused_name
from ..support.inputs import parameters as p
from ..support.inputs.samples import value_rules
from ..support.inputs.sources import read_source
from ..support.reports.drawings.axes import panels, panels_height
from ..support.reports.drawings.distributions import (
    Weighted,
    draw_qq,
)
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr, tr_term

_MOST_DOMAINS, _MOST_PAIRS_DRAWN, _FEWEST_POINTS = 24, 12, 10
_OF_OTHER = ("OTHER_FIELD", "OTHER_WEIGHT_FIELD", "OTHER_DOMAIN_FIELD")
Pairs = dict[tuple[str, str], QuantilePairs]


def other_parameters() -> list[p.Parameter]:
    same = "Empty takes the column of the same name as in the first set."
    return [
        p.source(
            "OTHER",
            "Other samples",
            "A second set, to compare with the first by Q-Q plots, domain by domain.",
            optional=True,
        ),
        *p.advanced(
            p.field("OTHER_FIELD", "Their grade field", same, "OTHER"),
            p.field("OTHER_WEIGHT_FIELD", "Their weight field", same, "OTHER"),
            p.field("OTHER_DOMAIN_FIELD", "Their domain field", same, "OTHER"),
        ),
    ]


def read_other(run: Run, first: SampleColumns) -> tuple[str, Samples] | None:
    """The second set, and its name."""
    if run.value("OTHER") is None and not any(map(run.text, _OF_OTHER)):
        return None
    run.require("OTHER")
    table = read_source(run, "OTHER").table
    field, weight, domain = map(run.text, _OF_OTHER)
    chosen = [
        own or (matching_name(usual, table.columns) if usual else None)
        for own, usual in ((weight, first.weight), (domain, first.domain))
    ]
    if lacking := [
        usual for own, usual in zip(chosen, (first.weight, first.domain)) if usual and not own
    ]:
        message = warning(
            "{table} has no column {names}, and is compared without. If it has another name, "
            "choose it in the advanced parameters.",
            table=table.name,
            names=listed(lacking),
        )
        run.log([message])
    columns = SampleColumns(weight=chosen[0], domain=chosen[1])
    placed = placed_anywhere(table, columns.domain)
    samples = samples_from_table(placed, field or run.text("FIELD"), columns, value_rules(run))
    run.log(samples.notes)
    return table.name, samples


def _by_domain(samples: Samples) -> dict[str, Weighted]:
    """The largest first."""
    found = sorted(samples.by_domain().items(), key=lambda domain: -len(domain[1]))
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights
    return {name: (samples.values[rows], weights[rows]) for name, rows in found if name}


def _paired(one: Weighted, other: Weighted) -> QuantilePairs:
    return pair_quantiles(one[0], other[0], one[1], other[1])


def between_domains(run: Run, samples: Samples) -> Pairs:
    domains, pairs = _by_domain(samples), {}
    if len(domains) > _MOST_DOMAINS:
        run.log([note("Only the {count} largest domains are compared.", count=_MOST_DOMAINS)])
    for one, other in combinations(list(domains)[:_MOST_DOMAINS], 2):
        run.job.check()
        pairs[one, other] = _paired(domains[one], domains[other])
    return pairs


def between_sets(run: Run, first: tuple[str, Samples], second: tuple[str, Samples]) -> Pairs:
    one, other = first[0], unused_name(second[0], [first[0]])
    pairs = {(one, other): compare_samples(first[1], second[1])}
    ours, theirs = _by_domain(first[1]), _by_domain(second[1])
    matched = {name: matching_name(name, theirs) for name in ours}
    for name, match in matched.items():
        run.job.check()
        if match is not None:
            pairs[f"{one}: {name}", f"{other}: {match}"] = _paired(ours[name], theirs[match])
    lone = [name for name in ours if matched[name] is None]
    lone += [name for name in theirs if name not in matched.values()]
    if ours and theirs and lone:
        run.log([warning("Domains that only one set has: {names}.", names=listed(lone))])
    return pairs


def most_alike_first(pairs: Pairs) -> list[tuple[str, str]]:
    """Tiny domains are alike by chance, and come last."""
    ranks = {key: (len(own.shares) < _FEWEST_POINTS, own.distance) for key, own in pairs.items()}
    return sorted(ranks, key=lambda key: ranks[key])


def add_qq_plots(report: Report, pairs: Pairs, label: str, are_domains: bool) -> None:
    if not pairs:
        return
    order = most_alike_first(pairs) if are_domains else list(pairs)
    shown = order[:_MOST_PAIRS_DRAWN]
    caption = tr(
        "Quantiles of {name}. One population follows the line. K\u2013S is the widest gap between "
        "the two cumulative shares."
    ).format(name=label)
    if len(shown) < len(order):
        caption += " " + tr("These are {count} of {total:,} pairs.").format(
            count=len(shown), total=len(order)
        )
    if are_domains and len(shown) > 1:
        caption += " " + tr("The most alike come first.")
    named = tr("Domain: {name}") if are_domains else "{name}"
    report.heading(tr("Q-Q plots"))
    with report.figure(caption, 1.1 * panels_height(len(shown))) as figure:
        for axes, names in zip(panels(figure, len(shown)), shown):
            own = pairs[names]
            one, other = (named.format(name=tr_term(name)) for name in names)
            draw_qq(axes, own.first, own.second, one, other)
            axes.set_title(f"K\u2013S {own.distance:.2f}", fontsize=10)
