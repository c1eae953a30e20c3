"""A report: one HTML page that holds its own pictures."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from html import escape
from importlib import import_module
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ....engine.runtime.messages import InputError
from ....engine.runtime.tasks import patiently
from ....engine.runtime.version import VERSION
from ..run import Run
from ..translation import figure_text, tr
from .drawings.axes import drawing_alone, escape_dollars, show_length_unit

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222 }
body { max-width: 1000px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.7em } h2 { font-size: 1.25em; margin-top: 1.8em; border-bottom: 1px solid #ccc }
img { max-width: 100% } figure { margin: 1em 0 } figcaption, footer { color: #555; font-size: .9em }
.scroll { overflow-x: auto } table { border-collapse: collapse; margin: .8em 0; font-size: .93em }
th, td { padding: .22em .7em; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
th { background: #f1f3f5 } .number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap } li { overflow-wrap: anywhere }
pre { background: #f6f7f8; padding: .6em }
pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85em }
.warning { background: #fff4e0; border-left: 5px solid #e08a00; padding: .5em 1em; margin: 1em 0 }
.warning ul { margin: .3em 0; padding-left: 1.2em } summary { cursor: pointer }
footer { margin-top: 3em }
@media print {
  body { font-size: 10pt; margin: 0 } .scroll { overflow: visible } th, td { padding: .2em .45em }
  h2, h3 { break-after: avoid } tr, figure, .warning { break-inside: avoid }
}
"""


class Figure(str):
    """Text that a table aligns as a number."""


class Code(str):
    """Text that a table shows as it is typed, in any language."""


def _cell(tag: str, content: Any, is_number: bool) -> str:
    text = content if isinstance(content, str) else figure_text(float(content))
    shown = f"<code>{escape(text)}</code>" if isinstance(text, Code) else escape(text)
    return f"<{tag}{' class=number' if is_number else ''}>{shown}</{tag}>"


def _items(texts: Iterable[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(text)}</li>" for text in texts) + "</ul>"


def require_matplotlib() -> None:
    try:
        patiently(import_module, "matplotlib.figure")
    except (ImportError, AttributeError) as error:  # missing, or built for another numpy
        raise InputError(
            "Reports need matplotlib. Install it for QGIS's Python, or leave the report empty."
        ) from error


def copy_page(page: Path, copy: Path, folder: Path) -> None:
    """The copy's links still lead to the files in `folder`, where the page belongs."""
    start = f'<a href="{folder.resolve().as_uri()}/'
    text = page.read_text(encoding="utf-8").replace('<a href="', start)
    copy.write_text(text, encoding="utf-8")


class Report:
    """Made before the work, so that a bad path is refused at once. It is false if not wanted."""

    def __init__(self, run: Run, path: Path | None = None) -> None:
        self._run = run
        self._path = path or run.file_output("REPORT")
        self._parts: list[str] = []
        self._heading = "h2"
        self.length_unit = ""  # if it is known
        if self._path is not None:
            require_matplotlib()

    def __bool__(self) -> bool:
        return self._path is not None

    def heading(self, text: str) -> None:
        self._parts.append(f"<{self._heading}>{escape(text)}</{self._heading}>")

    @contextmanager
    def section(self, is_nested: bool = True) -> Iterator[None]:
        """Headings within it stand under the last one before it."""
        self._heading = "h3" if is_nested else "h2"
        yield
        self._heading = "h2"

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def items(self, texts: Iterable[str]) -> None:
        self._parts.append(_items(texts))

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def links(self, files: Mapping[str, str]) -> None:
        """To files beside the page, by their titles."""
        each = (f'<a href="{quote(name)}">{escape(title)}</a>' for title, name in files.items())
        self._parts.append(f"<p>{' &middot; '.join(each)}</p>")

    def folded(self, summary: str, text: str) -> None:
        self._parts.append(
            f"<details><summary>{escape(summary)}</summary><pre>{escape(text)}</pre></details>"
        )

    def table(self, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        rows = list(rows)
        numeric = [
            all(isinstance(row[i], Figure) or not isinstance(row[i], str) for row in rows)
            for i in range(len(header))
        ]
        lines = [("th", header), *(("td", row) for row in rows)]
        head, *body = (
            "<tr>" + "".join(_cell(tag, *pair) for pair in zip(row, numeric)) + "</tr>"
            for tag, row in lines
        )
        # A browser prints a thead again on each page.
        whole = "\n".join([f"<thead>{head}</thead>", *body])
        self._parts.append(f"<div class=scroll><table>{whole}</table></div>")

    @contextmanager
    def figure(self, caption: str, height: float = 3.6) -> Iterator[Any]:
        """A matplotlib figure to draw on, the page's width and `height` inches."""
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure as Canvas

        self._run.job.check()
        with drawing_alone():
            figure = Canvas((10, height), dpi=110, constrained_layout=True)
            yield figure
            show_length_unit(figure, self.length_unit)
            escape_dollars(figure)
            picture = io.BytesIO()
            FigureCanvasAgg(figure).print_png(picture)
        source = "data:image/png;base64," + base64.b64encode(picture.getvalue()).decode()
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="{source}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def write(self, title: str, lead: str = "") -> None:
        """Warnings go at the top, assumptions first, and the rest of the log at the end."""
        if self._path is None:
            return
        messages = self._run.messages
        assumed = tr("ASSUMED")
        cautions = sorted(
            (text for text in messages if messages[text] and text != lead),
            key=lambda text: not text.startswith(assumed),
        )
        top = [f"<div class=warning><b>{escape(lead)}</b></div>"] * bool(lead)
        top += [
            f"<div class=warning><b>{escape(tr('Check these'))}</b>{_items(cautions)}</div>"
        ] * bool(cautions)
        log = f"<h2>{escape(tr('Log'))}</h2>" + _items(
            text for text in messages if not messages[text]
        )
        page = [
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(title)}</title>',
            '<meta name="viewport" content="width=device-width">',
            f"<style>{_STYLE}</style></head><body>",
            f"<h1>{escape(title)}</h1>",
            *top,
            *self._parts,
            log,
            f"<footer>Orestat {VERSION}</footer></body></html>\n",
        ]
        self._path.write_text("\n".join(page), encoding="utf-8")
