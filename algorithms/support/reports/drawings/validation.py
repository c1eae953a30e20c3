"""The checks on an estimate: cross-validation, swaths, its neighbourhood and its error."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .....engine.estimation.crossvalidation import CrossValidation
from .....engine.estimation.estimationvariance import WEIGHTINGS
from .....engine.tables.table import Table
from ...outputs.colours import BLUE, GREY, RED, category_colour
from ...translation import tr, tr_term
from .axes import labelled, tidy
from .distributions import draw_scatter


def draw_cross_validation(views: Sequence[Any], validation: CrossValidation) -> None:
    """On three axes: samples and errors against the estimates, and the errors' histogram."""
    samples, estimate, scaled = (
        validation.samples,
        validation.result.estimate,
        validation.standardized_errors,
    )
    errors = validation.errors if scaled is None or np.isnan(scaled).all() else scaled
    first, second, third = views
    draw_scatter(
        first,
        estimate,
        samples.values,
        tr("estimate"),
        labelled(samples.name, samples.unit),
        diagonal=True,
    )
    draw_scatter(second, estimate, validation.errors, tr("estimate"), tr("error"))
    second.axhline(0, color=RED, linewidth=0.8)
    third.hist(errors[~np.isnan(errors)], 40, color=BLUE)
    tidy(third, tr("standardized error") if errors is scaled else tr("error"), tr("samples"))


def draw_swath(
    axes: Any,
    table: Table,
    axis: str,
    label: str,
    is_rotated: bool = False,
    names: Mapping[str, str] | None = None,
) -> None:
    """Mean grades along x, y or z. `names` are those to show for the table's sources."""
    shown = {"samples": tr("samples"), **(names or {})}
    axis_names = (
        {"x": tr("along the grid's x"), "y": tr("along the grid's y")}
        if is_rotated
        else {"x": tr("east"), "y": tr("north")}
    )
    for place, source in enumerate(dict.fromkeys(table["source"])):
        own = (table["axis"] == axis) & (table["source"] == source)
        position, is_samples = table["position"][own], source == "samples"
        colour = "black" if is_samples else category_colour(place)
        axes.plot(
            position,
            table["mean"][own],
            ".-" if is_samples else "-",
            color=colour,
            linewidth=1.3,
            label=shown.get(source, source),
        )
        if not np.isnan(table["p05"][own]).all():
            axes.fill_between(
                position,
                table["p05"][own],
                table["p95"][own],
                color=colour,
                alpha=0.2,
                linewidth=0,
            )
        if is_samples and len(position) > 1:
            counts = axes.twinx()
            counts.bar(
                position,
                table["count"][own],
                0.8 * np.diff(position).min(),
                color=GREY,
                alpha=0.15,
            )
            counts.set_ylim(0, 3 * table["count"][own].max())
            counts.set_ylabel(tr("samples (bars)"), fontsize=9, color=GREY)
            counts.tick_params(labelsize=8, colors=GREY)
    axes.ticklabel_format(useOffset=False, style="plain")
    tidy(axes, axis_names.get(axis, tr("elevation")), label)


def neighbourhood_measures() -> dict[str, str]:
    """The columns of a neighbourhood analysis that are drawn, and their titles."""
    return {
        "slope": tr("Slope"),
        "efficiency": tr("Efficiency"),
        "estimated": tr("Share estimated"),
        "negative_weights": tr("Negative weights"),
    }


def draw_neighbourhood_analysis(views: Any, table: Table) -> None:
    """On an array of axes, with two rows and a column for each thing that was varied."""
    labels = {
        "samples": tr("most samples"),
        "search": tr("factor on the search"),
        "block": tr("factor on the block size"),
    }
    titles, varied = neighbourhood_measures(), list(dict.fromkeys(table["varied"]))
    for (top, bottom), name in zip(views.T, varied):
        own = table["varied"] == name
        for (measure, title), colour in zip(titles.items(), (BLUE, RED, GREY, "black")):
            (bottom if measure == "negative_weights" else top).plot(
                table["value"][own], table[measure][own], ".-", color=colour, label=title
            )
        tidy(top)
        tidy(bottom, labels[name], titles["negative_weights"] if name == varied[0] else "")
    views[0, 0].legend(fontsize=9)


def draw_error_bars(axes: Any, errors: Table, shown: slice = slice(None)) -> None:
    """The estimates in some rows of a table of estimation variances, with two deviations."""
    names = [
        f"{tr_term(support)}, {tr_term(method)}"
        for support, method in zip(errors["support"][shown], errors["method"][shown])
    ]
    axes.errorbar(
        errors["estimate"][shown],
        names,
        xerr=2 * errors["std"][shown],
        fmt="o",
        color=BLUE,
        capsize=3,
    )
    axes.invert_yaxis()
    tidy(axes, tr("estimate"))


def draw_spacing_errors(axes: Any, patterns: Table) -> None:
    for place, method in enumerate(WEIGHTINGS):
        own = patterns["method"] == method
        axes.plot(
            patterns["spacing"][own],
            2 * patterns["std"][own],
            ".-",
            color=category_colour(place),
            label=tr_term(method),
        )
    axes.set_ylim(bottom=0)
    axes.legend(fontsize=9)
    tidy(axes, tr("spacing"), "2\u03c3")
