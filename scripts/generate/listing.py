"""provider/listing.json: what the toolbox and the menu show, with no algorithm imported."""

from __future__ import annotations

import json
from typing import Any


def listing() -> dict[str, Any]:
    from orestat.engine import VERSION
    from orestat.provider.catalogue import ALGORITHMS, FIRST, STEPS

    return {
        "version": VERSION,
        "first": [own.key for own in FIRST],
        "steps": [own.key for own in STEPS],
        "algorithms": {
            own.key: {"title": own.title, "toolbox": list(own.toolbox), "keywords": own.keywords}
            for own in ALGORITHMS
        },
    }


def write() -> None:
    from orestat.provider.standins import LISTING

    LISTING.write_text(json.dumps(listing(), indent=1) + "\n", encoding="utf-8")
