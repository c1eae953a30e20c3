from __future__ import annotations

import shutil
from pathlib import Path

from ...engine.formats.delimited import write_table
from ...engine.formats.gridfile import write_grid
from ...engine.resources.example import example_deposit
from ...engine.runtime.messages import InputError, listed, note
from ..support import parameters as p
from ..support.base import Algorithm
from ..support.grids import present_grid
from ..support.run import Run
from . import GROUP

_MODELS = Path(__file__).parents[2] / "models"


class ExampleData(Algorithm):
    key = "exampledata"
    title = "Example deposit"
    toolbox = GROUP
    keywords = "demo, tutorial, synthetic, drillholes"
    summary = (
        "Writes a synthetic copper-gold porphyry to try the tools on: collar, survey, assay and "
        "lithology tables, a topography and a training image. The example models for the model "
        "designer come with it. Lengths are metres on a local grid.\n"
        "Next, run the resource study on those tables, with the grade field CU_pct."
    )

    def parameters(self) -> list[p.Parameter]:
        return [*p.advanced(p.seed()), p.folder_output("Where the tables and rasters go.")]

    def compute(self, run: Run) -> None:
        folder = run.folder_output()
        deposit = example_deposit(run.integer("SEED") or 0)
        for name, table in deposit.tables.items():
            final = folder / f"{name}.csv"
            staged = run.reserve(final)
            write_table(staged, table)
            # The user chose a folder, not these names, and a real project has files of them.
            if final.is_file() and final.read_bytes() != staged.read_bytes():
                raise InputError(
                    "{path} exists, and is not this example's. Choose an empty folder.",
                    path=str(final),
                )
        for name, blocks in deposit.grids.items():
            final = folder / f"{name}.tif"
            if final.is_file() and not (folder / "collar.csv").is_file():
                raise InputError(
                    "{path} exists, and is not this example's. Choose an empty folder.",
                    path=str(final),
                )
            staged = run.reserve(final)
            write_grid(staged, blocks, run.provenance())
            present_grid(run, staged, str(final))
        names = [
            *(f"{name}.csv" for name in deposit.tables),
            *(f"{name}.tif" for name in deposit.grids),
        ]
        for model in sorted(_MODELS.glob("*.model3")):
            if not (folder / model.name).exists():  # the user may have edited it
                shutil.copyfile(model, run.reserve(folder / model.name))
                names.append(model.name)
        run.log(
            [note("Written to {folder}: {names}.", folder=str(folder), names=listed(names, 20))]
        )
