"""VTK files for ParaView, with the values on the cells."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote

import numpy as np

from ...runtime.job import Job
from ...space.blocks import Blocks
from ...space.grid import Grid
from ...text.numbers import format_number

VTK_SUFFIXES = (".vti", ".vtk")


def _words(numbers: Iterable[float]) -> str:
    return " ".join(map(format_number, numbers))


def _cells(grid: Grid) -> tuple[int, ...]:
    """A 2-D grid is one sheet of points."""
    return (*grid.count, 0)[:3]


def _image_heading(grid: Grid, names: Sequence[str]) -> str:
    extent = " ".join(f"0 {count}" for count in _cells(grid))
    arrays = "".join(
        f'<DataArray type="Float32" Name="{escape(name)}" format="appended" '
        f'offset="{place * (8 + 4 * grid.blocks)}"/>\n'
        for place, name in enumerate(names)
    )
    return (
        '<?xml version="1.0"?>\n'
        '<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n'
        f'<ImageData WholeExtent="{extent}" Origin="{_words(grid.corner)}" '
        f'Spacing="{_words((*grid.size, 1)[:3])}" Direction="{_words(grid.axes.T.ravel())}">\n'
        f'<Piece Extent="{extent}"><CellData Scalars="{escape(names[0])}">\n{arrays}'
        '</CellData></Piece></ImageData>\n<AppendedData encoding="raw">\n_'
    )


def _write_legacy_geometry(file: BinaryIO, grid: Grid) -> None:
    """The legacy format's regular grid can't turn, so a rotated one lists its corners."""
    nodes = np.add(_cells(grid), 1)
    kind = "STRUCTURED_GRID" if grid.azimuth % 360 else "STRUCTURED_POINTS"
    file.write(f"# vtk DataFile Version 3.0\nOrestat\nBINARY\nDATASET {kind}\n".encode())
    file.write(f"DIMENSIONS {_words(nodes)}\n".encode())
    if kind == "STRUCTURED_POINTS":
        file.write(f"ORIGIN {_words(grid.corner)}\nSPACING {_words((*grid.size, 1)[:3])}".encode())
        return
    file.write(f"POINTS {nodes.prod()} double\n".encode())
    for level in range(nodes[2]):
        sheet = np.indices((1, nodes[1], nodes[0])).reshape(3, -1).T[:, ::-1] + np.array(
            [0, 0, level]
        )
        file.write(grid.from_local(sheet * grid.steps).astype(">f8").tobytes())


def write_vtk(path: Path, models: Sequence[Blocks], names: Sequence[str], job: Job) -> None:
    """An array for each member of each variable. NoData is NaN, and categories are their codes."""
    grid, is_legacy = models[0].grid, path.suffix.lower() == ".vtk"
    members = [(blocks, member) for blocks in models for member in range(blocks.members)]
    with path.open("wb") as file:
        if is_legacy:
            _write_legacy_geometry(file, grid)
            file.write(f"\nCELL_DATA {grid.blocks}\nFIELD blocks {len(names)}".encode())
        else:
            file.write(_image_heading(grid, names).encode())
        for done, (name, (blocks, member)) in enumerate(zip(names, members)):
            legacy = f"\n{quote(name, safe='')} 1 {grid.blocks} float\n".encode()
            file.write(legacy if is_legacy else (4 * grid.blocks).to_bytes(8, "little"))
            for level in range(grid.shape[0]):
                job.advance((done + level / grid.shape[0]) / len(names))
                file.write(
                    blocks.read(member, level).astype(">f4" if is_legacy else "<f4").tobytes()
                )
        file.write(b"\n" if is_legacy else b"\n</AppendedData>\n</VTKFile>\n")
