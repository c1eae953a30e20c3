"""The example models, as the example deposit hands them out."""

import processing
import pytest
from qgis.core import QgsProcessingModelAlgorithm
from qgis_support import bands, column

from support import columns_of


@pytest.mark.parametrize(
    ("name", "grades", "more"),
    [
        ("estimation", "krige:Estimate", {}),
        (
            "grade_simulation",
            "simulategrades:Realizations",
            {"REALIZATIONS": 4, "summarise:Summary": "summary.tif"},
        ),
    ],
)
def test_a_model_goes_from_drillholes_to_tonnes(example, name, grades, more):
    folder, tables = example
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(folder / f"{name}.model3"))
    assert model.validate() == (True, [])
    given = {key: str(path) for key, path in tables.items()}
    given |= {"FIELD": "CU_pct", "TOPOGRAPHY": str(folder / "topography.tif"), "LENGTH": 30}
    given |= {"BLOCK_SIZE": "60, 60, 30", "DENSITY": 3, grades: "grades.tif", **more}
    processing.run(model, {**given, "gradetonnage:Grade-tonnage table": "table.csv"})

    filled = (bands("grades.tif") >= 0).sum() / more.get("REALIZATIONS", 1)
    whole = filled * 60 * 60 * 30 * 3
    assert 0.85 * whole < float(column("table.csv", "tonnes")[0]) < whole, "the top is cut"
    # The holes crowd into the core, so the deposit is somewhat poorer than its assays.
    assayed = columns_of(tables["INTERVALS"])["CU_pct"].mean()
    assert 0.7 * assayed < float(column("table.csv", "grade")[0]) < assayed
