"""The page's text: its frame, plotly's script, the scene's numbers and our script."""

from __future__ import annotations

import json
from collections.abc import Sequence
from html import escape
from pathlib import Path

from .....engine.runtime.messages import InputError, Notes
from .....engine.runtime.version import VERSION
from ...translation import tr
from ..drawings.scene import Scene
from .contents import packed_scene

# The browser refuses the page any connection. plotly compiles code as it runs.
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; "
    "img-src data: blob:"
)


def plotly_script() -> str:
    try:
        from plotly.offline import get_plotlyjs

        return str(get_plotlyjs())
    except (ImportError, AttributeError, OSError) as error:
        raise InputError(
            "The 3-D view needs the Python package plotly. Install it for QGIS's Python."
        ) from error


def _words() -> dict[str, str]:
    return {
        "blocks": tr("Blocks"),
        "samples": tr("Samples"),
        "traces": tr("Hole traces"),
        "solids": tr("Solids"),
        "ground": tr("Topography"),
        "cutoff": tr("Cut-off"),
        "shown": tr("Blocks shown"),
        "cutAway": tr("Cut blocks away"),
        "fromTop": tr("from the top"),
        "alongX": tr("along the grid's x"),
        "alongY": tr("along the grid's y"),
        "opacity": tr("Opacity"),
        "view": tr("View"),
        "oblique": tr("Oblique"),
        "plan": tr("From above"),
        "north": tr("Looking north"),
        "west": tr("Looking west"),
        "x": tr("Easting"),
        "y": tr("Northing"),
        "z": tr("Elevation"),
        "thousands": tr("1,000")[1:-3],
    }


def _own(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def page_of(scene: Scene, title: str, cutoffs: Sequence[float] = ()) -> tuple[str, Notes]:
    """The HTML, and what was left out of it to keep it light. The page says that too.

    The slider starts at the lowest of the `cutoffs`.
    """
    script, contents = plotly_script(), packed_scene(scene, list(cutoffs))
    data = json.dumps({**contents.parts, **contents.frame(), "words": _words()}, allow_nan=False)
    hint = tr("Drag to turn, scroll to zoom, and drag with the right button to move.")
    cautions = [own for own in (*scene.notes, *contents.notes) if own.is_warning]
    page = [
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(title)}</title>',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width">',
        f"<style>{_own('page.css')}</style></head><body>",
        f"<aside><h1>{escape(title)}</h1><div id=controls></div>",
        *(f"<p class=warning>{escape(own.text(tr))}</p>" for own in cautions),
        f"<footer><p>{escape(hint)}</p>Orestat {VERSION}</footer></aside>",
        "<main><div id=plot></div><div id=readout hidden></div></main>",
        "<script id=scene type=application/json>" + data.replace("<", "\\u003c") + "</script>",
        *(f"<script>{own}</script>" for own in (script, _own("blocks.js"), _own("page.js"))),
        "</body></html>\n",
    ]
    return "\n".join(page), tuple(contents.notes)
