"""What the three simulators share: their inputs, their output and their report."""

from __future__ import annotations

from ...engine.checks.trainingimage import check_likeness
from ...engine.domains.proportions import parse_proportions
from ...engine.formats.grids.gridfile import read_grid
from ...engine.patterns.histogramcheck import Outcome
from ...engine.patterns.images.template import MAX_MULTIGRIDS
from ...engine.patterns.preparation import TARGETS
from ...engine.patterns.simulation import Method, PatternSimulation, simulate_patterns
from ...engine.runtime.messages import InputError
from ...engine.space.blocks import Blocks
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks, several_blocks
from ..support.inputs.sampleparameters import column_parameters, unit_parameter, weight_parameter
from ..support.inputs.simulation import (
    closing_parameters,
    read_realizations,
    realization_parameters,
)
from ..support.outputs.grids import GridOutput
from ..support.reports.page import Report
from ..support.reports.patterns import add_likeness, add_pictures
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .valueinput import read_values, value_parameters


def input_parameters(takes_grades: bool = True) -> list[p.Parameter]:
    return [
        p.grid(
            "TRAINING",
            "Training image",
            "A grid with the patterns to reproduce, in cells of the blocks' size. It can lie "
            "anywhere. NoData is left out. With no samples, its name enters the seed, so the same "
            "image under another variable's or file's name gives other realizations.",
        ),
        p.grid_to_fill(),
        *value_parameters(optional=True, takes_grades=takes_grades),
    ]


def drift_parameters() -> list[p.Parameter]:
    return [
        p.flag(
            "CATEGORICAL",
            "The values are categories",
            "Such as rock types. An image that names its categories needs no tick.",
        ),
        p.grid(
            "LOCAL_MEAN",
            "Local mean",
            "The drift, on the same grid: the mean grade around each block, or the proportion of "
            "each category. Of two categories, the second one's proportion is enough.",
            optional=True,
        ),
        p.number(
            "DRIFT_WEIGHT",
            "Weight of the drift",
            "0 follows the image's patterns alone, and 1 the local mean alone.",
            0.5,
            0,
            1,
        ),
    ]


def multigrid_parameter(hint: str) -> p.Parameter:
    return p.integer("MULTIGRIDS", "Multiple grids", hint, None, 1, MAX_MULTIGRIDS)


def target_parameters(*own: p.Parameter) -> list[p.Parameter]:
    """Those that follow a method's main ones. `own` are its advanced parameters."""
    return [
        *realization_parameters(),
        *p.advanced(
            p.choice(
                "HISTOGRAM",
                "Target histogram",
                "A local mean moves the target to its own mean. For the samples' histogram, the "
                "image's grades are first changed to theirs, rank for rank.",
                ("the training image's", "the samples', declustered"),
            ),
            p.text(
                "PROPORTIONS",
                "Target proportions",
                "Shares that sum to 1, such as Host: 0.7; Vein: 30%, or in the order of the codes. "
                "Empty takes those of the target histogram.",
            ),
            p.number(
                "PULL",
                "Pull to the target",
                "Higher holds each realization closer to the target, at some cost to its "
                "patterns. 0 leaves it free, and often biased.",
                0.5,
                0,
                0.99,
            ),
            weight_parameter(
                "Declustering weights, for the samples' histogram. Empty declusters by polygons of "
                "influence."
            ),
            *own,
        ),
        *column_parameters(),
        *closing_parameters(),
    ]


def grade_parameters(*own: p.Parameter) -> list[p.Parameter]:
    """The same for a method that takes grades too."""
    return target_parameters(*own, *unit_parameter())


def cell_counts(run: Run, key: str) -> list[float] | None:
    return run.numbers(key, lone_comma_parts=True) or None


class PatternSimulator(Algorithm):
    """A subclass gives its `method`, and the key of its drift."""

    toolbox = GROUP
    drift_key = "LOCAL_MEAN"
    # The engine adds its own estimate, which depends on the method and the threads.
    block_bytes, cell_bytes = 12, 40

    def method(self, run: Run) -> Method:
        raise NotImplementedError

    def describe_method(self, run: Run, report: Report, simulation: PatternSimulation) -> None:
        """A method may add its own figures to the report."""

    def compute(self, run: Run) -> None:
        output, report, method = GridOutput(run), Report(run), self.method(run)
        (count, first, seed), training = read_realizations(run), read_blocks(run, "TRAINING")
        grid = read_blocks(run, "GRID").filled_grid()
        categorical = bool(
            method.needs_categories or run.flag("CATEGORICAL") or training.variable.categories
        )
        output.expect(grid, count, categorical)
        has_samples = run.value("INPUT") is not None or run.text("FIELD")
        typed = run.text("PROPORTIONS")
        if typed and not categorical:
            raise InputError("Target proportions are for categories. Leave them empty for grades.")
        prepared, drawn = min(0.2, 2 / (count + 2)), 0.9 if report else 0.99
        simulation = simulate_patterns(
            training,
            grid,
            method,
            read_values(run, grid, categorical)[0] if has_samples else None,
            categorical=categorical,
            local_mean=several_blocks(run, self.drift_key, grid),
            target=parse_proportions(typed) if typed else run.choice("HISTOGRAM", TARGETS),
            seed=seed,
            job=run.job.part(0, prepared),
        )
        run.log(simulation.notes)
        outcome = Outcome(simulation.setting)
        bands = outcome.watched(simulation.bands(count, first, run.job.part(prepared, drawn)))
        output.write_bands(grid, simulation.described(count, first), bands, seed=seed)
        run.log(outcome.notes)
        if report and output.staged is not None:
            _describe(run, report, read_grid(output.staged), training)
            self.describe_method(run, report, simulation)
            report.write(tr("Simulation of {name}").format(name=simulation.variable.name))


def _describe(run: Run, report: Report, blocks: Blocks, training: Blocks) -> None:
    # Its notes would repeat the run's, or warn of a departure from the image that was asked for.
    likeness = check_likeness(blocks, training, job=run.job.part(0.9, 0.99))
    add_pictures(report, likeness.image, blocks)
    add_likeness(report, likeness, blocks.variable)
