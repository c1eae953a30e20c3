"""The steps of a resource study that state its resources, and find an earlier study's."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ...engine.blockmodels.tonnes import Rock
from ...engine.formats.grids.gridfile import read_grid
from ...engine.formats.tables.reader import read_table
from ...engine.resources.gradetonnage import grade_tonnage
from ...engine.resources.prices import REST
from ...engine.runtime.messages import InputError, note, warning
from ...engine.tables.values import with_typed_columns
from ...engine.text.numbers import format_numbers, significant
from ..support.translation import tr
from .childalgorithms import Steps
from .stated import Stated
from .steering import ECONOMICS
from .study import Study
from .studyvalues import by_domain, priced, prices_of

_NEEDED = ("estimate.tif", "classes.tif", "grade_tonnage_estimate.csv")


def choose_cutoff(steps: Steps, study: Study) -> None:
    """One that follows from the costs stays out of the plan, so that it follows them again."""
    steering = study.steering
    hint = tr("In the unit of what it is on. Empty pays for the processing, or with no costs is 0.")
    cutoff = steering.offer(ECONOMICS, "cutoff", hint)
    costs = by_domain(study, ECONOMICS, "processing_cost", study.domain_names)
    hint = tr(
        "grade, equivalent or nsr. Empty is the main grade, or nsr if the costs set the cut-off."
    )
    usual = "nsr" if costs and cutoff is None else "grade"
    study.cutoff_on = steering.offer(ECONOMICS, "cutoff_on", hint) or usual
    steering.offer(ECONOMICS, "sensitivity", tr("Other cut-offs. Empty takes a few round ones."))
    if study.cutoff_on != "grade" and not priced(study):
        raise steering.refuse(ECONOMICS, "cutoff_on", note("That needs the grades' prices."))
    if cutoff is None and costs:
        prices = prices_of(study)
        earned = 1.0 if study.cutoff_on == "nsr" else prices.earned(study.main.name, REST)
        if not earned > 0:
            cause = note("{name} earns nothing, so give the cut-off.", name=study.main.name)
            raise steering.refuse(ECONOMICS, "cutoff_on", cause)
        cutoff = significant(prices.cost("processing", REST) / earned, 4)
        steps.run.log([note("The cut-off is the one that pays for the processing.")])
        if len(costs) > 1:
            message = warning(
                "The statement has one cut-off, and doesn't follow the processing costs of single "
                "domains. The pit does."
            )
            steps.run.log([message])
    elif cutoff is None:
        message = warning(
            "ASSUMED: a cut-off of 0, so all the estimated rock is stated. Give a cut-off, or "
            "prices and costs, in the plan."
        )
        steps.run.log([message])
    study.cutoff = cutoff or 0.0


def _reported_density(folder: Path, stated: Stated, study: Study) -> float:
    """The one with which that study's model gives the tonnes that it reported."""
    table = with_typed_columns(read_table(folder / "grade_tonnage_estimate.csv"))
    model = replace(stated, density=1.0).model(study.metres, study.main.unit)
    volumes = grade_tonnage(model.grades[0], [table["cutoff"][0]], model.rock, unit=model.unit)
    density = significant(table["tonnes"][0] / (volumes.table()["tonnes"][0] or 1), 6)
    try:
        Rock(density)
    except InputError:
        raise InputError(
            "The tonnes in {path} don't suit its model. Check that the two studies have the same "
            "unit of length.",
            path=str(folder),
        ) from None
    return density


def read_earlier(steps: Steps, study: Study) -> None:
    """Before any work. It may be the output folder, whose files stay until the study is done."""
    if not steps.run.text("EARLIER"):
        return
    folder = Path(steps.run.text("EARLIER"))
    for name in (name for name in _NEEDED if not (folder / name).is_file()):
        raise InputError(
            "{path} has no {name}. Choose the output folder of an earlier study.",
            path=str(folder),
            name=name,
        )

    def found(stem: str) -> str | None:
        return str(path) if (path := folder / f"{stem}.tif").is_file() else None

    grades = [path for own in study.grades if (path := found(f"estimate{own.suffix}"))]
    name = read_grid(grades[0]).variable.name.removesuffix("_capped")
    if name.casefold() != study.main.name.casefold():
        raise InputError(
            "The earlier study is of {old}, and this one of {new}. Choose one of the same grade.",
            old=name,
            new=study.main.name,
        )
    density = found("density")
    stated = Stated(
        grades,
        density or 1.0,
        found("proportion"),
        found("classes"),
        pit=found("pit"),
        cutoff_grid=None if study.cutoff_on == "grade" else found(study.cutoff_on),
    )
    study.earlier = replace(stated, density=density or _reported_density(folder, stated, study))
    if study.cutoff_on != "grade" and not stated.cutoff_grid:
        message = warning(
            "The earlier study has no prices, so the two are compared with no cut-off and no pit."
        )
        steps.run.log([message])


def _settings(study: Study, stated: Stated) -> dict[str, Any]:
    others = study.steering.value(ECONOMICS, "sensitivity")
    return {
        "GRADES": stated.grades,
        "CUTOFF": study.cutoff,
        "CUTOFF_GRID": stated.cutoff_grid,
        "CUTOFFS": format_numbers(others) if others else None,
        "CLASSES": stated.classes,
        "DOMAINS": stated.domains,
        "PIT": stated.pit,
        "GRADE_UNIT": study.main.unit_choice,
        **study.rock,
    }


def _remarks(steps: Steps, study: Study) -> str:
    """The page is printed alone, and its grids don't tell what the study assumed or left out."""
    assumed = [text for text in steps.run.messages if text.startswith(tr("ASSUMED"))]
    drafts = tr("The classes are drafts, by distance and holes alone.")
    return "\n".join([drafts, *assumed, *(own.text(tr) for own in study.left_out)])


def state_resources(steps: Steps, study: Study) -> None:
    steps.do(
        "statement",
        tr("Stating the resources"),
        0.97,
        **_settings(study, study.stated()),
        REMARKS=_remarks(steps, study),
        OUTPUT=study.new(steps, "statement.csv"),
        REPORT=study.new(steps, "statement.html", "statement_page"),
    )
    study.statements["estimate"] = steps.last.statement
    steps.do(
        "statement",
        tr("Checking the statement on the realizations"),
        0.98,
        quiet=True,
        **_settings(study, study.stated(is_simulated=True)),
        OUTPUT=study.new(steps, "statement_realizations.csv"),
    )
    study.statements["realizations"] = steps.last.statement
