"""Which of a grid's categories are measured, indicated and inferred."""

from __future__ import annotations

import re

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed, warning
from ..space.blocks import Blocks
from ..space.gridroles import name_of
from ..text.scanner import fold
from .classes import CLASSES

MEASURED, INDICATED, INFERRED, UNCLASSIFIED = range(4)
# A statement's rows, and the classes that each adds up. Inferred is never added to the others.
STATED = {
    "measured": [MEASURED],
    "indicated": [INDICATED],
    "measured + indicated": [MEASURED, INDICATED],
    "inferred": [INFERRED],
}
WITHOUT_CLASSES = {"unclassified": [UNCLASSIFIED]}
_SPELLINGS = (
    "measured|medid[oa]s?|mesuree?s?|meas?|me[sd]",
    "indicated|indicad[oa]s?|indiquee?s?|ind",
    "inferred|inferid[oa]s?|presumee?s?|inf",
)


def class_places(classes: Blocks) -> tuple[dict[float, int], Notes]:
    """The class of each code that is one: by its name, or as 1, 2 and 3 if none has a name."""
    names = {
        code: name for code, name in classes.variable.categories.items() if not name.isdecimal()
    }
    if not names:
        assumed = warning(
            "ASSUMED: in {name}, 1 is measured, 2 indicated and 3 inferred. If not, name the "
            "classes with the block calculator.",
            name=name_of(classes),
        )
        return {float(code): code - 1 for code in list(CLASSES)[:3]}, (assumed,)
    places = {
        float(code): place
        for code, name in names.items()
        for place, spelling in enumerate(_SPELLINGS)
        if re.fullmatch(rf"([0-9\W_]*|recursos? )({spelling})( resources?)?", fold(name))
    }
    others = [name for code, name in names.items() if code not in places and name != "unclassified"]
    if not places:
        raise InputError(
            "{name} has no class named measured, indicated or inferred, but: {names}. Choose a "
            "grid of classes, or rename these with the block calculator.",
            name=name_of(classes),
            names=listed(names.values()),
        )
    doubt = warning(
        "These are no classes of resource, and count as unclassified: {names}.",
        names=listed(others),
    )
    return places, (doubt,) * bool(others)


def classes_of(codes: Array, places: dict[float, int]) -> Array:
    return np.select([codes == code for code in places], list(places.values()), UNCLASSIFIED)
