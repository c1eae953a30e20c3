"""The parameters that make a check work by domain, and reading them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....engine.checks.bydomain import DomainSplit, split_by_domain
from ....engine.samples.points import Samples
from ....engine.space.blocks import Blocks
from ....engine.tables.table import Table, unused_name
from ..run import Run
from . import parameters as p
from .grids import optional_blocks
from .sampleparameters import domain_parameter

DOMAIN_KEYS = ("DOMAIN_FIELD", "DOMAIN_GRID", "DOMAIN")


def domain_parameters() -> list[p.Parameter]:
    return [
        domain_parameter(
            "Each domain's blocks are also checked alone, against its own samples. With a grid of "
            "domains and no field, a sample takes the domain of its block."
        ),
        p.grid(
            "DOMAIN_GRID",
            "Grid of domains",
            "Each block's domain: the grid that the estimate or the simulation filled.",
            optional=True,
        ),
        *p.advanced(
            p.text(
                "DOMAIN",
                "One domain only",
                "Its name. With no grid of domains, every block is taken to be of it.",
            )
        ),
    ]


def read_split(run: Run, blocks: Blocks, samples: Samples | None) -> DomainSplit | None:
    """None unless the check is by domain."""
    if not any(run.text(key) if key != "DOMAIN_GRID" else run.value(key) for key in DOMAIN_KEYS):
        return None
    domains = optional_blocks(run, "DOMAIN_GRID", blocks.grid)
    split = split_by_domain(blocks, domains, samples, _only(run, blocks))
    run.log(split.notes)
    return split


def _only(run: Run, blocks: Blocks) -> str:
    """Grades that stand for one domain everywhere say so themselves."""
    return run.text("DOMAIN") or blocks.variable.domain


def name_of_all(run: Run, blocks: Blocks, split: DomainSplit | None) -> str | None:
    """What all domains together are called; None if only one is checked."""
    if split is None:
        return ""
    return None if _only(run, blocks) else unused_name("all", split.names)


def with_domains(tables: Mapping[str, Table]) -> Table:
    """One under another, after a column of their names. A table with no name stays as it is."""
    first = next(iter(tables.values()))
    if "" in tables:
        return first
    names = np.repeat(np.array(list(tables), object), [len(own) for own in tables.values()])
    columns = {key: np.concatenate([own[key] for own in tables.values()]) for key in first.columns}
    return Table(first.name, {"domain": names, **columns})
