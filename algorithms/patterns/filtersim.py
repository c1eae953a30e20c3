from __future__ import annotations

from ...engine.patterns.filtersim.classes import pattern_classes
from ...engine.patterns.filtersim.classifiers import MAX_CLASSES
from ...engine.patterns.filtersim.method import (
    CLASSIFIERS,
    KERNEL_K_MEANS,
    MAX_CANDIDATES,
    NO_CLASSES,
    Filtersim,
)
from ...engine.patterns.simulation import PatternSimulation
from ..support.inputs import parameters as p
from ..support.reports.page import Report
from ..support.reports.patternclasses import add_pattern_classes
from ..support.run import Run
from .simulator import (
    PatternSimulator,
    cell_counts,
    drift_parameters,
    grade_parameters,
    input_parameters,
    multigrid_parameter,
)


class SimulateByFiltersim(PatternSimulator):
    key = "filtersim"
    title = "Filtersim"
    keywords = (
        "multiple-point, MPS, training image, patterns, drift, local mean, DisPat, SIMPAT, "
        "simulation"
    )
    summary = (
        "Simulates grades or categories by pasting patterns from a training image, such as a "
        "mined-out bench. Use it where shapes matter that a variogram can't describe; it is the "
        "fastest of the three methods.\n"
        "Patterns are classed by their filter scores (Zhang and others, 2006). A local mean "
        "steers where the rich and the poor ones go (\u00c1valos, 2014)."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *input_parameters(),
            *drift_parameters(),
            p.text(
                "TEMPLATE",
                "Template",
                "The size of a pattern, in odd numbers of cells. Empty takes 9, 9 in 2-D and "
                "9, 9, 5 in 3-D.",
            ),
            *p.advanced(
                p.text(
                    "PATCH",
                    "Inner patch",
                    "The middle of a pattern, which is frozen once pasted. Empty takes about half "
                    "the template.",
                ),
                multigrid_parameter(
                    "Each doubles the template's reach. Empty takes 3 for grades and 4 for "
                    "categories; in 3-D, the number follows the shape of the bodies."
                ),
                p.choice(
                    "CLASSIFIER",
                    "Classifier",
                    "Kernel k-means is DisPat. None is SIMPAT, which searches every pattern and is "
                    "far slower.",
                    ("k-means", "cross partition", "kernel k-means", "none"),
                ),
                p.integer(
                    "CLASSES",
                    "Classes of patterns",
                    "How many groups of similar patterns to make. For the cross partition, a class "
                    "with more than its share of this many may be split again.",
                    Filtersim.classes,
                    1,
                    MAX_CLASSES,
                ),
            ),
            *grade_parameters(
                p.integer(
                    "CANDIDATES",
                    "Candidate patterns",
                    "The best fitting of this many is pasted, which hides the seams. 1 draws a "
                    "single pattern from the nearest class.",
                    Filtersim.candidates,
                    1,
                    MAX_CANDIDATES,
                ),
                p.flag(
                    "BLEND",
                    "Blend the seams",
                    "Smooths the jumps in grade between patterns, if they exceed the image's own. "
                    "Unticked, every grade is a value of the image.",
                    True,
                ),
                p.integer("BINS", "Bins of each score", "For the cross partition.", 3, 2, 10),
                p.choice(
                    "DISTANCE",
                    "Distance",
                    "Filter scores are compared only where every node is known and none is a "
                    "sample.",
                    ("node by node", "between filter scores"),
                ),
                p.text(
                    "WEIGHTS",
                    "Weights of the nodes",
                    "Of samples, of frozen nodes and of the other pasted nodes.",
                    "0.6, 0.25, 0.15",
                ),
                p.choice(
                    "DRIFT",
                    "Source of the drift",
                    "The known nodes need no grid, but they can't say where the grade is high.",
                    ("the local mean", "the mean of the known nodes"),
                ),
                p.integer(
                    "UNIFORM_FILTERS",
                    "Uniform filters",
                    "Each adds a pattern's plain mean to its scores, so that classes follow it "
                    "more.",
                    0,
                    0,
                    10,
                ),
                p.text(
                    "FILTER_AXES",
                    "Axes of the filters",
                    "Such as x, or x, z. Patterns are classed only by how they change along these "
                    "axes of the grid. Empty takes all.",
                ),
            ),
        ]

    def method(self, run: Run) -> Filtersim:
        return Filtersim(
            template=cell_counts(run, "TEMPLATE"),
            patch=cell_counts(run, "PATCH"),
            multigrids=run.integer("MULTIGRIDS"),
            classes=run.integer("CLASSES") or Filtersim.classes,
            classifier=run.choice("CLASSIFIER", CLASSIFIERS),
            drift_weight=run.number("DRIFT_WEIGHT") or 0.0,
            pull=run.number("PULL") or 0.0,
            candidates=run.integer("CANDIDATES") or Filtersim.candidates,
            bins=run.integer("BINS") or Filtersim.bins,
            weights=run.numbers("WEIGHTS"),
            by_scores=run.choice("DISTANCE", (False, True)),
            by_known_mean=run.choice("DRIFT", (False, True)),
            uniform_filters=run.integer("UNIFORM_FILTERS") or 0,
            blend=run.flag("BLEND"),
            filter_axes=run.text("FILTER_AXES"),
        )

    def describe_method(self, run: Run, report: Report, simulation: PatternSimulation) -> None:
        classifier = run.choice("CLASSIFIER", CLASSIFIERS)
        if classifier != NO_CLASSES:
            classes = pattern_classes(simulation, True, run.job.part(0.99, 1))
            add_pattern_classes(report, classes, simulation.variable, classifier != KERNEL_K_MEANS)
