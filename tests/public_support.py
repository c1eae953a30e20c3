"""A small deposit, and a call that works for each of the engine's public functions."""

import inspect
from functools import cache
from types import SimpleNamespace

import numpy as np
from mesh_support import box

from orestat import engine

FUNCTIONS = [name for name in engine.__all__ if inspect.isfunction(getattr(engine, name))]
MODEL = "0.1 nugget + 0.9 spherical(40)"


@cache
def deposit():
    """Sixteen vertical holes of ten assays, in a grid of 4 by 4 by 2 blocks."""
    random = np.random.default_rng(5)
    x, y = (axis.ravel() for axis in np.meshgrid(*[np.arange(5.0, 40, 10)] * 2))
    names, top = [f"H{hole}" for hole in range(16)], np.tile(np.arange(0.0, 20, 2), 16)
    collars = {"hole": names, "x": x + 1000, "y": y + 2000, "z": [20] * 16, "depth": [20] * 16}
    grades = np.exp(np.sin(np.repeat(x, 10) / 9) + np.sin(top / 5) + random.normal(0, 0.2, 160))
    intervals = {"hole": np.repeat(names, 10), "from": top, "to": top + 2, "cu_pct": grades / 4}
    intervals["rock"] = np.where(top < 8, "oxide", "fresh")
    holes = engine.read_drillholes(collars)
    assays = engine.read_assays(holes, intervals, "cu_pct")
    table = engine.composite(holes, assays, 2, engine.read_categories(holes, intervals, "rock"))
    grid = engine.Grid((1000, 2000, 0), (10, 10, 10), (4, 4, 2))
    variable = engine.Variable("cu_pct", ("estimate",), unit="%")
    codes = engine.Variable("rock", categories={1: "fresh", 2: "oxide"})
    return SimpleNamespace(
        collars=collars,
        intervals=intervals,
        holes=holes,
        assays=assays,
        table=table,
        samples=engine.samples_from_table(table, "cu_pct"),
        logged=engine.samples_from_table(table, "cu_pct", engine.SampleColumns(domain="rock")),
        grid=grid,
        blocks=engine.Blocks.of(grid, random.random(32), variable),
        domains=engine.Blocks.of(grid, np.repeat([1.0, 2.0], 16), codes),
        realizations=engine.Blocks.of(grid, random.random((3, 32))),
        categories=engine.Blocks.of(grid, random.integers(1, 3, (3, 32)).astype(float)),
    )


def working_calls():
    """The arguments that each function needs. Files are in the working folder."""
    d = deposit()
    samples, grid, blocks, many = d.samples, d.grid, d.blocks, d.realizations
    points = samples.coordinates[:3]
    square = engine.Prism(([(1000, 2000), (1030, 2000), (1030, 2030), (1000, 2030)],), "pit")
    solid = box((1002, 2002, 2), (25, 25, 17))
    curve = engine.Curve(
        "all", None, 0, *np.array([[99] * 3, [5, 9, 20], [1, 2, 3], [0] * 3]), 3, 3, 3
    )
    variance = engine.Blocks.of(grid, blocks.member(), engine.Variable("kriging variance"))
    image = engine.Blocks.of(engine.Grid((0, 0, 0), grid.size, (8, 8, 8)), np.arange(512.0) % 7)
    other = samples.with_values(samples.values**2, "au")
    crossed = engine.experimental_variogram(samples, covariables=[other]).curves
    return {
        "block_proportions": (grid, None, None, [square]),
        "block_values": ([blocks], "4/lb", "0.9", "0.4", "2", "9"),
        "break_even_cutoff": (10, 3),
        "calculate_blocks": ([blocks], "2 * A"),
        "call_ore_and_waste": (many, 0.5),
        "change_of_support": (samples, [10], MODEL),
        "check_accuracy": (many, blocks),
        "check_bigaussian": (samples,),
        "check_likeness": (many, blocks),
        "check_prediction": (samples, MODEL),
        "fit_by_likelihood": (samples,),
        "propose_cap": (samples, MODEL),
        "check_reproduction": (many,),
        "choose_holes": (d.holes, d.assays),
        "classify_by_distance": (grid, samples),
        "classify_by_simulation": (many,),
        "classify_by_variance": (variance,),
        "compare_models": (blocks, blocks),
        "resource_statement": (blocks,),
        "compare_realizations": (many, many),
        "compare_samples": (samples, samples),
        "composite": (d.holes, d.assays),
        "contact_analysis": (d.logged,),
        "cross_validate": (samples, MODEL),
        "cut_section": (blocks, engine.Plane((1000, 2005, 0), 90, 40)),
        "decluster_by_cells": (samples, [10]),
        "decluster_by_polygons": (samples, grid),
        "describe_samples": (samples,),
        "design_study": (d.holes, d.assays),
        "domain_estimation_variances": (samples, grid, MODEL),
        "domains_from_polygons": (grid, [square]),
        "domains_from_solids": (grid, [solid]),
        "subblock": (grid, [solid]),
        "points_in_solids": (points, [solid]),
        "points_in_blocks": (points, d.domains),
        "mesh_plan": (solid, 10),
        "mesh_section": (solid, [(1000, 2005), (1040, 2005)]),
        "domains_from_samples": (grid, d.logged),
        "drilled_blocks": (d.holes, d.assays, grid, 15),
        "estimate_grid": (samples, grid, engine.InverseDistance()),
        "estimate_targets": (samples, points, MODEL),
        "estimation_variances": (samples, {"block": points}, MODEL),
        "example_deposit": (),
        "experimental_variogram": (samples,),
        "export_grids": ("blocks.csv", [blocks]),
        "fit_coregionalization": (crossed, ["spherical"]),
        "fit_for_cokriging": (samples, [other]),
        "fit_for_kriging": (samples,),
        "fit_model": ([curve], ["spherical"]),
        "fit_to_samples": (samples,),
        "grade_tonnage": (blocks,),
        "grid_variogram": (blocks,),
        "import_grids": ("blocks.csv",),
        "indicator_categories": (d.logged, grid, MODEL),
        "indicator_grades": (samples, grid, [0.4], MODEL),
        "krige": (samples, grid, MODEL),
        "kriging_weights": (samples, (1012, 2013, 9), MODEL),
        "local_mean": (samples, grid),
        "local_orientation": (grid, engine.Mesh(grid.centres()[[0, 3, 30]], [(0, 1, 2)])),
        "model_domains": (d.logged, grid),
        "merge_by_domain": (d.domains, [blocks], ["fresh"], {"oxide": 0}),
        "neighbourhood_analysis": (samples, grid, MODEL, "all", [4], [1], [1], 2),
        "normal_scores": (samples,),
        "parse_coregionalizations": ("[2 | -0.5 1] nugget",),
        "parse_directions": ("30; 120", 2),
        "parse_model": (MODEL,),
        "parse_models": (MODEL,),
        "parse_plan": ("[blocks]\nblock_size = 10, 10, 5",),
        "parse_rule": ("(oxide | fresh)",),
        "parse_search": ("all",),
        "plan_slice": (blocks, 0),
        "read_assays": (d.holes, d.intervals, ["cu_pct"]),
        "read_categories": (d.holes, d.intervals, "rock"),
        "read_drillholes": (d.collars,),
        "read_grid": ("blocks.tif",),
        "read_meshes": ("solid.obj",),
        "mesh_health": (box(),),
        "read_provenance": ("blocks.tif",),
        "read_table": ("blocks.csv",),
        "read_values": (d.table, "cu_pct"),
        "reblock": (blocks, [20]),
        "pattern_classes": (
            engine.simulate_patterns(image, grid, engine.Filtersim([3], classes=2)),
        ),
        "reconcile": (blocks, blocks),
        "sample_bounded": (points, [0, 0, 0], [1, 1, 1], MODEL),
        "samples_from_table": (d.table, "cu_pct"),
        "section_planes": (grid, 30),
        "section_slice": (blocks, [(1000, 2005), (1040, 2005)]),
        "simulate_domains": (d.logged, grid, "(oxide | fresh)", "1 spherical(40)"),
        "simulate_grades": (samples, grid, MODEL),
        "simulate_jointly": ([samples, samples.with_values(samples.depths, "au")], grid, MODEL),
        "compare_equivalent": (
            [engine.Blocks.of(many.grid, np.ones((19, *many.grid.shape)))] * 2,
            [1, 0.5],
        ),
        "simulate_patterns": (image, grid, engine.DirectSampling(max_nodes=4)),
        "smooth_classes": (d.domains, 2),
        "spacing_study": (MODEL, [10, 10], [20]),
        "split_by_domain": (many, d.domains),
        "summarise_categories": (d.categories,),
        "summarise_grades": (many,),
        "swaths": ({"kriged": blocks},),
        "top_cut": (samples,),
        "training_image": (samples, grid),
        "ultimate_pit": (engine.Blocks.of(grid, blocks.member() - 0.4),),
        "variogram_cloud": (samples,),
        "variogram_maps": (samples,),
        "write_bands": ("out.tif", grid, blocks.variable, list(blocks.bands())),
        "write_grid": ("out.tif", blocks),
        "write_meshes": ("out.obj", [box()]),
        "export_points": ("out.omf", d.table),
        "write_table": ("out.csv", d.table),
    }
