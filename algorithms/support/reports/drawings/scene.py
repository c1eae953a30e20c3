"""All that a series of sections is drawn from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from .....engine.blockmodels.planes import Plane
from .....engine.blockmodels.sections import Section, cut_section
from .....engine.blockmodels.surroundings import height_range, view_limits
from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import Notes, warning
from .....engine.samples.points import Samples
from .....engine.solids.mesh import Mesh
from .....engine.space.blocks import Blocks
from .colourkeys import ColourKey


@dataclass(frozen=True, eq=False)
class Scene:
    """`blocks` has one member, in memory. Samples with no key are drawn grey.

    The two keys are one, unless the samples are of another quantity than the blocks.
    """

    blocks: Blocks
    block_key: ColourKey | None
    samples: Samples | None = None
    sample_key: ColourKey | None = None
    traces: Mapping[str, Array] = field(default_factory=dict)
    solids: Sequence[Mesh] = ()
    ground: Mesh | None = None
    cutoff: float | None = None
    notes: Notes = ()

    @property
    def keys(self) -> list[ColourKey]:
        both = [self.block_key, None if self.sample_key == self.block_key else self.sample_key]
        return [key for key in both if key is not None]

    @cached_property
    def heights(self) -> tuple[float, float]:
        return height_range(self.blocks.grid, self.samples, self.ground)

    def limits(self, plane: Plane) -> Array:
        return view_limits(self.blocks.grid, plane, self.heights)

    def cut(self, plane: Plane, slab: float | None = None) -> Section:
        around = self.traces, self.solids, self.ground
        return cut_section(self.blocks, plane, self.samples, slab, *around)

    def with_cutoffs(self, cutoffs: Sequence[float]) -> Scene:
        """The lowest hides the blocks below it, and several are classes. Categories have none."""
        rising, key = sorted(set(cutoffs)), self.block_key or self.sample_key
        if not rising:
            return self
        if key is None or key.names:
            ignored = warning("Cut-offs apply only to numbers, so they are ignored.")
            return replace(self, notes=(*self.notes, ignored))
        new = key.stepped(rising) if len(rising) > 1 else key
        one, other = (new if own == key else own for own in (self.block_key, self.sample_key))
        return replace(self, block_key=one, sample_key=other, cutoff=rising[0])
