from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path

from ...engine.formats.grids.gridfile import write_grid
from ...engine.formats.meshes.writer import write_meshes
from ...engine.formats.tables.delimited import write_table
from ...engine.runtime.messages import InputError, listed, note
from ...engine.study.example import example_deposit
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.outputs.earlier import EarlierRun, maker_of
from ..support.outputs.grids import present_grid
from ..support.run import Run
from . import GROUP

_MODELS = Path(__file__).parents[2] / "models"


def _unrecorded_grids(folder: Path) -> dict[Path, bool]:
    grids = (folder / name for name in ("topography.tif", "training_image.tif"))
    return {own: True for own in grids if maker_of(own).get("algorithm") == "orestat:exampledata"}


class ExampleData(Algorithm):
    key = "exampledata"
    title = "Example deposit"
    toolbox = GROUP
    keywords = "demo, tutorial, synthetic, drillholes, sample data"
    summary = (
        "Writes a synthetic copper-gold porphyry to try the tools on: collar, survey, assay and "
        "lithology tables, solids, a topography and a training image. The example models for the "
        "model designer come with it. Lengths are metres on a local grid.\n"
        "Next, run the resource study on those tables, with the grade field CU_pct."
    )

    def parameters(self) -> list[p.Parameter]:
        return [*p.advanced(p.seed()), p.folder_output("Where the tables and rasters go.")]

    def compute(self, run: Run) -> None:
        folder = run.folder_output()
        deposit = example_deposit(run.integer("SEED") or 0)
        earlier = EarlierRun(run, folder, self.key, partial(_unrecorded_grids, folder))
        files = [folder / f"{name}.csv" for name in deposit.tables]
        for final, table in zip(files, deposit.tables.values()):
            write_table(run.reserve(final), table)
        for name, blocks in deposit.grids.items():
            files.append(final := folder / f"{name}.tif")
            staged = run.reserve(final)
            write_grid(staged, blocks, run.provenance())
            present_grid(run, staged, str(final))
        files.append(final := folder / "solids.dxf")
        write_meshes(run.reserve(final), deposit.solids)
        # The user chose a folder, not these names, and a real project has files of them.
        for final in filter(Path.is_file, files):
            is_same = final.read_bytes() == run.staging.path(final).read_bytes()
            if not is_same and not earlier.left(final):
                raise InputError(
                    "{path} exists, and is not this example's. Choose an empty folder.",
                    path=str(final),
                )
        for model in sorted(_MODELS.glob("*.model3")):
            final = folder / model.name
            if not final.exists() or earlier.left(final):  # else the user may have edited it
                shutil.copyfile(model, run.reserve(final))
                files.append(final)
        earlier.give_way(files)
        names = [final.name for final in files]
        run.log(
            [note("Written to {folder}: {names}.", folder=str(folder), names=listed(names, 20))]
        )
