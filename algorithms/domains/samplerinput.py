"""The parameters that choose the sampler of bounded Gaussian values."""

from __future__ import annotations

from ...engine.domains.samplers.bounded import usual_sweeps
from ...engine.domains.samplers.chains import HAMILTONIAN, METHODS
from ...engine.runtime.messages import Note, note, warning
from ..support.inputs import parameters as p
from ..support.run import Run


def sampler_parameters() -> list[p.Parameter]:
    return [
        p.choice(
            "METHOD",
            "Sampler",
            "The Hamiltonian one converges in a few flights. The unique neighbourhood takes at "
            "most 5,000 samples, the dual ones converge slowly, and the moving neighbourhood can "
            "diverge.",
            (
                "Hamiltonian",
                "unique neighbourhood",
                "dual",
                "dual with annealing",
                "moving neighbourhood",
            ),
        ),
        p.integer(
            "SWEEPS",
            "Sweeps",
            "How often a chain visits every sample. Empty is 12 flights for the Hamiltonian "
            "sampler, and 1,000 sweeps for the others.",
            None,
            1,
            10_000_000,
        ),
    ]


def read_sampler(run: Run, chains: int) -> tuple[str, int]:
    """The method and its sweeps, which are logged."""
    method = run.choice("METHOD", METHODS)
    sweeps = run.integer("SWEEPS") or usual_sweeps(method)
    said = note("Sampler: {method}. Sweeps: {sweeps:,}.", method=Note(method), sweeps=sweeps)
    alone = warning(
        "One chain can't show that this sampler has converged. Make two realizations or more, or "
        "use the Hamiltonian sampler."
    )
    run.log([said, alone] if chains == 1 and method != HAMILTONIAN else [said])
    return method, sweeps
