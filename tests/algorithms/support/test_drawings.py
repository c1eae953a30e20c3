"""Every drawing works on bare axes, with no run and no report."""

import inspect
import pkgutil
from importlib import import_module

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from mesh_support import tilted_box

from orestat import engine as e
from orestat.algorithms.support.inputs.layers.scenes import block_key, scene_of
from orestat.algorithms.support.reports import drawings
from orestat.algorithms.support.reports.drawings.categories import commonest_contacts
from orestat.algorithms.support.reports.drawings.sections import grade_colours
from orestat.engine.domains.reproduction import tally_categories
from orestat.engine.domains.simulation import field_indicators
from orestat.engine.estimation.estimationvariance import estimation_variances, spacing_study
from orestat.engine.runtime.job import UNWATCHED
from orestat.engine.variogram.cloud import variogram_cloud
from support import table

DRAWINGS = {
    name: function
    for module in pkgutil.iter_modules(drawings.__path__)
    for name, function in vars(import_module(f"{drawings.__name__}.{module.name}")).items()
    if name.startswith("draw_")
}
GRID = e.Grid((0, 0, 0), (10, 10, 10), (10, 10, 4))
MODEL = e.parse_model("0.2 nugget + 0.8 spherical(50)")
PANELS = {
    "draw_variogram_matrix": (2, 2),
    "draw_scatter_matrix": (3, 3),
    "draw_comparison": (2, 3),
    "draw_neighbourhood_analysis": (2, 3),
}


@pytest.fixture(scope="module")
def arguments():
    """What each drawing takes after its axes, from a small deposit of 36 holes."""
    random = np.random.default_rng(1)
    rows = [
        f"H{hole},{x:.1f},{y:.1f},{z},{z},{z + 5},{np.exp(score):.3f},{'AB'[int(score > 0)]}"
        for hole, (x, y) in enumerate(random.uniform(1, 99, (36, 2)))
        for z in range(2, 40, 5)
        for score in [np.sin(x / 15) + np.cos(z / 9) + random.normal(0, 0.4)]
    ]
    assays = table("|".join(["hole,x,y,z,from,to,cu,rock", *rows]))
    samples = e.samples_from_table(assays, "cu")
    rocks = e.samples_from_table(assays, "cu", e.SampleColumns(domain="rock"))
    holes = e.read_drillholes(table("hole,x,y,z|A,10,10,40|B,80,50,40"))
    members = random.lognormal(size=(12, *GRID.shape))
    many = e.Blocks.of(GRID, members)
    one = e.Blocks.of(GRID, members[0], e.Variable("cu", unit="%"))
    groups = {"all": (samples.values, None)}
    curves = e.experimental_variogram(samples).curves
    crossed = e.experimental_variogram(
        samples, covariables=[e.samples_from_table(assays, "to")]
    ).curves
    gaussian, change = e.check_bigaussian(samples), e.change_of_support(samples, GRID.size, MODEL)
    simulation = e.simulate_domains(rocks, GRID, models=MODEL, sweeps=2)
    logs, brackets, proportions = simulation.logs, simulation.brackets, simulation.proportions
    tally = tally_categories(e.Blocks.of(GRID, logs.codes[(members[0] > 1) * 1]), logs.codes)
    indicators = field_indicators(logs, GRID, proportions, brackets, UNWATCHED)[0]
    places = samples.coordinates[:20]
    chains = e.sample_bounded(places, np.zeros(20), np.ones(20), MODEL, 2, sweeps=8).convergence
    checked, compared = e.check_reproduction(many, samples), e.compare_realizations(many, many)
    likeness, reconciled = e.check_likeness(many, one), e.reconcile(one, one, [0, 1])
    colours = grade_colours(0, 3)
    scene = scene_of(one, block_key(one, 0), samples)
    section = scene.cut(e.section_planes(GRID, 30)[5])
    weights = e.kriging_weights(samples, (50, 50, 20), MODEL, grid=GRID)
    worth, earned, cost = (e.Blocks.of(GRID, own) for own in (members - 1.5, members, members * 0))
    pit = e.ultimate_pit(worth, revenue=earned, processing=cost, factors=[0.8, 1])
    changes = e.compare_models(one, e.Blocks.of(GRID, members[1], one.variable), 1)
    return {
        "accuracy": [e.check_accuracy(many, one)],
        "against_truth": [reconciled.agreement.swaths[0], "east", "%"],
        "anamorphosis": [change, "cu"],
        "block_variogram": [change.variogram, "cu"],
        "boxes": [groups, "cu"],
        "bundle": [np.arange(4), members[:, :, 0, 0]],
        "category_key": [logs.names],
        "cell_sizes": [samples, e.decluster_by_cells(samples)],
        "cells": [members[0, 0], (10, 10), colours],
        "chains": [chains],
        "change_map": [changes, 2],
        "change_steps": [changes, 0],
        "cloud": [variogram_cloud(samples)],
        "comparison": [compared, "cu"],
        "contact": [e.contact_analysis(rocks), "A", "B"],
        "contact_shares": [commonest_contacts(logs, tally), logs.names],
        "cross_validation": [e.cross_validate(samples, e.Kriging(MODEL))],
        "drilling": [one, [trace.line(40) for trace in holes.traces], 2],
        "error_bars": [estimation_variances(samples, {"block": places[:4] + 1}, MODEL)],
        "field_fit": [indicators, MODEL],
        "grade_tonnage": [{"cu": e.grade_tonnage(many, [0, 1], unit="%").table()}, "%"],
        "hermite_variance": [change],
        "histogram": [samples.values, None, "cu"],
        "honouring": [checked.honouring, "cu"],
        "image_curve": [likeness.variograms[0], "variogram"],
        "image_quantiles": [likeness, "cu"],
        "indicator_check": [gaussian, 0.5],
        "kriging_weights": [weights, 1],
        "key": [scene.block_key],
        "left_out": [holes, holes],
        "locator": [scene, section],
        "madogram_ratio": [gaussian],
        "means": [{"samples": 1.0, "estimate": 1.1, "mean": 1.2}, samples.values[:5], "cu"],
        "misplaced_tonnes": [reconciled],
        "neighbourhood_analysis": [e.neighbourhood_analysis(samples, GRID, MODEL, tested=5)],
        "nested_pits": [pit.nested],
        "paired_values": [compared],
        "pair_counts": [curves[0], 10],
        "pattern_frequencies": [likeness],
        "pit_plan": [pit],
        "pit_section": [pit, 0],
        "pit_values": [pit.realizations],
        "probability": [groups, "cu"],
        "profile": [checked.swaths[0], "east"],
        "proportions": [logs, np.array([[0.4, 0.6]])],
        "qq": [checked.quantiles[0], checked.quantiles, "samples", "realizations"],
        "prototypes": [members[:, 0], colours],
        "quantiles": [checked, "cu"],
        "reconciliation": [reconciled],
        "scatter": [*places.T[:2], "x", "y"],
        "score_map": [members[0, 0], True, "gradient"],
        "scatter_matrix": [list("xyz"), places, None, places + 1],
        "score_pairs": [gaussian.clouds[0]],
        "set_quantiles": [compared],
        "section": [scene, section],
        "slice": [GRID, members[0], samples, 2, 1, colours],
        "solid_outlines": [GRID, [tilted_box(GRID.centres()[0], GRID.steps, (10, 20, 30))], 2, 0],
        "spacing_errors": [spacing_study(MODEL, GRID.size, [20, 40])],
        "squared_errors": [reconciled.agreement],
        "support_curves": [change, "cu"],
        "swath": [e.swaths({"cu": many}, samples), "x", "cu"],
        "sweep_variograms": [chains],
        "thresholds": [brackets[0], logs.names, logs.shares],
        "top_cut": [groups["all"], 5.0, "cu"],
        "variances": [compared],
        "variogram": [curves[0], MODEL],
        "variogram_map": [e.variogram_maps(samples)[0][0]],
        "variogram_matrix": [
            crossed,
            ["cu", "to"],
            e.parse_coregionalizations("[1 | 0 9] nugget")[""],
            crossed,
        ],
        "variograms": [curves],
        "weights_on_section": [section.plane, places[0] + 1, places[:2], np.array([1.1, -0.1])],
        "vertical_proportions": [logs, proportions.by_level(GRID), tally, GRID],
        "weights_by_distance": [weights],
        "widths": [compared],
    }


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_drawing_puts_something_on_bare_axes(name, arguments):
    draw, figure = DRAWINGS[name], Figure((4, 3), dpi=30)
    is_single = next(iter(inspect.signature(draw).parameters)) == "axes"
    kind = {"projection": "polar"} if name == "draw_variogram_map" else {}
    views = figure.subplots(*PANELS.get(name, (1, 1 if is_single else 3)), subplot_kw=kind)
    draw(views, *arguments[name.removeprefix("draw_")])
    FigureCanvasAgg(figure).draw()
    first = figure.axes[0]
    assert first.get_legend() if name == "draw_category_key" else first.has_data()
