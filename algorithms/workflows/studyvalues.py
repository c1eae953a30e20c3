"""The steps of a resource study that value its blocks, and find its pit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...engine.formats.grids.gridfile import write_grid
from ...engine.resources.pits.slopes import parse_slopes
from ...engine.resources.pits.ultimate import USUAL_BENCHES
from ...engine.resources.prices import REST, Prices, read_prices
from ...engine.runtime.messages import InputError, note, warning
from ...engine.solids.health import mesh_health
from ...engine.study.pitground import ground_for_pit
from ...engine.study.plantext import Section
from ...engine.text.numbers import format_numbers
from ...engine.text.scanner import domain_lines, quoted
from ..support.inputs.layers.crs import wkt_of
from ..support.inputs.meshes import read_meshes
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import ECONOMICS
from .study import PIT_KEYS, Grade, Study

_USUAL_SLOPE = 45
# The engine's name for each amount, its key in the plan, and its parameter.
_SALES = (
    ("prices", "price", "PRICES"),
    ("recoveries", "recovery", "RECOVERIES"),
    ("selling", "selling_cost", "SELLING_COSTS"),
)
_COSTS = (
    ("mining", "mining_cost", "MINING_COST"),
    ("processing", "processing_cost", "PROCESSING_COST"),
)


def by_domain(study: Study, section: Section, key: str, domains: Sequence[str]) -> dict[str, str]:
    """The value for all the rock, under '', and each domain's that differs from it."""
    each = {own: study.steering.value(section._replace(domain=own), key) for own in ("", *domains)}
    return {name: own for name, own in each.items() if own and (not name or own != each[""])}


def priced(study: Study) -> list[Grade]:
    return [own for own in study.grades if study.steering.value(own.section, "price")]


def _texts(study: Study, domains: Sequence[str]) -> dict[str, str]:
    texts = {
        kind: domain_lines(by_domain(study, ECONOMICS, key, domains)) for kind, key, _ in _COSTS
    }
    for kind, key, _ in _SALES:
        texts[kind] = "\n".join(
            ": ".join([*map(quoted, filter(None, (grade.name, name))), amount])
            for grade in priced(study)
            for name, amount in by_domain(study, grade.section, key, domains).items()
        )
    return texts


def prices_of(study: Study) -> Prices:
    units = {own.name: own.unit for own in priced(study)}
    return read_prices(units, study.domain_names, _texts(study, study.domain_names))


def _require(study: Study, section: Section, key: str, by: tuple[Section, str]) -> None:
    """If the plan has the key `by` for any domain, it needs `key` for all the rock."""
    steering = study.steering
    given = by_domain(study, *by, study.domain_names)
    if given and not steering.value(section, key):
        cause = note("This needs {key} in {section}. Add it.", key=key, section=str(section))
        raise steering.refuse(by[0]._replace(domain=next(iter(given))), by[1], cause)


def _check_prices(study: Study) -> None:
    steering, grades = study.steering, priced(study)
    for grade in study.grades:
        for _, key, _ in _SALES:
            _require(study, grade.section, "price", (grade.section, key))
        for other in grades:
            _require(study, other.section, "recovery", (grade.section, "recovery"))
    for _, key, _ in _COSTS:
        _require(study, study.main.section, "price", (ECONOMICS, key))
        for _, needed, _ in _COSTS:
            _require(study, ECONOMICS, needed, (ECONOMICS, key))
    for grade in grades:
        _require(study, study.main.section, "price", (grade.section, "price"))
    prices = prices_of(study)
    for grade in grades:
        for domain in (REST, *study.domain_names):
            with steering.blaming(grade.of(domain), "selling_cost"):
                prices.sale(grade.name, domain)


def _offer(study: Study) -> None:
    hints = {
        "price": tr("Such as 4.2/lb, 2000/oz or 110/t. With prices and costs, a pit is found."),
        "recovery": tr("Such as 0.88 or 88%. Empty assumes all the metal."),
        "selling_cost": tr("In the price's form, or as a percentage of it."),
    }
    for grade in study.grades:
        for key, hint in hints.items():
            study.steering.offer(grade.section, key, hint)
    hints = {
        "mining_cost": tr("For a metric tonne of rock, in the prices' currency."),
        "processing_cost": tr("For a metric tonne at the plant, with overheads."),
        "slope": tr("In degrees, such as 45, or with a sector: 45, 38 from 30 to 120."),
        "factors": tr("Multiples of the revenue, for nested pits, such as 0.6, 0.8, 1, 1.2."),
    }
    for key, hint in hints.items():
        study.steering.offer(ECONOMICS, key, hint)


def _choose_pit(steps: Steps, study: Study) -> None:
    steering, given = study.steering, steps.given(*PIT_KEYS)
    if given:
        steering.overrule(ECONOMICS, "pit", next(iter(given)), "given")
    planned, has_costs = (steering.value(ECONOMICS, key) for key in ("pit", "mining_cost"))
    if planned == "given" and not given:
        cause = note("Give the pit's surface or its solid, or change this.")
        raise steering.refuse(ECONOMICS, "pit", cause)
    if planned == "optimized" and not has_costs:
        raise steering.refuse(ECONOMICS, "pit", note("A pit needs the prices and both costs."))
    hint = tr("optimized, given or none. Empty optimizes a pit if there are prices and costs.")
    study.pit = steering.offer(ECONOMICS, "pit", hint) or ("optimized" if has_costs else "none")
    if study.pit == "optimized":
        assumed = warning("ASSUMED: pit walls of {slope} degrees.", slope=_USUAL_SLOPE)
        steering.settle(ECONOMICS, "slope", _USUAL_SLOPE, assumed)
        why = tr("In a block's cone. More follow the slope more closely.")
        steering.settle(ECONOMICS, "benches", USUAL_BENCHES, why)
        if not steps.given("TOPOGRAPHY"):
            _write_ground(steps, study)


def _slopes(study: Study, domains: Sequence[str]) -> str:
    slopes = by_domain(study, ECONOMICS, "slope", domains)
    return "\n".join(f"{name}: " * bool(name) + own for name, own in slopes.items())


def _write_ground(steps: Steps, study: Study) -> None:
    flattest = min(
        own.flattest for own in parse_slopes(_slopes(study, study.domain_names)).values()
    )
    grid = replace(study.design.grid, crs=wkt_of(study.crs))
    try:
        ground = ground_for_pit(study.holes, study.main.assays, grid, flattest)
    except InputError as error:
        raise study.steering.refuse(ECONOMICS, "mining_cost", error.note) from None
    write_grid(study.new(steps, "steps/ground.tif"), ground)
    steps.run.log(ground.notes)


def check_economics(steps: Steps, study: Study) -> None:
    """Before any work."""
    _check_prices(study)
    _offer(study)
    _choose_pit(steps, study)
    if grades := priced(study):
        steps.run.log(
            warning("{name} has no price, so it adds nothing to a block's value.", name=own.name)
            for own in study.grades
            if own not in grades
        )


def flag_given_pit(steps: Steps, study: Study) -> None:
    """Early, so that a pit which can't be read or flagged stops the study before its long steps."""
    if study.pit != "given":
        return
    given = steps.given(*PIT_KEYS)
    limits: dict[str, Any] = {"BOTTOM": given.get("PIT_SURFACE")}
    if "PIT_MESH" in given:
        meshes = read_meshes(steps.run, "PIT_MESH", study.crs)
        are_solids = all(mesh_health(own).is_closed for own in meshes)
        limits["SOLIDS" if are_solids else "BOTTOM_MESH"] = given["PIT_MESH"]
    steps.do(
        "flagblocks",
        tr("Measuring the part of each block in the pit"),
        0.08,
        GRID=study.files["box"],  # so that the statement counts the blocks in it with no grade
        **limits,
        OUTPUT=study.new(steps, "pit.tif"),
    )


def _ground(steps: Steps, study: Study) -> Any:
    return steps.given("TOPOGRAPHY").get("TOPOGRAPHY", study.files.get("ground"))


def _sales(study: Study) -> dict[str, Any]:
    """The parameters that give a tonne its return."""
    texts = _texts(study, study.block_domains())
    return {
        **{parameter: texts[kind] or None for kind, _, parameter in _SALES},
        "DOMAINS": study.files.get("domains"),
        "GRADE_UNIT": study.main.unit_choice,
    }


def _value(steps: Steps, study: Study) -> None:
    files, settings = study.files, _sales(study)
    if study.pit == "optimized":
        texts = _texts(study, study.block_domains())
        settings.update(
            {parameter: texts[kind] for kind, _, parameter in _COSTS},
            **study.rock,
            TOPOGRAPHY=_ground(steps, study),
            OUTPUT=study.new(steps, "value.tif"),
            OUTPUT_REVENUE=study.new(steps, "steps/revenue.tif"),
            OUTPUT_PROCESSING=study.new(steps, "steps/processing.tif"),
        )
    estimates = [own.files["estimate"] for own in priced(study)]
    steps.do(
        "blockvalue",
        tr("Valuing the blocks"),
        0.94,
        GRADES=estimates,
        **settings,
        OUTPUT_NSR=study.new(steps, "nsr.tif"),
        OUTPUT_EQUIVALENT=study.new(steps, "equivalent.tif"),
    )
    if study.cutoff_on != "grade":
        output = study.new(steps, f"steps/simulated_{study.cutoff_on}.tif")
        steps.do(
            "blockvalue",
            tr("Valuing the realizations"),
            0.95,
            quiet=True,
            GRADES=[files["realizations"], *estimates[1:]],
            **_sales(study),
            **{f"OUTPUT_{study.cutoff_on.upper()}": output},
        )


def _optimize(steps: Steps, study: Study) -> None:
    files, steering = study.files, study.steering
    slopes = _slopes(study, study.block_domains())
    factors, cost = steering.value(ECONOMICS, "factors"), prices_of(study).cost("mining", REST)
    steps.do(
        "pitshell",
        tr("Finding the pit"),
        0.96,
        INPUT=files["value"],
        SLOPE=slopes,
        DOMAINS=files["domains"] if ":" in slopes else None,
        BENCHES=steering.value(ECONOMICS, "benches"),
        MINING_COST=cost,
        TOPOGRAPHY=_ground(steps, study),
        WIDEN=bool(cost),
        **study.rock,
        REVENUE=files["revenue"],
        PROCESSING=files["processing"],
        FACTORS=format_numbers(factors) if factors else None,
        OUTPUT=study.new(steps, "pit.tif"),
        SURFACE=study.new(steps, "pit_surface.tif"),
        NESTED=study.new(steps, "nested_pits.csv") if factors else None,
        REPORT=study.new(steps, "pit.html", "pit_page"),
    )


def value_blocks(steps: Steps, study: Study) -> None:
    if priced(study):
        _value(steps, study)
    if study.pit == "optimized":
        _optimize(steps, study)
