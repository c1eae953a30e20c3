"""The steps of a resource study that choose its blocks, and give them their domains."""

from __future__ import annotations

import math
from typing import Any

from ...engine.estimation.domaintext import parse_searches
from ...engine.formats.grids.gridfile import read_grid
from ...engine.runtime.messages import warning
from ...engine.study.plantext import Section
from ...engine.text.numbers import format_numbers, significant
from ...engine.text.scanner import domain_lines
from ..support.inputs.holes import HOLE_KEYS
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import DOMAINS
from .study import CATEGORY_KEYS, SOLID_KEYS, Study

_WORTH_SAYING = 0.01


def _is_inside_solids(steps: Steps, study: Study) -> bool:
    return bool(study.solids) and not steps.run.text("OUTSIDE")


def _cut(steps: Steps, study: Study) -> str | None:
    """The part of each block that is below the topography and in the solids, if there are any."""
    limits: dict[str, Any] = {"TOP": steps.given("TOPOGRAPHY").get("TOPOGRAPHY")}
    title, name = tr("Cutting at the topography"), "below_ground"
    if _is_inside_solids(steps, study):
        limits.update(steps.given(*SOLID_KEYS))
        title, name = tr("Measuring the part of each block in the solids"), "in_solids"
    elif limits["TOP"] is None:
        return None
    part = study.new(steps, f"steps/{name}.tif")
    steps.do(
        "flagblocks",
        title,
        0.06,
        GRID=study.files["box"],
        **limits,
        EMPTY_AS_NODATA=True,
        OUTPUT=part,
    )
    return part


def prepare_blocks(steps: Steps, study: Study) -> None:
    """Each step narrows the grid of the one before."""
    design = study.design
    steps.do(
        "creategrid",
        tr("Laying out the grid"),
        0.05,
        quiet=True,
        BLOCK_SIZE=format_numbers(design.block_size),
        ORIGIN=format_numbers(design.grid.origin),
        COUNT=format_numbers(design.grid.count),
        AZIMUTH=design.grid.azimuth or None,
        CRS=study.crs if study.crs.isValid() else None,
        OUTPUT=study.new(steps, "steps/box.tif"),
    )
    part = _cut(steps, study)
    found = steps.do(
        "drilledblocks",
        tr("Keeping the supported blocks"),
        0.08,
        **steps.given(*HOLE_KEYS, "UNASSAYED"),
        **study.area,
        **steps.given("SPACING"),
        FIELD=study.main.name,
        GRID=part or study.files["box"],
        PROPORTION=part,
        MAX_DISTANCE=design.reach,
        CUT_AT_COLLARS=not steps.given("TOPOGRAPHY"),
        OUTPUT=study.new(steps, "steps/grid.tif"),
        OUTPUT_PROPORTION=study.new(steps, "proportion.tif"),
    )
    tonnes_each = math.prod(design.block_size) * study.metres**3 * study.density
    if found["UNASSAYED_BLOCKS"]:
        message = warning(
            "{tonnes:,.0f} tonnes are left out, because they are nearer to unassayed core than to "
            "assayed core. If that core is barren, set unassayed core to zero.",
            tonnes=found["UNASSAYED_BLOCKS"] * tonnes_each,
        )
        study.left_out.append(message)
    if _is_inside_solids(steps, study):
        inside, counted = (
            read_grid(study.files[name]).filled().sum(dtype=float)
            for name in ("in_solids", "proportion")
        )
        if counted < (1 - _WORTH_SAYING) * inside:
            message = warning(
                "{tonnes:,.0f} tonnes in all, {share:.0%} of the solids within the grid, are left "
                "out because no assayed core supports them. The study reaches {reach:g} from that "
                "core; a larger drill spacing reaches farther.",
                tonnes=(inside - counted) * tonnes_each,
                share=1 - counted / inside,
                reach=design.reach,
            )
            study.left_out.append(message)
    steps.run.log(study.left_out)


def _from_solids(steps: Steps, study: Study, output: str) -> None:
    is_cut = _is_inside_solids(steps, study)
    steps.do(
        "flagblocks",
        tr("Giving each block a domain"),
        0.1,
        quiet=is_cut,  # the proportions have given each solid's volume
        GRID=study.files["grid"],
        METHOD=3,
        **steps.given(*SOLID_KEYS),
        SOLID_RULE=2 if is_cut else 0,
        OUTPUT=output,
    )


def _modelled(steps: Steps, study: Study, output: str) -> None:
    """From all the logs, assayed or not, in lengths short enough to keep their contacts."""
    logs, design = study.new(steps, "steps/logs.csv"), study.design
    steps.do(
        "composite",
        tr("Placing the logs"),
        0.08,
        quiet=True,
        **steps.given(*HOLE_KEYS, "CRS", *CATEGORY_KEYS),
        **study.near_grid,
        LENGTH=design.composite_length,
        BREAK_AT_CONTACTS=True,
        MIN_COVERAGE=0,
        OUTPUT=logs,
    )
    steering = study.steering
    hint = tr("The units from youngest to oldest, as in cover, dyke. Each cuts those after it.")
    planned = {
        own: steering.value(Section("domains", own), "anisotropy") for own in study.domain_names
    }
    found = steps.do(
        "modeldomains",
        tr("Modelling the domains"),
        0.11,
        INPUT=logs,
        FIELD=study.domain,
        GRID=study.files["grid"],
        **steps.given("TOPOGRAPHY"),
        KEEP_CUT_BLOCKS=True,
        ORDER=steering.offer(DOMAINS, "order", hint),
        ANISOTROPY=domain_lines({name: own for name, own in planned.items() if own}) or None,
        # The kept blocks bound the model, and this only has to reach them all.
        DISTANCE=significant(2 * design.reach + math.hypot(*design.block_size)),
        OUTPUT=output,
        OUTPUT_SOLIDS=study.new(steps, "solids.gpkg"),
        REPORT=study.new(steps, "modelled_domains.html"),
    )
    why = tr("Fitted to the logs. Only the ratios matter.")
    for name, own in parse_searches(found["ANISOTROPY_USED"]).items():
        steering.settle(Section("domains", name), "anisotropy", own, why)
    message = warning(
        "The domains are modelled from the logs. Look at them on sections, and steer them in the "
        "plan; the band doesn't include their doubt."
    )
    steps.run.log([message])


def _from_nearest(steps: Steps, study: Study, output: str) -> None:
    steps.do(
        "flagblocks",
        tr("Giving each block a domain"),
        0.1,
        GRID=study.files["grid"],
        METHOD=2,
        INPUT=study.files["samples"],
        FIELD=study.domain,
        OUTPUT=output,
    )
    message = warning(
        "Each block takes the domain of its nearest composite. That is no geological model, and "
        "the band doesn't include its doubt."
    )
    steps.run.log([message])


def give_domains(steps: Steps, study: Study) -> None:
    """Their grid becomes the one to fill."""
    if study.domain:
        methods = {"solids": _from_solids, "modelled": _modelled, "nearest": _from_nearest}
        domains = study.new(steps, "domains.tif")
        methods[study.steering.value(DOMAINS, "method")](steps, study, domains)
        study.files["grid"] = domains
