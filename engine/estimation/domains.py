"""Hard boundaries: pairing each domain's targets with its own samples."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..samples.points import Samples
from .targets import Targets


class Domain(NamedTuple):
    name: str
    samples: Array  # rows
    targets: Array | slice


def matching_name(wanted: str, names: Collection[str]) -> str | None:
    """The name as typed, or else the only one that differs just in case, or as 7.0 does from 7."""

    def plain(name: str) -> str:
        return re.sub(r"^(-?[0-9]+)[.,]0*$", r"\1", name).casefold()

    if wanted in names:
        return wanted
    alike = [name for name in names if plain(name) == plain(wanted)]
    return alike[0] if len(alike) == 1 else None


def in_domain(name: str, notes: Notes) -> Notes:
    if not name:
        return notes
    named = (note("{domain}: {message}", domain=name, message=message) for message in notes)
    return tuple(Note(new.template, new.values, old.is_warning) for new, old in zip(named, notes))


@contextmanager
def errors_in_domain(name: str) -> Iterator[None]:
    """Bad input is said to be that domain's, if it has a name."""
    try:
        yield
    except InputError as error:
        if not name:
            raise
        raise InputError("{domain}: {message}", domain=name, message=error.note) from error


def pair_domains(
    samples: Samples, targets: Targets, lenders: Collection[str] = ()
) -> tuple[list[Domain], Notes]:
    """The samples of `lenders` have a use even with no target of their own."""
    sampled = samples.by_domain()
    if samples.domains is None:
        return [Domain("", sampled[""], slice(None))], ()
    if targets.domains is None:
        raise InputError(
            "The samples have domains but the targets have none. Give the targets' domains too."
        )
    folded = {name.casefold(): name for name in sampled}
    names = [
        name if name in sampled else folded.get(name.casefold(), name)
        for name in targets.domain_names
    ]
    lacking = [name for name in names if name not in sampled]
    if lacking:
        raise InputError(
            "These domains have blocks or targets but no samples: {lacking}. The samples' domains "
            "are: {names}. Make the names agree, or set those blocks to NoData.",
            lacking=listed(lacking),
            names=listed(sampled),
        )
    domains = [
        Domain(name, sampled[name], np.flatnonzero(targets.domains == code))
        for code, name in enumerate(names)
    ]
    unused = [name for name in sampled if name not in (*names, *lenders)]
    if not unused:
        return domains, ()
    message = warning(
        "Samples not used, because no block or target has their domain ({names}): {count:,}.",
        names=listed(unused),
        count=sum(len(sampled[name]) for name in unused),
    )
    return domains, (message,)
