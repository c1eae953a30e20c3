"""Each block takes the grade of the domain that it has in each realization."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..estimation.domains import matching_name
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..space.blocks import Band, Blocks, Variable
from ..space.gridroles import AVERAGED, ZONES, check_role


@dataclass(eq=False)
class Merging:
    """`sources` gives, by name, each domain's constant, or its grid and that one's members."""

    domains: Blocks
    variable: Variable
    sources: Mapping[str, float | tuple[Blocks, list[int]]]
    notes: Notes
    blank: int = 0

    def _level(self, member: int, level: int) -> Array:
        codes = self.domains.read(min(member, self.domains.members - 1), level)
        values = np.full(codes.shape, np.nan, np.float32)
        for code in np.unique(codes[~np.isnan(codes)]):
            name, here = self.domains.category_name(float(code)), codes == code
            source = self.sources[_require_given([name], self.sources)[0]]
            if isinstance(source, tuple):
                values[here] = source[0].read(source[1][member], level)[here]
            else:
                values[here] = source
        self.blank += int((np.isnan(values) & ~np.isnan(codes)).sum())
        return values

    def bands(self, job: Job = UNWATCHED) -> Iterator[Band]:
        members, levels, self.blank = len(self.variable.members), self.domains.grid.shape[0], 0
        for done in range(members * levels):
            job.advance(done / (members * levels))
            yield Band(*divmod(done, levels), self._level(*divmod(done, levels)))

    def blocks(self) -> Blocks:
        """The merged grades, each level of which is put together when it is read."""
        return Blocks(self.domains.grid, self.variable, self._level, self.notes)

    @property
    def doubts(self) -> Notes:
        """Known once the bands have been drawn."""
        doubt = warning(
            "Blocks left as NoData because their domain's grid has no value there, over all "
            "realizations: {count:,}. Simulate each domain everywhere on the grid.",
            count=self.blank,
        )
        return (doubt,) * bool(self.blank)


def _require_given(names: Sequence[str], sources: Mapping[str, object]) -> list[str]:
    matches = [matching_name(name, sources) for name in names]
    if lacking := [name for name, match in zip(names, matches) if match is None]:
        raise InputError(
            "These domains have no grades: {lacking}. Give each a grid, or a constant such as 0. "
            "Those given are: {names}.",
            lacking=listed(lacking),
            names=listed(sources),
        )
    return [str(match) for match in matches]


def _domain_of_each(grades: Sequence[Blocks], names: Sequence[str]) -> list[str]:
    if names and len(names) != len(grades):
        raise InputError(
            "There are {count} grids of grades and {names} names. Give a name for each grid, in "
            "their order, or none.",
            count=len(grades),
            names=len(names),
        )
    for own, name in zip(grades, names):
        if own.variable.domain and matching_name(name, [own.variable.domain]) is None:
            raise InputError(
                "The grid {title} holds the grades of {domain}, but is named {name}. Check the "
                "order of the names, or leave them empty.",
                title=own.title,
                domain=own.variable.domain,
                name=name,
            )
    return list(names) or [own.variable.domain or own.title for own in grades]


def _require_alike(domains: Blocks, grades: Sequence[Blocks]) -> Notes:
    for own in grades:
        own.require_grid(domains.grid, own.title or own.variable.name)
        if own.variable.categories:
            raise InputError(
                "The grid {title} holds categories, and not grades. Check that the inputs are not "
                "swapped.",
                title=own.title or own.variable.name,
            )
    for own in (domains, *grades):
        if own.members > 1 and not own.are_realizations:
            raise InputError(
                "The grid {title} holds several statistics. Give realizations, or one estimate.",
                title=own.title or own.variable.name,
            )
    if len(units := {own.variable.unit for own in grades} - {""}) > 1:
        raise InputError(
            "The grids of grades are in different units: {units}. Make them all in one.",
            units=listed(sorted(units)),
        )
    notes = [*check_role(domains, ZONES)]
    notes += [doubt for own in grades for doubt in check_role(own, AVERAGED)]
    if len(names := {own.variable.name for own in grades if own.variable.domain}) > 1:
        notes.append(
            warning(
                "The grids hold different variables: {names}. Check that they are the same grade.",
                names=listed(sorted(names)),
            )
        )
    if len({own.variable.support for own in grades}) > 1:
        notes.append(warning("Some grids hold grades of points, and others grades of blocks."))
    return tuple(notes)


def _paired(grades: Blocks, members: Sequence[str]) -> list[int]:
    """The member that goes with each realization. A lone estimate goes with all."""
    if grades.members == 1 and not grades.are_realizations:
        return [0] * len(members)
    are_ours = all(own[0].startswith("realization ") for own in (members, grades.variable.members))
    if not are_ours and grades.members == len(members):  # a foreign raster's bands, in order
        return list(range(len(members)))
    places = {name: place for place, name in enumerate(grades.variable.members)}
    if not set(members) <= set(places):
        raise InputError(
            "The grid {title} lacks {missing}. Realization k of the domains goes with realization "
            "k of the grades: simulate the same ones of each.",
            title=grades.title or grades.variable.name,
            missing=listed((name for name in members if name not in places), 3),
        )
    return [places[name] for name in members]


def merge_by_domain(
    domains: Blocks,
    grades: Sequence[Blocks],
    names: Sequence[str] = (),
    constants: Mapping[str, float] | None = None,
) -> Merging:
    """Give each block the grade of its own domain, realization by realization.

    A grid of `grades` is of the domain in `names`, or else the one it records, or its title.

    One fixed model of the domains serves every realization of the grades.

    Args:
        domains: one model of the domains, or realizations of them.
        grades: a grid for each domain, all in one unit.
        names: the domain of each of `grades`.
        constants: a grade for each domain that has no grid, by name.

    Returns:
        `Merging`, which gives `blocks()`, or streams `bands()`.
    """
    notes, constants = _require_alike(domains, grades), constants or {}
    given = [*_domain_of_each(grades, names), *constants]
    if not given:
        raise InputError("Give grids of grades, or a constant for each domain.")
    if twice := [name for place, name in enumerate(given) if name in given[:place]]:
        raise InputError("'{name}' is given twice.", name=twice[0])
    leader = next((own for own in (domains, *grades) if own.are_realizations), domains)
    members = leader.variable.members if leader.are_realizations else ("value",)
    sources: dict[str, float | tuple[Blocks, list[int]]] = {
        **{name: (own, _paired(own, members)) for name, own in zip(given, grades)},
        **constants,
    }
    if domains.variable.categories:
        used = _require_given(list(domains.variable.categories.values()), sources)
        if unused := [name for name in sources if name not in used]:
            notes += (
                warning(
                    "No block has these domains, so they are not used: {names}.",
                    names=listed(unused),
                ),
            )
    if any(own.members > len(members) for own in grades):
        notes += (
            warning(
                "Some grids hold more realizations than the {count:,} that can be paired. The "
                "rest are not used.",
                count=len(members),
            ),
        )
    if fixed := [name for name, own in zip(given, grades) if own.members < len(members)]:
        notes += (
            warning(
                "These domains have one estimate for all realizations, so their grades carry no "
                "uncertainty: {names}.",
                names=listed(fixed),
            ),
        )
    like = grades[0].variable if grades else Variable()
    unit = max((own.variable.unit for own in grades), default="")
    variable = replace(like, members=members, kind=leader.variable.kind, unit=unit, domain="")
    said = note(
        "Merged over {count:,} realizations: {names}.", count=len(members), names=listed(given, 50)
    )
    return Merging(domains, variable, sources, (said, *notes))
