"""The grids behind a statement, those of an earlier model, and what they record of themselves."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....engine.resources.inventory import ResourceModel
from ....engine.resources.prices import described_prices
from ....engine.runtime.messages import InputError, Notes, note, warning
from ..run import Run
from . import parameters as p
from .grids import grids_given, optional_blocks, provenance_given, read_together, several_blocks
from .tonnage import number_or_grid, read_rock


def earlier_parameters() -> list[p.Parameter]:
    same = "Empty takes this model's."
    return [
        p.grids(
            "EARLIER",
            "Earlier grades",
            "Those of a model to compare with, on any grid, with the same grade first.",
        ),
        p.grid(
            "EARLIER_CLASSES",
            "Earlier classes",
            "Empty compares all the rock as one.",
            optional=True,
        ),
        p.grid("EARLIER_PIT", "Earlier pit", same, optional=True),
        p.grid(
            "EARLIER_CUTOFF_GRID",
            "Earlier grid for the cut-off",
            "Needed if this model has one.",
            optional=True,
        ),
        p.number("EARLIER_DENSITY", "Earlier density (t/m\u00b3)", same, least=0),
        p.grid("EARLIER_DENSITY_GRID", "Earlier density grid", same, optional=True),
        p.grid("EARLIER_PROPORTION", "Earlier proportion", same, optional=True),
        p.grid("EARLIER_THICKNESS_GRID", "Earlier thickness grid", same, optional=True),
    ]


def read_resource_model(run: Run) -> ResourceModel:
    grades = read_together(run, "GRADES")
    grid = grades[0].grid
    classes, domains, pit, cutoff_on = (
        optional_blocks(run, key, grid) for key in ("CLASSES", "DOMAINS", "PIT", "CUTOFF_GRID")
    )
    unit = run.choice("GRADE_UNIT", p.GRADE_UNITS)
    return ResourceModel(grades, read_rock(run, grid), classes, domains, pit, cutoff_on, unit)


def read_earlier_model(run: Run, later: ResourceModel) -> ResourceModel | None:
    """It takes the later one's pit, density, proportion and thickness where it has none."""
    keys = [own.name() for own in earlier_parameters()]
    if not any(run.values(key) for key in (*keys, "CHANGES")):
        return None
    if not grids_given(run, "EARLIER"):
        raise InputError("{what} is needed.", what=run.label("EARLIER"))
    grid = later.grades[0].grid
    grades = several_blocks(run, "EARLIER", grid)
    given: dict[str, Any] = {
        "density": number_or_grid(run, "EARLIER_DENSITY", grid),
        "thickness": optional_blocks(run, "EARLIER_THICKNESS_GRID", grid),
        "proportion": optional_blocks(run, "EARLIER_PROPORTION", grid),
    }
    for name, blocks in later.rock.grids().items():
        if given[name] is None and not blocks.grid.matches(grades[0].grid):
            key = f"EARLIER_{name.upper()}" + "_GRID" * (name != "proportion")
            raise InputError(
                "The earlier model is on another grid, so it needs its own: {what}.",
                what=run.label(key),
            )
    pit = optional_blocks(run, "EARLIER_PIT", grid)
    labels = {
        "density": note("density"),
        "thickness": note("thickness"),
        "proportion": note("proportion"),
    }
    taken = [
        label
        for name, label in labels.items()
        if given[name] is None and getattr(later.rock, name) is not None
    ]
    taken += [note("pit")] * (pit is None and later.pit is not None)
    run.log(note("The earlier model takes this one's {what}.", what=own) for own in taken)
    return ResourceModel(
        grades,
        replace(later.rock, **{name: own for name, own in given.items() if own is not None}),
        optional_blocks(run, "EARLIER_CLASSES", grid),
        None,
        pit or later.pit,
        optional_blocks(run, "EARLIER_CUTOFF_GRID", grid),
        later.unit,
    )


def recorded_terms(run: Run) -> Notes:
    """The prices or the formula behind the cut-off's grid, and the pit's slopes and prices."""
    made, pit = provenance_given(run, "CUTOFF_GRID"), provenance_given(run, "PIT")
    notes: Notes = ()
    if "prices" in made:
        notes += described_prices(made["prices"])
    elif formula := made.get("parameters", {}).get("EXPRESSION"):
        notes += (note("The cut-off's grid is: {formula}", formula=str(formula)),)
    elif run.wants("CUTOFF_GRID") and not run.text("REMARKS"):
        notes += (
            warning(
                "The cut-off's grid records no prices or recoveries. If it rests on some, give "
                "them in the remarks."
            ),
        )
    if pit.get("algorithm") == "orestat:pitshell":
        given = pit.get("parameters", {})
        notes += (
            note(
                "The pit is the best for the values in {values}, with slopes in degrees of "
                "{slopes}.",
                values=str(given.get("INPUT")),
                slopes=str(given.get("SLOPE")),
            ),
        )
    if "prices" in pit and pit["prices"] != made.get("prices"):
        notes += tuple(
            note("For the pit: {terms}", terms=own) for own in described_prices(pit["prices"])
        )
    elif "prices" in pit:
        notes += (note("The pit rests on the same prices, recoveries and costs."),)
    return notes
