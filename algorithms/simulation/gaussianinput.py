"""The parameters that the simulations of one grade and of several share, and reading them."""

from __future__ import annotations

from ...engine.gaussian.methods import LU, GaussianMethod, SequentialGaussian, TurningBands
from ...engine.gaussian.paths import MAX_MULTIGRIDS
from ...engine.gaussian.planewaves import USUAL_LINES
from ...engine.gaussian.sequential import MAX_NODES, USUAL_NODES
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import domain_parameter
from ..support.inputs.simulation import is_path_shared, lines_parameter, path_parameter
from ..support.run import Run


def domain_parameters() -> list[p.Parameter]:
    return [
        domain_parameter(
            "Hard boundaries: a block takes the samples, the histogram and the model of its "
            "domain, which is its value in the grid."
        ),
        *p.advanced(
            p.text(
                "DOMAIN",
                "One domain, everywhere",
                "A name in the domain field. Its samples alone fill every block, so that 'Merge "
                "grades by domain' can pair them with simulated domains.",
            )
        ),
    ]


def uncertainty_parameter() -> p.Parameter:
    return p.added(
        p.flag(
            "UNCERTAINTY",
            "Count the uncertainty of a typed model",
            "Each realization draws its own mean, sill, nugget and ranges around the "
            "model, and may pass the richest sample unless a highest value is given. With "
            "a fitted model it always does.",
        )
    )


def method_parameter() -> p.Parameter:
    return p.choice(
        "METHOD",
        "Method",
        "Turning bands are the fastest. LU is exact, and takes at most 5,000 points and samples.",
        ("turning bands", "sequential", "LU"),
    )


def conditioning_parameters() -> list[p.Parameter]:
    return [
        p.flag(
            "CONDITIONAL",
            "Honour the samples",
            "Unticked, the samples give only the histogram.",
            True,
        ),
        p.choice(
            "CONDITIONING",
            "Condition by",
            "Ordinary kriging follows local means, at the cost of more variance.",
            ("simple kriging", "ordinary kriging"),
        ),
    ]


def method_options() -> list[p.Parameter]:
    return [
        lines_parameter(),
        path_parameter(),
        p.integer(
            "MULTIGRIDS",
            "Multiple grids",
            "For sequential simulation. Empty takes enough to span the grid.",
            None,
            1,
            MAX_MULTIGRIDS,
        ),
        p.integer(
            "MAX_NODES",
            "Most earlier nodes",
            "How many simulated points inform the next, in sequential simulation; twice "
            "as many on the coarse grids. More reproduce the variogram better, and take "
            "longer.",
            USUAL_NODES,
            1,
            MAX_NODES,
        ),
    ]


def read_method(run: Run) -> GaussianMethod:
    nodes = run.integer("MAX_NODES") or USUAL_NODES
    methods: tuple[GaussianMethod, ...] = (
        TurningBands(run.integer("LINES") or USUAL_LINES),
        SequentialGaussian(nodes, run.integer("MULTIGRIDS"), is_path_shared(run)),
        LU(),
    )
    return run.choice("METHOD", methods)
