"""Modelled domains: how they honour the logs, their volumes, and sections through them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....engine.domains.implicit.result import DomainModel
from ....engine.runtime.arrays import Array
from ....engine.samples.points import Samples
from ..translation import figure_text, tr
from .page import Figure, Report
from .sections import add_domain_sections


def _cells(figures: Array) -> list[Figure]:
    return [Figure("" if np.isnan(own) else figure_text(float(own))) for own in figures]


def _shares(parts: Array, wholes: Array) -> list[Figure]:
    return [
        Figure(f"{100 * part / whole:.1f}%" if whole and not np.isnan(part) else "")
        for part, whole in zip(parts, wholes)
    ]


def _to_draw(model: DomainModel) -> Samples:
    """The samples with their units' names, thinned until their dots don't hide each other."""
    samples, grid = model.samples, model.blocks.grid
    cells = samples.xyz // (np.ptp(grid.bounds(), axis=0).max() / 70)
    kept = np.unique(np.column_stack([cells, samples.values]), axis=0, return_index=True)[1]
    names = np.array(model.names, object)[samples.values.astype(int)]
    return replace(samples, domains=names).subset(kept)


def add_modelled_domains(report: Report, model: DomainModel) -> None:
    found = model.agreement
    report.heading(tr("Samples honoured"))
    report.paragraph(
        tr(
            "The shares are of the samples within the limits: the grid, and the topography. A "
            "solid misses intervals that are thinner than its resolution, here {side:.3g}. A block "
            "has one domain, so blocks miss more."
        ).format(side=model.resolution)
    )
    columns = {
        tr("Samples"): _cells(found.samples),
        tr("Within the limits"): _cells(found.within_limits),
        tr("In their own solid"): _cells(found.in_own_solid),
        tr("Share in their solid"): _shares(found.in_own_solid, found.within_limits),
        tr("Share in a block of their own"): _shares(found.in_own_block, found.within_limits),
    }
    report.table([tr("Domain"), *columns], zip(model.names, *columns.values()))
    report.heading(tr("Volumes"))
    report.paragraph(
        tr(
            "They reach {distance:g} from the samples. A unit that is thinner than the drill "
            "spacing may pinch out between holes: compare its share of the blocks with its share "
            "of the samples."
        ).format(distance=model.distance)
    )
    every = np.ones(len(model.names))
    columns = {
        tr("Volume of the solid"): _cells(found.solid_volume),
        tr("Volume of the blocks"): _cells(found.block_volume),
        tr("Share of the blocks"): _shares(found.block_volume, every * found.block_volume.sum()),
        tr("Share of the samples"): _shares(found.within_limits, every * found.within_limits.sum()),
    }
    report.table([tr("Domain"), *columns], zip(model.names, *columns.values()))
    report.heading(tr("Anisotropy"))
    report.paragraph(tr("To steer the model, edit these lines and give them as the anisotropy."))
    report.code(model.anisotropy_text)
    report.heading(tr("Sections"))
    add_domain_sections(report, model.blocks, _to_draw(model), model.solids)
