"""The algorithm reference: an index, and a page for each toolbox group."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from . import ROOT
from .registry import algorithms

FOLDER = ROOT / "docs/reference"
_NOTICE = "<!-- Written by `make generated`, from the algorithms' own help. -->"
_INTRODUCTION = """\
## The command line

A key is the parameter's name in `qgis_process`, in Python and in models. A choice is given by its
number. Keys, numbers and the names of columns are the same in every language.

```sh
qgis_process run orestat:cutoffgrade -- MINING_COST=5 PROCESSING_COST=6 PRICE=2.5 RECOVERY=0.87
```

With the ZIP installed, run `qgis_process plugins enable orestat` once first. On Debian 12, call
`qgis_process.bin`, since the wrapper passes an option that the program rejects. In a clone, after
`make demo`, `scripts/qgis_process.sh` stands for `qgis_process` and needs no installed plugin.

## Sources

| Source | Work |
|---|---|
| Alfaro, 2007 | *Estimación de recursos mineros* |
| Ávalos, 2014 | *Simulación multipuntos utilizando el algoritmo Filtersim: incorporación de \
derivas en la media local*. Thesis, Universidad de Chile. |
| Chilès and Delfiner, 2012 | *Geostatistics: Modeling Spatial Uncertainty*, 2nd edition. Wiley. |
| Davis, 1987 | Production of conditional simulations via the LU triangular decomposition of the \
covariance matrix. *Mathematical Geology* 19(2). |
| Deutsch and Journel, 1998 | *GSLIB: Geostatistical Software Library and User's Guide*, 2nd \
edition. Oxford University Press. |
| Deutsch, Szymanski and Deutsch, 2014 | Checks and measures of performance for kriging \
estimates. *Journal of the Southern African Institute of Mining and Metallurgy* 114(3). |
| Goulard and Voltz, 1992 | Linear coregionalization model: tools for estimation and choice of \
cross-variogram matrix. *Mathematical Geology* 24(3). |
| Matheron, 1973 | The intrinsic random functions and their applications. *Advances in Applied \
Probability* 5(3). |
| Pakman and Paninski, 2014 | Exact Hamiltonian Monte Carlo for truncated multivariate Gaussians. \
*Journal of Computational and Graphical Statistics* 23(2). |
| Reyes and Pazos, 2012 | *Propuesta de implementación de un algoritmo para la estimación de \
recursos minerales sólidos*. Thesis, Universidad de las Ciencias Informáticas. |
| Shinozuka and Jan, 1972 | Digital simulation of random processes and its applications. *Journal \
of Sound and Vibration* 25(1). |
| Troncoso, 2016 | *Aplicación del muestreador de Gibbs a la simulación condicional de unidades \
geológicas*. Thesis, Universidad de Chile. |
| Zúñiga, 2009 | *Comparación de modelos para la simulación condicional de leyes de bloques*. \
Thesis, Universidad de Chile. |

The other names in the help credit a method's authors. Ávalos lists the papers of Strebelle (2002),
Zhang and others (2006), and Mariethoz and others (2010)."""
_KINDS = {
    "source": "layer or table",
    "raster": "grid",
    "multilayer": "grids",
    "string": "text",
    "boolean": "true or false",
    "enum": "choice",
    "crs": "coordinate system",
    "sink": "layer or table",
    "rasterDestination": "grid",
    "fileDestination": "file",
    "folderDestination": "folder",
}


def _plain(text: str) -> str:
    return re.sub(r"([|*])", r"\\\1", escape(text, quote=False))


def _row(parameter: Any) -> str:
    default, hint = parameter.defaultValue(), _plain(parameter.help())
    kind = _KINDS.get(parameter.type(), parameter.type())
    if parameter.type() == "enum":
        hint += "".join(f"<br>{i}: {_plain(own)}" for i, own in enumerate(parameter.options()))
    if default is not None:
        kind += f"; `{str(default).lower() if isinstance(default, bool) else default}`"
    elif not parameter.flags() & parameter.Flag.FlagOptional:
        kind += "; required"
    return f"| `{parameter.name()}` | {_plain(parameter.description())} | {kind} | {hint} |"


def _section(algorithm: Any) -> list[str]:
    lines = ["", f"## {algorithm.displayName()}", "", f"`{algorithm.id()}`", ""]
    lines.append(_plain(algorithm.summary).replace("\n", "\n\n"))
    tables: dict[str, list[str]] = {"Input": [], "Advanced": [], "Output": []}
    for own in algorithm.parameterDefinitions():
        place = "Advanced" if own.flags() & own.Flag.FlagAdvanced else "Input"
        tables["Output" if own.isDestination() else place].append(_row(own))
    tables["Output"] += [
        f"| `{own.name()}` | {_plain(own.description())} | returned | |"
        for own in algorithm.outputs()
    ]
    for title, rows in tables.items():
        if rows:
            lines += ["", f"| {title} | Label | Kind; default | Meaning |", "|---|---|---|---|"]
            lines += rows
    return lines


def pages() -> dict[str, str]:
    """Each page's text by its file's name."""
    index = [_NOTICE, "# Algorithm reference", "", "| Group | Algorithm | Id |", "|---|---|---|"]
    groups: dict[str, list[str]] = {}
    for algorithm in algorithms():
        name, title = f"{algorithm.groupId()}.md", algorithm.displayName()
        groups.setdefault(name, [_NOTICE, f"# {algorithm.group()}"]).extend(_section(algorithm))
        anchor = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
        index.append(f"| {algorithm.group()} | [{title}]({name}#{anchor}) | `{algorithm.name()}` |")
    every = {"README.md": [*index, "", _INTRODUCTION], **groups}
    return {name: "\n".join([*lines, ""]) for name, lines in every.items()}


def write() -> None:
    FOLDER.mkdir(exist_ok=True)
    texts = pages()
    for old in FOLDER.glob("*.md"):
        old.unlink()
    for name, text in texts.items():
        (FOLDER / name).write_text(text, encoding="utf-8")
