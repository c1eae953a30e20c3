"""A resource study's density: one value, one for each domain, or an estimate in each block."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.blockmodels.tonnes import USUAL_DENSITY, Rock, assumed_density
from ...engine.drillholes.areas import ChosenHoles
from ...engine.drillholes.logs import Log, read_assays
from ...engine.estimation.hiddenholes import FEWEST_HOLES
from ...engine.runtime.messages import InputError, note, warning
from ...engine.samples.points import Samples
from ...engine.study.plantext import Entry
from ...engine.tables import columns
from ...engine.text.numbers import format_number, format_numbers
from ...engine.text.scanner import in_quotes
from ...engine.variogram.fitting import FEWEST_TO_FIT
from ..support.inputs.holes import HoleInput
from ..support.inputs.samples import value_rules
from ..support.run import Run
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import DENSITY, Steering
from .study import Grade, Study
from .studyestimate import choose_models, kriging_of
from .studysamples import composite_grade

_FEWEST_FOR_A_MEAN = 5
_MOST_CODES = 50


def _is_possible(values: Any) -> Any:
    low, high = columns.DENSITY.bounds or (0, np.inf)
    return (values >= low) & (values <= high)


def _measured(steering: Steering, drilling: HoleInput, area: ChosenHoles) -> Log | None:
    """The assays' densities, if most of them are possible."""
    planned = steering.value(DENSITY, "field")
    try:
        column = drilling.intervals.find(columns.DENSITY, planned)
        if column is None:
            return None
        every = read_assays(drilling.holes, drilling.intervals, [column], drilling.columns)
        log = area.of_log(every)
        values = log.weighted()[0] if log.holes else np.zeros(0)
        impossible = values[~_is_possible(values)]
        if len(impossible[impossible != 0]) >= np.count_nonzero(values) / 2:
            raise InputError("{column} holds no densities in t/m\u00b3.", column=column)
    except InputError as error:
        if planned:
            raise steering.refuse(DENSITY, "field", error.note) from None
        return None
    return log


def choose_density(
    run: Run, steering: Steering, drilling: HoleInput, area: ChosenHoles, domain: str | None
) -> tuple[float, Grade | None]:
    """The mean density, and the measurements if the study is to use them."""
    if (given := run.number("DENSITY")) is not None:
        Rock(given)  # refuses an impossible one now, and not after the simulation
        steering.drop_assumptions(DENSITY, "density")
        return given, None
    if steering.plan.is_assumed(DENSITY, "density") and steering.value(DENSITY, "field"):
        steering.plan.put(DENSITY, "density", Entry(""))  # the user has since named a column
    if steering.plan.is_assumed(DENSITY, "density"):
        return steering.settle(DENSITY, "density", None, ""), None
    if (log := _measured(steering, drilling, area)) is None:
        return steering.settle(DENSITY, "density", USUAL_DENSITY, assumed_density()), None
    steering.settle(DENSITY, "field", log.fields[0], tr("The column of measured densities."))
    steering.offer(DENSITY, "density", tr("In t/m\u00b3. A value here replaces the measurements."))
    values, lengths = log.weighted()
    mean = np.average(values, weights=lengths * _is_possible(values))
    return round(float(mean), 2), Grade(log, "", DENSITY, domain, "_density")


def _composite(steps: Steps, study: Study, densities: Grade) -> Samples | None:
    """Core that was not measured is never zero, and impossible values are taken as codes."""
    values = densities.assays.weighted()[0]
    codes = np.unique(values[~_is_possible(values)])
    if len(codes) > _MOST_CODES:
        return None
    missing = format_numbers([*value_rules(steps.run).missing, *codes]) or "none"
    settings: dict[str, Any] = {"UNASSAYED": None, "MIN_COVERAGE": 0, "MISSING": missing}
    composite_grade(steps, study, densities, 0.27, **settings)
    return densities.samples()


def _by_domain(study: Study, samples: Samples | None) -> dict[str, float]:
    """The density of each domain that is given one, or that was measured too seldom to krige."""
    steering, fixed = study.steering, {}
    measured = {} if samples is None else samples.by_domain()
    for name in study.domain_names or [""]:
        own = None if samples is None or name not in measured else samples.subset(measured[name])
        holes = 0 if own is None else len(set(np.asarray(own.holes)))
        section = DENSITY._replace(domain=name)
        if (planned := steering.value(section, "density")) is not None:
            fixed[name] = steering.settle(section, "density", planned, "")
        elif own is None or len(own) < _FEWEST_FOR_A_MEAN:
            why = warning(
                "ASSUMED: a density of {density:.2f} t/m\u00b3 for {name}, the mean of all the "
                "measurements. Tonnes and metal are in proportion to it.",
                density=study.density,
                name=name or note("all the rock"),
            )
            fixed[name] = steering.settle(section, "density", study.density, why)
        elif len(own) < FEWEST_TO_FIT or holes < FEWEST_HOLES or not np.ptp(own.values) > 1e-6:
            why = warning(
                "ASSUMED: a density of {density:.2f} t/m\u00b3 for {name}, the mean of its "
                "{count:,} composites, which can't be kriged.",
                density=own.mean,
                name=name or note("all the rock"),
                count=len(own),
            )
            fixed[name] = steering.settle(section, "density", round(own.mean, 2), why)
    return fixed


def _expression(fixed: dict[str, float], rest: str) -> str:
    """B is the grid of domains."""
    names = {in_quotes(name): density for name, density in fixed.items()}
    each = " + ".join(f"if(B == {name}, {format_number(own)}, 0)" for name, own in names.items())
    return f"if(B in ({', '.join(names)}), {each}, {rest})" if fixed else rest


def estimate_density(steps: Steps, study: Study) -> None:
    densities = study.densities
    samples = None if densities is None else _composite(steps, study, densities)
    fixed, grids, rest = _by_domain(study, samples), [study.files["proportion"]], "0"
    if len(set(fixed.values())) == 1 and len(fixed) == len(study.domain_names or [""]):
        study.density, study.densities = next(iter(fixed.values())), None
        return
    if densities is not None and samples is not None and set(samples.by_domain()) - set(fixed):
        unused = [name for name in samples.by_domain() if name in fixed]
        choose_models(steps, study, densities, 0.28, unused)
        steps.do(
            "krige",
            tr("Kriging {name}").format(name=densities.name),
            0.29,
            quiet=True,
            **kriging_of(study, densities, unused),
            GRID=study.files["grid"],
            OUTPUT=densities.new(steps, "steps/estimate.tif"),
        )
        grids, rest = [densities.files["estimate"]], f"otherwise(A, {format_number(study.density)})"
        steps.run.log(
            [note("The density is kriged in each block, from {name}.", name=samples.name)]
        )
    else:
        study.densities = None
    present = set(study.block_domains())
    steps.do(
        "calculateblocks",
        tr("Giving each block its density"),
        0.29,
        quiet=True,
        GRIDS=[*grids, study.files["grid"]],
        EXPRESSION="if(missing(B), nodata, "
        + _expression({name: own for name, own in fixed.items() if name in present}, rest)
        + ")",
        NAME="density",
        OUTPUT=study.new(steps, "density.tif"),
    )
